//! Learns the log-linear models of a translator's choices, starting from the alignment counts.

use std::sync::Mutex;

use rayon::prelude::*;

use super::alignment::Counts;
use super::data::Recipe;
use super::learner::Learner;
use super::lessons::{Gradient, Reference};
use crate::generate::Generator;
use crate::generate::evidence::pair_feature;
use crate::parse::{self, doubt_feature, name_feature};
use crate::pipeline::{Engine, Worker};
use crate::rank::Weights;
use crate::support::error::Result;
use crate::support::progress::progress;

const WEIGHTS: usize = 6_000_000;
const SCALE: f32 = 0.04;
const INERTIA: f32 = 2.0;
const BATCH: usize = 256;

/// The entries in a fixed order, so that sums do not depend on a hash table's.
fn sorted<K: Copy + Ord, V: Copy>(map: &rustc_hash::FxHashMap<K, V>) -> Vec<(K, V)> {
    let mut entries: Vec<_> = map.iter().map(|(&key, &value)| (key, value)).collect();
    entries.sort_by_key(|entry| entry.0);
    entries
}

fn start(counts: &Counts) -> Learner {
    let mut learner = Learner::new(WEIGHTS, INERTIA);
    for group in sorted(&counts.pairs).chunk_by(|one, other| one.0.0 == other.0.0) {
        let smoothing = 0.6 + 0.01 * group.iter().map(|pair| pair.1).sum::<f32>();
        for &((lemma, word), count) in group {
            learner.add(pair_feature(lemma, word), (count / smoothing).ln_1p());
        }
    }
    learner
}

fn finish(mut learner: Learner, counts: &Counts) -> Vec<u8> {
    for (word, (seen, translated)) in sorted(&counts.sightings) {
        learner.add(doubt_feature(word), -((translated + 1.0) / (seen + 1.0)).ln());
    }
    for (word, (translated, copied)) in sorted(&counts.capitals) {
        learner.add(name_feature(word), ((translated + 0.5) / (copied + 0.5)).ln().clamp(-3.0, 3.0));
    }
    learner.write(SCALE)
}

/// The models for each direction, by its source column.
pub fn train(
    engine: &Engine,
    recipe: &Recipe,
    languages: [usize; 2],
    counts: &[Counts; 2],
    seed: u64,
) -> Result<[Vec<u8>; 2]> {
    let mut learners = counts.each_ref().map(start);
    let mut examples = Vec::new();
    for corpus in &recipe.corpora {
        examples
            .extend(recipe.pairs(corpus, corpus.parsed_pairs)?.into_iter().map(|pair| (pair, corpus.learning_weight)));
    }
    fastrand::Rng::with_seed(seed).shuffle(&mut examples);
    let (transfer, bar) = (&engine.0.transfer, progress("choices".to_owned(), examples.len()));
    let weights = Weights { choice: 1.0, ..transfer.weights.clone() };
    let workers: Vec<_> = (0..rayon::current_num_threads()).map(|_| Mutex::new(Worker::new(engine))).collect();
    for batch in examples.chunks(BATCH) {
        let lessons = |(pair, weight): &([String; 2], f32)| {
            let worker = &mut *workers[rayon::current_thread_index().unwrap_or(0)].lock().ok()?;
            // The corpora are general, though a sentence of theirs may look otherwise.
            worker.field = Some(None);
            let [first, second] =
                [0, 1].map(|column| worker.parse(languages[column], &pair[column], parse::Search::Best).pop());
            let structures = [first?.structure, second?.structure];
            let lesson = |column: usize| -> [Gradient; 2] {
                let (to, mut source) = (languages[1 - column], structures[column].clone());
                transfer.plan(&mut source, &engine.0.languages[to].code, &[], &Default::default());
                worker.adapt(&mut source, to);
                let generator = Generator { weights: &weights, ..engine.0.generator(to, &learners[column]) };
                let reference =
                    Reference::new(generator.grammar.tokenise(&pair[1 - column]), &structures[1 - column].root);
                reference.teach(&transfer.vocabulary, &generator.choices(&source), pair[column].len())
            };
            Some(([0, 1].map(lesson), *weight))
        };
        let taught: Vec<_> = batch.par_iter().with_max_len(4).filter_map(lessons).collect();
        learners.par_iter_mut().enumerate().for_each(|(column, learner)| {
            for (lessons, weight) in &taught {
                for (gradient, rate) in lessons[column].iter().zip([recipe.word_rate, recipe.rule_rate]) {
                    gradient.iter().for_each(|&(feature, step)| learner.step(feature, 0, step * weight, rate));
                }
            }
        });
        bar.inc(batch.len() as u64);
    }
    bar.finish_and_clear();
    let [first, second] = learners;
    Ok([finish(first, &counts[0]), finish(second, &counts[1])])
}
