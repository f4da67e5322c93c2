//! Planner constraints: each turns into demands on the nodes that it concerns.

use serde::{Deserialize, Serialize};

use super::Transfer;
use super::discourse::Discourse;
use super::rewrite::Rewrite;
use crate::dstructure::{DStructure, Node, PIECE};
use crate::support::cursor::names;
use crate::support::error::{Error, Result};

/// The constraint that chooses how things are referred to, and its values.
const REFERENCE: &str = "reference";
const PRONOUN: &str = "pronoun";
const NAME: &str = "name";

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Planner {
    /// Each key, with its values.
    pub keys: Vec<(String, Vec<String>)>,
    pub effects: Vec<Effect>,
    /// The preferences that a source text has no say in.
    pub governed: Vec<String>,
}

/// A rewrite that a constraint brings about. The preferences that it sets are demands.
#[derive(Debug, Serialize, Deserialize)]
pub struct Effect {
    pub constraint: String,
    /// It concerns main clauses only.
    pub main: bool,
    pub rewrite: Rewrite,
}

impl Planner {
    /// Refuses what is not `key=value` with a known key and value.
    pub fn check(&self, constraint: &str) -> Result<()> {
        let (key, value) = constraint.split_once('=').unwrap_or((constraint, ""));
        let Some((_, values)) = self.keys.iter().find(|known| known.0 == key) else {
            return Err(Error::new(format!("unknown constraint `{key}`"))
                .suggest(key, self.keys.iter().map(|known| known.0.as_str())));
        };
        if values.iter().any(|known| known == value) {
            return Ok(());
        }
        if value.is_empty() {
            return Err(Error::new(format!("the constraint `{key}` has no value"))
                .hint(format!("write {key}={}", values.join("|"))));
        }
        Err(Error::new(format!("`{value}` is not a value of the constraint `{key}`")).suggest(value, names(values)))
    }
}

fn key(constraint: &str) -> &str {
    constraint.split('=').next().unwrap_or(constraint)
}

impl Transfer {
    /// Applies the constraints, of which the first matters most, and those that stand on nodes, which matter more.
    /// Returns those that cannot be met whatever generation does.
    pub fn plan(
        &self,
        structure: &mut DStructure,
        to: &str,
        constraints: &[String],
        discourse: &Discourse,
    ) -> Vec<String> {
        let mut unmet = Vec::new();
        let translated = structure.language.as_deref().is_some_and(|from| from != to);
        structure.root.walk_mut(&mut |node| {
            node.preferences.retain(|key, _| !translated || !self.planner.governed.contains(key))
        });
        let mut ranked: Vec<(String, bool)> = Vec::new();
        for constraint in constraints {
            if ranked.iter().all(|known| key(&known.0) != key(constraint)) {
                ranked.push((constraint.clone(), true));
            } else if ranked.iter().all(|known| known.0 != *constraint)
                && !self.serves_other_target(constraint, constraints, to, &mut ranked)
            {
                unmet.push(constraint.clone());
            }
        }
        let whole = structure.root.clone();
        self.plan_node(&mut structure.root, &ranked, &Plan { to, discourse, whole: &whole }, &mut unmet);
        // A main clause without the part that a constraint is about has not met it.
        for (constraint, _) in &ranked {
            let mut effects = self.planner.effects.iter().filter(|effect| effect.constraint == *constraint).peekable();
            let mut idle = effects.peek().is_some() && effects.all(|effect| effect.main);
            structure
                .root
                .walk(&mut |node| idle &= node.demands.iter().all(|own| key(&own.constraint) != key(constraint)));
            unmet.extend(idle.then(|| constraint.clone()));
        }
        unmet.dedup();
        unmet
    }

    /// Two values of one key do not conflict if only one of them concerns this language, as with varieties.
    fn serves_other_target(
        &self,
        constraint: &str,
        all: &[String],
        to: &str,
        ranked: &mut Vec<(String, bool)>,
    ) -> bool {
        let concerns = |constraint: &str| {
            self.planner.effects.iter().any(|effect| {
                effect.constraint == constraint && effect.rewrite.to.as_deref().is_none_or(|own| own == to)
            })
        };
        let first = all.iter().find(|other| key(other) == key(constraint));
        let compatible =
            key(constraint) != REFERENCE && !(concerns(constraint) && first.is_some_and(|first| concerns(first)));
        ranked.extend(compatible.then(|| (constraint.to_owned(), true)));
        compatible
    }

