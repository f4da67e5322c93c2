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

    /// Adds the feature's weight for each class.
    fn add_row(&self, feature: u64, scores: &mut [f32]);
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
    fn add_row(&self, feature: u64, scores: &mut [f32]) {
        let weights = &self.bytes[HEADER..];
        for (score, &weight) in scores.iter_mut().zip(&weights[slot(feature, weights.len())..]) {
            *score += f32::from(weight as i8) * self.scale;
        }
    }
}
