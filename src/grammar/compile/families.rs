//! Compiles `family` statements: what the words of one class have in common.

use super::patterns::{Variables, cost};
use super::{Compiler, Statements, fresh, name_set};
use crate::grammar::Cost;
use crate::grammar::category::{Active, MAX_ACTIVES, NO_ROLE, NONE};
use crate::grammar::lexicon::Family;
use crate::grammar::tags::TAGS;
use crate::grammar::vocabulary::Semantics;
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;

/// What a family, form, flag or entry says about a sign.
#[derive(Debug, Default, Clone)]
pub struct Traits {
    pub features: Vec<(u8, u64)>,
    pub semantics: Semantics,
    pub tags: Option<u64>,
    pub cost: Cost,
}

#[derive(Debug, Clone)]
pub struct Flag<'a> {
    pub name: &'a str,
    pub traits: Traits,
    /// The family that a word with this flag belongs to instead.
    pub family: Option<usize>,
    /// The lemmas that have the flag without saying so.
    pub lemmas: Vec<&'a str>,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Inflects {
    #[default]
    First,
    Last,
    All,
}

#[derive(Debug, Default, Clone)]
pub struct Declared<'a> {
    pub family: Family,
    pub traits: Traits,
    pub inflection: Option<usize>,
    pub inflects: Inflects,
    /// The function of a frame's first slot, and of the others.
    pub functions: Vec<u8>,
    /// The marks of a slot that names none.
    pub marks: u64,
    pub frame: Vec<Active>,
    /// The functions of a multiword's fixed words, before and after its `_`.
    pub rest: Vec<u8>,
    pub forms: Vec<(&'a str, Traits)>,
    pub flags: Vec<Flag<'a>>,
    /// Fixed words that agree with the sign, each with its spellings.
    pub agreeing: Vec<(&'a str, Vec<(&'a str, Traits)>)>,
}

const LINES: [&str; 13] = [
    "sign",
    "inflection",
    "inflects",
    "slots",
    "marks",
    "frame",
    "rest",
    "light",
    "governed",
    "kin",
    "form",
    "flag",
    "agreeing",
];

impl<'a> Compiler<'a> {
    pub(super) fn declare_families(&mut self, statements: &Statements<'a>) -> Result<()> {
        let mut all_names = Vec::new();
        statements.each(&["family"], |_, cursor| {
            let name = cursor.word("a name")?;
            fresh(cursor, name, all_names.iter().copied())?;
            all_names.push(name);
            cursor.take_while(|_| true);
            Ok(())
        })?;
        statements.each(&["family"], |_, cursor| {
            let name = cursor.word("a name")?;
            let mut declared = if cursor.eat_word("like") {
                self.families[cursor.one_of("earlier family", names(&all_names[..self.families.len()]))?].clone()
            } else {
                let family = Family { base: self.families.len() as u16, ..Family::default() };
                Declared { family, marks: u64::MAX, ..Declared::default() }
            };
            declared.family.name = name.to_owned();
            let inherited = std::mem::take(&mut declared.forms);
            while let Some(mut line) = cursor.line() {
                self.family_line(&mut line, &mut declared, &all_names)?;
                line.finish()?;
            }
            if declared.forms.is_empty() {
                declared.forms = inherited;
            }
            if declared.traits.features.is_empty() {
                return Err(cursor.error(name, "this family has no category").hint("add a line such as `sign np[sg]`"));
            }
            for (part, _) in &declared.forms {
                self.part(cursor, &declared, part)?;
            }
            declared.family.parts = declared.inflection.map_or(Vec::new(), |at| self.inflections[at].parts.clone());
            self.grammar.lexicon.families.push(declared.family.clone());
            self.families.push(declared);
            Ok(())
        })
    }

    pub(super) fn part(&self, cursor: &Cursor, declared: &Declared, name: &str) -> Result<u16> {
        let parts = declared.inflection.map(|inflection| &self.inflections[inflection].parts[..]);
        let known = names(parts.unwrap_or_default()).chain(parts.is_none().then_some("lemma"));
        Ok(cursor.find("part of the family's inflection", name, known)? as u16)
    }

