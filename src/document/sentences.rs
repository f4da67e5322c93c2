//! Finds where sentences end, and cuts those that are too long to parse.

use std::ops::Range;

use crate::grammar::Grammar;
use crate::support::text::starts_upper;

/// A longer sentence is cut, at punctuation if it has any, or else before a word that opens sentences.
pub const LONGEST_SENTENCE: usize = 64;
const STOPS: [char; 4] = ['.', '!', '?', '…'];
const CLOSERS: [char; 8] = ['"', '\'', '”', '’', '»', ')', ']', '*'];
const OPENERS: [char; 9] = ['"', '\'', '“', '‘', '«', '(', '[', '*', '¿'];

/// Parts two sentences that have lost the blank between them, if the second begins as sentences do.
fn part_at_stop<'a>(grammar: &Grammar, word: &'a str) -> [&'a str; 2] {
    let is_seam = |&stop: &usize| {
        let (before, after) = (&word[..stop], word[stop + 1..].trim_end_matches(','));
        starts_upper(after)
            && before.len() > 2
            && before.ends_with(|c: char| c.is_lowercase() || "%)".contains(c))
            && !before.contains(['.', '/', '_', '@'])
            && grammar.spelling.openers.contains(&after.to_lowercase())
    };
    word.split_at(word.rfind('.').filter(is_seam).map_or(word.len(), |stop| stop + 1)).into()
}

/// The words of the text, with any closing marks that stand alone joined to the word before.
fn words(grammar: &Grammar, text: &str) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    for word in text.split_whitespace().flat_map(|word| part_at_stop(grammar, word)).filter(|word| !word.is_empty()) {
        let start = word.as_ptr() as usize - text.as_ptr() as usize;
        match words.last_mut().filter(|_| word.chars().all(|c| "»”)!?.,;:…".contains(c))) {
            Some(last) => last.end = start + word.len(),
            None => words.push(start..start + word.len()),
        }
    }
    words
}

fn ends_sentence(grammar: &Grammar, word: &str, next: &str) -> bool {
    let word = word.trim_end_matches(|c: char| CLOSERS.contains(&c) || c.is_whitespace()).trim_start_matches(OPENERS);
    let next = next.trim_start_matches(OPENERS);
    if !word.ends_with(STOPS) || next.starts_with(char::is_lowercase) && !is_plain_stop(grammar, word) {
        return false;
    }
    let Some(bare) = word.strip_suffix('.').filter(|bare| !bare.ends_with('.')) else {
        return true;
    };
    let (lower, spelling) = (word.to_lowercase(), &grammar.spelling);
    let initials =
        bare.split(['.', '-']).all(|part| part.chars().count() <= 1) && bare.starts_with(char::is_alphabetic);
    if spelling.titles.contains(&lower) {
        return false;
    }
    // After an abbreviation a capital may be a name's, so it must be on a word that opens sentences.
    let first = next.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    !(initials || spelling.abbreviations.contains(&lower))
        || starts_upper(first) && !next.ends_with('.') && spelling.openers.contains(&first.to_lowercase())
}

/// A full stop after a known word ends a sentence even when no capital follows.
fn is_plain_stop(grammar: &Grammar, word: &str) -> bool {
    word.strip_suffix('.')
        .is_some_and(|bare| bare.len() > 3 && bare.chars().all(char::is_lowercase) && grammar.lexicon.knows(bare))
}

/// The sentences' byte ranges, each with whether it is a cut part of a longer one.
pub fn split(grammar: &Grammar, text: &str) -> Vec<(Range<usize>, bool)> {
    let words = words(grammar, text);
    let word = |at: usize| &text[words[at].clone()];
    let mut sentences = Vec::new();
    let mut start = 0;
    for end in 1..=words.len() {
        if end < words.len() && !ends_sentence(grammar, word(end - 1), word(end)) {
            continue;
        }
        let cut = end - start > LONGEST_SENTENCE;
        while start < end {
            let mut stop = end;
            if end - start > LONGEST_SENTENCE {
                let opens = |at: usize| grammar.spelling.openers.contains(&word(at).to_lowercase());
                let strength = |&stop: &usize| {
                    let mark = word(stop - 1).chars().next_back().and_then(|last| ",:;".find(last));
                    // A run of openers, such as a conjunction and an article, likelier begins a clause.
                    let run = if opens(stop - 1) { 0 } else { (stop..stop + 2).take_while(|&at| opens(at)).count() };
                    (mark, run)
                };
                let latest = (start + LONGEST_SENTENCE).min(end - LONGEST_SENTENCE / 8);
                stop = (start + LONGEST_SENTENCE / 4..=latest).max_by_key(strength).unwrap_or(latest);
            }
            sentences.push((words[start].start..words[stop - 1].end, cut));
            start = stop;
        }
    }
    sentences
}
