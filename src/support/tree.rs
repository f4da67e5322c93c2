//! A labelled tree, in which derivations and D-structures are shown.

use serde::Serialize;

#[derive(Debug, Default, Clone, PartialEq, Serialize)]
pub struct Tree {
    pub label: String,
    /// Smaller print beside the label.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub note: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub children: Vec<Tree>,
}

impl Tree {
    pub fn new(label: impl Into<String>, children: Vec<Self>) -> Self {
        Self { label: label.into(), note: String::new(), children }
    }
}

impl std::fmt::Display for Tree {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        if self.children.is_empty() {
            return out.write_str(&self.label);
        }
        write!(out, "[{}", self.label)?;
        self.children.iter().try_for_each(|child| write!(out, " {child}"))?;
        out.write_str("]")
    }
}
