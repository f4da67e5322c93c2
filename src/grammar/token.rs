//! Cuts a sentence into the words that the grammar deals in, undoing the spelling rules.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::opaque::{STAND_INS, opaque_length, stands_for_number};
use super::spelling::{CLOCK, DECIMAL_POINT, Spelling, THOUSANDS, recase};
use crate::dstructure::{Capitals, Quotation};
use crate::support::text::{all_upper, starts_upper, suffixes};

/// What a token looks like. A lexicon entry may stand for every token of a shape.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Shape {
    Word,
    Capitalised,
    Number,
    Year,
    /// Hours and minutes.
    Time,
    Ordinal,
    /// A placeholder, address, path, option or identifier.
    Opaque,
    /// A placeholder for a number.
    Count,
    Symbol,
    /// No token at all.
    Silent,
}

pub const SHAPES: [(&str, Shape); 10] = [
    ("unknown", Shape::Word),
    ("capitalised", Shape::Capitalised),
    ("number", Shape::Number),
    ("year", Shape::Year),
    ("time", Shape::Time),
    ("ordinal", Shape::Ordinal),
    ("opaque", Shape::Opaque),
    ("count", Shape::Count),
    ("symbol", Shape::Symbol),
    ("silent", Shape::Silent),
];

const APOSTROPHES: [char; 3] = ['\'', '’', 'ʼ'];
const HYPHENS: [char; 3] = ['-', '‐', '‑'];
const SOFT_HYPHEN: char = '\u{ad}';
/// No word is longer; a longer run of letters is kept as it is.
const LONGEST_WORD: usize = 100;
const SHORT_BRACKETS: usize = 16;

#[derive(Debug, Clone)]
pub struct Token {
    pub span: Range<usize>,
    /// The word in normal form, or a number with neutral separators.
    pub text: String,
    /// The words of which this one is a variant.
    pub underlying: Vec<String>,
    pub shape: Shape,
}

#[derive(Debug, Default)]
pub struct Sentence<'a> {
    pub text: &'a str,
    pub tokens: Vec<Token>,
    /// Quotation marks are no tokens: they often cut across phrases.
    pub quotations: Vec<Quotation>,
}

impl Sentence<'_> {
    pub fn capitals(&self) -> Capitals {
        let words = || self.tokens.iter().filter(|token| token.is_word());
        let shouted = words().all(|token| !token.text.contains(char::is_lowercase))
            && words().flat_map(|token| token.text.chars()).filter(|letter| letter.is_uppercase()).count() > 4;
        match self.tokens.iter().find(|token| token.shape != Shape::Symbol) {
            _ if shouted => Capitals::All,
            Some(first) if first.shape == Shape::Word => Capitals::None,
            _ => Capitals::Initial,
        }
    }
}

impl Token {
    pub fn is_word(&self) -> bool {
        matches!(self.shape, Shape::Word | Shape::Capitalised)
    }

    pub fn spellings(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.text).chain(&self.underlying).map(String::as_str)
    }
}

struct Scanner<'a> {
    spelling: &'a Spelling,
    knows: &'a dyn Fn(&str) -> bool,
    sentence: Sentence<'a>,
    /// The quotation marks still open, with their places.
    open: Vec<(char, usize)>,
}

/// `knows` says whether the lexicon has a word, which decides if it is cut at its hyphens.
pub fn tokenise<'a>(spelling: &Spelling, text: &'a str, knows: &dyn Fn(&str) -> bool) -> Sentence<'a> {
    let sentence = Sentence { text, ..Sentence::default() };
    let mut scanner = Scanner { spelling, knows, sentence, open: Vec::new() };
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        at += if first.is_whitespace() { first.len_utf8() } else { scanner.scan(at, first) };
    }
    scanner.find_underlying();
    let unclosed = scanner.open.iter().map(|&(mark, start)| Quotation {
        single: is_single(mark),
        span: start..text.len(),
        opens: true,
        closes: false,
        capital: false,
    });
    let Sentence { tokens, mut quotations, .. } = scanner.sentence;
    quotations.extend(unclosed);
    for quotation in &mut quotations {
        let first = tokens.iter().find(|token| token.span.start >= quotation.span.start);
        quotation.capital = first.is_some_and(|token| token.shape == Shape::Capitalised);
    }
    Sentence { text, tokens, quotations }
}

fn is_single(mark: char) -> bool {
    "'‘’`".contains(mark)
}

/// The length of the short bracketed group that the text starts with, as in `file(s)` and `printf(3)`.
fn touching_brackets(text: &str) -> usize {
    let close =
        text.starts_with('(').then(|| text.bytes().take(SHORT_BRACKETS).position(|byte| byte == b')')).flatten();
    close.filter(|&close| !text[1..close].contains([' ', '('])).map_or(0, |close| close + 1)
}

