//! Seeded fuzzing of the readers. `FUZZ_SEED` chooses other cases.

mod common;

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use common::{Run, run_in};
use fastrand::Rng;
use truchement::{DStructure, Engine, Notation, Options};

const PROSE: &str =
    "the¦The¦cat¦white¦house¦sleeps¦sees¦l'¦Mr.¦é¦e\u{301}¦İ¦猫¦👩‍💻¦3.5¦1.¦ ¦ ¦ ¦ ¦ ¦ ¦. ¦,¦?¦…¦\"¦«¦»¦(¦)¦-¦\t¦\u{a0}";
const LINE_ENDS: &str = "\n¦\n¦\n\n¦\r\n¦\r¦\u{2028}";

static ENGINE: LazyLock<Engine> = LazyLock::new(|| Engine::built_in().unwrap());

fn random() -> Rng {
    Rng::with_seed(std::env::var("FUZZ_SEED").map_or(1, |seed| seed.parse().unwrap()))
}

/// A run of pieces from these lists.
fn soup(random: &mut Rng, lists: &[&str], most: usize) -> String {
    let pieces: Vec<&str> = lists.iter().flat_map(|list| list.split('¦')).collect();
    (0..random.usize(1..most)).map(|_| pieces[random.usize(..pieces.len())]).collect()
}

/// The text with a few stretches removed, doubled or replaced by signs.
fn mutated(random: &mut Rng, text: &str) -> String {
    let mut text = text.to_owned();
    for _ in 0..random.usize(1..4) {
        let start = text.floor_char_boundary(random.usize(..=text.len()));
        let range = start..text.floor_char_boundary(start + random.usize(..12));
        let new = match random.u8(..3) {
            0 => String::new(),
            1 => text[range.clone()].repeat(2),
            _ => soup(random, &["(¦)¦[¦]¦{¦}¦\"¦,¦:¦;¦=¦*¦|¦->¦~¦!¦#¦\\¦/¦é¦0¦99999999999¦\n¦ "], 3),
        };
        text.replace_range(range, &new);
    }
    text
}

fn assert_no_fault(run: &Run) {
    let fault = run.err.lines().find(|line| line.contains("panicked") || line.contains("a fault in the"));
    assert!(matches!(run.code, 0..=2) && fault.is_none(), "{fault:?}");
}

fn to_french() -> Options {
    let mut options = Options::default();
    options.from = Some("en".to_owned());
    options
}

#[test]
fn the_segmenter_loses_nothing() {
    let (engine, mut random, mut same) = (&*ENGINE, random(), to_french());
    same.to = same.from.clone();
    for _ in 0..150 {
        let text = soup(&mut random, &[PROSE, LINE_ENDS], 200);
        assert_eq!(engine.translate(&text, &same).unwrap().text, text);
        let text = soup(&mut random, &[PROSE, LINE_ENDS], 20);
        let translated = engine.translate(&text, &to_french()).unwrap().text;
        assert_eq!(translated.matches(['\n', '\r']).count(), text.matches(['\n', '\r']).count(), "{text:?}");
    }
}

#[test]
fn placeholders_come_through() {
    const WHOLE: [&str; 7] = ["%s", "%2$d", "%(n)s", "{name}", "{{a b}}", "${x}", "--flag"];
    let (engine, mut random) = (&*ENGINE, random());
    for _ in 0..200 {
        let placeholder = WHOLE[random.usize(..WHOLE.len())];
        let [before, after] = [(); 2].map(|()| soup(&mut random, &[PROSE, "%¦$¦<¦&¦\\¦://¦_¦%.¦\u{F0000}"], 8));
        let text = format!("{before} {placeholder} {after}");
        let translated = engine.translate(&text, &to_french()).unwrap().text;
        assert_eq!(
            translated.matches(placeholder).count(),
            text.matches(placeholder).count(),
            "{text:?} {translated:?}"
        );
    }
}

#[test]
fn a_damaged_structure_is_refused_or_survives_being_written_again() {
    let (engine, mut random) = (&*ENGINE, random());
    let structure = engine.parse("The white mouse often misses \"Ann\".", Some("en")).unwrap().remove(0);
    let [term, json, binary] = [Notation::Term, Notation::Json, Notation::Bincode].map(|own| structure.write(own));
    let mut accepted = 0;
    for _ in 0..3000 {
        let mut damaged = binary.clone();
        damaged[random.usize(..binary.len())] = random.u8(..);
        let texts = [&term, &json].map(|text| mutated(&mut random, str::from_utf8(text).unwrap()).into_bytes());
        for bytes in texts.iter().chain([&damaged]) {
            match DStructure::read_all("case", bytes) {
                Err(error) => assert!(error.to_string().contains("case"), "{error}"),
                Ok(structures) => structures.iter().for_each(|structure| {
                    let written = structure.write(Notation::Bincode);
                    assert_eq!(DStructure::read_all("again", &written).unwrap()[0].write(Notation::Bincode), written);
                    accepted += 1;
                }),
            }
        }
    }
    assert!(accepted > 100);
}

