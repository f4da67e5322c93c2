//! The learned models. They rank what the grammar allows, and never license anything.
//! All are keyed by hashes of words, so a new word or rule needs no retraining.

pub mod ngrams;
pub mod syntax;
pub mod table;

use serde::{Deserialize, Serialize};

/// The models of one language. An empty one has no opinion.
#[derive(Default)]
pub struct Models {
    pub syntax: table::Table,
    pub ngrams: ngrams::Ngrams,
    /// Weights of words and constructions, given a D-structure from this language.
    pub choices: table::Table,
}

macro_rules! weights {
    ($($name:ident)*) => {
        /// The few global weights, from the transfer folder's `weight` statements, which explain them.
        #[derive(Debug, Default, Clone, Serialize, Deserialize)]
        pub struct Weights {
            $(pub $name: f32,)*
        }

        impl Weights {
            pub const NAMES: &[&str] = &[$(stringify!($name)),*];

            pub fn slots(&mut self) -> Vec<&mut f32> {
                vec![$(&mut self.$name),*]
            }
        }
    };
}

weights! {
    tag arc relation doubt class multiword
    fluency rarity length sense synonym choice variant construction side order
    field field_trust field_fluency
}
