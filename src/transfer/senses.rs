//! A node's senses: spelling them out, and ranking them by the types of its arguments.

use super::binding::Roles;
use super::planner::Planner;
use super::typing::{demands, restriction};
use crate::dstructure::{Marks, Node, PIECE, PIECES, Sense};
use crate::grammar::types::{Composite, TypeSet};
use crate::grammar::vocabulary::{BEARER, Mark, Vocabulary, find_mark};
use crate::support::cursor::names;
use crate::support::error::{Error, Result};

/// What a type restriction adds to a sense that breaks it, and takes from one that meets it.
const CLASH: f32 = 2.5;
const FIT: f32 = 1.5;
/// A sense that costs more than this says nothing of a node's type.
pub const LIKELY: f32 = 1.2;

/// All the senses of a node, its own concept first.
fn take_senses(node: &mut Node) -> Vec<Sense> {
    let own = Sense { concept: std::mem::take(&mut node.concept), ..Sense::default() };
    [own].into_iter().chain(std::mem::take(&mut node.senses)).collect()
}

/// Makes the cheapest sense the node's own, and restates the others' costs and roles against it.
fn put_senses(node: &mut Node, mut senses: Vec<Sense>) {
    senses.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    let leader = senses.remove(0);
    let under = |sense: &Sense, role: &String| sense.roles.get(role).unwrap_or(role).clone();
    for sense in &mut senses {
        let pairs =
            node.arguments.iter().map(|argument| (under(&leader, &argument.role), under(sense, &argument.role)));
        sense.roles = pairs.filter(|(own, other)| own != other).collect();
        sense.cost = ((sense.cost - leader.cost) * 100.0).round() / 100.0;
    }
    node.arguments.iter_mut().for_each(|argument| argument.role = under(&leader, &argument.role));
    (node.concept, node.senses) = (leader.concept, senses);
}

/// Leaves the node only its sense at this position, counting its own concept first.
pub fn settle(node: &mut Node, position: usize) {
    let sense = take_senses(node).swap_remove(position);
    put_senses(node, vec![sense]);
}

/// For each of the node's likely senses, its types and all above them.
pub fn likely_types<'a>(vocabulary: &'a Vocabulary, node: &'a Node) -> impl Iterator<Item = TypeSet> + 'a {
    let others = node.senses.iter().filter(|sense| sense.cost <= LIKELY).map(|sense| &sense.concept);
    let concepts = [&node.concept].into_iter().chain(others).filter_map(|name| vocabulary.concept(name));
    concepts.map(|concept| vocabulary.types.closure(vocabulary.type_of(concept).composite.is))
}

/// Whether a thing of these types is known to be what is wanted. Being possibly so is not enough to rank by.
fn plainly(types: TypeSet, wanted: &[Composite]) -> bool {
    wanted.iter().any(|wanted| types | wanted.is == types && !types.meets(wanted.is_not))
}

pub fn restrict(vocabulary: &Vocabulary, node: &mut Node) {
    node.children_mut().for_each(|child| restrict(vocabulary, child));
    let in_domain =
        |name: &str| vocabulary.concept(name).is_some_and(|concept| vocabulary.concepts[concept as usize].in_domain);
    let narrowed = vocabulary.has_domain && node.concepts().any(in_domain);
    if node.senses.is_empty() && node.arguments.is_empty() || node.arguments.is_empty() && !narrowed {
        return;
    }
    let mut senses = take_senses(node);
    senses.retain(|sense| !narrowed || in_domain(&sense.concept));
    for argument in &node.arguments {
        weigh_argument(vocabulary, &mut senses, &argument.role, likely_types(vocabulary, argument));
    }
    put_senses(node, senses);
    let own = Sense { concept: node.concept.clone(), ..Sense::default() };
    for argument in node.arguments.iter_mut().filter(|argument| !argument.senses.is_empty()) {
        if let Some(wanted) = restriction(vocabulary, &own, &argument.role) {
            prefer_fitting(vocabulary, argument, wanted, CLASH);
        }
    }
}

/// Ranks a head's senses by what each asks of the argument in this role.
fn weigh_argument(vocabulary: &Vocabulary, senses: &mut [Sense], role: &String, types: impl Iterator<Item = TypeSet>) {
    // A pronoun that has only the top type fits anything.
    let types: Vec<TypeSet> = types.filter(|&types| types != TypeSet::of(0)).collect();
    for sense in senses.iter_mut().filter(|_| !types.is_empty()) {
        if let Some(wanted) = restriction(vocabulary, sense, role) {
            sense.cost += if types.iter().any(|&types| plainly(types, wanted)) { -FIT } else { CLASH };
        }
    }
}

fn prefer_fitting(vocabulary: &Vocabulary, thing: &mut Node, wanted: &[Composite], cost: f32) {
    let fits = |concept: u32| plainly(vocabulary.types.closure(vocabulary.type_of(concept).composite.is), wanted);
    let mut senses = take_senses(thing);
    let misfits = senses.iter_mut().filter(|sense| !vocabulary.concept(&sense.concept).is_some_and(fits));
    misfits.for_each(|sense| sense.cost += cost);
    put_senses(thing, senses);
}

