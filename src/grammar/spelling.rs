//! Elision, contraction and typography: the tables, and their use in writing.
//! Reading by the same tables is in [`super::token`].

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::lexicon::untagged;
use crate::support::text::{capitalise, hash, starts_upper, suffixes};

/// In a node's text, these stand for each language's own separators.
pub const DECIMAL_POINT: char = '.';
pub const THOUSANDS: char = '_';
pub const CLOCK: char = ':';

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Spelling {
    pub contexts: Vec<Context>,
    /// The variants of each word.
    pub alternations: FxHashMap<String, Vec<Alternation>>,
    /// The words behind each variant.
    pub variants: FxHashMap<String, Vec<Alternation>>,
    /// The word under which the statistical models count each variant.
    pub classes: FxHashMap<String, String>,
    /// From two words, with a blank between them, to their contraction.
    pub joins: FxHashMap<String, String>,
    /// From a written word to the words that it stands for.
    pub expansions: FxHashMap<String, Vec<String>>,
    /// Written against the next word, and against the previous one.
    pub proclitics: FxHashSet<String>,
    pub enclitics: FxHashSet<String>,
    /// Words that only seem to end in an enclitic.
    pub unsplit: FxHashSet<String>,
    /// Written after a no-break space.
    pub spaced: FxHashSet<String>,
    /// In lower case, with their full stop.
    pub abbreviations: FxHashSet<String>,
    /// Abbreviations that never end a sentence.
    pub titles: FxHashSet<String>,
    /// Words that, with a capital, show that an abbreviation before them ended its sentence.
    pub openers: FxHashSet<String>,
    /// The opening and closing marks, and those that stand for a source's single ones.
    pub quotes: [(String, String); 2],
    /// The marks that go inside the closing mark of quoted speech.
    pub enclosed: FxHashSet<String>,
    /// Every content word of a name takes a capital, and not only its head.
    pub capitalises_names: bool,
    /// The Plural-Forms of a gettext catalog.
    pub plural_forms: String,
    pub decimal_point: String,
    /// The first is written; all are read.
    pub thousands: Vec<String>,
    /// What stands between hours and minutes. The first is written; all are read.
    pub clock: Vec<String>,
    /// Words that may be written against a number.
    pub suffixes: FxHashSet<String>,
    /// Each ordinal suffix, with the number endings that take it (`=` marks a whole number).
    pub ordinals: Vec<(String, Vec<String>)>,
}

/// A set of words, told by how they begin or end.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Context {
    pub name: String,
    /// It is the previous word that counts, by its ending.
    pub looks_back: bool,
    /// Whether words with this edge belong. The longest edge decides; `=` marks a whole word.
    pub edges: FxHashMap<String, bool>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Alternation {
    pub context: usize,
    pub other: String,
}

/// A word on its way out.
#[derive(Debug, Clone, Default)]
pub struct Word {
    pub text: String,
    /// Copied from the source, and so not to be changed.
    pub copied: bool,
    /// No blank before, or after.
    pub tight: (bool, bool),
    /// For a quotation that opens or closes here, whether its marks are single.
    pub opens_quote: Option<bool>,
    pub closes_quote: Option<bool>,
}

impl Context {
    pub fn holds(&self, previous: Option<&str>, next: Option<&str>) -> bool {
        let Some(word) = (if self.looks_back { previous } else { next }) else {
            return false;
        };
        let word = untagged(word).to_lowercase();
        let whole = self.edges.get(&format!("={word}"));
        let edge =
            |suffix: &str| self.edges.get(if self.looks_back { suffix } else { &word[..word.len() - suffix.len()] });
        let mut rests: Vec<&str> = suffixes(&word).collect();
        if !self.looks_back {
            rests.reverse();
        }
        *whole.or_else(|| rests.into_iter().find_map(edge)).unwrap_or(&false)
    }
}

/// The replacement, with the capital of the word that it replaces.
pub fn recase(replacement: &str, original: &str) -> String {
    if starts_upper(original) { capitalise(replacement) } else { replacement.to_owned() }
}

impl Spelling {
    /// The word's identity for the statistical models: case and variants do not count.
    pub fn model_key(&self, word: &str) -> u64 {
        let word = untagged(word);
        if word.starts_with(|c: char| c.is_ascii_digit()) {
            return hash(if word.len() == 4 && word.bytes().all(|b| b.is_ascii_digit()) { "0000" } else { "0" });
        }
        let key = |lower: &str| hash(self.classes.get(lower).map_or(lower, String::as_str));
        if word.chars().any(char::is_uppercase) { key(&word.to_lowercase()) } else { key(word) }
    }

