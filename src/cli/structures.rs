//! `truchement parse` and `truchement generate`.

use super::Outcome;
use super::arguments::{Emit, Generate, Parse};
use super::output::{print, read_all, read_text};
use crate::dstructure::{DStructure, Notation};
use crate::generate::Search;
use crate::pipeline::Worker;
use crate::pipeline::live::Setup;
use crate::support::error::{Error, Result};
use crate::transfer::discourse::{Antecedents, Discourse};
use crate::transfer::formula::{Formula, Tptp};
use crate::transfer::logic::{MOST_READINGS, Meaning, Referents};
use crate::{document, parse};

pub fn parse(Setup { engine, options, .. }: &Setup, arguments: &Parse) -> Result<Outcome> {
    let (_, text) = read_text(arguments.file.as_deref())?;
    let notation =
        [Notation::Json, Notation::Term, Notation::Bincode, Notation::Tree].get(arguments.emit as usize).copied();
    let (transfer, mut worker, mut tptp, mut outcome) =
        (&engine.0.transfer, Worker::new(engine), Tptp::default(), Outcome::Clean);
    worker.heed(options);
    for text in if arguments.lines { text.lines().collect() } else { vec![&*text] } {
        let (from, _) = engine.direction(text, options)?;
        let (segments, mut discourse, mut referents) =
            (document::segments(&engine.0.languages[from].grammar, text).0, Discourse::default(), Referents::default());
        for (number, segment) in segments.iter().enumerate() {
            let best = worker.read(from, &segment.text, options.strict, &mut discourse, &mut |_| 0);
            if options.strict
                && best.as_ref().is_none_or(|(best, findings)| {
                    !best.strict || !best.unknown.is_empty() || !findings.clashes.is_empty()
                })
            {
                outcome = Outcome::Findings;
            }
            let best = best.map_or_else(|| DStructure::verbatim(&segment.text), |(best, _)| best.structure);
            if let Some(notation) = notation {
                let all =
                    arguments.all.then(|| worker.parse(from, &segment.text, parse::Search::All)).into_iter().flatten();
                let mut readings: Vec<DStructure> = all
                    .map(|reading| reading.structure)
                    .filter(|reading| !options.strict || !transfer.has_clash(reading))
                    .collect();
                readings.extend(readings.is_empty().then_some(best));
                readings.iter().try_for_each(|reading| print(reading.write(notation)))?;
                continue;
            }
            let Meaning { presupposed, types, mut readings, capped } = transfer.meaning(&best.root, &mut referents);
            if !arguments.all {
                readings.truncate(1);
            } else if capped {
                tracing::warn!("only the first {MOST_READINGS} readings are given of: {}", segment.text);
            }
            if arguments.emit == Emit::Logic {
                let whole = |reading| Formula::all([presupposed.clone(), vec![reading]].concat());
                readings.into_iter().try_for_each(|reading| print(whole(reading).show() + "\n"))?;
            } else {
                let conjecture =
                    transfer.is_question(&best.root) || arguments.conjecture && number + 1 == segments.len();
                print(tptp.sentence(&transfer.vocabulary.types, [types, presupposed].concat(), readings, conjecture))?;
            }
        }
    }
    Ok(outcome)
}

pub fn generate(Setup { engine, options, .. }: &Setup, arguments: &Generate) -> Result<Outcome> {
    let to = engine.language(
        options.to.as_ref().ok_or_else(|| Error::new("no language to generate").hint("give --to en or --to fr"))?,
    )?;
    let (name, mut bytes) = read_all(arguments.file.as_deref())?;
    // PowerShell writes what it redirects in UTF-16.
    if bytes.starts_with(b"\xFF\xFE") || bytes.starts_with(b"\xFE\xFF") {
        bytes = crate::support::encoding::lines(&name, &bytes)?.into_bytes();
    }
    let mut worker = Worker::new(engine);
    let (transfer, mut antecedents, mut outcome) = (&engine.0.transfer, Antecedents::default(), Outcome::Clean);
    for (mut structure, place) in DStructure::read_placed(&name, &bytes)? {
        transfer.admit(&mut structure).map_err(|error| place.locate(error))?;
        antecedents.link(transfer, &mut structure.root);
        let search = if arguments.all { Search::All } else { Search::Best(1) };
        let found = worker
            .realise(structure, to, &options.constraints, search)
            .map_err(|error| place.locate(error))?
            .realisations;
        match found.first() {
            None => eprintln!("{}: the grammar has no strict realisation of this structure", place.describe()),
            Some(best) if !best.unmet.is_empty() => {
                eprintln!("{}: relaxed: {}", place.describe(), best.unmet.join(", "))
            }
            Some(_) => {}
        }
        if found.first().is_none_or(|best| options.strict && !best.strict) {
            outcome = Outcome::Findings;
        }
        found.iter().try_for_each(|realisation| print(realisation.text.replace(['\n', '\r'], " ") + "\n"))?;
    }
    Ok(outcome)
}
