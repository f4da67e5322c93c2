//! Puts words into the chart.

use super::*;

impl Chart<'_> {
    /// The cost of an edge in itself.
    pub fn word_cost(&self, edge: &Edge) -> f32 {
        let entry = self.parser.grammar.lexicon.entry(edge.entry);
        let mut context = edge.bias;
        if edge.tokens.len() == 1 {
            context += self.advice.tag(edge.tokens.start, edge.reading.tags).min(TAG_CAP) * self.parser.weights.tag;
        }
        let own = if entry.cost.parse.is_finite() { entry.cost.parse.min(self.beam.dearest) } else { f32::INFINITY };
        edge.cost + own + edge.reading.cost.parse + context + SYNONYM_COST * f32::from(entry.rank)
            - TERM_BONUS * f32::from(entry.binding)
    }

    /// The edge's actives without their roles and without what this sentence cannot supply.
    pub(super) fn narrowed_frame(&self, edge: &Edge, actives: &mut Vec<Active>) -> bool {
        let lexicon = &self.parser.grammar.lexicon;
        actives.clear();
        for &active in lexicon.frame(lexicon.entry(edge.entry)) {
            let marks = active.marks & self.available_marks;
            if !self.lattice.has_fixed_words(edge, active.literal) || marks == 0 && !active.optional {
                return false;
            }
            if marks != 0 {
                actives.push(Active { role: NO_ROLE, ..active });
            }
        }
        true
    }

    pub(super) fn add_words(&mut self) -> bool {
        let (grammar, lattice) = (self.parser.grammar, self.lattice);
        let ids = lattice.edge_ids(self.span.0..self.span.1);
        if ids.is_empty() {
            return false;
        }
        let head = self.span_head();
        let (mut actives, mut latest, mut alike) = (Vec::new(), (NONE, None), Vec::new());
        for (edge, id) in lattice.edges[ids.clone()].iter().zip(ids.start as u32..) {
            let frame = grammar.lexicon.entry(edge.entry).frame;
            if frame != latest.0 {
                let fits = self.narrowed_frame(edge, &mut actives);
                let literals = actives.iter().map(|active| active.literal).filter(|&literal| fits && literal != NONE);
                self.wanted_literals.extend(literals);
                latest = (frame, fits.then(|| self.unifier.valency(grammar, &actives)));
            }
            let Some(valency) = latest.1 else { continue };
            let category = self.unifier.lexical(grammar, edge.reading.atom, valency);
            let light = grammar.lexicon.family(grammar.lexicon.entry(edge.entry)).light;
            let other = if light { self.advice.parents[head as usize] as u16 } else { head };
            let cost = self.word_cost(edge);
            // Where readings are kept apart, a word's senses still are not: they are found again afterwards.
            if self.search != Search::Best {
                let entry = grammar.lexicon.entry(edge.entry);
                let kind = (grammar.lexicon.family(entry).base, grammar.lexicon.shape(entry), entry.concept == NONE);
                let key = (category, edge.reading.semantics.meanings, kind);
                match alike.iter().find(|known: &&(_, usize)| known.0 == key) {
                    Some(&(_, item)) if cost < self.items[item].cost => {
                        let merit = cost + self.attachment(head);
                        self.items[item] = Item { origin: Origin::Word(id), cost, merit, ..self.items[item] };
                        continue;
                    }
                    Some(_) => continue,
                    None if cost + self.attachment(head) <= self.cutoff => alike.push((key, self.items.len())),
                    None => {}
                }
            }
            let span = (self.span.0 as u16, self.span.1 as u16);
            self.offer(Item {
                category,
                origin: Origin::Word(id),
                cost,
                merit: cost + self.attachment(head),
                span,
                head,
                other,
                light,
            });
        }
        true
    }

    pub(super) fn add_fixed_words(&mut self) {
        let (start, end) = self.span;
        for fixed in self.lattice.fixed.iter().filter(|fixed| fixed.tokens == (start..end)) {
            if self.wanted_literals.contains(&fixed.literal) {
                let (category, head) = (self.unifier.fixed_words(self.parser.grammar), self.span_head());
                self.pending.push(self.items.len() as u32);
                let span = (start as u16, end as u16);
                self.items.push(Item {
                    category,
                    origin: Origin::Fixed(fixed.literal),
                    cost: 0.0,
                    merit: f32::NEG_INFINITY,
                    span,
                    head,
                    other: head,
                    light: false,
                });
            }
        }
    }
}
