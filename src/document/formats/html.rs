//! HTML: the text between block tags is a unit, and so are the attributes that people read.

use std::ops::Range;

use html5gum::emitters::default::DefaultEmitter;
use html5gum::{StartTag, Token, Tokenizer};

use crate::document::unit::{Part, Unit, for_target, group, keep, splice};

const INLINE: [&str; 27] = [
    "a", "abbr", "acronym", "b", "bdi", "bdo", "big", "cite", "data", "del", "dfn", "em", "font", "i", "ins", "label",
    "mark", "q", "s", "small", "span", "strike", "strong", "sub", "sup", "time", "u",
];
/// Inline elements that stand in a sentence untranslated, and blocks that are left alone.
const CODE: [&str; 7] = ["code", "kbd", "samp", "var", "tt", "math", "svg"];
const SKIPPED: [&str; 5] = ["script", "style", "pre", "textarea", "xmp"];
const VOID: [&str; 14] =
    ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr"];
const READABLE: [&str; 7] = ["title", "alt", "placeholder", "label", "summary", "aria-label", "aria-description"];

fn escape(text: &str) -> String {
    crate::support::xml::escape(text)
}

fn escape_attribute(text: &str) -> String {
    escape(text).replace('"', "&quot;")
}

/// The range of an attribute's value within the text of its tag, without any quotes.
pub fn attribute_value(tag: &str, name: &str) -> Option<Range<usize>> {
    let mut rest = tag.trim_start_matches(|c: char| !c.is_whitespace());
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '/');
        let (own, after) =
            rest.split_at(rest.find(|c: char| c.is_whitespace() || "=>/".contains(c)).filter(|&end| end > 0)?);
        let Some(value) = after.trim_start().strip_prefix('=').map(str::trim_start) else {
            rest = after;
            continue;
        };
        let quote = value.chars().next().filter(|c| "\"'".contains(*c));
        let value = &value[usize::from(quote.is_some())..];
        let length = value
            .find(|c: char| quote.map_or(c.is_whitespace() || c == '>', |quote| c == quote))
            .unwrap_or(value.len());
        if own.eq_ignore_ascii_case(name) {
            return Some(tag.len() - value.len()..tag.len() - value.len() + length);
        }
        rest = value.get(length + usize::from(quote.is_some())..)?;
    }
}

fn attribute(tag: &StartTag<usize>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(&value.value).into_owned())
}

/// A start tag, with its readable attributes as units, and its language and encoding brought up to date.
fn start_tag(raw: &str, name: &str, tag: &StartTag<usize>, translated: bool) -> Vec<Part> {
    let says = |key: &str, words: &[&str]| {
        attribute(tag, key).is_some_and(|value| words.iter().any(|word| value.to_lowercase().ends_with(word)))
    };
    let described =
        name == "meta" && (says("name", &["description", "keywords"]) || says("property", &[":title", ":description"]));
    let button = name == "input" && says("type", &["button", "submit", "reset"]);
    let mut edits = Vec::new();
    for key in READABLE
        .into_iter()
        .chain(described.then_some("content"))
        .chain(button.then_some("value"))
        .filter(|_| translated)
    {
        if let Some((value, range)) =
            attribute(tag, key).filter(|value| value.contains(char::is_alphabetic)).zip(attribute_value(raw, key))
        {
            let mut unit = Unit::new(escape_attribute);
            unit.push_flowing(&value);
            let quoted = usize::from(raw[..range.start].ends_with(['"', '\'']));
            edits.push((
                range.start - quoted..(range.end + quoted).min(raw.len()),
                group(vec![Part::Keep("\"".into()), unit.into(), Part::Keep("\"".into())]),
            ));
        }
    }
    if ["html", "body"].contains(&name) {
        let ranges = ["lang", "xml:lang"].into_iter().filter_map(|key| attribute_value(raw, key));
        edits.extend(ranges.map(|range| (range, for_target(|target| target.code.to_owned()))));
    }
    let content_type = attribute_value(raw, "content").filter(|_| says("http-equiv", &["content-type"]));
    let in_content = content_type.and_then(|range| {
        Some(range.start + raw[range.clone()].to_ascii_lowercase().find("charset=")? + "charset=".len()..range.end)
    });
    let charset = attribute_value(raw, "charset")
        .or(in_content)
        .filter(|range| name == "meta" && !raw[range.clone()].eq_ignore_ascii_case("utf-8"));
    edits.extend(charset.map(|range| (range, Part::Keep("utf-8".into()))));
    splice(raw, 0..raw.len(), edits)
}

struct Reader<'a> {
    source: &'a str,
    parts: Vec<Part>,
    unit: Unit,
    /// Where the unit's source begins, and whether it has a tag with something to translate.
    start: usize,
    has_attributes: bool,
    open: Vec<String>,
}

