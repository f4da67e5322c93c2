//! Cuts a sentence into the words that the grammar deals in, undoing the spelling rules.

mod numbers;
mod words;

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
        if first.is_ascii_digit() && rest[digits(rest)..].starts_with('-') && (self.knows)(&rest[..word_length(rest)]) {
            return self.push_word(at..at + word_length(rest), normal(&rest[..word_length(rest)]));
        }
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
}
