//! First-order formulas, their scopes, and what a prover makes of them.

mod common;

use std::process::{Command, Stdio};

use common::{finish, output, run};

fn readings(text: &str) -> Vec<String> {
    output(&["parse", "--emit", "logic", "--all"], text).lines().map(str::to_owned).collect()
}

#[test]
fn both_languages_give_the_same_two_scopes() {
    let expected = [
        "∀x1:man.(man(x1) → ∃x2:artifact.(book(x2) ∧ read(x1, x2)))",
        "∃x2:artifact.(book(x2) ∧ ∀x1:man.(man(x1) → read(x1, x2)))",
    ];
    assert_eq!(readings("Every man reads a book."), expected);
    assert_eq!(readings("Chaque homme lit un livre."), expected);
    assert_eq!(output(&["parse", "--emit", "logic"], "Every man reads a book.").trim_end(), expected[0]);
}

#[test]
fn only_distinct_scopes_are_counted() {
    for (text, count) in [
        ("A man reads a book.", 1),
        ("Every man reads every book.", 1),
        ("Chris is not a cat.", 1),
        ("Every man does not smile.", 2),
        ("Every man gives a book to a woman.", 4),
        ("Every man reads a book and every woman sees a cat.", 4),
    ] {
        assert_eq!(readings(text).len(), count, "{text}");
    }
}

#[test]
fn the_sources_order_comes_first() {
    assert!(readings("A book is read by every man.")[0].starts_with('∃'));
}

#[test]
fn readings_stop_at_the_cap_and_say_so() {
    let text = ["every man reads a book"; 7].join(" and ") + ".";
    let capped = run(&["parse", "--from", "en", "--emit", "logic", "--all"], text);
    assert_eq!(capped.out.lines().count(), 120);
    assert!(capped.err.contains("first 120 readings"), "{}", capped.err);
}

#[test]
fn eprover_proves_what_follows_and_nothing_else() {
    if Command::new("eprover").arg("--version").output().is_err() {
        return eprintln!("eprover is not installed, so no proof is tried");
    }
    for (text, follows) in [
        ("Every man smiles. Chris is a man. Chris smiles.", true),
        ("Every man smiles. Chris is a cat. Chris smiles.", false),
        ("Every man smiles. Chris was a man. Chris smiles.", false),
        ("No cat smiles. Chris is a cat. Chris does not smile.", true),
        ("Everyone smiles. Chris is a doctor. Chris smiles.", true),
        ("Nobody smiles. Paul does not smile.", true),
        ("Cats are animals. Chris is a cat. Chris is an animal.", true),
        ("A man sleeps. He smiles. A man smiles.", true),
        ("Every cat smiles. The cat smiles.", true),
        ("If a man smiles, he sleeps. Chris is a man. Chris smiles. Chris sleeps.", true),
        ("Every man who sees a cat likes it. Chris is a man. Chris sees a cat. Chris likes a cat.", true),
        ("No man arrives and Mary listens. Mary listens.", true),
        ("Chris never smiles. Chris smiles.", false),
        ("Chris probably smiles. Chris smiles.", false),
        ("Chris wants to sleep. Chris sleeps.", false),
        ("Éloïse O'Neil sees 3.5 cats. Éloïse O'Neil sees a cat.", true),
    ] {
        let problem = output(&["parse", "--from", "en", "--emit", "tptp", "--conjecture"], text);
        let mut prover = Command::new("eprover");
        prover.args(["--auto", "--silent"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let verdict = finish(prover, &problem).out;
        let status = if follows { "SZS status Theorem" } else { "SZS status CounterSatisfiable" };
        assert!(verdict.contains(status), "{text}\n{problem}{verdict}");
    }
}

#[test]
fn a_question_is_a_conjecture() {
    let problem = output(&["parse", "--emit", "tptp"], "Chris sleeps. Does Chris smile?");
    assert!(problem.contains("sentence_1, axiom") && problem.contains("sentence_2, conjecture"), "{problem}");
}
