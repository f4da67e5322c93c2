//! The readings of a token as a name, a number or an unknown word.

use super::*;

/// What it costs to take a known word for a name: a common word, or one that opens the sentence.
const NAME_FOR_WORD: f32 = 0.5;
const NAME_FOR_FIRST_WORD: f32 = 4.5;

const NAME_BESIDE_NAME: f32 = 1.5;
/// In a field, a capital says less; and a command in quotation marks, up to this many tokens, is copied.
const NAME_IN_FIELD: f32 = 4.0;
const QUOTED_COMMAND: usize = 5;
/// So is a run of this many words and hyphens.
const HYPHENATED_NAME: usize = 5;
/// A name is often a word of these classes too.
const NAME_LIKE: u64 = 1 << tags::ADJ | 1 << tags::NOUN | 1 << tags::PROPN | 1 << tags::FIN;

impl Lattice {
    /// Adds the entries that stand for names, numbers, unknown words and silence.
    pub fn add_open_words(&mut self, parser: Parser, sentence: &Sentence) {
        let (grammar, lexicon) = (parser.grammar, &parser.grammar.lexicon);
        let open = |shape: Shape, tokens: Range<usize>, cost: f32| {
            let readings = lexicon
                .open_entries(shape)
                .flat_map(|entry| lexicon.readings(lexicon.entry(entry)).iter().map(move |&reading| (entry, reading)));
            readings.map(move |(entry, reading)| Edge {
                tokens: tokens.clone(),
                entry,
                reading,
                cost,
                bias: 0.0,
                capitals: Capitals::None,
            })
        };
        let mut added = Vec::new();
        for (at, token) in
            sentence.tokens.iter().enumerate().filter(|(at, _)| !self.terms.iter().any(|term| term.contains(at)))
        {
            let edges = self.edges_at(at..at + 1);
            let known = !edges.is_empty()
                || self.fixed.iter().any(|fixed| fixed.tokens == (at..at + 1) && token.text.len() < 5);
            let expected = self.typing.shouted || is_opening(sentence, at);
            let translated = || parser.models.choices.weight(name_feature(grammar.spelling.model_key(&token.text)));
            let listed =
                |edge: &Edge| parser.vocabulary.in_field(lexicon.entry(edge.entry).concept, self.field).is_some();
            let may_be_name =
                |edge: &Edge| edge.reading.tags & NAME_LIKE != 0 && lexicon.entry(edge.entry).cost.parse.is_finite();
            let cost = match token.shape {
                Shape::Word if known && edges.iter().all(|edge| edge.cost >= LAST_RESORT) && !edges.is_empty() => {
                    LAST_RESORT + 1.0
                }
                Shape::Word if known => continue,
                Shape::Capitalised if known && expected && !edges.iter().any(may_be_name) => {
                    continue;
                }
                Shape::Capitalised if edges.iter().any(listed) && !expected => NAME_IN_FIELD,
                Shape::Capitalised if known && expected => NAME_FOR_FIRST_WORD + translated().min(0.0),
                Shape::Capitalised
                    if edges.iter().any(|edge| lexicon.entry(edge.entry).concept == NONE || edge.cost == 0.0) =>
                {
                    NAME_FOR_FIRST_WORD
                }
                Shape::Capitalised if known => (NAME_FOR_WORD + translated()).max(-0.5),
                _ => 0.0,
            };
            let is_name = |at: usize| {
                let only_name = |edge: &Edge| {
                    edge.reading.tags >> tags::PROPN & 1 == 1 && edge.capitals == Capitals::None && edge.cost == 0.0
                };
                sentence.tokens.get(at).is_some_and(|own| own.shape == Shape::Capitalised)
                    && (self.edges_at(at..at + 1).is_empty()
                        || !is_opening(sentence, at) && self.edges_at(at..at + 1).iter().all(only_name))
            };
            let beside_name =
                !self.typing.shouted && self.field.is_none() && (is_name(at.wrapping_sub(1)) || is_name(at + 1));
            let cost = if beside_name && token.shape == Shape::Capitalised && cost > 0.0 {
                cost - NAME_BESIDE_NAME
            } else {
                cost
            };
            added.extend(open(token.shape, at..at + 1, cost));
            match token.shape {
                Shape::Year => added.extend(open(Shape::Number, at..at + 1, 1.0)),
                Shape::Capitalised if !known && expected => added.extend(open(Shape::Word, at..at + 1, 1.5)),
                _ => {}
            }
        }
        for quotation in sentence.quotations.iter().filter(|_| self.field.is_some()) {
            let place = |offset: usize| sentence.tokens.partition_point(|token| token.span.start < offset);
            let quoted = place(quotation.span.start)..place(quotation.span.end);
            let is_command = quotation.opens
                && quotation.closes
                && (1..=QUOTED_COMMAND).contains(&quoted.len())
                && !self.terms.iter().any(|term| term.start < quoted.end && quoted.start < term.end)
                && sentence.tokens[quoted.start].shape == Shape::Word;
            added.extend(
                open(Shape::Opaque, quoted, 0.0)
                    .filter(|_| is_command)
                    .map(|edge| Edge { bias: -parser.weights.multiword, ..edge }),
            );
        }
        let tight = sentence.tokens.chunk_by(|one, other| {
            one.span.end == other.span.start
                && (one.text == "-" && other.is_word() || one.is_word() && other.text == "-")
        });
        let mut start = 0;
        for run in tight.filter(|_| self.field.is_some()) {
            let tokens = start..start + run.len();
            start = tokens.end;
            let has_term = self.terms.iter().any(|term| term.start < tokens.end && tokens.start < term.end);
            if run.len() >= HYPHENATED_NAME && !has_term {
                added.extend(
                    open(Shape::Opaque, tokens, 0.0).map(|edge| Edge { bias: -parser.weights.multiword, ..edge }),
                );
            }
        }
        if !added.is_empty() {
            self.edges.append(&mut added);
            self.edges.sort_by_key(|edge| (edge.tokens.start, edge.tokens.end));
        }
        self.silent = open(Shape::Silent, 0..0, 0.0).collect();
    }
}
