//! Turns a path into text: words, quotation marks, spelling rules, capitals and alignment.

use std::ops::Range;

use super::Realisation;
use super::doubts::{Doubts, WordDoubt};
use super::forest::Part;
use super::goals::Goal;
use super::search::{Path, Paths};
use crate::dstructure::{Capitals, DStructure, Quotation, Source};
use crate::grammar::opaque::STAND_INS;
use crate::grammar::spelling::Word;
use crate::rank::table::Lookup;
use crate::support::text::capitalise;

/// A shorter quotation is taken for a label, and encloses only its own words.
const SHORTEST_SPEECH: usize = 4;
/// How many bytes after a name's head another of its words may begin.
const NAME_REACH: usize = 20;

struct Writer<'a, 'f, L> {
    paths: &'a Paths<'f, L>,
    words: Vec<Word>,
    /// For each word, its node's source, and whether it is the node's own word or a function word.
    origins: Vec<(Option<&'f Source>, bool)>,
    strict: bool,
    doubts: Vec<WordDoubt>,
    in_name: Vec<bool>,
    /// The preferences set on each node.
    preferences: Vec<u64>,
}

/// For each node, whether it continues a name that a word with a capital heads: the *national* of *Institut national*.
fn within_names(goals: &[Goal]) -> Vec<bool> {
    let mut within = vec![false; goals.len()];
    let is_capitalised = |goal: &Goal| goal.node.source.as_ref().is_some_and(|own| own.capitals == Capitals::Initial);
    for (at, head) in goals.iter().enumerate() {
        for child in head.children.clone() {
            let own = &goals[child];
            let is_plain = !own.argument && own.node.arguments.is_empty() && head.node.arguments.is_empty();
            let follows = own.place.is_some_and(|(before, distance)| !before && distance <= NAME_REACH);
            let belongs =
                own.node.text.is_none() && own.node.features.len() <= 2 && is_plain && (follows || is_capitalised(own));
            within[child] = belongs && (within[at] || is_capitalised(head));
        }
    }
    within
}

/// `lead` is how much less the path costs than the next.
pub fn write<L: Lookup>(paths: &Paths<L>, structure: &DStructure, path: &Path, lead: f32) -> Realisation {
    let mut writer = Writer {
        paths,
        words: Vec::new(),
        origins: Vec::new(),
        strict: true,
        doubts: Vec::new(),
        in_name: within_names(&paths.forest.goals),
        preferences: vec![0; paths.forest.goals.len()],
    };
    writer.follow(path, 0);
    let spelling = &paths.forest.generator.grammar.spelling;
    let openings: Vec<usize> = structure.quotations.iter().filter_map(|quotation| writer.quote(quotation)).collect();
    let keys = writer.words.iter().map(|word| spelling.model_key(&word.text));
    let doubts = Doubts::new(&writer.doubts, keys, |words| paths.known_surprise(words), lead);
    spelling.adjust(&mut writer.words);
    // One comma that does the work of two cannot be read back as both.
    let merged = spelling.merge_commas(&mut writer.words);
    writer.strict &= !(merged && paths.forest.strict);
    writer.capitalise(structure.capitals.unwrap_or(Capitals::Initial), &openings);
    let (text, ranges) = spelling.write(&writer.words);
    let mut alignment: Vec<(Range<usize>, Range<usize>)> = Vec::new();
    for (&(source, own), range) in writer.origins.iter().zip(ranges) {
        match (source.filter(|_| own), alignment.last_mut()) {
            (Some(source), Some(last)) if last.0 == source.span && range.start <= last.1.end + 1 => {
                last.1.end = range.end
            }
            (Some(source), _) => alignment.push((source.span.clone(), range)),
            (None, _) => {}
        }
    }
    let goals = || paths.forest.goals.iter().zip(writer.preferences.iter().copied());
    let unmet = goals()
        .flat_map(|(goal, preferences)| goal.unmet(paths.forest.generator.vocabulary, preferences))
        .cloned()
        .collect();
    let preferences = goals()
        .map(|(goal, preferences)| (goal.node.source.as_ref().map(|source| source.span.start), preferences))
        .collect();
    let explanation = paths.forest.generator.explains.then(|| super::explanation::explain(paths, path));
    Realisation { doubts, explanation, text, unmet, preferences, strict: writer.strict, alignment }
}

impl<L: Lookup> Writer<'_, '_, L> {
    fn follow(&mut self, path: &Path, goal: u32) {
        let forest = self.paths.forest;
        let edge = &forest.edges[path.edge as usize];
        self.strict &= !edge.relaxed;
        let chosen = |doubt: &&WordDoubt| matches!(edge.head, Part::Word { entry, .. } if entry == doubt.entry);
        self.doubts.extend(forest.doubts[goal as usize].iter().find(chosen));
        self.preferences[goal as usize] |= edge.preferences;
        let slot = forest.generator.grammar.rules.get(edge.rule as usize).and_then(|rule| rule.sister.as_ref());
        if let (Some(slot), Part::Item(item)) = (slot, edge.sister) {
            self.preferences[forest.items[item as usize].goal as usize] |= slot.preferences;
        }
        if edge.relaxed {
            let rule = forest.generator.grammar.rules.get(edge.rule as usize).map_or("none", |rule| &rule.name);
            let child = if let Part::Item(item) = edge.sister {
                &forest.goals[forest.items[item as usize].goal as usize].node.role
            } else {
                ""
            };
            let node = forest.goals[goal as usize].node;
            tracing::trace!(node = node.concept, features = ?node.features, rule, child, word = matches!(edge.head, Part::Word { .. }), "fall-back");
        }
        for (part, through, own) in self.paths.parts(path) {
            match part {
                Part::Item(item) => self.follow(&self.paths.paths[through as usize], forest.items[item as usize].goal),
                _ => self.spell(goal, part, own),
            }
        }
    }

