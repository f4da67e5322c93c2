//! Inflection by paradigm: a lemma's ending picks a table of endings.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::support::text::suffixes;

/// Written in a table for a form that the word lacks.
pub const MISSING: &str = "-";
/// Separates the spellings of one form. The first is generated; all are read.
pub const VARIANT: char = '/';

/// One ending for each part of an inflection.
pub type Table = Vec<String>;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Inflection {
    pub name: String,
    /// The names of the forms, and of the stems that they are built on.
    pub parts: Vec<String>,
    /// The table of each word that has one of its own.
    pub words: FxHashMap<String, u32>,
    /// The table of each ending. The longest one that fits is used.
    pub endings: FxHashMap<String, u32>,
}

impl Inflection {
    /// The lemma's stem, and the table whose endings are added to it.
    pub fn paradigm<'a>(&self, lemma: &'a str) -> Option<(&'a str, u32)> {
        if let Some(&table) = self.words.get(lemma) {
            return Some(("", table));
        }
        suffixes(lemma).find_map(|ending| {
            let table = *self.endings.get(ending)?;
            Some((&lemma[..lemma.len() - ending.len()], table))
        })
    }
}
