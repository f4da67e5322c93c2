//! Compares D-structures by content: the same concepts, in the same roles, with the same essentials.

use crate::dstructure::Node;

pub fn same(essentials: &[String], one: &Node, other: &Node) -> bool {
    let shared = one.concepts().any(|concept| other.concepts().any(|rival| rival == concept));
    if !shared
        || one.text != other.text
        || essentials.iter().any(|key| one.features.get(key) != other.features.get(key))
    {
        return false;
    }
    let roles = |node: &Node, child: &Node| {
        let renamed = node.senses.iter().filter_map(|sense| sense.roles.get(&child.role));
        renamed.chain([&child.role]).cloned().collect::<Vec<_>>()
    };
    let mut unmatched: Vec<&Node> = other.children().collect();
    let all_found = one.children().all(|child| {
        let own_roles = roles(one, child);
        let twin = |rival: &&Node| {
            roles(other, rival).iter().any(|role| own_roles.contains(role)) && same(essentials, child, rival)
        };
        unmatched.iter().position(twin).map(|at| unmatched.remove(at)).is_some()
    });
    all_found && unmatched.is_empty()
}
