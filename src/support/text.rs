//! Case, accents and stable hashes.

use unicode_normalization::char::{decompose_canonical, is_combining_mark};
use xxhash_rust::xxh3::xxh3_64;

/// Stable across runs and versions: caches and model files depend on it.
pub fn hash_bytes(bytes: &[u8]) -> u64 {
    xxh3_64(bytes)
}

pub fn hash(text: &str) -> u64 {
    hash_bytes(text.as_bytes())
}

/// Combines two hashes. The order matters.
#[inline]
pub fn mix(first: u64, second: u64) -> u64 {
    let mixed = (first.rotate_left(23) ^ second).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ (mixed >> 29)).wrapping_add(0x632B_E59B_D9B4_E019)
}

/// Appends the text in lower case, without accents or ligatures.
pub fn fold_into(text: &str, folded: &mut String) {
    for letter in text.chars() {
        if letter.is_ascii() {
            folded.push(letter.to_ascii_lowercase());
            continue;
        }
        for lower in letter.to_lowercase() {
            match lower {
                'œ' => folded.push_str("oe"),
                'æ' => folded.push_str("ae"),
                _ => decompose_canonical(lower, |part| {
                    if !is_combining_mark(part) {
                        folded.push(part);
                    }
                }),
            }
        }
    }
}

pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    fold_into(text, &mut folded);
    folded
}

pub fn starts_upper(text: &str) -> bool {
    text.chars().next().is_some_and(char::is_uppercase)
}

/// True for two or more capitals and no small letter.
pub fn all_upper(text: &str) -> bool {
    !text.chars().any(char::is_lowercase) && text.chars().filter(|c| c.is_uppercase()).count() > 1
}

pub fn capitalise(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

/// The suffixes of a word, longest first, down to the empty one.
pub fn suffixes(word: &str) -> impl Iterator<Item = &str> {
    word.char_indices().map(|(at, _)| &word[at..]).chain([""])
}

/// The bytes as text, or an error that points at the first one that is not UTF-8.
pub fn utf8<'a>(name: &str, bytes: &'a [u8]) -> super::error::Result<&'a str> {
    std::str::from_utf8(bytes).map_err(|fault| {
        let at = fault.valid_up_to();
        let shown = String::from_utf8_lossy(&bytes[..bytes.len().min(at + 80)]);
        super::error::Error::new(format!("byte {:#04x} is not UTF-8", bytes[at]))
            .at(name, &shown.replace('\0', " "), at..at + 3)
            .hint("save the file as UTF-8")
    })
}
