mod common;

use common::{assert_refused, output, run};

const MOUSE: &str = "specifier(the, head(mouse(m),[],[]))";
const CAT: &str = "specifier(the, head(cat(c),[],[]))";

/// The example of Gardent and Plainfossé (1990).
#[test]
fn the_term_generates_in_either_argument_order() {
    for arguments in [[MOUSE, CAT], [CAT, MOUSE]] {
        let term = format!("head(miss(m,c), [{}], [])", arguments.join(", "));
        assert_eq!(output(&["generate", "--to", "en"], &term), "The mouse misses the cat.\n");
        assert!(
            output(&["generate", "--to", "fr", "--all"], &term)
                .lines()
                .any(|line| line == "Le chat manque à la souris.")
        );
    }
}

#[test]
fn every_notation_is_read_back() {
    for notation in ["json", "term", "bincode"] {
        let structures = run(&["parse", "--emit", notation], "The mouse misses the cat. She wants to sleep.").bytes;
        assert_eq!(
            output(&["generate", "--to", "fr"], structures),
            "Le chat manque à la souris.\nElle veut dormir.\n",
            "{notation}"
        );
    }
}

#[test]
fn control_shares_a_node() {
    let tree = output(&["parse", "--emit", "tree"], "She wants to sleep.");
    assert!(tree.contains("she.female #e1") && tree.contains("ref.controlled → #e1"), "{tree}");
}

#[test]
fn all_gives_both_attachments() {
    let readings = output(&["parse", "--all", "--emit", "tree"], "She sees the man with the dog.");
    assert!(readings.contains("\n  modifier: with") && readings.contains("\n    modifier: with"), "{readings}");
}

#[test]
fn malformed_structures_are_refused_with_their_place() {
    let generate = |input: &[u8]| run(&["generate", "--to", "en"], input);
    assert_refused(&generate(b"\nhead(cat(c),[] [])"), &["<stdin>:2:16", "expected `,`"]);
    assert_refused(&generate(b"head(miss(e,m), [], [])"), &["<stdin>:1:13", "index `m`"]);
    assert_refused(&generate(b"head(moues(m),[],[])"), &["<stdin>:1:6", "unknown concept `moues`", "did you mean"]);
    assert_refused(&generate(b"head(cat(c),[],[],[number=dual])"), &["<stdin>:1:27", "number=dual"]);
    assert_refused(&generate(br#"{"version":1,"root":{"concept":3}}"#), &["<stdin>:1:32", "expected a string"]);
    assert_refused(&generate(br#"{"version":2,"tree":{}}"#), &["<stdin>:1:1", "version 2"]);
    assert_refused(&generate("specifier(the, ".repeat(5000).as_bytes()), &["nested too deeply"]);
    let record = run(&["parse", "--emit", "bincode"], "The cat sleeps.").bytes;
    assert_refused(
        &generate(&[&record[..], &record[..record.len() / 2]].concat()),
        &["record 2", &format!("byte {}", record.len())],
    );
}
