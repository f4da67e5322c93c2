//! Resolves the flags and the configuration file into one setup.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::arguments::Shared;
use crate::pipeline::config::Config;
use crate::pipeline::live::{Live, Setup};
use crate::pipeline::{Engine, Options};
use crate::support::error::{Error, Result};

impl Shared {
    pub fn config(&self) -> Result<Config> {
        let mut config = Config::find(self.config.as_deref())?;
        config.glossaries.extend(self.glossary.clone());
        config.domains.extend(self.domain.clone());
        Ok(config)
    }

    /// `own` holds the options that only the command knows.
    fn build(&self, config: Config, own: &Options) -> Result<Setup> {
        let engine = Engine::load(&config)?;
        // A flag that turns the configured direction around overrides both of its ends.
        let from = self
            .from
            .clone()
            .or(config.from.clone().filter(|from| Some(from) != self.to.as_ref()))
            .filter(|code| code != "auto");
        let to = self.to.clone().or(config.to.clone().filter(|to| Some(to) != self.from.as_ref()));
        let constraints = config.constraints(|constraint| engine.0.transfer.planner.check(constraint))?;
        let mut options =
            Options { from, to, jobs: self.jobs.or(config.jobs), constraints, strict: self.strict, ..own.clone() };
        options.prepend(self.set.clone());
        engine.check(&options)?;
        Ok(Setup { engine, options, config: Arc::new(config) })
    }

    pub fn setup(&self, own: &Options) -> Result<Setup> {
        self.build(self.config()?, own)
    }

    /// The setup, kept up with its files. SIGHUP reloads it if `hangs_up`.
    pub fn live(&self, own: Options, hangs_up: bool) -> Result<Live> {
        let hangup = Arc::new(AtomicBool::new(false));
        #[cfg(unix)]
        if hangs_up {
            on_signal(signal_hook::consts::SIGHUP, &hangup)?;
        }
        let (reading, building) = (self.clone(), self.clone());
        Live::watch(move || reading.config(), move |config| building.build(config, &own), hangup)
    }
}

fn on_signal(signal: i32, flag: &Arc<AtomicBool>) -> Result<()> {
    signal_hook::flag::register(signal, flag.clone())
        .map(drop)
        .map_err(|cause| Error::new(format!("cannot handle signals: {cause}")))
}

/// A flag that SIGTERM and SIGINT raise. A second signal ends the process at once.
pub fn stop_flag() -> Result<Arc<AtomicBool>> {
    let stop = Arc::new(AtomicBool::new(false));
    for signal in [signal_hook::consts::SIGTERM, signal_hook::consts::SIGINT] {
        let _ = signal_hook::flag::register_conditional_shutdown(signal, 2, stop.clone());
        on_signal(signal, &stop)?;
    }
    Ok(stop)
}
