//! Basic categories as bit sets, and their unification.

use serde::{Deserialize, Serialize};

/// The feature that holds the category's symbol.
pub const CATEGORY: usize = 0;
/// The feature by which an active selects its argument.
pub const MARK: usize = 1;
/// The mark of a category that has none.
pub const UNMARKED: u64 = 1;
/// The symbol of the fixed words of a multiword entry.
pub const WORDS: u64 = 1;
pub const MAX_VARIABLES: usize = 16;

/// A basic category: for each feature, the set of values that it may still have.
#[derive(Debug, Default, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Atom(pub Vec<u64>);

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Features {
    pub list: Vec<Feature>,
    /// For each category symbol, the set of features that it has.
    pub appropriate: Vec<u64>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Feature {
    pub name: String,
    pub values: Vec<String>,
    /// The first value holds unless a sign says otherwise.
    pub has_default: bool,
    /// Any other value passes from a sister to the mother, unless the rule mentions the feature.
    pub rises: bool,
    /// Any other value matches only patterns that mention the feature.
    pub guarded: bool,
}

impl Feature {
    pub fn any(&self) -> u64 {
        u64::MAX >> (64 - self.values.len().max(1))
    }

    fn unspecified(&self) -> u64 {
        if self.has_default { 1 } else { self.any() }
    }
}

/// A description of a category in a rule: constant tests, and variables shared within the rule.
#[derive(Debug, Default, Clone, Serialize, Deserialize)]
pub struct Pattern {
    pub tests: Vec<(u8, u64)>,
    pub links: Vec<(u8, u8)>,
}

impl Pattern {
    pub fn admits(&self, atom: &Atom) -> bool {
        self.tests.iter().all(|&(feature, values)| atom.0[feature as usize] & values != 0)
    }

    pub fn test(&self, feature: usize) -> Option<u64> {
        self.tests.iter().find(|test| test.0 as usize == feature).map(|test| test.1)
    }

    pub fn mentions(&self, feature: usize) -> bool {
        self.test(feature).is_some() || self.links.iter().any(|link| link.0 as usize == feature)
    }
}

impl Features {
    /// The atom of a sign that says nothing.
    pub fn blank(&self) -> Atom {
        Atom(self.list.iter().map(Feature::unspecified).collect())
    }

    /// The atom that unifies with every other.
    pub fn top(&self) -> Atom {
        Atom(self.list.iter().map(Feature::any).collect())
    }

    /// The features of any of these category symbols.
    pub fn of(&self, symbols: u64) -> u64 {
        super::bits(symbols).fold(1, |all, symbol| all | self.appropriate[symbol])
    }

    /// Forgets the features that the category does not have, so that more signs pack together.
    pub fn normalise(&self, atom: &mut Atom) {
        let kept = self.of(atom.0[CATEGORY]);
        for (position, feature) in self.list.iter().enumerate() {
            if kept >> position & 1 == 0 {
                atom.0[position] = feature.unspecified();
            }
        }
    }

    /// The atom in the notation of the grammar files.
    pub fn show(&self, atom: &Atom) -> String {
        let values = |position: usize| {
            let names = super::bits(atom.0[position]).map(|bit| self.list[position].values[bit].as_str());
            names.collect::<Vec<_>>().join("|")
        };
        let specified = (1..self.list.len()).filter(|&at| atom.0[at] != self.list[at].unspecified());
        let shown: Vec<String> = specified.map(|at| format!("{}={}", self.list[at].name, values(at))).collect();
        format!("{}[{}]", values(CATEGORY), shown.join(" "))
    }
}
