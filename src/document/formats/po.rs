//! gettext catalogs: empty translations are filled, and those that are partial are marked fuzzy.

use std::ops::Range;

use super::messages::{self, Syntax};
use crate::document::unit::{Part, Target, Written, for_target, splice};
use crate::grammar::opaque::{STAND_INS, is_positional, placeholders};
use crate::support::error::{Error, Result};

const ESCAPES: [(char, char); 9] = [
    ('n', '\n'),
    ('t', '\t'),
    ('r', '\r'),
    ('a', '\x07'),
    ('b', '\x08'),
    ('f', '\x0c'),
    ('v', '\x0b'),
    ('"', '"'),
    ('\\', '\\'),
];

/// A message with more printf placeholders than this has none of them numbered.
const MOST_NUMBERED: usize = 100;

/// Where the code points begin that stand for escaped bytes.
const RAW_BYTES: u32 = *STAND_INS.start() as u32;

#[derive(Default)]
struct Entry {
    /// Where the flags line's `#,` ends, or else where such a line would go.
    flags_at: Option<usize>,
    flags: Option<String>,
    /// Each keyword, with its text and its range.
    fields: Vec<(String, String, Range<usize>)>,
}

impl Entry {
    fn field(&self, keyword: &str) -> Option<&String> {
        self.fields.iter().find(|field| field.0 == keyword).map(|field| &field.1)
    }

    fn translations(&self) -> impl Iterator<Item = &(String, String, Range<usize>)> {
        self.fields.iter().filter(|field| field.0.starts_with("msgstr"))
    }
}

fn unquote(quoted: &str) -> Option<String> {
    let (mut letters, mut text) = (quoted.strip_prefix('"')?.strip_suffix('"')?.chars(), String::new());
    while let Some(letter) = letters.next() {
        match letter {
            '"' => return None,
            '\\' => {
                let rest = letters.as_str();
                let (digits, radix, most) = rest.strip_prefix('x').map_or((rest, 8, 3), |digits| (digits, 16, 2));
                let length = digits.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
                if let Ok(code) = u8::from_str_radix(&digits[..length], radix) {
                    // A byte of a longer character is kept as a stand-in, which is written back as it was.
                    text.extend(char::from_u32(u32::from(code) + if code.is_ascii() { 0 } else { RAW_BYTES }));
                    letters = digits[length..].chars();
                    continue;
                }
                let escaped = letters.next()?;
                let known = ESCAPES.iter().find(|escape| escape.0 == escaped);
                text.extend(known.map_or(vec!['\\', escaped], |escape| vec![escape.1]));
            }
            _ => text.push(letter),
        }
    }
    Some(text)
}

fn field(keyword: &str, text: &str, line_end: &str) -> String {
    let escape = |letter: char| match (ESCAPES.iter().find(|escape| escape.1 == letter), u32::from(letter)) {
        (Some(escape), _) => format!("\\{}", escape.0),
        (_, code) if code < 0x20 || (RAW_BYTES..RAW_BYTES + 0x100).contains(&code) => format!("\\{:03o}", code & 0xff),
        _ => letter.to_string(),
    };
    let lines: Vec<String> = text
        .split_inclusive('\n')
        .map(|line| format!("\"{}\"", line.chars().map(escape).collect::<String>()))
        .collect();
    match &lines[..] {
        [only] => format!("{keyword} {only}"),
        _ => lines.iter().fold(format!("{keyword} \"\""), |all, line| format!("{all}{line_end}{line}")),
    }
}

