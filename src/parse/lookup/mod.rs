//! Finds the entries and fixed words that each run of tokens may be, however it was typed.

mod evidence;
mod open_words;
mod typing;

use std::ops::Range;

use typing::{Typing, is_opening};

use super::{Parser, doubt_feature, name_feature, sighting_key};
use crate::dstructure::Capitals;
use crate::grammar::category::NONE;
use crate::grammar::lexicon::{Lexicon, Reading, untagged};
use crate::grammar::tags;
use crate::grammar::token::{Sentence, Shape, Token};
use crate::grammar::{Cue, Grammar};
use crate::rank::syntax::Word;
use crate::rank::table::Lookup;
use crate::support::text::{all_upper, fold, fold_into, hash, starts_upper};

/// A match this poor counts only for a token that has no better one.
const LAST_RESORT: f32 = 4.0;
/// How many tokens may stand between a word and its fixed words, less one.
const FIXED_WORDS_REACH: usize = 6;
const EDGES_PER_TOKEN: usize = 24;

/// One reading of one entry, over some tokens.
#[derive(Debug, Clone)]
pub struct Edge {
    pub tokens: Range<usize>,
    pub entry: u32,
    pub reading: Reading,
    /// What the way that it was typed costs, and what the models add.
    pub cost: f32,
    pub bias: f32,
    pub capitals: Capitals,
}

#[derive(Debug, Clone)]
pub struct Fixed {
    pub tokens: Range<usize>,
    pub literal: u32,
}

#[derive(Default)]
pub struct Lattice {
    /// These and the fixed words are in order of their first and last token.
    pub edges: Vec<Edge>,
    pub fixed: Vec<Fixed>,
    pub silent: Vec<Edge>,
    pub field: Option<u8>,
    typing: Typing,
    /// The tokens of the user's terms.
    terms: Vec<Range<usize>>,
}

/// Whether the token is a mark with no blank on either side.
fn is_inner(tokens: &[Token], at: usize) -> bool {
    tokens.get(at.wrapping_sub(1)..at + 2).is_some_and(|around| {
        around[1].shape == Shape::Symbol && around.windows(2).all(|two| two[0].span.end == two[1].span.start)
    })
}

/// Each run of tokens that may be a form or fixed words, with the key of each of its spellings.
fn runs(lexicon: &Lexicon, tokens: &[Token]) -> Vec<(Range<usize>, u64)> {
    let (mut runs, mut key) = (Vec::with_capacity(2 * tokens.len()), String::new());
    let is_hyphen = |at: usize| tokens[at].text == "-" && is_inner(tokens, at);
    // Words that are listed apart may be typed with hyphens between them.
    let passes = if (0..tokens.len()).any(is_hyphen) { &[false, true][..] } else { &[false] };
    for (&bridges, start) in passes.iter().flat_map(|pass| (0..tokens.len()).map(move |start| (pass, start))) {
        key.clear();
        for end in (start + 1..=tokens.len()).filter(|&end| !(bridges && end > start + 1 && is_hyphen(end - 1))) {
            let stem = key.len();
            // Only the last word can be changed by what follows it.
            for spelling in tokens[end - 1].underlying.iter().chain([&tokens[end - 1].text]) {
                key.truncate(stem);
                fold_into(spelling, &mut key);
                if !bridges || end > start + 1 && (start + 1..end).step_by(2).all(is_hyphen) {
                    runs.push((start..end, hash(&key)));
                }
            }
            if lexicon.beginnings.get(hash(&key)).next().is_none() {
                break;
            }
            key.push(' ');
        }
    }
    runs.sort_by_key(|(span, _)| (span.start, span.end));
    runs.dedup();
    runs
}

/// Buffers that serve every look-up of a sentence.
#[derive(Default)]
struct Spellings {
    form: String,
    folded: String,
    forms: Vec<(u32, u16)>,
    parts: Vec<(u16, (f32, Capitals))>,
}

impl Lattice {
    pub fn new(grammar: &Grammar, sentence: &Sentence) -> Self {
        let (lexicon, tokens) = (&grammar.lexicon, &sentence.tokens);
        let edges = Vec::with_capacity(EDGES_PER_TOKEN * tokens.len());
        let mut lattice = Self { typing: Typing::of(sentence), edges, ..Self::default() };
        let (runs, mut buffers) = (runs(lexicon, tokens), Spellings::default());
        for (span, key) in &runs {
            lattice.look_up_fixed(lexicon, *key, tokens, span.clone());
        }
        for keys in runs.chunk_by(|one, other| one.0 == other.0) {
            let (span, first) = (&keys[0].0, lattice.edges.len());
            for (_, key) in keys {
                lattice.look_up(lexicon, *key, sentence, span.clone(), &mut buffers);
            }
            let is_poor = |edge: &Edge| edge.cost >= LAST_RESORT;
            let poor = lattice.edges[first..].iter().filter(|edge| is_poor(edge)).count();
            if poor > 0 && (first + poor < lattice.edges.len() || lattice.fixed.iter().any(|own| own.tokens == *span)) {
                lattice.edges.extract_if(first.., |edge| is_poor(edge)).for_each(drop);
            }
        }
        lattice
    }