    /// Each inherited constraint comes with whether this node is a main clause for it.
    fn plan_node(&self, node: &mut Node, inherited: &[(String, bool)], plan: &Plan, unmet: &mut Vec<String>) {
        let own: Vec<String> = node.constraints.iter().map(|(key, value)| format!("{key}={value}")).collect();
        let outer = inherited.iter().filter(|(constraint, _)| !node.constraints.contains_key(key(constraint)));
        let ranked: Vec<(String, bool)> =
            own.iter().map(|constraint| (constraint.clone(), true)).chain(outer.cloned()).collect();
        for (rank, (constraint, main)) in ranked.iter().enumerate() {
            if let Some(manner) = constraint.strip_prefix(REFERENCE).and_then(|rest| rest.strip_prefix('='))
                && !self.refer(node, manner, own.contains(constraint), plan)
            {
                unmet.push(constraint.clone());
            }
            for effect in
                self.planner.effects.iter().filter(|effect| effect.constraint == *constraint && (*main || !effect.main))
            {
                if effect.rewrite.to.as_deref().is_none_or(|language| language == plan.to) {
                    effect.rewrite.demand(&self.vocabulary, node, constraint, rank);
                }
            }
        }
        for child in node.children_mut() {
            let continues = child.role == self.roles.conjunct || child.role == PIECE;
            let passed: Vec<(String, bool)> =
                ranked.iter().map(|(constraint, main)| (constraint.clone(), *main && continues)).collect();
            self.plan_node(child, &passed, plan, unmet);
        }
    }

    /// Makes a mention a pronoun, a name or a description. False if it should be and cannot.
    /// A first mention is changed only if the constraint stands on the node itself.
    fn refer(&self, node: &mut Node, manner: &str, own: bool, plan: &Plan) -> bool {
        let reference = &self.reference;
        let is_mention = self.is_pronoun(node) || self.is(&reference.mentions, node);
        if !is_mention || !own && node.refers.is_none() && !self.is_pronoun(node) {
            return true;
        }
        let manner_of = |node: &Node| match () {
            () if self.is_pronoun(node) => PRONOUN,
            () if self.is(&reference.names, node) => NAME,
            () => "description",
        };
        let index = node.refers.as_ref().or(node.index.as_ref());
        let mut phrases: Vec<&Node> = vec![node];
        phrases.extend(node.adjuncts.iter().filter(|adjunct| self.roles.appositions.contains(&adjunct.role)));
        phrases.extend(node.stands_for.as_deref());
        let same: Vec<&String> = index.iter().flat_map(|index| plan.discourse.same_thing(index)).collect();
        phrases.extend(
            plan.discourse
                .mentions
                .iter()
                .rev()
                .filter(|mention| same.contains(&&mention.index))
                .map(|mention| &*mention.phrase),
        );
        plan.whole.walk(&mut |other| {
            phrases.extend(other.index.as_ref().filter(|index| same.contains(index)).map(|_| other))
        });
        let mut phrase = if manner == PRONOUN && !self.is_pronoun(node) {
            let fitting = reference.anaphors.iter().filter(|anaphor| {
                phrases.iter().any(|phrase| anaphor.antecedent.matches(&self.vocabulary, phrase, 0).is_some())
            });
            let Some(anaphor) = fitting.min_by(|one, other| one.cost.total_cmp(&other.cost)) else { return false };
            Node { stands_for: Some(Box::new(node.clone())), ..Node::new("", &anaphor.concept) }
        } else {
            let Some(&found) = phrases.iter().find(|phrase| manner_of(phrase) == manner) else { return false };
            found.clone()
        };
        if phrase != *node {
            phrase.walk_mut(&mut |part| part.source = None);
            phrase.features.retain(|key, _| *key == self.roles.counted);
            phrase
                .features
                .extend(reference.described.clone().into_iter().filter(|_| manner != PRONOUN && manner != NAME));
        }
        let other_manner =
            |adjunct: &Node| self.roles.appositions.contains(&adjunct.role) && manner_of(adjunct) != manner;
        phrase.adjuncts.retain(|adjunct| !other_manner(adjunct));
        let Node { role, index, refers, source, .. } = std::mem::take(node);
        let source = source.map(|source| crate::dstructure::Source { lemma: phrase.lemma().to_owned(), ..source });
        *node = Node { role, index, refers, source, ..phrase };
        true
    }
}

struct Plan<'a> {
    to: &'a str,
    discourse: &'a Discourse,
    whole: &'a Node,
}
