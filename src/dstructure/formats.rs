//! Reading and writing D-structures as JSON, bincode, terms and trees.

use std::fmt::Write;

use serde_json::Value;

use super::{DStructure, MAX_DEPTH, Node, VERSION, term};
use crate::support::binary;
use crate::support::cursor::Cursor;
use crate::support::error::{Error, Result};

/// Opens each bincode record. Its first byte cannot begin UTF-8 text.
const MAGIC: &[u8] = b"\x89DST";
/// A node takes far more memory than bytes, so one record is bounded.
const LARGEST_RECORD: usize = 1 << 20;
/// Far more than the longest sentence has.
pub(super) const MOST_NODES: usize = 1000;

/// A way to write a D-structure.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Notation {
    /// One JSON object on one line
    Json,
    /// The term notation of Gardent and Plainfossé, on one line
    Term,
    /// A binary record
    Bincode,
    /// An indented tree, for reading by eye
    Tree,
}

/// Where a structure stood in its input.
pub(crate) enum Place<'a> {
    Text(Cursor<'a>),
    Record(&'a str, usize),
}

impl Place<'_> {
    pub fn describe(&self) -> String {
        match self {
            Self::Text(cursor) => format!("{}:{}", cursor.file, cursor.line_number()),
            Self::Record(name, number) => format!("{name}: bincode record {number}"),
        }
    }

    /// Points an error in the structure's content at the name that it complains of.
    pub fn locate(&self, error: Error) -> Error {
        let Self::Text(cursor) = self else {
            return error.within(&self.describe());
        };
        let (rest, culprit) = (cursor.rest(), error.culprit().unwrap_or_default());
        let name = culprit.rsplit('=').next().unwrap_or(culprit);
        let alone = |&(at, _): &(usize, &str)| {
            !rest[..at].ends_with(char::is_alphanumeric) && !rest[at + name.len()..].starts_with(char::is_alphanumeric)
        };
        let found = rest.match_indices(name).find(alone).map_or(&rest[..0], |(_, found)| found);
        cursor.place(found, error)
    }
}

/// A bincode record holds a flat list, so that its depth is checked before any recursion.
type FlatNode = (u32, bool, Leaf);

impl DStructure {
    /// The structure as one record. Records may be concatenated.
    pub fn write(&self, notation: Notation) -> Vec<u8> {
        let mut text = String::new();
        match notation {
            Notation::Bincode => return self.to_record(),
            Notation::Json => {
                let mut value = serde_json::to_value(self).expect("maps have string keys");
                drop_defaults(&mut value);
                text = value.to_string();
            }
            Notation::Term => term::write(self, &mut text),
            Notation::Tree => write_tree(&self.root, 0, &mut text),
        }
        text.push('\n');
        text.into_bytes()
    }

    /// Reads JSON, term or bincode records, telling them apart by themselves.
    /// `name` stands for the input in error messages.
    pub fn read_all(name: &str, bytes: &[u8]) -> Result<Vec<Self>> {
        Ok(Self::read_placed(name, bytes)?.into_iter().map(|(structure, _)| structure).collect())
    }

    pub(crate) fn read_placed<'a>(name: &'a str, bytes: &'a [u8]) -> Result<Vec<(Self, Place<'a>)>> {
        let structures = Self::read_any(name, bytes)?;
        match structures.iter().find(|(structure, _)| size(&structure.root) > MOST_NODES) {
            Some((_, place)) => Err(too_large().within(&place.describe())),
            None => Ok(structures),
        }
    }

    fn read_any<'a>(name: &'a str, bytes: &'a [u8]) -> Result<Vec<(Self, Place<'a>)>> {
        if bytes.starts_with(MAGIC) {
            let places = (1..).map(|number| Place::Record(name, number));
            return Ok(read_records(name, bytes)?.into_iter().zip(places).collect());
        }
        let mut cursor = Cursor::new(name, crate::support::text::utf8(name, bytes)?);
        let mut structures = Vec::new();
        while let Some(first) = cursor.peek() {
            let place = Place::Text(cursor);
            let structure = if first == '{' { read_json(&mut cursor)? } else { term::read(&mut cursor)? };
            structures.push((structure, place));
        }
        Ok(structures)
    }

    fn to_record(&self) -> Vec<u8> {
        fn flatten(mut node: Node, depth: u32, argument: bool, flat: &mut Vec<FlatNode>) {
            let arguments = std::mem::take(&mut node.arguments);
            let adjuncts = std::mem::take(&mut node.adjuncts);
            flat.push((depth, argument, node.into()));
            for (children, argument) in [(arguments, true), (adjuncts, false)] {
                for child in children {
                    flatten(child, depth + 1, argument, flat);
                }
            }
        }
        let mut flat = Vec::new();
        flatten(self.root.clone(), 0, false, &mut flat);
        let body = binary::encode(&(&self.language, self.capitals, &self.quotations, flat));
        [MAGIC, &binary::encode(&self.version), &body].concat()
    }
}

/// A node without its children.
#[derive(serde::Serialize, serde::Deserialize)]
struct Leaf([String; 2], [Option<String>; 3], [super::Marks; 3], Vec<super::Sense>, Option<super::Source>);

impl From<Node> for Leaf {
    fn from(node: Node) -> Self {
        Self(
            [node.role, node.concept],
            [node.text, node.index, node.refers],
            [node.features, node.preferences, node.constraints],
            node.senses,
            node.source,
        )
    }
}

impl From<Leaf> for Node {
    fn from(leaf: Leaf) -> Self {
        let Leaf([role, concept], [text, index, refers], [features, preferences, constraints], senses, source) = leaf;
        Self {
            role,
            concept,
            text,
            index,
            refers,
            features,
            preferences,
            constraints,
            senses,
            source,
            ..Self::default()
        }
    }
}

