//! Compiles the roles, meanings, preferences, types and concepts of the transfer folder.

use rustc_hash::FxHashSet;

use super::{SourceFile, Statements, declare, entry_lines, fresh, types, within};
use crate::dstructure::headword;
use crate::grammar::lexicon::Index;
use crate::grammar::types::Type;
use crate::grammar::vocabulary::{Concept, Mark, Semantics, Vocabulary};
use crate::support::cursor::Cursor;
use crate::support::error::Result;
use crate::support::text::hash;

pub const KEYWORDS: [&str; 12] = [
    "ordered",
    "argument",
    "adjunct",
    "meaning",
    "preference",
    "type",
    "partition",
    "disjoint",
    "kind",
    "signature",
    "field",
    "vocabulary",
];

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
    vocabulary.types = types::hierarchy(statements)?;
    let mut seen = FxHashSet::default();
    for mut line in entry_lines(files) {
        let name = line.word("a concept")?;
        fresh(&line, name, seen.replace(name).into_iter())?;
        let concept = concept(&mut line, &mut vocabulary)?;
        line.finish()?;
        vocabulary.concepts.push(concept);
        vocabulary.concept_names.push(name);
    }
    let keys = vocabulary.concept_names.iter().map(|name| hash(headword(name)));
    statements.each(&["ordered"], |_, cursor| {
        while !cursor.done() {
            let role = cursor.one_of("role", vocabulary.roles.iter().map(String::as_str))?;
            vocabulary.ordered.push(role as u8);
        }
        Ok(())
    })?;
    vocabulary.by_name = Index::new(vocabulary.concept_names.iter().map(hash).zip(0..));
    vocabulary.by_headword = Index::new(keys.zip(0..));
    statements.each(&["kind", "signature"], |keyword, cursor| types::domain(keyword, cursor, &mut vocabulary))?;
    super::fields::compile(statements, &mut vocabulary)?;
    Ok(vocabulary)
}

fn marks(cursor: &mut Cursor, table: &mut Vec<Mark>, preference: bool) -> Result<()> {
    let key = cursor.word("a name")?;
    fresh(cursor, key, table.iter().map(|mark| mark.key.as_str()))?;
    cursor.expect(":")?;
    let first = table.len();
    let (mut weight, mut default, mut governed, mut learned, mut draw) = (1.0, None, false, false, 0.0);
    while !cursor.done() {
        match cursor.key() {
            Some("weight") if preference => weight = cursor.number()?,
            Some("draw") if preference => {
                draw = if cursor.eat_word("always") { f32::INFINITY } else { cursor.number()? }
            }
            None if preference && cursor.eat_word("governed") => governed = true,
            None if preference && cursor.eat_word("learned") => learned = true,
            Some("default") if preference => {
                default = Some(cursor.one_of("value", table[first..].iter().map(|mark| mark.value.as_str()))?);
            }
            Some(other) => return Err(cursor.unknown("option", other, ["weight", "default", "draw"].into_iter())),
            None => {
                let value = cursor.word("a value")?;
                within(cursor, value, table.len(), 64, "values in all")?;
                table.push(Mark {
                    key: key.to_owned(),
                    value: value.to_owned(),
                    siblings: 0,
                    weight,
                    default: false,
                    governed,
                    learned,
                    draw,
                });
            }
        }
    }
    let siblings = (first..table.len()).fold(0, |set, bit| set | 1 << bit);
    for (position, mark) in table[first..].iter_mut().enumerate() {
        (mark.siblings, mark.weight, mark.default) = (siblings, weight, default == Some(position));
        (mark.governed, mark.learned, mark.draw) = (governed, learned, draw);
    }
    Ok(())
}

fn concept(line: &mut Cursor, vocabulary: &mut Vocabulary) -> Result<Concept> {
    let composite = types::composite(line, &vocabulary.types)?;
    let kind = vocabulary.intern_type(Type { composite, specializable: true });
    let mut roles = Vec::new();
    if line.eat("(") {
        while !line.eat(")") {
            let role = types::role(line, vocabulary)?;
            let restriction = line.eat(":").then(|| types::restriction(line, &vocabulary.types)).transpose()?;
            roles.push((role, restriction.map_or(0, |restriction| vocabulary.intern_restriction(restriction))));
        }
    }
    roles.sort_unstable();
    Ok(Concept { kind, roles, in_domain: false, field: None })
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
