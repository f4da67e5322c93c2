//! Builds the D-structure of a winning analysis from its back-pointers.

use std::ops::Range;

use super::Analysis;
use super::chart::{Chart, Origin};
use super::fragments::{Cover, Piece};
use super::lookup::Edge;
use super::senses::{Goal, Projection, candidates};
use crate::dstructure::{DStructure, Node, PIECE, PIECES, Sense, Source, VERBATIM};
use crate::grammar::category::{NO_ROLE, NONE};
use crate::grammar::features::Pattern;
use crate::grammar::rule::{Presence, Relation};
use crate::grammar::token::{Sentence, Shape};
use crate::grammar::vocabulary::Semantics;
use crate::support::tree::Tree;

struct Builder<'b, 'a> {
    chart: &'b mut Chart<'a>,
    sentence: &'b Sentence<'b>,
    strict: bool,
    unknown: Vec<(usize, String)>,
}

/// A node whose senses are still to be settled.
struct Phrase<'a> {
    node: Node,
    edge: &'a Edge,
    projections: Vec<Projection>,
}

pub fn analysis(chart: &mut Chart, sentence: &Sentence, cover: &Cover) -> Analysis {
    let derivation = || {
        let mut pieces: Vec<Tree> = cover.pieces.iter().map(|piece| derivation(chart, sentence, piece)).collect();
        if cover.whole { pieces.remove(0) } else { Tree::new("!pieces", pieces) }
    };
    tracing::trace!(cost = cover.cost, "{}", derivation());
    let derivation = chart.parser.explains.then(derivation);
    let mut builder = Builder { chart, sentence, strict: cover.whole, unknown: Vec::new() };
    let piece = |piece: &Piece| match *piece {
        Piece::Item(item) => builder.node(item, None, &mut None),
        Piece::Token(at) => builder.verbatim(at),
    };
    let mut pieces: Vec<Node> = cover.pieces.iter().map(piece).collect();
    let mut root = if cover.whole {
        pieces.remove(0)
    } else {
        pieces.iter_mut().for_each(|piece| piece.role = PIECE.to_owned());
        Node { adjuncts: pieces, ..Node::new("", PIECES) }
    };
    if let Some(field) = builder.chart.lattice.field {
        root.walk_mut(&mut |node| builder.record(node, Semantics { meanings: 0, preferences: 1 << field }));
    }
    builder.unknown.sort();
    Analysis {
        structure: DStructure {
            capitals: Some(sentence.capitals()),
            quotations: sentence.quotations.clone(),
            ..DStructure::new(root)
        },
        strict: builder.strict,
        derivation,
        field: builder.chart.lattice.field.is_some(),
        cost: cover.cost,
        unknown: builder.unknown.into_iter().map(|(_, word)| word).collect(),
    }
}

fn derivation(chart: &Chart, sentence: &Sentence, piece: &Piece) -> Tree {
    let words = |from: u16, to: u16| {
        sentence.tokens[from as usize..to as usize].iter().map(|token| token.text.clone()).collect::<Vec<_>>()
    };
    let leaf = |text: String| Tree::new(text, Vec::new());
    let item = match *piece {
        Piece::Token(at) => return leaf(sentence.tokens[at].text.clone()),
        Piece::Item(id) => chart.items[id as usize],
    };
    let Origin::Rule { rule, head, sister } = item.origin else {
        return leaf(words(item.span.0, item.span.1).join(" "));
    };
    let rule = &chart.parser.grammar.rules[rule as usize];
    let mut daughters: Vec<u32> = [head].into_iter().chain(rule.is_binary().then_some(sister)).collect();
    daughters.sort_by_key(|&daughter| chart.items[daughter as usize].span);
    let (mut parts, mut at) = (Vec::new(), item.span.0);
    for daughter in daughters {
        let span = chart.items[daughter as usize].span;
        parts.extend(words(at, span.0).into_iter().map(leaf).chain([derivation(
            chart,
            sentence,
            &Piece::Item(daughter),
        )]));
        at = span.1;
    }
    parts.extend(words(at, item.span.1).into_iter().map(leaf));
    Tree::new(rule.label(), parts)
}

