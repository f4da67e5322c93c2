//! Compiles the lexicon files: `concept family word:flag (frame) ; synonym …`.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::families::{Declared, Inflects, Traits};
use super::{Compiler, SourceFile, entry_lines};
use crate::grammar::category::{Active, NO_ROLE, NONE};
use crate::grammar::features::Atom;
use crate::grammar::lexicon::{Entry, Index, Lexeme, Lexicon, Reading, Stem, form_key};
use crate::grammar::token::SHAPES;
use crate::grammar::vocabulary::Semantics;
use crate::support::cursor::Cursor;
use crate::support::error::Result;
use crate::support::text::{hash, mix};

/// One word of a line, as written.
struct Written<'a> {
    lemma: &'a str,
    family: usize,
    traits: Traits,
    /// Forms given in full, in place of the paradigm's.
    forms: Vec<(&'a str, &'a str)>,
    frame: Vec<Active>,
    binding: bool,
}

type ReadingKey = (usize, Vec<(u8, u64)>, Semantics, Option<u64>);
type LexemeKey<'a> = (&'a str, Option<usize>, Inflects, Vec<(&'a str, &'a str)>);

/// What has been entered so far, so that equal things are stored once.
#[derive(Default)]
struct Interned<'a> {
    atoms: FxHashMap<Atom, u32>,
    readings: FxHashMap<ReadingKey, u32>,
    frames: FxHashMap<Vec<Active>, u32>,
    lexemes: FxHashMap<LexemeKey<'a>, u32>,
    lemmas: FxHashMap<&'a str, u32>,
}

fn push<T>(list: &mut Vec<T>, item: T) -> u32 {
    list.push(item);
    list.len() as u32 - 1
}

