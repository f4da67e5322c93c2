//! The long-running service: a watched folder, an HTTP server, or both.

pub mod folder;
pub mod http;
mod ledger;
mod metrics;
pub mod watch;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use metrics::Metrics;

use crate::pipeline::live::Live;

/// What the folder and the server share.
#[derive(Clone)]
pub struct Service {
    pub live: Live,
    pub metrics: Arc<Metrics>,
    /// Raised when the work in hand is to be finished and no more begun.
    pub stop: Arc<AtomicBool>,
}
