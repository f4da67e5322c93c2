//! Seeded properties of the generator, on random D-structures.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use truchement::{DStructure, Engine, Notation};

static ENGINE: LazyLock<Engine> = LazyLock::new(|| Engine::built_in().unwrap());

fn leaves(role: &'static str, concepts: &[&'static str], most: usize) -> impl Strategy<Value = Vec<Value>> + use<> {
    subsequence(concepts.to_vec(), 0..=most)
        .prop_map(move |concepts| concepts.iter().map(|concept| json!({"role": role, "concept": concept})).collect())
}

fn noun(role: &'static str) -> impl Strategy<Value = Value> {
    let features = select(vec![
        json!({"definiteness": "definite"}),
        json!({"definiteness": "indefinite"}),
        json!({"definiteness": "definite", "number": "plural"}),
    ]);
    let described = (select(vec!["cat.animal", "mouse.rodent", "house.home"]), features, leaves("modifier", &["old.aged", "other.different"], 2))
        .prop_map(move |(concept, features, adjuncts)| json!({"role": role, "concept": concept, "features": features, "adjuncts": adjuncts}));
    prop_oneof![3 => described, 1 => select(vec!["i.speaker", "she.female", "we.speakers"]).prop_map(move |concept| json!({"role": role, "concept": concept}))]
}

fn clause() -> impl Strategy<Value = Value> {
    let verb = select(vec!["miss.long_for", "see.perceive", "cross.traverse"]);
    let adjuncts = leaves("modifier", &["often.frequently", "here.place", "today.time"], 2);
    (verb, noun("agent"), noun("theme"), adjuncts, select(vec!["present", "past", "future", "conditional"]), any::<bool>()).prop_map(
        |(verb, agent, theme, adjuncts, tense, negative)| {
            let mut node = json!({"concept": verb, "features": {"tense": tense, "stop": "period"}, "arguments": [agent, theme], "adjuncts": adjuncts});
            if negative {
                node["features"]["polarity"] = json!("negative");
            }
            node
        },
    )
}

/// The structure names the target as its language, so that transfer leaves it as it is.
fn realisations(root: &Value, language: &str) -> Vec<String> {
    let text = json!({"version": 1, "language": language, "root": root}).to_string();
    ENGINE.generate_all(&DStructure::read_all("test", text.as_bytes()).unwrap()[0], language).unwrap()
}

fn children(node: &Value) -> Vec<&Value> {
    ["arguments", "adjuncts"].iter().filter_map(|key| node[key].as_array()).flatten().collect()
}

fn shuffled(mut node: Value, random: &mut fastrand::Rng) -> Value {
    for key in ["arguments", "adjuncts"] {
        if let Some(list) = node.get_mut(key).and_then(Value::as_array_mut) {
            *list = list.drain(..).map(|child| shuffled(child, random)).collect();
            let turn = random.usize(1..3).min(list.len().saturating_sub(1));
            list.rotate_left(turn);
        }
    }
    node
}

/// Whether one of the parsed node's senses is the given node, features, roles and all.
fn stands_for(parsed: &Value, given: &Value) -> bool {
    let mut senses = parsed["senses"].as_array().into_iter().flatten().chain([parsed]);
    let Some(sense) = senses.find(|sense| sense["concept"] == given["concept"]) else { return false };
    let role = |child: &Value| sense["roles"].get(child["role"].as_str().unwrap()).unwrap_or(&child["role"]).clone();
    let (found, wanted) = (children(parsed), children(given));
    parsed["features"] == given["features"]
        && found.len() == wanted.len()
        && wanted
            .iter()
            .all(|wanted| found.iter().any(|child| role(child) == wanted["role"] && stands_for(child, wanted)))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(2), failure_persistence: None, max_shrink_iters: 40, ..ProptestConfig::default() })]

    #[test]
    fn shuffling_never_changes_the_realisations(root in clause(), language in select(vec!["en", "fr"]), seed: u64) {
        let set = |root: &Value| realisations(root, language).into_iter().collect::<BTreeSet<_>>();
        let before = set(&root);
        prop_assert!(!before.is_empty());
        prop_assert_eq!(before, set(&shuffled(root, &mut fastrand::Rng::with_seed(seed))));
    }

    #[test]
    fn what_is_generated_parses_back(root in clause(), language in select(vec!["en", "fr"]), seed: u64) {
        let texts = realisations(&root, language);
        let mut random = fastrand::Rng::with_seed(seed);
        for text in [&texts[0], &texts[random.usize(..texts.len())], &texts[random.usize(..texts.len())]] {
            let readings = ENGINE.parse_all(text, Some(language)).unwrap().remove(0);
            let roots = readings.iter().map(|reading| serde_json::from_slice::<Value>(&reading.write(Notation::Json)).unwrap()["root"].take());
            prop_assert!(roots.into_iter().any(|parsed| stands_for(&parsed, &root)), "{}", text);
        }
    }

    #[test]
    fn a_node_that_no_rule_consumes_bars_every_strict_realisation(mut root in clause(), language in select(vec!["en", "fr"]), place in 0..3) {
        let stray = |role: &str| json!({"role": role, "concept": "hour.time", "features": {"definiteness": "definite"}});
        match place {
            0 => root["arguments"].as_array_mut().unwrap().push(stray("attribute")),
            1 => root["adjuncts"].as_array_mut().unwrap().push(stray("quantity")),
            _ => root["arguments"][0]["adjuncts"] = json!([stray("day")]),
        }
        prop_assert_eq!(realisations(&root, language), Vec::<String>::new());
        // The fall-backs still give it a word.
        let structure = DStructure::read_all("test", json!({"version": 1, "root": root}).to_string().as_bytes()).unwrap().remove(0);
        let text = ENGINE.generate(&structure, language).unwrap().to_lowercase();
        prop_assert!(text.contains("hour") || text.contains("heure"), "{}", text);
    }
}
