//! Reads the patterns that rewrites, discourse and logic match nodes by.

use crate::grammar::compile::types::type_set;
use crate::grammar::compile::vocabulary;
use crate::grammar::vocabulary::Vocabulary;
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;
use crate::support::text::starts_upper;
use crate::transfer::rewrite::{HOLE, MarkTest, Rewrite, Tree, Value};

const DEEPEST_PATTERN: usize = 16;

/// Reads a pattern that is only matched.
pub fn pattern(cursor: &mut Cursor, vocabulary: &Vocabulary) -> Result<Tree> {
    Reader { vocabulary, variables: Vec::new(), after: false, keeps: true }.tree(cursor, 0)
}

/// Reads a tree that is only built.
pub fn sample(cursor: &mut Cursor, vocabulary: &Vocabulary) -> Result<Tree> {
    Reader { vocabulary, variables: vec![HOLE.to_owned()], after: true, keeps: false }.tree(cursor, 0)
}

/// Reads `: BEFORE => AFTER cost=…`.
pub fn rewrite(
    cursor: &mut Cursor,
    vocabulary: &Vocabulary,
    to: Option<String>,
    optional: bool,
    key: u64,
) -> Result<Rewrite> {
    cursor.expect(":")?;
    let mut reader = Reader { vocabulary, variables: Vec::new(), after: false, keeps: optional };
    let before = reader.tree(cursor, 0)?;
    cursor.expect("=>")?;
    reader.after = true;
    let place = cursor.rest().trim_start();
    let after = reader.tree(cursor, 0)?;
    if optional && (after.variables.len() != 1 || !after.concepts.is_empty() || !after.children.is_empty()) {
        let error = cursor.error(&place[..0], "`allow` changes only the features of one node");
        return Err(error.hint("write a variable and its new features, or use `rewrite`"));
    }
    let cost = if cursor.eat("cost=") { cursor.number()? } else { 0.0 };
    Ok(Rewrite { to, before, after, optional, cost, key })
}

/// Reads a concept, which may lack its sense suffix unless it must be `exact`.
pub fn concept(cursor: &mut Cursor, vocabulary: &Vocabulary, exact: bool) -> Result<String> {
    let name = cursor.word("a concept")?;
    let known = if exact { vocabulary.concept(name) } else { vocabulary.senses(name).next() };
    known.map(|_| name.to_owned()).ok_or_else(|| cursor.unknown("concept", name, vocabulary.concept_names.iter()))
}

struct Reader<'a> {
    vocabulary: &'a Vocabulary,
    variables: Vec<String>,
    /// Reading the right-hand side.
    after: bool,
    /// The rewrite deletes no node.
    keeps: bool,
}

impl Reader<'_> {
    /// Reads a variable, if one comes next. The left-hand side declares; the right-hand side uses.
    fn variable(&mut self, cursor: &mut Cursor) -> Result<Option<String>> {
        cursor.peek();
        if !starts_upper(cursor.rest()) {
            return Ok(None);
        }
        let name = cursor.take_while(char::is_alphanumeric);
        if self.after {
            cursor.find("variable", name, names(&self.variables))?;
        } else {
            crate::grammar::compile::fresh(cursor, name, names(&self.variables))?;
            self.variables.push(name.to_owned());
        }
        Ok(Some(name.to_owned()))
    }

    fn tree(&mut self, cursor: &mut Cursor, depth: usize) -> Result<Tree> {
        crate::grammar::compile::within(cursor, &cursor.rest()[..0], depth, DEEPEST_PATTERN, "levels")?;
        let mut tree = Tree { kept: self.keeps, ..Tree::default() };
        while let Some(name) = self.variable(cursor)? {
            tree.variables.push(name);
            if !cursor.eat_adjacent("&") {
                break;
            }
        }
        if tree.variables.is_empty() || cursor.eat_adjacent("=") {
            if !self.after && cursor.eat("@") {
                let set =
                    |cursor: &mut Cursor| type_set(cursor, &self.vocabulary.types, |cursor| cursor.eat_adjacent("|"));
                tree.types = set(cursor)?;
                if cursor.eat_adjacent("/") {
                    tree.other_than = set(cursor)?;
                }
            } else if self.after || !cursor.eat_word("_") {
                tree.concepts.push(concept(cursor, self.vocabulary, self.after)?);
                while cursor.eat_adjacent("|") {
                    tree.concepts.push(concept(cursor, self.vocabulary, self.after)?);
                }
            }
        }
        while self.after && cursor.eat("+") {
            tree.added.push(concept(cursor, self.vocabulary, true)?);
        }
        if cursor.eat_adjacent("{") {
            while !cursor.eat("}") {
                tree.marks.push(self.mark(cursor)?);
            }
        }
        if cursor.eat_adjacent("(") {
            while !cursor.eat(")") {
                let absent = !self.after && cursor.eat("!");
                let role = match self.variable(cursor)? {
                    Some(name) => Some(Value::Variable(name)),
                    None if cursor.eat_word("_") => None,
                    None => Some(Value::Constant(
                        self.vocabulary.roles[cursor.one_of("role", names(&self.vocabulary.roles))?].clone(),
                    )),
                };
                cursor.expect(":")?;
                tree.children.push(Tree { role, absent, ..self.tree(cursor, depth + 1)? });
                cursor.eat(",");
            }
        }
        Ok(tree)
    }

    fn mark(&mut self, cursor: &mut Cursor) -> Result<MarkTest> {
        let meanings = &self.vocabulary.meanings;
        let table: Vec<_> = meanings.iter().chain(&self.vocabulary.preferences).collect();
        let keys = || table.iter().map(|mark| mark.key.as_str());
        let mut ahead = *cursor;
        let (at, value) = if cursor.eat("!") {
            (cursor.one_of("meaning or preference", keys())?, None)
        } else if let Some(key) = ahead.key()
            && let Some(name) = self.variable(&mut ahead)?
        {
            *cursor = ahead;
            (cursor.find("meaning or preference", key, keys())?, Some(Value::Variable(name)))
        } else {
            let at = vocabulary::mark(cursor, &table)?;
            (at, Some(Value::Constant(table[at].value.clone())))
        };
        Ok(MarkTest { preference: at >= meanings.len(), key: table[at].key.clone(), value })
    }
}
