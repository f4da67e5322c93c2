//! Grows the packed forest, one node at a time and free of bindings from above.
//!
//! An item records the children and meanings that it covers. Only items that cover all of them
//! are offered to the parent (completeness), and a rule applies only to what is still uncovered
//! (coherence). Adjuncts that the same rules attach are taken in one fixed order, so the items of
//! a node are polynomial in the number of its adjuncts.

mod derive;
mod pieces;
mod plan;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::doubts::{self, WordDoubt};
use super::goals::Goal;
use super::prospects::{CHILDREN, Outlines, Prospects, Services, Target, cancelling};
use super::words::Candidate;
use super::{Generator, Scratch, Search};
use crate::dstructure::PIECES;
use crate::grammar::category::{Active, Category, NO_ROLE, NONE, Step, Unifier};
use crate::grammar::features::MARK;
use crate::grammar::lexicon::Reading;
use crate::grammar::rule::{Presence, Relation, RuleSet};
use crate::grammar::token::Shape;
use crate::grammar::vocabulary::Semantics;
use crate::rank::table::Lookup;

/// Children past this many are realised in pieces.
const MOST_CHILDREN: usize = 64;
/// In the narrow search, the weight above which a child's preference for its place is never overridden.
const FIRM_PREFERENCE: f32 = 2.2;
/// The cost of a child realised as a piece, of a meaning left out, and of a piece that is no phrase.
const LOOSE_CHILD: f32 = 10.0;
const LOST_MEANING: f32 = 6.0;
const ODD_PIECE: f32 = 8.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    category: Category,
    /// The meanings still to express, and the children expressed.
    meanings: u64,
    covered: u64,
    /// The node that the gap stands for.
    gap: u32,
    silent: bool,
}

pub struct Item {
    state: State,
    pub goal: u32,
    /// The least cost known, counting each child by how far it is behind its best realisation.
    cost: f32,
    expanded: bool,
    /// The first of its edges.
    pub edge: u32,
}

#[derive(Debug, Clone, Copy)]
pub enum Part {
    Nothing,
    Item(u32),
    Word {
        entry: u32,
        part: u16,
    },
    Literal(u32),
    /// The node's own text, for want of a word.
    Verbatim,
}

/// One way to make an item.
pub struct Edge {
    /// [`NONE`] for a word, or for parts that are merely put side by side.
    pub rule: u32,
    pub head: Part,
    pub sister: Part,
    pub sister_first: bool,
    pub cost: f32,
    pub relaxed: bool,
    /// The preferences that it sets on its own node.
    pub preferences: u64,
    pub next: u32,
}

/// The items that realise a node in full.
#[derive(Default)]
struct Finished {
    items: Vec<(u32, RuleSet)>,
    rules: RuleSet,
    least: f32,
}

#[derive(Clone, Copy, PartialEq)]
enum Attempt {
    /// Strict, with only the likeliest words, and each child where it prefers to be.
    Narrow,
    Strict,
    Relaxed,
    Partial,
}

/// How far behind the best of its kind each may be: a word with arguments, a variant, and an item.
struct Beam {
    words: f32,
    variants: f32,
    items: f32,
    /// The most items of one node. Past it the node is tried again with all adjuncts in one order.
    size: usize,
}

const BOUNDLESS: Beam = Beam { words: f32::INFINITY, variants: f32::INFINITY, items: 4.5, size: 3000 };
const FOR_SEVERAL: Beam = Beam { words: 3.5, ..BOUNDLESS };
const FOR_ONE: Beam = Beam { words: 2.0, variants: 1.8, items: 3.0, size: 600 };
const RELAXED: Beam = Beam { words: 3.5, variants: 3.5, items: 3.0, size: 500 };
const LAST_RESORT: Beam = Beam { words: 1.0, variants: 0.0, items: 3.0, size: 300 };

