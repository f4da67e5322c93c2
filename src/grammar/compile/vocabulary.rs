//! Compiles the roles, meanings, preferences, types and concepts of the transfer folder.

use rustc_hash::FxHashSet;

use super::{SourceFile, Statements, declare, entry_lines, fresh, name_set, within};
use crate::dstructure::headword;
use crate::grammar::lexicon::Index;
use crate::grammar::vocabulary::{Concept, Mark, Semantics, Vocabulary};
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;
use crate::support::text::hash;

pub const KEYWORDS: [&str; 5] = ["argument", "adjunct", "meaning", "preference", "type"];

pub fn compile(statements: &Statements, files: &[SourceFile]) -> Result<Vocabulary> {
    let mut vocabulary = Vocabulary::default();
    for keyword in ["argument", "adjunct"] {
        vocabulary.argument_count = vocabulary.roles.len();
        statements.each(&[keyword], |_, cursor| {
            while !cursor.done() {
                declare(cursor, &mut vocabulary.roles, "roles")?;
            }
            Ok(())
        })?;
    }
    statements.each(&["meaning"], |_, cursor| marks(cursor, &mut vocabulary.meanings, false))?;
    statements.each(&["preference"], |_, cursor| marks(cursor, &mut vocabulary.preferences, true))?;
    statements.each(&["type"], |_, cursor| {
        let mut above = 1 << (vocabulary.types.len() % 64);
        declare(cursor, &mut vocabulary.types, "types")?;
        if cursor.eat(":") {
            let earlier = &vocabulary.types[..vocabulary.supertypes.len()];
            while !cursor.done() {
                above |= vocabulary.supertypes[cursor.one_of("type", names(earlier))?];
            }
        }
        vocabulary.supertypes.push(above);
        Ok(())
    })?;
    let mut seen = FxHashSet::default();
    for mut line in entry_lines(files) {
        let name = line.word("a concept")?;
        fresh(&line, name, seen.replace(name).into_iter())?;
        let concept = concept(&mut line, &vocabulary)?;
        line.finish()?;
        vocabulary.concepts.push(concept);
        vocabulary.concept_names.push(name);
    }
    let keys = vocabulary.concept_names.iter().map(|name| hash(headword(name)));
    vocabulary.by_headword = Index::new(keys.zip(0..));
    Ok(vocabulary)
}

fn marks(cursor: &mut Cursor, table: &mut Vec<Mark>, preference: bool) -> Result<()> {
    let key = cursor.word("a name")?;
    fresh(cursor, key, table.iter().map(|mark| mark.key.as_str()))?;
    cursor.expect(":")?;
    let first = table.len();
    let (mut weight, mut default) = (1.0, None);
    while !cursor.done() {
        match cursor.key() {
            Some("weight") if preference => weight = cursor.number()?,
            Some("default") if preference => {
                default = Some(cursor.one_of("value", table[first..].iter().map(|mark| mark.value.as_str()))?);
            }
            Some(other) => return Err(cursor.unknown("option", other, ["weight", "default"].into_iter())),
            None => {
                let value = cursor.word("a value")?;
                within(cursor, value, table.len(), 64, "values in all")?;
                table.push(Mark { key: key.to_owned(), value: value.to_owned(), siblings: 0, weight, default: false });
            }
        }
    }
    let siblings = (first..table.len()).fold(0, |set, bit| set | 1 << bit);
    for (position, mark) in table[first..].iter_mut().enumerate() {
        (mark.siblings, mark.weight, mark.default) = (siblings, weight, default == Some(position));
    }
    Ok(())
}

fn concept(line: &mut Cursor, vocabulary: &Vocabulary) -> Result<Concept> {
    let kind = line.one_of("type", names(&vocabulary.types))? as u8;
    let mut roles = Vec::new();
    if line.eat("(") {
        while !line.eat(")") {
            let role = line.one_of("role", names(&vocabulary.roles[..vocabulary.argument_count]))?;
            let types = if line.eat(":") { name_set(line, "type", names(&vocabulary.types))? } else { 0 };
            roles.push((role as u8, types));
        }
    }
    roles.sort_unstable();
    Ok(Concept { kind, roles })
}

/// Reads `key=value`, or a value that only one key has.
pub fn mark(cursor: &mut Cursor, table: &[&Mark]) -> Result<usize> {
    let key = cursor.key();
    if let Some(key) = key {
        cursor.find("meaning or preference", key, table.iter().map(|mark| mark.key.as_str()))?;
    }
    let value = cursor.word("a value")?;
    let of_key = || (0..table.len()).filter(|&at| key.is_none_or(|key| table[at].key == key));
    let mut found = of_key().filter(|&at| table[at].value == value);
    match (found.next(), found.next()) {
        (Some(at), None) => Ok(at),
        (Some(at), Some(_)) => {
            let error = cursor.error(value, format!("`{value}` is a value of several keys"));
            Err(error.hint(format!("write it as {}={value}", table[at].key)))
        }
        _ => Err(cursor.unknown("value", value, of_key().map(|at| table[at].value.as_str()))),
    }
}

/// Reads `{meanings and preferences}`, if it comes next.
pub fn semantics(cursor: &mut Cursor, vocabulary: &Vocabulary) -> Result<Semantics> {
    let mut semantics = Semantics::default();
    if cursor.eat("{") {
        let (meanings, preferences) = (&vocabulary.meanings, &vocabulary.preferences);
        let table: Vec<_> = meanings.iter().chain(preferences).collect();
        while !cursor.eat("}") {
            let at = mark(cursor, &table)?;
            match at.checked_sub(meanings.len()) {
                Some(preference) => semantics.preferences |= 1 << preference,
                None => semantics.meanings |= 1 << at,
            }
        }
    }
    Ok(semantics)
}
