//! What differs in meaning between a text and its translation. Each check keeps quiet where
//! something on the other side might account for the difference.

use std::ops::Range;

use serde::Serialize;

use super::reading::{Mention, Reading, Words};
use crate::dstructure::{Node, Sense};
use crate::grammar::Grammar;
use crate::pipeline::Engine;
use crate::transfer::signs::Sign;

/// An omission needs this many content words in a row without an echo, this many more than the other side has,
/// and a translation that is shorter by this share of them.
const OMITTED_WORDS: f32 = 1.5;
const OMITTED_LEAD: f32 = 1.0;
const OMITTED_LENGTH: f32 = 0.55;
const LOST_FOR_EACH_ECHO: usize = 3;
const SHORTEST_OMISSION: usize = 9;
/// Two texts with this many content words each, and no echo, are no idiom and its rendering.
const UNRELATED_WORDS: usize = 4;
/// What a pronoun or a light word counts for.
const LIGHT_WORD: f32 = 0.5;

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Negation,
    Number,
    Placeholder,
    Term,
    Omission,
    Addition,
    Roles,
    Modality,
    Untranslated,
}

#[derive(Debug, Clone, Serialize)]
pub struct Finding {
    pub kind: Kind,
    pub message: String,
    /// Byte ranges, where the finding has a place on that side.
    pub source: Option<[usize; 2]>,
    pub translation: Option<[usize; 2]>,
}

pub const NAMES: [&str; 2] = ["the source", "the translation"];

pub struct Pair<'a> {
    pub engine: &'a Engine,
    /// The source and the translation.
    pub sides: [&'a Reading<'a>; 2],
    pub links: Vec<(usize, usize)>,
}

impl Finding {
    /// `own` is a range of the given side, and `other` of the other.
    pub fn new(
        kind: Kind,
        message: String,
        side: usize,
        own: Option<&Range<usize>>,
        other: Option<&Range<usize>>,
    ) -> Self {
        let mut ranges =
            [own, other].map(|range| range.filter(|range| !range.is_empty()).map(|range| [range.start, range.end]));
        ranges.rotate_left(side);
        Self { kind, message, source: ranges[0], translation: ranges[1] }
    }
}

impl<'a> Pair<'a> {
    pub fn new(engine: &'a Engine, source: &'a Reading<'a>, translation: &'a Reading<'a>) -> Self {
        Self { engine, sides: [source, translation], links: source.links(translation) }
    }

    pub fn findings(&self) -> Vec<Finding> {
        if let Some(side) = (0..2).find(|&side| self.sides[1 - side].text.trim().is_empty()) {
            let (kind, message) =
                [(Kind::Omission, "this has no translation"), (Kind::Addition, "this is not in the source")][side];
            let whole = 0..self.sides[side].text.trim_end().len();
            return Vec::from_iter(
                (!whole.is_empty()).then(|| Finding::new(kind, message.to_owned(), side, Some(&whole), None)),
            );
        }
        if self.is_unrelated() {
            let [own, other] = self.sides.map(|side| 0..side.text.len());
            let message = "the translation has nothing in common with the source".to_owned();
            let finding = Finding::new(Kind::Omission, message, 0, Some(&own), Some(&other));
            return [vec![finding], self.placeholders(), self.numbers()].concat();
        }
        let mut findings = [self.untranslated(), self.placeholders(), self.numbers(), self.terms()].concat();
        if findings.first().is_none_or(|first| first.kind != Kind::Untranslated) {
            findings.extend(self.roles());
            for side in 0..2 {
                let omission = self.omission(side);
                // What is left out takes its negation and its modality with it.
                let place = |finding: &Finding| [finding.source, finding.translation][side];
                let lost = omission.as_ref().and_then(place).map_or(0..0, |[start, end]| start..end);
                let stays = |finding: &Finding| place(finding).is_none_or(|[start, _]| !lost.contains(&start));
                findings.extend([self.negation(side), self.modality(side)].into_iter().flatten().filter(stays));
                findings.extend(omission);
            }
        }
        findings
    }

