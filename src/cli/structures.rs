//! `truchement parse` and `truchement generate`.

use super::Outcome;
use super::arguments::{Generate, Parse};
use super::output::{print, read_all};
use crate::dstructure::DStructure;
use crate::generate::Search;
use crate::pipeline::config::Config;
use crate::pipeline::{Engine, Worker};
use crate::support::error::{Error, Result};
use crate::support::text::utf8;
use crate::{document, parse};

pub fn parse(engine: &Engine, config: &Config, arguments: &Parse) -> Result<Outcome> {
    let (name, bytes) = read_all(arguments.file.as_deref())?;
    let text = utf8(&name, &bytes)?;
    let given = arguments.source.language(config).map(|code| engine.language(&code)).transpose()?;
    let mut worker = Worker::new(engine);
    for text in if arguments.lines { text.lines().collect() } else { vec![text] } {
        let from = given.unwrap_or_else(|| engine.detect(text).0);
        for segment in document::segments(&engine.0.languages[from].grammar, text).0 {
            let mut analyses =
                if arguments.all { worker.parse(from, &segment.text, parse::Search::All) } else { Vec::new() };
            if analyses.is_empty() {
                analyses = worker.parse(from, &segment.text, parse::Search::Best);
            }
            if analyses.is_empty() {
                print(DStructure::verbatim(&segment.text).write(arguments.emit))?;
            }
            analyses.iter().try_for_each(|analysis| print(analysis.structure.write(arguments.emit)))?;
        }
    }
    Ok(Outcome::Clean)
}

pub fn generate(engine: &Engine, config: &Config, arguments: &Generate) -> Result<Outcome> {
    let code = arguments.to.as_ref().or(config.to.as_ref());
    let to =
        engine.language(code.ok_or_else(|| Error::new("no language to generate").hint("give --to en or --to fr"))?)?;
    let (name, bytes) = read_all(arguments.file.as_deref())?;
    let mut worker = Worker::new(engine);
    let mut outcome = Outcome::Clean;
    for (structure, place) in DStructure::read_placed(&name, &bytes)? {
        let search = if arguments.all { Search::All } else { Search::Best(1) };
        let found = worker.realise(structure, to, search).map_err(|error| place.locate(error))?.realisations;
        if found.is_empty() {
            eprintln!("{}: the grammar has no strict realisation of this structure", place.describe());
        }
        if found.first().is_none_or(|best| arguments.strict && !best.strict) {
            outcome = Outcome::Findings;
        }
        found.iter().try_for_each(|realisation| print(realisation.text.replace(['\n', '\r'], " ") + "\n"))?;
    }
    Ok(outcome)
}
