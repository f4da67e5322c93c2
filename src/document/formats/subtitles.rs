//! SubRip and WebVTT: the lines under each timing are a unit.

use super::messages::{self, Syntax};
use crate::document::unit::{Part, Target, Written, splice};
use crate::support::error::{Error, Result};

fn is_timing(line: &str) -> bool {
    line.split_once("-->").is_some_and(|(start, _)| {
        start.contains(':') && start.trim().bytes().all(|byte| byte.is_ascii_digit() || b":.,".contains(&byte))
    })
}

pub fn read(name: &str, source: &str, is_vtt: bool) -> Result<Vec<Part>> {
    let (line_end, syntax) = (super::line_end(source), if is_vtt { Syntax::WebVtt } else { Syntax::Subtitle });
    let lines: Vec<&str> = source.split_inclusive(if line_end == "\r" { '\r' } else { '\n' }).collect();
    let offset = |line: &str| line.as_ptr() as usize - source.as_ptr() as usize;
    if is_vtt && !source.starts_with("WEBVTT")
        || !is_vtt && !source.trim().is_empty() && !lines.iter().any(|line| is_timing(line))
    {
        let error = Error::new(if is_vtt {
            "a WebVTT file begins with WEBVTT"
        } else {
            "no line has a timing such as 00:00:01,000 --> 00:00:02,000"
        });
        return Err(error.at(name, source, 0..0).hint("use --format text for plain text"));
    }
    let header = lines.iter().take_while(|line| is_vtt && !line.trim().is_empty() && !is_timing(line));
    let tags = header.filter_map(|line| line.strip_prefix("Language:")).map(str::trim);
    let mut edits: Vec<_> = tags.map(|tag| (offset(tag)..offset(tag) + tag.len(), super::language_tag(tag))).collect();
    for timing in (0..lines.len()).filter(|&at| is_timing(lines[at])) {
        let opens_cue = |at: usize| {
            is_timing(lines[at])
                || lines[at].trim().parse::<u32>().is_ok() && lines.get(at + 1).is_some_and(|next| is_timing(next))
        };
        let Some(last) =
            (timing + 1..lines.len()).take_while(|&at| !lines[at].trim().is_empty() && !opens_cue(at)).last()
        else {
            continue;
        };
        let range = offset(lines[timing + 1])..offset(lines[last]) + lines[last].trim_end().len();
        let unit = messages::read(&source[range.clone()].replace(line_end, "\n"), syntax);
        // A blank line would end the cue.
        let write = move |inner: &[Written], _: &Target| {
            inner[0].text.lines().filter(|line| !line.trim().is_empty()).collect::<Vec<_>>().join(line_end)
        };
        edits.push((range, Part::Frame(vec![unit], Box::new(write))));
    }
    Ok(splice(source, 0..source.len(), edits))
}
