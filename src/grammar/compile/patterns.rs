//! Features, and the pieces that rules, families and entries share: patterns, semantics and costs.

use super::{Compiler, Statements, declare, fresh, name_set, within};
use crate::grammar::Cost;
use crate::grammar::features::{CATEGORY, Feature, MARK, MAX_VARIABLES, Pattern};
use crate::grammar::vocabulary::Semantics;
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;
use crate::support::text::starts_upper;

/// The variables of one rule, each with the feature that it was first used on.
pub type Variables = Vec<(String, usize)>;

impl<'a> Compiler<'a> {
    pub(super) fn declare_features(&mut self, statements: &Statements<'a>) -> Result<()> {
        let built_in = |name: &str, value: &str| Feature {
            name: name.to_owned(),
            values: vec![value.to_owned()],
            ..Feature::default()
        };
        self.grammar.features.list =
            vec![built_in("category", "words"), Feature { has_default: true, ..built_in("mark", "unmarked") }];
        self.grammar.features.appropriate = vec![0];
        statements.each(&["feature"], |_, cursor| self.feature(cursor).and_then(|()| self.has_room(cursor)))?;
        statements.each(&["bundle"], |_, cursor| {
            let name = cursor.word("a name")?;
            cursor.expect(":")?;
            let features = self.feature_list(cursor)?;
            self.bundles.push((name, features));
            Ok(())
        })?;
        statements.each(&["category"], |_, cursor| {
            declare(cursor, &mut self.grammar.features.list[CATEGORY].values, "categories")?;
            self.has_room(cursor)?;
            let features = if cursor.eat(":") { self.feature_list(cursor)? } else { Vec::new() };
            self.grammar.features.appropriate.push(features.iter().fold(0, |set, feature| set | 1 << feature));
            Ok(())
        })?;
        statements.each(&["function"], |_, cursor| {
            while !cursor.done() {
                declare(cursor, &mut self.grammar.functions, "functions")?;
            }
            Ok(())
        })?;
        statements.each(&["group", "spare", "progress", "agreement"], |keyword, cursor| {
            match keyword {
                "group" => {
                    let name = cursor.word("a name")?;
                    cursor.expect(":")?;
                    self.groups.push((name, name_set(cursor, "function", names(&self.grammar.functions))?));
                }
                "spare" => self.grammar.spare_function = self.function(cursor)?,
                "progress" => {
                    self.grammar.progress = self.feature_list(cursor)?.iter().fold(0, |set, feature| set | 1 << feature)
                }
                _ => self.grammar.agreement = Some(cursor.one_of("feature", self.feature_names())? as u8),
            }
            Ok(())
        })
    }

    fn has_room(&self, cursor: &Cursor) -> Result<()> {
        let full = || {
            cursor
                .error(&cursor.rest()[..0], "the features have too many values in all")
                .hint("about 350 fit; merge or remove some")
        };
        crate::grammar::packed::fits(&self.grammar.features).then_some(()).ok_or_else(full)
    }

    fn feature(&mut self, cursor: &mut Cursor) -> Result<()> {
        let list = &mut self.grammar.features.list;
        let name = cursor.word("a name")?;
        let position = if name == list[MARK].name {
            MARK
        } else {
            fresh(cursor, name, list.iter().map(|feature| feature.name.as_str()))?;
            within(cursor, name, list.len(), 64, "features")?;
            list.push(Feature { name: name.to_owned(), ..Feature::default() });
            list.len() - 1
        };
        let feature = &mut list[position];
        while !cursor.eat(":") {
            let kind = cursor.one_of("kind of feature", ["default", "rising", "guarded"].into_iter())?;
            feature.has_default = true;
            feature.rises |= kind == 1;
            feature.guarded |= kind == 2;
        }
        loop {
            declare(cursor, &mut feature.values, "values of one feature")?;
            if cursor.done() {
                return Ok(());
            }
        }
    }

