//! Reads numbers, years, times and ordinals.

use super::*;

pub fn shape_of_number(number: &str) -> Shape {
    if number.parse().is_ok_and(|year: u32| (1000..2200).contains(&year)) { Shape::Year } else { Shape::Number }
}

impl Scanner<'_> {
    pub(super) fn number(&mut self, at: usize) -> Option<usize> {
        let rest = &self.sentence.text[at..];
        let mut length = digits(rest);
        let mut number = rest[..length].to_owned();
        let groups = length <= 3;
        let continued = |length: usize, separator: &str| {
            let after = rest[length..].strip_prefix(separator).filter(|_| !separator.is_empty())?;
            Some(&after[..digits(after)])
                .filter(|group| !group.is_empty())
                .map(|group| (group, separator.len() + group.len()))
        };
        while let Some((group, more)) = self
            .spelling
            .thousands
            .iter()
            .find_map(|mark| continued(length, mark).filter(|(group, _)| groups && group.len() == 3))
        {
            number = format!("{number}{THOUSANDS}{group}");
            length += more;
        }
        if let Some((fraction, more)) = continued(length, &self.spelling.decimal_point) {
            number = format!("{number}{DECIMAL_POINT}{fraction}");
            length += more;
        }
        let is_hour = length <= 2 && number.parse().is_ok_and(|hour: u8| hour <= 24);
        let is_minutes = |(digits, _): &(&str, usize)| is_hour && digits.len() == 2 && *digits < "60";
        let time = self.spelling.clock.iter().find_map(|mark| continued(length, mark).filter(is_minutes));
        if let Some((minutes, more)) = time {
            number = format!("{number}{CLOCK}{minutes}");
            length += more;
        }
        let after = &rest[length..];
        let suffix = &after[..after.find(|c: char| !c.is_alphanumeric()).unwrap_or(after.len())];
        if self.spelling.ordinals.iter().any(|(known, _)| known == suffix) {
            return Some(self.push(at..at + length + suffix.len(), number, Shape::Ordinal));
        }
        let mut following = after.chars();
        let runs_on = following.next().is_some_and(|c| ".,:/_-@".contains(c))
            && following.next().is_some_and(|c| c.is_ascii_digit());
        if runs_on || !suffix.is_empty() && !self.spelling.suffixes.contains(suffix) || after.starts_with(['_', '@']) {
            return None;
        }
        let shape = if time.is_some() { Shape::Time } else { shape_of_number(&number) };
        Some(self.push(at..at + length, number, shape))
    }
}
