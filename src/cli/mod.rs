//! The command line: arguments are resolved once into settings, and each command has a file.

mod arguments;
mod grammar;
mod init;
mod lexicon;
mod output;
mod structures;
mod translate;

use std::io::IsTerminal;
use std::process::ExitCode;

use clap::Parser;
use tracing_subscriber::EnvFilter;
use tracing_subscriber::fmt::format::FmtSpan;

use crate::pipeline::Engine;
use crate::pipeline::config::Config;
use crate::support::error::Result;
use arguments::{Arguments, Command, GrammarCommand, LexiconCommand};

/// How a command that could be done came out.
#[derive(PartialEq)]
enum Outcome {
    Clean,
    Findings,
}

/// Runs the `truchement` command with the process's arguments.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let filter = EnvFilter::try_from_env("TRUCHEMENT_LOG").unwrap_or_else(|_| EnvFilter::new("warn"));
    let colour = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_span_events(FmtSpan::CLOSE)
        .with_ansi(colour)
        .with_writer(std::io::stderr)
        .init();
    match execute(arguments) {
        Ok(Outcome::Clean) => ExitCode::SUCCESS,
        Ok(Outcome::Findings) => ExitCode::from(1),
        Err(error) if error.is_closed_pipe() => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}

fn execute(arguments: Arguments) -> Result<Outcome> {
    if let Command::Init { folder } = &arguments.command {
        return init::run(folder);
    }
    let mut config = Config::find(arguments.config.as_deref())?;
    config.jobs = arguments.jobs.or(config.jobs);
    let engine = Engine::load(&config)?;
    match arguments.command {
        Command::Translate(arguments) => translate::run(&engine, &config, &arguments),
        Command::Parse(arguments) => structures::parse(&engine, &config, &arguments),
        Command::Generate(arguments) => structures::generate(&engine, &config, &arguments),
        Command::Grammar(GrammarCommand::Check) => grammar::check(&engine),
        Command::Grammar(GrammarCommand::Test) => grammar::test(&engine),
        Command::Lexicon(LexiconCommand::Missing(arguments)) => lexicon::missing(&engine, &config, &arguments),
        Command::Lexicon(LexiconCommand::Show { word, from }) => lexicon::show(&engine, &word, from.as_deref()),
        Command::Train { data, only, seed } => crate::train::run(&config, &data, &only, seed).map(|()| Outcome::Clean),
        Command::Init { .. } => unreachable!("it needs no engine, and was run above"),
    }
}
