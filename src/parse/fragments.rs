//! Chooses what covers the sentence: one whole analysis, or else the best run of fragments.

use super::chart::{Chart, Origin};
use crate::grammar::Goal;
use crate::grammar::category::NONE;

/// The cost of each fragment, of one that is no phrase, and of a token that has no item at all.
const PIECE: f32 = 8.0;
const ODD_PIECE: f32 = 6.0;
const BARE_TOKEN: f32 = 20.0;

pub enum Piece {
    Item(u32),
    Token(usize),
}

pub struct Cover {
    pub pieces: Vec<Piece>,
    pub whole: bool,
    pub cost: f32,
}

fn goal_cost(chart: &Chart, goals: &[Goal], item: u32) -> Option<f32> {
    let category = chart.items[item as usize].category;
    let atom = chart.unifier.atom(category.atom);
    let closed = category.gap == NONE && chart.unifier.saturated(category);
    let fitting = goals.iter().filter(|goal| closed && chart.parser.grammar.packing.admits(&goal.pattern, atom));
    fitting.map(|goal| goal.cost.parse).min_by(f32::total_cmp)
}

/// The analyses of the whole sentence, best first.
pub fn wholes(chart: &Chart) -> Vec<Cover> {
    let whole = |item: u32| {
        let cost = chart.items[item as usize].merit + goal_cost(chart, &chart.parser.grammar.start, item)?;
        Some(Cover { pieces: vec![Piece::Item(item)], whole: true, cost })
    };
    let spanning = (chart.length > 0).then(|| chart.items_over(0, chart.length));
    let mut covers: Vec<Cover> = spanning.into_iter().flatten().filter_map(whole).collect();
    covers.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    covers
}

pub fn best_cover(chart: &Chart) -> Cover {
    // For each position: the cost of the best cover up to it, and its last piece.
    let mut best: Vec<(f32, usize, Option<u32>)> = vec![(0.0, 0, None)];
    for end in 1..=chart.length {
        let mut last = (best[end - 1].0 + BARE_TOKEN, end - 1, None);
        for (start, before) in best.iter().enumerate() {
            for id in chart.items_over(start, end) {
                let item = &chart.items[id as usize];
                let floor = before.0 + item.merit + PIECE;
                if floor >= last.0
                    || item.category.gap != NONE
                    || chart.is_function_word(item)
                    || matches!(item.origin, Origin::Fixed(_))
                {
                    continue;
                }
                let cost = floor + goal_cost(chart, &chart.parser.grammar.fragments, id).unwrap_or(ODD_PIECE);
                if cost < last.0 {
                    last = (cost, start, Some(id));
                }
            }
        }
        best.push(last);
    }
    let cost = best[chart.length].0;
    if let Some(whole) = wholes(chart).into_iter().next().filter(|whole| whole.cost <= cost) {
        return whole;
    }
    let (mut pieces, mut end) = (Vec::new(), chart.length);
    while end > 0 {
        let (_, start, item) = best[end];
        pieces.push(item.map_or(Piece::Token(start), Piece::Item));
        end = start;
    }
    pieces.reverse();
    Cover { pieces, whole: false, cost }
}
