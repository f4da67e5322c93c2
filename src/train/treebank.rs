//! Reads CoNLL-U treebanks into the tokens that the grammar's own tokeniser would give.

use std::path::PathBuf;

use super::data::Recipe;
use crate::grammar::Grammar;
use crate::grammar::tags::{RELATIONS, TAGS};
use crate::grammar::token::{Sentence, Shape, Token};
use crate::parse::model_words;
use crate::rank::syntax::Word;
use crate::support::error::{Error, Result};
use crate::support::text::starts_upper;

pub struct Tree {
    pub words: Vec<Word>,
    pub tags: Vec<usize>,
    /// The root's head is the sentence's length.
    pub heads: Vec<usize>,
    pub relations: Vec<usize>,
}

#[derive(Clone)]
pub struct Row<'a> {
    pub form: std::borrow::Cow<'a, str>,
    pub tag: &'a str,
    pub head: usize,
    pub relation: &'a str,
    pub is_article: bool,
}

fn row<'a>(columns: &[&'a str]) -> Option<Row<'a>> {
    let [_, form, _, tag, _, features, head, relation, ..] = *columns else { return None };
    let has = |feature: &str| features.split('|').any(|known| known == feature);
    let tag = match tag {
        "VERB" if has("VerbForm=Inf") => "INF",
        "VERB" if has("VerbForm=Ger") || has("VerbForm=Part") && has("Tense=Pres") => "GER",
        "VERB" if has("VerbForm=Part") => "PAST",
        "VERB" => "FIN",
        other => other,
    };
    let relation = if relation.ends_with(":relcl") { "relcl" } else { relation.split(':').next()? };
    Some(Row { form: form.into(), tag, head: head.parse().ok()?, relation, is_article: has("PronType=Art") })
}

fn tree(grammar: &Grammar, rows: &[Row]) -> Tree {
    // Each token, with the row that it came from and whether it is that row's last.
    let mut tokens: Vec<(Token, usize, bool)> = Vec::new();
    for (at, row) in rows
        .iter()
        .enumerate()
        .filter(|(_, row)| !(row.tag == "PUNCT" && row.form.contains(['"', '\'', '«', '»', '“', '”'])))
    {
        let lower = row.form.to_lowercase().replace('’', "'");
        let mut own = grammar.tokenise(&row.form).tokens;
        if grammar.spelling.enclitics.contains(&lower) && !own.is_empty() {
            let shape = if starts_upper(&row.form) { Shape::Capitalised } else { own[own.len() - 1].shape };
            let underlying =
                grammar.spelling.variants.get(&lower).into_iter().flatten().map(|word| word.other.clone()).collect();
            own = vec![Token { span: 0..0, text: lower, underlying, shape }];
        }
        let count = own.len();
        tokens.extend(own.into_iter().enumerate().map(|(position, token)| (token, at, position + 1 == count)));
    }
    let position = |row: usize| tokens.iter().position(|token| token.1 + 1 == row && token.2).unwrap_or(tokens.len());
    let mut tree = Tree { words: Vec::new(), tags: Vec::new(), heads: Vec::new(), relations: Vec::new() };
    for &(_, at, last) in &tokens {
        let row = &rows[at];
        // A contraction that the treebank leaves whole, such as a partitive article, starts with a preposition.
        let tag = if !last && row.tag == "DET" { "ADP" } else { row.tag };
        tree.tags.push(TAGS.iter().position(|&known| known == tag).unwrap_or(0));
        tree.heads.push(position(if last || row.tag == "DET" { row.head } else { at + 1 }));
        tree.relations.push(RELATIONS.iter().position(|&known| known == row.relation).unwrap_or(0));
    }
    let text = rows.iter().map(|row| &*row.form).collect::<Vec<_>>().join(" ");
    let sentence =
        Sentence { text: &text, tokens: tokens.into_iter().map(|token| token.0).collect(), quotations: Vec::new() };
    Tree { words: model_words(grammar, &sentence), ..tree }
}

/// With `random`, some phrases of each sentence are added as sentences of their own.
pub fn read(
    grammar: &Grammar,
    recipe: &Recipe,
    files: &[PathBuf],
    mut random: Option<&mut fastrand::Rng>,
) -> Result<Vec<Tree>> {
    let mut trees = Vec::new();
    for file in files {
        let (name, text) = recipe.text(file)?;
        let mut rows = Vec::new();
        for (number, line) in text.lines().chain([""]).enumerate() {
            let columns: Vec<&str> = line.split('\t').collect();
            if line.trim().is_empty() && !rows.is_empty() {
                let fragments = random.as_deref_mut().map(|random| super::fragments::of(&rows, random));
                let sentences = fragments.into_iter().flatten().chain([std::mem::take(&mut rows)]);
                trees.extend(sentences.map(|rows| tree(grammar, &rows)));
            } else if !line.trim().is_empty() && !line.starts_with('#') && !columns[0].contains(['-', '.']) {
                rows.push(
                    row(&columns)
                        .ok_or_else(|| Error::new(format!("{name}:{}: not a CoNLL-U word with a head", number + 1)))?,
                );
            }
        }
    }
    Ok(trees)
}
