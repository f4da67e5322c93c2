//! Declarative rewrites of a node and its children, for real divergences between languages.

use serde::{Deserialize, Serialize};

use super::senses::likely_types;
use crate::dstructure::{Demand, Node, Sense, Variant};
use crate::grammar::types::TypeSet;
use crate::grammar::vocabulary::Vocabulary;

const MOST_ROUNDS: usize = 16;
/// The one variable of a sample.
pub const HOLE: &str = "X";

#[derive(Debug, Serialize, Deserialize)]
pub struct Rewrite {
    pub to: Option<String>,
    pub before: Tree,
    pub after: Tree,
    /// The target may keep the features as they were: the new ones are only a variant.
    pub optional: bool,
    /// What a variant, or an added sense, costs.
    pub cost: f32,
    pub key: u64,
}

/// One side of a rewrite.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Tree {
    /// A role, a variable for one, or nothing for any.
    pub role: Option<Value>,
    /// Before: there must be no such child.
    pub absent: bool,
    /// Before: the node stays even if no variable names it.
    pub kept: bool,
    /// The first names the node. After: the others give it their features and children.
    pub variables: Vec<String>,
    /// Before: any of these. After: the node's new concept.
    pub concepts: Vec<String>,
    /// After: further senses.
    pub added: Vec<String>,
    /// Before: the node has one of the first types, and none of the others.
    pub types: TypeSet,
    pub other_than: TypeSet,
    pub marks: Vec<MarkTest>,
    pub children: Vec<Tree>,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Value {
    Constant(String),
    Variable(String),
}

#[derive(Debug, Serialize, Deserialize)]
pub struct MarkTest {
    pub preference: bool,
    pub key: String,
    /// Nothing, if the key must be absent.
    pub value: Option<Value>,
}

/// Which child matched each child of the tree.
pub struct Match(Vec<Option<(usize, Match)>>);

impl Match {
    /// The position of the child that matched the tree's nth.
    pub fn child(&self, nth: usize) -> Option<usize> {
        self.0.get(nth)?.as_ref().map(|found| found.0)
    }
}

#[derive(Default)]
struct Bound<'a> {
    nodes: Vec<(&'a str, Node)>,
    values: Vec<(&'a str, String)>,
    /// The constraint at work, and its rank.
    demanding: Option<(&'a str, usize)>,
}

impl Value {
    pub fn constant(&self) -> Option<&String> {
        if let Self::Constant(value) = self { Some(value) } else { None }
    }

    fn admits(&self, actual: &str) -> bool {
        !matches!(self, Self::Constant(wanted) if wanted != actual)
    }

    fn bind<'a>(&'a self, actual: String, bound: &mut Bound<'a>) {
        if let Self::Variable(name) = self {
            bound.values.push((name, actual));
        }
    }

    fn resolve(&self, bound: &Bound) -> String {
        match self {
            Self::Constant(value) => value.clone(),
            Self::Variable(name) => {
                bound.values.iter().find(|known| known.0 == name).map(|known| known.1.clone()).unwrap_or_default()
            }
        }
    }
}

impl MarkTest {
    fn on<'n>(&self, node: &'n mut Node) -> &'n mut crate::dstructure::Marks {
        if self.preference { &mut node.preferences } else { &mut node.features }
    }
}

impl Tree {
    fn admits(&self, vocabulary: &Vocabulary, node: &Node) -> bool {
        let named = |concept: &str| {
            let mut like = self
                .concepts
                .iter()
                .filter(|wanted| concept.as_bytes().get(wanted.len()).is_none_or(|&next| next == b'.'));
            like.any(|wanted| concept.starts_with(wanted))
        };
        let marked = |test: &MarkTest| match (
            &test.value,
            if test.preference { &node.preferences } else { &node.features }.get(&test.key),
        ) {
            (Some(wanted), Some(actual)) => wanted.admits(actual),
            (wanted, actual) => wanted.is_none() && actual.is_none(),
        };
        // What is deleted may hold nothing that the rewrite has not seen.
        let deletable = || {
            !self.variables.is_empty()
                || self.absent
                || self.kept
                || node.children().count() == self.children.iter().filter(|child| !child.absent).count()
        };
        self.role.as_ref().is_none_or(|role| role.admits(&node.role))
            && self.marks.iter().all(marked)
            && (self.concepts.is_empty() || node.concepts().any(named))
            && deletable()
            && (self.types.is_empty()
                || likely_types(vocabulary, node).any(|types| types.meets(self.types) && !types.meets(self.other_than)))
    }

