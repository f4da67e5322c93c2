//! Typed first-order formulas from a D-structure, one for each distinct scope of its quantifiers.

mod scopes;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Transfer;
use super::formula::{Connective, Formula, Quantifier, Term, type_predicate};
use super::rewrite::Tree;
use crate::dstructure::{Node, PIECES, headword};
use scopes::{Stored, close};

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
    Generic,
    Hedge,
}

pub const OPERATORS: [(&str, Operator); 12] = [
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
    ("generic", Operator::Generic),
    ("hedge", Operator::Hedge),
];

const DETERMINERS: [Operator; 4] = [Operator::Forall, Operator::Exists, Operator::No, Operator::Constant];

/// What one sentence says.
pub struct Meaning {
    /// What its definite phrases and pronouns take for granted.
    pub presupposed: Vec<Formula>,
    /// The types of the things that it names.
    pub types: Vec<Formula>,
    /// One for each scope, that of the source's order first.
    pub readings: Vec<Formula>,
    /// There are more than [`MOST_READINGS`].
    pub capped: bool,
}

/// The things of a document's earlier sentences, by index.
#[derive(Default)]
pub struct Referents {
    constants: FxHashMap<String, Term>,
    /// What was said to exist, restated of its constant. It is given out when the thing is next mentioned.
    witnesses: FxHashMap<String, Formula>,
}

struct Reader<'a> {
    transfer: &'a Transfer,
    root: &'a Node,
    earlier: &'a mut Referents,
    variables: usize,
    /// The term of each node that has an index.
    terms: Vec<(String, Term)>,
    presupposed: Vec<Formula>,
    types: Vec<Formula>,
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

    pub fn meaning(&self, root: &Node, earlier: &mut Referents) -> Meaning {
        let (terms, presupposed, types) = Default::default();
        let mut reader = Reader { transfer: self, root, earlier, variables: 0, terms, presupposed, types };
        let mut store = Vec::new();
        let body = reader.clause(root, &mut store);
        let mut readings = close(&store, body).readings(MOST_READINGS + 1);
        let capped = readings.len() > MOST_READINGS;
        readings.truncate(MOST_READINGS);
        let Reader { terms, presupposed, types, .. } = reader;
        // Out of its quantifier's reach, a thing goes by its index.
        let mut variables = Vec::new();
        for (index, mut term) in terms {
            if let Term::Variable(_) = term {
                variables.push((std::mem::replace(&mut term, Term::Constant(index.clone())), index.clone()));
            }
            earlier.constants.insert(index, term);
        }
        let ground = |formula: Formula| {
            variables.iter().fold(formula, |formula, (own, index)| formula.replace(own, &Term::Constant(index.clone())))
        };
        let readings: Vec<Formula> = readings.into_iter().map(ground).collect();
        let mut indices = Vec::new();
        if !self.is_question(root) {
            let witness = ground(instantiate(readings[0].clone(), &variables, &mut indices));
            earlier.witnesses.extend(indices.iter().map(|index| (index.clone(), witness.clone())));
        }
        // What was not said to exist, as after "every", is no one thing that could be recalled.
        earlier.constants.retain(|index, _| indices.contains(index) || variables.iter().all(|own| own.1 != *index));
        Meaning { presupposed: presupposed.iter().flat_map(|fact| fact.readings(1)).collect(), types, readings, capped }
    }
}

/// Drops the existential quantifiers that no other operator is over, and lists their things' indices.
fn instantiate(formula: Formula, variables: &[(Term, String)], indices: &mut Vec<String>) -> Formula {
    match formula {
        Formula::Bind(Quantifier::Some, variable, sort, body) => {
            let index = variables.iter().find(|known| known.0 == Term::Variable(variable));
            indices.extend(index.map(|known| known.1.clone()));
            let body = instantiate(*body, variables, indices);
            if index.is_some() { body } else { Formula::Bind(Quantifier::Some, variable, sort, Box::new(body)) }
        }
        Formula::Join(Connective::And, parts) => {
            Formula::all(parts.into_iter().map(|part| instantiate(part, variables, indices)).collect())
        }
        other => other,
    }
}

fn place(node: &Node) -> usize {
    node.source.as_ref().map_or(0, |source| source.span.start)
}

