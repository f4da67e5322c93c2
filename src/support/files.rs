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
