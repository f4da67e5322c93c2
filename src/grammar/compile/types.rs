//! Compiles the type hierarchy, and the statements by which a domain gives concepts their types.

use super::{Statements, fresh, within};
use crate::grammar::types::{Composite, Hierarchy, MAX_TYPES, Restriction, Type, TypeSet};
use crate::grammar::vocabulary::{BEARER, Vocabulary};
use crate::support::cursor::{Cursor, names};
use crate::support::error::Result;

pub fn type_set(cursor: &mut Cursor, hierarchy: &Hierarchy, more: impl Fn(&mut Cursor) -> bool) -> Result<TypeSet> {
    let mut set = TypeSet::default();
    loop {
        set = set | TypeSet::of(cursor.one_of("type", names(&hierarchy.names[..hierarchy.above.len()]))?);
        if !more(cursor) {
            return Ok(set);
        }
    }
}

pub fn hierarchy(statements: &Statements) -> Result<Hierarchy> {
    let mut hierarchy = Hierarchy::default();
    let to_end = |cursor: &mut Cursor| !cursor.done();
    let is_empty = |hierarchy: &Hierarchy, simple: usize| {
        !hierarchy.is_inhabited(Composite { is: TypeSet::of(simple), ..Composite::default() })
    };
    let mut files = Vec::new();
    statements.each(&["type"], |_, cursor| {
        let name = cursor.word("a name")?;
        files.push(cursor.file.to_owned());
        fresh(cursor, name, names(&hierarchy.names))?;
        within(cursor, name, hierarchy.names.len(), MAX_TYPES, "types")?;
        let parents = if cursor.eat(":") { type_set(cursor, &hierarchy, to_end)? } else { TypeSet::default() };
        hierarchy.above.push(hierarchy.closure(parents) | TypeSet::of(hierarchy.names.len()));
        hierarchy.apart.push(TypeSet::default());
        hierarchy.names.push(name.to_owned());
        Ok(())
    })?;
    statements.each(&["partition", "disjoint"], |keyword, cursor| {
        let place = &cursor.rest()[..0];
        let whole = (keyword == "partition")
            .then(|| type_set(cursor, &hierarchy, |_| false).and_then(|whole| cursor.expect(":").map(|()| whole)))
            .transpose()?;
        let parts = type_set(cursor, &hierarchy, to_end)?;
        hierarchy.separate(parts);
        for whole in whole.iter().flat_map(|whole| whole.iter()) {
            if let Some(outside) = parts.iter().find(|&part| !hierarchy.above[part].meets(TypeSet::of(whole))) {
                let (part, whole) = (&hierarchy.names[outside], &hierarchy.names[whole]);
                return Err(cursor
                    .error(place, format!("`{part}` is not below `{whole}`"))
                    .hint(format!("declare it as `type {part}: {whole}`")));
            }
            hierarchy.partitions.push((whole, parts));
        }
        // A type of a later file is blamed where it is declared.
        let known = files.iter().rposition(|file| file == cursor.file).map_or(files.len(), |last| last + 1);
        match (0..known).find(|&simple| is_empty(&hierarchy, simple)) {
            Some(empty) => Err(cursor
                .error(place, format!("this leaves `{}` without instances", hierarchy.names[empty]))
                .hint("it is below two of these types")),
            None => Ok(()),
        }
    })?;
    let mut simples = 0..;
    statements.each(&["type"], |_, cursor| {
        let name = cursor.word("a name")?;
        while cursor.eat(":") || !cursor.done() && cursor.word("a type").is_ok() {}
        if simples.next().is_some_and(|simple| is_empty(&hierarchy, simple)) {
            return Err(cursor
                .error(name, format!("this leaves `{name}` without instances"))
                .hint("two of the types above it are disjoint"));
        }
        Ok(())
    })?;
    Ok(hierarchy)
}

/// Reads `a*b*!c`.
pub fn composite(cursor: &mut Cursor, hierarchy: &Hierarchy) -> Result<Composite> {
    let (written, mut composite) = (cursor.word("a type")?, Composite::default());
    for factor in written.split('*') {
        let negated = factor.strip_prefix('!');
        let simple = TypeSet::of(cursor.find("type", negated.unwrap_or(factor), names(&hierarchy.names))?);
        let set = if negated.is_some() { &mut composite.is_not } else { &mut composite.is };
        *set = *set | simple;
    }
    if written.contains(['*', '!']) && !hierarchy.is_inhabited(composite) {
        return Err(cursor.error(written, "nothing can be of this type").hint("two of its parts are disjoint"));
    }
    Ok(composite)
}

pub fn restriction(cursor: &mut Cursor, hierarchy: &Hierarchy) -> Result<Restriction> {
    let mut restriction = vec![composite(cursor, hierarchy)?];
    while cursor.eat_adjacent("|") {
        restriction.push(composite(cursor, hierarchy)?);
    }
    Ok(restriction)
}

pub fn role(cursor: &mut Cursor, vocabulary: &Vocabulary) -> Result<u8> {
    let role = cursor.one_of("role", names(&vocabulary.roles[..vocabulary.argument_count]).chain(["bearer"]))?;
    Ok(if role == vocabulary.argument_count { BEARER } else { role as u8 })
}

/// Reads `kind CONCEPT…: TYPE` and `signature CONCEPT…: role=TYPES …`.
pub fn domain(keyword: &str, cursor: &mut Cursor, vocabulary: &mut Vocabulary) -> Result<()> {
    let mut concepts = Vec::new();
    while concepts.is_empty() || !cursor.eat(":") {
        let (name, known) = (cursor.word("a concept or `:`")?, concepts.len());
        concepts.extend(vocabulary.senses(name).map(|concept| concept as usize));
        if concepts.len() == known {
            let names = vocabulary.concept_names.iter();
            return Err(cursor.unknown("concept", name, names.clone().chain(names.map(crate::dstructure::headword))));
        }
    }
    vocabulary.has_domain = true;
    concepts.iter().for_each(|&concept| vocabulary.concepts[concept].in_domain = true);
    if keyword == "kind" {
        let specializable = cursor.eat("spec(");
        let kind = vocabulary.intern_type(Type { composite: composite(cursor, &vocabulary.types)?, specializable });
        concepts.iter().for_each(|&concept| vocabulary.concepts[concept].kind = kind);
        return if specializable { cursor.expect(")") } else { Ok(()) };
    }
    while !cursor.done() {
        let (written, role) = (&cursor.rest()[..0], role(cursor, vocabulary)?);
        let has_role = |&concept: &usize| vocabulary.concepts[concept].roles.iter().any(|known| known.0 == role);
        if role != BEARER && !concepts.iter().any(has_role) {
            let message = format!("none of these concepts has the role `{}`", vocabulary.roles[role as usize]);
            return Err(cursor.error(written, message).hint("`truchement lexicon show WORD` lists a word's frames"));
        }
        cursor.expect("=")?;
        let restriction = vocabulary.intern_restriction(restriction(cursor, &vocabulary.types)?);
        for &concept in &concepts {
            let roles = &mut vocabulary.concepts[concept].roles;
            match roles.iter_mut().find(|known| known.0 == role) {
                Some(known) => known.1 = restriction,
                None if role == BEARER => roles.push((role, restriction)),
                // An intransitive sense's only argument may be its theme; the signature is not about that sense.
                None => {}
            }
        }
    }
    Ok(())
}
