//! Reads the pairs of a file that holds both a source and its translation: PO, XLIFF or TMX.

use std::ops::Range;
use std::path::Path;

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
                "alt-trans" | "match" => at = closing(&tokens, at),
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

/// Nothing, if the file is of no bilingual format, or holds no translation yet.
pub fn read(name: &str, bytes: &[u8], format: Format, wanted: Option<&str>, known: &[&str]) -> Result<Option<Pairs>> {
    let is_tmx = Path::new(name).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tmx"));
    if !is_tmx && !matches!(format, Format::Po | Format::Xliff) {
        return Ok(None);
    }
    let whole = encoding::decode(name, bytes)?;
    let source = whole.trim_start_matches('\u{feff}');
    let found = if format == Format::Po { po::pairs(name, source)? } else { markup(name, source, wanted, known)? };
    let translated = found.pairs.iter().any(|pair| !pair[1].is_empty());
    if is_tmx && !translated {
        return Err(Error::new(format!("{name} holds no pair in {}", known.join(" and "))));
    }
    Ok(translated.then_some(found))
}
