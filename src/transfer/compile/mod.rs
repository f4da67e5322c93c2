//! Compiles the transfer folder.

mod patterns;

use super::binding::{Binding, Roles};
use super::cognates::Correspondence;
use super::discourse::Anaphor;
use super::index::RewriteIndex;
use super::logic::OPERATORS;
use super::planner::Effect;
use super::signs::SIGNS;
use super::topics::MOST_TOPICS;
use super::{Example, Transfer};
use crate::dstructure::Marks;
use crate::grammar::compile::{SourceFile, Statements, vocabulary};
use crate::grammar::vocabulary::{Mark, Vocabulary};
use crate::rank::Weights;
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;
use crate::support::text::hash;
use patterns::{concept, pattern, rewrite};

const SCORING: [&str; 3] = ["weight", "confidence", "essential"];
const REWRITING: [&str; 9] =
    ["rewrite", "allow", "assume", "guess", "ending", "respell", "example", "constraint", "demand"];
const REFERRING: [&str; 12] = [
    "bind",
    "anaphor",
    "mention",
    "definite",
    "name",
    "identity",
    "empty",
    "announces",
    "agree",
    "described",
    "logic",
    "intensional",
];

const COMPARING: [&str; 4] = ["sign", "affixes", "numerals", "length"];

const SAMPLING: [&str; 3] = ["host", "filler", "exempt"];

pub fn compile(folder: &str, files: &[SourceFile], languages: &[&str]) -> Result<Transfer> {
    let statements = Statements::read(
        folder,
        files,
        &[&vocabulary::KEYWORDS[..], &SCORING, &REWRITING, &REFERRING, &COMPARING, &SAMPLING, &["topic", "prefer"]]
            .concat(),
    )?;
    let vocabulary = vocabulary::compile(&statements, files)?;
    let mut transfer = Transfer { roles: Roles::new(&vocabulary), vocabulary, ..Transfer::default() };
    statements.each(&SCORING, |keyword, cursor| transfer.scoring(keyword, cursor))?;
    statements.each(&REWRITING, |keyword, cursor| transfer.rewriting(keyword, cursor, languages))?;
    statements.each(&REFERRING, |keyword, cursor| transfer.referring(keyword, cursor))?;
    statements.each(&COMPARING, |keyword, cursor| transfer.comparing(keyword, cursor, languages))?;
    for keyword in ["topic", "prefer"] {
        statements.each(&[keyword], |keyword, cursor| transfer.topic(keyword, cursor, languages))?;
    }
    let (vocabulary, samples) = (&transfer.vocabulary, &mut transfer.samples);
    statements.each(&SAMPLING, |keyword, cursor| {
        match keyword {
            "host" => samples.hosts.push(patterns::sample(cursor, vocabulary)?),
            "filler" => samples.fillers.push(patterns::sample(cursor, vocabulary)?),
            _ => samples.exempt.extend(list(cursor, |cursor| pattern(cursor, vocabulary))?),
        }
        Ok(())
    })?;
    let indices = |to: &str| [false, true].map(|optional| RewriteIndex::new(&transfer.rewrites, to, optional));
    transfer.indices = languages.iter().map(|&to| (to.to_owned(), indices(to))).collect();
    let governed = transfer.vocabulary.preferences.iter().filter(|mark| mark.governed);
    transfer.planner.governed = governed.map(|mark| mark.key.clone()).collect();
    Ok(transfer)
}

/// Reads items to the end of the statement.
fn list<T>(cursor: &mut Cursor, mut item: impl FnMut(&mut Cursor) -> Result<T>) -> Result<Vec<T>> {
    std::iter::from_fn(|| (!cursor.done()).then(|| item(cursor))).collect()
}

fn key(cursor: &mut Cursor, table: &[Mark]) -> Result<String> {
    Ok(table[cursor.one_of("name", table.iter().map(|mark| mark.key.as_str()))?].key.clone())
}

fn meanings(cursor: &mut Cursor, vocabulary: &Vocabulary) -> Result<Vec<(String, String)>> {
    let marks =
        crate::grammar::bits(vocabulary::semantics(cursor, vocabulary)?.meanings).map(|bit| &vocabulary.meanings[bit]);
    Ok(marks.map(|mark| (mark.key.clone(), mark.value.clone())).collect())
}

impl Transfer {
    fn scoring(&mut self, keyword: &str, cursor: &mut Cursor) -> Result<()> {
        match keyword {
            "weight" => {
                let slot = cursor.one_of("weight", Weights::NAMES.iter().copied())?;
                *self.weights.slots()[slot] = cursor.number()?;
            }
            "confidence" => self.confidence = list(cursor, |cursor| cursor.number())?,
            _ => self.essentials = list(cursor, |cursor| key(cursor, &self.vocabulary.meanings))?,
        }
        Ok(())
    }

