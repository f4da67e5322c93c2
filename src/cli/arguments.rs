//! The commands and flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::document::formats::Format;
use crate::train::Model;

/// Translates between English and French by grammar, accounting for every word.
#[derive(Parser)]
#[command(
    name = "truchement",
    version,
    after_help = "Examples:
  echo 'The mouse misses the cat.' | truchement translate
  truchement translate --to en --glossary terms.csv notice.md -o notice.en.md
  truchement translate --set formality=informal docs/ -o docs-fr/
  echo 'I like cats.' | truchement parse | truchement generate --to fr
  truchement daemon --watch inbox --out outbox --listen"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub shared: Shared,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Shared options")]
pub struct Shared {
    /// The source language: en, fr or auto [default: auto]
    #[arg(long, global = true, value_name = "LANG")]
    pub from: Option<String>,
    /// The target language: en or fr [default: the one that the source is not]
    #[arg(long, global = true, value_name = "LANG")]
    pub to: Option<String>,
    /// A planner constraint, such as voice=passive. The first given is the last to be dropped
    #[arg(long, global = true, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
    /// A glossary in CSV, TSV or TBX
    #[arg(long, global = true, value_name = "FILE")]
    pub glossary: Vec<PathBuf>,
    /// A domain file of types and signatures
    #[arg(long, global = true, value_name = "FILE")]
    pub domain: Vec<PathBuf>,
    /// Type restrictions reject instead of weigh; exit with 1 if any segment is not complete
    #[arg(long, global = true)]
    pub strict: bool,
    /// The settings [default: ./config.toml if it has a [truchement] table, else the user's, else built in]
    #[arg(long, global = true, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Worker threads [default: the cores]
    #[arg(long, global = true, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Translate files, a folder or standard input
    #[command(after_help = "Examples:
  truchement translate manual.docx -o manuel.docx
  truchement translate --lines --json --from fr < phrases.txt
  truchement translate --glossary terms.csv --set imperative=infinitive messages.pot -o fr.po")]
    Translate(Translate),
    /// Turn text into D-structures or logic, one for each sentence
    #[command(after_help = "Example:\n  echo 'Every man reads a book.' | truchement parse --emit logic --all")]
    Parse(Parse),
    /// Turn D-structures (JSON, terms or bincode) into text, one line each
    #[command(
        after_help = "Example:\n  echo 'John kicks Peter.' | truchement parse | truchement generate --to en --set voice=passive"
    )]
    Generate(Generate),
    /// Report unknown words, failed parses, ambiguous pronouns and, with --strict, type clashes
    #[command(after_help = "Example:\n  truchement check --strict --domain domain.ucg use_case.txt")]
    Check(Check),
    /// Hold translations against their source, and report where the meaning differs
    #[command(after_help = "Examples:
  truchement compare notice.txt avis.txt --html report.html
  truchement compare fr.po
  truchement compare --lines source.txt old.txt new.txt --reference reference.txt")]
    Compare(Compare),
    /// Translate a watched folder, serve LibreTranslate's API, or both
    #[command(after_help = "Example:\n  truchement daemon --watch inbox --out outbox --listen 127.0.0.1:5000")]
    Daemon(Daemon),
    /// Write the built-in config.toml and grammars into a folder, to be edited
    Init { folder: PathBuf },
    /// Check the grammars
    #[command(subcommand)]
    Grammar(GrammarCommand),
    /// Look into the lexicon, or add to it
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
    /// Write the completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Write the manual page, or with a folder one page for each command
    Man { folder: Option<PathBuf> },
}

#[derive(Subcommand)]
pub enum GrammarCommand {
    /// Compile the grammars, and report faults and concepts that a language has no word for
    Check,
    /// Run the examples in the grammar files, and try every entry in a minimal sentence
    Test {
        /// Run only the examples, which takes a second instead of minutes
        #[arg(long)]
        examples: bool,
        /// Try only every Nth entry
        #[arg(long, value_name = "N", default_value = "1")]
        every: std::num::NonZeroUsize,
    },
}

#[derive(Subcommand)]
pub enum LexiconCommand {
    /// Teach a word pair, in your own files. Without the words, it asks for everything
    Add(Add),
    /// List a text's unknown words, the most frequent first
    Missing {
        /// Files of any format; - or none for standard input
        files: Vec<PathBuf>,
    },
    /// Show a word's entries, forms and translations
    Show { word: String },
    /// Write every entry as a JSON Lines record, with its forms; --from picks a language
    List,
}

