//! Hot reload and signals, through `translate --lines`.
#![cfg(unix)]

mod common;
mod service;

use std::time::Instant;

use service::{Grammars, Process, put, wait_until};

const LINES: [&str; 4] = ["translate", "--lines", "--from", "en"];

fn wait_for_answer(process: &mut Process, line: &str, answer: &str) {
    wait_until(answer, || process.ask(line) == answer);
}

#[test]
fn edits_are_taken_up_and_a_broken_one_is_not() {
    let grammars = Grammars::init();
    let mut process = grammars.start(&LINES);
    assert_eq!(process.ask(Grammars::SENTENCE), Grammars::translation(0));
    grammars.edit(1);
    wait_for_answer(&mut process, Grammars::SENTENCE, &Grammars::translation(1));

    put(grammars.french_file(), "\n\nzorble.animal nuon zorblon:masc\n");
    process.wait_for_log("invented.lex:3:", 1);
    assert_eq!(process.ask(Grammars::SENTENCE), Grammars::translation(1));
    grammars.edit(0);
    wait_for_answer(&mut process, Grammars::SENTENCE, &Grammars::translation(0));

    put(grammars.path().join("transfer/concepts/invented.lex"), "zorble.animal aminal\n");
    process.wait_for_log("invented.lex:1:", 1);
    assert_eq!(process.ask(Grammars::SENTENCE), Grammars::translation(0));
}

#[test]
fn settings_and_glossaries_are_reloaded() {
    let root = tempfile::tempdir().unwrap();
    let (config, terms) = (root.path().join("config.toml"), root.path().join("terms.csv"));
    let mut command = common::command(root.path(), &LINES);
    command.env("TRUCHEMENT_CACHE", root.path().join("cache"));
    let mut process = Process::spawn(command);
    assert_eq!(process.ask("The cat sleeps."), "Le chat dort.");
    put(&terms, "en,fr,gender\ncat,matou,masculine\n");
    put(&config, "[truchement]\nglossaries = [\"terms.csv\"]\n");
    wait_for_answer(&mut process, "The cat sleeps.", "Le matou dort.");
    put(&terms, "en,fr,gender\ncat,minou,masculine\n");
    wait_for_answer(&mut process, "The cat sleeps.", "Le minou dort.");

    put(&config, "");
    process.wait_for_log("config.toml is gone", 1);
    put(&config, "[truchement]\nglosaries = []\n");
    process.wait_for_log("config.toml:2:1", 1);
    assert_eq!(process.ask("The cat sleeps."), "Le minou dort.");
    put(&config, "[truchement]\n");
    wait_for_answer(&mut process, "The cat sleeps.", "Le chat dort.");
}

#[test]
fn sighup_reloads_and_sigterm_finishes_the_lines_in_hand() {
    let root = tempfile::tempdir().unwrap();
    let mut command = common::command(root.path(), &LINES);
    command.env("TRUCHEMENT_LOG", "truchement::pipeline::live=info");
    let mut process = Process::spawn(command);
    assert_eq!(process.ask("The cat sleeps."), "Le chat dort.");
    process.signal("HUP");
    process.wait_for_log("reloaded", 1);
    // So little is read at once, so all of it is in hand by the first answer.
    process.send(&"The cat sleeps.\n".repeat(200));
    assert_eq!(process.line(), "Le chat dort.");
    process.signal("TERM");
    (1..200).for_each(|_| assert_eq!(process.line(), "Le chat dort."));
    assert_eq!(process.status(), Some(0));
}

fn resident_mebibytes(process: &Process) -> usize {
    let status = std::fs::read_to_string(format!("/proc/{}/status", process.child.id())).unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).unwrap();
    line.trim_end_matches("kB").trim().parse::<usize>().unwrap() >> 10
}

/// The later half of the samples stays within a quarter of the earlier.
fn assert_flat(samples: &[usize]) {
    let (early, late) = samples.split_at(samples.len() / 2);
    let [early, late] = [early, late].map(|half| *half.iter().max().unwrap());
    println!("resident at most {early} MiB in the first half, {late} MiB in the second");
    assert!(late <= early * 5 / 4, "{samples:?}");
}

#[test]
#[ignore = "takes minutes, and needs Linux"]
fn memory_is_flat_over_a_hundred_reloads() {
    let grammars = Grammars::init();
    let mut process = grammars.start(&LINES);
    assert_eq!(process.ask(Grammars::SENTENCE), Grammars::translation(0));
    let (mut samples, mut delays) = (Vec::new(), Vec::new());
    for version in 1..=100 {
        let start = Instant::now();
        grammars.edit(version);
        wait_for_answer(&mut process, Grammars::SENTENCE, &Grammars::translation(version));
        delays.push(start.elapsed());
        samples.push(resident_mebibytes(&process));
    }
    delays.sort();
    println!("an edit took {:.2?} at least, {:.2?} at the median, {:.2?} at most", delays[0], delays[50], delays[99]);
    assert_flat(&samples);
}

#[test]
#[ignore = "takes minutes, and needs Linux"]
fn memory_is_flat_over_a_million_lines() {
    const BATCH: usize = 500;
    let root = tempfile::tempdir().unwrap();
    let mut process = Process::start(root.path(), &LINES);
    let mut samples = Vec::new();
    for batch in 0..1_000_000 / BATCH {
        process.send(&(0..BATCH).map(|line| format!("cat x{batch}_{line}\n")).collect::<String>());
        (0..BATCH).for_each(|line| assert!(process.line().contains(&format!("x{batch}_{line}"))));
        samples.push(resident_mebibytes(&process));
    }
    assert_flat(&samples);
}
