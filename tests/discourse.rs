//! Pronouns and definite phrases find their antecedents, and `check` reports what is in doubt.

mod common;

use common::{assert_refused, output, run};
use serde_json::Value;

fn roots(text: &str) -> Vec<Value> {
    let structures = output(&["parse", "--from", "en"], text);
    structures.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["root"].take()).collect()
}

fn argument<'a>(root: &'a Value, role: &str) -> &'a Value {
    root["arguments"].as_array().unwrap().iter().find(|argument| argument["role"] == role).unwrap()
}

#[test]
fn a_pronoun_agrees_with_its_antecedents_translation() {
    for (text, ending) in [
        ("I bought a table. It is heavy.", "Elle est lourde."),
        ("I bought a book. It is heavy.", "Il est lourd."),
        ("I bought some apples. They are green.", "Elles sont vertes."),
        ("J'ai acheté une table. Elle est lourde.", " heavy."),
        ("Marie a un chat. Son frère est petit.", "Her brother"),
        ("J'ai une voiture. Son moteur est vieux.", "Its "),
    ] {
        let translation = output(&["translate"], text);
        assert!(translation.contains(ending) && !translation.contains("She"), "{translation}");
    }
}

#[test]
fn agreement_survives_parse_and_generate() {
    let structures = output(&["parse"], "I bought a table. It is heavy.");
    assert!(output(&["generate", "--to", "fr"], structures).ends_with("Elle est lourde.\n"));
}

#[test]
fn a_type_outweighs_recency() {
    let roots = roots("I have a car. I heard a song. It is red.");
    assert_eq!(argument(&roots[2], "theme")["refers"], argument(&roots[0], "theme")["index"].as_str().unwrap());
}

#[test]
fn the_red_car_is_not_the_blue_one() {
    let roots = roots("I have a red car. You have a blue car. The red car is old. The green car is old.");
    assert_eq!(argument(&roots[2], "theme")["refers"], argument(&roots[0], "theme")["index"].as_str().unwrap());
    assert_eq!(argument(&roots[3], "theme")["refers"], Value::Null);
}

#[test]
fn old_mentions_are_forgotten() {
    let recalled = |between: usize| {
        let roots = roots(&format!("A cat sleeps. {}The cat smiles.", "A man sleeps. ".repeat(between)));
        argument(roots.last().unwrap(), "agent")["refers"].is_string()
    };
    assert_eq!((recalled(60), recalled(70)), (true, false));
}

#[test]
fn each_line_is_a_document_of_its_own() {
    let alone = output(&["translate", "--lines"], "It is heavy.\n");
    let after = output(&["translate", "--lines"], "I bought a table.\nIt is heavy.\n");
    assert!(after.ends_with(&alone) && !after.contains("Elle"), "{after}");
}

#[test]
fn check_places_each_finding() {
    let text = "The cat sleeps.\nThe cat sees the dog. It sleeps.\n\nÉlise sees a blorf.\n\nThe of the and.\n";
    let checked = run(&["check", "--from", "en", "--json"], text);
    let place = |line: &str| {
        let finding: Value = serde_json::from_str(line).unwrap();
        format!("{}:{} {}", finding["line"], finding["column"], finding["kind"].as_str().unwrap())
    };
    let places: Vec<String> = checked.out.lines().map(place).collect();
    assert_eq!((checked.code, places.join(", ").as_str()), (1, "2:23 pronoun, 4:14 unknown, 6:1 parse"));
    assert_eq!(output(&["check"], "The cat sleeps. It smiles.\n"), "");
}

#[test]
fn interactive_checking_needs_a_terminal() {
    assert_refused(&run(&["check", "--interactive", "text.txt"], ""), &["terminal"]);
}

/// util-linux's `script` lends the command a terminal.
#[cfg(target_os = "linux")]
#[test]
fn on_a_terminal_the_user_picks_an_antecedent_and_defines_a_word() {
    let folder = tempfile::tempdir().unwrap();
    let answer = |text: &str, keys: &str| {
        std::fs::write(folder.path().join("text.txt"), text).unwrap();
        let own = common::command(folder.path(), &[]);
        let mut script = std::process::Command::new("script");
        script.args(["-qec", "\"$TRUCHEMENT\" check --from en --interactive text.txt", "/dev/null"]);
        script.env("TRUCHEMENT", own.get_program()).current_dir(folder.path());
        script.envs(own.get_envs().filter_map(|(key, value)| Some((key, value?))));
        script.stdin(std::process::Stdio::piped()).stdout(std::process::Stdio::piped());
        common::finish(script, keys)
    };
    let picked = answer("The cat sees the dog. It sleeps.\n", &"2\n".repeat(8));
    assert!(picked.code == 0 && picked.out.contains("2. `dog`"), "{}", picked.out);
    let defined = answer("The blorfs sleep.\n", &format!("y\nblorf\nblorfette\nnoun\nf\nanimal\n{}", "\n".repeat(4)));
    assert_eq!(defined.code, 0, "{}", defined.out);
    assert_eq!(common::run_in(folder.path(), &["translate"], "The blorf sleeps.").out, "La blorfette dort.");
}

#[test]
fn a_subject_is_not_the_noun_of_its_own_adjunct() {
    let translate = |text: &str| output(&["translate", "--from", "fr"], text).to_lowercase();
    assert!(translate("Lors de la conférence, elle a souri.").contains("she smiled"));
    assert!(translate("Quant à la voiture, elle est rouge.").contains(", it"));
}
