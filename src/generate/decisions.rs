//! The choices at each node that learned weights have a say in: its word, which variant of its
//! meanings to express, the preferences marked `learned`, and its side of its head.

use super::Generator;
use super::goals::{Goal, flatten};
use crate::dstructure::{DStructure, Node};
use crate::grammar::bits;
use crate::rank::table::Lookup;
use crate::support::text::{hash, mix};

const BEFORE_HEAD: u64 = 7;

/// What a translation shows when it has made a choice.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Label<'a> {
    Word(&'a str),
    Meanings(u64),
    Preference(usize),
    BeforeHead(bool),
}

pub struct Alternative<'a> {
    pub label: Label<'a>,
    pub cost: f32,
    pub features: Vec<u64>,
}

/// One node's choices, for training.
pub struct Choices<'a> {
    pub node: &'a Node,
    pub parent: Option<usize>,
    /// Its likeliest word is one that a translation shows by merely having it.
    pub is_content: bool,
    pub words: Vec<Alternative<'a>>,
    pub others: Vec<Vec<Alternative<'a>>>,
}

/// An alternative with the cost that the grammar gives it, and the key of its learned weights, if it has any.
type Offer = (Label<'static>, f32, Option<u64>);

impl<'a, L: Lookup> Generator<'a, L> {
    fn preference_offers(&self, goal: &Goal, siblings: u64) -> Vec<Offer> {
        let marks = &self.vocabulary.preferences;
        let offer = |bit: usize| {
            let key = (!marks[bit].default).then(|| mix(hash(&marks[bit].key), hash(&marks[bit].value)));
            (Label::Preference(bit), self.vocabulary.preference_cost(1 << bit & goal.disliked), key)
        };
        bits(siblings).map(offer).collect()
    }

    fn offers(&self, goal: &Goal) -> Vec<Vec<Offer>> {
        let variant =
            |&(meanings, cost, key): &(u64, f32, u64)| (Label::Meanings(meanings), cost, (key != 0).then_some(key));
        let mut offers = vec![goal.meanings.iter().map(variant).collect::<Vec<_>>()];
        let marks = &self.vocabulary.preferences;
        let firsts = bits(self.tables.learned).filter(|&bit| bits(marks[bit].siblings).next() == Some(bit));
        offers.extend(firsts.map(|first| self.preference_offers(goal, marks[first].siblings)));
        if !goal.argument && goal.place.is_some() {
            offers.push(vec![(Label::BeforeHead(false), 0.0, None), (Label::BeforeHead(true), 0.0, Some(BEFORE_HEAD))]);
        }
        offers.retain(|offers| offers.len() > 1);
        offers
    }

    fn learned(&self, goal: &Goal, key: Option<u64>) -> f32 {
        let mut sum = 0.0;
        key.into_iter().for_each(|key| goal.context.construction(key, |feature| sum -= self.choices.weight(feature)));
        sum
    }

    fn trusted(&self, goal: &Goal, key: Option<u64>) -> f32 {
        self.learned(goal, key) * if goal.field.is_some() { self.weights.field_trust } else { 1.0 }
    }

    /// Adds what the learned weights say to the costs of a node's variants and sides.
    pub(super) fn weigh(&self, goal: &mut Goal) {
        if goal.meanings.len() > 1 {
            let learned: Vec<f32> =
                goal.meanings.iter().map(|variant| self.trusted(goal, (variant.2 != 0).then_some(variant.2))).collect();
            let level = learned.iter().copied().fold(f32::INFINITY, f32::min);
            for (variant, learned) in goal.meanings.iter_mut().zip(learned) {
                variant.1 += self.weights.variant * (learned - level);
            }
        }
        if !goal.argument && goal.place.is_some() {
            let before = self.weights.side * self.trusted(goal, Some(BEFORE_HEAD));
            goal.sides = [(-before).max(0.0), before.max(0.0)];
        }
    }

    /// What the learned weights make a preference cost. Most nodes meet few, so each is weighed when first met.
    fn leaning(&self, goal: &Goal, bit: usize) -> f32 {
        let leanings = &mut *goal.leanings.borrow_mut();
        if leanings.iter().all(|known| known.0 != bit) {
            let siblings = self.vocabulary.preferences[bit].siblings;
            let offers = self.preference_offers(goal, siblings);
            let learned: Vec<f32> = offers.iter().map(|offer| self.trusted(goal, offer.2)).collect();
            // A sign that sets no value of a preference is taken to have the default, or else the best.
            let has_default = offers.iter().any(|offer| offer.2.is_none());
            let level = if has_default { 0.0 } else { learned.iter().copied().fold(f32::INFINITY, f32::min) };
            leanings.extend(bits(siblings).zip(learned.iter().map(|own| self.weights.construction * (own - level))));
        }
        leanings.iter().find(|known| known.0 == bit).map_or(0.0, |known| known.1)
    }

    pub(super) fn preference_cost(&self, goal: &Goal, preferences: u64) -> f32 {
        let learned = bits(preferences & self.tables.learned).map(|bit| self.leaning(goal, bit));
        goal.stated_cost(self.vocabulary, preferences) + learned.sum::<f32>()
    }

    /// Every node's choices, parents first.
    pub fn choices(&self, structure: &'a DStructure) -> Vec<Choices<'a>> {
        let (goals, lexicon) = (flatten(self.vocabulary, &structure.root), &self.grammar.lexicon);
        let choices = |(at, goal): (usize, &Goal<'a>)| {
            let candidates = self.ranked(goal, &goals[goal.children.clone()]);
            let mut words: Vec<Alternative> = Vec::new();
            for candidate in &candidates {
                let entry = lexicon.entry(candidate.entry);
                let (label, mut features) = (Label::Word(lexicon.lemma(entry)), Vec::new());
                if words.iter().all(|known| known.label != label) {
                    goal.context.word(entry.key, |feature| features.push(feature));
                    words.push(Alternative { label, cost: candidate.cost, features });
                }
            }
            let alternative = |(label, cost, key): Offer| {
                let mut features = Vec::new();
                key.into_iter().for_each(|key| goal.context.construction(key, |feature| features.push(feature)));
                Alternative { label, cost: cost + self.learned(goal, key), features }
            };
            Choices {
                node: goal.node,
                parent: goals[..at].iter().position(|parent| parent.children.contains(&at)),
                is_content: candidates.first().is_some_and(|best| lexicon.is_content_word(best.entry)),
                words,
                others: self
                    .offers(goal)
                    .into_iter()
                    .map(|offers| offers.into_iter().map(alternative).collect())
                    .collect(),
            }
        };
        goals.iter().enumerate().map(choices).collect()
    }
}
