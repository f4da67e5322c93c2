//! Keeps compiled grammars between runs. The cache is only ever a shortcut:
//! whatever goes wrong with it, the sources are compiled again and nothing is said.

use std::path::{Path, PathBuf};

use serde::{Serialize, de::DeserializeOwned};

use super::folders::ENGINE_STAMP;
use crate::grammar::compile::SourceFile;
use crate::support::error::Result;
use crate::support::text::{hash, mix};
use crate::support::{binary, files};

/// How many images are kept, the latest used first.
const KEPT: usize = 12;
const EXTENSION: &str = "image";

/// A hash of these files, of what they depend on, and of the engine itself.
pub fn key(sources: &[SourceFile], depends_on: u64) -> u64 {
    sources.iter().fold(mix(ENGINE_STAMP, depends_on), |key, file| mix(mix(key, hash(&file.name)), hash(&file.text)))
}

fn folder() -> Option<PathBuf> {
    let chosen = std::env::var_os("TRUCHEMENT_CACHE").filter(|path| !path.is_empty());
    chosen.map(PathBuf::from).or_else(|| Some(dirs::cache_dir()?.join("truchement")))
}

pub fn load_or<T: Serialize + DeserializeOwned>(key: u64, compile: impl FnOnce() -> Result<T>) -> Result<T> {
    let Some(folder) = folder() else { return compile() };
    let path = folder.join(format!("{key:016x}.{EXTENSION}"));
    if let Some(image) = std::fs::read(&path).ok().and_then(|bytes| binary::unseal(key, &bytes)) {
        // Pruning goes by this time, so an image in use stays.
        let _ = std::fs::File::open(&path).and_then(|file| file.set_modified(std::time::SystemTime::now()));
        return Ok(image);
    }
    let image = tracing::info_span!("compile").in_scope(compile)?;
    if std::fs::create_dir_all(&folder).is_ok() && files::write_whole(&path, &binary::seal(key, &image)).is_ok() {
        prune(&folder);
    }
    Ok(image)
}

fn prune(folder: &Path) {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let images = entries.filter(|entry| entry.path().extension().is_some_and(|extension| extension == EXTENSION));
    let mut dated: Vec<_> =
        images.filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()))).collect();
    dated.sort();
    for (_, path) in dated.iter().rev().skip(KEPT) {
        let _ = std::fs::remove_file(path);
    }
}
