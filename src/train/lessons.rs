//! What one pair of sentences teaches. Both are parsed; each node of the source is matched with a
//! node of the translation, which then shows what choices a translator made there.

use super::alignment::closeness;
use crate::dstructure::Node;
use crate::generate::{Alternative, Choices, Label};
use crate::grammar::bits;
use crate::grammar::token::{Sentence, Token};
use crate::grammar::vocabulary::Vocabulary;

/// A gradient below this is not worth the weights that it would fill.
const LEAST_GRADIENT: f32 = 0.06;
/// A match that is both unlikely and far away is probably there for another reason.
const LEAST_MATCH: f32 = 0.02;
/// How much likelier a match is for each neighbour that matches a neighbour.
const NEIGHBOURLY: f32 = 4.0;
/// How many tokens before its noun a determiner is looked for.
const DETERMINER_REACH: usize = 3;

pub type Gradient = Vec<(u64, f32)>;

/// A parsed translation, with each node's parent.
pub struct Reference<'a> {
    sentence: Sentence<'a>,
    nodes: Vec<(&'a Node, Option<usize>)>,
}

fn start(node: &Node) -> Option<usize> {
    node.source.as_ref().map(|source| source.span.start)
}

fn probabilities(alternatives: &[Alternative]) -> Vec<f32> {
    let least = alternatives.iter().map(|alternative| alternative.cost).fold(f32::INFINITY, f32::min);
    let odds: Vec<f32> = alternatives.iter().map(|alternative| (least - alternative.cost).exp()).collect();
    let total: f32 = odds.iter().sum();
    odds.into_iter().map(|odds| odds / total).collect()
}

/// Appends the gradient of the log probability of the first alternative that is right, if one is.
fn learn(alternatives: &[Alternative], is_right: impl Fn(Label) -> bool, gradient: &mut Gradient) {
    let Some(right) = alternatives.iter().position(|alternative| is_right(alternative.label)) else { return };
    for (at, (alternative, probability)) in alternatives.iter().zip(probabilities(alternatives)).enumerate() {
        let step = f32::from(at == right) - probability;
        if step.abs() > LEAST_GRADIENT {
            gradient.extend(alternative.features.iter().map(|&feature| (feature, step)));
        }
    }
}

impl<'a> Reference<'a> {
    pub fn new(sentence: Sentence<'a>, root: &'a Node) -> Self {
        let (mut nodes, mut next) = (vec![(root, None)], 0);
        while let Some(&(node, _)) = nodes.get(next) {
            nodes.extend(node.children().map(|child| (child, Some(next))));
            next += 1;
        }
        Self { sentence, nodes }
    }

    /// For each source node with a content word or a copied one, the node that translates it.
    fn align(&self, source: &[Choices], length: usize) -> Vec<Option<usize>> {
        let mut links: Vec<(f32, usize, usize)> = Vec::new();
        for (at, choices) in source.iter().enumerate().filter(|(_, own)| own.is_content || own.node.text.is_some()) {
            let likelihoods = probabilities(&choices.words);
            for (other, (node, _)) in self.nodes.iter().enumerate() {
                let word = choices.words.iter().position(|word| word.label == Label::Word(node.lemma()));
                let likelihood = match &choices.node.text {
                    Some(text) => (node.text.as_ref() == Some(text)).then_some(1.0),
                    None => word.map(|word| likelihoods[word].max(0.002).sqrt()),
                };
                if let (Some(likelihood), Some(from), Some(to)) = (likelihood, start(choices.node), start(node)) {
                    let near = closeness(from as f32 / length as f32, to as f32 / self.sentence.text.len() as f32);
                    links.push((likelihood * near, at, other));
                }
            }
        }
        let near = |one: usize, other: usize, parent: &dyn Fn(usize) -> Option<usize>| {
            let above = |low: usize, high: usize| parent(low).is_some_and(|up| up == high || parent(up) == Some(high));
            above(one, other) || above(other, one)
        };
        let supported = |&(score, from, to): &(f32, usize, usize)| {
            let neighbours = links
                .iter()
                .filter(|link| near(from, link.1, &|at| source[at].parent) && near(to, link.2, &|at| self.nodes[at].1));
            (score * NEIGHBOURLY.powi(neighbours.count().min(2) as i32), from, to)
        };
        let mut ranked: Vec<_> = links.iter().map(supported).filter(|link| link.0 > LEAST_MATCH).collect();
        ranked.sort_by(|one, other| other.0.total_cmp(&one.0));
        let mut aligned = vec![None; source.len()];
        for (_, from, to) in ranked {
            if aligned[from].is_none() && !aligned.contains(&Some(to)) {
                aligned[from] = Some(to);
            }
        }
        aligned
    }

