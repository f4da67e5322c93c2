//! What one document has mentioned lately, and the antecedents of its pronouns and definite phrases.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Transfer;
use super::rewrite::Tree;
use super::typing::{self, Clash, Known};
use crate::dstructure::{DStructure, Node};
use crate::grammar::types::Composite;

/// The most mentions that are remembered.
const MEMORY: usize = 64;
/// A pronoun looks back this many sentences; a definite phrase, as far as memory goes.
const PRONOUN_REACH: usize = 3;
const SENTENCE_COST: f32 = 2.0;
/// What it costs that an antecedent was not the subject: for each level of depth, and for its place.
const DEPTH_COST: f32 = 0.6;
const LATER_COST: f32 = 0.8;
/// What it costs that an antecedent may be of the right type, but is not known to be.
const UNSURE_TYPE_COST: f32 = 1.0;
/// Two antecedents this close in cost make a pronoun ambiguous.
const AMBIGUITY: f32 = 1.0;

/// The transfer folder's account of referring expressions.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Reference {
    pub anaphors: Vec<Anaphor>,
    /// What introduces or recalls a thing, what recalls one by description, and what names one.
    pub mentions: Vec<Tree>,
    pub definites: Vec<Tree>,
    pub names: Vec<Tree>,
    /// Heads whose first two children are one and the same thing.
    pub identities: Vec<Tree>,
    /// Heads whose first child refers to nothing.
    pub empties: Vec<Tree>,
    /// Adjuncts that say what the clause is about, so that its subject may stand for their noun.
    pub announcers: Vec<Tree>,
    /// The preferences in which a pronoun agrees with its antecedent.
    pub agreement: Vec<String>,
    /// The features of a description that stands in for a pronoun or name.
    pub described: crate::dstructure::Marks,
}

/// A pronoun's concept, and one kind of thing that it may stand for.
#[derive(Debug, Serialize, Deserialize)]
pub struct Anaphor {
    pub concept: String,
    pub antecedent: Tree,
    pub cost: f32,
}

/// One mention of a thing.
#[derive(Clone)]
pub struct Mention {
    pub index: String,
    /// The latest name or description of the thing, with its adjuncts.
    pub phrase: Arc<Node>,
    /// The sentence that the phrase stands in, unless it is the current one.
    pub home: Option<Arc<DStructure>>,
    sentence: usize,
    cost: f32,
    /// Where its own word and its head's word begin.
    place: (usize, Option<usize>),
    is_argument: bool,
}

/// A pronoun, and the antecedents that it could have, best first.
pub struct Resolution {
    pub span: Range<usize>,
    pub candidates: Vec<Mention>,
    pub ambiguous: bool,
}

#[derive(Default)]
pub struct Discourse {
    pub mentions: VecDeque<Mention>,
    /// Pairs of indices that the text has said to be one thing.
    pub identities: VecDeque<(String, String)>,
    known: Known,
    sentence: usize,
    things: usize,
}

/// The latest phrases that have an index, in a run of structures that are linked already.
#[derive(Default)]
pub struct Antecedents(VecDeque<(String, Node)>);

impl Antecedents {
    /// Gives each pronoun the phrase that it refers to, so that it can agree with it or give way to it.
    pub fn link(&mut self, transfer: &Transfer, root: &mut Node) {
        root.walk(&mut |node| {
            let phrase = || Node { role: String::new(), ..node.clone() };
            self.0.extend(node.index.clone().filter(|_| !transfer.is_pronoun(node)).map(|index| (index, phrase())));
        });
        root.walk_mut(&mut |node| {
            let known = self.0.iter().rposition(|known| Some(&known.0) == node.refers.as_ref());
            if let Some(known) = known.and_then(|at| self.0.remove(at)) {
                node.stands_for = transfer.is_pronoun(node).then(|| Box::new(known.1.clone()));
                self.0.push_back(known);
            }
        });
        self.0.drain(..self.0.len().saturating_sub(MEMORY));
    }
}

