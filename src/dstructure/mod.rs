//! The D-structure: what a sentence means, free of word order, gender and function words.

mod formats;
mod term;

use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::support::tree::Tree;
pub use formats::Notation;

/// The version of the JSON, bincode and term formats.
pub(crate) const VERSION: u32 = 1;
/// The deepest nesting of nodes that is read.
pub(crate) const MAX_DEPTH: usize = 100;

/// The concept of a node that only lists the parts of a sentence that found no whole analysis.
pub(crate) const PIECES: &str = "pieces";
/// The role of each such part.
pub(crate) const PIECE: &str = "piece";
/// The concept of a node that is written as its `text`.
pub(crate) const VERBATIM: &str = "verbatim";

/// The deep structure of one sentence.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DStructure {
    pub(crate) version: u32,
    pub(crate) root: Node,
    /// The source language, if the structure was parsed from text.
    #[serde(default)]
    pub(crate) language: Option<String>,
    /// How the sentence is capitalised. Without it, the first word takes a capital.
    #[serde(default)]
    pub(crate) capitals: Option<Capitals>,
    /// The byte ranges of the source that stood between quotation marks.
    #[serde(default)]
    pub(crate) quotations: Vec<Quotation>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Quotation {
    pub span: Range<usize>,
    /// A quotation may begin or end in another sentence.
    pub opens: bool,
    pub closes: bool,
    /// It begins with a capital.
    pub capital: bool,
    /// Its marks were single ones.
    #[serde(default)]
    pub single: bool,
}

pub(crate) type Marks = BTreeMap<String, String>;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Node {
    /// The role that the node plays for its parent.
    pub role: String,
    pub concept: String,
    /// The spelling of a name, number or other copied word.
    pub text: Option<String>,
    pub index: Option<String>,
    /// The index of the node that this one shares its referent with.
    pub refers: Option<String>,
    /// Meanings that every realisation must express.
    pub features: Marks,
    /// Choices that a realisation keeps where it can.
    pub preferences: Marks,
    /// Planner constraints on this node and those below it.
    pub constraints: Marks,
    /// The preferences that constraints insist on. The planner adds them.
    #[serde(skip)]
    pub demands: Vec<Demand>,
    /// The phrase that the planner has replaced by this pronoun.
    #[serde(skip)]
    pub stands_for: Option<Box<Node>>,
    /// The other concepts that the node may stand for.
    pub senses: Vec<Sense>,
    /// Other features that the target language may express instead. Transfer adds them.
    #[serde(skip)]
    pub variants: Vec<Variant>,
    pub source: Option<Source>,
    pub arguments: Vec<Node>,
    pub adjuncts: Vec<Node>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Sense {
    pub concept: String,
    pub cost: f32,
    /// The arguments whose role differs under this sense: from the node's role to the sense's.
    pub roles: Marks,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Variant {
    pub features: Marks,
    pub cost: f32,
    /// A hash of the rewrite that allowed it, for the learned weights.
    pub key: u64,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Demand {
    pub key: String,
    pub value: String,
    pub constraint: String,
    /// 0 for the constraint that is the last to be dropped.
    pub rank: usize,
}

/// Where a node's own word stood in the source, and how it was written.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Source {
    pub lemma: String,
    pub span: Range<usize>,
    /// The node's whole phrase.
    pub extent: Range<usize>,
    pub capitals: Capitals,
    /// No blank stood before, or after.
    pub tight: (bool, bool),
}

/// Capitals that the dictionary form does not explain.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Capitals {
    #[default]
    None,
    Initial,
    All,
}

impl DStructure {
    /// The structure of a text that is only to be copied.
    pub(crate) fn verbatim(text: &str) -> Self {
        Self::new(Node { text: Some(text.to_owned()), ..Node::new("", VERBATIM) })
    }

    pub(crate) fn new(root: Node) -> Self {
        Self { version: VERSION, root, language: None, capitals: None, quotations: Vec::new() }
    }
}

impl Node {
    pub fn new(role: &str, concept: &str) -> Self {
        Self { role: role.to_owned(), concept: concept.to_owned(), ..Self::default() }
    }

    pub fn children(&self) -> impl Iterator<Item = &Node> {
        self.arguments.iter().chain(&self.adjuncts)
    }

    pub fn children_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        self.arguments.iter_mut().chain(&mut self.adjuncts)
    }

    /// Visits the node and all below it, parents first.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Node)) {
        visit(self);
        self.children().for_each(|child| child.walk(visit));
    }

    pub fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Node)) {
        visit(self);
        self.children_mut().for_each(|child| child.walk_mut(visit));
    }

    /// The node reached by taking these children in turn.
    pub fn at(&self, address: &[usize]) -> &Node {
        address.iter().fold(self, |node, &position| node.children().nth(position).expect("the address is of this tree"))
    }

    pub fn at_mut(&mut self, address: &[usize]) -> &mut Node {
        address
            .iter()
            .fold(self, |node, &position| node.children_mut().nth(position).expect("the address is of this tree"))
    }

    pub fn keep_first_senses(&mut self) {
        self.senses.retain(|sense| sense.cost < 1.0);
        self.children_mut().for_each(Node::keep_first_senses);
    }

    /// Adds the senses that another analysis of the same words has.
    pub fn adopt_senses(&mut self, other: Node) {
        for sense in other.senses {
            if self.concepts().all(|known| known != sense.concept) {
                self.senses.push(sense);
            }
        }
        for child in other.arguments.into_iter().chain(other.adjuncts) {
            let is_same = |own: &&mut Node| own.concept == child.concept && own.source == child.source;
            if let Some(own) = self.children_mut().find(is_same) {
                own.adopt_senses(child);
            }
        }
    }

    pub fn concepts(&self) -> impl Iterator<Item = &str> {
        let others = self.senses.iter().map(|sense| sense.concept.as_str());
        std::iter::once(self.concept.as_str()).chain(others)
    }

    /// The source's word for the node, or failing that the concept's headword.
    pub fn lemma(&self) -> &str {
        match &self.source {
            Some(source) => &source.lemma,
            None => headword(&self.concept),
        }
    }

    pub fn tree(&self) -> Tree {
        let marks = [&self.role].into_iter().chain(self.features.values()).filter(|mark| !mark.is_empty());
        let note = marks.cloned().collect::<Vec<_>>().join(" ");
        Tree {
            label: self.text.as_ref().unwrap_or(&self.concept).clone(),
            note,
            children: self.children().map(Self::tree).collect(),
        }
    }

    /// The meaning alone, in a form that does not depend on the order of the children.
    pub fn canonical(&self) -> String {
        let mut children: Vec<String> = self.children().map(Node::canonical).collect();
        children.sort();
        let text = self.text.as_deref().unwrap_or_default();
        let (role, concept, features) = (&self.role, &self.concept, &self.features);
        format!("{role}:{concept}{text:?}{features:?}({})", children.join(","))
    }
}

/// A concept's name without its sense suffix.
pub(crate) fn headword(concept: &str) -> &str {
    &concept[..concept.bytes().position(|byte| byte == b'.').unwrap_or(concept.len())]
}
