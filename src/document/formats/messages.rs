//! The text of one message or subtitle, with the tags, mnemonics and ICU choices that it may hold.

use std::sync::LazyLock;

use regex::Regex;

use crate::document::unit::{Part, Unit, keep};

static TAG: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"<(/?)([A-Za-z0-9]+)(?:[ .:][^<>]*)?/?>|\{\\[^{}]*\}").expect("the pattern is valid"));
static CHOICE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^\{ *[A-Za-z0-9_.]+ *, *(plural|selectordinal|select)?").expect("the pattern is valid")
});
/// ICU choices nested deeper than this are kept as they are.
const DEEPEST_CHOICE: usize = 8;

/// How a message's text is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Plain,
    /// A tag without a partner is no word, as a subtitle's voice or timing is not.
    Subtitle,
    /// With how many choices are open, and whether `#` stands for a number.
    Icu(usize, bool),
}

/// The length of the braces that the text begins with.
fn braced(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closing = text.bytes().position(|byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    });
    closing.map(|at| at + 1)
}

/// In ICU an apostrophe before a brace would quote it.
fn escape_icu(text: &str) -> String {
    let text = text.replace("'{", "’{");
    text.strip_suffix('\'').map_or(text.clone(), |rest| format!("{rest}’"))
}

fn push_icu(unit: &mut Unit, mut text: &str, depth: usize, counts: bool) {
    while let Some(at) = text.find(['{', '#']) {
        let rest = &text[at..];
        let found = CHOICE.captures(rest).zip(braced(rest));
        let length = found.as_ref().map_or(1, |found| found.1);
        unit.push(&text[..at]);
        match found.map(|found| found.0.get(1).filter(|_| depth < DEEPEST_CHOICE)) {
            Some(Some(kind)) => {
                let (mut parts, mut done) = (Vec::new(), 0);
                while let Some(start) = rest[done.max(1)..length].find('{').map(|start| done.max(1) + start) {
                    let end = start + braced(&rest[start..]).unwrap_or(2) - 1;
                    parts.extend([
                        Part::Keep(rest[done..=start].to_owned()),
                        read(&rest[start + 1..end], Syntax::Icu(depth + 1, counts || kind.as_str() != "select")),
                    ]);
                    done = end;
                }
                parts.extend(keep(&rest[done..length]));
                unit.atom(parts, false);
            }
            Some(None) => unit.atom(keep(&rest[..length]), rest[..length].contains("number")),
            None if counts && rest.starts_with('#') => unit.atom(keep("#"), true),
            None => unit.push(&rest[..1]),
        }
        text = &rest[length..];
    }
    unit.push(text);
}

pub fn read(text: &str, syntax: Syntax) -> Part {
    let mut unit = Unit::new(if matches!(syntax, Syntax::Icu(..)) { escape_icu } else { str::to_owned });
    let push = |unit: &mut Unit, text: &str| match syntax {
        Syntax::Icu(depth, counts) => push_icu(unit, text, depth, counts),
        _ => unit.push(text),
    };
    let (mut open, mut done) = (Vec::new(), 0);
    let in_braces = |at: usize| {
        matches!(syntax, Syntax::Icu(..)) && text[..at].matches('{').count() > text[..at].matches('}').count()
    };
    for tag in TAG.captures_iter(text) {
        let (whole, name) = (tag.get_match(), tag.get(2).map_or("", |name| name.as_str()));
        if in_braces(whole.start()) {
            continue;
        }
        push(&mut unit, &text[done..whole.start()]);
        done = whole.end();
        if whole.as_str().starts_with("</") && open.pop_if(|last| *last == name).is_some() {
            unit.close(keep(whole.as_str()));
        } else if !whole.as_str().starts_with("</") && text[done..].contains(&format!("</{name}>")) {
            unit.open(keep(whole.as_str()));
            open.push(name);
        } else if syntax == Syntax::Subtitle || whole.as_str().starts_with("</") {
            unit.point(keep(whole.as_str()));
        } else {
            unit.atom(keep(whole.as_str()), false);
        }
    }
    push(&mut unit, &text[done..]);
    unit.into()
}
