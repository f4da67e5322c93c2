//! `truchement translate`.

use std::io::IsTerminal;
use std::path::Path;

use super::Outcome;
use super::arguments::{Shared, Translate};
use super::output::{Output, inputs, open, until_terminated};
use crate::daemon::folder::{Folders, Handled};
use crate::document::formats::Format;
use crate::pipeline::live::{Live, Setup};
use crate::pipeline::{Framing, Options, Record, Status, documents, stream};
use crate::support::error::{Error, Result};
use crate::support::files::read_limited;
use crate::support::progress::progress;

fn falls_short(records: &[Record]) -> bool {
    records.iter().any(|record| record.status == Status::Partial || record.failed())
}

pub fn json_lines<T: serde::Serialize>(records: &[T]) -> String {
    records.iter().map(|record| serde_json::to_string(record).expect("a record is plain data") + "\n").collect()
}

fn folder(setup: &Setup, input: &Path, arguments: &Translate) -> Result<Outcome> {
    let no_output = || {
        Error::new(format!("{} is a folder", input.display()))
            .hint("name the folder for its translations with -o, and give neither --json nor --lines")
    };
    let output = arguments
        .output
        .as_ref()
        .filter(|_| !(arguments.json || arguments.lines || arguments.nul))
        .ok_or_else(no_output)?;
    let mut folders = Folders::open(input, output, arguments.format)?;
    folders.is_single_run = true;
    let mut unreadable = None;
    let files = folders.scan(|error| unreadable = Some(error));
    let (bar, mut failed, mut outcome) = (progress("translating".to_owned(), files.len()), 0, Outcome::Clean);
    for (path, _) in bar.wrap_iter(files.iter()) {
        let judge = |record: &Record| {
            if setup.options.strict && falls_short(std::slice::from_ref(record)) {
                outcome = Outcome::Findings;
            }
        };
        match folders.handle(setup, path, judge) {
            Handled::Failed => failed += 1,
            Handled::Unsettled => {
                tracing::error!("{} changed while it was being translated", path.display());
                failed += 1;
            }
            Handled::Current | Handled::Translated => {}
        }
    }
    bar.finish_and_clear();
    if failed > 0 {
        return Err(Error::new(format!("{failed} of {} files could not be translated", files.len()))
            .hint(format!("the .error files in {} say why", output.display())));
    }
    unreadable.map_or(Ok(outcome), Err)
}

pub fn run(shared: &Shared, arguments: &Translate) -> Result<Outcome> {
    let own = Options {
        alternatives: arguments.alternatives.unwrap_or(0).into(),
        verify: arguments.verify,
        ..Options::default()
    };
    if let [input] = &arguments.files[..]
        && input.is_dir()
    {
        return folder(&shared.setup(&own)?, input, arguments);
    }
    let framing = match (arguments.nul, arguments.lines) {
        (true, _) => Framing::Each(0),
        (_, true) => Framing::Each(b'\n'),
        _ => Framing::Text,
    };
    if framing != Framing::Text && arguments.format.is_some_and(|format| format != Format::Text) {
        return Err(Error::new("--lines and -z read plain text only").hint("leave them out, or --format"));
    }
    if arguments.files.len() > 1 && arguments.output.as_ref().is_none_or(|output| !output.is_dir()) && !arguments.json {
        let is_archive = |path: &&std::path::PathBuf| arguments.format.unwrap_or(Format::of(path)) == Format::Docx;
        if let Some(path) = arguments.files.iter().find(is_archive) {
            let error = Error::new(format!("{} cannot share an output with other files", path.display()));
            return Err(error.hint("give -o a folder that exists"));
        }
    }
    let serves = framing != Framing::Text && arguments.files.is_empty();
    // On a terminal, SIGHUP keeps its usual meaning.
    let live = if serves { shared.live(own, !std::io::stdin().is_terminal())? } else { Live::new(shared.setup(&own)?) };
    let json = arguments.json || arguments.verify || arguments.alternatives.is_some();
    let into_folder = arguments.output.as_ref().filter(|output| output.is_dir());
    let mut output = Output::new(arguments.output.as_deref().filter(|_| into_folder.is_none()))?;
    let (mut outcome, mut named) = (Outcome::Clean, Vec::new());
    for path in inputs(&arguments.files) {
        let (name, mut input) = open(path)?;
        if let Framing::Each(end) = framing
            && serves
            && arguments.output.is_none()
        {
            input = until_terminated(input, end)?;
        }
        if let Some(folder) = into_folder {
            let target =
                path.and_then(Path::file_name).map(|name| folder.join(name)).filter(|target| !named.contains(target));
            named.push(target.ok_or_else(|| {
                Error::new(format!("{name} has no name of its own in {}", folder.display())).hint("give -o a file")
            })?);
            std::mem::replace(&mut output, Output::new(named.last().map(|target| &**target))?).finish()?;
        }
        if path.is_some_and(|path| output.replaces(path)) {
            return Err(Error::new(format!("the output would replace {name}")).hint("choose another name for it"));
        }
        let mut deliver = |bytes: &[u8], records: &[Record]| {
            if shared.strict && falls_short(records) {
                outcome = Outcome::Findings;
            }
            let mut dropped: Vec<&String> =
                records.iter().flat_map(|record| &record.relaxed).filter(|_| !json).collect();
            dropped.dedup();
            dropped.iter().for_each(|constraint| {
                tracing::warn!(
                    "{name}: {constraint} could not be met in `{}`",
                    records
                        .iter()
                        .find(|record| record.relaxed.contains(constraint))
                        .map_or("", |record| &record.source)
                )
            });
            if json { output.write(json_lines(records).as_bytes()) } else { output.write(bytes) }
        };
        match arguments
            .format
            .or(path.map(Format::of))
            .filter(|&format| format != Format::Text && framing == Framing::Text)
        {
            Some(format) => documents::translate(&live.setup(), &name, read_limited(&name, input)?, format)
                .and_then(|whole| deliver(&whole.bytes, &whole.records))?,
            None => stream::translate(&live, &name, input, framing, |mut passage| {
                if let Framing::Each(end) = framing
                    && !passage.text.ends_with(char::from(end))
                {
                    passage.text.push(char::from(end));
                }
                deliver(passage.text.as_bytes(), &passage.records)
            })?,
        }
    }
    output.finish()?;
    Ok(outcome)
}
