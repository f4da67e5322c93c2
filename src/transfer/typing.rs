//! Type restrictions across a whole D-structure: what each place asks, and where types clash.
//! A node that shares its referent, through control or a relative pronoun, has its antecedent's type.

use std::ops::Range;

use crate::dstructure::{Node, Sense};
use crate::grammar::types::{Composite, Type};
use crate::grammar::vocabulary::{BEARER, Vocabulary};

use super::binding::Roles;

/// A thing that cannot be of the type that its place asks for, under any of their senses.
#[derive(Debug, Clone, PartialEq)]
pub struct Clash {
    pub span: Range<usize>,
    pub message: String,
}

/// What one word asks of one thing.
pub struct Demand<'a> {
    pub thing: &'a Node,
    pub asker: &'a Node,
    role: &'a str,
    /// Any one of these will do.
    pub types: Vec<Composite>,
}

pub fn restriction<'v>(vocabulary: &'v Vocabulary, sense: &Sense, role: &String) -> Option<&'v [Composite]> {
    vocabulary.restriction(vocabulary.concept(&sense.concept)?, vocabulary.role(sense.roles.get(role).unwrap_or(role))?)
}

/// The union of what each sense asks, unless one of them asks nothing.
fn union<'v>(each: impl Iterator<Item = Option<&'v [Composite]>>) -> Option<Vec<Composite>> {
    let mut all = Vec::new();
    for composite in each.collect::<Option<Vec<_>>>()?.concat() {
        if !all.contains(&composite) {
            all.push(composite);
        }
    }
    Some(all)
}

/// Every demand in the structure. Only senses that cost at most `within` count.
pub fn demands<'a>(vocabulary: &Vocabulary, roles: &Roles, root: &'a Node, within: f32) -> Vec<Demand<'a>> {
    let mut found = Vec::new();
    let senses = |node: &'a Node| {
        let own = Sense { concept: node.concept.clone(), ..Sense::default() };
        [own].into_iter().chain(node.senses.iter().filter(move |sense| sense.cost <= within).cloned())
    };
    root.walk(&mut |node| {
        for argument in &node.arguments {
            let types = union(senses(node).map(|sense| restriction(vocabulary, &sense, &argument.role)));
            let things =
                [argument].into_iter().chain(argument.adjuncts.iter().filter(|adjunct| adjunct.role == roles.conjunct));
            found.extend(
                things.filter_map(|thing| {
                    Some(Demand { thing, asker: node, role: &argument.role, types: types.clone()? })
                }),
            );
        }
        for property in node.children() {
            let bearer = match &property.role {
                role if *role == roles.modifier => Some(node),
                role if *role == roles.attribute => {
                    node.arguments.iter().find(|argument| argument.role == roles.bearer)
                }
                _ => None,
            };
            let types = || {
                union(senses(property).map(|sense| vocabulary.restriction(vocabulary.concept(&sense.concept)?, BEARER)))
            };
            found.extend(
                bearer.and_then(|thing| Some(Demand { thing, asker: property, role: "bearer", types: types()? })),
            );
        }
    });
    found
}

/// The type of each of the node's senses.
pub fn types_of(vocabulary: &Vocabulary, node: &Node) -> Vec<Type> {
    node.concepts().filter_map(|name| vocabulary.concept(name)).map(|concept| vocabulary.type_of(concept)).collect()
}

/// The types that are left, and narrowed, once a demand is met.
pub fn narrow(vocabulary: &Vocabulary, types: &[Type], wanted: &[Composite]) -> Vec<Type> {
    types.iter().filter_map(|&own| vocabulary.types.satisfy(own, wanted)).collect()
}

/// The types of the things that have an index, as far as the text has narrowed them.
pub type Known = Vec<(String, Vec<Type>)>;

/// Checks the demands in turn. Each one that is met narrows its thing's type in `known`.
pub fn clashes(vocabulary: &Vocabulary, roles: &Roles, root: &Node, known: &mut Known) -> Vec<Clash> {
    root.walk(&mut |node| {
        if let Some(index) =
            node.index.as_ref().filter(|index| node.refers.is_none() && known.iter().all(|known| known.0 != **index))
        {
            known.push((index.clone(), types_of(vocabulary, node)));
        }
    });
    let mut clashes = Vec::new();
    for Demand { thing, asker, role, types: wanted } in demands(vocabulary, roles, root, f32::INFINITY) {
        let mut own = types_of(vocabulary, thing);
        let index = thing.refers.as_ref().or(thing.index.as_ref());
        let types = known.iter_mut().find(|known| Some(&known.0) == index).map_or(&mut own, |known| &mut known.1);
        let left = narrow(vocabulary, types, &wanted);
        let is_thing =
            |kind: &Type| vocabulary.types.satisfy(Type { specializable: true, ..*kind }, &roles.things).is_some();
        if !left.is_empty() {
            *types = left;
        } else if types.first().is_some_and(is_thing) {
            let name = |node: &Node| node.text.clone().unwrap_or_else(|| node.lemma().to_owned());
            let mut shown = thing;
            root.walk(&mut |node| {
                shown = if thing.refers.is_some() && node.index == thing.refers { node } else { shown }
            });
            let (own, wanted) = (vocabulary.types.show(&[types[0].composite]), vocabulary.types.show(&wanted));
            let span = thing.source.as_ref().or(asker.source.as_ref()).map_or(0..0, |source| source.span.clone());
            clashes.push(Clash {
                span,
                message: format!("the {role} of `{}` must be {wanted}, but `{}` is {own}", name(asker), name(shown)),
            });
        }
    }
    clashes
}
