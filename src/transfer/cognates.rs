//! Guesses at unknown words: features from the ending, and a cognate if the target's texts have it.

use serde::{Deserialize, Serialize};

use crate::dstructure::Node;
use crate::grammar::vocabulary::{Semantics, Vocabulary};

/// The most spellings tried for one word.
const MOST_SPELLINGS: usize = 64;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Cognates {
    /// The concepts that stand for unknown words.
    pub concepts: Vec<String>,
    pub endings: Vec<Correspondence>,
    /// Letters that may differ anywhere in the stem.
    pub letters: Vec<Correspondence>,
}

/// Letters of one language that answer to letters of another.
#[derive(Debug, Serialize, Deserialize)]
pub struct Correspondence {
    pub languages: [String; 2],
    pub letters: [String; 2],
    pub semantics: Semantics,
}

impl Correspondence {
    /// The source's letters and the target's.
    fn towards(&self, to: &str) -> Option<(&str, &str)> {
        let target = self.languages.iter().position(|language| language == to)?;
        Some((&self.letters[1 - target], &self.letters[target]))
    }
}

impl Cognates {
    fn respell(&self, stem: &str, to: &str) -> Vec<String> {
        let mut spellings = vec![(String::new(), stem)];
        while let Some(at) = spellings.iter().position(|(_, rest)| !rest.is_empty()) {
            let (done, rest) = spellings[at].clone();
            let pairs = self.letters.iter().filter_map(|letters| letters.towards(to));
            let changed: Vec<_> = pairs
                .filter_map(|(old, new)| {
                    Some((format!("{done}{new}"), rest.strip_prefix(old).filter(|_| !old.is_empty())?))
                })
                .collect();
            let (next, rest) = rest.split_at(rest.chars().next().map_or(0, char::len_utf8));
            spellings[at] = (done + next, rest);
            spellings.extend(changed.into_iter().take(MOST_SPELLINGS.saturating_sub(spellings.len())));
        }
        spellings.into_iter().map(|(spelling, _)| spelling).collect()
    }

    pub fn guess(&self, vocabulary: &Vocabulary, node: &mut Node, to: &str, attested: &dyn Fn(&str) -> bool) {
        node.children_mut().for_each(|child| self.guess(vocabulary, child, to, attested));
        let Some(word) = node.text.clone().filter(|_| self.concepts.contains(&node.concept)) else { return };
        let fitting = self.endings.iter().filter_map(|ending| {
            let (old, new) = ending.towards(to)?;
            Some((word.strip_suffix(old).filter(|stem| stem.len() > 2)?, new, ending.semantics))
        });
        let mut fitting: Vec<_> = fitting.collect();
        fitting.sort_by_key(|(stem, ..)| stem.len());
        let cognate = fitting.iter().find_map(|&(stem, new, semantics)| {
            let spelling =
                self.respell(stem, to).into_iter().map(|stem| stem + new).find(|spelling| attested(spelling))?;
            Some((spelling, semantics))
        });
        let Some((text, mut semantics)) = cognate.or(fitting.first().map(|best| (word.clone(), best.2))) else {
            return;
        };
        // Only the first of the concepts, the noun, takes meanings from its ending.
        if node.concept != self.concepts[0] {
            semantics = Semantics::default();
        }
        vocabulary.record(semantics, &mut node.features, &mut node.preferences);
        node.text = Some(text);
    }
}
