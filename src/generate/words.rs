//! Looks up the words that may realise a node, and fits their frames to its arguments.

use super::Generator;
use super::goals::Goal;
use crate::dstructure::Marks;
use crate::grammar::category::{Active, MAX_ACTIVES, NO_ROLE, NONE};
use crate::rank::table::Lookup;

/// The cost of each argument that a frame lacks, and of each that it needs and does not get.
const SPARE_ARGUMENT: f32 = 7.0;
const MISSING_ARGUMENT: f32 = 4.0;
/// How far behind the best a word may be, and how many are kept.
const BEAM: f32 = 8.0;
const MOST_WORDS: usize = 6;
/// In a field: how much the learned weights of words still count, and how much more the order of senses does.
const FIELD_TRUST: f32 = 0.15;
const FIELD_SENSES: f32 = 3.0;

pub struct Candidate {
    pub entry: u32,
    pub cost: f32,
    /// The entry's actives, each with the position of its child in place of its role.
    pub actives: Vec<Active>,
    pub fits: bool,
    /// The cost with that of the word's own preferences, by which the best few are picked.
    pub merit: f32,
    /// The part of the cost that the learned weights give.
    pub learned: f32,
}

impl<L: Lookup> Generator<'_, L> {
    fn fit(&self, id: u32, arguments: &[Goal], renamed: Option<&Marks>) -> Candidate {
        let entry = self.grammar.lexicon.entry(id);
        let role = |goal: &Goal| match renamed.and_then(|renamed| renamed.get(&goal.node.role)) {
            Some(name) => self.vocabulary.role(name).unwrap_or(NO_ROLE),
            None => goal.role,
        };
        let (mut actives, mut penalty) = (Vec::<Active>::new(), 0.0);
        for &active in self.grammar.lexicon.frame(entry) {
            match arguments.iter().position(|goal| role(goal) == active.role) {
                _ if active.role == NO_ROLE => actives.push(active),
                Some(child) => actives.push(Active { role: child as u8, optional: false, ..active }),
                None if active.optional => {}
                None if self.tables.dispensable >> active.function & 1 == 1 => {
                    actives.push(Active { role: NO_ROLE, ..active })
                }
                None => penalty += MISSING_ARGUMENT,
            }
        }
        for child in 0..arguments.len().min(MAX_ACTIVES) as u8 {
            if actives.iter().all(|active| active.role != child) {
                actives.push(Active {
                    function: self.grammar.spare_function,
                    role: child,
                    optional: false,
                    marks: u64::MAX,
                    literal: NONE,
                });
                penalty += SPARE_ARGUMENT;
            }
        }
        Candidate {
            entry: id,
            cost: entry.cost.generate + penalty,
            actives,
            fits: penalty == 0.0,
            merit: 0.0,
            learned: 0.0,
        }
    }

    pub(super) fn ranked(&self, goal: &Goal, children: &[Goal]) -> Vec<Candidate> {
        let (lexicon, node) = (&self.grammar.lexicon, goal.node);
        let arguments = &children[..node.arguments.len()];
        let others = node.senses.iter().map(|sense| (&sense.concept, sense.cost, Some(&sense.roles)));
        let is_listed = |name: &str| {
            self.vocabulary.concept(name).and_then(|concept| self.vocabulary.in_field(concept, goal.field))
        };
        let has_listed = goal.field.is_some() && node.concepts().find_map(is_listed).is_some();
        let mut found: Vec<Candidate> = Vec::new();
        for (concept, sense_cost, renamed) in [(&node.concept, 0.0, None)].into_iter().chain(others) {
            let entries = self
                .vocabulary
                .concept(concept)
                .into_iter()
                .flat_map(|concept| lexicon.entries_by_concept.get(concept.into()));
            let is_rival = |id: u32, only: u32| id != only && lexicon.entry(id).concept == lexicon.entry(only).concept;
            for id in entries.filter(|&id| self.only.is_none_or(|only| !is_rival(id, only))) {
                let entry = lexicon.entry(id);
                let mut candidate = self.fit(id, arguments, renamed);
                let mut learned = 0.0;
                goal.context.word(entry.key, |feature| learned += self.choices.weight(feature));
                // The corpora know little of a field, so its own lists decide.
                let listed = self.vocabulary.in_field(entry.concept, goal.field).is_some();
                let trust = if has_listed { FIELD_TRUST } else { 1.0 };
                candidate.learned = -self.weights.choice * learned * trust;
                let synonym = if listed { self.weights.field } else { self.weights.synonym };
                candidate.cost += self.weights.sense * sense_cost * if has_listed { FIELD_SENSES } else { 1.0 }
                    + synonym * f32::from(entry.rank).ln_1p()
                    + candidate.learned;
                let preferences = lexicon.readings(entry).first().map_or(0, |reading| reading.semantics.preferences);
                candidate.merit = candidate.cost + self.preference_cost(goal, preferences);
                if candidate.cost.is_finite() {
                    found.push(candidate);
                }
            }
        }
        found.sort_by(|one, other| one.merit.total_cmp(&other.merit));
        found
    }

    /// The words for a node, best first. `every` keeps all that fit, and only those.
    pub(super) fn candidates(&self, goal: &Goal, children: &[Goal], every: bool) -> Vec<Candidate> {
        let (lexicon, mut found) = (&self.grammar.lexicon, self.ranked(goal, children));
        found.retain(|candidate| candidate.fits || !every);
        // A pronoun's entries are its cases, of which the head above may need any.
        let is_pronoun = children.is_empty() && found.first().is_some_and(|best| !lexicon.is_content_word(best.entry));
        let mut kept: Vec<Candidate> = Vec::new();
        let (mut lemmas, limit) = (Vec::new(), found.first().map_or(0.0, |best| best.merit + BEAM));
        for candidate in found {
            let entry = lexicon.entry(candidate.entry);
            let same = |known: &Candidate| {
                let other = lexicon.entry(known.entry);
                (other.lexeme, other.readings) == (entry.lexeme, entry.readings) && known.actives == candidate.actives
            };
            if !lemmas.contains(&entry.lemma) {
                lemmas.push(entry.lemma);
            }
            // A word of another family is kept regardless: the head above may need just that kind.
            let novel = || kept.iter().all(|known| lexicon.entry(known.entry).family != entry.family) && candidate.fits;
            if !kept.iter().any(same)
                && (every || is_pronoun || candidate.merit <= limit && lemmas.len() <= MOST_WORDS || novel())
            {
                kept.push(candidate);
            }
        }
        kept
    }
}
