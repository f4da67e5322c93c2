//! The Universal Dependencies labels by which a grammar asks the statistical models for advice.

/// Parts of speech. Verbs are split by form: finite, infinitive, past participle and gerund.
pub const TAGS: [&str; 20] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ",
    "SYM", "X", "FIN", "INF", "PAST", "GER",
];

/// Dependency relations. `relcl` is `acl:relcl`; the other subtypes are left out.
pub const RELATIONS: [&str; 30] = [
    "dep",
    "root",
    "nsubj",
    "obj",
    "iobj",
    "csubj",
    "ccomp",
    "xcomp",
    "obl",
    "vocative",
    "expl",
    "advcl",
    "advmod",
    "discourse",
    "aux",
    "cop",
    "mark",
    "nmod",
    "appos",
    "nummod",
    "acl",
    "relcl",
    "amod",
    "det",
    "case",
    "conj",
    "cc",
    "flat",
    "compound",
    "parataxis",
];

/// Positions in [`TAGS`].
pub const ADJ: usize = 0;
pub const AUX: usize = 3;
pub const NOUN: usize = 7;
pub const PROPN: usize = 11;
pub const FIN: usize = 16;
/// Adpositions, conjunctions, determiners and pronouns.
pub const FUNCTIONAL: u64 = 1 << 1 | 1 << 4 | 1 << 5 | 1 << 10 | 1 << 13;