fn normal(word: &str) -> String {
    if word.is_ascii() {
        return word.to_owned();
    }
    let plain = |c| {
        if APOSTROPHES.contains(&c) {
            '\''
        } else if HYPHENS.contains(&c) {
            '-'
        } else {
            c
        }
    };
    word.nfc().filter(|&c| c != SOFT_HYPHEN).map(plain).collect()
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn shape_of_number(number: &str) -> Shape {
    if number.parse().is_ok_and(|year: u32| (1000..2200).contains(&year)) { Shape::Year } else { Shape::Number }
}

/// The length of a run of letters and digits, with the apostrophes and hyphens inside it.
fn word_length(text: &str) -> usize {
    let mut end = 0;
    for (at, letter) in text.char_indices() {
        if letter.is_alphanumeric() || is_combining_mark(letter) || letter == SOFT_HYPHEN {
            end = at + letter.len_utf8();
        } else if at > end || !(APOSTROPHES.contains(&letter) || HYPHENS.contains(&letter)) {
            break;
        }
    }
    end
}

impl Scanner<'_> {
    fn push(&mut self, span: Range<usize>, text: String, shape: Shape) -> usize {
        let length = span.len();
        self.sentence.tokens.push(Token { span, text, underlying: Vec::new(), shape });
        length
    }

    fn push_word(&mut self, span: Range<usize>, text: String) -> usize {
        let shape = if starts_upper(&text) { Shape::Capitalised } else { Shape::Word };
        self.push(span, text, shape)
    }

    /// Reads what starts at `at`, and returns its length.
    fn scan(&mut self, at: usize, first: char) -> usize {
        let text = self.sentence.text;
        let rest = &text[at..];
        let previous = text[..at].chars().next_back();
        if first.is_ascii_digit()
            && let Some(length) = self.number(at)
        {
            return length;
        }
        if first.is_alphabetic()
            && let Some(length) = self.abbreviation(at)
        {
            return length;
        }
        if let Some(length) = opaque_length(rest, previous) {
            let length = length + touching_brackets(&rest[length..]);
            let shape = if stands_for_number(&rest[..length]) { Shape::Count } else { Shape::Opaque };
            return self.push(at..at + length, rest[..length].to_owned(), shape);
        }
        if first.is_alphanumeric() {
            let length = word_length(rest);
            let apostrophe = rest[length..].chars().next().filter(|c| APOSTROPHES.contains(c));
            let elided = apostrophe.map(|c| length + c.len_utf8());
            let elided = elided.filter(|&end| self.spelling.proclitics.contains(&normal(&rest[..end]).to_lowercase()));
            return self.word(at..at + elided.unwrap_or(length));
        }
        if let length @ 1..=4 = touching_brackets(rest)
            && previous.is_some_and(char::is_alphabetic)
        {
            return self.push(at..at + length, rest[..length].to_owned(), Shape::Symbol);
        }
        if APOSTROPHES.contains(&first) && previous.is_some_and(|c| !c.is_whitespace()) {
            let end = first.len_utf8() + word_length(&rest[first.len_utf8()..]);
            if end > first.len_utf8() && self.spelling.enclitics.contains(&normal(&rest[..end])) {
                return self.push_word(at..at + end, normal(&rest[..end]));
            }
        }
        if self.quotation_mark(at, first, previous) {
            return first.len_utf8();
        }
        // Runs of one symbol stay together, and so do the parts of an emoji.
        let continues = |c: char| match first {
            '.' | '-' | '*' | '=' | '_' | '#' => c == first,
            _ => {
                first > '\u{2190}'
                    && (c > '\u{2190}' && !STAND_INS.contains(&c) && !c.is_alphanumeric() && !c.is_whitespace()
                        || c == '\u{200d}')
            }
        };
        let length = rest.char_indices().skip(1).find(|&(_, c)| !continues(c)).map_or(rest.len(), |(end, _)| end);
        let symbol = if APOSTROPHES.contains(&first) { "'" } else { &rest[..length] };
        self.push(at..at + length, symbol.to_owned(), Shape::Symbol)
    }

    fn quotation_mark(&mut self, at: usize, mark: char, previous: Option<char>) -> bool {
        let text = self.sentence.text;
        let after = &text[at + mark.len_utf8()..];
        let leads = previous.is_none_or(|c| c.is_whitespace() || "([—–'’".contains(c))
            && after.starts_with(|c: char| !c.is_whitespace());
        let closes_open = self.open.last().is_some_and(|&(open, _)| is_single(open) == is_single(mark));
        let opens = match mark {
            '«' | '“' | '„' => true,
            '»' | '”' => false,
            '"' => leads && !(closes_open && after.starts_with(|c: char| ".,;:!?)".contains(c))),
            '\'' | '‘' | '`' if leads && after.contains(['\'', '’']) => true,
            '\'' | '’' if closes_open => false,
            _ => return false,
        };
        if opens {
            self.open.push((mark, at));
            return true;
        }
        let start = self.open.pop().map(|(_, start)| start);
        let span = start.unwrap_or(0)..at + mark.len_utf8();
        let encloses = self.sentence.tokens.last().is_some_and(|token| token.span.start >= span.start);
        if encloses {
            self.sentence.quotations.push(Quotation {
                span,
                opens: start.is_some(),
                closes: true,
                capital: false,
                single: is_single(mark),
            });
        } else {
            self.push(span.clone(), text[span].to_owned(), Shape::Opaque);
        }
        true
    }

    fn number(&mut self, at: usize) -> Option<usize> {
        let rest = &self.sentence.text[at..];
        let mut length = digits(rest);
        let mut number = rest[..length].to_owned();
        let groups = length <= 3;
        let continued = |length: usize, separator: &str| {
            let after = rest[length..].strip_prefix(separator).filter(|_| !separator.is_empty())?;
            Some(&after[..digits(after)])
                .filter(|group| !group.is_empty())
                .map(|group| (group, separator.len() + group.len()))
        };
        while let Some((group, more)) = self
            .spelling
            .thousands
            .iter()
            .find_map(|mark| continued(length, mark).filter(|(group, _)| groups && group.len() == 3))
        {
            number = format!("{number}{THOUSANDS}{group}");
            length += more;
        }
        if let Some((fraction, more)) = continued(length, &self.spelling.decimal_point) {
            number = format!("{number}{DECIMAL_POINT}{fraction}");
            length += more;
        }
        let is_hour = length <= 2 && number.parse().is_ok_and(|hour: u8| hour <= 24);
        let is_minutes = |(digits, _): &(&str, usize)| is_hour && digits.len() == 2 && *digits < "60";
        let time = self.spelling.clock.iter().find_map(|mark| continued(length, mark).filter(is_minutes));
        if let Some((minutes, more)) = time {
            number = format!("{number}{CLOCK}{minutes}");
            length += more;
        }
        let after = &rest[length..];
        let suffix = &after[..after.find(|c: char| !c.is_alphanumeric()).unwrap_or(after.len())];
        if self.spelling.ordinals.iter().any(|(known, _)| known == suffix) {
            return Some(self.push(at..at + length + suffix.len(), number, Shape::Ordinal));
        }
        let mut following = after.chars();
        let runs_on = following.next().is_some_and(|c| ".,:/_-@".contains(c))
            && following.next().is_some_and(|c| c.is_ascii_digit());
        if runs_on || !suffix.is_empty() && !self.spelling.suffixes.contains(suffix) || after.starts_with(['_', '@']) {
            return None;
        }
        let shape = if time.is_some() { Shape::Time } else { shape_of_number(&number) };
        Some(self.push(at..at + length, number, shape))
    }

    /// A listed abbreviation, or an initial, takes its full stop with it.
    fn abbreviation(&mut self, at: usize) -> Option<usize> {
        let rest = &self.sentence.text[at..];
        let run = &rest[..rest.find(|c: char| !c.is_alphabetic() && c != '.').unwrap_or(rest.len())];
        let word = run.strip_suffix('.').filter(|word| !word.ends_with('.'))?;
        let last = rest[run.len()..].trim().is_empty();
        let initials = word.split('.').all(|part| part.chars().count() == 1 && starts_upper(part))
            && (word.contains('.') || !last);
        if !initials && !self.spelling.abbreviations.contains(&run.to_lowercase()) {
            return None;
        }
        self.push_word(at..at + run.len(), normal(run));
        if last && self.sentence.tokens.len() > 3 {
            self.push(at + word.len()..at + run.len(), ".".to_owned(), Shape::Symbol);
        }
        Some(run.len())
    }

    fn word(&mut self, span: Range<usize>) -> usize {
        let raw = &self.sentence.text[span.clone()];
        if raw.len() > LONGEST_WORD {
            return self.push(span, raw.to_owned(), Shape::Opaque);
        }
        let word = normal(raw);
        // A capital inside a sentence marks a name, whose contraction is part of it.
        let named = starts_upper(&word)
            && !all_upper(&word)
            && !word.contains('\'')
            && self.sentence.tokens.last().is_some_and(Token::is_word);
        if let Some(words) = self.spelling.expansions.get(&word.to_lowercase()).filter(|_| !named) {
            for (position, part) in words.iter().enumerate() {
                let cased = match position {
                    _ if all_upper(&word) => part.to_uppercase(),
                    0 => recase(part, &word),
                    _ => part.clone(),
                };
                self.push_word(span.clone(), cased);
            }
            return span.len();
        }
        if !word.contains(['\'', '-']) {
            if word.contains(|c: char| c.is_ascii_digit()) && !(self.knows)(&word) {
                return self.push(span, raw.to_owned(), Shape::Opaque);
            }
            return self.push_word(span, word);
        }
        let cuts = || suffixes(raw).skip(1).filter(|rest| !rest.is_empty()).map(|rest| raw.len() - rest.len());
        let listed = |set: &rustc_hash::FxHashSet<String>, part: &str| {
            part.chars().count() > 1 && set.contains(&normal(part).to_lowercase())
        };
        if word.contains('\'') && word.matches('-').count() > 1 && (self.knows)(&word) {
            self.push_word(span.clone(), word);
        } else if let Some(cut) = cuts().find(|&cut| listed(&self.spelling.proclitics, &raw[..cut])) {
            self.push_word(span.start..span.start + cut, normal(&raw[..cut]));
            self.word(span.start + cut..span.end);
        } else if let Some(cut) = cuts()
            .find(|&cut| listed(&self.spelling.enclitics, &raw[cut..]))
            .filter(|_| !self.spelling.unsplit.contains(&word.to_lowercase()))
        {
            self.word(span.start..span.start + cut);
            let enclitic = normal(&raw[cut..]).to_lowercase();
            for part in self.spelling.expansions.get(&enclitic).cloned().unwrap_or_else(|| vec![enclitic]) {
                self.push_word(span.start + cut..span.end, part);
            }
        } else if (self.knows)(&word) || !self.compound(span.clone()) {
            self.push_word(span.clone(), word);
        }
        span.len()
    }

    /// Cuts a hyphenated word that is no name into its parts, if they can be translated.
    fn compound(&mut self, span: Range<usize>) -> bool {
        let raw = &self.sentence.text[span.clone()];
        let parts: Vec<&str> = raw.split(HYPHENS).collect();
        let is_number = |part: &str| {
            let (suffix, spelling) = (&part[digits(part)..], self.spelling);
            let is_known = spelling.suffixes.contains(suffix) || spelling.ordinals.iter().any(|own| own.0 == suffix);
            suffix.is_empty() || digits(part) > 0 && is_known
        };
        let usable = |part: &&str| is_number(part) || starts_upper(part) || (self.knows)(&normal(part));
        let has_word = parts.iter().any(|part| part.starts_with(char::is_lowercase) && part.len() > 1);
        if parts.len() < 2 || !has_word || !parts.iter().all(usable) {
            return false;
        }
        let mut at = span.start;
        for part in parts {
            let (number, suffix) = part.split_at(digits(part));
            if !number.is_empty() && self.spelling.ordinals.iter().any(|known| known.0 == suffix) {
                self.push(at..at + part.len(), number.to_owned(), Shape::Ordinal);
            } else if !number.is_empty() && (suffix.is_empty() || self.spelling.suffixes.contains(suffix)) {
                self.push(at..at + number.len(), number.to_owned(), shape_of_number(number));
                if !suffix.is_empty() {
                    self.word(at + number.len()..at + part.len());
                }
            } else {
                self.word(at..at + part.len());
            }
            at += part.len();
            if let Some(hyphen) = self.sentence.text[at..span.end].chars().next() {
                at += self.push(at..at + hyphen.len_utf8(), "-".to_owned(), Shape::Symbol);
            }
        }
        true
    }

    fn find_underlying(&mut self) {
        let tokens = &mut self.sentence.tokens;
        for at in 0..tokens.len() {
            let Some(words) = self.spelling.variants.get(&tokens[at].text.to_lowercase()) else {
                continue;
            };
            let previous = at.checked_sub(1).map(|at| tokens[at].text.as_str());
            let next = tokens.get(at + 1).map(|token| token.text.as_str());
            let text = &tokens[at].text;
            // A variant that is also a word in its own right needs its context to count as one.
            let only_variant = text.contains(['\'', '-']) || !(self.knows)(text);
            let fitting =
                words.iter().filter(|word| only_variant || self.spelling.contexts[word.context].holds(previous, next));
            let mut underlying: Vec<String> = fitting.map(|word| recase(&word.other, text)).collect();
            underlying.dedup();
            tokens[at].underlying = underlying;
        }
    }
}
