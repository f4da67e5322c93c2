//! Where the commands read and write.

use std::fs::File;
use std::io::{BufRead, BufReader, Cursor, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError};
use signal_hook::consts::SIGTERM;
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

/// How soon a reader that is waiting for input notices SIGTERM.
const SIGNAL_DELAY: Duration = Duration::from_millis(100);
const LARGEST_PIECE: u64 = 1 << 20;

/// Lines that another thread reads, since a read that is waiting cannot be called off.
struct Relay {
    lines: Receiver<std::io::Result<Vec<u8>>>,
    line: Cursor<Vec<u8>>,
    stop: Arc<AtomicBool>,
}

impl Read for Relay {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        while self.line.fill_buf()?.is_empty() {
            match self.lines.recv_timeout(SIGNAL_DELAY) {
                Ok(line) => self.line = Cursor::new(line?),
                Err(RecvTimeoutError::Timeout) if !self.stop.load(Ordering::Relaxed) => {}
                Err(_) => break,
            }
        }
        self.line.read(buffer)
    }
}

/// The input, which on SIGTERM ends after the whole lines that have been taken from it. A second signal ends the process.
pub fn until_terminated(input: Box<dyn BufRead + Send>, end: u8) -> Result<Box<dyn BufRead + Send>> {
    let (stop, (sender, lines)) = (Arc::new(AtomicBool::new(false)), crossbeam_channel::bounded(16));
    signal_hook::flag::register_conditional_shutdown(SIGTERM, 2, stop.clone())
        .and_then(|_| signal_hook::flag::register(SIGTERM, stop.clone()))
        .map_err(|cause| Error::new(format!("cannot handle signals: {cause}")))?;
    let (mut input, stopped) = (BufReader::new(input), stop.clone());
    std::thread::spawn(move || {
        while !stopped.load(Ordering::Relaxed) || input.buffer().contains(&end) {
            let mut lines = Vec::new();
            let read = input.by_ref().take(LARGEST_PIECE).read_until(end, &mut lines);
            let whole = input.buffer().iter().rposition(|&byte| byte == end).map_or(0, |last| last + 1);
            lines.extend(&input.buffer()[..whole]);
            input.consume(whole);
            if matches!(read, Ok(0)) || sender.send(read.map(|_| lines)).is_err() {
                break;
            }
        }
    });
    Ok(Box::new(BufReader::new(Relay { lines, line: Cursor::default(), stop })))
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
        if path.exists() {
            // A rename would replace even a file that is protected.
            let file = File::options().write(true).open(path).map_err(|cause| Error::io("write", path, cause))?;
            if !path.is_file() {
                return Ok(Self::Direct(file, path.to_owned()));
            }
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
            Self::Draft(draft, path) => {
                // Some file systems report a full disk only now.
                draft.as_file().sync_data().map_err(|cause| Error::io("write", &path, cause))?;
                files::publish(draft, &path)
            }
            _ => Ok(()),
        }
    }
}
