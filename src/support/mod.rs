//! Helpers that know nothing of language, used by every other folder.

pub mod binary;
pub mod cursor;
pub mod encoding;
pub mod error;
pub mod files;
pub mod progress;
pub mod text;
pub mod tree;
pub mod xml;
