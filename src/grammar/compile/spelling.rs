//! Compiles the spelling and typography statements.

use super::Statements;
use crate::grammar::lexicon::untagged;
use crate::grammar::spelling::{Alternation, Context, Spelling};
use crate::support::cursor::Cursor;
use crate::support::error::Result;

pub const KEYWORDS: [&str; 21] = [
    "before",
    "after",
    "except",
    "variant",
    "join",
    "read",
    "proclitic",
    "enclitic",
    "unsplit",
    "spaced",
    "abbreviation",
    "title",
    "opener",
    "quotes",
    "plurals",
    "separators",
    "ordinal",
    "clock",
    "suffix",
    "enclosed",
    "capitals",
];

pub fn compile(statements: &Statements) -> Result<Spelling> {
    let mut spelling = Spelling::default();
    statements.each(&["before", "after"], |keyword, cursor| {
        let name = cursor.word("a name")?.to_owned();
        let mut context = Context { name, looks_back: keyword == "after", ..Context::default() };
        edges(cursor, &mut context, true)?;
        spelling.contexts.push(context);
        Ok(())
    })?;
    statements.each(&KEYWORDS[2..], |keyword, cursor| statement(&mut spelling, keyword, cursor))?;
    spelling.abbreviations.extend(spelling.titles.iter().cloned());
    Ok(spelling)
}

fn edges(cursor: &mut Cursor, context: &mut Context, belongs: bool) -> Result<()> {
    cursor.expect(":")?;
    while !cursor.done() {
        context.edges.insert(edge(cursor)?, belongs);
    }
    Ok(())
}

/// Reads some letters, with the `=` that makes them a whole word.
fn edge(cursor: &mut Cursor) -> Result<String> {
    let whole = if cursor.eat("=") { "=" } else { "" };
    Ok(format!("{whole}{}", cursor.text("letters")?))
}

/// Reads `left = right, left = right, …`, where each side is one word or several.
fn equations(cursor: &mut Cursor, mut take: impl FnMut(Vec<&str>, Vec<&str>)) -> Result<()> {
    while !cursor.done() {
        let mut left = vec![cursor.text("a word")?];
        while !cursor.eat("=") {
            left.push(cursor.text("a word or `=`")?);
        }
        let mut right = vec![cursor.text("a word")?];
        while !cursor.eat(",") && !cursor.done() {
            right.push(cursor.text("a word or `,`")?);
        }
        take(left, right);
    }
    Ok(())
}

fn statement(spelling: &mut Spelling, keyword: &str, cursor: &mut Cursor) -> Result<()> {
    let owned = |words: &[&str]| words.iter().map(|&word| word.to_owned()).collect::<Vec<_>>();
    match keyword {
        "except" | "variant" => {
            let context = cursor.one_of("context", spelling.contexts.iter().map(|context| context.name.as_str()))?;
            if keyword == "except" {
                return edges(cursor, &mut spelling.contexts[context], false);
            }
            cursor.expect(":")?;
            equations(cursor, |word, variant| alternate(spelling, context, &word.join(" "), &variant.join(" ")))?;
        }
        "join" => equations(cursor, |words, joined| {
            spelling.joins.insert(words.join(" "), joined.join(" "));
            spelling.expansions.insert(joined.join(" "), owned(&words));
        })?,
        "read" => equations(cursor, |written, words| {
            spelling.expansions.insert(written.join(" "), owned(&words));
        })?,
        "quotes" => {
            let pair = |cursor: &mut Cursor| -> Result<_> {
                Ok((cursor.text("an opening mark")?.to_owned(), cursor.text("a closing mark")?.to_owned()))
            };
            let double = pair(cursor)?;
            spelling.quotes = [double.clone(), if cursor.done() { double } else { pair(cursor)? }];
        }
        "capitals" => spelling.capitalises_names = cursor.one_of("choice", ["head", "all"].into_iter())? == 1,
        "plurals" => spelling.plural_forms = cursor.text("a quoted formula")?.to_owned(),
        "separators" => {
            spelling.decimal_point = cursor.text("a decimal point")?.to_owned();
            spelling.thousands = owned(&cursor.texts("a separator of thousands")?);
        }
        "clock" => spelling.clock = owned(&cursor.texts("a separator of hours and minutes")?),
        "ordinal" => {
            let suffix = cursor.word("a suffix")?.to_owned();
            cursor.expect(":")?;
            let endings = std::iter::from_fn(|| (!cursor.done()).then(|| edge(cursor)));
            spelling.ordinals.push((suffix, endings.collect::<Result<_>>()?));
        }
        _ => {
            let set = match keyword {
                "proclitic" => &mut spelling.proclitics,
                "enclitic" => &mut spelling.enclitics,
                "unsplit" => &mut spelling.unsplit,
                "enclosed" => &mut spelling.enclosed,
                "spaced" => &mut spelling.spaced,
                "suffix" => &mut spelling.suffixes,
                "opener" => &mut spelling.openers,
                "title" => &mut spelling.titles,
                _ => &mut spelling.abbreviations,
            };
            set.extend(cursor.texts("a word")?.iter().map(|word| word.to_lowercase()));
        }
    }
    Ok(())
}

fn alternate(spelling: &mut Spelling, context: usize, word: &str, variant: &str) {
    let bare = untagged(word).to_owned();
    let class = spelling.classes.entry(variant.to_owned()).or_insert(bare.clone()).clone();
    spelling.classes.entry(bare.clone()).or_insert(class);
    spelling.alternations.entry(word.to_owned()).or_default().push(Alternation { context, other: variant.to_owned() });
    spelling.variants.entry(variant.to_owned()).or_default().push(Alternation { context, other: bare });
}
