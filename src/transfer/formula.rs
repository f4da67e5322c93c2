//! First-order formulas, written for people and in TPTP's typed first-order form.

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::grammar::types::{Hierarchy, TypeSet};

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
    /// A noun, the type of what it is true of, and one such thing.
    Noun(String, String, Term),
    Equal(Term, Term),
    Not(Box<Formula>),
    Join(Connective, Vec<Formula>),
    /// The variable, and its type.
    Bind(Quantifier, usize, String, Box<Formula>),
    /// The readings of one part, until [`Formula::readings`] multiplies them out.
    Choice(Vec<Formula>),
}

impl Formula {
    pub fn all(parts: Vec<Self>) -> Self {
        let spread = |part| if let Self::Join(Connective::And, own) = part { own } else { vec![part] };
        let mut parts: Vec<Self> = parts.into_iter().flat_map(spread).collect();
        if parts.len() == 1 { parts.remove(0) } else { Self::Join(Connective::And, parts) }
    }

    /// Whether the variable is free here.
    pub fn mentions(&self, variable: usize) -> bool {
        let wanted = Term::Variable(variable);
        match self {
            Self::Atom(_, terms) => terms.contains(&wanted),
            Self::Noun(_, _, term) => *term == wanted,
            Self::Equal(one, other) => *one == wanted || *other == wanted,
            Self::Not(inner) => inner.mentions(variable),
            Self::Join(_, parts) | Self::Choice(parts) => parts.iter().any(|part| part.mentions(variable)),
            Self::Bind(_, own, _, body) => *own != variable && body.mentions(variable),
        }
    }

    fn map_parts(self, change: impl Fn(Self) -> Self) -> Self {
        match self {
            Self::Not(inner) => Self::Not(Box::new(change(*inner))),
            Self::Join(connective, parts) => Self::Join(connective, parts.into_iter().map(change).collect()),
            Self::Choice(parts) => Self::Choice(parts.into_iter().map(change).collect()),
            Self::Bind(quantifier, variable, sort, body) => {
                Self::Bind(quantifier, variable, sort, Box::new(change(*body)))
            }
            atomic => atomic,
        }
    }

    /// Replaces a term wherever it is free.
    pub fn replace(self, old: &Term, new: &Term) -> Self {
        let term = |term: Term| if term == *old { new.clone() } else { term };
        match self {
            Self::Atom(name, terms) => Self::Atom(name, terms.into_iter().map(term).collect()),
            Self::Noun(name, sort, own) => Self::Noun(name, sort, term(own)),
            Self::Equal(one, other) => Self::Equal(term(one), term(other)),
            Self::Bind(_, variable, ..) if *old == Term::Variable(variable) => self,
            _ => self.map_parts(|part| part.replace(old, new)),
        }
    }

    /// Gives every predicate's name an ending.
    pub fn suffixed(self, suffix: &str) -> Self {
        match self {
            _ if suffix.is_empty() => self,
            Self::Atom(name, terms) => Self::Atom(name + suffix, terms),
            Self::Noun(name, _, term) => Self::Atom(name + suffix, vec![term]),
            _ => self.map_parts(|part| part.suffixed(suffix)),
        }
    }

    /// The first so many formulas that the choices allow.
    pub fn readings(&self, most: usize) -> Vec<Self> {
        match self {
            Self::Choice(ways) => ways.iter().flat_map(|way| way.readings(most)).take(most).collect(),
            Self::Not(inner) => inner.readings(most).into_iter().map(|inner| Self::Not(Box::new(inner))).collect(),
            Self::Bind(quantifier, variable, sort, body) => {
                let bind = |body| Self::Bind(*quantifier, *variable, sort.clone(), Box::new(body));
                body.readings(most).into_iter().map(bind).collect()
            }
            Self::Join(connective, parts) => {
                let rows = parts.iter().fold(vec![Vec::new()], |rows: Vec<Vec<Self>>, part| {
                    let own = part.readings(most);
                    let longer = rows.iter().flat_map(|row| own.chunks(1).map(move |own| [&row[..], own].concat()));
                    longer.take(most).collect()
                });
                let join =
                    |row| if *connective == Connective::And { Self::all(row) } else { Self::Join(*connective, row) };
                rows.into_iter().map(join).collect()
            }
            atomic => vec![atomic.clone()],
        }
    }

