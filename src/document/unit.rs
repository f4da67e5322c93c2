//! A document as parts that are kept and units of text that are translated, and how inline markup
//! follows its words.

use std::ops::Range;

use crate::grammar::opaque::{NUMERIC_STAND_INS, STAND_INS};

/// Writes text as its format needs it.
pub type Escape = fn(&str) -> String;

pub enum Part {
    Keep(String),
    Unit(Box<Unit>),
    /// What depends on the target language, or on how the units inside it came out.
    Frame(Vec<Part>, Box<dyn Fn(&[Written], &Target) -> String + Send>),
}

pub struct Target<'a> {
    pub code: &'a str,
    pub plural_forms: &'a str,
}

pub struct Written {
    pub text: String,
    pub doubtful: bool,
}

/// Markup around some of a unit's text, or at one point of it.
struct Mark {
    range: Range<usize>,
    depth: usize,
    open: Vec<Part>,
    close: Vec<Part>,
}

/// Running text: a paragraph, a cell, a message.
pub struct Unit {
    pub text: String,
    escape: Escape,
    /// In the order in which they open.
    marks: Vec<Mark>,
    unclosed: Vec<usize>,
    /// What stands in the sentence as a word and is not translated with it.
    atoms: Vec<(char, Vec<Part>)>,
    /// The blanks that were line breaks, and how each was written.
    breaks: Vec<(usize, String)>,
}

/// A unit's translation, with the byte ranges that answer to one another.
#[derive(Default)]
pub struct Rendering {
    pub text: String,
    pub sentences: Vec<(Range<usize>, Range<usize>)>,
    pub words: Vec<(Range<usize>, Range<usize>)>,
    pub doubtful: bool,
}

pub fn keep(text: &str) -> Vec<Part> {
    vec![Part::Keep(text.to_owned())]
}

/// A part that is written once the target language is known.
pub fn for_target(write: impl Fn(&Target) -> String + Send + 'static) -> Part {
    Part::Frame(Vec::new(), Box::new(move |_, target| write(target)))
}

/// The source with these ranges, which do not overlap, replaced.
pub fn splice(source: &str, within: Range<usize>, mut edits: Vec<(Range<usize>, Part)>) -> Vec<Part> {
    edits.sort_by_key(|edit| (edit.0.start, edit.0.end));
    let (mut parts, mut done) = (Vec::new(), within.start);
    for (range, part) in edits {
        parts.extend([Part::Keep(source[done..range.start].to_owned()), part]);
        done = range.end;
    }
    parts.push(Part::Keep(source[done..within.end].to_owned()));
    parts
}

impl Unit {
    pub fn new(escape: Escape) -> Self {
        Self {
            text: String::new(),
            escape,
            marks: Vec::new(),
            unclosed: Vec::new(),
            atoms: Vec::new(),
            breaks: Vec::new(),
        }
    }

    pub fn has_words(&self) -> bool {
        self.text.contains(char::is_alphabetic)
    }

    pub fn push(&mut self, text: &str) {
        for letter in text.chars() {
            if STAND_INS.contains(&letter) {
                self.atom(keep(&letter.to_string()), false)
            } else {
                self.text.push(letter)
            }
        }
    }

    /// Appends text in which a run of blanks is one blank, and a line break only wraps.
    pub fn push_flowing(&mut self, mut text: &str) {
        while let Some(at) = text.find(|c: char| c.is_ascii_whitespace()) {
            let rest = text[at..].trim_start_matches(|c: char| c.is_ascii_whitespace());
            self.push(&text[..at]);
            self.blank(&text[at..text.len() - rest.len()]);
            text = rest;
        }
        self.push(text);
    }

    /// Appends a blank that was written thus.
    pub fn blank(&mut self, written: &str) {
        self.breaks.extend(written.contains(['\n', '\r']).then(|| (self.text.len(), written.to_owned())));
        self.text.push(' ');
    }

    /// Takes back a blank at the end.
    pub fn trim_blank(&mut self) {
        self.text.truncate(self.text.strip_suffix(' ').map_or(self.text.len(), str::len));
        self.breaks.retain(|(at, _)| *at < self.text.len());
    }

    pub fn atom(&mut self, parts: Vec<Part>, numeric: bool) {
        let (first, last) = if numeric {
            (*NUMERIC_STAND_INS.start(), *STAND_INS.end())
        } else {
            (*STAND_INS.start(), *NUMERIC_STAND_INS.start())
        };
        match (first..last).nth(self.atoms.len()) {
            Some(stand_in) => {
                self.text.push(stand_in);
                self.atoms.push((stand_in, parts));
            }
            None => self.point(parts),
        }
    }

    pub fn open(&mut self, parts: Vec<Part>) {
        self.marks.push(Mark {
            range: self.text.len()..usize::MAX,
            depth: self.unclosed.len(),
            open: parts,
            close: Vec::new(),
        });
        self.unclosed.push(self.marks.len() - 1);
    }

