//! Reads the grammar and transfer folders, from disk or from the binary itself.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::config::Config;
use crate::grammar::compile::{ENTRIES, STATEMENTS, SourceFile};
use crate::rank::table::Bytes;
use crate::support::encoding;
use crate::support::error::{Error, Result};
use crate::support::text::utf8;

include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

const GRAMMAR_PREFIX: &str = "grammars_";
const TRANSFER: &str = "transfer";

pub fn built_in_languages() -> impl Iterator<Item = &'static str> {
    let mut codes: Vec<&str> =
        FILES.iter().filter_map(|(name, _)| Some(name.strip_prefix(GRAMMAR_PREFIX)?.split_once('/')?.0)).collect();
    codes.dedup();
    codes.into_iter()
}

pub struct Folder {
    built_in_name: String,
    /// Where it is on disk, unless it is the built-in one.
    pub path: Option<PathBuf>,
}

pub struct Folders {
    pub transfer: Folder,
    pub grammars: BTreeMap<String, Folder>,
    own: Option<PathBuf>,
    domains: Vec<PathBuf>,
}

/// The file of the user's own folder that holds concepts. Each language's is named by its code.
pub const OWN_CONCEPTS: &str = "concepts";

fn source(path: &Path) -> Result<SourceFile> {
    encoding::read(path).map(|(name, text)| SourceFile { name, text: Cow::Owned(text) })
}

impl Folders {
    pub fn own_words(&self, name: &str) -> Result<Option<SourceFile>> {
        let path = self.own.as_ref().map(|folder| folder.join(name).with_extension(ENTRIES));
        path.filter(|path| path.exists()).map(|path| source(&path)).transpose()
    }

    /// The user's concepts and domain files. A domain file holds statements, whatever it is called.
    pub fn own_concepts(&self) -> Result<Vec<SourceFile>> {
        self.own_words(OWN_CONCEPTS)?.map(Ok).into_iter().chain(self.domains.iter().map(|path| source(path))).collect()
    }

    pub fn new(config: &Config) -> Self {
        let codes = built_in_languages().map(str::to_owned).chain(config.grammars.keys().cloned());
        let grammar = |code: &str| Folder {
            built_in_name: format!("{GRAMMAR_PREFIX}{code}"),
            path: config.grammars.get(code).cloned(),
        };
        Self {
            transfer: Folder { built_in_name: TRANSFER.to_owned(), path: config.transfer.clone() },
            own: config.words.clone(),
            domains: config.domains.clone(),
            grammars: codes.map(|code| (code.clone(), grammar(&code))).collect(),
        }
    }
}

fn is_source(path: &Path) -> bool {
    let hidden = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('.'));
    !hidden && path.extension().is_some_and(|extension| extension == STATEMENTS || extension == ENTRIES)
}

impl Folder {
    pub fn name(&self) -> String {
        self.path.as_ref().map_or(self.built_in_name.clone(), |path| path.display().to_string())
    }

    /// The grammar files, in the order of their names.
    pub fn sources(&self) -> Result<Vec<SourceFile>> {
        let Some(root) = &self.path else {
            let own = FILES
                .iter()
                .filter(|(name, _)| Path::new(name).starts_with(&self.built_in_name) && is_source(Path::new(name)));
            return own
                .map(|&(name, bytes)| Ok(SourceFile { name: name.to_owned(), text: Cow::Borrowed(utf8(name, bytes)?) }))
                .collect();
        };
        let mut files = Vec::new();
        for entry in walkdir::WalkDir::new(root).follow_links(true).sort_by_file_name() {
            let path = match entry {
                Ok(entry) if entry.file_type().is_file() && is_source(entry.path()) => entry.into_path(),
                // Editors leave dangling links as locks.
                Err(cause) if cause.path().is_none_or(|path| is_source(path) || path.is_dir()) => {
                    return Err(Error::io("read", root, cause));
                }
                _ => continue,
            };
            files.push(source(&path)?);
        }
        Ok(files)
    }

    pub fn model_path(&self, name: &str) -> Option<PathBuf> {
        self.path.as_ref().map(|root| root.join("models").join(name))
    }

    /// The model in this file of the folder. One that is missing is empty.
    pub fn model<T: Default>(&self, name: &str, read: fn(Bytes) -> Option<T>) -> Result<T> {
        let built_in = format!("{}/models/{name}", self.built_in_name);
        let bytes = match self.model_path(name) {
            None => FILES.iter().find(|file| file.0 == built_in).map(|file| Cow::Borrowed(file.1)),
            Some(path) if !path.exists() => None,
            Some(path) => Some(Cow::Owned(std::fs::read(&path).map_err(|cause| Error::io("read", &path, cause))?)),
        };
        let damaged = || {
            Error::new(format!("{}/models/{name} is damaged", self.name()))
                .hint("copy it from a fresh `truchement init`, or run `truchement train`")
        };
        bytes.map_or(Ok(T::default()), |bytes| read(bytes).ok_or_else(damaged))
    }
}
