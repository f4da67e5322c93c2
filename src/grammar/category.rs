//! Categories, interned per worker, and the application of rules to them.
//!
//! The numbers given out here depend on what the worker has seen before.
//! Nothing may be ordered by them, or the output would depend on the number of jobs.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Grammar;
use super::features::{CATEGORY, MARK, WORDS};
use super::packed::{Packed, QuickChecks};
use super::rule::{Presence, Relation, RuleSet};
use crate::support::text::mix;

/// Stands for no atom, role, concept or literal.
pub const NONE: u32 = u32::MAX;
pub const NO_ROLE: u8 = u8::MAX;
pub const MAX_ACTIVES: usize = 8;
/// Past this many cached results the tables start afresh, which bounds a stream's memory.
const CACHE_LIMIT: usize = 450_000;
const RECENT_BITS: u32 = 14;

/// Something that a functor still looks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Active {
    pub function: u8,
    pub role: u8,
    pub optional: bool,
    pub marks: u64,
    /// The fixed words sought, in a multiword entry.
    pub literal: u32,
}

/// A result, the actives that are still to be found, and perhaps a gap.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Category {
    pub atom: u32,
    pub valency: u32,
    pub gap: u32,
}

/// The outcome of one application of a rule.
#[derive(Clone, Copy)]
pub struct Step {
    pub mother: Category,
    /// The active that was cancelled, with its marks narrowed to those used.
    pub active: Option<Active>,
}

#[derive(Clone, Copy, Default)]
struct Unified {
    /// The rule, the head and the sister. No key is zero.
    key: u64,
    /// The marks that the sister is left with.
    marks: u64,
    mother: u32,
}

struct AtomInfo {
    atom: Packed,
    as_head: RuleSet,
    as_sister: RuleSet,
}

struct Valency {
    actives: Vec<Active>,
    saturated: bool,
    /// The functions of its actives.
    functions: u64,
    /// What is left without each of its first actives, once that has been asked.
    less: [u32; 3],
    rules: RuleSet,
}

#[derive(Default)]
pub struct Unifier {
    atoms: Vec<AtomInfo>,
    atom_ids: FxHashMap<Packed, u32>,
    checks: QuickChecks,
    /// The latest unifications, each in the slot that its key picks.
    recent: Vec<Unified>,
    valencies: Vec<Valency>,
    /// By a 64-bit hash of the actives, which spares fetching them to compare.
    valency_ids: FxHashMap<u64, u32>,
    needs: Option<Needs>,
    empty: Option<u32>,
    /// The interned form of each atom of the lexicon.
    lexical: Vec<u32>,
    cancelled: FxHashMap<(u32, u32, u32), u32>,
}

impl Unifier {
    /// To be called between sentences only, as it may forget every category. Says whether it did.
    pub fn trim(&mut self) -> bool {
        let full = self.cancelled.len() + 8 * (self.atoms.len() + self.valencies.len()) > CACHE_LIMIT;
        if full {
            *self = Self::default();
        }
        full
    }

    pub fn atom(&self, id: u32) -> &Packed {
        &self.atoms[id as usize].atom
    }

    pub fn actives(&self, category: Category) -> &[Active] {
        &self.valencies[category.valency as usize].actives
    }

    pub fn saturated(&self, category: Category) -> bool {
        self.valencies[category.valency as usize].saturated
    }

    /// The rules that may take the category as their head.
    #[inline]
    pub fn as_head(&self, category: Category) -> RuleSet {
        self.atoms[category.atom as usize].as_head & self.valencies[category.valency as usize].rules
    }

    /// The rules that may take the category as their sister.
    #[inline]
    pub fn as_sister(&self, category: Category) -> RuleSet {
        if self.saturated(category) { self.atoms[category.atom as usize].as_sister } else { RuleSet::default() }
    }

    #[inline]
    fn intern(&mut self, grammar: &Grammar, atom: Packed) -> u32 {
        *self.atom_ids.entry(atom).or_insert_with(|| {
            let [as_head, as_sister] = grammar.packing.quick_check(&atom, &mut self.checks);
            self.atoms.push(AtomInfo { atom, as_head, as_sister });
            self.atoms.len() as u32 - 1
        })
    }

