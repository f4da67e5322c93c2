//! Weighs and thins the readings by the field, the parallel text, the user's terms and the grammar's cues.

use super::*;

/// What a word gains for having a sense in the sentence's field.
const FIELD_BONUS: f32 = 1.5;
/// The most that a word's class is doubted for being seldom translated as such.
const CLASS_CAP: f32 = 3.0;

impl Lattice {
    /// Puts the sentence in a field, or in none, and drops the readings that belong to others.
    pub fn enter(&mut self, field: Option<u8>, parser: Parser) {
        let foreign = parser.vocabulary.field_set() & !field.map_or(0, |field| 1 << field);
        self.edges.retain(|edge| edge.reading.semantics.preferences & foreign == 0);
        self.field = field;
    }

    /// Adds to each edge what the field and the parallel text say of it.
    pub fn weigh(&mut self, parser: Parser, sentence: &Sentence) {
        let (lexicon, weights) = (&parser.grammar.lexicon, parser.weights);
        for rivals in self.edges.chunk_by_mut(|one, other| one.tokens == other.tokens) {
            let spelling = parser.grammar.spelling.model_key(&sentence.tokens[rivals[0].tokens.start].text);
            let doubt = |edge: &Edge| {
                parser.models.choices.weight(doubt_feature(sighting_key(lexicon.entry(edge.entry), spelling)))
            };
            let is_multiword = |edge: &Edge| {
                edge.tokens.len() > 1
                    || lexicon.frame(lexicon.entry(edge.entry)).last().is_some_and(|active| active.literal != NONE)
            };
            let is_plain = |edge: &Edge| {
                !is_multiword(edge) && lexicon.entry(edge.entry).concept != NONE && lexicon.is_content_word(edge.entry)
            };
            let entries = rivals.chunk_by(|one, other| one.entry == other.entry).map(|own| &own[0]);
            let least = entries.filter(|edge| is_plain(edge)).map(doubt).fold(f32::INFINITY, f32::min);
            for readings in rivals.chunk_by_mut(|one, other| one.entry == other.entry) {
                let edge = &readings[0];
                let listed = lexicon.entry(edge.entry).binding
                    || parser.vocabulary.in_field(lexicon.entry(edge.entry).concept, self.field).is_some();
                let doubt = if listed { 0.0 } else { doubt(edge) };
                let mut bias = if is_multiword(edge) {
                    weights.doubt * doubt - weights.multiword
                } else {
                    weights.class * if is_plain(edge) { (doubt - least).clamp(0.0, CLASS_CAP) } else { 0.0 }
                };
                // Counting against the others keeps a listed phrase from losing to its listed words.
                if self.field.is_some()
                    && !listed
                    && lexicon.entry(edge.entry).concept != NONE
                    && lexicon.is_content_word(edge.entry)
                {
                    bias += FIELD_BONUS;
                }
                for edge in readings {
                    edge.bias = bias;
                    if listed && edge.capitals != Capitals::None && edge.cost < LAST_RESORT {
                        edge.cost = 0.0;
                    }
                    // Labels are capitalised by their language's habit, which does not carry over.
                    if self.field.is_some() && edge.capitals == Capitals::Initial {
                        edge.capitals = Capitals::None;
                    }
                }
            }
        }
    }

    /// Drops what would keep a user's term from being used: rivals of its class, and phrases that cut into it.
    pub fn heed_terms(&mut self, lexicon: &Lexicon) {
        let terms: Vec<Edge> = self
            .edges
            .iter()
            .filter(|edge| lexicon.entry(edge.entry).binding && edge.cost < LAST_RESORT)
            .cloned()
            .collect();
        if terms.is_empty() {
            return;
        }
        let fixed = std::mem::take(&mut self.fixed);
        self.edges.retain(|edge| {
            let entry = lexicon.entry(edge.entry);
            let swallowed = |term: &Edge| {
                fixed.iter().any(|fixed| {
                    fixed.tokens.contains(&term.tokens.start)
                        && lexicon.frame(entry).iter().any(|active| active.literal == fixed.literal)
                })
            };
            let rivals = |term: &Edge| {
                let (own, same) = (lexicon.entry(term.entry), edge.tokens == term.tokens);
                let overlaps = edge.tokens.start < term.tokens.end && term.tokens.start < edge.tokens.end;
                let within = term.tokens.start <= edge.tokens.start && edge.tokens.end <= term.tokens.end;
                let alike = edge.reading.tags & term.reading.tags != 0 && lexicon.frame(entry).len() < 2;
                let inside_longer = own.binding && within && !same;
                if entry.binding {
                    inside_longer
                } else {
                    overlaps && (!same || alike || term.tokens.len() > 1) || swallowed(term)
                }
            };
            !terms.iter().any(rivals)
        });
        self.fixed = fixed;
        self.terms = terms.into_iter().map(|term| term.tokens).collect();
    }

    /// Drops the readings whose cue is not there, unless a word has no other.
    pub fn heed_cues(&mut self, grammar: &Grammar) {
        let places = |cue: &Cue| {
            self.fixed
                .iter()
                .filter(|fixed| cue.literals.contains(&fixed.literal))
                .map(|fixed| fixed.tokens.start)
                .collect()
        };
        let places: Vec<Vec<usize>> = grammar.cues.iter().map(places).collect();
        let cued = |edge: &Edge| {
            let (atom, at) = (&grammar.lexicon.atoms[edge.reading.atom as usize], edge.tokens.start);
            grammar.cues.iter().zip(&places).all(|(cue, places)| {
                let needed = cue.features.iter().all(|&(feature, values)| atom.0[feature as usize] & !values == 0);
                !needed
                    || places.iter().any(|&place| place != at && at <= place + cue.reach.0 && place <= at + cue.reach.1)
            })
        };
        let (mut kept, mut verdicts) = (Vec::with_capacity(self.edges.len()), Vec::new());
        for rivals in self.edges.chunk_by(|one, other| one.tokens == other.tokens) {
            let first = kept.len();
            verdicts.clear();
            for edge in rivals {
                let atom = edge.reading.atom;
                let known = verdicts.iter().find(|own: &&(u32, bool)| own.0 == atom).map(|own| own.1);
                let is_cued = known.unwrap_or_else(|| cued(edge));
                verdicts.extend(known.is_none().then_some((atom, is_cued)));
                kept.push(is_cued);
            }
            if !kept[first..].contains(&true) {
                kept[first..].fill(true);
            }
        }
        let mut kept = kept.into_iter();
        self.edges.retain(|_| kept.next() == Some(true));
    }
}
