//! `truchement translate`.

use super::Outcome;
use super::arguments::Translate;
use super::output::{Output, inputs, open};
use crate::pipeline::config::Config;
use crate::pipeline::{Engine, Framing, Status};
use crate::support::error::Result;

pub fn run(engine: &Engine, config: &Config, arguments: &Translate) -> Result<Outcome> {
    let options = arguments.options(config);
    let framing = match (arguments.nul, arguments.lines) {
        (true, _) => Framing::Each(0),
        (_, true) => Framing::Each(b'\n'),
        _ => Framing::Text,
    };
    let json = arguments.json || arguments.verify || arguments.alternatives.is_some();
    let mut output = Output::new(arguments.output.as_deref())?;
    let mut outcome = Outcome::Clean;
    for path in inputs(&arguments.files) {
        let (name, input) = open(path)?;
        engine.stream(&name, input, framing, &options, |mut passage| {
            if arguments.strict
                && passage.records.iter().any(|record| record.status == Status::Partial || record.failed())
            {
                outcome = Outcome::Findings;
            }
            if json {
                let line = |record| serde_json::to_string(record).expect("a record is plain data") + "\n";
                passage.text = passage.records.iter().map(line).collect();
            } else if let Framing::Each(end) = framing
                && !passage.text.ends_with(char::from(end))
            {
                passage.text.push(char::from(end));
            }
            output.write(&passage.text)
        })?;
    }
    output.finish()?;
    Ok(outcome)
}
