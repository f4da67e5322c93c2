//! Word documents: each paragraph is a unit, and runs that differ from its main style are markup.

use std::io::{Cursor, Read, Write};
use std::ops::Range;
use std::sync::LazyLock;

use regex::{Captures, Regex};
use zip::{ZipArchive, ZipWriter};

use crate::document::unit::{Part, Target, Unit, Written, keep, partnered, splice};
use crate::support::encoding;
use crate::support::error::{Error, Result};
use crate::support::xml::{self, Token, closing};

/// The most that the members with text may unpack to, together.
const MOST_UNPACKED: u64 = 48 << 20;
const MEMBERS: [&str; 7] = ["styles", "document", "header", "footer", "footnotes", "endnotes", "comments"];
/// Elements within a paragraph whose runs are part of its sentences.
const WRAPPERS: [&str; 4] = ["hyperlink", "ins", "smartTag", "moveTo"];
/// Text boxes nested deeper than this are kept as they are.
const DEEPEST: usize = 8;
const LONGEST_STYLE: usize = 4096;
const RUN_END: &str = "</w:t></w:r>";

/// The language that the spelling checker takes a run or style to be in.
static LANGUAGE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r#"(<w:lang [^<>]*?w:val=")([^"]*)"#).expect("the pattern is valid"));

type Tokens = [(Token, Range<usize>)];

fn escape(text: &str) -> String {
    xml::escape(text)
        .replace('\t', "</w:t><w:tab/><w:t xml:space=\"preserve\">")
        .replace('\u{2028}', "</w:t><w:br/><w:t xml:space=\"preserve\">")
}

fn run_start(style: &str) -> String {
    format!("<w:r>{style}<w:t xml:space=\"preserve\">")
}