    fn feature_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.grammar.features.list.iter().map(|feature| feature.name.as_str())
    }

    /// The features that a name stands for: one, or a bundle.
    fn features_named(&self, name: &str) -> Option<Vec<u8>> {
        let bundle = self.bundles.iter().find(|bundle| bundle.0 == name).map(|bundle| bundle.1.clone());
        bundle.or_else(|| self.feature_names().position(|known| known == name).map(|at| vec![at as u8]))
    }

    fn feature_list(&self, cursor: &mut Cursor) -> Result<Vec<u8>> {
        let mut features = Vec::new();
        while !cursor.done() {
            let name = cursor.word("a feature")?;
            features.extend(
                self.features_named(name).ok_or_else(|| cursor.unknown("feature", name, self.feature_names()))?,
            );
        }
        Ok(features)
    }

    pub(super) fn function(&self, cursor: &mut Cursor) -> Result<u8> {
        Ok(cursor.one_of("function", names(&self.grammar.functions))? as u8)
    }

    pub(super) fn marks(&self, cursor: &mut Cursor) -> Result<u64> {
        if cursor.eat_word("_") {
            return Ok(u64::MAX);
        }
        name_set(cursor, "mark", names(&self.grammar.features.list[MARK].values))
    }

    /// Reads `symbol[features]`, where the symbol may be `_` or `a|b` and the brackets are optional.
    pub(super) fn pattern(&self, cursor: &mut Cursor, variables: &mut Variables) -> Result<Pattern> {
        let mut pattern = Pattern::default();
        if !cursor.eat_word("_") {
            let symbols = name_set(cursor, "category", names(&self.grammar.features.list[CATEGORY].values))?;
            pattern.tests.push((CATEGORY as u8, symbols));
        }
        if cursor.eat_adjacent("[") {
            self.constraints(cursor, &mut pattern, variables)?;
        }
        Ok(pattern)
    }

    /// Reads `[features]` without variables, if it comes next.
    pub(super) fn constants(&self, cursor: &mut Cursor) -> Result<Vec<(u8, u64)>> {
        let mut pattern = Pattern::default();
        let mut variables = Variables::new();
        let start = cursor.rest().trim_start();
        if cursor.eat("[") {
            self.constraints(cursor, &mut pattern, &mut variables)?;
        }
        match variables.first() {
            Some((name, _)) => Err(cursor
                .error(&start[..1], format!("`{name}` has no value"))
                .hint("only rules have variables; write feature=value")),
            None => Ok(pattern.tests),
        }
    }

    fn constraints(&self, cursor: &mut Cursor, pattern: &mut Pattern, variables: &mut Variables) -> Result<()> {
        let features = &self.grammar.features;
        let appropriate = pattern.test(CATEGORY).map_or(u64::MAX, |symbols| features.of(symbols));
        while !cursor.eat("]") {
            let key = cursor.key();
            let mut ahead = *cursor;
            let word = ahead.word(if key.is_some() { "a value" } else { "a feature or `]`" })?;
            let place = key.unwrap_or(word);
            let named = self.features_named(place);
            if key.is_some() && named.is_none() {
                return Err(cursor.unknown("feature", place, self.feature_names()));
            }
            let linked = named.clone().filter(|_| key.is_none() || starts_upper(word));
            let mentioned = match linked {
                Some(linked) => {
                    *cursor = ahead;
                    for &feature in &linked {
                        let own = &features.list[feature as usize].name;
                        let name = match key {
                            None => own.clone(),
                            Some(_) if linked.len() > 1 => format!("{word}{}", pattern_position(&linked, feature)),
                            Some(_) => word.to_owned(),
                        };
                        pattern.links.push((feature, self.variable(cursor, word, name, feature as usize, variables)?));
                    }
                    linked
                }
                None => {
                    let feature = match named {
                        Some(named) => named[0] as usize,
                        None => self.owner(cursor, word, appropriate)?,
                    };
                    let values = self.values(cursor, feature)?;
                    match pattern.tests.iter_mut().find(|test| test.0 as usize == feature) {
                        Some(test) => test.1 &= values,
                        None => pattern.tests.push((feature as u8, values)),
                    }
                    vec![feature as u8]
                }
            };
            if let Some(&alien) = mentioned.iter().find(|&&feature| appropriate >> feature & 1 == 0) {
                let name = &features.list[alien as usize].name;
                let error = cursor.error(place, format!("this category has no feature `{name}`"));
                return Err(error.hint("add the feature to the category's declaration"));
            }
        }
        Ok(())
    }

    fn variable(
        &self,
        cursor: &Cursor,
        place: &str,
        name: String,
        feature: usize,
        variables: &mut Variables,
    ) -> Result<u8> {
        let list = &self.grammar.features.list;
        let Some(known) = variables.iter().position(|variable| variable.0 == name) else {
            within(cursor, place, variables.len(), MAX_VARIABLES, "variables in one rule")?;
            variables.push((name, feature));
            return Ok(variables.len() as u8 - 1);
        };
        let first = &list[variables[known].1];
        if first.values != list[feature].values {
            let error = cursor.error(
                place,
                format!("`{place}` links `{}` to `{}`, which has other values", list[feature].name, first.name),
            );
            return Err(error.hint("use another variable"));
        }
        Ok(known as u8)
    }

    /// The feature that a bare value belongs to: the first one declared that has it.
    fn owner(&self, cursor: &Cursor, word: &str, appropriate: u64) -> Result<usize> {
        let value = word.trim_start_matches('!').split("..").find(|part| !part.is_empty()).unwrap_or(word);
        let list = &self.grammar.features.list;
        let has = |&at: &usize| list[at].values.iter().any(|known| known == value);
        // Marks come last, since they are named after words and categories.
        let order = || (MARK + 1..list.len()).chain([MARK]);
        let found = order().filter(has).find(|at| appropriate >> at & 1 == 1).or_else(|| order().find(has));
        found.ok_or_else(|| {
            cursor.unknown(
                "feature or value",
                value,
                self.feature_names().chain(list.iter().flat_map(|feature| names(&feature.values))),
            )
        })
    }

    /// Reads `a|b`, `a..c`, `..c`, `_` for any, or `!` and a set for all the others.
    fn values(&self, cursor: &mut Cursor, feature: usize) -> Result<u64> {
        let feature = &self.grammar.features.list[feature];
        let negated = cursor.eat("!");
        let mut set = 0;
        loop {
            let word = cursor.word("a value")?;
            let position = |name: &str, open: usize| match name {
                "" | "_" => Ok(open),
                _ => cursor.find(&format!("value of `{}`", feature.name), name, names(&feature.values)),
            };
            let (low, high) = word.split_once("..").unwrap_or((word, word));
            set |= (position(low, 0)?..=position(high, feature.values.len() - 1)?).fold(0, |set, bit| set | 1 << bit);
            if !cursor.eat_adjacent("|") {
                return Ok(if negated { feature.any() & !set } else { set });
            }
        }
    }

    /// Makes the pattern refuse the guarded features that it does not mention.
    pub(super) fn guard(&self, mut pattern: Pattern) -> Pattern {
        for (position, feature) in self.grammar.features.list.iter().enumerate() {
            if feature.guarded && !pattern.mentions(position) {
                pattern.tests.push((position as u8, 1));
            }
        }
        pattern
    }

    pub(super) fn semantics(&self, cursor: &mut Cursor) -> Result<Semantics> {
        super::vocabulary::semantics(cursor, self.vocabulary)
    }
}

fn pattern_position(bundle: &[u8], feature: u8) -> usize {
    bundle.iter().take_while(|&&member| member != feature).count()
}

/// Reads one cost for both directions, or `parse/generate`. Either may be `never`.
pub fn cost(cursor: &mut Cursor) -> Result<Cost> {
    let one = |cursor: &mut Cursor| if cursor.eat_word("never") { Ok(f32::INFINITY) } else { cursor.number() };
    let parse = one(cursor)?;
    let generate = if cursor.eat_adjacent("/") { one(cursor)? } else { parse };
    Ok(Cost { parse, generate })
}
