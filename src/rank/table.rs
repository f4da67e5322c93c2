//! Hashed tables of weights, one byte each, used straight from the bytes of their file.

use std::borrow::Cow;

pub type Bytes = Cow<'static, [u8]>;

const MAGIC: &[u8] = b"TRW1";
const HEADER: usize = 8;
/// The most classes that one feature has weights for.
pub const ROW: usize = 32;

/// Weights by feature hash: a finished table, or one in training.
pub trait Lookup {
    fn weight(&self, feature: u64) -> f32;

    fn sum(&self, features: &[u64]) -> f32 {
        features.iter().map(|&feature| self.weight(feature)).sum()
    }

    /// Adds the features' weights for each class.
    fn add_rows(&self, features: &[u64], scores: &mut [f32]);
}

/// The features of one decision. Their weights are fetched together, so that the waits for memory overlap.
pub struct Batch {
    features: [u64; Self::MOST],
    count: usize,
}

impl Batch {
    const MOST: usize = 40;

    #[inline]
    pub fn new() -> Self {
        Self { features: [0; Self::MOST], count: 0 }
    }

    #[inline]
    pub fn push(&mut self, feature: u64) {
        self.features[self.count] = feature;
        self.count += 1;
    }

    /// Its features, which it then forgets.
    #[inline]
    pub fn take(&mut self) -> &[u64] {
        &self.features[..std::mem::take(&mut self.count)]
    }
}

/// Where a feature's weight or row starts among `length` weights.
#[inline]
pub fn slot(feature: u64, length: usize) -> usize {
    (((feature >> 32) * (length - ROW) as u64) >> 32) as usize
}

pub struct Table {
    bytes: Bytes,
    scale: f32,
}

impl Default for Table {
    fn default() -> Self {
        Self { bytes: vec![0; HEADER + ROW].into(), scale: 0.0 }
    }
}

impl Table {
    pub fn read(bytes: Bytes) -> Option<Self> {
        let scale = f32::from_le_bytes(*bytes.strip_prefix(MAGIC)?.first_chunk()?);
        (bytes.len() >= HEADER + ROW && scale.is_finite()).then_some(Self { bytes, scale })
    }

    /// The file for these weights, in steps of `scale`.
    pub fn write(weights: impl Iterator<Item = f32>, scale: f32) -> Vec<u8> {
        let quantised = weights.map(|weight| (weight / scale).round() as i8 as u8);
        MAGIC.iter().copied().chain(scale.to_le_bytes()).chain(quantised).collect()
    }
}

impl Lookup for Table {
    #[inline]
    fn weight(&self, feature: u64) -> f32 {
        let weights = &self.bytes[HEADER..];
        f32::from(weights[slot(feature, weights.len())] as i8) * self.scale
    }

    #[inline]
    fn sum(&self, features: &[u64]) -> f32 {
        let weights = &self.bytes[HEADER..];
        let steps = features.iter().map(|&feature| i32::from(weights[slot(feature, weights.len())] as i8));
        steps.sum::<i32>() as f32 * self.scale
    }

    #[inline]
    fn add_rows(&self, features: &[u64], scores: &mut [f32]) {
        let (weights, mut sums) = (&self.bytes[HEADER..], [0i16; ROW]);
        for row in features.iter().filter_map(|&feature| weights[slot(feature, weights.len())..].first_chunk::<ROW>()) {
            sums.iter_mut().zip(row).for_each(|(sum, &weight)| *sum += i16::from(weight as i8));
        }
        scores.iter_mut().zip(sums).for_each(|(score, sum)| *score += f32::from(sum) * self.scale);
    }
}
