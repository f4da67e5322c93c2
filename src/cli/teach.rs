//! `truchement lexicon add`, and the questions that it shares with `check --interactive`.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use super::arguments::Add;
use crate::grammar::compile::ENTRIES;
use crate::pipeline::Engine;
use crate::pipeline::folders::OWN_CONCEPTS;
use crate::pipeline::live::Setup;
use crate::support::encoding;
use crate::support::error::{Error, Result};
use crate::support::files::write_whole;
use crate::terms::Term;

const LOCK: &str = ".lock";

/// The answer to a question, which is empty if there is none.
pub fn ask(question: &str) -> String {
    eprint!("{question} ");
    let mut answer = String::new();
    let _ = std::io::stderr().flush().and_then(|()| std::io::stdin().read_line(&mut answer));
    answer.trim().to_owned()
}

/// Asks about a word that a text in one of the two languages has.
pub fn define(engine: &Engine, side: usize, word: &str) -> Add {
    let answer = ask(&format!("Its dictionary form (Enter for `{word}`):"));
    let mut add = Add::default();
    *(if side == 0 { &mut add.english } else { &mut add.french }) =
        Some(if answer.is_empty() { word.to_owned() } else { answer });
    complete(engine, add)
}

/// Asks for whatever has not been given.
pub fn complete(engine: &Engine, mut add: Add) -> Add {
    let fill = |slot: &mut Option<String>, question: &str| {
        *slot = slot.take().or_else(|| Some(ask(question)).filter(|answer| !answer.is_empty()))
    };
    for (slot, (_, grammar)) in [&mut add.english, &mut add.french].into_iter().zip(engine.pair()) {
        fill(slot, &format!("{}, in its dictionary form:", grammar.teaching.name));
    }
    if add.english.is_some() && add.french.is_some() {
        fill(&mut add.class, "Class (noun, verb, adjective, adverb, name; Enter infers it):");
        if add
            .class
            .as_ref()
            .and_then(|class| engine.pair()[0].1.teaching.class(class))
            .is_some_and(|class| !class.frame.is_empty())
        {
            fill(&mut add.frame_en, "English frame (such as `agent theme:for`; Enter for a direct object):");
            fill(&mut add.frame_fr, "French frame (such as `agent theme:de`; Enter for a direct object):");
        } else {
            fill(&mut add.gender, "Gender (m, f; Enter infers it):");
            fill(&mut add.kind, "Type (such as human, place, artifact; Enter for none):");
        }
    }
    add
}

/// Writes the pair into the user's own files, once it is known to compile.
pub fn add(Setup { engine, config, .. }: &Setup, add: Add) -> Result<()> {
    let words = add
        .english
        .zip(add.french)
        .ok_or_else(|| Error::new("a word is needed in each language; nothing was added"))?;
    let folder = config.words.as_ref().ok_or_else(|| {
        Error::new("there is no folder for your own words").hint("name one as `words` in config.toml")
    })?;
    let frames = [add.frame_en, add.frame_fr].map(|frame| {
        frame
            .or(add.frame.clone())
            .map(|frame| format!("({})", frame.trim().trim_matches(['(', ')']).replace(',', " ")))
    });
    let class = add.class.or(frames.iter().any(Option::is_some).then(|| "verb".to_owned())).unwrap_or_default();
    let mut term = Term {
        place: String::new(),
        words: words.into(),
        class,
        gender: add.gender.unwrap_or_default(),
        kind: add.kind.unwrap_or_default(),
        frames,
    };
    let (languages, vocabulary) = (engine.pair(), &engine.0.transfer.vocabulary);
    term.tidy(&languages);
    let lines = |taken: &str| {
        let is_free = |name: &String| vocabulary.concept(name).is_none() && !taken.contains(name.as_str());
        let name = (1..).map(|number| format!("{}.own_{number}", term.headword())).find(is_free);
        term.lines(&name.unwrap_or_default(), &languages, vocabulary).map(|lines| [lines])
    };
    Engine::load_with(config, &lines("")?)?;
    std::fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, cause))?;
    // Another run may be adding a word, or may have added one since the engine was loaded.
    let lock = folder.join(LOCK);
    let _held = File::create(&lock)
        .and_then(|file| file.lock().map(|()| file))
        .map_err(|cause| Error::io("lock", &lock, cause))?;
    let path_of = |name: &str| folder.join(name).with_extension(ENTRIES);
    let contents =
        |path: &Path| if path.exists() { encoding::read(path).map(|read| read.1) } else { Ok(String::new()) };
    let lines = lines(&contents(&path_of(OWN_CONCEPTS))?)?;
    // The concept comes first, so that the files compile at every step. The latest word comes first, and so wins.
    for (name, line) in [
        (OWN_CONCEPTS, &lines[0].concept),
        (languages[0].0, &lines[0].entries[0]),
        (languages[1].0, &lines[0].entries[1]),
    ] {
        let path = path_of(name);
        let earlier = contents(&path)?;
        write_whole(&path, format!("{line}{earlier}").as_bytes())?;
        eprint!("{}: {line}", path.display());
    }
    Ok(())
}
