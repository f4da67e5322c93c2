//! Reads the pairs of a file that holds both a source and its translation: PO, XLIFF or TMX.

use std::ops::Range;
use std::path::Path;

use rustc_hash::FxHashMap;

use super::{Format, po};
use crate::support::encoding;
use crate::support::error::{Error, Result};
use crate::support::xml::{self, Token, closing};

/// Inline elements whose content is native code, not text.
const CODES: [&str; 6] = ["bpt", "ept", "it", "ph", "ut", "x"];

#[derive(Default)]
pub struct Pairs {
    pub pairs: Vec<[String; 2]>,
    /// The languages that the file states.
    pub languages: [Option<String>; 2],
}

impl Pairs {
    pub fn is_translated(&self) -> bool {
        self.pairs.iter().any(|pair| !pair[1].is_empty())
    }

    /// The translation of each of these texts. Those of a text that is repeated are taken in turn.
    pub fn translations(&self, sources: &[String]) -> Vec<String> {
        let mut known: FxHashMap<&str, Vec<&str>> = FxHashMap::default();
        self.pairs.iter().rev().for_each(|[source, translation]| known.entry(source).or_default().push(translation));
        let mut next = |source: &str| known.get_mut(source)?.pop();
        sources.iter().map(|source| next(source).unwrap_or_default().to_owned()).collect()
    }
}

fn text(tokens: &[(Token, Range<usize>)], opening: usize) -> String {
    let (mut text, mut at, end) = (String::new(), opening + 1, closing(tokens, opening));
    while at < end {
        match &tokens[at].0 {
            Token::Text(own) => text.push_str(own),
            Token::Open(element) if CODES.contains(&element.name.as_str()) => {
                text.push_str(if ["ph", "x"].contains(&element.name.as_str()) { "{}" } else { "" });
                at = closing(tokens, at);
            }
            _ => {}
        }
        at += 1;
    }
    text
}

fn primary(code: &str) -> String {
    code.split(['-', '_']).next().unwrap_or(code).to_lowercase()
}

/// `wanted` holds the source language, if the user has named it, and `known` the languages that can be compared.
fn markup(name: &str, source: &str, wanted: Option<&str>, known: &[&str]) -> Result<Pairs> {
    let (tokens, mut found, mut at) = (xml::tokens(name, source)?, Pairs::default(), 0);
    let mut side = None;
    while let Some((token, _)) = tokens.get(at) {
        if let Token::Open(element) = token {
            let stated = |names: [&str; 2]| names.iter().find_map(|name| element.attribute(name)).map(primary);
            match element.name.as_str() {
                "alt-trans" | "match" | "ignorable" => at = closing(&tokens, at),
                "header" if element.attribute("srclang").is_some() => {
                    found.languages[0] = wanted
                        .map(str::to_owned)
                        .or(stated(["srclang"; 2]))
                        .filter(|code| known.contains(&code.as_str()))
                }
                "xliff" | "file" if stated(["source-language", "srcLang"]).is_some() => {
                    found.languages = [stated(["source-language", "srcLang"]), stated(["target-language", "trgLang"])]
                }
                "tu" => found.pairs.push(Default::default()),
                "tuv" => {
                    let code = stated(["lang"; 2]).filter(|code| known.contains(&code.as_str()));
                    side = code.and_then(|code| {
                        found.languages.iter_mut().position(|own| *own.get_or_insert(code.clone()) == code)
                    });
                }
                "source" => found.pairs.push([text(&tokens, at), String::new()]),
                "seg" | "target" => {
                    if let Some((pair, side)) =
                        found.pairs.last_mut().zip(if element.name == "seg" { side } else { Some(1) })
                    {
                        pair[side] = text(&tokens, at);
                    }
                }
                _ => {}
            }
        }
        at += 1;
    }
    Ok(found)
}

/// Nothing, if the file is of no bilingual format.
pub fn read(name: &str, bytes: &[u8], format: Format, wanted: Option<&str>, known: &[&str]) -> Result<Option<Pairs>> {
    let is_tmx = Path::new(name).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tmx"));
    if !is_tmx && !matches!(format, Format::Po | Format::Xliff) {
        return Ok(None);
    }
    let whole = encoding::decode(name, bytes)?;
    let source = whole.trim_start_matches('\u{feff}');
    let found = if format == Format::Po { po::pairs(name, source)? } else { markup(name, source, wanted, known)? };
    if is_tmx && !found.pairs.iter().any(|pair| pair.iter().all(|text| !text.is_empty())) {
        return Err(Error::new(format!("{name} holds no pair in {}", known.join(" and "))));
    }
    let mut stated = found.languages.iter().take(1 + usize::from(found.is_translated())).flatten();
    if let Some(code) = stated.find(|code| !code.is_empty() && !known.contains(&code.as_str())) {
        return Err(Error::new(format!("{name} is in the language `{code}`"))
            .hint(format!("the languages are {}", known.join(" and "))));
    }
    Ok(Some(found))
}
