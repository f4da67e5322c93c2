//! The commands and flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::dstructure::Notation;
use crate::pipeline::Options;
use crate::pipeline::config::Config;
use crate::train::Model;

/// Translates between English and French by grammar, accounting for every word.
#[derive(Parser)]
#[command(
    name = "truchement",
    version,
    after_help = "Examples:
  echo 'The mouse misses the cat.' | truchement translate
  truchement translate --to en notice.txt -o notice.en.txt
  echo 'Cats like milk.' | truchement parse | truchement generate --to fr"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The settings [default: ./config.toml if it has a [truchement] table, else the user's, else built in]
    #[arg(long, global = true, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Worker threads [default: the cores]
    #[arg(long, global = true, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Translate files or standard input
    Translate(Translate),
    /// Turn text into D-structures, one for each sentence
    Parse(Parse),
    /// Turn D-structures (JSON, terms or bincode) into text, one line each
    Generate(Generate),
    /// Write the built-in config.toml and grammars into a folder, to be edited
    Init { folder: PathBuf },
    /// Check the grammars
    #[command(subcommand)]
    Grammar(GrammarCommand),
    /// Look into the lexicon
    #[command(subcommand)]
    Lexicon(LexiconCommand),
    /// Rebuild the learned models in the configured folders, as transfer/models/training.toml says
    Train {
        /// The folder that holds the corpora and treebanks
        data: PathBuf,
        /// Rebuild only these models
        #[arg(long, value_delimiter = ',', value_name = "MODEL")]
        only: Vec<Model>,
        /// The same seed and data give the same models
        #[arg(long, default_value_t = 1)]
        seed: u64,
    },
}

#[derive(Subcommand)]
pub enum GrammarCommand {
    /// Compile the grammars, and report faults and concepts that a language has no word for
    Check,
    /// Run the examples in the grammar files
    Test,
}

#[derive(Subcommand)]
pub enum LexiconCommand {
    /// List a text's unknown words, the most frequent first
    Missing(Missing),
    /// Show a word's entries, forms and translations
    Show {
        word: String,
        /// The word's language [default: both]
        #[arg(long, value_name = "LANG")]
        from: Option<String>,
    },
}

#[derive(Args)]
pub struct Source {
    /// The source language: en, fr or auto [default: auto]
    #[arg(long, value_name = "LANG")]
    from: Option<String>,
}

impl Source {
    pub fn language(&self, config: &Config) -> Option<String> {
        self.from.clone().or(config.from.clone()).filter(|code| code != "auto")
    }
}

#[derive(Args)]
pub struct Translate {
    /// Text files; - or none for standard input
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    source: Source,
    /// The target language: en or fr [default: the one that the source is not]
    #[arg(long, value_name = "LANG")]
    to: Option<String>,
    /// Write here instead of to standard output
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// Take each line as a document: one line out for each line in, as soon as it is ready
    #[arg(long)]
    pub lines: bool,
    /// The same, with NUL in place of the line end
    #[arg(short = 'z', long = "null")]
    pub nul: bool,
    /// Write JSON Lines records instead of text
    #[arg(long)]
    pub json: bool,
    /// List up to N other renderings in each record; implies --json
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(..=200))]
    pub alternatives: Option<u16>,
    /// Parse each output again, and report round_trip; implies --json
    #[arg(long)]
    pub verify: bool,
    /// Exit with 1 if any segment is not complete
    #[arg(long)]
    pub strict: bool,
}

impl Translate {
    pub fn options(&self, config: &Config) -> Options {
        // A flag that turns the configured direction around overrides both of its ends.
        let from =
            self.source.language(config).filter(|from| self.source.from.is_some() || Some(from) != self.to.as_ref());
        let to = self.to.clone().or(config.to.clone().filter(|to| Some(to) != self.source.from.as_ref()));
        Options {
            from,
            to,
            jobs: config.jobs,
            alternatives: self.alternatives.unwrap_or(0).into(),
            verify: self.verify,
        }
    }
}

#[derive(Args)]
pub struct Parse {
    /// A text file; - or none for standard input
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub source: Source,
    /// The notation to write
    #[arg(long, value_name = "NOTATION", default_value = "json")]
    pub emit: Notation,
    /// Give every strict reading, best first
    #[arg(long)]
    pub all: bool,
    /// Take each line as a document
    #[arg(long)]
    pub lines: bool,
}

#[derive(Args)]
pub struct Generate {
    /// A file of D-structures; - or none for standard input
    pub file: Option<PathBuf>,
    /// The language to write: en or fr
    #[arg(long, value_name = "LANG")]
    pub to: Option<String>,
    /// Give every strict realisation, best first
    #[arg(long)]
    pub all: bool,
    /// Exit with 1 if a structure could only be realised by fall-backs
    #[arg(long)]
    pub strict: bool,
}

#[derive(Args)]
pub struct Missing {
    /// Text files; - or none for standard input
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub source: Source,
}
