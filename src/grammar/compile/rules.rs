//! Compiles `rule`, `start`, `fragment` and `cue` statements.

use super::patterns::{Variables, cost};
use super::{Compiler, name_set, within};
use crate::grammar::rule::{MAX_RULES, Presence, Relation, Rule, Sister, Turn};
use crate::grammar::tags::RELATIONS;
use crate::grammar::token::tokenise;
use crate::grammar::{Cost, Cue, Goal};
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;

const OPTIONS: [&str; 5] = ["cost", "cap", "like", "without", "turn"];

impl<'a> Compiler<'a> {
    pub(super) fn goal(&mut self, start: bool, cursor: &mut Cursor) -> Result<()> {
        let pattern = self.guard(self.pattern(cursor, &mut Variables::new())?);
        let cost = if cursor.eat("cost=") { cost(cursor)? } else { Cost::default() };
        if start { &mut self.grammar.start } else { &mut self.grammar.fragments }.push(Goal { pattern, cost });
        Ok(())
    }

    pub(super) fn cue(&mut self, cursor: &mut Cursor) -> Result<()> {
        let features = self.pattern(cursor, &mut Variables::new())?.tests;
        let reach = (cursor.number()? as usize, cursor.number()? as usize);
        cursor.expect(":")?;
        let literals = cursor.texts("a word")?.into_iter().map(|word| self.literal(word)).collect();
        self.grammar.cues.push(Cue { features, reach, literals });
        Ok(())
    }

    /// The words of a text as the tokeniser would give them, keeping any `~tag`.
    pub(super) fn words(&self, text: &str) -> Vec<String> {
        let mut words = Vec::new();
        for written in text.split_whitespace() {
            let spelling = &self.grammar.spelling;
            let plain = written.chars().all(char::is_alphabetic) && !spelling.expansions.contains_key(written);
            let clitic = spelling.enclitics.contains(written) || spelling.proclitics.contains(written);
            if plain || clitic || written.contains('~') || !written.starts_with(char::is_alphabetic) {
                words.push(written.to_owned());
            } else {
                words.extend(tokenise(spelling, written, &|_| true).tokens.into_iter().map(|token| token.text));
            }
        }
        words
    }

    pub(super) fn literal(&mut self, text: &str) -> u32 {
        let words = self.words(text);
        let lexicon = &mut self.grammar.lexicon;
        *self.literals.entry(words.join(" ")).or_insert_with_key(|words| lexicon.literals.push(words))
    }

    pub(super) fn rule(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        let name = cursor.word("the rule's name")?;
        within(cursor, name, self.grammar.rules.len(), MAX_RULES, "rules")?;
        cursor.expect(":")?;
        let mut variables = Variables::new();
        let mut rule = Rule { name: name.to_owned(), mother: self.pattern(cursor, &mut variables)?, ..Rule::default() };
        cursor.expect("->")?;
        let (mut headed, mut spoken) = (false, 0);
        while let Some(next) = cursor.peek() {
            let start = &cursor.rest()[..next.len_utf8()];
            let misplaced = |cursor: &Cursor, fault: &str| {
                cursor
                    .error(start, fault)
                    .hint("a rule has one *head, at most one sister, and fixed words in quotes between them")
            };
            if next == '{' {
                rule.semantics = rule.semantics | self.semantics(cursor)?;
            } else if next == '"' {
                let text = cursor.text("words")?;
                if text.trim().is_empty() || rule.words[spoken].replace(self.literal(text)).is_some() {
                    return Err(misplaced(
                        cursor,
                        "fixed words side by side go within one pair of quotes, which is not empty",
                    ));
                }
            } else if self.option(cursor, &mut rule)? {
                continue;
            } else if cursor.eat("*") {
                if std::mem::replace(&mut headed, true) {
                    return Err(misplaced(cursor, "a second head"));
                }
                rule.head = self.guard(self.pattern(cursor, &mut variables)?);
                spoken += 1;
            } else {
                let sister = self.sister(cursor, !headed, &mut variables)?;
                spoken += usize::from(sister.presence == Presence::Spoken);
                if rule.sister.replace(sister).is_some() {
                    return Err(misplaced(cursor, "a second sister"));
                }
            }
        }
        if !headed {
            return Err(cursor.error(name, "this rule has no head").hint("put * before one daughter"));
        }
        if spoken == 1 {
            rule.words.swap(1, 2);
        }
        let daughters = rule.head.links.iter().chain(rule.sister.iter().flat_map(|sister| &sister.pattern.links));
        let bound: Vec<u8> = daughters.map(|link| link.1).collect();
        if let Some(free) = rule.mother.links.iter().find(|link| !bound.contains(&link.1)) {
            let error = cursor.error(name, format!("no daughter gives `{}` a value", variables[free.1 as usize].0));
            return Err(error.hint("use the variable on the head or the sister too"));
        }
        self.grammar.rules.push(rule);
        self.rule_places.push((*cursor, name));
        Ok(())
    }

