//! Atoms packed into a few words, and rules as masks over them: unification without allocation.

use serde::{Deserialize, Serialize};

use super::bits;
use super::features::{Atom, CATEGORY, Feature, Features, MARK, MAX_VARIABLES, Pattern};
use super::rule::{Rule, RuleSet};

const WORDS: usize = 6;

#[derive(Debug, Default, Clone, Copy, Eq, Serialize, Deserialize)]
pub struct Packed([u64; WORDS]);

// The derived forms go through memcmp and a hash of bytes, which are slow at this size.
impl PartialEq for Packed {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).fold(0, |all, (one, other)| all | one ^ other) == 0
    }
}

impl std::hash::Hash for Packed {
    #[inline]
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.iter().fold(0, |all, &word| crate::support::text::mix(all, word)));
    }
}

/// The quick check for each value of each word of an atom. There are far fewer of these than atoms.
pub type QuickChecks = rustc_hash::FxHashMap<(u8, u64), [RuleSet; 2]>;

/// Where one feature's values lie.
#[derive(Debug, Default, Clone, Copy, Serialize, Deserialize)]
struct Field {
    word: u8,
    shift: u8,
    any: u64,
}

/// A pattern's constant tests: each on its own, and all as one mask that narrows an atom.
#[derive(Debug, Default, Serialize, Deserialize)]
struct Side {
    tests: Vec<(Field, u64)>,
    narrowing: Packed,
    links: Vec<(Field, u8)>,
}

#[derive(Debug, Serialize, Deserialize)]
struct Masks {
    head: Side,
    sister: Side,
    mother: Side,
    /// The features that pass from the sister to the mother.
    rising: Vec<Field>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Packing {
    fields: Vec<Field>,
    rules: Vec<Masks>,
    /// For each category symbol, the bits of its features.
    appropriate: Vec<Packed>,
    pub blank: Packed,
    pub top: Packed,
    /// For each feature and value, the rules that admit it in their head and in their sister.
    admitting: Vec<Vec<[RuleSet; 2]>>,
}

fn layout(features: &Features) -> Option<Vec<Field>> {
    let mut used = [0; WORDS];
    let place = |feature: &Feature| {
        let width = feature.any().count_ones();
        let word = used.iter().position(|used| used + width <= 64)?;
        used[word] += width;
        Some(Field { word: word as u8, shift: (used[word] - width) as u8, any: feature.any() })
    };
    features.list.iter().map(place).collect()
}

/// Whether all the values of the features fit an atom.
pub fn fits(features: &Features) -> bool {
    layout(features).is_some()
}

impl Packed {
    #[inline]
    fn get(&self, field: Field) -> u64 {
        self.0[field.word as usize % WORDS] >> field.shift & field.any
    }

    #[inline]
    fn set(&mut self, field: Field, values: u64) {
        let word = &mut self.0[field.word as usize % WORDS];
        *word = *word & !(field.any << field.shift) | (values & field.any) << field.shift;
    }

