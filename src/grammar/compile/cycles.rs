//! Rejects rules that could feed one another for ever: in parsing, those that read no word;
//! in generation, those that express no part of the D-structure.

use rustc_hash::FxHashSet;

use super::Compiler;
use crate::grammar::Grammar;
use crate::grammar::packed::Packed;
use crate::grammar::rule::{Presence, Relation, Rule};
use crate::support::error::Result;

fn changes_valency(rule: &Rule) -> bool {
    matches!(rule.relation(), Some(Relation::Argument { .. }))
}

fn is_unary(rule: &Rule) -> bool {
    let wordless = !rule.is_binary() && rule.words.iter().all(Option::is_none);
    // A category holds one gap, and only a filler takes it away.
    wordless && !changes_valency(rule) && rule.presence() != Some(Presence::Gap) && rule.cost.parse.is_finite()
}

fn is_identity(rule: &Rule) -> bool {
    matches!(rule.relation(), None | Some(Relation::FunctionWord))
        && rule.semantics.meanings == 0
        && rule.cost.generate.is_finite()
}

struct Search<'a> {
    grammar: &'a Grammar,
    /// Each idle rule, with a sister that it may take.
    moves: Vec<(usize, Option<Packed>)>,
    path: Vec<(Packed, usize)>,
    cleared: FxHashSet<Packed>,
}

impl Search<'_> {
    /// The rules of a cycle that can be reached from the atom.
    fn cycle_from(&mut self, atom: Packed) -> Option<Vec<usize>> {
        if let Some(start) = self.path.iter().position(|(seen, _)| *seen == atom) {
            return Some(self.path[start..].iter().map(|step| step.1).collect());
        }
        if self.cleared.contains(&atom) {
            return None;
        }
        for position in 0..self.moves.len() {
            let (index, sister) = self.moves[position];
            let packing = &self.grammar.packing;
            let admitted = packing.admits(&self.grammar.rules[index].head, &atom);
            let unified = admitted.then(|| packing.unify(index, &atom, sister.as_ref()));
            if let Some((mother, _)) = unified.flatten() {
                self.path.push((atom, index));
                if let Some(cycle) = self.cycle_from(mother) {
                    return Some(cycle);
                }
                self.path.pop();
            }
        }
        self.cleared.insert(atom);
        None
    }
}

impl Compiler<'_> {
    pub(super) fn reject_cycles(&self) -> Result<()> {
        let (grammar, lexicon) = (&self.grammar, &self.grammar.lexicon);
        let function_words = lexicon.function_words().map(|(_, reading)| reading);
        let mut meaningless: Vec<u32> =
            function_words.filter(|reading| reading.semantics.meanings == 0).map(|reading| reading.atom).collect();
        meaningless.sort_unstable();
        meaningless.dedup();
        for (kind, idle) in [("unary", is_unary as fn(&Rule) -> bool), ("identity", is_identity)] {
            let mut moves = Vec::new();
            for (index, rule) in grammar.rules.iter().enumerate().filter(|(_, rule)| idle(rule)) {
                match rule.sister.as_ref().filter(|sister| sister.relation == Relation::FunctionWord) {
                    Some(sister) => {
                        let atoms = meaningless.iter().map(|&atom| &lexicon.atoms[atom as usize]);
                        moves.extend(
                            atoms
                                .filter(|atom| sister.pattern.admits(atom))
                                .map(|atom| (index, Some(grammar.packing.pack(atom)))),
                        );
                    }
                    None => moves.push((index, None)),
                }
            }
            let mut search = Search { grammar, moves, path: Vec::new(), cleared: FxHashSet::default() };
            if let Some(cycle) = search.cycle_from(grammar.packing.top) {
                let (cursor, name) = self.rule_places[cycle[0]];
                let rules: Vec<&str> = cycle.iter().chain(&cycle[..1]).map(|&rule| self.rule_places[rule].1).collect();
                let error = cursor.error(name, format!("{kind} cycle: {}", rules.join(" → ")));
                return Err(error.hint("make the mother differ from what the head may be, for instance by a feature that only moves one way"));
            }
        }
        Ok(())
    }
}
