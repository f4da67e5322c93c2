//! The user's own terms: glossaries in every form, and `lexicon add`.

mod common;

use common::{Run, assert_refused, run_in};

const WIDGETS: &str = "The new widgets are green.";
const TERMS: &str = "en,fr,class,gender
widget,vignette
smart card,carte intelligente
sandbox,bac à sable
mouse,mulot
gizmo,zorgle,,m
to frob,zorgler
blurgy,flambescent,adj
Green Cloud,Green Cloud
";

fn with_glossary(bytes: impl AsRef<[u8]>, from: &str, text: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("terms"), bytes).unwrap();
    run_in(folder.path(), &["translate", "--lines", "--from", from, "--glossary", "terms"], text)
}

#[test]
fn terms_inflect_and_agree_in_both_directions() {
    let pairs = [
        (WIDGETS, "Les nouvelles vignettes sont vertes."),
        ("We frob two blurgy widgets.", "Nous zorglons deux vignettes flambescentes."),
        ("I see two smart cards.", "Je vois deux cartes intelligentes."),
        ("I see two sandboxes.", "Je vois deux bacs à sable."),
        ("I see two mice.", "Je vois deux mulots."),
        ("I see a gizmo.", "Je vois un zorgle."),
        ("I see the widget.", "Je vois la vignette."),
        ("I see Green Cloud.", "Je vois Green Cloud."),
    ];
    let (english, french): (Vec<&str>, Vec<&str>) = pairs.into_iter().unzip();
    assert_eq!(with_glossary(TERMS, "en", &english.join("\n")).out.lines().collect::<Vec<_>>(), french);
    // The first two have more than one good English.
    assert_eq!(with_glossary(TERMS, "fr", &french[2..].join("\n")).out.lines().collect::<Vec<_>>(), english[2..]);
}

#[test]
fn a_term_wins_in_software_messages() {
    let text = "File name\nCannot open file %s\nUnknown option \"file\" in %s\nThe file system is read-only\n";
    let translated = with_glossary("file,zorgle\n", "en", text).out;
    assert_eq!(translated.to_lowercase().matches("zorgle").count(), 4, "{translated}");
}

#[test]
fn every_form_of_file_gives_the_same_terms() {
    let sheet = "Product terms;;\r\n;;\r\nFrançais;English;Notes\r\nVignette;Widget;\"a; b\"\r\n;;\r\n";
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let tbx = |entry: &str, language: &str, term: &str| {
        let side = |code: &str, word: &str| {
            format!("<{language} xml:lang='{code}'><{term}><term>{word}</term></{term}></{language}>")
        };
        format!(
            "<body><{entry}>{}{}{}</{entry}></body>",
            side("de", "Ding"),
            side("fr-CA", "vignette"),
            side("en", "widget")
        )
    };
    for bytes in [
        b"widget,vignette".to_vec(),
        b"en\tfr\nwidget\tvignette\nwidget\tvignette\n".to_vec(),
        format!("\u{feff}{sheet}").into_bytes(),
        sheet.chars().map(|c| c as u8).collect(),
        utf16(&format!("\u{feff}{}", sheet.replace(';', "\t"))),
        tbx("termEntry", "langSet", "tig").into_bytes(),
        tbx("conceptEntry", "langSec", "termSec").into_bytes(),
    ] {
        let translated = with_glossary(&bytes, "en", WIDGETS);
        let shown = String::from_utf8_lossy(&bytes);
        assert_eq!(translated.out.trim_end(), "Les nouvelles vignettes sont vertes.", "{shown}{}", translated.err);
    }
}

#[test]
fn tbx_notes_give_the_gender_and_rule_out_deprecated_terms() {
    for note in ["<termNote type='KEY'>VALUE</termNote>", "<basic:KEY>VALUE</basic:KEY>"] {
        let term = |word: &str, key: &str, value: &str| {
            format!("<termSec><term>{word}</term>{}</termSec>", note.replace("KEY", key).replace("VALUE", value))
        };
        let french = term("truc", "administrativeStatus", "deprecatedTerm-admn-sts")
            + &term("zorg", "grammaticalGender", "feminine");
        let english = term("widget", "partOfSpeech", "noun");
        let tbx = format!(
            "<conceptEntry><langSec xml:lang='en'>{english}</langSec><langSec xml:lang='fr'>{french}</langSec></conceptEntry>"
        );
        assert_eq!(with_glossary(tbx, "en", "I see the widget.").out.trim_end(), "Je vois la zorg.");
    }
}

#[test]
fn a_faulty_glossary_is_refused_with_its_lines() {
    for (text, parts) in [
        ("en,fr\nwidget,vignette\n\ncat,chat\nwidget,bidule\n", &["terms:2", "terms:5"][..]),
        ("en,fr,gender\nwidget,zorgle,m\nwidget,zorgle,f\n", &["gender", "terms:2", "terms:3"]),
        ("en,fr\nwidget,\n", &["terms:2", "no fr term"]),
        ("en,fr,class\nwidget,vignette,nuon\n", &["terms:2", "`nuon`"]),
        ("en,fr,type\nwidget,vignette,humen\n", &["terms:2", "`human`"]),
        ("en,fr\n<number>,vignette\n", &["terms:2", "cannot be a term"]),
        ("<martif><termEntry></martif>", &["terms:1", "XML"]),
        ("PK\x03\x04", &["save it as CSV"]),
    ] {
        assert_refused(&with_glossary(text, "en", WIDGETS), parts);
    }
}

#[test]
fn a_terms_punctuation_is_not_grammar_notation() {
    let translated = with_glossary("en\tfr\nwidget\tzorgle (v2); #1:fem\n", "en", "I see the widget.");
    let bare: String = translated.out.split_whitespace().collect();
    assert!(bare.contains("zorgle(v2);#1:fem"), "{}{}", translated.out, translated.err);
}

#[test]
fn lexicon_add_teaches_by_arguments_or_by_prompts() {
    let folder = tempfile::tempdir().unwrap();
    let add =
        |arguments: &[&str], answers: &str| run_in(folder.path(), &[&["lexicon", "add"], arguments].concat(), answers);
    let translate = |text: &str| run_in(folder.path(), &["translate", "--from", "en"], text).out;
    assert_eq!(add(&[], "gizmo\nzorgle\nnoun\nm\nanimal\n").code, 0);
    assert_eq!(add(&["frob", "zorgler", "--frame-en", "agent theme", "--frame-fr", "theme agent:dat"], "").code, 0);
    assert_eq!(translate("The mouse frobs the gizmo."), "Le zorgle zorgle à la souris.");
    assert_eq!(add(&["gizmo", "blorfette"], "").code, 0);

    assert_refused(&add(&["gizmo", "truc", "--type", "humen"], ""), &["`human`"]);
    assert_refused(&add(&["frob", "truquer", "--frame", "agent theme:nowhere"], ""), &["nowhere"]);
    assert_refused(&add(&["gizmo"], ""), &["nothing was added"]);
    assert_eq!(translate("The gizmo sleeps."), "La blorfette dort.");
}
