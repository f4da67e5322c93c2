//! Word alignment within the lexicon: counts how often each word is translated by each of the
//! words that share a concept with it.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::data::Recipe;
use crate::grammar::Grammar;
use crate::parse::entries_in;
use crate::pipeline::Engine;
use crate::support::error::Result;
use crate::support::progress::progress;

const BATCH: usize = 4096;
/// How sharply a link is doubted as the words' places in their sentences differ.
const DIAGONAL: f32 = 5.0;
/// The weight of the word's having no counterpart, against 1 for a link on the diagonal.
const UNLINKED: f32 = 0.03;

#[derive(Default)]
pub struct Counts {
    /// By source lemma and target word.
    pub pairs: FxHashMap<(u64, u64), f32>,
    /// For each source word: how often its spelling was seen, and how often with a translation.
    pub sightings: FxHashMap<u64, (f32, f32)>,
}

/// One word found at one place, with all its concepts.
pub struct Mention {
    pub place: f32,
    lemma: u64,
    pub word: u64,
    concepts: Vec<u32>,
}

/// How far two places, from 0 to 1 in their sentences, speak for a link.
pub fn closeness(one: f32, other: f32) -> f32 {
    (-DIAGONAL * (one - other).abs()).exp()
}

pub fn mentions(grammar: &Grammar, text: &str) -> Vec<Mention> {
    let (sentence, lexicon) = (grammar.tokenise(text), &grammar.lexicon);
    let mut mentions: Vec<Mention> = Vec::new();
    for (start, id) in entries_in(grammar, &sentence) {
        let entry = lexicon.entry(id);
        let (place, word) = ((start as f32 + 0.5) / sentence.tokens.len() as f32, entry.key);
        match mentions.iter_mut().rev().take_while(|known| known.place == place).find(|known| known.word == word) {
            Some(known) if known.concepts.contains(&entry.concept) => {}
            Some(known) => known.concepts.push(entry.concept),
            None => mentions.push(Mention {
                place,
                lemma: crate::support::text::hash(lexicon.lemma(entry)),
                word,
                concepts: vec![entry.concept],
            }),
        }
    }
    mentions
}

/// For each mention: its lemma, its word, and its links to target words with their closeness.
type Links = Vec<(u64, u64, Vec<(u64, f32)>)>;

fn links(sources: &[Mention], targets: &[Mention]) -> Links {
    let mut by_concept: FxHashMap<u32, Vec<usize>> = FxHashMap::default();
    for (at, target) in targets.iter().enumerate() {
        target.concepts.iter().for_each(|&concept| by_concept.entry(concept).or_default().push(at));
    }
    let of = |source: &Mention| {
        let mut found: Vec<usize> =
            source.concepts.iter().filter_map(|concept| by_concept.get(concept)).flatten().copied().collect();
        found.sort_unstable();
        found.dedup();
        let link = |at: usize| (targets[at].word, closeness(source.place, targets[at].place));
        (source.lemma, source.word, found.into_iter().map(link).collect())
    };
    sources.iter().map(of).collect()
}

/// The counts for each direction, by its source column.
pub fn count(engine: &Engine, recipe: &Recipe, languages: [usize; 2]) -> Result<[Counts; 2]> {
    let mut counts: [Counts; 2] = Default::default();
    for corpus in &recipe.corpora {
        let pairs = recipe.pairs(corpus, corpus.aligned_pairs)?;
        let bar = progress(format!("aligning {}", corpus.files[0].display()), pairs.len());
        for batch in pairs.chunks(BATCH) {
            let align = |pair: &[String; 2]| {
                let [first, second] =
                    [0, 1].map(|column| mentions(&engine.0.languages[languages[column]].grammar, &pair[column]));
                [links(&first, &second), links(&second, &first)]
            };
            for both in batch.par_iter().map(align).collect::<Vec<_>>() {
                for (counts, links) in counts.iter_mut().zip(both) {
                    for (lemma, word, links) in links {
                        let linked: f32 = links.iter().map(|link| link.1).sum();
                        let scale = corpus.alignment_weight / (linked + UNLINKED);
                        links.iter().for_each(|&(target, closeness)| {
                            *counts.pairs.entry((lemma, target)).or_default() += closeness * scale
                        });
                        let (seen, translated) = counts.sightings.entry(word).or_default();
                        (*seen, *translated) = (*seen + corpus.alignment_weight, *translated + linked * scale);
                    }
                }
            }
            bar.inc(batch.len() as u64);
        }
        bar.finish_and_clear();
    }
    Ok(counts)
}