    /// The first `skip` children are hidden from the tree's first child.
    pub fn matches(&self, vocabulary: &Vocabulary, node: &Node, skip: usize) -> Option<Match> {
        if !self.admits(vocabulary, node) {
            return None;
        }
        let mut found: Vec<Option<(usize, Match)>> = Vec::new();
        for tree in &self.children {
            let mut free = node
                .children()
                .enumerate()
                .skip(if found.is_empty() { skip } else { 0 })
                .filter(|(at, _)| found.iter().flatten().all(|taken| taken.0 != *at));
            let matched = free.find_map(|(at, child)| Some((at, tree.matches(vocabulary, child, 0)?)));
            if matched.is_some() == tree.absent {
                return None;
            }
            found.push(matched);
        }
        Some(Match(found))
    }

    /// Strips the node of all that the tree mentions, and binds the variables.
    fn dismantle<'a>(&'a self, mut node: Node, matched: Match, bound: &mut Bound<'a>) {
        let mut taken: Vec<_> =
            self.children.iter().zip(matched.0).filter_map(|(tree, found)| Some((tree, found?))).collect();
        taken.sort_by_key(|(_, (at, _))| std::cmp::Reverse(*at));
        for (tree, (at, matched)) in taken {
            let child = match at.checked_sub(node.arguments.len()) {
                Some(adjunct) => node.adjuncts.remove(adjunct),
                None => node.arguments.remove(at),
            };
            tree.dismantle(child, matched, bound);
        }
        for test in &self.marks {
            if let (Some(value), Some(actual)) = (&test.value, test.on(&mut node).remove(&test.key)) {
                value.bind(actual, bound);
            }
        }
        if let Some(role) = &self.role {
            role.bind(node.role.clone(), bound);
        }
        if let Some(name) = self.variables.first() {
            bound.nodes.push((name, node));
        }
    }

    /// Binds the value variables, and finds the way down to the named node.
    fn survey<'a>(
        &'a self,
        node: &Node,
        matched: &Match,
        name: &str,
        bound: &mut Bound<'a>,
    ) -> Option<(&'a Self, Vec<usize>)> {
        for test in &self.marks {
            if let (Some(value), Some(actual)) = (&test.value, node.features.get(&test.key)) {
                value.bind(actual.clone(), bound);
            }
        }
        let mut found = self.variables.iter().any(|own| own == name).then(|| (self, Vec::new()));
        for (tree, (at, matched)) in
            self.children.iter().zip(&matched.0).filter_map(|(tree, found)| Some((tree, found.as_ref()?)))
        {
            let below = tree.survey(node.children().nth(*at)?, matched, name, bound);
            found = found.or(below.map(|(tree, address)| (tree, [vec![*at], address].concat())));
        }
        found
    }

    /// The node that the tree describes, with `hole` in the place of its variable.
    pub fn sample(&self, vocabulary: &Vocabulary, hole: Option<Node>) -> Node {
        self.build(
            vocabulary,
            &Bound { nodes: hole.map(|node| (HOLE, node)).into_iter().collect(), ..Bound::default() },
            0.0,
        )
    }

    fn build(&self, vocabulary: &Vocabulary, bound: &Bound, cost: f32) -> Node {
        let mut named = self
            .variables
            .iter()
            .filter_map(|name| bound.nodes.iter().find(|known| known.0 == name))
            .map(|known| known.1.clone());
        let mut node = named.next().unwrap_or_default();
        for other in named {
            node.features.extend(other.features);
            node.preferences.extend(other.preferences);
            node.arguments.extend(other.arguments);
            node.adjuncts.extend(other.adjuncts);
        }
        if let Some(concept) = self.concepts.first() {
            (node.concept, node.senses) = (concept.clone(), Vec::new());
            // The learned weights of the old word say nothing of the new concept's words.
            if let Some(source) = &mut node.source {
                source.lemma = concept.clone();
            }
        }
        for concept in &self.added {
            if node.concepts().all(|known| known != concept) {
                node.senses.push(Sense { concept: concept.clone(), cost, ..Sense::default() });
            }
        }
        if let Some(role) = &self.role {
            node.role = role.resolve(bound);
        }
        for mark in &self.marks {
            if let (true, Some(value), Some((constraint, rank))) = (mark.preference, &mark.value, bound.demanding) {
                node.demands.push(Demand {
                    key: mark.key.clone(),
                    value: value.resolve(bound),
                    constraint: constraint.to_owned(),
                    rank,
                });
            }
            match &mark.value {
                Some(value) => mark.on(&mut node).insert(mark.key.clone(), value.resolve(bound)),
                None => mark.on(&mut node).remove(&mark.key),
            };
        }
        for child in self.children.iter().map(|tree| tree.build(vocabulary, bound, cost)) {
            let argument = vocabulary.role(&child.role).is_some_and(|role| (role as usize) < vocabulary.argument_count);
            if argument { &mut node.arguments } else { &mut node.adjuncts }.push(child);
        }
        node
    }
}