    pub(super) fn showing(&self, side: usize, sign: Sign) -> impl Iterator<Item = usize> {
        let items = &self.sides[side].items;
        (0..items.len()).filter(move |&at| self.engine.0.transfer.shows(sign, &items[at].node))
    }

    pub(super) fn shows(&self, side: usize, at: usize, sign: Sign) -> bool {
        self.engine.0.transfer.shows(sign, &self.sides[side].items[at].node)
    }

    pub(super) fn partner(&self, side: usize, at: usize) -> Option<usize> {
        self.links
            .iter()
            .map(|&(source, translation)| [source, translation])
            .find(|link| link[side] == at)
            .map(|link| link[1 - side])
    }

    pub(super) fn grammar(&self, side: usize) -> &Grammar {
        &self.engine.0.languages[self.sides[side].language].grammar
    }

    /// The words that show the sign in one of their senses.
    pub(super) fn mentions<'w>(&self, words: &'w Words, sign: Sign) -> impl Iterator<Item = &'w Mention> {
        let transfer = &self.engine.0.transfer;
        let shows =
            move |&concept: &u32| transfer.shows(sign, &Node::new("", transfer.vocabulary.concept_name(concept)));
        words.mentions.iter().filter(move |mention| mention.concepts.iter().any(shows))
    }

    fn modality(&self, side: usize) -> Option<Finding> {
        let (own, other) = (self.sides[side], self.sides[1 - side]);
        let has = |side: usize, sign: Sign| self.showing(side, sign).next().is_some();
        let hedges = |side: usize| {
            has(side, Sign::Hedge) || self.mentions(&self.sides[side].words, Sign::Hedge).next().is_some()
        };
        let finding = |what: &str, instead: &str, at: usize| {
            let message = format!("{} {what}, {} {instead}", NAMES[side], NAMES[1 - side]);
            let partner = self.partner(side, at).map(|partner| &other.items[partner].span);
            Finding::new(Kind::Modality, message, side, Some(&own.items[at].span), partner)
        };
        if !own.strict || !other.strict {
            return None;
        }
        let modalities = [(Sign::Obligation, "says that it must be so"), (Sign::Possibility, "says that it can be so")];
        let lost = |(sign, _): &(Sign, &str)| {
            let modal =
                |&at: &usize| self.partner(side, at).is_some_and(|partner| self.shows(1 - side, partner, Sign::Clause));
            self.showing(side, *sign).find(modal).filter(|_| !has(1 - side, *sign))
        };
        for (this, that) in [(0, 1), (1, 0)].map(|(this, that)| (modalities[this], modalities[that])) {
            match lost(&this) {
                Some(at) if has(1 - side, that.0) && !has(side, that.0) => {
                    return (side == 0).then(|| finding(this.1, that.1, at));
                }
                Some(at) if !hedges(1 - side) && !self.shows(side, at, Sign::Light) => {
                    return Some(finding(this.1, "does not", at));
                }
                _ => {}
            }
        }
        let asks = self.showing(side, Sign::Question).find(|&at| self.partner(side, at).is_some());
        asks.filter(|_| !has(1 - side, Sign::Question) && !has(1 - side, Sign::Hedge))
            .map(|at| finding("asks", "does not", at))
    }

    /// Two arguments that have changed places, under every sense that the two heads share.
    fn roles(&self) -> Vec<Finding> {
        let [source, translation] = self.sides;
        let senses = |side: usize, at: usize| {
            let node = &self.sides[side].items[at].node;
            [Sense { concept: node.concept.clone(), ..Sense::default() }]
                .into_iter()
                .chain(node.senses.clone())
                .collect::<Vec<_>>()
        };
        let arguments = |side: usize, head: usize| {
            let (reading, vocabulary) = (self.sides[side], &self.engine.0.transfer.vocabulary);
            let is_argument = |&at: &usize| {
                vocabulary
                    .role(&reading.items[at].node.role)
                    .is_some_and(|role| usize::from(role) < vocabulary.argument_count)
            };
            reading.children(head).filter(is_argument).collect::<Vec<_>>()
        };
        let same =
            |at: usize, rival: usize| source.alike(source.referent(at), translation, translation.referent(rival));
        let heads =
            |side: usize| self.showing(side, Sign::Clause).filter(move |&at| !self.shows(side, at, Sign::Symmetric));
        let swap = |head: usize, rival: usize| {
            let (own, theirs) = (arguments(0, head), arguments(1, rival));
            // Languages differ in which of three arguments they make the object.
            let is_subject = |side: usize, at: usize| {
                self.engine.0.transfer.vocabulary.role(&self.sides[side].items[at].node.role) == Some(0)
            };
            let twin = |at: usize| {
                let mut alike = theirs.iter().copied().filter(|&other| same(at, other));
                alike.next().filter(|_| alike.next().is_none())
            };
            let twins: Vec<(usize, usize)> = own.iter().filter_map(|&at| Some((at, twin(at)?))).collect();
            let (these, those) = (senses(0, head), senses(1, rival));
            let mut shared: Vec<(&Sense, &Sense)> = these
                .iter()
                .filter_map(|one| Some((one, those.iter().find(|other| other.concept == one.concept)?)))
                .collect();
            let is_linked = !shared.is_empty();
            if !is_linked && self.partner(0, head).is_none() && self.partner(1, rival).is_none() {
                shared.push((&these[0], &those[0]));
            }
            let crossed = |&(one, other): &(&Sense, &Sense)| {
                let role = |side: usize, sense: &Sense, at: usize| {
                    let role = &self.sides[side].items[at].node.role;
                    sense.roles.get(role).unwrap_or(role).clone()
                };
                let moved: Vec<_> =
                    twins.iter().filter(|twin| role(0, one, twin.0) != role(1, other, twin.1)).collect();
                let took_place =
                    |&&&(_, twin): &&&(usize, usize)| own.iter().any(|&at| role(0, one, at) == role(1, other, twin));
                let moves_subject = moved.iter().any(|twin| is_subject(0, twin.0) || is_subject(1, twin.1));
                let both_full = is_linked && own.len() == 2 && theirs.len() == 2 && twins.len() == 1;
                moved.iter().filter(took_place).count() >= if both_full { 1 } else { 2 }
                    && (moves_subject || own.len() == 2 && !own.iter().any(|&at| is_subject(0, at)))
                    && moved.first().map(|first| first.1) != moved.get(1).map(|next| next.1)
            };
            let (first, twin) = *twins.first().filter(|_| !shared.is_empty() && shared.iter().all(crossed))?;
            let second = twins.get(1).map(|twin| twin.0).or(own.iter().copied().find(|&at| at != first))?;
            let [first_words, second_words] = [first, second].map(|at| &source.items[source.referent(at)].extent);
            let mut in_order = [first_words, second_words];
            in_order.sort_by_key(|words| words.start);
            let message = format!(
                "{} and {} have changed places around {}",
                source.quote(in_order[0]),
                source.quote(in_order[1]),
                source.quote(&source.items[head].span)
            );
            (!first_words.is_empty() && !second_words.is_empty()).then(|| {
                Finding::new(
                    Kind::Roles,
                    message,
                    0,
                    Some(first_words),
                    Some(&translation.items[translation.referent(twin)].extent),
                )
            })
        };
        let rivals =
            |head: usize| heads(1).filter(move |&rival| self.partner(0, head).is_none_or(|partner| partner == rival));
        heads(0).filter_map(|head| rivals(head).find_map(|rival| swap(head, rival))).collect()
    }

    /// Each spoken word in order, with how much it counts if nothing echoes it, or nothing if something does.
    fn echoes(&self, side: usize) -> Vec<(usize, Option<f32>)> {
        let (own, other) = (self.sides[side], self.sides[1 - side]);
        let lexicon = &self.grammar(side).lexicon;
        let weigh = |at: usize| {
            let item = &own.items[at];
            let is_word = own.text[item.span.clone()].contains(char::is_alphanumeric);
            let entry = lexicon.entries_by_concept.get((*item.concepts.first()?).into()).next().filter(|_| is_word)?;
            if item.node.text.is_none() && (!lexicon.is_content_word(entry) || self.shows(side, at, Sign::Light)) {
                return self.partner(side, at).is_none().then_some((at, Some(LIGHT_WORD)));
            }
            // A word that the other side has once cannot echo two of this side's.
            let is_spare = (0..other.items.len()).any(|rival| own.alike(at, other, rival));
            Some((at, (self.partner(side, at).is_none() && (is_spare || !own.is_echoed(at, other))).then_some(1.0)))
        };
        let mut words: Vec<_> = (0..own.items.len()).filter_map(weigh).collect();
        words.sort_by_key(|word| own.items[word.0].span.start);
        words
    }

    fn is_unrelated(&self) -> bool {
        (0..2).all(|side| {
            let words = self.echoes(side);
            words.iter().all(|word| word.1.is_some())
                && words.iter().filter(|word| word.1 > Some(LIGHT_WORD)).count() >= UNRELATED_WORDS
        })
    }

    fn omission(&self, side: usize) -> Option<Finding> {
        let (own, other, words) = (self.sides[side], self.sides[1 - side], self.echoes(side));
        let weight = |words: &[(usize, Option<f32>)]| words.iter().filter_map(|word| word.1).sum::<f32>();
        let run = words.split(|word| word.1.is_none()).max_by(|one, other| weight(one).total_cmp(&weight(other)))?;
        let bare = own.items[run.first()?.0].span.start..own.items[run.last()?.0].span.end;
        // A phrase that has few echoes or none brings its other words with it.
        let widened = |odds: usize| {
            let is_lost = |extent: &&Range<usize>| {
                let within = words.iter().filter(|word| extent.contains(&own.items[word.0].span.start));
                let (lost, echoed): (Vec<&(usize, Option<f32>)>, Vec<_>) = within.partition(|word| word.1.is_some());
                lost.len() >= echoed.len().saturating_mul(odds) && extent.len() < own.text.len().saturating_sub(1)
            };
            let extents = run.iter().map(|word| &own.items[word.0].extent).filter(is_lost);
            extents.fold(bare.clone(), |range, extent| range.start.min(extent.start)..range.end.max(extent.end))
        };
        let range = widened(usize::MAX);
        let length = |reading: &Reading, text: &str| {
            let code = &self.engine.0.languages[reading.language].code;
            let ratio =
                self.engine.0.transfer.signs.lengths.iter().find(|known| known.0 == *code).map_or(1.0, |known| known.1);
            text.chars().count() as f32 / ratio
        };
        let shortfall = length(own, own.text) - length(other, other.text);
        // Translators add more freely than they drop.
        let caution = 1.0 + side as f32;
        let is_missing = weight(run) >= OMITTED_WORDS * caution
            && weight(&words) - weight(&self.echoes(1 - side)) >= OMITTED_LEAD * caution
            && range.len() >= SHORTEST_OMISSION
            && shortfall >= OMITTED_LENGTH * length(own, &own.text[range.clone()]);
        let (kind, verb) = [(Kind::Omission, "leaves out"), (Kind::Addition, "adds")][side];
        is_missing.then(|| {
            let range = widened(LOST_FOR_EACH_ECHO);
            Finding::new(kind, format!("the translation {verb} {}", own.quote(&range)), side, Some(&range), None)
        })
    }
}
