//! The CKY chart. Every cost is a shortfall from what the models think best for each word,
//! so a span that is no phrase is dear in itself and its cell stays empty.

mod beam;
mod rules;
mod words;

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::context::Context;
use super::lookup::{Edge, Lattice};
use super::{Parser, Search};
use crate::grammar::category::{Active, Category, NO_ROLE, NONE, Step, Unifier};
use crate::grammar::features::{CATEGORY, MARK};
use crate::grammar::rule::{Presence, Relation, Rule, RuleSet, SparseRules};
use crate::grammar::token::Sentence;
use crate::rank::syntax::Advice;
use beam::Beam;

/// No single wrong guess of a model may cost more than this.
const TAG_CAP: f32 = 7.0;
const ARC_CAP: f32 = 6.0;
const RELATION_CAP: f32 = 4.0;
const FUNCTION_WORD_CAP: f32 = 3.0;
const FILLER_CAP: f32 = 1.0;
/// The cost of a treebank head other than the grammar's, for a word that is not light.
const HEAD_SWITCH: f32 = 2.0;
/// The most that a rule's negative cost can take back.
const LARGEST_BONUS: f32 = 1.0;
/// A cell that holds words has this much wider a beam.
const MULTIWORD_SLACK: f32 = 4.0;
const TERM_BONUS: f32 = 3.0;
const SYNONYM_COST: f32 = 0.1;
/// What an item counts for in its cell's size if another differs from it only in its frame.
const OTHER_FRAME: f32 = 0.4;
/// The beam of a span that is seldom a phrase.
const DOUBTFUL_WIDTH: f32 = 2.0;
const DOUBTFUL_SIZE: usize = 4;
/// A span between marks of punctuation is likely to be a phrase, and may be one of many kinds.
const SET_OFF_SIZE: usize = 16;
/// In a search for every reading, the most of one phrase with one category, so that rarer ones have room.
const MOST_ALIKE: usize = 24;
/// The longest phrase, in tokens.
const LONGEST_SPAN: usize = 90;

#[derive(Debug, Clone, Copy)]
pub enum Origin {
    Word(u32),
    Fixed(u32),
    /// `sister` is an item, a silent edge, or [`NONE`], as the rule has it.
    Rule {
        rule: u32,
        head: u32,
        sister: u32,
    },
}

#[derive(Debug, Clone, Copy)]
pub struct Item {
    pub category: Category,
    pub origin: Origin,
    pub cost: f32,
    /// The cost plus the least that attaching the phrase will add.
    pub merit: f32,
    pub span: (u16, u16),
    /// The token that a treebank would take for the head, and another that dependents may have.
    pub head: u16,
    other: u16,
    light: bool,
}

/// An item that is in a cell, with the rules that may take it as their left or right daughter.
struct Live {
    item: u32,
    merit: f32,
    left: RuleSet,
    right: RuleSet,
}

#[derive(Default, Clone)]
struct Cell {
    live: Range<usize>,
    left: RuleSet,
    right: RuleSet,
}

/// Two cells that some rules may join, with the tokens of the rules' fixed words.
struct Meeting {
    /// The least that their items' merits add up to.
    promise: f32,
    left: Range<usize>,
    right: Range<usize>,
    rules: RuleSet,
    tokens: [Option<usize>; 3],
}

/// Fixed words of rules, or their absence, on one side of a position.
#[derive(Clone, Copy)]
struct Reach {
    /// The position on their other side.
    to: usize,
    rules: [RuleSet; 3],
    /// The token, if it is a single one.
    token: Option<usize>,
}

pub struct Chart<'a> {
    pub parser: Parser<'a>,
    pub unifier: &'a mut Unifier,
    pub lattice: &'a Lattice,
    advice: &'a Advice,
    pub length: usize,
    search: Search,
    beam: Beam,
    pub items: Vec<Item>,
    live: Vec<Live>,
    cells: Vec<Cell>,
    /// For each span: its cell, which is the first if it is empty.
    cell_ids: Vec<u32>,
    /// For each span: the merit of its best item, and that or else the merit of the best run of items over its span.
    leasts: Vec<f32>,
    floors: Vec<f32>,
    /// For each token, where the longest word that starts with it ends.
    word_ends: Vec<usize>,
    context: Context,
    rightwards: Vec<Vec<Reach>>,
    leftwards: Vec<Vec<Reach>>,
    /// For each word and position, its cheapest head before that position, and from it on.
    outside: Vec<(f32, f32)>,
    /// For each start and word, the word's cheapest head in the latest span from that start.
    inside: Vec<f32>,
    silent: Vec<Category>,
    /// For each token, whether it may be a function word that a treebank takes for the head.
    modal: Vec<bool>,
    available_marks: u64,
    wanted_literals: Vec<u32>,
    // The cell being filled.
    span: (usize, usize),
    size: usize,
    usable: RuleSet,
    pending: Vec<u32>,
    packed: FxHashMap<(Category, u16), usize>,
    floor: f32,
    cutoff: f32,
    /// The merits of its best few items, and the merit past which it is too full for two phrases to be joined.
    merits: Vec<f32>,
    crowded: f32,
    meetings: Vec<Meeting>,
    steps: Vec<Step>,
}

