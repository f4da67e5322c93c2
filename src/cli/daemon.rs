//! `truchement daemon`.

use std::sync::atomic::Ordering;

use super::Outcome;
use super::arguments::{Daemon, Shared};
use super::settings::stop_flag;
use crate::daemon::folder::Folders;
use crate::daemon::{Service, http, watch};
use crate::pipeline::Options;
use crate::support::error::Result;

pub fn run(shared: &Shared, arguments: Daemon) -> Result<Outcome> {
    let paths = arguments.watch.as_ref().zip(arguments.out.as_ref());
    let folders = paths.map(|(input, output)| Folders::open(input, output, arguments.format)).transpose()?;
    let service =
        Service { stop: stop_flag()?, live: shared.live(Options::default(), true)?, metrics: Default::default() };
    let key = arguments.api_key.filter(|key| !key.is_empty());
    let has_key = key.is_some() || service.live.setup().config.api_key.as_ref().is_some_and(|key| !key.is_empty());
    let listener = arguments.listen.map(|address| http::bind(&address, has_key)).transpose()?;
    std::thread::scope(|scope| {
        if let Some(folders) = &folders {
            tracing::info!("watching {}", folders.input.display());
            scope.spawn(|| watch::run(&service, folders, arguments.poll));
        }
        let served = listener.map_or(Ok(()), |listener| http::serve(&service, listener, key));
        served.inspect_err(|_| service.stop.store(true, Ordering::Relaxed))
    })?;
    Ok(Outcome::Clean)
}
