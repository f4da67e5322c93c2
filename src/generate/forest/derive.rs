//! Applies rules to the items of one node, cheapest first.

use super::*;

impl<L: Lookup> Forest<'_, L> {
    /// The item's outline, and what rules must still do for it.
    fn outlook(&mut self, plan: &Plan, state: State) -> (u32, Services) {
        let atom = state.category.atom;
        let owed = self.unifier.actives(state.category).iter().filter(|active| !active.optional);
        let children = plan.everything & !state.covered & CHILDREN;
        let needed = owed.fold(children, |all, active| all | cancelling(active.function));
        (self.outlines.of(self.generator.grammar, atom, self.unifier.atom(atom)), needed)
    }

    fn can_finish(&mut self, plan: &Plan, state: State) -> bool {
        let (outline, needed) = self.outlook(plan, state);
        self.prospects.may_serve(outline, state.meanings, needed)
    }

    fn next_rules(&mut self, plan: &Plan, state: State) -> RuleSet {
        let rules = plan.rules & self.unifier.as_head(state.category);
        if !plan.prunes {
            return rules;
        }
        let (outline, needed) = self.outlook(plan, state);
        self.prospects.first_steps(outline, state.meanings, needed).map_or(rules, |first| first & rules)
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
                Target::Piece(_) | Target::Anything => grammar.fragments.iter().any(is_sentence),
            }
    }

    /// False if the bound on items was reached.
    pub(super) fn derive(&mut self, plan: &Plan, candidates: &[Candidate]) -> bool {
        let grammar = self.generator.grammar;
        let first = self.items.len();
        self.packed.clear();
        let seeds = self.seeds(plan, candidates);
        if plan.prunes {
            let outline = |(state, _): &(State, Edge)| {
                (self.outlines.of(grammar, state.category.atom, self.unifier.atom(state.category.atom)), state.meanings)
            };
            let outlines: Vec<(u32, u64)> = seeds.iter().map(outline).collect();
            self.prospects.by_rule.clone_from(&self.generator.tables.services);
            for (child, &rules) in plan.attaching.iter().enumerate() {
                (rules & plan.rules).iter().for_each(|rule| self.prospects.by_rule[rule] |= 1 << child & CHILDREN);
            }
            self.prospects.survey(
                grammar,
                self.generator.tables,
                self.outlines,
                &outlines,
                plan.rules,
                (plan.possible, plan.wanted_marks),
            );
        }
        self.agenda.clear();
        self.limit = f32::INFINITY;
        for (state, edge) in seeds {
            let cost = edge.cost;
            self.add(plan, state, edge, cost);
        }
        while let Some(Reverse((_, next))) = self.agenda.pop() {
            let next = next as usize;
            let Item { state, cost, .. } = self.items[next];
            if self.items.len() - first >= plan.beam.size || cost > self.limit {
                return self.limit.is_finite();
            }
            if std::mem::replace(&mut self.items[next].expanded, true) {
                continue;
            }
            if !self.strict && plan.everything != 0 && self.arrives(plan, next as u32) {
                self.limit = self.limit.min(cost + plan.beam.items);
            }
            tracing::trace!(target: "forest", "{} {} {:b} {:b} {} {}", self.goals[plan.goal].node.concept, grammar.rules.get(self.edges[self.items[next].edge as usize].rule as usize).map_or("", |rule| &rule.name), state.meanings, state.covered, state.category.valency, grammar.show(self.unifier.atom(state.category.atom)));
            if !state.silent {
                for rule in self.next_rules(plan, state).iter() {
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
