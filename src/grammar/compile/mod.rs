//! The compiler of the grammar notation, which docs/notation.md describes.

mod cycles;
mod entries;
mod families;
mod fields;
mod inflection;
mod patterns;
mod rules;
mod spelling;
pub mod types;
pub mod vocabulary;

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::morphology::Inflection;
use super::vocabulary::Vocabulary;
use super::{Example, Grammar};
use crate::support::cursor::Cursor;
use crate::support::error::{Error, Result};

/// The version of the notation that this compiler reads.
const FORMAT: &str = "1";
/// The extension of files of statements. The others, `.lex`, hold one entry per line.
pub const STATEMENTS: &str = "ucg";
pub const ENTRIES: &str = "lex";

/// A file of a grammar or of the transfer folder.
pub struct SourceFile {
    pub name: String,
    pub text: Cow<'static, str>,
}

/// The statements of a folder, whatever files they stand in.
pub struct Statements<'a>(Vec<(&'a str, Cursor<'a>)>);

fn cursors<'a>(files: &'a [SourceFile], extension: &'a str) -> impl Iterator<Item = Cursor<'a>> {
    let chosen = files.iter().filter(move |file| file.name.ends_with(&format!(".{ENTRIES}")) == (extension == ENTRIES));
    chosen.map(|file| Cursor::new(&file.name, &file.text))
}

/// The lines of a folder's entry files.
pub fn entry_lines(files: &[SourceFile]) -> impl Iterator<Item = Cursor<'_>> {
    cursors(files, ENTRIES).flat_map(|mut file| std::iter::from_fn(move || file.line()))
}

impl<'a> Statements<'a> {
    pub fn read(folder: &str, files: &'a [SourceFile], keywords: &[&'a str]) -> Result<Self> {
        let mut statements = Vec::new();
        for mut file in cursors(files, STATEMENTS) {
            while let Some(mut statement) = file.statement() {
                if statement.eat_word("format") {
                    let version = statement.word("a version")?;
                    if version != FORMAT {
                        let error = statement.error(version, format!("format {version} is not known"));
                        return Err(error.hint(format!("this program reads format {FORMAT}")));
                    }
                    statements.push(("format", statement));
                } else {
                    let keyword = statement.one_of("statement", keywords.iter().copied())?;
                    statements.push((keywords[keyword], statement));
                }
            }
        }
        if !statements.iter().any(|(keyword, _)| *keyword == "format") {
            let error = Error::new(format!("{folder}: no .{STATEMENTS} file here states its format"));
            return Err(
                error.hint(format!("add the line `format {FORMAT}`, or run `truchement init` for a fresh copy"))
            );
        }
        Ok(Self(statements))
    }

    /// Hands each statement with one of these keywords to `read`, which must use it up.
    pub fn each(&self, keywords: &[&str], mut read: impl FnMut(&'a str, &mut Cursor<'a>) -> Result<()>) -> Result<()> {
        for (keyword, mut cursor) in self.0.iter().copied().filter(|(keyword, _)| keywords.contains(keyword)) {
            read(keyword, &mut cursor)?;
            cursor.finish()?;
        }
        Ok(())
    }
}

struct Compiler<'a> {
    vocabulary: &'a Vocabulary,
    grammar: Grammar,
    /// Names for sets of features that agree together.
    bundles: Vec<(&'a str, Vec<u8>)>,
    /// Names for sets of functions.
    groups: Vec<(&'a str, u64)>,
    inflections: Vec<Inflection>,
    families: Vec<families::Declared<'a>>,
    literals: FxHashMap<String, u32>,
    /// Where each rule stands, for the report of a cycle.
    rule_places: Vec<(Cursor<'a>, &'a str)>,
}

const SYNTAX: [&str; 16] = [
    "feature",
    "bundle",
    "category",
    "function",
    "group",
    "spare",
    "progress",
    "agreement",
    "rule",
    "start",
    "fragment",
    "cue",
    "family",
    "example",
    "reject",
    "inflection",
];

pub fn grammar(folder: &str, files: &[SourceFile], vocabulary: &Vocabulary) -> Result<Grammar> {
    let keywords = [&SYNTAX[..], &inflection::KEYWORDS, &spelling::KEYWORDS, &super::teaching::KEYWORDS].concat();
    let statements = Statements::read(folder, files, &keywords)?;
    let mut compiler = Compiler {
        vocabulary,
        grammar: Grammar { spelling: spelling::compile(&statements)?, ..Grammar::default() },
        bundles: Vec::new(),
        groups: Vec::new(),
        inflections: Vec::new(),
        families: Vec::new(),
        literals: FxHashMap::default(),
        rule_places: Vec::new(),
    };
    compiler.declare_features(&statements)?;
    compiler.inflections = inflection::compile(&statements, &mut compiler.grammar.lexicon.tables)?;
    statements.each(&["rule"], |_, cursor| compiler.rule(cursor))?;
    compiler.grammar.packing = super::packed::Packing::new(&compiler.grammar.features, &compiler.grammar.rules);
    statements.each(&["start", "fragment"], |keyword, cursor| compiler.goal(keyword == "start", cursor))?;
    statements.each(&["cue"], |_, cursor| compiler.cue(cursor))?;
    compiler.declare_families(&statements)?;
    compiler.enter_words(files)?;
    statements.each(&super::teaching::KEYWORDS, |keyword, cursor| {
        compiler.grammar.teaching.read(keyword, cursor, vocabulary)
    })?;
    compiler.reject_cycles()?;
    statements.each(&["example", "reject"], |keyword, cursor| {
        let place = format!("{}:{}", cursor.file, cursor.line_number());
        let text = cursor.text("a quoted sentence")?.to_owned();
        compiler.grammar.examples.push(Example { place, text, grammatical: keyword == "example" });
        Ok(())
    })?;
    Ok(compiler.grammar)
}

/// Refuses a declaration that would overflow a bit set.
pub fn within(cursor: &Cursor, name: &str, count: usize, limit: usize, what: &str) -> Result<()> {
    if count < limit {
        return Ok(());
    }
    let error = cursor.error(name, format!("too many {what}"));
    Err(error.hint(format!("the limit is {limit}; merge or remove some")))
}

/// Refuses a second declaration of a name.
pub fn fresh<'k>(cursor: &Cursor, name: &str, mut known: impl Iterator<Item = &'k str>) -> Result<()> {
    if known.any(|known| known == name) {
        let error = cursor.error(name, format!("`{name}` is declared twice"));
        return Err(error.hint("remove or rename one of the two"));
    }
    Ok(())
}

/// Appends the next word to a list of at most 64 distinct names.
pub fn declare(cursor: &mut Cursor, list: &mut Vec<String>, what: &str) -> Result<()> {
    let name = cursor.word("a name")?;
    fresh(cursor, name, list.iter().map(String::as_str))?;
    within(cursor, name, list.len(), 64, what)?;
    list.push(name.to_owned());
    Ok(())
}

/// Reads `a|b|c` as a set of positions among the known names.
pub fn name_set<'k>(cursor: &mut Cursor, what: &str, known: impl Iterator<Item = &'k str> + Clone) -> Result<u64> {
    let mut set = 0;
    loop {
        set |= 1 << cursor.one_of(what, known.clone())?;
        if !cursor.eat_adjacent("|") {
            return Ok(set);
        }
    }
}
