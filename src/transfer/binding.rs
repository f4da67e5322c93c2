//! Links understood subjects and relative pronouns to the nodes whose referents they share.

use serde::{Deserialize, Serialize};

use crate::dstructure::Node;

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

pub fn at<'a>(root: &'a mut Node, address: &[usize]) -> &'a mut Node {
    address
        .iter()
        .fold(root, |node, &position| node.children_mut().nth(position).expect("the address came from this tree"))
}

pub fn bind(bindings: &[Binding], root: &mut Node) {
    let mut links = Vec::new();
    collect(bindings, root, &mut Vec::new(), &mut Vec::new(), &mut links);
    for (number, (sharer, shared)) in links.iter().enumerate() {
        let antecedent = at(root, shared);
        let index = match antecedent.refers.clone() {
            Some(further) => further,
            None => antecedent.index.get_or_insert_with(|| format!("i{}", number + 1)).clone(),
        };
        at(root, sharer).refers = Some(index);
    }
}
