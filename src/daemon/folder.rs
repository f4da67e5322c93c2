//! An input folder and its output folder: what is to be translated, and translating one file.

use std::fs::{self, File, Metadata};
use std::path::{Path, PathBuf};

use super::ledger::{Ledger, digest};
use crate::document::formats::Format;
use crate::pipeline::live::Setup;
use crate::pipeline::{Record, documents};
use crate::support::error::{Error, Result};
use crate::support::files::{read_limited, stamp};

const TEMPORARY_ENDINGS: [&str; 11] =
    ["~", "#", ".tmp", ".temp", ".swp", ".swx", ".part", ".partial", ".crdownload", ".bak", ".error"];
const TEMPORARY_NAMES: [&str; 3] = ["4913", "thumbs.db", "desktop.ini"];

/// After each so many segments, a file that has changed meanwhile is given up.
const SEGMENTS_BETWEEN_LOOKS: usize = 200;

pub struct Folders {
    pub input: PathBuf,
    ledger: Ledger,
    format: Option<Format>,
    /// A single run brings every output up to its settings. A daemon leaves what is finished.
    pub is_single_run: bool,
}

pub enum Handled {
    /// It had been translated already.
    Current,
    /// It changed or went while it was being read.
    Unsettled,
    Translated,
    Failed,
}

fn is_temporary(name: &std::ffi::OsStr) -> bool {
    let name = name.to_string_lossy().to_lowercase();
    name.starts_with(['.', '~'])
        || TEMPORARY_NAMES.contains(&name.as_str())
        || TEMPORARY_ENDINGS.iter().any(|ending| name.ends_with(ending))
}

/// The path with its links resolved, as far as it exists.
fn resolved(path: &Path) -> std::io::Result<PathBuf> {
    let path = std::path::absolute(path)?;
    let (real, existing) = path
        .ancestors()
        .find_map(|existing| Some((existing.canonicalize().ok()?, existing)))
        .ok_or(std::io::ErrorKind::NotFound)?;
    let rest = path.strip_prefix(existing).unwrap_or(&path).components();
    Ok(rest.fold(real, |whole, part| {
        if part.as_os_str() == ".." { whole.parent().unwrap_or(&whole).to_owned() } else { whole.join(part) }
    }))
}

impl Folders {
    pub fn open(input: &Path, output: &Path, format: Option<Format>) -> Result<Self> {
        let real = input.canonicalize().map_err(|cause| Error::io("read", input, cause))?;
        if !real.is_dir() {
            return Err(Error::io("watch", input, "it is not a folder"));
        }
        let out = resolved(output).map_err(|cause| Error::io("create", output, cause))?;
        if out.starts_with(&real) || real.starts_with(&out) {
            let error = Error::new(format!("one of {} and {} is inside the other", output.display(), input.display()));
            return Err(error.hint("outputs would be taken for inputs; choose folders side by side"));
        }
        Ok(Self { input: real, ledger: Ledger::open(&out)?, format, is_single_run: false })
    }

    /// Whether the output folder had been removed, so that all is to be looked at again.
    pub fn renew_output(&self) -> bool {
        self.ledger.renew()
    }

    fn holds(&self, path: &Path) -> bool {
        path.canonicalize().is_ok_and(|real| real.starts_with(&self.input) && real.is_file())
    }

    /// The files to translate, by their paths within the input folder.
    pub fn scan(&self, mut unreadable: impl FnMut(Error)) -> Vec<(PathBuf, Metadata)> {
        let walk = walkdir::WalkDir::new(&self.input).min_depth(1).sort_by_file_name().into_iter();
        let entries = walk.filter_entry(|entry| entry.depth() == 0 || !is_temporary(entry.file_name()));
        let entries = entries.filter_map(|entry| {
            let fault = entry.as_ref().err().and_then(|fault| fault.path().zip(fault.io_error()));
            if let Some((path, cause)) = fault.filter(|(_, cause)| cause.kind() != std::io::ErrorKind::NotFound) {
                unreadable(Error::io("read", path, cause));
            }
            entry.ok()
        });
        let files =
            entries.filter(|entry| entry.file_type().is_file() || entry.path_is_symlink() && self.holds(entry.path()));
        files
            .filter_map(|entry| {
                Some((entry.path().strip_prefix(&self.input).ok()?.to_owned(), fs::metadata(entry.path()).ok()?))
            })
            .collect()
    }

    /// Translates one file unless that has been done. A file that cannot be gets an error file instead.
    pub fn handle(&self, setup: &Setup, relative: &Path, mut count: impl FnMut(&Record)) -> Handled {
        let (path, name) = (self.input.join(relative), relative.display().to_string());
        let now = || fs::metadata(&path).ok().filter(|_| self.holds(&path)).map(|metadata| stamp(&metadata));
        let Some(before) = now() else { return Handled::Unsettled };
        let mut attempt = || {
            let bytes = read_limited(&name, File::open(&path).map_err(|cause| Error::io("read", relative, cause))?)?;
            let [from, to] = [&setup.options.from, &setup.options.to].map(|code| code.as_deref().unwrap_or("auto"));
            let format = self.format.unwrap_or(Format::of(relative));
            let source = format!("{} {from} {to} {format:?}", digest(&bytes));
            let settings = format!("{} {}", setup.engine.0.version, setup.options.constraints.join(" "));
            // Only translating a file again tells whether it meets --strict.
            let is_judged = self.is_single_run && setup.options.strict;
            if !is_judged && self.ledger.is_done(relative, &source, self.is_single_run.then_some(&settings)) {
                return Ok(Handled::Current);
            }
            let mut segments = 0;
            let report = |record: Record| {
                count(&record);
                segments += 1;
                let is_stale = segments % SEGMENTS_BETWEEN_LOOKS == 0 && now() != Some(before);
                if is_stale { Err(Error::new(format!("{name} has changed"))) } else { Ok(()) }
            };
            let translate = || documents::translate_reporting(setup, &name, bytes, format, report);
            let translated = std::panic::catch_unwind(std::panic::AssertUnwindSafe(translate))
                .unwrap_or_else(|_| Err(Error::new(format!("{name}: a fault in the engine"))))?;
            if now() != Some(before) {
                return Ok(Handled::Unsettled);
            }
            let output = self.ledger.publish(relative, source, settings, &translated)?;
            if !output.ends_with(relative) {
                tracing::warn!("the output of {name} was edited and is kept; the new one is {}", output.display());
            }
            tracing::info!(file = name, version = setup.engine.0.version, "translated");
            Ok(Handled::Translated)
        };
        attempt().unwrap_or_else(|error: Error| {
            if now() != Some(before) {
                return Handled::Unsettled;
            }
            let reported = self.ledger.report(relative, &error).inspect_err(|error| tracing::error!("{error}"));
            if reported.unwrap_or(true) || self.is_single_run {
                tracing::error!("{name} is not translated\n{error}");
            }
            Handled::Failed
        })
    }
}
