//! The signs from which a translation's confidence is reckoned. transfer/weights.ucg weighs them, in this order.

use crate::generate::{Doubts, Realisation};
use crate::parse::Analysis;

pub fn signs(source: &str, analysis: &Analysis, best: &Realisation, complete: bool) -> Vec<f32> {
    let words = source.split_whitespace().count().max(1) as f32;
    let Doubts { perplexity, content, function, learned, least_attested, seams, worst_seam, margin } = best.doubts;
    vec![
        1.0,
        f32::from(analysis.strict),
        f32::from(best.strict),
        f32::from(analysis.field),
        words.ln(),
        1.0 / words,
        analysis.unknown.len() as f32 / words,
        analysis.cost / words,
        perplexity,
        content / words,
        function / words,
        learned,
        least_attested,
        seams / words,
        worst_seam,
        margin,
        // Near 1 only if nothing at all is in doubt.
        f32::from(complete) * (-(content + function + seams + analysis.cost.max(0.0) / 2.0) / 2.0).exp(),
    ]
}
