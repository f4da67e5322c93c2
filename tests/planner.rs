//! Planner constraints are obeyed, or listed as relaxed.

mod common;

use common::{assert_refused, output, records, run, run_in};
use serde_json::json;

const KICK: &str =
    "head(kick(e,j,p), [head(name.copied(j),[],[],[text=John]), head(name.copied(p),[],[],[text=Peter])], []";

/// The last sentence's translation, and its relaxed constraints.
fn planned(text: &str, constraints: &[&str]) -> (String, serde_json::Value) {
    let arguments: Vec<&str> = constraints.iter().flat_map(|constraint| ["--set", constraint]).collect();
    let last = records(&arguments, text).pop().unwrap();
    (last["text"].as_str().unwrap().replace('\u{a0}', " "), last["relaxed"].clone())
}

#[test]
fn each_constraint_shows_in_the_output() {
    for (text, constraint, part) in [
        ("The cat sees the mouse.", "voice=passive", "La souris est vue par le chat."),
        ("The mouse is seen by the cat.", "voice=active", "Le chat voit la souris."),
        ("You are sleeping.", "formality=informal", "Tu dors."),
        ("You are sleeping.", "formality=formal", "Vous dormez."),
        ("I am happy.", "speaker=feminine", "heureuse"),
        ("I am happy.", "speaker=masculine", "heureux"),
        ("You are happy.", "addressee=feminine", "heureuse"),
        ("Is he sleeping?", "question=est-ce-que", "Est-ce qu'il dort ?"),
        ("Is he sleeping?", "question=inversion", "Dort-il ?"),
        ("Open the door.", "imperative=infinitive", "Ouvrir"),
        ("Open the door.", "imperative=finite", "Ouvrez"),
        ("He opened the door.", "past=simple", "ouvrit"),
        ("He opened the door.", "past=compound", "a ouvert"),
        ("I received an email.", "variety=fr-CA", "courriel"),
        ("La couleur est belle.", "variety=en-GB", "colour"),
        ("La couleur est belle.", "variety=en-US", "color"),
    ] {
        let (translation, relaxed) = planned(text, &[constraint]);
        assert!(translation.contains(part) && relaxed == json!([]), "{constraint}: {translation} {relaxed}");
    }
}

#[test]
fn what_cannot_be_met_is_dropped_and_listed() {
    for constraint in ["voice=passive", "topic=goal"] {
        assert_eq!(planned("The cat sleeps.", &[constraint]), ("Le chat dort.".into(), json!([constraint])));
    }
    let both = planned("You are sleeping.", &["voice=passive", "formality=informal"]);
    assert_eq!(both, ("Tu dors.".into(), json!(["voice=passive"])));
}

#[test]
fn the_first_constraint_is_the_last_to_be_dropped() {
    for [first, second] in [["voice=passive", "voice=active"], ["voice=active", "voice=passive"]] {
        let text = "The cat sees the mouse.";
        assert_eq!(planned(text, &[first, second]), (planned(text, &[first]).0, json!([second])));
    }
}

#[test]
fn wedekinds_sentence_comes_from_flags_or_from_the_node() {
    let flags = ["generate", "--to", "en", "--set", "voice=passive", "--set", "topic=agent"];
    assert_eq!(output(&flags, format!("{KICK})")), "By John, Peter is kicked.\n");
    let on_node = format!("{KICK}, [voice=passive,topic=agent])");
    assert_eq!(output(&["generate", "--to", "en", "--set", "voice=active"], on_node), "By John, Peter is kicked.\n");
}

#[test]
fn flags_override_the_config_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("config.toml"), "[truchement]\nset = [\"formality=informal\"]\n").unwrap();
    let translate = |arguments: &[&str]| run_in(folder.path(), arguments, "You are sleeping.\n").out;
    assert_eq!(translate(&["translate"]), "Tu dors.\n");
    assert_eq!(translate(&["translate", "--set", "formality=formal"]), "Vous dormez.\n");
}

#[test]
fn reference_chooses_pronoun_name_or_description() {
    for (text, manner, expected) in [
        ("Mary sleeps. She smiles.", "reference=name", "Mary sourit."),
        ("Mary sleeps. Mary smiles.", "reference=pronoun", "Elle sourit."),
        ("I bought a table. The table is heavy.", "reference=pronoun", "Elle est lourde."),
        ("I bought a table. It is heavy.", "reference=description", "La table est lourde."),
        ("Mary is a doctor. The doctor smiles.", "reference=name", "Mary sourit."),
    ] {
        assert_eq!(planned(text, &[manner]), (expected.into(), json!([])));
    }
    assert_eq!(planned("He sleeps.", &["reference=name"]), ("Il dort.".into(), json!(["reference=name"])));
}

#[test]
fn reference_reaches_across_stored_structures() {
    let structures = output(&["parse"], "Mary sleeps. She smiles.");
    let named = output(&["generate", "--to", "fr", "--set", "reference=name"], structures);
    assert_eq!(named, "Mary dort.\nMary sourit.\n");
}

#[test]
fn a_bad_constraint_is_refused_with_the_right_one() {
    for (constraint, hint) in [("voise=active", "`voice`"), ("voice=pasive", "`passive`"), ("voice", "active|passive")]
    {
        assert_refused(&run(&["translate", "--set", constraint], "The cat sleeps."), &[hint]);
    }
}
