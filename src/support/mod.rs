//! Helpers that know nothing of language, used by every other folder.

pub mod binary;
pub mod cursor;
pub mod encoding;
pub mod error;
pub mod files;
pub mod progress;
pub mod text;
pub mod tree;
pub mod xml;

pub fn knob(at: usize, default: f32) -> f32 {
    static KNOBS: std::sync::LazyLock<Vec<Option<f32>>> =
        std::sync::LazyLock::new(|| (0..40).map(|at| std::env::var(format!("K{at}")).ok()?.parse().ok()).collect());
    KNOBS[at].unwrap_or(default)
}