    pub fn write_number(&self, number: &str) -> String {
        let thousands = self.thousands.first().map_or("", String::as_str);
        let mut written = String::new();
        for digit in number.chars() {
            match digit {
                DECIMAL_POINT => written.push_str(&self.decimal_point),
                CLOCK => written.push_str(self.clock.first().map_or(":", String::as_str)),
                THOUSANDS => written.push_str(thousands),
                _ => written.push(digit),
            }
        }
        written
    }

    pub fn write_ordinal(&self, number: &str) -> String {
        let whole = format!("={number}");
        let suffix = suffixes(&whole)
            .find_map(|ending| self.ordinals.iter().find(|(_, endings)| endings.iter().any(|known| known == ending)));
        format!("{number}{}", suffix.map_or("", |(suffix, _)| suffix))
    }

    /// Applies the spelling rules. A word that is contracted into the one before it is left empty.
    pub fn adjust(&self, words: &mut [Word]) {
        for at in (0..words.len()).rev() {
            let previous = at.checked_sub(1).map(|at| words[at].text.as_str());
            let next = words.get(at + 1).map(|word| word.text.as_str());
            let alternations = self.alternations.get(&words[at].text.to_lowercase()).filter(|_| !words[at].copied);
            let mut fitting = alternations.into_iter().flatten();
            if let Some(found) = fitting.find(|variant| self.contexts[variant.context].holds(previous, next)) {
                words[at].text = recase(&found.other, &words[at].text);
            }
        }
        for at in 1..words.len() {
            let (first, second) = (&words[at - 1], &words[at]);
            let pair = format!("{} {}", first.text.to_lowercase(), second.text);
            if let Some(joined) = self.joins.get(&pair).filter(|_| !first.copied && !second.copied) {
                let (opens, closes) = (second.opens_quote, second.closes_quote);
                (words[at - 1].text, words[at - 1].closes_quote) =
                    (recase(joined, &first.text), closes.or(first.closes_quote));
                words[at] = Word::default();
                let opening = if closes.is_some() { at - 1 } else { (at + 1).min(words.len() - 1) };
                words[opening].opens_quote = opens.or(words[opening].opens_quote);
            }
        }
    }

    /// Lets the comma that closes an insertion give way to the next mark, and says whether one did.
    pub fn merge_commas(&self, words: &mut [Word]) -> bool {
        let mut merged = false;
        for at in 1..words.len() {
            let is_comma = words[at - 1].text == "," && !words[at - 1].copied && words[at - 1].closes_quote.is_none();
            if is_comma && [",", "."].contains(&&*words[at].text) {
                words[at - 1].text.clear();
                merged = true;
            }
        }
        merged
    }

    /// The text, and the byte range of each word in it.
    pub fn write(&self, words: &[Word]) -> (String, Vec<Range<usize>>) {
        let mut text = String::new();
        let mut ranges: Vec<Range<usize>> = Vec::new();
        let mut tight = true;
        for word in words {
            if word.text.is_empty() {
                ranges.push(ranges.last().cloned().unwrap_or(0..0));
                continue;
            }
            let lower = word.text.to_lowercase();
            // A copied option may look like an enclitic.
            let is_enclitic = self.enclitics.contains(&lower) && !(word.copied && lower.contains(char::is_alphabetic));
            if self.spaced.contains(&lower)
                && !(word.tight.0 && word.tight.1)
                && text.ends_with(|c: char| !"?!".contains(c))
            {
                text.push('\u{a0}');
            } else if !(tight || word.tight.0 || is_enclitic || self.spaced.contains(&lower)) {
                text.push(' ');
            }
            if let Some(single) = word.opens_quote {
                text.push_str(&self.quotes[usize::from(single)].0);
            }
            // An abbreviation's full stop also ends the sentence.
            let merged = word.text == "." && !word.copied && text.ends_with('.');
            let start = text.len();
            text.push_str(if word.copied {
                &word.text
            } else if merged {
                ""
            } else {
                untagged(&word.text)
            });
            ranges.push(start..text.len());
            if let Some(single) = word.closes_quote {
                text.push_str(&self.quotes[usize::from(single)].1);
            }
            tight = word.tight.1 || self.proclitics.contains(&lower);
        }
        (text, ranges)
    }
}
