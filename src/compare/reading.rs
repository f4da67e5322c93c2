//! One side of a comparison, analysed: its nodes in a flat list, and all that its words may mean.

use std::ops::Range;

use crate::document;
use crate::dstructure::{DStructure, Node};
use crate::grammar::Grammar;
use crate::grammar::token::Token;
use crate::parse::{self, Search};
use crate::pipeline::Worker;
use crate::support::text::fold;
use crate::support::tree::Tree;

/// Words this long that begin alike are taken for cognates.
const COGNATE_PREFIX: usize = 5;

/// A run of tokens, and the concepts that it may stand for.
pub struct Mention {
    pub span: Range<usize>,
    pub concepts: Vec<u32>,
    pub is_content: bool,
    /// It is one of the user's terms.
    pub is_term: bool,
}

/// What is known of a text without parsing it.
#[derive(Default)]
pub struct Words {
    pub tokens: Vec<Token>,
    pub mentions: Vec<Mention>,
}

pub struct Item {
    pub node: Node,
    pub parent: Option<usize>,
    pub concepts: Vec<u32>,
    /// Its word and its phrase, within the whole text.
    pub span: Range<usize>,
    pub extent: Range<usize>,
}

pub struct Reading<'a> {
    pub text: &'a str,
    pub language: usize,
    pub words: Words,
    pub items: Vec<Item>,
    /// Every sentence has one strict analysis.
    pub strict: bool,
    /// Each sentence's D-structure and derivation, if the worker explains.
    pub trees: Vec<[Tree; 2]>,
}

/// What two spellings must share to be taken for one word.
pub fn stem(word: &str) -> String {
    fold(word).chars().take(COGNATE_PREFIX).collect()
}

impl Words {
    pub fn new(grammar: &Grammar, text: &str) -> Self {
        let (sentence, mut mentions) = (grammar.tokenise(text), Vec::<Mention>::new());
        for (tokens, id) in parse::entries_in(grammar, &sentence) {
            let span = sentence.tokens[tokens.start].span.start..sentence.tokens[tokens.end - 1].span.end;
            let entry = grammar.lexicon.entry(id);
            let (is_content, is_term) = (grammar.lexicon.is_content_word(id), entry.binding);
            match mentions
                .last_mut()
                .filter(|last| (&last.span, last.is_content, last.is_term) == (&span, is_content, is_term))
            {
                Some(last) => last.concepts.push(entry.concept),
                None => mentions.push(Mention { span, concepts: vec![entry.concept], is_content, is_term }),
            }
        }
        Self { tokens: sentence.tokens, mentions }
    }

    pub fn has(&self, concept: u32) -> bool {
        self.mentions.iter().any(|mention| mention.concepts.contains(&concept))
    }
}

impl<'a> Reading<'a> {
    pub fn new(worker: &mut Worker, language: usize, text: &'a str) -> Self {
        let engine = worker.engine.clone();
        let (grammar, vocabulary) = (&engine.0.languages[language].grammar, &engine.0.transfer.vocabulary);
        let words = Words::new(grammar, text);
        let mut reading = Self { text, language, words, items: Vec::new(), strict: true, trees: Vec::new() };
        let mut start = 0;
        for segment in document::segments(grammar, text).0 {
            start += segment.before.len();
            let analysis = worker.parse(language, &segment.text, Search::Best).pop();
            reading.strict &= analysis.as_ref().is_some_and(|analysis| analysis.strict);
            let (structure, derivation) =
                analysis.map_or((DStructure::verbatim(&segment.text), None), |own| (own.structure, own.derivation));
            reading.trees.extend(derivation.map(|derivation| [structure.root.tree(), derivation]));
            let shift = |range: &Range<usize>| {
                start + segment.written_offset(range.start)..start + segment.written_offset(range.end)
            };
            let mut pending = vec![(&structure.root, None)];
            while let Some((node, parent)) = pending.pop() {
                pending.extend(node.children().map(|child| (child, Some(reading.items.len()))));
                let (span, extent) =
                    node.source.as_ref().map_or((0..0, 0..0), |own| (shift(&own.span), shift(&own.extent)));
                let concepts = node.concepts().filter_map(|name| vocabulary.concept(name)).collect();
                reading.items.push(Item { node: node.clone(), parent, concepts, span, extent });
            }
            start += segment.length();
        }
        reading
    }

