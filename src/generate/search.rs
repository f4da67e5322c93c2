//! Finds the best paths through the forest, by cube pruning with the n-gram model.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::forest::{Edge, Forest, Part};
use super::{MOST_REALISATIONS, Search};
use crate::grammar::category::NONE;
use crate::grammar::token::Shape;
use crate::rank::ngrams::{BOUNDARY, NO_WORD};
use crate::rank::table::Lookup;
use crate::support::text::mix;

/// How far behind its item's best an edge may be before the n-gram model is asked, and a path after.
const EDGE_BEAM: f32 = 5.0;
const PATH_BEAM: f32 = 5.0;
const PATHS_PER_ITEM: usize = 3;

/// A string of words, as far as the n-gram model needs to know it.
#[derive(Clone, Copy, Default)]
pub struct Phrase {
    pub cost: f32,
    /// The part of the n-gram model's unweighted cost that is a guess, since the first two words lack their context.
    guess: f32,
    first: [u64; 2],
    last: [u64; 2],
    pub length: u32,
    /// A polynomial hash of all the words, and its base raised to their number.
    print: (u64, u64),
}

#[derive(Clone, Copy)]
pub struct Path {
    pub phrase: Phrase,
    pub edge: u32,
    /// The paths taken through the head and the sister, where these are items.
    pub through: [u32; 2],
}

struct Corner {
    path: Path,
    ranks: [usize; 2],
}

impl Ord for Corner {
    fn cmp(&self, other: &Self) -> Ordering {
        let place = |corner: &Self| (corner.path.edge, corner.ranks);
        other.path.phrase.cost.total_cmp(&self.path.phrase.cost).then(place(other).cmp(&place(self)))
    }
}

impl PartialOrd for Corner {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Corner {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Corner {}

fn trigram_key(far: u64, near: u64, word: u64) -> u64 {
    mix(mix(far, near), word)
}

pub struct Paths<'a, L> {
    pub forest: &'a Forest<'a, L>,
    /// Paths that differ only inside are kept apart, since several results are wanted.
    distinct: bool,
    width: usize,
    slack: f32,
    /// How much the n-gram model counts, which is less in a field.
    trust: f32,
    /// Each item's least cost, n-grams aside.
    inside: Vec<f32>,
    found: Vec<Option<Range<usize>>>,
    pub paths: Vec<Path>,
    spelt: FxHashMap<(u32, u32, u16), Phrase>,
    surprises: FxHashMap<u64, f32>,
}

impl<'a, L: Lookup> Paths<'a, L> {
    pub fn new(forest: &'a Forest<'a, L>, search: Search) -> Self {
        let (width, slack) = match search {
            Search::Best(1) | Search::Strict => (PATHS_PER_ITEM, 1.0),
            Search::Best(count) => (PATHS_PER_ITEM + 2 * count, 2.0),
            Search::All => (MOST_REALISATIONS, f32::INFINITY),
        };
        Self {
            forest,
            distinct: !matches!(search, Search::Best(1) | Search::Strict),
            width,
            slack,
            trust: if forest.goals[0].field.is_some() { forest.generator.weights.field_fluency } else { 1.0 },
            inside: vec![f32::NAN; forest.items.len()],
            found: vec![None; forest.items.len()],
            paths: Vec::with_capacity(24 * forest.goals.len()),
            spelt: FxHashMap::with_capacity_and_hasher(8 * forest.goals.len(), Default::default()),
            surprises: FxHashMap::with_capacity_and_hasher(40 * forest.goals.len(), Default::default()),
        }
    }

    /// The paths through the top item, as whole sentences, best first.
    pub fn best(&mut self, top: u32) -> Vec<Path> {
        self.least(top);
        let edge = Phrase { first: [BOUNDARY, NO_WORD], last: [NO_WORD, BOUNDARY], length: 1, ..Phrase::default() };
        let end = self.word(BOUNDARY);
        let found = self.expand(top);
        let whole = |path: usize| {
            let path = self.paths[path];
            let opened = self.join(edge, path.phrase);
            Path { phrase: self.join(opened, end), ..path }
        };
        let mut sentences: Vec<Path> = found.map(whole).collect();
        sentences.sort_by(|one, other| one.phrase.cost.total_cmp(&other.phrase.cost));
        sentences
    }

