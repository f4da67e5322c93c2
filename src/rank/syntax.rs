//! Three log-linear models trained on treebanks: each word's part of speech, its head and its
//! relation. Their advice is given as costs above each word's best choice.

use super::table::{Batch, Lookup};
use crate::grammar::tags::{AUX, FIN, FUNCTIONAL, RELATIONS, TAGS};
use crate::support::text::{all_upper, hash, mix, starts_upper};

/// The most that the tagger may object to the verb that a statement lacks.
const MISSED_VERB: f32 = 9.0;

/// The arc templates that see only tags, distances and the words that open phrases. A head that is far behind
/// by these is not scored by the others.
const COARSE_TEMPLATES: u32 = 1 | 1 << 6 | 1 << 10 | 1 << 11 | 0b1111 << 12 | 1 << 20;
const COARSE_MARGIN: f32 = 4.5;

/// What the models see of a token.
#[derive(Debug, Default, Clone, Copy)]
pub struct Word {
    pub key: u64,
    suffixes: [u64; 4],
    shape: u64,
    /// The tags that the lexicon allows.
    pub allowed: u64,
    pub punctuation: bool,
}

impl Word {
    pub fn new(text: &str, key: u64, allowed: u64) -> Self {
        let suffix = |length: usize| {
            let start = text.char_indices().rev().nth(length).map_or(0, |(at, _)| at);
            text[start..].bytes().fold(length as u64, |key, byte| mix(key, byte.to_ascii_lowercase().into()))
        };
        let traits =
            [starts_upper(text), all_upper(text), text.contains(|c: char| c.is_ascii_digit()), text.contains('-')];
        let shape = traits.iter().fold(1, |shape, &has| shape * 2 + u64::from(has));
        let punctuation = text.chars().all(|c| ".,;:!?()[]-–—…".contains(c));
        Self { key, suffixes: [0, 1, 2, 3].map(suffix), shape, allowed, punctuation }
    }

    /// The same token as a word never seen, which training uses to learn what to do with those.
    pub fn forgotten(self) -> Self {
        Self { key: hash("?"), ..self }
    }
}

pub struct Advice {
    length: usize,
    tags: Vec<[f32; TAGS.len()]>,
    arcs: Vec<f32>,
    relations: Vec<[f32; RELATIONS.len()]>,
    /// Each word's likeliest head. The root's is the sentence's length.
    pub parents: Vec<usize>,
}

fn cheapest(costs: &[f32], set: u64) -> f32 {
    let chosen = crate::grammar::bits(set).map_while(|bit| costs.get(bit));
    chosen.copied().fold(f32::INFINITY, f32::min)
}

pub fn best(scores: &[f32]) -> usize {
    (0..scores.len()).fold(0, |best, at| if scores[at] > scores[best] { at } else { best })
}

/// Turns scores into costs above the best, and says which that is.
fn to_costs(scores: &mut [f32]) -> usize {
    let winner = best(scores);
    let top = scores[winner];
    scores.iter_mut().for_each(|score| *score = top - *score);
    winner
}

/// Each word's costs of the tags, and its best tag. The word at `verb` is taken for a finite verb.
fn tag(model: &impl Lookup, words: &[Word], verb: Option<usize>) -> (Vec<[f32; TAGS.len()]>, Vec<usize>) {
    let (mut tags, mut chosen) = (vec![[0.0; TAGS.len()]; words.len()], Vec::with_capacity(words.len()));
    let mut batch = Batch::new();
    for (at, scores) in tags.iter_mut().enumerate() {
        tag_features(words, &chosen, at, |feature| batch.push(feature));
        model.add_rows(batch.take(), scores);
        chosen.push(to_costs(scores));
        if verb == Some(at) {
            (scores[FIN], chosen[at]) = (0.0, FIN);
        }
    }
    (tags, chosen)
}

impl Advice {
    /// With `is_statement`, a text in which the tagger sees no finite verb gets the likeliest one.
    pub fn new(model: &impl Lookup, words: &[Word], is_statement: bool) -> Self {
        let length = words.len();
        let (mut tags, mut chosen) = tag(model, words, None);
        if is_statement && chosen.iter().all(|&tag| tag != FIN && tag != AUX) {
            let verbs = (1..length).filter(|&at| words[at].allowed >> FIN & 1 == 1 && tags[at][FIN] < MISSED_VERB);
            if let Some(verb) = verbs.min_by(|&one, &other| tags[one][FIN].total_cmp(&tags[other][FIN])) {
                (tags, chosen) = tag(model, words, Some(verb));
            }
        }
        let tagged = Tagged::new(words, &chosen);
        let mut arcs = vec![0.0; length * (length + 1)];
        let mut relations = vec![[0.0; RELATIONS.len()]; length];
        let mut parents = vec![length; length];
        let mut batch = Batch::new();
        for (dependent, scores) in arcs.chunks_mut(length + 1).enumerate().filter(|(at, _)| !words[*at].punctuation) {
            scores.fill(f32::NEG_INFINITY);
            for head in tagged.candidates(dependent).filter(|&head| tagged.is_plausible(head, dependent)) {
                scores[head] = tagged.arc_score::<true>(model, head, dependent);
            }
            let least = scores[best(scores)] - COARSE_MARGIN;
            for (head, own) in scores.iter_mut().enumerate() {
                *own +=
                    if *own >= least { tagged.arc_score::<false>(model, head, dependent) } else { f32::NEG_INFINITY };
            }
            parents[dependent] = to_costs(scores);
            tagged.relation_features(parents[dependent], dependent, |feature| batch.push(feature));
            model.add_rows(batch.take(), &mut relations[dependent]);
            to_costs(&mut relations[dependent]);
        }
        Self { length, tags, arcs, relations, parents }
    }

