//! The file formats. Each reader finds the text and leaves every other byte alone.

pub mod bilingual;
mod docx;
mod html;
mod json;
mod markdown;
mod messages;
mod po;
mod subtitles;
mod xliff;

use std::path::Path;

use super::projection::Rendering;
use super::unit::{self, Part, Target};
use crate::support::encoding;
use crate::support::error::{Error, Result};

/// Each piece of markup costs far more memory than its bytes, so their number is bounded too.
const MOST_MARKUP: usize = 1_000_000;

#[derive(Debug, Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Markdown,
    Html,
    Po,
    Srt,
    Vtt,
    Xliff,
    Json,
    Docx,
}

pub const EXTENSIONS: [(&str, Format); 15] = [
    ("txt", Format::Text),
    ("md", Format::Markdown),
    ("markdown", Format::Markdown),
    ("html", Format::Html),
    ("htm", Format::Html),
    ("xhtml", Format::Html),
    ("po", Format::Po),
    ("pot", Format::Po),
    ("srt", Format::Srt),
    ("vtt", Format::Vtt),
    ("xlf", Format::Xliff),
    ("xliff", Format::Xliff),
    ("json", Format::Json),
    ("arb", Format::Json),
    ("docx", Format::Docx),
];

impl Format {
    pub fn of(path: &Path) -> Self {
        let named =
            |(extension, _): &&(&str, Format)| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension));
        EXTENSIONS.iter().find(named).map_or(Self::Text, |found| found.1)
    }

    /// The characters that may each begin a piece of markup. XML is counted as it is read.
    fn markup(self) -> &'static [u8] {
        match self {
            Self::Markdown => b"\n\r*_~[]<>&`|\\$-+.)",
            Self::Html => b"<=",
            Self::Json => b",[{<#",
            Self::Po | Self::Srt | Self::Vtt => b"\n<{&",
            Self::Text | Self::Xliff | Self::Docx => b"",
        }
    }

    /// Whether a pronoun in one unit may refer to something in the unit before.
    pub fn is_prose(self) -> bool {
        !matches!(self, Self::Po | Self::Json)
    }
}

/// A document with its text found.
#[derive(Default)]
pub struct Parsed {
    /// The files of an archive that hold text, by name, or else one without a name.
    members: Vec<(String, Vec<Part>)>,
    archive: Option<Vec<u8>>,
    /// The source and target languages that the document itself states.
    pub languages: [Option<String>; 2],
}

impl Parsed {
    pub fn read(name: &str, bytes: Vec<u8>, format: Format) -> Result<Self> {
        if format == Format::Docx {
            return Ok(Self { members: docx::read(name, &bytes)?, archive: Some(bytes), ..Self::default() });
        }
        let declares = matches!(format, Format::Html | Format::Po | Format::Xliff);
        let declared = declares.then(|| encoding::decode_as_declared(&bytes)).flatten();
        let whole = declared.map_or_else(|| encoding::decode(name, &bytes), Ok)?;
        let text = whole.trim_start_matches('\u{feff}');
        if text.bytes().filter(|byte| format.markup().contains(byte)).nth(MOST_MARKUP).is_some() {
            return Err(Error::new(format!("{name} has more than {MOST_MARKUP} pieces of markup")).hint("split it"));
        }
        let mut languages = [None, None];
        let mut parts = match format {
            Format::Markdown => markdown::read(text),
            Format::Html => html::read(text),
            Format::Po => po::read(name, text, &mut languages[1])?,
            Format::Srt | Format::Vtt => subtitles::read(name, text, format == Format::Vtt)?,
            Format::Xliff => xliff::read(name, text, &mut languages)?,
            _ => json::read(name, text)?,
        };
        // The output is UTF-8, and has a byte order mark if a UTF-8 source had one.
        if bytes.starts_with("\u{feff}".as_bytes()) && format != Format::Po {
            parts.insert(0, Part::Keep("\u{feff}".to_owned()));
        }
        Ok(Self { members: vec![(String::new(), parts)], archive: None, languages })
    }

    pub fn texts(&self) -> Vec<String> {
        let mut texts = Vec::new();
        self.members.iter().for_each(|(_, parts)| unit::texts(parts, &mut texts));
        texts
    }

    pub fn write(self, renderings: Vec<Rendering>, target: &Target) -> Result<Vec<u8>> {
        let mut renderings = renderings.into_iter();
        let mut members: Vec<(&str, String)> = self
            .members
            .iter()
            .map(|(name, parts)| (name.as_str(), unit::write(parts, &mut renderings, target).text))
            .collect();
        match &self.archive {
            Some(archive) => docx::write(archive, &members),
            None => Ok(members.remove(0).1.into_bytes()),
        }
    }
}

fn line_end(text: &str) -> &'static str {
    ["\r\n", "\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n")
}

/// Whether a tag such as `en-GB` names the language with this code.
fn names_language(tag: &str, code: &str) -> bool {
    tag.split(['-', '_']).next().is_some_and(|own| own.eq_ignore_ascii_case(code))
}

/// A language tag, which becomes the target's if it names the source's.
fn language_tag(tag: &str) -> Part {
    let tag = tag.to_owned();
    unit::for_target(move |target| {
        let stale = names_language(&tag, target.source_code) && target.source_code != target.code;
        if stale { target.code.to_owned() } else { tag.clone() }
    })
}

/// The range of the encoding's name in an XML declaration, if it is not UTF-8.
fn foreign_encoding(text: &str) -> Option<std::ops::Range<usize>> {
    let declaration = &text[..text.starts_with("<?xml").then(|| text.find("?>")).flatten()?];
    html::attribute_value(declaration, "encoding").filter(|range| !text[range.clone()].eq_ignore_ascii_case("utf-8"))
}
