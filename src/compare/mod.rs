//! Holds translations against their source, by meaning.

pub mod findings;
mod literals;
mod negation;
mod numbers;
mod reading;
pub mod report;
pub mod scores;
mod sentences;

use std::ops::Range;

use rayon::prelude::*;
use serde::Serialize;

use crate::document;
use crate::document::formats::{Format, Parsed};
use crate::generate::explanation::WordChoice;
use crate::grammar::opaque::STAND_INS;
use crate::pipeline::live::Setup;
use crate::pipeline::{Options, Record, Status, Worker, documents};
use crate::support::encoding;
use crate::support::error::{Error, Result};
use crate::support::tree::Tree;
use findings::{Finding, Pair};
use reading::Reading;

/// The longest text that is compared as one, in bytes. Matching is quadratic in it.
const LONGEST_UNIT: usize = 8 << 10;
const WORKER_STACK: usize = 64 << 20;

/// A file's text, in lines or in the units of its format.
pub struct Text {
    pub name: String,
    pub units: Vec<String>,
}

#[derive(Serialize)]
pub struct Comparison {
    pub from: String,
    pub to: String,
    pub version: String,
    /// The source's name, then each translation's.
    pub names: Vec<String>,
    pub rows: Vec<Row>,
    pub scores: Vec<scores::Scores>,
}

#[derive(Serialize)]
pub struct Row {
    pub source: String,
    /// Each sentence's D-structure and derivation.
    pub trees: Vec<[Tree; 2]>,
    pub versions: Vec<Version>,
}

/// One translation of a row.
#[derive(Default, Serialize)]
pub struct Version {
    pub text: String,
    pub findings: Vec<Finding>,
    pub status: Option<Status>,
    pub alignment: Vec<[[usize; 2]; 2]>,
    pub trees: Vec<[Tree; 2]>,
    /// For a translation that was made here.
    pub own: Option<Own>,
}

#[derive(Serialize)]
pub struct Own {
    pub back: String,
    pub confidence: f32,
    pub unknown: Vec<String>,
    pub relaxed: Vec<String>,
    pub alternatives: Vec<String>,
    pub words: Vec<WordChoice>,
}

impl Text {
    pub fn read(name: String, bytes: Vec<u8>, format: Format, lines: bool) -> Result<Self> {
        let units = match format {
            Format::Text if lines => encoding::lines(&name, &bytes)?.lines().map(str::to_owned).collect(),
            Format::Text => vec![encoding::lines(&name, &bytes)?],
            _ => Parsed::read(&name, bytes, format)?
                .texts()
                .iter()
                .map(|text| text.replace(|c| STAND_INS.contains(&c), "{}"))
                .collect(),
        };
        Ok(Self { name, units })
    }

    /// Blank lines at the end of a file need no counterpart.
    fn has_room_for(&self, other: &Self) -> bool {
        other.units.iter().skip(self.units.len()).all(|unit| unit.trim().is_empty())
    }

    fn sentences(&self, grammar: &crate::grammar::Grammar) -> Vec<String> {
        self.units.iter().flat_map(|unit| document::segments(grammar, unit).0).map(|segment| segment.text).collect()
    }
}

pub struct Comparer<'a> {
    pub setup: &'a Setup,
    pub from: usize,
    pub to: usize,
    /// The texts' units answer to each other one by one.
    pub parallel: bool,
    /// Keep the trees and the reasons for each word.
    pub explains: bool,
}

impl<'a> Comparer<'a> {
    pub fn new(setup: &'a Setup, source: &Text, parallel: bool, explains: bool) -> Result<Self> {
        let sample: Vec<&str> = source.units.iter().take(100).map(String::as_str).collect();
        let (from, to) = setup.engine.direction(&sample.join("\n"), &setup.options)?;
        if from == to {
            return Err(Error::new(format!("{} is in the target language already", source.name))
                .hint("say which it is with --from"));
        }
        Ok(Self { setup, from, to, parallel, explains })
    }

    /// The rows of the source, and of each other text.
    pub fn align(&self, source: &Text, others: &[&Text]) -> Result<(Vec<String>, Vec<Vec<String>>)> {
        if self.parallel {
            if let Some(odd) = others.iter().find(|other| !other.has_room_for(source) || !source.has_room_for(other)) {
                let counts = format!(
                    "{} has {} lines or messages, and {} has {}",
                    source.name,
                    source.units.len(),
                    odd.name,
                    odd.units.len()
                );
                return Err(Error::new(counts).hint("without --lines, the sentences of texts are aligned"));
            }
            let column = |other: &&Text| {
                (0..source.units.len()).map(|at| other.units.get(at).cloned().unwrap_or_default()).collect()
            };
            return Ok((source.units.clone(), others.iter().map(column).collect()));
        }
        let [own, target] = [self.from, self.to].map(|language| &self.setup.engine.0.languages[language].grammar);
        let (sources, texts) =
            (source.sentences(own), others.iter().map(|other| other.sentences(target)).collect::<Vec<_>>());
        let beads: Vec<_> = texts.iter().map(|text| sentences::align([(own, &sources), (target, text)])).collect();
        let join = |texts: &[String], range: &Range<usize>| texts[range.clone()].join(" ");
        if let [beads] = &beads[..] {
            let (sources, translations) =
                beads.iter().map(|[own, other]| (join(&sources, own), join(&texts[0], other))).unzip();
            return Ok((sources, vec![translations]));
        }
        // A row ends only where a bead of every translation does. What a translation adds goes with the row before.
        let end_at = |beads: &[[Range<usize>; 2]], cut: usize| {
            beads[..beads.partition_point(|bead| bead[0].end <= cut)]
                .last()
                .filter(|bead| bead[0].end == cut)
                .map(|bead| bead[1].end)
        };
        let (mut rows, mut columns, mut done) =
            (Vec::new(), vec![Vec::new(); others.len()], (0, vec![0; others.len()]));
        for cut in sources.len().min(1)..=sources.len() {
            if let Some(ends) = beads.iter().map(|beads| end_at(beads, cut)).collect::<Option<Vec<_>>>() {
                rows.push(join(&sources, &(done.0..cut)));
                (0..others.len()).for_each(|at| columns[at].push(join(&texts[at], &(done.1[at]..ends[at]))));
                done = (cut, ends);
            }
        }
        Ok((rows, columns))
    }