    fn spell(&mut self, goal: u32, part: Part, own: bool) {
        let source = self.paths.forest.goals[goal as usize].node.source.as_ref();
        let (text, copied) = self.paths.spell(goal, part).unwrap_or_default();
        let tight = source.filter(|_| copied).map_or((false, false), |source| source.tight);
        let forest = self.paths.forest;
        let is_content =
            matches!(part, Part::Word { entry, .. } if forest.generator.grammar.lexicon.is_content_word(entry));
        let mut capitals = match source.filter(|_| own && !copied).map(|source| source.capitals) {
            None => Capitals::None,
            Some(capitals) if capitals == Capitals::All || !self.in_name[goal as usize] => capitals,
            Some(_) if is_content && forest.generator.grammar.spelling.capitalises_names => Capitals::Initial,
            Some(_) => Capitals::None,
        };
        for word in text.splitn(if copied { 1 } else { usize::MAX }, ' ').filter(|word| !word.is_empty()) {
            let text = match capitals {
                Capitals::None => word.to_owned(),
                Capitals::Initial => {
                    capitals = Capitals::None;
                    capitalise(word)
                }
                Capitals::All => word.to_uppercase(),
            };
            self.words.push(Word { text, copied, tight, ..Word::default() });
            self.origins.push((source, own));
        }
    }

    /// Puts the marks around the words that come from within the quotation.
    /// Returns the first of them if it is to take a capital.
    fn quote(&mut self, quotation: &Quotation) -> Option<usize> {
        let within = |range: &Range<usize>| quotation.span.start <= range.start && range.end <= quotation.span.end;
        let inside = |&(source, own): &(Option<&Source>, bool)| {
            source.is_some_and(|source| within(if own { &source.span } else { &source.extent }))
        };
        let first = self.origins.iter().position(inside).unwrap_or(0);
        let mut last = self.origins.iter().rposition(inside).unwrap_or(self.words.len().checked_sub(1)?);
        let enclosed = &self.paths.forest.generator.grammar.spelling.enclosed;
        let is_speech = quotation.capital && last >= first + SHORTEST_SPEECH - 1 || !quotation.opens;
        if is_speech && self.words.get(last + 1).is_some_and(|next| enclosed.contains(&next.text)) {
            last += 1;
            // A question or exclamation mark does the work of the next mark too.
            if self.words[last - 1].text.ends_with(['?', '!']) {
                self.words[last].text.clear();
                last -= 1;
            }
        }
        if quotation.opens {
            self.words[first].opens_quote = Some(quotation.single);
        }
        if quotation.closes {
            self.words[last].closes_quote = Some(quotation.single);
        }
        quotation.capital.then_some(first)
    }

    fn capitalise(&mut self, capitals: Capitals, openings: &[usize]) {
        let first = self
            .words
            .iter()
            .position(|word| word.text.contains(|c: char| c.is_alphanumeric() || STAND_INS.contains(&c)));
        for (at, word) in self.words.iter_mut().enumerate().filter(|(_, word)| !word.copied) {
            if capitals == Capitals::All {
                word.text = word.text.to_uppercase();
            } else if capitals == Capitals::Initial && Some(at) == first || openings.contains(&at) {
                word.text = capitalise(&word.text);
            }
        }
    }
}
