//! What is settled before a node is grown: which rules may serve, in what order, and from which words.

use super::*;

impl<L: Lookup> Forest<'_, L> {
    pub(super) fn plan(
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
            let is_ordered = self.generator.vocabulary.ordered.contains(&children[one].role) && !self.strict;
            in_one_order
                || children[one].role == children[other].role && (is_ordered || attaching[one] == attaching[other])
        };
        let further = |one: usize, other: usize| {
            children[one].place.zip(children[other].place).is_some_and(|(near, far)| near.0 == far.0 && near.1 < far.1)
        };
        let wanted = match own.role {
            _ if goal == 0 => Target::Start,
            NO_ROLE => Target::Piece(RuleSet::default()),
            _ => Target::Sister(
                self.placements(goal, true) & tables.strict,
                if own.argument { wanted_marks } else { u64::MAX },
            ),
        };
        Plan {
            goal,
            first_child,
            everything: set(&|_| true),
            wanted_marks,
            rules: usable,
            prunes: attempt != Attempt::Partial,
            beam: match attempt {
                Attempt::Narrow if self.single && own.demanded.is_empty() => FOR_ONE,
                Attempt::Narrow => FOR_SEVERAL,
                Attempt::Relaxed if self.single && own.demanded.is_empty() => RELAXED,
                Attempt::Strict | Attempt::Relaxed => BOUNDLESS,
                Attempt::Partial => LAST_RESORT,
            },
            wanted,
            possible: match attempt {
                Attempt::Narrow => wanted,
                Attempt::Strict if goal == 0 => wanted,
                Attempt::Relaxed => Target::Piece(self.placements(goal, false) & tables.usable),
                _ => Target::Anything,
            },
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

    pub(super) fn agreement(&self, first_child: usize, candidates: &[Candidate]) -> u64 {
        let (grammar, tables) = (self.generator.grammar, self.generator.tables);
        let Some(feature) = grammar.agreement else { return u64::MAX };
        let mut values = 0;
        for candidate in candidates {
            let Some(first) = candidate
                .actives
                .first()
                .filter(|first| first.role != NO_ROLE && tables.subjects >> first.function & 1 == 1)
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

    pub(super) fn agrees(&self, plan: &Plan, reading: &Reading) -> bool {
        let grammar = self.generator.grammar;
        grammar.agreement.is_none_or(|feature| {
            grammar.lexicon.atoms[reading.atom as usize].0[feature as usize] & plan.agreement != 0
        })
    }

    pub(super) fn preference_cost(&self, goal: usize, preferences: u64) -> f32 {
        if preferences == 0 { 0.0 } else { self.generator.preference_cost(&self.goals[goal], preferences) }
    }

    /// The candidate's actives with only the marks that the children can offer, which makes many frames one.
    pub(super) fn narrowed(&self, plan: &Plan, candidate: &Candidate) -> Option<Vec<Active>> {
        let narrow = |&active: &Active| {
            let marks = active.marks & plan.offered_marks.get(active.role as usize).unwrap_or(&u64::MAX);
            (marks != 0).then_some(Active { marks, ..active })
        };
        candidate.actives.iter().map(narrow).collect()
    }

    /// The words' own items: each form of each candidate, under each variant of the node's meanings.
    pub(super) fn seeds(&mut self, plan: &Plan, candidates: &[Candidate]) -> Vec<(State, Edge)> {
        let (grammar, mut seeds, mut cheapest) = (self.generator.grammar, Vec::new(), None);
        for candidate in candidates {
            let Some(actives) = self.narrowed(plan, candidate) else { continue };
            let entry = grammar.lexicon.entry(candidate.entry);
            let valency = self.unifier.valency(grammar, &actives);
            let silent = grammar.lexicon.shape(entry) == Some(Shape::Silent);
            let behind = candidate.merit - *cheapest.get_or_insert(candidate.merit);
            let goal = &self.goals[plan.goal];
            let best_variant = goal.meanings.iter().map(|variant| variant.1).fold(f32::INFINITY, f32::min);
            for &(meanings, variant_cost, _) in &goal.meanings {
                let is_unlikely =
                    !actives.is_empty() && behind > 0.0 && behind + variant_cost.max(0.0) > plan.beam.words;
                if is_unlikely || variant_cost - best_variant > plan.beam.variants {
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
    pub(super) fn offered_marks(&self, child: usize) -> u64 {
        let (grammar, finished) = (self.generator.grammar, &self.finished[child]);
        let own = finished.items.iter().fold(0, |all, &(item, _)| all | self.values(item, MARK));
        let rules =
            (finished.rules | self.gaps_for(child)) & self.generator.tables.arguments & self.generator.tables.strict;
        rules.iter().fold(own, |all, rule| match grammar.rules[rule].relation() {
            Some(Relation::Argument { marks, .. }) => all | marks.unwrap_or(0),
            _ => all,
        })
    }

    pub(super) fn gaps_for(&self, child: usize) -> RuleSet {
        let tables = self.generator.tables;
        let fillers = self.placements(child, !self.strict) & tables.fillers;
        if self.finished[child].rules.meets(&fillers) { tables.gaps } else { RuleSet::default() }
    }

    /// The rules that could take a node as their sister, in the narrow search or in any.
    pub(super) fn placements(&self, goal: usize, narrow: bool) -> RuleSet {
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
}
