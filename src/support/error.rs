//! Errors that name their cause and their place.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{Level, Renderer, Snippet};

pub type Result<T> = std::result::Result<T, Error>;

/// Why something could not be done. Its display shows the file, line, offending text and a hint
/// wherever they are known.
#[derive(Debug, Clone)]
pub struct Error {
    message: String,
    place: Option<Box<Place>>,
    hint: Option<String>,
    /// The name that is at fault, where the error has no place yet.
    culprit: Option<String>,
}

#[derive(Debug, Clone)]
struct Place {
    file: String,
    line: usize,
    column: usize,
    excerpt: String,
    span: Range<usize>,
}

const CLOSED_PIPE: &str = "the output was closed";
/// How many bytes of a long line are shown on each side of the fault.
const EXCERPT_MARGIN: usize = 100;

fn boundary_before(text: &str, at: usize) -> usize {
    (0..=at.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None, hint: None, culprit: None }
    }

    pub(crate) fn io(action: &str, path: &std::path::Path, cause: impl fmt::Display) -> Self {
        Self::new(format!("cannot {action} {}: {cause}", path.display()))
    }

    /// The reader of the output has gone, which ends a command quietly.
    pub(crate) fn closed_pipe() -> Self {
        Self::new(CLOSED_PIPE)
    }

    pub(crate) fn is_closed_pipe(&self) -> bool {
        self.message == CLOSED_PIPE
    }

    /// The error on one line.
    pub(crate) fn brief(&self) -> String {
        self.hint.iter().fold(self.title(), |title, hint| format!("{title}; {hint}"))
    }

    fn title(&self) -> String {
        self.place.iter().fold(self.message.clone(), |message, place| {
            format!("{}:{}:{}: {message}", place.file, place.line, place.column)
        })
    }

    pub(crate) fn culprit(&self) -> Option<&str> {
        self.culprit.as_deref()
    }

    pub(crate) fn within(mut self, place: &str) -> Self {
        self.message = format!("{place}: {}", self.message);
        self
    }

    /// Places the error at a byte range of a file's text.
    pub(crate) fn at(mut self, file: &str, text: &str, span: Range<usize>) -> Self {
        let start = boundary_before(text, span.start);
        let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |at| start + at);
        let from = boundary_before(text, start.saturating_sub(EXCERPT_MARGIN)).max(line_start);
        let to = boundary_before(text, start + EXCERPT_MARGIN).min(line_end);
        let end = boundary_before(text, span.end).clamp(start, to);
        self.place = Some(Box::new(Place {
            file: file.to_owned(),
            line: text[..start].matches('\n').count() + 1,
            column: text[line_start..start].chars().count() + 1,
            excerpt: text[from..to].to_owned(),
            span: start - from..end - from,
        }));
        self
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    /// Hints at the known name nearest to a wrong one, or lists the names if none is near.
    pub(crate) fn suggest<'a>(mut self, wrong: &str, known: impl Iterator<Item = &'a str>) -> Self {
        self.culprit = Some(wrong.to_owned());
        let known: Vec<&str> = known.collect();
        let distance = |name: &&str| strsim::damerau_levenshtein(wrong, name);
        match known.iter().copied().min_by_key(distance) {
            Some(near) if distance(&near) <= wrong.chars().count().div_ceil(3) => {
                self.hint(format!("did you mean `{near}`?"))
            }
            Some(_) if known.len() <= 64 => self.hint(format!("use one of: {}", known.join(", "))),
            _ => self.hint("check the spelling, or declare it first"),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let title = self.title();
        let mut message = Level::Error.title(&title);
        if let Some(place) = self.place.as_ref().filter(|p| !p.excerpt.is_empty()) {
            let snippet = Snippet::source(&place.excerpt).line_start(place.line);
            message = message.snippet(snippet.annotation(Level::Error.span(place.span.clone())));
        }
        if let Some(hint) = &self.hint {
            message = message.footer(Level::Help.title(hint));
        }
        write!(out, "{}", Renderer::plain().render(message))
    }
}

impl std::error::Error for Error {}
