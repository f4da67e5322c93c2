//! A hashed table of weights in training, updated by AdaGrad.

use crate::rank::table::{Lookup, Table, slot};

pub struct Learner {
    /// Each weight, and the sum of the squares of its gradients.
    cells: Vec<[f32; 2]>,
}

impl Learner {
    /// `inertia` damps the first few updates of each weight, so that rare features stay small.
    pub fn new(size: usize, inertia: f32) -> Self {
        Self { cells: vec![[0.0, inertia]; size] }
    }

    pub fn add(&mut self, feature: u64, amount: f32) {
        let at = slot(feature, self.cells.len());
        self.cells[at][0] += amount;
    }

    /// Moves the weight of one of the feature's classes along the gradient.
    pub fn step(&mut self, feature: u64, class: usize, gradient: f32, rate: f32) {
        let at = slot(feature, self.cells.len()) + class;
        let [weight, squares] = &mut self.cells[at];
        *squares += gradient * gradient;
        *weight += rate * gradient / squares.sqrt();
    }

    pub fn write(&self, scale: f32) -> Vec<u8> {
        Table::write(self.cells.iter().map(|cell| cell[0]), scale)
    }
}

impl Lookup for Learner {
    fn weight(&self, feature: u64) -> f32 {
        self.cells[slot(feature, self.cells.len())][0]
    }

    fn add_rows(&self, features: &[u64], scores: &mut [f32]) {
        for &feature in features {
            let row = &self.cells[slot(feature, self.cells.len())..];
            scores.iter_mut().zip(row).for_each(|(score, cell)| *score += cell[0]);
        }
    }
}

/// Turns scores into the gradient of the log probability of the right class.
pub fn softmax_gradient(scores: &mut [f32], right: usize) {
    let top = scores.iter().copied().fold(f32::NEG_INFINITY, f32::max);
    scores.iter_mut().for_each(|score| *score = (*score - top).exp());
    let total: f32 = scores.iter().sum();
    scores.iter_mut().for_each(|score| *score /= -total);
    scores[right] += 1.0;
}
