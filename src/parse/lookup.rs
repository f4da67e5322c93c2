//! Finds the entries and fixed words that each run of tokens may be, however it was typed.

use std::ops::Range;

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

const UNEXPECTED_CAPITAL: f32 = 0.5;
const UNEXPECTED_CAPITALS: f32 = 2.5;
const MISSING_CAPITAL: f32 = 2.0;
const MISSING_ACCENT: f32 = 1.5;
/// A match this poor counts only for a token that has no better one.
const LAST_RESORT: f32 = 4.0;
/// What it costs to take a known word for a name: a common word, or one that opens the sentence.
const NAME_FOR_WORD: f32 = 0.5;
const NAME_FOR_FIRST_WORD: f32 = 4.5;

const NAME_BESIDE_NAME: f32 = 1.5;
/// In a field, a capital says less; and a command in quotation marks, up to this many tokens, is copied.
const NAME_IN_FIELD: f32 = 4.0;
const QUOTED_COMMAND: usize = 5;
/// What a word gains for having a sense in the sentence's field.
const FIELD_BONUS: f32 = 1.5;
/// The most that a word's class is doubted for being seldom translated as such.
const CLASS_CAP: f32 = 3.0;

/// A name is often a word of these classes too.
const NAME_LIKE: u64 = 1 << tags::ADJ | 1 << tags::NOUN | 1 << tags::PROPN | 1 << tags::FIN;
/// How many tokens may stand between a word and its fixed words, less one.
const FIXED_WORDS_REACH: usize = 6;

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
    /// In order of their first and last token.
    pub edges: Vec<Edge>,
    pub fixed: Vec<Fixed>,
    pub silent: Vec<Edge>,
    pub field: Option<u8>,
    typing: Typing,
    /// The tokens of the user's terms.
    terms: Vec<Range<usize>>,
}

/// How the sentence as a whole was typed.
#[derive(Default, Clone, Copy)]
struct Typing {
    /// In capitals, or with a capital on nearly every word.
    shouted: bool,
    uncapitalised: bool,
    /// Accents were not to be had, or not cared for.
    unaccented: bool,
}

impl Typing {
    fn of(sentence: &Sentence) -> Self {
        let long = || sentence.tokens.iter().filter(|token| token.is_word() && token.text.chars().count() > 3);
        let capitals = sentence.capitals() == Capitals::All;
        // A label may be followed by a remark that is no title.
        let label = || {
            sentence
                .tokens
                .iter()
                .take_while(|token| !":(".contains(&token.text))
                .filter(|token| token.is_word() && token.text.len() > 3)
        };
        let is_title =
            |words: Vec<&Token>| words.len() > 1 && words.iter().all(|token| token.shape == Shape::Capitalised);
        let unpunctuated = sentence.tokens.last().is_some_and(|last| last.text != ".");
        let shouted = capitals || is_title(long().collect()) || unpunctuated && is_title(label().collect());
        let uncapitalised = !sentence.text.contains(char::is_uppercase);
        Self { shouted, uncapitalised, unaccented: sentence.text.is_ascii() && (capitals || uncapitalised) }
    }

    /// What it costs to read the typed word as the dictionary's.
    fn compare(self, listed: &str, typed: &str, opening: bool) -> Option<(f32, Capitals)> {
        if listed == typed {
            return Some((0.0, Capitals::None));
        }
        let lower = |word: &str| word.to_lowercase().replace('œ', "oe");
        let (listed_lower, typed_lower) = (lower(listed), lower(typed));
        let accents = if listed_lower == typed_lower {
            0.0
        } else if fold(listed) != fold(typed) {
            return None;
        } else if self.unaccented || starts_upper(typed) && listed_lower.chars().skip(1).eq(typed_lower.chars().skip(1))
        {
            MISSING_ACCENT
        } else {
            LAST_RESORT
        };
        let (case, capitals) = match (starts_upper(listed), starts_upper(typed)) {
            (true, false) if self.uncapitalised && !all_upper(listed) => (MISSING_CAPITAL, Capitals::None),
            (true, false) => (LAST_RESORT, Capitals::None),
            (true, true) if all_upper(listed) && !all_upper(typed) => (LAST_RESORT, Capitals::None),
            (_, true) if self.shouted => (0.0, Capitals::None),
            (_, true) if all_upper(typed) => (UNEXPECTED_CAPITALS, Capitals::All),
            (false, true) if !opening => (UNEXPECTED_CAPITAL, Capitals::Initial),
            _ => (0.0, Capitals::None),
        };
        Some((accents + case, capitals))
    }