    pub fn tag(&self, word: usize, tags: u64) -> f32 {
        cheapest(&self.tags[word], tags)
    }

    pub fn relation(&self, word: usize, relations: u64) -> f32 {
        cheapest(&self.relations[word], relations)
    }

    #[inline]
    pub fn arc(&self, dependent: usize, head: usize) -> f32 {
        self.arcs[dependent * (self.length + 1) + head]
    }
}

/// Numbers the feature templates as they are listed, from a base that keeps the models apart.
macro_rules! features {
    ($emit:expr, $base:expr; $([$($part:expr),*]),* $(,)?) => {{
        let mut template: u64 = $base;
        $(template += 1; $emit([$($part),*].into_iter().fold(template, mix));)*
    }};
}
pub(crate) use features;

/// `tags` holds the choices for the words before `at`.
pub fn tag_features(words: &[Word], tags: &[usize], at: usize, mut emit: impl FnMut(u64)) {
    let word = |offset: isize| words.get(at.wrapping_add_signed(offset)).copied().unwrap_or_default();
    let tag = |back: usize| at.checked_sub(back).map_or(99, |at| tags[at] as u64);
    let (this, before, next, later) = (word(0), word(-1), word(1), word(2));
    let (last, earlier) = (tag(1), tag(2));
    let verb_seen = u64::from(tags[..at].iter().any(|&tag| tag == FIN || tag == AUX));
    features!(emit, 100;
        [0], [this.key], [this.allowed], [this.shape, u64::from(at == 0)],
        [this.suffixes[0]], [this.suffixes[1]], [this.suffixes[2]], [this.suffixes[3]],
        [last], [last, earlier], [last, this.key], [last, this.allowed], [last, this.suffixes[1]],
        [before.key], [before.key, this.key], [before.key, this.allowed], [word(-2).key], [word(-2).key, last],
        [next.key], [next.key, this.key], [next.key, this.allowed], [later.key], [next.suffixes[2]],
        [next.allowed], [next.allowed, this.key], [next.allowed, this.allowed], [next.allowed, later.allowed],
        [last, this.allowed, next.allowed], [this.key, next.allowed, later.allowed],
        [before.shape, this.shape, next.shape], [this.shape, this.allowed], [verb_seen, this.allowed], [verb_seen, this.key],
    );
}

/// No head is looked for further away than this, the root aside.
const REACH: usize = 32;
const NEAR: usize = 5;
/// Adpositions and determiners, whose heads are near.
const LOCAL: u64 = 1 << 1 | 1 << 5;
/// The tags whose number between two words is a feature.
const COUNTED: [&[&str]; 6] =
    [&["FIN", "AUX"], &["INF", "PAST", "GER"], &["NOUN", "PROPN"], &["PUNCT"], &["CCONJ"], &["ADP", "SCONJ"]];

#[derive(Clone, Copy, Default)]
struct Slot {
    key: u64,
    tag: u64,
    before: u64,
    after: u64,
    suffix: u64,
    shape: u64,
    /// The word that opens this word's phrase: a preposition, conjunction or comma, say.
    lead: u64,
    /// How many of each counted class come before.
    counts: [u8; COUNTED.len()],
    may_head: bool,
}

/// A sentence with its tags chosen, and the root after its last word.
pub struct Tagged(Vec<Slot>);

