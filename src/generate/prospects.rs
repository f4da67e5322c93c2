//! What may still happen to a phrase: an over-estimate, from the features that the grammar says
//! track its progress. The forest drops an item as soon as it can no longer be completed.

use rustc_hash::FxHashMap;

use super::Tables;
use crate::grammar::Grammar;
use crate::grammar::features::{Atom, CATEGORY};
use crate::grammar::rule::RuleSet;

/// The rules that may yet apply to a phrase or to those built on it, and the meanings that they express.
#[derive(Default, Clone, Copy)]
pub struct Prospect {
    pub rules: RuleSet,
    pub meanings: u64,
}

#[derive(Default)]
pub struct Prospects {
    ids: FxHashMap<Atom, usize>,
    /// For each outline of an atom: the outline, and once known, its own rules and their mothers.
    outlines: Vec<(Atom, Option<(Prospect, Vec<usize>)>)>,
    closed: FxHashMap<usize, Prospect>,
}

impl Prospects {
    fn outline(&mut self, grammar: &Grammar, atom: &Atom) -> usize {
        let mut outline = grammar.features.top();
        for feature in crate::grammar::bits(grammar.progress | 1 << CATEGORY) {
            outline.0[feature] = atom.0[feature];
        }
        *self.ids.entry(outline).or_insert_with_key(|outline| {
            self.outlines.push((outline.clone(), None));
            self.outlines.len() - 1
        })
    }

    fn step(&mut self, grammar: &Grammar, tables: &Tables, id: usize) -> (Prospect, Vec<usize>) {
        if let Some(known) = &self.outlines[id].1 {
            return known.clone();
        }
        let (head, anything) = (self.outlines[id].0.clone(), grammar.features.top());
        let (mut indices, mut meanings, mut mothers) = (Vec::new(), 0, Vec::new());
        for (index, rule) in grammar.rules.iter().enumerate().filter(|(_, rule)| rule.cost.generate.is_finite() && rule.head.admits(&head)) {
            if let Some((mother, _)) = rule.unify(&grammar.features, &head, rule.sister.as_ref().map(|_| &anything)) {
                indices.push(index);
                meanings |= tables.function_words[index].iter().fold(rule.semantics.meanings, |all, (_, word)| all | word.semantics.meanings);
                mothers.push(self.outline(grammar, &mother));
            }
        }
        mothers.sort_unstable();
        mothers.dedup();
        self.outlines[id].1.insert((Prospect { rules: RuleSet::from_indices(indices.into_iter()), meanings }, mothers)).clone()
    }

    pub fn of(&mut self, grammar: &Grammar, tables: &Tables, atom: &Atom) -> Prospect {
        let start = self.outline(grammar, atom);
        if let Some(&known) = self.closed.get(&start) {
            return known;
        }
        let (mut all, mut reached, mut next) = (Prospect::default(), vec![start], 0);
        while let Some(&id) = reached.get(next) {
            let (own, mothers) = self.closed.get(&id).copied().map_or_else(|| self.step(grammar, tables, id), |known| (known, Vec::new()));
            all = Prospect { rules: all.rules | own.rules, meanings: all.meanings | own.meanings };
            for mother in mothers {
                if !reached.contains(&mother) {
                    reached.push(mother);
                }
            }
            next += 1;
        }
        *self.closed.entry(start).or_insert(all)
    }
}
