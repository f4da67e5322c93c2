//! An English–French translator built on reversible grammars.
//!
//! ```
//! use truchement::{Engine, Options};
//!
//! let engine = Engine::built_in()?;
//! let translation = engine.translate("The mouse misses the cat.", &Options::default())?;
//! assert_eq!(translation.text, "Le chat manque à la souris.");
//! # Ok::<(), truchement::Error>(())
//! ```

mod cli;
mod compare;
mod daemon;
mod document;
mod dstructure;
mod generate;
mod grammar;
mod parse;
mod pipeline;
mod rank;
mod support;
mod terms;
mod train;
mod transfer;

#[doc(hidden)]
pub use cli::run;
pub use dstructure::{DStructure, Notation};
pub use pipeline::{Engine, Options, Record, Status, Translation};
pub use support::error::Error;
