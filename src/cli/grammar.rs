//! `truchement grammar check` and `truchement grammar test`.

use rayon::prelude::*;

use super::Outcome;
use super::output::print;
use crate::grammar::Example;
use crate::pipeline::{Engine, Worker};
use crate::support::error::Result;
use crate::{generate, parse, transfer};

/// An example holds if it is among this many of the best results.
const AMONG: usize = 40;

fn report(findings: &[String], summary: String) -> Result<Outcome> {
    findings.iter().try_for_each(|finding| print(format!("{finding}\n")))?;
    print(summary + "\n")?;
    Ok(if findings.is_empty() { Outcome::Clean } else { Outcome::Findings })
}

/// Loading the engine has compiled everything; what is left to find is concepts without words.
pub fn check(engine: &Engine) -> Result<Outcome> {
    let vocabulary = &engine.0.transfer.vocabulary;
    let (mut findings, mut summary) = (Vec::new(), format!("{} concepts", vocabulary.concepts.len()));
    for language in &engine.0.languages {
        let (grammar, code) = (&language.grammar, &language.code);
        let wordless = vocabulary
            .concept_names
            .iter()
            .zip(0..)
            .filter(|&(_, concept)| grammar.lexicon.entries_by_concept.get(concept).next().is_none());
        findings.extend(wordless.map(|(name, _)| format!("{code}: no word for the concept `{name}`")));
        summary += &format!("; {code}: {} rules, {} entries", grammar.rules.len(), grammar.lexicon.entries.len());
    }
    report(&findings, summary)
}

/// Evens out the typography that an example need not spell.
fn plain(text: &str) -> String {
    text.replace(['\u{a0}', '\u{202f}'], " ")
}

fn try_sentence(worker: &mut Worker, language: usize, example: &Example) -> Option<String> {
    let Example { place, text, grammatical } = example;
    if !grammatical {
        let reading =
            worker.parse(language, text, parse::Search::All).into_iter().find(|reading| reading.unknown.is_empty())?;
        let tree = reading.structure.write(crate::Notation::Tree);
        return Some(format!(
            "{place}: \"{text}\" should be rejected, but parses as\n{}",
            String::from_utf8_lossy(&tree).trim_end()
        ));
    }
    // An example tests the grammar, so it does not matter that the models like another reading better.
    let Some(analysis) =
        worker.parse(language, text, parse::Search::All).into_iter().find(|reading| reading.unknown.is_empty())
    else {
        return Some(format!("{place}: \"{text}\" has no strict analysis"));
    };
    let mut structure = analysis.structure;
    structure.root.keep_first_senses();
    let found = worker.generate(&structure, language, generate::Search::All).realisations;
    let best = found.first().map_or("nothing", |best| &best.text);
    found
        .iter()
        .all(|realisation| plain(&realisation.text) != plain(text))
        .then(|| format!("{place}: \"{text}\" parses but is not generated; the best is \"{best}\""))
}

fn try_translation(engine: &Engine, worker: &mut Worker, example: &transfer::Example) -> Option<String> {
    let transfer::Example { place, source, translation, .. } = example;
    let (from, to) = (engine.language(&example.from).ok()?, engine.language(&example.to).ok()?);
    let found = worker.parse(from, source, parse::Search::Best).pop().map_or(Vec::new(), |mut analysis| {
        engine.0.transfer.plan(&mut analysis.structure, &example.to, &[], &Default::default());
        worker.adapt(&mut analysis.structure, to);
        worker.generate(&analysis.structure, to, generate::Search::Best(AMONG)).realisations
    });
    let best = found.first().map_or("nothing", |best| &best.text);
    found
        .iter()
        .all(|realisation| plain(&realisation.text) != plain(translation))
        .then(|| format!("{place}: \"{source}\" gives \"{best}\", and never \"{translation}\""))
}

pub fn test(engine: &Engine, tries_entries: bool, every: usize) -> Result<Outcome> {
    let languages = engine.0.languages.iter().enumerate();
    let sentences: Vec<(usize, &Example)> = languages
        .flat_map(|(at, language)| language.grammar.examples.iter().map(move |example| (at, example)))
        .collect();
    let translations = &engine.0.transfer.examples;
    let worker = || Worker::new(engine);
    let failures =
        sentences.par_iter().map_init(worker, |worker, &(language, example)| try_sentence(worker, language, example));
    let mut failures: Vec<String> = failures
        .chain(translations.par_iter().map_init(worker, |worker, example| try_translation(engine, worker, example)))
        .flatten()
        .collect();
    let total = sentences.len() + translations.len();
    let mut summary = format!("{} of {total} examples hold", total - failures.len());
    for (at, language) in engine.0.languages.iter().enumerate().filter(|_| tries_entries) {
        let (tried, faults) = crate::pipeline::trial::run(engine, at, every);
        summary += &format!("; {}: {} of {tried} entries generate and parse back", language.code, tried - faults.len());
        failures.extend(faults);
    }
    report(&failures, summary)
}
