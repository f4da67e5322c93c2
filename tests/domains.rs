//! Domain files: types and signatures that choose senses, and reject under --strict.

mod common;

use common::{Run, assert_refused, run_in};

const DOMAIN: &str = include_str!("../examples/library_loans/domain.ucg");
const USE_CASE: &str = include_str!("../examples/library_loans/use_case.txt");

fn with_domain(domain: &str, arguments: &[&str], text: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("domain.ucg"), domain).unwrap();
    run_in(folder.path(), &[arguments, &["--from", "en", "--domain", "domain.ucg"]].concat(), text)
}

/// The line of each finding, all of which must be clashes.
fn clashing_lines(domain: &str, text: &str) -> Vec<usize> {
    let checked = with_domain(domain, &["check", "--strict"], text);
    assert_eq!(checked.code, i32::from(!checked.out.is_empty()), "{}", checked.err);
    assert!(checked.out.lines().all(|line| line.contains("type clash")), "{}", checked.out);
    checked.out.lines().map(|line| line.split(':').nth(1).unwrap().parse().unwrap()).collect()
}

#[test]
fn one_change_reports_exactly_the_affected_steps() {
    assert_eq!(clashing_lines(DOMAIN, USE_CASE), [0; 0]);
    let changed = DOMAIN.replace("periodical*lendable", "periodical");
    assert_eq!(clashing_lines(&changed, USE_CASE), [4, 5, 8, 10]);
}

#[test]
fn restrictions_reach_through_control_gaps_and_relatives() {
    for frame in [
        "The _ borrows a book.",
        "The _ wants to borrow a book.",
        "The _ who borrows a book smiles.",
        "The librarian examines the book that the _ borrowed.",
        "Which book does the _ borrow?",
        "A book is borrowed by the _.",
        "The member and the _ borrow a book.",
    ] {
        let text = ["student", "visitor"].map(|noun| frame.replace('_', noun)).join("\n\n");
        assert_eq!(clashing_lines(DOMAIN, &text), [3], "{frame}");
    }
}

#[test]
fn a_specializable_type_is_narrowed_by_the_text() {
    let domain = format!("{DOMAIN}signature pay: agent=reader*!member\n");
    assert_eq!(clashing_lines(&domain, "A student pays.\nThe student pays.\n"), [0; 0]);
    assert_eq!(clashing_lines(&domain, "A student pays.\nThe student borrows a book.\n"), [2]);
}

#[test]
fn a_clash_rejects_only_under_strict() {
    let text = "The visitor borrows a book.\n";
    let [open, strict] = [&["translate"][..], &["translate", "--strict"]].map(|own| with_domain(DOMAIN, own, text));
    assert_eq!((open.code, strict.code, &open.out), (0, 1, &strict.out));
    assert_eq!(with_domain(DOMAIN, &["check"], text).code, 0);
}

#[test]
fn a_signature_chooses_a_sense() {
    let domain = |wanted: &str| format!("signature examine: theme={wanted}\n");
    for text in ["Paul examines the mouse.", "The mouse that Paul examines is small."] {
        let [animal, artifact] =
            ["animal", "artifact"].map(|wanted| with_domain(&domain(wanted), &["parse", "--emit", "tree"], text).out);
        assert!(animal.contains("mouse.rodent") && !artifact.contains("mouse.rodent"), "{animal}{artifact}");
    }
}

#[test]
fn a_faulty_domain_is_refused_with_its_place() {
    for (domain, part) in [
        ("type clerk: humen\n", "`human`"),
        ("type clerk: human\npartition animal: clerk\n", "not below"),
        ("type both: man woman\n", "without instances"),
        ("kind librarain: human\n", "librarian"),
        ("kind librarian: man*woman\n", "nothing can be"),
        ("signature sleep.rest: goal=human\n", "role `goal`"),
        ("format 2\n", "format"),
    ] {
        assert_refused(&with_domain(domain, &["check"], "The cat sleeps."), &["domain.ucg:", part]);
    }
}
