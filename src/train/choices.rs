//! Learns the weights of words and rules: first from alignment counts, then from mistakes.
//! Each training sentence is generated twice, once as usual and once drawn towards its reference,
//! and the weights move towards the second wherever it is closer to the reference.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::alignment::Counts;
use super::data::{Recipe, progress};
use super::learner::Learner;
use super::ngrams::Texts;
use crate::generate::evidence::{pair_feature, word_feature};
use crate::generate::{Generator, Realisation, Search};
use crate::grammar::Grammar;
use crate::parse::{self, doubt_feature};
use crate::pipeline::{Engine, Worker};
use crate::rank::chrf::chrf;
use crate::rank::ngrams::{self, BOUNDARY, Ngrams};
use crate::support::error::Result;

const WEIGHTS: usize = 5_000_000;
const SCALE: f32 = 0.04;
const INERTIA: f32 = 2.0;
const BATCH: usize = 64;
/// A gain in chrF below this teaches nothing.
const LEAST_GAIN: f32 = 0.01;
/// The n-gram model already favours frequent words; this much of it is taken back.
const FREQUENCY_DISCOUNT: f32 = 0.2;

fn start(counts: &Counts, rate: f32) -> Learner {
    let mut learner = Learner::new(WEIGHTS, rate, INERTIA);
    let mut pairs: Vec<_> = counts.pairs.iter().map(|(&pair, &count)| (pair, count)).collect();
    pairs.sort_by_key(|pair| pair.0);
    let mut by_word: FxHashMap<u64, f32> = FxHashMap::default();
    for group in pairs.chunk_by(|one, other| one.0.0 == other.0.0) {
        let smoothing = 0.4 + 0.01 * group.iter().map(|pair| pair.1).sum::<f32>();
        for &((lemma, word), count) in group {
            learner.add(pair_feature(lemma, word), (count / smoothing).ln_1p());
            *by_word.entry(word).or_default() += count;
        }
    }
    by_word.iter().for_each(|(&word, count)| learner.add(word_feature(word), -FREQUENCY_DISCOUNT * count.ln_1p()));
    for (&word, &(seen, translated)) in &counts.sightings {
        learner.add(doubt_feature(word), -((translated + 1.0) / (seen + 1.0)).ln());
    }
    learner
}

fn reference_ngrams(grammar: &Grammar, text: &str) -> FxHashSet<u64> {
    let words = grammar.tokenise(text).tokens.into_iter().map(|token| grammar.spelling.model_key(&token.text));
    let words: Vec<u64> = [BOUNDARY].into_iter().chain(words).chain([BOUNDARY]).collect();
    (1..=3).flat_map(|length| words.windows(length).map(ngrams::key)).collect()
}

struct Lesson {
    score: f32,
    /// Each feature, with how much more often the better translation has it.
    gradient: Vec<(u64, f32)>,
}

fn compare(usual: &Realisation, drawn: &Realisation, reference: &str) -> Lesson {
    let score = chrf(&usual.text, reference);
    let mut gradient: Vec<(u64, f32)> = Vec::new();
    if chrf(&drawn.text, reference) > score + LEAST_GAIN {
        let mut signed: Vec<(u64, f32)> = drawn
            .evidence
            .iter()
            .map(|&feature| (feature, 1.0))
            .chain(usual.evidence.iter().map(|&feature| (feature, -1.0)))
            .collect();
        signed.sort_by_key(|signed| signed.0);
        gradient.extend(
            signed
                .chunk_by(|one, other| one.0 == other.0)
                .map(|same| (same[0].0, same.iter().map(|signed| signed.1).sum::<f32>()))
                .filter(|sum| sum.1 != 0.0),
        );
    }
    Lesson { score, gradient }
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
    let mut learner = start(counts, recipe.learning_rate);
    let mut examples = Vec::new();
    for corpus in &recipe.corpora {
        examples.extend(
            recipe.pairs(corpus, corpus.decoded_pairs)?.into_iter().enumerate().map(|(at, pair)| (at % 2, pair)),
        );
    }
    if examples.is_empty() {
        return Ok(learner.write(SCALE));
    }
    fastrand::Rng::with_seed(seed).shuffle(&mut examples);
    // An n-gram model that has seen the reference would hide the mistakes that new text gets.
    let target = &engine.0.languages[to].grammar;
    let texts = Texts::read(target, recipe, 1 - column)?;
    let unseeing = [0, 1].map(|fold| Ngrams::read(texts.model(Some(fold)).into()).expect("it was just written"));
    let workers: Vec<_> =
        (0..rayon::current_num_threads()).map(|_| std::sync::Mutex::new(Worker::new(engine))).collect();
    let bar = progress(format!("{}: choices", recipe.columns[column]), examples.len());
    let mut scores = Vec::new();
    for batch in examples.chunks(BATCH) {
        let lesson = |(fold, pair): &(usize, [String; 2])| {
            let worker = &mut *workers[rayon::current_thread_index().unwrap_or(0)].lock().ok()?;
            let mut structure = worker.parse(from, &pair[column], parse::Search::Best).pop()?.structure;
            worker.adapt(&mut structure, to);
            let reference = reference_ngrams(target, &pair[1 - column]);
            let [usual, drawn] = [None, Some(&reference)].map(|reference| {
                let generator = Generator {
                    ngrams: &unseeing[*fold],
                    reference,
                    keep_evidence: true,
                    ..engine.0.generator(to, &learner)
                };
                generator.generate(&mut worker.scratches[to], &structure, Search::Best(1)).realisations.pop()
            });
            Some(compare(&usual?, &drawn?, &pair[1 - column]))
        };
        for lesson in batch.par_iter().with_max_len(1).filter_map(lesson).collect::<Vec<_>>() {
            lesson.gradient.iter().for_each(|&(feature, gradient)| learner.step(feature, 0, gradient));
            scores.push(lesson.score);
        }
        bar.inc(batch.len() as u64);
    }
    bar.finish_and_clear();
    let means: Vec<String> = scores
        .chunks(scores.len().div_ceil(5).max(1))
        .map(|fifth| format!("{:.1}", 100.0 * fifth.iter().sum::<f32>() / fifth.len() as f32))
        .collect();
    eprintln!(
        "{}: mean sentence chrF before each update, by fifths of the data: {}",
        recipe.columns[column],
        means.join(" ")
    );
    Ok(learner.write(SCALE))
}
