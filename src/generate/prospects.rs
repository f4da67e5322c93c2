//! What may still happen to a phrase: an over-estimate, from outlines of categories that keep only
//! the features that track progress. The forest drops an item as soon as it cannot be completed.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Tables;
use crate::grammar::category::NONE;
use crate::grammar::features::{CATEGORY, MARK};
use crate::grammar::packed::{Packed, QuickChecks};
use crate::grammar::rule::RuleSet;
use crate::grammar::{Grammar, bits};

/// Past this many moves the outlines start afresh, which bounds a stream's memory.
const MOST_MOVES: usize = 250_000;

struct Outline {
    atom: Packed,
    as_head: RuleSet,
    as_sister: RuleSet,
    /// Nothing, until they are first asked for.
    moves: Option<Range<usize>>,
}

/// One way for a rule to take an outline as its head.
#[derive(Clone, Copy, PartialEq)]
struct Move {
    rule: u16,
    mother: u32,
    meanings: u64,
    /// The mark that must be wanted, if the sister is a governed word.
    mark: u64,
}

/// The outlines that one worker has met.
#[derive(Default)]
pub struct Outlines {
    ids: FxHashMap<Packed, u32>,
    checks: QuickChecks,
    list: Vec<Outline>,
    moves: Vec<Move>,
    /// By the unifier's number for the atom.
    pub of_atom: Vec<u32>,
}

impl Outlines {
    pub fn is_full(&self) -> bool {
        self.moves.len() > MOST_MOVES
    }

    fn intern(&mut self, grammar: &Grammar, atom: &Packed) -> u32 {
        let atom = grammar.packing.outline(atom, grammar.progress | 1 << CATEGORY | 1 << MARK);
        *self.ids.entry(atom).or_insert_with(|| {
            let [as_head, as_sister] = grammar.packing.quick_check(&atom, &mut self.checks);
            self.list.push(Outline { atom, as_head, as_sister, moves: None });
            self.list.len() as u32 - 1
        })
    }

    #[inline]
    pub fn of(&mut self, grammar: &Grammar, id: u32, atom: &Packed) -> u32 {
        if self.of_atom.get(id as usize).is_none_or(|&known| known == NONE) {
            self.of_atom.resize(self.of_atom.len().max(id as usize + 1), NONE);
            self.of_atom[id as usize] = self.intern(grammar, atom);
        }
        self.of_atom[id as usize]
    }

    #[inline]
    fn moves(&mut self, grammar: &Grammar, tables: &Tables, outline: u32) -> Range<usize> {
        if self.list[outline as usize].moves.is_none() {
            let (first, Outline { atom, as_head, .. }) = (self.moves.len(), &self.list[outline as usize]);
            let (atom, rules) = (*atom, *as_head & tables.usable);
            rules.iter().for_each(|rule| self.add_moves(grammar, tables, &atom, rule));
            self.list[outline as usize].moves = Some(first..self.moves.len());
        }
        self.list[outline as usize].moves.clone().unwrap_or_default()
    }

    #[cold]
    fn add_moves(&mut self, grammar: &Grammar, tables: &Tables, head: &Packed, index: usize) {
        let (rule, first, packing, lexicon) =
            (&grammar.rules[index], self.moves.len(), &grammar.packing, &grammar.lexicon);
        // A phrase that is the sister may have any value, also one that rises to the mother.
        let rising = bits(grammar.progress).filter(|&at| grammar.features.list[at].rises);
        let anything = [packing.top].into_iter().chain(rising.map(|at| packing.with(packing.top, at, !1)));
        let admitted = |atom: &Packed| rule.sister.as_ref().is_none_or(|sister| packing.admits(&sister.pattern, atom));
        let phrases = anything.filter(|atom| tables.function_words[index].is_empty() && admitted(atom));
        let words = tables.function_words[index].iter().map(|(entry, word)| {
            let (atom, governed) = (&lexicon.atoms[word.atom as usize], lexicon.family(lexicon.entry(*entry)).governed);
            (word.semantics.meanings, packing.pack(atom), if governed { atom.0[MARK] } else { 0 })
        });
        for (meanings, sister, mark) in words.chain(phrases.map(|atom| (0, atom, 0))) {
            if let Some((mother, _)) = packing.unify(index, head, Some(&sister)) {
                let (mother, meanings) = (self.intern(grammar, &mother), meanings | rule.semantics.meanings);
                let next = Move { rule: index as u16, mother, meanings, mark };
                if !self.moves[first..].contains(&next) {
                    self.moves.push(next);
                }
            }
        }
    }
}

/// What rules can do for a node: one bit for each child that they attach, and for each function that they cancel.
pub type Services = u64;
/// The children that have a bit. The later ones are not tracked.
pub const CHILDREN: Services = (1 << 40) - 1;
/// Set in the services of every state from which there is a way to the target.
const ARRIVES: Services = 1 << 63;

pub fn cancelling(function: u8) -> Services {
    (CHILDREN + 1) << function.min(22)
}

