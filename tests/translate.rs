mod common;

use std::io::{BufRead, BufReader, Write};

use common::{assert_refused, command, output, records, run, run_in};

const ENGLISH: &str = "The mouse misses the cat.";
const FRENCH: &str = "Le chat manque à la souris.";

#[test]
fn switches_arguments_both_ways_and_detects_the_language() {
    assert_eq!(output(&["translate"], format!("{ENGLISH}\n")), format!("{FRENCH}\n"));
    assert_eq!(output(&["translate"], format!("{FRENCH}\n")), format!("{ENGLISH}\n"));
    assert_eq!(output(&["translate", "--lines"], format!("{FRENCH}\n{ENGLISH}")), format!("{ENGLISH}\n{FRENCH}\n"));
}

#[test]
fn layout_survives() {
    let layout = |one: &str| format!("\u{feff}  {one}  {one}\r\n\r\n\t- {one}\r\n1. {one}\n\n\n-----\n{one}");
    assert_eq!(output(&["translate"], layout(ENGLISH)), layout(FRENCH));
    assert_eq!(output(&["translate"], ""), "");
    assert_eq!(output(&["translate"], " \n\n"), " \n\n");
}

#[test]
fn a_wrapped_sentence_is_translated_whole_and_wrapped_again() {
    assert_eq!(output(&["translate"], "  The mouse misses\n  the cat.\n"), "  Le chat manque à\n  la souris.\n");
}

#[test]
fn capitalisation_survives() {
    assert_eq!(output(&["translate", "--from", "en"], ENGLISH.to_uppercase()), FRENCH.to_uppercase());
    assert_eq!(output(&["translate", "--from", "en"], ENGLISH.to_lowercase()), FRENCH.to_lowercase());
}

#[test]
fn abbreviations_and_numbers_do_not_end_sentences() {
    let text = "Mr. Smith paid 3.50 dollars to J. K. Jones, e.g. for tea. He lives in the U.S. She does not! Why?";
    let sources: Vec<_> =
        records(&[], text).iter().map(|record| record["source"].as_str().unwrap().to_owned()).collect();
    assert_eq!(
        sources,
        ["Mr. Smith paid 3.50 dollars to J. K. Jones, e.g. for tea.", "He lives in the U.S.", "She does not!", "Why?"]
    );
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let folder = tempfile::tempdir().unwrap();
    let mut child = command(folder.path(), &["translate", "--lines", "--jobs", "4"]).spawn().unwrap();
    let (mut input, mut answers) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (line, answer) in [(ENGLISH, FRENCH), ("", ""), (FRENCH, ENGLISH)] {
        writeln!(input, "{line}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn nul_separates_documents() {
    assert_eq!(
        output(&["translate", "-z"], format!("{ENGLISH}\n\n{ENGLISH}\0{FRENCH}\0")),
        format!("{FRENCH}\n\n{FRENCH}\0{ENGLISH}\0")
    );
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = tempfile::tempdir().unwrap();
    let mut child = command(folder.path(), &["translate", "--lines"]).spawn().unwrap();
    drop(child.stdout.take());
    let mut input = child.stdin.take().unwrap();
    writeln!(input, "{ENGLISH}").unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr.len()), (Some(0), 0));
}

#[test]
fn records_give_status_unknown_words_and_alignment() {
    let found = records(&["--lines", "--from", "en"], &format!("{ENGLISH}\n{ENGLISH} He sees a blorfix.\n12 + 7\n"));
    let statuses: Vec<_> = found.iter().map(|record| record["status"].as_str().unwrap()).collect();
    assert_eq!(statuses, ["complete", "partial", "copied"]);
    assert_eq!(found[1]["unknown"], serde_json::json!(["blorfix"]));
    assert!(found[1]["confidence"].as_f64() < found[0]["confidence"].as_f64());
    let cut = |key: &str, range: &serde_json::Value| {
        found[1][key].as_str().unwrap()[range[0].as_u64().unwrap() as usize..range[1].as_u64().unwrap() as usize]
            .to_owned()
    };
    let pairs: Vec<_> = found[1]["alignment"]
        .as_array()
        .unwrap()
        .iter()
        .map(|pair| (cut("source", &pair[0]), cut("text", &pair[1])))
        .collect();
    for (source, text) in [("cat", "chat"), ("mouse", "souris"), ("blorfix", "blorfix")] {
        assert!(pairs.contains(&(source.to_owned(), text.to_owned())), "{pairs:?}");
    }
}

