//! The training recipe, and the files that it names.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use crate::pipeline::config::from_toml;
use crate::support::error::{Error, Result};
use crate::support::text::utf8;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Recipe {
    #[serde(skip)]
    folder: PathBuf,
    /// The languages of the two columns of parallel text.
    pub columns: [String; 2],
    pub treebanks: BTreeMap<String, Treebanks>,
    #[serde(rename = "corpus")]
    pub corpora: Vec<Corpus>,
    /// The learning rates of words, and of all other choices.
    pub word_rate: f32,
    pub rule_rate: f32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Treebanks {
    pub train: Vec<PathBuf>,
    /// Only measured on.
    pub check: Vec<PathBuf>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Corpus {
    pub files: Vec<PathBuf>,
    /// Its share of the n-gram mixture, and how often a bigram and a trigram must occur to be kept.
    pub share: f32,
    pub least_counts: [u32; 2],
    /// How many pairs are aligned, and what each alignment counts for.
    pub aligned_pairs: usize,
    pub alignment_weight: f32,
    /// How many pairs are parsed to learn choices in context, and what each counts for.
    pub parsed_pairs: usize,
    pub learning_weight: f32,
}

impl Recipe {
    pub fn read(path: &Path, folder: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(path).map_err(|cause| Error::io("read", path, cause))?;
        Ok(Self { folder: folder.to_owned(), ..from_toml(&path.display().to_string(), &text)? })
    }

    /// The name and text of a file, unpacked if it ends in .xz.
    pub fn text(&self, file: &Path) -> Result<(String, String)> {
        let packed = self.folder.join(file);
        let path = Some(packed.with_extension(""))
            .filter(|plain| file.extension().is_some_and(|end| end == "xz") && plain.is_file())
            .unwrap_or(packed);
        let mut bytes = std::fs::read(&path).map_err(|cause| Error::io("read", &path, cause))?;
        if path.extension().is_some_and(|extension| extension == "xz") {
            let packed = std::mem::take(&mut bytes);
            lzma_rs::xz_decompress(&mut &packed[..], &mut bytes).map_err(|cause| Error::io("unpack", &path, cause))?;
        }
        let name = path.display().to_string();
        let text = utf8(&name, &bytes)?.trim_start_matches('\u{feff}').to_owned();
        Ok((name, text))
    }

    /// The first `count` pairs of a corpus.
    pub fn pairs(&self, corpus: &Corpus, count: usize) -> Result<Vec<[String; 2]>> {
        let mut pairs = Vec::new();
        for file in &corpus.files {
            if pairs.len() >= count {
                break;
            }
            let (name, text) = self.text(file)?;
            for (number, line) in
                text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()).take(count - pairs.len())
            {
                let untabbed = || Error::new(format!("{name}:{}: no tab between the two languages", number + 1));
                let (first, second) = line.split_once('\t').ok_or_else(untabbed)?;
                pairs.push([first.to_owned(), second.to_owned()]);
            }
        }
        Ok(pairs)
    }
}