impl<'a> Builder<'_, 'a> {
    fn bytes(&self, tokens: Range<usize>) -> Range<usize> {
        let all = &self.sentence.tokens;
        all[tokens.start].span.start..all[tokens.end - 1].span.end
    }

    fn source(&self, tokens: Range<usize>, lemma: &str) -> Source {
        let (all, span) = (&self.sentence.tokens, self.bytes(tokens.clone()));
        let touches = |at: usize| {
            at > 0
                && all.get(at).is_some_and(|next| {
                    !self.sentence.text[all[at - 1].span.end.min(next.span.start)..next.span.start]
                        .contains(char::is_whitespace)
                })
        };
        // Words touch by the spelling rules of their own language, which do not carry over.
        let beside_symbol = |at: usize| {
            touches(at) && !(all[at - 1].is_word() && all[at].is_word()) && !all[at - 1].text.ends_with('\'')
        };
        let tight = if all[tokens.start].shape == Shape::Symbol {
            (beside_symbol(tokens.start), beside_symbol(tokens.end))
        } else {
            (false, false)
        };
        Source { lemma: lemma.to_owned(), extent: span.clone(), span, tight, ..Source::default() }
    }

    fn verbatim(&mut self, at: usize) -> Node {
        let token = &self.sentence.tokens[at];
        if token.shape == Shape::Word {
            self.unknown.push((at, token.text.clone()));
        }
        Node {
            text: Some(token.text.clone()),
            source: Some(self.source(at..at + 1, VERBATIM)),
            ..Node::new("", VERBATIM)
        }
    }

    fn record(&self, node: &mut Node, semantics: Semantics) {
        self.chart.parser.vocabulary.record(semantics, &mut node.features, &mut node.preferences);
    }

    /// `filler` is the node that belongs in the item's gap.
    fn node(&mut self, id: u32, place: Option<&Pattern>, filler: &mut Option<Node>) -> Node {
        let item = self.chart.items[id as usize];
        let phrase = self.phrase(id, filler);
        let mut node = self.settle(phrase, Goal { category: item.category, place });
        if let Some(source) = &mut node.source {
            source.extent = self.bytes(item.span.0.into()..item.span.1.into());
        }
        node
    }

    fn word(&mut self, edge: &'a Edge) -> Phrase<'a> {
        let mut node = Node::default();
        self.record(&mut node, edge.reading.semantics);
        Phrase { node, edge, projections: Vec::new() }
    }

    fn phrase(&mut self, id: u32, filler: &mut Option<Node>) -> Phrase<'a> {
        let (lattice, grammar) = (self.chart.lattice, self.chart.parser.grammar);
        let (index, head, sister_id) = match self.chart.items[id as usize].origin {
            Origin::Rule { rule, head, sister } => (rule as usize, head, sister),
            Origin::Word(edge) => return self.word(&lattice.edges[edge as usize]),
            Origin::Fixed(_) => unreachable!("fixed words head no phrase"),
        };
        let rule = &grammar.rules[index];
        self.strict &= !rule.relaxed;
        let mut projection = Projection { rule: index, sister: None, literal: NONE, argument: false };
        let mut semantics = rule.semantics;
        let mut child = match rule.presence() {
            None | Some(Presence::Absent) => None,
            Some(Presence::Gap) => filler.take(),
            Some(Presence::Silent) => {
                let category = self.chart.silent_category(sister_id);
                projection.sister = Some(category);
                let phrase = self.word(&lattice.silent[sister_id as usize]);
                Some(self.settle(phrase, Goal { category, place: None }))
            }
            Some(Presence::Spoken) => {
                let sister = self.chart.items[sister_id as usize];
                projection.sister = Some(sister.category);
                let place = rule.sister.as_ref().map(|slot| &slot.pattern);
                match sister.origin {
                    Origin::Fixed(literal) => {
                        projection.literal = literal;
                        None
                    }
                    Origin::Word(edge) if rule.relation() == Some(Relation::FunctionWord) => {
                        semantics = semantics | lattice.edges[edge as usize].reading.semantics;
                        None
                    }
                    _ if sister.category.gap != NONE => Some(self.node(sister_id, place, filler)),
                    _ => Some(self.node(sister_id, place, &mut None)),
                }
            }
        };
        if let (Some(child), Some(sister)) = (&mut child, &rule.sister) {
            self.record(child, Semantics { meanings: 0, preferences: sister.preferences });
        }
        let fills = rule.relation() == Some(Relation::Filler);
        let mut phrase = self.phrase(head, if fills { &mut child } else { filler });
        self.record(&mut phrase.node, semantics);
        match (child, rule.relation()) {
            (Some(child), Some(Relation::Adjunct { role })) => {
                let role = self.chart.parser.vocabulary.roles[role as usize].clone();
                phrase.node.adjuncts.push(Node { role, ..child });
            }
            (Some(child), _) => {
                projection.argument = true;
                phrase.node.arguments.push(child);
            }
            (None, _) => {}
        }
        phrase.projections.push(projection);
        phrase
    }

    /// Gives the node its concept and other senses, and its arguments their roles.
    fn settle(&mut self, phrase: Phrase, goal: Goal) -> Node {
        let Phrase { mut node, edge, projections } = phrase;
        let (vocabulary, lexicon) = (self.chart.parser.vocabulary, &self.chart.parser.grammar.lexicon);
        let candidates = candidates(self.chart, edge, &projections, goal);
        let role_name = |role: u8| vocabulary.roles[if role == NO_ROLE { 0 } else { role as usize }].clone();
        let concept_name = |entry: u32| vocabulary.concept_name(lexicon.entry(entry).concept).to_owned();
        let (leader, roles) = candidates.first().map_or((edge.entry, &[][..]), |best| (best.entry, &best.roles));
        node.concept = concept_name(leader);
        for (position, argument) in node.arguments.iter_mut().enumerate() {
            argument.role = role_name(roles.get(position).copied().unwrap_or(NO_ROLE));
        }
        node.arguments.sort_by_key(|argument| vocabulary.role(&argument.role));
        for other in candidates.iter().skip(1) {
            let differing = roles.iter().zip(&other.roles).filter(|(own, other)| own != other);
            let roles = differing.map(|(&own, &other)| (role_name(own), role_name(other))).collect();
            node.senses.push(Sense {
                concept: concept_name(other.entry),
                cost: (other.cost * 100.0).round() / 100.0,
                roles,
            });
        }
        let entry = lexicon.entry(leader);
        if !edge.tokens.is_empty() {
            node.source =
                Some(Source { capitals: edge.capitals, ..self.source(edge.tokens.clone(), lexicon.lemma(entry)) });
            let token = &self.sentence.tokens[edge.tokens.start];
            let whole = &self.sentence.text[self.bytes(edge.tokens.clone())];
            node.text =
                lexicon.shape(entry).map(|shape| if shape == Shape::Opaque { whole } else { &token.text }.to_owned());
            if lexicon.shape(entry) == Some(Shape::Word) {
                self.unknown.push((edge.tokens.start, token.text.clone()));
            }
        }
        node
    }
}
