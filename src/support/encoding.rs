//! Turns a user's file into text: UTF-8 with or without a byte order mark, UTF-16, or Windows-1252.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::error::{Error, Result};
use super::text::utf8;

/// The encoding that the first bytes show beyond doubt.
pub fn sniff(start: &[u8]) -> Option<&'static Encoding> {
    let sample = &start[..start.len().min(4096) & !1];
    let zeros = |parity: usize| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    // In text that is mostly Latin, every other byte of UTF-16 is zero.
    let wide = |high: usize| zeros(high) * 3 > sample.len() && zeros(1 - high) * 40 < sample.len();
    Encoding::for_bom(start).map(|found| found.0).or(wide(1).then_some(UTF_16LE)).or(wide(0).then_some(UTF_16BE))
}

/// Whether the text has control characters that no text file does.
pub fn is_binary(text: &str) -> bool {
    text.contains('\0')
        || text.bytes().filter(|&byte| byte < 0x20 && !b"\t\n\r\x0b\x0c\x1b\x07\x08\x1a\x04".contains(&byte)).count()
            * 50
            > text.len()
}

/// The text, with its byte order mark if it had one.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String> {
    let text = match sniff(bytes) {
        Some(encoding) if encoding == UTF_8 => utf8(name, bytes)?.to_owned(),
        Some(encoding) => match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
            Some(text) => text.into_owned(),
            None => {
                return Err(Error::new(format!("{name} begins as {} but is cut short or damaged", encoding.name())));
            }
        },
        None => match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) => {
                let legacy = WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned();
                // Sequences that are valid UTF-8 hardly ever arise by chance, so the file mixes two encodings.
                let mixed = bytes.utf8_chunks().any(|chunk| {
                    chunk
                        .valid()
                        .contains(|c| ('\u{a0}'..'\u{180}').contains(&c) || ('\u{2010}'..'\u{20b0}').contains(&c))
                });
                if mixed && !is_binary(&legacy) {
                    utf8(name, bytes)?;
                }
                legacy
            }
        },
    };
    if is_binary(&text) {
        return Err(Error::new(format!("{name} is a binary file, not text"))
            .hint("save it as text in UTF-8, UTF-16 or Windows-1252"));
    }
    Ok(text)
}

/// The text without a byte order mark, and with lines that end in LF or CRLF.
pub fn lines(name: &str, bytes: &[u8]) -> Result<String> {
    let text = decode(name, bytes)?.trim_start_matches('\u{feff}').to_owned();
    Ok(if text.contains('\n') { text } else { text.replace('\r', "\n") })
}

/// A file's name and its [`lines`].
pub fn read(path: &std::path::Path) -> Result<(String, String)> {
    let (name, file) =
        (path.display().to_string(), std::fs::File::open(path).map_err(|cause| Error::io("read", path, cause))?);
    lines(&name, &super::files::read_limited(&name, file)?).map(|text| (name, text))
}