fn entries(name: &str, source: &str) -> Result<Vec<Entry>> {
    let mut entries = vec![Entry::default()];
    for raw in source.split_inclusive(['\n', '\r']).filter(|line| !line.trim().is_empty()) {
        let (line, start) = (raw.trim(), raw.trim_start().as_ptr() as usize - source.as_ptr() as usize);
        let fault = |message: &str| {
            Error::new(message).at(name, source, start..start + line.len()).hint("`msgfmt -c` checks a catalog")
        };
        if !line.starts_with('"')
            && !line.starts_with("msgstr")
            && entries.last().is_some_and(|entry| entry.translations().next().is_some())
        {
            entries.push(Entry::default());
        }
        let entry = entries.last_mut().expect("there is always one");
        if line.starts_with("#~") {
            *entry = Entry::default();
        } else if line.starts_with("#,") {
            (entry.flags_at, entry.flags) = (Some(start + 2), Some(line.to_owned()));
        } else if line.starts_with("#|") || !line.starts_with('#') {
            entry.flags_at.get_or_insert(start);
        }
        if line.starts_with('#') {
            continue;
        }
        let (keyword, quoted) =
            line.split_at(line.find('"').ok_or_else(|| fault("this line is no comment and has no string"))?);
        let text = unquote(quoted).ok_or_else(|| fault("this string is not well quoted"))?;
        match (keyword.trim(), entry.fields.last_mut()) {
            ("", Some(last)) => (last.1, last.2.end) = (std::mem::take(&mut last.1) + &text, start + line.len()),
            (keyword @ ("msgctxt" | "msgid"), _) => {
                entry.fields.push((keyword.to_owned(), text, start..start + line.len()))
            }
            (keyword, Some(_)) if keyword == "msgid_plural" || keyword.starts_with("msgstr") => {
                entry.fields.push((keyword.to_owned(), text, start..start + line.len()))
            }
            _ => return Err(fault("expected msgctxt or msgid here")),
        }
    }
    match entries.last().and_then(|last| last.fields.last().filter(|_| last.translations().next().is_none())) {
        Some(last) => Err(Error::new("this entry has no msgstr").at(name, source, last.2.clone())),
        None => Ok(entries),
    }
}

/// The header with the target's language, plural forms and encoding.
fn header(own: &str, target: &Target) -> String {
    let mut lines: Vec<String> = own.lines().map(str::to_owned).collect();
    let wanted = [
        ("Language", target.code),
        ("Content-Type", "text/plain; charset=UTF-8"),
        ("Plural-Forms", target.plural_forms),
    ];
    for (key, value) in wanted {
        let right = |line: &str| match key {
            "Language" => line[key.len() + 1..].trim().starts_with(value),
            "Plural-Forms" => line.contains("nplurals=2") && own.contains(&format!("Language: {}", target.code)),
            _ => line.to_uppercase().contains("UTF-8"),
        };
        match lines.iter_mut().find(|line| line.starts_with(&format!("{key}:"))) {
            Some(line) if right(line) => {}
            Some(line) => *line = format!("{key}: {value}"),
            None => lines.push(format!("{key}: {value}")),
        }
    }
    lines.join("\n") + "\n"
}

/// The message without its one mnemonic, and the mnemonic's mark and letter.
fn without_mnemonic(message: &str) -> (String, Option<(char, char)>) {
    let marked = ['_', '&'].into_iter().find_map(|mark| {
        let (before, after) = message.split_once(mark)?;
        let letter = after.chars().next().filter(|c| c.is_alphabetic())?;
        let (start, end) = (before.rsplit(' ').next()?, after.split(' ').next()?);
        let is_label = message.trim_start_matches(mark).starts_with(char::is_uppercase)
            && message.len() < 60
            && !after.contains(mark);
        let is_word = !end.contains(';')
            && !start.contains(|c: char| !c.is_alphabetic())
            && (start.len() < 3 || start == before)
            && (start.is_empty() || letter.is_lowercase());
        (is_label && is_word).then(|| (format!("{before}{after}"), Some((mark, letter))))
    });
    marked.unwrap_or((message.to_owned(), None))
}

/// Restores the mnemonic, and numbers printf placeholders that have changed places.
fn polish(source: &str, mut text: String, mnemonic: Option<(char, char)>, may_number: bool) -> String {
    let positional = |text: &str| {
        placeholders(text).into_iter().filter(|range| is_positional(&text[range.clone()])).collect::<Vec<_>>()
    };
    let (mut own, found): (Vec<Option<&str>>, _) =
        (positional(source).into_iter().map(|range| Some(&source[range])).collect(), positional(&text));
    let numbers: Option<Vec<usize>> = found
        .iter()
        .take_while(|_| found.len() <= MOST_NUMBERED)
        .map(|range| own.iter_mut().position(|own| own.take_if(|own| **own == text[range.clone()]).is_some()))
        .collect();
    for (range, number) in
        found.iter().zip(numbers.filter(|numbers| may_number && !numbers.is_sorted()).unwrap_or_default()).rev()
    {
        text.insert_str(range.start + 1, &format!("{}$", number + 1));
    }
    if let Some((mark, letter)) = mnemonic {
        let taken = placeholders(&text);
        let letters = || {
            text.char_indices().filter(|(at, c)| {
                c.is_ascii_alphabetic()
                    && !taken.iter().any(|range| range.contains(at))
                    && text[..*at].matches('<').count() <= text[..*at].matches('>').count()
            })
        };
        if let Some((at, _)) = letters().find(|(_, c)| c.eq_ignore_ascii_case(&letter)).or_else(|| letters().next()) {
            text.insert(at, mark);
        }
    }
    text
}

