//! Typed first-order formulas from a D-structure, one for each distinct scope of its quantifiers.

use serde::{Deserialize, Serialize};

use super::Transfer;
use super::formula::{Connective, Formula, Quantifier, Term};
use super::rewrite::Tree;
use crate::dstructure::{Node, PIECES, headword};

/// The most readings given for one sentence.
pub const MOST_READINGS: usize = 120;

/// What the transfer folder says a pattern means in logic.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Operator {
    Forall,
    Exists,
    No,
    Constant,
    Not,
    Or,
    If,
    Equals,
    Holds,
    Question,
}

pub const OPERATORS: [(&str, Operator); 10] = [
    ("forall", Operator::Forall),
    ("exists", Operator::Exists),
    ("no", Operator::No),
    ("constant", Operator::Constant),
    ("not", Operator::Not),
    ("or", Operator::Or),
    ("if", Operator::If),
    ("equals", Operator::Equals),
    ("holds", Operator::Holds),
    ("question", Operator::Question),
];

/// A quantifier or negation whose scope is still open.
#[derive(Clone)]
struct Stored {
    operator: Operator,
    variable: usize,
    sort: String,
    restriction: Formula,
}

struct Reader<'a> {
    transfer: &'a Transfer,
    variables: usize,
    /// The term of each node that has an index.
    terms: Vec<(String, Term)>,
    /// What definite phrases take for granted.
    presupposed: Vec<Formula>,
}

impl Transfer {
    fn operator(&self, node: &Node, among: &[Operator]) -> Option<(Operator, &Tree)> {
        let fits = |(operator, pattern): &&(Operator, Tree)| {
            among.contains(operator) && pattern.matches(&self.vocabulary, node, 0).is_some()
        };
        self.logic.iter().find(fits).map(|(operator, pattern)| (*operator, pattern))
    }

    pub fn is_question(&self, root: &Node) -> bool {
        self.operator(root, &[Operator::Question]).is_some()
    }

    /// The sentence's readings, that of the source's order first. `terms` carries constants across sentences.
    pub fn formulas(&self, root: &Node, terms: &mut Vec<(String, Term)>) -> Vec<Formula> {
        let mut reader = Reader { transfer: self, variables: 0, terms: std::mem::take(terms), presupposed: Vec::new() };
        let mut store = Vec::new();
        let body = reader.clause(root, &mut store);
        let mut readings = Vec::new();
        scopes(&mut Vec::new(), &store, &mut |order| {
            let scoped = scope(order.iter().copied(), body.clone());
            readings.push(Formula::all(reader.presupposed.iter().cloned().chain([scoped]).collect()));
            readings.len() < MOST_READINGS
        });
        // A thing that was quantified over lives on under its index.
        let lasting = |(index, term): (String, Term)| {
            (index.clone(), if let Term::Variable(_) = term { Term::Constant(index) } else { term })
        };
        *terms = reader.terms.into_iter().map(lasting).collect();
        readings
    }
}

/// Visits each order, outermost first, in which no variable is free and like quantifiers are not merely swapped.
fn scopes<'s>(order: &mut Vec<&'s Stored>, store: &'s [Stored], visit: &mut impl FnMut(&[&'s Stored]) -> bool) -> bool {
    if order.len() == store.len() {
        return visit(order);
    }
    for next in store {
        let open = |other: &Stored| order.iter().all(|placed| placed.variable != other.variable);
        let needs_other = store
            .iter()
            .any(|other| other.variable != next.variable && open(other) && next.restriction.mentions(other.variable));
        let commutes = |last: &&Stored| {
            last.operator == next.operator
                && next.operator != Operator::No
                && last.variable > next.variable
                && !next.restriction.mentions(last.variable)
        };
        if !open(next) || needs_other || order.last().is_some_and(commutes) {
            continue;
        }
        order.push(next);
        let more = scopes(order, store, visit);
        order.pop();
        if !more {
            return false;
        }
    }
    true
}

