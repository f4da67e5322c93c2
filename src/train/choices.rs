//! Learns the weights of words and rules, starting from the alignment counts.
//!
//! A content word's weights are those of a log-linear model of which candidate the reference has.
//! For all else, a sentence is generated twice, once as usual and once drawn towards its reference,
//! and an averaged perceptron moves towards the second wherever it is closer to the reference.

use std::sync::Mutex;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::alignment::{Counts, closeness, mentions};
use super::data::Recipe;
use super::learner::Learner;
use super::ngrams::Texts;
use crate::generate::evidence::{pair_feature, word_feature};
use crate::generate::{Generator, Realisation, Search, WordChoice};
use crate::grammar::Grammar;
use crate::parse::{self, doubt_feature};
use crate::pipeline::{Engine, Worker};
use crate::rank::chrf::chrf;
use crate::rank::ngrams::{self, BOUNDARY, Ngrams};
use crate::support::error::Result;
use crate::support::progress::progress;

const WEIGHTS: usize = 6_000_000;
const SCALE: f32 = 0.04;
const INERTIA: f32 = 2.0;
const BATCH: usize = 128;
/// A gain in chrF below this teaches nothing, and neither does a gradient below this.
const LEAST_GAIN: f32 = 0.015;
const LEAST_GRADIENT: f32 = 0.08;
/// The n-gram model already favours frequent words; this much of it is taken back.
const FREQUENCY_DISCOUNT: f32 = 0.2;

type Gradient = Vec<(u64, f32)>;

/// Each pair's count in a fixed order, so that sums do not depend on a hash table's.
fn sorted_pairs(counts: &Counts) -> Vec<((u64, u64), f32)> {
    let mut pairs: Vec<_> = counts.pairs.iter().map(|(&pair, &count)| (pair, count)).collect();
    pairs.sort_by_key(|pair| pair.0);
    pairs
}

fn start(counts: &Counts) -> Learner {
    let mut learner = Learner::new(WEIGHTS, INERTIA);
    for group in sorted_pairs(counts).chunk_by(|one, other| one.0.0 == other.0.0) {
        let smoothing = 0.4 + 0.01 * group.iter().map(|pair| pair.1).sum::<f32>();
        for &((lemma, word), count) in group {
            learner.add(pair_feature(lemma, word), (count / smoothing).ln_1p());
        }
    }
    learner
}

fn finish(mut learner: Learner, counts: &Counts) -> Vec<u8> {
    let mut by_word: FxHashMap<u64, f32> = FxHashMap::default();
    sorted_pairs(counts).iter().for_each(|&((_, word), count)| *by_word.entry(word).or_default() += count);
    by_word.iter().for_each(|(&word, count)| learner.add(word_feature(word), -FREQUENCY_DISCOUNT * count.ln_1p()));
    for (&word, &(seen, translated)) in &counts.sightings {
        learner.add(doubt_feature(word), -((translated + 1.0) / (seen + 1.0)).ln());
    }
    learner.write(SCALE)
}

fn reference_ngrams(grammar: &Grammar, text: &str) -> FxHashSet<u64> {
    let words = grammar.tokenise(text).tokens.into_iter().map(|token| grammar.spelling.model_key(&token.text));
    let words: Vec<u64> = [BOUNDARY].into_iter().chain(words).chain([BOUNDARY]).collect();
    (1..=3).flat_map(|length| words.windows(length).map(ngrams::key)).collect()
}

/// The gradient of the probability that each node's word is one that the reference has nearby.
fn word_gradient(choices: &[WordChoice], source_length: usize, target: &Grammar, reference: &str) -> Gradient {
    let found = mentions(target, reference);
    let mut gradient = Gradient::new();
    for choice in choices {
        let place = choice.offset as f32 / source_length as f32;
        let support = |word: u64| {
            found
                .iter()
                .filter(|mention| mention.word == word)
                .map(|mention| closeness(place, mention.place))
                .fold(0.0, f32::max)
        };
        let odds: Vec<(f32, f32)> = choice
            .options
            .iter()
            .map(|option| ((choice.options[0].cost - option.cost).exp(), support(option.word)))
            .collect();
        let total: f32 = odds.iter().map(|odds| odds.0).sum();
        let supported: f32 = odds.iter().map(|(odds, support)| odds * support).sum();
        // A word that is both unlikely and far away is probably there for another reason.
        let trust = supported / (supported + 0.004 * total);
        for (option, (odds, support)) in choice.options.iter().zip(odds).filter(|_| supported > 0.0) {
            let step = trust * (odds * support / supported - odds / total);
            gradient
                .extend(option.features.iter().filter(|_| step.abs() > LEAST_GRADIENT).map(|&feature| (feature, step)));
        }
    }
    gradient
}

