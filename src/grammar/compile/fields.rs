//! Compiles the subject fields: what shows that a sentence is in one, and which concepts belong to it.

use super::Statements;
use super::vocabulary::mark;
use crate::grammar::vocabulary::{Field, Membership, Vocabulary};
use crate::support::cursor::Cursor;
use crate::support::error::Result;

const SIGNS: [&str; 3] = ["prior", "unlisted", "unpunctuated"];

fn preference(cursor: &mut Cursor, vocabulary: &Vocabulary) -> Result<u8> {
    Ok(mark(cursor, &vocabulary.preferences.iter().collect::<Vec<_>>())? as u8)
}

pub fn compile(statements: &Statements, vocabulary: &mut Vocabulary) -> Result<()> {
    statements.each(&["field"], |_, cursor| {
        let mut signs = [0.0; SIGNS.len()];
        let preference = preference(cursor, vocabulary)?;
        while let Some(key) = cursor.key() {
            signs[cursor.find("option", key, SIGNS.into_iter())?] = cursor.number()?;
        }
        let [prior, unlisted, unpunctuated] = signs;
        vocabulary.fields.push(Field { preference, prior, unlisted, unpunctuated });
        Ok(())
    })?;
    let mut order = 0;
    statements.each(&["vocabulary"], |_, cursor| {
        let (field, evidence) = (preference(cursor, vocabulary)?, cursor.number()?);
        cursor.expect(":")?;
        while !cursor.done() {
            let name = cursor.word("a concept")?;
            let unknown = || cursor.unknown("concept", name, vocabulary.concept_names.iter());
            let concept = vocabulary.concept(name).ok_or_else(unknown)?;
            vocabulary.concepts[concept as usize].field = Some(Membership { field, evidence, order });
            order += 1;
        }
        Ok(())
    })
}
