//! The term notation of Gardent and Plainfossé (1990):
//! `head(Predicate(indices), [Arguments], [Adjuncts])` and `specifier(Word, Term)`.
//! An optional fourth list holds features, and any index or adjunct may name its role.

use std::fmt::Write;

use super::formats::{MOST_NODES, too_large};
use super::{DStructure, MAX_DEPTH, Node};
use crate::support::cursor::Cursor;
use crate::support::error::Result;

const SPECIFIER: &str = "specifier";
/// Among the root's features, the source language.
const LANGUAGE: &str = "language";
const MODIFIER: &str = "modifier";

pub fn write(structure: &DStructure, out: &mut String) {
    let mut root = structure.root.clone();
    root.features.extend(structure.language.clone().map(|code| (LANGUAGE.to_owned(), code)));
    write_node(&root, &index_of(&root, &mut 0), &mut 1, out);
}

fn index_of(node: &Node, counter: &mut usize) -> String {
    *counter += 1;
    let index = node.index.clone().unwrap_or_else(|| format!("x{counter}"));
    atom(&index)
}

/// The name as it stands if it is plain, else as a JSON string.
fn atom(name: &str) -> String {
    let plain = |c: char| c.is_alphanumeric() || "._-".contains(c);
    if !name.is_empty() && name.chars().all(plain) {
        name.to_owned()
    } else {
        serde_json::Value::from(name).to_string()
    }
}

fn write_node(node: &Node, index: &str, counter: &mut usize, out: &mut String) {
    let indices: Vec<String> = node.arguments.iter().map(|argument| index_of(argument, counter)).collect();
    let _ = write!(out, "head({}({index}", atom(&node.concept));
    for (argument, index) in node.arguments.iter().zip(&indices) {
        let _ = write!(out, ",{}:{index}", atom(&argument.role));
    }
    out.push_str("), [");
    for (position, (argument, index)) in node.arguments.iter().zip(&indices).enumerate() {
        out.push_str(if position > 0 { ", " } else { "" });
        write_node(argument, index, counter, out);
    }
    out.push_str("], [");
    for (position, adjunct) in node.adjuncts.iter().enumerate() {
        let _ = write!(out, "{}{}:", if position > 0 { ", " } else { "" }, atom(&adjunct.role));
        write_node(adjunct, &index_of(adjunct, counter), counter, out);
    }
    out.push(']');
    let pair = |sign: &str, key: &str, value: &str| format!("{sign}{}={}", atom(key), atom(value));
    let marks: Vec<String> = (node.features.iter().map(|(key, value)| pair("", key, value)))
        .chain(node.preferences.iter().map(|(key, value)| pair("~", key, value)))
        .chain(node.constraints.iter().map(|(key, value)| pair("!", key, value)))
        .chain(node.text.iter().map(|text| pair("", "text", text)))
        .chain(node.refers.iter().map(|index| pair("", "refers", index)))
        .collect();
    if !marks.is_empty() {
        let _ = write!(out, ", [{}]", marks.join(", "));
    }
    out.push(')');
}

pub fn read(cursor: &mut Cursor) -> Result<DStructure> {
    let mut root = read_node(cursor, 0)?;
    cursor.eat(".");
    Ok(DStructure { language: root.features.remove(LANGUAGE), ..DStructure::new(root) })
}

fn read_atom(cursor: &mut Cursor, what: &str) -> Result<String> {
    if cursor.peek() != Some('"') {
        return cursor.word(what).map(str::to_owned);
    }
    let rest = cursor.rest();
    let mut stream = serde_json::Deserializer::from_str(rest).into_iter::<String>();
    let Some(Ok(text)) = stream.next() else {
        let error = cursor.error(&rest[..1], "this string is not well formed");
        return Err(error.hint("write it as in JSON"));
    };
    cursor.eat_adjacent(&rest[..stream.byte_offset()]);
    Ok(text)
}

/// Reads items separated by commas, up to the closing symbol.
fn read_list<'a>(
    cursor: &mut Cursor<'a>,
    close: &str,
    mut item: impl FnMut(&mut Cursor<'a>) -> Result<()>,
) -> Result<()> {
    if cursor.eat(close) {
        return Ok(());
    }
    for _ in 0..MOST_NODES {
        item(cursor)?;
        if cursor.eat(close) {
            return Ok(());
        }
        if !cursor.eat(",") {
            return Err(cursor.expected(&format!("`,` or `{close}`")));
        }
    }
    Err(cursor.place(&cursor.rest()[..0], too_large()))
}