    pub fn children(&self, parent: usize) -> impl Iterator<Item = usize> {
        (parent..self.items.len()).filter(move |&at| self.items[at].parent == Some(parent))
    }

    pub fn ancestors(&self, at: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(at), |&at| self.items[at].parent)
    }

    /// The node that an understood subject or a relative pronoun stands for, or else the node itself.
    pub fn referent(&self, at: usize) -> usize {
        let root = |at: usize| self.ancestors(at).last();
        let Some(wanted) = &self.items[at].node.refers else { return at };
        let is_named =
            |&other: &usize| self.items[other].node.index.as_ref() == Some(wanted) && root(other) == root(at);
        (0..self.items.len()).find(is_named).unwrap_or(at)
    }

    pub fn quote(&self, range: &Range<usize>) -> String {
        format!("“{}”", &self.text[range.clone()])
    }

    /// Whether two nodes, this one's and the other's, may stand for the same thing.
    pub fn alike(&self, at: usize, other: &Reading, rival: usize) -> bool {
        let (one, another) = (&self.items[at], &other.items[rival]);
        let spelt = || {
            let [own, theirs] = [&self.text[one.span.clone()], &other.text[another.span.clone()]];
            !own.is_empty() && stem(own) == stem(theirs) && (own.len() > 3 || own == theirs && one.node.text.is_some())
        };
        match (&one.node.text, &another.node.text) {
            (Some(own), Some(theirs)) => own == theirs || own.starts_with(char::is_alphabetic) && spelt(),
            _ => one.concepts.iter().any(|concept| another.concepts.contains(concept)) || spelt(),
        }
    }

    /// Whether the other text has anything that may translate the node's word, however it was parsed.
    pub fn is_echoed(&self, at: usize, other: &Reading) -> bool {
        let span = &self.items[at].span;
        let own =
            self.words.mentions.iter().filter(|mention| mention.span.start < span.end && span.start < mention.span.end);
        own.filter(|mention| mention.is_content)
            .flat_map(|mention| &mention.concepts)
            .any(|&concept| other.words.has(concept))
            || (0..other.items.len()).any(|rival| self.alike(at, other, rival))
    }

    /// Pairs of nodes that translate each other, each node in at most one.
    pub fn links(&self, other: &Reading) -> Vec<(usize, usize)> {
        let spoken = |reading: &Reading| {
            (0..reading.items.len()).filter(|&at| !reading.items[at].span.is_empty()).collect::<Vec<_>>()
        };
        let place = |reading: &Reading, at: usize| reading.items[at].span.start as f32 / reading.text.len() as f32;
        let distance = |&(at, rival): &(usize, usize)| {
            let parents = self.items[at].parent.zip(other.items[rival].parent);
            let supported = parents.is_some_and(|(up, theirs)| self.alike(up, other, theirs));
            (place(self, at) - place(other, rival)).abs() + if supported { 0.0 } else { 0.2 }
        };
        let rivals = spoken(other);
        let pairs = spoken(self).into_iter().flat_map(|at| rivals.iter().map(move |&rival| (at, rival)));
        let mut ranked: Vec<_> =
            pairs.filter(|&(at, rival)| self.alike(at, other, rival)).map(|pair| (distance(&pair), pair)).collect();
        ranked.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut links: Vec<(usize, usize)> = Vec::new();
        for (_, pair) in ranked {
            if links.iter().all(|known| known.0 != pair.0 && known.1 != pair.1) {
                links.push(pair);
            }
        }
        links
    }
}
