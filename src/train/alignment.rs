//! Word alignment within the lexicon: counts how often each word is translated by each of the
//! words that share a concept with it.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::data::Recipe;
use crate::grammar::Grammar;
use crate::grammar::token::{Sentence, Shape};
use crate::parse::{entries_in, sighting_key};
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
    /// For each spelling: how often it was translated, and how often copied, when it had a capital inside a sentence.
    pub capitals: FxHashMap<u64, (f32, f32)>,
}

/// One word found at one place, with all its concepts.
struct Mention {
    token: usize,
    place: f32,
    lemma: u64,
    word: u64,
    /// The key under which the parser asks how seldom this spelling is this word.
    sighting: u64,
    is_content: bool,
    concepts: Vec<u32>,
}

/// How far two places, from 0 to 1 in their sentences, speak for a link.
pub fn closeness(one: f32, other: f32) -> f32 {
    (-DIAGONAL * (one - other).abs()).exp()
}

fn mentions(grammar: &Grammar, sentence: &Sentence) -> Vec<Mention> {
    let lexicon = &grammar.lexicon;
    let mut mentions: Vec<Mention> = Vec::new();
    for (std::ops::Range { start, .. }, id) in entries_in(grammar, sentence) {
        let entry = lexicon.entry(id);
        let (place, word) = ((start as f32 + 0.5) / sentence.tokens.len() as f32, entry.key);
        match mentions.iter_mut().rev().take_while(|known| known.place == place).find(|known| known.word == word) {
            Some(known) if known.concepts.contains(&entry.concept) => {}
            Some(known) => known.concepts.push(entry.concept),
            None => mentions.push(Mention {
                token: start,
                sighting: sighting_key(entry, grammar.spelling.model_key(&sentence.tokens[start].text)),
                is_content: lexicon.is_content_word(id),
                place,
                lemma: crate::support::text::hash(lexicon.lemma(entry)),
                word,
                concepts: vec![entry.concept],
            }),
        }
    }
    mentions
}

/// What one sentence adds to the counts of its direction.
#[derive(Default)]
struct Links {
    /// Each mention, with its links to target words and their closeness.
    mentions: Vec<(Mention, Vec<(u64, f32)>)>,
    /// Each word with a capital inside the sentence, and whether it is copied.
    capitals: Vec<(u64, bool)>,
}

fn links(grammar: &Grammar, sentences: [&Sentence; 2], sources: &[Mention], targets: &[Mention]) -> Links {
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
        (Mention { concepts: Vec::new(), ..*source }, found.into_iter().map(link).collect())
    };
    let mut links = Links { mentions: sources.iter().map(of).collect(), capitals: Vec::new() };
    for (at, pair) in sentences[0].tokens.windows(2).enumerate() {
        let own = || links.mentions.iter().filter(|(mention, _)| mention.token == at + 1);
        let translated = own().any(|(_, links)| !links.is_empty());
        let copied = !translated && sentences[1].tokens.iter().any(|other| other.text == pair[1].text);
        if pair[0].is_word() && pair[1].shape == Shape::Capitalised && own().next().is_some() && (translated || copied)
        {
            links.capitals.push((grammar.spelling.model_key(&pair[1].text), copied));
        }
    }
    links
}

impl Counts {
    fn add(&mut self, links: Links, weight: f32) {
        for (mention, links) in links.mentions {
            let linked: f32 = links.iter().map(|link| link.1).sum();
            let scale = weight / (linked + UNLINKED);
            // Function words are everywhere, so being near proves nothing of them.
            for &(target, closeness) in links.iter().filter(|_| mention.is_content) {
                *self.pairs.entry((mention.lemma, target)).or_default() += closeness * scale;
            }
            let (seen, translated) = self.sightings.entry(mention.sighting).or_default();
            (*seen, *translated) = (*seen + weight, *translated + linked * scale);
        }
        for (word, copied) in links.capitals {
            let counts = self.capitals.entry(word).or_default();
            *if copied { &mut counts.1 } else { &mut counts.0 } += weight;
        }
    }
}

/// The counts for each direction, by its source column.
pub fn count(engine: &Engine, recipe: &Recipe, languages: [usize; 2]) -> Result<[Counts; 2]> {
    let mut counts: [Counts; 2] = Default::default();
    for corpus in &recipe.corpora {
        let pairs = recipe.pairs(corpus, corpus.aligned_pairs)?;
        let bar = progress(format!("aligning {}", corpus.files[0].display()), pairs.len());
        for batch in pairs.chunks(BATCH) {
            let align = |pair: &[String; 2]| {
                let grammars = languages.map(|language| &engine.0.languages[language].grammar);
                let sentences = [0, 1].map(|column| grammars[column].tokenise(&pair[column]));
                let found = [0, 1].map(|column| mentions(grammars[column], &sentences[column]));
                [0, 1].map(|from| {
                    links(grammars[from], [&sentences[from], &sentences[1 - from]], &found[from], &found[1 - from])
                })
            };
            for both in batch.par_iter().map(align).collect::<Vec<_>>() {
                counts.iter_mut().zip(both).for_each(|(counts, links)| counts.add(links, corpus.alignment_weight));
            }
            bar.inc(batch.len() as u64);
        }
        bar.finish_and_clear();
    }
    Ok(counts)
}
