//! Translates a whole document of any format: its units go through the pool, and back into their places.

use std::sync::Arc;

use super::live::{Live, Setup};
use super::pool::{self, Document, Job};
use super::record::{Record, Status};
use super::stream::{self, Framing};
use crate::document::formats::{Format, Parsed};
use crate::document::unit::{Rendering, Target};
use crate::support::error::Result;

/// How much of a document's text its language is told from.
const SAMPLE: usize = 2000;

pub struct Translated {
    pub bytes: Vec<u8>,
    pub records: Vec<Record>,
}

pub fn translate(setup: &Setup, name: &str, bytes: Vec<u8>, format: Format) -> Result<Translated> {
    let mut translated = Translated { bytes: Vec::new(), records: Vec::new() };
    if format == Format::Text {
        stream::translate(&Live::new(setup.clone()), name, std::io::Cursor::new(bytes), Framing::Text, |passage| {
            translated.bytes.extend(passage.text.bytes());
            translated.records.extend(passage.records);
            Ok(())
        })?;
        return Ok(translated);
    }
    let (engine, mut options) = (&setup.engine, setup.options.clone());
    engine.check(&options)?;
    let parsed = Parsed::read(name, bytes, format)?;
    let texts = parsed.texts();
    let declared = |code: &Option<String>| {
        Some(code.as_ref()?.split(['-', '_']).next()?.to_lowercase()).filter(|code| engine.language(code).is_ok())
    };
    options.from = options.from.or_else(|| declared(&parsed.languages[0]));
    options.to = options.to.or_else(|| declared(&parsed.languages[1]).filter(|to| Some(to) != options.from.as_ref()));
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
        unit.text.extend([segment.before.as_str(), &segment.wrap(&record.text)]);
        read = source + segment.length();
        if tag.is_some() {
            renderings.push(std::mem::take(&mut unit));
            read = 0;
            return Ok(());
        }
        unit.sentences.push((source..read, start..unit.text.len()));
        if record.status == Status::Copied {
            unit.words.extend(
                record
                    .source
                    .match_indices(|c: char| !c.is_whitespace())
                    .map(|(at, c)| (source + at..source + at + c.len(), start + at..start + at + c.len())),
            );
        }
        unit.words.extend(
            record
                .alignment
                .iter()
                .map(|[from, to]| (source + from[0]..source + from[1], start + to[0]..start + to[1])),
        );
        unit.doubtful |= record.status == Status::Partial || record.failed();
        translated.records.push(record);
        Ok(())
    })?;
    let language = &engine.0.languages[to];
    translated.bytes = parsed
        .write(renderings, &Target { code: &language.code, plural_forms: &language.grammar.spelling.plural_forms })?;
    Ok(translated)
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
