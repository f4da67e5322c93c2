//! The distinct ways in which a clause's quantifiers and negations may take scope.

use super::{MOST_READINGS, Operator};
use crate::transfer::formula::{Connective, Formula, Quantifier};

/// The most partial orders tried for one clause, since many quantifiers make many dead ends.
const MOST_STEPS: usize = 20_000;

/// A quantifier or negation whose scope is still open.
#[derive(Clone)]
pub struct Stored {
    pub operator: Operator,
    pub variable: usize,
    pub sort: String,
    pub restriction: Vec<Formula>,
    /// The quantifiers of the phrase's own modifiers.
    pub inner: Vec<Stored>,
    /// Where its word begins in the source.
    pub place: usize,
}

impl Stored {
    pub fn occurs_in(&self, formula: &Formula) -> bool {
        formula.mentions(self.variable) || self.inner.iter().any(|inner| inner.occurs_in(formula))
    }

    fn needs(&self, other: &Self) -> bool {
        self.variable != other.variable && self.restriction.iter().any(|fact| fact.mentions(other.variable))
    }

    fn over(&self, body: Formula) -> Formula {
        let bind = |quantifier, body| Formula::Bind(quantifier, self.variable, self.sort.clone(), Box::new(body));
        let some = |body| bind(Quantifier::Some, Formula::all([self.restriction.clone(), vec![body]].concat()));
        match self.operator {
            Operator::Forall if self.restriction.is_empty() => bind(Quantifier::All, body),
            Operator::Forall => bind(
                Quantifier::All,
                Formula::Join(Connective::Implies, vec![Formula::all(self.restriction.clone()), body]),
            ),
            Operator::No => Formula::Not(Box::new(some(body))),
            Operator::Not => Formula::Not(Box::new(body)),
            _ => some(body),
        }
    }

    /// The inner quantifiers either stay in the restriction, or take scope over the whole phrase.
    fn placements(&self, body: &Formula) -> Vec<Vec<Self>> {
        let bare = Self { inner: Vec::new(), ..self.clone() };
        if self.inner.is_empty() {
            return vec![vec![bare]];
        }
        let picked_up = self.inner.iter().any(|inner| inner.occurs_in(body));
        let indifferent = [self].into_iter().chain(&self.inner).all(|own| own.operator == Operator::Exists);
        let mut ways = Vec::new();
        if !picked_up {
            let is_dependent = |fact: &Formula| self.inner.iter().any(|inner| inner.occurs_in(fact));
            let (dependent, mut restriction): (Vec<_>, Vec<_>) =
                self.restriction.iter().cloned().partition(is_dependent);
            restriction.push(close(&self.inner, Formula::all(dependent)));
            ways.push(vec![Self { restriction, ..bare.clone() }]);
        }
        if picked_up || !indifferent {
            ways.extend(flatten(&self.inner, body).into_iter().map(|inner| [inner, vec![bare.clone()]].concat()));
        }
        ways
    }
}

fn flatten(store: &[Stored], body: &Formula) -> Vec<Vec<Stored>> {
    store.iter().fold(vec![Vec::new()], |earlier, stored| {
        let own = stored.placements(body);
        let joined = earlier.iter().flat_map(|earlier| own.iter().map(move |own| [&earlier[..], own].concat()));
        joined.take(MOST_READINGS + 1).collect()
    })
}

struct Search<'a> {
    body: &'a Formula,
    readings: Vec<Formula>,
    steps: usize,
}

impl Search<'_> {
    /// Tries each order, outermost first, in which no variable is free and like quantifiers are not merely swapped.
    fn extend(&mut self, store: &[Stored], order: &mut Vec<usize>) {
        self.steps += 1;
        if order.len() == store.len() {
            return self.readings.push(order.iter().rev().fold(self.body.clone(), |body, &at| store[at].over(body)));
        }
        for (at, next) in store.iter().enumerate() {
            if self.readings.len() > MOST_READINGS || self.steps > MOST_STEPS {
                return;
            }
            let waits = || (0..store.len()).any(|other| !order.contains(&other) && next.needs(&store[other]));
            let commutes = |&last: &usize| {
                store[last].operator == next.operator
                    && next.operator != Operator::No
                    && last > at
                    && !next.needs(&store[last])
            };
            if !order.contains(&at) && !order.last().is_some_and(commutes) && !waits() {
                order.push(at);
                self.extend(store, order);
                order.pop();
            }
        }
    }
}

/// The body under each scope of the store, that of the source's order first.
pub fn close(store: &[Stored], body: Formula) -> Formula {
    if store.is_empty() {
        return body;
    }
    let mut search = Search { body: &body, readings: Vec::new(), steps: 0 };
    for mut flat in flatten(store, &body) {
        flat.sort_by_key(|stored| stored.place);
        search.extend(&flat, &mut Vec::new());
    }
    if search.readings.is_empty() {
        // Each phrase depends on another, so none can be outermost.
        return store.iter().rev().fold(body, |body, stored| stored.over(body));
    }
    Formula::Choice(search.readings)
}
