//! HTML: the text between block tags is a unit, and so are the attributes that people read.

use std::iter::Peekable;
use std::ops::Range;

use html5gum::emitters::default::DefaultEmitter;
use html5gum::{StartTag, Token, Tokenizer};

use super::{language_tag, names_language};
use crate::document::unit::{Part, Unit, for_target, group, keep, splice};
use crate::support::xml::escape;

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

/// Elements whose end tag may be left out, each with the start tags that then end it.
const ENDED_BY: [(&str, &[&str]); 8] = [
    ("p", &[]),
    ("li", &["li"]),
    ("dt", &["dt", "dd"]),
    ("dd", &["dt", "dd"]),
    ("td", &["td", "th", "tr"]),
    ("th", &["td", "th", "tr"]),
    ("tr", &["tr"]),
    ("option", &["option", "optgroup"]),
];
/// How often translate="yes" may stand within translate="no", one inside the other.
const DEEPEST_EXCEPTION: usize = 4;
/// A longer superscript is no footnote mark or exponent.
const LONGEST_NOTE: usize = 400;

fn escape_double_quoted(text: &str) -> String {
    escape(text).replace('"', "&quot;")
}

fn escape_single_quoted(text: &str) -> String {
    escape(text).replace('\'', "&#39;")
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
            let quote = raw[..range.start].chars().next_back().filter(|c| "\"'".contains(*c));
            let mut unit = Unit::new(if quote == Some('\'') { escape_single_quoted } else { escape_double_quoted });
            unit.push_flowing(&value);
            let added = || Part::Keep(if quote.is_some() { "" } else { "\"" }.to_owned());
            edits.push((range, group(vec![added(), unit.into(), added()])));
        }
    }
    for range in ["lang", "xml:lang"].into_iter().filter_map(|key| attribute_value(raw, key)).filter(|_| translated) {
        let own = raw[range.clone()].to_owned();
        let part = if name == "html" {
            for_target(move |target| if names_language(&own, target.code) { &own } else { target.code }.to_owned())
        } else {
            language_tag(&own)
        };
        edits.push((range, part));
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
    /// Whether the unit has prose outside its inline elements, and whether it has a link.
    has_prose: bool,
    has_link: bool,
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
        (self.has_prose, self.has_link) = (false, false);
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
        self.has_prose |= self.open.is_empty() && text.contains(|c: char| c.is_alphabetic() || c == ',');
        self.unit.push_flowing(if leading > 0 { text.trim_start_matches(blank) } else { &text });
    }

    /// Ends the unit before a block's tag, leaving the blanks before that tag as they are.
    fn block(&mut self, span: Range<usize>, tag: Vec<Part>) {
        let end = self.start + self.source[self.start..span.start].trim_ascii_end().len();
        if end < span.start {
            self.unit.trim_blank();
        }
        self.cut(end, keep(&self.source[end..span.start]).into_iter().chain(tag).collect(), span.end);
    }
}

fn named(name: &[u8]) -> String {
    String::from_utf8_lossy(name).into_owned()
}

fn is_inline(name: &str) -> bool {
    INLINE.contains(&name) || CODE.contains(&name) || ["img", "wbr"].contains(&name)
}

fn is_empty(tag: &StartTag<usize>) -> bool {
    tag.self_closing || VOID.contains(&named(&tag.name).as_str())
}

fn translate_is(tag: &StartTag<usize>, wanted: &str) -> bool {
    attribute(tag, "translate").is_some_and(|value| value.eq_ignore_ascii_case(wanted))
}

