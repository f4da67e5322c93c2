//! A trigram model with back-off, in a hash table of four bytes per n-gram.

use super::table::Bytes;
use crate::support::text::mix;

const MAGIC: &[u8] = b"TRN1";
/// The keys of the two ends of a sentence, and of the lack of a word.
pub const BOUNDARY: u64 = 1;
pub const NO_WORD: u64 = 0;
/// Costs are stored in steps of this many nats.
const STEP: f32 = 1.0 / 14.0;
/// Back-off costs may be a little below zero.
const BACKOFF_FLOOR: f32 = -2.0;
const UNSEEN_COST: f32 = 17.0;
const LOAD: f64 = 0.8;

#[derive(Default)]
pub struct Ngrams {
    bytes: Bytes,
}

pub fn key(words: &[u64]) -> u64 {
    words.iter().fold(0, |key, &word| mix(key, word))
}

fn locate(key: u64, slots: usize) -> (usize, u16) {
    ((((key >> 32) * slots as u64) >> 32) as usize, (key as u16).max(1))
}

impl Ngrams {
    pub fn read(bytes: Bytes) -> Option<Self> {
        let (slots, rest) = bytes.strip_prefix(MAGIC)?.as_chunks::<4>();
        // The last slot is always free, which ends every search.
        (rest.is_empty() && slots.last() == Some(&[0; 4])).then_some(Self { bytes })
    }

    /// The file for n-grams given as key, cost and back-off cost.
    pub fn write(ngrams: &[(u64, f32, f32)]) -> Vec<u8> {
        let count = (ngrams.len() as f64 / LOAD) as usize + 1;
        let mut slots = vec![[0; 4]; count + 1];
        for &(key, cost, backoff) in ngrams {
            let (home, print) = locate(key, count);
            let [low, high] = print.to_le_bytes();
            let free = (home..count).find(|&at| slots[at][..2] == [0, 0]);
            if let Some(at) = free {
                slots[at] = [low, high, (cost / STEP).round() as u8, ((backoff - BACKOFF_FLOOR) / STEP).round() as u8];
            }
        }
        [MAGIC, slots.as_flattened()].concat()
    }

    #[inline]
    fn find(&self, key: u64) -> Option<(f32, f32)> {
        let slots = self.bytes.get(MAGIC.len()..)?.as_chunks::<4>().0;
        let (home, print) = locate(key, slots.len() - 1);
        let stored = |slot: &[u8; 4]| u16::from_le_bytes([slot[0], slot[1]]);
        let slot = slots[home..].iter().find(|slot| stored(slot) == print || stored(slot) == 0)?;
        (stored(slot) != 0).then(|| (f32::from(slot[2]) * STEP, f32::from(slot[3]) * STEP + BACKOFF_FLOOR))
    }

    pub fn knows(&self, word: u64) -> bool {
        self.find(key(&[word])).is_some()
    }

    /// The negative log probability of a word after two others, either of which may be [`NO_WORD`].
    pub fn cost(&self, far: u64, near: u64, word: u64) -> f32 {
        if self.bytes.is_empty() {
            return 0.0;
        }
        let mut backoff = 0.0;
        if let Some((_, more)) = (far != NO_WORD).then(|| self.find(key(&[far, near]))).flatten() {
            if let Some((cost, _)) = self.find(key(&[far, near, word])) {
                return cost;
            }
            backoff += more;
        }
        if let Some((_, more)) = (near != NO_WORD).then(|| self.find(key(&[near]))).flatten() {
            if let Some((cost, _)) = self.find(key(&[near, word])) {
                return backoff + cost;
            }
            backoff += more;
        }
        backoff + self.find(key(&[word])).map_or(UNSEEN_COST, |found| found.0)
    }
}
