//! The watched folder, and `translate DIR -o DIR`.
#![cfg(unix)]

mod common;
mod service;

use std::fs;
use std::io::Write;
use std::path::Path;

use common::{assert_refused, run_in};
use service::{Grammars, Process, put, wait_for_file, wait_until};

const WATCH: [&str; 7] = ["daemon", "--watch", "in", "--out", "out", "--from", "en"];
const CAT: [&str; 2] = ["The cat sleeps.\n", "Le chat dort.\n"];
const MOUSE: [&str; 2] = ["The mouse misses the cat.\n", "Le chat manque à la souris.\n"];

fn listing(folder: &Path) -> Vec<String> {
    let walk = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter();
    let files = walk.filter_entry(|entry| entry.file_name() != ".truchement").flatten();
    let files = files.filter(|entry| !entry.file_type().is_dir());
    files.map(|entry| entry.path().strip_prefix(folder).unwrap().display().to_string()).collect()
}

fn follows_the_folder(flags: &[&str]) {
    let root = tempfile::tempdir().unwrap();
    let at = |path: &str| root.path().join(path);
    put(at("in/first.txt"), CAT[0]);
    put(at("elsewhere/private.txt"), CAT[0]);
    std::os::unix::fs::symlink(at("elsewhere"), at("in/linked")).unwrap();
    std::os::unix::fs::symlink(at("elsewhere/private.txt"), at("in/link.txt")).unwrap();
    for temporary in [".first.txt.swp", "first.txt~", "#first.txt#", "~$report.docx", "film.srt.part"] {
        put(at("in").join(temporary), CAT[0]);
    }
    let mut daemon = Process::start(root.path(), &[&WATCH, flags].concat());
    wait_for_file(at("out/first.txt"), CAT[1]);

    put(at("in/new/deep/page.md"), "a **white** house\n");
    put(at("in/.saving"), MOUSE[0]);
    fs::rename(at("in/.saving"), at("in/first.txt")).unwrap();
    let mut slow = fs::File::create(at("in/slow.json")).unwrap();
    slow.write_all(b"[\"The cat").unwrap();
    wait_for_file(at("out/new/deep/page.md"), "une maison **blanche**");
    wait_for_file(at("out/first.txt"), MOUSE[1]);
    wait_for_file(at("out/slow.json.error"), "slow.json:1:");
    slow.write_all(b" sleeps.\"]").unwrap();
    wait_for_file(at("out/slow.json"), "[\"Le chat dort.\"]");

    fs::remove_dir_all(at("in")).unwrap();
    put(at("in/again.txt"), CAT[0]);
    wait_for_file(at("out/again.txt"), CAT[1]);
    assert_eq!(listing(&at("out")), ["again.txt", "first.txt", "new/deep/page.md", "slow.json"]);

    daemon.wait_for_log("file=\"again.txt\"", 1);
    fs::rename(at("out"), at("taken")).unwrap();
    wait_for_file(at("out/again.txt"), CAT[1]);
    assert_refused(&run_in(root.path(), &WATCH, ""), &["another truchement is writing to"]);
    daemon.signal("TERM");
    assert_eq!(daemon.status(), Some(0));
}

#[test]
fn events_follow_the_folder() {
    follows_the_folder(&[]);
}

#[test]
fn polling_follows_the_folder() {
    follows_the_folder(&["--poll"]);
}

#[test]
fn a_restart_redoes_nothing_and_an_edited_output_is_kept() {
    let root = tempfile::tempdir().unwrap();
    let at = |path: &str| root.path().join(path);
    put(at("in/done.txt"), CAT[0]);
    put(at("in/edited.txt"), CAT[0]);
    Process::start(root.path(), &WATCH).wait_for_log("translated", 2);
    put(at("in/done.txt"), CAT[0]);
    put(at("out/edited.txt"), "Minou dort.\n");
    put(at("in/edited.txt"), MOUSE[0]);
    let daemon = Process::start(root.path(), &WATCH);
    daemon.wait_for_log("file=\"edited.txt\"", 1);
    assert!(!daemon.log().contains("done.txt"));
    assert_eq!(fs::read_to_string(at("out/edited.txt")).unwrap(), "Minou dort.\n");
    assert_eq!(fs::read_to_string(at("out/edited.new.txt")).unwrap(), MOUSE[1]);
}

