//! The text of one message or subtitle, with the tags, mnemonics and ICU choices that it may hold.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use crate::document::unit::{Escape, Part, Unit, group, keep, partnered};
use crate::support::xml;

static TAG: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"<(/?)([A-Za-z0-9]+)(?:[ .:][^<>]*)?/?>|\{\\[^{}]*\}|\x1b\[[0-9;]*m|\*\*")
        .expect("the pattern is valid")
});
static CHOICE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^\{ *[A-Za-z0-9_.]+ *, *(plural|selectordinal|select)?").expect("the pattern is valid")
});
static REFERENCE: LazyLock<Regex> = LazyLock::new(|| Regex::new("&#?[A-Za-z0-9]+;").expect("the pattern is valid"));
/// Markdown's strong emphasis, and HTML's no-break space, both of which messages borrow.
const STRONG: &str = "**";
const NO_BREAK: [&str; 2] = ["&nbsp;", "\u{a0}"];
/// Each branch gets a copy of the text around its choice, unless that text is longer than this.
const LONGEST_COPIED: usize = 300;
const MOST_BRANCHES: usize = 12;
/// ICU choices nested deeper than this are kept as they are.
const DEEPEST_CHOICE: usize = 8;

/// How a message's text is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Plain,
    /// A tag without a partner is no word, as a subtitle's voice or timing is not.
    Subtitle,
    /// A subtitle with character references.
    WebVtt,
    /// With how many choices are open, and whether `#` stands for a number.
    Icu(usize, bool),
}

/// The outermost pairs of braces. One that is never closed takes the rest of the text out of account.
fn braces(text: &str) -> Vec<Range<usize>> {
    let (mut pairs, mut depth, mut start) = (Vec::new(), 0usize, 0);
    for (at, brace) in text.match_indices(['{', '}']) {
        if brace == "{" {
            start = if depth == 0 { at } else { start };
            depth += 1;
        } else {
            pairs.extend((depth == 1).then_some(start..at + 1));
            depth = depth.saturating_sub(1);
        }
    }
    pairs
}

/// In ICU an apostrophe before a brace would quote it.
fn escape_icu(text: &str) -> String {
    let text = text.replace("'{", "’{");
    text.strip_suffix('\'').map_or(text.clone(), |rest| format!("{rest}’"))
}

/// For a message that doubles its apostrophes, whose reader may take a single one for a quote.
fn escape_apostrophes(text: &str) -> String {
    text.replace('\'', "''")
}

/// The syntax of the branches, if this argument is a choice.
fn branch_syntax(argument: &str, syntax: Syntax) -> Option<Syntax> {
    let Syntax::Icu(depth, counts) = syntax else { return None };
    let kind = CHOICE.captures(argument)?.get(1).filter(|_| depth < DEEPEST_CHOICE)?;
    Some(Syntax::Icu(depth + 1, counts || kind.as_str() != "select"))
}

/// A choice, with each branch read between two texts.
fn choice(argument: &str, syntax: Syntax, [before, after]: [&str; 2]) -> Vec<Part> {
    let (mut parts, mut done) = (Vec::new(), 0);
    for branch in braces(&argument[1..]) {
        let inner = branch.start + 2..branch.end;
        parts.push(Part::Keep(argument[done..inner.start].to_owned()));
        parts.push(read(&format!("{before}{}{after}", &argument[inner.clone()]), syntax));
        done = inner.end;
    }
    parts.extend(keep(&argument[done..]));
    parts
}

/// A message with one choice inside its sentence, as a choice between whole sentences, whose words can then agree.
fn whole_sentences(text: &str, syntax: Syntax) -> Option<Part> {
    let mut choices = braces(text).into_iter().filter_map(|at| Some((branch_syntax(&text[at.clone()], syntax)?, at)));
    let (inner, at) = choices.next().filter(|_| choices.next().is_none())?;
    let around = [&text[..at.start], &text[at.end..]];
    let fits = text.len() - at.len() <= LONGEST_COPIED && braces(&text[at.start + 1..at.end]).len() <= MOST_BRANCHES;
    (fits && around.iter().all(|part| !part.contains('#'))).then(|| group(choice(&text[at], inner, around)))
}

