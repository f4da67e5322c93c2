//! Finds and reads config.toml.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;

use crate::support::error::{Error, Result};

pub const FILE_NAME: &str = "config.toml";
const TABLE: &str = "truchement";
const WORDS: &str = "words";
const VERSION: u32 = 1;
const KEYS: [&str; 13] = [
    "version",
    "from",
    "to",
    "jobs",
    "transfer",
    "grammars",
    "set",
    "glossaries",
    "domains",
    "words",
    "api_key",
    "cors",
    "hosts",
];

#[derive(Debug, Default, Deserialize)]
#[serde(default)]
struct Written {
    version: Option<Spanned<u32>>,
    from: Option<Spanned<String>>,
    to: Option<Spanned<String>>,
    jobs: Option<NonZeroUsize>,
    transfer: Option<Spanned<PathBuf>>,
    grammars: BTreeMap<Spanned<String>, Spanned<PathBuf>>,
    set: Vec<Spanned<String>>,
    glossaries: Vec<PathBuf>,
    domains: Vec<PathBuf>,
    words: Option<PathBuf>,
    api_key: Option<String>,
    cors: Vec<String>,
    hosts: Vec<String>,
}

#[derive(Deserialize)]
struct File<T> {
    truchement: Option<T>,
}

#[derive(Debug, Default, Clone)]
pub struct Config {
    /// The file that it was read from, and its text.
    pub file: Option<(PathBuf, String)>,
    pub constraints: Vec<Spanned<String>>,
    pub glossaries: Vec<PathBuf>,
    pub domains: Vec<PathBuf>,
    /// The folder that `lexicon add` writes to.
    pub words: Option<PathBuf>,
    pub api_key: Option<String>,
    pub cors: Vec<String>,
    pub hosts: Vec<String>,
    pub from: Option<String>,
    pub to: Option<String>,
    pub jobs: Option<NonZeroUsize>,
    pub transfer: Option<PathBuf>,
    pub grammars: BTreeMap<String, PathBuf>,
}

/// Reads TOML, with the place of any fault.
pub fn from_toml<T: serde::de::DeserializeOwned>(name: &str, text: &str) -> Result<T> {
    toml::from_str(text).map_err(|error| Error::new(error.message()).at(name, text, error.span().unwrap_or(0..0)))
}

impl Config {
    /// The given file, else ./config.toml if it is ours, else the user's, else the built-in settings.
    pub fn find(given: Option<&Path>) -> Result<Self> {
        if let Some(path) = given {
            return Self::read(path);
        }
        let is_ours = |text: &str| {
            let names_table = |line: &str| {
                line.trim_start_matches(|c: char| c.is_whitespace() || "\u{feff}[\"'".contains(c)).starts_with(TABLE)
            };
            text.parse::<toml::Table>().map_or_else(
                |_| text.lines().any(names_table),
                |tables| tables.get(TABLE).is_some_and(toml::Value::is_table),
            )
        };
        if std::fs::read(FILE_NAME).is_ok_and(|bytes| is_ours(&String::from_utf8_lossy(&bytes).replace('\0', ""))) {
            return Self::read(Path::new(FILE_NAME));
        }
        match dirs::config_dir().map(|folder| folder.join(TABLE).join(FILE_NAME)).filter(|path| path.exists()) {
            Some(path) => Self::read(&path),
            None => {
                Ok(Self { words: dirs::config_dir().map(|folder| folder.join(TABLE).join(WORDS)), ..Self::default() })
            }
        }
    }

    /// The configured constraints, each checked and any fault placed in the file.
    pub fn constraints(&self, check: impl Fn(&str) -> Result<()>) -> Result<Vec<String>> {
        let place = |error: Error, span| match &self.file {
            Some((path, text)) => error.at(&path.display().to_string(), text, span),
            None => error,
        };
        self.constraints
            .iter()
            .map(|set| check(set.get_ref()).map(|()| set.get_ref().clone()).map_err(|error| place(error, set.span())))
            .collect()
    }

    pub fn read(path: &Path) -> Result<Self> {
        let (name, text) = crate::support::encoding::read(path)?;
        let text = text.as_str();
        let beside = |relative: &PathBuf| path.parent().unwrap_or(Path::new("")).join(relative);
        let fault = |message: String, span| Error::new(message).at(&name, text, span);
        let Some(keys) = from_toml::<File<BTreeMap<Spanned<String>, toml::Value>>>(&name, text)?.truchement else {
            return Err(fault(format!("there is no [{TABLE}] table"), 0..0)
                .hint(format!("put the settings under a line [{TABLE}]")));
        };
        if let Some(key) = keys.keys().find(|key| !KEYS.contains(&key.get_ref().as_str())) {
            return Err(
                fault(format!("unknown key `{}`", key.get_ref()), key.span()).suggest(key.get_ref(), KEYS.into_iter())
            );
        }
        let written = from_toml::<File<Written>>(&name, text)?.truchement.unwrap_or_default();
        if let Some(version) = written.version.filter(|version| *version.get_ref() != VERSION) {
            let error = fault(format!("config version {} is not known", version.get_ref()), version.span());
            return Err(error.hint(format!("this program reads version {VERSION}")));
        }
        let folder = |written: Spanned<PathBuf>| {
            let folder = beside(written.get_ref());
            if folder.is_dir() {
                return Ok(folder);
            }
            let error = fault(format!("{} is not a folder", folder.display()), written.span());
            Err(error.hint("paths are relative to this file; remove the line to use the built-in folder"))
        };
        let mut config = Self {
            jobs: written.jobs,
            transfer: written.transfer.map(folder).transpose()?,
            file: Some((path.to_owned(), text.to_owned())),
            constraints: written.set,
            glossaries: written.glossaries.iter().map(beside).collect(),
            domains: written.domains.iter().map(beside).collect(),
            words: Some(beside(&written.words.unwrap_or(WORDS.into()))),
            api_key: written.api_key,
            cors: written.cors,
            hosts: written.hosts,
            ..Self::default()
        };
        for (code, path) in written.grammars {
            if KEYS.contains(&code.get_ref().as_str()) {
                return Err(fault(format!("`{}` is not a language", code.get_ref()), code.span())
                    .hint(format!("move the line up, under [{TABLE}]")));
            }
            config.grammars.insert(code.into_inner(), folder(path)?);
        }
        let codes: Vec<String> =
            super::folders::built_in_languages().map(str::to_owned).chain(config.grammars.keys().cloned()).collect();
        let language = |code: Spanned<String>| {
            if codes.contains(code.get_ref()) {
                return Ok(code.into_inner());
            }
            let error = fault(format!("unknown language `{}`", code.get_ref()), code.span());
            Err(error.suggest(code.get_ref(), codes.iter().map(String::as_str)))
        };
        config.from = written.from.filter(|code| code.get_ref() != "auto").map(language).transpose()?;
        config.to = written.to.map(language).transpose()?;
        Ok(config)
    }
}
