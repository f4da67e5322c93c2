//! `truchement check`.

use std::io::IsTerminal;

use serde::Serialize;

use super::Outcome;
use super::arguments::{Check, Shared};
use super::output::{inputs, print, read_all};
use super::teach::{self, ask};
use super::translate::json_lines;
use crate::document::formats::{Format, Parsed};
use crate::document::places::Places;
use crate::dstructure::{Node, Notation};
use crate::grammar::opaque::STAND_INS;
use crate::parse::{Analysis, Search};
use crate::pipeline::live::Setup;
use crate::pipeline::{Options, Worker};
use crate::support::encoding;
use crate::support::error::{Error, Result};
use crate::transfer::discourse::{Discourse, Resolution};
use crate::{document, generate};

/// Readings this close to the best are offered, up to this many.
const CLOSE_READING: f32 = 1.5;
const MOST_CHOICES: usize = 4;

#[derive(Serialize)]
struct Finding<'a> {
    file: &'a str,
    line: usize,
    column: usize,
    kind: &'static str,
    message: String,
}

struct Checker<'a> {
    shared: &'a Shared,
    setup: Setup,
    worker: Worker,
    interactive: bool,
}

/// The position of the option that the user picks, if one is picked.
fn choose(question: &str, options: &[String]) -> Option<usize> {
    eprintln!("{question}");
    options.iter().enumerate().for_each(|(at, option)| eprintln!("  {}. {option}", at + 1));
    loop {
        match ask("Number, or Enter to skip:") {
            answer if answer.is_empty() => return None,
            answer => {
                if let Some(at) = answer
                    .parse::<usize>()
                    .ok()
                    .and_then(|number| number.checked_sub(1))
                    .filter(|&at| at < options.len())
                {
                    return Some(at);
                }
            }
        }
    }
}

fn describe(phrase: &Node) -> String {
    let name = |node: &Node| node.text.clone().unwrap_or_else(|| node.lemma().to_owned());
    let modifiers: Vec<String> = phrase.adjuncts.iter().map(name).collect();
    if modifiers.is_empty() {
        format!("`{}`", name(phrase))
    } else {
        format!("`{}` ({})", name(phrase), modifiers.join(", "))
    }
}

fn antecedents(resolution: &Resolution) -> Vec<String> {
    resolution.candidates.iter().take(MOST_CHOICES).map(|mention| describe(&mention.phrase)).collect()
}

