//! Makes headings and messages out of treebank sentences, which have too few of them: a noun phrase
//! or an infinitive stands alone, and articles are left out.

use super::treebank::Row;

const SHORTEST: usize = 2;
const LONGEST: usize = 12;
/// The share of the suitable noun phrases and infinitives that is used, and of the fragments that lose their articles.
const NOUN_SHARE: f32 = 0.1;
const INFINITIVE_SHARE: f32 = 0.7;
const TELEGRAPHIC_SHARE: f32 = 0.5;
const CAPITAL_SHARE: f32 = 0.7;

fn is_under(rows: &[Row], mut at: usize, top: usize) -> bool {
    for _ in 0..rows.len() {
        match rows.get(at) {
            Some(row) if at != top => at = row.head.wrapping_sub(1),
            _ => break,
        }
    }
    at == top
}

fn fragment<'a>(rows: &[Row<'a>], top: usize, random: &mut fastrand::Rng) -> Option<Vec<Row<'a>>> {
    let is_verb = rows[top].tag == "INF";
    let share = if is_verb { INFINITIVE_SHARE } else { NOUN_SHARE };
    if !is_verb && rows[top].tag != "NOUN" || random.f32() > share {
        return None;
    }
    let telegraphic = random.f32() < TELEGRAPHIC_SHARE;
    let inside = (0..rows.len()).filter(|&at| is_under(rows, at, top));
    let opening = |&at: &usize| at < top && (is_verb || !["ADJ", "NOUN", "PAST", "GER"].contains(&rows[at].tag));
    let kept: Vec<usize> = inside.skip_while(opening).filter(|&at| !(telegraphic && rows[at].is_article)).collect();
    let kept = &kept[..=kept.iter().rposition(|&at| rows[at].tag != "PUNCT")?];
    let renumbered = |&at: &usize| match kept.iter().position(|&head| head + 1 == rows[at].head) {
        _ if at == top => Some(Row { head: 0, relation: "root", ..rows[at].clone() }),
        Some(head) if rows[at].head != top + 1 || !["cop", "nsubj"].contains(&rows[at].relation) => {
            Some(Row { head: head + 1, ..rows[at].clone() })
        }
        _ => None,
    };
    let mut own: Vec<Row> = kept.iter().map(renumbered).collect::<Option<_>>()?;
    if random.f32() < CAPITAL_SHARE {
        own[0].form = crate::support::text::capitalise(&own[0].form).into();
    }
    (SHORTEST..=LONGEST).contains(&own.len()).then_some(own)
}

pub fn of<'a>(rows: &[Row<'a>], random: &mut fastrand::Rng) -> Vec<Vec<Row<'a>>> {
    (0..rows.len()).filter_map(|top| fragment(rows, top, random)).collect()
}