fn size(node: &Node) -> usize {
    1 + node.children().map(size).sum::<usize>()
}

pub(super) fn too_large() -> Error {
    Error::new(format!("the D-structure has more than {MOST_NODES} nodes")).hint("write one for each sentence")
}

fn wrong_version(version: u32) -> String {
    format!("D-structure version {version} is not known; this program reads version {VERSION}")
}

fn read_records(name: &str, bytes: &[u8]) -> Result<Vec<DStructure>> {
    let mut structures = Vec::new();
    let mut at = 0;
    while at < bytes.len() {
        let (structure, length) = read_record(&bytes[at..bytes.len().min(at + LARGEST_RECORD)]).map_err(|cause| {
            let number = structures.len() + 1;
            Error::new(format!("{name}: bincode record {number}, at byte {at}: {cause}"))
                .hint("the data is damaged, cut short or too large; write it again with `parse --emit bincode`")
        })?;
        structures.push(structure);
        at += length;
    }
    Ok(structures)
}

fn read_record(bytes: &[u8]) -> std::result::Result<(DStructure, usize), String> {
    let body = bytes.strip_prefix(MAGIC).ok_or("no record starts here")?;
    let (version, version_length) = binary::decode(body)?;
    if version != VERSION {
        return Err(wrong_version(version));
    }
    let ((language, capitals, quotations, flat), length): ((_, _, _, Vec<FlatNode>), _) =
        binary::decode(&body[version_length..])?;
    let mut open: Vec<(bool, Node)> = Vec::new();
    let close_to = |open: &mut Vec<(bool, Node)>, depth: usize| {
        while let Some((argument, child)) = (open.len() > depth).then(|| open.pop()).flatten() {
            let parent = &mut open.last_mut().expect("the root is never closed").1;
            if argument { &mut parent.arguments } else { &mut parent.adjuncts }.push(child);
        }
    };
    for (depth, argument, leaf) in flat {
        let depth = depth as usize;
        if depth > open.len().min(MAX_DEPTH) || (depth == 0 && !open.is_empty()) {
            return Err(format!("the nodes do not form one tree of at most {MAX_DEPTH} levels"));
        }
        close_to(&mut open, depth.max(1));
        open.push((argument, leaf.into()));
    }
    close_to(&mut open, 1);
    let (_, root) = open.pop().ok_or("the record has no node")?;
    let structure = DStructure { version, root, language, capitals, quotations };
    Ok((structure, MAGIC.len() + version_length + length))
}

fn read_json(cursor: &mut Cursor) -> Result<DStructure> {
    #[derive(serde::Deserialize)]
    struct Versioned {
        version: u32,
    }
    let rest = &cursor.rest()[..cursor.rest().floor_char_boundary(LARGEST_RECORD)];
    let versioned = serde_json::Deserializer::from_str(rest).into_iter().next();
    if let Some(Ok(Versioned { version })) =
        versioned.filter(|v: &serde_json::Result<Versioned>| v.as_ref().is_ok_and(|v| v.version != VERSION))
    {
        return Err(cursor.error(&rest[..1], wrong_version(version)));
    }
    let mut stream = serde_json::Deserializer::from_str(rest).into_iter();
    match stream.next().expect("the text starts with a brace") {
        Ok(structure) => {
            cursor.eat_adjacent(&rest[..stream.byte_offset()]);
            Ok(structure)
        }
        Err(error) if error.is_eof() && rest.len() < cursor.rest().len() => {
            Err(cursor.error(&rest[..1], format!("the D-structure is larger than {} MiB", LARGEST_RECORD >> 20)))
        }
        Err(error) => {
            let line = rest.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(rest);
            let place = (0..error.column().max(1)).rev().find_map(|at| line.get(at..));
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
            let error = cursor.error(&place.unwrap_or(line)[..0], format!("bad D-structure: {cause}"));
            Err(error.hint("`truchement parse` shows the JSON of any sentence"))
        }
    }
}

/// Leaves out what reading fills in by itself.
fn drop_defaults(value: &mut Value) {
    match value {
        // Costs are single precision, which would otherwise print with a tail of noise.
        Value::Number(number) if number.is_f64() => {
            *value = number.as_f64().map_or(Value::Null, |cost| ((cost * 1000.0).round() / 1000.0).into())
        }
        Value::Array(items) => items.iter_mut().for_each(drop_defaults),
        Value::Object(fields) => fields.retain(|_, field| {
            drop_defaults(field);
            match field {
                Value::Null => false,
                Value::String(text) => !text.is_empty(),
                Value::Array(items) => items.iter().any(|item| *item != false),
                Value::Object(fields) => !fields.is_empty(),
                _ => true,
            }
        }),
        _ => {}
    }
}

fn write_tree(node: &Node, depth: usize, out: &mut String) {
    out.push_str(&"  ".repeat(depth));
    if !node.role.is_empty() {
        let _ = write!(out, "{}: ", node.role);
    }
    out.push_str(&node.concept);
    for (sign, value) in [("", &node.text), ("#", &node.index), ("→ #", &node.refers)] {
        if let Some(value) = value {
            let _ = write!(out, " {sign}{value}");
        }
    }
    for (sign, marks) in [("", &node.features), ("~", &node.preferences), ("!", &node.constraints)] {
        for (key, value) in marks {
            let _ = write!(out, " {sign}{key}={value}");
        }
    }
    out.push('\n');
    node.children().for_each(|child| write_tree(child, depth + 1, out));
}
