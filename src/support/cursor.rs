//! A scanner over part of a file, shared by the grammar, transfer and term notations.

use super::error::{Error, Result};

/// Characters that end a bare word.
const DELIMITERS: &str = "[]{}():;,=|\"/?>";

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub file: &'a str,
    text: &'a str,
    at: usize,
    end: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(file: &'a str, text: &'a str) -> Self {
        let at = if text.starts_with('\u{feff}') { 3 } else { 0 };
        let end = text.len();
        Self { file, text, at, end }
    }

    /// What is left, blanks included.
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..self.end]
    }

    /// Skips blanks and `#` comments.
    fn skip(&mut self) {
        loop {
            let rest = self.rest().trim_start();
            self.at = self.end - rest.len();
            if !rest.starts_with('#') {
                return;
            }
            self.at += rest.find('\n').unwrap_or(rest.len());
        }
    }

    pub fn peek(&mut self) -> Option<char> {
        self.skip();
        self.rest().chars().next()
    }

    pub fn done(&mut self) -> bool {
        self.peek().is_none()
    }

    /// Takes the next line that is not blank.
    pub fn line(&mut self) -> Option<Self> {
        self.peek()?;
        let length = self.rest().find('\n').unwrap_or(self.rest().len());
        Some(self.split(length))
    }

    /// Takes the next line together with the indented lines under it.
    pub fn statement(&mut self) -> Option<Self> {
        self.peek()?;
        let rest = self.rest();
        let length = rest
            .match_indices('\n')
            .map(|(at, _)| at + 1)
            .find(|&at| !rest[at..].starts_with([' ', '\t', '\r', '\n', '#']));
        Some(self.split(length.unwrap_or(rest.len())))
    }

    fn split(&mut self, length: usize) -> Self {
        let end = self.at + length;
        let part = Self { end, ..*self };
        self.at = end;
        part
    }

    pub fn eat(&mut self, symbol: &str) -> bool {
        self.skip();
        self.eat_adjacent(symbol)
    }

    /// Takes the symbol only if no blank comes before it.
    pub fn eat_adjacent(&mut self, symbol: &str) -> bool {
        let found = self.rest().starts_with(symbol);
        if found {
            self.at += symbol.len();
        }
        found
    }

    /// Takes a bare word if it is the given one.
    pub fn eat_word(&mut self, word: &str) -> bool {
        let mut ahead = *self;
        let found = ahead.take_word() == word;
        if found {
            *self = ahead;
        }
        found
    }

    /// Takes `key=`, if that is what comes next.
    pub fn key(&mut self) -> Option<&'a str> {
        let mut ahead = *self;
        let key = ahead.take_word();
        (!key.is_empty() && ahead.eat_adjacent("=")).then(|| {
            *self = ahead;
            key
        })
    }

    pub fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    pub fn finish(&mut self) -> Result<()> {
        if self.done() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        self.split(rest.find(|c| !keep(c)).unwrap_or(rest.len())).rest()
    }

    fn take_word(&mut self) -> &'a str {
        self.skip();
        self.take_while(|c| !c.is_whitespace() && !DELIMITERS.contains(c))
    }

    /// Takes a bare word; `what` names it in the error.
    pub fn word(&mut self, what: &str) -> Result<&'a str> {
        match self.take_word() {
            "" => Err(self.expected(what)),
            word => Ok(word),
        }
    }

    /// Takes a bare word, or any text between double quotes or backquotes.
    pub fn text(&mut self, what: &str) -> Result<&'a str> {
        let Some(quote @ ('"' | '`')) = self.peek() else {
            return self.word(what);
        };
        let opening = self.split(1).rest();
        let text = self.take_while(|c| c != quote && c != '\n');
        if self.eat_adjacent(opening) {
            Ok(text)
        } else {
            let error = self.error(opening, "this quotation mark is never closed");
            Err(error.hint(format!("end the text with {quote} on the same line")))
        }
    }

    /// Takes words or quoted texts to the end.
    pub fn texts(&mut self, what: &str) -> Result<Vec<&'a str>> {
        let mut texts = Vec::new();
        while !self.done() {
            texts.push(self.text(what)?);
        }
        Ok(texts)
    }

    pub fn number(&mut self) -> Result<f32> {
        let word = self.word("a number")?;
        let number = word.parse().ok().filter(|number: &f32| number.is_finite());
        number
            .ok_or_else(|| self.error(word, format!("`{word}` is not a number")).hint("write digits, such as 2 or 0.5"))
    }

    pub fn expected(&self, what: &str) -> Error {
        let mut ahead = *self;
        let (found, name) = match (ahead.take_word(), ahead.rest().chars().next()) {
            ("", None) => {
                let at = self.text[..self.at].trim_end().len();
                (&self.text[at..at], "nothing more".to_owned())
            }
            ("", Some(next)) => (&ahead.rest()[..next.len_utf8()], format!("`{next}`")),
            (word, _) => (word, format!("`{word}`")),
        };
        self.error(found, format!("expected {what}, found {name}")).hint(format!("put {what} here"))
    }

    fn offset(&self, part: &str) -> usize {
        let offset = (part.as_ptr() as usize).wrapping_sub(self.text.as_ptr() as usize);
        if offset <= self.text.len() { offset } else { self.at }
    }

    /// An error that points at `part`, a slice that this cursor gave out.
    pub fn error(&self, part: &str, message: impl Into<String>) -> Error {
        self.place(part, Error::new(message))
    }

    pub fn place(&self, part: &str, error: Error) -> Error {
        let start = self.offset(part);
        error.at(self.file, self.text, start..start + part.len())
    }

    pub fn line_number(&self) -> usize {
        self.text[..self.at].matches('\n').count() + 1
    }

    pub fn unknown<'k>(&self, what: &str, name: &str, known: impl Iterator<Item = &'k str>) -> Error {
        self.error(name, format!("unknown {what} `{name}`")).suggest(name, known)
    }

    /// The position of `name` among the known names.
    pub fn find<'k>(&self, what: &str, name: &str, known: impl Iterator<Item = &'k str> + Clone) -> Result<usize> {
        let position = known.clone().position(|known| known == name);
        position.ok_or_else(|| self.unknown(what, name, known))
    }

    /// Takes a word and gives its position among the known names.
    pub fn one_of<'k>(&mut self, what: &str, known: impl Iterator<Item = &'k str> + Clone) -> Result<usize> {
        match self.take_word() {
            "" => Err(self.expected(&format!("a {what}"))),
            name => self.find(what, name, known),
        }
    }
}

/// Borrows a list of names for [`Cursor::find`] and its kin.
pub fn names<S: AsRef<str>>(list: &[S]) -> impl Iterator<Item = &str> + Clone {
    list.iter().map(AsRef::as_ref)
}
