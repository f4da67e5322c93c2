//! The three stages of one sentence, and the scratch space of the thread that runs them.

use super::engine::{Engine, Options, Snapshot};
use super::record::{Record, Status};
use crate::dstructure::DStructure;
use crate::generate::{self, Generator, Outcome, Scratch};
use crate::grammar::category::Unifier;
use crate::parse::{self, Analysis, Parser};
use crate::rank::table::Table;
use crate::support::error::Result;

/// A segment with more tokens than this is copied: no prose has so many between its blanks.
const MOST_TOKENS: usize = 400;

pub struct Worker<'a> {
    engine: &'a Snapshot,
    unifiers: Vec<Unifier>,
    pub scratches: Vec<Scratch>,
    no_choices: Table,
}

impl<'a> Worker<'a> {
    pub fn new(engine: &'a Engine) -> Self {
        let unifiers = engine.0.languages.iter().map(|_| Unifier::default()).collect();
        let scratches = engine.0.languages.iter().map(|_| Scratch::default()).collect();
        Self { engine: &engine.0, unifiers, scratches, no_choices: Table::default() }
    }

    /// The analyses of one sentence, or none if it has no tokens or too many.
    pub fn parse(&mut self, from: usize, text: &str, search: parse::Search) -> Vec<Analysis> {
        let (language, transfer) = (&self.engine.languages[from], &self.engine.transfer);
        let sentence = language.grammar.tokenise(text);
        if sentence.tokens.is_empty() || sentence.tokens.len() > MOST_TOKENS {
            return Vec::new();
        }
        let parser = Parser {
            grammar: &language.grammar,
            tables: &language.parsing,
            vocabulary: &transfer.vocabulary,
            models: &language.models,
            weights: &transfer.weights,
        };
        let mut analyses = parser.parse(&mut self.unifiers[from], &sentence, search);
        for analysis in &mut analyses {
            analysis.structure.language = Some(language.code.clone());
            transfer.interpret(&mut analysis.structure);
        }
        analyses
    }

    /// The D-structure stage.
    pub fn adapt(&self, structure: &mut DStructure, to: usize) {
        let language = &self.engine.languages[to];
        let attested = |word: &str| {
            language.models.ngrams.knows(language.grammar.spelling.model_key(word))
                || language.grammar.lexicon.has_form(word)
        };
        self.engine.transfer.adapt(structure, &language.code, &attested);
    }

    pub fn generate(&mut self, structure: &DStructure, to: usize, search: generate::Search) -> Outcome {
        let is_source = |code: &String| {
            structure.language.as_ref().is_none_or(|source| source == code) && *code != self.engine.languages[to].code
        };
        let source = self.engine.languages.iter().find(|language| is_source(&language.code));
        let choices = source.map_or(&self.no_choices, |source| &source.models.choices);
        self.engine.generator(to, choices).generate(&mut self.scratches[to], structure, search)
    }

    /// Checks, adapts and generates a structure that came from outside.
    pub fn realise(&mut self, mut structure: DStructure, to: usize, search: generate::Search) -> Result<Outcome> {
        self.engine.transfer.admit(&mut structure)?;
        self.adapt(&mut structure, to);
        let outcome = self.generate(&structure, to, search);
        if structure.language.is_some() || outcome.realisations.first().is_none_or(|best| best.strict) {
            return Ok(outcome);
        }
        self.engine.transfer.rewrite(&mut structure, &self.engine.languages[to].code, true);
        Ok(self.generate(&structure, to, search))
    }

    /// The last stage: fills the record from the adapted analysis.
    pub fn conclude(&mut self, record: &mut Record, analysis: Analysis, to: usize, options: &Options) {
        let outcome = self.generate(&analysis.structure, to, generate::Search::Best(options.alternatives + 1));
        tracing::trace!(work = outcome.work, "rule applications tried");
        let mut realisations = outcome.realisations.into_iter();
        let Some(best) = realisations.next() else {
            record.confidence = 0.0;
            return;
        };
        let complete = analysis.strict && best.strict && analysis.unknown.is_empty();
        record.status = if complete { Status::Complete } else { Status::Partial };
        let words = record.source.split_whitespace().count().max(1) as f32;
        let signs = [
            1.0,
            f32::from(analysis.strict),
            f32::from(best.strict),
            analysis.unknown.len() as f32 / words,
            analysis.cost / words,
            best.perplexity,
            words.ln(),
        ];
        record.confidence = (self.engine.transfer.confidence(&signs) * 1000.0).round() / 1000.0;
        record.alignment =
            best.alignment.iter().map(|(source, text)| [[source.start, source.end], [text.start, text.end]]).collect();
        if options.alternatives > 0 {
            record.alternatives = Some(realisations.map(|other| other.text).collect());
        }
        if options.verify {
            let again = self.parse(to, &best.text, parse::Search::Best);
            record.round_trip = Some(
                again
                    .first()
                    .is_some_and(|again| self.engine.transfer.same_content(&analysis.structure, &again.structure)),
            );
        }
        (record.text, record.unknown) = (best.text, analysis.unknown);
    }
}

impl Snapshot {
    pub fn generator<'a, L>(&'a self, to: usize, choices: &'a L) -> Generator<'a, L> {
        let language = &self.languages[to];
        Generator {
            grammar: &language.grammar,
            tables: &language.generation,
            vocabulary: &self.transfer.vocabulary,
            ngrams: &language.models.ngrams,
            choices,
            weights: &self.transfer.weights,
            reference: None,
            keep_evidence: false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The rule applications tried for one verb with this many adjuncts of several kinds.
    fn work(worker: &mut Worker, to: usize, count: usize, search: generate::Search) -> usize {
        let place =
            |noun: &str| format!("head(in.location(p,theme:x), [head({noun}(x),[],[],[definiteness=definite])], [])");
        let adverb = |name: &str| format!("head({name}(a),[],[])");
        let nouns = ["house.home", "cat.animal", "mouse.rodent", "hour.time", "name.label", "lawyer"].map(place);
        let adverbs =
            ["often.frequently", "here.place", "today.time", "probably.likely", "together.jointly", "already.time"]
                .map(adverb);
        let adjuncts: Vec<String> = nouns.into_iter().zip(adverbs).flat_map(<[String; 2]>::from).take(count).collect();
        let term = format!("head(sleep.rest(e,agent:s), [head(he.male(s),[],[])], [{}])", adjuncts.join(", "));
        let structure = DStructure::read_all("term", term.as_bytes()).unwrap().remove(0);
        let outcome = worker.realise(structure, to, search).unwrap();
        assert!(outcome.realisations[0].strict, "{count} adjuncts: {}", outcome.realisations[0].text);
        outcome.work
    }

    #[test]
    fn twelve_adjuncts_take_polynomial_work() {
        let engine = Engine::built_in().unwrap();
        let mut worker = Worker::new(&engine);
        for to in 0..2 {
            let one = work(&mut worker, to, 1, generate::Search::Best(1));
            for count in 2..=12usize {
                let tried = work(&mut worker, to, count, generate::Search::Best(1));
                // Every subset would be 4,096 times one adjunct's work, and every order 479 million.
                assert!(tried <= one * count.pow(3), "{count} adjuncts took {tried} steps, and one took {one}");
            }
        }
    }
}
