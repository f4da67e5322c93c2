//! `truchement init`.

use std::path::Path;

use super::Outcome;
use crate::pipeline::folders::FILES;
use crate::support::error::{Error, Result};
use crate::support::files::write_whole;

pub fn run(folder: &Path) -> Result<Outcome> {
    let differs =
        |&&(name, bytes): &&(&str, &[u8])| std::fs::read(folder.join(name)).is_ok_and(|existing| existing != bytes);
    if let Some((name, _)) = FILES.iter().find(differs) {
        let error = Error::new(format!(
            "{} exists and is not the built-in file; nothing was written",
            folder.join(name).display()
        ));
        return Err(error.hint("choose an empty folder, so that no edit is lost"));
    }
    for (name, bytes) in FILES {
        let path = folder.join(name);
        let parent = path.parent().unwrap_or(folder);
        std::fs::create_dir_all(parent).map_err(|cause| Error::io("create", parent, cause))?;
        write_whole(&path, bytes)?;
    }
    eprintln!(
        "Wrote {} files. Run truchement in {}, or name its config.toml with --config.",
        FILES.len(),
        folder.display()
    );
    Ok(Outcome::Clean)
}
