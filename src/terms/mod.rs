//! The user's own terms: read from glossaries, and made into concepts and entries.

mod table;
mod tbx;

use std::path::Path;

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use crate::grammar::Grammar;
use crate::grammar::teaching::Class;
use crate::grammar::types::{Composite, TypeSet};
use crate::grammar::vocabulary::Vocabulary;
use crate::support::cursor::names;
use crate::support::encoding;
use crate::support::error::{Error, Result};
use crate::support::text::{all_upper, fold, starts_upper};

/// The two languages of a term, each with its code.
pub type Languages<'a> = [(&'a str, &'a Grammar); 2];

/// The word classes, in the order that breaks ties, with the type of their concepts.
const CLASSES: [(&str, &str); 6] = [
    ("noun", "thing"),
    ("verb", "event"),
    ("adjective", "property"),
    ("adverb", "circumstance"),
    ("name", "entity"),
    ("mass", "thing"),
];

#[derive(Debug, Default, Clone)]
pub struct Term {
    /// The file and line.
    pub place: String,
    pub words: [String; 2],
    pub class: String,
    pub gender: String,
    pub kind: String,
    pub frames: [Option<String>; 2],
}

/// One line for the transfer folder, and one for each language.
pub struct Lines {
    pub concept: String,
    pub entries: [String; 2],
}

