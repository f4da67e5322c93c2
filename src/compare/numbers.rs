//! The numbers that differ, whether they are written in digits or in words.

use std::cmp::Reverse;
use std::ops::Range;

use super::findings::{Finding, Kind, Pair};
use super::literals::{Found, cancel};
use super::reading::Reading;
use crate::grammar::opaque::placeholders;
use crate::grammar::token::Shape;
use crate::transfer::signs::Sign;

/// Room for a conjunction between two parts of a number.
const LONGEST_JOINT: usize = 5;
/// Room for an ordinal's ending.
const LONGEST_ENDING: usize = 4;

/// The value of a Roman numeral below fifty.
fn roman(word: &str) -> Option<i32> {
    let letters = word.trim_end_matches(char::is_lowercase);
    let values: Vec<i32> =
        letters.chars().map(|letter| Some([1, 5, 10]["IVX".find(letter)?])).collect::<Option<_>>()?;
    let signed = |at: usize| if values.get(at + 1) > Some(&values[at]) { -values[at] } else { values[at] };
    (!values.is_empty() && word.len() - letters.len() <= LONGEST_ENDING).then(|| (0..values.len()).map(signed).sum())
}

/// The digits of all these numbers, however they are cut into groups.
fn digits(found: &Found) -> String {
    let groups = found.iter().flat_map(|number| number.0.split(|c: char| !c.is_ascii_digit()));
    groups.map(|group| group.trim_start_matches('0')).collect()
}

impl Pair<'_> {
    /// The numbers in digits, without their separators.
    fn figures(&self, side: usize) -> Found {
        let (reading, taken) = (self.sides[side], placeholders(self.sides[side].text));
        let mut found = Found::new();
        for token in &reading.words.tokens {
            let written = &reading.text[token.span.clone()];
            if matches!(token.shape, Shape::Number | Shape::Year | Shape::Ordinal) {
                found.push((token.text.replace('_', ""), token.span.clone()));
                continue;
            }
            for digits in written.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()) {
                let start = token.span.start + (digits.as_ptr() as usize - written.as_ptr() as usize);
                if !taken.iter().any(|range| range.contains(&start)) {
                    found.push((digits.to_owned(), start..start + digits.len()));
                }
            }
        }
        found
    }

    /// The words that may be numbers, however they were parsed. Those that follow each other make one number.
    fn spelt(&self, side: usize) -> Found {
        let (reading, transfer) = (self.sides[side], &self.engine.0.transfer);
        let value = |&concept: &u32| {
            let name = transfer.vocabulary.concept_name(concept);
            transfer.signs.values.iter().find(|known| known.0 == name)?.1.parse::<u64>().ok()
        };
        let mentions = reading.words.mentions.iter();
        let mut words: Vec<(u64, Range<usize>)> =
            mentions.filter_map(|word| Some((word.concepts.iter().find_map(value)?, word.span.clone()))).collect();
        words.sort_by_key(|word| (word.1.start, Reverse(word.1.end)));
        words.dedup_by(|later, kept| later.1.start < kept.1.end);
        words.dedup_by(|(next, later), (sum, kept)| {
            let (joint, below) = (later.start - kept.end, *sum % next.saturating_mul(10).max(1));
            *sum = match *next {
                100.. if joint <= 1 && (1..*next).contains(&below) => *sum - below + below.saturating_mul(*next),
                _ if *sum >= 100 && *sum > *next && *sum % 100 == 0 && joint <= LONGEST_JOINT => *sum + *next,
                _ => return false,
            };
            kept.end = later.end;
            true
        });
        words.into_iter().map(|(value, span)| (value.to_string(), span)).collect()
    }

    /// Whether the analysis took the word for a numeral, and not for an article or an adjective spelt like one.
    fn is_numeral(&self, side: usize, span: &Range<usize>) -> bool {
        let values = &self.engine.0.transfer.signs.values;
        let mut within = self.sides[side].items.iter().filter(|item| span.contains(&item.span.start));
        within.any(|item| values.iter().any(|known| item.node.concept == known.0))
    }

    pub(super) fn numbers(&self) -> Vec<Finding> {
        let tells_time = (0..2).any(|side| self.showing(side, Sign::Clock).next().is_some());
        let equal = |one: &str, other: &str| one.trim_start_matches('0') == other.trim_start_matches('0');
        let akin = |one: &str, other: &str| {
            let Some((one, other)) = one.parse::<u32>().ok().zip(other.parse::<u32>().ok()) else { return false };
            let (low, high) = (one.min(other), one.max(other));
            let is_decade = (1900..2000).contains(&high) && low == high % 100 && low % 10 == 0;
            low == high || is_decade || tells_time && high <= 24 && high - low == 12
        };
        let mut left = [0, 1].map(|side| self.figures(side));
        cancel(&mut left, equal);
        // One side may write a number by the other language's conventions, which cuts it differently.
        let written = |side: usize| left[side].iter().map(move |number| &self.sides[side].text[number.1.clone()]);
        if written(0).eq(written(1)) || left[0].len() != left[1].len() && digits(&left[0]) == digits(&left[1]) {
            left = Default::default();
        }
        cancel(&mut left, akin);
        left.iter_mut().for_each(|found| found.retain(|number| !tells_time || number.0 != "00"));
        let mut words = [0, 1].map(|side| self.spelt(side));
        cancel(&mut words, akin);
        for side in 0..2 {
            let Reading { text, words: theirs, .. } = self.sides[1 - side];
            let mut both = [std::mem::take(&mut left[side]), std::mem::take(&mut words[1 - side])];
            cancel(&mut both, akin);
            words[1 - side] = std::mem::take(&mut both[1]);
            let romans = theirs.tokens.iter().filter_map(|token| Some((roman(&text[token.span.clone()])?, token)));
            both[1] = romans.filter(|own| own.0 > 1).map(|own| (own.0.to_string(), own.1.span.clone())).collect();
            cancel(&mut both, equal);
            left[side] = std::mem::take(&mut both[0]);
        }
        for (side, words) in words.iter_mut().enumerate() {
            let is_doubtful = |word: &(String, Range<usize>)| !self.is_numeral(side, &word.1);
            let any_sure = !words.iter().all(is_doubtful);
            words.retain(|word| !is_doubtful(word) || !any_sure && word.0 != "1");
        }
        // A word is a finding only against another number, since languages differ in what they count.
        if (0..2).all(|side| left[side].len() + words[side].len() == 1) {
            left.iter_mut().zip(words).for_each(|(left, words)| left.extend(words));
        }
        self.report(Kind::Number, &left)
    }
}
