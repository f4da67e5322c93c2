//! The signs from which a translation's confidence is reckoned. transfer/weights.ucg weighs them, in this order.

use crate::generate::{Doubts, Realisation, WIDEST_MARGIN};
use crate::parse::Analysis;

pub fn signs(source: &str, analysis: &Analysis, best: &Realisation, complete: bool) -> Vec<f32> {
    let words = source.split_whitespace().count().max(1) as f32;
    let Doubts { content, function, learned, seams, margin } = best.doubts;
    let faults = content + function + 2.0 * seams + (analysis.cost.max(0.0) + WIDEST_MARGIN - margin) / 2.0;
    vec![
        1.0,
        f32::from(analysis.strict),
        f32::from(best.strict),
        f32::from(analysis.field),
        words.ln(),
        1.0 / words,
        analysis.unknown.len() as f32 / words,
        analysis.cost / words,
        content / words,
        learned,
        margin,
        // Near 1 only if nothing at all is in doubt.
        f32::from(complete) * (-faults / 3.0).exp(),
    ]
}
