//! From tokens to D-structures: lexical lookup, a packed chart with a beam, and the fall-backs.

mod build;
mod chart;
mod context;
mod fields;
mod fragments;
mod lookup;
mod senses;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::dstructure::DStructure;
use crate::grammar::Grammar;
use crate::grammar::category::Unifier;
use crate::grammar::features::MARK;
use crate::grammar::lexicon::Entry;
use crate::grammar::rule::{Presence, Relation, Rule, RuleSet};
use crate::grammar::token::Sentence;
use crate::grammar::vocabulary::Vocabulary;
use crate::rank::syntax::Advice;
use crate::rank::{Models, Weights};

pub use lookup::{entries_in, model_words};

/// The learned feature that says how seldom a word's spelling is really that word.
pub fn doubt_feature(word: u64) -> u64 {
    crate::support::text::mix(600, word)
}

/// What the doubt about an entry is counted under: its lemma if it has several words, else the spelling too.
pub fn sighting_key(entry: &Entry, spelling: u64) -> u64 {
    if entry.multiword { entry.key } else { crate::support::text::mix(entry.key, spelling) }
}

/// The learned feature that says how much oftener a word with a capital is translated than copied.
pub fn name_feature(spelling: u64) -> u64 {
    crate::support::text::mix(601, spelling)
}

/// How widely to search.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Search {
    /// The best analysis, by fall-backs if need be.
    Best,
    /// The strict readings that a narrow beam finds.
    Several,
    /// Every strict reading, up to a bound on the size of the chart.
    All,
}

#[derive(Debug, Clone)]
pub struct Analysis {
    pub structure: DStructure,
    /// One whole analysis, without a relaxed rule.
    pub strict: bool,
    pub cost: f32,
    /// The sentence is in a subject field.
    pub field: bool,
    /// Kept only if the parser explains.
    pub derivation: Option<crate::support::tree::Tree>,
    /// The words that the lexicon lacks, names and opaque spans aside.
    pub unknown: Vec<String>,
}

/// Sets of rules that the chart asks for again and again.
pub struct Tables {
    all: RuleSet,
    strict: RuleSet,
    /// For each whole number of nats, the rules that cost less.
    cheaper: [RuleSet; 12],
    head_first: RuleSet,
    head_last: RuleSet,
    unary: RuleSet,
    gaps: RuleSet,
    outer: RuleSet,
    function_words: RuleSet,
    fixed_words: RuleSet,
    phrases: RuleSet,
    /// The rules that have no fixed words before, between and after their daughters.
    wordless: [RuleSet; 3],
    /// The rules that have each literal in those places.
    by_literal: FxHashMap<u32, [RuleSet; 3]>,
    /// The marks that only a governed word can supply.
    governed_marks: u64,
    /// The rules that set each preference.
    by_preference: Vec<RuleSet>,
    /// The dependency relations of the clauses whose gap a silent word may fill.
    silent_filler_relations: u64,
}

impl Tables {
    /// The rules that may fit in what is left of a budget.
    #[inline]
    fn within(&self, slack: f32) -> &RuleSet {
        // A narrow integer is much quicker to convert to.
        self.cheaper.get(usize::from((slack + 1.0) as u8)).unwrap_or(&self.all)
    }

