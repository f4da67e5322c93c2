//! XLIFF 1.2 and 2.0: each source that has no target gets one.

use std::ops::Range;

use super::html::attribute_value;
use crate::document::unit::{Part, Target, Unit, Written, for_target, keep, partnered, splice};
use crate::support::error::{Error, Result};
use crate::support::xml::{self, Token, closing, escape};

/// Inline elements whose content is text of the sentence. The others hold native code.
const WRAPPERS: [&str; 3] = ["g", "pc", "mrk"];
/// Those that stand for something that is read, such as a variable.
const PLACEHOLDERS: [&str; 2] = ["x", "ph"];

/// Those that mark where native markup opens and closes, with the attributes that pair them, the first found counting.
const ENDS: [(&str, bool, &[&str]); 6] = [
    ("bpt", false, &["rid", "id"]),
    ("ept", true, &["rid", "id"]),
    ("bx", false, &["rid", "id"]),
    ("ex", true, &["rid", "id"]),
    ("sc", false, &["id"]),
    ("ec", true, &["startRef"]),
];
/// The states in which an XLIFF 1.2 target only repeats its source.
const UNTRANSLATED: [&str; 2] = ["new", "needs-translation"];

/// What the two ends of native markup share: their parent and an identifier.
type Key<'a> = (Option<usize>, &'a str);

/// For each token that is one end of native markup: its key, and whether it closes.
fn ends(tokens: &[(Token, Range<usize>)]) -> Vec<Option<(Key<'_>, bool)>> {
    let (mut ends, mut open) = (Vec::new(), Vec::new());
    for (at, (token, _)) in tokens.iter().enumerate() {
        let Token::Open(element) = token else {
            open.pop_if(|_| matches!(token, Token::Close(_)));
            ends.push(None);
            continue;
        };
        ends.push(ENDS.iter().find(|end| end.0 == element.name).and_then(|(_, closes, keys)| {
            Some(((open.last().copied(), keys.iter().find_map(|key| element.attribute(key))?), *closes))
        }));
        open.push(at);
    }
    ends
}

/// A start tag with this state.
fn with_state(tag: &str, state: &str) -> String {
    let tag = tag.trim_end_matches(['>', '/']);
    match attribute_value(tag, "state") {
        Some(range) => format!("{}{state}{}>", &tag[..range.start], &tag[range.end..]),
        None => format!("{tag} state=\"{state}\">"),
    }
}

fn unit(source: &str, tokens: &[(Token, Range<usize>)]) -> Unit {
    let (mut unit, mut at) = (Unit::new(escape), 0);
    let ends = ends(tokens);
    let has_partner = partnered(ends.iter().copied());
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
                let closes = ends[at].filter(|_| has_partner[at]).map(|(_, closes)| closes);
                at = closing(tokens, at);
                let whole = keep(&source[span.start..tokens[at].1.end]);
                if let Some(closes) = closes {
                    if closes { unit.close(whole) } else { unit.open(whole) }
                } else if PLACEHOLDERS.contains(&element.name.as_str()) || WRAPPERS.contains(&element.name.as_str()) {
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
    // The open elements, each with whether it is to be translated and where its tag is.
    let (mut open, mut version): (Vec<(&str, bool, usize)>, _) = (Vec::new(), None);
    // Where the latest unit ends. What stands before that belongs to it.
    let mut claimed = 0;
    for (at, (token, span)) in tokens.iter().enumerate() {
        let Token::Open(element) = token else {
            open.pop_if(|_| matches!(token, Token::Close(_)));
            continue;
        };
        let (parent, inherited, parent_at) = open.last().copied().unwrap_or(("", true, 0));
        let translated = element.attribute("translate").map_or(inherited, |value| value != "no")
            && !["alt-trans", "match"].contains(&element.name.as_str());
        open.push((&element.name, translated, at));
        if element.name == "xliff" {
            version = Some(element.attribute("version").unwrap_or_default().starts_with('1'));
        }
        let keys = if version == Some(true) { ["source-language", "target-language"] } else { ["srcLang", "trgLang"] };
        let is_outer = open.len() <= 2 && !["trans-unit", "segment"].contains(&parent);
        if is_outer && ["xliff", "file"].contains(&element.name.as_str()) && element.attribute(keys[0]).is_some() {
            *languages = keys.map(|key| element.attribute(key).map(str::to_owned));
            edits.push(declare(source, span, keys[1]));
        }
        let is_first = parent_at >= claimed;
        if element.name != "source" || !translated || !is_first || !["trans-unit", "segment"].contains(&parent) {
            continue;
        }
        claimed = closing(&tokens, parent_at);
        let end = closing(&tokens, at);
        let (mut last, mut target, mut content) = (end, None, at + 1..end);
        while let Some(next) =
            (last + 1..tokens.len()).find(|&next| !matches!(tokens[next].0, Token::Text(_) | Token::Other))
        {
            match &tokens[next].0 {
                Token::Open(sibling) if sibling.name == "seg-source" => {
                    last = closing(&tokens, next);
                    content = next + 1..last;
                }
                Token::Open(sibling) if sibling.name == "target" => {
                    (target, last) = (Some(next), closing(&tokens, next))
                }
                _ => break,
            }
        }
        let inside = |at: usize| source[tokens[at].1.end..tokens[closing(&tokens, at)].1.start].trim();
        let is_wanted = |target: usize| {
            let state = if let Token::Open(element) = &tokens[target].0 { element.attribute("state") } else { None };
            inside(target).is_empty()
                || inside(target) == inside(at) && state.is_some_and(|state| UNTRANSLATED.contains(&state))
        };
        if inside(at).is_empty() || !target.is_none_or(is_wanted) {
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
        let start_tag = target.map_or(format!("<{tag}>"), |target| source[tokens[target].1.clone()].to_owned());
        // In 1.2 the target bears the state, and in 2.0 the segment.
        let parent = tokens[parent_at].1.clone();
        let [parent_tag, between] = [parent.clone(), parent.end..range.start].map(|at| source[at].to_owned());
        let write = move |inner: &[Written], _: &Target| {
            let bare = format!("{}>", start_tag.trim_end_matches(['>', '/']));
            let [parent_tag, start_tag] = match (version == Some(true), inner[0].doubtful) {
                (true, true) => [parent_tag.clone(), with_state(&start_tag, "needs-review-translation")],
                (true, false) => [parent_tag.clone(), with_state(&start_tag, "translated")],
                (false, true) => [with_state(&parent_tag, "initial"), bare],
                (false, false) => [with_state(&parent_tag, "translated"), bare],
            };
            format!("{parent_tag}{between}{indent}{start_tag}{}</{tag}>", inner[0].text)
        };
        edits
            .push((parent.start..range.end, Part::Frame(vec![unit(source, &tokens[content]).into()], Box::new(write))));
    }
    if version.is_none() {
        return Err(Error::new("there is no xliff element").at(name, source, 0..0));
    }
    Ok(splice(source, 0..source.len(), edits))
}
