//! Compiles the transfer folder.

use super::binding::Binding;
use super::cognates::Correspondence;
use super::rewrite::{MarkTest, Rewrite, Tree, Value};
use super::{Example, Transfer};
use crate::grammar::compile::{SourceFile, Statements, name_set, vocabulary};
use crate::grammar::vocabulary::Vocabulary;
use crate::rank::Weights;
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;
use crate::support::text::{hash, starts_upper};

const DEEPEST_PATTERN: usize = 16;

pub fn compile(folder: &str, files: &[SourceFile], languages: &[&str]) -> Result<Transfer> {
    let keywords = [
        &vocabulary::KEYWORDS[..],
        &[
            "weight",
            "confidence",
            "essential",
            "bind",
            "guess",
            "ending",
            "respell",
            "rewrite",
            "allow",
            "assume",
            "example",
        ],
    ]
    .concat();
    let statements = Statements::read(folder, files, &keywords)?;
    let mut transfer = Transfer { vocabulary: vocabulary::compile(&statements, files)?, ..Transfer::default() };
    let Transfer { vocabulary, weights, confidence, essentials, bindings, cognates, assumptions, rewrites, examples } =
        &mut transfer;
    let language = |cursor: &mut Cursor| Ok(languages[cursor.one_of("language", names(languages))?].to_owned());
    statements.each(&["weight"], |_, cursor| {
        let slot = cursor.one_of("weight", Weights::NAMES.into_iter())?;
        *weights.slots()[slot] = cursor.number()?;
        Ok(())
    })?;
    statements.each(&["confidence", "essential"], |keyword, cursor| {
        while !cursor.done() {
            match keyword {
                "confidence" => confidence.push(cursor.number()?),
                _ => essentials.push(
                    vocabulary.meanings
                        [cursor.one_of("meaning", vocabulary.meanings.iter().map(|mark| mark.key.as_str()))?]
                    .key
                    .clone(),
                ),
            }
        }
        Ok(())
    })?;
    statements.each(&["bind"], |_, cursor| {
        let mut binding = Binding { concept: concept(cursor, vocabulary, true)?, roles: Vec::new() };
        cursor.expect(":")?;
        while !cursor.done() {
            binding.roles.push(vocabulary.roles[cursor.one_of("role", names(&vocabulary.roles))?].clone());
        }
        bindings.push(binding);
        Ok(())
    })?;
    statements.each(&["guess"], |_, cursor| {
        while !cursor.done() {
            cognates.concepts.push(concept(cursor, vocabulary, true)?);
        }
        Ok(())
    })?;
    statements.each(&["ending", "respell"], |keyword, cursor| {
        let languages = [language(cursor)?, language(cursor)?];
        cursor.expect(":")?;
        while !cursor.done() {
            let first = cursor.text("letters")?.to_owned();
            cursor.expect("=")?;
            let letters = [first, cursor.text("letters")?.to_owned()];
            let found = Correspondence {
                languages: languages.clone(),
                letters,
                semantics: vocabulary::semantics(cursor, vocabulary)?,
            };
            if keyword == "ending" { &mut cognates.endings } else { &mut cognates.letters }.push(found);
            cursor.eat(",");
        }
        Ok(())
    })?;
    statements.each(&["rewrite", "allow", "assume"], |keyword, cursor| {
        let key = hash(cursor.word("a name")?);
        let to = cursor.eat_word("into").then(|| language(cursor)).transpose()?;
        cursor.expect(":")?;
        let mut reader = Reader { vocabulary, variables: Vec::new(), after: false, keeps: keyword == "allow" };
        let before = reader.tree(cursor, 0)?;
        cursor.expect("=>")?;
        reader.after = true;
        let place = cursor.rest().trim_start();
        let (after, optional) = (reader.tree(cursor, 0)?, keyword == "allow");
        if optional && (after.variables.len() != 1 || !after.concepts.is_empty() || !after.children.is_empty()) {
            return Err(cursor
                .error(&place[..0], "`allow` changes only the features of one node")
                .hint("write a variable and its new features, or use `rewrite`"));
        }
        let cost = if cursor.eat("cost=") { cursor.number()? } else { 0.0 };
        if keyword == "assume" { &mut *assumptions } else { &mut *rewrites }.push(Rewrite {
            to,
            before,
            after,
            optional,
            cost,
            key,
        });
        Ok(())
    })?;
    statements.each(&["example"], |_, cursor| {
        let place = format!("{}:{}", cursor.file, cursor.line_number());
        let (from, source) = (language(cursor)?, cursor.text("a quoted sentence")?.to_owned());
        let (to, translation) = (language(cursor)?, cursor.text("a quoted sentence")?.to_owned());
        examples.push(Example { place, from, to, source, translation });
        Ok(())
    })?;
    Ok(transfer)
}

/// Reads a concept, which may lack its sense suffix unless it must be `exact`.
fn concept(cursor: &mut Cursor, vocabulary: &Vocabulary, exact: bool) -> Result<String> {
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
                tree.types = name_set(cursor, "type", names(&self.vocabulary.types))?;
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
