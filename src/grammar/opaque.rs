//! Finds the spans that must come through byte for byte:
//! placeholders, addresses, paths, options and identifiers.

use std::sync::LazyLock;

use regex::Regex;

static PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| {
    let printf = r"%(?:[0-9]+\$|\([A-Za-z0-9_]+\))?[-+#0'I_^]*(?:[0-9]+|\*)?(?:\.(?:[0-9]+|\*))?(?:hh|ll|[hlzjtLq]|<PRI[a-zA-Z0-9]+>)?[a-zA-Z]";
    let others = r"%<PRI[a-zA-Z0-9]+>|%[0-9]+|%%|%\{[^{}]*\}|\{\{[^{}]*\}\}|\$?\{[^{} ]*\}|\$[A-Za-z_][A-Za-z0-9_]*|\$\([^() ]+\)";
    let markup = r"</?[A-Za-z][^<> ]*>|&#?[a-z0-9]+;|`[^`']+`|\\[a-zA-Z]|\x1b\[[0-9;]*[a-zA-Z]|\[[^\s\[\]]*[a-z][,|/][^\s\[\]]+\]";
    Regex::new(&format!("^(?:{printf}|{others}|{markup})")).expect("the pattern is valid")
});

fn placeholder_length(text: &str) -> Option<usize> {
    if let Some(stand_in) = text.chars().next().filter(|c| STAND_INS.contains(c)) {
        return Some(stand_in.len_utf8());
    }
    let possible = text.starts_with(['%', '{', '$', '<', '&', '`', '\\', '\x1b', '[']);
    possible.then(|| PLACEHOLDER.find(text)).flatten().map(|found| found.end())
}

/// Code points that stand for what a document keeps inside a sentence: code, a picture, a field.
pub const STAND_INS: std::ops::RangeInclusive<char> = '\u{F0000}'..='\u{FFFFD}';
/// Those of them that stand for a number.
pub const NUMERIC_STAND_INS: std::ops::RangeInclusive<char> = '\u{FC000}'..='\u{FFFFD}';

/// Whether the span is a printf placeholder that takes the next argument, rather than a numbered or named one.
pub fn is_positional(span: &str) -> bool {
    span.starts_with('%')
        && span.len() > 1
        && !span.starts_with("%%")
        && !span.contains(['$', '(', '{'])
        && !span[1..].bytes().all(|byte| byte.is_ascii_digit())
}

/// The byte ranges of a text's placeholders.
pub fn placeholders(text: &str) -> Vec<std::ops::Range<usize>> {
    let mut found: Vec<std::ops::Range<usize>> = Vec::new();
    for (at, _) in text.match_indices(['%', '{', '$']) {
        if found.last().is_none_or(|last| last.end <= at) && !text[..at].ends_with(|c: char| c.is_ascii_digit()) {
            found.extend(placeholder_length(&text[at..]).map(|length| at..at + length));
        }
    }
    found
}

pub fn stands_for_number(span: &str) -> bool {
    span.starts_with(|c| NUMERIC_STAND_INS.contains(&c))
        || span.starts_with('%') && span.ends_with(['d', 'i', 'u', 'f']) && placeholder_length(span) == Some(span.len())
}

/// The length of the opaque span that starts the text, if one does.
pub fn opaque_length(text: &str, previous: Option<char>) -> Option<usize> {
    if text.starts_with('%') && previous.is_some_and(|c| c.is_ascii_digit()) {
        return None;
    }
    let (mut at, mut end, mut holds_placeholder) = (0, 0, false);
    while let Some(next) = text[at..].chars().next() {
        if let Some(length) = placeholder_length(&text[at..]) {
            // A colour code is no part of the word that it touches.
            if next == '\x1b' && at == 0 {
                return Some(length);
            } else if next == '\x1b' {
                break;
            }
            holds_placeholder = true;
            at += length;
            end = at;
        } else if next.is_alphanumeric() || "_/\\*+=#~".contains(next) {
            at += next.len_utf8();
            end = at;
        } else if ".:@-".contains(next) || (at > 0 && "?&%,".contains(next) && is_address_or_number(&text[..at])) {
            at += 1;
        } else {
            break;
        }
    }
    let span = &text[..end];
    let free = previous.is_none_or(|c| c.is_whitespace() || "([\"'‘“«`|".contains(c));
    let leading_placeholder = placeholder_length(span).is_some() || span.starts_with(char::is_alphanumeric) || free;
    if holds_placeholder && leading_placeholder || is_technical(span, free) {
        Some(end + if text[end..].starts_with("()") { 2 } else { 0 })
    } else {
        None
    }
}

fn is_address_or_number(span: &str) -> bool {
    span.ends_with(|c: char| c.is_ascii_digit()) && span.len() < 20 && !span.contains(char::is_alphabetic)
        || span.get(..span.len().min(12)).is_some_and(|start| start.contains("://"))
}

fn is_technical(span: &str, free: bool) -> bool {
    if !span.contains(char::is_alphanumeric) {
        return false;
    }
    if !span.starts_with(char::is_alphanumeric) {
        let option = span.starts_with("--")
            || span.starts_with('-') && span.len() <= 4
            || span.starts_with(['/', '\\', '~', '_', '@', '#', '*']);
        return free && (option || span.starts_with('.') && !span.starts_with("..."));
    }
    let pairs = || span.chars().zip(span.chars().skip(1));
    let between_digits = span.starts_with(|c: char| c.is_ascii_digit())
        && pairs().any(|(mark, next)| ".,:/-".contains(mark) && next.is_ascii_digit());
    let dotted = !span.contains("..") && pairs().any(|(mark, next)| mark == '.' && next.is_alphanumeric());
    let slashes = span.matches('/').count();
    between_digits
        || dotted
        || slashes > 1
        || slashes == 1 && span.len() == 3 && !span.contains(|c: char| c.is_ascii_digit())
        || span.contains(['_', '@', '\\', '='])
        || span.contains("::")
        || span.ends_with(['+', '#', '/'])
}