/// Once shared nodes are linked: ranks senses through control and relatives, and a noun's by its modifiers.
pub fn restrict_at_a_distance(vocabulary: &Vocabulary, roles: &Roles, root: &mut Node) {
    let mut shared: Vec<(String, Vec<TypeSet>)> = Vec::new();
    root.walk(&mut |node| shared.extend(node.index.clone().map(|own| (own, likely_types(vocabulary, node).collect()))));
    root.walk_mut(&mut |node| {
        if node.senses.is_empty() || node.arguments.iter().all(|argument| argument.refers.is_none()) {
            return;
        }
        let mut senses = take_senses(node);
        for argument in &node.arguments {
            let antecedents = shared.iter().filter(|known| Some(&known.0) == argument.refers.as_ref());
            weigh_argument(vocabulary, &mut senses, &argument.role, antecedents.flat_map(|known| known.1.clone()));
        }
        put_senses(node, senses);
    });
    let span = |node: &Node| node.source.as_ref().map(|source| source.span.clone());
    let distant: Vec<_> = demands(vocabulary, roles, root, LIKELY)
        .into_iter()
        .filter(|demand| {
            demand.thing.refers.is_some() || demand.asker.role == roles.modifier && demand.asker.arguments.is_empty()
        })
        .map(|demand| (demand.thing.refers.clone(), span(demand.thing), demand.types))
        .collect();
    root.walk_mut(&mut |node| {
        for (index, own, wanted) in &distant {
            let is_meant = if index.is_some() { node.index == *index } else { own.is_some() && span(node) == *own };
            if is_meant && !node.senses.is_empty() {
                prefer_fitting(vocabulary, node, wanted, FIT);
            }
        }
    });
}

fn check_marks(marks: &Marks, table: &[Mark], what: &str, owner: &str) -> Result<()> {
    let Some((key, value)) = marks.iter().find(|(key, value)| find_mark(table, key, value).is_none()) else {
        return Ok(());
    };
    let known: Vec<String> = table.iter().map(|mark| format!("{}={}", mark.key, mark.value)).collect();
    let written = format!("{key}={value}");
    Err(Error::new(format!("unknown {what} `{written}` on `{owner}`")).suggest(&written, names(&known)))
}

/// Gives a predicate without a sense suffix all its senses, and positional arguments their roles.
pub fn expand(vocabulary: &Vocabulary, planner: &Planner, node: &mut Node) -> Result<()> {
    // A constraint may also be written among the features.
    let is_constraint = |key: &String, _: &mut String| planner.keys.iter().any(|known| known.0 == *key);
    node.constraints.extend(node.features.extract_if(.., is_constraint));
    node.constraints.iter().try_for_each(|(key, value)| planner.check(&format!("{key}={value}")))?;
    check_marks(&node.features, &vocabulary.meanings, "feature", &node.concept)?;
    check_marks(&node.preferences, &vocabulary.preferences, "preference", &node.concept)?;
    let position = |child: &Node| child.role.parse::<usize>().ok();
    if let Some(alien) = node
        .children()
        .find(|child| position(child).is_none() && child.role != PIECE && vocabulary.role(&child.role).is_none())
    {
        let error = Error::new(format!("unknown role `{}` on `{}`", alien.role, alien.concept));
        return Err(error.suggest(&alien.role, names(&vocabulary.roles)));
    }
    node.children_mut().try_for_each(|child| expand(vocabulary, planner, child))?;
    if node.concept == PIECES {
        return Ok(());
    }
    let open = vocabulary.concept(&node.concept).is_none();
    let mut senses = Vec::new();
    for given in take_senses(node) {
        let known = senses.len();
        for (order, concept) in vocabulary.senses(&given.concept).enumerate() {
            let roles = &vocabulary.concepts[concept as usize].roles;
            let mut sense = Sense {
                concept: vocabulary.concept_name(concept).to_owned(),
                cost: given.cost + (order as f32).ln_1p(),
                roles: given.roles.clone(),
            };
            for (argument, position) in
                node.arguments.iter().filter_map(|argument| Some((argument, position(argument)?)))
            {
                match roles.get(position.wrapping_sub(1)).filter(|role| role.0 != BEARER) {
                    Some(role) => {
                        sense.roles.extend([(argument.role.clone(), vocabulary.roles[role.0 as usize].clone())])
                    }
                    None => sense.cost += 2.0 * CLASH,
                }
            }
            senses.push(sense);
        }
        if senses.len() == known {
            let error = Error::new(format!("unknown concept `{}`", given.concept));
            let headwords = vocabulary.concept_names.iter().map(crate::dstructure::headword);
            return Err(error.suggest(&given.concept, vocabulary.concept_names.iter().chain(headwords)));
        }
    }
    put_senses(node, senses);
    if open {
        restrict(vocabulary, node);
    }
    Ok(())
}
