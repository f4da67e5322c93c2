//! From D-structures to text. A packed forest of all that the grammar allows is grown from the
//! leaves up; the models then pick the best paths through it.

mod decisions;
mod doubts;
pub mod evidence;
pub mod explanation;
mod forest;
mod goals;
mod prospects;
mod search;
mod surface;
mod words;

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::dstructure::DStructure;
use crate::grammar::Grammar;
use crate::grammar::category::{Active, Unifier};
use crate::grammar::features::{MARK, UNMARKED};
use crate::grammar::lexicon::Reading;
use crate::grammar::rule::{Presence, Relation, Rule, RuleSet};
use crate::grammar::vocabulary::Vocabulary;
use crate::rank::Weights;
use crate::rank::ngrams::Ngrams;
use crate::rank::table::Lookup;

pub use decisions::{Alternative, Choices, Label};
pub use doubts::{Doubts, WIDEST_MARGIN};

/// How widely to search.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Search {
    /// Up to this many of the best realisations, by fall-backs if need be.
    Best(usize),
    /// The best strict realisation, if there is one.
    Strict,
    /// Every strict realisation, up to [`MOST_REALISATIONS`].
    All,
}

/// The narrow search leaves out rules that cost this much.
const UNLIKELY_RULE: f32 = 4.0;
pub const MOST_REALISATIONS: usize = 1000;

#[derive(Debug, Clone)]
pub struct Realisation {
    pub text: String,
    /// Every node and feature is expressed once, by the grammar's strict rules.
    pub strict: bool,
    pub doubts: Doubts,
    /// Byte ranges of the source and of the text.
    pub alignment: Vec<(Range<usize>, Range<usize>)>,
    /// The constraints that it breaks.
    pub unmet: Vec<String>,
    /// For each node, the root first: where its word began in the source, and the preferences that it got.
    pub preferences: Vec<(Option<usize>, u64)>,
    pub explanation: Option<explanation::Explanation>,
}

pub struct Outcome {
    pub realisations: Vec<Realisation>,
    /// How many rule applications were tried.
    pub work: usize,
}

/// What the forest asks of the grammar again and again.
pub struct Tables {
    /// For each rule, the function words that it may take, with their entries.
    function_words: Vec<Vec<(u32, Reading)>>,
    usable: RuleSet,
    strict: RuleSet,
    /// The rules that attach no child, an argument, and an adjunct of each role.
    childless: RuleSet,
    arguments: RuleSet,
    adjuncts: Vec<RuleSet>,
    by_meaning: Vec<RuleSet>,
    gaps: RuleSet,
    /// For each preference, the rules that set it on their sister.
    by_placement: Vec<RuleSet>,
    /// The marks of the actives that a rule can give a function that may not be left out.
    promoted_marks: u64,
    /// The functions that rules promote actives to, which are those that a head agrees with.
    subjects: u64,
    fillers: RuleSet,
    silent: RuleSet,
    spoken: RuleSet,
    /// The functions whose actives a strict rule can do without.
    dispensable: u64,
    /// For each role, the marks that rules ask for by name, and whether they ask for the head's own.
    marks_by_role: Vec<(u64, bool)>,
    /// A function and marks that a rule cancels by a sister with other marks, and those.
    stand_ins: Vec<(u8, u64, u64)>,
    /// The rules cheap enough for the narrow search, and those that set each preference on their head.
    likely: RuleSet,
    by_preference: Vec<RuleSet>,
    /// For each function, the rules that cancel or turn an active that has it.
    by_function: Vec<RuleSet>,
    /// The same for each rule.
    services: Vec<prospects::Services>,
    /// The meanings that a mark at the end of a sentence expresses by itself, each with its mark.
    stops: Vec<(u64, u32)>,
    /// The preferences in which the learned weights have a say.
    learned: u64,
}

