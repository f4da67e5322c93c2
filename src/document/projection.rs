//! Where a range of a unit's text ends up in its translation.

use std::ops::Range;

type Span = Range<usize>;

/// A sentence's byte ranges in the unit and in its translation, and those of each word.
pub struct Sentence {
    pub source: Span,
    pub text: Span,
    pub words: Vec<(Span, Span)>,
}

/// A unit's translation, with the byte ranges that answer to one another.
#[derive(Default)]
pub struct Rendering {
    pub text: String,
    pub sentences: Vec<Sentence>,
    pub doubtful: bool,
}

fn overlap(one: &Span, other: &Span) -> bool {
    one.start < other.end && other.start < one.end
}

pub struct Projection<'a> {
    pub source: &'a str,
    pub rendering: &'a Rendering,
}

impl Projection<'_> {
    /// What a range became within text that was copied.
    fn copied(&self, range: &Span, from: &Span, to: &Span) -> Option<Span> {
        let moved = |at: usize| at.clamp(from.start, from.end) - from.start + to.start;
        let same = from.len() == to.len() && self.source.get(from.clone()) == self.rendering.text.get(to.clone());
        same.then(|| moved(range.start)..moved(range.end))
    }

    /// What lies before the sentence of this number, in the source and in the translation.
    fn gap(&self, number: usize) -> (Span, Span) {
        let sentences = &self.rendering.sentences;
        let start = sentences[..number].last().map_or((0, 0), |before| (before.source.end, before.text.end));
        let whole = (self.source.len(), self.rendering.text.len());
        let end = sentences.get(number).map_or(whole, |after| (after.source.start, after.text.start));
        (start.0..end.0, start.1..end.1)
    }

    /// Function words are aligned with nothing. A range that opens with one takes in those before its image.
    fn with_function_words(&self, range: &Span, start: usize) -> Option<usize> {
        let sentences = &self.rendering.sentences;
        let sentence = sentences.get(sentences.partition_point(|sentence| sentence.source.end <= range.start))?;
        let is_word = self.source[range.clone()].starts_with(char::is_alphabetic);
        if !is_word || sentence.words.iter().any(|word| word.0.contains(&range.start)) || sentence.words.is_empty() {
            return None;
        }
        let earlier = sentence.words.iter().map(|word| word.1.end).filter(|&end| end <= start).max();
        let between = self.rendering.text.get(earlier.unwrap_or(sentence.text.start)..start)?;
        let words = between.rsplit(|c: char| !c.is_alphabetic() && !" '’".contains(c)).next()?;
        Some(start - words.trim_start_matches(|c: char| !c.is_alphabetic()).len())
    }

    /// What the words of a range became. Of the sentences that it spans, only the first and last matter.
    pub fn images(&self, range: &Span) -> Vec<Span> {
        if range.is_empty() {
            return Vec::new();
        }
        let sentences = &self.rendering.sentences;
        let first = sentences.partition_point(|sentence| sentence.source.end <= range.start);
        let end = sentences.partition_point(|sentence| sentence.source.start < range.end);
        let spanned = sentences.get(first..end).unwrap_or_default();
        let gaps =
            [first, end].into_iter().map(|at| self.gap(at)).filter(|gap| !gap.0.is_empty() && overlap(&gap.0, range));
        let mut images: Vec<Span> = gaps.filter_map(|(from, to)| self.copied(range, &from, &to)).collect();
        for sentence in spanned.first().into_iter().chain(spanned.iter().skip(1).next_back()) {
            if range.start <= sentence.source.start && sentence.source.end <= range.end {
                images.push(sentence.text.clone());
            } else if sentence.words.is_empty() {
                images.extend(self.copied(range, &sentence.source, &sentence.text));
            } else {
                let touched = sentence.words.iter().filter(|word| overlap(&word.0, range));
                images.extend(touched.map(|(from, to)| self.copied(range, from, to).unwrap_or(to.clone())));
            }
        }
        images
    }

    /// The word that stands as far into its sentence as this place did.
    fn guess(&self, at: usize) -> Span {
        let (text, sentences) = (&self.rendering.text, &self.rendering.sentences);
        let sentence = sentences[..sentences.partition_point(|sentence| sentence.source.start <= at)].last();
        let Some(Sentence { source, text: own, words }) = sentence else {
            return text.floor_char_boundary(at)..text.floor_char_boundary(at);
        };
        if at >= source.end {
            // What lies between sentences is copied.
            let place = text.floor_char_boundary(own.end + at - source.end);
            return place..place;
        }
        if words.is_empty() && source.len() == own.len() {
            let place = text.floor_char_boundary(own.start + at - source.start);
            return place..place;
        }
        let place = text.floor_char_boundary(own.start + (at - source.start) * own.len() / source.len());
        let start = text[own.start..place].rfind(' ').map_or(own.start, |blank| own.start + blank + 1);
        start..text[start..own.end].find(char::is_whitespace).map_or(own.end, |length| start + length)
    }

    /// The place after the word that ends here.
    pub fn after_word(&self, at: usize) -> Option<usize> {
        let last = self.source[..at].chars().next_back().filter(|last| last.is_alphanumeric())?;
        self.images(&(at - last.len_utf8()..at)).iter().map(|image| image.end).max()
    }

    /// The part of the translation that a range became, within bounds.
    pub fn range(&self, range: &Span, bounds: &Span) -> Span {
        let (source, text) = (self.source, &self.rendering.text);
        let clamp = |at: usize| text.floor_char_boundary(at).clamp(bounds.start, bounds.end);
        if range.end == source.len() && range.is_empty() {
            return bounds.end..bounds.end;
        }
        let images = self.images(range).into_iter().filter(|image| overlap(image, bounds));
        let found = images.reduce(|one, other| one.start.min(other.start)..one.end.max(other.end));
        // Markup on a function word goes to the word in that place.
        let found = found.map_or_else(
            || self.guess(range.start),
            |found| self.with_function_words(range, found.start).unwrap_or(found.start)..found.end,
        );
        clamp(found.start)..clamp(if range.is_empty() { found.start } else { found.end })
    }
}