#[derive(Default)]
pub struct Findings {
    pub resolutions: Vec<Resolution>,
    pub clashes: Vec<Clash>,
}

/// A node's place in the text and in the tree.
#[derive(Default)]
struct Site {
    address: Vec<usize>,
    start: usize,
    head: Option<usize>,
    is_argument: bool,
    cost: f32,
    empty: bool,
    /// For a first argument, the text of the others, where it has no antecedent: in "X is late," he said, he is not X.
    /// Nor is it the noun of an adjunct: the report, in "According to the report, it failed."
    commanded: Vec<Range<usize>>,
}

fn start(node: &Node) -> Option<usize> {
    node.source.as_ref().map(|source| source.span.start)
}

impl Transfer {
    pub(super) fn is(&self, patterns: &[Tree], node: &Node) -> bool {
        patterns.iter().any(|pattern| pattern.matches(&self.vocabulary, node, 0).is_some())
    }

    pub(super) fn is_pronoun(&self, node: &Node) -> bool {
        self.reference.anaphors.iter().any(|anaphor| anaphor.concept == node.concept)
    }

    fn sites(&self, node: &Node, address: &mut Vec<usize>, sites: &mut Vec<Site>) {
        let empty =
            self.reference.empties.iter().find_map(|pattern| pattern.matches(&self.vocabulary, node, 0)?.child(0));
        let first = node.arguments.iter().filter_map(start).min();
        for (position, child) in node.children().enumerate() {
            address.push(position);
            if let Some(at) =
                start(child).filter(|_| self.is_pronoun(child) || self.is(&self.reference.mentions, child))
            {
                let cost = DEPTH_COST * (address.len() - 1) as f32
                    + if Some(at) == first && Some(at) < start(node) { 0.0 } else { LATER_COST };
                let is_subject = position == 0 && !node.arguments.is_empty();
                let others = node.arguments.iter().skip(1).filter_map(|other| Some(&other.source.as_ref()?.extent));
                let adjuncts = node.adjuncts.iter().filter(|own| !self.is(&self.reference.announcers, own));
                let nouns = adjuncts.filter(|own| own.role == self.roles.modifier && own.arguments.len() == 1);
                let nouns = nouns.filter_map(|own| Some(&own.arguments.first()?.source.as_ref()?.span));
                sites.push(Site {
                    address: address.clone(),
                    start: at,
                    head: start(node),
                    is_argument: position < node.arguments.len(),
                    cost,
                    empty: empty == Some(position),
                    commanded: if is_subject { others.chain(nouns).cloned().collect() } else { Vec::new() },
                });
            }
            self.sites(child, address, sites);
            address.pop();
        }
    }
}