impl Tables {
    pub fn new(grammar: &Grammar, vocabulary: &Vocabulary) -> Self {
        let (rules, lexicon) = (&grammar.rules, &grammar.lexicon);
        let takes_argument = |rule: &Rule| {
            matches!(rule.relation(), Some(Relation::Argument { .. }))
                && rule.presence() != Some(Presence::Absent)
                && !rule.takes_fixed_words()
        };
        let services = |rule: &Rule| {
            let functions = (0..grammar.functions.len() as u8).filter(|&function| rule.cancels(function));
            functions.fold(0, |all, function| all | prospects::cancelling(function))
        };
        let mut tables = Self {
            usable: RuleSet::of(rules, |rule| rule.cost.generate.is_finite()),
            strict: RuleSet::of(rules, |rule| rule.cost.generate.is_finite() && !rule.relaxed),
            childless: RuleSet::of(rules, |rule| {
                !takes_argument(rule) && !matches!(rule.relation(), Some(Relation::Adjunct { .. }))
            }),
            arguments: RuleSet::of(rules, takes_argument),
            adjuncts: (0..vocabulary.roles.len() as u8)
                .map(|role| RuleSet::of(rules, |rule| rule.relation() == Some(Relation::Adjunct { role })))
                .collect(),
            by_meaning: (0..vocabulary.meanings.len())
                .map(|meaning| RuleSet::of(rules, |rule| rule.semantics.meanings >> meaning & 1 == 1))
                .collect(),
            by_placement: (0..vocabulary.preferences.len())
                .map(|bit| {
                    RuleSet::of(rules, |rule| {
                        rule.sister.as_ref().is_some_and(|sister| sister.preferences >> bit & 1 == 1)
                    })
                })
                .collect(),
            gaps: RuleSet::of(rules, |rule| rule.presence() == Some(Presence::Gap)),
            promoted_marks: rules
                .iter()
                .flat_map(|rule| &rule.turns)
                .filter(|turn| !turn.optional)
                .fold(0, |all, turn| all | turn.marks),
            subjects: rules
                .iter()
                .flat_map(|rule| &rule.turns)
                .filter(|turn| !turn.optional && turn.to != turn.from)
                .fold(0, |all, turn| all | 1 << turn.to),
            function_words: Vec::new(),
            learned: vocabulary.preferences.iter().filter(|mark| mark.learned).fold(0, |all, mark| all | mark.siblings),
            fillers: RuleSet::of(rules, |rule| rule.relation() == Some(Relation::Filler)),
            silent: RuleSet::of(rules, |rule| rule.presence() == Some(Presence::Silent)),
            spoken: RuleSet::of(rules, |rule| rule.is_binary()),
            dispensable: 0,
            marks_by_role: vec![(0, false); vocabulary.roles.len()],
            stand_ins: Vec::new(),
            likely: RuleSet::of(rules, |rule| rule.cost.generate < UNLIKELY_RULE && !rule.relaxed),
            by_preference: (0..vocabulary.preferences.len())
                .map(|bit| RuleSet::of(rules, |rule| rule.semantics.preferences >> bit & 1 == 1))
                .collect(),
            by_function: (0..grammar.functions.len() as u8)
                .map(|function| RuleSet::of(rules, |rule| rule.cancels(function)))
                .collect(),
            services: rules.iter().map(services).collect(),
            stops: rules
                .iter()
                .filter(|rule| rule.outer && rule.sister.is_none() && rule.words[0].is_none())
                .filter(|rule| rule.semantics.meanings.count_ones() == 1 && rule.cost.generate.is_finite())
                .filter_map(|rule| Some((rule.semantics.meanings, rule.words[1].or(rule.words[2])?)))
                .collect(),
        };
        for rule in rules {
            let mut words = Vec::new();
            tables.dispensable |=
                rule.turns.iter().filter(|turn| turn.optional).fold(0, |all, turn| all | 1 << turn.from);
            if let Some(sister) = &rule.sister {
                let named = sister.pattern.test(MARK).unwrap_or(0);
                match sister.relation {
                    Relation::FunctionWord => {
                        let usable = |(entry, reading): &(u32, &Reading)| {
                            (lexicon.entry(*entry).cost + reading.cost).generate.is_finite()
                                && sister.pattern.admits(&lexicon.atoms[reading.atom as usize])
                        };
                        words.extend(lexicon.function_words().filter(usable).map(|(entry, reading)| (entry, *reading)));
                    }
                    Relation::Argument { function, .. } if sister.presence == Presence::Absent && !rule.relaxed => {
                        tables.dispensable |= 1 << function
                    }
                    Relation::Argument { function, marks: Some(marks) } if !rule.relaxed => {
                        let turned = rules
                            .iter()
                            .flat_map(|rule| &rule.turns)
                            .filter(|turn| turn.to == function && turn.optional);
                        let functions = turned.map(|turn| turn.from).chain([function]);
                        tables.stand_ins.extend(
                            functions.map(|function| (function, marks, sister.pattern.test(MARK).unwrap_or(UNMARKED))),
                        );
                    }
                    Relation::Adjunct { role } => {
                        let (marks, inherits) = &mut tables.marks_by_role[role as usize];
                        *marks |= named;
                        *inherits |= sister.pattern.links.iter().any(|link| link.0 as usize == MARK);
                    }
                    _ => {}
                }
            }
            tables.function_words.push(words);
        }
        tables
    }

