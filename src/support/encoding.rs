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

/// How far into a file its encoding may be declared.
const DECLARATION_REACH: usize = 4096;

/// The text of a file that is not UTF-8, if it names another encoding as HTML, XML and PO files do.
pub fn decode_as_declared(bytes: &[u8]) -> Option<String> {
    if sniff(bytes).is_some() || std::str::from_utf8(bytes).is_ok() {
        return None;
    }
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(DECLARATION_REACH)]).to_ascii_lowercase();
    let (_, rest) = start.split_once("charset=").or_else(|| start.split_once("encoding="))?;
    let label =
        rest.trim_start_matches(['"', '\'']).split(|c: char| !c.is_alphanumeric() && !"-_".contains(c)).next()?;
    let encoding = Encoding::for_label(label.as_bytes()).filter(|found| found.is_ascii_compatible())?;
    let text =
        encoding.decode_without_bom_handling_and_without_replacement(bytes).filter(|_| encoding != WINDOWS_1252)?;
    (!is_binary(&text)).then(|| text.into_owned())
}

/// Bytes that are not UTF-8, as Windows-1252, unless they show that they are in something else.
pub fn legacy(bytes: &[u8]) -> std::result::Result<String, &'static str> {
    let text = WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned();
    // Sequences that are valid UTF-8 hardly ever arise by chance.
    let is_telling = |c| ('\u{a0}'..'\u{180}').contains(&c) || ('\u{2010}'..'\u{20b0}').contains(&c);
    let is_foreign = |c: &char| !c.is_ascii() && !"\u{a0}«»“”‘’–—…•·".contains(*c);
    let mut run = 0;
    // Western words never have so many accented letters in a row; other scripts, misread, have nothing else.
    let has_run = text.chars().any(|c| {
        run = if is_foreign(&c) { run + 1 } else { 0 };
        run > 3
    });
    if is_binary(&text) {
        Ok(text)
    } else if bytes.utf8_chunks().any(|chunk| chunk.valid().contains(is_telling)) && !has_run {
        Err("UTF-8 is mixed with another encoding")
    } else if has_run {
        Err("the encoding is neither UTF-8 nor Windows-1252")
    } else {
        Ok(text)
    }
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
            Err(fault) => legacy(bytes).map_err(|cause| {
                let line = bytes[..fault.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count() + 1;
                Error::new(format!("{name}:{line}: {cause}")).hint("save the file as UTF-8")
            })?,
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
