//! Finds every sense that a word may have in its derivation. The chart kept only one entry for
//! each category, and no roles, so the derivation is replayed on each rival entry.

use super::chart::Chart;
use super::lookup::Edge;
use crate::grammar::category::{Category, NONE};
use crate::grammar::features::Pattern;

/// How fast a word's later senses, and the entries where it is a mere synonym, grow unlikely.
const LATER_SENSE: f32 = 0.6;
const LATER_SYNONYM: f32 = 0.8;
/// What a sense costs for being outside the sentence's field.
const FOREIGN_SENSE: f32 = 1.5;

/// One step on the way from a word to its phrase.
pub struct Projection {
    pub rule: usize,
    pub sister: Option<Category>,
    pub literal: u32,
    /// The step brought an argument node.
    pub argument: bool,
}

/// What a word's phrase became, and the place that it then filled.
#[derive(Clone, Copy)]
pub struct Goal<'a> {
    pub category: Category,
    pub place: Option<&'a Pattern>,
}

pub struct Candidate {
    pub entry: u32,
    pub cost: f32,
    /// The role of each argument, in the order that they were found.
    pub roles: Vec<u8>,
}

fn replay(chart: &mut Chart, category: Category, rest: &[Projection], goal: Goal, roles: &mut Vec<u8>) -> bool {
    let Some((next, rest)) = rest.split_first() else {
        let (unifier, Goal { category: goal, place }) = (&chart.unifier, goal);
        if place.is_some_and(|place| !chart.parser.grammar.packing.admits(place, unifier.atom(category.atom))) {
            return false;
        }
        let agrees = category.atom == goal.atom
            || chart.parser.grammar.packing.meet(unifier.atom(category.atom), unifier.atom(goal.atom)).is_some();
        let owes_words = unifier.actives(category).iter().any(|active| active.literal != NONE);
        return agrees && !owes_words && (unifier.saturated(category) || !unifier.saturated(goal));
    };
    let mut steps = Vec::new();
    if chart.unifier.as_head(category).contains(next.rule) {
        chart.unifier.apply(chart.parser.grammar, next.rule, category, next.sister, next.literal, &mut steps);
    }
    let known = roles.len();
    steps.into_iter().any(|step| {
        roles.truncate(known);
        roles.extend(step.active.filter(|_| next.argument).map(|active| active.role));
        replay(chart, step.mother, rest, goal, roles)
    })
}

/// The entries that fit, best first.
pub fn candidates(chart: &mut Chart, chosen: &Edge, projections: &[Projection], goal: Goal) -> Vec<Candidate> {
    let (grammar, lattice) = (chart.parser.grammar, chart.lattice);
    let lexicon = &grammar.lexicon;
    let own = lexicon.entry(chosen.entry);
    let family = lexicon.family(own);
    let rivals =
        if chosen.tokens.is_empty() { std::slice::from_ref(chosen) } else { lattice.edges_at(chosen.tokens.clone()) };
    let vocabulary = chart.parser.vocabulary;
    let place = |entry: u32| vocabulary.in_field(lexicon.entry(entry).concept, lattice.field);
    let mut found: Vec<Candidate> = Vec::new();
    for edge in rivals {
        let entry = lexicon.entry(edge.entry);
        let comparable = entry.concept != NONE
            && lexicon.shape(entry) == lexicon.shape(own)
            && edge.reading.semantics.meanings == chosen.reading.semantics.meanings;
        if !comparable || found.iter().any(|known| lexicon.entry(known.entry).concept == entry.concept) {
            continue;
        }
        let base = lexicon.family(entry).base;
        let mut roles = Vec::new();
        let cost = if base == family.base {
            let valency = chart.unifier.valency(grammar, lexicon.frame(entry));
            let category = chart.unifier.lexical(grammar, edge.reading.atom, valency);
            replay(chart, category, projections, goal, &mut roles).then(|| chart.word_cost(edge))
        } else {
            let kin = family.kin.iter().find(|kin| kin.0 == base && projections.iter().all(|step| !step.argument));
            kin.map(|kin| chart.word_cost(chosen) + kin.1)
        };
        if let Some(cost) = cost.filter(|cost| cost.is_finite()) {
            found.push(Candidate {
                entry: edge.entry,
                cost: cost
                    + LATER_SYNONYM * f32::from(entry.rank.min(2))
                    + if place(edge.entry).is_none() && lattice.field.is_some() && lexicon.is_content_word(edge.entry) {
                        FOREIGN_SENSE
                    } else {
                        0.0
                    },
                roles,
            });
        }
    }
    if found.iter().any(|known| lexicon.entry(known.entry).binding) {
        found.retain(|known| lexicon.entry(known.entry).binding);
    }
    found.sort_by(|one, other| {
        one.cost.total_cmp(&other.cost).then((place(one.entry), one.entry).cmp(&(place(other.entry), other.entry)))
    });
    // A word of a kindred family never leads: the node's roles come from its own.
    let leader =
        found.iter().position(|known| lexicon.family(lexicon.entry(known.entry)).base == family.base).unwrap_or(0);
    if leader > 0 {
        found[..=leader].rotate_right(1);
    }
    // Of the user's own words for one thing, the first is meant.
    if found.first().is_some_and(|best| lexicon.entry(best.entry).binding) {
        found.truncate(1);
    }
    let least = found.first().map_or(0.0, |best| best.cost);
    for (order, candidate) in found.iter_mut().enumerate() {
        candidate.cost += LATER_SENSE * (order as f32).ln_1p() - least;
    }
    found
}