impl Rewrite {
    /// Rewrites the node wherever the pattern matches, at most once for each node below it. Says whether it did.
    pub fn apply(&self, vocabulary: &Vocabulary, node: &mut Node) -> bool {
        let mut skip = 0;
        let mut size = 0;
        for round in 0..MOST_ROUNDS {
            let Some(matched) = self.before.matches(vocabulary, node, skip) else { return round > 0 };
            if round == 0 {
                node.walk(&mut |_| size += 1);
            }
            if round + 1 >= size.max(2) {
                break;
            }
            let next = matched.child(0).map(|first| first + 1);
            if self.optional {
                self.offer(node, &matched);
                let Some(next) = next else { break };
                skip = next;
                continue;
            }
            let mut bound = Bound::default();
            self.before.dismantle(node.clone(), matched, &mut bound);
            let rewritten = Node { role: node.role.clone(), ..self.after.build(vocabulary, &bound, self.cost) };
            if std::mem::replace(node, rewritten) == *node {
                break;
            }
        }
        true
    }

    /// Rewrites the node once, and makes demands of the preferences that this sets.
    pub fn demand(&self, vocabulary: &Vocabulary, node: &mut Node, constraint: &str, rank: usize) {
        if let Some(matched) = self.before.matches(vocabulary, node, 0) {
            let mut bound = Bound { demanding: Some((constraint, rank)), ..Bound::default() };
            let role = node.role.clone();
            self.before.dismantle(std::mem::take(node), matched, &mut bound);
            *node = Node { role, ..self.after.build(vocabulary, &bound, self.cost) };
        }
    }

    fn offer(&self, node: &mut Node, matched: &Match) {
        let mut bound = Bound::default();
        let found = self.after.variables.first().and_then(|name| self.before.survey(node, matched, name, &mut bound));
        let Some((tree, address)) = found else { return };
        let target = node.at_mut(&address);
        let mut features = target.features.clone();
        features.retain(|key, _| tree.marks.iter().chain(&self.after.marks).all(|test| test.key != *key));
        features.extend(
            self.after.marks.iter().filter_map(|mark| Some((mark.key.clone(), mark.value.as_ref()?.resolve(&bound)))),
        );
        // A later, narrower rewrite replaces an earlier one's offer of the same features.
        target.variants.retain(|variant| variant.features != features);
        target.variants.push(Variant { features, cost: self.cost, key: self.key });
    }
}
