//! `truchement compare`.

use std::path::PathBuf;

use serde::Serialize;

use super::arguments::{Compare, Shared};
use super::output::{Output, print, read_all};
use super::translate::json_lines;
use super::{Outcome, columns};
use crate::compare::findings::Finding;
use crate::compare::{Comparer, Comparison, Text, Version, report, scores};
use crate::document::formats::{Format, bilingual};
use crate::pipeline::live::Setup;
use crate::pipeline::{Options, Status};
use crate::support::error::{Error, Result};

/// The name of the translation that is made here.
pub const OWN: &str = "truchement";

#[derive(Serialize)]
struct Record<'a> {
    source: &'a str,
    translation: &'a str,
    findings: &'a [Finding],
    file: &'a str,
    segment: usize,
    status: Option<Status>,
    #[serde(skip_serializing_if = "Option::is_none")]
    back_translation: Option<&'a str>,
    /// Of the whole file.
    #[serde(skip_serializing_if = "Option::is_none")]
    scores: Option<&'a scores::Scores>,
}

fn records(comparison: &Comparison) -> Vec<Record<'_>> {
    let rows = comparison.rows.iter().zip(1..);
    let each = rows.flat_map(|(row, segment)| {
        row.versions.iter().enumerate().map(move |(at, version)| Record {
            source: &row.source,
            translation: &version.text,
            findings: &version.findings,
            file: &comparison.names[at + 1],
            scores: comparison.scores.get(at),
            segment,
            status: version.status,
            back_translation: version.own.as_ref().map(|own| own.back.as_str()),
        })
    });
    each.collect()
}

/// The source, the translations and the reference, and whether their units answer to each other one by one.
fn read<'a>(
    setup: &mut Setup,
    arguments: &Compare,
    paths: impl Iterator<Item = &'a PathBuf>,
) -> Result<(Vec<Text>, bool)> {
    let (engine, options) = (&setup.engine, &mut setup.options);
    let known: Vec<&str> = engine.0.languages.iter().map(|language| language.code.as_str()).collect();
    let mut files = Vec::new();
    for path in paths {
        let ((name, bytes), format) = (read_all(Some(path))?, arguments.format.unwrap_or(Format::of(path)));
        let wanted = options.from.as_deref().filter(|code| known.contains(code));
        let pairs = bilingual::read(&name, &bytes, format, wanted, &known)?;
        if let Some(pairs) = &pairs {
            let [from, to] = pairs.languages.clone().map(|code| code.filter(|code| known.contains(&code.as_str())));
            (options.from, options.to) = (options.from.take().or(from), options.to.take().or(to));
        }
        files.push((name, bytes, format, pairs));
    }
    let by_message =
        files[0].3.as_ref().is_some_and(|pairs| pairs.is_translated() || files.iter().all(|file| file.3.is_some()));
    let mut texts: Vec<Text> = Vec::new();
    for (name, bytes, format, pairs) in files {
        let Some(pairs) = pairs else {
            texts.push(Text::read(name, bytes, format, arguments.lines || by_message)?);
            continue;
        };
        let side = |side: usize| pairs.pairs.iter().map(|pair| pair[side].clone()).collect();
        if texts.is_empty() {
            let title = if pairs.is_translated() { format!("{name} (source)") } else { name.clone() };
            texts.push(Text { name: title, units: side(0) });
            if !pairs.is_translated() {
                continue;
            }
        }
        let units = if by_message { pairs.translations(&texts[0].units) } else { side(1) };
        texts.push(Text { name, units });
    }
    Ok((texts, arguments.lines || by_message))
}

pub fn run(shared: &Shared, arguments: &Compare) -> Result<Outcome> {
    let mut setup = shared.setup(&Options::default())?;
    let inputs = || [&arguments.source].into_iter().chain(&arguments.translations).chain(&arguments.reference);
    let mut outputs = Vec::new();
    for (path, write) in [(&arguments.html, report::html as fn(&Comparison) -> String), (&arguments.tmx, report::tmx)] {
        let Some(output) = path.as_deref().map(|path| Output::new(Some(path))).transpose()? else { continue };
        if let Some(input) = inputs().find(|input| output.replaces(input)) {
            return Err(
                Error::new(format!("the output would replace {}", input.display())).hint("choose another name for it")
            );
        }
        outputs.push((output, write));
    }
    let (mut texts, parallel) = read(&mut setup, arguments, inputs())?;
    let source = texts.remove(0);
    let comparer = Comparer::new(&setup, &source, parallel, arguments.html.is_some())?;
    let (sources, mut aligned) = comparer.align(&source, &texts.iter().collect::<Vec<_>>())?;
    let reference = arguments.reference.as_ref().and_then(|_| texts.pop().zip(aligned.pop()));
    let mut names: Vec<String> = [&source].into_iter().chain(&texts).map(|text| text.name.clone()).collect();
    let mut versions: Vec<Vec<Version>> =
        aligned.into_iter().map(|column| column.into_iter().map(Version::from).collect()).collect();
    if versions.is_empty() {
        versions.push(comparer.own(&sources)?);
        names.push(OWN.to_owned());
    }
    let mut comparison = comparer.compare(names, sources, versions)?;
    if let Some((whole, rows)) = &reference {
        // Files that answer to each other line by line are scored so, as other tools would.
        fn lines(text: &Text) -> Vec<&str> {
            text.units.iter().flat_map(|unit| unit.lines()).collect()
        }
        let by_line = !parallel
            && !texts.is_empty()
            && texts.iter().chain([&source]).all(|text| lines(text).len() == lines(whole).len());
        let column = |at: usize| {
            if by_line {
                lines(&texts[at])
            } else {
                comparison.rows.iter().map(|row| row.versions[at].text.as_str()).collect()
            }
        };
        let columns: Vec<_> =
            comparison.names[1..].iter().enumerate().map(|(at, name)| (name.as_str(), column(at))).collect();
        comparison.scores =
            scores::score(&columns, &if by_line { lines(whole) } else { rows.iter().map(String::as_str).collect() });
    }
    let quiet = [&arguments.html, &arguments.tmx].into_iter().flatten().any(|path| path.as_os_str() == "-");
    for (mut output, write) in outputs {
        output.write(write(&comparison).as_bytes())?;
        output.finish()?;
    }
    if arguments.json {
        print(json_lines(&records(&comparison)))?;
    } else if !quiet {
        print(columns::show(&comparison))?;
    }
    let is_refused =
        |version: &Version| setup.options.strict && version.own.is_some() && version.status == Some(Status::Partial);
    let found = comparison
        .rows
        .iter()
        .flat_map(|row| &row.versions)
        .any(|version| !version.findings.is_empty() || is_refused(version));
    Ok(if found { Outcome::Findings } else { Outcome::Clean })
}