    fn compare_all(self, form: &str, tokens: &[Token], opening: bool) -> Option<(f32, Capitals)> {
        let mut words = form.split(' ');
        let (mut cost, mut capitals) = (0.0, Capitals::None);
        for (position, token) in tokens.iter().enumerate() {
            let listed = untagged(words.next()?);
            let matches = token.spellings().filter_map(|typed| self.compare(listed, typed, opening && position == 0));
            let found = matches.min_by(|one, other| one.0.total_cmp(&other.0))?;
            cost = found.0.max(cost);
            if position == 0 {
                capitals = found.1;
            }
        }
        words.next().is_none().then_some((cost, capitals))
    }
}

/// Whether a capital is to be expected on this token.
fn is_opening(sentence: &Sentence, at: usize) -> bool {
    let Some(previous) = at.checked_sub(1).map(|at| &sentence.tokens[at]) else {
        return true;
    };
    let quoted = sentence
        .quotations
        .iter()
        .any(|quotation| (previous.span.end..sentence.tokens[at].span.start).contains(&quotation.span.start));
    previous.shape == Shape::Symbol && (at == 1 || ":.!?(—–".contains(&previous.text)) || quoted
}

impl Lattice {
    pub fn new(grammar: &Grammar, sentence: &Sentence) -> Self {
        let mut lattice = Self { typing: Typing::of(sentence), ..Self::default() };
        let (lexicon, tokens) = (&grammar.lexicon, &sentence.tokens);
        let mut key = String::new();
        for start in 0..tokens.len() {
            key.clear();
            let opening = is_opening(sentence, start);
            for end in start + 1..=tokens.len() {
                let (stem, mut keys) = (key.len(), Vec::new());
                // Only the last word can be changed by what follows it.
                for spelling in tokens[end - 1].underlying.iter().chain([&tokens[end - 1].text]) {
                    key.truncate(stem);
                    fold_into(spelling, &mut key);
                    keys.push((hash(&key), key.bytes().last().unwrap_or(0)));
                }
                let goes_on = lexicon.beginnings.get(hash(&key)).next().is_some();
                key.push(' ');
                keys.dedup();
                let (first_edge, first_fixed) = (lattice.edges.len(), lattice.fixed.len());
                for key in keys {
                    lattice.look_up(lexicon, key, tokens, start..end, opening);
                }
                if lattice.fixed.len() > first_fixed
                    || lattice.edges[first_edge..].iter().any(|edge| edge.cost < LAST_RESORT)
                {
                    let found = lattice.edges.split_off(first_edge);
                    lattice.edges.extend(found.into_iter().filter(|edge| edge.cost < LAST_RESORT));
                }
                if !goes_on {
                    break;
                }
            }
        }
        lattice
    }