impl Traits {
    fn absorb(&mut self, other: &Traits) {
        self.features.extend(&other.features);
        self.semantics = self.semantics | other.semantics;
        self.tags = other.tags.or(self.tags);
        self.cost = self.cost + other.cost;
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn enter_words(&mut self, files: &'a [SourceFile]) -> Result<()> {
        let mut interned = Interned::default();
        for mut line in entry_lines(files) {
            let name = line.word("a concept")?;
            let concept = match self.vocabulary.concept(name) {
                _ if name == "-" => NONE,
                Some(concept) => concept,
                None => return Err(line.unknown("concept", name, self.vocabulary.concept_names.iter())),
            };
            let family = line.one_of("family", self.families.iter().map(|declared| declared.family.name.as_str()))?;
            for rank in 0.. {
                let written = self.written(&mut line, family)?;
                self.check_roles(&line, concept, &written)?;
                self.enter(&line, concept, rank.min(255) as u8, written, &mut interned)?;
                if !line.eat(";") {
                    break;
                }
            }
            line.finish()?;
        }
        index(&mut self.grammar.lexicon);
        Ok(())
    }

    fn written(&self, line: &mut Cursor<'a>, family: usize) -> Result<Written<'a>> {
        let lemma = match line.peek() {
            Some('"' | '`') => line.text("a word")?,
            _ => {
                let rest = line.rest();
                let plain = &rest[..rest.find([':', '[', '{', '(', ';', '#']).unwrap_or(rest.len())];
                let end = [" cost=", " tags="].iter().filter_map(|option| plain.find(option)).min();
                let lemma = plain[..end.unwrap_or(plain.len())].trim_end();
                line.eat_adjacent(lemma);
                lemma
            }
        };
        let first = lemma.split_whitespace().next().ok_or_else(|| line.expected("a word"))?;
        let mut written =
            Written { lemma, family, traits: Traits::default(), forms: Vec::new(), frame: Vec::new(), binding: false };
        let flags = &self.families[family].flags;
        let mut raised: Vec<usize> = (0..flags.len()).filter(|&flag| flags[flag].lemmas.contains(&first)).collect();
        while line.eat_adjacent(":") {
            match line.key() {
                Some(part) => written.forms.push((part, line.text("a form")?)),
                None if line.eat_word("binding") => written.binding = true,
                None => raised.push(line.one_of("flag", flags.iter().map(|flag| flag.name))?),
            }
        }
        for flag in raised.into_iter().map(|flag| &flags[flag]) {
            written.traits.absorb(&flag.traits);
            written.family = flag.family.unwrap_or(written.family);
        }
        let declared = &self.families[written.family];
        written.traits.absorb(&self.traits(line)?);
        written.frame = if line.peek() == Some('(') { self.frame(line, declared)? } else { declared.frame.clone() };
        written.traits.absorb(&self.traits(line)?);
        Ok(written)
    }

    fn check_roles(&self, line: &Cursor, concept: u32, written: &Written) -> Result<()> {
        let roles = self.vocabulary.concepts.get(concept as usize).map_or(&[][..], |concept| &concept.roles);
        match written
            .frame
            .iter()
            .find(|active| active.role != NO_ROLE && roles.iter().all(|role| role.0 != active.role))
        {
            Some(alien) => {
                let error = line.error(
                    written.lemma,
                    format!("the concept has no role `{}`", self.vocabulary.roles[alien.role as usize]),
                );
                Err(error.hint("add the role to the concept's line in the transfer folder, or change the frame"))
            }
            None => Ok(()),
        }
    }

    fn enter(
        &mut self,
        line: &Cursor,
        concept: u32,
        rank: u8,
        written: Written<'a>,
        interned: &mut Interned<'a>,
    ) -> Result<()> {
        let declared = &self.families[written.family];
        let (inflected, rest) =
            written.lemma.split_once(' ').filter(|_| !declared.rest.is_empty()).unwrap_or((written.lemma, ""));
        let key = (inflected, declared.inflection, declared.inflects, written.forms.clone());
        let mut spellings = vec![(rest.to_owned(), written.traits.clone())];
        if let Some((word, forms)) =
            declared.agreeing.iter().find(|(word, _)| rest.split(' ').any(|fixed| fixed == *word))
        {
            let spell = |(form, traits): &(&str, Traits)| {
                let mut all = written.traits.clone();
                all.absorb(traits);
                (
                    rest.split(' ')
                        .map(|fixed| if fixed == *word { form } else { fixed })
                        .collect::<Vec<_>>()
                        .join(" "),
                    all,
                )
            };
            spellings = forms.iter().map(spell).collect();
        }
        let (functions, family_cost) = (declared.rest.clone(), declared.traits.cost);
        let lexeme = match interned.lexemes.get(&key) {
            Some(&lexeme) => lexeme,
            None => {
                let lexeme = self.lexeme(line, inflected, &written)?;
                *interned.lexemes.entry(key).or_insert(lexeme)
            }
        };
        let strings = &mut self.grammar.lexicon.strings;
        let lemma =
            *interned.lemmas.entry(written.lemma).or_insert_with(|| strings.push(&written.lemma.replace('*', "")));
        for (rest, traits) in spellings {
            let mut frame = written.frame.clone();
            for (fixed, &function) in rest.split('_').zip(&functions).filter(|(fixed, _)| !fixed.trim().is_empty()) {
                frame.push(Active {
                    function,
                    role: NO_ROLE,
                    optional: false,
                    marks: u64::MAX,
                    literal: self.literal(fixed),
                });
            }
            let readings = self.readings(line, written.family, &traits, interned)?;
            let lexicon = &mut self.grammar.lexicon;
            let frame =
                *interned.frames.entry(frame).or_insert_with_key(|frame| push(&mut lexicon.frames, frame.clone()));
            let base = &lexicon.families[lexicon.families[written.family].base as usize];
            let key = mix(hash(lexicon.strings.get(lemma)), hash(&base.name));
            let cost = family_cost + traits.cost;
            lexicon.entries.push(Entry {
                concept,
                lemma,
                key,
                lexeme,
                family: written.family as u16,
                readings,
                frame,
                rank,
                binding: written.binding,
                multiword: lexicon.strings.get(lemma).contains(' '),
                cost,
            });
        }
        Ok(())
    }

    fn lexeme(&mut self, line: &Cursor, text: &str, written: &Written) -> Result<u32> {
        let first = self.grammar.lexicon.stems.len() as u32;
        if let Some(name) = text.strip_prefix('<').and_then(|text| text.strip_suffix('>')) {
            let shape = SHAPES[line.find("shape", name, SHAPES.iter().map(|shape| shape.0))?].1;
            let lexeme = push(&mut self.grammar.lexicon.lexemes, Lexeme { stems: first..first, shape: Some(shape) });
            self.grammar.lexicon.open.push((shape, lexeme));
            return Ok(lexeme);
        }
        let declared = &self.families[written.family];
        let mut words: Vec<(String, bool)> = Vec::new();
        for word in text.split_whitespace() {
            let bare = word.strip_suffix('*').filter(|bare| !bare.is_empty());
            words.extend(self.words(bare.unwrap_or(word)).into_iter().map(|word| (word, false)));
            if let Some(last) = words.last_mut() {
                last.1 = bare.is_some();
            }
        }
        let (count, starred) = (words.len(), words.iter().any(|word| word.1));
        let parts =
            written.forms.iter().map(|(part, _)| self.part(line, declared, part)).collect::<Result<Vec<u16>>>()?;
        let lexicon = &mut self.grammar.lexicon;
        for (position, (word, star)) in words.iter().enumerate() {
            let inflects = match declared.inflects {
                _ if starred => *star,
                Inflects::First => position == 0,
                Inflects::Last => position + 1 == count,
                Inflects::All => true,
            };
            let inflection = declared.inflection.filter(|_| inflects).map(|at| &self.inflections[at]);
            let (mut stem, mut table) =
                inflection.and_then(|inflection| inflection.paradigm(word)).unwrap_or((word, NONE));
            if table != NONE && !parts.is_empty() {
                let mut full: Vec<String> =
                    lexicon.tables[table as usize].iter().map(|ending| format!("{stem}{ending}")).collect();
                for (&part, (_, form)) in parts.iter().zip(&written.forms) {
                    let own = form.split(' ').nth(position).or(form.rsplit(' ').next());
                    full[part as usize] = own.unwrap_or(form).to_owned();
                }
                (stem, table) = ("", push(&mut lexicon.tables, full));
            }
            lexicon.stems.push(Stem { text: lexicon.strings.push(stem), table });
        }
        Ok(push(&mut lexicon.lexemes, Lexeme { stems: first..first + count as u32, shape: None }))
    }

    fn readings(&mut self, line: &Cursor, family: usize, traits: &Traits, interned: &mut Interned) -> Result<u32> {
        let key = (family, traits.features.clone(), traits.semantics, traits.tags);
        if let Some(&known) = interned.readings.get(&key) {
            return Ok(known);
        }
        let declared: &Declared = &self.families[family];
        let mut own = declared.traits.clone();
        own.absorb(traits);
        let uninflected = [("lemma", Traits::default())];
        let forms = if declared.forms.is_empty() { &uninflected[..] } else { &declared.forms };
        let mut readings = Vec::new();
        for (name, form) in forms {
            let Some(atom) = self.atom(&own, form) else { continue };
            let part = self.part(line, declared, name)?;
            let atoms = &mut self.grammar.lexicon.atoms;
            readings.push(Reading {
                part,
                atom: *interned.atoms.entry(atom).or_insert_with_key(|atom| push(atoms, atom.clone())),
                semantics: own.semantics | form.semantics,
                tags: form.tags.or(own.tags).unwrap_or(u64::MAX),
                cost: form.cost,
            });
        }
        Ok(*interned.readings.entry(key).or_insert(push(&mut self.grammar.lexicon.reading_sets, readings)))
    }

    /// The word's features narrowed by the form's, unless they clash.
    fn atom(&self, word: &Traits, form: &Traits) -> Option<Atom> {
        let features = &self.grammar.features;
        let mut atom = features.blank();
        for &(feature, values) in &word.features {
            atom.0[feature as usize] = values;
        }
        for &(feature, values) in &form.features {
            let stated = word.features.iter().any(|test| test.0 == feature);
            let slot = &mut atom.0[feature as usize];
            *slot = if stated { *slot & values } else { values };
        }
        atom.0.iter().all(|&values| values != 0).then(|| {
            features.normalise(&mut atom);
            atom
        })
    }
}

fn beginnings(folded: &str) -> impl Iterator<Item = u64> {
    let hyphenated = folded.split(' ').skip(1).filter(|word| word.contains('-'));
    folded.match_indices(' ').map(|(at, _)| &folded[..at]).chain(hyphenated).map(hash)
}

fn index(lexicon: &mut Lexicon) {
    let entries = || lexicon.entries.iter().zip(0..);
    lexicon.entries_by_lexeme = Index::new(entries().map(|(entry, id)| (entry.lexeme.into(), id)));
    let sought = |entry| lexicon.frame(entry).iter().map(|active| active.literal).find(|&literal| literal != NONE);
    lexicon.sought = lexicon.entries.iter().map(|entry| sought(entry).unwrap_or(NONE)).collect();
    lexicon.entries_by_concept = Index::new(entries().map(|(entry, id)| (entry.concept.into(), id)));
    let mut buffer = String::new();
    lexicon.literals_by_form = Index::new(lexicon.literals.iter().map(|words| form_key(words, &mut buffer)).zip(0..));
    let spelt = (0..lexicon.lexemes.len() as u32)
        .into_par_iter()
        .filter(|&lexeme| lexicon.lexemes[lexeme as usize].shape.is_none());
    let forms: Vec<(u64, Option<u32>)> = spelt
        .flat_map_iter(|lexeme| {
            let (mut form, mut buffer) = (String::new(), String::new());
            let mut parts: Vec<u16> = lexicon
                .entries_of(lexeme)
                .flat_map(|entry| lexicon.readings(lexicon.entry(entry)))
                .map(|reading| reading.part)
                .collect();
            parts.sort_unstable();
            parts.dedup();
            let mut keys = Vec::new();
            for part in parts {
                let mut variants = 0..;
                while variants.next().is_some_and(|variant| lexicon.inflect(lexeme, part, variant, &mut form)) {
                    keys.push((
                        form_key(&form, &mut buffer),
                        Some(lexeme * crate::grammar::lexicon::MAX_PARTS + u32::from(part)),
                    ));
                    keys.extend(beginnings(&buffer).map(|key| (key, None)));
                }
            }
            keys
        })
        .collect();
    let mut begun: Vec<u64> = forms.iter().filter(|form| form.1.is_none()).map(|form| form.0).collect();
    for words in lexicon.literals.iter() {
        form_key(words, &mut buffer);
        begun.extend(beginnings(&buffer));
    }
    lexicon.beginnings = Index::new(begun.into_iter().map(|key| (key, 0)));
    lexicon.lexemes_by_form = Index::new(forms.into_iter().filter_map(|(key, lexeme)| Some((key, lexeme?))));
}