    fn family_line(&self, line: &mut Cursor<'a>, declared: &mut Declared<'a>, families: &[&str]) -> Result<()> {
        let functions = |line: &mut Cursor| {
            std::iter::from_fn(|| (!line.done()).then(|| self.function(line))).collect::<Result<Vec<u8>>>()
        };
        match LINES[line.one_of("line of a family", LINES.into_iter())?] {
            "sign" => {
                let features = self.pattern(line, &mut Variables::new())?.tests;
                declared.traits = Traits { features, ..self.traits(line)? };
            }
            "inflection" => {
                declared.inflection =
                    Some(line.one_of("inflection", self.inflections.iter().map(|known| known.name.as_str()))?);
            }
            "inflects" => {
                let choice = line.one_of("choice of words", ["first", "last", "all"].into_iter())?;
                declared.inflects = [Inflects::First, Inflects::Last, Inflects::All][choice];
            }
            "slots" => declared.functions = functions(line)?,
            "rest" => declared.rest = functions(line)?,
            "marks" => declared.marks = self.marks(line)?,
            "frame" => declared.frame = self.frame(line, declared)?,
            "light" => declared.family.light = true,
            "governed" => declared.family.governed = true,
            "kin" => declared.family.kin.push((line.one_of("family", names(families))? as u16, line.number()?)),
            "form" => declared.forms.push((line.word("a part")?, self.traits(line)?)),
            "flag" => {
                let mut flag =
                    Flag { name: line.word("a name")?, traits: self.traits(line)?, family: None, lemmas: Vec::new() };
                if line.eat("family=") {
                    flag.family = Some(line.one_of("family", names(families))?);
                }
                if line.eat_word("for") {
                    flag.lemmas = line.texts("a lemma")?;
                }
                declared.flags.retain(|known| known.name != flag.name);
                declared.flags.push(flag);
            }
            _ => {
                let word = line.word("a word")?;
                line.expect(":")?;
                let mut spellings = Vec::new();
                while !line.done() {
                    spellings.push((line.text("a word")?, self.traits(line)?));
                }
                declared.agreeing.push((word, spellings));
            }
        }
        Ok(())
    }

    /// Reads any of `[features] {semantics} tags=… cost=…`, in that order.
    pub(super) fn traits(&self, cursor: &mut Cursor) -> Result<Traits> {
        Ok(Traits {
            features: self.constants(cursor)?,
            semantics: self.semantics(cursor)?,
            tags: cursor.eat("tags=").then(|| name_set(cursor, "tag", TAGS.into_iter())).transpose()?,
            cost: if cursor.eat("cost=") { cost(cursor)? } else { Cost::default() },
        })
    }

    /// Reads `(role:marks? …)`. A slot that no node fills has `-` for its role.
    pub(super) fn frame(&self, cursor: &mut Cursor, declared: &Declared) -> Result<Vec<Active>> {
        let opening = cursor.rest().trim_start();
        cursor.expect("(")?;
        let mut actives: Vec<Active> = Vec::new();
        while !cursor.eat(")") {
            let roles = names(&self.vocabulary.roles[..self.vocabulary.argument_count]);
            let role = if cursor.eat_word("-") { NO_ROLE } else { cursor.one_of("role", roles)? as u8 };
            let marks = if cursor.eat_adjacent(":") { self.marks(cursor)? } else { declared.marks };
            let function = declared.functions.get(actives.len()).or(declared.functions.last());
            let repeated = role != NO_ROLE && actives.iter().any(|active| active.role == role);
            let Some(&function) = function.filter(|_| !repeated && actives.len() + 2 < MAX_ACTIVES) else {
                let error = cursor.error(&opening[..1], "this frame has a slot too many");
                return Err(error.hint("a role fills one slot, and the family needs a `slots` line"));
            };
            actives.push(Active { function, role, optional: cursor.eat_adjacent("?"), marks, literal: NONE });
        }
        Ok(actives)
    }
}
