//! The words of a grammar, flat and indexed both by spelling and by concept.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Cost;
use super::category::{Active, NONE};
use super::features::Atom;
use super::morphology::{MISSING, Table, VARIANT};
use super::tags;
use super::token::Shape;
use super::vocabulary::Semantics;
use crate::support::text::{fold, hash};

/// The most columns of an inflection.
pub const MAX_PARTS: u32 = 256;

/// Many strings in one allocation, which keeps the image quick to load.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Strings {
    text: String,
    ends: Vec<u32>,
}

impl Strings {
    pub fn push(&mut self, text: &str) -> u32 {
        self.text.push_str(text);
        self.ends.push(self.text.len() as u32);
        self.ends.len() as u32 - 1
    }

    pub fn get(&self, id: u32) -> &str {
        let start = id.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.text[start as usize..self.ends[id as usize] as usize]
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.ends.len() as u32).map(|id| self.get(id))
    }
}

/// A multimap from 32 bits of a key to numbers. Where keys are hashes, callers check what they find.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Index {
    pairs: Vec<(u32, u32)>,
    /// Where the pairs of each bucket begin. A key's bucket is its low bits.
    starts: Vec<u32>,
}

impl Index {
    pub fn new(pairs: impl Iterator<Item = (u64, u32)>) -> Self {
        let mut pairs: Vec<(u32, u32)> = pairs.map(|(key, value)| (key as u32, value)).collect();
        let mask = (pairs.len() / 4).next_power_of_two() as u32 - 1;
        pairs.sort_unstable_by_key(|&(key, value)| (u64::from(key & mask) << 32 | u64::from(key), value));
        pairs.dedup();
        let mut starts = vec![0; mask as usize + 2];
        pairs.iter().for_each(|pair| starts[(pair.0 & mask) as usize + 1] += 1);
        (1..starts.len()).for_each(|bucket| starts[bucket] += starts[bucket - 1]);
        Self { pairs, starts }
    }

    #[inline]
    pub fn get(&self, key: u64) -> impl Iterator<Item = u32> + '_ {
        let bucket = key as usize & self.starts.len().saturating_sub(2);
        let pairs =
            self.starts.get(bucket..bucket + 2).map_or(&[][..], |ends| &self.pairs[ends[0] as usize..ends[1] as usize]);
        pairs.iter().filter(move |pair| pair.0 == key as u32).map(|pair| pair.1)
    }
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Lexicon {
    pub families: Vec<Family>,
    pub tables: Vec<Table>,
    pub atoms: Vec<Atom>,
    /// Sets of readings, shared by all the entries of one family that have the same flags.
    pub reading_sets: Vec<Vec<Reading>>,
    pub frames: Vec<Vec<Active>>,
    pub strings: Strings,
    pub stems: Vec<Stem>,
    pub lexemes: Vec<Lexeme>,
    pub entries: Vec<Entry>,
    /// The fixed words of rules and of multiword entries, with blanks between them.
    pub literals: Strings,
    /// Each lexeme times [`MAX_PARTS`], plus its part.
    pub lexemes_by_form: Index,
    pub literals_by_form: Index,
    pub entries_by_lexeme: Index,
    /// For each entry, the first fixed words that it seeks, or [`NONE`]. A light verb has hundreds of such entries.
    pub sought: Vec<u32>,
    /// Function words stand under [`NONE`].
    pub entries_by_concept: Index,
    /// The lexemes that stand for any token of a shape, or for silence.
    pub open: Vec<(Shape, u32)>,
    /// The keys of the first words, and runs of first words, of the forms and literals that have more;
    /// and of their later words that have a hyphen.
    pub beginnings: Index,
}

#[derive(Debug, Default, Clone, Serialize, Deserialize)]
pub struct Family {
    pub name: String,
    /// Families with the same base share their senses: it is the one that they are all `like`.
    pub base: u16,
    /// A dependency treebank makes the word's argument the head, as with prepositions.
    pub light: bool,
    /// Generated only where something asks for the word's mark.
    pub governed: bool,
    /// The base families whose homographs are senses of this word too, and at what cost.
    pub kin: Vec<(u16, f32)>,
    /// The name of each column of its inflection.
    pub parts: Vec<String>,
}

/// The inflecting part of an entry: one word, or several that stand together.
#[derive(Debug, Serialize, Deserialize)]
pub struct Lexeme {
    pub stems: Range<u32>,
    pub shape: Option<Shape>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Stem {
    pub text: u32,
    /// [`NONE`] for a word that does not change.
    pub table: u32,
}

/// What one form of an entry is and means.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Reading {
    /// The column of the inflection table.
    pub part: u16,
    pub atom: u32,
    pub semantics: Semantics,
    pub tags: u64,
    pub cost: Cost,
}