#[test]
fn bad_and_huge_files_hold_up_no_other() {
    let root = tempfile::tempdir().unwrap();
    let at = |path: &str| root.path().join(path);
    put(at("in/a_huge.txt"), MOUSE[0].repeat(2_000_000));
    put(at("in/b_picture.png"), b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01");
    fs::File::create(at("in/c_vast.txt.tmp")).unwrap().set_len(1 << 30).unwrap();
    put(at("in/d_small.txt"), CAT[0]);
    let _daemon = Process::start(root.path(), &[&WATCH[..], &["--jobs", "1"]].concat());
    wait_for_file(at("out/d_small.txt"), CAT[1]);
    wait_for_file(at("out/b_picture.png.error"), "b_picture.png is a binary file");
    assert!(!at("out/a_huge.txt").exists());
    fs::rename(at("in/c_vast.txt.tmp"), at("in/a_huge.txt")).unwrap();
    wait_for_file(at("out/a_huge.txt.error"), "larger than 64 MiB");
}

#[test]
fn nested_folders_are_refused() {
    let root = tempfile::tempdir().unwrap();
    put(root.path().join("in/a.txt"), CAT[0]);
    std::os::unix::fs::symlink("in", root.path().join("alias")).unwrap();
    for out in ["in", "in/out", "alias/out", "."] {
        assert_refused(&run_in(root.path(), &["daemon", "--watch", "in", "--out", out], ""), &["inside the other"]);
    }
    assert_eq!(listing(&root.path().join("in")), ["a.txt"]);
}

#[test]
fn a_single_run_reports_failures_and_takes_up_new_settings() {
    let root = tempfile::tempdir().unwrap();
    let at = |path: &str| root.path().join(path);
    let run = |flags: &[&str]| run_in(root.path(), &[&["translate", "in", "-o", "out"], flags].concat(), "");
    put(at("in/a/good.txt"), CAT[0]);
    put(at("in/bad.json"), "{");
    assert_refused(&run(&[]), &["1 of 2 files", "bad.json:1:"]);
    assert_eq!(listing(&at("out")), ["a/good.txt", "bad.json.error"]);
    put(at("in/bad.json"), "{}");
    put(at("terms.csv"), "en,fr,gender\ncat,matou,masculine\n");
    assert_eq!(run(&["--glossary", "terms.csv"]).code, 0);
    assert_eq!(listing(&at("out")), ["a/good.txt", "bad.json"]);
    assert_eq!(fs::read_to_string(at("out/a/good.txt")).unwrap(), "Le matou dort.\n");
}

/// Drops files, kills the daemon and edits the grammar, in a seeded order.
fn survives(files: usize, kills: usize, edits: usize) {
    const VERSIONS: usize = 3;
    let (grammars, mut random) = (Grammars::init(), fastrand::Rng::with_seed(5));
    let at = |folder: &str, file: usize| grammars.path().join(format!("{folder}/{}/{file}.txt", file % 7));
    let text = |sentence: &str, file: usize| format!("{sentence}\n\n").repeat(1 + file % 20);
    let done = || listing(&grammars.path().join("out")).len();
    fs::create_dir(grammars.path().join("in")).unwrap();
    let mut events = [vec![true; kills], vec![false; edits]].concat();
    random.shuffle(&mut events);
    let (mut daemon, mut log, mut dropped) = (grammars.start(&WATCH), String::new(), 0);
    let mut version = 0;
    for (step, &is_kill) in events.iter().enumerate() {
        let (before, due) = (done(), files * (step + 1) / events.len());
        (dropped..due).for_each(|file| put(at("in", file), text(Grammars::SENTENCE, file)));
        dropped = due;
        if !is_kill {
            version = (version + 1) % VERSIONS;
            grammars.edit(version);
        }
        // The kill comes while the files just dropped are being written.
        wait_until("another output", || done() > before);
        if is_kill {
            log += &daemon.log();
            drop(daemon);
            daemon = grammars.start(&WATCH);
        }
    }
    wait_until("every output", || (0..files).all(|file| at("out", file).exists()));
    log += &daemon.log();
    assert_eq!(done(), files);
    let version_of = |file: usize| {
        let output = fs::read_to_string(at("out", file)).unwrap();
        assert!(log.matches(&format!("/{file}.txt")).count() <= 1, "{file}.txt was redone");
        (0..VERSIONS).find(|&version| output == text(&Grammars::translation(version), file)).expect(&output)
    };
    let versions: std::collections::BTreeSet<usize> = (0..files).map(version_of).collect();
    assert!(versions.len() > 1, "no edit was taken up");
}

#[test]
fn kills_and_edits_leave_every_output_whole() {
    survives(100, 4, 5);
}

#[test]
#[ignore = "takes minutes"]
fn a_thousand_files_survive_twenty_kills_and_fifty_edits() {
    survives(1000, 20, 50);
}
