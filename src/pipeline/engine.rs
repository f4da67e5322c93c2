//! An immutable snapshot of the grammars and models, and the library's way in.

use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::{Arc, Mutex};

use rayon::prelude::*;

use super::cache;
use super::config::Config;
use super::folders::Folders;
use super::live::Live;
use super::record::Translation;
use super::stages::{Memory, Worker};
use super::stream::Framing;
use crate::dstructure::DStructure;
use crate::grammar::Grammar;
use crate::grammar::compile::{self, ENTRIES, SourceFile};
use crate::rank::Models;
use crate::rank::ngrams::{NO_WORD, Ngrams};
use crate::rank::table::Table;
use crate::support::error::{Error, Result};
use crate::support::text::{hash, mix};
use crate::terms::{self, Term};
use crate::transfer::discourse::Discourse;
use crate::transfer::{self, Transfer};
use crate::{document, generate, parse};

/// What a word that a language's lexicon lacks counts against that language, in nats.
const FOREIGN_WORD: f32 = 4.0;
/// A lead this large settles the language.
pub(crate) const SURE_LEAD: f32 = 25.0;
const DETECTION_SAMPLE: usize = 2000;

pub(crate) struct Language {
    pub code: String,
    /// A hash of all that the grammar was compiled from.
    key: u64,
    pub grammar: Grammar,
    pub models: Models,
    pub parsing: parse::Tables,
    pub generation: generate::Tables,
}

pub(crate) struct Snapshot {
    pub transfer: Transfer,
    pub languages: Vec<Language>,
    /// Changes whenever a grammar's sources do.
    pub version: String,
    pub memories: Mutex<Vec<Memory>>,
}

/// The compiled grammars and their models. Cloning is cheap, and threads may share one.
#[derive(Clone)]
pub struct Engine(pub(crate) Arc<Snapshot>);

/// How to translate. Start from [`Options::default`] and set what you need.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// The source language's code. Without it, the language is detected.
    pub from: Option<String>,
    /// The target language's code. Without it, the language that the source is not.
    pub to: Option<String>,
    /// Worker threads. Without it, one for each core. The output never depends on it.
    pub jobs: Option<NonZeroUsize>,
    /// How many other renderings each record lists.
    pub alternatives: usize,
    /// Parse each output again, and report whether it means the same.
    pub verify: bool,
    /// Planner constraints as `key=value`. The first is the last to be dropped.
    pub constraints: Vec<String>,
    /// A segment whose types clash is not complete.
    pub strict: bool,
    /// Keep the derivations and the reasons for each word.
    pub(crate) explain: bool,
}

impl Options {
    /// Puts constraints before the others, in place of any with the same keys.
    pub(crate) fn prepend(&mut self, mut first: Vec<String>) {
        self.constraints.retain(|later| first.iter().all(|own| own.split('=').next() != later.split('=').next()));
        first.append(&mut self.constraints);
        self.constraints = first;
    }
}

pub(crate) fn choices_file(source: &str) -> String {
    format!("from_{source}.bin")
}

pub(crate) const SYNTAX_FILE: &str = "syntax.bin";
pub(crate) const NGRAMS_FILE: &str = "ngrams.bin";

impl Engine {
    /// The engine with the grammars that are built in.
    pub fn built_in() -> Result<Self> {
        Self::load(&Config::default())
    }

    /// The engine with the grammar folders that a config.toml names.
    pub fn from_config(path: impl AsRef<Path>) -> Result<Self> {
        Self::load(&Config::read(path.as_ref())?)
    }

    pub(crate) fn load(config: &Config) -> Result<Self> {
        if config.glossaries.is_empty() {
            return Self::load_with(config, &[]);
        }
        // The lexicon without the terms tells their class and gender.
        let plain = Self::load_with(config, &[])?;
        let languages = plain.pair();
        let read = config.glossaries.iter().map(|path| terms::read(path, &languages)).collect::<Result<Vec<_>>>()?;
        let lines = |(number, term): (usize, &Term)| {
            term.lines(&format!("{}.term_{number}", term.headword()), &languages, &plain.0.transfer.vocabulary)
        };
        let lines =
            terms::reconcile(read.concat(), &languages)?.iter().enumerate().map(lines).collect::<Result<Vec<_>>>()?;
        drop(plain);
        Self::load_with(config, &lines)
    }