impl Reader<'_> {
    /// Ends the unit at one offset, and begins the next at another.
    fn cut(&mut self, end: usize, between: Vec<Part>, next: usize) {
        let unit = std::mem::replace(&mut self.unit, Unit::new(escape));
        self.parts.push(if unit.has_words() || self.has_attributes {
            unit.into()
        } else {
            Part::Keep(self.source[self.start..end].to_owned())
        });
        self.parts.extend(between);
        (self.start, self.has_attributes) = (next, false);
        self.open.clear();
    }

    fn text(&mut self, text: &str, span: Range<usize>) {
        let raw = &self.source[span.clone()];
        // The tokeniser turns CRLF into LF, which is undone here.
        let text = if raw.contains("\r\n") {
            text.replace('\n', "\r\n")
        } else if raw.contains('\r') {
            text.replace('\n', "\r")
        } else {
            text.to_owned()
        };
        let blank = |c: char| c.is_ascii_whitespace();
        let leading = if span.start == self.start { raw.len() - raw.trim_start_matches(blank).len() } else { 0 };
        if leading > 0 {
            self.cut(span.start, keep(&raw[..leading]), span.start + leading);
        }
        self.unit.push_flowing(if leading > 0 { text.trim_start_matches(blank) } else { &text });
    }

    /// Ends the unit before a block's tag, leaving the blanks before that tag as they are.
    fn block(&mut self, span: Range<usize>, tag: Vec<Part>) {
        let end = self.source[..span.start].trim_end_matches(|c: char| c.is_ascii_whitespace()).len().max(self.start);
        if end < span.start {
            self.unit.trim_blank();
        }
        self.cut(end, keep(&self.source[end..span.start]).into_iter().chain(tag).collect(), span.end);
    }
}

pub fn read(source: &str) -> Vec<Part> {
    let mut emitter = DefaultEmitter::<usize>::new_with_span();
    emitter.naively_switch_states(true);
    let mut tokens =
        Tokenizer::new_with_emitter(source, emitter).flatten().filter(|token| !matches!(token, Token::Error(_)));
    let mut reader = Reader {
        source,
        parts: Vec::new(),
        unit: Unit::new(escape),
        start: 0,
        has_attributes: false,
        open: Vec::new(),
    };
    let named = |name: &[u8]| String::from_utf8_lossy(name).into_owned();
    let mut done = 0;
    while let Some(token) = tokens.next() {
        let end = match &token {
            Token::StartTag(tag) => tag.span.end,
            Token::EndTag(tag) => tag.span.end,
            Token::String(text) | Token::Comment(text) => text.span.end,
            Token::Doctype(doctype) => doctype.span.end,
            Token::Error(_) => done,
        };
        let mut span = done..source.floor_char_boundary(end).max(done);
        match token {
            Token::String(text) => reader.text(&named(&text.value), span.clone()),
            Token::StartTag(tag) => {
                let (name, class) = (named(&tag.name), attribute(&tag, "class").unwrap_or_default());
                let refused = attribute(&tag, "translate").is_some_and(|value| value.eq_ignore_ascii_case("no"))
                    || class.split(' ').any(|class| class == "notranslate");
                let (name, empty) = (name.as_str(), tag.self_closing || VOID.contains(&name.as_str()));
                let inline = INLINE.contains(&name) || CODE.contains(&name) || ["img", "wbr"].contains(&name);
                let untouched = refused || CODE.contains(&name) || SKIPPED.contains(&name);
                let mut parts = start_tag(&source[span.clone()], name, &tag, !refused);
                let changes = parts.len() > 1;
                if untouched && !empty {
                    let mut depth = 1;
                    let closing = tokens.find_map(|token| {
                        depth += i32::from(
                            matches!(&token, Token::StartTag(inner) if inner.name == tag.name && !inner.self_closing),
                        );
                        let Token::EndTag(inner) = token else { return None };
                        depth -= i32::from(inner.name == tag.name);
                        (depth == 0).then_some(inner.span.end)
                    });
                    let end = source.floor_char_boundary(closing.unwrap_or(source.len())).max(span.end);
                    parts.extend(keep(&source[span.end..end]));
                    span.end = end;
                }
                if !inline {
                    reader.block(span.clone(), parts);
                } else if untouched {
                    reader.unit.atom(parts, false);
                } else if empty {
                    reader.unit.point(parts);
                } else {
                    reader.unit.open(parts);
                    reader.open.push(name.to_owned());
                }
                reader.has_attributes |= inline && changes;
            }
            Token::EndTag(tag) if reader.open.pop_if(|last| *last == named(&tag.name)).is_some() => {
                reader.unit.close(keep(&source[span.clone()]))
            }
            Token::Comment(_) if span.start > reader.start => reader.unit.point(keep(&source[span.clone()])),
            _ => {
                let declared = super::foreign_encoding(source).filter(|range| span.start == 0 && range.end <= span.end);
                reader.block(
                    span.clone(),
                    splice(
                        source,
                        span.clone(),
                        declared.map(|range| (range, Part::Keep("utf-8".into()))).into_iter().collect(),
                    ),
                );
            }
        }
        done = span.end;
    }
    reader.block(done..source.len(), keep(&source[done..]));
    reader.parts
}