    fn option(&self, cursor: &mut Cursor, rule: &mut Rule) -> Result<bool> {
        for (name, flag) in [("relaxed", &mut rule.relaxed), ("bridge", &mut rule.bridge), ("outer", &mut rule.outer)] {
            if cursor.eat_word(name) {
                *flag = true;
                return Ok(true);
            }
        }
        match cursor.key() {
            None => return Ok(false),
            Some("cost") => rule.cost = cost(cursor)?,
            Some("cap") => rule.trust = Some(cursor.number()?),
            Some("like") => rule.like = name_set(cursor, "relation", RELATIONS.into_iter())?,
            Some("without") => {
                let group = self.groups.iter().find(|(name, _)| cursor.eat_word(name));
                rule.without = group.map_or_else(
                    || name_set(cursor, "function", names(&self.grammar.functions)),
                    |group| Ok(group.1),
                )?;
            }
            Some("turn") => {
                let from = self.function(cursor)?;
                let marks = if cursor.eat_adjacent("/") { self.marks(cursor)? } else { u64::MAX };
                cursor.expect(">")?;
                rule.turns.push(Turn { from, marks, to: self.function(cursor)?, optional: cursor.eat_adjacent("?") });
            }
            Some(other) => return Err(cursor.unknown("option", other, OPTIONS.into_iter())),
        }
        Ok(true)
    }

    fn sister(&self, cursor: &mut Cursor, before_head: bool, variables: &mut Variables) -> Result<Sister> {
        let start = &cursor.rest()[..0];
        let wrappers = [("()", Presence::Absent), ("gap(", Presence::Gap), ("(", Presence::Silent)];
        let presence =
            wrappers.iter().find(|(opening, _)| cursor.eat(opening)).map_or(Presence::Spoken, |found| found.1);
        let mut pattern = Default::default();
        if presence != Presence::Absent {
            pattern = self.guard(self.pattern(cursor, variables)?);
        }
        if matches!(presence, Presence::Gap | Presence::Silent) {
            cursor.expect(")")?;
        }
        let relation = if cursor.eat_adjacent(":") { self.relation(cursor)? } else { Relation::FunctionWord };
        let fits = match relation {
            Relation::Argument { .. } => true,
            Relation::Adjunct { .. } => presence != Presence::Absent,
            Relation::Filler => matches!(presence, Presence::Spoken | Presence::Silent),
            Relation::FunctionWord => presence == Presence::Spoken,
        };
        if !fits {
            let error = cursor.error(start, "an unspoken sister must say what it stands for");
            return Err(error.hint("follow it with a colon and a function, as in ():subject"));
        }
        let preferences = if cursor.rest().starts_with('{') { self.semantics(cursor)?.preferences } else { 0 };
        Ok(Sister { pattern, before_head, presence, relation, preferences })
    }

    fn relation(&self, cursor: &mut Cursor) -> Result<Relation> {
        let (functions, vocabulary) = (&self.grammar.functions, self.vocabulary);
        let adjuncts = &vocabulary.roles[vocabulary.argument_count..];
        let at =
            cursor.one_of("function or adjunct role", names(functions).chain(names(adjuncts)).chain(["filler"]))?;
        Ok(match at.checked_sub(functions.len()) {
            None => {
                let marks = cursor.eat_adjacent("/").then(|| self.marks(cursor)).transpose()?;
                Relation::Argument { function: at as u8, marks }
            }
            Some(adjunct) if adjunct < adjuncts.len() => {
                Relation::Adjunct { role: (vocabulary.argument_count + adjunct) as u8 }
            }
            Some(_) => Relation::Filler,
        })
    }
}
