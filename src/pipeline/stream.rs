//! Reads plain text passage by passage, sends its sentences through the pool, and joins them again.

use std::io::BufRead;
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
pub const LONGEST_LINE: usize = 4 << 20;
/// A sentence of more bytes than this is data rather than prose, and is copied unread.
const LONGEST_SEGMENT: usize = 16 << 10;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Framing {
    /// One document, whose sentences may run over line ends.
    Text,
    /// Each run of bytes up to this one is a document of its own, with one record.
    Each(u8),
}

type Jobs = dyn Iterator<Item = Result<Job<Option<String>>>> + Send;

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
pub fn jobs<T>(document: &Arc<Document>, text: &str, tag: T) -> impl Iterator<Item = Result<Job<Option<T>>>> + use<T> {
    let (segments, before) = document::segments(&document.setup.engine.0.languages[document.from].grammar, text);
    let document = document.clone();
    let last = Job::new(&document, Segment::kept(before), Some(tag));
    let sentences = segments.into_iter().map(move |segment| {
        if segment.text.len() <= LONGEST_SEGMENT {
            return Job::new(&document, segment, None);
        }
        let mut job = Job::new(&document, Segment::default(), None);
        job.record = Record { confidence: 0.0, ..Record::copied(&segment.text, &job.record.from, &job.record.to) };
        job.segment = segment;
        job
    });
    sentences.chain([last]).map(Ok)
}

/// Reads up to the end of a line, or a little past the limit. In running text a lone CR ends a line too.
fn read_line(input: &mut dyn BufRead, framing: Framing) -> std::io::Result<Vec<u8>> {
    let ends = if let Framing::Each(end) = framing { [end; 2] } else { *b"\n\r" };
    let mut line = Vec::new();
    while line.len() <= LONGEST_LINE && line.last() != Some(&ends[0]) {
        let buffer = match input.fill_buf() {
            Err(cause) if cause.kind() == std::io::ErrorKind::Interrupted => continue,
            buffer => buffer?,
        };
        if buffer.is_empty() || line.last() == Some(&ends[1]) && buffer[0] != ends[0] {
            break;
        }
        let length = buffer.iter().position(|byte| ends.contains(byte)).map_or(buffer.len(), |at| at + 1);
        line.extend(&buffer[..length]);
        input.consume(length);
    }
    Ok(line)
}

fn binary(place: &str) -> Error {
    Error::new(format!("{place} is a binary file, not text")).hint("give text in UTF-8, UTF-16 or Windows-1252")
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
        } else if self.framing == Framing::Text
            && start.len() > 16
            && encoding::is_binary(&String::from_utf8_lossy(start))
        {
            return Err(binary(&self.name));
        }
        Ok(())
    }

    fn line(&mut self) -> Result<String> {
        if self.lines == 0 {
            self.recode()?;
        }
        let end = if let Framing::Each(end) = self.framing { end } else { b'\n' };
        self.lines += 1;
        let place = format!("{}:{}", self.name, self.lines);
        let mut bytes =
            read_line(&mut self.input, self.framing).map_err(|cause| Error::io("read", place.as_ref(), cause))?;
        if bytes.len() > LONGEST_LINE {
            return Err(Error::new(format!("{place}: the line is longer than {} MiB", LONGEST_LINE >> 20))
                .hint("break it between sentences"));
        }
        let ended = bytes.pop_if(|last| *last == end).is_some();
        let mut line = String::from_utf8(bytes)
            .or_else(|fault| encoding::legacy(fault.as_bytes()))
            .map_err(|cause| Error::new(format!("{place}: {cause}")).hint("save the file as UTF-8"))?;
        if line.contains('\0') || self.framing == Framing::Text && line.len() > 16 && encoding::is_binary(&line) {
            return Err(binary(&format!("{place}: this")));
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
    fn jobs(&mut self) -> Option<Box<Jobs>> {
        let Some(passage) = self.passage() else {
            return Some(Box::new(std::iter::once(Err(self.fault.take()?))));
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
                    Err(fault) => return Some(Box::new(std::iter::once(Err(fault)))),
                }
            }
        };
        self.document = (self.framing == Framing::Text).then(|| document.clone());
        Some(Box::new(jobs(&document, content, passage[content.len()..].to_owned())))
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
