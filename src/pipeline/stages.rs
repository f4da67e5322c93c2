//! The three stages of one sentence, and the scratch space of the thread that runs them.

use std::sync::{Arc, PoisonError};

use rustc_hash::FxHashMap;

use super::confidence;
use super::engine::{Engine, Options, Snapshot};
use super::record::{Record, Status};
use crate::dstructure::{DStructure, Node};
use crate::generate::{self, Generator, Outcome, Realisation};
use crate::grammar::bits;
use crate::grammar::category::Unifier;
use crate::grammar::opaque::is_positional;
use crate::grammar::vocabulary::find_mark;
use crate::parse::{self, Analysis, Parser};
use crate::rank::table::Table;
use crate::support::error::Result;
use crate::transfer::discourse::{Discourse, Findings, Resolution};

/// A segment with more tokens than this is copied: no prose has so many between its blanks.
const MOST_TOKENS: usize = 400;
/// A reading without a type clash is preferred if it costs at most this much more, in a sentence this short.
const CLASH_COST: f32 = 3.0;
const REPARSED_BYTES: usize = 80;
/// How many renderings are searched for one that keeps its placeholders in order.
const REORDERINGS: usize = 20;

/// What a worker has learned of each grammar. It goes back to the engine for the next worker.
#[derive(Default)]
pub struct Memory {
    unifiers: Vec<Unifier>,
    pub scratches: Vec<generate::Scratch>,
}

pub struct Worker {
    pub engine: Engine,
    pub memory: Memory,
    /// The subject field that sentences are in, or that they are in none, if that is not to be detected.
    pub field: Option<Option<u8>>,
    explains: bool,
    no_choices: Table,
}

/// A sentence between the D-structure stage and generation.
pub struct Planned {
    pub analysis: Analysis,
    findings: Findings,
    unmet: Vec<String>,
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.engine.0.memories.lock().unwrap_or_else(PoisonError::into_inner).push(std::mem::take(&mut self.memory));
    }
}

impl Worker {
    pub fn new(engine: &Engine) -> Self {
        let mut memory = engine.0.memories.lock().unwrap_or_else(PoisonError::into_inner).pop().unwrap_or_default();
        memory.unifiers.resize_with(engine.0.languages.len(), Default::default);
        memory.scratches.resize_with(engine.0.languages.len(), Default::default);
        Self { engine: engine.clone(), memory, field: None, explains: false, no_choices: Table::default() }
    }

    /// Takes from the options whether to explain, and the subject field if a constraint names it.
    pub fn heed(&mut self, options: &Options) {
        let vocabulary = &self.engine.0.transfer.vocabulary;
        let named = |constraint: &String| {
            let (key, value) = constraint.split_once('=')?;
            let bit = find_mark(&vocabulary.preferences, key, value)?;
            let fields = vocabulary.preferences[bit].siblings & vocabulary.field_set();
            (fields != 0).then_some((fields >> bit & 1 == 1).then_some(bit as u8))
        };
        self.explains = options.explain;
        self.field = options.constraints.iter().find_map(named);
    }

