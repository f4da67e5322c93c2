//! Lays a D-structure out flat, with each node's children in a canonical order.

use std::ops::Range;

use super::evidence::Context;
use crate::dstructure::{Marks, Node};
use crate::grammar::category::NO_ROLE;
use crate::grammar::vocabulary::{Vocabulary, find_mark};

/// A node that is to be realised.
pub struct Goal<'a> {
    pub node: &'a Node,
    pub role: u8,
    pub argument: bool,
    /// The node's own meanings, then each variant's, with its cost and key.
    pub meanings: Vec<(u64, f32, u64)>,
    /// The node has a feature that the vocabulary lacks, so no realisation is strict.
    pub inexpressible: bool,
    pub disliked: u64,
    /// Arguments first; then adjuncts from the head outwards, those after it first.
    pub children: Range<usize>,
    /// Whether it came before its head in the source, and how far from it.
    pub place: Option<(bool, usize)>,
    pub context: Context,
}

fn place(parent: &Node, child: &Node) -> Option<(bool, usize)> {
    let start = child.source.as_ref()?.span.start;
    let head = parent.source.as_ref().map_or(0, |source| source.span.start);
    Some((start < head, start.abs_diff(head)))
}

fn goal<'a>(vocabulary: &Vocabulary, node: &'a Node, parent: Option<&Goal>, argument: bool) -> Goal<'a> {
    let bit = |(key, value): (&String, &String)| find_mark(&vocabulary.meanings, key, value);
    let set = |features: &Marks| features.iter().filter_map(bit).fold(0, |all, bit| all | 1 << bit);
    let variants = node.variants.iter().map(|variant| (set(&variant.features), variant.cost, variant.key));
    let place = parent.and_then(|parent| place(parent.node, node));
    Goal {
        node,
        role: vocabulary.role(&node.role).unwrap_or(NO_ROLE),
        argument,
        meanings: [(set(&node.features), 0.0, 0)].into_iter().chain(variants).collect(),
        inexpressible: node.features.iter().any(|feature| bit(feature).is_none()),
        disliked: vocabulary.disliked(node.preferences.iter()),
        children: 0..0,
        place,
        context: Context::new(vocabulary, node, parent.map(|parent| &parent.context), place.map(|place| place.0)),
    }
}

/// The root comes first, and each node's children stand together.
pub fn flatten<'a>(vocabulary: &Vocabulary, root: &'a Node) -> Vec<Goal<'a>> {
    let mut goals = vec![goal(vocabulary, root, None, false)];
    let mut next = 0;
    while let Some(parent) = goals.get(next) {
        let arguments = parent.node.arguments.iter().map(|node| goal(vocabulary, node, Some(parent), true));
        let adjuncts = parent.node.adjuncts.iter().map(|node| goal(vocabulary, node, Some(parent), false));
        let mut children: Vec<Goal> = arguments.chain(adjuncts).collect();
        children.sort_by(|one, other| {
            let key = |goal: &Goal| (!goal.argument, goal.place, goal.role);
            key(one).cmp(&key(other)).then_with(|| one.node.canonical().cmp(&other.node.canonical()))
        });
        goals[next].children = goals.len()..goals.len() + children.len();
        goals.extend(children);
        next += 1;
    }
    goals
}
