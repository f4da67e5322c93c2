//! What the grammars share: roles, meanings, preferences, types and concepts.

use std::ops::BitOr;

use serde::{Deserialize, Serialize};

use super::bits;
use super::lexicon::{Index, Strings};
use super::types::{Composite, Hierarchy, Restriction, Type};
use crate::dstructure::{Marks, headword};
use crate::support::text::hash;

/// In a concept's roles, what a property is said of.
pub const BEARER: u8 = 254;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Vocabulary {
    pub roles: Vec<String>,
    /// The argument roles come first, in the order of a term's positions.
    pub argument_count: usize,
    pub meanings: Vec<Mark>,
    pub preferences: Vec<Mark>,
    pub types: Hierarchy,
    /// The distinct types of concepts, and the distinct restrictions on roles.
    kinds: Vec<Type>,
    restrictions: Vec<Restriction>,
    /// Some concept is in a user's domain.
    pub has_domain: bool,
    pub fields: Vec<Field>,
    pub concepts: Vec<Concept>,
    pub concept_names: Strings,
    /// The roles whose fillers keep their order.
    pub ordered: Vec<u8>,
    pub by_name: Index,
    pub by_headword: Index,
}

/// One value of a meaning or of a preference.
#[derive(Debug, Serialize, Deserialize)]
pub struct Mark {
    pub key: String,
    pub value: String,
    /// All the values of the same key.
    pub siblings: u64,
    /// What it costs to go against a preference.
    pub weight: f32,
    /// The value that a node prefers when it says nothing.
    pub default: bool,
    /// Only the planner sets it: it is not taken from a source text.
    pub governed: bool,
    /// The learned weights have a say in it.
    pub learned: bool,
    /// What a sign gains for having it when a constraint demands it. An infinite draw means that it must be there.
    pub draw: f32,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Concept {
    pub kind: u32,
    /// Each role, with the number of the restriction on its filler, counting from 1.
    pub roles: Vec<(u8, u32)>,
    /// A domain file speaks of it, so a word that can have this sense does.
    pub in_domain: bool,
    pub field: Option<Membership>,
}

/// A subject field, named by a preference, and what speaks for a sentence's being in it, in nats.
#[derive(Debug, Serialize, Deserialize)]
pub struct Field {
    pub preference: u8,
    pub prior: f32,
    /// For each content word that has no sense in the field.
    pub unlisted: f32,
    pub unpunctuated: f32,
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Membership {
    pub field: u8,
    /// What the concept's words say for the field. Below zero, the concept is foreign to it.
    pub evidence: f32,
    /// Its place in the field's lists, where a word's likelier senses come first.
    pub order: u32,
}

/// A sign's piece of D-structure other than its concept, as bit sets.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Semantics {
    pub meanings: u64,
    pub preferences: u64,
}

impl BitOr for Semantics {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self { meanings: self.meanings | other.meanings, preferences: self.preferences | other.preferences }
    }
}

fn intern<T: PartialEq>(list: &mut Vec<T>, item: T) -> u32 {
    let known = list.iter().position(|known| *known == item);
    list.extend(known.is_none().then_some(item));
    known.unwrap_or(list.len() - 1) as u32
}

pub fn find_mark(table: &[Mark], key: &str, value: &str) -> Option<usize> {
    table.iter().position(|mark| mark.key == key && mark.value == value)
}

impl Vocabulary {
    pub fn role(&self, name: &str) -> Option<u8> {
        self.roles.iter().position(|role| role == name).map(|role| role as u8)
    }

    pub fn concept_name(&self, concept: u32) -> &str {
        self.concept_names.get(concept)
    }

    pub fn concept(&self, name: &str) -> Option<u32> {
        self.by_name.get(hash(name)).find(|&concept| self.concept_name(concept) == name)
    }

    /// The concept of this name, or all the senses of a name without a sense suffix.
    pub fn senses<'a>(&'a self, name: &'a str) -> impl Iterator<Item = u32> + 'a {
        self.by_headword.get(hash(headword(name))).filter(move |&concept| {
            let full = self.concept_name(concept);
            full == name || headword(full) == name
        })
    }

    /// The concept's place in the field, if it belongs to it.
    pub fn in_field(&self, concept: u32, field: Option<u8>) -> Option<u32> {
        let own = self.concepts.get(concept as usize)?.field?;
        (Some(own.field) == field && own.evidence >= 0.0).then_some(own.order)
    }

    /// The preferences that name fields.
    pub fn field_set(&self) -> u64 {
        self.fields.iter().fold(0, |all, field| all | 1 << field.preference)
    }

    pub fn meaning_set(&self, features: &Marks) -> u64 {
        features
            .iter()
            .filter_map(|(key, value)| find_mark(&self.meanings, key, value))
            .fold(0, |all, bit| all | 1 << bit)
    }

    pub fn type_of(&self, concept: u32) -> Type {
        self.kinds[self.concepts[concept as usize].kind as usize]
    }

    pub fn restriction(&self, concept: u32, role: u8) -> Option<&[Composite]> {
        let number = self.concepts[concept as usize].roles.iter().find(|known| known.0 == role)?.1;
        Some(&self.restrictions[number.checked_sub(1)? as usize])
    }

    pub fn intern_type(&mut self, kind: Type) -> u32 {
        intern(&mut self.kinds, kind)
    }

    pub fn intern_restriction(&mut self, restriction: Restriction) -> u32 {
        intern(&mut self.restrictions, restriction) + 1
    }

    /// Writes the semantics on a node's features and preferences, leaving defaults out.
    pub fn record(&self, semantics: Semantics, features: &mut Marks, preferences: &mut Marks) {
        for mark in bits(semantics.meanings).map(|bit| &self.meanings[bit]) {
            features.insert(mark.key.clone(), mark.value.clone());
        }
        for mark in bits(semantics.preferences).map(|bit| &self.preferences[bit]) {
            if !mark.default && (!mark.governed || mark.draw == 0.0) {
                preferences.insert(mark.key.clone(), mark.value.clone());
            }
        }
    }

    /// The preference values that go against these wishes, or against the defaults.
    pub fn disliked<'a>(&self, wishes: impl Iterator<Item = (&'a String, &'a String)>) -> u64 {
        let defaults = (0..self.preferences.len()).filter(|&bit| self.preferences[bit].default);
        let wished = wishes.filter_map(|(key, value)| find_mark(&self.preferences, key, value));
        defaults.chain(wished).fold(0, |disliked, bit| (disliked | self.preferences[bit].siblings) & !(1 << bit))
    }

    pub fn preference_cost(&self, violated: u64) -> f32 {
        bits(violated).map(|bit| self.preferences[bit].weight).sum()
    }
}