/// What is fixed while one node is grown.
struct Plan {
    goal: usize,
    first_child: usize,
    everything: u64,
    wanted_marks: u64,
    rules: RuleSet,
    /// Items that cannot be completed are of no use, as they are to the last resort.
    prunes: bool,
    beam: Beam,
    /// What the parent wants, and what an item must be able to become if it is to be kept.
    wanted: Target,
    possible: Target,
    offered_marks: Vec<u64>,
    /// The values of the grammar's agreement feature that some argument could give the head.
    agreement: u64,
    /// For each child, the rules that can attach it.
    attaching: Vec<RuleSet>,
    /// For each child, the siblings that must be attached before it, and those that stood further out.
    earlier: Vec<u64>,
    outer: Vec<u64>,
}

pub struct Forest<'a, L> {
    pub generator: &'a Generator<'a, L>,
    unifier: &'a mut Unifier,
    prospects: &'a mut Prospects,
    outlines: &'a mut Outlines,
    pub goals: Vec<Goal<'a>>,
    /// Only strict realisations are wanted.
    pub strict: bool,
    /// Only the best realisation is wanted.
    single: bool,
    pub items: Vec<Item>,
    pub edges: Vec<Edge>,
    finished: Vec<Finished>,
    packed: FxHashMap<State, u32>,
    /// The items still to be grown, cheapest first, and the cost past which none is.
    agenda: BinaryHeap<Reverse<(i32, u32)>>,
    limit: f32,
    steps: Vec<Step>,
    /// For each node, its candidates'.
    pub doubts: Vec<Vec<WordDoubt>>,
    pub work: usize,
}

impl Edge {
    fn plain(head: Part, cost: f32, relaxed: bool) -> Self {
        Self { rule: NONE, head, sister: Part::Nothing, sister_first: false, cost, relaxed, preferences: 0, next: NONE }
    }
}

impl<'a, L: Lookup> Forest<'a, L> {
    pub fn new(
        generator: &'a Generator<'a, L>,
        scratch: &'a mut Scratch,
        goals: Vec<Goal<'a>>,
        search: Search,
    ) -> Self {
        let finished = goals.iter().map(|_| Finished::default()).collect();
        let (items, edges) = (Vec::with_capacity(64 * goals.len()), Vec::with_capacity(128 * goals.len()));
        let Scratch { unifier, prospects, outlines } = scratch;
        Self {
            generator,
            unifier,
            prospects,
            outlines,
            doubts: vec![Vec::new(); goals.len()],
            goals,
            strict: matches!(search, Search::All | Search::Strict),
            single: search == Search::Best(1),
            items,
            edges,
            finished,
            packed: FxHashMap::default(),
            agenda: BinaryHeap::new(),
            limit: f32::INFINITY,
            steps: Vec::new(),
            work: 0,
        }
    }

    /// The item that stands for the whole sentence.
    pub fn grow_all(&mut self) -> Option<u32> {
        self.grow(0, 0);
        let grammar = self.generator.grammar;
        let mut ways = self.ways(0, &grammar.start, None);
        let whole = !ways.is_empty();
        if !whole && !self.strict {
            ways = self.ways(0, &grammar.fragments, Some(ODD_PIECE));
        }
        let state = self.items[ways.first()?.0 as usize].state;
        let top = self.new_item(0, state);
        for (item, cost) in ways {
            self.link(top, Edge::plain(Part::Item(item), cost, !whole));
        }
        Some(top)
    }

    /// The node's finished items that match one of the patterns, with its cost, or else at the cost `otherwise`.
    fn ways(&self, goal: usize, patterns: &[crate::grammar::Goal], otherwise: Option<f32>) -> Vec<(u32, f32)> {
        let way = |&(item, _): &(u32, RuleSet)| {
            let state = self.items[item as usize].state;
            let fitting = patterns.iter().filter(|goal| {
                self.generator.grammar.packing.admits(&goal.pattern, self.unifier.atom(state.category.atom))
            });
            let cost = fitting.map(|goal| goal.cost.generate).filter(|cost| cost.is_finite()).min_by(f32::total_cmp);
            Some((item, cost.or(otherwise).filter(|_| state.gap == NONE)?))
        };
        self.finished[goal].items.iter().filter_map(way).collect()
    }

