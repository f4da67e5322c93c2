//! The engine, and the stages that carry a document through it.

mod cache;
mod confidence;
pub mod config;
pub mod documents;
pub mod engine;
pub mod folders;
pub mod live;
mod pool;
mod record;
mod stages;
pub mod stream;
pub mod trial;

pub use engine::{Engine, Options};
pub use record::{Record, Status, Translation};
pub use stages::Worker;
pub use stream::Framing;