/// One word for one concept.
#[derive(Debug, Serialize, Deserialize)]
pub struct Entry {
    pub concept: u32,
    pub lemma: u32,
    /// A hash of the lemma and the base family, for the learned weights.
    pub key: u64,
    pub lexeme: u32,
    pub family: u16,
    pub readings: u32,
    pub frame: u32,
    /// The word's place among the synonyms on its line.
    pub rank: u8,
    /// A user's term, which wins over every other reading of its words.
    pub binding: bool,
    /// The lemma has several words.
    pub multiword: bool,
    pub cost: Cost,
}

/// A word as it is written, without the `~tag` that tells homographs apart for the spelling rules.
pub fn untagged(word: &str) -> &str {
    word.split_once('~').filter(|(bare, _)| !bare.is_empty()).map_or(word, |(bare, _)| bare)
}

impl Lexicon {
    pub fn entry(&self, id: u32) -> &Entry {
        &self.entries[id as usize]
    }

    pub fn family(&self, entry: &Entry) -> &Family {
        &self.families[entry.family as usize]
    }

    pub fn readings(&self, entry: &Entry) -> &[Reading] {
        &self.reading_sets[entry.readings as usize]
    }

    pub fn frame(&self, entry: &Entry) -> &[Active] {
        &self.frames[entry.frame as usize]
    }

    /// Whether it is no preposition, conjunction, determiner or pronoun.
    pub fn is_content_word(&self, entry: u32) -> bool {
        let first = self.readings(self.entry(entry)).first();
        first.is_some_and(|reading| reading.tags & tags::FUNCTIONAL == 0 || reading.tags >> tags::FIN != 0)
    }

    pub fn lemma(&self, entry: &Entry) -> &str {
        self.strings.get(entry.lemma)
    }

    pub fn shape(&self, entry: &Entry) -> Option<Shape> {
        self.lexemes[entry.lexeme as usize].shape
    }

    pub fn entries_of(&self, lexeme: u32) -> impl Iterator<Item = u32> + '_ {
        self.entries_by_lexeme.get(lexeme.into())
    }

    /// Each reading of each word that has no concept, with its entry.
    pub fn function_words(&self) -> impl Iterator<Item = (u32, &Reading)> {
        let entries = self.entries_by_concept.get(NONE.into());
        entries.flat_map(|entry| self.readings(self.entry(entry)).iter().map(move |reading| (entry, reading)))
    }

    pub fn open_entries(&self, shape: Shape) -> impl Iterator<Item = u32> + '_ {
        let lexemes = self.open.iter().filter(move |open| open.0 == shape);
        lexemes.flat_map(|open| self.entries_of(open.1))
    }

    fn stems_of(&self, lexeme: u32) -> &[Stem] {
        let stems = &self.lexemes[lexeme as usize].stems;
        &self.stems[stems.start as usize..stems.end as usize]
    }

    /// Writes one spelling of one form over `form`, with blanks between its words.
    /// False if there is no such form, or no such variant of it.
    pub fn inflect(&self, lexeme: u32, part: u16, variant: usize, form: &mut String) -> bool {
        form.clear();
        let mut exists = variant == 0;
        for (position, stem) in self.stems_of(lexeme).iter().enumerate() {
            form.push_str(if position > 0 { " " } else { "" });
            form.push_str(self.strings.get(stem.text));
            if stem.table == NONE {
                continue;
            }
            let endings = &self.tables[stem.table as usize][part as usize];
            if endings == MISSING {
                return false;
            }
            let chosen = endings.split(VARIANT).nth(variant);
            exists |= chosen.is_some();
            form.push_str(chosen.or(endings.split(VARIANT).next()).unwrap_or_default());
        }
        exists
    }

    /// The lexemes, each with a part, that may have a form with this key.
    pub fn forms(&self, key: u64) -> impl Iterator<Item = (u32, u16)> + '_ {
        self.lexemes_by_form.get(key).map(|found| (found / MAX_PARTS, (found % MAX_PARTS) as u16))
    }

    /// The lexemes that may have a form with this key.
    pub fn lexemes_with(&self, key: u64) -> Vec<u32> {
        let mut lexemes: Vec<u32> = self.forms(key).map(|form| form.0).collect();
        lexemes.dedup();
        lexemes
    }

    /// Whether some entry has exactly this form.
    pub fn has_form(&self, word: &str) -> bool {
        let mut form = String::new();
        self.forms(hash(&fold(word))).any(|(lexeme, part)| self.inflect(lexeme, part, 0, &mut form) && form == word)
    }

    /// Whether some entry or rule has a word spelt so, accents and capitals aside.
    pub fn knows(&self, word: &str) -> bool {
        let key = hash(&fold(word));
        let within_entries = self.beginnings.get(key).filter(|_| word.contains('-'));
        self.lexemes_by_form.get(key).chain(self.literals_by_form.get(key)).chain(within_entries).next().is_some()
    }
}

/// The key under which a form is indexed.
pub fn form_key(form: &str, buffer: &mut String) -> u64 {
    buffer.clear();
    for (position, word) in form.split(' ').enumerate() {
        buffer.push_str(if position > 0 { " " } else { "" });
        crate::support::text::fold_into(untagged(word), buffer);
    }
    hash(buffer)
}
