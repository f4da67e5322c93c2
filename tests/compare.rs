//! `truchement compare`: the findings, the alignment, the files that it reads and writes, and the scores.

mod common;

use common::{Run, assert_refused, command, finish, run_in};
use serde_json::{Value, json};
use tempfile::TempDir;

fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    folder
}

fn compare(folder: &TempDir, arguments: &[&str]) -> Run {
    run_in(folder.path(), &[&["compare"], arguments].concat(), "")
}

fn records(folder: &TempDir, arguments: &[&str]) -> Vec<Value> {
    let run = compare(folder, &[&["--json"], arguments].concat());
    assert_eq!(run.err, "");
    run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn pairs(records: &[Value]) -> Vec<[&str; 2]> {
    records.iter().map(|record| ["source", "translation"].map(|key| record[key].as_str().unwrap())).collect()
}

fn kinds(record: &Value) -> Vec<&str> {
    record["findings"].as_array().unwrap().iter().map(|finding| finding["kind"].as_str().unwrap()).collect()
}

/// Each case is the English, the French, and the kinds of its findings.
fn assert_findings(cases: &[[&str; 3]], files: [&str; 2]) {
    let side = |side: usize| cases.iter().map(|case| format!("{}\n", case[side])).collect::<String>();
    let records = records(&folder(&[("en", &side(0)), ("fr", &side(1))]), &["--lines", files[0], files[1]]);
    assert_eq!(records.len(), cases.len());
    let wrong: Vec<_> =
        cases.iter().zip(&records).filter(|(case, record)| kinds(record).join(" ") != case[2]).collect();
    assert!(
        wrong.is_empty(),
        "{}",
        wrong.iter().map(|(case, record)| format!("{case:?}: {}\n", record["findings"])).collect::<String>()
    );
}

fn in_width(folder: &TempDir, width: usize, arguments: &[&str]) -> String {
    let mut command = command(folder.path(), &[&["compare"], arguments].concat());
    command.env("COLUMNS", width.to_string());
    let out = finish(command, "").out;
    assert!(out.lines().all(|line| line.chars().count() <= width), "wider than {width}:\n{out}");
    out
}

#[test]
fn faults_are_found_in_both_directions() {
    let cases = [
        ["The cat does not sleep.", "Le chat dort.", "negation"],
        ["The cat sleeps.", "Le chat ne dort jamais.", "negation"],
        ["Cannot open the file.", "Peut ouvrir le fichier.", "negation"],
        ["The date is invalid.", "La date est valide.", "negation"],
        ["The cat sleeps.", "Le chat ne dort pas encore.", "negation"],
        ["Show the image size.", "Ne pas afficher la taille.", "negation"],
        ["We have 12 cats.", "Nous avons 21 chats.", "number"],
        ["We have two cats.", "Nous avons trois chats.", "number"],
        ["It weighs 1.5 kg.", "Il pèse 15 kg.", "number"],
        ["Open %s.", "Ouvrez %d.", "placeholder"],
        ["Open {name} now.", "Ouvrez {nom} maintenant.", "placeholder"],
        ["%s has %d cats.", "%d a %s chats.", "placeholder"],
        ["The dog eats the cat.", "Le chat mange le chien.", "roles"],
        ["The dog wants to eat the cat.", "Le chat veut manger le chien.", "roles"],
        ["The cat must sleep.", "Le chat peut dormir.", "modality"],
    ];
    assert_findings(&cases, ["en", "fr"]);
    assert_findings(&cases, ["fr", "en"]);
}

#[test]
fn what_is_dropped_added_or_copied_is_found() {
    let cases = [
        ["The cat sleeps because the dog did not eat the bread.", "Le chat dort.", "omission"],
        ["The cat sleeps.", "Le chat dort parce que le chien a mangé le pain dans le jardin.", "addition"],
        ["The cat sleeps.", "", "omission"],
        ["The children eat the bread.", "The children eat the bread.", "untranslated"],
        ["The old dog eats white bread.", "Le ministre signera demain un traité secret.", "omission"],
    ];
    assert_findings(&cases, ["en", "fr"]);
}

#[test]
fn synonyms_voice_order_and_conventions_are_no_finding() {
    let cases = [
        ["The dog eats the cat.", "Le chat est mangé par le chien.", ""],
        ["The mouse misses the cat.", "Le chat manque à la souris.", ""],
        ["Today the cat sleeps.", "Le chat dort aujourd'hui.", ""],
        ["He buys a bicycle.", "Il achète un vélo.", ""],
        ["He buys a bicycle.", "Il achète une bicyclette.", ""],
        ["The date is invalid.", "La date n'est pas valide.", ""],
        ["Could not open the file.", "Impossible d'ouvrir le fichier.", ""],
        ["Failed to open the file.", "Impossible d'ouvrir le fichier.", ""],
        ["Ignore the errors.", "Ignorer les erreurs.", ""],
        ["He has only one cat.", "Il n'a qu'un chat.", ""],
        ["We have 12 cats.", "Nous avons douze chats.", ""],
        ["We have five thousand books.", "Nous avons 5 000 livres.", ""],
        ["It weighs 1,200.5 kg.", "Il pèse 1 200,5 kg.", ""],
        ["He lived in the 19th century.", "Il a vécu au XIXe siècle.", ""],
        ["He sleeps at 10 pm.", "Il dort à 22 h.", ""],
        ["%s has %d cats.", "%1$s a %2$d chats.", ""],
        ["", "", ""],
    ];
    assert_findings(&cases, ["en", "fr"]);
    assert_findings(&cases, ["fr", "en"]);
}

#[test]
fn a_finding_has_plain_words_byte_ranges_and_an_exit_status() {
    let folder = folder(&[("en", "Zoé does not eat.\n"), ("bad", "Zoé mange.\n\n"), ("good", "Zoé ne mange pas.\n")]);
    let message = "the source is negated, the translation is not";
    let finding = json!({ "kind": "negation", "message": message, "source": [14, 17], "translation": [5, 10] });
    assert_eq!(records(&folder, &["--lines", "en", "bad"])[0]["findings"], json!([finding]));
    let run = compare(&folder, &["en", "bad"]);
    assert!(run.code == 1 && run.out.contains(message), "{}", run.out);
    assert_eq!(compare(&folder, &["en", "good"]).code, 0);
}

#[test]
fn a_glossary_term_must_be_used() {
    let files = [
        ("en", "The cat sleeps."),
        ("a", "Le chat dort."),
        ("b", "Le matou dort."),
        ("terms.csv", "en,fr\ncat,matou\n"),
    ];
    let records = records(&folder(&files), &["--glossary", "terms.csv", "en", "a", "b"]);
    assert_eq!([kinds(&records[0]), kinds(&records[1])], [vec!["term"], vec![]]);
}

#[test]
fn sentences_are_aligned_across_merges_splits_and_gaps() {
    let english = "The cat sleeps. The dog eats. He opened the door and he saw the garden. The weather was fine. \
                   My sister reads a book.";
    let french = "Le chat dort et le chien mange. Il a ouvert la porte. Il a vu le jardin. Ma sœur lit un livre.";
    let records = records(&folder(&[("en", english), ("fr", french)]), &["en", "fr"]);
    let expected = [
        ["The cat sleeps. The dog eats.", "Le chat dort et le chien mange."],
        ["He opened the door and he saw the garden.", "Il a ouvert la porte. Il a vu le jardin."],
        ["The weather was fine.", ""],
        ["My sister reads a book.", "Ma sœur lit un livre."],
    ];
    assert_eq!(pairs(&records), expected);
    assert_eq!(kinds(&records[2]), ["omission"]);
}

#[test]
fn no_text_is_lost_when_a_side_is_empty() {
    let folder = folder(&[("en", "The cat sleeps."), ("fr", "Le chat dort."), ("empty", "")]);
    assert_eq!(pairs(&records(&folder, &["en", "empty"])), [["The cat sleeps.", ""]]);
    assert_eq!(pairs(&records(&folder, &["--from", "en", "empty", "fr", "fr"])), [["", "Le chat dort."]; 2]);
}

#[test]
fn a_source_alone_is_translated_there_and_back_in_any_width() {
    let folder = folder(&[("en", "The cat sleeps. The zorblat sleeps in the \u{1b}[2J garden of the old house.")]);
    let out = in_width(&folder, 90, &["en"]);
    let first: Vec<&str> = out.lines().nth(2).unwrap().split('│').map(str::trim).collect();
    assert_eq!(first, ["1  The cat sleeps.", "Le chat dort.", common::output(&["translate"], "Le chat dort.").trim()]);
    assert!(out.contains("2~ The ⟨zorblat⟩") && !out.contains('\u{1b}'), "{out}");
    assert!(in_width(&folder, 30, &["en"]).contains("Le chat dort."));
    assert_eq!(compare(&folder, &["--strict", "en"]).code, 1);
}

#[test]
fn several_translations_show_where_they_differ() {
    let files = [("en", "The cat sleeps."), ("a", "Le chat dort."), ("b", "Le vieux matou dort.")];
    let out = in_width(&folder(&files), 120, &["en", "a", "b"]);
    assert!(out.contains("Le [chat] dort.") && out.contains("Le [vieux matou] dort."), "{out}");
}

const BILINGUAL: [(&str, &str); 4] = [
    (
        "a.po",
        "msgid \"\"\nmsgstr \"Language: fr\\n\"\n\nmsgid \"The cat sleeps.\"\nmsgstr \"Le chat dort.\"\n\n\
         msgid \"We have 2 dogs.\"\nmsgstr \"Nous avons 3 chiens.\"\n",
    ),
    (
        "a.xlf",
        r#"<xliff version="1.2"><file source-language="en-US" target-language="fr"><body>
        <trans-unit id="1"><source>The <g id="1">cat</g> sleeps.</source><target>Le <g id="1">chat</g> dort.</target>
        <alt-trans><target>Non.</target></alt-trans></trans-unit>
        <trans-unit id="2"><source>We have 2 dogs.</source><target>Nous avons 3 chiens.</target></trans-unit>
        </body></file></xliff>"#,
    ),
    (
        "b.xliff",
        r#"<xliff version="2.0" srcLang="en" trgLang="fr"><file id="f"><unit id="1">
        <segment><source>The cat sleeps.</source><target>Le chat dort.</target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source>We have 2 dogs.</source><target>Nous avons 3 chiens.</target></segment></unit></file></xliff>"#,
    ),
    (
        "a.tmx",
        r#"<tmx version="1.4"><header srclang="EN-GB"/><body>
        <tu><tuv xml:lang="de"><seg>Die Katze.</seg></tuv><tuv xml:lang="fr-FR"><seg>Le chat dort.</seg></tuv>
        <tuv xml:lang="EN-GB"><seg>The <bpt i="1">&lt;b></bpt>cat<ept i="1">&lt;/b></ept> sleeps.</seg></tuv></tu>
        <tu><tuv xml:lang="en"><seg>We have 2 dogs.</seg></tuv><tuv xml:lang="fr"><seg>Nous avons 3 chiens.</seg></tuv></tu>
        </body></tmx>"#,
    ),
];

#[test]
fn a_bilingual_file_serves_as_both_sides() {
    let folder = folder(&BILINGUAL);
    for (name, _) in BILINGUAL {
        let records = records(&folder, &[name]);
        let expected = [["The cat sleeps.", "Le chat dort."], ["We have 2 dogs.", "Nous avons 3 chiens."]];
        assert_eq!(pairs(&records), expected, "{name}");
        assert_eq!(kinds(&records[1]), ["number"]);
    }
}

#[test]
fn catalogs_are_matched_by_their_messages() {
    let template = "msgid \"We have 2 dogs.\"\nmsgstr \"\"\n\nmsgid \"The dog eats.\"\nmsgstr \"\"\n";
    let records = records(&folder(&[BILINGUAL[0], ("a.pot", template)]), &["a.pot", "a.po"]);
    assert_eq!(pairs(&records), [["We have 2 dogs.", "Nous avons 3 chiens."], ["The dog eats.", ""]]);
}

#[test]
fn an_exported_memory_reads_back() {
    let (english, french) = ("The cat & the <dog> sleep.", "Le chat & le <chien> dorment.");
    let folder = folder(&[("en", &format!("{english}\nThe dog eats.\n")), ("fr", &format!("{french}\n\n"))]);
    compare(&folder, &["--lines", "en", "fr", "--tmx", "out.tmx"]);
    assert_eq!(pairs(&records(&folder, &["out.tmx"])), [[english, french]]);
}

#[test]
fn scores_equal_those_of_sacrebleu() {
    let english = "The cat sleeps on the old chair.\nWe paid 1,200.50 euros (with tax).\nYes!\n";
    let reference = "Le chat dort sur la vieille chaise.\nNous avons payé 1 200,50 euros (taxe comprise).\nOui !\n";
    let output = "Le chat dort sur le vieux fauteuil.\nOn a payé 1 200,50 euros (avec l'impôt).\nOui\n";
    let folder = folder(&[("en", english), ("reference", reference), ("a", output)]);
    let records = records(&folder, &["en", "a", "a", "--reference", "reference"]);
    // From `sacrebleu reference -i a -m chrf bleu -w 2`.
    for (metric, expected) in [("chrf", 48.92), ("bleu", 37.26)] {
        assert!((records[0]["scores"][metric].as_f64().unwrap() - expected).abs() < 0.01, "{}", records[0]);
    }
    assert_eq!(records[1]["scores"]["chrf_p"], 1.0);
}

#[test]
fn the_bootstrap_tells_a_steady_lead_from_chance() {
    let lines = |line: &dyn Fn(usize) -> &'static str| (0..40).map(line).collect::<Vec<_>>().join("\n");
    let (right, wrong) = ("Le chat dort ici.", "Un matou sommeille ici.");
    let folder = folder(&[
        ("en", &lines(&|_| "The cat sleeps here.")),
        ("all", &lines(&|_| right)),
        ("half", &lines(&|at| if at % 2 == 0 { right } else { wrong })),
        ("other half", &lines(&|at| if at % 2 == 1 || at == 0 { right } else { wrong })),
    ]);
    let records = records(&folder, &["--lines", "en", "half", "other half", "all", "--reference", "all"]);
    let chance = |at: usize| records[at]["scores"]["chrf_p"].as_f64().unwrap();
    assert!(chance(1) > 0.2 && chance(2) < 0.01, "{} {}", chance(1), chance(2));
}

#[test]
fn bad_input_is_refused_and_inputs_are_kept() {
    let german = BILINGUAL[0].1.replace("Language: fr", "Language: de");
    let files = [
        ("en", "The cat sleeps.\nThe dog eats.\n"),
        ("fr", "Le chat dort.\n"),
        ("de.po", &german),
        ("cut.tmx", "<tmx>\n<tu></tmx>"),
    ];
    let folder = folder(&files);
    assert_refused(&compare(&folder, &["--lines", "en", "fr"]), &["en has 2", "fr has 1"]);
    assert_refused(&compare(&folder, &["en", "absent"]), &["absent"]);
    assert_refused(&compare(&folder, &["de.po"]), &["de.po", "`de`"]);
    assert_refused(&compare(&folder, &["cut.tmx"]), &["cut.tmx:2"]);
    assert_refused(&compare(&folder, &["en", "fr", "--html", "fr"]), &["would replace fr"]);
    assert_eq!(std::fs::read_to_string(folder.path().join("fr")).unwrap(), files[1].1);
}