    fn edges_of(&self, item: u32) -> impl Iterator<Item = (u32, &'a Edge)> + use<'a, L> {
        let (forest, mut next) = (self.forest, self.forest.items[item as usize].edge);
        std::iter::from_fn(move || {
            let edge = forest.edges.get(next as usize)?;
            Some((std::mem::replace(&mut next, edge.next), edge))
        })
    }

    /// A path's parts in their order, each with the path through it and whether its words are its node's own.
    pub fn parts(&self, path: &Path) -> impl Iterator<Item = (Part, u32, bool)> + use<L> {
        let edge = &self.forest.edges[path.edge as usize];
        let mut daughters = [
            (edge.head, path.through[0], true),
            (edge.sister, path.through[1], matches!(edge.sister, Part::Literal(_))),
            (Part::Nothing, NONE, false),
        ];
        if edge.sister_first {
            daughters.swap(0, 1);
        }
        let literals = self.forest.generator.grammar.rules.get(edge.rule as usize).map_or([None; 3], |rule| rule.words);
        let literals = literals.map(|literal| (literal.map_or(Part::Nothing, Part::Literal), NONE, false));
        literals.into_iter().zip(daughters).flat_map(<[_; 2]>::from).filter(|part| !matches!(part.0, Part::Nothing))
    }

    fn least(&mut self, item: u32) -> f32 {
        if !self.inside[item as usize].is_nan() {
            return self.inside[item as usize];
        }
        self.inside[item as usize] = f32::INFINITY;
        let least = self.edges_of(item).map(|(_, edge)| self.edge_inside(edge)).fold(f32::INFINITY, f32::min);
        self.inside[item as usize] = least;
        least
    }

    fn edge_inside(&mut self, edge: &Edge) -> f32 {
        let mut cost = edge.cost;
        for part in [edge.head, edge.sister] {
            if let Part::Item(item) = part {
                cost += self.least(item);
            }
        }
        cost
    }

    fn expand(&mut self, item: u32) -> Range<usize> {
        if let Some(found) = &self.found[item as usize] {
            return found.clone();
        }
        self.found[item as usize] = Some(0..0);
        let goal = self.forest.items[item as usize].goal;
        let limit = self.least(item) + EDGE_BEAM * self.slack;
        let mut corners = BinaryHeap::new();
        for (id, edge) in self.edges_of(item) {
            if self.edge_inside(edge) <= limit {
                corners.extend(self.corner(goal, id, [0, 0]));
            }
        }
        let mut kept: Vec<Path> = Vec::new();
        let mut cheapest = f32::INFINITY;
        for _ in 0..3 * self.width {
            let Some(Corner { path, ranks }) = corners.pop() else { break };
            cheapest = cheapest.min(path.phrase.cost);
            if path.phrase.cost > cheapest + PATH_BEAM * self.slack {
                break;
            }
            let state = |phrase: &Phrase| (phrase.first, phrase.last, if self.distinct { phrase.print.0 } else { 0 });
            match kept.iter_mut().find(|known| state(&known.phrase) == state(&path.phrase)) {
                Some(known) if path.phrase.cost < known.phrase.cost => *known = path,
                Some(_) => {}
                None => kept.push(path),
            }
            if kept.len() == self.width {
                break;
            }
            corners.extend(self.corner(goal, path.edge, [ranks[0], ranks[1] + 1]));
            if ranks[1] == 0 {
                corners.extend(self.corner(goal, path.edge, [ranks[0] + 1, 0]));
            }
        }
        kept.sort_by(|one, other| one.phrase.cost.total_cmp(&other.phrase.cost));
        let found = self.paths.len()..self.paths.len() + kept.len();
        self.paths.extend(kept);
        self.found[item as usize] = Some(found.clone());
        found
    }

    /// The edge with the head's and the sister's paths of these ranks.
    fn corner(&mut self, goal: u32, id: u32, ranks: [usize; 2]) -> Option<Corner> {
        let edge = &self.forest.edges[id as usize];
        let (head, through_head) = self.part(goal, edge.head, ranks[0])?;
        let (sister, through_sister) = self.part(goal, edge.sister, ranks[1])?;
        let (left, right) = if edge.sister_first { (sister, head) } else { (head, sister) };
        let words = self.forest.generator.grammar.rules.get(edge.rule as usize).map_or([None; 3], |rule| rule.words);
        let mut phrase = Phrase::default();
        for (literal, daughter) in words.into_iter().zip([left, right, Phrase::default()]) {
            if let Some(literal) = literal {
                let fixed = self.part(goal, Part::Literal(literal), 0)?.0;
                phrase = self.join(phrase, fixed);
            }
            phrase = self.join(phrase, daughter);
        }
        phrase.cost += edge.cost;
        Some(Corner { path: Path { phrase, edge: id, through: [through_head, through_sister] }, ranks })
    }

    fn part(&mut self, goal: u32, part: Part, rank: usize) -> Option<(Phrase, u32)> {
        let key = match part {
            Part::Item(item) => return self.expand(item).nth(rank).map(|path| (self.paths[path].phrase, path as u32)),
            _ if rank > 0 => return None,
            Part::Nothing => return Some((Phrase::default(), NONE)),
            Part::Word { entry, part } => (goal, entry, part),
            Part::Literal(literal) => (NONE, literal, 0),
            Part::Verbatim => (goal, NONE, 0),
        };
        if let Some(&phrase) = self.spelt.get(&key) {
            return Some((phrase, NONE));
        }
        let (text, _) = self.spell(goal, part)?;
        let mut phrase = Phrase::default();
        for word in text.split(' ').filter(|word| !word.is_empty()) {
            let word = self.word(self.forest.generator.grammar.spelling.model_key(word));
            phrase = self.join(phrase, word);
        }
        self.spelt.insert(key, phrase);
        Some((phrase, NONE))
    }

    /// The words of a part that is no item, and whether they are copied from the source.
    pub fn spell(&self, goal: u32, part: Part) -> Option<(String, bool)> {
        let (grammar, node) = (self.forest.generator.grammar, self.forest.goals[goal as usize].node);
        let text = node.text.as_deref().unwrap_or(node.lemma());
        let (entry, part) = match part {
            Part::Word { entry, part } => (grammar.lexicon.entry(entry), part),
            Part::Literal(literal) => return Some((grammar.lexicon.literals.get(literal).to_owned(), false)),
            Part::Verbatim => return Some((text.to_owned(), true)),
            Part::Nothing | Part::Item(_) => return Some((String::new(), false)),
        };
        let mut form = String::new();
        match grammar.lexicon.shape(entry) {
            None => grammar.lexicon.inflect(entry.lexeme, part, 0, &mut form).then_some((form, false)),
            Some(Shape::Silent) => Some((form, false)),
            Some(Shape::Number | Shape::Time) => Some((grammar.spelling.write_number(text), true)),
            Some(Shape::Ordinal) => Some((grammar.spelling.write_ordinal(text), true)),
            Some(_) => Some((text.to_owned(), true)),
        }
    }

    fn surprise(&mut self, far: u64, near: u64, word: u64) -> f32 {
        let ngrams = self.forest.generator.ngrams;
        *self.surprises.entry(trigram_key(far, near, word)).or_insert_with(|| ngrams.cost(far, near, word))
    }

    pub fn known_surprise(&self, [far, near, word]: [u64; 3]) -> f32 {
        let known = self.surprises.get(&trigram_key(far, near, word)).copied();
        known.unwrap_or_else(|| self.forest.generator.ngrams.cost(far, near, word))
    }

    fn word(&mut self, word: u64) -> Phrase {
        let (weights, surprise) = (self.forest.generator.weights, self.surprise(NO_WORD, NO_WORD, word));
        let cost = self.trust * (weights.fluency - weights.rarity) * surprise - weights.length;
        Phrase {
            cost,
            guess: surprise,
            first: [word, NO_WORD],
            last: [NO_WORD, word],
            length: 1,
            print: (word, 0x1_0000_01B3),
        }
    }

    #[inline]
    fn join(&mut self, left: Phrase, right: Phrase) -> Phrase {
        if left.length == 0 || right.length == 0 {
            return Phrase { cost: left.cost + right.cost, ..if left.length == 0 { right } else { left } };
        }
        let next = self.surprise(left.last[0], left.last[1], right.first[0]);
        let later = if right.length > 1 { self.surprise(left.last[1], right.first[0], right.first[1]) } else { 0.0 };
        let change = next + later - right.guess;
        Phrase {
            cost: left.cost + right.cost + self.trust * self.forest.generator.weights.fluency * change,
            guess: left.guess + if left.length == 1 { next } else { 0.0 },
            first: if left.length == 1 { [left.first[0], right.first[0]] } else { left.first },
            last: if right.length == 1 { [left.last[1], right.last[1]] } else { right.last },
            length: left.length + right.length,
            print: (
                left.print.0.wrapping_mul(right.print.1).wrapping_add(right.print.0),
                left.print.1.wrapping_mul(right.print.1),
            ),
        }
    }
}