    pub fn valency(&mut self, grammar: &Grammar, actives: &[Active]) -> u32 {
        let key = actives.iter().fold(0, |key, active| {
            let small = u32::from_le_bytes([active.function, active.role, active.optional.into(), 0]);
            mix(mix(key, active.marks), u64::from(active.literal) << 32 | u64::from(small))
        });
        if let Some(&id) = self.valency_ids.get(&key) {
            return id;
        }
        let id = self.valencies.len() as u32;
        self.valency_ids.insert(key, id);
        self.valencies.push(Valency {
            actives: actives.to_vec(),
            functions: actives.iter().fold(0, |all, active| all | 1 << active.function),
            less: [NONE; 3],
            saturated: actives.iter().all(|active| active.optional),
            rules: self.needs.get_or_insert_with(|| Needs::new(grammar)).met_by(grammar, actives),
        });
        id
    }

    pub fn saturated_valency(&mut self, grammar: &Grammar) -> u32 {
        match self.empty {
            Some(valency) => valency,
            None => {
                let valency = self.valency(grammar, &[]);
                *self.empty.insert(valency)
            }
        }
    }

    /// The category of a word, given the number of its atom in the lexicon.
    pub fn lexical(&mut self, grammar: &Grammar, atom: u32, valency: u32) -> Category {
        self.lexical.resize(grammar.lexicon.atoms.len(), NONE);
        if self.lexical[atom as usize] == NONE {
            self.lexical[atom as usize] =
                self.intern(grammar, grammar.packing.pack(&grammar.lexicon.atoms[atom as usize]));
        }
        Category { atom: self.lexical[atom as usize], valency, gap: NONE }
    }

    /// The category of the fixed words of a multiword entry.
    pub fn fixed_words(&mut self, grammar: &Grammar) -> Category {
        let atom = grammar.packing.with(grammar.packing.blank, CATEGORY, WORDS);
        Category { atom: self.intern(grammar, atom), valency: self.saturated_valency(grammar), gap: NONE }
    }

    #[inline]
    fn unify(&mut self, grammar: &Grammar, index: usize, head: u32, sister: u32) -> Unified {
        let key = (index as u64 + 1) << 54 | u64::from(head) << 27 | u64::from(sister.wrapping_add(1));
        let slot = (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - RECENT_BITS)) as usize;
        if self.recent.get(slot).is_none_or(|known| known.key != key) {
            let found = grammar.packing.unify(index, self.atom(head), (sister != NONE).then(|| self.atom(sister)));
            let (mother, marks) = found
                .map_or((NONE, 0), |(mother, sister)| (self.intern(grammar, mother), grammar.packing.marks(&sister)));
            self.recent.resize(1 << RECENT_BITS, Unified::default());
            self.recent[slot] = Unified { key, marks, mother };
        }
        self.recent[slot]
    }

    /// The valency that the rule leaves, once it has cancelled the active at `position`.
    #[inline]
    fn cancel(&mut self, grammar: &Grammar, index: usize, valency: u32, position: u32) -> u32 {
        let (rule, own) = (&grammar.rules[index], &self.valencies[valency as usize]);
        let is_plain = rule.without & own.functions == 0 && rule.turns.is_empty();
        match own.less.get(position as usize).filter(|_| is_plain) {
            None if is_plain && position == NONE => valency,
            None => self.reshape(grammar, index, valency, position),
            Some(&NONE) => {
                let less = self.reshape(grammar, index, valency, position);
                self.valencies[valency as usize].less[position as usize] = less;
                less
            }
            Some(&less) => less,
        }
    }

    #[inline(never)]
    fn reshape(&mut self, grammar: &Grammar, index: usize, valency: u32, position: u32) -> u32 {
        let (rule, key) = (&grammar.rules[index], (index as u32, valency, position));
        if let Some(&known) = self.cancelled.get(&key) {
            return known;
        }
        let before = self.valencies[valency as usize].actives.clone();
        let mut after = before.clone();
        for turn in &rule.turns {
            if let Some(at) =
                before.iter().position(|active| active.function == turn.from && active.marks & turn.marks != 0)
            {
                after[at].function = turn.to;
                after[at].optional = turn.optional;
            }
        }
        if position != NONE {
            after.remove(position as usize);
        }
        after.retain(|active| rule.without >> active.function & 1 == 0);
        let id = self.valency(grammar, &after);
        self.cancelled.insert(key, id);
        id
    }

    /// Appends each way to apply a rule that has passed the quick check.
    /// `literal` names the sister if it is the fixed words of a multiword entry.
    pub fn apply(
        &mut self,
        grammar: &Grammar,
        index: usize,
        head: Category,
        sister: Option<Category>,
        literal: u32,
        steps: &mut Vec<Step>,
    ) {
        let (rule, packing) = (&grammar.rules[index], &grammar.packing);
        let (mut given, sister_gap) = sister.map_or((NONE, NONE), |sister| (sister.atom, sister.gap));
        let opens_gap = rule.presence() == Some(Presence::Gap);
        let mut gap = head.gap;
        if sister_gap != NONE {
            if !rule.bridge || gap != NONE {
                return;
            }
            gap = sister_gap;
        } else if opens_gap && gap != NONE {
            return;
        }
        if let Some(slot) = rule.sister.as_ref().filter(|slot| slot.relation == Relation::Filler) {
            let filled = (gap != NONE).then(|| packing.meet(self.atom(given), self.atom(gap))).flatten();
            let Some(filled) = filled.filter(|filled| packing.admits(&slot.pattern, filled)) else { return };
            (given, gap) = (self.intern(grammar, filled), NONE);
        }
        let Unified { mother: atom, marks: own_marks, .. } = self.unify(grammar, index, head.atom, given);
        if atom == NONE {
            return;
        }
        let hole = opens_gap.then(|| packing.unify(index, self.atom(head.atom), None)).flatten().map(|both| both.1);
        let Some(Relation::Argument { function, marks }) = rule.relation() else {
            let (valency, gap) =
                (self.cancel(grammar, index, head.valency, NONE), hole.map_or(gap, |hole| self.intern(grammar, hole)));
            return steps.push(Step { mother: Category { atom, valency, gap }, active: None });
        };
        let offered = marks.unwrap_or(if given != NONE || opens_gap { own_marks } else { u64::MAX });
        for position in 0..self.actives(head).len() {
            let mut active = self.actives(head)[position];
            active.marks &= offered;
            let needless = active.optional && rule.presence() == Some(Presence::Absent);
            if active.function != function || active.marks == 0 || active.literal != literal || needless {
                continue;
            }
            if let Some(hole) = hole {
                gap = self.intern(grammar, if marks.is_some() { hole } else { packing.with(hole, MARK, active.marks) });
            }
            let valency = self.cancel(grammar, index, head.valency, position as u32);
            steps.push(Step { mother: Category { atom, valency, gap }, active: Some(active) });
        }
    }
}

