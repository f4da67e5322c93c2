//! Matches typed words to listed ones, whatever became of their capitals and accents.

use super::*;

const UNEXPECTED_CAPITAL: f32 = 0.5;
const UNEXPECTED_CAPITALS: f32 = 2.5;
const MISSING_CAPITAL: f32 = 2.0;
const MISSING_ACCENT: f32 = 1.5;
const UNLISTED_HYPHEN: f32 = 1.0;

/// How the sentence as a whole was typed.
#[derive(Default, Clone, Copy)]
pub struct Typing {
    /// In capitals, or with a capital on nearly every word.
    pub shouted: bool,
    uncapitalised: bool,
    /// Accents were not to be had, or not cared for.
    unaccented: bool,
}

impl Typing {
    pub fn of(sentence: &Sentence) -> Self {
        let long = || sentence.tokens.iter().filter(|token| token.is_word() && token.text.chars().count() > 3);
        let capitals = sentence.capitals() == Capitals::All;
        // A label may be followed by a remark that is no title.
        let label = || {
            sentence
                .tokens
                .iter()
                .take_while(|token| !":(".contains(&token.text))
                .filter(|token| token.is_word() && token.text.len() > 3)
        };
        let is_title =
            |words: Vec<&Token>| words.len() > 1 && words.iter().all(|token| token.shape == Shape::Capitalised);
        let unpunctuated = sentence.tokens.last().is_some_and(|last| last.text != ".");
        let shouted = capitals || is_title(long().collect()) || unpunctuated && is_title(label().collect());
        let uncapitalised = !sentence.text.contains(char::is_uppercase);
        Self { shouted, uncapitalised, unaccented: sentence.text.is_ascii() && (capitals || uncapitalised) }
    }

    /// What it costs to read the typed word as the dictionary's.
    fn compare(self, listed: &str, typed: &str, opening: bool) -> Option<(f32, Capitals)> {
        if listed == typed {
            return Some((0.0, Capitals::None));
        }
        let lower = |word: &str| word.to_lowercase().replace('œ', "oe");
        let (listed_lower, typed_lower) = (lower(listed), lower(typed));
        let accents = if listed_lower == typed_lower {
            0.0
        } else if fold(listed) != fold(typed) {
            return None;
        } else if self.unaccented || starts_upper(typed) && listed_lower.chars().skip(1).eq(typed_lower.chars().skip(1))
        {
            MISSING_ACCENT
        } else {
            LAST_RESORT
        };
        let (case, capitals) = match (starts_upper(listed), starts_upper(typed)) {
            (true, false) if self.uncapitalised && !all_upper(listed) => (MISSING_CAPITAL, Capitals::None),
            (true, false) => (LAST_RESORT, Capitals::None),
            (true, true) if all_upper(listed) && !all_upper(typed) => (LAST_RESORT, Capitals::None),
            (_, true) if self.shouted => (0.0, Capitals::None),
            (_, true) if all_upper(typed) => (UNEXPECTED_CAPITALS, Capitals::All),
            (false, true) if !opening => (UNEXPECTED_CAPITAL, Capitals::Initial),
            _ => (0.0, Capitals::None),
        };
        Some((accents + case, capitals))
    }

    pub fn compare_all(self, form: &str, tokens: &[Token], opening: bool) -> Option<(f32, Capitals)> {
        let mut words = form.split(' ').peekable();
        let (mut cost, mut capitals) = (0.0, Capitals::None);
        for (position, token) in tokens.iter().enumerate() {
            if position > 0 && token.text == "-" && words.peek().is_some_and(|next| untagged(next) != "-") {
                cost = UNLISTED_HYPHEN.max(cost);
                continue;
            }
            let listed = untagged(words.next()?);
            let matches = token.spellings().filter_map(|typed| self.compare(listed, typed, opening && position == 0));
            let found = matches.min_by(|one, other| one.0.total_cmp(&other.0))?;
            cost = found.0.max(cost);
            if position == 0 {
                capitals = found.1;
            }
        }
        words.next().is_none().then_some((cost, capitals))
    }
}

/// Whether a capital is to be expected on this token.
pub fn is_opening(sentence: &Sentence, at: usize) -> bool {
    let Some(previous) = at.checked_sub(1).map(|at| &sentence.tokens[at]) else {
        return true;
    };
    let quoted = sentence
        .quotations
        .iter()
        .any(|quotation| (previous.span.end..sentence.tokens[at].span.start).contains(&quotation.span.start));
    previous.shape == Shape::Symbol && (at == 1 || ":.!?(—–".contains(&previous.text)) || quoted
}
