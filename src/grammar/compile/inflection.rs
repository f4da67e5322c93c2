//! Compiles inflections and their paradigms into tables of endings.

use rustc_hash::FxHashMap;

use super::{Statements, fresh};
use crate::grammar::morphology::{Inflection, MISSING, Table, VARIANT};
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;

pub const KEYWORDS: [&str; 3] = ["letters", "paradigm", "table"];
/// The first part of every inflection: the ending that the paradigm matched.
const LEMMA: &str = "lemma";

/// For each part, its ending, in which `<name>` stands for an earlier part or for matched letters.
type Recipe<'a> = Vec<&'a str>;
/// The letters that each class matched.
type Matches<'a> = Vec<(&'a str, &'a str)>;

struct Builder<'a, 't> {
    classes: Vec<(&'a str, Vec<&'a str>)>,
    inflections: Vec<Inflection>,
    defaults: Vec<Recipe<'a>>,
    tables: &'t mut Vec<Table>,
    table_ids: FxHashMap<Table, u32>,
}

pub fn compile(statements: &Statements, tables: &mut Vec<Table>) -> Result<Vec<Inflection>> {
    let mut builder = Builder {
        classes: Vec::new(),
        inflections: Vec::new(),
        defaults: Vec::new(),
        tables,
        table_ids: FxHashMap::default(),
    };
    statements.each(&["letters"], |_, cursor| {
        let name = cursor.word("a name")?;
        cursor.expect(":")?;
        builder.classes.push((name, cursor.texts("letters")?));
        Ok(())
    })?;
    statements.each(&["inflection"], |_, cursor| builder.inflection(cursor))?;
    statements.each(&["paradigm", "table"], |keyword, cursor| {
        let known = builder.inflections.iter().map(|inflection| inflection.name.as_str());
        let inflection = cursor.one_of("inflection", known)?;
        if keyword == "table" { builder.table(inflection, cursor) } else { builder.paradigm(inflection, cursor) }
    })?;
    Ok(builder.inflections)
}

fn ending<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    cursor.take_while(|c| !c.is_whitespace() && c != ':')
}

