//! Estimates one Kneser-Ney trigram model per corpus, and mixes them into one back-off model.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::data::Recipe;
use crate::grammar::Grammar;
use crate::rank::ngrams::{self, BOUNDARY, NO_WORD, Ngrams};
use crate::support::error::Result;
use crate::support::progress::progress;

const DISCOUNT: f32 = 0.8;
const BITS: u32 = 21;
/// The numbers of [`NO_WORD`] and [`BOUNDARY`].
const PADDING: u32 = 0;
const EDGE: u32 = 1;

struct Part {
    sentences: Vec<Vec<u32>>,
    share: f32,
    least_counts: [u32; 2],
}

/// One side of the parallel text, as word numbers.
pub struct Texts {
    keys: Vec<u64>,
    parts: Vec<Part>,
}

/// For each length of n-gram: its counts, and for each context its total and number of continuations.
#[derive(Default)]
struct Counts {
    ngrams: [FxHashMap<u64, u32>; 3],
    contexts: [FxHashMap<u64, (u32, u32)>; 3],
}

/// The last `length` words of a packed n-gram.
fn last(ngram: u64, length: usize) -> u64 {
    ngram & ((1 << (BITS * length as u32)) - 1)
}

impl Counts {
    fn new<'a>(sentences: impl Iterator<Item = &'a Vec<u32>>) -> Self {
        let mut counts = Self::default();
        for sentence in sentences {
            let mut window = u64::from(EDGE);
            for &word in sentence.iter().chain([&EDGE]) {
                window = last(window << BITS | u64::from(word), 3);
                let longest = if window >> (2 * BITS) == u64::from(PADDING) { 2 } else { 3 };
                // A shorter n-gram counts only the distinct words before it.
                for length in (1..=longest).rev() {
                    let count = counts.ngrams[length - 1].entry(last(window, length)).or_default();
                    let context = counts.contexts[length - 1].entry(last(window, length) >> BITS).or_default();
                    *count += 1;
                    *context = (context.0 + 1, context.1 + u32::from(*count == 1));
                    if *count > 1 {
                        break;
                    }
                }
            }
        }
        counts
    }

    fn probability(&self, ngram: u64, length: usize, vocabulary: usize) -> f32 {
        (1..=length).fold(1.0 / vocabulary as f32, |shorter, length| {
            let ngram = last(ngram, length);
            self.contexts[length - 1].get(&(ngram >> BITS)).map_or(shorter, |&(total, kinds)| {
                let count = self.ngrams[length - 1].get(&ngram).map_or(0.0, |&count| count as f32 - DISCOUNT);
                (count + DISCOUNT * kinds as f32 * shorter) / total as f32
            })
        })
    }
}

impl Texts {
    pub fn read(grammar: &Grammar, recipe: &Recipe, column: usize) -> Result<Self> {
        let mut texts = Self { keys: vec![NO_WORD, BOUNDARY], parts: Vec::new() };
        let mut numbers = FxHashMap::default();
        let bar = progress(format!("{}: n-grams", recipe.columns[column]), recipe.corpora.len());
        for corpus in bar.wrap_iter(recipe.corpora.iter()) {
            let words = |pair: &[String; 2]| {
                grammar
                    .tokenise(&pair[column])
                    .tokens
                    .iter()
                    .map(|token| grammar.spelling.model_key(&token.text))
                    .collect()
            };
            let sentences: Vec<Vec<u64>> = recipe.pairs(corpus, usize::MAX)?.par_iter().map(words).collect();
            let mut number = |key: u64| {
                *numbers.entry(key).or_insert_with(|| {
                    texts.keys.push(key);
                    (texts.keys.len() as u32 - 1).min((1 << BITS) - 1)
                })
            };
            let sentences = sentences.into_iter().map(|words| words.into_iter().map(&mut number).collect()).collect();
            texts.parts.push(Part { sentences, share: corpus.share, least_counts: corpus.least_counts });
        }
        bar.finish_and_clear();
        Ok(texts)
    }

    /// The model's file.
    pub fn model(&self) -> Vec<u8> {
        let count = |part: &Part| {
            // A sentence with several translations would otherwise count several times.
            let mut seen = rustc_hash::FxHashSet::default();
            Counts::new(part.sentences.iter().filter(|sentence| seen.insert(*sentence)))
        };
        let counts: Vec<Counts> = self.parts.par_iter().map(count).collect();
        let mixed = |ngram: u64, length: usize| -> f32 {
            self.parts
                .iter()
                .zip(&counts)
                .map(|(part, counts)| part.share * counts.probability(ngram, length, self.keys.len()))
                .sum()
        };
        let mut kept: [Vec<u64>; 3] = Default::default();
        for length in (1..=3).rev() {
            let frequent = self.parts.iter().zip(&counts).flat_map(|(part, counts)| {
                let least = if length == 1 { 1 } else { part.least_counts[length - 2] };
                counts.ngrams[length - 1].iter().filter(move |(_, count)| **count >= least).map(|(&ngram, _)| ngram)
            });
            let contexts = kept.get(length).into_iter().flatten().map(|longer| longer >> BITS);
            let mut ngrams: Vec<u64> = frequent.chain(contexts).collect();
            ngrams.par_sort_unstable();
            ngrams.dedup();
            kept[length - 1] = ngrams;
        }
        let mut entries = Vec::new();
        for length in 1..=3 {
            let entry = |&ngram: &u64| {
                let longer = kept.get(length).map_or(&[][..], |longer| {
                    &longer[longer.partition_point(|next| next >> BITS < ngram)
                        ..longer.partition_point(|next| next >> BITS <= ngram)]
                });
                let left =
                    |length: usize| (1.0 - longer.iter().map(|&next| mixed(next, length)).sum::<f32>()).max(1e-4);
                let words: Vec<u64> =
                    (0..length).rev().map(|at| self.keys[last(ngram >> (BITS * at as u32), 1) as usize]).collect();
                (ngrams::key(&words), -mixed(ngram, length).ln(), -(left(length + 1) / left(length)).ln())
            };
            entries.par_extend(kept[length - 1].par_iter().map(entry));
        }
        Ngrams::write(&entries)
    }
}