impl Tagged {
    pub fn new(words: &[Word], tags: &[usize]) -> Self {
        let tag = |at: usize| tags.get(at).map_or(99, |&tag| tag as u64);
        let mut slots = Vec::with_capacity(words.len() + 1);
        let (mut counts, mut lead) = ([0u8; COUNTED.len()], 0);
        for (at, word) in words.iter().enumerate() {
            let name = TAGS[tags[at]];
            let (before, after, suffix) = (tag(at.wrapping_sub(1)), tag(at + 1), word.suffixes[1]);
            slots.push(Slot {
                key: word.key,
                tag: tag(at),
                before,
                after,
                suffix,
                shape: word.shape,
                lead,
                counts,
                may_head: !word.punctuation,
            });
            for (count, class) in counts.iter_mut().zip(COUNTED) {
                *count = count.wrapping_add(u8::from(class.contains(&name)));
            }
            lead = match name {
                "ADP" | "SCONJ" | "CCONJ" | "PART" | "PUNCT" => word.key,
                "FIN" | "INF" | "PAST" | "GER" => 1,
                _ => lead,
            };
        }
        slots.push(Slot { tag: 98, counts, may_head: true, ..Slot::default() });
        Self(slots)
    }

    pub fn candidates(&self, dependent: usize) -> impl Iterator<Item = usize> + '_ {
        let root = self.0.len() - 1;
        let near = dependent.saturating_sub(REACH)..(dependent + REACH).min(root);
        near.chain([root]).filter(move |&head| head != dependent && self.0[head].may_head)
    }

    /// Far arcs join only words of the major classes, which spares scoring most of the others.
    fn is_plausible(&self, head: usize, dependent: usize) -> bool {
        let is = |word: usize, classes: u64| classes.checked_shr(self.0[word].tag as u32).unwrap_or(0) & 1 == 1;
        head.abs_diff(dependent) <= NEAR || !is(head, FUNCTIONAL) && !is(dependent, LOCAL)
    }

    fn geometry(&self, head: usize, dependent: usize) -> (u64, u64, [u64; COUNTED.len()]) {
        let is_root = head + 1 == self.0.len();
        let (from, to) = if is_root { (0, dependent) } else { (head.min(dependent) + 1, head.max(dependent)) };
        let between = std::array::from_fn(|class| {
            u64::from(self.0[to].counts[class].wrapping_sub(self.0[from].counts[class]).min(2))
        });
        let distance = match to - from {
            gap @ 0..=4 => gap as u64,
            5..=7 => 5,
            8..=13 => 6,
            _ => 7,
        };
        (u64::from(head < dependent), distance, between)
    }

    /// The sum of the coarse templates' weights, or of the others'.
    #[inline]
    fn arc_score<const COARSE: bool>(&self, model: &impl Lookup, head: usize, dependent: usize) -> f32 {
        let (mut batch, mut rest) = (Batch::new(), if COARSE { COARSE_TEMPLATES } else { !COARSE_TEMPLATES });
        self.arc_features(head, dependent, |feature| {
            if rest & 1 == 1 {
                batch.push(feature);
            }
            rest >>= 1;
        });
        model.sum(batch.take())
    }

    #[inline(always)]
    pub fn arc_features(&self, head: usize, dependent: usize, mut emit: impl FnMut(u64)) {
        let (h, d) = (&self.0[head], &self.0[dependent]);
        let (side, distance, [finite, other_verbs, nouns, stops, coordinators, prepositions]) =
            self.geometry(head, dependent);
        let pair = (h.tag * 100 + d.tag) * 2 + side;
        let near = distance.min(2);
        features!(emit, 200;
            [pair, distance], [pair, h.key], [pair, d.key], [pair, h.key, d.key], [pair, d.key, distance], [pair, h.key, near],
            [pair, h.after, d.before], [pair, h.before, d.before], [pair, h.after, d.after], [pair, h.before, d.after],
            [pair, h.before, near], [pair, d.after, near],
            [pair, finite, other_verbs, nouns], [pair, stops, coordinators, prepositions], [pair, finite, stops, near],
            [pair, d.lead, finite + other_verbs, nouns], [pair, d.lead, h.key], [pair, d.lead, d.key], [pair, d.lead, h.lead],
            [pair, h.lead, finite, stops], [pair, d.lead, distance], [pair, h.suffix, d.suffix], [pair, h.shape, d.shape, near],
            [pair, u64::from(h.counts[0].min(2)), u64::from(d.counts[0].min(2)), h.lead],
        );
    }

    pub fn relation_features(&self, head: usize, dependent: usize, mut emit: impl FnMut(u64)) {
        let (h, d) = (&self.0[head], &self.0[dependent]);
        let (side, distance, [finite, _, nouns, stops, coordinators, _]) = self.geometry(head, dependent);
        let pair = (h.tag * 100 + d.tag) * 2 + side;
        let previous = dependent.checked_sub(1).map_or(0, |at| self.0[at].key);
        features!(emit, 300;
            [d.tag], [d.key], [pair], [pair, distance], [pair, d.key], [pair, h.key], [d.tag, d.lead], [pair, d.lead],
            [d.tag, d.lead, h.key], [d.tag, d.before, d.after], [d.tag, previous], [pair, stops, coordinators],
            [pair, finite, nouns], [pair, h.shape, d.shape], [pair, h.after],
        );
    }
}
