//! How a grammar turns a user's bare term into one of its entries: the family for each word class,
//! and what it can infer of class, gender and number.

use serde::{Deserialize, Serialize};

use super::Grammar;
use super::category::NONE;
use super::lexicon::{Entry, Reading, form_key};
use super::tags::FUNCTIONAL;
use super::vocabulary::Vocabulary;
use crate::support::cursor::Cursor;
use crate::support::error::Result;
use crate::support::text::{fold, suffixes};

pub const KEYWORDS: [&str; 4] = ["language", "teach", "gender", "prefix"];
/// What a term's rare use costs in generation.
const RARE_COST: u8 = 6;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Teaching {
    /// The language's name in English.
    pub name: String,
    /// What people call the language, folded.
    pub names: Vec<String>,
    pub classes: Vec<Class>,
    pub genders: Vec<Gender>,
    /// Words before a term that are no part of it: the class that each shows, and the flags that it stands for.
    prefixes: Vec<[String; 3]>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Class {
    /// The first is its own; the others are what glossaries call it.
    pub names: Vec<String>,
    family: String,
    flags: String,
    /// The flags of a term that is written in the plural.
    plural_flags: Option<String>,
    /// Flags that a term is always read with, but written with only at a cost, unless the lexicon gives its
    /// head the feature value `usual`.
    rare: String,
    usual: String,
    pub frame: String,
    /// Its last word inflects, rather than its first.
    last: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Gender {
    /// The first is the flag.
    pub names: Vec<String>,
    preferences: u64,
    endings: Vec<String>,
}

impl Teaching {
    pub fn read(&mut self, keyword: &str, cursor: &mut Cursor, vocabulary: &Vocabulary) -> Result<()> {
        let (mut names, mut first) = (Vec::new(), *cursor);
        while !cursor.done() && !cursor.eat(":") {
            names.push(fold(cursor.text("a name")?));
        }
        if names.is_empty() {
            return Err(cursor.expected("a name"));
        }
        match keyword {
            "language" => (self.name, self.names) = (first.text("a name")?.to_owned(), names),
            "teach" => {
                let mut class = Class {
                    names,
                    family: cursor.word("a family")?.to_owned(),
                    flags: String::new(),
                    plural_flags: None,
                    rare: String::new(),
                    usual: String::new(),
                    frame: String::new(),
                    last: cursor.eat_word("last"),
                };
                while let Some(key) = cursor.key() {
                    let text = cursor.text("a quoted text")?.to_owned();
                    match cursor.find("option", key, ["flags", "plural", "rare", "usual", "frame"].into_iter())? {
                        0 => class.flags = text,
                        1 => class.plural_flags = Some(text),
                        2 => class.rare = text,
                        3 => class.usual = text,
                        _ => class.frame = text,
                    }
                }
                self.classes.push(class);
            }
            "gender" => {
                let preferences = super::compile::vocabulary::semantics(cursor, vocabulary)?.preferences;
                self.genders.push(Gender {
                    names,
                    preferences,
                    endings: cursor.texts("an ending")?.into_iter().map(str::to_owned).collect(),
                });
            }
            _ => {
                let (class, flags) = (cursor.word("a class")?.to_owned(), cursor.text("flags in quotes")?.to_owned());
                self.prefixes.extend(names.into_iter().map(|word| [word, class.clone(), flags.clone()]));
            }
        }
        Ok(())
    }

    pub fn class(&self, name: &str) -> Option<&Class> {
        self.classes.iter().find(|class| class.names.contains(&fold(name.trim_end_matches('.'))))
    }

    pub fn gender(&self, name: &str) -> Option<&Gender> {
        self.genders.iter().find(|gender| gender.names.contains(&fold(name.trim_end_matches('.'))))
    }

    /// The term without its prefix, and the prefix's class and flags.
    pub fn strip<'a>(&'a self, term: &'a str) -> (&'a str, Option<(&'a str, &'a str)>) {
        let stripped = |[word, class, flags]: &'a [String; 3]| {
            let rest = term
                .strip_prefix(word.as_str())
                .filter(|rest| !rest.is_empty() && (word.ends_with('\'') || rest.starts_with(' ')))?;
            Some((rest.trim_start(), Some((class.as_str(), flags.as_str()))))
        };
        self.prefixes.iter().find_map(stripped).unwrap_or((term, None))
    }
}