    fn token_at(&self, offset: usize) -> usize {
        self.sentence.tokens.partition_point(|token| token.span.start < offset)
    }

    /// The node or else the token that translates a function word, found from the words that it governs or hangs on.
    fn function_word(
        &self,
        source: &[Choices],
        aligned: &[Option<usize>],
        at: usize,
    ) -> Option<(String, Option<usize>)> {
        let offered = |word: &str| source[at].words.iter().any(|known| known.label == Label::Word(word));
        let as_node = |node: usize| {
            offered(self.nodes[node].0.lemma()).then(|| (self.nodes[node].0.lemma().to_owned(), Some(node)))
        };
        let as_token = |token: &Token| {
            let spellings = [&self.sentence.text[token.span.clone()]].into_iter().chain(token.spellings());
            Some((spellings.map(str::to_lowercase).find(|spelling| offered(spelling))?, None))
        };
        if let Some(object) = source[at].node.arguments.first() {
            let object = aligned[source.iter().position(|choices| std::ptr::eq(choices.node, object))?]?;
            let first = self.token_at(self.nodes[object].0.source.as_ref()?.extent.start);
            let marker =
                || [first, first.wrapping_sub(1)].into_iter().find_map(|at| as_token(self.sentence.tokens.get(at)?));
            return self.nodes[object].1.and_then(as_node).or_else(marker);
        }
        let head = aligned[source[at].parent?]?;
        let children = (0..self.nodes.len()).filter(|&child| self.nodes[child].1 == Some(head));
        let (same_role, others): (Vec<_>, Vec<_>) =
            children.partition(|&child| self.nodes[child].0.role == source[at].node.role);
        let own = self.nodes[head].0.source.as_ref()?;
        let (first, last) = (self.token_at(own.extent.start), self.token_at(own.span.start));
        let before = self.sentence.tokens.get(first.max(last.saturating_sub(DETERMINER_REACH))..last)?;
        same_role.into_iter().chain(others).find_map(as_node).or_else(|| before.iter().rev().find_map(as_token))
    }

    /// The gradients for the source's words, and for its other choices.
    pub fn teach(&self, vocabulary: &Vocabulary, source: &[Choices], length: usize) -> [Gradient; 2] {
        let (mut words, mut others) = (Gradient::new(), Gradient::new());
        let mut aligned = self.align(source, length);
        for (at, choices) in source.iter().enumerate().filter(|(_, choices)| choices.node.text.is_none()) {
            let found = match aligned[at] {
                Some(node) => Some((self.nodes[node].0.lemma().to_owned(), Some(node))),
                None if choices.is_content || choices.node.source.is_none() => None,
                None => self.function_word(source, &aligned, at),
            };
            if let Some((word, node)) = found {
                learn(&choices.words, |label| label == Label::Word(&word), &mut words);
                aligned[at] = node;
            }
        }
        for (choices, (node, parent)) in
            source.iter().zip(&aligned).filter_map(|(own, &at)| Some((own, self.nodes[at?])))
        {
            let head = parent.filter(|&parent| choices.parent.is_some_and(|own| aligned[own] == Some(parent)));
            let meanings = vocabulary.meaning_set(&node.features);
            let is_right = |label: Label| match label {
                Label::Meanings(own) => own == meanings,
                Label::Preference(bit) => {
                    let marks = &vocabulary.preferences;
                    let stated = |bit: usize| node.preferences.get(&marks[bit].key) == Some(&marks[bit].value);
                    stated(bit) || marks[bit].default && !bits(marks[bit].siblings).any(stated)
                }
                Label::BeforeHead(before) => {
                    head.is_some_and(|head| (start(node) < start(self.nodes[head].0)) == before)
                }
                Label::Word(_) => false,
            };
            choices.others.iter().for_each(|alternatives| learn(alternatives, is_right, &mut others));
        }
        [words, others]
    }
}