/// Takes the tokens of the element that has just opened, and returns where it ends, unless the source ends first.
/// The ranges of the elements in it that say translate="yes" are added to `exceptions`.
fn pass_over(
    name: &str,
    tokens: &mut Peekable<impl Iterator<Item = Token<usize>>>,
    mut exceptions: Option<&mut Vec<Range<usize>>>,
) -> Option<usize> {
    let enders = ENDED_BY.iter().find(|ended| ended.0 == name).map(|ended| ended.1);
    // The elements open inside it, but for those that need not be closed.
    let mut inner = 0;
    let counts = |own: &str| enders.map_or(own == name, |_| ENDED_BY.iter().all(|ended| ended.0 != own));
    loop {
        match tokens.peek()? {
            Token::StartTag(tag) => {
                let (own, start, empty) = (named(&tag.name), tag.span.start, is_empty(tag));
                let ends_paragraph = name == "p" && !is_inline(&own) && !["br", "input", "button"].contains(&&*own);
                if inner == 0 && (ends_paragraph || enders.is_some_and(|enders| enders.contains(&&*own))) {
                    return Some(start);
                }
                if let Some(exceptions) = exceptions.as_mut().filter(|_| translate_is(tag, "yes") && !empty) {
                    tokens.next();
                    exceptions.push(start..pass_over(&own, tokens, None)?);
                    continue;
                }
                inner += usize::from(counts(&own) && !empty);
            }
            Token::EndTag(tag) => {
                let (own, start, end) = (named(&tag.name), tag.span.start, tag.span.end);
                if inner == 0 && own == name {
                    tokens.next();
                    return Some(end);
                }
                if inner == 0 && counts(&own) {
                    return Some(start);
                }
                inner -= usize::from(counts(&own));
            }
            _ => {}
        }
        tokens.next();
    }
}

/// Whether what follows a superscript's start tag is a number or sign, rather than part of a word.
fn is_note(rest: &str) -> bool {
    rest[..rest.floor_char_boundary(LONGEST_NOTE)].split_once("</sup>").is_some_and(|(content, _)| {
        content.split('<').all(|piece| !piece.rsplit('>').next().unwrap_or(piece).contains(char::is_alphabetic))
    })
}

pub fn read(source: &str) -> Vec<Part> {
    read_within(source, 0)
}

fn read_within(source: &str, depth: usize) -> Vec<Part> {
    let mut emitter = DefaultEmitter::<usize>::new_with_span();
    emitter.naively_switch_states(true);
    let tokens = Tokenizer::new_with_emitter(source, emitter).flatten();
    let mut tokens = tokens.filter(|token| !matches!(token, Token::Error(_))).peekable();
    let mut reader = Reader {
        source,
        parts: Vec::new(),
        unit: Unit::new(escape),
        start: 0,
        has_attributes: false,
        open: Vec::new(),
        has_prose: false,
        has_link: false,
    };
    let (mut done, mut page_language) = (0, None);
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
                let (name, empty, inline) = (name.as_str(), is_empty(&tag), is_inline(&name));
                let language = attribute(&tag, "lang").and_then(|own| own.split('-').next().map(str::to_owned));
                let languages = language.as_ref().zip(page_language.as_ref());
                let foreign = inline && languages.is_some_and(|(own, page): (_, &String)| !names_language(own, page));
                page_language = page_language.or(language.filter(|_| name == "html"));
                let refused = translate_is(&tag, "no") || class.split(' ').any(|class| class == "notranslate");
                let note = name == "sup" && is_note(&source[span.end..]);
                let verbatim = (CODE.contains(&name) || SKIPPED.contains(&name)) && !translate_is(&tag, "yes");
                let untouched = refused || foreign || note || verbatim;
                // Links with nothing but signs between them are a menu, not a sentence.
                if name == "a" && reader.has_link && !reader.has_prose && reader.open.is_empty() {
                    reader.block(span.start..span.start, Vec::new());
                }
                reader.has_link |= name == "a";
                let mut parts = start_tag(&source[span.clone()], name, &tag, !refused && !foreign);
                if untouched && !empty {
                    let mut exceptions = Vec::new();
                    let end = pass_over(name, &mut tokens, Some(&mut exceptions).filter(|_| depth < DEEPEST_EXCEPTION));
                    let end = source.floor_char_boundary(end.unwrap_or(source.len())).max(span.end);
                    let excepted =
                        |range: Range<usize>| Some((range.clone(), group(read_within(source.get(range)?, depth + 1))));
                    parts.extend(splice(source, span.end..end, exceptions.into_iter().filter_map(excepted).collect()));
                    span.end = end;
                }
                let changes = parts.iter().any(|part| !matches!(part, Part::Keep(_)));
                if !inline {
                    reader.block(span.clone(), parts);
                } else if note {
                    reader.unit.note(parts);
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
                let declared = super::foreign_encoding(&source[..if span.start == 0 { span.end } else { 0 }]);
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
