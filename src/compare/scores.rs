//! chrF (Popović 2015) and BLEU (Papineni et al. 2002) with sacreBLEU's default settings, and the
//! paired bootstrap of Koehn (2004).

use std::hash::Hash;
use std::sync::LazyLock;

use regex::Regex;
use rustc_hash::FxHashMap;
use serde::Serialize;

const CHARACTER_ORDER: usize = 6;
const WORD_ORDER: usize = 4;
const BETA_SQUARED: f64 = 4.0;
const RESAMPLES: usize = 1000;

/// For each length of character n-gram, then of word n-gram: the output's, the reference's, and those shared.
type Counts = [[u64; 3]; CHARACTER_ORDER + WORD_ORDER];

#[derive(Debug, Clone, Serialize)]
pub struct Scores {
    pub file: String,
    pub chrf: f64,
    pub bleu: f64,
    /// For each translation but the first: how likely so large a difference from the first is by chance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chrf_p: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bleu_p: Option<f64>,
}

/// The tokenisation of mteval-v13a.
fn words(text: &str) -> Vec<String> {
    static RULES: LazyLock<[(Regex, &str); 4]> = LazyLock::new(|| {
        [
            (r"([{-~\[-` -\&(-+:-@/])", " $1 "),
            (r"([^0-9])([.,])", "$1 $2 "),
            (r"([.,])([^0-9])", " $1 $2"),
            (r"([0-9])(-)", "$1 $2 "),
        ]
        .map(|(pattern, replacement)| (Regex::new(pattern).expect("the pattern is valid"), replacement))
    });
    let plain = [("<skipped>", ""), ("-\n", ""), ("&quot;", "\""), ("&amp;", "&"), ("&lt;", "<"), ("&gt;", ">")];
    let text = plain.iter().fold(format!(" {} ", text.trim_end()), |text, (old, new)| text.replace(old, new));
    let text =
        RULES.iter().fold(text, |text, (pattern, replacement)| pattern.replace_all(&text, *replacement).into_owned());
    text.split_whitespace().map(str::to_owned).collect()
}

fn overlap<T: Eq + Hash>([output, reference]: &[Vec<T>; 2], length: usize) -> [u64; 3] {
    let mut wanted: FxHashMap<&[T], u64> = FxHashMap::default();
    reference.windows(length).for_each(|ngram| *wanted.entry(ngram).or_default() += 1);
    let shared = output
        .windows(length)
        .filter(|ngram| wanted.get_mut(ngram).filter(|left| **left > 0).map(|left| *left -= 1).is_some());
    [output.windows(length).count(), reference.windows(length).count(), shared.count()].map(|count| count as u64)
}

fn counts(output: &str, reference: &str) -> Counts {
    let letters = [output, reference].map(|text| text.chars().filter(|c| !c.is_whitespace()).collect());
    let words = [output, reference].map(words);
    std::array::from_fn(|at| match at.checked_sub(CHARACTER_ORDER) {
        Some(order) => overlap(&words, order + 1),
        None => Some(overlap(&letters, at + 1)).filter(|counts| counts[1] > 0).unwrap_or_default(),
    })
}

fn chrf(counts: &Counts) -> f64 {
    let orders: Vec<_> = counts[..CHARACTER_ORDER].iter().filter(|order| order[0] > 0 && order[1] > 0).collect();
    let mean = |side: usize| {
        orders.iter().map(|order| order[2] as f64 / order[side] as f64).sum::<f64>() / orders.len() as f64
    };
    let (precision, recall) = (mean(0), mean(1));
    if recall > 0.0 {
        100.0 * (1.0 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall)
    } else {
        0.0
    }
}

fn bleu(counts: &Counts) -> f64 {
    let (orders, mut smoothing) = (&counts[CHARACTER_ORDER..], 1.0);
    if orders.iter().any(|order| order[0] == 0) || orders[0][2] == 0 {
        return 0.0;
    }
    let precision = |&[total, _, shared]: &[u64; 3]| {
        smoothing *= if shared == 0 { 2.0 } else { 1.0 };
        (if shared == 0 { 1.0 / smoothing } else { shared as f64 } / total as f64).ln()
    };
    let brevity = (1.0 - orders[0][1] as f64 / orders[0][0] as f64).min(0.0);
    100.0 * (brevity + orders.iter().map(precision).sum::<f64>() / WORD_ORDER as f64).exp()
}

fn both(segments: &[Counts], chosen: impl Iterator<Item = usize>) -> [f64; 2] {
    let mut total = Counts::default();
    for at in chosen {
        total.as_flattened_mut().iter_mut().zip(segments[at].as_flattened()).for_each(|(total, count)| *total += count);
    }
    [chrf(&total), bleu(&total)]
}

fn bootstrap(first: &[Counts], second: &[Counts]) -> [f64; 2] {
    let difference = |chosen: &[usize]| {
        let [one, other] = [first, second].map(|side| both(side, chosen.iter().copied()));
        [0, 1].map(|metric| (one[metric] - other[metric]).abs())
    };
    let (mut random, all) = (fastrand::Rng::with_seed(1), (0..first.len()).collect::<Vec<_>>());
    let sample = |_| difference(&all.iter().map(|_| random.usize(..all.len())).collect::<Vec<_>>());
    let (samples, observed): (Vec<[f64; 2]>, _) = ((0..RESAMPLES).map(sample).collect(), difference(&all));
    [0, 1].map(|metric| {
        let mean = samples.iter().map(|sample| sample[metric]).sum::<f64>() / RESAMPLES as f64;
        let as_large = samples.iter().filter(|sample| sample[metric] - mean >= observed[metric]).count();
        (as_large + 1) as f64 / (RESAMPLES + 1) as f64
    })
}

/// Each named translation has one text for each of the references.
pub fn score(translations: &[(&str, Vec<&str>)], references: &[&str]) -> Vec<Scores> {
    let count = |(_, texts): &(&str, Vec<&str>)| {
        texts.iter().zip(references).map(|(text, reference)| counts(text, reference)).collect()
    };
    let all: Vec<Vec<Counts>> = translations.iter().map(count).collect();
    let scores = |(at, own): (usize, &Vec<Counts>)| {
        let ([chrf, bleu], chances) = (both(own, 0..own.len()), (at > 0).then(|| bootstrap(&all[0], own)));
        let [chrf_p, bleu_p] = [0, 1].map(|metric| chances.map(|chances| chances[metric]));
        Scores { file: translations[at].0.to_owned(), chrf, bleu, chrf_p, bleu_p }
    };
    all.iter().enumerate().map(scores).collect()
}
