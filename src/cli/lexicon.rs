//! `truchement lexicon missing`, `show` and `list`.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::PathBuf;

use super::Outcome;
use super::output::{inputs, print, read_all};
use crate::document::formats::Format;
use crate::grammar::category::{NO_ROLE, NONE};
use crate::grammar::features::MARK;
use crate::grammar::lexicon::{Entry, form_key};
use crate::grammar::vocabulary::Vocabulary;
use crate::grammar::{Grammar, bits};
use crate::pipeline::live::Setup;
use crate::pipeline::{Engine, documents};
use crate::support::error::Result;

pub fn missing(setup: &Setup, files: &[PathBuf]) -> Result<Outcome> {
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for path in inputs(files) {
        let (name, bytes) = read_all(path)?;
        let records = documents::translate(setup, &name, bytes, path.map_or(Format::Text, Format::of))?.records;
        records
            .iter()
            .flat_map(|record| &record.unknown)
            .for_each(|word| *counts.entry(word.to_lowercase()).or_default() += 1);
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    print(counts.iter().map(|(word, count)| format!("{count}\t{word}\n")).collect::<String>())?;
    Ok(Outcome::Clean)
}

fn frame(grammar: &Grammar, vocabulary: &Vocabulary, entry: &Entry) -> String {
    let marks = &grammar.features.list[MARK].values;
    let slots = grammar.lexicon.frame(entry).iter().filter(|active| active.literal == NONE).map(|active| {
        let role = if active.role == NO_ROLE { "-" } else { &vocabulary.roles[active.role as usize] };
        let names: Vec<&str> = bits(active.marks).filter_map(|mark| marks.get(mark).map(String::as_str)).collect();
        format!("{role}:{}{}", names.join("|"), if active.optional { "?" } else { "" })
    });
    Some(slots.collect::<Vec<_>>().join(" "))
        .filter(|slots| !slots.is_empty())
        .map_or(String::new(), |slots| format!(" ({slots})"))
}

fn forms(grammar: &Grammar, entry: &Entry) -> String {
    let (mut forms, mut form) = (Vec::new(), String::new());
    for reading in grammar.lexicon.readings(entry) {
        if grammar.lexicon.inflect(entry.lexeme, reading.part, 0, &mut form) && !forms.contains(&form) {
            forms.push(form.clone());
        }
    }
    forms.join(", ")
}

/// The entries that have this form, or this lemma.
fn entries<'a>(grammar: &'a Grammar, word: &str) -> Vec<&'a Entry> {
    let lexicon = &grammar.lexicon;
    let words: Vec<String> = grammar.tokenise(word).tokens.into_iter().map(|token| token.text).collect();
    let by_form = |words: &[String]| {
        let lexemes = lexicon.lexemes_with(form_key(&words.join(" "), &mut String::new())).into_iter();
        lexemes.flat_map(|lexeme| lexicon.entries_of(lexeme)).map(|entry| lexicon.entry(entry)).collect::<Vec<_>>()
    };
    let plain = |entry: &&Entry| lexicon.frame(entry).iter().all(|active| active.literal == NONE);
    let mut found: Vec<&Entry> = by_form(&words).into_iter().filter(plain).collect();
    let idioms = by_form(&words[..words.len().min(1)]).into_iter().filter(|entry| !plain(entry));
    found.extend(idioms.filter(|entry| lexicon.lemma(entry).replace(" _", "") == word));
    found.dedup_by_key(|entry| (entry.concept, entry.lemma));
    found
}

pub fn show(engine: &Engine, word: &str, from: Option<&str>) -> Result<Outcome> {
    let only = from.filter(|&code| code != "auto").map(|code| engine.language(code)).transpose()?;
    let (languages, vocabulary) = (&engine.0.languages, &engine.0.transfer.vocabulary);
    let mut out = String::new();
    for (at, language) in languages.iter().enumerate().filter(|(at, _)| only.is_none_or(|only| only == *at)) {
        let (grammar, mut shown) = (&language.grammar, None);
        for entry in entries(grammar, word) {
            let (lemma, family) = (grammar.lexicon.lemma(entry), &grammar.lexicon.family(entry).name);
            if shown.replace((entry.lemma, entry.family)) != Some((entry.lemma, entry.family)) {
                let _ = writeln!(out, "{} {lemma}, {family}: {}", language.code, forms(grammar, entry));
            }
            if entry.concept == NONE {
                continue;
            }
            let category = grammar
                .lexicon
                .readings(entry)
                .first()
                .map(|reading| grammar.features.show(&grammar.lexicon.atoms[reading.atom as usize]));
            let _ = writeln!(
                out,
                "  {}{}  {}",
                vocabulary.concept_name(entry.concept),
                frame(grammar, vocabulary, entry),
                category.unwrap_or_default()
            );
            for other in languages.iter().enumerate().filter(|other| other.0 != at).map(|other| other.1) {
                let lexicon = &other.grammar.lexicon;
                let words = lexicon.entries_by_concept.get(entry.concept.into()).map(|entry| lexicon.entry(entry));
                let mut words: Vec<String> = words
                    .map(|entry| lexicon.lemma(entry).to_owned() + &frame(&other.grammar, vocabulary, entry))
                    .collect();
                words.dedup();
                let _ = writeln!(out, "    {} {}", other.code, words.join("; "));
            }
        }
    }
    if out.is_empty() {
        eprintln!("The lexicon has no `{word}`.");
        return Ok(Outcome::Findings);
    }
    print(out).map(|()| Outcome::Clean)
}

pub fn list(Setup { engine, options, .. }: &Setup) -> Result<Outcome> {
    let wanted =
        engine.0.languages.iter().filter(|language| options.from.as_ref().is_none_or(|code| *code == language.code));
    for language in wanted {
        let (grammar, lexicon, vocabulary) =
            (&language.grammar, &language.grammar.lexicon, &engine.0.transfer.vocabulary);
        for entry in lexicon.entries.iter().filter(|entry| entry.concept != NONE && lexicon.shape(entry).is_none()) {
            let form = |part: u16| {
                let mut form = String::new();
                let name = lexicon.family(entry).parts.get(usize::from(part))?;
                lexicon.inflect(entry.lexeme, part, 0, &mut form).then_some((name, form))
            };
            let record = serde_json::json!({
                "language": language.code,
                "lemma": lexicon.lemma(entry),
                "concept": vocabulary.concept_name(entry.concept),
                "family": lexicon.family(entry).name,
                "category": lexicon.readings(entry).first().map(|reading| grammar.features.show(&lexicon.atoms[reading.atom as usize])),
                "frame": frame(grammar, vocabulary, entry).trim_start(),
                "forms": lexicon.readings(entry).iter().filter_map(|reading| form(reading.part)).collect::<BTreeMap<_, _>>(),
            });
            print(format!("{record}\n"))?;
        }
    }
    Ok(Outcome::Clean)
}