    /// Closes the latest open mark. With none open, the parts merely keep their place.
    pub fn close(&mut self, parts: Vec<Part>) {
        match self.unclosed.pop() {
            Some(mark) => (self.marks[mark].range.end, self.marks[mark].close) = (self.text.len(), parts),
            None => self.point(parts),
        }
    }

    /// Appends what takes no room in the sentence.
    pub fn point(&mut self, parts: Vec<Part>) {
        self.open(parts);
        self.close(Vec::new());
    }

    fn inner(&self) -> impl Iterator<Item = &Part> {
        self.marks
            .iter()
            .flat_map(|mark| mark.open.iter().chain(&mark.close))
            .chain(self.atoms.iter().flat_map(|atom| &atom.1))
    }

    /// The part of the translation that a range of the source became, within bounds.
    fn project(&self, range: &Range<usize>, rendering: &Rendering, bounds: Range<usize>) -> Range<usize> {
        let (source, text) = (&self.text, &rendering.text);
        let clamp = |at: usize| text.floor_char_boundary(at).clamp(bounds.start, bounds.end);
        let is_edge = |outside: &str| outside.trim().is_empty();
        let (at_start, at_end) = (is_edge(&source[..range.start]), is_edge(&source[range.end..]));
        let first = rendering.words.partition_point(|word| word.1.start < bounds.start);
        let words = rendering.words[first..].iter().take_while(|word| word.1.end <= bounds.end);
        let touched = words.filter(|word| word.0.start < range.end && range.start < word.0.end && !range.is_empty());
        let whole = rendering
            .sentences
            .iter()
            .filter(|sentence| range.start <= sentence.0.start && sentence.0.end <= range.end);
        let found = touched
            .chain(whole)
            .map(|pair| pair.1.clone())
            .reduce(|one, other| one.start.min(other.start)..one.end.max(other.end));
        let found = found.unwrap_or_else(|| {
            let sentence = rendering.sentences.iter().rfind(|sentence| sentence.0.start <= range.start);
            let (from, to) = sentence.cloned().unwrap_or((0..source.len(), 0..text.len()));
            let guess = clamp(to.start + (range.start - from.start).min(from.len()) * to.len() / from.len().max(1));
            let start =
                if range.start >= from.end { guess } else { text[..guess].rfind(' ').map_or(0, |blank| blank + 1) };
            // Markup on a function word goes to the word in that place.
            let length =
                if range.is_empty() { 0 } else { text[start..].find([' ', '\u{a0}']).unwrap_or(text.len() - start) };
            start..start + length
        });
        let start = if at_start && (at_end || range.is_empty()) {
            range.start.min(text.len() - text.trim_start().len())
        } else {
            found.start
        };
        let end = if at_end && (at_start || range.is_empty()) {
            text.len().saturating_sub(source.len() - range.end)
        } else {
            found.end
        };
        match (range.is_empty(), at_end) {
            (true, true) => clamp(end)..clamp(end),
            (true, false) => clamp(start)..clamp(start),
            _ => clamp(start)..clamp(end).max(clamp(start)),
        }
    }

    /// Each mark's range in the translation. Marks nest as they did, and never cross.
    fn place_marks(&self, rendering: &Rendering) -> Vec<Range<usize>> {
        let mut placed: Vec<Range<usize>> = Vec::new();
        // For each depth, the latest mark's range and those of its children so far.
        let mut levels: Vec<(Range<usize>, Vec<Range<usize>>)> = vec![(0..rendering.text.len(), Vec::new())];
        for (position, mark) in self.marks.iter().enumerate() {
            levels.truncate(mark.depth + 1);
            let (bounds, siblings) = levels.last_mut().expect("the first level stays");
            let own = mark.range.start.min(self.text.len())..mark.range.end.min(self.text.len());
            let mut range =
                if rendering.text == self.text { own.clone() } else { self.project(&own, rendering, bounds.clone()) };
            if self.marks.len() < CROWD {
                let later = self.marks[position + 1..]
                    .iter()
                    .take_while(|other| other.depth >= mark.depth)
                    .filter(|other| other.depth == mark.depth);
                let claimed = later
                    .flat_map(|other| {
                        rendering
                            .words
                            .iter()
                            .filter(|word| other.range.start <= word.0.start && word.0.end <= other.range.end)
                    })
                    .map(|word| &word.1);
                for taken in siblings.iter().chain(claimed) {
                    if taken.start < range.end && range.start < taken.end {
                        let (before, after) =
                            (range.start..taken.start.max(range.start), taken.end.min(range.end)..range.end);
                        let kept = if before.len() >= after.len() { before } else { after };
                        let words = rendering.text.get(kept.clone()).unwrap_or_default();
                        let start = kept.start + words.len() - words.trim_start().len();
                        range = start..start + words.trim().len();
                    }
                }
            } else {
                let after = siblings.last().map_or(0, |last| last.end);
                range = range.start.max(after)..range.end.max(after);
            }
            // What is empty goes beside a sibling, not into it.
            if let Some(around) = siblings.iter().find(|taken| taken.start < range.start && range.end < taken.end) {
                range = around.end..around.end;
            }
            siblings.push(range.clone());
            levels.push((range.clone(), Vec::new()));
            placed.push(range);
        }
        placed
    }