    /// The marks of the phrases that could cancel the active.
    fn marks_for(&self, active: &Active) -> u64 {
        let fitting = self
            .stand_ins
            .iter()
            .filter(|(function, marks, _)| *function == active.function && marks & active.marks != 0);
        fitting.fold(active.marks, |all, stand_in| all | stand_in.2)
    }
}

/// What one worker has learned of one grammar's categories.
#[derive(Default)]
pub struct Scratch {
    unifier: Unifier,
    prospects: prospects::Prospects,
    outlines: prospects::Outlines,
}

pub struct Generator<'a, L> {
    pub grammar: &'a Grammar,
    pub tables: &'a Tables,
    pub vocabulary: &'a Vocabulary,
    pub ngrams: &'a Ngrams,
    pub choices: &'a L,
    pub weights: &'a Weights,
    pub explains: bool,
    /// An entry that is to be the only one for its concept.
    pub only: Option<u32>,
}

impl<L: Lookup> Generator<'_, L> {
    /// The realisations, best first. [`Search::Best`] always gives at least one.
    pub fn generate(&self, scratch: &mut Scratch, structure: &DStructure, search: Search) -> Outcome {
        if scratch.outlines.is_full() {
            (scratch.outlines, scratch.prospects) = Default::default();
        }
        if scratch.unifier.trim() {
            scratch.outlines.of_atom.clear();
        }
        let mut goals = goals::flatten(self.vocabulary, &structure.root);
        goals.iter_mut().for_each(|goal| self.weigh(goal));
        let mut forest = forest::Forest::new(self, scratch, goals, search);
        let top = forest.grow_all();
        let mut paths = search::Paths::new(&forest, search);
        let mut seen = FxHashSet::default();
        let best = top.map(|top| paths.best(top)).unwrap_or_default();
        let written = best.iter().enumerate().map(|(rank, path)| {
            let lead = best.get(rank + 1).map_or(f32::INFINITY, |next| next.phrase.cost - path.phrase.cost);
            surface::write(&paths, structure, path, lead)
        });
        let wanted = match search {
            Search::Best(count) => count,
            Search::Strict => 1,
            Search::All => MOST_REALISATIONS,
        };
        let written = written.filter(|realisation| realisation.strict || !forest.strict);
        let realisations = written.filter(|realisation| seen.insert(realisation.text.clone())).take(wanted).collect();
        Outcome { realisations, work: forest.work }
    }
}