impl<'a> Chart<'a> {
    pub fn new(
        parser: Parser<'a>,
        unifier: &'a mut Unifier,
        lattice: &'a Lattice,
        advice: &'a Advice,
        sentence: &Sentence,
        search: Search,
    ) -> Self {
        let length = sentence.tokens.len();
        let (grammar, tables) = (parser.grammar, parser.tables);
        let none = |to| vec![Reach { to, rules: tables.wordless, token: None }];
        let mut rightwards: Vec<Vec<Reach>> = (0..=length).map(none).collect();
        let mut leftwards = rightwards.clone();
        for fixed in &lattice.fixed {
            if let Some(&rules) = tables.by_literal.get(&fixed.literal) {
                let Range { start, end } = fixed.tokens;
                let token = (end - start == 1).then_some(start);
                rightwards[start].push(Reach { to: end, rules, token });
                leftwards[end].push(Reach { to: start, rules, token });
            }
        }
        let mut outside = vec![(0.0, 0.0); length * (length + 1)];
        for (word, row) in outside.chunks_mut(length + 1).enumerate() {
            let (mut before, mut after) = (ARC_CAP, ARC_CAP);
            for position in 0..=length {
                row[position].0 = before * parser.weights.arc;
                before = before.min(advice.arc(word, position));
                after = after.min(advice.arc(word, length - position));
                row[length - position].1 = after * parser.weights.arc;
            }
        }
        let saturated = unifier.saturated_valency(grammar);
        let silent = lattice.silent.iter().map(|edge| unifier.lexical(grammar, edge.reading.atom, saturated)).collect();
        let marks = lattice.edges.iter().map(|edge| grammar.lexicon.atoms[edge.reading.atom as usize].0[MARK]);
        let is_modal = |edge: &Edge| {
            Some(grammar.lexicon.entry(edge.entry))
                .is_some_and(|entry| entry.concept == NONE && grammar.lexicon.family(entry).light)
        };
        let modal = (0..length).map(|at| lattice.edges_at(at..at + 1).iter().any(is_modal)).collect();
        let mut word_ends = vec![0; length];
        for tokens in lattice.edges.iter().map(|edge| &edge.tokens).chain(lattice.fixed.iter().map(|own| &own.tokens)) {
            word_ends[tokens.start] = tokens.end.max(word_ends[tokens.start]);
        }
        let cell_count = length * length.min(LONGEST_SPAN);
        let mut cells = Vec::with_capacity(cell_count / 2 + 1);
        cells.push(Cell::default());
        Self {
            parser,
            unifier,
            lattice,
            advice,
            length,
            search,
            beam: Beam::new(search, length),
            items: Vec::with_capacity(192 * length),
            live: Vec::with_capacity(128 * length),
            cells,
            cell_ids: vec![0; cell_count],
            leasts: vec![f32::INFINITY; cell_count],
            floors: vec![0.0; cell_count],
            word_ends,
            context: Context::new(parser, lattice, advice, sentence),
            usable: RuleSet::default(),
            rightwards,
            leftwards,
            outside,
            silent,
            modal,
            available_marks: marks.fold(!tables.governed_marks, |all, marks| all | marks),
            inside: vec![0.0; length * length],
            wanted_literals: Vec::new(),
            span: (0, 0),
            size: 0,
            pending: Vec::new(),
            packed: FxHashMap::default(),
            floor: 0.0,
            cutoff: 0.0,
            merits: Vec::new(),
            crowded: 0.0,
            meetings: Vec::new(),
            steps: Vec::new(),
        }
    }

