//! The last resort, for a node that no derivation covers.

use super::*;

impl<L: Lookup> Forest<'_, L> {
    /// The last resort: takes the items that cover most, and sets the other children beside them.
    pub(super) fn patch(&mut self, goal: usize, first_item: usize) {
        let (grammar, children) = (self.generator.grammar, self.goals[goal].children.clone());
        let tables = self.generator.tables;
        let stop = tables.stops.iter().find(|stop| stop.0 & self.goals[goal].meanings[0].0 != 0);
        let ending = stop.map_or(0, |stop| stop.0);
        let shortfall = |forest: &Self, state: State| {
            let owed_words =
                forest.unifier.actives(state.category).iter().filter(|active| active.role == NO_ROLE).count();
            LOOSE_CHILD * (children.len() - state.covered.count_ones() as usize) as f32
                + LOST_MEANING * ((state.meanings ^ ending).count_ones() as usize + owed_words) as f32
        };
        let mut starts: Vec<u32> = (first_item as u32..self.items.len() as u32)
            .filter(|&item| self.items[item as usize].state.gap == NONE)
            .collect();
        if starts.is_empty() {
            let state = State {
                category: self.unifier.fixed_words(grammar),
                meanings: ending,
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
            self.link(
                head,
                Edge::plain(Part::Item(start), LOST_MEANING * (state.meanings & !ending).count_ones() as f32, true),
            );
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
            // The stop comes last, after the loose children.
            if let Some(&(_, mark)) = stop.filter(|_| state.meanings & ending != 0) {
                let ended = self.new_item(goal, state);
                self.link(ended, Edge { sister: Part::Literal(mark), ..Edge::plain(Part::Item(head), 0.0, true) });
                head = ended;
            }
            self.items[head as usize].cost = self.items[start as usize].cost.min(LOOSE_CHILD);
            self.offer(goal, head);
        }
    }
}
