//! Lays a D-structure out flat, with each node's children in a canonical order.

use std::cell::RefCell;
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
    /// The preference that each of the node's demands asks for.
    pub demanded: Vec<usize>,
    /// Arguments first; then adjuncts from the head outwards, those after it first.
    pub children: Range<usize>,
    /// Whether it came before its head in the source, and how far from it.
    pub place: Option<(bool, usize)>,
    pub context: Context,
    /// The preference that names its subject field.
    pub field: Option<u8>,
    /// What the learned weights make the preferences met so far cost, and standing after its head and before it.
    pub leanings: RefCell<Vec<(usize, f32)>>,
    pub sides: [f32; 2],
}

/// What it costs to break the constraint that is dropped first. Each above it costs twice the last.
const LEAST_CONSTRAINT: f32 = 30.0;
const RANKS: usize = 6;

impl Goal<'_> {
    /// What the preferences cost by the source and the constraints.
    pub fn stated_cost(&self, vocabulary: &Vocabulary, preferences: u64) -> f32 {
        let demands = self.node.demands.iter().zip(&self.demanded).map(|(demand, &bit)| {
            let (mark, weight) =
                (&vocabulary.preferences[bit], LEAST_CONSTRAINT * (1 << RANKS.saturating_sub(demand.rank)) as f32);
            match preferences & mark.siblings {
                0 => 0.0,
                own if own == 1 << bit => -mark.draw.min(weight),
                _ => weight,
            }
        });
        vocabulary.preference_cost(preferences & self.disliked) + demands.sum::<f32>()
    }

    /// The constraints that a realisation with these preferences breaks.
    pub fn unmet(&self, vocabulary: &Vocabulary, preferences: u64) -> impl Iterator<Item = &String> {
        let broken = self.node.demands.iter().zip(&self.demanded).filter(move |&(_, &bit)| {
            let mark = &vocabulary.preferences[bit];
            preferences & mark.siblings & !(1 << bit) != 0
                || mark.draw.is_infinite() && !mark.default && preferences >> bit & 1 == 0
        });
        broken.map(|(demand, _)| &demand.constraint)
    }
}

fn place(parent: &Node, child: &Node) -> Option<(bool, usize)> {
    // A node that a rewrite has built stands where its children did.
    let source = child.source.as_ref().or_else(|| child.arguments.iter().find_map(|own| own.source.as_ref()));
    let start = source?.span.start;
    let head = parent.source.as_ref().map_or(0, |source| source.span.start);
    Some((start < head, start.abs_diff(head)))
}

fn goal<'a>(vocabulary: &Vocabulary, node: &'a Node, parent: Option<&Goal>, argument: bool) -> Goal<'a> {
    let bit = |(key, value): (&String, &String)| find_mark(&vocabulary.meanings, key, value);
    let set = |features: &Marks| vocabulary.meaning_set(features);
    let disliked = vocabulary.disliked(node.preferences.iter());
    let variants = node.variants.iter().map(|variant| (set(&variant.features), variant.cost, variant.key));
    let place = parent.and_then(|parent| place(parent.node, node));
    Goal {
        node,
        role: vocabulary.role(&node.role).unwrap_or(NO_ROLE),
        argument,
        meanings: [(set(&node.features), 0.0, 0)].into_iter().chain(variants).collect(),
        inexpressible: node.features.iter().any(|feature| bit(feature).is_none()),
        disliked,
        field: vocabulary.fields.iter().map(|field| field.preference).find(|bit| disliked >> bit & 1 == 0),
        leanings: RefCell::default(),
        sides: [0.0; 2],
        demanded: node
            .demands
            .iter()
            .filter_map(|demand| find_mark(&vocabulary.preferences, &demand.key, &demand.value))
            .collect(),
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