fn push_icu(unit: &mut Unit, text: &str, syntax: Syntax, counts: bool) {
    let push = |unit: &mut Unit, text: &str| {
        for piece in text.replace("''", "'").split_inclusive('#') {
            match piece.strip_suffix('#').filter(|_| counts) {
                Some(before) => {
                    unit.push(before);
                    unit.atom(keep("#"), true);
                }
                None => unit.push(piece),
            }
        }
    };
    let mut done = 0;
    for at in braces(text).into_iter().filter(|at| CHOICE.is_match(&text[at.clone()])) {
        push(unit, &text[done..at.start]);
        done = at.end;
        let argument = &text[at];
        match branch_syntax(argument, syntax) {
            Some(inner) => unit.atom(choice(argument, inner, ["", ""]), false),
            None => unit.atom(keep(argument), argument.contains("number")),
        }
    }
    push(unit, &text[done..]);
}

/// A subtitle's lines only wrap, unless one ends a sentence or the next is another speaker's.
fn push_cue(unit: &mut Unit, text: &str) {
    for (number, line) in text.split('\n').enumerate() {
        let runs_on = unit.text.ends_with(|c: char| c.is_alphanumeric() || c == ',');
        match number {
            0 => {}
            _ if runs_on && !line.starts_with(['-', '–', '—', '[', '(', '>']) => unit.blank("\n"),
            _ => unit.push("\n"),
        }
        unit.push(line);
    }
}

fn push_web_cue(unit: &mut Unit, text: &str) {
    let mut done = 0;
    for reference in REFERENCE.find_iter(text) {
        push_cue(unit, &text[done..reference.start()]);
        done = reference.end();
        match (quick_xml::escape::unescape(reference.as_str()), reference.as_str()) {
            (Ok(letter), _) => unit.push(&letter),
            (_, other) if other == NO_BREAK[0] => unit.push(NO_BREAK[1]),
            (_, other) => unit.point(keep(other)),
        }
    }
    push_cue(unit, &text[done..]);
}

pub fn read(text: &str, syntax: Syntax) -> Part {
    let [reference, blank] = NO_BREAK;
    if syntax != Syntax::WebVtt && text.contains(reference) && !text.contains(blank) {
        let inner = vec![read(&text.replace(reference, blank), syntax)];
        return Part::Frame(inner, Box::new(move |inner, _| inner[0].text.replace(blank, reference)));
    }
    if let Some(part) = whole_sentences(text, syntax) {
        return part;
    }
    let (escape, arguments): (Escape, _) = match syntax {
        Syntax::Icu(..) => (if text.contains("''") { escape_apostrophes } else { escape_icu }, braces(text)),
        Syntax::WebVtt => (xml::escape, Vec::new()),
        _ => (str::to_owned, Vec::new()),
    };
    let push = |unit: &mut Unit, text: &str| match syntax {
        Syntax::Icu(_, counts) => push_icu(unit, text, syntax, counts),
        Syntax::Subtitle => push_cue(unit, text),
        Syntax::WebVtt => push_web_cue(unit, text),
        Syntax::Plain => unit.push(text),
    };
    let in_argument = |at: usize| {
        arguments.get(arguments.partition_point(|argument| argument.end <= at)).is_some_and(|next| next.start <= at)
    };
    let ends_word = |at: usize| text[..at].ends_with(|c: char| !c.is_whitespace() && !"([".contains(c));
    let tags: Vec<_> = (TAG.captures_iter(text))
        .map(|tag| match tag.get_match() {
            whole if whole.as_str() == STRONG => (whole, Some((STRONG, ends_word(whole.start())))),
            whole => (whole, tag.get(2).map(|name| (name.as_str(), &tag[1] == "/"))),
        })
        .filter(|(whole, _)| !in_argument(whole.start()))
        .collect();
    let (mut unit, mut done) = (Unit::new(escape), 0);
    for ((whole, tag), has_partner) in tags.iter().zip(partnered(tags.iter().map(|(_, tag)| *tag))) {
        if whole.as_str() == STRONG && !has_partner {
            continue;
        }
        push(&mut unit, &text[done..whole.start()]);
        done = whole.end();
        let (parts, closes) = (keep(whole.as_str()), tag.is_some_and(|(_, closes)| closes));
        match (has_partner, closes) {
            (true, true) => unit.close(parts),
            (true, false) => unit.open(parts),
            _ if whole.as_str().starts_with('\x1b') => unit.point(parts),
            _ if closes || matches!(syntax, Syntax::Subtitle | Syntax::WebVtt) => unit.point(parts),
            _ => unit.atom(parts, false),
        }
    }
    push(&mut unit, &text[done..]);
    unit.into()
}
