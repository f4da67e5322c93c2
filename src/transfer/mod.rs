//! The D-structure stage: what happens between one grammar and the other.

mod binding;
mod cognates;
mod compile;
mod content;
pub mod discourse;
pub mod formula;
mod index;
pub mod logic;
mod planner;
pub mod rewrite;
mod senses;
pub mod signs;
mod topics;
pub mod typing;

use serde::{Deserialize, Serialize};

use crate::dstructure::{DStructure, Node};
use crate::grammar::vocabulary::Vocabulary;
use crate::rank::Weights;
use crate::support::error::Result;

pub use compile::compile;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Transfer {
    pub vocabulary: Vocabulary,
    pub weights: Weights,
    /// The logistic weights of the signs in [`Transfer::confidence`].
    confidence: Vec<f32>,
    /// The meanings that a translation may never change.
    essentials: Vec<String>,
    roles: binding::Roles,
    pub reference: discourse::Reference,
    pub planner: planner::Planner,
    pub signs: signs::Signs,
    logic: Vec<(logic::Operator, rewrite::Tree)>,
    /// The meanings that become part of a predicate's name in logic.
    intensional: Vec<(String, String)>,
    bindings: Vec<binding::Binding>,
    cognates: cognates::Cognates,
    /// What the root of a structure from outside is taken to mean where it says nothing.
    assumptions: Vec<rewrite::Rewrite>,
    rewrites: Vec<rewrite::Rewrite>,
    /// For each target language, the rewrites that must apply, and those that offer variants.
    indices: Vec<(String, [index::RewriteIndex; 2])>,
    topics: topics::Topics,
    pub examples: Vec<Example>,
    pub samples: Samples,
}

/// The pieces of the minimal sentences in which entries are tried.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Samples {
    pub hosts: Vec<rewrite::Tree>,
    pub fillers: Vec<rewrite::Tree>,
    pub exempt: Vec<rewrite::Tree>,
}

/// A translation that a transfer file promises to be among the best few.
#[derive(Debug, Serialize, Deserialize)]
pub struct Example {
    pub place: String,
    pub from: String,
    pub to: String,
    pub source: String,
    pub translation: String,
}

impl Transfer {
    /// Finishes a parsed structure: ranks senses by type restrictions, and links shared nodes.
    pub fn interpret(&self, structure: &mut DStructure) {
        senses::restrict(&self.vocabulary, &mut structure.root);
        binding::bind(&self.bindings, &mut structure.root);
    }

    pub fn has_clash(&self, structure: &DStructure) -> bool {
        !typing::clashes(&self.vocabulary, &self.roles, &structure.root, &mut Vec::new()).is_empty()
    }

    /// Checks a structure from outside, and spells out what it may leave open: senses and roles.
    pub fn admit(&self, structure: &mut DStructure) -> Result<()> {
        senses::expand(&self.vocabulary, &self.planner, &mut structure.root)?;
        for assumption in self.assumptions.iter().filter(|_| structure.language.is_none()) {
            assumption.apply(&self.vocabulary, &mut structure.root);
        }
        Ok(())
    }

    /// Rewrites the structure where the target language says things another way.
    /// `attested` says whether the target's texts have a word.
    pub fn adapt(&self, structure: &mut DStructure, to: &str, attested: &dyn Fn(&str) -> bool) {
        if structure.language.as_deref() == Some(to) {
            return;
        }
        self.cognates.guess(&self.vocabulary, &mut structure.root, to, attested);
        self.rewrite(structure, to, false);
        self.hand_down(&mut structure.root);
        // A subject field has settled its own senses.
        if self.vocabulary.field_set() & !self.vocabulary.disliked(structure.root.preferences.iter()) == 0 {
            self.topics.choose_senses(&self.vocabulary, &mut structure.root, to);
        }
        // A structure written by hand is taken at its word.
        if structure.language.is_some() {
            self.rewrite(structure, to, true);
        }
    }

    /// Applies the rewrites that must apply, or else those that offer variants of a node's features.
    pub fn rewrite(&self, structure: &mut DStructure, to: &str, optional: bool) {
        for (_, indices) in self.indices.iter().filter(|(language, _)| language == to) {
            self.adapt_node(&indices[usize::from(optional)], &mut structure.root);
        }
    }

    /// The expected quality of a translation, from 0 to 1, given signs of how it went.
    pub fn confidence(&self, signs: &[f32]) -> f32 {
        let logit: f32 = self.confidence.iter().zip(signs).map(|(weight, sign)| weight * sign).sum();
        1.0 / (1.0 + (-logit).exp())
    }

    /// Whether two structures say the same of the same things.
    pub fn same_content(&self, one: &DStructure, other: &DStructure) -> bool {
        content::same(&self.essentials, &one.root, &other.root)
    }

    /// Gives the nodes that rewrites have built what holds throughout a sentence, such as its formality and field.
    fn hand_down(&self, node: &mut Node) {
        let pervades = |key: &String| {
            let fields = self.vocabulary.field_set();
            self.vocabulary
                .preferences
                .iter()
                .any(|mark| mark.key == *key && mark.default && (mark.governed || mark.siblings & fields != 0))
        };
        for child in node.arguments.iter_mut().chain(&mut node.adjuncts) {
            if child.source.is_none() && child.demands.is_empty() {
                child.demands.extend(node.demands.iter().filter(|demand| pervades(&demand.key)).cloned());
                for (key, value) in node.preferences.iter().filter(|(key, _)| pervades(key)) {
                    child.preferences.entry(key.clone()).or_insert_with(|| value.clone());
                }
            }
            self.hand_down(child);
        }
    }

    fn adapt_node(&self, index: &index::RewriteIndex, node: &mut Node) {
        node.children_mut().for_each(|child| self.adapt_node(index, child));
        let mut candidates = index.candidates(node, 0).into_iter();
        while let Some(number) = candidates.next() {
            let rewrite = &self.rewrites[number as usize];
            if rewrite.apply(&self.vocabulary, node) && !rewrite.optional {
                candidates = index.candidates(node, number + 1).into_iter();
            }
        }
    }
}
