//! The findings that need no parse: placeholders, numbers, the user's terms, and text left untranslated.

use std::ops::Range;

use super::findings::{Finding, Kind, NAMES, Pair};
use super::reading::{Item, Reading};
use crate::grammar::opaque::{is_positional, placeholders};
use crate::grammar::token::{Shape, Token};
use crate::transfer::signs::Sign;

/// This many of the source's own words in a row are text left untranslated.
const COPIED_WORDS: usize = 4;

type Found = Vec<(String, Range<usize>)>;

/// Takes out what the two lists have in common.
fn cancel([own, other]: &mut [Found; 2], same: impl Fn(&str, &str) -> bool) {
    own.retain(|item| other.iter().position(|rival| same(&item.0, &rival.0)).map(|at| other.remove(at)).is_none());
}

/// `%2$s` is `%s` in another place.
fn unnumbered(placeholder: &str) -> String {
    let numbered = placeholder.strip_prefix('%').and_then(|rest| rest.split_once('$'));
    numbered
        .filter(|(number, _)| number.parse::<u8>().is_ok())
        .map_or(placeholder.to_owned(), |(_, rest)| format!("%{rest}"))
}

impl Pair<'_> {
    /// What is left on both sides was changed; what is left on one was dropped or added.
    fn report(&self, kind: Kind, [own, other]: &[Found; 2]) -> Vec<Finding> {
        let finding = |at: usize| {
            let ranges = [own, other].map(|found| found.get(at).map(|found| &found.1));
            let message = match [0, 1].map(|side| ranges[side].map(|range| self.sides[side].quote(range))) {
                [Some(own), Some(other)] => format!("{} has {own}, {} has {other}", NAMES[0], NAMES[1]),
                [Some(own), None] => format!("{own} is missing from {}", NAMES[1]),
                [_, other] => format!("{} is not in {}", other.unwrap_or_default(), NAMES[0]),
            };
            Finding::new(kind, message, 0, ranges[0], ranges[1])
        };
        (0..own.len().max(other.len())).map(finding).collect()
    }

    pub(super) fn placeholders(&self) -> Vec<Finding> {
        let found = self.sides.map(|side| {
            placeholders(side.text)
                .into_iter()
                .map(|range| (side.text[range.clone()].to_owned(), range))
                .collect::<Found>()
        });
        let mut left = found.clone();
        cancel(&mut left, |one, other| unnumbered(one) == unnumbered(other));
        let [own, other] = found.each_ref().map(|found| found.iter().filter(|item| is_positional(&item.0)));
        match own.zip(other).find(|(own, other)| own.0 != other.0) {
            Some((own, other)) if left.iter().all(Vec::is_empty) => {
                let message = format!("{} stands where {} is filled in", other.0, own.0);
                vec![Finding::new(Kind::Placeholder, message, 0, Some(&own.1), Some(&other.1))]
            }
            _ => self.report(Kind::Placeholder, &left),
        }
    }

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

    pub(super) fn numbers(&self) -> Vec<Finding> {
        let transfer = &self.engine.0.transfer;
        let spelt = self.sides.map(|side| {
            let value = |item: &Item| {
                let known = transfer.signs.values.iter().find(|known| item.node.concept == known.0)?;
                Some((known.1.clone(), item.span.clone()))
            };
            side.items.iter().filter_map(value).collect::<Found>()
        });
        let mut left = [0, 1].map(|side| self.figures(side));
        let digits = |found: &Found| {
            found.iter().flat_map(|item| item.0.chars()).filter(char::is_ascii_digit).collect::<String>()
        };
        let same = |one: &str, other: &str| one.trim_start_matches('0') == other.trim_start_matches('0');
        cancel(&mut left, same);
        // One side may write a number by the other language's conventions, which cuts it differently.
        if left[0].len() != left[1].len() && digits(&left[0]) == digits(&left[1]) {
            left = Default::default();
        }
        let tells_time = |side: &&Reading| side.items.iter().any(|item| transfer.shows(Sign::Clock, &item.node));
        if self.sides.iter().any(tells_time) {
            cancel(&mut left, |one, other| {
                one.parse::<u8>().ok().zip(other.parse().ok()).is_some_and(|(one, other)| one.abs_diff(other) == 12)
            });
            left.iter_mut().for_each(|found| found.retain(|item| item.0 != "00"));
        }
        let mut words = spelt;
        cancel(&mut words, same);
        for side in 0..2 {
            let mut both = [std::mem::take(&mut left[side]), std::mem::take(&mut words[1 - side])];
            cancel(&mut both, same);
            [left[side], words[1 - side]] = both;
        }
        // A word is a finding only against another number, since languages count differently: fifteen days, two weeks.
        let counts = [0, 1].map(|side| left[side].len() + words[side].len());
        if counts == [1, 1] {
            left.iter_mut().zip(words).for_each(|(left, words)| left.extend(words));
        }
        self.report(Kind::Number, &left)
    }

    pub(super) fn terms(&self) -> Vec<Finding> {
        let [source, translation] = self.sides;
        let lexicon = &self.engine.0.languages[translation.language].grammar.lexicon;
        let is_term =
            |concept: u32| source.words.mentions.iter().any(|own| own.is_term && own.concepts.contains(&concept));
        let unused = |item: &Item| {
            let concept = *item.concepts.first().filter(|&&concept| is_term(concept))?;
            let wanted = lexicon.lemma(lexicon.entry(lexicon.entries_by_concept.get(concept.into()).next()?));
            let message = format!("the glossary has “{wanted}” for {}", source.quote(&item.span));
            let is_used = item.concepts.iter().any(|&concept| translation.words.has(concept));
            (!is_used).then(|| Finding::new(Kind::Term, message, 0, Some(&item.span), None))
        };
        source.items.iter().filter_map(unused).collect()
    }

    pub(super) fn untranslated(&self) -> Vec<Finding> {
        let [source, translation] = self.sides;
        let knows = |side: usize, token: &Token| {
            self.engine.0.languages[self.sides[side].language].grammar.lexicon.knows(&token.text)
        };
        let is_foreign = |token: &&Token| token.shape == Shape::Word && knows(0, token) && !knows(1, token);
        let is_copied = |token: &Token| token.is_word() && source.words.tokens.iter().any(|own| own.text == token.text);
        let whole = source.text.trim() == translation.text.trim();
        let runs = translation.words.tokens.split(|token| !is_copied(token) && !whole);
        let left = |run: &[Token]| {
            let range = run.first()?.span.start..run.last()?.span.end;
            let foreign = run.iter().filter(is_foreign).count();
            let start = source.text.find(&translation.text[range.clone()])?;
            (whole && foreign > 0 && run.len() > 1 || run.len() >= COPIED_WORDS && foreign > 1).then(|| {
                let message = format!("{} is not translated", translation.quote(&range));
                Finding::new(Kind::Untranslated, message, 0, Some(&(start..start + range.len())), Some(&range))
            })
        };
        runs.filter_map(left).collect()
    }
}