    /// Translates each text as one record. Sentences of a running text share a discourse.
    fn translate(&self, texts: &[String], direction: [usize; 2], own: Options) -> Result<Vec<Record>> {
        let options = Options { jobs: self.setup.options.jobs, ..own };
        documents::translate_each(&Setup { options, ..self.setup.clone() }, direction, texts.to_vec(), !self.parallel)
    }

    /// Our own translation of each row, with its way back.
    pub fn own(&self, sources: &[String]) -> Result<Vec<Version>> {
        let options = Options { explain: self.explains, ..self.setup.options.clone() };
        let records = self.translate(sources, [self.from, self.to], options)?;
        let texts: Vec<String> = records.iter().map(|record| record.text.clone()).collect();
        let version = |(record, back): (Record, Record)| {
            let Record { text, status, confidence, unknown, relaxed, alignment, alternatives, explanations, .. } =
                record;
            let (trees, words): (_, Vec<_>) =
                explanations.into_iter().map(|(tree, own)| ([tree, own.derivation], own.words)).unzip();
            let own = Own {
                back: back.text,
                confidence,
                unknown,
                relaxed,
                alternatives: alternatives.unwrap_or_default(),
                words: words.concat(),
            };
            Version { text, findings: Vec::new(), status: Some(status), alignment, trees, own: Some(own) }
        };
        Ok(records
            .into_iter()
            .zip(self.translate(&texts, [self.to, self.from], Options::default())?)
            .map(version)
            .collect())
    }

    fn row(&self, worker: &mut Worker, source: String, mut versions: Vec<Version>) -> Row {
        let reading = Reading::new(worker, self.from, &source);
        for version in &mut versions {
            let translation = Reading::new(worker, self.to, &version.text);
            let pair = Pair::new(&self.setup.engine, &reading, &translation);
            let ends = |range: &Range<usize>| [range.start, range.end];
            let links = pair
                .links
                .iter()
                .map(|&(own, other)| [ends(&reading.items[own].span), ends(&translation.items[other].span)]);
            let (findings, alignment) = (pair.findings(), links.collect());
            let status = if reading.strict && translation.strict { Status::Complete } else { Status::Partial };
            if version.own.is_none() {
                (version.trees, version.status, version.alignment) = (translation.trees, Some(status), alignment);
            }
            version.findings = findings;
        }
        Row { trees: reading.trees, source, versions }
    }

    /// `columns` holds, for each translation, its version of each row.
    pub fn compare(&self, names: Vec<String>, sources: Vec<String>, columns: Vec<Vec<Version>>) -> Result<Comparison> {
        let texts = columns.iter().map(|column| column.iter().map(|version| &version.text).collect::<Vec<_>>());
        for (name, texts) in names.iter().zip([sources.iter().collect()].into_iter().chain(texts)) {
            if let Some(at) = texts.iter().position(|text| text.len() > LONGEST_UNIT) {
                let error = Error::new(format!("{name}: segment {} is longer than {} KiB", at + 1, LONGEST_UNIT >> 10));
                return Err(error.hint("split it, or leave out --lines to have it cut into sentences"));
            }
        }
        let mut columns: Vec<_> = columns.into_iter().map(Vec::into_iter).collect();
        let rows: Vec<(String, Vec<Version>)> = sources
            .into_iter()
            .map(|source| (source, columns.iter_mut().filter_map(Iterator::next).collect()))
            .collect();
        let worker = || {
            let mut worker = Worker::new(&self.setup.engine);
            worker.heed(&Options { explain: self.explains, ..self.setup.options.clone() });
            worker
        };
        let threads = rayon::ThreadPoolBuilder::new().num_threads(self.setup.options.jobs.map_or(0, usize::from));
        let threads = threads
            .stack_size(WORKER_STACK)
            .build()
            .map_err(|cause| Error::new(format!("cannot start a thread: {cause}")))?;
        let rows = threads.install(|| {
            rows.into_par_iter()
                .map_init(worker, |worker, (source, versions)| self.row(worker, source, versions))
                .collect()
        });
        let [from, to] = [self.from, self.to].map(|language| self.setup.engine.0.languages[language].code.clone());
        Ok(Comparison { from, to, version: self.setup.engine.0.version.clone(), names, rows, scores: Vec::new() })
    }
}

impl From<String> for Version {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}
