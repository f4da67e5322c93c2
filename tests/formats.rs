//! The file formats and encodings.

mod common;

use std::io::{Cursor, Read, Write};

use common::{assert_refused, output, run, run_in};

fn translate(format: &str, source: impl AsRef<[u8]>) -> String {
    output(&["translate", "--from", "en", "--format", format], source)
}

/// Each source becomes the text beside it.
fn assert_translates(format: &str, cases: &[[&str; 2]]) {
    let found: Vec<String> = cases.iter().map(|case| translate(format, case[0])).collect();
    let wrong: Vec<_> = found.iter().zip(cases).filter(|(found, case)| *found != case[1]).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// In each layout, `CAT` is translated and `KEPT` is not, and no other byte changes.
fn assert_keeps(format: &str, layouts: &[&str]) {
    let fill = |layout: &str, cat: &str| layout.replace("CAT", cat).replace("KEPT", "The cat sleeps.");
    let cases: Vec<_> = layouts.iter().map(|own| [fill(own, "The cat sleeps."), fill(own, "Le chat dort.")]).collect();
    assert_translates(format, &cases.iter().map(|case| [&*case[0], &*case[1]]).collect::<Vec<_>>());
}

#[test]
fn html_markup_follows_its_words() {
    assert_translates(
        "html",
        &[
            ["a <b>white</b> house", "une maison <b>blanche</b>"],
            ["<p>a <a href='x'><i>white</i>\n  house</a></p>", "<p>une <a href='x'>maison\n  <i>blanche</i></a></p>"],
            ["<b>1.</b> <i>The cat</i> sleeps.", "<b>1.</b> <i>Le chat</i> dort."],
            ["a white<sup>1</sup> house", "une maison blanche<sup>1</sup>"],
            ["<b>H<sub>2</sub>O</b> sleeps.", "<b>H<sub>2</sub>O</b> dort."],
            ["<code>cat</code> sleeps.", "<code>cat</code> dort."],
            ["<a>The cat</a><a>The house</a>", "<a>Le chat</a><a>La maison</a>"],
            ["<img alt='The man sleeps.' title=cat>", "<img alt='L&#39;homme dort.' title=\"chat\">"],
            ["<html lang=en-GB><p lang='en'>The cat sleeps.", "<html lang=fr><p lang='fr'>Le chat dort."],
            ["<p>&lt;script&gt; sleeps.", "<p>&lt;script&gt; dort."],
        ],
    );
}

#[test]
fn messages_may_borrow_emphasis_references_and_colours() {
    assert_translates(
        "json",
        &[
            [r#""a **white** house""#, r#""une maison **blanche**""#],
            [r#""The cat sleeps.&nbsp;""#, r#""Le chat dort.&nbsp;""#],
            [r#""\u001b[32mThe cat sleeps.\u001b[0m""#, r#""\u001b[32mLe chat dort.\u001b[0m""#],
        ],
    );
}

#[test]
fn html_keeps_all_but_its_text() {
    assert_keeps(
        "html",
        &[
            "<!DOCTYPE html>\r\n<title>CAT</title><meta name=description content=\"CAT\">\r\n<P  class=a>\tCAT\r\n</P>",
            "<script>if (a<b) say('KEPT')</script><pre>KEPT</pre><!-- KEPT --><input type=submit value=\"CAT\">",
            "<div translate=no><div title='KEPT'>KEPT</div><p translate=yes>CAT</p>KEPT</div>CAT",
            "<p translate=no>KEPT<p>CAT<ul><li class=notranslate>KEPT<ul><li>KEPT</ul><li>CAT<li translate=no>KEPT</ul>CAT",
        ],
    );
}

#[test]
fn markdown_keeps_all_but_its_text() {
    assert_keeps(
        "markdown",
        &[
            "---\nkey: KEPT\n---\n# CAT\n\n> CAT\n\n1. CAT\n   - [x] CAT\n\n```\nKEPT\n```\n\n    KEPT\n",
            "| CAT | `KEPT` |\r\n|---|:-:|\r\n| CAT<br>CAT | 1 |\r\n\r\n<div>CAT</div>\r\n\r\n[^1]: CAT\r\n",
        ],
    );
    assert_translates(
        "markdown",
        &[
            ["a **white** house", "une maison **blanche**"],
            ["> a [white](http://x.example/cat)\n> house", "> une maison\n> [blanche](http://x.example/cat)"],
            ["a [white] house\n\n[white]: /x", "une maison [blanche][white]\n\n[white]: /x"],
            ["[`cat`][] sleeps.\n\n[`cat`]: /x", "[`cat`][] dort.\n\n[`cat`]: /x"],
            ["a white[^1] house\n\n[^1]: 1", "une maison blanche[^1]\n\n[^1]: 1"],
            ["\\*x\\* sleeps.", "\\*x\\* dort."],
            ["1\\. The cat sleeps.\n# 2. The cat sleeps.", "1\\. Le chat dort.\n# 2. Le chat dort."],
            ["- [0. The cat sleeps.](#x)", "- [0. Le chat dort.](#x)"],
        ],
    );
}

#[test]
fn a_catalog_is_filled() {
    let catalog = r#"msgid ""
msgstr "Content-Type: text/plain; charset=CHARSET\n"

#: a.c:1
#, c-format
msgctxt "The cat"
msgid "%d cat"
msgid_plural "%d cats"
msgstr[0] ""
msgstr[1] ""

msgid "The cat"
msgstr "Minou"

msgid "The _cat "
"sleeps.\n"
msgstr ""

msgid "The zorgle sleeps. \033[0m\303\251"
msgstr ""

#~ msgid "The house"
#~ msgstr ""
"#;
    let filled = translate("po", catalog);
    for part in [
        "charset=UTF-8\\n\"\n\"Language: fr\\n\"\n\"Plural-Forms: nplurals=2; plural=(n > 1);\\n\"\n",
        "#: a.c:1\n#, c-format\nmsgctxt \"The cat\"\n",
        "msgstr[0] \"%d chat\"\nmsgstr[1] \"%d chats\"\n",
        "msgstr \"Minou\"\n",
        "msgstr \"Le _chat dort.\\n\"\n",
        "#, fuzzy\nmsgid \"The zorgle",
        "dort. \\033[0m\\303\\251\"\n\n#~ msgid \"The house\"\n#~ msgstr \"\"\n",
    ] {
        assert!(filled.contains(part), "no {part:?} in\n{filled}");
    }
    assert_eq!(translate("po", &filled), filled);
}

#[test]
fn subtitles_keep_their_timing() {
    let cue = |text: &str| format!("1\n00:00:01,000 --> 00:00:02,000\n{text}\n\n");
    assert_keeps("srt", &[&cue("{\\an8}- CAT\n- CAT").replace('\n', "\r\n")]);
    assert_translates("srt", &[[&cue("a <i>white</i>\nhouse"), &cue("une maison\n<i>blanche</i>")]]);
    assert_keeps("vtt", &["WEBVTT\n\nNOTE KEPT\n\nKEPT\n00:01.000 --> 00:02.000 line:0\n<v Ann>CAT &lt;3\n"]);
}

#[test]
fn xliff_gets_targets() {
    let old = |language: &str, unit: &str| {
        format!("<xliff version='1.2'><file source-language='en'{language}><body>{unit}</body></file></xliff>")
    };
    let source = "<trans-unit><source>a <bpt id='1'>&lt;b></bpt>white<ept id='1'/> house</source>";
    let kept = "<trans-unit><source>The cat</source><target>Minou</target></trans-unit>\
                <trans-unit translate='no'><source>The cat</source></trans-unit>";
    let target = "<target xml:lang='fr' state=\"translated\">une maison <bpt id='1'>&lt;b></bpt>blanche<ept id='1'/>";
    let new = |language: &str, state: &str, target: &str| {
        format!(
            "<xliff version='2.0' srcLang='en'{language}><file><unit><segment{state}>\
             <source>a <pc id='1'>white</pc> house</source>{target}</segment></unit></file></xliff>"
        )
    };
    assert_translates(
        "xliff",
        &[
            [
                &old("", &format!("{source}<target xml:lang='fr'/></trans-unit>{kept}")),
                &old(" target-language=\"fr\"", &format!("{source}{target}</target></trans-unit>{kept}")),
            ],
            [
                &new("", "", ""),
                &new(" trgLang=\"fr\"", " state=\"translated\"", "<target>une maison <pc id='1'>blanche</pc></target>"),
            ],
        ],
    );
}

#[test]
fn json_values_and_choices() {
    assert_keeps("json", &["{ \"KEPT\" : [\"CAT\", 1.50, null],\r\n\t\"@a\": {\"description\": \"KEPT\"} }"]);
    assert_translates(
        "json",
        &[
            [r#"{"@@locale": "en", "a": "{name} sleeps.\n"}"#, r#"{"@@locale": "fr", "a": "{name} dort.\n"}"#],
            [
                r#""The {n, plural, one {cat sleeps} other {cats sleep}}.""#,
                r#""{n, plural, one {Le chat dort.} other {Les chats dorment.}}""#,
            ],
            [r#""{n, plural, one {# cat} other {# cats}}""#, r#""{n, plural, one {# chat} other {# chats}}""#],
        ],
    );
}

#[test]
fn docx_runs_follow_their_words() {
    let text = |style: &str, text: &str| format!("<w:r>{style}<w:t xml:space=\"preserve\">{text}</w:t></w:r>");
    let body = |runs: &[String]| format!("<w:document><w:p><w:pPr/>{}</w:p><w:sectPr/></w:document>", runs.concat());
    let bold = "<w:rPr><w:b/></w:rPr>";
    let [start, end] = ["Start", "End"].map(|side| format!("<w:commentRange{side} w:id=\"1\"/>"));
    let members = [
        (
            "word/document.xml",
            body(&[
                text("", "a "),
                start.clone(),
                text(bold, "whi"),
                text(bold, "te"),
                end.clone(),
                text("", " house"),
            ]),
            body(&[text("", "une maison "), start, text(bold, "blanche"), end]),
        ),
        ("word/header1.xml", body(&[text("", "&lt;x&gt; sleeps.")]), body(&[text("", "&lt;x&gt; dort.")])),
        ("word/styles.xml", "<w:lang w:val=\"en-US\"/>".to_owned(), "<w:lang w:val=\"fr\"/>".to_owned()),
        ("word/media/a.bin", "The cat sleeps.".to_owned(), "The cat sleeps.".to_owned()),
    ];
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, source, _) in &members {
        writer.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(source.as_bytes()).unwrap();
    }
    let translated = run(&["translate", "--from", "en", "--format", "docx"], writer.finish().unwrap().into_inner());
    let mut archive = zip::ZipArchive::new(Cursor::new(translated.bytes)).expect(&translated.err);
    for (name, _, wanted) in members {
        let mut found = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut found).unwrap();
        assert_eq!(found, wanted);
    }
}

#[test]
fn encodings_and_line_ends_give_one_translation() {
    let documents = [
        ("text", "Le chat manque à\nla souris.\n\nLe chat dort.\n"),
        ("markdown", "# Le chat dort.\n\nLe chat manque à\nla *souris*.\n"),
        ("html", "<p>Le chat manque à\nla <b>souris</b>.</p>\n"),
        ("json", "[\n\"Le chat manque à la souris.\"\n]\n"),
        ("srt", "1\n00:00:01,000 --> 00:00:02,000\nLe chat manque à\nla souris.\n"),
        ("po", "msgid \"Le chat manque à la souris.\"\nmsgstr \"\"\n"),
    ];
    let encoders: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.chars().map(|letter| letter as u8).collect(),
    ];
    for (format, text) in documents {
        let translate = |bytes: Vec<u8>| output(&["translate", "--format", format], bytes);
        let clean = translate(text.into());
        assert!(clean.contains("misses"), "{clean}");
        for (number, encode) in encoders.iter().enumerate() {
            for end in ["\n", "\r\n", "\r"].into_iter().skip(number % 2).step_by(2) {
                let found = translate(encode(&text.replace('\n', end)));
                assert_eq!(found.trim_start_matches('\u{feff}'), clean.replace('\n', end), "{format} {number}");
            }
        }
    }
}

#[test]
fn a_declared_encoding_is_heeded_and_brought_up_to_date() {
    let page = b"<meta charset=iso-8859-15><pre>\xbd</pre>";
    assert_eq!(translate("html", page), "<meta charset=utf-8><pre>œ</pre>");
}

#[test]
fn faults_are_named_and_placed() {
    let folder = tempfile::tempdir().unwrap();
    let faults: [(&str, &[u8], &str); 11] = [
        ("a.pdf", b"%PDF-1.4\nThe cat sleeps.\n\n\0\x01\x02\x03", "a.pdf is a binary file"),
        ("a.md", b"\x89PNG\r\n\x1a\n\0\0\0\r", "a.md is a binary file"),
        ("a.txt", b"caf\xc3\xa9 or caf\xe9", "a.txt:1: UTF-8 is mixed with another encoding"),
        ("b.md", b"cat\n\xea\xee\xf8\xea\xe0", "b.md:2: the encoding is neither"),
        ("b.txt", b"\xff\xfec\0a\0t", "cut short"),
        ("a.json", b"{\n\"a\": }", "a.json:2:"),
        ("a.po", b"msgid \"a\"\nmsgstr \"b\n", "a.po:2:1"),
        ("b.po", b"msgid \"\"\nmsgstr \"Language: de\\n\"\n", "the language `de`"),
        ("a.xlf", b"<xliff>\n<a></b>", "a.xlf:2:"),
        ("a.vtt", b"The cat sleeps.", "begins with WEBVTT"),
        ("a.docx", b"The cat sleeps.", "a.docx is not a DOCX file"),
    ];
    for (name, content, message) in faults {
        std::fs::write(folder.path().join(name), content).unwrap();
        let run = run_in(folder.path(), &["translate", name], "");
        assert_refused(&run, &[message]);
        assert_eq!(run.out, "");
    }
}

#[test]
fn check_reads_documents_and_places_its_findings_in_their_files() {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("a.md", "```\nThe zorble\n```\n\nThe `frobx` sleeps.\nThe *cat* sees the zorble.\n", "a.md:6:20"),
        ("a.html", "<script>zorble()</script>\n<p class=qwe>The <b>cat</b> sees\nthe zorble.</p>", "a.html:3:5"),
        ("a.json", "{\n\"a\": \"The zorble sleeps.\",\n\"b\": \"The zorble sleeps.\"}", "a.json:2:11 a.json:3:11"),
    ];
    for (name, text, places) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
        let expected: String = places.split(' ').map(|place| format!("{place}: unknown word `zorble`\n")).collect();
        assert_eq!(run_in(folder.path(), &["check", "--from", "en", name], "").out, expected);
    }
}