    /// The analyses of one sentence, or none if it has no tokens or too many.
    pub fn parse(&mut self, from: usize, text: &str, search: parse::Search) -> Vec<Analysis> {
        let (language, transfer) = (&self.engine.0.languages[from], &self.engine.0.transfer);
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
            field: self.field,
            explains: self.explains,
        };
        let mut analyses = parser.parse(&mut self.memory.unifiers[from], &sentence, search);
        for analysis in &mut analyses {
            analysis.structure.language = Some(language.code.clone());
            transfer.interpret(&mut analysis.structure);
        }
        analyses
    }

    /// The best analysis, unless its types clash and those of a close rival do not.
    pub fn analyse(&mut self, from: usize, text: &str, strict: bool) -> Option<Analysis> {
        let best = self.parse(from, text, parse::Search::Best).pop()?;
        if !strict && text.len() > REPARSED_BYTES || !self.engine.0.transfer.has_clash(&best.structure) {
            return Some(best);
        }
        let arguments = |analysis: &Analysis| {
            let mut later = 0;
            analysis.structure.root.walk(&mut |node| later += node.arguments.len().saturating_sub(1));
            later
        };
        let rivals = self.parse(from, text, parse::Search::Several);
        let sound = rivals
            .into_iter()
            .take_while(|rival| rival.cost <= best.cost + CLASH_COST)
            // Under --strict, a signature is not to be dodged by taking its argument for an adjunct.
            .filter(|rival| !strict || arguments(rival) >= arguments(&best))
            .find(|rival| !self.engine.0.transfer.has_clash(&rival.structure));
        Some(sound.unwrap_or(best))
    }

    /// Analyses the next sentence of a document that is not being translated.
    pub fn read(
        &mut self,
        from: usize,
        text: &str,
        strict: bool,
        discourse: &mut Discourse,
        pick: &mut dyn FnMut(&Resolution) -> usize,
    ) -> Option<(Analysis, Findings)> {
        let mut analysis = self.analyse(from, text, strict)?;
        let findings = discourse.advance(&self.engine.0.transfer, &mut analysis.structure, pick);
        discourse.close(&analysis.structure);
        Some((analysis, findings))
    }

    pub fn adapt(&self, structure: &mut DStructure, to: usize) {
        let language = &self.engine.0.languages[to];
        let attested = |word: &str| {
            language.models.ngrams.knows(language.grammar.spelling.model_key(word))
                || language.grammar.lexicon.has_form(word)
        };
        self.engine.0.transfer.adapt(structure, &language.code, &attested);
    }

    /// The D-structure stage, which must see a document's sentences in order.
    pub fn plan(
        &self,
        mut analysis: Analysis,
        to: usize,
        constraints: &[String],
        discourse: &mut Discourse,
    ) -> Planned {
        let (transfer, structure) = (&self.engine.0.transfer, &mut analysis.structure);
        let findings = discourse.advance(transfer, structure, &mut |_| 0);
        let unmet = transfer.plan(structure, &self.engine.0.languages[to].code, constraints, discourse);
        self.adapt(structure, to);
        discourse.close(structure);
        Planned { analysis, findings, unmet }
    }

    pub fn generate(&mut self, structure: &DStructure, to: usize, search: generate::Search) -> Outcome {
        let engine = &self.engine.0;
        let is_source = |code: &String| {
            structure.language.as_ref().is_none_or(|source| source == code) && *code != engine.languages[to].code
        };
        let source = engine.languages.iter().find(|language| is_source(&language.code));
        let choices = source.map_or(&self.no_choices, |source| &source.models.choices);
        let generator = Generator { explains: self.explains, ..engine.generator(to, choices) };
        let outcome = generator.generate(&mut self.memory.scratches[to], structure, search);
        tracing::trace!(work = outcome.work, "rule applications tried");
        outcome
    }

    /// Makes each pronoun agree with the word that its antecedent gets in the target.
    /// Generation is deterministic, so realising the antecedent's sentence again tells which that is.
    /// Returns the structure's best realisation, if it has had to be made and its pronouns agree already.
    fn agree(&mut self, structure: &mut DStructure, resolutions: &[Resolution], to: usize) -> Option<Realisation> {
        let engine = self.engine.clone();
        let (vocabulary, lexicon) = (&engine.0.transfer.vocabulary, &engine.0.languages[to].grammar.lexicon);
        let agreeing = (0..vocabulary.preferences.len())
            .filter(|&bit| engine.0.transfer.reference.agreement.contains(&vocabulary.preferences[bit].key));
        let agreeing = agreeing.fold(0, |all, bit| all | 1u64 << bit);
        let varies = |node: &Node| {
            let entries = vocabulary
                .concept(&node.concept)
                .into_iter()
                .flat_map(|concept| lexicon.entries_by_concept.get(concept.into()));
            let marks = entries
                .flat_map(|entry| lexicon.readings(lexicon.entry(entry)))
                .fold(0, |all, reading| all | reading.semantics.preferences);
            (marks & agreeing).count_ones() > 1
        };
        let start = |node: &Node| node.source.as_ref().map(|source| source.span.start);
        // Each pronoun, with the sentence of its antecedent unless that is its own, and the place there.
        let mut wanted: Vec<(&Node, Option<Arc<DStructure>>, _)> = Vec::new();
        structure.root.walk(&mut |node| {
            let resolved = resolutions
                .iter()
                .find(|resolution| Some(resolution.span.start) == start(node))
                .map(|resolution| &resolution.candidates[0]);
            match (&node.stands_for, resolved) {
                (Some(phrase), _) => {
                    let alone = DStructure { root: (**phrase).clone(), ..structure.clone() };
                    wanted.push((node, Some(Arc::new(alone)), start(phrase)))
                }
                (_, Some(mention)) if varies(node) => wanted.push((node, mention.home.clone(), start(&mention.phrase))),
                _ => {}
            }
        });
        let marks_at = |realisation: &Realisation, place: Option<usize>| {
            realisation.preferences.iter().find(|node| node.0 == place).map_or(0, |node| node.1 & agreeing)
        };
        let (mut realised, mut chosen) = (FxHashMap::default(), Vec::new());
        for (pronoun, home, place) in &wanted {
            let best = realised.entry(home.as_ref().map(Arc::as_ptr)).or_insert_with(|| {
                self.generate(home.as_deref().unwrap_or(structure), to, generate::Search::Best(1)).realisations.pop()
            });
            let marks = best.as_ref().map_or(0, |best| marks_at(best, *place));
            chosen.push((start(pronoun), pronoun.concept.clone(), marks));
        }
        for (place, concept, marks) in &chosen {
            structure.root.walk_mut(&mut |node| {
                if start(node) == *place && node.concept == *concept {
                    let marks = bits(*marks).map(|bit| &vocabulary.preferences[bit]);
                    node.preferences.extend(marks.map(|mark| (mark.key.clone(), mark.value.clone())));
                }
            });
        }
        let agrees = |best: &Realisation| {
            chosen.iter().all(|&(place, _, marks)| marks == 0 || marks_at(best, place) & !marks == 0)
        };
        realised.remove(&None).flatten().filter(agrees)
    }

    /// Checks, plans and generates a structure that came from outside. Each realisation lists all that it leaves unmet.
    pub fn realise(
        &mut self,
        mut structure: DStructure,
        to: usize,
        constraints: &[String],
        search: generate::Search,
    ) -> Result<Outcome> {
        let engine = self.engine.clone();
        let (transfer, code) = (&engine.0.transfer, &engine.0.languages[to].code);
        transfer.admit(&mut structure)?;
        let unmet = transfer.plan(&mut structure, code, constraints, &Discourse::default());
        self.adapt(&mut structure, to);
        self.agree(&mut structure, &[], to);
        let mut outcome = self.generate(&structure, to, search);
        if structure.language.is_none() && outcome.realisations.first().is_some_and(|best| !best.strict) {
            transfer.rewrite(&mut structure, code, true);
            outcome = self.generate(&structure, to, search);
        }
        let fewest = outcome.realisations.first().map_or(0, |best| best.unmet.len());
        outcome.realisations.retain(|realisation| realisation.unmet.len() <= fewest);
        outcome.realisations.iter_mut().for_each(|realisation| realisation.unmet.extend(unmet.clone()));
        Ok(outcome)
    }

    /// The last stage: fills the record.
    pub fn conclude(&mut self, record: &mut Record, planned: Planned, to: usize, options: &Options) {
        let Planned { mut analysis, findings, mut unmet } = planned;
        let best = self.agree(&mut analysis.structure, &findings.resolutions, to);
        let best =
            best.or_else(|| self.generate(&analysis.structure, to, generate::Search::Best(1)).realisations.pop());
        let Some(mut best) = best else { return };
        // printf fills its placeholders by their order.
        let in_order = |realisation: &Realisation| {
            realisation
                .alignment
                .iter()
                .filter(|(source, _)| is_positional(&record.source[source.clone()]))
                .is_sorted_by_key(|(source, _)| source.start)
        };
        if !in_order(&best) {
            let others = self.generate(&analysis.structure, to, generate::Search::Best(REORDERINGS)).realisations;
            best = others.into_iter().find(in_order).unwrap_or(Realisation { strict: false, ..best });
        }
        let complete = analysis.strict
            && best.strict
            && analysis.unknown.is_empty()
            && (!options.strict || findings.clashes.is_empty());
        record.status = if complete { Status::Complete } else { Status::Partial };
        let signs = confidence::signs(&record.source, &analysis, &best, complete);
        tracing::trace!(target: "confidence", ?signs, source = %record.source);
        record.confidence = (self.engine.0.transfer.confidence(&signs) * 1000.0).round() / 1000.0;
        record.alignment =
            best.alignment.iter().map(|(source, text)| [[source.start, source.end], [text.start, text.end]]).collect();
        if options.alternatives > 0 {
            let others =
                self.generate(&analysis.structure, to, generate::Search::Best(options.alternatives + 1)).realisations;
            let others =
                others.into_iter().filter(|other| other.text != best.text && other.unmet.len() <= best.unmet.len());
            record.alternatives = Some(others.map(|other| other.text).take(options.alternatives).collect());
        }
        if options.verify {
            let again = self.parse(to, &best.text, parse::Search::Best);
            record.round_trip = Some(
                again
                    .first()
                    .is_some_and(|again| self.engine.0.transfer.same_content(&analysis.structure, &again.structure)),
            );
        }
        record.explanations.extend(best.explanation.map(|own| (analysis.structure.root.tree(), own)));
        unmet.extend(best.unmet);
        record.relaxed = options.constraints.iter().filter(|constraint| unmet.contains(constraint)).cloned().collect();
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
            explains: false,
            only: None,
            weights: &self.transfer.weights,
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
        let outcome = worker.realise(structure, to, &[], search).unwrap();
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
