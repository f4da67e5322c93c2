//! A compiled grammar: signs, rules, words and spelling, read by parser and generator alike.

pub mod category;
pub mod compile;
pub mod features;
pub mod lexicon;
pub mod morphology;
pub mod opaque;
pub mod packed;
pub mod rule;
pub mod spelling;
pub mod tags;
pub mod teaching;
pub mod token;
pub mod types;
pub mod vocabulary;

use serde::{Deserialize, Serialize};

use features::{Features, Pattern};
use lexicon::Lexicon;
use rule::Rule;
use spelling::Spelling;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Grammar {
    pub features: Features,
    /// The names of the grammatical functions that an active may have.
    pub functions: Vec<String>,
    pub rules: Vec<Rule>,
    pub packing: packed::Packing,
    /// What a whole sentence may be.
    pub start: Vec<Goal>,
    /// What a piece of a sentence may be, when there is no whole.
    pub fragments: Vec<Goal>,
    pub cues: Vec<Cue>,
    /// The function given to an argument that a word's frame does not foresee.
    pub spare_function: u8,
    /// The features that tell how far a phrase has grown, by which generation sees dead ends.
    pub progress: u64,
    /// The feature in which a head agrees with the argument in its first slot.
    pub agreement: Option<u8>,
    pub lexicon: Lexicon,
    pub spelling: Spelling,
    pub teaching: teaching::Teaching,
    pub examples: Vec<Example>,
}

impl Grammar {
    pub fn show(&self, atom: &packed::Packed) -> String {
        self.features.show(&self.packing.unpack(atom))
    }

    pub fn tokenise<'a>(&self, text: &'a str) -> token::Sentence<'a> {
        token::tokenise(&self.spelling, text, &|word| self.lexicon.knows(word))
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Goal {
    pub pattern: Pattern,
    pub cost: Cost,
}

/// A word that has only these features is looked up only if one of the fixed words stands near it.
#[derive(Debug, Serialize, Deserialize)]
pub struct Cue {
    pub features: Vec<(u8, u64)>,
    /// How many tokens before the word, and after it.
    pub reach: (usize, usize),
    pub literals: Vec<u32>,
}

/// A sentence that a grammar file promises to accept, or to reject.
#[derive(Debug, Serialize, Deserialize)]
pub struct Example {
    pub place: String,
    pub text: String,
    pub grammatical: bool,
}

/// How unlikely a choice is, in nats. Infinity rules it out in that direction.
#[derive(Debug, Default, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Cost {
    pub parse: f32,
    pub generate: f32,
}

impl std::ops::Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { parse: self.parse + other.parse, generate: self.generate + other.generate }
    }
}

/// The positions of the bits that are set.
pub fn bits(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = set.trailing_zeros() as usize;
        set &= set.wrapping_sub(1);
        (bit < 64).then_some(bit)
    })
}
