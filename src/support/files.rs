//! Writing files so that no half of one is ever seen.

use std::io::Write;
use std::path::Path;

use tempfile::NamedTempFile;

use super::error::{Error, Result};

/// A file that is to replace `path` once it is whole.
pub fn draft(path: &Path) -> Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let open = |draft: &Path| std::fs::File::create_new(draft);
    let draft = tempfile::Builder::new().make_in(folder, open).map_err(|cause| Error::io("write", path, cause))?;
    if let Ok(existing) = path.metadata() {
        let _ = draft.as_file().set_permissions(existing.permissions());
    }
    Ok(draft)
}

pub fn publish(draft: NamedTempFile, path: &Path) -> Result<()> {
    draft.persist(path).map(drop).map_err(|cause| Error::io("write", path, cause.error))
}

pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut file = draft(path)?;
    file.write_all(bytes).map_err(|cause| Error::io("write", path, cause))?;
    publish(file, path)
}

/// A hash of what the file system says of a file, which changes whenever its content may have.
pub fn stamp(metadata: &std::fs::Metadata) -> u64 {
    let modified =
        metadata.modified().ok().and_then(|time| time.duration_since(std::time::UNIX_EPOCH).ok()).unwrap_or_default();
    let stamp = super::text::mix(metadata.len(), modified.as_nanos() as u64);
    #[cfg(unix)]
    let stamp = {
        use std::os::unix::fs::MetadataExt;
        [metadata.ino(), metadata.ctime() as u64, metadata.ctime_nsec() as u64]
            .into_iter()
            .fold(stamp, super::text::mix)
    };
    stamp
}

/// The largest file that is read whole.
pub const LARGEST_FILE: u64 = 64 << 20;

pub fn read_limited(name: &str, reader: impl std::io::Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    std::io::Read::read_to_end(&mut reader.take(LARGEST_FILE + 1), &mut bytes)
        .map_err(|cause| Error::io("read", Path::new(name), cause))?;
    if bytes.len() as u64 > LARGEST_FILE {
        return Err(Error::new(format!("{name} is larger than {} MiB", LARGEST_FILE >> 20))
            .hint("split it, or pipe it through `translate` as plain text"));
    }
    Ok(bytes)
}
