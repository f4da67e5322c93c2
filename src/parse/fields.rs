//! Tells a sentence's subject field from its words.

use super::lookup::{Edge, Lattice};
use crate::grammar::Grammar;
use crate::grammar::category::NONE;
use crate::grammar::tags;
use crate::grammar::token::{Sentence, Shape};
use crate::grammar::vocabulary::{Field, Vocabulary};

/// What one word says for the field, in nats. A word with many other senses says less.
fn evidence(grammar: &Grammar, vocabulary: &Vocabulary, field: &Field, entries: &[(u32, u64)]) -> f32 {
    let is_functional = |&(entry, tags): &(u32, u64)| {
        grammar.lexicon.entry(entry).concept == NONE || tags & tags::FUNCTIONAL != 0 && tags >> tags::FIN == 0
    };
    let functional = entries.iter().any(is_functional);
    let rivals = entries.iter().filter(|entry| is_functional(entry) == functional);
    let mut concepts: Vec<u32> = rivals.map(|entry| grammar.lexicon.entry(entry.0).concept).collect();
    concepts.sort_unstable();
    concepts.dedup();
    let listed = concepts.iter().filter_map(|&concept| vocabulary.concepts.get(concept as usize)?.field);
    let weights: Vec<f32> = listed.filter(|own| own.field == field.preference).map(|own| own.evidence).collect();
    match weights.iter().copied().reduce(f32::max) {
        Some(most) if most > 0.0 => most * (weights.len() as f32 / concepts.len() as f32).sqrt(),
        Some(most) => most,
        None if functional || concepts.is_empty() => 0.0,
        None => field.unlisted,
    }
}

/// The preference of the field that the sentence is likeliest to be in, if any is likelier than none.
pub fn detect(grammar: &Grammar, vocabulary: &Vocabulary, lattice: &Lattice, sentence: &Sentence) -> Option<u8> {
    let entries = |at: usize| match sentence.tokens[at].shape {
        shape @ (Shape::Opaque | Shape::Count) => grammar.lexicon.open_entries(shape).map(|entry| (entry, 0)).collect(),
        _ => lattice.edges_at(at..at + 1).iter().map(|edge: &Edge| (edge.entry, edge.reading.tags)).collect(),
    };
    let words: Vec<Vec<(u32, u64)>> = (0..sentence.tokens.len()).map(entries).collect();
    let unpunctuated = sentence.tokens.last().is_some_and(|last| ![".", "?", "!"].contains(&last.text.as_str()));
    let score = |field: &Field| {
        let start = field.prior + if unpunctuated { field.unpunctuated } else { 0.0 };
        (field.preference, words.iter().fold(start, |sum, word| sum + evidence(grammar, vocabulary, field, word)))
    };
    let best = vocabulary.fields.iter().map(score).max_by(|one, other| one.1.total_cmp(&other.1))?;
    tracing::trace!(target: "field", score = best.1);
    (best.1 > 0.0).then_some(best.0)
}