    pub fn new(grammar: &Grammar) -> Self {
        let rules = &grammar.rules;
        let with_words =
            |words: Option<u32>| [0, 1, 2].map(|place| RuleSet::of(rules, |rule| rule.words[place] == words));
        let headed = |last: bool| {
            RuleSet::of(rules, |rule| {
                rule.is_binary() && rule.sister.as_ref().is_some_and(|sister| sister.before_head == last)
            })
        };
        let literals: FxHashSet<u32> = rules.iter().flat_map(|rule| rule.words).flatten().collect();
        let lexicon = &grammar.lexicon;
        let governed = lexicon.function_words().filter(|(entry, _)| lexicon.family(lexicon.entry(*entry)).governed);
        let governed_marks =
            governed.fold(0, |marks, (_, reading)| marks | lexicon.atoms[reading.atom as usize].0[MARK]);
        let made_by_rule = rules.iter().flat_map(|rule| {
            let stated = match rule.relation() {
                Some(Relation::Argument { marks, .. }) => marks.filter(|&marks| marks != u64::MAX),
                _ => None,
            };
            stated.into_iter().chain(rule.mother.test(MARK))
        });
        Self {
            all: RuleSet::of(rules, |rule| rule.cost.parse.is_finite()),
            strict: RuleSet::of(rules, |rule| rule.cost.parse.is_finite() && !rule.relaxed),
            cheaper: std::array::from_fn(|limit| RuleSet::of(rules, |rule| rule.cost.parse < limit as f32)),
            head_first: headed(false),
            head_last: headed(true),
            unary: RuleSet::of(rules, |rule| !rule.is_binary()),
            outer: RuleSet::of(rules, |rule| rule.outer),
            gaps: RuleSet::of(rules, |rule| rule.presence() == Some(Presence::Gap)),
            function_words: RuleSet::of(rules, |rule| rule.relation() == Some(Relation::FunctionWord)),
            fixed_words: RuleSet::of(rules, Rule::takes_fixed_words),
            phrases: RuleSet::of(rules, |rule| rule.relation() != Some(Relation::FunctionWord)),
            wordless: with_words(None),
            by_preference: (0..64)
                .map(|bit| RuleSet::of(rules, |rule| rule.semantics.preferences >> bit & 1 == 1))
                .collect(),
            silent_filler_relations: rules
                .iter()
                .filter(|rule| rule.relation() == Some(Relation::Filler) && rule.presence() == Some(Presence::Silent))
                .fold(0, |all, rule| all | rule.like),
            by_literal: literals.into_iter().map(|literal| (literal, with_words(Some(literal)))).collect(),
            governed_marks: made_by_rule.fold(governed_marks, |marks, made| marks & !made),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Parser<'a> {
    pub grammar: &'a Grammar,
    pub tables: &'a Tables,
    pub vocabulary: &'a Vocabulary,
    pub models: &'a Models,
    pub weights: &'a Weights,
    /// The sentence's subject field, or that it has none, if that is known.
    pub field: Option<Option<u8>>,
    pub explains: bool,
}

impl Parser<'_> {
    /// The analyses of a sentence, best first. [`Search::Best`] always gives exactly one.
    pub fn parse(self, unifier: &mut Unifier, sentence: &Sentence, search: Search) -> Vec<Analysis> {
        unifier.trim();
        let mut lattice = lookup::Lattice::new(self.grammar, sentence);
        lattice.enter(
            self.field.unwrap_or_else(|| fields::detect(self.grammar, self.vocabulary, &lattice, sentence)),
            self,
        );
        let is_statement = lattice.field.is_none() && sentence.tokens.last().is_some_and(|last| last.text == ".");
        let advice = Advice::new(&self.models.syntax, &lattice.model_words(self.grammar, sentence), is_statement);
        lattice.heed_terms(&self.grammar.lexicon);
        lattice.heed_cues(self.grammar);
        lattice.weigh(self, sentence);
        lattice.add_open_words(self, sentence);
        let mut chart = chart::Chart::new(self, unifier, &lattice, &advice, sentence, search);
        chart.fill();
        let covers = match search {
            Search::Best => vec![fragments::best_cover(&chart)],
            Search::Several | Search::All => fragments::wholes(&chart),
        };
        let (mut analyses, mut places) = (Vec::<Analysis>::new(), FxHashMap::default());
        for cover in &covers {
            let analysis = build::analysis(&mut chart, sentence, cover);
            let key = (search != Search::Best).then(|| analysis.structure.root.canonical());
            // Derivations that come to one reading may each admit other senses.
            let place = *places.entry(key).or_insert(analyses.len());
            match analyses.get_mut(place) {
                Some(known) => known.structure.root.adopt_senses(analysis.structure.root),
                None => analyses.push(analysis),
            }
        }
        analyses
    }
}
