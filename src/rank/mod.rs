//! The learned models. They rank what the grammar allows, and never license anything.
//! All are keyed by hashes of words, so a new word or rule needs no retraining.

pub mod chrf;
pub mod ngrams;
pub mod syntax;
pub mod table;

use serde::{Deserialize, Serialize};

/// The models of one language. An empty one has no opinion.
#[derive(Default)]
pub struct Models {
    pub syntax: table::Table,
    pub ngrams: ngrams::Ngrams,
    /// Weights of words and rules, given a D-structure from this language.
    pub choices: table::Table,
}

/// The few global weights, from the transfer folder's `weight` statements.
#[derive(Debug, Default, Clone, Serialize, Deserialize)]
pub struct Weights {
    pub tag: f32,
    pub arc: f32,
    pub relation: f32,
    pub doubt: f32,
    pub multiword: f32,
    pub fluency: f32,
    pub length: f32,
    pub sense: f32,
    pub synonym: f32,
    pub choice: f32,
    pub construction: f32,
    pub order: f32,
}

impl Weights {
    pub const NAMES: [&str; 12] = [
        "tag",
        "arc",
        "relation",
        "doubt",
        "multiword",
        "fluency",
        "length",
        "sense",
        "synonym",
        "choice",
        "construction",
        "order",
    ];

    pub fn slots(&mut self) -> [&mut f32; 12] {
        let Self { tag, arc, relation, doubt, multiword, fluency, length, sense, synonym, choice, construction, order } =
            self;
        [tag, arc, relation, doubt, multiword, fluency, length, sense, synonym, choice, construction, order]
    }
}
