//! The findings that need no parse: placeholders, the user's terms, and text left untranslated.

use std::ops::Range;

use super::findings::{Finding, Kind, NAMES, Pair};
use super::reading::Item;
use crate::grammar::opaque::{is_positional, placeholders};
use crate::grammar::token::{Shape, Token};

/// This many of the source's own words in a row are text left untranslated.
const COPIED_WORDS: usize = 4;

pub type Found = Vec<(String, Range<usize>)>;

/// Takes out what the two lists have in common.
pub fn cancel([own, other]: &mut [Found; 2], same: impl Fn(&str, &str) -> bool) {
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
    pub(super) fn report(&self, kind: Kind, [own, other]: &[Found; 2]) -> Vec<Finding> {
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

    pub(super) fn terms(&self) -> Vec<Finding> {
        let [source, translation] = self.sides;
        let lexicon = &self.grammar(1).lexicon;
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
        let knows = |side: usize, token: &Token| self.grammar(side).lexicon.knows(&token.text);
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