    fn values(&self, item: u32, feature: usize) -> u64 {
        self.generator.grammar.packing.values(self.unifier.atom(self.items[item as usize].state.category.atom), feature)
    }

    fn new_item(&mut self, goal: usize, state: State) -> u32 {
        self.items.push(Item { state, goal: goal as u32, edge: NONE, cost: f32::INFINITY, expanded: false });
        self.items.len() as u32 - 1
    }

    fn link(&mut self, item: u32, edge: Edge) {
        let next = std::mem::replace(&mut self.items[item as usize].edge, self.edges.len() as u32);
        self.edges.push(Edge { next, ..edge });
    }

    fn grow(&mut self, goal: usize, wanted_marks: u64) {
        let (generator, children) = (self.generator, self.goals[goal].children.clone());
        let candidates = generator.candidates(&self.goals[goal], &self.goals[children.clone()], self.strict);
        self.doubts[goal] = doubts::of_candidates(&generator.grammar.lexicon, &candidates);
        for (position, child) in children.clone().enumerate() {
            let actives = candidates.iter().flat_map(|candidate| &candidate.actives);
            let marks = match generator.tables.marks_by_role.get(self.goals[child].role as usize) {
                _ if self.goals[child].argument => actives
                    .filter(|active| active.role as usize == position)
                    .fold(0, |all, active| all | generator.tables.marks_for(active)),
                Some(&(marks, inherits)) => marks | if inherits { wanted_marks } else { 0 },
                None => 0,
            };
            self.grow(child, marks);
        }
        let (first_item, first_edge) = (self.items.len(), self.edges.len());
        let attempts =
            if self.strict { &[Attempt::Strict][..] } else { &[Attempt::Narrow, Attempt::Relaxed, Attempt::Partial] };
        let mut in_one_order = false;
        for &attempt in attempts.iter().filter(|_| !candidates.is_empty()) {
            in_one_order |= attempt == Attempt::Partial;
            loop {
                self.items.truncate(first_item);
                self.edges.truncate(first_edge);
                let plan = self.plan(goal, &candidates, wanted_marks, attempt, in_one_order);
                let within_bounds = self.derive(&plan, &candidates);
                if within_bounds || std::mem::replace(&mut in_one_order, true) {
                    self.finish(&plan, first_item);
                    break;
                }
            }
            if self.finished[goal].items.iter().any(|&(item, _)| self.items[item as usize].state.gap == NONE) {
                return;
            }
        }
        if !self.strict {
            self.patch(goal, first_item);
        }
    }

    fn offer(&mut self, goal: usize, item: u32) {
        let (tables, state) = (self.generator.tables, self.items[item as usize].state);
        let rules = self.unifier.as_sister(state.category) & if state.silent { tables.silent } else { tables.spoken };
        let rules = rules & self.placements(goal, false);
        let (finished, cost) = (&mut self.finished[goal], self.items[item as usize].cost);
        finished.least = if finished.items.is_empty() { cost } else { finished.least.min(cost) };
        finished.rules = finished.rules | rules;
        finished.items.push((item, rules));
    }

    fn finish(&mut self, plan: &Plan, first_item: usize) {
        let own = &self.goals[plan.goal];
        self.finished[plan.goal] = Finished::default();
        if own.children.len() > MOST_CHILDREN || own.inexpressible && self.strict {
            return;
        }
        for item in first_item..self.items.len() {
            let state = self.items[item].state;
            if state.meanings == 0 && state.covered == plan.everything && self.unifier.saturated(state.category) {
                self.offer(plan.goal, item as u32);
            }
        }
    }
}
