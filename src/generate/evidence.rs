//! What the learned weights know of a node when they judge a choice for it.

use crate::dstructure::Node;
use crate::grammar::vocabulary::Vocabulary;
use crate::rank::syntax::features;
use crate::support::text::{hash, mix};

#[derive(Debug, Default, Clone, Copy)]
struct Sketch {
    lemma: u64,
    kind: u64,
    role: u64,
    marks: u64,
}

#[derive(Debug, Default, Clone)]
pub struct Context {
    own: Sketch,
    parent: Sketch,
    grandparent: u64,
    /// Each child, with the lemma of its own first argument.
    children: Vec<(Sketch, u64)>,
    /// The lemmas of the parent's other children.
    siblings: Vec<u64>,
    /// The roles of the children, in any order.
    outline: u64,
    parent_outline: u64,
    /// The node's side of its head, and roughly its size.
    layout: u64,
}

fn marks<'a>(marks: impl Iterator<Item = (&'a String, &'a String)>) -> u64 {
    marks.fold(0, |all, (key, value)| mix(mix(all, hash(key)), hash(value)))
}

fn sketch(vocabulary: &Vocabulary, node: &Node) -> Sketch {
    let kind =
        vocabulary.concept(&node.concept).and_then(|concept| vocabulary.type_of(concept).composite.is.iter().next());
    let is_sources = |key: &str| {
        let fields = vocabulary.field_set();
        vocabulary.preferences.iter().any(|mark| mark.key == key && !mark.governed && mark.siblings & fields == 0)
    };
    Sketch {
        lemma: hash(node.lemma()),
        kind: kind.map_or(0, |kind| hash(&vocabulary.types.names[kind])),
        role: hash(&node.role),
        marks: mix(marks(node.features.iter()), marks(node.preferences.iter().filter(|(key, _)| is_sources(key)))),
    }
}

pub fn pair_feature(lemma: u64, word: u64) -> u64 {
    mix(399, mix(lemma, word))
}

impl Context {
    pub fn new(vocabulary: &Vocabulary, node: &Node, parent: Option<&Self>, before_head: Option<bool>) -> Self {
        let own = sketch(vocabulary, node);
        let inner = |child: &Node| child.arguments.last().map_or(0, |argument| hash(argument.lemma()));
        let mut children: Vec<_> = node.children().map(|child| (sketch(vocabulary, child), inner(child))).collect();
        // Sums of weights must not depend on the order in which the children were listed.
        children.sort_by_key(|(child, inner)| (child.role, child.lemma, child.marks, *inner));
        let siblings = parent.iter().flat_map(|parent| &parent.children).map(|(sibling, _)| sibling.lemma);
        let mut size = 0u32;
        node.walk(&mut |_| size += 1);
        Self {
            own,
            parent: parent.map(|parent| parent.own).unwrap_or_default(),
            grandparent: parent.map_or(0, |parent| parent.parent.lemma),
            outline: children.iter().fold(0, |all, (child, _)| mix(all, child.role)),
            parent_outline: parent.map_or(0, |parent| parent.outline),
            children,
            siblings: siblings.filter(|&lemma| lemma != own.lemma).take(6).collect(),
            layout: u64::from(size.ilog2().min(3)) * 3 + before_head.map_or(2, u64::from),
        }
    }

    /// The features of using a target word for this node.
    pub fn word(&self, word: u64, mut emit: impl FnMut(u64)) {
        let (own, parent) = (self.own, self.parent);
        let pair = mix(own.lemma, word);
        emit(pair_feature(own.lemma, word));
        features!(emit, 400;
            [pair, own.role], [pair, own.marks], [pair, self.outline],
            [pair, parent.lemma], [pair, parent.kind], [pair, self.grandparent], [word, parent.lemma],
        );
        for (child, inner) in self.children.iter().take(8) {
            features!(emit, 420; [pair, child.lemma], [pair, child.role, child.kind, child.marks]);
            if *inner != 0 {
                features!(emit, 430; [pair, *inner]);
            }
        }
        for &sibling in &self.siblings {
            features!(emit, 440; [pair, sibling]);
        }
    }

    /// The features of any other choice for this node.
    pub fn construction(&self, choice: u64, mut emit: impl FnMut(u64)) {
        let (own, parent) = (self.own, self.parent);
        let placed = mix(choice, own.role);
        features!(emit, 500;
            [choice, own.lemma], [choice, own.lemma, own.marks], [choice, own.lemma, parent.lemma],
            [placed, own.marks], [placed, own.marks, self.outline], [placed, own.kind, own.marks], [placed, self.layout],
            [placed, parent.lemma], [placed, parent.marks], [placed, parent.kind, own.kind],
            [placed, parent.lemma, self.grandparent], [placed, own.marks, self.parent_outline],
        );
        for (child, _) in self.children.iter().take(4) {
            features!(emit, 530; [choice, child.role, child.lemma], [choice, child.role, child.marks, own.marks]);
        }
    }
}