    #[inline]
    fn place(&self, start: usize, end: usize) -> usize {
        (end - start - 1) * self.length + start
    }

    fn cell(&self, start: usize, end: usize) -> &Cell {
        &self.cells[self.cell_ids[self.place(start, end)] as usize]
    }

    /// Whether the current span is the sentence, with or without its stop.
    fn is_whole(&self) -> bool {
        self.span.1 - self.span.0 + 1 >= self.length
    }

    /// The items over these tokens, cheapest first.
    pub fn items_over(&self, start: usize, end: usize) -> impl Iterator<Item = u32> {
        let live = if end - start > LONGEST_SPAN { 0..0 } else { self.cell(start, end).live.clone() };
        self.live[live].iter().map(|live| live.item)
    }

    fn is_doubtful(&self, merit: f32) -> bool {
        merit > self.floor + self.beam.doubt && !self.is_whole()
    }

    pub fn silent_category(&self, edge: u32) -> Category {
        self.silent[edge as usize]
    }

    pub fn fill(&mut self) {
        for width in 1..=self.length.min(LONGEST_SPAN) {
            for start in 0..=self.length - width {
                self.span = (start, start + width);
                let floor = |start, end| self.floors[self.place(start, end)];
                let parts = (start + 1..start + width).map(|split| floor(start, split) + floor(split, start + width));
                let floor = parts.reduce(f32::min).unwrap_or(self.beam.ceiling);
                let may_be_word = start + width <= self.word_ends[start];
                let may_be_phrase = self.may_be_phrase() && !self.context.cuts(start, start + width);
                if !may_be_word && !may_be_phrase && width > 1 {
                    let place = self.place(start, start + width);
                    self.floors[place] = floor.max(0.0);
                    continue;
                }
                let tables = self.parser.tables;
                self.usable = if self.search == Search::Best { tables.all } else { tables.strict }
                    .without(self.context.barred(start, start + width));
                let is_set_off = width > 1 && self.context.is_set_off(start, start + width);
                self.size = if is_set_off { self.beam.size.max(SET_OFF_SIZE) } else { self.beam.size };
                self.floor = floor;
                self.cutoff = floor + self.beam.ceiling + self.beam.slope * width as f32;
                self.packed.clear();
                let lexical = may_be_word && self.add_words();
                // A multiword entry pays nothing inside, so it is no measure for its cell.
                self.merits.clear();
                self.crowded = f32::INFINITY;
                if may_be_phrase {
                    self.combine();
                }
                self.close();
                if may_be_word {
                    self.add_fixed_words();
                }
                self.seal(lexical);
            }
        }
    }

    #[inline]
    fn attachment(&self, head: u16) -> f32 {
        let row = head as usize * (self.length + 1);
        self.outside[row + self.span.0].0.min(self.outside[row + self.span.1].1)
    }

    /// The token of the current span that is likeliest to depend on a word outside it.
    fn span_head(&self) -> u16 {
        let tokens = (self.span.0..self.span.1).map(|token| token as u16);
        tokens.min_by(|&one, &other| self.attachment(one).total_cmp(&self.attachment(other))).unwrap_or_default()
    }

    /// All the words of a phrase but one have their heads within it.
    fn may_be_phrase(&mut self) -> bool {
        let (start, end) = self.span;
        let (mut total, mut largest) = (0.0, 0.0f32);
        for word in start..end {
            let cheapest = &mut self.inside[start * self.length + word];
            *cheapest = if word + 1 == end {
                (start..end).map(|head| self.advice.arc(word, head)).fold(FUNCTION_WORD_CAP, f32::min)
            } else {
                cheapest.min(self.advice.arc(word, end - 1))
            };
            (total, largest) = (total + *cheapest, largest.max(*cheapest));
        }
        total - largest <= self.beam.leakage || self.is_whole()
    }

    fn offer(&mut self, item: Item) {
        if item.merit > self.cutoff {
            return;
        }
        let id = self.items.len() as u32;
        let next = self.pending.len();
        let place = if self.search != Search::Best {
            next
        } else {
            *self.packed.entry((item.category, item.head)).or_insert(next)
        };
        if place == next {
            self.pending.push(id);
            self.count(item.merit);
        } else if item.cost < self.items[self.pending[place] as usize].cost {
            self.pending[place] = id;
        } else {
            return;
        }
        self.items.push(item);
    }

