//! A document as parts that are kept and units of text that are translated, and how inline markup
//! follows its words.

use std::ops::Range;

use super::projection::{Projection, Rendering};
use crate::grammar::opaque::{NUMERIC_STAND_INS, STAND_INS};

/// Writes text as its format needs it.
pub type Escape = fn(&str) -> String;

type Framer = dyn Fn(&[Written], &Target) -> String + Send;

pub enum Part {
    Keep(String),
    Unit(Box<Unit>),
    /// What depends on the target language, or on how the units inside it came out.
    Frame(Vec<Part>, Box<Framer>),
}

pub struct Target<'a> {
    pub code: &'a str,
    pub source_code: &'a str,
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
    /// It stays behind the word that it follows.
    is_note: bool,
    /// It cannot be written around nothing.
    needs_text: bool,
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

/// For a run of tags, each with its name and whether it closes: which have a partner that they nest with.
pub fn partnered<K: Ord + Clone>(tags: impl IntoIterator<Item = Option<(K, bool)>>) -> Vec<bool> {
    let (mut partnered, mut open) = (Vec::new(), Vec::new());
    let mut counts = std::collections::BTreeMap::<K, usize>::new();
    for (at, tag) in tags.into_iter().enumerate() {
        partnered.push(false);
        match tag {
            Some((name, false)) => {
                *counts.entry(name.clone()).or_default() += 1;
                open.push((name, at));
            }
            Some((name, true)) if counts.get(&name).is_some_and(|&count| count > 0) => {
                while let Some((opened, place)) = open.pop() {
                    counts.entry(opened.clone()).and_modify(|count| *count -= 1);
                    if opened == name {
                        (partnered[place], partnered[at]) = (true, true);
                        break;
                    }
                }
            }
            _ => {}
        }
    }
    partnered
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
            is_note: false,
            needs_text: false,
            open: parts,
            close: Vec::new(),
        });
        self.unclosed.push(self.marks.len() - 1);
    }

    /// Opens a mark that is left out if the translation has no word for it.
    pub fn open_emphasis(&mut self, parts: Vec<Part>) {
        self.open(parts);
        self.marks.last_mut().into_iter().for_each(|mark| mark.needs_text = true);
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

    /// Appends what belongs behind the word before it, as the number of a footnote does.
    pub fn note(&mut self, parts: Vec<Part>) {
        self.point(parts);
        self.marks.last_mut().into_iter().for_each(|mark| mark.is_note = true);
    }

    fn inner(&self) -> impl Iterator<Item = &Part> {
        self.marks
            .iter()
            .flat_map(|mark| mark.open.iter().chain(&mark.close))
            .chain(self.atoms.iter().flat_map(|atom| &atom.1))
    }

    /// Each mark's range in the translation. Marks nest as they did, and never cross.
    fn place_marks(&self, rendering: &Rendering) -> Vec<Range<usize>> {
        let (text, projection) = (&rendering.text, Projection { source: &self.text, rendering });
        let own = |mark: &Mark| mark.range.start.min(self.text.len())..mark.range.end.min(self.text.len());
        if *text == self.text {
            return self.marks.iter().map(own).collect();
        }
        let mut placed: Vec<Range<usize>> = Vec::new();
        // For each depth, the latest mark's range and those of its children so far.
        let mut levels: Vec<(Range<usize>, Vec<Range<usize>>)> = vec![(0..text.len(), Vec::new())];
        for (position, mark) in self.marks.iter().enumerate() {
            levels.truncate(mark.depth + 1);
            let (bounds, siblings) = levels.last_mut().expect("the first level stays");
            let mut range = match mark.is_note.then(|| projection.after_word(own(mark).end)).flatten() {
                Some(at) => at.clamp(bounds.start, bounds.end)..at.clamp(bounds.start, bounds.end),
                None => projection.range(&own(mark), bounds),
            };
            let (distant, near) = siblings.split_at(siblings.len().saturating_sub(NEIGHBOURS));
            let floor = distant.last().map_or(0, |_| near.iter().map(|taken| taken.end).max().unwrap_or(0));
            if distant.is_empty() {
                let later = self.marks[position + 1..].iter().take(NEIGHBOURS);
                let later = later.take_while(|other| other.depth >= mark.depth);
                let claimed = later.filter(|other| other.depth == mark.depth);
                let claimed: Vec<_> = claimed.flat_map(|other| projection.images(&own(other))).collect();
                // The words of later marks are left to them, unless that leaves this one nothing.
                let polite = claimed.iter().chain(near).fold(range.clone(), |range, taken| beside(text, range, taken));
                range = if polite.is_empty() {
                    near.iter().fold(range, |range, taken| beside(text, range, taken))
                } else {
                    polite
                };
            } else {
                range = range.start.max(floor)..range.end.max(floor);
            }
            // What is empty goes beside a sibling, not into it.
            if let Some(around) = near.iter().find(|taken| taken.start < range.start && range.end < taken.end) {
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
        // A point that a later mark came to span moves to that mark's end, so that tags stay in order.
        let (mut pending, mut reached) = (vec![(placed.len(), false)], 0);
        while let Some((at, closing)) = pending.pop() {
            let is_void = |range: &&Range<usize>| {
                self.marks[at].needs_text && range.is_empty() && !self.marks[at].range.is_empty()
            };
            insertions.extend(placed.get(at).filter(|range| !is_void(range)).map(|range| {
                reached = if closing { range.end } else { range.start }.max(reached);
                (reached, 0, tags[at][usize::from(closing)].as_str())
            }));
            if !closing {
                children[at].sort_by_key(|&child| (placed[child].start, placed[child].end));
                pending.extend([(at, true)].into_iter().chain(children[at].iter().rev().map(|&child| (child, false))));
            }
        }
        let wrapped = super::wrap_points(self.text.len(), &self.breaks, text);
        let wrapped = wrapped.into_iter().zip(&self.breaks);
        insertions.extend(wrapped.filter_map(|(blank, (_, written))| Some((blank?, 1, written.as_str()))));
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

/// After this many marks side by side, each is merely kept after those before it.
const NEIGHBOURS: usize = 200;

/// The larger part of a range that lies to one side of another, without blanks at its ends.
fn beside(text: &str, range: Range<usize>, taken: &Range<usize>) -> Range<usize> {
    if taken.is_empty() || range.end <= taken.start || taken.end <= range.start {
        return range;
    }
    let (before, after) = (range.start..taken.start.max(range.start), taken.end.min(range.end)..range.end);
    let kept = if before.len() >= after.len() { before } else { after };
    let words = text.get(kept.clone()).unwrap_or_default();
    let start = kept.start + words.len() - words.trim_start().len();
    start..start + words.trim().len()
}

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
