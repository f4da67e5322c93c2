//! XML as a flat list of tokens, each with its byte range, so that a writer can keep all else as it is.

use std::ops::Range;

use quick_xml::events::{BytesStart, Event};

use super::error::{Error, Result};

const DEEPEST: usize = 500;
/// The most tags, attributes and runs of text in one file.
const MOST_PIECES: usize = 2_000_000;
const MOST_ATTRIBUTES: usize = 500;

#[derive(Debug, Clone)]
pub struct Element {
    /// Without its namespace prefix, as are the attributes' names.
    pub name: String,
    attributes: Vec<(String, String)>,
}

#[derive(Debug, Clone)]
pub enum Token {
    Open(Element),
    /// An empty element gives this too, with an empty range.
    Close(String),
    Text(String),
    Other,
}

impl Element {
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|attribute| attribute.0 == name).map(|attribute| attribute.1.as_str())
    }
}

pub fn escape(text: &str) -> String {
    quick_xml::escape::partial_escape(text).into_owned()
}

fn unescape(text: &str) -> String {
    quick_xml::escape::unescape(text).map_or_else(|_| text.to_owned(), Into::into)
}

fn element(start: &BytesStart) -> Element {
    let text = str::to_owned;
    let attributes = start
        .attributes()
        .take(MOST_ATTRIBUTES)
        .flatten()
        .map(|attribute| (text(attribute.key.local_name().as_ref()), unescape(&text(&attribute.value))));
    Element { name: text(start.local_name().as_ref()), attributes: attributes.collect() }
}

pub fn tokens(name: &str, text: &str) -> Result<Vec<(Token, Range<usize>)>> {
    let body = text.trim_start_matches('\u{feff}');
    let (mut reader, shift) = (quick_xml::Reader::from_str(body), text.len() - body.len());
    let (mut tokens, mut depth, mut attributes) = (Vec::new(), 0usize, 0);
    let fault = |message: String, at: usize| Error::new(format!("bad XML: {message}")).at(name, text, at..at);
    loop {
        let start = shift + reader.buffer_position() as usize;
        let event =
            reader.read_event().map_err(|cause| fault(cause.to_string(), shift + reader.error_position() as usize))?;
        let span = start..shift + reader.buffer_position() as usize;
        let raw = &text[span.clone()];
        attributes += if raw.starts_with('<') { raw.matches('=').count().min(MOST_ATTRIBUTES) } else { 0 };
        if tokens.len() + attributes > MOST_PIECES {
            return Err(Error::new(format!("{name} has more than {MOST_PIECES} pieces of markup")).hint("split it"));
        }
        let token = match event {
            Event::Eof if depth > 0 => {
                return Err(fault("the file ends inside an element".to_owned(), text.trim_end().len()));
            }
            Event::Eof => return Ok(tokens),
            Event::Start(_) if depth == DEEPEST => {
                return Err(fault(format!("elements are nested more than {DEEPEST} deep"), span.start));
            }
            Event::Start(start) => {
                depth += 1;
                Token::Open(element(&start))
            }
            Event::Empty(start) => {
                let element = element(&start);
                tokens.extend([
                    (Token::Open(element.clone()), span.clone()),
                    (Token::Close(element.name), span.end..span.end),
                ]);
                continue;
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                Token::Close(end.local_name().as_ref().to_owned())
            }
            Event::Text(_) => Token::Text(raw.to_owned()),
            Event::GeneralRef(_) => {
                quick_xml::escape::unescape(raw).map_or(Token::Other, |text| Token::Text(text.into_owned()))
            }
            Event::CData(_) => Token::Text(raw["<![CDATA[".len()..raw.len() - "]]>".len()].to_owned()),
            _ => Token::Other,
        };
        tokens.push((token, span));
    }
}

/// The position of the token that closes the element which opens at this one.
pub fn closing(tokens: &[(Token, Range<usize>)], opening: usize) -> usize {
    let mut depth = 0;
    let closes = |(token, _): &(Token, Range<usize>)| {
        depth += i32::from(matches!(token, Token::Open(_))) - i32::from(matches!(token, Token::Close(_)));
        depth == 0
    };
    opening + tokens[opening..].iter().position(closes).unwrap_or(0)
}