    pub fn show(&self) -> String {
        let term = |term: &Term| match term {
            Term::Variable(number) => format!("x{number}"),
            Term::Constant(name) => name.clone(),
        };
        match self {
            Self::Atom(name, terms) => format!("{name}({})", terms.iter().map(term).collect::<Vec<_>>().join(", ")),
            Self::Noun(name, _, own) => format!("{name}({})", term(own)),
            Self::Choice(ways) => Self::Join(Connective::Or, ways.clone()).show(),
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
    /// The nouns whose type has been stated.
    typed: BTreeSet<String>,
    declarations: String,
    count: usize,
}

pub fn type_predicate(sort: &str) -> String {
    format!("is_{}", sort.replace('*', "_"))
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
            // Only a predicate's name may end in a number after an underscore.
            Term::Constant(name) if name.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with('_') => {
                self.declare(symbol(name) + "c", "$i")
            }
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
    fn state_type(&mut self, hierarchy: &Hierarchy, noun: &str, sort: &str) {
        if !self.typed.insert(noun.to_owned()) {
            return;
        }
        let own = sort.split('*').filter_map(|name| hierarchy.names.iter().position(|known| known == name));
        let above = hierarchy.closure(own.fold(TypeSet::default(), |all, own| all | TypeSet::of(own)));
        let thing = [Term::Variable(0)];
        let types: Vec<String> =
            above.iter().map(|above| self.atom(&type_predicate(&hierarchy.names[above]), &thing)).collect();
        let (premise, types) = (self.atom(noun, &thing), types.join(" & "));
        let _ = writeln!(self.declarations, "tff({}_kind, axiom, ![X0: $i]: ({premise} => ({types}))).", symbol(noun));
    }

    fn formula(&mut self, hierarchy: &Hierarchy, formula: &Formula) -> String {
        match formula {
            Formula::Atom(name, terms) => self.atom(name, terms),
            Formula::Noun(name, sort, term) => {
                self.state_type(hierarchy, name, sort);
                self.atom(name, std::slice::from_ref(term))
            }
            Formula::Choice(ways) => self.formula(hierarchy, &Formula::Join(Connective::Or, ways.clone())),
            Formula::Equal(one, other) => format!("({} = {})", self.term(one), self.term(other)),
            Formula::Not(inner) => format!("~({})", self.formula(hierarchy, inner)),
            Formula::Join(_, parts) if parts.is_empty() => "$true".to_owned(),
            Formula::Join(connective, parts) => {
                let parts: Vec<String> = parts.iter().map(|part| self.formula(hierarchy, part)).collect();
                format!("({})", parts.join([" & ", " | ", " => "][*connective as usize]))
            }
            Formula::Bind(quantifier, variable, _, body) => {
                format!("({}[X{variable}: $i]: {})", ["!", "?"][*quantifier as usize], self.formula(hierarchy, body))
            }
        }
    }

    /// One sentence, after any declarations that it needs. What it takes for granted is never a conjecture,
    /// and several readings are alternatives.
    pub fn sentence(
        &mut self,
        hierarchy: &Hierarchy,
        given: Vec<Formula>,
        readings: Vec<Formula>,
        conjecture: bool,
    ) -> String {
        self.count += 1;
        let (number, mut stated) = (self.count, String::new());
        if !given.is_empty() {
            stated = format!("tff(given_{number}, axiom, {}).\n", self.formula(hierarchy, &Formula::all(given)));
        }
        let formula = self.formula(hierarchy, &Formula::Choice(readings));
        let role = if conjecture { "conjecture" } else { "axiom" };
        format!("{}{stated}tff(sentence_{number}, {role}, {formula}).\n", std::mem::take(&mut self.declarations))
    }
}
