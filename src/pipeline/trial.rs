//! Tries every entry of a lexicon in a minimal sentence: it must be generated, and parse back.

use rayon::prelude::*;

use super::engine::Engine;
use super::stages::Worker;
use crate::dstructure::{DStructure, Node};
use crate::generate::{self, Generator};
use crate::grammar::category::{NO_ROLE, NONE};
use crate::parse;
use crate::rank::table::Table;
use crate::support::progress::progress;

/// How many sentences with an entry are tried before it is said not to parse back.
const MOST_SENTENCES: usize = 12;
/// Entries of one kind are tried in batches, which share what has been found to suit them.
const BATCH: usize = 1000;

/// Which of the transfer folder's hosts an entry stands in, and which filler each of its roles has.
type Setting = (usize, Vec<usize>);

fn roles(worker: &Worker, language: usize, entry: u32) -> Vec<u8> {
    let lexicon = &worker.engine.0.languages[language].grammar.lexicon;
    let actives = lexicon.frame(lexicon.entry(entry)).iter().filter(|active| active.role != NO_ROLE);
    actives.map(|active| active.role).collect()
}

/// The sentence, if the grammar has a strict one with this very entry.
fn realise(worker: &mut Worker, language: usize, id: u32, (host, fillers): &Setting) -> Option<String> {
    let engine = worker.engine.clone();
    let (transfer, own) = (&engine.0.transfer, &engine.0.languages[language]);
    let (vocabulary, entry) = (&transfer.vocabulary, own.grammar.lexicon.entry(id));
    let mut node = Node::new("", vocabulary.concept_name(entry.concept));
    for (role, &filler) in roles(worker, language, id).into_iter().zip(fillers) {
        let role = vocabulary.roles[role as usize].clone();
        node.arguments.push(Node { role, ..transfer.samples.fillers[filler].sample(vocabulary, None) });
    }
    let fields = own.grammar.lexicon.readings(entry).iter().fold(0, |all, reading| all | reading.semantics.preferences);
    worker.field = Some(crate::grammar::bits(fields & vocabulary.field_set()).next().map(|bit| bit as u8));
    let mut root = transfer.samples.hosts[*host].sample(vocabulary, Some(node));
    if let Some(mark) = worker.field.flatten().map(|bit| &vocabulary.preferences[bit as usize]) {
        root.walk_mut(&mut |node| drop(node.preferences.insert(mark.key.clone(), mark.value.clone())));
    }
    let no_choices = Table::default();
    let generator = Generator { only: Some(id), ..engine.0.generator(language, &no_choices) };
    let found =
        generator.generate(&mut worker.memory.scratches[language], &DStructure::new(root), generate::Search::Strict);
    found.realisations.into_iter().find(|best| best.strict).map(|best| best.text)
}

fn parses_back(worker: &mut Worker, language: usize, id: u32, text: &str) -> bool {
    let engine = worker.engine.clone();
    let concept =
        engine.0.transfer.vocabulary.concept_name(engine.0.languages[language].grammar.lexicon.entry(id).concept);
    [parse::Search::Several, parse::Search::All].into_iter().any(|search| {
        let mut found = false;
        for reading in worker.parse(language, text, search) {
            reading.structure.root.walk(&mut |node| found |= node.concepts().any(|own| own == concept));
        }
        found
    })
}

/// Every host with every choice of fillers, the likeliest first.
fn settings(engine: &Engine, roles: &[u8]) -> Vec<Setting> {
    let samples = &engine.0.transfer.samples;
    let mut choices: Vec<Vec<usize>> = vec![Vec::new()];
    for _ in roles {
        choices = choices
            .iter()
            .flat_map(|known| (0..samples.fillers.len()).map(move |next| [&known[..], &[next]].concat()))
            .collect();
    }
    choices.sort_by_key(|choice| choice.iter().sum::<usize>());
    choices.into_iter().flat_map(|choice| (0..samples.hosts.len()).map(move |host| (host, choice.clone()))).collect()
}

/// What is wrong with the entry, if anything. `known` holds the settings that have suited others of its kind.
fn fault(worker: &mut Worker, language: usize, id: u32, known: &mut Vec<Setting>) -> Option<String> {
    let (engine, roles, mut written) = (worker.engine.clone(), roles(worker, language, id), Vec::new());
    for setting in known.clone().into_iter().chain(std::iter::once_with(|| settings(&engine, &roles)).flatten()) {
        let Some(text) = realise(worker, language, id, &setting).filter(|text| !written.contains(text)) else {
            continue;
        };
        if parses_back(worker, language, id, &text) {
            known.retain(|other| *other != setting);
            known.insert(0, setting);
            return None;
        }
        written.push(text);
        if written.len() == MOST_SENTENCES {
            break;
        }
    }
    let (own, vocabulary) = (&engine.0.languages[language], &engine.0.transfer.vocabulary);
    let (lexicon, entry) = (&own.grammar.lexicon, own.grammar.lexicon.entry(id));
    let cause =
        written.first().map_or("cannot be generated".to_owned(), |text| format!("does not parse back from \"{text}\""));
    Some(format!("{}: `{}` for {} {cause}", own.code, lexicon.lemma(entry), vocabulary.concept_name(entry.concept)))
}

/// Tries one entry in `every`, and gives their number and a message for each that failed. Function words,
/// entries that stand for a shape, and those that are only read or only written have no such sentence.
pub fn run(engine: &Engine, language: usize, every: usize) -> (usize, Vec<String>) {
    let (own, vocabulary) = (&engine.0.languages[language], &engine.0.transfer.vocabulary);
    let lexicon = &own.grammar.lexicon;
    let is_tried = |&id: &u32| {
        let entry = lexicon.entry(id);
        let node = || Node::new("", vocabulary.concept_name(entry.concept));
        entry.concept != NONE
            && lexicon.shape(entry).is_none()
            && (entry.cost.parse + entry.cost.generate).is_finite()
            && !engine.0.transfer.samples.exempt.iter().any(|pattern| pattern.matches(vocabulary, &node(), 0).is_some())
    };
    let mut entries: Vec<u32> = (0..lexicon.entries.len() as u32).filter(is_tried).step_by(every).collect();
    let kind = |&id: &u32| (lexicon.entry(id).readings, lexicon.frame(lexicon.entry(id)).len());
    entries.sort_by_key(|id| (kind(id), lexicon.entry(*id).frame));
    let kinds = entries.chunk_by(|one, other| kind(one) == kind(other));
    let batches: Vec<&[u32]> = kinds.flat_map(|own| own.chunks(BATCH)).collect();
    let bar = progress(format!("{}: entries", own.code), entries.len());
    let faults = |batch: &&[u32]| {
        let (mut worker, mut known) = (Worker::new(engine), Vec::new());
        let found: Vec<String> = batch.iter().filter_map(|&id| fault(&mut worker, language, id, &mut known)).collect();
        bar.inc(batch.len() as u64);
        found
    };
    let faults = batches.par_iter().with_max_len(1).flat_map_iter(faults).collect();
    bar.finish_and_clear();
    (entries.len(), faults)
}