fn read_role(cursor: &mut Cursor) -> Option<String> {
    let mut ahead = *cursor;
    let role = read_atom(&mut ahead, "").ok().filter(|_| ahead.eat(":"))?;
    *cursor = ahead;
    Some(role)
}

fn read_node(cursor: &mut Cursor, depth: usize) -> Result<Node> {
    if depth > MAX_DEPTH {
        let error = cursor.error(&cursor.rest()[..0], "the term is nested too deeply");
        return Err(error.hint(format!("the limit is {MAX_DEPTH} levels")));
    }
    let specified = cursor.one_of("term", ["head", SPECIFIER].into_iter())? == 1;
    cursor.expect("(")?;
    let concept = read_atom(cursor, "a predicate")?;
    let node = if specified {
        cursor.expect(",")?;
        let mut node = read_node(cursor, depth + 1)?;
        node.adjuncts.push(Node::new(SPECIFIER, &concept));
        node
    } else {
        read_head(cursor, Node::new("", &concept), depth)?
    };
    cursor.expect(")")?;
    Ok(node)
}

fn read_head(cursor: &mut Cursor, mut node: Node, depth: usize) -> Result<Node> {
    let mut indices = Vec::new();
    if cursor.eat("(") {
        read_list(cursor, ")", |cursor| {
            let role = read_role(cursor);
            cursor.peek();
            indices.push((*cursor, role, read_atom(cursor, "an index")?));
            Ok(())
        })?;
    }
    let mut given = Vec::new();
    cursor.expect(",")?;
    cursor.expect("[")?;
    read_list(cursor, "]", |cursor| {
        cursor.peek();
        given.push((*cursor, read_node(cursor, depth + 1)?));
        Ok(())
    })?;
    let is_given = |index: &String| given.iter().any(|(_, node)| node.index.as_ref() == Some(index));
    if matches!(indices.first(), Some((_, None, index)) if !is_given(index)) {
        node.index = Some(indices.remove(0).2);
    }
    for (position, (place, role, index)) in indices.into_iter().enumerate() {
        let Some(found) = given.iter().position(|(_, node)| node.index.as_ref() == Some(&index)) else {
            let error = place.error(&place.rest()[..0], format!("no argument has the index `{index}`"));
            return Err(error.hint(format!("add head(…({index}), [], []) to the list of arguments")));
        };
        // A bare position stands for the concept's role in that place; transfer names it.
        let role = role.unwrap_or_else(|| (position + 1).to_string());
        node.arguments.push(Node { role, ..given.remove(found).1 });
    }
    if let Some((place, _)) = given.first() {
        let message = format!("`{}` does not mention this argument's index", node.concept);
        let error = place.error(&place.rest()[..4], message);
        return Err(error.hint("add the index to the predicate, or make the term an adjunct"));
    }
    cursor.expect(",")?;
    cursor.expect("[")?;
    read_list(cursor, "]", |cursor| {
        let role = read_role(cursor).unwrap_or_else(|| MODIFIER.to_owned());
        node.adjuncts.push(Node { role, ..read_node(cursor, depth + 1)? });
        Ok(())
    })?;
    if cursor.eat(",") {
        cursor.expect("[")?;
        read_list(cursor, "]", |cursor| read_mark(cursor, &mut node))?;
    }
    Ok(node)
}

fn read_mark(cursor: &mut Cursor, node: &mut Node) -> Result<()> {
    let (preferred, constrained) = (cursor.eat("~"), cursor.eat("!"));
    let key = read_atom(cursor, "a feature")?;
    cursor.expect("=")?;
    let value = read_atom(cursor, "a value")?;
    match key.as_str() {
        _ if preferred => node.preferences.insert(key, value),
        _ if constrained => node.constraints.insert(key, value),
        "text" => node.text.replace(value),
        "refers" => node.refers.replace(value),
        _ => node.features.insert(key, value),
    };
    Ok(())
}
