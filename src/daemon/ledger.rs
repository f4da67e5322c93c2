//! What has been written into an output folder, kept so that a crash loses nothing, finished work
//! is not redone, and a person's edits are not overwritten.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use crate::support::error::{Error, Result};
use crate::support::text::hash_bytes;

const FOLDER: &str = ".truchement";
const LOCK: &str = "lock";
const VERSION: u32 = 1;

/// One input's record.
#[derive(Default, Serialize, Deserialize)]
struct Entry {
    version: u32,
    /// For people who read the folder; the record's own name is a hash of it.
    path: String,
    /// The hash of the input, and the direction and format that it was translated in.
    source: String,
    /// The grammar's version and the constraints.
    settings: String,
    /// Which output that went to: 0 for the plain name, then each name beside it.
    slot: usize,
    /// The hashes of what was written, the latest last. An output that has none of them is a person's.
    written: Vec<String>,
    /// The output is known to have appeared.
    published: bool,
}

pub struct Ledger {
    root: PathBuf,
    lock: Mutex<File>,
}

pub fn digest(bytes: &[u8]) -> String {
    format!("{:032x}", xxhash_rust::xxh3::xxh3_128(bytes))
}

fn lock(root: &Path) -> Result<File> {
    let own = root.join(FOLDER);
    fs::create_dir_all(&own).map_err(|cause| Error::io("create", &own, cause))?;
    let lock = File::create(own.join(LOCK)).map_err(|cause| Error::io("write in", &own, cause))?;
    match lock.try_lock() {
        Ok(()) => Ok(lock),
        Err(fs::TryLockError::WouldBlock) => {
            Err(Error::new(format!("another truchement is writing to {}", root.display()))
                .hint("stop it, or choose another output folder"))
        }
        Err(cause) => Err(Error::io("lock", &own, cause)),
    }
}

impl Ledger {
    pub fn open(root: &Path) -> Result<Self> {
        let lock = Mutex::new(lock(root)?);
        let _ = fs::remove_dir_all(root.join(FOLDER).join("drafts"));
        Ok(Self { root: root.to_owned(), lock })
    }

    /// Takes the folder again if it has been removed or emptied, and says whether it had.
    pub fn renew(&self) -> bool {
        let is_gone = !self.root.join(FOLDER).join(LOCK).exists();
        is_gone && lock(&self.root).map(|new| *self.lock.lock().unwrap_or_else(PoisonError::into_inner) = new).is_ok()
    }

    fn entry_path(&self, relative: &Path) -> PathBuf {
        self.root
            .join(FOLDER)
            .join("files")
            .join(format!("{:016x}.json", hash_bytes(relative.as_os_str().as_encoded_bytes())))
    }

    /// A record that cannot be read counts as none, which errs towards keeping what is there.
    fn entry(&self, relative: &Path) -> Entry {
        let read = fs::read(self.entry_path(relative)).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
        read.filter(|entry: &Entry| entry.version == VERSION).unwrap_or_default()
    }

    /// `a.md`, then `a.new.md`, `a.new2.md` and so on.
    fn output(&self, relative: &Path, slot: usize) -> PathBuf {
        let path = self.root.join(relative);
        let mut extension = std::ffi::OsString::from(if slot == 1 { "new".to_owned() } else { format!("new{slot}") });
        extension.extend(path.extension().into_iter().flat_map(|own| [".".as_ref(), own]));
        if slot == 0 { path } else { path.with_extension(extension) }
    }

    fn error_path(&self, relative: &Path) -> PathBuf {
        self.root.join(relative).with_added_extension("error")
    }

    /// Drafts are made in the ledger's own folder, so that a crash leaves none among the outputs.
    fn write(&self, path: &Path, bytes: &[u8]) -> Result<()> {
        let drafts = self.root.join(FOLDER).join("drafts");
        let write = || -> std::io::Result<()> {
            [&drafts, path.parent().unwrap_or(&self.root)].into_iter().try_for_each(fs::create_dir_all)?;
            let mut draft = tempfile::Builder::new().make_in(&drafts, |draft| File::create_new(draft))?;
            draft.write_all(bytes)?;
            draft.as_file().sync_data()?;
            draft.persist(path).map(drop).map_err(|fault| fault.error)
        };
        write().map_err(|cause| Error::io("write", path, cause))
    }

    fn save(&self, relative: &Path, entry: &Entry) -> Result<()> {
        self.write(&self.entry_path(relative), &serde_json::to_vec(entry).expect("a record is plain data"))
    }

    /// Whether this source has been translated, and with these settings if any are given.
    pub fn is_done(&self, relative: &Path, source: &str, settings: Option<&str>) -> bool {
        let entry = self.entry(relative);
        let output = self.output(relative, entry.slot);
        let appeared = || fs::read(&output).is_ok_and(|bytes| entry.written.last() == Some(&digest(&bytes)));
        let done = entry.source == source
            && settings.is_none_or(|own| own == entry.settings)
            && if entry.published { output.exists() } else { appeared() };
        if done {
            let _ = fs::remove_file(self.error_path(relative));
        }
        done
    }

    /// Writes a translation under the first of its names that holds nothing of a person's, and returns that name.
    pub fn publish(&self, relative: &Path, source: String, settings: String, bytes: &[u8]) -> Result<PathBuf> {
        let (earlier, new) = (self.entry(relative).written, digest(bytes));
        let mut written = Vec::new();
        let mut is_free = |slot: &usize| {
            let output = self.output(relative, *slot);
            let there = fs::read(&output).map(|bytes| digest(&bytes)).ok();
            written.extend(there.clone().filter(|there| earlier.contains(there)));
            there.map_or(output.symlink_metadata().is_err(), |there| there == new || earlier.contains(&there))
        };
        let slot = (0..).find(&mut is_free).unwrap_or(0);
        written.push(new);
        let mut entry = Entry {
            version: VERSION,
            path: relative.to_string_lossy().into_owned(),
            source,
            settings,
            slot,
            written,
            published: false,
        };
        self.save(relative, &entry)?;
        self.write(&self.output(relative, slot), bytes)?;
        entry.published = true;
        self.save(relative, &entry)?;
        let _ = fs::remove_file(self.error_path(relative));
        Ok(self.output(relative, slot))
    }

    /// Writes the error file, and says whether that tells anything new.
    pub fn report(&self, relative: &Path, error: &Error) -> Result<bool> {
        let (path, text) = (self.error_path(relative), format!("{error}\n"));
        if fs::read(&path).is_ok_and(|earlier| earlier == text.as_bytes()) {
            return Ok(false);
        }
        self.write(&path, text.as_bytes()).map(|()| true)
    }
}
