//! A hashed table of weights in training, updated by AdaGrad.

use crate::rank::table::{Lookup, Table, slot};

pub struct Learner {
    /// Each weight, the sum of the squares of its gradients, and how far it is above its average over time.
    cells: Vec<[f32; 3]>,
}

impl Learner {
    /// `inertia` damps the first few updates of each weight, so that rare features stay small.
    pub fn new(size: usize, inertia: f32) -> Self {
        Self { cells: vec![[0.0, inertia, 0.0]; size] }
    }

    pub fn add(&mut self, feature: u64, amount: f32) {
        let at = slot(feature, self.cells.len());
        self.cells[at][0] += amount;
    }

    /// Moves the weight of one of the feature's classes along the gradient.
    pub fn step(&mut self, feature: u64, class: usize, gradient: f32, rate: f32) {
        let at = slot(feature, self.cells.len()) + class;
        let [weight, squares, _] = &mut self.cells[at];
        *squares += gradient * gradient;
        *weight += rate * gradient / squares.sqrt();
    }

    /// The same for a weight that is to end as its average. `elapsed` is the share of training that is over.
    pub fn step_averaged(&mut self, feature: u64, gradient: f32, rate: f32, elapsed: f32) {
        let (at, before) = (slot(feature, self.cells.len()), self.weight(feature));
        self.step(feature, 0, gradient, rate);
        self.cells[at][2] += elapsed * (self.cells[at][0] - before);
    }

    pub fn write(&self, scale: f32) -> Vec<u8> {
        Table::write(self.cells.iter().map(|cell| cell[0] - cell[2]), scale)
    }
}

impl Lookup for Learner {
    fn weight(&self, feature: u64) -> f32 {
        self.cells[slot(feature, self.cells.len())][0]
    }

    fn add_row(&self, feature: u64, scores: &mut [f32]) {
        let row = &self.cells[slot(feature, self.cells.len())..];
        scores.iter_mut().zip(row).for_each(|(score, cell)| *score += cell[0]);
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
