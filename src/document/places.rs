//! Finds the line and column at which a document's text stands in its file.

/// A text is sought by up to this many of its first words, this many bytes either way.
const OPENING_WORDS: usize = 8;
const REACH: usize = 1 << 16;

pub struct Places<'a> {
    source: &'a str,
    line_starts: Vec<usize>,
}

impl<'a> Places<'a> {
    pub fn new(source: &'a str) -> Self {
        let line_starts = [0].into_iter().chain(source.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Self { source, line_starts }
    }

    /// Both count from 1, and the column counts characters.
    pub fn line_and_column(&self, at: usize) -> (usize, usize) {
        let line = self.line_starts.partition_point(|&start| start <= at);
        (line, self.source[self.line_starts[line - 1]..at].chars().count() + 1)
    }

    /// Where the text begins, at `from` or after, or else before. Markup may interrupt it, so its longest opening serves.
    pub fn seek(&self, text: &str, from: usize) -> usize {
        let text = text.trim_start_matches(|c: char| !c.is_alphanumeric());
        let ends = text.match_indices(|c: char| !c.is_alphanumeric()).map(|(at, _)| at).chain([text.len()]);
        let openings: Vec<&str> = ends.take(OPENING_WORDS).map(|end| &text[..end]).collect();
        let [start, from, end] =
            [from.saturating_sub(REACH), from, from + REACH].map(|at| self.source.floor_char_boundary(at));
        let after = |opening: &str, end: usize| Some(from + self.source[from..end].find(opening)?);
        let before = |opening: &str| Some(start + self.source[start..from].rfind(opening)?);
        let near = openings.iter().rev().find_map(|opening| after(opening, end).or_else(|| before(opening)));
        near.or_else(|| after(openings[0], self.source.len())).unwrap_or(from)
    }
}