/// Makes each quantifier universal, as what is introduced in a condition is for the consequence.
fn universal(store: Vec<Stored>) -> impl Iterator<Item = Stored> {
    store.into_iter().map(|stored| Stored { operator: Operator::Forall, ..stored })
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

    /// The position of the child that the operator's pattern is about.
    fn operand(&self, node: &Node, among: &[Operator]) -> Option<usize> {
        self.transfer.operator(node, among)?.1.matches(&self.transfer.vocabulary, node, 0)?.child(0)
    }

    /// A clause whose quantifiers stay inside it. Those that a pronoun outside it picks up go to `escaped`.
    fn island(&mut self, node: &Node, escaped: &mut Vec<Stored>) -> Formula {
        let mut store = Vec::new();
        let body = self.clause(node, &mut store);
        let mentions = |within: &Node, index: &String| {
            let mut count = 0;
            within.walk(&mut |part| count += usize::from(part.refers.as_ref() == Some(index)));
            count
        };
        let is_picked_up = |stored: &Stored| {
            let mut own = self.terms.iter().filter(|known| known.1 == Term::Variable(stored.variable));
            own.any(|(index, _)| mentions(self.root, index) > mentions(node, index))
        };
        let leading = store.iter().take_while(|stored| stored.operator == Operator::Exists).count();
        escaped.extend(store.extract_if(..leading, |stored| is_picked_up(stored)));
        close(&store, body)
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
            let worded = node.adjuncts.iter().filter(|piece| piece.text.is_none());
            return Formula::all(worded.map(|piece| self.island(piece, store)).collect());
        }
        if self.is_thing(node) {
            return Formula::Atom("exists".to_owned(), vec![self.term(node, Operator::Exists, store)]);
        }
        let (conjuncts, rest): (Vec<&Node>, Vec<&Node>) =
            node.adjuncts.iter().partition(|adjunct| adjunct.role == self.transfer.roles.conjunct);
        let (conditions, rest): (Vec<&Node>, Vec<&Node>) =
            rest.into_iter().partition(|own| self.has(own, Operator::If));
        // The parts are read in the source's order, so that each pronoun finds its term.
        let (fronted, later): (Vec<&Node>, Vec<&Node>) =
            conditions.iter().flat_map(|link| &link.arguments).partition(|clause| place(clause) < place(node));
        let (mut supposed, mut own, mut following) = (Vec::new(), Vec::new(), Vec::new());
        let mut conditions: Vec<Formula> = fronted.iter().map(|clause| self.island(clause, &mut supposed)).collect();
        let mut body = self.predication(node, &rest, &mut own);
        conditions.extend(later.iter().map(|clause| self.island(clause, &mut supposed)));
        let conjuncts: Vec<(&Node, Formula)> =
            conjuncts.into_iter().map(|conjunct| (conjunct, self.island(conjunct, &mut following))).collect();
        own.sort_by_key(|stored| stored.place);
        // Only a quantifier that a condition or a later conjunct mentions reaches over it.
        let others: Vec<&Formula> = conditions.iter().chain(conjuncts.iter().map(|conjunct| &conjunct.1)).collect();
        if !others.is_empty() {
            let affirmed = own.iter().take_while(|stored| stored.operator != Operator::Not).count();
            let shared = own[..affirmed].iter().rposition(|stored| others.iter().any(|other| stored.occurs_in(other)));
            body = close(&own.split_off(shared.map_or(0, |at| at + 1)), body);
        }
        store.extend(universal(supposed).chain(own).chain(following));
        let body = self.connect(body, conjuncts);
        if conditions.is_empty() {
            body
        } else {
            Formula::Join(Connective::Implies, vec![Formula::all(conditions), body])
        }
    }

    /// What one head says of its arguments, with these adjuncts.
    fn predication(&mut self, node: &Node, adjuncts: &[&Node], store: &mut Vec<Stored>) -> Formula {
        let roles = &self.transfer.roles;
        let negator = self.operand(node, &[Operator::Not]).and_then(|at| node.children().nth(at));
        let adjuncts = adjuncts.iter().filter(|&&adjunct| negator.is_none_or(|own| !std::ptr::eq(own, adjunct)));
        let (hedges, adjuncts): (Vec<&Node>, Vec<&Node>) = adjuncts.partition(|own| self.has(own, Operator::Hedge));
        let (generic, equates) = (self.operand(node, &[Operator::Generic]), self.has(node, Operator::Equals));
        let is_indefinite =
            |thing: &Node| thing.refers.is_none() && self.transfer.operator(thing, &DETERMINERS).is_none();
        let property =
            node.arguments.get(1).filter(|own| self.has(node, Operator::Holds) || equates && is_indefinite(own));
        // An argument that is a coordination makes one atom for each of its members.
        let mut rows: Vec<(Option<&Node>, Vec<Term>)> = vec![(None, Vec::new())];
        let mut predicate = self.predicate(node);
        for (position, argument) in node.arguments.iter().enumerate().filter(|(at, _)| property.is_none() || *at != 1) {
            if !self.is_thing(argument) {
                let mut terms = Vec::new();
                self.absorb(argument, &mut predicate, &mut terms, store);
                rows.iter_mut().for_each(|row| row.1.extend(terms.clone()));
                continue;
            }
            let unmarked = if generic == Some(position) { Operator::Forall } else { Operator::Exists };
            let members =
                [argument].into_iter().chain(argument.adjuncts.iter().filter(|own| own.role == roles.conjunct));
            let terms: Vec<(&Node, Term)> =
                members.map(|member| (member, self.term(member, unmarked, store))).collect();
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
        }
        if self.has(node, Operator::Not) {
            self.variables += 1;
            let (sort, restriction, inner) = Default::default();
            store.push(Stored {
                operator: Operator::Not,
                variable: self.variables,
                sort,
                restriction,
                inner,
                place: place(node),
            });
        }
        let mut hedging = Vec::new();
        hedges.iter().for_each(|hedge| self.absorb(hedge, &mut predicate, &mut hedging, store));
        let suffix = predicate[name(node).len()..].to_owned();
        let circumstances: Vec<(String, Vec<Term>)> = adjuncts
            .into_iter()
            .map(|adjunct| {
                let (mut name, mut terms) = (predicate.clone(), hedging.clone());
                self.absorb(adjunct, &mut name, &mut terms, store);
                (name, terms)
            })
            .collect();
        let mut atoms: Vec<(&Node, Formula)> = Vec::new();
        for (link, row) in rows {
            let core = match (property, &row[..]) {
                (Some(noun), [subject]) if equates => self.membership(noun, subject, store).suffixed(&suffix),
                (Some(property), [subject]) => self.property(property, subject, store).suffixed(&suffix),
                (_, [one, other]) if equates && suffix.is_empty() => Formula::Equal(one.clone(), other.clone()),
                _ => Formula::Atom(predicate.clone(), [&row[..], &hedging].concat()),
            };
            let extras =
                circumstances.iter().map(|(name, terms)| Formula::Atom(name.clone(), [&row[..], terms].concat()));
            atoms.push((link.unwrap_or(node), Formula::all([core].into_iter().chain(extras).collect())));
        }
        let first = atoms.remove(0).1;
        self.connect(first, atoms)
    }

    /// That the subject is what an indefinite phrase describes.
    fn membership(&mut self, noun: &Node, subject: &Term, store: &mut Vec<Stored>) -> Formula {
        self.terms.extend(noun.index.clone().map(|index| (index, subject.clone())));
        let mut escaped = Vec::new();
        let own = Formula::all(self.describe(noun, subject, store, &mut escaped));
        store.append(&mut escaped);
        let roles = &self.transfer.roles;
        let others = noun.adjuncts.iter().filter(|other| other.role == roles.conjunct);
        let others = others.map(|other| (other, self.membership(other, subject, store))).collect();
        self.connect(own, others)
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
            return terms.push(self.term(node, Operator::Exists, store));
        }
        *predicate = format!(
            "{predicate}_{}{}",
            if self.has(node, Operator::Not) && self.operand(node, &[Operator::Not]).is_none() { "not_" } else { "" },
            self.predicate(node)
        );
        node.children().for_each(|child| self.absorb(child, predicate, terms, store));
    }

    fn property(&mut self, node: &Node, subject: &Term, store: &mut Vec<Stored>) -> Formula {
        let roles = &self.transfer.roles;
        let (mut predicate, mut terms) = (self.predicate(node), vec![subject.clone()]);
        if self.is_thing(node) {
            (predicate, terms) = (node.role.clone(), vec![subject.clone(), self.term(node, Operator::Exists, store)]);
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

    /// Whether the node is a name, number or pronoun, rather than a noun that is true of its thing.
    fn is_label(&self, node: &Node) -> bool {
        let transfer = self.transfer;
        let determiner = transfer.operator(node, &DETERMINERS).map(|found| found.0);
        transfer.is(&transfer.reference.names, node)
            || determiner == Some(Operator::Constant) && !self.is_determined(node)
    }

    /// Whether it is a noun under a determiner, rather than a word that is its own determiner.
    fn is_determined(&self, node: &Node) -> bool {
        self.transfer.is(&self.transfer.reference.definites, node) || self.operand(node, &DETERMINERS).is_some()
    }

    fn is_part_of_name(&self, node: &Node) -> bool {
        self.transfer.roles.appositions.contains(&node.role) && self.transfer.is(&self.transfer.reference.names, node)
    }

    fn typed(&self, node: &Node, term: &Term) -> Option<Formula> {
        let sort = Some(self.sort(node)).filter(|sort| *sort != self.transfer.vocabulary.types.names[0])?;
        Some(Formula::Noun(type_predicate(&sort), sort, term.clone()))
    }

    /// What a phrase says of its thing. The quantifiers of its modifiers go to `inner`.
    fn describe(
        &mut self,
        node: &Node,
        term: &Term,
        inner: &mut Vec<Stored>,
        escaped: &mut Vec<Stored>,
    ) -> Vec<Formula> {
        let (roles, specifier) = (&self.transfer.roles, self.operand(node, &DETERMINERS));
        let is_quantifier = !self.is_determined(node) && self.transfer.operator(node, &DETERMINERS).is_some();
        let mut facts = match () {
            () if self.is_label(node) => Vec::new(),
            () if is_quantifier => self.typed(node, term).into_iter().collect(),
            () => vec![Formula::Noun(name(node), self.sort(node), term.clone())],
        };
        for (position, child) in node.children().enumerate() {
            if child.role == roles.relative {
                facts.push(self.island(child, escaped));
            } else if Some(position) != specifier
                && child.role != roles.conjunct
                && !(self.is_label(node) && self.is_part_of_name(child))
            {
                facts.push(self.property(child, term, inner));
            }
        }
        facts
    }

    fn recall(&mut self, index: &String) -> Option<Term> {
        if let Some(known) = self.terms.iter().rev().find(|known| known.0 == *index) {
            return Some(known.1.clone());
        }
        self.presupposed.extend(self.earlier.witnesses.remove(index).filter(|own| !self.presupposed.contains(own)));
        self.earlier.constants.get(index).cloned()
    }

    /// `unmarked` is the quantifier of a phrase that has no word for one.
    fn term(&mut self, node: &Node, unmarked: Operator, store: &mut Vec<Stored>) -> Term {
        if let Some(known) = node.refers.as_ref().and_then(|index| self.recall(index)) {
            return known;
        }
        let mut operator = self.transfer.operator(node, &DETERMINERS).map_or(unmarked, |found| found.0);
        self.variables += usize::from(operator != Operator::Constant);
        let mut variable = self.variables;
        let term = match operator {
            Operator::Constant if self.is_label(node) => {
                let parts = [node].into_iter().chain(node.adjuncts.iter().filter(|part| self.is_part_of_name(part)));
                Term::Constant(parts.map(name).collect::<Vec<_>>().join("_"))
            }
            Operator::Constant => Term::Constant(format!(
                "{}_{}",
                name(node),
                node.index.as_deref().or(node.refers.as_deref()).unwrap_or("e0")
            )),
            _ => Term::Variable(variable),
        };
        self.terms.extend(node.index.clone().map(|index| (index, term.clone())));
        let (mut inner, mut escaped) = (Vec::new(), Vec::new());
        let mut restriction = self.describe(node, &term, &mut inner, &mut escaped);
        if matches!(operator, Operator::Forall | Operator::No) {
            escaped = universal(escaped).collect();
        }
        store.append(&mut escaped);
        if operator == Operator::Constant {
            let all = Formula::all(restriction.clone());
            if !(1..=self.variables).any(|variable| all.mentions(variable)) {
                self.types.extend(self.typed(node, &term).filter(|_| self.is_label(node)));
                self.presupposed.append(&mut restriction);
                return term;
            }
            // A phrase that depends on a variable cannot be taken for granted outside its scope.
            self.variables += 1;
            (operator, variable) = (Operator::Exists, self.variables);
            let own = Term::Variable(variable);
            restriction = restriction.into_iter().map(|fact| fact.replace(&term, &own)).collect();
            restriction.extend(self.is_label(node).then(|| Formula::Equal(own.clone(), term)));
            self.terms.extend(node.index.clone().map(|index| (index, own)));
        }
        store.push(Stored { operator, variable, sort: self.sort(node), restriction, inner, place: place(node) });
        Term::Variable(variable)
    }

    fn sort(&self, node: &Node) -> String {
        let vocabulary = &self.transfer.vocabulary;
        vocabulary
            .concept(&node.concept)
            .map(|concept| vocabulary.types.show(&[vocabulary.type_of(concept).composite]))
            .unwrap_or_default()
    }
}
