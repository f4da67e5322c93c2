//! Helpers that know nothing of language, used by every other folder.

pub mod binary;
pub mod cursor;
pub mod error;
pub mod files;
pub mod text;