#[test]
fn strict_fails_on_a_partial_segment() {
    assert_eq!(run(&["translate", "--strict"], ENGLISH).code, 0);
    assert_eq!(run(&["translate", "--strict"], "He sees a blorfix.").code, 1);
}

#[test]
fn word_salad_loses_no_content_word() {
    let text = output(&["translate", "--from", "en"], "cat the of and ) horse because , water the");
    for word in ["chat", "cheval", "eau", ")"] {
        assert!(text.contains(word), "{text}");
    }
}

#[test]
fn a_very_long_sentence_is_cut_and_translated() {
    let text = output(&["translate", "--from", "en"], "the cat sees the horse and ".repeat(60));
    assert_eq!((text.matches("chat").count(), text.matches("cheval").count()), (60, 60));
}

#[test]
fn output_is_the_same_for_one_job_and_eight() {
    let mut random = fastrand::Rng::with_seed(8);
    let words: Vec<&str> = "the a my cat dogs house big often sees gave is was not to of in and , that who because he it run quickly Paul 12".split(' ').collect();
    let line =
        |_| (0..random.usize(1..18)).map(|_| words[random.usize(..words.len())]).collect::<Vec<_>>().join(" ") + ".\n";
    let english: String = (0..150).map(line).collect();
    let french = output(&["translate", "--lines", "--from", "en"], &english);
    for (from, text) in [("en", &english), ("fr", &french)] {
        let with = |jobs| output(&["translate", "--lines", "--json", "--from", from, "--jobs", jobs], text);
        assert_eq!(with("1").lines().count(), 150);
        assert_eq!(with("1"), with("8"));
    }
}

#[test]
fn files_are_read_and_written_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    std::fs::write(path("in.txt"), ENGLISH).unwrap();
    std::fs::write(path("bad.txt"), b"Fine.\ncaf\xe9 \x81\0\n").unwrap();
    assert_eq!(run_in(folder.path(), &["translate", "in.txt", "-o", "out.txt"], "").code, 0);
    assert_refused(&run_in(folder.path(), &["translate", "bad.txt", "-o", "out.txt"], ""), &["bad.txt"]);
    assert_eq!(std::fs::read_to_string(path("out.txt")).unwrap(), FRENCH);
    assert_refused(&run_in(folder.path(), &["translate", "missing.txt"], ""), &["missing.txt"]);
    assert_refused(&run(&["translate", "--to", "de"], ENGLISH), &["`de`", "en, fr"]);
}

#[test]
fn each_stage_has_a_tracing_span() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = command(folder.path(), &["translate"]);
    command.env("TRUCHEMENT_LOG", "debug");
    let log = common::finish(command, ENGLISH).err;
    for stage in ["segment{", "parse{", "transfer{", "generate{"] {
        assert!(log.contains(stage), "{log}");
    }
}

#[test]
fn an_option_that_looks_like_an_enclitic_stays_apart() {
    let text = output(&["translate", "--from", "en"], "The packages were changed and -y was used.");
    assert!(text.contains("et -y "), "{text}");
}

#[test]
fn an_adjective_agrees_with_the_object_that_it_is_said_of() {
    let english = "They left the door open.\nThe noise makes us tired.\nHe makes the girls sad.\n";
    let french = "Ils ont laissé la porte ouverte.\nLe bruit nous rend fatigués.\nIl rend les filles tristes.\n";
    assert_eq!(output(&["translate", "--lines", "--from", "en"], english), french);
}

#[test]
fn an_entry_of_several_words_is_found_with_hyphens_between_them() {
    let translate = |text: &str| output(&["translate", "--from", "en"], text);
    assert_eq!(translate("She has lost her credit-card."), translate("She has lost her credit card."));
}

#[test]
fn a_sense_that_only_stands_before_its_noun_is_not_taken_elsewhere() {
    assert_eq!(output(&["translate", "--from", "en"], "The disk is full."), "Le disque est plein.");
}

#[test]
fn an_order_after_a_comma_is_not_crowded_out() {
    let text = output(&["translate"], "In the event of a fire, leave the building by the nearest exit.");
    assert!(text.contains(", quittez le bâtiment") || text.contains(", sortez du bâtiment"), "{text}");
}
