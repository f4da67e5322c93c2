mod common;

use std::fs;
use std::path::Path;

use common::{assert_refused, command, finish, output, run_in};

fn initialised() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(run_in(folder.path(), &["init", "."], "").code, 0);
    folder
}

fn write(folder: &Path, name: &str, text: &str) {
    fs::write(folder.join(name), text).unwrap();
}

#[test]
fn the_built_in_grammars_pass_their_own_checks() {
    assert!(output(&["grammar", "check"], "").contains("concepts"));
    let run = common::run(&["grammar", "test", "--every", "29"], "");
    assert!(run.code == 0 && run.out.contains("parse back"), "{}", run.out);
}

#[test]
fn one_line_in_each_place_teaches_a_word() {
    let folder = initialised();
    write(folder.path(), "transfer/own.lex", "blorfix.tool artifact\n");
    write(folder.path(), "grammars_en/own.lex", "blorfix.tool noun blorfix\n");
    let check = run_in(folder.path(), &["grammar", "check"], "");
    assert!(check.code == 1 && check.out.contains("fr: no word for the concept `blorfix.tool`"));
    write(folder.path(), "grammars_fr/own.lex", "blorfix.tool noun blorfette:fem\n");
    assert_eq!(run_in(folder.path(), &["translate"], "The blorfixes are green.").out, "Les blorfettes sont vertes.");
    assert_refused(&run_in(folder.path(), &["translate", "--config", "nowhere.toml"], ""), &["nowhere.toml"]);
    write(folder.path(), "grammars_en/spelling.ucg", "# edited\n");
    assert_refused(&run_in(folder.path(), &["init", "."], ""), &["spelling.ucg", "nothing was written"]);
}

#[test]
fn faults_are_shown_with_file_line_text_and_hint() {
    let folder = initialised();
    let cases: [(&str, &str, &[&str]); 9] = [
        ("ucg", "\nrule x: np -> *n[plurel]", &["own.ucg:2:18", "*n[plurel]", "help:"]),
        ("ucg", "rule x: np -> article n", &["own.ucg:1:23", "a second sister"]),
        ("ucg", "rule x: np[num=N] -> *n", &["own.ucg:1:6", "`N`"]),
        ("ucg", "rul x: np -> *n", &["own.ucg:1:1", "did you mean `rule`?"]),
        ("ucg", "format 2", &["own.ucg:1:8", "format 2"]),
        ("ucg", "rule up: pp -> *det\nrule down: det -> *pp", &["own.ucg:", "unary cycle", "up", "down"]),
        ("ucg", "rule again: det -> \"well\" *det", &["own.ucg:1:6", "identity cycle"]),
        ("lex", "cat.animl noun cat", &["own.lex:1:1", "did you mean `cat.animal`?"]),
        ("lex", "cat.animal verb cat (agent)", &["own.lex:1:17", "no role `agent`"]),
    ];
    for (extension, text, parts) in cases {
        let name = format!("grammars_en/own.{extension}");
        write(folder.path(), &name, text);
        assert_refused(&run_in(folder.path(), &["grammar", "check"], ""), parts);
        fs::remove_file(folder.path().join(name)).unwrap();
    }
}

#[test]
fn a_failing_example_is_reported() {
    let folder = initialised();
    write(folder.path(), "grammars_en/own.ucg", "example \"They arrives.\"\nreject \"They arrive.\"\n");
    let run = run_in(folder.path(), &["grammar", "test", "--examples"], "");
    assert!(run.code == 1 && run.out.contains("own.ucg:1") && run.out.contains("own.ucg:2"), "{}", run.out);
}

#[test]
fn settings_are_checked_and_flags_override_them() {
    let folder = tempfile::tempdir().unwrap();
    let with = |config: &str, arguments: &[&str]| {
        write(folder.path(), "config.toml", config);
        run_in(folder.path(), &[&["translate"], arguments].concat(), "chat")
    };
    assert_refused(&with("[truchement]\njbos = 2\n", &[]), &["config.toml:2:1", "did you mean `jobs`?"]);
    assert_refused(&with("[truchement]\njobs = \"two\"\n", &[]), &["config.toml:2:8"]);
    assert_refused(&with("[truchement]\nto = fr\n", &[]), &["config.toml:2:6"]);
    assert_refused(&with("[truchement]\nto = \"de\"\n", &[]), &["config.toml:2:6", "`de`"]);
    assert_refused(&with("[truchement]\ntransfer = \"gone\"\n", &[]), &["config.toml:2:12", "not a folder"]);
    assert_eq!(with("[another_tool]\njbos = = 2\n", &[]).code, 0);
    assert!(with("[truchement]\nfrom = \"en\"\n", &["--json"]).out.contains(r#""to":"fr""#));
    assert!(with("[truchement]\nfrom = \"en\"\nto = \"fr\"\n", &["--from", "fr"]).out.ends_with("cat"));
}

#[test]
fn a_damaged_or_unwritable_cache_is_passed_over_in_silence() {
    let folder = tempfile::tempdir().unwrap();
    let translate = |cache: &Path| {
        let mut command = command(folder.path(), &["translate"]);
        command.env("TRUCHEMENT_CACHE", cache);
        let run = finish(command, "The mouse misses the cat.");
        assert_eq!((run.out.as_str(), run.err.as_str()), ("Le chat manque à la souris.", ""));
    };
    let cache = folder.path().join("cache");
    translate(&cache);
    let images: Vec<_> = fs::read_dir(&cache).unwrap().map(|entry| entry.unwrap().path()).collect();
    let whole = fs::read(&images[0]).unwrap();
    let mut flipped = whole.clone();
    flipped[whole.len() / 2] ^= 1;
    fs::write(&images[0], &flipped).unwrap();
    fs::write(&images[1], b"short").unwrap();
    fs::write(&images[2], &whole).unwrap();
    translate(&cache);
    assert_ne!(fs::read(&images[0]).unwrap(), flipped);
    translate(&images[0].join("under a file"));
}
