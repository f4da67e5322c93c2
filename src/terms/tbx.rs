//! Glossaries in TBX, both the 2008 form (termEntry, langSet) and the 2019 one (conceptEntry, langSec).

use super::{Languages, Term};
use crate::support::error::{Error, Result};
use crate::support::xml::{Token, tokens};

/// A term's category is a typed termNote, or an element of its own.
const NOTES: [&str; 5] = ["termNote", "pos", "partOfSpeech", "grammaticalGender", "administrativeStatus"];

#[derive(Default)]
struct Wording {
    text: String,
    class: String,
    gender: String,
    /// Below zero for a term that is not to be used, above for a preferred one.
    standing: i8,
}

pub fn read(name: &str, text: &str, languages: &Languages) -> Result<Vec<Term>> {
    let (mut terms, mut wordings) = (Vec::new(), [Vec::<Wording>::new(), Vec::new()]);
    let (mut side, mut field, mut content, mut entry_line) = (None, String::new(), String::new(), 0);
    let (mut line, mut counted) = (1, 0);
    for (token, span) in tokens(name, text)? {
        match token {
            Token::Open(element) => match element.name.as_str() {
                "termEntry" | "conceptEntry" => {
                    line += text[std::mem::replace(&mut counted, span.start)..span.start].matches('\n').count();
                    entry_line = line;
                }
                "langSet" | "langSec" => {
                    let code = element.attribute("lang").unwrap_or_default().to_lowercase();
                    side = languages.iter().position(|language| code.split(['-', '_']).next() == Some(language.0));
                }
                name if name == "term" || NOTES.contains(&name) => {
                    (field, content) = (element.attribute("type").unwrap_or_default().to_owned(), String::new())
                }
                _ => {}
            },
            Token::Text(more) => content.push_str(&more),
            Token::Close(element) => match (element.as_str(), side.map(|side| &mut wordings[side])) {
                ("term", Some(own)) if !content.trim().is_empty() => {
                    own.push(Wording { text: content.trim().to_owned(), ..Wording::default() })
                }
                (name, Some(own)) if NOTES.contains(&name) => {
                    let (Some(wording), value) = (own.last_mut(), content.trim()) else { continue };
                    match if element == "termNote" { field.as_str() } else { &element } {
                        "partOfSpeech" | "pos" => wording.class = value.to_owned(),
                        "grammaticalGender" => wording.gender = value.to_owned(),
                        _ if value.starts_with("preferred") => wording.standing = 1,
                        _ if value.starts_with("deprecated") || value.starts_with("superseded") => {
                            wording.standing = -1
                        }
                        _ => {}
                    }
                }
                ("termEntry" | "conceptEntry", _) => {
                    let [mut firsts, seconds] = std::mem::take(&mut wordings);
                    firsts.sort_by_key(|wording| -wording.standing);
                    let Some(second) = seconds
                        .iter()
                        .rev()
                        .filter(|wording| wording.standing >= 0)
                        .max_by_key(|wording| wording.standing)
                    else {
                        continue;
                    };
                    for first in firsts {
                        let known = |class: &&String| languages[0].1.teaching.class(class).is_some();
                        let class = [&first.class, &second.class].into_iter().find(known).cloned().unwrap_or_default();
                        let gender = Some(second.gender.clone())
                            .filter(|gender| languages[1].1.teaching.gender(gender).is_some())
                            .unwrap_or_default();
                        terms.push(Term {
                            place: format!("{name}:{entry_line}"),
                            words: [first.text, second.text.clone()],
                            class,
                            gender,
                            ..Term::default()
                        });
                    }
                }
                _ => {}
            },
            Token::Other => {}
        }
    }
    if entry_line == 0 {
        return Err(Error::new(format!("{name} is XML but has no termEntry or conceptEntry"))
            .hint("give a TBX, CSV or TSV file"));
    }
    Ok(terms)
}
