//! Trains the tagger, and the scorers of heads and relations.

use super::data::Recipe;
use super::learner::{Learner, softmax_gradient};
use super::treebank::{self, Tree};
use crate::grammar::Grammar;
use crate::grammar::tags::{RELATIONS, TAGS};
use crate::rank::syntax::{Advice, Tagged, Word, best, tag_features};
use crate::rank::table::{Lookup, Table};
use crate::support::error::{Error, Result};
use crate::support::progress::progress;

const WEIGHTS: usize = 2_500_000;
const SCALE: f32 = 0.025;
const EPOCHS: usize = 7;
const RATE: f32 = 0.12;
const INERTIA: f32 = 0.5;
/// Smaller gradients are not worth the weights that they would fill.
const NEGLIGIBLE: f32 = 0.01;
/// Words and features are hidden at random, which keeps the probabilities honest on new text.
const WORD_DROPOUT: f32 = 0.08;
const FEATURE_DROPOUT: f32 = 0.15;

struct Trainer {
    learner: Learner,
    random: fastrand::Rng,
    features: Vec<u64>,
}

impl Trainer {
    /// Learns from the features gathered, and returns the class that they predicted.
    fn classify(&mut self, scores: &mut [f32], right: usize) -> usize {
        self.features.retain(|_| self.random.f32() > FEATURE_DROPOUT);
        self.learner.add_rows(&self.features, scores);
        let predicted = best(scores);
        softmax_gradient(scores, right);
        for (class, &gradient) in scores.iter().enumerate().filter(|(_, gradient)| gradient.abs() > NEGLIGIBLE) {
            self.features.iter().for_each(|&feature| self.learner.step(feature, class, gradient, RATE));
        }
        self.features.clear();
        predicted
    }

    fn learn(&mut self, tree: &Tree) {
        let words: Vec<Word> = tree
            .words
            .iter()
            .map(|word| if self.random.f32() < WORD_DROPOUT && !word.punctuation { word.forgotten() } else { *word })
            .collect();
        let mut tags = Vec::new();
        for (at, &right) in tree.tags.iter().enumerate() {
            tag_features(&words, &tags, at, |feature| self.features.push(feature));
            tags.push(self.classify(&mut [0.0; TAGS.len()], right));
        }
        let tagged = Tagged::new(&words, &tags);
        for dependent in (0..words.len()).filter(|&at| !words[at].punctuation) {
            let heads: Vec<usize> = tagged.candidates(dependent).collect();
            let Some(right) = heads.iter().position(|&head| head == tree.heads[dependent]) else { continue };
            let hidden: Vec<bool> = (0..64).map(|_| self.random.f32() < FEATURE_DROPOUT).collect();
            let shown = |head: usize, visit: &mut dyn FnMut(u64)| {
                let mut templates = hidden.iter();
                tagged.arc_features(head, dependent, |feature| {
                    if templates.next() == Some(&false) {
                        visit(feature);
                    }
                });
            };
            let mut scores = vec![0.0; heads.len()];
            scores
                .iter_mut()
                .zip(&heads)
                .for_each(|(score, &head)| shown(head, &mut |feature| *score += self.learner.weight(feature)));
            softmax_gradient(&mut scores, right);
            for (&head, &gradient) in heads.iter().zip(&scores).filter(|(_, gradient)| gradient.abs() > NEGLIGIBLE) {
                shown(head, &mut |feature| self.learner.step(feature, 0, gradient, RATE));
            }
            tagged.relation_features(heads[right], dependent, |feature| self.features.push(feature));
            self.classify(&mut [0.0; RELATIONS.len()], tree.relations[dependent]);
        }
    }
}

/// The shares of right tags, and of right heads among the words that are no punctuation.
fn accuracy(model: &Table, trees: &[Tree]) -> (f32, f32) {
    let (mut tags, mut heads) = (Vec::new(), Vec::new());
    for tree in trees {
        let advice = Advice::new(model, &tree.words, false);
        for (at, word) in tree.words.iter().enumerate() {
            tags.push(advice.tag(at, 1 << tree.tags[at]) == 0.0);
            heads.extend((!word.punctuation).then_some(advice.parents[at] == tree.heads[at]));
        }
    }
    let share = |hits: Vec<bool>| 100.0 * hits.iter().filter(|&&hit| hit).count() as f32 / hits.len().max(1) as f32;
    (share(tags), share(heads))
}

pub fn train(grammar: &Grammar, recipe: &Recipe, code: &str, seed: u64) -> Result<Vec<u8>> {
    let files =
        recipe.treebanks.get(code).ok_or_else(|| Error::new(format!("the recipe has no [treebanks.{code}]")))?;
    let mut random = fastrand::Rng::with_seed(seed);
    let mut trees = treebank::read(grammar, recipe, &files.train, Some(&mut random))?;
    let mut trainer = Trainer { learner: Learner::new(WEIGHTS, INERTIA), random, features: Vec::new() };
    let bar = progress(format!("{code}: syntax"), EPOCHS * trees.len());
    for _ in 0..EPOCHS {
        trainer.random.shuffle(&mut trees);
        bar.wrap_iter(trees.iter()).for_each(|tree| trainer.learn(tree));
    }
    bar.finish_and_clear();
    let bytes = trainer.learner.write(SCALE);
    let model = Table::read(bytes.clone().into()).expect("it was just written");
    let (tags, heads) = accuracy(&model, &treebank::read(grammar, recipe, &files.check, None)?);
    eprintln!("{code}: {tags:.1}% of tags and {heads:.1}% of heads are right on the held-out treebank");
    Ok(bytes)
}