    #[inline]
    fn and(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl Packing {
    pub fn new(features: &Features, rules: &[Rule]) -> Self {
        let mut packing = Self { fields: layout(features).expect("the compiler has checked"), ..Self::default() };
        (packing.blank, packing.top) = (packing.pack(&features.blank()), packing.pack(&features.top()));
        for symbol in 0..features.appropriate.len() {
            let mut own = Packed::default();
            bits(features.of(1 << symbol)).for_each(|feature| own.set(packing.fields[feature], u64::MAX));
            packing.appropriate.push(own);
        }
        packing.rules = rules.iter().map(|rule| packing.masks(features, rule)).collect();
        let everything = [RuleSet::of(rules, |_| true), RuleSet::of(rules, |rule| rule.sister.is_some())];
        packing.admitting = features.list.iter().map(|feature| vec![everything; feature.values.len()]).collect();
        for (index, rule) in rules.iter().enumerate() {
            let sister = rule.sister.as_ref().map(|sister| &sister.pattern);
            for (side, pattern) in [&rule.head].into_iter().chain(sister).enumerate() {
                for &(feature, values) in &pattern.tests {
                    let refused = bits(features.list[feature as usize].any() & !values);
                    refused.for_each(|value| packing.admitting[feature as usize][value][side].remove(index));
                }
            }
        }
        packing
    }

    fn masks(&self, features: &Features, rule: &Rule) -> Masks {
        let side = |pattern: &Pattern| {
            let mut side = Side { narrowing: self.top, ..Side::default() };
            for &(feature, values) in &pattern.tests {
                let field = self.fields[feature as usize];
                side.narrowing.set(field, side.narrowing.get(field) & values);
                side.tests.push((field, values));
            }
            side.links
                .extend(pattern.links.iter().map(|&(feature, variable)| (self.fields[feature as usize], variable)));
            side
        };
        let sister = rule.sister.as_ref().map(|sister| &sister.pattern);
        let rises = |&at: &usize| features.list[at].rises && sister.is_some_and(|sister| !sister.mentions(at));
        Masks {
            head: side(&rule.head),
            sister: sister.map(side).unwrap_or_default(),
            mother: side(&rule.mother),
            rising: (0..features.list.len()).filter(rises).map(|at| self.fields[at]).collect(),
        }
    }

    pub fn pack(&self, atom: &Atom) -> Packed {
        let mut packed = Packed::default();
        self.fields.iter().zip(&atom.0).for_each(|(&field, &values)| packed.set(field, values));
        packed
    }

    pub fn unpack(&self, packed: &Packed) -> Atom {
        Atom(self.fields.iter().map(|&field| packed.get(field)).collect())
    }

    #[inline]
    pub fn values(&self, atom: &Packed, feature: usize) -> u64 {
        atom.get(self.fields[feature])
    }

    /// The atom with only these features' values kept.
    pub fn outline(&self, atom: &Packed, features: u64) -> Packed {
        bits(features).fold(self.top, |outline, feature| self.with(outline, feature, self.values(atom, feature)))
    }

    pub fn with(&self, mut atom: Packed, feature: usize, values: u64) -> Packed {
        atom.set(self.fields[feature], values);
        atom
    }

    pub fn admits(&self, pattern: &Pattern, atom: &Packed) -> bool {
        pattern.tests.iter().all(|&(feature, values)| self.values(atom, feature as usize) & values != 0)
    }

    pub fn meet(&self, one: &Packed, other: &Packed) -> Option<Packed> {
        let common = one.and(other);
        self.fields.iter().all(|&field| common.get(field) != 0).then_some(common)
    }

    /// The rules whose tests admit the atom as their head, and as their sister.
    pub fn quick_check(&self, atom: &Packed, known: &mut QuickChecks) -> [RuleSet; 2] {
        let meet = |all: [RuleSet; 2], own: [RuleSet; 2]| [all[0] & own[0], all[1] & own[1]];
        let admitted = |feature: usize| {
            let each = bits(self.values(atom, feature)).map(|value| &self.admitting[feature][value]);
            each.fold([RuleSet::default(); 2], |all, own| [all[0] | own[0], all[1] | own[1]])
        };
        let by_word = |word: u8| {
            let features = || (0..self.fields.len()).filter(|&at| self.fields[at].word == word);
            *known
                .entry((word, atom.0[usize::from(word)]))
                .or_insert_with(|| features().map(admitted).reduce(meet).unwrap_or_default())
        };
        (0..WORDS as u8)
            .filter(|&word| self.top.0[usize::from(word)] != 0)
            .map(by_word)
            .reduce(meet)
            .unwrap_or_default()
    }

    /// The mother, and the sister as the rule narrows it. Both have passed the quick check.
    #[inline]
    pub fn unify(&self, rule: usize, head: &Packed, sister: Option<&Packed>) -> Option<(Packed, Packed)> {
        let masks = &self.rules[rule];
        let mut mother = head.and(&masks.head.narrowing);
        let mut narrowed = sister.unwrap_or(&self.top).and(&masks.sister.narrowing);
        let mut bindings = [u64::MAX; MAX_VARIABLES];
        for (side, atom) in [(&masks.head, &mother), (&masks.sister, &narrowed)] {
            for &(field, variable) in &side.links {
                let bound = &mut bindings[variable as usize % MAX_VARIABLES];
                *bound &= atom.get(field);
                if *bound == 0 {
                    return None;
                }
            }
        }
        let follow = |side: &Side, atom: &mut Packed| {
            side.links
                .iter()
                .for_each(|&(field, variable)| atom.set(field, bindings[variable as usize % MAX_VARIABLES]))
        };
        follow(&masks.sister, &mut narrowed);
        follow(&masks.head, &mut mother);
        for &field in masks.rising.iter().filter(|&&field| narrowed.get(field) & 1 == 0) {
            mother.set(field, narrowed.get(field));
        }
        masks.mother.tests.iter().for_each(|&(field, values)| mother.set(field, values));
        follow(&masks.mother, &mut mother);
        // Features that the category does not have are forgotten, so that more signs pack together.
        let mut kept = Packed::default();
        for symbol in bits(self.values(&mother, CATEGORY)) {
            kept = Packed(std::array::from_fn(|word| kept.0[word] | self.appropriate[symbol].0[word]));
        }
        let normal = std::array::from_fn(|word| mother.0[word] & kept.0[word] | self.blank.0[word] & !kept.0[word]);
        Some((Packed(normal), narrowed))
    }

    #[inline]
    pub fn marks(&self, atom: &Packed) -> u64 {
        self.values(atom, MARK)
    }
}
