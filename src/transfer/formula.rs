//! First-order formulas, written for people and in TPTP's typed first-order form.

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::grammar::types::Hierarchy;

#[derive(Debug, Clone, PartialEq)]
pub enum Term {
    Variable(usize),
    Constant(String),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Quantifier {
    All,
    Some,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Connective {
    And,
    Or,
    Implies,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Formula {
    Atom(String, Vec<Term>),
    Equal(Term, Term),
    Not(Box<Formula>),
    Join(Connective, Vec<Formula>),
    /// The variable, and its type.
    Bind(Quantifier, usize, String, Box<Formula>),
}

impl Formula {
    pub fn all(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 { parts.remove(0) } else { Self::Join(Connective::And, parts) }
    }

    pub fn mentions(&self, variable: usize) -> bool {
        self.clone().replace(&Term::Variable(variable), &Term::Constant(String::new())) != *self
    }

    pub fn replace(self, old: &Term, new: &Term) -> Self {
        let term = |term: Term| if term == *old { new.clone() } else { term };
        match self {
            Self::Atom(name, terms) => Self::Atom(name, terms.into_iter().map(term).collect()),
            Self::Equal(one, other) => Self::Equal(term(one), term(other)),
            Self::Not(inner) => Self::Not(Box::new(inner.replace(old, new))),
            Self::Join(connective, parts) => {
                Self::Join(connective, parts.into_iter().map(|part| part.replace(old, new)).collect())
            }
            Self::Bind(quantifier, variable, sort, body) => {
                Self::Bind(quantifier, variable, sort, Box::new(body.replace(old, new)))
            }
        }
    }

    pub fn show(&self) -> String {
        let term = |term: &Term| match term {
            Term::Variable(number) => format!("x{number}"),
            Term::Constant(name) => name.clone(),
        };
        match self {
            Self::Atom(name, terms) => format!("{name}({})", terms.iter().map(term).collect::<Vec<_>>().join(", ")),
            Self::Equal(one, other) => format!("({} = {})", term(one), term(other)),
            Self::Not(inner) => format!("¬{}", inner.show()),
            Self::Join(_, parts) if parts.is_empty() => "⊤".to_owned(),
            Self::Join(connective, parts) => format!(
                "({})",
                parts.iter().map(Self::show).collect::<Vec<_>>().join([" ∧ ", " ∨ ", " → "][*connective as usize])
            ),
            Self::Bind(quantifier, variable, sort, body) => {
                format!("{}x{variable}:{sort}.{}", ["∀", "∃"][*quantifier as usize], body.show())
            }
        }
    }
}

/// Writes a TFF problem. TFF sorts have no subtypes, so there is one sort, and each type is a predicate.
#[derive(Default)]
pub struct Tptp {
    declared: BTreeSet<String>,
    /// The pairs of a noun and its type that have been stated.
    typed: BTreeSet<String>,
    declarations: String,
    count: usize,
}

/// A symbol that TPTP reads as it stands. Other characters are spelt by their code.
fn symbol(name: &str) -> String {
    let spell =
        |c: char| if c.is_ascii_alphanumeric() || c == '_' { c.to_string() } else { format!("U{:X}", c as u32) };
    let spelt: String = name.chars().map(spell).collect();
    if spelt.starts_with(|c: char| c.is_ascii_lowercase()) { spelt } else { format!("n{spelt}") }
}

impl Tptp {
    fn declare(&mut self, name: String, signature: &str) -> String {
        if self.declared.insert(name.clone()) {
            let _ = writeln!(self.declarations, "tff({name}_type, type, {name}: {signature}).");
        }
        name
    }

    fn term(&mut self, term: &Term) -> String {
        match term {
            Term::Variable(number) => format!("X{number}"),
            Term::Constant(name) => self.declare(symbol(name), "$i"),
        }
    }

    /// A predicate's name ends in its arity, since TPTP gives each symbol one signature.
    fn atom(&mut self, name: &str, terms: &[Term]) -> String {
        let signature = match terms.len() {
            0 => "$o".to_owned(),
            1 => "$i > $o".to_owned(),
            count => format!("({}) > $o", vec!["$i"; count].join(" * ")),
        };
        let name = self.declare(format!("{}_{}", symbol(name), terms.len()), &signature);
        let terms: Vec<String> = terms.iter().map(|term| self.term(term)).collect();
        if terms.is_empty() { name } else { format!("{name}({})", terms.join(", ")) }
    }

    /// States once that whatever the noun is true of has the noun's type, and all the types above it.
    fn state_type(&mut self, hierarchy: &Hierarchy, sort: &str, body: &Formula) {
        match body {
            Formula::Join(_, parts) => parts.iter().take(1).for_each(|first| self.state_type(hierarchy, sort, first)),
            Formula::Atom(noun, terms) if terms.len() == 1 && self.typed.insert(noun.clone()) => {
                let own = sort.split('*').filter_map(|name| hierarchy.names.iter().position(|known| known == name));
                let thing = [Term::Variable(0)];
                let types: Vec<String> = own
                    .flat_map(|own| hierarchy.above[own].iter())
                    .map(|above| self.atom(&format!("is_{}", hierarchy.names[above]), &thing))
                    .collect();
                let premise = self.atom(noun, &thing);
                if !types.is_empty() {
                    let _ = writeln!(
                        self.declarations,
                        "tff({}_kind, axiom, ![X0: $i]: ({premise} => ({}))).",
                        symbol(noun),
                        types.join(" & ")
                    );
                }
            }
            _ => {}
        }
    }

    fn formula(&mut self, hierarchy: &Hierarchy, formula: &Formula) -> String {
        match formula {
            Formula::Atom(name, terms) => self.atom(name, terms),
            Formula::Equal(one, other) => format!("({} = {})", self.term(one), self.term(other)),
            Formula::Not(inner) => format!("~({})", self.formula(hierarchy, inner)),
            Formula::Join(_, parts) if parts.is_empty() => "$true".to_owned(),
            Formula::Join(connective, parts) => {
                let parts: Vec<String> = parts.iter().map(|part| self.formula(hierarchy, part)).collect();
                format!("({})", parts.join([" & ", " | ", " => "][*connective as usize]))
            }
            Formula::Bind(quantifier, variable, sort, body) => {
                self.state_type(hierarchy, sort, body);
                format!("({}[X{variable}: $i]: {})", ["!", "?"][*quantifier as usize], self.formula(hierarchy, body))
            }
        }
    }

    /// One sentence, after any declarations that it needs. Several readings are alternatives.
    pub fn sentence(&mut self, hierarchy: &Hierarchy, readings: Vec<Formula>, conjecture: bool) -> String {
        let formula = self.formula(hierarchy, &Formula::Join(Connective::Or, readings));
        self.count += 1;
        let role = if conjecture { "conjecture" } else { "axiom" };
        format!("{}tff(sentence_{}, {role}, {formula}).\n", std::mem::take(&mut self.declarations), self.count)
    }
}