    fn count(&mut self, merit: f32) {
        let size = self.size;
        if self.merits.get(size - 1).is_some_and(|&last| merit >= last) || self.is_whole() {
            return;
        }
        self.merits.insert(self.merits.partition_point(|&known| known <= merit), merit);
        self.merits.truncate(size);
        if let Some(last) = self.merits.get(size - 1) {
            self.crowded = last + self.beam.overflow;
        }
    }

    fn seal(&mut self, lexical: bool) {
        let mut kept = std::mem::take(&mut self.pending);
        let items = &self.items;
        let least = kept
            .iter()
            .map(|&item| items[item as usize].merit)
            .filter(|merit| merit.is_finite())
            .fold(f32::INFINITY, f32::min);
        let limit = self.cutoff.min(least + self.beam.width + if lexical { MULTIWORD_SLACK } else { 0.0 });
        let size = match lexical {
            true => self.beam.lexical_size,
            false if self.is_doubtful(least) => DOUBTFUL_SIZE,
            false => self.size,
        };
        kept.retain(|&item| items[item as usize].merit <= limit);
        kept.sort_by(|&one, &other| items[one as usize].merit.total_cmp(&items[other as usize].merit));
        if self.search == Search::All && !self.is_whole() {
            let mut counts = FxHashMap::<_, usize>::default();
            kept.retain(|&item| {
                let count = counts.entry((items[item as usize].category, items[item as usize].head)).or_default();
                *count += 1;
                *count <= MOST_ALIKE || items[item as usize].merit.is_infinite()
            });
        }
        // The best item of each category stays in any case, or a verb's many zones would crowd out its sentence.
        let (mut ranks, mut symbols, mut atoms, whole) = ([0.0; 2], [0, 0], Vec::new(), self.is_whole());
        kept.retain(|&item| {
            let Item { category: Category { atom, gap, .. }, head, .. } = items[item as usize];
            let symbols = &mut symbols[usize::from(gap != NONE)];
            let symbol = self.parser.grammar.packing.values(self.unifier.atom(atom), CATEGORY);
            let novel = *symbols & symbol == 0;
            // A search for every reading gives phrases with a gap room of their own.
            let rank = &mut ranks[usize::from(gap != NONE && self.search == Search::All)];
            if *rank <= size as f32 {
                *rank += if atoms.contains(&(atom, head)) { OTHER_FRAME } else { 1.0 };
                atoms.push((atom, head));
            }
            *symbols |= symbol;
            *rank <= size as f32 || novel || whole
        });
        let best = kept.iter().map(|&item| items[item as usize].merit).find(|merit| merit.is_finite());
        let single = self.span.1 - self.span.0 == 1;
        // A token that has no item may still be a rule's fixed word.
        let floor = if single {
            best.map_or(0.0, |best| best.clamp(0.0, FUNCTION_WORD_CAP))
        } else {
            best.unwrap_or(self.floor).max(0.0)
        };
        let tables = self.parser.tables;
        let mut cell = Cell { live: self.live.len()..self.live.len() + kept.len(), ..Cell::default() };
        let place = self.place(self.span.0, self.span.1);
        self.floors[place] = floor;
        self.leasts[place] = kept.first().map_or(f32::INFINITY, |&best| items[best as usize].merit.max(-LARGEST_BONUS));
        for id in kept.drain(..) {
            let item = &self.items[id as usize];
            tracing::trace!(target: "chart", span = ?item.span, merit = item.merit, origin = ?item.origin, "{}", self.parser.grammar.show(self.unifier.atom(item.category.atom)));
            let (as_head, as_sister) = match self.unifier.as_sister(item.category) {
                as_sister if self.is_function_word(item) => (RuleSet::default(), as_sister & tables.function_words),
                as_sister if matches!(item.origin, Origin::Fixed(_)) => {
                    (RuleSet::default(), as_sister & tables.fixed_words)
                }
                as_sister => (self.unifier.as_head(item.category), as_sister & tables.phrases),
            };
            let left = as_head & tables.head_first | as_sister & tables.head_last;
            let right = as_head & tables.head_last | as_sister & tables.head_first;
            (cell.left, cell.right) = (cell.left | left, cell.right | right);
            self.live.push(Live { item: id, merit: item.merit.max(-LARGEST_BONUS), left, right });
        }
        self.pending = kept;
        if !cell.live.is_empty() {
            self.cell_ids[place] = self.cells.len() as u32;
            self.cells.push(cell);
        }
    }
}
