//! Which rules a sentence leaves room for, by position. It keeps hopeless items out of the beam.

use std::ops::Range;

use super::Parser;
use super::lookup::{Edge, Lattice};
use crate::grammar::bits;
use crate::grammar::rule::RuleSet;
use crate::grammar::token::{Sentence, Shape};
use crate::rank::syntax::Advice;

/// A silent filler is thought possible near a word whose relation fits it this well.
const SILENT_FILLER_COST: f32 = 3.5;
const SILENT_FILLER_REACH: usize = 6;
/// A shorter quotation may be any piece of the sentence around it.
const QUOTED_SENTENCE: usize = 5;

pub struct Context {
    /// For each position, the rules of other fields, and the gap rules for which no filler can come before it.
    unfillable: Vec<RuleSet>,
    /// For each position, whether a sentence within the sentence may start there, and end there.
    borders: Vec<(bool, bool)>,
    outer: RuleSet,
    /// The tokens inside each pair of brackets and each quoted sentence, and those with their marks.
    fences: Vec<(Range<usize>, Range<usize>)>,
}

fn fences(sentence: &Sentence) -> Vec<(Range<usize>, Range<usize>)> {
    let (tokens, mut fences, mut open) = (&sentence.tokens, Vec::new(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        match token.text.as_str() {
            "(" => open.push(at),
            ")" => fences.extend(open.pop().map(|start| (start + 1..at, start..at + 1))),
            _ => {}
        }
    }
    let is_mark = |at: &usize| tokens[*at].shape == Shape::Symbol;
    for quotation in sentence.quotations.iter().filter(|quotation| quotation.capital || !quotation.opens) {
        let place = |offset: usize| tokens.partition_point(|token| token.span.start < offset);
        let (start, end) = (place(quotation.span.start), place(quotation.span.end));
        let inner = start..(start..end).rfind(|at| !is_mark(at)).map_or(start, |last| last + 1);
        let outer =
            start - (0..start).rev().take_while(is_mark).count()..end + (end..tokens.len()).take_while(is_mark).count();
        fences.extend((inner.len() >= QUOTED_SENTENCE).then_some((inner, outer)));
    }
    fences
}

impl Context {
    pub fn new(parser: Parser, lattice: &Lattice, advice: &Advice, sentence: &Sentence) -> Self {
        let (grammar, tokens) = (parser.grammar, &sentence.tokens);
        let like = parser.tables.silent_filler_relations;
        let fields = parser.vocabulary.field_set() & !lattice.field.map_or(0, |field| 1 << field);
        let foreign = bits(fields).fold(RuleSet::default(), |all, field| all | parser.tables.by_preference[field]);
        let mut unfillable = vec![foreign; tokens.len() + 1];
        let heads_clause = |word: usize| tokens[word].is_word() && advice.relation(word, like) < SILENT_FILLER_COST;
        let near = |position: usize| position.saturating_sub(SILENT_FILLER_REACH)..tokens.len().min(position + 1);
        let silently_filled: Vec<bool> = (0..=tokens.len()).map(|position| near(position).any(heads_clause)).collect();
        let mut firsts = rustc_hash::FxHashMap::default();
        for index in parser.tables.gaps.iter() {
            let tests = grammar.rules[index].sister.iter().flat_map(|sister| &sister.pattern.tests);
            let Some(&(feature, values)) = tests
                .into_iter()
                .find(|(feature, values)| grammar.features.list[*feature as usize].rises && values & 1 == 0)
            else {
                continue;
            };
            let is_filler =
                |edge: &&Edge| grammar.lexicon.atoms[edge.reading.atom as usize].0[feature as usize] & values != 0;
            let first = *firsts
                .entry((feature, values))
                .or_insert_with(|| lattice.edges.iter().find(is_filler).map_or(usize::MAX, |edge| edge.tokens.end));
            let positions = unfillable.iter_mut().zip(&silently_filled).take(first);
            positions.filter(|(_, filled)| !**filled).for_each(|(rules, _)| rules.insert(index));
        }
        let is_mark = |at: usize| tokens.get(at).is_none_or(|token| token.shape == Shape::Symbol);
        let borders = (0..=tokens.len())
            .map(|at| (at < 2 || is_mark(at - 1), is_mark(at) || is_mark(at - usize::from(at > 0))))
            .collect();
        Self { unfillable, borders, outer: parser.tables.outer, fences: fences(sentence) }
    }

    /// Whether the span has some of what is fenced off, but not all, and something else too.
    pub fn cuts(&self, start: usize, end: usize) -> bool {
        self.fences.iter().any(|(inner, outer)| {
            let (overlaps, holds) = (start < inner.end && inner.start < end, start <= inner.start && inner.end <= end);
            overlaps && !holds && (start < outer.start || outer.end < end)
        })
    }

    /// Whether the span has marks of punctuation, or the ends of the sentence, on both sides.
    pub fn is_set_off(&self, start: usize, end: usize) -> bool {
        self.borders[start].0 && self.borders[end].1
    }

    /// The rules that cannot make anything of use over this span.
    pub fn barred(&self, start: usize, end: usize) -> RuleSet {
        if self.is_set_off(start, end) { self.unfillable[start] } else { self.unfillable[start] | self.outer }
    }
}