enum Piece<'a> {
    Text(&'a str, String),
    Open(&'a str),
    Close(&'a str),
    /// Tokens that are kept, with whether they are read as a word.
    Kept(Range<usize>, bool),
    /// A run's child that is no text, and the run's style.
    InRun(&'a str, Range<usize>),
}

struct Reader<'a> {
    source: &'a str,
    tokens: &'a Tokens,
}

impl<'a> Reader<'a> {
    fn name(&self, at: usize) -> &'a str {
        if let Token::Open(element) = &self.tokens[at].0 { &element.name } else { "" }
    }

    fn bytes(&self, tokens: Range<usize>) -> Range<usize> {
        self.tokens[tokens.start].1.start..self.tokens[tokens.end - 1].1.end
    }

    /// The token ranges of the elements directly within these tokens.
    fn children(&self, within: Range<usize>) -> Vec<Range<usize>> {
        let (mut children, mut at) = (Vec::new(), within.start);
        while at < within.end {
            let end = if self.name(at).is_empty() { at } else { closing(self.tokens, at) };
            children.extend((end > at).then_some(at..end + 1));
            at = end + 1;
        }
        children
    }

    fn pieces(&self, within: Range<usize>, depth: usize, pieces: &mut Vec<Piece<'a>>) {
        let (mut fields, mut field_start) = (0, 0);
        let children = self.children(within);
        // The ends of a bookmark or a comment's range, unless a field may swallow one of them.
        let has_field = children.iter().flat_map(Clone::clone).any(|at| self.name(at) == "fldChar");
        let ends = children.iter().map(|child| {
            let Token::Open(element) = &self.tokens[child.start].0 else { return None };
            let kind = element.name.strip_suffix("Start").or(element.name.strip_suffix("End"))?;
            (!has_field).then_some(((kind, element.attribute("id")?), element.name.ends_with("End")))
        });
        let has_partner = partnered(ends);
        for (child, has_partner) in children.into_iter().zip(has_partner) {
            let inner = child.start + 1..child.end - 1;
            let kinds = inner.clone().filter_map(|at| {
                if let Token::Open(element) = &self.tokens[at].0 { element.attribute("fldCharType") } else { None }
            });
            let was_open = fields > 0;
            fields += kinds.map(|kind| i32::from(kind == "begin") - i32::from(kind == "end")).sum::<i32>();
            if was_open || fields > 0 {
                // A field's code and result stay together, as one word.
                field_start = if was_open { field_start } else { child.start };
                pieces.pop_if(|_| was_open);
                pieces.push(Piece::Kept(field_start..child.end, true));
                continue;
            }
            fields = 0;
            match self.name(child.start) {
                "r" => {
                    let mut style = "";
                    for part in self.children(inner) {
                        let text = || {
                            self.tokens[part.clone()]
                                .iter()
                                .filter_map(
                                    |token| if let Token::Text(text) = &token.0 { Some(text.as_str()) } else { None },
                                )
                                .collect()
                        };
                        match (self.name(part.start), &self.source[self.bytes(part.clone())]) {
                            ("rPr", raw) => style = raw,
                            ("t", _) => pieces.push(Piece::Text(style, text())),
                            ("tab", _) => pieces.push(Piece::Text(style, "\t".to_owned())),
                            (_, "<w:br/>") => pieces.push(Piece::Text(style, "\u{2028}".to_owned())),
                            ("noBreakHyphen", _) => pieces.push(Piece::Text(style, "‑".to_owned())),
                            _ => pieces.push(Piece::InRun(style, part)),
                        }
                    }
                }
                name if WRAPPERS.contains(&name) && depth < DEEPEST => {
                    pieces.push(Piece::Open(&self.source[self.tokens[child.start].1.clone()]));
                    self.pieces(inner, depth + 1, pieces);
                    pieces.push(Piece::Close(&self.source[self.tokens[child.end - 1].1.clone()]));
                }
                name if has_partner && name.ends_with("End") => {
                    pieces.push(Piece::Close(&self.source[self.bytes(child)]))
                }
                _ if has_partner => pieces.push(Piece::Open(&self.source[self.bytes(child)])),
                // The marks of the spelling checker are of words that are gone.
                "proofErr" => {}
                name => pieces.push(Piece::Kept(child, ["fldSimple", "oMath", "sdt"].contains(&name))),
            }
        }
    }

    fn paragraph(&self, content: Range<usize>, depth: usize) -> Option<Part> {
        let mut pieces = Vec::new();
        self.pieces(content, depth, &mut pieces);
        let mut sizes = std::collections::BTreeMap::<&str, usize>::new();
        for piece in &pieces {
            if let Piece::Text(style, text) = piece {
                *sizes.entry(style).or_default() += text.len();
            }
        }
        let base = sizes.into_iter().max_by_key(|(style, size)| (style.is_empty(), *size))?.0;
        // Each mark repeats the main style, so a huge one would multiply the file.
        if base.len() > LONGEST_STYLE {
            return None;
        }
        let outside =
            |parts: Vec<Part>| keep(RUN_END).into_iter().chain(parts).chain(keep(&run_start(base))).collect::<Vec<_>>();
        let (mut unit, mut current) = (Unit::new(escape), base);
        for piece in pieces.into_iter().chain([Piece::Text(base, String::new())]) {
            let style = if let Piece::Text(style, _) = piece { style } else { base };
            if style != current && current != base {
                unit.close(outside(Vec::new()));
            }
            if style != std::mem::replace(&mut current, style) && style != base {
                unit.open(keep(&format!("{RUN_END}{}", run_start(style))));
            }
            match piece {
                Piece::Text(_, text) => unit.push(&text),
                Piece::Open(tag) => unit.open(outside(keep(tag))),
                Piece::Close(tag) => unit.close(outside(keep(tag))),
                Piece::Kept(tokens, true) => unit.atom(outside(self.parts(tokens, depth + 1)), false),
                Piece::Kept(tokens, false) => unit.point(outside(self.parts(tokens, depth + 1))),
                Piece::InRun(style, tokens) => unit.note(outside(
                    keep(&format!("<w:r>{style}"))
                        .into_iter()
                        .chain(self.parts(tokens, depth + 1))
                        .chain(keep("</w:r>"))
                        .collect(),
                )),
            }
        }
        let start = run_start(base);
        let write = move |inner: &[Written], _: &Target| {
            format!("{start}{}{RUN_END}", inner[0].text).replace(&format!("{start}{RUN_END}"), "")
        };
        unit.has_words().then(|| Part::Frame(vec![unit.into()], Box::new(write)))
    }

    /// These tokens, with each paragraph in them made a unit.
    fn parts(&self, within: Range<usize>, depth: usize) -> Vec<Part> {
        let (mut edits, mut at) = (Vec::new(), within.start);
        while at < within.end && depth < DEEPEST {
            if self.source[self.tokens[at].1.clone()].starts_with("<w:p") && self.name(at) == "p" {
                let end = closing(self.tokens, at);
                let content = self
                    .children(at + 1..end)
                    .into_iter()
                    .find(|child| self.name(child.start) != "pPr")
                    .map(|first| first.start..end);
                if let Some((content, part)) =
                    content.and_then(|content| Some((content.clone(), self.paragraph(content, depth)?)))
                {
                    edits.push((self.bytes(content), part));
                    at = end;
                }
            }
            at += 1;
        }
        splice(self.source, self.bytes(within), edits)
    }
}

fn relabel(inner: &[Written], target: &Target) -> String {
    let whole: String = inner.iter().map(|written| written.text.as_str()).collect();
    let label = |found: &Captures| {
        let stale = super::names_language(&found[2], target.source_code) && target.source_code != target.code;
        format!("{}{}", &found[1], if stale { target.code } else { &found[2] })
    };
    LANGUAGE.replace_all(&whole, label).into_owned()
}

pub fn read(name: &str, bytes: &[u8]) -> Result<Vec<(String, Vec<Part>)>> {
    let fault = |cause: String| {
        Error::new(format!("{name} is not a DOCX file that can be read: {cause}"))
            .hint("save it as .docx, without a password")
    };
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|cause| fault(cause.to_string()))?;
    let (mut members, mut allowance) = (Vec::new(), MOST_UNPACKED);
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(|cause| fault(cause.to_string()))?;
        let member = file.name().map_err(|cause| fault(cause.to_string()))?.to_string();
        let stem = member.strip_prefix("word/").and_then(|rest| rest.strip_suffix(".xml")).unwrap_or_default();
        if !MEMBERS.contains(&stem.trim_end_matches(|c: char| c.is_ascii_digit())) {
            continue;
        }
        let mut unpacked = Vec::new();
        file.take(allowance + 1).read_to_end(&mut unpacked).map_err(|cause| fault(cause.to_string()))?;
        let too_large = || {
            Error::new(format!("{name}: its text unpacks to more than {} MiB", MOST_UNPACKED >> 20))
                .hint("split the document")
        };
        allowance = allowance.checked_sub(unpacked.len() as u64).ok_or_else(too_large)?;
        let place = format!("{name}/{member}");
        let source = encoding::decode(&place, &unpacked)?;
        let tokens = xml::tokens(&place, &source)?;
        if !tokens.is_empty() {
            let parts = Reader { source: &source, tokens: &tokens }.parts(0..tokens.len(), 0);
            members.push((member, vec![Part::Frame(parts, Box::new(relabel))]));
        }
    }
    let has_body = members.iter().any(|member| member.0.starts_with("word/document"));
    if has_body { Ok(members) } else { Err(fault("it has no word/document.xml".to_owned())) }
}

/// The archive with these members replaced. The others are copied without being unpacked.
pub fn write(bytes: &[u8], members: &[(&str, String)]) -> Result<Vec<u8>> {
    let rewrite = || -> zip::result::ZipResult<Vec<u8>> {
        let (mut archive, mut writer) = (ZipArchive::new(Cursor::new(bytes))?, ZipWriter::new(Cursor::new(Vec::new())));
        for index in 0..archive.len() {
            let file = archive.by_index_raw(index)?;
            let name = file.name()?.to_string();
            match members.iter().find(|member| member.0 == name) {
                Some((name, text)) => {
                    writer.start_file(name, zip::write::SimpleFileOptions::default())?;
                    writer.write_all(text.as_bytes())?;
                }
                None => writer.raw_copy_file(file)?,
            }
        }
        Ok(writer.finish()?.into_inner())
    };
    rewrite().map_err(|cause| Error::new(format!("cannot write the DOCX file: {cause}")))
}
