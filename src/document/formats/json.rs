//! JSON message files: the string values are translated, and all else is kept.

use std::ops::Range;

use jsonc_parser::ast::Value;
use jsonc_parser::{CollectOptions, ParseOptions, parse_to_ast};

use super::messages::{self, Syntax};
use crate::document::unit::{Part, Target, Written, splice};
use crate::support::error::{Error, Result};

fn collect(source: &str, value: &Value, edits: &mut Vec<(Range<usize>, Part)>) {
    match value {
        Value::StringLit(string) if string.value.contains(char::is_alphabetic) => {
            let range = string.range.start..string.range.end;
            let (raw, own) = (source[range.clone()].to_owned(), string.value.to_string());
            let write = move |inner: &[Written], _: &Target| {
                if inner[0].text == own {
                    raw.clone()
                } else {
                    serde_json::Value::from(inner[0].text.as_str()).to_string()
                }
            };
            edits.push((
                range,
                Part::Frame(vec![messages::read(&string.value, Syntax::Icu(0, false))], Box::new(write)),
            ));
        }
        Value::Object(object) => {
            for property in &object.properties {
                match (property.name.as_str(), &property.value) {
                    ("@@locale", Value::StringLit(tag)) => {
                        let range = tag.range.start + 1..tag.range.end - 1;
                        edits.push((range.clone(), super::language_tag(&source[range])));
                    }
                    // Keys that begin so hold a file's own notes, not messages.
                    (key, _) if key.starts_with(['@', '$']) => {}
                    (_, value) => collect(source, value, edits),
                }
            }
        }
        Value::Array(array) => array.elements.iter().for_each(|element| collect(source, element, edits)),
        _ => {}
    }
}

pub fn read(name: &str, source: &str) -> Result<Vec<Part>> {
    let parsed = parse_to_ast(source, &CollectOptions::default(), &ParseOptions::default());
    let parsed = parsed.map_err(|fault| {
        Error::new(format!("bad JSON: {}", fault.kind())).at(name, source, fault.range().start..fault.range().end)
    })?;
    let mut edits = Vec::new();
    parsed.value.iter().for_each(|value| collect(source, value, &mut edits));
    Ok(splice(source, 0..source.len(), edits))
}
