//! Grows the packed forest, one node at a time and free of bindings from above.
//!
//! An item records the children and meanings that it covers. Only items that cover all of them
//! are offered to the parent (completeness), and a rule applies only to what is still uncovered
//! (coherence). Adjuncts that the same rules attach are taken in one fixed order, so the items of
//! a node are polynomial in the number of its adjuncts.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::goals::Goal;
use super::prospects::{Outlines, Prospects, Target};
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

/// The most items of one node. Past it the node is tried again with all adjuncts in one order.
const MOST_ITEMS: usize = 3000;
/// Children past this many are realised in pieces.
const MOST_CHILDREN: usize = 64;
/// In the narrow search: how far behind the best a word with arguments may be,
/// and the weight above which a child's preference for its place is never overridden.
const SEED_BEAM: f32 = 4.0;
const FIRM_PREFERENCE: f32 = 2.2;
static KNOB: std::sync::LazyLock<f32> =
    std::sync::LazyLock::new(|| std::env::var("GB").map_or(6.0, |v| v.parse().unwrap()));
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

/// What is fixed while one node is grown.
struct Plan {
    goal: usize,
    first_child: usize,
    everything: u64,
    wanted_marks: u64,
    rules: RuleSet,
    /// Items that cannot be completed are of no use, as they are to the last resort.
    prunes: bool,
    narrow: bool,
    /// What the parent wants, and whether anything else is given up at once.
    wanted: Target,
    insists: bool,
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
    strict: bool,
    pub items: Vec<Item>,
    pub edges: Vec<Edge>,
    finished: Vec<Finished>,
    packed: FxHashMap<State, u32>,
    /// The items still to be grown, cheapest first, and the cost past which none is.
    agenda: BinaryHeap<Reverse<(i32, u32)>>,
    limit: f32,
    steps: Vec<Step>,
    /// For each content word that was a candidate for a node, how unlikely it was among the others.
    pub doubts: Vec<Vec<(u32, f32)>>,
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
            strict: search == Search::All,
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

    fn can_finish(&mut self, plan: &Plan, state: State) -> bool {
        let (generator, atom) = (self.generator, state.category.atom);
        let outline = self.outlines.of(generator.grammar, atom, self.unifier.atom(atom));
        let Some(prospect) = self.prospects.rules(outline, state.meanings) else { return true };
        let mut owed = self.unifier.actives(state.category).iter().filter(|active| !active.optional);
        prospect.is_some_and(|rules| {
            crate::grammar::bits(plan.everything & !state.covered).all(|child| rules.meets(&plan.attaching[child]))
                && owed.all(|active| rules.meets(&generator.tables.by_function[active.function as usize]))
        })
    }

    fn add(&mut self, plan: &Plan, state: State, edge: Edge, cost: f32) {
        let goal = plan.goal;
        if cost > self.limit || plan.prunes && !self.can_finish(plan, state) {
            return;
        }
        let fresh = self.items.len() as u32;
        let item = *self.packed.entry(state).or_insert(fresh);
        if item == fresh {
            self.new_item(goal, state);
        }
        self.link(item, edge);
        let known = &mut self.items[item as usize];
        if cost < known.cost {
            known.cost = cost;
            self.agenda.push(Reverse(((cost * 64.0) as i32, item)));
        }
    }

    /// Whether the item is a realisation of the kind that the parent wants.
    fn arrives(&self, plan: &Plan, item: u32) -> bool {
        let (state, grammar) = (self.items[item as usize].state, self.generator.grammar);
        let whole = state.meanings == 0 && state.covered == plan.everything && self.unifier.saturated(state.category);
        let is_sentence =
            |goal: &crate::grammar::Goal| grammar.packing.admits(&goal.pattern, self.unifier.atom(state.category.atom));
        whole
            && state.gap == NONE
            && match plan.wanted {
                Target::Sister(rules, marks) => {
                    self.values(item, MARK) & marks != 0 && self.unifier.as_sister(state.category).meets(&rules)
                }
                Target::Start => grammar.start.iter().any(is_sentence),
                Target::Anything => true,
            }
    }