fn scope<'s>(order: impl DoubleEndedIterator<Item = &'s Stored>, body: Formula) -> Formula {
    order.rev().fold(body, |body, stored| {
        let bind = |quantifier, connective, body| {
            let whole = Formula::Join(connective, vec![stored.restriction.clone(), body]);
            Formula::Bind(quantifier, stored.variable, stored.sort.clone(), Box::new(whole))
        };
        match stored.operator {
            Operator::Forall => bind(Quantifier::All, Connective::Implies, body),
            Operator::No => Formula::Not(Box::new(bind(Quantifier::Some, Connective::And, body))),
            Operator::Not => Formula::Not(Box::new(body)),
            _ => bind(Quantifier::Some, Connective::And, body),
        }
    })
}

fn name(node: &Node) -> String {
    node.text.as_deref().unwrap_or(headword(&node.concept)).to_lowercase()
}

impl Reader<'_> {
    fn has(&self, node: &Node, operator: Operator) -> bool {
        self.transfer.operator(node, &[operator]).is_some()
    }

    fn is_thing(&self, node: &Node) -> bool {
        let vocabulary = &self.transfer.vocabulary;
        vocabulary.concept(&node.concept).is_some_and(|concept| {
            vocabulary.types.satisfy(vocabulary.type_of(concept), &self.transfer.roles.things).is_some()
        })
    }

    /// A clause whose quantifiers stay inside it.
    fn island(&mut self, node: &Node) -> Formula {
        let mut store = Vec::new();
        let body = self.clause(node, &mut store);
        let mut first = None;
        scopes(&mut Vec::new(), &store, &mut |order| {
            first.replace(scope(order.iter().copied(), body.clone())).is_some()
        });
        first.unwrap_or(body)
    }

    fn connect(&self, first: Formula, others: Vec<(&Node, Formula)>) -> Formula {
        let connective =
            if others.iter().any(|(node, _)| self.has(node, Operator::Or)) { Connective::Or } else { Connective::And };
        if others.is_empty() {
            first
        } else {
            Formula::Join(connective, [first].into_iter().chain(others.into_iter().map(|other| other.1)).collect())
        }
    }

    fn clause(&mut self, node: &Node, store: &mut Vec<Stored>) -> Formula {
        if node.concept == PIECES {
            return Formula::all(
                node.adjuncts.iter().filter(|piece| piece.text.is_none()).map(|piece| self.island(piece)).collect(),
            );
        }
        if self.is_thing(node) {
            return Formula::Atom("exists".to_owned(), vec![self.term(node, store)]);
        }
        let roles = &self.transfer.roles;
        let (apart, rest): (Vec<&Node>, Vec<&Node>) =
            node.adjuncts.iter().partition(|adjunct| adjunct.role == roles.conjunct || self.has(adjunct, Operator::If));
        let conditions: Vec<Formula> = apart
            .iter()
            .filter(|adjunct| adjunct.role != roles.conjunct)
            .flat_map(|adjunct| &adjunct.arguments)
            .map(|clause| self.condition(clause, store))
            .collect();
        // An argument that is a coordination makes one atom for each of its members.
        let mut rows: Vec<(Option<&Node>, Vec<Term>)> = vec![(None, Vec::new())];
        let mut predicate = self.predicate(node);
        let holds = self.has(node, Operator::Holds);
        let mut property = None;
        for (position, argument) in node.arguments.iter().enumerate() {
            if position == 1 && self.has(node, Operator::Not) {
                self.negate(store);
            }
            if holds && position > 0 {
                property = Some(argument);
            } else if self.is_thing(argument) {
                let members = [argument]
                    .into_iter()
                    .chain(argument.adjuncts.iter().filter(|adjunct| adjunct.role == roles.conjunct));
                let terms: Vec<(&Node, Term)> = members.map(|member| (member, self.term(member, store))).collect();
                let pairs = rows.iter().flat_map(|row| terms.iter().map(move |term| (row, term)));
                rows = pairs
                    .map(|((link, row), (member, term))| {
                        (
                            link.filter(|link| self.has(link, Operator::Or)).or(Some(*member)),
                            [&row[..], std::slice::from_ref(term)].concat(),
                        )
                    })
                    .take(MOST_READINGS)
                    .collect();
            } else {
                let mut terms = Vec::new();
                self.absorb(argument, &mut predicate, &mut terms, store);
                rows.iter_mut().for_each(|row| row.1.extend(terms.clone()));
            }
        }
        if node.arguments.len() < 2 && self.has(node, Operator::Not) {
            self.negate(store);
        }
        let circumstances: Vec<(String, Vec<Term>)> = rest
            .into_iter()
            .map(|adjunct| {
                let (mut name, mut terms) = (predicate.clone(), Vec::new());
                self.absorb(adjunct, &mut name, &mut terms, store);
                (name, terms)
            })
            .collect();
        let mut atoms: Vec<(&Node, Formula)> = Vec::new();
        for (link, row) in rows {
            let core = match (property, &row[..]) {
                (Some(property), [subject]) => self.property(property, subject, store),
                (_, [one, other]) if self.has(node, Operator::Equals) => Formula::Equal(one.clone(), other.clone()),
                _ => Formula::Atom(predicate.clone(), row.clone()),
            };
            let extras =
                circumstances.iter().map(|(name, terms)| Formula::Atom(name.clone(), [&row[..], terms].concat()));
            atoms.push((link.unwrap_or(node), Formula::all([core].into_iter().chain(extras).collect())));
        }
        let first = atoms.remove(0).1;
        let mut body = self.connect(first, atoms);
        let conjuncts: Vec<(&Node, Formula)> = apart
            .iter()
            .filter(|adjunct| adjunct.role == roles.conjunct)
            .map(|&conjunct| (conjunct, self.island(conjunct)))
            .collect();
        // A negation belongs to its own clause, not to a condition or to the next conjunct.
        if let Some(at) = store
            .iter()
            .rposition(|stored| stored.operator == Operator::Not)
            .filter(|_| !apart.is_empty() && self.has(node, Operator::Not))
        {
            body = scope(store.split_off(at).iter(), body);
        }
        let body = self.connect(body, conjuncts);
        if conditions.is_empty() {
            body
        } else {
            Formula::Join(Connective::Implies, vec![Formula::all(conditions), body])
        }
    }

    /// What a condition introduces is quantified universally over the whole, so that a pronoun may pick it up.
    fn condition(&mut self, clause: &Node, store: &mut Vec<Stored>) -> Formula {
        let mut own = Vec::new();
        let body = self.clause(clause, &mut own);
        let leading = own.iter().take_while(|stored| stored.operator == Operator::Exists).count();
        store.extend(own.drain(..leading).map(|stored| Stored { operator: Operator::Forall, ..stored }));
        scope(own.iter(), body)
    }

    fn negate(&mut self, store: &mut Vec<Stored>) {
        self.variables += 1;
        store.push(Stored {
            operator: Operator::Not,
            variable: self.variables,
            sort: String::new(),
            restriction: Formula::all(Vec::new()),
        });
    }

    /// A node's name, with the meanings that would make an inference from it unsound.
    fn predicate(&self, node: &Node) -> String {
        let marked = node.features.iter().filter(|(key, value)| {
            self.transfer.intensional.iter().any(|(own_key, own)| own_key == *key && own == *value)
        });
        marked.fold(name(node), |name, (_, value)| format!("{name}_{value}"))
    }

    /// First-order logic has no clauses as arguments, so their words join the predicate's name.
    fn absorb(&mut self, node: &Node, predicate: &mut String, terms: &mut Vec<Term>, store: &mut Vec<Stored>) {
        if self.is_thing(node) {
            return terms.push(self.term(node, store));
        }
        *predicate =
            format!("{predicate}_{}{}", if self.has(node, Operator::Not) { "not_" } else { "" }, self.predicate(node));
        node.children().for_each(|child| self.absorb(child, predicate, terms, store));
    }

    fn property(&mut self, node: &Node, subject: &Term, store: &mut Vec<Stored>) -> Formula {
        let roles = &self.transfer.roles;
        let (mut predicate, mut terms) = (self.predicate(node), vec![subject.clone()]);
        if self.is_thing(node) {
            (predicate, terms) = (node.role.clone(), vec![subject.clone(), self.term(node, store)]);
        } else {
            node.children()
                .filter(|child| child.role != roles.conjunct)
                .for_each(|child| self.absorb(child, &mut predicate, &mut terms, store));
        }
        let others = node.adjuncts.iter().filter(|other| other.role == roles.conjunct && !self.is_thing(node));
        let others =
            others.collect::<Vec<_>>().into_iter().map(|other| (other, self.property(other, subject, store))).collect();
        self.connect(Formula::Atom(predicate, terms), others)
    }

    fn term(&mut self, node: &Node, store: &mut Vec<Stored>) -> Term {
        if let Some(known) = self.terms.iter().rev().find(|known| Some(&known.0) == node.refers.as_ref()) {
            return known.1.clone();
        }
        let (transfer, roles) = (self.transfer, &self.transfer.roles);
        let found = transfer.operator(node, &[Operator::Forall, Operator::Exists, Operator::No, Operator::Constant]);
        let operator = found.map_or(Operator::Exists, |found| found.0);
        let specifier = found.and_then(|found| found.1.matches(&transfer.vocabulary, node, 0)?.child(0));
        let parts = |node: &Node| {
            node.adjuncts
                .iter()
                .filter(|part| roles.appositions.contains(&part.role) && transfer.is(&transfer.reference.names, part))
                .map(name)
                .collect::<Vec<_>>()
        };
        let named = transfer.is(&transfer.reference.names, node) || !transfer.is(&transfer.reference.mentions, node);
        let term = match operator {
            Operator::Constant if named => Term::Constant([vec![name(node)], parts(node)].concat().join("_")),
            Operator::Constant => Term::Constant(format!("{}_{}", name(node), node.index.as_deref().unwrap_or("0"))),
            _ => {
                self.variables += 1;
                Term::Variable(self.variables)
            }
        };
        self.terms.extend(node.index.clone().map(|index| (index, term.clone())));
        let (place, variable) = (store.len(), self.variables);
        let mut facts: Vec<Formula> =
            (!named).then(|| Formula::Atom(name(node), vec![term.clone()])).into_iter().collect();
        for (position, child) in node.children().enumerate() {
            if child.role == roles.relative {
                facts.push(self.island(child));
            } else if Some(position) != specifier
                && child.role != roles.conjunct
                && !(named && roles.appositions.contains(&child.role))
            {
                facts.push(self.property(child, &term, store));
            }
        }
        if operator == Operator::Constant {
            // A phrase that depends on a variable cannot be taken for granted outside its scope.
            let (bound, free): (Vec<Formula>, Vec<Formula>) =
                facts.into_iter().partition(|fact| store.iter().any(|stored| fact.mentions(stored.variable)));
            if bound.is_empty() {
                self.presupposed.extend(free);
                return term;
            }
            self.variables += 1;
            let own = Term::Variable(self.variables);
            let restriction = Formula::all([free, bound].concat()).replace(&term, &own);
            store.push(Stored {
                operator: Operator::Exists,
                variable: self.variables,
                sort: self.sort(node),
                restriction,
            });
            return own;
        }
        store.insert(place, Stored { operator, variable, sort: self.sort(node), restriction: Formula::all(facts) });
        term
    }

    fn sort(&self, node: &Node) -> String {
        let vocabulary = &self.transfer.vocabulary;
        vocabulary
            .concept(&node.concept)
            .map(|concept| vocabulary.types.show(&[vocabulary.type_of(concept).composite]))
            .unwrap_or_default()
    }
}
