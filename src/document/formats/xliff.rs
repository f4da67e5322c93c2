//! XLIFF 1.2 and 2.0: each source that has no target gets one.

use std::ops::Range;

use super::html::attribute_value;
use crate::document::unit::{Part, Target, Unit, Written, for_target, keep, splice};
use crate::support::error::{Error, Result};
use crate::support::xml::{self, Token, closing, escape};

/// Inline elements whose content is text of the sentence. The others hold native code.
const WRAPPERS: [&str; 3] = ["g", "pc", "mrk"];
/// Those that stand for something that is read, such as a variable.
const PLACEHOLDERS: [&str; 2] = ["x", "ph"];

fn unit(source: &str, tokens: &[(Token, Range<usize>)]) -> Unit {
    let (mut unit, mut at) = (Unit::new(escape), 0);
    while let Some((token, span)) = tokens.get(at) {
        match token {
            Token::Text(text) => unit.push(text),
            Token::Open(element)
                if WRAPPERS.contains(&element.name.as_str())
                    && element.attribute("translate") != Some("no")
                    && element.attribute("mtype") != Some("protected") =>
            {
                unit.open(keep(&source[span.clone()]))
            }
            Token::Open(element) => {
                at = closing(tokens, at);
                let whole = keep(&source[span.start..tokens[at].1.end]);
                if PLACEHOLDERS.contains(&element.name.as_str()) || WRAPPERS.contains(&element.name.as_str()) {
                    unit.atom(whole, false)
                } else {
                    unit.point(whole)
                }
            }
            Token::Close(_) => unit.close(keep(&source[span.clone()])),
            Token::Other => unit.point(keep(&source[span.clone()])),
        }
        at += 1;
    }
    unit
}

/// Sets an attribute of a start tag to the target language, unless it names that language already.
fn declare(source: &str, span: &Range<usize>, name: &'static str) -> (Range<usize>, Part) {
    let tag = &source[span.clone()];
    let Some(range) = attribute_value(tag, name) else {
        let end = span.start + tag.trim_end_matches(['>', '/']).len();
        return (end..end, for_target(move |target| format!(" {name}=\"{}\"", target.code)));
    };
    let own = tag[range.clone()].to_owned();
    (
        span.start + range.start..span.start + range.end,
        for_target(move |target| if own.starts_with(target.code) { own.clone() } else { target.code.to_owned() }),
    )
}

pub fn read(name: &str, source: &str, languages: &mut [Option<String>; 2]) -> Result<Vec<Part>> {
    let tokens = xml::tokens(name, source)?;
    let mut edits: Vec<_> =
        super::foreign_encoding(source).map(|range| (range, Part::Keep("UTF-8".into()))).into_iter().collect();
    // The open elements, each with whether it is to be translated.
    let (mut open, mut version): (Vec<(&str, bool)>, _) = (Vec::new(), None);
    for (at, (token, span)) in tokens.iter().enumerate() {
        let Token::Open(element) = token else {
            open.pop_if(|_| matches!(token, Token::Close(_)));
            continue;
        };
        let (parent, inherited) = open.last().copied().unwrap_or(("", true));
        let translated = element.attribute("translate").map_or(inherited, |value| value != "no")
            && !["alt-trans", "match"].contains(&element.name.as_str());
        open.push((&element.name, translated));
        if element.name == "xliff" {
            version = Some(element.attribute("version").unwrap_or_default().starts_with('1'));
        }
        let keys = if version == Some(true) { ["source-language", "target-language"] } else { ["srcLang", "trgLang"] };
        if element.attribute(keys[0]).is_some() {
            *languages = keys.map(|key| element.attribute(key).map(str::to_owned));
            edits.push(declare(source, span, keys[1]));
        }
        if element.name != "source" || !translated || !["trans-unit", "segment"].contains(&parent) {
            continue;
        }
        let end = closing(&tokens, at);
        let (mut last, mut target) = (end, None);
        while let Some(next) =
            (last + 1..tokens.len()).find(|&next| !matches!(tokens[next].0, Token::Text(_) | Token::Other))
        {
            match &tokens[next].0 {
                Token::Open(sibling) if sibling.name == "seg-source" => last = closing(&tokens, next),
                Token::Open(sibling) if sibling.name == "target" => {
                    (target, last) = (Some(next), closing(&tokens, next))
                }
                _ => break,
            }
        }
        if target.is_some_and(|target| {
            !source[tokens[target].1.end..tokens[closing(&tokens, target)].1.start].trim().is_empty()
        }) {
            continue;
        }
        let tag = source[span.clone()]
            .trim_start_matches('<')
            .split(|c: char| c.is_whitespace() || "/>".contains(c))
            .next()
            .unwrap_or_default()
            .replace("source", "target");
        let (range, indent) = match target {
            Some(target) => (tokens[target].1.start..tokens[closing(&tokens, target)].1.end, String::new()),
            None => (
                tokens[last].1.end..tokens[last].1.end,
                source[source[..span.start].trim_end().len()..span.start].to_owned(),
            ),
        };
        let write = move |inner: &[Written], _: &Target| {
            let state = if inner[0].doubtful { " state=\"needs-review-translation\"" } else { " state=\"translated\"" };
            format!("{indent}<{tag}{}>{}</{tag}>", if version == Some(true) { state } else { "" }, inner[0].text)
        };
        edits.push((range, Part::Frame(vec![unit(source, &tokens[at + 1..end]).into()], Box::new(write))));
    }
    if version.is_none() {
        return Err(Error::new("there is no xliff element").at(name, source, 0..0));
    }
    Ok(splice(source, 0..source.len(), edits))
}