impl Discourse {
    /// Links the sentence to what came before. `pick` may choose among an ambiguous pronoun's antecedents.
    pub fn advance(
        &mut self,
        transfer: &Transfer,
        structure: &mut DStructure,
        pick: &mut dyn FnMut(&Resolution) -> usize,
    ) -> Findings {
        self.sentence += 1;
        super::senses::restrict_at_a_distance(&transfer.vocabulary, &transfer.roles, &mut structure.root);
        let mut sites = Vec::new();
        if transfer.is(&transfer.reference.mentions, &structure.root)
            && let Some(start) = start(&structure.root)
        {
            sites.push(Site { start, ..Site::default() });
        }
        transfer.sites(&structure.root, &mut Vec::new(), &mut sites);
        sites.sort_by_key(|site| site.start);
        let has_pronoun = sites.iter().any(|site| transfer.is_pronoun(structure.root.at(&site.address)));
        let demands = if has_pronoun {
            typing::demands(&transfer.vocabulary, &transfer.roles, &structure.root, super::senses::LIKELY)
        } else {
            Vec::new()
        };
        let demands: Vec<(Option<usize>, Vec<Composite>)> =
            demands.into_iter().map(|demand| (start(demand.thing), demand.types)).collect();
        let mut findings = Findings::default();
        for site in sites.iter().filter(|site| !site.empty) {
            let node = structure.root.at_mut(&site.address);
            let antecedent = if transfer.is_pronoun(node) {
                let wanted: Vec<&[Composite]> =
                    demands.iter().filter(|demand| demand.0 == Some(site.start)).map(|demand| &demand.1[..]).collect();
                let resolution = self.resolve(transfer, node, site, &wanted, pick);
                let best = resolution.as_ref().map(|resolution| resolution.candidates[0].clone());
                findings.resolutions.extend(resolution);
                // Without an antecedent, only a pronoun whose sense is clear can be one.
                if best.is_none() && (!site.is_argument || node.senses.iter().any(|own| own.cost < AMBIGUITY)) {
                    continue;
                }
                best
            } else {
                let recalled = self.mentions.iter().rev().find(|mention| transfer.recalls(node, &mention.phrase));
                recalled.map(|mention| mention.index.clone()).map(|index| self.mention(index, node, site))
            };
            let local = node.index.take();
            let mention = match antecedent {
                Some(antecedent) => {
                    node.refers = Some(antecedent.index.clone());
                    Mention {
                        phrase: antecedent.phrase,
                        home: antecedent.home,
                        ..self.mention(antecedent.index, node, site)
                    }
                }
                None => {
                    self.things += 1;
                    node.index = Some(format!("e{}", self.things));
                    self.mention(format!("e{}", self.things), node, site)
                }
            };
            if local.is_some() {
                structure.root.walk_mut(&mut |other| {
                    if other.refers == local {
                        other.refers = Some(mention.index.clone());
                    }
                });
            }
            self.mentions.push_back(mention);
        }
        structure.root.walk(&mut |node| self.identities.extend(transfer.identity(node)));
        findings.clashes = typing::clashes(&transfer.vocabulary, &transfer.roles, &structure.root, &mut self.known);
        findings
    }

    /// Remembers the sentence as it will be generated, and forgets the oldest mentions.
    pub fn close(&mut self, adapted: &DStructure) {
        let mut home = None;
        for mention in self.mentions.iter_mut().filter(|mention| mention.home.is_none()) {
            mention.home = Some(home.get_or_insert_with(|| Arc::new(adapted.clone())).clone());
        }
        self.mentions.drain(..self.mentions.len().saturating_sub(MEMORY));
        self.identities.drain(..self.identities.len().saturating_sub(MEMORY));
        self.known.retain(|(index, _)| self.mentions.iter().any(|mention| mention.index == *index));
    }

    fn mention(&self, index: String, node: &Node, site: &Site) -> Mention {
        Mention {
            index,
            phrase: Arc::new(node.clone()),
            home: None,
            sentence: self.sentence,
            cost: site.cost,
            place: (site.start, site.head),
            is_argument: site.is_argument,
        }
    }

