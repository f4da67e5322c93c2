//! The transfer folder's account of what a comparison of two texts looks for.

use serde::{Deserialize, Serialize};

use super::Transfer;
use super::rewrite::Tree;
use crate::dstructure::Node;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Sign {
    Negation,
    /// A word that is nearly always a negation, so that it counts as one however it was parsed.
    Negator,
    /// A word that a negative prefix turns into its opposite.
    Quality,
    /// A word that may do a negation's work, as fail and without do.
    Privative,
    Clause,
    /// A head whose arguments may change places.
    Symmetric,
    Obligation,
    Possibility,
    /// What may do the work of either modality.
    Hedge,
    Question,
    /// A word that a translator may leave out or add freely.
    Light,
    /// A time of day, which one language may tell by twelve hours and the other by twenty-four.
    Clock,
}

pub const SIGNS: [(&str, Sign); 12] = [
    ("negation", Sign::Negation),
    ("negator", Sign::Negator),
    ("quality", Sign::Quality),
    ("privative", Sign::Privative),
    ("clause", Sign::Clause),
    ("symmetric", Sign::Symmetric),
    ("obligation", Sign::Obligation),
    ("possibility", Sign::Possibility),
    ("hedge", Sign::Hedge),
    ("question", Sign::Question),
    ("light", Sign::Light),
    ("clock", Sign::Clock),
];

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Signs {
    pub patterns: Vec<(Sign, Tree)>,
    /// For a language, the affixes that make a privative of a word: `un-`, `-less`.
    pub affixes: Vec<(String, String)>,
    /// The number that each numeral stands for.
    pub values: Vec<(String, String)>,
    /// For a language, how long its texts are beside the others'.
    pub lengths: Vec<(String, f32)>,
}

impl Transfer {
    pub fn shows(&self, sign: Sign, node: &Node) -> bool {
        self.signs
            .patterns
            .iter()
            .any(|(own, pattern)| *own == sign && pattern.matches(&self.vocabulary, node, 0).is_some())
    }
}
