//! Signs of how far a realisation is to be trusted.

use super::words::Candidate;
use crate::grammar::lexicon::Lexicon;
use crate::rank::ngrams::{BOUNDARY, NO_WORD};

/// A lead over the next realisation counts up to this many nats.
pub const WIDEST_MARGIN: f32 = 5.0;

/// What is known against one word for its node.
#[derive(Clone, Copy)]
pub struct WordDoubt {
    pub entry: u32,
    /// How unlikely it was among its rivals, in nats.
    rivalry: f32,
    /// Its cost by the learned weights, which is below zero if translators use it.
    learned: f32,
    is_content: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct Doubts {
    /// The sums of the rivalries of the content words, and of the others.
    pub content: f32,
    pub function: f32,
    /// The mean learned cost of the content words.
    pub learned: f32,
    /// How many words are less likely after the two before them than alone.
    pub seams: f32,
    /// Its lead over the next realisation.
    pub margin: f32,
}

/// `candidates` has the best first.
pub fn of_candidates(lexicon: &Lexicon, candidates: &[Candidate]) -> Vec<WordDoubt> {
    let Some(best) = candidates.first() else { return Vec::new() };
    let odds = |word: Option<u64>| {
        let own = candidates.iter().filter(|own| word.is_none_or(|word| lexicon.entry(own.entry).key == word));
        own.map(|own| (best.merit - own.merit).exp()).sum::<f32>().max(f32::MIN_POSITIVE)
    };
    let (total, is_content) = (odds(None), lexicon.is_content_word(best.entry));
    let doubt = |own: &Candidate| {
        let rivalry = (total / odds(Some(lexicon.entry(own.entry).key))).ln().min(2.0 * WIDEST_MARGIN);
        WordDoubt { entry: own.entry, rivalry, learned: own.learned, is_content }
    };
    candidates.iter().map(doubt).collect()
}

impl Doubts {
    /// From the chosen words, the keys of all the words written, and the n-gram model's cost of a word after two others.
    pub fn new(
        chosen: &[WordDoubt],
        keys: impl Iterator<Item = u64>,
        cost: impl Fn([u64; 3]) -> f32,
        lead: f32,
    ) -> Self {
        let of_kind = |is_content: bool| chosen.iter().filter(move |word| word.is_content == is_content);
        let mut doubts = Self {
            content: of_kind(true).map(|word| word.rivalry).sum(),
            function: of_kind(false).map(|word| word.rivalry).sum(),
            learned: of_kind(true).map(|word| word.learned).sum::<f32>() / of_kind(true).count().max(1) as f32,
            seams: 0.0,
            margin: lead.min(WIDEST_MARGIN),
        };
        let mut context = [NO_WORD, BOUNDARY];
        for key in keys {
            doubts.seams += f32::from(cost([context[0], context[1], key]) > cost([NO_WORD, NO_WORD, key]));
            context = [context[1], key];
        }
        doubts
    }
}