impl<'a> Builder<'a, '_> {
    fn inflection(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        let name = cursor.word("a name")?;
        fresh(cursor, name, self.inflections.iter().map(|inflection| inflection.name.as_str()))?;
        cursor.expect(":")?;
        let (mut parts, mut recipe) = (vec![LEMMA.to_owned()], vec![""]);
        while !cursor.done() {
            let part = cursor.key().ok_or_else(|| cursor.expected("part=ending"))?;
            fresh(cursor, part, names(&parts))?;
            super::within(cursor, part, parts.len(), crate::grammar::lexicon::MAX_PARTS as usize, "parts")?;
            parts.push(part.to_owned());
            recipe.push(ending(cursor));
        }
        self.inflections.push(Inflection { name: name.to_owned(), parts, ..Inflection::default() });
        self.defaults.push(recipe.clone());
        self.add(self.defaults.len() - 1, cursor, "-", &recipe)
    }

    fn paradigm(&mut self, inflection: usize, cursor: &mut Cursor<'a>) -> Result<()> {
        let mut lemmas = Vec::new();
        while !cursor.eat(":") {
            if cursor.done() {
                return Err(cursor.expected("`:`"));
            }
            lemmas.push(ending(cursor));
        }
        let mut recipe = self.defaults[inflection].clone();
        while !cursor.done() {
            let part = cursor.key().ok_or_else(|| cursor.expected("part=ending"))?;
            recipe[cursor.find("part", part, names(&self.inflections[inflection].parts))?] = ending(cursor);
        }
        lemmas.iter().try_for_each(|lemma| self.add(inflection, cursor, lemma, &recipe))
    }

    /// A heading of parts, and of `part=ending` for all rows; then one row per word or ending.
    fn table(&mut self, inflection: usize, cursor: &mut Cursor<'a>) -> Result<()> {
        cursor.expect(":")?;
        let mut heading = cursor.line().ok_or_else(|| cursor.expected("the names of the columns"))?;
        let (mut columns, mut shared) = (Vec::new(), self.defaults[inflection].clone());
        while !heading.done() {
            let parts = names(&self.inflections[inflection].parts);
            match heading.key() {
                Some(part) => shared[heading.find("part", part, parts)?] = ending(&mut heading),
                None => columns.push(heading.one_of("part", parts)?),
            }
        }
        while let Some(mut row) = cursor.line() {
            let lemma = ending(&mut row);
            let mut recipe = shared.clone();
            for &column in &columns {
                if row.done() {
                    return Err(row.expected(&format!("the {}", self.inflections[inflection].parts[column])));
                }
                recipe[column] = ending(&mut row);
            }
            row.finish()?;
            self.add(inflection, &row, lemma, &recipe)?;
        }
        Ok(())
    }

    /// Enters the recipe for a word, or for an `-ending`, under each way to spell its letter classes.
    fn add(&mut self, inflection: usize, cursor: &Cursor, lemma: &'a str, recipe: &Recipe) -> Result<()> {
        let suffix = lemma.strip_prefix('-');
        for (spelt, matches) in self.spell_out(cursor, suffix.unwrap_or(lemma))? {
            let parts = &self.inflections[inflection].parts;
            let mut table = vec![spelt.clone()];
            for expression in &recipe[1..] {
                table.push(evaluate(cursor, expression, parts, &table, &matches)?);
            }
            let id = *self.table_ids.entry(table).or_insert_with_key(|table| {
                self.tables.push(table.clone());
                self.tables.len() as u32 - 1
            });
            let inflection = &mut self.inflections[inflection];
            let known = if suffix.is_some() { &mut inflection.endings } else { &mut inflection.words };
            // What is spelt out wins over what a class of letters happens to match.
            if matches.is_empty() || !known.contains_key(&spelt) {
                known.insert(spelt, id);
            }
        }
        Ok(())
    }

    fn spell_out(&self, cursor: &Cursor, pattern: &'a str) -> Result<Vec<(String, Matches<'a>)>> {
        let Some((before, name, after)) = reference(cursor, pattern)? else {
            return Ok(vec![(pattern.to_owned(), Vec::new())]);
        };
        let class = cursor.find("class of letters", name, self.classes.iter().map(|class| class.0))?;
        let mut spellings = Vec::new();
        for (rest, matches) in self.spell_out(cursor, after)? {
            for &letters in &self.classes[class].1 {
                spellings.push((format!("{before}{letters}{rest}"), [&matches[..], &[(name, letters)]].concat()));
            }
        }
        Ok(spellings)
    }
}

/// Splits a text around its first `<name>`.
fn reference<'a>(cursor: &Cursor, text: &'a str) -> Result<Option<(&'a str, &'a str, &'a str)>> {
    let Some((before, rest)) = text.split_once('<') else {
        return Ok(None);
    };
    let (name, after) =
        rest.split_once('>').ok_or_else(|| cursor.error(text, "`<` is never closed").hint("write <name>"))?;
    Ok(Some((before, name, after)))
}

fn evaluate(cursor: &Cursor, expression: &str, parts: &[String], earlier: &Table, matches: &Matches) -> Result<String> {
    let mut variants = Vec::new();
    for variant in expression.split(VARIANT) {
        let mut spellings = vec![String::new()];
        let mut rest = variant;
        while let Some((before, name, after)) = reference(cursor, rest)? {
            let known = names(&parts[..earlier.len()]).chain(matches.iter().map(|matched| matched.0));
            let at = cursor.find("earlier part or class of letters", name, known)?;
            let value = earlier.get(at).map_or_else(|| matches[at - earlier.len()].1, String::as_str);
            if value == MISSING {
                return Ok(MISSING.to_owned());
            }
            spellings = spellings
                .iter()
                .flat_map(|start| value.split(VARIANT).map(move |one| format!("{start}{before}{one}")))
                .collect();
            rest = after;
        }
        variants.extend(spellings.into_iter().map(|spelling| spelling + rest));
    }
    Ok(variants.join(&VARIANT.to_string()))
}