pub fn read(path: &Path, languages: &Languages) -> Result<Vec<Term>> {
    if std::fs::read(path).is_ok_and(|bytes| bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0"))
    {
        return Err(Error::new(format!("{} is a spreadsheet's own file", path.display())).hint("save it as CSV"));
    }
    let (name, text) = encoding::read(path)?;
    let mut terms = if text.trim_start().starts_with('<') {
        tbx::read(&name, &text, languages)
    } else {
        table::read(&name, &text, languages)
    }?;
    terms.iter_mut().for_each(|term| term.tidy(languages));
    if terms.is_empty() {
        tracing::warn!("{name} has no terms");
    }
    Ok(terms)
}

/// The terms without repeats. Two translations of one first-language term are refused.
pub fn reconcile(terms: Vec<Term>, languages: &Languages) -> Result<Vec<Term>> {
    let mut seen: FxHashMap<(usize, String, String), Term> = FxHashMap::default();
    let mut kept = Vec::new();
    for term in terms {
        let class = term.class(languages)?[0].names[0].clone();
        let [first, second] = [0, 1].map(|side| seen.get(&(side, term.words[side].clone(), class.clone())));
        let conflict = |earlier: &Term, side: usize| {
            format!(
                "`{}` is `{}` at {} and `{}` at {}",
                term.words[side],
                earlier.words[1 - side],
                earlier.place,
                term.words[1 - side],
                term.place
            )
        };
        let gender = |term: &Term| languages[1].1.teaching.gender(&term.gender).map(|gender| &gender.names);
        match (first, second) {
            (Some(earlier), _) if earlier.words != term.words => {
                return Err(Error::new(format!("conflicting rows: {}", conflict(earlier, 0)))
                    .hint("keep one, or give them different classes"));
            }
            (Some(earlier), _) if gender(earlier).zip(gender(&term)).is_some_and(|(one, other)| one != other) => {
                return Err(Error::new(format!(
                    "conflicting rows: `{}` has one gender at {} and another at {}",
                    term.words[1], earlier.place, term.place
                )));
            }
            (Some(_), _) => continue,
            (_, Some(earlier)) => tracing::warn!("{}; from {} the first is used", conflict(earlier, 1), languages[1].0),
            _ => {}
        }
        for side in [0, 1] {
            seen.entry((side, term.words[side].clone(), class.clone())).or_insert_with(|| term.clone());
        }
        kept.push(term);
    }
    Ok(kept)
}

impl Term {
    /// Evens out blanks and apostrophes, and the capitals that spreadsheets put on every cell.
    pub fn tidy(&mut self, languages: &Languages) {
        self.words = self
            .words
            .each_ref()
            .map(|word| word.split_whitespace().collect::<Vec<_>>().join(" ").replace('’', "'").nfc().collect());
        let lower = |word: &String| {
            word.chars()
                .enumerate()
                .flat_map(|(at, c)| if at == 0 { c.to_lowercase().collect() } else { vec![c] })
                .collect::<String>()
        };
        let common = |side: usize| {
            let (word, lexicon) = (lower(&self.words[side]), &languages[side].1.lexicon);
            starts_upper(&self.words[side])
                && !all_upper(&self.words[side])
                && !word.contains(char::is_uppercase)
                && word.split(' ').next().is_some_and(|first| lexicon.has_form(first))
        };
        let named = languages[0].1.teaching.class(&self.class).is_some_and(|class| class.names[0] == CLASSES[4].0);
        if self.words[0] != self.words[1]
            && !named
            && self.words.iter().all(|word| starts_upper(word) && !all_upper(word))
            && (common(0) || common(1))
        {
            self.words = self.words.each_ref().map(lower);
        }
    }

    fn fault(&self, error: Error) -> Error {
        if self.place.is_empty() { error } else { error.within(&self.place) }
    }

    /// The class in each language: as given, or the one that the words are known in.
    fn class<'a>(&self, languages: &Languages<'a>) -> Result<[&'a Class; 2]> {
        let both = |name: &str| Some([languages[0].1.teaching.class(name)?, languages[1].1.teaching.class(name)?]);
        let given = languages
            .iter()
            .find_map(|(_, grammar)| grammar.teaching.class(&self.class))
            .map(|class| class.names[0].as_str());
        let evidence = |name: &str| {
            let score = |side: usize| {
                let grammar = languages[side].1;
                let (bare, prefix) = grammar.teaching.strip(&self.words[side]);
                let known = grammar.teaching.class(name).is_some_and(|class| grammar.has_class(bare, class));
                usize::from(known)
                    + 2 * usize::from(
                        prefix.is_some_and(|prefix| prefix.0 == name) && (known || !grammar.lexicon.has_form(bare)),
                    )
            };
            score(0) + score(1)
        };
        let name = match given {
            Some(name) => name,
            None if !self.class.is_empty() => {
                let error = Error::new(format!("unknown word class `{}`", self.class));
                return Err(self.fault(error.suggest(&self.class, CLASSES.iter().map(|class| class.0))));
            }
            None if self.words[0] == self.words[1]
                && (evidence(CLASSES[0].0) < 2 || self.words[0].contains(char::is_uppercase)) =>
            {
                CLASSES[4].0
            }
            None if !self.gender.is_empty() => CLASSES[0].0,
            None => {
                CLASSES[..4].iter().rev().max_by_key(|class| evidence(class.0)).map_or(CLASSES[0].0, |class| class.0)
            }
        };
        both(name).ok_or_else(|| self.fault(Error::new(format!("a grammar has no `teach {name}` statement"))))
    }

    /// The type of the built-in concept that the first language's word has, if it has one.
    fn inherited_type(&self, vocabulary: &Vocabulary) -> Option<String> {
        let thing = TypeSet::of(vocabulary.types.names.iter().position(|name| name == CLASSES[0].1)?);
        let is_thing = |kind: &Composite| vocabulary.types.closure(kind.is).meets(thing);
        let head = fold(&self.words[0]).replace(' ', "_");
        let kinds = vocabulary
            .senses(&head)
            .map(|concept| vocabulary.type_of(concept).composite)
            .filter(is_thing)
            .map(|kind| vocabulary.types.show(&[kind]));
        kinds.into_iter().next()
    }

    pub fn lines(&self, concept: &str, languages: &Languages, vocabulary: &Vocabulary) -> Result<Lines> {
        let unwritable = |word: &&String| {
            word.contains(['~', '*', '<', '>'])
                || word.contains('"') && word.contains('`')
                || word.contains(char::is_control)
                || !word.contains(char::is_alphanumeric)
                || word.len() > 200
        };
        if let Some(word) = self.words.iter().find(unwritable) {
            return Err(self.fault(
                Error::new(format!("`{word}` cannot be a term"))
                    .hint("a term has letters or digits, at most 200 bytes, and none of ~ * < >"),
            ));
        }
        let classes = self.class(languages)?;
        let genders = languages.map(|(_, grammar)| grammar.teaching.gender(&self.gender));
        if !self.gender.is_empty() && genders.iter().all(Option::is_none) {
            let known = languages
                .iter()
                .flat_map(|(_, grammar)| &grammar.teaching.genders)
                .flat_map(|gender| names(&gender.names));
            return Err(
                self.fault(Error::new(format!("unknown gender `{}`", self.gender)).suggest(&self.gender, known))
            );
        }
        let given = fold(&self.kind);
        if let Some(unknown) =
            given.split('*').find(|part| !given.is_empty() && !vocabulary.types.names.iter().any(|known| known == part))
        {
            return Err(self.fault(
                Error::new(format!("unknown type `{unknown}`")).suggest(unknown, names(&vocabulary.types.names)),
            ));
        }
        let default = CLASSES.iter().find(|class| class.0 == classes[0].names[0]).map_or(CLASSES[0].1, |class| class.1);
        let inherited =
            || self.inherited_type(vocabulary).filter(|_| default == CLASSES[0].1 || default == CLASSES[4].1);
        let kind = Some(given).filter(|kind| !kind.is_empty()).or_else(inherited).unwrap_or_else(|| default.to_owned());
        let frames = [0, 1].map(|side| self.frames[side].as_deref().unwrap_or(&classes[side].frame));
        let roles = vocabulary
            .roles
            .iter()
            .filter(|role| frames.iter().any(|frame| frame.split(['(', ')', ' ', ':', '?']).any(|word| word == *role)));
        let roles = Some(names(&roles.collect::<Vec<_>>()).collect::<Vec<_>>().join(" "))
            .filter(|roles| !roles.is_empty())
            .map_or(String::new(), |roles| format!(" ({roles})"));
        let entry = |side: usize| {
            format!(
                "{concept} {}\n",
                languages[side].1.entry_for(
                    &self.words[side],
                    classes[side],
                    genders[side],
                    self.frames[side].as_deref()
                )
            )
        };
        Ok(Lines { concept: format!("{concept} {kind}{roles}\n"), entries: [entry(0), entry(1)] })
    }

    /// The headword of the term's concept.
    pub fn headword(&self) -> String {
        fold(&self.words[0]).chars().map(|c| if c.is_alphanumeric() { c } else { '_' }).collect()
    }
}