    fn write(&self, renderings: &mut dyn Iterator<Item = Rendering>, target: &Target) -> Written {
        let rendering = renderings.next().unwrap_or_default();
        let mut doubtful = rendering.doubtful;
        let mut render = |parts: &[Part]| {
            let written = write(parts, renderings, target);
            doubtful |= written.doubtful;
            written.text
        };
        let tags: Vec<[String; 2]> = self.marks.iter().map(|mark| [render(&mark.open), render(&mark.close)]).collect();
        let mut atoms: rustc_hash::FxHashMap<char, String> =
            self.atoms.iter().map(|atom| (atom.0, render(&atom.1))).collect();
        let (text, placed) = (&rendering.text, self.place_marks(&rendering));
        // Each insertion: its place, how many bytes it replaces, and its text.
        let mut insertions: Vec<(usize, usize, &str)> = Vec::new();
        let mut children = vec![Vec::new(); placed.len() + 1];
        let mut parents = vec![placed.len()];
        for (at, mark) in self.marks.iter().enumerate() {
            parents.truncate(mark.depth + 1);
            children[parents[parents.len() - 1]].push(at);
            parents.push(at);
        }
        let mut pending = vec![(placed.len(), false)];
        while let Some((at, closing)) = pending.pop() {
            insertions.extend(placed.get(at).map(|range| {
                (if closing { range.end } else { range.start }, 0, tags[at][usize::from(closing)].as_str())
            }));
            if !closing {
                children[at].sort_by_key(|&child| (placed[child].start, placed[child].end));
                pending.extend([(at, true)].into_iter().chain(children[at].iter().rev().map(|&child| (child, false))));
            }
        }
        let wrapped = super::wrap_points(self.text.len(), &self.breaks, text);
        insertions.extend(
            wrapped
                .into_iter()
                .zip(&self.breaks)
                .map(|(blank, (_, written))| {
                    (blank.unwrap_or(text.len()), usize::from(blank.is_some()), written.as_str())
                })
                .filter(|wrap| wrap.1 > 0),
        );
        insertions.sort_by_key(|insertion| (insertion.0, insertion.1));
        let (mut out, mut done) = (String::new(), 0);
        for (at, replaced, inserted) in insertions.into_iter().chain([(text.len(), 0, "")]) {
            for piece in text[done..at.max(done)].split_inclusive(|c| STAND_INS.contains(&c)) {
                let stand_in = piece.chars().next_back().filter(|c| STAND_INS.contains(c));
                out += &(self.escape)(&piece[..piece.len() - stand_in.map_or(0, char::len_utf8)]);
                out.extend(stand_in.and_then(|stand_in| atoms.remove(&stand_in)));
            }
            out += inserted;
            done = done.max(at + replaced);
        }
        out.extend(self.atoms.iter().filter_map(|atom| atoms.remove(&atom.0)));
        Written { text: out, doubtful }
    }
}

/// With more marks than this in one unit, each is merely kept after the one before.
const CROWD: usize = 200;

/// The texts to translate, in the order in which [`write`] takes their renderings.
pub fn texts<'a>(parts: impl IntoIterator<Item = &'a Part>, found: &mut Vec<String>) {
    for part in parts {
        match part {
            Part::Keep(_) => {}
            Part::Frame(inner, _) => texts(inner, found),
            Part::Unit(unit) => {
                found.push(unit.text.clone());
                texts(unit.inner().collect::<Vec<_>>(), found);
            }
        }
    }
}

pub fn write(parts: &[Part], renderings: &mut dyn Iterator<Item = Rendering>, target: &Target) -> Written {
    let mut whole = Written { text: String::new(), doubtful: false };
    for part in parts {
        let written = match part {
            Part::Keep(text) => Written { text: text.clone(), doubtful: false },
            Part::Unit(unit) => unit.write(renderings, target),
            Part::Frame(inner, frame) => {
                let inner: Vec<Written> =
                    inner.iter().map(|part| write(std::slice::from_ref(part), renderings, target)).collect();
                Written { text: frame(&inner, target), doubtful: inner.iter().any(|written| written.doubtful) }
            }
        };
        whole.text += &written.text;
        whole.doubtful |= written.doubtful;
    }
    whole
}

/// Several parts as one.
pub fn group(parts: Vec<Part>) -> Part {
    Part::Frame(parts, Box::new(|inner, _| inner.iter().map(|written| written.text.as_str()).collect()))
}

impl From<Unit> for Part {
    fn from(unit: Unit) -> Self {
        Self::Unit(Box::new(unit))
    }
}
