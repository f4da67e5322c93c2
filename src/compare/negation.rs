//! A negation that only one side has. It takes the analysis to accuse a side, but a word is enough to clear the other.

use super::findings::{Finding, Kind, NAMES, Pair};
use super::reading::Words;
use crate::dstructure::Node;
use crate::transfer::signs::Sign;

/// What must be left of a word without its prefix.
const SHORTEST_BASE: usize = 3;
/// Up to this length, what is left of a noun or verb is often a word by chance.
const LONGEST_CHANCE_BASE: usize = 3;

impl Pair<'_> {
    fn clause(&self, side: usize, at: usize) -> usize {
        self.sides[side].ancestors(at).find(|&up| self.shows(side, up, Sign::Clause)).unwrap_or(at)
    }

    fn lemma(&self, side: usize, at: usize) -> String {
        let node = &self.sides[side].items[at].node;
        node.text.as_deref().unwrap_or(node.lemma()).to_lowercase()
    }

    fn affixes(&self, side: usize) -> impl Iterator<Item = &str> {
        let code = &self.engine.0.languages[self.sides[side].language].code;
        self.engine.0.transfer.signs.affixes.iter().filter(move |own| own.0 == *code).map(|own| own.1.as_str())
    }

    /// Whether the word has no like on the other side, which has the same word without a negative prefix.
    fn has_lost_prefix(&self, side: usize, at: usize) -> bool {
        let (own, other, lemma) = (self.sides[side], self.sides[1 - side], self.lemma(side, at));
        let is_opposed = |base: &str| {
            let words = Words::new(self.grammar(side), base);
            let is_base = |rival: usize| other.items[rival].concepts.iter().any(|&concept| words.has(concept));
            (0..other.items.len()).any(|rival| is_base(rival) && self.partner(1 - side, rival).is_none())
        };
        let mut bases = self.affixes(side).filter_map(|affix| lemma.strip_prefix(affix.strip_suffix('-')?));
        self.shows(side, at, Sign::Quality)
            && !own.is_echoed(at, other)
            && bases.any(|base| base.len() > SHORTEST_BASE && is_opposed(base))
    }

    /// The heads of the negated clauses, or the negative words outside any.
    fn negated(&self, side: usize) -> Vec<usize> {
        let reading = self.sides[side];
        let is_negative = |&at: &usize| {
            if self.shows(side, at, Sign::Negation) {
                // Under a privative, a negative word may only agree with it.
                let is_word = !self.shows(side, at, Sign::Clause);
                return !(is_word && reading.ancestors(at).skip(1).any(|up| self.shows(side, up, Sign::Privative)));
            }
            let lemma = self.lemma(side, at);
            let holds_negator =
                || self.mentions(&Words::new(self.grammar(side), &lemma), Sign::Negator).next().is_some();
            self.partner(side, at).is_none()
                && (lemma.contains(' ') && !self.shows(side, at, Sign::Light) && holds_negator()
                    || self.has_lost_prefix(side, at))
        };
        distinct((0..reading.items.len()).filter(is_negative).map(|at| self.clause(side, at)))
    }

    /// Those heads, and the heads of the clauses that hold a negator, however it was parsed.
    fn maybe_negated(&self, side: usize) -> Vec<usize> {
        let items = &self.sides[side].items;
        let holders = self.mentions(&self.sides[side].words, Sign::Negator).filter_map(|word| {
            let holds = |at: usize| items[at].extent.contains(&word.span.start);
            let holder = (0..items.len()).min_by_key(|&at| (!holds(at), items[at].extent.len()))?;
            // It may be part of an idiom that the other side has too, or go with a privative instead.
            let in_idiom = items[holder].span.contains(&word.span.start) && self.partner(side, holder).is_some();
            let clause = self.clause(side, holder);
            let has_privative = self.showing(side, Sign::Privative).any(|at| self.clause(side, at) == clause);
            (!in_idiom && !has_privative).then_some(holder)
        });
        let others = holders.chain(self.showing(side, Sign::Negation)).map(|at| self.clause(side, at));
        distinct(self.negated(side).into_iter().chain(others))
    }

    /// Whether the word may do a negation's work by an affix, or by a word inside it.
    fn looks_privative(&self, side: usize, at: usize) -> bool {
        let lemma = self.lemma(side, at);
        self.affixes(side).any(|affix| match (affix.strip_suffix('-'), affix.strip_prefix('-')) {
            (Some(prefix), _) => {
                let is_word = |base: &str| {
                    self.shows(side, at, Sign::Quality)
                        || base.chars().count() > LONGEST_CHANCE_BASE && self.grammar(side).lexicon.has_form(base)
                };
                lemma.strip_prefix(prefix).is_some_and(|base| base.len() >= SHORTEST_BASE && is_word(base))
                    && !self.shows(side, at, Sign::Light)
            }
            (_, Some(suffix)) => lemma.ends_with(suffix),
            _ => lemma.split(' ').any(|word| word == affix),
        })
    }

    /// Whether the word is a negation in itself, rather than negated.
    fn is_negative_word(&self, side: usize, at: usize) -> bool {
        let shows = |node: Node| [Sign::Negation, Sign::Negator].map(|sign| self.engine.0.transfer.shows(sign, &node));
        self.sides[side].items[at].node.concepts().any(|concept| shows(Node::new("", concept)).contains(&true))
    }

    /// The words that may do a negation's work, and have no like on the other side.
    fn privatives(&self, side: usize, by_form: bool) -> impl Iterator<Item = usize> {
        let (own, other) = (self.sides[side], self.sides[1 - side]);
        (0..own.items.len()).filter(move |&at| {
            if self.shows(side, at, Sign::Privative) {
                self.partner(side, at).is_none_or(|partner| self.is_negative_word(1 - side, partner))
            } else {
                by_form && self.looks_privative(side, at) && !own.is_echoed(at, other)
            }
        })
    }

    /// How many of the other side's negated heads this side's words may stand in for.
    fn stand_ins(&self, side: usize, heads: &[usize]) -> usize {
        let (own, other) = (self.sides[side], self.sides[1 - side]);
        // An affix renders a negation together with its opposite, which is then left without a partner.
        let is_opposite = |at: usize| {
            heads.contains(&self.clause(1 - side, at))
                && !other.items[at].span.is_empty()
                && self.partner(1 - side, at).is_none()
        };
        let is_near = |&at: &usize| {
            let clause = self.clause(side, at);
            heads.iter().any(|&head| {
                self.partner(1 - side, head).is_none_or(|partner| {
                    own.ancestors(partner).any(|up| up == clause || self.clause(side, up) == clause)
                        || own.ancestors(at).take(2).any(|up| up == partner)
                })
            })
        };
        let by_form = (0..other.items.len()).any(is_opposite);
        // What is a negation itself has been counted as one.
        let spare: Vec<usize> =
            self.privatives(side, by_form).filter(|&at| !self.shows(side, at, Sign::Negation)).collect();
        let answered = self.privatives(1 - side, false).filter(|&at| !self.is_negative_word(1 - side, at)).count();
        spare.len().saturating_sub(answered).min(spare.into_iter().filter(is_near).count())
    }

    pub(super) fn negation(&self, side: usize) -> Option<Finding> {
        let (own, other) = (self.sides[side], self.sides[1 - side]);
        let heads = Some(self.negated(side)).filter(|heads| !heads.is_empty())?;
        let theirs = self.maybe_negated(1 - side);
        if heads.len() <= theirs.len() + self.stand_ins(1 - side, &heads) {
            return None;
        }
        let is_bare = |&head: &usize| self.partner(side, head).is_some_and(|partner| !theirs.contains(&partner));
        let head = heads.iter().copied().find(is_bare).or(theirs.is_empty().then_some(heads[0]))?;
        let message = format!("{} is negated, {} is not", NAMES[side], NAMES[1 - side]);
        let partner = self.partner(side, head).map(|partner| &other.items[partner].span);
        Some(Finding::new(Kind::Negation, message, side, Some(&own.items[head].span), partner))
    }
}

fn distinct(heads: impl Iterator<Item = usize>) -> Vec<usize> {
    heads.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}
