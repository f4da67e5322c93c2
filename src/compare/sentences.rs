//! Aligns the sentences of two texts by their lengths and their words, allowing for merges, splits and gaps.

use std::ops::Range;

use rayon::prelude::*;

use super::reading::{Words, stem};
use crate::grammar::Grammar;
use crate::support::text::hash;

/// How many sentences each side of a bead may have, and what that costs.
const BEADS: [(usize, usize, f32); 8] =
    [(1, 1, 0.0), (1, 2, 2.0), (2, 1, 2.0), (1, 0, 2.2), (0, 1, 2.2), (2, 2, 6.3), (1, 3, 4.5), (3, 1, 4.5)];
/// What a word gains for having an echo on the other side, and what it costs to have none.
const ECHO: f32 = 0.6;
const SILENCE: f32 = 0.6;
/// What a word pays for each further sentence in which it may find an echo by chance.
const CHANCE: f32 = 0.2;
const MOST_SILENCE: f32 = 1.8;
const LENGTH: f32 = 3.0;
/// How far from the diagonal the path is looked for, beyond the difference of the texts' lengths.
const BAND: usize = 40;
const WIDEST_BAND: usize = 400;

struct Sketch {
    length: f32,
    /// For each content word, what it may mean and how it is spelt.
    words: Vec<Vec<u64>>,
    all: rustc_hash::FxHashSet<u64>,
}

fn sketch(grammar: &Grammar, text: &str) -> Sketch {
    let Words { tokens, mentions } = Words::new(grammar, text);
    let word = |token: &crate::grammar::token::Token| {
        let own: Vec<_> = mentions.iter().filter(|mention| mention.span.start == token.span.start).collect();
        let is_content =
            own.iter().any(|own| own.is_content) && token.text.len() > 2 || !grammar.lexicon.knows(&token.text);
        let concepts = own.iter().flat_map(|own| &own.concepts).map(|&concept| u64::from(concept));
        (is_content && token.text.contains(char::is_alphanumeric))
            .then(|| concepts.chain([hash(&stem(&token.text))]).collect())
    };
    let words: Vec<Vec<u64>> = tokens.iter().filter_map(word).collect();
    Sketch { length: text.chars().count() as f32, all: words.iter().flatten().copied().collect(), words }
}

fn cost(own: &[Sketch], other: &[Sketch]) -> f32 {
    let words = |own: &[Sketch], other: &[Sketch]| {
        let echoed = |word: &Vec<u64>| other.iter().any(|sentence| word.iter().any(|key| sentence.all.contains(key)));
        own.iter()
            .flat_map(|sentence| &sentence.words)
            .map(|word| (if echoed(word) { -ECHO } else { SILENCE }) + CHANCE * (other.len() - 1) as f32)
            .sum::<f32>()
    };
    let length = |side: &[Sketch]| side.iter().map(|sentence| sentence.length).sum::<f32>() + 20.0;
    if own.is_empty() || other.is_empty() {
        return 0.0;
    }
    // A long sentence freely translated has many words without an echo, and is still no gap.
    (words(own, other) + words(other, own)).min(MOST_SILENCE * (own.len() + other.len()) as f32)
        + LENGTH * (length(own) / length(other)).ln().abs()
}

/// The ranges of sentences that answer to each other, in order.
pub fn align(sides: [(&Grammar, &[String]); 2]) -> Vec<[Range<usize>; 2]> {
    let [own, other] =
        sides.map(|(grammar, texts)| texts.par_iter().map(|text| sketch(grammar, text)).collect::<Vec<_>>());
    let band = (BAND + own.len().abs_diff(other.len())).min(WIDEST_BAND) + other.len() / own.len().max(1);
    let columns = |row: usize| {
        let centre = (row * other.len()).checked_div(own.len()).unwrap_or(0);
        centre.saturating_sub(band)..(centre + band).min(other.len()) + 1
    };
    // For each cell of the band: the least cost up to it, and its last bead.
    let mut best: Vec<Vec<(f32, u8)>> = Vec::new();
    for row in 0..=own.len() {
        let priced = |column: usize| {
            BEADS.map(|(down, across, price)| {
                let (from_row, from_column) = (row.checked_sub(down)?, column.checked_sub(across)?);
                Some((
                    from_row,
                    from_column.checked_sub(columns(from_row).start)?,
                    price + cost(&own[from_row..row], &other[from_column..column]),
                ))
            })
        };
        best.push(Vec::new());
        for (column, beads) in columns(row).zip(columns(row).into_par_iter().map(priced).collect::<Vec<_>>()) {
            let ways = beads.iter().zip(0..).filter_map(|(bead, number)| {
                bead.and_then(|(from_row, from, price)| Some((best[from_row].get(from)?.0 + price, number)))
            });
            let least = ways.min_by(|one, other| one.0.total_cmp(&other.0));
            best[row].push(least.unwrap_or((if row + column == 0 { 0.0 } else { f32::INFINITY }, 3)));
        }
    }
    let (mut beads, mut row, mut column) = (Vec::new(), own.len(), other.len());
    while row + column > 0 {
        let (down, across, _) = BEADS[usize::from(best[row][column - columns(row).start].1)];
        beads.push([row - down..row, column - across..column]);
        (row, column) = (row - down, column - across);
    }
    beads.reverse();
    beads
}