    fn grow(&mut self, goal: usize, wanted_marks: u64) {
        let (generator, children) = (self.generator, self.goals[goal].children.clone());
        let candidates = generator.candidates(&self.goals[goal], &self.goals[children.clone()], self.strict);
        self.doubts[goal] = generator.doubts(&candidates);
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

    fn plan(
        &self,
        goal: usize,
        candidates: &[Candidate],
        wanted_marks: u64,
        attempt: Attempt,
        in_one_order: bool,
    ) -> Plan {
        let (own, first_child) = (&self.goals[goal], self.goals[goal].children.start);
        let count = own.children.len().min(MOST_CHILDREN);
        let (children, finished) = (&self.goals[first_child..][..count], &self.finished[first_child..][..count]);
        let tables = self.generator.tables;
        let narrow = attempt == Attempt::Narrow;
        let strict = narrow || attempt == Attempt::Strict;
        let attaching = |child: usize| {
            self.placements(first_child + child, narrow).without(tables.fillers)
                & (finished[child].rules | self.gaps_for(first_child + child))
        };
        let attaching: Vec<RuleSet> = (0..count).map(attaching).collect();
        let meanings = own.meanings.iter().fold(0, |all, variant| all | variant.0);
        let unmeant = crate::grammar::bits(!meanings).map_while(|meaning| tables.by_meaning.get(meaning));
        let usable = unmeant
            .fold(attaching.iter().fold(tables.childless, |all, &rules| all | rules), |all, &rules| all.without(rules));
        let firm = crate::grammar::bits(own.disliked)
            .filter(|&bit| narrow && self.generator.vocabulary.preferences[bit].weight > FIRM_PREFERENCE);
        let usable = firm.fold(usable, |rules, bit| rules.without(tables.by_preference[bit]));
        let usable = usable
            & if narrow && children.iter().all(|child| child.demanded.is_empty()) {
                tables.likely
            } else if strict {
                tables.strict
            } else {
                tables.usable
            };
        let set = |member: &dyn Fn(usize) -> bool| {
            (0..count).filter(|&other| member(other)).fold(0, |set, other| set | 1 << other)
        };
        let alike = |one: usize, other: usize| {
            in_one_order || children[one].role == children[other].role && attaching[one] == attaching[other]
        };
        let further = |one: usize, other: usize| {
            children[one].place.zip(children[other].place).is_some_and(|(near, far)| near.0 == far.0 && near.1 < far.1)
        };
        Plan {
            goal,
            first_child,
            everything: set(&|_| true),
            wanted_marks,
            rules: usable,
            prunes: attempt != Attempt::Partial,
            narrow,
            wanted: match own.role {
                _ if goal == 0 => Target::Start,
                NO_ROLE => Target::Anything,
                _ => Target::Sister(
                    self.placements(goal, true) & tables.strict,
                    if own.argument { wanted_marks } else { u64::MAX },
                ),
            },
            insists: narrow || strict && goal == 0,
            offered_marks: (0..count)
                .take_while(|&child| strict && children[child].argument)
                .map(|child| self.offered_marks(first_child + child))
                .collect(),
            agreement: if strict { self.agreement(first_child, candidates) } else { u64::MAX },
            earlier: (0..count)
                .map(|child| set(&|other| other < child && !children[other].argument && alike(child, other)))
                .collect(),
            outer: (0..count).map(|child| set(&|other| further(child, other))).collect(),
            attaching,
        }
    }

    fn agreement(&self, first_child: usize, candidates: &[Candidate]) -> u64 {
        let (grammar, tables) = (self.generator.grammar, self.generator.tables);
        let Some(feature) = grammar.agreement else { return u64::MAX };
        let mut values = 0;
        for candidate in candidates {
            let Some(first) = candidate
                .actives
                .first()
                .filter(|first| first.role != NO_ROLE && tables.dispensable >> first.function & 1 == 1)
            else {
                return u64::MAX;
            };
            for active in candidate.actives.iter().filter(|active| {
                active.role != NO_ROLE && active.marks & tables.promoted_marks != 0 || *active == first
            }) {
                let items = self.finished[first_child + active.role as usize]
                    .items
                    .iter()
                    .filter(|(_, rules)| rules.meets(&tables.by_function[first.function as usize]));
                for &(item, rules) in items {
                    let own = self.values(item, feature as usize);
                    let rules = rules & tables.by_function[first.function as usize] & tables.strict;
                    values = rules
                        .iter()
                        .fold(values, |all, rule| all | grammar.rules[rule].head.test(feature as usize).unwrap_or(own));
                }
            }
        }
        values
    }

    fn agrees(&self, plan: &Plan, reading: &Reading) -> bool {
        let grammar = self.generator.grammar;
        grammar.agreement.is_none_or(|feature| {
            grammar.lexicon.atoms[reading.atom as usize].0[feature as usize] & plan.agreement != 0
        })
    }

    fn preference_cost(&self, goal: usize, preferences: u64) -> f32 {
        if preferences == 0 { 0.0 } else { self.goals[goal].preference_cost(self.generator.vocabulary, preferences) }
    }

    /// The candidate's actives with only the marks that the children can offer, which makes many frames one.
    fn narrowed(&self, plan: &Plan, candidate: &Candidate) -> Option<Vec<Active>> {
        let narrow = |&active: &Active| {
            let marks = active.marks & plan.offered_marks.get(active.role as usize).unwrap_or(&u64::MAX);
            (marks != 0).then_some(Active { marks, ..active })
        };
        candidate.actives.iter().map(narrow).collect()
    }

    /// The words' own items: each form of each candidate, under each variant of the node's meanings.
    fn seeds(&mut self, plan: &Plan, candidates: &[Candidate]) -> Vec<(State, Edge)> {
        let (grammar, mut seeds, mut cheapest) = (self.generator.grammar, Vec::new(), None);
        for candidate in candidates {
            let Some(actives) = self.narrowed(plan, candidate) else { continue };
            let entry = grammar.lexicon.entry(candidate.entry);
            let valency = self.unifier.valency(grammar, &actives);
            let silent = grammar.lexicon.shape(entry) == Some(Shape::Silent);
            let behind = candidate.merit - *cheapest.get_or_insert(candidate.merit);
            let goal = &self.goals[plan.goal];
            for &(meanings, variant_cost, _) in &goal.meanings {
                if plan.narrow && !actives.is_empty() && behind > 0.0 && behind + variant_cost.max(0.0) > SEED_BEAM {
                    continue;
                }
                for reading in grammar.lexicon.readings(entry) {
                    if reading.semantics.meanings & !meanings != 0
                        || reading.cost.generate.is_infinite()
                        || !self.agrees(plan, reading)
                    {
                        continue;
                    }
                    let category = self.unifier.lexical(grammar, reading.atom, valency);
                    let state = State {
                        category,
                        meanings: meanings & !reading.semantics.meanings,
                        covered: 0,
                        gap: NONE,
                        silent,
                    };
                    let cost = candidate.cost
                        + variant_cost
                        + reading.cost.generate
                        + self.preference_cost(plan.goal, reading.semantics.preferences);
                    let word = Part::Word { entry: candidate.entry, part: reading.part };
                    seeds.push((
                        state,
                        Edge {
                            preferences: reading.semantics.preferences,
                            ..Edge::plain(word, cost, !candidate.fits || goal.inexpressible)
                        },
                    ));
                }
            }
        }
        seeds
    }

    /// The marks that a child's realisations have, or that rules take them for.
    fn offered_marks(&self, child: usize) -> u64 {
        let (grammar, finished) = (self.generator.grammar, &self.finished[child]);
        let own = finished.items.iter().fold(0, |all, &(item, _)| all | self.values(item, MARK));
        let rules =
            (finished.rules | self.gaps_for(child)) & self.generator.tables.arguments & self.generator.tables.strict;
        rules.iter().fold(own, |all, rule| match grammar.rules[rule].relation() {
            Some(Relation::Argument { marks, .. }) => all | marks.unwrap_or(0),
            _ => all,
        })
    }

    fn gaps_for(&self, child: usize) -> RuleSet {
        let tables = self.generator.tables;
        let fillers = self.placements(child, !self.strict) & tables.fillers;
        if self.finished[child].rules.meets(&fillers) { tables.gaps } else { RuleSet::default() }
    }

    /// The rules that could take a node as their sister, in the narrow search or in any.
    fn placements(&self, goal: usize, narrow: bool) -> RuleSet {
        let (own, generator) = (&self.goals[goal], self.generator);
        let by_role = if own.argument {
            Some(&generator.tables.arguments)
        } else {
            generator.tables.adjuncts.get(own.role as usize)
        };
        let rules = by_role.map_or(RuleSet::default(), |&rules| rules | generator.tables.fillers);
        let firm = crate::grammar::bits(own.disliked)
            .filter(|&bit| narrow && generator.vocabulary.preferences[bit].weight > FIRM_PREFERENCE);
        firm.fold(rules, |rules, bit| rules.without(generator.tables.by_placement[bit]))
    }

    /// False if the bound on items was reached.
    fn derive(&mut self, plan: &Plan, candidates: &[Candidate]) -> bool {
        let grammar = self.generator.grammar;
        let first = self.items.len();
        self.packed.clear();
        let seeds = self.seeds(plan, candidates);
        if plan.prunes {
            let outline = |(state, _): &(State, Edge)| {
                (self.outlines.of(grammar, state.category.atom, self.unifier.atom(state.category.atom)), state.meanings)
            };
            let outlines: Vec<(u32, u64)> = seeds.iter().map(outline).collect();
            self.prospects.survey(
                grammar,
                self.generator.tables,
                self.outlines,
                &outlines,
                plan.rules,
                if plan.insists { plan.wanted } else { Target::Anything },
                plan.wanted_marks,
            );
        }
        self.agenda.clear();
        self.limit = f32::INFINITY;
        for (state, edge) in seeds {
            let cost = edge.cost;
            self.add(plan, state, edge, cost);
        }
        while let Some(Reverse((_, next))) = self.agenda.pop() {
            let (next, beam) = (next as usize, *KNOB);
            let Item { state, cost, .. } = self.items[next];
            if self.items.len() - first >= MOST_ITEMS || cost > self.limit {
                return self.limit.is_finite();
            }
            if std::mem::replace(&mut self.items[next].expanded, true) {
                continue;
            }
            if !self.strict && plan.everything != 0 && self.arrives(plan, next as u32) {
                self.limit = self.limit.min(cost + beam);
            }
            tracing::trace!(target: "forest", "{} {} {:b} {:b} {} {}", self.goals[plan.goal].node.concept, grammar.rules.get(self.edges[self.items[next].edge as usize].rule as usize).map_or("", |rule| &rule.name), state.meanings, state.covered, state.category.valency, grammar.show(self.unifier.atom(state.category.atom)));
            if !state.silent {
                for rule in (plan.rules & self.unifier.as_head(state.category)).iter() {
                    self.try_rule(plan, rule, next as u32);
                }
            }
        }
        true
    }

    fn try_rule(&mut self, plan: &Plan, index: usize, head: u32) {
        let (generator, state) = (self.generator, self.items[head as usize].state);
        let rule = &generator.grammar.rules[index];
        if rule.semantics.meanings & !state.meanings != 0 {
            return;
        }
        match rule.relation() {
            None => self.apply(plan, index, head, Sister::default()),
            Some(Relation::FunctionWord) => {
                for (entry, reading) in &generator.tables.function_words[index] {
                    if reading.semantics.meanings & !(state.meanings & !rule.semantics.meanings) == 0
                        && self.agrees(plan, reading)
                    {
                        self.try_function_word(plan, index, head, *entry, reading);
                    }
                }
            }
            Some(Relation::Filler) if state.gap != NONE => self.try_items(plan, index, head, state.gap as usize, None),
            Some(Relation::Filler) => {}
            Some(Relation::Adjunct { role }) => {
                for child in crate::grammar::bits(plan.everything & !state.covered) {
                    let goal = &self.goals[plan.first_child + child];
                    if goal.role == role && !goal.argument && plan.earlier[child] & !state.covered == 0 {
                        self.try_items(plan, index, head, plan.first_child + child, Some(child));
                    }
                }
            }
            Some(Relation::Argument { function, .. }) => {
                for position in 0..self.unifier.actives(state.category).len() {
                    let active = self.unifier.actives(state.category)[position];
                    if active.function != function || (active.literal != NONE) != rule.takes_fixed_words() {
                        continue;
                    }
                    if active.literal != NONE {
                        let category = Some(self.unifier.fixed_words(generator.grammar));
                        self.apply(
                            plan,
                            index,
                            head,
                            Sister { part: Part::Literal(active.literal), category, ..Sister::default() },
                        );
                    } else if rule.presence() == Some(Presence::Absent) {
                        if active.role == NO_ROLE {
                            self.apply(plan, index, head, Sister::default());
                        }
                    } else if active.role != NO_ROLE {
                        self.try_items(
                            plan,
                            index,
                            head,
                            plan.first_child + active.role as usize,
                            Some(active.role as usize),
                        );
                    }
                }
            }
        }
    }

    fn try_function_word(&mut self, plan: &Plan, index: usize, head: u32, id: u32, reading: &Reading) {
        let grammar = self.generator.grammar;
        let entry = grammar.lexicon.entry(id);
        if grammar.lexicon.family(entry).governed
            && grammar.lexicon.atoms[reading.atom as usize].0[MARK] & plan.wanted_marks == 0
        {
            return;
        }
        let valency = self.unifier.saturated_valency(grammar);
        let sister = Sister {
            part: Part::Word { entry: id, part: reading.part },
            category: Some(self.unifier.lexical(grammar, reading.atom, valency)),
            semantics: reading.semantics,
            cost: (entry.cost + reading.cost).generate,
            ..Sister::default()
        };
        self.apply(plan, index, head, sister);
    }

    /// Tries each realisation of a node as the sister, or a gap in its place.
    fn try_items(&mut self, plan: &Plan, index: usize, head: u32, goal: usize, child: Option<usize>) {
        let Some(slot) = &self.generator.grammar.rules[index].sister else { return };
        if child.is_some_and(|child| !plan.attaching[child].contains(index)) {
            return;
        }
        let mut cost = self.preference_cost(goal, slot.preferences);
        if slot.presence == Presence::Spoken {
            cost += self.goals[goal].sides[usize::from(slot.before_head)];
        }
        if slot.presence == Presence::Gap {
            return self.apply(plan, index, head, Sister { child, gap: goal as u32, cost, ..Sister::default() });
        }
        if let Some(child) = child.filter(|_| self.goals[goal].place.is_some_and(|place| place.0 == slot.before_head)) {
            cost += self.generator.weights.order
                * (plan.outer[child] & self.items[head as usize].state.covered).count_ones() as f32;
        }
        for position in 0..self.finished[goal].items.len() {
            let (item, rules) = &self.finished[goal].items[position];
            if rules.contains(index) {
                let State { category, gap, .. } = self.items[*item as usize].state;
                let behind = self.items[*item as usize].cost - self.finished[goal].least;
                self.apply(
                    plan,
                    index,
                    head,
                    Sister {
                        part: Part::Item(*item),
                        category: Some(category),
                        child,
                        gap,
                        cost,
                        behind,
                        ..Sister::default()
                    },
                );
            }
        }
    }

    fn apply(&mut self, plan: &Plan, index: usize, head: u32, sister: Sister) {
        let grammar = self.generator.grammar;
        let (rule, state) = (&grammar.rules[index], self.items[head as usize].state);
        let literal = if let Part::Literal(literal) = sister.part { literal } else { NONE };
        let semantics = rule.semantics | sister.semantics;
        let cost = rule.cost.generate + sister.cost + self.preference_cost(plan.goal, semantics.preferences);
        let total = self.items[head as usize].cost + sister.behind + cost;
        if total > self.limit {
            return;
        }
        self.work += 1;
        self.steps.clear();
        self.unifier.apply(grammar, index, state.category, sister.category, literal, &mut self.steps);
        for step in 0..self.steps.len() {
            let Step { mother, active } = self.steps[step];
            if active.is_some_and(|active| active.role != sister.child.map_or(NO_ROLE, |child| child as u8)) {
                continue;
            }
            let mother = State {
                category: mother,
                meanings: state.meanings & !semantics.meanings,
                covered: state.covered | sister.child.map_or(0, |child| 1 << child),
                gap: if mother.gap == NONE { NONE } else { state.gap.min(sister.gap) },
                silent: false,
            };
            let edge = Edge {
                rule: index as u32,
                head: Part::Item(head),
                sister: sister.part,
                sister_first: rule.sister.as_ref().is_some_and(|slot| slot.before_head),
                cost,
                relaxed: rule.relaxed,
                preferences: semantics.preferences,

                next: NONE,
            };
            self.add(plan, mother, edge, total);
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

    /// The last resort: takes the items that cover most, and sets the other children beside them.
    fn patch(&mut self, goal: usize, first_item: usize) {
        let (grammar, children) = (self.generator.grammar, self.goals[goal].children.clone());
        let shortfall = |forest: &Self, state: State| {
            let owed_words =
                forest.unifier.actives(state.category).iter().filter(|active| active.role == NO_ROLE).count();
            LOOSE_CHILD * (children.len() - state.covered.count_ones() as usize) as f32
                + LOST_MEANING * (state.meanings.count_ones() as usize + owed_words) as f32
        };
        let mut starts: Vec<u32> = (first_item as u32..self.items.len() as u32)
            .filter(|&item| self.items[item as usize].state.gap == NONE)
            .collect();
        if starts.is_empty() {
            let state = State {
                category: self.unifier.fixed_words(grammar),
                meanings: 0,
                covered: 0,
                gap: NONE,
                silent: false,
            };
            let item = self.new_item(goal, state);
            let part = if self.goals[goal].node.concept == PIECES { Part::Nothing } else { Part::Verbatim };
            self.link(item, Edge::plain(part, 0.0, true));
            starts.push(item);
        }
        let least =
            starts.iter().map(|&item| shortfall(self, self.items[item as usize].state)).fold(f32::INFINITY, f32::min);
        starts.retain(|&item| shortfall(self, self.items[item as usize].state) <= least);
        for start in starts.into_iter().take(MOST_CHILDREN) {
            let mut state = self.items[start as usize].state;
            (state.category.valency, state.silent) = (self.unifier.saturated_valency(grammar), false);
            let mut head = self.new_item(goal, state);
            self.link(head, Edge::plain(Part::Item(start), LOST_MEANING * state.meanings.count_ones() as f32, true));
            let mut loose: Vec<usize> = children
                .clone()
                .filter(|child| state.covered.checked_shr((child - children.start) as u32).unwrap_or(0) & 1 == 0)
                .collect();
            loose.sort_by_key(|&child| self.goals[child].place);
            for child in loose {
                let grown = self.new_item(goal, state);
                let sister_first = self.goals[child].place.is_some_and(|place| place.0);
                for (item, cost) in self.ways(child, &grammar.fragments, Some(ODD_PIECE)) {
                    self.link(
                        grown,
                        Edge { sister: Part::Item(item), sister_first, ..Edge::plain(Part::Item(head), cost, true) },
                    );
                }
                head = grown;
            }
            self.items[head as usize].cost = self.items[start as usize].cost.min(LOOSE_CHILD);
            self.offer(goal, head);
        }
    }
}

/// What a rule is given beside its head.
#[derive(Clone, Copy)]
struct Sister {
    part: Part,
    category: Option<Category>,
    /// The position of the child that it covers.
    child: Option<usize>,
    gap: u32,
    semantics: Semantics,
    cost: f32,
    /// How far the item is behind its node's best.
    behind: f32,
}

impl Default for Sister {
    fn default() -> Self {
        Self {
            part: Part::Nothing,
            category: None,
            child: None,
            gap: NONE,
            semantics: Semantics::default(),
            cost: 0.0,
            behind: 0.0,
        }
    }
}
