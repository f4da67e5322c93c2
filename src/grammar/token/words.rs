//! Reads words: abbreviations, contractions, clitics, compounds and variants.

use super::numbers::shape_of_number;
use super::*;

impl Scanner<'_> {
    /// A listed abbreviation, or an initial, takes its full stop with it.
    pub(super) fn abbreviation(&mut self, at: usize) -> Option<usize> {
        let rest = &self.sentence.text[at..];
        let run = &rest[..rest.find(|c: char| !c.is_alphabetic() && c != '.').unwrap_or(rest.len())];
        let word = run.strip_suffix('.').filter(|word| !word.ends_with('.'))?;
        let last = rest[run.len()..].trim().is_empty();
        let initials = word.split('.').all(|part| part.chars().count() == 1 && starts_upper(part))
            && (word.contains('.') || !last);
        if !initials && !self.spelling.abbreviations.contains(&run.to_lowercase()) {
            return None;
        }
        self.push_word(at..at + run.len(), normal(run));
        if last && self.sentence.tokens.len() > 3 {
            self.push(at + word.len()..at + run.len(), ".".to_owned(), Shape::Symbol);
        }
        Some(run.len())
    }

    pub(super) fn word(&mut self, span: Range<usize>) -> usize {
        let raw = &self.sentence.text[span.clone()];
        if raw.len() > LONGEST_WORD {
            return self.push(span, raw.to_owned(), Shape::Opaque);
        }
        let word = normal(raw);
        // A capital inside a sentence marks a name, whose contraction is part of it.
        let named = starts_upper(&word)
            && !all_upper(&word)
            && !word.contains('\'')
            && self.sentence.tokens.last().is_some_and(Token::is_word);
        if let Some(words) = self.spelling.expansions.get(&word.to_lowercase()).filter(|_| !named) {
            for (position, part) in words.iter().enumerate() {
                let cased = match position {
                    _ if all_upper(&word) => part.to_uppercase(),
                    0 => recase(part, &word),
                    _ => part.clone(),
                };
                self.push_word(span.clone(), cased);
            }
            return span.len();
        }
        if !word.contains(['\'', '-']) {
            if word.contains(|c: char| c.is_ascii_digit()) && !(self.knows)(&word) {
                return self.push(span, raw.to_owned(), Shape::Opaque);
            }
            return self.push_word(span, word);
        }
        let cuts = || suffixes(raw).skip(1).filter(|rest| !rest.is_empty()).map(|rest| raw.len() - rest.len());
        let listed = |set: &rustc_hash::FxHashSet<String>, part: &str| {
            part.chars().count() > 1 && set.contains(&normal(part).to_lowercase())
        };
        if word.contains('\'') && word.matches('-').count() > 1 && (self.knows)(&word) {
            self.push_word(span.clone(), word);
        } else if let Some(cut) = cuts().find(|&cut| listed(&self.spelling.proclitics, &raw[..cut])) {
            self.push_word(span.start..span.start + cut, normal(&raw[..cut]));
            self.word(span.start + cut..span.end);
        } else if let Some(cut) = cuts()
            .find(|&cut| listed(&self.spelling.enclitics, &raw[cut..]))
            .filter(|_| !self.spelling.unsplit.contains(&word.to_lowercase()))
        {
            self.word(span.start..span.start + cut);
            let enclitic = normal(&raw[cut..]).to_lowercase();
            for part in self.spelling.expansions.get(&enclitic).cloned().unwrap_or_else(|| vec![enclitic]) {
                self.push_word(span.start + cut..span.end, part);
            }
        } else if (self.knows)(&word) || !self.compound(span.clone()) {
            self.push_word(span.clone(), word);
        }
        span.len()
    }

    /// Cuts a hyphenated word that is no name into its parts, if they can be translated.
    fn compound(&mut self, span: Range<usize>) -> bool {
        let raw = &self.sentence.text[span.clone()];
        let parts: Vec<&str> = raw.split(HYPHENS).collect();
        let is_number = |part: &str| {
            let (suffix, spelling) = (&part[digits(part)..], self.spelling);
            let is_known = spelling.suffixes.contains(suffix) || spelling.ordinals.iter().any(|own| own.0 == suffix);
            suffix.is_empty() || digits(part) > 0 && is_known
        };
        let usable = |part: &&str| is_number(part) || starts_upper(part) || (self.knows)(&normal(part));
        let has_word = parts.iter().any(|part| part.starts_with(char::is_lowercase) && part.len() > 1);
        if parts.len() < 2 || !has_word || !parts.iter().all(usable) {
            return false;
        }
        let mut at = span.start;
        for part in parts {
            let (number, suffix) = part.split_at(digits(part));
            if !number.is_empty() && self.spelling.ordinals.iter().any(|known| known.0 == suffix) {
                self.push(at..at + part.len(), number.to_owned(), Shape::Ordinal);
            } else if !number.is_empty() && (suffix.is_empty() || self.spelling.suffixes.contains(suffix)) {
                self.push(at..at + number.len(), number.to_owned(), shape_of_number(number));
                if !suffix.is_empty() {
                    self.word(at + number.len()..at + part.len());
                }
            } else {
                self.word(at..at + part.len());
            }
            at += part.len();
            if let Some(hyphen) = self.sentence.text[at..span.end].chars().next() {
                at += self.push(at..at + hyphen.len_utf8(), "-".to_owned(), Shape::Symbol);
            }
        }
        true
    }

    pub(super) fn find_underlying(&mut self) {
        let tokens = &mut self.sentence.tokens;
        for at in 0..tokens.len() {
            let Some(words) = self.spelling.variants.get(&tokens[at].text.to_lowercase()) else {
                continue;
            };
            let previous = at.checked_sub(1).map(|at| tokens[at].text.as_str());
            let next = tokens.get(at + 1).map(|token| token.text.as_str());
            let text = &tokens[at].text;
            // A variant that is also a word in its own right needs its context to count as one.
            let only_variant = text.contains(['\'', '-']) || !(self.knows)(text);
            let fitting =
                words.iter().filter(|word| only_variant || self.spelling.contexts[word.context].holds(previous, next));
            let mut underlying: Vec<String> = fitting.map(|word| recase(&word.other, text)).collect();
            underlying.dedup();
            tokens[at].underlying = underlying;
        }
    }
}