impl Grammar {
    /// The readings that this one word has as it is spelt.
    fn readings_of(&self, word: &str) -> Vec<(&Entry, &Reading)> {
        let (lexicon, mut form, mut found) = (&self.lexicon, String::new(), Vec::new());
        for lexeme in lexicon.lexemes_with(form_key(word, &mut String::new())) {
            let entries = lexicon
                .entries_of(lexeme)
                .map(|entry| lexicon.entry(entry))
                .filter(|entry| lexicon.frame(entry).iter().all(|active| active.literal == NONE));
            let readings =
                entries.flat_map(|entry| lexicon.readings(entry).iter().map(move |reading| (entry, reading)));
            found.extend(readings.filter(|(_, reading)| {
                lexicon.inflect(lexeme, reading.part, 0, &mut form) && form.to_lowercase() == word.to_lowercase()
            }));
        }
        found
    }

    /// The words of a term up to its first function word, of which one is its head.
    fn head_words<'a>(&self, term: &'a str) -> Vec<&'a str> {
        let is_function = |word: &&str| {
            word.contains('\'')
                || self.spelling.expansions.contains_key(*word)
                || self
                    .readings_of(word)
                    .iter()
                    .any(|(entry, reading)| entry.concept == NONE && reading.tags & FUNCTIONAL != 0)
        };
        let mut words = term.split(' ');
        words.next().into_iter().chain(words.take_while(|word| !is_function(word))).collect()
    }

    fn head_readings(&self, term: &str, class: &Class) -> (String, Vec<&Reading>) {
        let words = self.head_words(term);
        let head = if class.last { words.last() } else { words.first() }.copied().unwrap_or(term);
        let of_class =
            |entry: &Entry| self.lexicon.families[self.lexicon.family(entry).base as usize].name == class.family;
        (
            head.to_lowercase(),
            self.readings_of(head).into_iter().filter(|(entry, _)| of_class(entry)).map(|found| found.1).collect(),
        )
    }

    /// Whether the lexicon has the term's head in this class, in the form that a dictionary would give.
    pub fn has_class(&self, term: &str, class: &Class) -> bool {
        self.head_readings(term, class).1.iter().any(|reading| reading.part == 0 || class.plural_flags.is_some())
    }

    fn has_value(&self, reading: &Reading, value: &str) -> bool {
        let mut features = self.features.list.iter().zip(&self.lexicon.atoms[reading.atom as usize].0);
        features.any(|(feature, &values)| {
            super::bits(values).any(|bit| feature.values.get(bit).is_some_and(|own| own == value))
        })
    }

    /// The family and word of a lexicon line for the term.
    pub fn entry_for(&self, term: &str, class: &Class, gender: Option<&Gender>, frame: Option<&str>) -> String {
        let (term, prefix) = Some(self.teaching.strip(term))
            .filter(|(_, prefix)| prefix.is_some_and(|prefix| prefix.0 == class.names[0]))
            .unwrap_or((term, None));
        let (head, readings) = self.head_readings(term, class);
        let is_plural = !readings.is_empty() && readings.iter().all(|reading| reading.part > 0);
        let mut flags = class.plural_flags.clone().filter(|_| is_plural).unwrap_or(class.flags.clone())
            + prefix.map_or("", |prefix| prefix.1);
        let mut words: Vec<String> = term.split(' ').map(str::to_owned).collect();
        if class.plural_flags.is_some() {
            let genders = &self.teaching.genders;
            let listed = || {
                readings.iter().find_map(|reading| {
                    genders.iter().find(|gender| gender.preferences & reading.semantics.preferences != 0)
                })
            };
            let by_ending = || {
                suffixes(&head)
                    .find_map(|ending| genders.iter().find(|gender| gender.endings.iter().any(|known| known == ending)))
            };
            if let Some(gender) = gender.or_else(listed).or_else(by_ending) {
                flags = format!(":{}{flags}", gender.names[0]);
            }
        }
        if class.frame.is_empty() && words.len() > 1 {
            let count = self.head_words(term).len();
            let inflects = |at: usize, word: &str| {
                if class.last {
                    at + 1 == count
                } else {
                    at == 0 || at < count && word.chars().all(|c| c.is_lowercase() || c == '-')
                }
            };
            words.iter_mut().enumerate().filter(|(at, word)| inflects(*at, word)).for_each(|(_, word)| word.push('*'));
        }
        let quote = if term.contains('"') { '`' } else { '"' };
        let written = |more: &str| {
            let entry =
                format!("{quote}{}{quote}{flags}{more}:binding {}", words.join(" "), frame.unwrap_or(&class.frame));
            entry.trim_end().to_owned()
        };
        let usual = readings.iter().filter(|reading| self.has_value(reading, &class.usual)).count();
        match &class.rare {
            rare if rare.is_empty() || is_plural => format!("{} {}", class.family, written("")),
            rare if 2 * usual > readings.len() => format!("{} {}", class.family, written(rare)),
            rare => format!("{} {} ; {} cost=0/{RARE_COST}", class.family, written(""), written(rare)),
        }
    }
}