/// How much more often the better translation has each feature.
fn perceptron_gradient(usual: &Realisation, drawn: &Realisation, reference: &str) -> Gradient {
    if chrf(&drawn.text, reference) < chrf(&usual.text, reference) + LEAST_GAIN {
        return Gradient::new();
    }
    let signed = |realisation: &Realisation, sign: f32| {
        realisation.evidence.iter().map(|&feature| (feature, sign)).collect::<Gradient>()
    };
    let mut signed = [signed(drawn, 1.0), signed(usual, -1.0)].concat();
    signed.sort_by_key(|signed| signed.0);
    let sums = signed
        .chunk_by(|one, other| one.0 == other.0)
        .map(|same| (same[0].0, same.iter().map(|signed| signed.1).sum::<f32>()));
    sums.filter(|sum| sum.1 != 0.0).collect()
}

struct Example {
    pair: [String; 2],
    /// For a pair that is decoded, the n-gram model that has not seen it.
    fold: Option<usize>,
    weight: f32,
}

pub fn train(
    engine: &Engine,
    recipe: &Recipe,
    languages: [usize; 2],
    column: usize,
    counts: &Counts,
    seed: u64,
) -> Result<Vec<u8>> {
    let (from, to) = (languages[column], languages[1 - column]);
    let mut learner = start(counts);
    let mut examples = Vec::new();
    for corpus in &recipe.corpora {
        let example = |(at, pair)| Example {
            pair,
            fold: (at < corpus.decoded_pairs).then_some(at % 2),
            weight: corpus.learning_weight,
        };
        examples.extend(recipe.pairs(corpus, corpus.parsed_pairs)?.into_iter().enumerate().map(example));
    }
    fastrand::Rng::with_seed(seed).shuffle(&mut examples);
    // An n-gram model that has seen the reference would hide the mistakes that new text gets.
    let target = &engine.0.languages[to].grammar;
    let texts = Texts::read(target, recipe, 1 - column)?;
    let unseeing = [0, 1].map(|fold| Ngrams::read(texts.model(Some(fold)).into()).expect("it was just written"));
    let workers: Vec<_> = (0..rayon::current_num_threads()).map(|_| Mutex::new(Worker::new(engine))).collect();
    let bar = progress(format!("{}: choices", recipe.columns[column]), examples.len());
    for (number, batch) in examples.chunks(BATCH).enumerate() {
        let lesson = |example: &Example| {
            let worker = &mut *workers[rayon::current_thread_index().unwrap_or(0)].lock().ok()?;
            let (source, reference) = (&example.pair[column], &example.pair[1 - column]);
            let mut structure = worker.parse(from, source, parse::Search::Best).pop()?.structure;
            worker.adapt(&mut structure, to);
            let words = word_gradient(
                &engine.0.generator(to, &learner).word_choices(&structure),
                source.len(),
                target,
                reference,
            );
            let rules = example.fold.and_then(|fold| {
                let wanted = reference_ngrams(target, reference);
                let [usual, drawn] = [None, Some(&wanted)].map(|reference| {
                    let generator = Generator {
                        ngrams: &unseeing[fold],
                        reference,
                        keep_evidence: true,
                        ..engine.0.generator(to, &learner)
                    };
                    generator.generate(&mut worker.memory.scratches[to], &structure, Search::Best(1)).realisations.pop()
                });
                Some(perceptron_gradient(&usual?, &drawn?, reference))
            });
            Some((words, rules.unwrap_or_default(), example.weight))
        };
        let elapsed = (number * BATCH) as f32 / examples.len() as f32;
        for (words, rules, weight) in batch.par_iter().with_max_len(4).filter_map(lesson).collect::<Vec<_>>() {
            words.iter().for_each(|&(feature, step)| learner.step(feature, 0, step * weight, recipe.word_rate));
            rules
                .iter()
                .for_each(|&(feature, step)| learner.step_averaged(feature, step * weight, recipe.rule_rate, elapsed));
        }
        bar.inc(batch.len() as u64);
    }
    bar.finish_and_clear();
    Ok(finish(learner, counts))
}
