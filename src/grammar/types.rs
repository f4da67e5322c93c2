//! Domain types after Sharifi (2009, chapters 2 and 3): a hierarchy with multiple inheritance and
//! partitions, and composite, negated and specializable types over it.
//!
//! A type is its set of instances, so one type is a subtype of another when nothing can be an
//! instance of the first and not of the second.

use std::ops::BitOr;

use serde::{Deserialize, Serialize};

const WORDS: usize = 4;
pub const MAX_TYPES: usize = 64 * WORDS;

/// A set of simple types.
#[derive(Debug, Default, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct TypeSet([u64; WORDS]);

impl TypeSet {
    pub fn of(simple: usize) -> Self {
        Self(std::array::from_fn(|word| u64::from(word == simple / 64) << (simple % 64)))
    }

    pub fn meets(self, other: Self) -> bool {
        self.0.iter().zip(other.0).any(|(one, other)| one & other != 0)
    }

    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..WORDS).flat_map(move |word| super::bits(self.0[word]).map(move |bit| word * 64 + bit))
    }
}

impl BitOr for TypeSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

/// A composite type: the instances of all of some simple types and of none of some others.
#[derive(Debug, Default, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Composite {
    pub is: TypeSet,
    pub is_not: TypeSet,
}

impl BitOr for Composite {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self { is: self.is | other.is, is_not: self.is_not | other.is_not }
    }
}

/// The type of a thing.
#[derive(Debug, Default, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Type {
    pub composite: Composite,
    /// The thing may yet turn out to be of any subtype.
    pub specializable: bool,
}

/// What a role asks of its filler: any one of these.
pub type Restriction = Vec<Composite>;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Hierarchy {
    pub names: Vec<String>,
    /// For each type: itself and all above it, and the types declared to share no instance with it.
    pub above: Vec<TypeSet>,
    pub apart: Vec<TypeSet>,
    /// Each instance of the type is in one of the parts.
    pub partitions: Vec<(usize, TypeSet)>,
}

impl Hierarchy {
    /// The types, with all those above them.
    pub fn closure(&self, types: TypeSet) -> TypeSet {
        types.iter().fold(TypeSet::of(0), |all, simple| all | self.above[simple])
    }

    pub fn separate(&mut self, parts: TypeSet) {
        for part in parts.iter() {
            self.apart[part] = parts
                .iter()
                .filter(|&other| other != part)
                .fold(self.apart[part], |all, other| all | TypeSet::of(other));
        }
    }

    /// Whether something could be of this type and of none of the excluded ones.
    fn possible(&self, composite: Composite, excluded: &[Composite]) -> bool {
        let is = self.closure(composite.is);
        if is.meets(composite.is_not) || is.iter().any(|simple| self.apart[simple].meets(is)) {
            return false;
        }
        let with = |simple| composite | Composite { is: TypeSet::of(simple), ..Composite::default() };
        let without = |simple| composite | Composite { is_not: TypeSet::of(simple), ..Composite::default() };
        if let Some((first, rest)) = excluded.split_first() {
            return first
                .is
                .iter()
                .map(without)
                .chain(first.is_not.iter().map(with))
                .any(|way| self.possible(way, rest));
        }
        let open = self.partitions.iter().find(|(whole, parts)| is.meets(TypeSet::of(*whole)) && !is.meets(*parts));
        open.is_none_or(|(_, parts)| parts.iter().any(|part| self.possible(with(part), &[])))
    }

    pub fn is_inhabited(&self, composite: Composite) -> bool {
        self.possible(composite, &[])
    }

    pub fn is_subtype(&self, composite: Composite, restriction: &[Composite]) -> bool {
        !self.possible(composite, restriction)
    }

