//! Sentence chrF (Popović 2015): character n-grams up to six, with recall counting double.

const ORDER: usize = 6;
const BETA_SQUARED: f32 = 4.0;

fn sorted_ngrams(letters: &[char], length: usize) -> Vec<&[char]> {
    let mut ngrams: Vec<&[char]> = letters.windows(length).collect();
    ngrams.sort_unstable();
    ngrams
}

/// From 0 to 1. Blanks and the shape of apostrophes do not count.
pub fn chrf(output: &str, reference: &str) -> f32 {
    let letters = |text: &str| {
        text.chars().filter(|c| !c.is_whitespace()).map(|c| if c == '’' { '\'' } else { c }).collect::<Vec<_>>()
    };
    let (output, reference) = (letters(output), letters(reference));
    let orders = ORDER.min(output.len()).min(reference.len());
    let (mut precision, mut recall) = (0.0, 0.0);
    for length in 1..=orders {
        let (ours, theirs) = (sorted_ngrams(&output, length), sorted_ngrams(&reference, length));
        let mut rest = theirs.iter().peekable();
        let shared = ours.iter().filter(|ngram| {
            while rest.next_if(|other| other < ngram).is_some() {}
            rest.next_if_eq(ngram).is_some()
        });
        let shared = shared.count() as f32 / orders as f32;
        precision += shared / ours.len() as f32;
        recall += shared / theirs.len() as f32;
    }
    if recall == 0.0 { 0.0 } else { (1.0 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall) }
}