    fn look_up_fixed(&mut self, lexicon: &Lexicon, key: u64, all: &[Token], span: Range<usize>) {
        // A mark inside a word is only itself: a hyphen there is no dash.
        let inner = span.len() == 1 && is_inner(all, span.start);
        for literal in
            lexicon.literals_by_form.get(key).filter(|&own| !inner || !lexicon.literals.get(own).contains('~'))
        {
            let found = self.typing.compare_all(lexicon.literals.get(literal), &all[span.clone()], true);
            if found.is_some_and(|(cost, _)| cost < LAST_RESORT) {
                self.fixed.push(Fixed { tokens: span.clone(), literal });
            }
        }
    }

    fn look_up(
        &mut self,
        lexicon: &Lexicon,
        key: u64,
        sentence: &Sentence,
        span: Range<usize>,
        buffers: &mut Spellings,
    ) {
        let Spellings { form, folded, forms, parts } = buffers;
        forms.clear();
        forms.extend(lexicon.forms(key));
        if forms.is_empty() {
            return;
        }
        let (tokens, opening) = (&sentence.tokens[span.clone()], is_opening(sentence, span.start));
        let following = &self.fixed[self.fixed_after(span.end)];
        for own in forms.chunk_by(|one, other| one.0 == other.0) {
            let lexeme = own[0].0;
            parts.clear();
            for &(_, part) in own {
                for variant in 0.. {
                    if !lexicon.inflect(lexeme, part, variant, form) {
                        break;
                    }
                    // Most words are typed just as they are listed.
                    if matches!(tokens, [token] if token.text == *form && token.underlying.is_empty()) {
                        parts.push((part, (0.0, Capitals::None)));
                    } else if crate::grammar::lexicon::form_key(form, folded) == key {
                        parts.extend(self.typing.compare_all(form, tokens, opening).map(|found| (part, found)));
                    }
                }
            }
            let may_be_whole = |&entry: &u32| {
                let sought = lexicon.sought[entry as usize];
                sought == NONE || following.iter().any(|fixed| fixed.literal == sought)
            };
            // A word's senses mostly share their readings.
            let mut latest = (NONE, 0..0);
            for entry in lexicon.entries_of(lexeme).filter(may_be_whole) {
                let (own, first) = (lexicon.entry(entry), self.edges.len());
                if own.readings == latest.0 {
                    self.edges.extend_from_within(latest.1.clone());
                    self.edges[first..].iter_mut().for_each(|edge| edge.entry = entry);
                    continue;
                }
                for &reading in lexicon.readings(own) {
                    if let Some(&(_, (cost, capitals))) = parts.iter().find(|found| found.0 == reading.part) {
                        self.edges.push(Edge { tokens: span.clone(), entry, reading, cost, bias: 0.0, capitals });
                    }
                }
                latest = (own.readings, first..self.edges.len());
            }
        }
    }

    /// The fixed words that are near enough to belong to a word that ends here.
    fn fixed_after(&self, end: usize) -> Range<usize> {
        let place = |start: usize| self.fixed.partition_point(|fixed| fixed.tokens.start < start);
        place(end)..place(end + FIXED_WORDS_REACH)
    }

    /// Whether the fixed words that an edge asks for, if any, come soon after it.
    pub fn has_fixed_words(&self, edge: &Edge, literal: u32) -> bool {
        literal == NONE || self.fixed[self.fixed_after(edge.tokens.end)].iter().any(|fixed| fixed.literal == literal)
    }

    pub fn edges_at(&self, tokens: Range<usize>) -> &[Edge] {
        &self.edges[self.edge_ids(tokens)]
    }

    pub fn edge_ids(&self, tokens: Range<usize>) -> Range<usize> {
        let place = |edge: &Edge| (edge.tokens.start, edge.tokens.end);
        let first = self.edges.partition_point(|edge| place(edge) < (tokens.start, tokens.end));
        first..first + self.edges[first..].partition_point(|edge| edge.tokens == tokens)
    }

    pub fn model_words(&self, grammar: &Grammar, sentence: &Sentence) -> Vec<Word> {
        let word = |(at, token): (usize, &Token)| {
            let tags = self.edges_at(at..at + 1).iter().map(|edge| edge.reading.tags);
            let allowed = tags.filter(|&tags| tags != u64::MAX).fold(0, |all, tags| all | tags);
            // A placeholder or identifier is most like a name.
            let text = match token.shape {
                Shape::Opaque => "Xx",
                Shape::Count => "2",
                _ => &token.text,
            };
            if self.typing.shouted && allowed != 0 {
                return Word::new(&text.to_lowercase(), grammar.spelling.model_key(text), allowed);
            }
            Word::new(text, grammar.spelling.model_key(text), allowed)
        };
        sentence.tokens.iter().enumerate().map(word).collect()
    }
}

/// What the statistical models see of a sentence.
pub fn model_words(grammar: &Grammar, sentence: &Sentence) -> Vec<Word> {
    Lattice::new(grammar, sentence).model_words(grammar, sentence)
}

/// The entries with a concept that the sentence may hold, each with its tokens.
pub fn entries_in(grammar: &Grammar, sentence: &Sentence) -> Vec<(Range<usize>, u32)> {
    let (lattice, lexicon) = (Lattice::new(grammar, sentence), &grammar.lexicon);
    let present = |edge: &&Edge| {
        let entry = lexicon.entry(edge.entry);
        entry.concept != NONE && lexicon.frame(entry).iter().all(|active| lattice.has_fixed_words(edge, active.literal))
    };
    let mut entries: Vec<_> =
        lattice.edges.iter().filter(present).map(|edge| (edge.tokens.clone(), edge.entry)).collect();
    entries.dedup();
    entries
}
