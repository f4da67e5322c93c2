//! Looks up the words that may realise a node, and fits their frames to its arguments.

use super::Generator;
use super::goals::{Goal, flatten};
use crate::dstructure::{DStructure, Marks};
use crate::grammar::category::{Active, MAX_ACTIVES, NO_ROLE, NONE};
use crate::grammar::tags;
use crate::rank::table::Lookup;

/// The cost of each argument that a frame lacks, and of each that it needs and does not get.
const SPARE_ARGUMENT: f32 = 7.0;
const MISSING_ARGUMENT: f32 = 4.0;
/// How far behind the best a word may be, and how many are kept.
const BEAM: f32 = 8.0;
const MOST_WORDS: usize = 10;

pub struct Candidate {
    pub entry: u32,
    pub cost: f32,
    /// The entry's actives, each with the position of its child in place of its role.
    pub actives: Vec<Active>,
    pub fits: bool,
    /// The cost with that of the word's own preferences, by which the best few are picked.
    pub merit: f32,
}

/// The words that one node could have, for training.
pub struct WordChoice {
    /// Where the node's word stood in the source.
    pub offset: usize,
    /// Best first.
    pub options: Vec<WordOption>,
}

pub struct WordOption {
    pub word: u64,
    pub cost: f32,
    pub features: Vec<u64>,
}

impl<L: Lookup> Generator<'_, L> {
    /// Whether a reference translation shows by its mere words that this one was right.
    pub(super) fn is_content_word(&self, entry: u32) -> bool {
        let lexicon = &self.grammar.lexicon;
        let first = lexicon.readings(lexicon.entry(entry)).first();
        first.is_some_and(|reading| reading.tags & tags::FUNCTIONAL == 0 || reading.tags >> tags::FIN != 0)
    }

    pub fn word_choices(&self, structure: &DStructure) -> Vec<WordChoice> {
        let goals = flatten(self.vocabulary, &structure.root);
        let choice = |goal: &Goal| {
            let mut options: Vec<WordOption> = Vec::new();
            for candidate in self
                .ranked(goal, &goals[goal.children.clone()])
                .iter()
                .filter(|candidate| self.is_content_word(candidate.entry))
            {
                let word = self.grammar.lexicon.entry(candidate.entry).key;
                if options.iter().all(|known| known.word != word) {
                    let mut features = Vec::new();
                    goal.context.word(word, |feature| features.push(feature));
                    options.push(WordOption { word, cost: candidate.merit, features });
                }
            }
            (options.len() > 1).then_some(WordChoice { offset: goal.node.source.as_ref()?.span.start, options })
        };
        goals.iter().filter_map(choice).collect()
    }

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
        Candidate { entry: id, cost: entry.cost.generate + penalty, actives, fits: penalty == 0.0, merit: 0.0 }
    }

    fn ranked(&self, goal: &Goal, children: &[Goal]) -> Vec<Candidate> {
        let (lexicon, node) = (&self.grammar.lexicon, goal.node);
        let arguments = &children[..node.arguments.len()];
        let others = node.senses.iter().map(|sense| (&sense.concept, sense.cost, Some(&sense.roles)));
        let mut found: Vec<Candidate> = Vec::new();
        for (concept, sense_cost, renamed) in [(&node.concept, 0.0, None)].into_iter().chain(others) {
            let entries = self
                .vocabulary
                .concept(concept)
                .into_iter()
                .flat_map(|concept| lexicon.entries_by_concept.get(concept.into()));
            for id in entries {
                let entry = lexicon.entry(id);
                let mut candidate = self.fit(id, arguments, renamed);
                let mut learned = 0.0;
                goal.context.word(entry.key, |feature| learned += self.choices.weight(feature));
                candidate.cost += self.weights.sense * sense_cost
                    + self.weights.synonym * f32::from(entry.rank).ln_1p()
                    - self.weights.choice * learned;
                let preferences = lexicon.readings(entry).first().map_or(0, |reading| reading.semantics.preferences);
                candidate.merit = candidate.cost + goal.preference_cost(self.vocabulary, preferences);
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
            if !kept.iter().any(same) && (every || candidate.merit <= limit && lemmas.len() <= MOST_WORDS || novel()) {
                kept.push(candidate);
            }
        }
        kept
    }
}
