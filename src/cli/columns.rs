//! A comparison in columns that fit the terminal.

use std::fmt::Write;

use console::{Style, Term, measure_text_width};

use crate::compare::{Comparison, Row};
use crate::pipeline::Status;

const USUAL_WIDTH: usize = 100;
/// With less room for each, the texts stand one above the other.
const NARROWEST_COLUMN: usize = 16;
const WIDEST: usize = 1000;
const RULE: &str = " │ ";

/// A text in lines of at most this width. Control characters would act on the terminal, so they become blanks.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let plain = text.replace(char::is_control, " ");
    textwrap::wrap(&plain, width).into_iter().map(Into::into).collect()
}

fn bare(word: &str) -> &str {
    word.trim_matches(|c: char| ".,;:!?…()\"“”«»".contains(c) || c.is_whitespace())
}

/// Puts marks around each run of the words that are picked. Of a word with an apostrophe, the end may be picked alone.
fn mark(text: &str, [open, close]: [char; 2], picked: impl Fn(&str) -> bool) -> String {
    let word = |word: &str| {
        let mut parts = [bare(word)].into_iter().chain(bare(word).rsplit(['\'', '’']).next());
        match parts.find(|part| !part.is_empty() && picked(part)).and_then(|part| Some((word.rsplit_once(part)?, part)))
        {
            Some(((before, after), part)) => format!("{before}{open}{part}{close}{after}"),
            None => word.to_owned(),
        }
    };
    let mut words: Vec<(String, bool)> = text.split(' ').map(|plain| (word(plain), word(plain) != plain)).collect();
    words.dedup_by(|next, run| {
        let joins = run.1 && next.1 && run.0.ends_with(close) && next.0.starts_with(open);
        if joins {
            run.0.pop();
            run.0 += &next.0.replacen(open, " ", 1);
        }
        joins
    });
    words.into_iter().map(|word| word.0).collect::<Vec<_>>().join(" ")
}

fn cells(row: &Row) -> Vec<String> {
    let has = |text: &str, word: &str| text.split(' ').any(|own| bare(own) == word);
    if let [version] = &row.versions[..]
        && let Some(own) = &version.own
    {
        let unknown = |text: &str| mark(text, ['⟨', '⟩'], |word| own.unknown.iter().any(|unknown| unknown == word));
        return vec![unknown(&row.source), unknown(&version.text), own.back.clone()];
    }
    let differing = |text: &str| {
        mark(text, ['[', ']'], |word| has(text, word) && !row.versions.iter().all(|other| has(&other.text, word)))
    };
    [row.source.clone()].into_iter().chain(row.versions.iter().map(|version| differing(&version.text))).collect()
}

pub fn show(comparison: &Comparison) -> String {
    let stated = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    let width = stated
        .or(Term::stdout().size_checked().map(|size| size.1.into()))
        .unwrap_or(USUAL_WIDTH)
        .clamp(NARROWEST_COLUMN, WIDEST);
    let is_own = comparison.rows.iter().any(|row| row.versions[0].own.is_some());
    let titles = if is_own {
        ["source", "translation", "back-translation"].map(str::to_owned).into()
    } else {
        comparison.names.clone()
    };
    let margin = comparison.rows.len().to_string().len() + 2;
    let column = width.saturating_sub(margin + 3 * (titles.len() - 1)) / titles.len();
    let is_stacked = column < NARROWEST_COLUMN;
    let mut out = String::new();
    let block = |out: &mut String, label: &str, cells: &[String], style: Style| {
        if is_stacked {
            let lines = cells.iter().flat_map(|cell| {
                let lines = wrap(cell, width.saturating_sub(margin + 2)).into_iter().enumerate();
                lines.map(|(at, line)| format!("{} {line}", if at == 0 { '·' } else { ' ' }))
            });
            for (at, line) in lines.enumerate() {
                let _ =
                    writeln!(out, "{:>margin$}{}", if at == 0 { label } else { "" }, style.apply_to(line.trim_end()));
            }
            return;
        }
        let wrapped: Vec<Vec<String>> = cells.iter().map(|cell| wrap(cell, column)).collect();
        for at in 0..wrapped.iter().map(Vec::len).max().unwrap_or(0) {
            let texts = wrapped.iter().map(|lines| lines.get(at).map_or("", String::as_str));
            let padded: Vec<String> = texts
                .map(|text| format!("{text}{}", " ".repeat(column.saturating_sub(measure_text_width(text)))))
                .collect();
            let line = format!("{:>margin$}{}", if at == 0 { label } else { "" }, padded.join(RULE));
            let _ = writeln!(out, "{}", style.apply_to(line.trim_end()));
        }
    };
    block(&mut out, "", &titles, Style::new().bold());
    let (mut findings, mut differing) = (0, 0);
    for (row, number) in
        comparison.rows.iter().zip(1..).filter(|(row, _)| !row.source.is_empty() || !row.versions[0].text.is_empty())
    {
        let is_partial = is_own && row.versions[0].status == Some(Status::Partial);
        let _ = writeln!(
            out,
            "{}",
            Style::new().dim().apply_to("─".repeat(width.min(margin + titles.len() * (column + 3) - 3)))
        );
        let style = if is_partial { Style::new().yellow() } else { Style::new() };
        block(&mut out, &format!("{number}{} ", if is_partial { '~' } else { ' ' }), &cells(row), style);
        differing += usize::from(row.versions.iter().any(|version| version.text != row.versions[0].text));
        for (version, name) in row.versions.iter().zip(&comparison.names[1..]) {
            for finding in &version.findings {
                let whose = if row.versions.len() > 1 { format!("{name}: ") } else { String::new() };
                let text = format!("! {whose}{}: {}", format!("{:?}", finding.kind).to_lowercase(), finding.message);
                for line in wrap(&text, width.saturating_sub(margin)) {
                    let _ = writeln!(out, "{:margin$}{}", "", Style::new().red().apply_to(line));
                }
                findings += 1;
            }
        }
    }
    let mut summary = format!("Segments: {}. Findings: {findings}.", comparison.rows.len());
    if is_own {
        summary += " ~ marks a partial segment, and ⟨…⟩ an unknown word.";
    } else if titles.len() > 2 {
        summary += &format!(" Segments where the translations differ: {differing}; […] marks the words.");
    }
    let _ = writeln!(out, "\n{}", wrap(&summary, width).join("\n"));
    for scores in &comparison.scores {
        let chance = |p: Option<f64>| p.map_or(String::new(), |p| format!(" (p = {p:.3})"));
        let line = format!(
            "{}: chrF {:.2}{}, BLEU {:.2}{}",
            scores.file,
            scores.chrf,
            chance(scores.chrf_p),
            scores.bleu,
            chance(scores.bleu_p)
        );
        let _ = writeln!(out, "{}", wrap(&line, width).join("\n"));
    }
    out
}