    fn look_up(&mut self, lexicon: &Lexicon, (key, last): (u64, u8), all: &[Token], span: Range<usize>, opening: bool) {
        let tokens = &all[span.clone()];
        // A mark inside a word is only itself: a hyphen there is no dash.
        let is_inner = |around: &[Token]| {
            around.len() == 3
                && around[1].shape == Shape::Symbol
                && around.windows(2).all(|two| two[0].span.end == two[1].span.start)
        };
        let inner = all.get(span.start.wrapping_sub(1)..span.end + 1).is_some_and(is_inner);
        for literal in
            lexicon.literals_by_form.get(key).filter(|&own| !inner || !lexicon.literals.get(own).contains('~'))
        {
            let found = self.typing.compare_all(lexicon.literals.get(literal), tokens, true);
            if found.is_some_and(|(cost, _)| cost < LAST_RESORT) {
                self.fixed.push(Fixed { tokens: span.clone(), literal });
            }
        }
        let (mut form, mut folded) = (String::new(), String::new());
        for lexeme in lexicon.lexemes_by_form.get(key) {
            let mut parts = Vec::new();
            for part in (0..lexicon.part_count(lexeme)).filter(|&part| lexicon.may_end_in(lexeme, part, last)) {
                for variant in 0.. {
                    if !lexicon.inflect(lexeme, part, variant, &mut form) {
                        break;
                    }
                    if crate::grammar::lexicon::form_key(&form, &mut folded) == key {
                        parts.extend(self.typing.compare_all(&form, tokens, opening).map(|found| (part, found)));
                    }
                }
            }
            // A word's senses mostly share their readings.
            let mut latest = (NONE, 0..0);
            for entry in lexicon.entries_of(lexeme) {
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

    /// Whether the fixed words that an edge asks for, if any, come soon after it.
    pub fn has_fixed_words(&self, edge: &Edge, literal: u32) -> bool {
        let near = edge.tokens.end..edge.tokens.end + FIXED_WORDS_REACH;
        literal == NONE || self.fixed.iter().any(|fixed| fixed.literal == literal && near.contains(&fixed.tokens.start))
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

    /// Puts the sentence in a field, or in none, and drops the readings that belong to others.
    pub fn enter(&mut self, field: Option<u8>, parser: Parser) {
        let foreign = parser.vocabulary.field_set() & !field.map_or(0, |field| 1 << field);
        self.edges.retain(|edge| edge.reading.semantics.preferences & foreign == 0);
        self.field = field;
    }

    /// Adds to each edge what the field and the parallel text say of it.
    pub fn weigh(&mut self, parser: Parser, sentence: &Sentence) {
        let (lexicon, weights) = (&parser.grammar.lexicon, parser.weights);
        for rivals in self.edges.chunk_by_mut(|one, other| one.tokens == other.tokens) {
            let spelling = parser.grammar.spelling.model_key(&sentence.tokens[rivals[0].tokens.start].text);
            let doubt = |edge: &Edge| {
                parser.models.choices.weight(doubt_feature(sighting_key(lexicon.entry(edge.entry), spelling)))
            };
            let is_multiword = |edge: &Edge| {
                edge.tokens.len() > 1
                    || lexicon.frame(lexicon.entry(edge.entry)).last().is_some_and(|active| active.literal != NONE)
            };
            let is_plain = |edge: &Edge| {
                !is_multiword(edge) && lexicon.entry(edge.entry).concept != NONE && lexicon.is_content_word(edge.entry)
            };
            let entries = rivals.chunk_by(|one, other| one.entry == other.entry).map(|own| &own[0]);
            let least = entries.filter(|edge| is_plain(edge)).map(doubt).fold(f32::INFINITY, f32::min);
            for edge in rivals {
                let listed = lexicon.entry(edge.entry).binding
                    || parser.vocabulary.in_field(lexicon.entry(edge.entry).concept, self.field).is_some();
                let doubt = if listed { 0.0 } else { doubt(edge) };
                edge.bias = if is_multiword(edge) {
                    weights.doubt * doubt - weights.multiword
                } else {
                    weights.class * if is_plain(edge) { (doubt - least).clamp(0.0, CLASS_CAP) } else { 0.0 }
                };
                // Counting against the others keeps a listed phrase from losing to its listed words.
                if self.field.is_some()
                    && !listed
                    && lexicon.entry(edge.entry).concept != NONE
                    && lexicon.is_content_word(edge.entry)
                {
                    edge.bias += FIELD_BONUS;
                }
                if listed && edge.capitals != Capitals::None && edge.cost < LAST_RESORT {
                    edge.cost = 0.0;
                }
                // Labels are capitalised by their language's habit, which does not carry over.
                if self.field.is_some() && edge.capitals == Capitals::Initial {
                    edge.capitals = Capitals::None;
                }
            }
        }
    }

    /// Drops what would keep a user's term from being used: rivals of its class, and phrases that cut into it.
    pub fn heed_terms(&mut self, lexicon: &Lexicon) {
        let terms: Vec<Edge> = self
            .edges
            .iter()
            .filter(|edge| lexicon.entry(edge.entry).binding && edge.cost < LAST_RESORT)
            .cloned()
            .collect();
        let fixed = std::mem::take(&mut self.fixed);
        self.edges.retain(|edge| {
            let entry = lexicon.entry(edge.entry);
            let swallowed = |term: &Edge| {
                fixed.iter().any(|fixed| {
                    fixed.tokens.contains(&term.tokens.start)
                        && lexicon.frame(entry).iter().any(|active| active.literal == fixed.literal)
                })
            };
            let rivals = |term: &Edge| {
                let (own, same) = (lexicon.entry(term.entry), edge.tokens == term.tokens);
                let overlaps = edge.tokens.start < term.tokens.end && term.tokens.start < edge.tokens.end;
                let within = term.tokens.start <= edge.tokens.start && edge.tokens.end <= term.tokens.end;
                let alike = edge.reading.tags & term.reading.tags != 0 && lexicon.frame(entry).len() < 2;
                let inside_longer = own.binding && within && !same;
                if entry.binding {
                    inside_longer
                } else {
                    overlaps && (!same || alike || term.tokens.len() > 1) || swallowed(term)
                }
            };
            !terms.iter().any(rivals)
        });
        self.fixed = fixed;
        self.terms = terms.into_iter().map(|term| term.tokens).collect();
    }

    /// Drops the readings whose cue is not there, unless a word has no other.
    pub fn heed_cues(&mut self, grammar: &Grammar) {
        let places = |cue: &Cue| {
            self.fixed
                .iter()
                .filter(|fixed| cue.literals.contains(&fixed.literal))
                .map(|fixed| fixed.tokens.start)
                .collect()
        };
        let places: Vec<Vec<usize>> = grammar.cues.iter().map(places).collect();
        let cued = |edge: &Edge| {
            let (atom, at) = (&grammar.lexicon.atoms[edge.reading.atom as usize], edge.tokens.start);
            grammar.cues.iter().zip(&places).all(|(cue, places)| {
                let needed = cue.features.iter().all(|&(feature, values)| atom.0[feature as usize] & !values == 0);
                !needed
                    || places.iter().any(|&place| place != at && at <= place + cue.reach.0 && place <= at + cue.reach.1)
            })
        };
        let mut kept = Vec::with_capacity(self.edges.len());
        for rivals in self.edges.chunk_by(|one, other| one.tokens == other.tokens) {
            let known = kept.len();
            kept.extend(rivals.iter().filter(|edge| cued(edge)).cloned());
            if kept.len() == known {
                kept.extend_from_slice(rivals);
            }
        }
        self.edges = kept;
    }

    /// Adds the entries that stand for names, numbers, unknown words and silence.
    pub fn add_open_words(&mut self, parser: Parser, sentence: &Sentence) {
        let (grammar, lexicon) = (parser.grammar, &parser.grammar.lexicon);
        let open = |shape: Shape, tokens: Range<usize>, cost: f32| {
            let readings = lexicon
                .open_entries(shape)
                .flat_map(|entry| lexicon.readings(lexicon.entry(entry)).iter().map(move |&reading| (entry, reading)));
            readings.map(move |(entry, reading)| Edge {
                tokens: tokens.clone(),
                entry,
                reading,
                cost,
                bias: 0.0,
                capitals: Capitals::None,
            })
        };
        let mut added = Vec::new();
        for (at, token) in
            sentence.tokens.iter().enumerate().filter(|(at, _)| !self.terms.iter().any(|term| term.contains(at)))
        {
            let edges = self.edges_at(at..at + 1);
            let known = !edges.is_empty()
                || self.fixed.iter().any(|fixed| fixed.tokens == (at..at + 1) && token.text.len() < 5);
            let expected = self.typing.shouted || is_opening(sentence, at);
            let translated = || parser.models.choices.weight(name_feature(grammar.spelling.model_key(&token.text)));
            let listed =
                |edge: &Edge| parser.vocabulary.in_field(lexicon.entry(edge.entry).concept, self.field).is_some();
            let may_be_name =
                |edge: &Edge| edge.reading.tags & NAME_LIKE != 0 && lexicon.entry(edge.entry).cost.parse.is_finite();
            let cost = match token.shape {
                Shape::Word if known && edges.iter().all(|edge| edge.cost >= LAST_RESORT) && !edges.is_empty() => {
                    LAST_RESORT + 1.0
                }
                Shape::Word if known => continue,
                Shape::Capitalised if known && expected && !edges.iter().any(may_be_name) => {
                    continue;
                }
                Shape::Capitalised if edges.iter().any(listed) && !expected => NAME_IN_FIELD,
                Shape::Capitalised if known && expected => NAME_FOR_FIRST_WORD + translated().min(0.0),
                Shape::Capitalised
                    if edges.iter().any(|edge| lexicon.entry(edge.entry).concept == NONE || edge.cost == 0.0) =>
                {
                    NAME_FOR_FIRST_WORD
                }
                Shape::Capitalised if known => (NAME_FOR_WORD + translated()).max(-0.5),
                _ => 0.0,
            };
            let is_name = |at: usize| {
                let only_name = |edge: &Edge| {
                    edge.reading.tags >> tags::PROPN & 1 == 1 && edge.capitals == Capitals::None && edge.cost == 0.0
                };
                sentence.tokens.get(at).is_some_and(|own| own.shape == Shape::Capitalised)
                    && (self.edges_at(at..at + 1).is_empty()
                        || !is_opening(sentence, at) && self.edges_at(at..at + 1).iter().all(only_name))
            };
            let beside_name =
                !self.typing.shouted && self.field.is_none() && (is_name(at.wrapping_sub(1)) || is_name(at + 1));
            let cost = if beside_name && token.shape == Shape::Capitalised && cost > 0.0 {
                cost - NAME_BESIDE_NAME
            } else {
                cost
            };
            added.extend(open(token.shape, at..at + 1, cost));
            match token.shape {
                Shape::Year => added.extend(open(Shape::Number, at..at + 1, 1.0)),
                Shape::Capitalised if !known && expected => added.extend(open(Shape::Word, at..at + 1, 1.5)),
                _ => {}
            }
        }
        for quotation in sentence.quotations.iter().filter(|_| self.field.is_some()) {
            let place = |offset: usize| sentence.tokens.partition_point(|token| token.span.start < offset);
            let quoted = place(quotation.span.start)..place(quotation.span.end);
            let is_command = quotation.opens
                && quotation.closes
                && (1..=QUOTED_COMMAND).contains(&quoted.len())
                && !self.terms.iter().any(|term| term.start < quoted.end && quoted.start < term.end)
                && sentence.tokens[quoted.start].shape == Shape::Word;
            added.extend(
                open(Shape::Opaque, quoted, 0.0)
                    .filter(|_| is_command)
                    .map(|edge| Edge { bias: -parser.weights.multiword, ..edge }),
            );
        }
        self.edges.append(&mut added);
        self.edges.sort_by_key(|edge| (edge.tokens.start, edge.tokens.end));
        self.silent = open(Shape::Silent, 0..0, 0.0).collect();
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
