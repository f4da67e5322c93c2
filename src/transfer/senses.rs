//! A node's senses: spelling them out, and ranking them by the types of its arguments.

use crate::dstructure::{Marks, Node, PIECE, PIECES, Sense};
use crate::grammar::vocabulary::{Mark, Vocabulary, find_mark};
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

/// The types of the node's likely senses.
pub fn likely_types(vocabulary: &Vocabulary, node: &Node) -> u64 {
    let others = node.senses.iter().filter(|sense| sense.cost <= LIKELY).map(|sense| &sense.concept);
    let concepts = [&node.concept].into_iter().chain(others).filter_map(|name| vocabulary.concept(name));
    concepts.fold(0, |types, concept| types | vocabulary.types_of(concept))
}

fn restriction(vocabulary: &Vocabulary, sense: &Sense, role: &String) -> Option<u64> {
    let role = vocabulary.role(sense.roles.get(role).unwrap_or(role))?;
    let concept = &vocabulary.concepts[vocabulary.concept(&sense.concept)? as usize];
    concept.roles.iter().find(|known| known.0 == role && known.1 != 0).map(|known| known.1)
}

pub fn restrict(vocabulary: &Vocabulary, node: &mut Node) {
    node.children_mut().for_each(|child| restrict(vocabulary, child));
    if node.arguments.is_empty() {
        return;
    }
    let mut senses = take_senses(node);
    for argument in &mut node.arguments {
        let types = likely_types(vocabulary, argument);
        // The first type is the top of the hierarchy: a pronoun that has no other fits anything.
        for sense in senses.iter_mut().filter(|_| types > 1) {
            if let Some(wanted) = restriction(vocabulary, sense, &argument.role) {
                sense.cost += if wanted & types == 0 { CLASH } else { -FIT };
            }
        }
    }
    put_senses(node, senses);
    let own = Sense { concept: node.concept.clone(), ..Sense::default() };
    for argument in node.arguments.iter_mut().filter(|argument| !argument.senses.is_empty()) {
        if let Some(wanted) = restriction(vocabulary, &own, &argument.role) {
            let mut senses = take_senses(argument);
            let fits = |sense: &Sense| {
                vocabulary.concept(&sense.concept).is_some_and(|concept| vocabulary.types_of(concept) & wanted != 0)
            };
            senses.iter_mut().filter(|sense| !fits(sense)).for_each(|sense| sense.cost += CLASH);
            put_senses(argument, senses);
        }
    }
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
pub fn expand(vocabulary: &Vocabulary, node: &mut Node) -> Result<()> {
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
    node.children_mut().try_for_each(|child| expand(vocabulary, child))?;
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
                match roles.get(position.wrapping_sub(1)) {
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