impl Checker<'_> {
    /// Offers to define each unknown word, and then to pick among the close readings.
    fn settle(&mut self, (from, to): (usize, usize), text: &str, mut best: Analysis) -> Result<Analysis> {
        for word in best.unknown.clone() {
            if best.unknown.contains(&word)
                && ask(&format!("{text}\n`{word}` is unknown. Define it? [y/N]")).to_lowercase().starts_with('y')
            {
                match teach::add(&self.setup, teach::define(&self.setup.engine, from, &word)) {
                    Ok(()) => self.setup = self.shared.setup(&Options::default())?,
                    Err(error) => eprintln!("{error}"),
                }
                self.worker = Worker::new(&self.setup.engine);
                self.worker.heed(&self.setup.options);
                best = self.worker.analyse(from, text, self.shared.strict).unwrap_or(best);
            }
        }
        let mut readings = self.worker.parse(from, text, Search::Several);
        readings.retain(|reading| reading.cost <= best.cost + CLOSE_READING);
        readings.truncate(MOST_CHOICES);
        let show = |reading: &Analysis| {
            let outcome = self.worker.realise(reading.structure.clone(), to, &[], generate::Search::Best(1));
            let translation = outcome
                .ok()
                .and_then(|mut outcome| outcome.realisations.pop())
                .map(|best| best.text)
                .unwrap_or_default();
            format!("{translation}\n{}", String::from_utf8_lossy(&reading.structure.write(Notation::Tree)).trim_end())
                .replace('\n', "\n       ")
        };
        let picked = (readings.len() > 1)
            .then(|| choose(&format!("{text}\nhas several readings:"), &readings.iter().map(show).collect::<Vec<_>>()));
        Ok(picked.flatten().map_or(best, |at| readings.swap_remove(at)))
    }

    /// The sentence's findings, each with its byte offset, kind and message.
    fn sentence(
        &mut self,
        direction: (usize, usize),
        text: &str,
        discourse: &mut Discourse,
    ) -> Result<Vec<(usize, &'static str, String)>> {
        let Some(mut analysis) = self.worker.analyse(direction.0, text, self.shared.strict) else {
            return Ok(vec![(0, "parse", "the sentence is too long to parse".to_owned())]);
        };
        if self.interactive {
            analysis = self.settle(direction, text, analysis)?;
        }
        let mut settled = Vec::new();
        let mut pick = |resolution: &Resolution| {
            let picked = self
                .interactive
                .then(|| {
                    choose(
                        &format!("{text}\nWhat does `{}` stand for?", &text[resolution.span.clone()]),
                        &antecedents(resolution),
                    )
                })
                .flatten();
            settled.extend(picked.map(|_| resolution.span.clone()));
            picked.unwrap_or(0)
        };
        let findings = discourse.advance(&self.setup.engine.0.transfer, &mut analysis.structure, &mut pick);
        discourse.close(&analysis.structure);
        let mut found = Vec::new();
        if !analysis.strict {
            found.push((0, "parse", "the grammar has no strict analysis of this sentence".to_owned()));
        }
        analysis.structure.root.walk(&mut |node| {
            let unknown = node.text.as_ref().filter(|word| analysis.unknown.contains(word)).zip(node.source.as_ref());
            found
                .extend(unknown.map(|(word, source)| (source.span.start, "unknown", format!("unknown word `{word}`"))));
        });
        for resolution in
            findings.resolutions.iter().filter(|resolution| resolution.ambiguous && !settled.contains(&resolution.span))
        {
            let message = format!(
                "ambiguous pronoun `{}`: it may be {}",
                &text[resolution.span.clone()],
                antecedents(resolution).join(" or ")
            );
            found.push((resolution.span.start, "pronoun", message));
        }
        let clashes = findings.clashes.into_iter().filter(|_| self.shared.strict);
        found.extend(clashes.map(|clash| (clash.span.start, "type", format!("type clash: {}", clash.message))));
        found.sort();
        Ok(found)
    }

    fn file(
        &mut self,
        file: &str,
        bytes: Vec<u8>,
        format: Format,
        by_line: bool,
        mut report: impl FnMut(Finding) -> Result<()>,
    ) -> Result<()> {
        let (whole, units) = match format {
            Format::Text => (encoding::lines(file, &bytes)?, None),
            // It has no lines, so each paragraph counts as one.
            Format::Docx => {
                let units = Parsed::read(file, bytes, format)?.texts();
                (units.iter().map(|unit| unit.replace('\n', " ") + "\n").collect(), Some(units))
            }
            _ => {
                let whole = encoding::decode_as_declared(&bytes).map_or_else(|| encoding::lines(file, &bytes), Ok)?;
                (whole, Some(Parsed::read(file, bytes, format)?.texts()))
            }
        };
        let texts: Vec<&str> = match &units {
            Some(units) => units.iter().map(String::as_str).collect(),
            None if by_line => whole.split_inclusive('\n').collect(),
            None => vec![&whole],
        };
        let sample = units.as_ref().map(|units| units.join("\n"));
        let shared = sample.map(|sample| self.setup.engine.direction(&sample, &self.setup.options)).transpose()?;
        let (places, mut discourse, mut start) = (Places::new(&whole), Discourse::default(), 0);
        for text in texts {
            let engine = self.setup.engine.clone();
            let direction = shared.map_or_else(|| engine.direction(text, &self.setup.options), Ok)?;
            if by_line || !format.is_prose() {
                discourse = Discourse::default();
            }
            let (segments, rest) = document::segments(&engine.0.languages[direction.0].grammar, text);
            for segment in segments {
                start = if units.is_some() { places.seek(&segment.text, start) } else { start + segment.before.len() };
                let worded = segment
                    .text
                    .contains(char::is_alphabetic)
                    .then(|| self.sentence(direction, &segment.text, &mut discourse));
                for (at, kind, message) in worded.transpose()?.unwrap_or_default() {
                    let (line, column) = places.line_and_column(match units {
                        Some(_) => places.seek(&segment.text[at..], start),
                        None => start + segment.written_offset(at),
                    });
                    let message = message.replace(|c| STAND_INS.contains(&c), "{}");
                    report(Finding { file, line, column, kind, message })?;
                }
                start = if units.is_some() { whole.ceil_char_boundary(start + 1) } else { start + segment.length() };
            }
            start += if units.is_some() { 0 } else { rest.len() };
        }
        Ok(())
    }
}

pub fn run(shared: &Shared, arguments: &Check) -> Result<Outcome> {
    if arguments.interactive && (arguments.files.is_empty() || !std::io::stdin().is_terminal()) {
        return Err(Error::new("--interactive needs a terminal to ask on, and files to check")
            .hint("run `truchement check --interactive FILE` on a terminal"));
    }
    let setup = shared.setup(&Options::default())?;
    let mut checker = Checker { shared, worker: Worker::new(&setup.engine), setup, interactive: arguments.interactive };
    checker.worker.heed(&checker.setup.options);
    let mut outcome = Outcome::Clean;
    for path in inputs(&arguments.files) {
        let (file, bytes) = read_all(path)?;
        let format = path.filter(|_| !arguments.lines).map_or(Format::Text, Format::of);
        checker.file(&file, bytes, format, arguments.lines, |finding| {
            outcome = Outcome::Findings;
            let plain = format!("{file}:{}:{}: {}\n", finding.line, finding.column, finding.message);
            print(if arguments.json { json_lines(&[finding]) } else { plain })
        })?;
    }
    Ok(outcome)
}
