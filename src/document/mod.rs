//! Finds a document's sentences, and puts translations back into the same layout.

pub mod formats;
pub mod places;
pub mod projection;
mod sentences;
pub mod unit;

use std::ops::Range;

use crate::grammar::Grammar;

/// A line this long was probably wrapped, whatever the next one starts with.
const WRAPPED_WIDTH: usize = 58;
/// A line this long and the next may be one sentence even if both start in lower case.
const SHORT_WIDTH: usize = 40;

/// A sentence, with the text that leads up to it and is to be kept as it is.
#[derive(Debug, Default, Clone)]
pub struct Segment {
    pub before: String,
    /// The sentence on one line.
    pub text: String,
    /// The line breaks that stood in it, with their indentation, by their place in `text`.
    breaks: Vec<(usize, String)>,
    /// It is only part of a sentence that was too long.
    pub cut: bool,
}

/// For each line break of a source, the blank of the translation that takes its place, if one is left.
fn wrap_points(source_length: usize, breaks: &[(usize, String)], translation: &str) -> Vec<Option<usize>> {
    // A line that began with such a word would be read as a list item, heading or quotation.
    let is_safe = |blank: &usize| {
        translation[blank + 1..].split(' ').next().is_some_and(|word| {
            word.contains(char::is_alphabetic) && !word.starts_with('>')
                || !word.starts_with(|c: char| c.is_ascii_digit() || "-+*#>=|~_".contains(c))
        })
    };
    let blanks: Vec<usize> = translation.match_indices(' ').map(|(blank, _)| blank).filter(is_safe).collect();
    let mut free = 0;
    let place = |(position, (at, _)): (usize, &(usize, String))| {
        let ideal = at * translation.len() / source_length;
        let last = blanks.len().saturating_sub(breaks.len() - position).max(free);
        let after = blanks.partition_point(|&blank| blank < ideal);
        let nearest = [after.saturating_sub(1), after]
            .into_iter()
            .min_by_key(|&index| blanks.get(index).map_or(usize::MAX, |blank| blank.abs_diff(ideal)));
        free = nearest.unwrap_or(0).clamp(free, last) + 1;
        blanks.get(free - 1).copied()
    };
    breaks.iter().enumerate().map(place).collect()
}

impl Segment {
    /// A segment with nothing to translate.
    pub fn kept(before: String) -> Self {
        Self { before, ..Self::default() }
    }

    /// Where a byte of `text` stood in the sentence as it was written.
    pub fn written_offset(&self, at: usize) -> usize {
        at + self.breaks.iter().filter(|(place, _)| *place < at).map(|(_, written)| written.len() - 1).sum::<usize>()
    }

    /// The length of the sentence as it was written.
    pub fn length(&self) -> usize {
        self.written_offset(self.text.len())
    }

    /// The translation with as many line breaks as the source had, at like places.
    pub fn rewrapped(&self, translation: &str) -> Self {
        let blanks = if translation == self.text {
            self.breaks.iter().map(|(at, _)| Some(*at)).collect()
        } else {
            wrap_points(self.text.len(), &self.breaks, translation)
        };
        let placed = blanks.into_iter().zip(&self.breaks);
        let breaks = placed.map(|(blank, (_, written))| (blank.unwrap_or(translation.len()), written.clone()));
        Self { text: translation.to_owned(), breaks: breaks.collect(), ..Self::default() }
    }

    /// The sentence with its line breaks.
    pub fn written(&self) -> String {
        let (mut written, mut done) = (String::new(), 0);
        for (blank, line_break) in &self.breaks {
            written.extend([&self.text[done..*blank], line_break]);
            done = self.text.len().min(blank + 1);
        }
        written + &self.text[done..]
    }

    pub fn wrap(&self, translation: &str) -> String {
        self.rewrapped(translation).written()
    }
}

/// The length of the bullet, number or heading mark that opens a line, with the blank after it.
fn marker_length(line: &str) -> usize {
    let Some((marker, _)) = line.split_once(char::is_whitespace) else { return 0 };
    let numbered = marker.trim_start_matches('(').strip_suffix(['.', ')']).is_some_and(|number| {
        let digits = number.len() < 3 && number.bytes().all(|byte| byte.is_ascii_digit());
        !number.is_empty() && (digits || number.len() == 1 && marker.ends_with(')'))
    });
    if numbered || !marker.is_empty() && marker.chars().all(|c| "-*+•·–—#>".contains(c)) {
        line.len() - line[marker.len()..].trim_start().len()
    } else {
        0
    }
}

/// Whether a sentence may run on from one line to the next.
fn runs_on(line: &str, next: &str, continuation: bool) -> bool {
    let width = line.chars().count();
    if marker_length(next) > 0
        || !line.contains(char::is_alphanumeric)
        || !next.contains(char::is_alphanumeric)
        || line.starts_with('#')
    {
        return false;
    }
    if next.starts_with(char::is_lowercase) {
        return continuation || width >= SHORT_WIDTH || !line.starts_with(char::is_lowercase) && !line.ends_with(':');
    }
    !line.ends_with(':')
        && (width >= WRAPPED_WIDTH
            || line.ends_with(',') && width >= SHORT_WIDTH
            || continuation && width >= SHORT_WIDTH)
}

/// The byte ranges of the runs of prose: lines or wrapped lines, without markers, cut at columns.
fn runs(grammar: &Grammar, text: &str) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    let (mut at, mut previous, mut continuation) = (0, "", false);
    for raw in text.split_inclusive(['\n', '\r']) {
        let start = at + raw.len() - raw.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}').len();
        let (line, second_half) = (text[start..at + raw.len()].trim_end(), raw == "\n" && text[..at].ends_with('\r'));
        at += raw.len();
        if second_half {
            continue;
        }
        let abbreviated =
            previous.rsplit(' ').next().is_some_and(|word| grammar.spelling.titles.contains(&word.to_lowercase()));
        continuation = abbreviated && !line.is_empty() || runs_on(previous, line, continuation);
        previous = line;
        let mut from = start + if continuation { 0 } else { marker_length(line) };
        let mut joins = continuation;
        let end = start + line.len();
        for cell in text[from..end]
            .split(['\t', '\u{2028}'])
            .flat_map(|cell| cell.split("   "))
            .filter(|cell| !cell.trim().is_empty())
        {
            let cell = cell.trim();
            from += text[from..end].find(cell).unwrap_or(0);
            match runs.last_mut().filter(|_| std::mem::take(&mut joins)) {
                Some(run) => run.end = from + cell.len(),
                None => runs.push(from..from + cell.len()),
            }
            from += cell.len();
        }
    }
    runs
}

/// The sentences of a text, and what follows the last of them.
pub fn segments(grammar: &Grammar, text: &str) -> (Vec<Segment>, String) {
    let mut segments = Vec::new();
    let mut done = 0;
    for run in runs(grammar, text) {
        for (sentence, cut) in sentences::split(grammar, &text[run.clone()]) {
            let (start, end) = (run.start + sentence.start, run.start + sentence.end);
            let mut segment = Segment { before: text[done..start].to_owned(), cut, ..Segment::default() };
            let mut rest = &text[start..end];
            while let Some(at) = rest.find(['\n', '\r']) {
                let (line, after) = (rest[..at].trim_end(), rest[at..].trim_start());
                segment.text.push_str(line);
                segment.breaks.push((segment.text.len(), rest[line.len()..rest.len() - after.len()].to_owned()));
                segment.text.push(' ');
                rest = after;
            }
            segment.text.push_str(rest);
            segments.push(segment);
            done = end;
        }
    }
    (segments, text[done..].to_owned())
}
