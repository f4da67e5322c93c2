//! What may still happen to a phrase: an over-estimate, from outlines of categories that keep only
//! the features that track progress. The forest drops an item as soon as it cannot be completed.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Tables;
use crate::grammar::category::NONE;
use crate::grammar::features::{Atom, CATEGORY, MARK};
use crate::grammar::rule::RuleSet;
use crate::grammar::{Grammar, bits};

struct Outline {
    atom: Atom,
    as_head: RuleSet,
    as_sister: RuleSet,
    /// For each rule tried so far: the meanings that it may express, each with the mother's outline.
    moves: FxHashMap<usize, Range<usize>>,
}

/// The outlines that one worker has met.
#[derive(Default)]
pub struct Outlines {
    ids: FxHashMap<Atom, u32>,
    list: Vec<Outline>,
    /// Meanings, mother, and the mark that must be wanted if the sister is a governed word.
    moves: Vec<(u64, u32, u64)>,
    /// By the unifier's number for the atom.
    pub of_atom: Vec<u32>,
}

impl Outlines {
    fn intern(&mut self, grammar: &Grammar, atom: &Atom) -> u32 {
        let mut outline = grammar.features.top();
        for feature in bits(grammar.progress | 1 << CATEGORY | 1 << MARK) {
            outline.0[feature] = atom.0[feature];
        }
        *self.ids.entry(outline).or_insert_with_key(|atom| {
            let as_head = RuleSet::of(&grammar.rules, |rule| rule.head.admits(atom));
            let as_sister = RuleSet::of(&grammar.rules, |rule| {
                rule.sister.as_ref().is_some_and(|sister| sister.pattern.admits(atom))
            });
            self.list.push(Outline { atom: atom.clone(), as_head, as_sister, moves: FxHashMap::default() });
            self.list.len() as u32 - 1
        })
    }

    #[inline]
    pub fn of(&mut self, grammar: &Grammar, id: u32, atom: &Atom) -> u32 {
        if self.of_atom.get(id as usize).is_none_or(|&known| known == NONE) {
            self.of_atom.resize(self.of_atom.len().max(id as usize + 1), NONE);
            self.of_atom[id as usize] = self.intern(grammar, atom);
        }
        self.of_atom[id as usize]
    }

    fn moves(&mut self, grammar: &Grammar, tables: &Tables, outline: u32, index: usize) -> Range<usize> {
        if let Some(known) = self.list[outline as usize].moves.get(&index) {
            return known.clone();
        }
        let (rule, first) = (&grammar.rules[index], self.moves.len());
        // A phrase that is the sister may have any value, also one that rises to the mother.
        let mut anything = vec![grammar.features.top()];
        for (position, feature) in grammar
            .features
            .list
            .iter()
            .enumerate()
            .filter(|(at, feature)| feature.rises && grammar.progress >> at & 1 == 1)
        {
            anything.push(grammar.features.top());
            anything.last_mut().expect("just pushed").0[position] = feature.any() & !1;
        }
        let words = tables.function_words[index].iter().map(|(entry, word)| {
            let (atom, lexicon) = (&grammar.lexicon.atoms[word.atom as usize], &grammar.lexicon);
            (
                word.semantics.meanings,
                Some(atom),
                if lexicon.family(lexicon.entry(*entry)).governed { atom.0[MARK] } else { 0 },
            )
        });
        let phrases = anything
            .iter()
            .filter(|_| tables.function_words[index].is_empty())
            .map(|atom| (0, rule.sister.as_ref().map(|_| atom), 0));
        for (meanings, sister, mark) in words.chain(phrases) {
            if let Some((mother, _)) = rule.unify(&grammar.features, &self.list[outline as usize].atom, sister) {
                let next = (meanings | rule.semantics.meanings, self.intern(grammar, &mother), mark);
                if !self.moves[first..].contains(&next) {
                    self.moves.push(next);
                }
            }
        }
        self.list[outline as usize].moves.insert(index, first..self.moves.len());
        first..self.moves.len()
    }
}

/// For one node: which outlines, with which meanings left, can reach what the parent wants, and by which rules.
#[derive(Default)]
pub struct Prospects {
    ids: FxHashMap<(u32, u64), u32>,
    states: Vec<(u32, u64)>,
    rules: Vec<Option<RuleSet>>,
    /// From, by which rule, to.
    steps: Vec<(u32, u32, u32)>,
}

/// What a node is to end as.
#[derive(Clone, Copy)]
pub enum Target {
    /// The sister of one of these rules, with one of these marks.
    Sister(RuleSet, u64),
    /// A whole sentence.
    Start,
    Anything,
}

impl Prospects {
    fn state(&mut self, state: (u32, u64)) -> u32 {
        *self.ids.entry(state).or_insert_with(|| {
            self.states.push(state);
            self.states.len() as u32 - 1
        })
    }

    /// Explores all that the `usable` rules can make of the seeds.
    pub fn survey(
        &mut self,
        grammar: &Grammar,
        tables: &Tables,
        outlines: &mut Outlines,
        seeds: &[(u32, u64)],
        usable: RuleSet,
        target: Target,
        wanted_marks: u64,
    ) {
        self.ids.clear();
        self.states.clear();
        self.rules.clear();
        self.steps.clear();
        for &seed in seeds {
            self.state(seed);
        }
        while let Some(&(outline, left)) = self.states.get(self.rules.len()) {
            let (from, own) = (self.rules.len() as u32, &outlines.list[outline as usize]);
            let arrived = left == 0
                && match target {
                    Target::Sister(wanted, marks) => {
                        own.atom.0[MARK] & marks != 0 && own.as_sister.meets(&wanted)
                            || own.as_sister.meets(&(wanted & tables.fillers))
                    }
                    Target::Start => grammar.start.iter().any(|goal| goal.pattern.admits(&own.atom)),
                    Target::Anything => true,
                };
            self.rules.push(arrived.then(RuleSet::default));
            for rule in (own.as_head & usable).iter() {
                for at in outlines.moves(grammar, tables, outline, rule) {
                    let (meanings, mother, mark) = outlines.moves[at];
                    if meanings & !left == 0 && (mark == 0 || mark & wanted_marks != 0) {
                        let to = self.state((mother, left & !meanings));
                        self.steps.push((from, rule as u32, to));
                    }
                }
            }
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &(from, rule, to) in self.steps.iter().rev() {
                if let Some(mut onward) = self.rules[to as usize] {
                    onward.insert(rule as usize);
                    let known = &mut self.rules[from as usize];
                    if known.is_none_or(|known| !onward.without(known).is_empty()) {
                        (*known, changed) = (Some(known.unwrap_or_default() | onward), true);
                    }
                }
            }
        }
    }

    /// The rules on the ways from here to the target, if there is a way. Nothing is known of an
    /// outline that is narrower than those surveyed.
    #[inline]
    pub fn rules(&self, outline: u32, meanings: u64) -> Option<Option<&RuleSet>> {
        self.ids.get(&(outline, meanings)).map(|&id| self.rules[id as usize].as_ref())
    }
}
