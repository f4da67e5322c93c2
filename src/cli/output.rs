//! Where the commands read and write.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::support::error::{Error, Result};
use crate::support::{encoding, files};

/// The named files, or standard input if there are none.
pub fn inputs(files: &[PathBuf]) -> Vec<Option<&Path>> {
    if files.is_empty() { vec![None] } else { files.iter().map(|path| Some(path.as_path())).collect() }
}

/// The input's name for messages, and its reader.
pub fn open(path: Option<&Path>) -> Result<(String, Box<dyn BufRead + Send>)> {
    match path.filter(|path| path.as_os_str() != "-") {
        None => Ok(("<stdin>".to_owned(), Box::new(BufReader::new(std::io::stdin())))),
        Some(path) if path.is_dir() => Err(Error::io("read", path, "it is a folder")),
        Some(path) => {
            let file = File::open(path).map_err(|cause| Error::io("read", path, cause))?;
            Ok((path.display().to_string(), Box::new(BufReader::new(file))))
        }
    }
}

pub fn read_all(path: Option<&Path>) -> Result<(String, Vec<u8>)> {
    let (name, reader) = open(path)?;
    files::read_limited(&name, reader).map(|bytes| (name, bytes))
}

pub fn read_text(path: Option<&Path>) -> Result<(String, String)> {
    let (name, bytes) = read_all(path)?;
    encoding::lines(&name, &bytes).map(|text| (name, text))
}

pub fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut out = std::io::stdout().lock();
    out.write_all(bytes.as_ref()).and_then(|()| out.flush()).map_err(|cause| match cause.kind() {
        std::io::ErrorKind::BrokenPipe => Error::closed_pipe(),
        _ => Error::io("write", Path::new("the output"), cause),
    })
}

pub enum Output {
    Standard,
    /// A file appears whole or not at all.
    Draft(NamedTempFile, PathBuf),
    /// A device or pipe, which cannot be replaced.
    Direct(File, PathBuf),
}

impl Output {
    pub fn new(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.filter(|path| path.as_os_str() != "-") else {
            return Ok(Self::Standard);
        };
        if path.exists() && !path.is_file() {
            let file = File::options().write(true).open(path).map_err(|cause| Error::io("write", path, cause))?;
            return Ok(Self::Direct(file, path.to_owned()));
        }
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        Ok(Self::Draft(files::draft(&path)?, path))
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let (file, path) = match self {
            Self::Standard => return print(bytes),
            Self::Draft(draft, path) => (draft.as_file_mut(), path),
            Self::Direct(file, path) => (file, path),
        };
        file.write_all(bytes).map_err(|cause| Error::io("write", path, cause))
    }

    pub fn replaces(&self, input: &Path) -> bool {
        matches!(self, Self::Draft(_, path) if input.canonicalize().is_ok_and(|input| input == *path))
    }

    pub fn finish(self) -> Result<()> {
        match self {
            Self::Draft(draft, path) => files::publish(draft, &path),
            _ => Ok(()),
        }
    }
}
