//! Reads plain text passage by passage, sends its sentences through the pool, and joins them again.

use std::io::{BufRead, Read};
use std::sync::Arc;

use super::engine::SURE_LEAD;
use super::live::Live;
use super::pool::{self, Document, Job};
use super::record::{Record, Translation};
use crate::document::{self, Segment};
use crate::support::encoding;
use crate::support::error::{Error, Result};

/// A passage ends at a blank line or at a line that plainly ends a sentence; past this size, at any line.
const LONG_PASSAGE: usize = 64 << 10;
/// The most text that is held back to tell a document's language.
const DETECTION_BYTES: usize = 600;
/// The longest line, in bytes.
const LONGEST_LINE: u64 = 4 << 20;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Framing {
    /// One document, whose sentences may run over line ends.
    Text,
    /// Each run of bytes up to this one is a document of its own, with one record.
    Each(u8),
}

struct Reader {
    live: Live,
    name: String,
    input: Box<dyn BufRead + Send>,
    framing: Framing,
    document: Option<Arc<Document>>,
    lines: usize,
    fault: Option<Error>,
}

/// The jobs of a text's sentences, and then one for what follows the last of them, which alone has the tag.
pub fn jobs<T>(document: &Arc<Document>, text: &str, tag: T) -> Vec<Result<Job<Option<T>>>> {
    let (segments, before) = document::segments(&document.setup.engine.0.languages[document.from].grammar, text);
    let sentences = segments.into_iter().map(|segment| Job::new(document, segment, None));
    sentences.chain([Job::new(document, Segment::kept(before), Some(tag))]).map(Ok).collect()
}

impl Reader {
    /// UTF-16 cannot be cut at a byte, so it is decoded whole.
    fn recode(&mut self) -> Result<()> {
        let fault = |cause| Error::io("read", self.name.as_ref(), cause);
        let start = self.input.fill_buf().map_err(fault)?;
        let marked = encoding_rs::Encoding::for_bom(start).is_some();
        if encoding::sniff(start)
            .is_some_and(|found| found != encoding_rs::UTF_8 && (marked || self.framing != Framing::Each(0)))
        {
            let bytes = crate::support::files::read_limited(&self.name, &mut self.input)?;
            self.input = Box::new(std::io::Cursor::new(
                encoding::decode(&self.name, &bytes)?.trim_start_matches('\u{feff}').to_owned(),
            ));
        }
        Ok(())
    }

    fn line(&mut self) -> Result<String> {
        if self.lines == 0 {
            self.recode()?;
        }
        let end = if let Framing::Each(end) = self.framing { end } else { b'\n' };
        self.lines += 1;
        let (place, mut bytes) = (format!("{}:{}", self.name, self.lines), Vec::new());
        self.input
            .by_ref()
            .take(LONGEST_LINE + 1)
            .read_until(end, &mut bytes)
            .map_err(|cause| Error::io("read", place.as_ref(), cause))?;
        if bytes.len() as u64 > LONGEST_LINE {
            return Err(Error::new(format!("{place}: the line is longer than {} MiB", LONGEST_LINE >> 20))
                .hint("break it between sentences"));
        }
        let ended = bytes.pop_if(|last| *last == end).is_some();
        let mut line = String::from_utf8(bytes).unwrap_or_else(|fault| {
            encoding_rs::WINDOWS_1252.decode_without_bom_handling(fault.as_bytes()).0.into_owned()
        });
        if line.contains('\0') || self.framing == Framing::Text && line.len() > 16 && encoding::is_binary(&line) {
            return Err(Error::new(format!("{place}: this is a binary file, not text"))
                .hint("give text in UTF-8, UTF-16 or Windows-1252"));
        }
        line.extend(ended.then_some(char::from(end)));
        Ok(line)
    }

    fn passage(&mut self) -> Option<String> {
        let mut passage = String::new();
        while self.fault.is_none() {
            let line = self.line().map_err(|fault| self.fault = Some(fault)).unwrap_or_default();
            passage.push_str(&line);
            if line.is_empty() || self.framing != Framing::Text {
                break;
            }
            let last = line.split_whitespace().next_back().unwrap_or_default();
            let stops = last.ends_with(['.', '!', '?']) && last.len() > 5 && !last.starts_with(char::is_uppercase);
            let is_known = || {
                let setup = self.live.setup();
                self.document.is_some()
                    || setup.options.from.is_some()
                    || passage.len() > DETECTION_BYTES
                    || setup.engine.detect(&passage).1 > SURE_LEAD
            };
            if (last.is_empty() || stops || passage.len() > LONG_PASSAGE) && is_known() {
                break;
            }
        }
        (!passage.is_empty()).then_some(passage)
    }

    /// The next passage's jobs. The last one's tag is the line end.
    fn jobs(&mut self) -> Option<Vec<Result<Job<Option<String>>>>> {
        let Some(passage) = self.passage() else {
            return self.fault.take().map(|fault| vec![Err(fault)]);
        };
        let _span = tracing::debug_span!("segment", line = self.lines).entered();
        let content = match self.framing {
            Framing::Each(b'\n') => passage.trim_end_matches(['\n', '\r']),
            Framing::Each(end) => passage.strip_suffix(char::from(end)).unwrap_or(&passage),
            Framing::Text => &passage,
        };
        let document = match self.document.clone() {
            Some(document) => document,
            None => {
                let setup = self.live.setup();
                match setup.engine.direction(content, &setup.options) {
                    Ok((from, to)) => Arc::new(Document { setup, from, to }),
                    Err(fault) => return Some(vec![Err(fault)]),
                }
            }
        };
        self.document = (self.framing == Framing::Text).then(|| document.clone());
        Some(jobs(&document, content, passage[content.len()..].to_owned()))
    }
}

/// Translates a stream, and hands over each passage as soon as it is ready.
pub fn translate(
    live: &Live,
    name: &str,
    input: impl BufRead + Send + 'static,
    framing: Framing,
    mut deliver: impl FnMut(Translation) -> Result<()>,
) -> Result<()> {
    let workers = {
        let setup = live.setup();
        setup.engine.check(&setup.options)?;
        setup.options.jobs
    };
    let mut reader = Reader {
        live: live.clone(),
        name: name.to_owned(),
        input: Box::new(input),
        framing,
        document: None,
        lines: 0,
        fault: None,
    };
    let (mut passage, mut line) = (Translation::default(), None);
    pool::run(workers, std::iter::from_fn(move || reader.jobs()).flatten(), |Job { segment, record, tag, .. }| {
        passage.text.extend([segment.before.as_str(), &segment.wrap(&record.text)]);
        if framing != Framing::Text {
            line.get_or_insert_with(|| Record::copied("", &record.from, &record.to)).push(&segment.before, record);
        } else if tag.is_none() {
            passage.records.push(record);
        }
        let Some(line_end) = tag else { return Ok(()) };
        passage.text.push_str(&line_end);
        passage.records.extend(line.take());
        deliver(std::mem::take(&mut passage))
    })
}
