//! The engine and options in force, which a long-running command replaces when their files change.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::config::{Config, FILE_NAME};
use super::engine::{Engine, Options};
use crate::support::error::{Error, Result};
use crate::support::files::stamp;
use crate::support::text::{hash, mix};

const POLL: Duration = Duration::from_millis(150);

/// All that one document is translated with.
#[derive(Clone)]
pub struct Setup {
    pub engine: Engine,
    pub options: Options,
    pub config: Arc<Config>,
}

struct State {
    setup: Setup,
    /// Why the latest edit was not taken up.
    fault: Option<String>,
    reloads: u64,
}

#[derive(Clone)]
pub struct Live(Arc<Mutex<State>>);

fn watched(config: &Config) -> Vec<PathBuf> {
    // One may yet be made in the working folder.
    let local = PathBuf::from(FILE_NAME);
    let files = config.file.iter().map(|file| &file.0).chain([&local]).chain(&config.glossaries).chain(&config.domains);
    files.chain(&config.words).chain(&config.transfer).chain(config.grammars.values()).cloned().collect()
}

/// Changes whenever any of the files does.
fn fingerprint(paths: &[PathBuf]) -> u64 {
    let entries =
        paths.iter().flat_map(|path| walkdir::WalkDir::new(path).follow_links(true).sort_by_file_name()).flatten();
    let visible = |path: &Path| path.file_name().is_some_and(|name| !name.to_string_lossy().starts_with('.'));
    let files = entries.filter(|entry| entry.file_type().is_file() && (entry.depth() == 0 || visible(entry.path())));
    files.fold(0, |all, entry| {
        mix(
            mix(all, hash(&entry.path().to_string_lossy())),
            std::fs::metadata(entry.path()).map_or(0, |metadata| stamp(&metadata)),
        )
    })
}

impl Live {
    pub fn new(setup: Setup) -> Self {
        Self(Arc::new(Mutex::new(State { setup, fault: None, reloads: 0 })))
    }

    pub fn fixed(engine: &Engine, options: &Options) -> Self {
        Self::new(Setup { engine: engine.clone(), options: options.clone(), config: Arc::default() })
    }

    fn state(&self) -> std::sync::MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn setup(&self) -> Setup {
        self.state().setup.clone()
    }

    /// How many edits have been taken up, and why the latest was not.
    pub fn reloads(&self) -> (u64, Option<String>) {
        let state = self.state();
        (state.reloads, state.fault.clone())
    }

    /// Loads the settings, and again on a thread of its own whenever their files change or `hangup` is raised.
    pub fn watch(
        configure: impl Fn() -> Result<Config> + Send + 'static,
        build: impl Fn(Config) -> Result<Setup> + Send + 'static,
        hangup: Arc<AtomicBool>,
    ) -> Result<Self> {
        let config = configure()?;
        let (mut paths, mut had_file) = (watched(&config), config.file.is_some());
        let mut loaded = fingerprint(&paths);
        let live = Self::new(build(config)?);
        let shared = live.clone();
        std::thread::spawn(move || {
            let mut previous = loaded;
            loop {
                std::thread::sleep(POLL);
                let now = fingerprint(&paths);
                // An edit is read once it has stood still for one round, so that half a save is not.
                let settled = std::mem::replace(&mut previous, now) == now;
                if !hangup.swap(false, Ordering::Relaxed) && (now == loaded || !settled) {
                    continue;
                }
                loaded = now;
                let reload = std::panic::AssertUnwindSafe(|| {
                    let config = configure()?;
                    // Half-way through a save the file may be gone or empty, which is no wish for the defaults.
                    if had_file && config.file.is_none() {
                        return Err(Error::new(format!("{FILE_NAME} is gone, or has lost its [truchement] table")));
                    }
                    (paths, had_file) = (watched(&config), config.file.is_some());
                    loaded = fingerprint(&paths);
                    build(config)
                });
                let outcome =
                    std::panic::catch_unwind(reload).unwrap_or_else(|_| Err(Error::new("a fault in the compiler")));
                let mut state = shared.state();
                match outcome {
                    Ok(setup) => {
                        tracing::info!(version = setup.engine.0.version, "reloaded");
                        *state = State { setup, fault: None, reloads: state.reloads + 1 };
                    }
                    Err(error) => {
                        tracing::error!("the edit is not taken up, and the last good grammar serves\n{error}");
                        state.fault = Some(error.to_string());
                    }
                }
            }
        });
        Ok(live)
    }
}