/// What the rules ask of their head's actives.
struct Needs {
    /// The rules that cancel no active, and those that turn one.
    free: RuleSet,
    turning: RuleSet,
    /// For each function: the rules that cancel it, with the marks that they offer; and those that it must not outlast.
    cancelling: Vec<Vec<(u64, usize)>>,
    barred: Vec<RuleSet>,
}

impl Needs {
    fn new(Grammar { rules, functions, .. }: &Grammar) -> Self {
        let (mut free, mut cancelling) = (RuleSet::default(), vec![Vec::new(); functions.len()]);
        for (index, rule) in rules.iter().enumerate() {
            match rule.sister.as_ref().map(|sister| (sister.relation, &sister.pattern)) {
                Some((Relation::Argument { function, marks }, pattern)) => {
                    cancelling[function as usize].push((marks.or(pattern.test(MARK)).unwrap_or(u64::MAX), index))
                }
                _ => free.insert(index),
            }
        }
        let barred = (0..functions.len()).map(|at| RuleSet::of(rules, |rule| rule.without >> at & 1 == 1)).collect();
        Self { free, turning: RuleSet::of(rules, |rule| !rule.turns.is_empty()), cancelling, barred }
    }

    fn met_by(&self, grammar: &Grammar, actives: &[Active]) -> RuleSet {
        let mut rules = self.free;
        for active in actives {
            let fitting = self.cancelling[active.function as usize].iter().filter(|own| own.0 & active.marks != 0);
            fitting.for_each(|own| rules.insert(own.1));
        }
        let owed = actives.iter().filter(|active| !active.optional);
        rules = owed.fold(rules, |rules, active| rules.without(self.barred[active.function as usize]));
        for index in (rules & self.turning).iter() {
            let has = |from: u8, marks: u64| actives.iter().any(|own| own.function == from && own.marks & marks != 0);
            if !grammar.rules[index].turns.iter().all(|turn| has(turn.from, turn.marks)) {
                rules.remove(index);
            }
        }
        rules
    }
}