    /// The type once it has met the restriction, which narrows it if it is specializable.
    pub fn satisfy(&self, own: Type, restriction: &[Composite]) -> Option<Type> {
        if self.is_subtype(own.composite, restriction) {
            return Some(own);
        }
        let mut narrowed = restriction
            .iter()
            .map(|&wanted| own.composite | wanted)
            .filter(|&both| own.specializable && self.is_inhabited(both));
        let first = narrowed.next()?;
        Some(Type { composite: if narrowed.next().is_none() { first } else { own.composite }, ..own })
    }

    pub fn show(&self, restriction: &[Composite]) -> String {
        let show = |composite: &Composite| {
            let negated = composite.is_not.iter().map(|simple| format!("!{}", self.names[simple]));
            composite.is.iter().map(|simple| self.names[simple].clone()).chain(negated).collect::<Vec<_>>().join("*")
        };
        restriction.iter().map(show).collect::<Vec<_>>().join("|")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const COUNT: usize = 7;

    fn some(random: &mut fastrand::Rng, from: std::ops::Range<usize>, most: usize) -> TypeSet {
        (0..random.usize(..=most)).fold(TypeSet::default(), |set, _| set | TypeSet::of(random.usize(from.clone())))
    }

    /// Each kind of instance that the declarations allow, as the simple types that it belongs to.
    fn instances(parents: &[TypeSet], groups: &[(Option<usize>, TypeSet)]) -> Vec<TypeSet> {
        let allowed = |instance: &TypeSet| {
            let has = |simple: usize| instance.meets(TypeSet::of(simple));
            has(0)
                && instance.iter().all(|simple| parents[simple].iter().all(has))
                && groups.iter().all(|(whole, parts)| match parts.iter().filter(|&part| has(part)).count() {
                    0 => whole.is_none_or(|whole| !has(whole)),
                    count => count == 1,
                })
        };
        (0..1 << COUNT).map(|bits| TypeSet([bits, 0, 0, 0])).filter(allowed).collect()
    }

    #[test]
    fn subtyping_agrees_with_instance_sets() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut outcomes = [0; 3];
        for _ in 0..400 {
            let parents: Vec<TypeSet> = (0..COUNT).map(|simple| some(&mut random, 0..simple.max(1), 2)).collect();
            let mut hierarchy = Hierarchy { apart: vec![TypeSet::default(); COUNT], ..Hierarchy::default() };
            for (simple, &own) in parents.iter().enumerate() {
                let above = if simple == 0 { TypeSet::default() } else { hierarchy.closure(own) };
                hierarchy.above.push(above | TypeSet::of(simple));
            }
            let groups: Vec<_> =
                (0..2).map(|_| (random.bool().then(|| random.usize(..3)), some(&mut random, 3..COUNT, 3))).collect();
            for &(whole, parts) in &groups {
                hierarchy.separate(parts);
                hierarchy.partitions.extend(whole.map(|whole| (whole, parts)));
            }
            let instances = instances(&parents, &groups);
            let within = |instance: TypeSet, composite: &Composite| {
                composite.is.iter().all(|simple| instance.meets(TypeSet::of(simple)))
                    && !instance.meets(composite.is_not)
            };
            for _ in 0..30 {
                let mut composite =
                    || Composite { is: some(&mut random, 0..COUNT, 2), is_not: some(&mut random, 1..COUNT, 1) };
                let (own, restriction) = (composite(), [composite(), composite()]);
                let fits: Vec<bool> = instances
                    .iter()
                    .filter(|&&one| within(one, &own))
                    .map(|&one| restriction.iter().any(|wanted| within(one, wanted)))
                    .collect();
                let (all, any) = (fits.iter().all(|&fit| fit), fits.contains(&true));
                let satisfied =
                    |specializable| hierarchy.satisfy(Type { composite: own, specializable }, &restriction).is_some();
                assert_eq!(
                    (hierarchy.is_subtype(own, &restriction), satisfied(false), satisfied(true)),
                    (all, all, all || any)
                );
                outcomes[usize::from(all) + usize::from(all || any)] += 1;
            }
        }
        assert!(outcomes.iter().all(|&count| count > 200), "{outcomes:?}");
    }
}