    fn rewriting(&mut self, keyword: &str, cursor: &mut Cursor, languages: &[&str]) -> Result<()> {
        let vocabulary = &self.vocabulary;
        let language = |cursor: &mut Cursor| Ok(languages[cursor.one_of("language", names(languages))?].to_owned());
        let target = |cursor: &mut Cursor| cursor.eat_word("into").then(|| language(cursor)).transpose();
        match keyword {
            "guess" => self.cognates.concepts = list(cursor, |cursor| concept(cursor, vocabulary, true))?,
            "ending" | "respell" => {
                let languages = [language(cursor)?, language(cursor)?];
                cursor.expect(":")?;
                let found = list(cursor, |cursor| {
                    let first = cursor.text("letters")?.to_owned();
                    cursor.expect("=")?;
                    let letters = [first, cursor.text("letters")?.to_owned()];
                    let semantics = vocabulary::semantics(cursor, vocabulary)?;
                    cursor.eat(",");
                    Ok(Correspondence { languages: languages.clone(), letters, semantics })
                })?;
                if keyword == "ending" { &mut self.cognates.endings } else { &mut self.cognates.letters }.extend(found);
            }
            "example" => {
                let place = format!("{}:{}", cursor.file, cursor.line_number());
                let (from, source) = (language(cursor)?, cursor.text("a quoted sentence")?.to_owned());
                let (to, translation) = (language(cursor)?, cursor.text("a quoted sentence")?.to_owned());
                self.examples.push(Example { place, from, to, source, translation });
            }
            "constraint" => {
                let key = cursor.word("a name")?.to_owned();
                cursor.expect(":")?;
                self.planner.keys.push((key, list(cursor, |cursor| cursor.word("a value").map(str::to_owned))?));
            }
            "demand" => {
                let written = cursor.rest().split_whitespace().next().unwrap_or_default().trim_end_matches(':');
                self.planner.check(written).map_err(|error| cursor.place(written, error))?;
                cursor.eat(written);
                let (main, to) = (cursor.eat_word("main"), target(cursor)?);
                self.planner.effects.push(Effect {
                    constraint: written.to_owned(),
                    main,
                    rewrite: rewrite(cursor, vocabulary, to, false, 0)?,
                });
            }
            _ => {
                let (key, to) = (hash(cursor.word("a name")?), target(cursor)?);
                let rewrite = rewrite(cursor, vocabulary, to, keyword == "allow", key)?;
                if keyword == "assume" { &mut self.assumptions } else { &mut self.rewrites }.push(rewrite);
            }
        }
        Ok(())
    }

    fn topic(&mut self, keyword: &str, cursor: &mut Cursor, languages: &[&str]) -> Result<()> {
        let (vocabulary, topics, name) = (&self.vocabulary, &mut self.topics, cursor.word("a topic")?);
        if keyword == "topic" && topics.names.iter().all(|known| known != name) {
            if topics.names.len() == MOST_TOPICS {
                return Err(cursor.error(name, format!("there may be only {MOST_TOPICS} topics")));
            }
            topics.names.push(name.to_owned());
        }
        let topic = cursor.find("topic", name, names(&topics.names))?;
        let into = keyword == "prefer" && cursor.eat_word("into");
        let into = into.then(|| cursor.one_of("language", names(languages))).transpose()?;
        cursor.expect(":")?;
        for name in list(cursor, |cursor| concept(cursor, vocabulary, keyword == "prefer"))? {
            for concept in vocabulary.senses(&name) {
                if keyword == "topic" {
                    *topics.cues.entry(concept).or_default() |= 1 << topic;
                } else {
                    topics.preferred.entry(concept).or_default().push((topic, into.map(|at| languages[at].to_owned())));
                }
            }
        }
        Ok(())
    }

    fn comparing(&mut self, keyword: &str, cursor: &mut Cursor, languages: &[&str]) -> Result<()> {
        let (vocabulary, signs) = (&self.vocabulary, &mut self.signs);
        let language = |cursor: &mut Cursor| Ok(languages[cursor.one_of("language", names(languages))?].to_owned());
        match keyword {
            "sign" => {
                let sign = SIGNS[cursor.one_of("sign", SIGNS.iter().map(|sign| sign.0))?].1;
                cursor.expect(":")?;
                signs.patterns.extend(list(cursor, |cursor| Ok((sign, pattern(cursor, vocabulary)?)))?);
            }
            "affixes" => {
                let code = language(cursor)?;
                cursor.expect(":")?;
                signs
                    .affixes
                    .extend(cursor.texts("an affix")?.into_iter().map(|affix| (code.clone(), affix.to_owned())));
            }
            "numerals" => signs.values.extend(list(cursor, |cursor| {
                let concept = concept(cursor, vocabulary, true)?;
                cursor.expect("=")?;
                Ok((concept, cursor.word("a number")?.to_owned()))
            })?),
            _ => signs.lengths.push((language(cursor)?, cursor.number()?)),
        }
        Ok(())
    }

    fn referring(&mut self, keyword: &str, cursor: &mut Cursor) -> Result<()> {
        let (vocabulary, reference) = (&self.vocabulary, &mut self.reference);
        match keyword {
            "bind" | "anaphor" => {
                let concept = concept(cursor, vocabulary, true)?;
                cursor.expect(":")?;
                if keyword == "bind" {
                    let roles = list(cursor, |cursor| {
                        Ok(vocabulary.roles[cursor.one_of("role", names(&vocabulary.roles))?].clone())
                    })?;
                    self.bindings.push(Binding { concept, roles });
                } else {
                    let antecedent = pattern(cursor, vocabulary)?;
                    let cost = if cursor.eat("cost=") { cursor.number()? } else { 0.0 };
                    reference.anaphors.push(Anaphor { concept, antecedent, cost });
                }
            }
            "agree" => reference.agreement = list(cursor, |cursor| key(cursor, &vocabulary.preferences))?,
            "described" => reference.described = Marks::from_iter(meanings(cursor, vocabulary)?),
            "intensional" => self.intensional.extend(meanings(cursor, vocabulary)?),
            "logic" => {
                let operator = OPERATORS[cursor.one_of("operator", OPERATORS.iter().map(|operator| operator.0))?].1;
                cursor.expect(":")?;
                self.logic.push((operator, pattern(cursor, vocabulary)?));
            }
            _ => match keyword {
                "mention" => &mut reference.mentions,
                "definite" => &mut reference.definites,
                "name" => &mut reference.names,
                "identity" => &mut reference.identities,
                "announces" => &mut reference.announcers,
                _ => &mut reference.empties,
            }
            .push(pattern(cursor, vocabulary)?),
        }
        Ok(())
    }
}