#[derive(Args, Default)]
pub struct Add {
    pub english: Option<String>,
    pub french: Option<String>,
    /// noun, verb, adjective, adverb or name [default: inferred]
    #[arg(long)]
    pub class: Option<String>,
    /// The French noun's gender: m or f [default: inferred]
    #[arg(long)]
    pub gender: Option<String>,
    /// A domain type, such as human or artifact
    #[arg(long = "type", value_name = "TYPE")]
    pub kind: Option<String>,
    /// The frame in both languages, such as "agent theme?"
    #[arg(long)]
    pub frame: Option<String>,
    /// The English frame, such as "agent theme:for"
    #[arg(long, value_name = "FRAME")]
    pub frame_en: Option<String>,
    /// The French frame, such as "theme agent:dat"
    #[arg(long, value_name = "FRAME")]
    pub frame_fr: Option<String>,
}

#[derive(Args)]
pub struct Translate {
    /// Files, or one folder; - or none for standard input
    pub files: Vec<PathBuf>,
    /// Write to this file or folder instead of standard output
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// The input's format [default: by extension, else text]
    #[arg(long, value_name = "NAME", conflicts_with_all = ["lines", "nul"])]
    pub format: Option<Format>,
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
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Emit {
    /// One JSON object per line
    Json,
    /// The term notation of Gardent and Plainfossé
    Term,
    /// Binary records
    Bincode,
    /// Indented trees
    Tree,
    /// Typed first-order formulas
    Logic,
    /// TPTP's typed first-order form, in which a question is a conjecture
    Tptp,
}

#[derive(Args)]
pub struct Parse {
    /// A text file; - or none for standard input
    pub file: Option<PathBuf>,
    /// The notation to write
    #[arg(long, value_name = "NOTATION", default_value = "json")]
    pub emit: Emit,
    /// Give every strict reading, best first; in logic, every scope of the best one, up to 120
    #[arg(long)]
    pub all: bool,
    /// Take each line as a document
    #[arg(long)]
    pub lines: bool,
    /// In tptp, make the last sentence the conjecture
    #[arg(long)]
    pub conjecture: bool,
}

#[derive(Args)]
pub struct Generate {
    /// A file of D-structures; - or none for standard input
    pub file: Option<PathBuf>,
    /// Give every strict realisation, best first
    #[arg(long)]
    pub all: bool,
}

#[derive(Args)]
pub struct Check {
    /// Text files; - or none for standard input
    pub files: Vec<PathBuf>,
    /// On a terminal: pick among readings and antecedents, and define unknown words
    #[arg(long)]
    pub interactive: bool,
    /// Take each line as a document
    #[arg(long)]
    pub lines: bool,
    /// Write JSON Lines records instead of text
    #[arg(long, conflicts_with = "interactive")]
    pub json: bool,
}

#[derive(Args)]
pub struct Compare {
    /// The source, or a PO, XLIFF or TMX file that holds its translation too
    pub source: PathBuf,
    /// Its translations [default: truchement's own, with its back-translation]
    pub translations: Vec<PathBuf>,
    /// The files answer to each other line by line
    #[arg(long)]
    pub lines: bool,
    /// The files' format [default: by extension, else text]
    #[arg(long, value_name = "NAME")]
    pub format: Option<Format>,
    /// Add chrF and BLEU against this translation, and a paired bootstrap against the first
    #[arg(long, value_name = "FILE")]
    pub reference: Option<PathBuf>,
    /// Write JSON Lines records instead of columns
    #[arg(long)]
    pub json: bool,
    /// Also write a self-contained report
    #[arg(long, value_name = "PATH")]
    pub html: Option<PathBuf>,
    /// Also write the aligned pairs as a translation memory
    #[arg(long, value_name = "PATH")]
    pub tmx: Option<PathBuf>,
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("service").args(["watch", "listen"]).required(true).multiple(true))]
pub struct Daemon {
    /// The folder to translate, with all below it
    #[arg(long, value_name = "IN", requires = "out")]
    pub watch: Option<PathBuf>,
    /// Where its translations go
    #[arg(long, value_name = "OUT", requires = "watch")]
    pub out: Option<PathBuf>,
    /// Scan every second instead of waiting for events, for network shares
    #[arg(long, requires = "watch")]
    pub poll: bool,
    /// The format of the watched files [default: by extension, else text]
    #[arg(long, value_name = "NAME", requires = "watch")]
    pub format: Option<Format>,
    /// Serve HTTP at this address or port
    #[arg(long, value_name = "ADDR", num_args = 0..=1, default_missing_value = "127.0.0.1:5000")]
    pub listen: Option<String>,
    /// The key that clients must send; required off loopback
    #[arg(long, value_name = "KEY", env = "TRUCHEMENT_API_KEY", hide_env_values = true)]
    pub api_key: Option<String>,
}
