//! Finds the few rewrites that may match a node, among thousands.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::rewrite::{Rewrite, Tree};
use crate::dstructure::{Node, headword};
use crate::support::text::hash;

/// One bit for each key, value and child's role of a node.
type Outline = u128;

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
struct Candidate {
    number: u32,
    /// The bits that a node's outline must have.
    needs: Outline,
    /// A bit for each headword that would do for the child that names the fewest. A node's children must have one.
    below: Outline,
}

/// The rewrites into one language that must apply, or those that offer variants.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct RewriteIndex {
    /// Under the headword that they need on the node, or else on one of its children.
    by_head: FxHashMap<u64, Vec<Candidate>>,
    by_child: FxHashMap<u64, Vec<Candidate>>,
    others: Vec<Candidate>,
}

fn bit_of_key(key: u64) -> Outline {
    1 << (key % 128)
}

fn bit(name: &str) -> Outline {
    bit_of_key(hash(name))
}

fn needs(tree: &Tree) -> Outline {
    let marks = tree.marks.iter().filter_map(|test| Some(test.value.as_ref()?.constant().unwrap_or(&test.key)));
    let roles = tree.children.iter().filter(|child| !child.absent).filter_map(|child| child.role.as_ref()?.constant());
    marks.chain(roles).fold(0, |all, name| all | bit(name))
}

fn below(tree: &Tree) -> Outline {
    let named = tree.children.iter().filter(|child| !child.absent && !child.concepts.is_empty());
    let headwords = |child: &Tree| child.concepts.iter().fold(0, |all, concept| all | bit(headword(concept)));
    named.map(headwords).min_by_key(|bits| bits.count_ones()).unwrap_or(0)
}

impl RewriteIndex {
    pub fn new(rewrites: &[Rewrite], to: &str, optional: bool) -> Self {
        let mut index = Self::default();
        for (rewrite, number) in rewrites.iter().zip(0..) {
            if rewrite.optional != optional || rewrite.to.as_deref().is_some_and(|language| language != to) {
                continue;
            }
            let tree = &rewrite.before;
            let candidate = Candidate { number, needs: needs(tree), below: below(tree) };
            let (table, concepts) = match tree.children.iter().find(|child| !child.absent && !child.concepts.is_empty())
            {
                _ if !tree.concepts.is_empty() => (&mut index.by_head, &tree.concepts),
                Some(child) => (&mut index.by_child, &child.concepts),
                None => {
                    index.others.push(candidate);
                    continue;
                }
            };
            concepts.iter().for_each(|concept| table.entry(hash(headword(concept))).or_default().push(candidate));
        }
        index
    }

    /// The numbers of the rewrites that may match, from `first` on and in their order.
    pub fn candidates(&self, node: &Node, first: u32) -> Vec<u32> {
        let marks = node.features.iter().chain(&node.preferences).flat_map(|(key, value)| [key, value]);
        let outline = marks.chain(node.children().map(|child| &child.role)).fold(0, |all, name| all | bit(name));
        let own = node.concepts().filter_map(|concept| self.by_head.get(&hash(headword(concept))));
        let keys: Vec<u64> = node.children().flat_map(Node::concepts).map(|concept| hash(headword(concept))).collect();
        let headwords = keys.iter().fold(0, |all, &key| all | bit_of_key(key));
        let lists = own.chain(keys.iter().filter_map(|key| self.by_child.get(key))).chain([&self.others]);
        let fits = |own: &&Candidate| {
            (own.number >= first) & (own.needs & !outline == 0) & ((own.below == 0) | (own.below & headwords != 0))
        };
        let mut numbers: Vec<u32> = lists.flatten().filter(fits).map(|candidate| candidate.number).collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }
}
