//! The one form of rule: a head, at most one sister, and fixed words around them.
//! Application, raising, adjunction, identity functors and unary rules are all cases of it.

use std::ops::{BitAnd, BitOr};

use serde::{Deserialize, Serialize};

use super::Cost;
use super::features::{CATEGORY, Pattern, WORDS};
use super::vocabulary::Semantics;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Rule {
    pub name: String,
    pub mother: Pattern,
    pub head: Pattern,
    pub sister: Option<Sister>,
    /// The fixed words before, between and after the daughters.
    pub words: [Option<u32>; 3],
    pub semantics: Semantics,
    pub cost: Cost,
    /// A fall-back: what uses it is not a strict analysis.
    pub relaxed: bool,
    /// The sister may hand its gap to the mother.
    pub bridge: bool,
    /// The mother stands between marks of punctuation or the ends of the sentence.
    pub outer: bool,
    /// The functions that the head must have finished with.
    pub without: u64,
    pub turns: Vec<Turn>,
    /// The most that the dependency model may object to the sister, where treebanks differ from the grammar.
    pub trust: Option<f32>,
    /// The dependency relations that the sister, or the head of a unary rule, is likely to bear.
    pub like: u64,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Sister {
    pub pattern: Pattern,
    pub before_head: bool,
    pub presence: Presence,
    pub relation: Relation,
    /// The preferences that this place sets on the sister's node.
    pub preferences: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Presence {
    Spoken,
    /// A word with a meaning and no spelling.
    Silent,
    /// The place of a phrase that a filler supplies higher up.
    Gap,
    /// Nothing at all: the active is merely cancelled.
    Absent,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Relation {
    /// Cancels an active. `marks` stands in for the sister's own mark.
    Argument {
        function: u8,
        marks: Option<u64>,
    },
    Adjunct {
        role: u8,
    },
    /// A functor without a node of its own, such as an article or an auxiliary.
    FunctionWord,
    Filler,
}

/// Gives an active another function, as the passive does.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Turn {
    pub from: u8,
    pub marks: u64,
    pub to: u8,
    pub optional: bool,
}

impl Rule {
    /// Its name as derivations show it: a relaxed rule has a `!`.
    pub fn label(&self) -> String {
        format!("{}{}", if self.relaxed { "!" } else { "" }, self.name)
    }

    pub fn relation(&self) -> Option<Relation> {
        self.sister.as_ref().map(|sister| sister.relation)
    }

    pub fn presence(&self) -> Option<Presence> {
        self.sister.as_ref().map(|sister| sister.presence)
    }

    /// Whether the rule can rid a head of an active with this function.
    pub fn cancels(&self, wanted: u8) -> bool {
        matches!(self.relation(), Some(Relation::Argument { function, .. }) if function == wanted)
            || self.turns.iter().any(|turn| turn.from == wanted)
    }

    pub fn is_binary(&self) -> bool {
        self.presence() == Some(Presence::Spoken)
    }

    /// Whether the sister is the fixed words of a multiword entry.
    pub fn takes_fixed_words(&self) -> bool {
        self.sister.as_ref().is_some_and(|sister| sister.pattern.test(CATEGORY) == Some(WORDS))
    }
}

const SET_WORDS: usize = 9;
pub const MAX_RULES: usize = SET_WORDS * 64;

/// A set of rules: the quick check that comes before any unification.
#[derive(Debug, Default, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct RuleSet([u64; SET_WORDS]);

impl RuleSet {
    pub fn of(rules: &[Rule], member: impl Fn(&Rule) -> bool) -> Self {
        Self::from_indices((0..rules.len()).filter(|&index| member(&rules[index])))
    }

    pub fn from_indices(indices: impl Iterator<Item = usize>) -> Self {
        let mut set = Self::default();
        indices.for_each(|index| set.insert(index));
        set
    }

    #[inline]
    pub fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    pub fn remove(&mut self, index: usize) {
        self.0[index / 64] &= !(1 << (index % 64));
    }

    #[inline]
    pub fn without(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & !other.0[word]))
    }

    #[inline]
    pub fn contains(&self, rule: usize) -> bool {
        self.0[rule / 64] >> (rule % 64) & 1 == 1
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) == 0
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).fold(0, |all, (one, other)| all | one & other) != 0
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = usize> {
        let mut words = (0..SET_WORDS).fold(0u32, |all, word| all | u32::from(self.0[word] != 0) << word);
        let (mut word, mut rest) = (0, 0u64);
        std::iter::from_fn(move || {
            if rest == 0 {
                word = words.trailing_zeros() as usize;
                rest = *self.0.get(word)?;
                words &= words - 1;
            }
            let bit = rest.trailing_zeros() as usize;
            rest &= rest - 1;
            Some(word * 64 + bit)
        })
    }
}

/// The words of a set that are not empty, for a small set that is to be met with many others.
pub struct SparseRules {
    words: [(usize, u64); SET_WORDS],
    count: usize,
}

impl SparseRules {
    #[inline]
    pub fn of(rules: &RuleSet) -> Self {
        let mut sparse = Self { words: [(0, 0); SET_WORDS], count: 0 };
        for (at, &word) in rules.0.iter().enumerate() {
            sparse.words[sparse.count] = (at, word);
            sparse.count += usize::from(word != 0);
        }
        sparse
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Keeps the rules that are in both these sets.
    #[inline]
    pub fn within(&self, one: &RuleSet, other: &RuleSet) -> Self {
        let mut common = Self { words: self.words, count: 0 };
        for &(at, word) in &self.words[..self.count] {
            let word = word & one.0[at] & other.0[at];
            common.words[common.count] = (at, word);
            common.count += usize::from(word != 0);
        }
        common
    }

    /// Appends the rules that are in both these sets.
    #[inline]
    pub fn list_within(&self, one: &RuleSet, other: &RuleSet, rules: &mut Vec<usize>) {
        for &(at, word) in &self.words[..self.count] {
            let mut rest = word & one.0[at] & other.0[at];
            while rest != 0 {
                rules.push(at * 64 + rest.trailing_zeros() as usize);
                rest &= rest - 1;
            }
        }
    }
}

impl BitAnd for RuleSet {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl BitOr for RuleSet {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}