/// For one node: which outlines, with which meanings left, can reach what the parent wants, and what
/// the rules on the way can do.
#[derive(Default)]
pub struct Prospects {
    /// For each outline, its latest state.
    latest: Vec<u32>,
    /// Outline, meanings, and the state before it with the same outline.
    states: Vec<(u32, u64, u32)>,
    /// The services of each rule, and of the rules on the ways from each state.
    pub by_rule: Vec<Services>,
    onward: Vec<Services>,
    /// By which rule, and to which state.
    steps: Vec<(u32, u32)>,
    /// For each state, where the steps from it end.
    ends: Vec<u32>,
    open: Vec<usize>,
}

/// What a node is to end as.
#[derive(Clone, Copy)]
pub enum Target {
    /// The sister of one of these rules, with one of these marks.
    Sister(RuleSet, u64),
    /// A whole sentence.
    Start,
    /// A piece of a sentence, or the sister of one of these rules.
    Piece(RuleSet),
    Anything,
}

impl Prospects {
    #[inline]
    fn find(&self, outline: u32, meanings: u64) -> Option<u32> {
        let mut id = *self.latest.get(outline as usize)?;
        loop {
            let &(_, own, earlier) = self.states.get(id as usize)?;
            if own == meanings {
                return Some(id);
            }
            id = earlier;
        }
    }

    #[inline]
    fn state(&mut self, (outline, meanings): (u32, u64)) -> u32 {
        self.find(outline, meanings).unwrap_or_else(|| {
            self.latest.resize(self.latest.len().max(outline as usize + 1), NONE);
            let id = self.states.len() as u32;
            self.states.push((outline, meanings, std::mem::replace(&mut self.latest[outline as usize], id)));
            id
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
        (target, wanted_marks): (Target, u64),
    ) {
        self.states.drain(..).for_each(|(outline, ..)| self.latest[outline as usize] = NONE);
        self.onward.clear();
        self.steps.clear();
        self.ends.clear();
        let mut open = std::mem::take(&mut self.open);
        for &seed in seeds {
            self.state(seed);
        }
        while let Some(&(outline, left, _)) = self.states.get(self.onward.len()) {
            let own = &outlines.list[outline as usize];
            let arrived = left == 0
                && match target {
                    Target::Sister(wanted, marks) => {
                        grammar.packing.marks(&own.atom) & marks != 0 && own.as_sister.meets(&wanted)
                            || own.as_sister.meets(&(wanted & tables.fillers))
                    }
                    Target::Start => grammar.start.iter().any(|goal| grammar.packing.admits(&goal.pattern, &own.atom)),
                    Target::Piece(wanted) => {
                        own.as_sister.meets(&wanted)
                            || grammar.fragments.iter().any(|goal| grammar.packing.admits(&goal.pattern, &own.atom))
                    }
                    Target::Anything => true,
                };
            self.onward.push(if arrived { ARRIVES } else { 0 });
            let moves = outlines.moves(grammar, tables, outline);
            // Which moves are open is hard to foresee, so they are sifted without a branch.
            let mut count = 0;
            open.resize(open.len().max(moves.len()), 0);
            for (own, at) in outlines.moves[moves.clone()].iter().zip(moves) {
                open[count] = at;
                let is_wanted = (own.mark == 0) | (own.mark & wanted_marks != 0);
                count += usize::from(usable.contains(own.rule.into()) & (own.meanings & !left == 0) & is_wanted);
            }
            for &at in &open[..count] {
                let Move { rule, mother, meanings, .. } = outlines.moves[at];
                let to = self.state((mother, left & !meanings));
                self.steps.push((rule.into(), to));
            }
            self.ends.push(self.steps.len() as u32);
        }
        self.open = open;
        let mut changed = true;
        while std::mem::take(&mut changed) {
            let mut end = self.steps.len();
            for from in (0..self.onward.len()).rev() {
                let first = from.checked_sub(1).map_or(0, |before| self.ends[before] as usize);
                let mut services = self.onward[from];
                for &(rule, to) in &self.steps[first..end] {
                    let later = self.onward[to as usize];
                    services |= if later == 0 { 0 } else { later | self.by_rule[rule as usize] };
                }
                changed |= std::mem::replace(&mut self.onward[from], services) != services;
                end = first;
            }
        }
    }

    /// The rules by which a way to the target begins that has these services, if the state was surveyed.
    pub fn first_steps(&self, outline: u32, meanings: u64, needed: Services) -> Option<RuleSet> {
        let state = self.find(outline, meanings)? as usize;
        let first = state.checked_sub(1).map_or(0, |before| self.ends[before]);
        let steps = self.steps[first as usize..self.ends[state] as usize].iter();
        let serves = |step: &&(u32, u32)| {
            (needed | ARRIVES) & !(self.onward[step.1 as usize] | self.by_rule[step.0 as usize]) == 0
        };
        Some(RuleSet::from_indices(steps.filter(serves).map(|step| step.0 as usize)))
    }

    /// Whether some way to the target has these services. An outline narrower than those surveyed may have one.
    #[inline]
    pub fn may_serve(&self, outline: u32, meanings: u64, needed: Services) -> bool {
        self.find(outline, meanings).is_none_or(|id| (needed | ARRIVES) & !self.onward[id as usize] == 0)
    }
}
