//! Translates a whole document of any format: its units go through the pool, and back into their places.

use std::sync::Arc;

use super::live::{Live, Setup};
use super::pool::{self, Document, Job};
use super::record::{Record, Status};
use super::stream::{self, Framing};
use crate::document::formats::{Format, Parsed};
use crate::document::projection::{Rendering, Sentence};
use crate::document::unit::Target;
use crate::support::error::{Error, Result};

/// How much of a document's text its language is told from.
const SAMPLE: usize = 2000;

pub struct Translated {
    pub bytes: Vec<u8>,
    pub records: Vec<Record>,
}

pub fn translate(setup: &Setup, name: &str, bytes: Vec<u8>, format: Format) -> Result<Translated> {
    let mut records = Vec::new();
    let bytes = translate_reporting(setup, name, bytes, format, |record| {
        records.push(record);
        Ok(())
    })?;
    Ok(Translated { bytes, records })
}

/// Hands over each record instead of keeping it. An error from `report` ends the work.
pub fn translate_reporting(
    setup: &Setup,
    name: &str,
    bytes: Vec<u8>,
    format: Format,
    mut report: impl FnMut(Record) -> Result<()>,
) -> Result<Vec<u8>> {
    if format == Format::Text {
        let mut translated = Vec::new();
        stream::translate(&Live::new(setup.clone()), name, std::io::Cursor::new(bytes), Framing::Text, |passage| {
            translated.extend(passage.text.bytes());
            passage.records.into_iter().try_for_each(&mut report)
        })?;
        return Ok(translated);
    }
    let (engine, mut options) = (&setup.engine, setup.options.clone());
    engine.check(&options)?;
    let parsed = Parsed::read(name, bytes, format)?;
    let texts = parsed.texts();
    if texts.iter().any(|text| text.len() > stream::LONGEST_LINE) {
        let error = Error::new(format!("{name} has a paragraph longer than {} MiB", stream::LONGEST_LINE >> 20));
        return Err(error.hint("break it between sentences"));
    }
    // A flag overrides what the file says of itself.
    let language = |given: Option<String>, declared: &Option<String>, flag: &str| {
        let code = declared.as_ref().and_then(|tag| tag.split(['-', '_', '@', '.']).next()).map(str::to_lowercase);
        match code.filter(|code| given.is_none() && !code.is_empty()) {
            Some(code) if engine.language(&code).is_err() => {
                let error = Error::new(format!("{name} declares the language `{code}`, which has no grammar"));
                Err(error.hint(format!("correct the file, or give --{flag}")))
            }
            code => Ok(given.or(code)),
        }
    };
    options.from = language(options.from.take(), &parsed.languages[0], "from")?;
    let is_given = options.to.is_some();
    options.to = language(options.to.take(), &parsed.languages[1], "to")?;
    options.to.take_if(|to| !is_given && Some(&*to) == options.from.as_ref());
    let sample: String = texts.iter().flat_map(|text| text.chars().chain(['\n'])).take(SAMPLE).collect();
    let (from, to) = engine.direction(&sample, &options)?;
    let document = move |setup: &Setup| Arc::new(Document { setup: setup.clone(), from, to });
    let (shared, own_setup, connected) = (document(setup), setup.clone(), format.is_prose());
    let jobs = texts
        .into_iter()
        .flat_map(move |text| stream::jobs(&if connected { shared.clone() } else { document(&own_setup) }, &text, ()));
    let (mut renderings, mut unit, mut read) = (Vec::new(), Rendering::default(), 0);
    pool::run(options.jobs, jobs, |Job { segment, record, tag, .. }| {
        let (source, start) = (read + segment.before.len(), unit.text.len() + segment.before.len());
        let translation = segment.rewrapped(&record.text);
        unit.text.extend([segment.before.as_str(), &translation.written()]);
        read = source + segment.length();
        if tag.is_some() {
            renderings.push(std::mem::take(&mut unit));
            read = 0;
            return Ok(());
        }
        let words = record.alignment.iter().map(|[from, to]| {
            let [from, to] = [from.map(|at| segment.written_offset(at)), to.map(|at| translation.written_offset(at))];
            (source + from[0]..source + from[1], start + to[0]..start + to[1])
        });
        unit.sentences.push(Sentence { source: source..read, text: start..unit.text.len(), words: words.collect() });
        unit.doubtful |= record.status == Status::Partial || record.failed();
        report(record)
    })?;
    let [source, target] = [from, to].map(|at| &engine.0.languages[at]);
    let plural_forms = &target.grammar.spelling.plural_forms;
    parsed.write(renderings, &Target { code: &target.code, source_code: &source.code, plural_forms })
}

/// One record for each text, whatever number of sentences it has. `connected` texts share a discourse.
pub fn translate_each(
    setup: &Setup,
    [from, to]: [usize; 2],
    texts: Vec<String>,
    connected: bool,
) -> Result<Vec<Record>> {
    let own = setup.clone();
    let document = move || Arc::new(Document { setup: own.clone(), from, to });
    let shared = connected.then(&document);
    let jobs =
        texts.into_iter().flat_map(move |text| stream::jobs(&shared.clone().unwrap_or_else(&document), &text, ()));
    let (mut records, mut open): (_, Option<Record>) = (Vec::new(), None);
    pool::run(setup.options.jobs, jobs, |Job { segment, record, tag, .. }| {
        open.get_or_insert_with(|| Record::copied("", &record.from, &record.to)).push(&segment.before, record);
        records.extend(open.take_if(|_| tag.is_some()));
        Ok(())
    })?;
    Ok(records)
}