    fn resolve(
        &self,
        transfer: &Transfer,
        pronoun: &mut Node,
        site: &Site,
        wanted: &[&[Composite]],
        pick: &mut dyn FnMut(&Resolution) -> usize,
    ) -> Option<Resolution> {
        let (vocabulary, reference) = (&transfer.vocabulary, &transfer.reference);
        let mut ranked: Vec<(f32, &Mention, &Anaphor)> = Vec::new();
        for mention in
            self.mentions.iter().rev().take_while(|mention| mention.sentence + PRONOUN_REACH >= self.sentence)
        {
            // A fellow argument would be referred to by a reflexive, and the noun that is possessed by nothing.
            let same_clause = mention.sentence == self.sentence
                && (site.is_argument && mention.is_argument && mention.place.1 == site.head
                    || Some(mention.place.0) == site.head
                    || site.commanded.iter().any(|extent| extent.contains(&mention.place.0)));
            let differs = |key: &String| {
                pronoun
                    .preferences
                    .get(key)
                    .zip(mention.phrase.preferences.get(key))
                    .is_some_and(|(own, other)| own != other)
            };
            let own = typing::types_of(vocabulary, &mention.phrase);
            let types = self.known.iter().find(|known| known.0 == mention.index).map_or(&own, |known| &known.1);
            if same_clause
                || reference.agreement.iter().any(differs)
                || wanted.iter().any(|wanted| typing::narrow(vocabulary, types, wanted).is_empty())
            {
                continue;
            }
            let fits = |anaphor: &&Anaphor| {
                pronoun.concepts().any(|own| own == anaphor.concept)
                    && anaphor.antecedent.matches(vocabulary, &mention.phrase, 0).is_some()
            };
            if let Some(anaphor) = reference.anaphors.iter().find(fits) {
                let unsure = wanted
                    .iter()
                    .filter(|wanted| {
                        types.first().is_some_and(|own| !vocabulary.types.is_subtype(own.composite, wanted))
                    })
                    .count();
                ranked.push((
                    anaphor.cost
                        + mention.cost
                        + SENTENCE_COST * (self.sentence - mention.sentence) as f32
                        + UNSURE_TYPE_COST * unsure as f32,
                    mention,
                    anaphor,
                ));
            }
        }
        ranked.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut seen = Vec::new();
        ranked.retain(|(_, mention, _)| {
            let twin = self.same_thing(&mention.index).find(|index| seen.contains(index));
            seen.push(&mention.index);
            twin.is_none()
        });
        let ambiguous = ranked.get(1).is_some_and(|second| second.0 - ranked[0].0 < AMBIGUITY);
        let candidates = ranked.iter().map(|ranked| ranked.1.clone()).collect();
        let mut resolution = Resolution { span: pronoun.source.as_ref()?.span.clone(), candidates, ambiguous };
        let chosen = if ambiguous { pick(&resolution) } else { 0 };
        (pronoun.concept, pronoun.senses) = (ranked.get(chosen)?.2.concept.clone(), Vec::new());
        resolution.candidates[..=chosen].rotate_right(1);
        Some(resolution)
    }

    /// The index, and those that the text has identified with it.
    pub fn same_thing<'a>(&'a self, index: &'a String) -> impl Iterator<Item = &'a String> {
        let others = self
            .identities
            .iter()
            .flat_map(|(one, other)| [(one, other), (other, one)])
            .filter(move |pair| pair.0 == index);
        [index].into_iter().chain(others.map(|pair| pair.1))
    }
}

impl Transfer {
    /// Whether a name or a definite phrase is of the thing that an earlier phrase was of.
    /// The earlier one must have had all its modifiers: the red car is not the blue one.
    fn recalls(&self, node: &Node, earlier: &Node) -> bool {
        let number = |node: &Node| {
            node.features
                .iter()
                .filter(|(key, _)| !self.reference.described.contains_key(*key))
                .find(|(key, _)| self.roles.counted == **key)
                .map(|found| found.1.clone())
        };
        let alike =
            |one: &Node, other: &Node| one.text == other.text && one.concepts().any(|concept| concept == other.concept);
        let has_modifiers = || {
            node.adjuncts.iter().all(|own| {
                own.source.is_none()
                    || earlier.adjuncts.iter().any(|other| {
                        alike(own, other) && own.children().zip(other.children()).all(|(own, other)| alike(own, other))
                    })
            })
        };
        alike(node, earlier)
            && number(node) == number(earlier)
            && (self.is(&self.reference.names, node) || self.is(&self.reference.definites, node))
            && has_modifiers()
    }

    /// The two things that a node says are one.
    pub(super) fn identity(&self, node: &Node) -> Option<(String, String)> {
        let matched =
            self.reference.identities.iter().find_map(|pattern| pattern.matches(&self.vocabulary, node, 0))?;
        let index = |node: &Node| node.refers.clone().or(node.index.clone());
        let other = matched.child(1).map_or(Some(node), |at| node.children().nth(at))?;
        index(node.children().nth(matched.child(0)?)?).zip(index(other))
    }
}
