//! Markdown: each run of inline content is a unit. Code, addresses and front matter stay as they are.

use std::ops::Range;

use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};

use crate::document::unit::{Part, Target, Unit, Written, group, keep, splice};

/// Parts two sentences where a break is kept as markup. It is not written itself.
const BREAK: &str = "\u{2028}";
/// No character reference is longer.
const LONGEST_REFERENCE: usize = 40;
/// How many events ahead an inline HTML tag's partner is sought.
const TAG_REACH: usize = 64;

/// Escapes only what could be read as markup, so that ordinary text stays plain.
fn escape(text: &str) -> String {
    let (mut escaped, tildes) = (String::new(), text.matches('~').count());
    for (at, letter) in text.char_indices() {
        let (before, after) = (text[..at].chars().next_back(), text[at + letter.len_utf8()..].chars().next());
        let both = |test: fn(char) -> bool| before.is_some_and(test) && after.is_some_and(test);
        let rest = &text[at..];
        let needed = match letter {
            '*' | '~' => !both(char::is_whitespace) && (letter == '*' || tildes > 1),
            '_' => !both(char::is_alphanumeric) && !both(char::is_whitespace),
            '\\' => after.is_none_or(|c| c.is_ascii_punctuation()),
            '`' | '[' | ']' => true,
            '<' => after.is_none_or(|c| c.is_alphabetic() || "/!?".contains(c)),
            '&' => rest.bytes().take(LONGEST_REFERENCE).take_while(|&byte| byte != b' ').any(|byte| byte == b';'),
            '#' | '>' | '+' | '-' => at == 0 && after == Some(' '),
            _ if rest.starts_with(BREAK) => continue,
            _ => false,
        };
        escaped.extend(needed.then_some('\\').into_iter().chain([letter]));
    }
    escaped
}

fn escape_cell(text: &str) -> String {
    escape(text).replace('|', "\\|")
}

/// Where the stop or bracket is, if the text begins as an item of a numbered list does.
fn item_mark(text: &str) -> Option<usize> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < text.len() && (rest.starts_with(". ") || rest.starts_with(") "))).then(|| text.len() - rest.len())
}

struct Reader<'a> {
    source: &'a str,
    edits: Vec<(Range<usize>, Part)>,
    unit: Option<(usize, Unit)>,
    /// Where the inline content read so far ends.
    end: usize,
    in_table: bool,
    /// The names of the inline HTML tags that are open.
    html: Vec<String>,
    /// The links that are found by their text: each with its label written out, and as it stood.
    shortcuts: Vec<(String, String)>,
}

impl Reader<'_> {
    fn unit(&mut self, span: &Range<usize>) -> &mut Unit {
        let escape = if self.in_table { escape_cell } else { escape };
        // An escaped first character's range begins after its backslash.
        let start = span.start - usize::from(self.source[..span.start].ends_with('\\'));
        self.end = span.end;
        &mut self.unit.get_or_insert_with(|| (start, Unit::new(escape))).1
    }

    fn finish(&mut self) {
        self.html.clear();
        let shortcuts = std::mem::take(&mut self.shortcuts);
        if let Some((start, unit)) = self.unit.take().filter(|(_, unit)| unit.has_words()) {
            let was_numbered = item_mark(&self.source[start..self.end]).is_some();
            let write = move |inner: &[Written], _: &Target| {
                let mut text = inner[0].text.clone();
                if let Some(at) = item_mark(&text).filter(|_| !was_numbered) {
                    text.insert(at, '\\');
                }
                // A link whose text has not changed needs no label.
                shortcuts.iter().take(TAG_REACH).fold(text, |text, (labelled, short)| text.replace(labelled, short))
            };
            self.edits.push((start..self.end, Part::Frame(vec![unit.into()], Box::new(write))));
        }
    }
}

fn is_inline(tag: &TagEnd) -> bool {
    matches!(tag, TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Link | TagEnd::Image)
}

