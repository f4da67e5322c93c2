//! Reads a stream passage by passage, sends its sentences through the pool, and joins them again.

use std::io::BufRead;

use super::engine::{Engine, Options, SURE_LEAD};
use super::pool::{self, Job};
use super::record::{Record, Status, Translation};
use crate::document::{self, Segment};
use crate::support::error::{Error, Result};

/// A passage ends at a blank line or at a line that plainly ends a sentence; past this size, at any line.
const LONG_PASSAGE: usize = 64 << 10;
/// The most text that is held back to tell a document's language.
const DETECTION_BYTES: usize = 600;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Framing {
    /// One document, whose sentences may run over line ends.
    Text,
    /// Each run of bytes up to this one is a document of its own, with one record.
    Each(u8),
}

struct Reader<R> {
    engine: Engine,
    name: String,
    input: R,
    framing: Framing,
    from: Option<usize>,
    to: Option<usize>,
    lines: usize,
    fault: Option<Error>,
}

/// What comes back with each job.
enum Tag {
    Sentence(Segment),
    /// The end of a passage, with the text that is left and the byte that ended it.
    End(String, String),
}

impl<R: BufRead> Reader<R> {
    /// Appends the next line. False at the end of the input, or at a fault.
    fn read_line(&mut self, passage: &mut String) -> bool {
        let mut bytes = Vec::new();
        let end = if let Framing::Each(end) = self.framing { end } else { b'\n' };
        self.lines += 1;
        let place = |cause: String| Error::new(format!("{}:{}: {cause}", self.name, self.lines));
        let line = self.input.read_until(end, &mut bytes).map_err(|cause| place(cause.to_string())).and_then(|_| {
            let not_text = |cause: String| place(cause).hint("give plain text in UTF-8");
            match std::str::from_utf8(&bytes) {
                Ok(line) if end != 0 && line.contains('\0') => {
                    Err(not_text("a NUL byte, which is no part of text".to_owned()))
                }
                Ok(line) => Ok(line),
                Err(fault) => Err(not_text(format!("byte {} of the line is not UTF-8", fault.valid_up_to() + 1))),
            }
        });
        match line {
            Ok(line) => passage.push_str(line),
            Err(fault) => self.fault = Some(fault),
        }
        self.fault.is_none() && !bytes.is_empty()
    }

    fn passage(&mut self) -> Option<String> {
        let mut passage = String::new();
        while self.fault.is_none() {
            let start = passage.len();
            if !self.read_line(&mut passage) || self.framing != Framing::Text {
                break;
            }
            let line = passage[start..].trim();
            let last = line.rsplit(' ').next().unwrap_or_default();
            let stops = last.ends_with(['.', '!', '?']) && last.len() > 5 && !last.starts_with(char::is_uppercase);
            let may_end = line.is_empty() || stops || passage.len() > LONG_PASSAGE;
            if may_end
                && (self.from.is_some()
                    || passage.len() > DETECTION_BYTES
                    || self.engine.detect(&passage).1 > SURE_LEAD)
            {
                break;
            }
        }
        (!passage.is_empty()).then_some(passage)
    }

    fn direction(&mut self, passage: &str) -> (usize, usize) {
        let other = |language: usize| usize::from(language == 0);
        let from = self.from.unwrap_or_else(|| match self.engine.detect(passage) {
            // Only plain evidence shows that the text is in the target language already.
            (found, lead) if Some(found) == self.to && lead < SURE_LEAD => other(found),
            (found, _) => found,
        });
        if self.framing == Framing::Text {
            self.from = Some(from);
        }
        (from, self.to.unwrap_or(other(from)))
    }

    fn jobs(&mut self) -> Option<Vec<Result<Job<Tag>>>> {
        let Some(passage) = self.passage() else {
            return self.fault.take().map(|fault| vec![Err(fault)]);
        };
        let _span = tracing::debug_span!("segment", line = self.lines).entered();
        let content = match self.framing {
            Framing::Each(b'\n') => passage.trim_end_matches(['\n', '\r']),
            Framing::Each(end) => passage.strip_suffix(char::from(end)).unwrap_or(&passage),
            Framing::Text => &passage,
        };
        let (from, to) = self.direction(content);
        let languages = &self.engine.0.languages;
        let record = |text: &str| Record::copied(text, &languages[from].code, &languages[to].code);
        let (segments, rest) = document::segments(&languages[from].grammar, content);
        let sentences = segments.into_iter().map(|segment| {
            let has_words =
                || languages[from].grammar.tokenise(&segment.text).tokens.iter().any(|token| token.is_word());
            let direction = (from != to && has_words()).then_some((from, to));
            Job { record: record(&segment.text), direction, tag: Tag::Sentence(segment) }
        });
        let end = Job { record: record(""), direction: None, tag: Tag::End(rest, passage[content.len()..].to_owned()) };
        Some(sentences.chain([end]).map(Ok).collect())
    }
}

impl Engine {
    /// Translates a stream, and hands over each passage as soon as it is ready.
    pub(crate) fn stream(
        &self,
        name: &str,
        input: impl BufRead + Send + 'static,
        framing: Framing,
        options: &Options,
        mut deliver: impl FnMut(Translation) -> Result<()>,
    ) -> Result<()> {
        let language = |code: &Option<String>| code.as_deref().map(|code| self.language(code)).transpose();
        let (from, to) = (language(&options.from)?, language(&options.to)?);
        let mut reader =
            Reader { engine: self.clone(), name: name.to_owned(), input, framing, from, to, lines: 0, fault: None };
        let jobs = std::iter::from_fn(move || reader.jobs()).flatten();
        let (mut passage, mut line) = (Translation::default(), None);
        pool::run(self, options, jobs, |Job { mut record, tag, .. }| {
            let whole: &mut Record = line.get_or_insert_with(|| Record::copied("", &record.from, &record.to));
            match tag {
                Tag::Sentence(segment) => {
                    if segment.cut && record.status == Status::Complete {
                        record.status = Status::Partial;
                    }
                    passage.text.extend([segment.before.as_str(), &segment.wrap(&record.text)]);
                    if framing == Framing::Text {
                        passage.records.push(record);
                    } else {
                        whole.push_kept(&segment.before);
                        whole.push(record);
                    }
                    Ok(())
                }
                Tag::End(rest, terminator) => {
                    whole.push_kept(&rest);
                    passage.text.extend([rest, terminator]);
                    passage.records.extend(line.take().filter(|_| framing != Framing::Text));
                    deliver(std::mem::take(&mut passage))
                }
            }
        })
    }
}
