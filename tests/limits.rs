//! Input far beyond what people write is translated or refused, under a cap on memory and processor time.
#![cfg(unix)]

mod common;

use std::io::{Cursor, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use common::{Run, assert_refused, command, finish, run};

const MANY: usize = 100_000;
/// 1 GiB of data. The processor time only ends a run whose work has become quadratic.
const CAPS: &str = "ulimit -d 1048576; ulimit -t 30";

fn run_under(shell: &str, folder: &Path, arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let plain = command(folder, arguments);
    let mut capped = Command::new("sh");
    capped.arg("-c").arg(format!("{shell}; \"$0\" \"$@\"")).arg(plain.get_program()).args(arguments);
    capped.envs(plain.get_envs().filter_map(|(key, value)| Some((key, value?)))).env_remove("TRUCHEMENT_LOG");
    capped.current_dir(folder).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    finish(capped, input)
}

fn capped(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    run_under(CAPS, tempfile::tempdir().unwrap().path(), &[arguments, &["--jobs", "2"]].concat(), input)
}

fn translate(format: &str, input: impl AsRef<[u8]>) -> Run {
    capped(&["translate", "--from", "en", "--format", format], input)
}

fn nested(open: &str, inner: &str, close: &str) -> String {
    format!("{}{inner}{}", open.repeat(MANY), close.repeat(MANY))
}

#[test]
fn two_thousand_words_without_punctuation_are_split_and_translated() {
    let run = translate("text", "the cat sees the house and the dog sleeps and ".repeat(200));
    assert_eq!((run.code, run.out.matches("maison").count(), run.out.matches("house").count()), (0, 200, 0));
}

#[test]
fn a_ten_megabyte_line_is_refused() {
    let line = "the cat sleeps ".repeat(700_000);
    assert_refused(&translate("text", &line), &["<stdin>:1", "longer than 4 MiB"]);
    assert_refused(&capped(&["translate", "--lines"], &line), &["<stdin>:1", "longer than 4 MiB"]);
    for format in ["html", "markdown"] {
        assert_refused(&translate(format, &line), &["paragraph longer than 4 MiB"]);
    }
}

#[test]
fn a_vast_word_is_copied_and_reported() {
    let word = "{a".repeat(2_000_000);
    let run = capped(&["translate", "--strict"], &word);
    assert!(run.code == 1 && run.out == word, "{}", run.err);
}

#[test]
fn deep_nesting_is_translated() {
    let cat = " The cat sleeps. ";
    let documents = [
        ("text", nested("(", &format!("\n\n{cat}\n\n"), ")"), ")"),
        ("html", nested("<b>", cat, "</b>"), "</b>"),
        ("html", nested("<div>", cat, "</div>"), "</div>"),
        ("html", nested("<i>1</i>", &format!(".{cat}"), ""), "</i>"),
        ("html", nested("<code>1</code>", &format!(".{cat}"), ""), "</code>"),
        ("html", format!("{cat}{}", nested("<i translate=no><i translate=yes>", "", "</i></i>")), "=yes"),
        ("markdown", nested(">", cat, ""), ">"),
        ("markdown", nested("[", &format!(".{cat}"), "]"), "]"),
        ("markdown", format!("{cat}{}", nested("<b>", "1", "</b>")), "</b>"),
        ("json", format!("\"{}\"", nested("<b>", cat, "</b>")), "</b>"),
        ("json", format!("\"{cat}{}\"", nested("{", "", "")), "{"),
        ("po", format!("msgid \"{}\"\nmsgstr \"\"", nested("<b>", cat, "</b>")), "</b>"),
        ("srt", format!("00:01,000 --> 00:02,000\n{}", nested("<i>", cat, "</i>")), "</i>"),
    ];
    for (format, document, mark) in documents {
        let run = translate(format, &document);
        assert!(run.code == 0 && run.out.contains("chat dort"), "{format} {mark}: {} {}", run.code, run.err);
        assert!(run.out.matches(mark).count() >= MANY, "{format} lost a {mark}");
    }
}

#[test]
fn deeper_nesting_than_a_reader_takes_is_refused() {
    assert_refused(&translate("json", nested("[", "1", "]")), &["<stdin>:1:", "depth"]);
    assert_refused(&translate("xliff", nested("<g>", "", "</g>")), &["<stdin>:1:", "more than 500 deep"]);
    let generate = |structure: String| capped(&["generate", "--to", "fr"], structure);
    assert_refused(&generate(nested("specifier(the,", "", ")")), &["nested too deeply"]);
    let json = format!("{{\"version\":1,\"root\":{}}}", nested("{\"adjuncts\":[", "", "]}"));
    assert_refused(&generate(json), &["recursion limit"]);
    let wide = format!("head(sleep(e),[],[{}])", vec!["head(often(a),[],[])"; MANY].join(","));
    assert_refused(&generate(wide), &["more than 1000 nodes"]);
}

#[test]
fn countless_tags_are_refused() {
    for (format, piece) in [("html", "<p>"), ("markdown", "- 1\n"), ("json", "1,"), ("xliff", "<a/>")] {
        assert_refused(&translate(format, piece.repeat(3_000_000)), &["pieces of markup"]);
    }
}

#[test]
fn a_docx_bomb_is_refused() {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    writer.start_file("word/document.xml", zip::write::SimpleFileOptions::default()).unwrap();
    writer.write_all(&vec![b' '; 32 << 20]).unwrap();
    let mut seed = zip::ZipArchive::new(writer.finish().unwrap()).unwrap();
    let mut bomb = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for number in 0..128 {
        bomb.raw_copy_file_rename(seed.by_index_raw(0).unwrap(), format!("word/document{number}.xml")).unwrap();
    }
    assert_refused(&translate("docx", bomb.finish().unwrap().into_inner()), &["unpacks to more than 48 MiB"]);
}

#[test]
fn a_bincode_stream_that_lies_is_refused() {
    let (start, vast) = (b"\x89DST\x01", b"\xfd\xff\xff\xff\xff\xff\xff\xff\x0f");
    let text = [start, &b"\x01"[..], vast].concat();
    let nodes = [start, &b"\0\0\0"[..], vast, &vec![0; 20 << 20]].concat();
    for stream in [text, nodes] {
        assert_refused(&capped(&["generate", "--to", "fr"], stream), &["bincode record 1", "claims more bytes"]);
    }
}

#[test]
fn a_full_disk_leaves_no_half_file() {
    let folder = tempfile::tempdir().unwrap();
    let (at, text) = (|name: &str| folder.path().join(name), "The cat sleeps.\n".repeat(500));
    let full = |arguments: &[&str]| run_under("trap '' XFSZ; ulimit -f 2", folder.path(), arguments, &text);
    std::fs::write(at("kept.txt"), "earlier").unwrap();
    assert_refused(&full(&["translate", "-o", "kept.txt"]), &["cannot write", "kept.txt"]);
    assert_refused(&full(&["translate", "-o", "absent/new.txt"]), &["cannot write", "absent/new.txt"]);
    assert_eq!(std::fs::read_to_string(at("kept.txt")).unwrap(), "earlier");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);

    std::fs::create_dir(at("in")).unwrap();
    std::fs::write(at("in/a.txt"), &text).unwrap();
    assert_refused(&full(&["translate", "in", "-o", "out"]), &["cannot write", "a.txt"]);
    assert!(!at("out/a.txt").exists() && at("out/a.txt.error").exists());
    assert_eq!(common::run_in(folder.path(), &["translate", "in", "-o", "out"], "").code, 0);
    assert!(at("out/a.txt").exists() && !at("out/a.txt.error").exists());
    if Path::new("/dev/full").exists() {
        assert_refused(&run(&["translate", "-o", "/dev/full"], &text), &["cannot write /dev/full"]);
    }
}