/// Translates a folder of generated files, and hands over each source with its output.
fn documents(extension: &str, mut make: impl FnMut(&mut Rng) -> String, check: impl Fn(&str, &str)) {
    let (folder, mut random) = (tempfile::tempdir().unwrap(), random());
    let at = |side: &str, number: usize| folder.path().join(format!("{side}/{number}.{extension}"));
    fs::create_dir(folder.path().join("in")).unwrap();
    let sources: Vec<String> = (0..60).map(|_| make(&mut random)).collect();
    sources.iter().enumerate().for_each(|(number, source)| fs::write(at("in", number), source).unwrap());
    assert_no_fault(&run_in(folder.path(), &["translate", "--from", "en", "in", "-o", "out"], ""));
    let outputs = (0..sources.len()).filter_map(|number| Some((number, fs::read_to_string(at("out", number)).ok()?)));
    assert!(outputs.inspect(|(number, output)| check(&sources[*number], output)).count() > sources.len() / 3);
}

fn assert_same_counts(source: &str, output: &str, parts: &[&str]) {
    for part in parts {
        assert_eq!(source.matches(part).count(), output.matches(part).count(), "{part} in {source:?}, {output:?}");
    }
}

#[test]
fn subtitles_keep_their_cues_and_tags() {
    const TIMING: &str = "00:00:01.000 --> 00:00:02.000";
    for extension in ["srt", "vtt"] {
        let tags = "<i>¦</i>¦<b>¦</b>¦{\\an8}¦<v Ann>¦&amp;¦&lrm;¦<¦-->";
        let cue = |random: &mut Rng| format!("\n\n1\n{TIMING}\n{}", soup(random, &[PROSE, LINE_ENDS, tags], 25));
        documents(
            extension,
            |random| format!("WEBVTT{}{}", cue(random), cue(random)),
            |source, output| assert_same_counts(source, output, &[TIMING, "<i>", "</i>", "{\\an8}"]),
        );
    }
}

#[test]
fn html_keeps_its_tags() {
    let tags = "<b>¦</b>¦<a href=x>¦</a>¦<p>¦<br>¦<code>¦</code>¦<sup>¦</sup>¦<img alt=cat>¦<li translate=no>¦\
                <i translate=yes>¦</i>¦<!--x-->¦&amp;";
    let make = |random: &mut Rng| soup(random, &[PROSE, LINE_ENDS, tags, tags], 40);
    documents("html", make, |source, output| {
        assert_same_counts(source, output, &["<b>", "</b>", "<a ", "</a>", "<p>", "<br>", "<img", "<sup>", "<!--x-->"])
    });
    documents(
        "html",
        |random| soup(random, &[PROSE, tags, "<¦>¦<a title=¦'¦</¦<!¦<?xml ¦?>¦<script>"], 20) + "><hr>",
        |source, output| assert!(output.contains("hr"), "{source:?}"),
    );
}

#[test]
fn markdown_keeps_its_addresses() {
    let marks = "*¦**¦_¦[¦]¦[x]¦[x][]¦![¦[cat](/u)¦`¦\\¦<b>¦</b>¦<br>¦&amp;¦> ¦- ¦# ¦|¦\n|-|\n¦  \n¦[^1]¦$";
    let make = |random: &mut Rng| soup(random, &[PROSE, LINE_ENDS, marks], 40) + "\n\n[x]: /x\n";
    documents("md", make, |source, output| assert_same_counts(source, output, &["/u", "[x]: /x"]));
}

#[test]
fn messages_stay_well_formed() {
    let marks = "{n, plural, one {¦} other {¦}}¦{¦}¦{a}¦#¦'¦''¦<b>¦</b>¦%s¦%d¦_¦&¦\n";
    let quoted = |random: &mut Rng| serde_json::Value::from(soup(random, &[PROSE, marks, marks], 20)).to_string();
    documents("json", quoted, |_, output| drop(serde_json::from_str::<String>(output).expect(output)));
    let entry = |random: &mut Rng| format!("#, c-format\nmsgid {}\nmsgstr \"\"\n", quoted(random));
    documents("po", entry, |source, output| assert!(output.contains(source.lines().nth(1).unwrap()), "{output}"));
}

#[test]
fn a_damaged_grammar_is_compiled_or_refused_with_its_place() {
    let (folder, mut random) = (tempfile::tempdir().unwrap(), random());
    assert_eq!(run_in(folder.path(), &["init", "."], "").code, 0);
    let files = walkdir::WalkDir::new(folder.path()).sort_by_file_name().into_iter().flatten();
    let is_statements = |path: &Path| path.extension().is_some_and(|extension| extension == "ucg");
    let files: Vec<_> = files.map(|entry| entry.into_path()).filter(|path| is_statements(path)).collect();
    for _ in 0..8 {
        let path = &files[random.usize(..files.len())];
        let text = fs::read_to_string(path).unwrap();
        fs::write(path, mutated(&mut random, &text)).unwrap();
        let mut command = common::command(folder.path(), &["grammar", "check"]);
        command.env("TRUCHEMENT_CACHE", folder.path().join("cache"));
        let run = common::finish(command, "");
        assert_no_fault(&run);
        let said = run.out + &run.err;
        assert!(run.code == 0 || said.contains(".ucg:") || said.contains(".lex:"), "{path:?}: {said}");
        fs::write(path, text).unwrap();
    }
}