    /// The first two languages, between which terms are given.
    pub(crate) fn pair(&self) -> terms::Languages<'_> {
        [0, 1].map(|at| (self.0.languages[at].code.as_str(), &self.0.languages[at].grammar))
    }

    pub(crate) fn load_with(config: &Config, terms: &[terms::Lines]) -> Result<Self> {
        let folders = Folders::new(config);
        let codes: Vec<&str> = folders.grammars.keys().map(String::as_str).collect();
        let glossary = |text: String| {
            (!text.is_empty()).then(|| SourceFile { name: format!("terms.{ENTRIES}"), text: text.into() })
        };
        let mut shared = folders.transfer.sources()?;
        shared.extend(
            folders.own_concepts()?.into_iter().chain(glossary(terms.iter().map(|term| &*term.concept).collect())),
        );
        let shared_key = cache::key(&shared, hash(&codes.join(" ")));
        let transfer: Transfer =
            cache::load_or(shared_key, || transfer::compile(&folders.transfer.name(), &shared, &codes))?;
        let language = |(side, code): (usize, &&str)| {
            let folder = &folders.grammars[*code];
            let mut sources: Vec<SourceFile> =
                glossary(terms.iter().filter_map(|term| Some(term.entries.get(side)?.as_str())).collect())
                    .into_iter()
                    .collect();
            sources.extend(folders.own_words(code)?.into_iter().chain(folder.sources()?));
            let key = cache::key(&sources, shared_key);
            let grammar: Grammar =
                cache::load_or(key, || compile::grammar(&folder.name(), &sources, &transfer.vocabulary))?;
            let models = Models {
                syntax: folder.model(SYNTAX_FILE, Table::read)?,
                ngrams: folder.model(NGRAMS_FILE, Ngrams::read)?,
                choices: folders.transfer.model(&choices_file(code), Table::read)?,
            };
            let (parsing, generation) =
                (parse::Tables::new(&grammar), generate::Tables::new(&grammar, &transfer.vocabulary));
            Ok(Language { code: (*code).to_owned(), key, grammar, models, parsing, generation })
        };
        let languages: Vec<Result<Language>> = codes.par_iter().enumerate().map(language).collect();
        let languages = languages.into_iter().collect::<Result<Vec<_>>>()?;
        let version = format!("{:08x}", languages.iter().fold(0, |all, language| mix(all, language.key)) as u32);
        Ok(Self(Arc::new(Snapshot { transfer, languages, version, memories: Mutex::default() })))
    }

    /// Refuses unknown languages and constraints.
    pub(crate) fn check(&self, options: &Options) -> Result<()> {
        [&options.from, &options.to].into_iter().flatten().try_for_each(|code| self.language(code).map(drop))?;
        options.constraints.iter().try_for_each(|constraint| self.0.transfer.planner.check(constraint))
    }

    /// The source and target languages of a text, as far as the options leave them open.
    pub(crate) fn direction(&self, text: &str, options: &Options) -> Result<(usize, usize)> {
        let language = |code: &Option<String>| code.as_deref().map(|code| self.language(code)).transpose();
        let (to, other) = (language(&options.to)?, |language: usize| usize::from(language == 0));
        let from = language(&options.from)?.unwrap_or_else(|| match self.detect(text) {
            // Only plain evidence shows that the text is in the target language already.
            (found, lead) if Some(found) == to && lead < SURE_LEAD => other(found),
            (found, _) => found,
        });
        Ok((from, to.unwrap_or(other(from))))
    }

    /// Translates a plain text, keeping its layout.
    pub fn translate(&self, text: &str, options: &Options) -> Result<Translation> {
        let mut whole = Translation::default();
        let reader = std::io::Cursor::new(text.to_owned());
        super::stream::translate(&Live::fixed(self, options), "the text", reader, Framing::Text, |passage| {
            whole.text.push_str(&passage.text);
            whole.records.extend(passage.records);
            Ok(())
        })?;
        Ok(whole)
    }

    /// The best D-structure of each sentence. Without `language`, it is detected.
    pub fn parse(&self, text: &str, language: Option<&str>) -> Result<Vec<DStructure>> {
        Ok(self.readings(text, language, parse::Search::Best)?.into_iter().flatten().collect())
    }

    /// Every strict reading of each sentence, best first.
    pub fn parse_all(&self, text: &str, language: Option<&str>) -> Result<Vec<Vec<DStructure>>> {
        self.readings(text, language, parse::Search::All)
    }

    fn readings(&self, text: &str, language: Option<&str>, search: parse::Search) -> Result<Vec<Vec<DStructure>>> {
        let from = language.map_or_else(|| Ok(self.detect(text).0), |code| self.language(code))?;
        let mut worker = Worker::new(self);
        let (segments, _) = document::segments(&self.0.languages[from].grammar, text);
        let mut discourse = Discourse::default();
        let analyses = segments.iter().map(|segment| match search {
            parse::Search::Best => worker
                .read(from, &segment.text, false, &mut discourse, &mut |_| 0)
                .map(|read| read.0)
                .into_iter()
                .collect(),
            _ => worker.parse(from, &segment.text, search),
        });
        Ok(analyses.map(|readings| readings.into_iter().map(|reading| reading.structure).collect()).collect())
    }

    /// The best sentence for a D-structure, in pieces if the grammar has no whole one.
    pub fn generate(&self, structure: &DStructure, language: &str) -> Result<String> {
        let outcome =
            Worker::new(self).realise(structure.clone(), self.language(language)?, &[], generate::Search::Best(1))?;
        Ok(outcome.realisations.into_iter().next().map(|best| best.text).unwrap_or_default())
    }

    /// Every sentence that expresses the whole D-structure and nothing else, best first.
    pub fn generate_all(&self, structure: &DStructure, language: &str) -> Result<Vec<String>> {
        let outcome =
            Worker::new(self).realise(structure.clone(), self.language(language)?, &[], generate::Search::All)?;
        Ok(outcome.realisations.into_iter().map(|realisation| realisation.text).collect())
    }

    pub(crate) fn language(&self, code: &str) -> Result<usize> {
        let codes = || self.0.languages.iter().map(|language| language.code.as_str());
        codes().position(|known| known == code).ok_or_else(|| {
            Error::new(format!("unknown language `{code}`"))
                .hint(format!("use one of: {}", codes().collect::<Vec<_>>().join(", ")))
        })
    }

    /// The likeliest language of the text, and its lead over the next in nats.
    pub(crate) fn detect(&self, text: &str) -> (usize, f32) {
        let sample = &text[..text.char_indices().nth(DETECTION_SAMPLE).map_or(text.len(), |(at, _)| at)];
        let surprise = |language: &Language| {
            let (grammar, mut near) = (&language.grammar, NO_WORD);
            let tokens = grammar.tokenise(sample).tokens;
            let costs = tokens.iter().filter(|token| token.is_word()).map(|token| {
                let word = grammar.spelling.model_key(&token.text);
                let known = token.spellings().any(|spelling| grammar.lexicon.knows(spelling));
                let cost = language.models.ngrams.cost(NO_WORD, std::mem::replace(&mut near, word), word)
                    + if known { 0.0 } else { FOREIGN_WORD };
                // A name is much the same in any language.
                if crate::support::text::starts_upper(&token.text) { cost / 3.0 } else { cost }
            });
            costs.sum::<f32>()
        };
        let mut ranked: Vec<(usize, f32)> = self.0.languages.iter().map(surprise).enumerate().collect();
        ranked.sort_by(|one, other| one.1.total_cmp(&other.1));
        (ranked[0].0, ranked.get(1).map_or(f32::INFINITY, |next| next.1 - ranked[0].1))
    }
}