pub fn read(name: &str, source: &str, language: &mut Option<String>) -> Result<Vec<Part>> {
    let line_end = super::line_end(source);
    let (mut edits, mut has_header) = (Vec::new(), false);
    for entry in entries(name, source)? {
        let (Some(singular), Some(first), Some(last)) =
            (entry.field("msgid"), entry.translations().next(), entry.translations().last())
        else {
            continue;
        };
        let range = first.2.start..last.2.end;
        if singular.is_empty() && entry.field("msgctxt").is_none() {
            let (own, raw) = (first.1.clone(), source[range.clone()].to_owned());
            *language = own.lines().find_map(|line| Some(line.strip_prefix("Language:")?.trim().to_owned()));
            edits.push((
                range,
                for_target(move |target| {
                    Some(header(&own, target))
                        .filter(|new| *new != own)
                        .map_or(raw.clone(), |new| field("msgstr", &new, line_end))
                }),
            ));
            has_header = true;
            continue;
        }
        if entry.translations().any(|field| !field.1.is_empty()) {
            continue;
        }
        let messages: Vec<_> = [Some(singular), entry.field("msgid_plural")]
            .into_iter()
            .flatten()
            .map(|message| without_mnemonic(message))
            .collect();
        let units = messages.iter().map(|(message, _)| messages::read(message, Syntax::Plain)).collect();
        let (flags_at, flags) = (entry.flags_at.unwrap_or(range.start), entry.flags.clone());
        let between = source[flags_at..range.start].to_owned();
        let write = move |inner: &[Written], _: &Target| {
            let has = |flag: &str| flags.as_ref().is_some_and(|flags| flags.split([',', ' ']).any(|own| own == flag));
            let fuzzy = match flags {
                _ if has("fuzzy") || inner.iter().all(|written| !written.doubtful) => String::new(),
                Some(_) => " fuzzy,".to_owned(),
                None => format!("#, fuzzy{line_end}"),
            };
            let fields = inner.iter().zip(&messages).enumerate().map(|(form, (written, (message, mnemonic)))| {
                let keyword = if inner.len() > 1 { format!("msgstr[{form}]") } else { "msgstr".to_owned() };
                field(&keyword, &polish(message, written.text.clone(), *mnemonic, has("c-format")), line_end)
            });
            format!("{fuzzy}{between}{}", fields.collect::<Vec<_>>().join(line_end))
        };
        edits.push((flags_at..range.end, Part::Frame(units, Box::new(write))));
    }
    if !has_header {
        edits.push((
            0..0,
            for_target(move |target| {
                format!("msgid \"\"{line_end}{}{line_end}{line_end}", field("msgstr", &header("", target), line_end))
            }),
        ));
    }
    Ok(splice(source, 0..source.len(), edits))
}

/// Each message with its translation, plural forms apart.
pub fn pairs(name: &str, source: &str) -> Result<super::bilingual::Pairs> {
    let mut found = super::bilingual::Pairs::default();
    for entry in entries(name, source)? {
        let messages = [entry.field("msgid"), entry.field("msgid_plural")].into_iter().flatten();
        for (message, translation) in messages.zip(entry.translations()) {
            if message.is_empty() {
                found.languages[1] = translation
                    .1
                    .lines()
                    .find_map(|line| Some(line.strip_prefix("Language:")?.trim().get(..2)?.to_owned()));
            } else {
                found.pairs.push([without_mnemonic(message).0, without_mnemonic(&translation.1).0]);
            }
        }
    }
    Ok(found)
}
