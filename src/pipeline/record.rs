//! What the engine reports of each segment.

use serde::Serialize;

use crate::generate::explanation::Explanation;
use crate::support::tree::Tree;

/// How much of a segment the grammars accounted for, from least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// There was nothing to translate, or the segment was past a limit.
    Copied,
    /// A fall-back was used, or a word was unknown.
    Partial,
    /// One strict analysis, wholly realised, with no unknown word but names and opaque spans.
    Complete,
}

/// The translation of one segment.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Record {
    pub source: String,
    pub text: String,
    pub from: String,
    pub to: String,
    pub status: Status,
    /// From 0 to 1.
    pub confidence: f32,
    /// The words that were copied or guessed.
    pub unknown: Vec<String>,
    /// The constraints that had to be dropped.
    pub relaxed: Vec<String>,
    /// Pairs of byte ranges, `[start, end)` in the source and in the text.
    pub alignment: Vec<[[usize; 2]; 2]>,
    /// Whether the text parses back to the same meaning, if that was asked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub round_trip: Option<bool>,
    /// Other renderings, if they were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alternatives: Option<Vec<String>>,
    /// For each sentence, its D-structure as it was generated from, and how.
    #[serde(skip)]
    pub(crate) explanations: Vec<(Tree, Explanation)>,
}

/// A translated text, with one record for each of its sentences.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Translation {
    pub text: String,
    pub records: Vec<Record>,
}

impl Record {
    pub(crate) fn copied(source: &str, from: &str, to: &str) -> Self {
        Self {
            source: source.to_owned(),
            text: source.to_owned(),
            from: from.to_owned(),
            to: to.to_owned(),
            status: Status::Copied,
            confidence: 1.0,
            unknown: Vec::new(),
            relaxed: Vec::new(),
            alignment: Vec::new(),
            round_trip: None,
            alternatives: None,
            explanations: Vec::new(),
        }
    }

    /// Whether the segment was copied though it had something to translate.
    pub(crate) fn failed(&self) -> bool {
        self.status == Status::Copied && self.confidence == 0.0
    }

    /// Adds text that is kept, and the next sentence of the same line. The status is the worst of those that count.
    pub(crate) fn push(&mut self, kept: &str, mut next: Self) {
        let alternatives = self.alternatives.iter_mut().flatten();
        alternatives.chain([&mut self.source, &mut self.text]).for_each(|text| text.push_str(kept));
        let shift = |[start, end]: [usize; 2], by: usize| [start + by, end + by];
        let (source, text) = (self.source.len(), self.text.len());
        self.alignment.extend(next.alignment.iter().map(|&[from, to]| [shift(from, source), shift(to, text)]));
        let words = next.explanations.iter_mut().flat_map(|(_, own)| &mut own.words);
        words.for_each(|word| word.span = word.span.start + source..word.span.end + source);
        self.explanations.append(&mut next.explanations);
        self.status = match (self.status, next.status) {
            (Status::Copied, Status::Copied) => Status::Copied,
            (Status::Partial, _) | (_, Status::Partial) => Status::Partial,
            _ if self.failed() || next.failed() => Status::Partial,
            _ => Status::Complete,
        };
        if let Some(others) = next.alternatives.as_deref().or(self.alternatives.is_some().then_some(&[])) {
            let own = self.alternatives.get_or_insert_default();
            own.resize(own.len().max(others.len()), self.text.clone());
            own.iter_mut().enumerate().for_each(|(at, text)| text.push_str(others.get(at).unwrap_or(&next.text)));
        }
        self.round_trip = next.round_trip.map(|holds| holds && self.round_trip != Some(false)).or(self.round_trip);
        self.confidence = self.confidence.min(next.confidence);
        self.source.push_str(&next.source);
        self.text.push_str(&next.text);
        self.unknown.extend(next.unknown);
        self.relaxed
            .extend(next.relaxed.into_iter().filter(|dropped| !self.relaxed.contains(dropped)).collect::<Vec<_>>());
    }
}
