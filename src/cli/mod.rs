//! The command line: arguments are resolved once into settings, and each command has a file.

mod arguments;
mod check;
mod columns;
mod compare;
mod daemon;
mod grammar;
mod init;
mod lexicon;
mod manual;
mod output;
mod settings;
mod structures;
mod teach;
mod translate;

use std::io::IsTerminal;
use std::process::ExitCode;

use clap::Parser;
use tracing_subscriber::EnvFilter;
use tracing_subscriber::fmt::format::FmtSpan;

use crate::pipeline::Options;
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
    let usual = if matches!(arguments.command, Command::Daemon(_)) {
        "warn,truchement::daemon=info,truchement::pipeline::live=info"
    } else {
        "warn"
    };
    let filter = EnvFilter::try_from_env("TRUCHEMENT_LOG").unwrap_or_else(|_| EnvFilter::new(usual));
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

fn execute(Arguments { command, shared }: Arguments) -> Result<Outcome> {
    let setup = || shared.setup(&Options::default());
    match command {
        Command::Translate(arguments) => translate::run(&shared, &arguments),
        Command::Parse(arguments) => structures::parse(&setup()?, &arguments),
        Command::Generate(arguments) => structures::generate(&setup()?, &arguments),
        Command::Check(arguments) => check::run(&shared, &arguments),
        Command::Compare(arguments) => compare::run(&shared, &arguments),
        Command::Daemon(arguments) => daemon::run(&shared, arguments),
        Command::Init { folder } => init::run(&folder),
        Command::Grammar(GrammarCommand::Check) => grammar::check(&setup()?.engine),
        Command::Grammar(GrammarCommand::Test { examples, every }) => {
            grammar::test(&setup()?.engine, !examples, every.get())
        }
        Command::Lexicon(LexiconCommand::Add(add)) => {
            let setup = setup()?;
            let add = if add.french.is_none() { teach::complete(&setup.engine, add) } else { add };
            teach::add(&setup, add).map(|()| Outcome::Clean)
        }
        Command::Lexicon(LexiconCommand::Missing { files }) => lexicon::missing(&setup()?, &files),
        Command::Lexicon(LexiconCommand::Show { word }) => {
            lexicon::show(&setup()?.engine, &word, shared.from.as_deref())
        }
        Command::Lexicon(LexiconCommand::List) => lexicon::list(&setup()?),
        Command::Completions { shell } => manual::completions(shell),
        Command::Man { folder } => manual::pages(folder.as_deref()),
        Command::Train { data, only, seed } => {
            crate::train::run(&shared.config()?, &data, &only, seed).map(|()| Outcome::Clean)
        }
    }
}