pub fn read(source: &str) -> Vec<Part> {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_HEADING_ATTRIBUTES
        | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS
        | Options::ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS
        | Options::ENABLE_MATH
        | Options::ENABLE_GFM;
    // The parser takes a lone CR for text, and LF has the same length.
    let lines = if source.contains('\n') { source.to_owned() } else { source.replace('\r', "\n") };
    let events: Vec<(Event, Range<usize>)> = Parser::new_ext(&lines, options).into_offset_iter().collect();
    let mut reader = Reader {
        source,
        edits: Vec::new(),
        unit: None,
        end: 0,
        in_table: false,
        html: Vec::new(),
        shortcuts: Vec::new(),
    };
    let (mut labels, mut skip_to) = (Vec::new(), 0);
    for (at, (event, span)) in events.iter().enumerate() {
        if at < skip_to {
            continue;
        }
        let raw = &source[span.clone()];
        let next = events.get(at + 1).map_or(source.len(), |(event, next)| match event {
            Event::End(_) => span.end,
            _ => next.start - usize::from(source[..next.start].ends_with('\\') && next.start > span.end),
        });
        let past =
            |end: TagEnd| at + events[at..].iter().position(|(event, _)| *event == Event::End(end)).unwrap_or(0) + 1;
        match event {
            Event::Text(text) => {
                for line in text.split_inclusive(BREAK) {
                    reader.unit(span).push(line);
                    if line.ends_with(BREAK) {
                        reader.unit(span).point(keep(BREAK));
                    }
                }
            }
            Event::SoftBreak if reader.unit.is_some() => {
                let from = reader.end.min(span.start);
                reader.unit(&(span.start..next)).blank(&source[from..next]);
            }
            Event::Code(_) | Event::InlineMath(_) | Event::DisplayMath(_) => reader.unit(span).atom(keep(raw), false),
            Event::FootnoteReference(_) => reader.unit(span).note(keep(raw)),
            Event::InlineHtml(_) => {
                let name: String =
                    raw.trim_start_matches(['<', '/']).chars().take_while(char::is_ascii_alphanumeric).collect();
                let closing = format!("</{name}>");
                let rest = events[at + 1..]
                    .iter()
                    .take(TAG_REACH)
                    .take_while(|(event, _)| !matches!(event, Event::End(_) | Event::Start(_) | Event::HardBreak));
                let closer = rest
                    .into_iter()
                    .position(|(_, span)| source[span.clone()] == closing)
                    .filter(|_| !raw.starts_with("</"));
                if raw == closing && reader.html.pop_if(|last| *last == name).is_some() {
                    reader.unit(span).close(keep(raw));
                } else if let Some(closer) = closer.filter(|_| {
                    ["code", "kbd", "samp", "tt", "var"].contains(&name.as_str()) || raw.contains("translate=\"no\"")
                }) {
                    let whole = span.start..events[at + 1 + closer].1.end;
                    reader.unit(&whole).atom(keep(&source[whole.clone()]), false);
                    skip_to = at + closer + 2;
                } else if name.eq_ignore_ascii_case("br") {
                    reader.unit(span).push(BREAK);
                    reader.unit(span).point(keep(raw));
                } else if closer.is_some() {
                    reader.unit(span).open(keep(raw));
                    reader.html.push(name);
                } else {
                    reader.unit(span).point(keep(raw));
                }
            }
            Event::Start(Tag::Link { link_type: LinkType::Autolink | LinkType::Email, .. }) => {
                reader.unit(span).atom(keep(raw), false);
                skip_to = past(TagEnd::Link);
            }
            Event::Start(tag) if is_inline(&tag.to_end()) => {
                let opening = span.start..next.clamp(span.start, span.end);
                let is_link = matches!(tag, Tag::Link { .. } | Tag::Image { .. });
                let open = if is_link { Unit::open } else { Unit::open_emphasis };
                open(reader.unit(&opening), keep(&source[opening.clone()]));
                // A link that is found by its text keeps that text as its label.
                labels.push(match tag {
                    Tag::Link { link_type, id, .. } | Tag::Image { link_type, id, .. }
                        if matches!(link_type, LinkType::Shortcut | LinkType::Collapsed) && opening != *span =>
                    {
                        Some(format!("][{id}]"))
                    }
                    _ => None,
                });
            }
            Event::End(tag) if is_inline(tag) => {
                let label: Option<String> = labels.pop().flatten();
                let collapsed = if label.is_some() && source[span.end..].starts_with("[]") { 2 } else { 0 };
                let closing = reader.end.min(span.end)..span.end + collapsed;
                if let Some(label) = &label {
                    let short = &source[span.start..closing.end];
                    let text = short.strip_suffix("[]").unwrap_or(short);
                    reader
                        .shortcuts
                        .push((format!("{}{label}", text.strip_suffix(']').unwrap_or(text)), short.to_owned()));
                }
                reader.unit(&closing).close(keep(label.as_deref().unwrap_or(&source[closing.clone()])));
            }
            Event::HardBreak if !labels.is_empty() => {
                reader.unit(&(span.start..next)).atom(keep(&source[span.start..next]), false)
            }
            _ => {
                reader.finish();
                match event {
                    Event::Start(Tag::HtmlBlock) => reader.edits.push((
                        span.clone(),
                        if raw.contains("\n>") { Part::Keep(raw.to_owned()) } else { group(super::html::read(raw)) },
                    )),
                    Event::Start(tag @ (Tag::CodeBlock(_) | Tag::MetadataBlock(_))) => skip_to = past(tag.to_end()),
                    Event::Start(Tag::Table(_)) => reader.in_table = true,
                    Event::End(TagEnd::Table) => reader.in_table = false,
                    _ => {}
                }
            }
        }
    }
    reader.finish();
    splice(source, 0..source.len(), reader.edits)
}
