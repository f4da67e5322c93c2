//! Why a realisation is as it is: its derivation, and the rivals of each of its words.

use std::ops::Range;

use serde::Serialize;

use super::forest::Part;
use super::search::{Path, Paths};
use crate::grammar::lexicon::untagged;
use crate::rank::table::Lookup;
use crate::support::tree::Tree;

const MOST_RIVALS: usize = 8;

#[derive(Debug, Default, Clone, PartialEq, Serialize)]
pub struct Explanation {
    pub derivation: Tree,
    pub words: Vec<WordChoice>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct WordChoice {
    /// The source's word.
    pub span: Range<usize>,
    pub lemma: String,
    /// Cheapest first, before the n-gram model and the grammar have had their say.
    pub rivals: Vec<Rival>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Rival {
    pub word: String,
    pub concept: String,
    pub family: String,
    /// What the lexicon's order and the frame make it cost, and what the learned weights add.
    pub listed: f32,
    pub learned: f32,
    pub is_term: bool,
    pub chosen: bool,
}

pub fn explain<L: Lookup>(paths: &Paths<L>, path: &Path) -> Explanation {
    let mut words = Vec::new();
    Explanation { derivation: derivation(paths, path, 0, &mut words).pop().unwrap_or_default(), words }
}

fn derivation<L: Lookup>(paths: &Paths<L>, path: &Path, goal: u32, words: &mut Vec<WordChoice>) -> Vec<Tree> {
    let (forest, mut children) = (paths.forest, Vec::new());
    let edge = &forest.edges[path.edge as usize];
    if let Part::Word { entry, .. } = edge.head {
        words.extend(choice(paths, goal, entry));
    }
    for (part, through, _) in paths.parts(path) {
        match part {
            Part::Item(item) => children.extend(derivation(
                paths,
                &paths.paths[through as usize],
                forest.items[item as usize].goal,
                words,
            )),
            _ => {
                let text = paths.spell(goal, part).map(|(text, _)| text).filter(|text| !text.is_empty());
                children.extend(text.map(|text| Tree::new(untagged(&text), Vec::new())));
            }
        }
    }
    match forest.generator.grammar.rules.get(edge.rule as usize) {
        Some(rule) => vec![Tree::new(rule.label(), children)],
        None if children.len() > 1 => vec![Tree::new("!pieces", children)],
        None => children,
    }
}

fn choice<L: Lookup>(paths: &Paths<L>, goal: u32, chosen: u32) -> Option<WordChoice> {
    let (generator, goals) = (paths.forest.generator, &paths.forest.goals);
    let (own, lexicon) = (&goals[goal as usize], &generator.grammar.lexicon);
    let source = own.node.source.as_ref().filter(|_| own.node.text.is_none())?;
    let mut rivals: Vec<Rival> = Vec::new();
    for candidate in generator.ranked(own, &goals[own.children.clone()]) {
        let entry = lexicon.entry(candidate.entry);
        let (word, chosen) = (untagged(lexicon.lemma(entry)), candidate.entry == chosen);
        rivals.retain(|known| !chosen || known.word != word);
        if chosen || rivals.len() < MOST_RIVALS && rivals.iter().all(|known| known.word != word) {
            rivals.push(Rival {
                word: word.to_owned(),
                concept: generator.vocabulary.concept_name(entry.concept).to_owned(),
                family: lexicon.family(entry).name.clone(),
                listed: candidate.merit - candidate.learned,
                learned: candidate.learned,
                is_term: entry.binding,
                chosen,
            });
        }
    }
    Some(WordChoice { span: source.span.clone(), lemma: source.lemma.clone(), rivals })
}
