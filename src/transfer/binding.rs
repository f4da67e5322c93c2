//! Links understood subjects and relative pronouns to the nodes whose referents they share.

use serde::{Deserialize, Serialize};

use crate::dstructure::Node;
use crate::grammar::types::{Composite, TypeSet};
use crate::grammar::vocabulary::Vocabulary;

/// The names in the vocabulary that discourse, types and logic rely on.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Roles {
    pub conjunct: String,
    pub modifier: String,
    pub relative: String,
    pub appositions: Vec<String>,
    /// A property in the role `attribute` is borne by the argument in the role `bearer`.
    pub attribute: String,
    pub bearer: String,
    /// The feature that tells one thing from several.
    pub counted: String,
    /// The types of what a noun phrase stands for.
    pub things: Vec<Composite>,
}

impl Roles {
    pub fn new(vocabulary: &Vocabulary) -> Self {
        let [conjunct, modifier, relative, apposition, name, attribute, bearer, counted] =
            ["conjunct", "modifier", "relative", "apposition", "name", "attribute", "theme", "number"]
                .map(str::to_owned);
        let things = ["concrete", "abstract"]
            .iter()
            .filter_map(|name| vocabulary.types.names.iter().position(|known| known == name));
        let things = things.map(|simple| Composite { is: TypeSet::of(simple), ..Composite::default() }).collect();
        Self { conjunct, modifier, relative, appositions: vec![apposition, name], attribute, bearer, counted, things }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Binding {
    pub concept: String,
    /// An adjunct role names the nearest head above that has the node under such an adjunct;
    /// an argument role, the nearest such argument of a head above the node's own.
    pub roles: Vec<String>,
}

/// A node's place: the position of each child on the way down from the root.
type Address = Vec<usize>;

fn antecedent(binding: &Binding, ancestors: &[&Node], address: &[usize]) -> Option<Address> {
    (0..ancestors.len()).rev().find_map(|level| {
        let (head, taken) = (ancestors[level], address[level]);
        binding.roles.iter().find_map(|role| {
            if taken >= head.arguments.len() && head.children().nth(taken)?.role == *role {
                return Some(address[..level].to_vec());
            }
            let found = head.arguments.iter().position(|argument| argument.role == *role)?;
            (found != taken && level + 1 < ancestors.len()).then(|| [&address[..level], &[found]].concat())
        })
    })
}

fn collect<'a>(
    bindings: &[Binding],
    node: &'a Node,
    ancestors: &mut Vec<&'a Node>,
    address: &mut Address,
    links: &mut Vec<(Address, Address)>,
) {
    let binding = bindings.iter().find(|binding| binding.concept == node.concept);
    links.extend(
        binding.and_then(|binding| antecedent(binding, ancestors, address)).map(|found| (address.clone(), found)),
    );
    ancestors.push(node);
    for (position, child) in node.children().enumerate() {
        address.push(position);
        collect(bindings, child, ancestors, address, links);
        address.pop();
    }
    ancestors.pop();
}

pub fn bind(bindings: &[Binding], root: &mut Node) {
    let mut links = Vec::new();
    collect(bindings, root, &mut Vec::new(), &mut Vec::new(), &mut links);
    for (number, (sharer, shared)) in links.iter().enumerate() {
        let antecedent = root.at_mut(shared);
        let index = match antecedent.refers.clone() {
            Some(further) => further,
            None => antecedent.index.get_or_insert_with(|| format!("i{}", number + 1)).clone(),
        };
        root.at_mut(sharer).refers = Some(index);
    }
}
