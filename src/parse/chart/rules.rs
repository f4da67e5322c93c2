//! Applies rules to the items of smaller spans, and prices the results.

use super::*;

/// How much further behind a full cell's last item the result of a unary rule may be.
const UNARY_SLACK: f32 = 2.0;

impl Chart<'_> {
    pub(super) fn combine(&mut self) {
        let (start, end) = self.span;
        let tables = self.parser.tables;
        for before in 0..self.rightwards[start].len() {
            for after in 0..self.leftwards[end].len() {
                let (opening, closing) = (&self.rightwards[start][before], &self.leftwards[end][after]);
                let rules = opening.rules[0] & closing.rules[2] & self.usable;
                let (from, to, tokens) = (opening.to, closing.to, [opening.token, None, closing.token]);
                if from >= to || rules.is_empty() {
                    continue;
                }
                if to - from < end - start && rules.meets(&tables.unary) {
                    for live in self.cell(from, to).live.clone() {
                        self.apply_unary(self.live[live].item, rules, tokens);
                    }
                }
                for split in from + 1..to {
                    if self.leasts[self.place(from, split)].is_finite() {
                        self.find_meetings(from, split, to, &rules, tokens);
                    }
                }
            }
        }
        // The likeliest come first, since what they make narrows the beam for the others.
        let mut meetings = std::mem::take(&mut self.meetings);
        let mut order: Vec<&Meeting> = meetings.iter().collect();
        order.sort_by(|one, other| one.promise.total_cmp(&other.promise));
        let mut found = Vec::new();
        order.into_iter().for_each(|meeting| self.join(meeting, &mut found));
        meetings.clear();
        self.meetings = meetings;
    }

    fn find_meetings(&mut self, from: usize, split: usize, to: usize, rules: &RuleSet, tokens: [Option<usize>; 3]) {
        for middle in self.rightwards[split].iter().filter(|middle| middle.to < to) {
            let (left, right) = (self.place(from, split), self.place(middle.to, to));
            let promise = self.leasts[left] + self.leasts[right];
            if promise > self.cutoff {
                continue;
            }
            let (left, right) = (&self.cells[self.cell_ids[left] as usize], &self.cells[self.cell_ids[right] as usize]);
            let rules = *rules & middle.rules[1] & left.left & right.right;
            if !rules.is_empty() {
                let tokens = [tokens[0], middle.token, tokens[2]];
                self.meetings.push(Meeting {
                    promise,
                    left: left.live.clone(),
                    right: right.live.clone(),
                    rules,
                    tokens,
                });
            }
        }
    }

    fn join(&mut self, meeting: &Meeting, found: &mut Vec<usize>) {
        let tables = self.parser.tables;
        let room = |chart: &Self, left: usize| chart.cutoff.min(chart.crowded) - chart.live[left].merit;
        if meeting.promise > self.cutoff.min(self.crowded) {
            return;
        }
        let rules = SparseRules::of(&meeting.rules);
        for left in meeting.left.clone() {
            let slack = room(self, left) - self.live[meeting.right.start].merit;
            if slack < 0.0 {
                break;
            }
            let open = rules.within(&self.live[left].left, tables.within(slack));
            if open.is_empty() {
                continue;
            }
            for right in meeting.right.clone() {
                let slack = room(self, left) - self.live[right].merit;
                if slack < 0.0 {
                    break;
                }
                open.list_within(&self.live[right].right, tables.within(slack), found);
                for rule in found.drain(..) {
                    self.apply_binary(rule, self.live[left].item, self.live[right].item, meeting.tokens);
                }
            }
        }
    }

    #[inline]
    fn arc(&self, dependent: u16, head: &Item) -> f32 {
        let to = |head: u16| self.advice.arc(dependent as usize, head as usize);
        // A word between a modal and its verb may be given to either.
        let parent = self.advice.parents[head.head as usize] as u16;
        let shared = if parent < dependent && dependent < head.head && self.modal[parent as usize] {
            to(parent)
        } else {
            ARC_CAP
        };
        if dependent == head.other { 0.0 } else { to(head.head).min(to(head.other)).min(shared).min(ARC_CAP) }
    }

    /// What the rule costs in itself, with its fixed words, when it makes `dependent` depend on `head`.
    #[inline]
    fn rule_cost(&self, rule: &Rule, head: &Item, dependent: u16, tokens: [Option<usize>; 3]) -> f32 {
        let weights = self.parser.weights;
        let mut cost = rule.cost.parse.min(self.beam.dearest);
        if rule.like != 0 {
            cost += weights.relation * self.advice.relation(dependent as usize, rule.like).min(RELATION_CAP);
        }
        for token in tokens.into_iter().flatten() {
            cost += weights.arc
                * self.arc(token as u16, head).min(self.advice.arc(token, dependent as usize)).min(FUNCTION_WORD_CAP);
        }
        cost
    }

    fn apply_binary(&mut self, index: usize, left: u32, right: u32, tokens: [Option<usize>; 3]) {
        let rule = &self.parser.grammar.rules[index];
        let (head_id, sister_id) =
            if self.parser.tables.head_first.contains(index) { (left, right) } else { (right, left) };
        let (head, sister) = (self.items[head_id as usize], self.items[sister_id as usize]);
        let weight = self.parser.weights.arc;
        let mut mother = Item { origin: Origin::Rule { rule: index as u32, head: head_id, sister: sister_id }, ..head };
        let mut arc = self.arc(sister.head, &head).min(rule.trust.unwrap_or(ARC_CAP));
        let literal = if let Origin::Fixed(literal) = sister.origin { literal } else { NONE };
        match (sister.origin, rule.relation()) {
            (Origin::Fixed(_), _) if !head.light => (arc, mother.other) = (arc.min(FUNCTION_WORD_CAP), sister.head),
            (_, Some(Relation::FunctionWord))
                if !sister.light || self.advice.parents[sister.head as usize] == head.head as usize =>
            {
                arc = arc.min(FUNCTION_WORD_CAP)
            }
            (_, Some(Relation::Filler)) => arc = arc.min(FILLER_CAP),
            _ => {
                let switched = self.advice.arc(head.head as usize, sister.head as usize).min(ARC_CAP)
                    + if head.light || rule.relation() == Some(Relation::FunctionWord) { 0.0 } else { HEAD_SWITCH };
                if switched * weight + self.attachment(sister.head) <= arc * weight + self.attachment(head.head)
                    || sister.head == head.other
                {
                    (arc, mother.head, mother.other, mother.light) = (switched, sister.head, head.head, false);
                }
            }
        }
        mother.cost = head.cost + sister.cost + arc * weight + self.rule_cost(rule, &head, sister.head, tokens);
        self.conclude(index, mother, head.category, Some(sister.category), literal);
    }

    #[inline]
    fn conclude(&mut self, rule: usize, mut mother: Item, head: Category, sister: Option<Category>, literal: u32) {
        mother.merit = mother.cost + self.attachment(mother.head);
        let is_word = self.span.1 == self.span.0 + 1;
        let room = if sister.is_some() { 0.0 } else { UNARY_SLACK };
        if mother.merit > self.cutoff || !is_word && mother.merit > self.crowded + room {
            return;
        }
        mother.span = (self.span.0 as u16, self.span.1 as u16);
        self.steps.clear();
        self.unifier.apply(self.parser.grammar, rule, head, sister, literal, &mut self.steps);
        for step in 0..self.steps.len() {
            self.offer(Item { category: self.steps[step].mother, ..mother });
            // A multiword entry pays nothing inside, so it is no measure for its cell.
            if sister.is_some() && self.parser.grammar.rules[rule].is_binary() {
                let width = if self.is_doubtful(mother.merit) { DOUBTFUL_WIDTH } else { self.beam.width };
                self.cutoff = self.cutoff.min(mother.merit + width);
            }
        }
    }

    pub fn is_function_word(&self, item: &Item) -> bool {
        matches!(item.origin, Origin::Word(edge) if self.parser.grammar.lexicon.entry(self.lattice.edges[edge as usize].entry).concept == NONE)
    }

    fn apply_unary(&mut self, id: u32, rules: RuleSet, tokens: [Option<usize>; 3]) {
        let head = self.items[id as usize];
        if self.is_function_word(&head) || matches!(head.origin, Origin::Fixed(_)) {
            return;
        }
        let tables = self.parser.tables;
        let affordable = *tables.within(self.cutoff - head.cost);
        for index in (rules & affordable & tables.unary & self.unifier.as_head(head.category)).iter() {
            if head.category.gap != NONE && tables.gaps.contains(index) {
                continue;
            }
            let rule = &self.parser.grammar.rules[index];
            let cost = head.cost + self.rule_cost(rule, &head, head.head, tokens);
            let mother = |sister, more| Item {
                origin: Origin::Rule { rule: index as u32, head: id, sister },
                cost: cost + more,
                ..head
            };
            if rule.presence() != Some(Presence::Silent) {
                self.conclude(index, mother(NONE, 0.0), head.category, None, NONE);
                continue;
            }
            for silent in 0..self.silent.len() {
                if self.unifier.as_sister(self.silent[silent]).contains(index) {
                    let mother = mother(silent as u32, self.word_cost(&self.lattice.silent[silent]));
                    self.conclude(index, mother, head.category, Some(self.silent[silent]), NONE);
                }
            }
        }
    }

    /// Applies the rules that read no word, to what is in the cell and to their own results.
    pub(super) fn close(&mut self) {
        let [before, _, after] = self.parser.tables.wordless;
        let rules = before & after & self.usable;
        if self.pending.is_empty() {
            return;
        }
        let mut first = self.pending.clone();
        first.sort_by(|&one, &other| self.items[one as usize].merit.total_cmp(&self.items[other as usize].merit));
        let is_plain = self.span.1 > self.span.0 + 1 && !self.is_whole();
        first.truncate(if is_plain { 2 * self.size } else { self.beam.lexical_size });
        let mut next = self.items.len();
        let budget = next + 6 * self.beam.lexical_size;
        for item in first {
            if self.items[item as usize].merit <= self.cutoff {
                self.apply_unary(item, rules, [None; 3]);
            }
        }
        while next < self.items.len().min(budget) {
            self.apply_unary(next as u32, rules, [None; 3]);
            next += 1;
        }
    }
}
