//! How much each search keeps.

use crate::parse::Search;

pub struct Beam {
    /// How far behind the best of its cell an item may be.
    pub width: f32,
    /// How much more than the best of its parts an item may cost.
    pub ceiling: f32,
    /// How much more than that for each token.
    pub slope: f32,
    /// How much the heads that a span's words want outside it may add up to.
    pub leakage: f32,
    pub size: usize,
    pub lexical_size: usize,
    /// How far behind the last item of a full cell another is still built, since it may be of a new category.
    pub overflow: f32,
    /// A span whose best item costs this much more than its parts is seldom a phrase, and keeps fewer items.
    pub doubt: f32,
    /// The most that a rule or an entry counts for, where even those that are mainly for writing must be read.
    pub dearest: f32,
}

const NARROW: Beam = Beam {
    width: 4.5,
    ceiling: 8.5,
    slope: 0.35,
    leakage: 4.0,
    size: 10,
    lexical_size: 40,
    overflow: 0.0,
    doubt: 2.5,
    dearest: f32::INFINITY,
};
const NARROWEST: Beam = Beam { width: 3.7, ceiling: 7.5, slope: 0.3, size: 7, ..NARROW };
const MIDDLE: Beam = Beam { width: 5.0, ceiling: 9.5, size: 12, ..NARROW };
/// A sentence of this many tokens can afford a wide beam.
const SHORT_SENTENCE: usize = 10;
const LONG_SENTENCE: usize = 26;
const SEVERAL: Beam = Beam {
    width: 7.5,
    ceiling: 10.0,
    slope: 0.8,
    leakage: 6.0,
    size: 45,
    lexical_size: 60,
    overflow: 3.0,
    doubt: 40.0,
    dearest: f32::INFINITY,
};
const WIDE: Beam = Beam {
    width: 40.0,
    ceiling: 40.0,
    slope: 2.0,
    leakage: f32::INFINITY,
    size: 600,
    lexical_size: 10_000,
    overflow: 40.0,
    doubt: f32::INFINITY,
    dearest: 4.5,
};

impl Beam {
    /// The beam for a sentence of this many tokens.
    pub fn new(search: Search, length: usize) -> Self {
        match search {
            Search::Best if length <= SHORT_SENTENCE => SEVERAL,
            Search::Best if length <= 2 * SHORT_SENTENCE => MIDDLE,
            Search::Best if length <= LONG_SENTENCE => NARROW,
            Search::Best => NARROWEST,
            Search::Several => SEVERAL,
            Search::All => WIDE,
        }
    }
}
