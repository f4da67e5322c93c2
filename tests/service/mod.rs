//! Runs the binary as a process that stays, and waits on what it does.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::sync::{Arc, Mutex, mpsc};
use std::time::{Duration, Instant};

use crate::common::{command, run_in};

const DEADLINE: Duration = Duration::from_secs(200);

pub fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < DEADLINE, "still waiting for {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

pub fn put(path: impl AsRef<Path>, content: impl AsRef<[u8]>) {
    fs::create_dir_all(path.as_ref().parent().unwrap()).unwrap();
    fs::write(path, content).unwrap();
}

pub fn wait_for_file(path: impl AsRef<Path>, content: &str) {
    let path = path.as_ref();
    wait_until(&format!("`{content}` in {path:?}"), || fs::read_to_string(path).is_ok_and(|own| own.contains(content)));
}

pub struct Process {
    pub child: Child,
    out: mpsc::Receiver<String>,
    log: Arc<Mutex<String>>,
}

impl Process {
    pub fn start(folder: &Path, arguments: &[&str]) -> Self {
        Self::spawn(command(folder, arguments))
    }

    pub fn spawn(mut command: Command) -> Self {
        let mut child = command.env_remove("TRUCHEMENT_API_KEY").spawn().unwrap();
        let (errors, log) = (BufReader::new(child.stderr.take().unwrap()), Arc::<Mutex<String>>::default());
        let shared = log.clone();
        std::thread::spawn(move || {
            errors.lines().map_while(Result::ok).for_each(|line| shared.lock().unwrap().extend([&line, "\n"]))
        });
        let (lines, (sender, out)) = (BufReader::new(child.stdout.take().unwrap()).lines(), mpsc::channel());
        std::thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Self { out, child, log }
    }

    pub fn log(&self) -> String {
        self.log.lock().unwrap().clone()
    }

    pub fn wait_for_log(&self, part: &str, times: usize) {
        wait_until(&format!("`{part}` in the log"), || self.log().matches(part).count() >= times);
    }

    pub fn send(&mut self, text: &str) {
        self.child.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    }

    pub fn line(&mut self) -> String {
        self.out.recv_timeout(DEADLINE).expect("no line came").trim_end().to_owned()
    }

    pub fn ask(&mut self, line: &str) -> String {
        self.send(&format!("{line}\n"));
        self.line()
    }

    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("sh").arg("-c").arg(format!("kill -{name} {}", self.child.id())).status().unwrap().success()
        );
    }

    /// Waits for the exit status, with standard input still open.
    pub fn status(&mut self) -> Option<i32> {
        wait_until("the process to end", || self.child.try_wait().unwrap().is_some());
        self.child.wait().unwrap().code()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
        if std::thread::panicking() {
            eprintln!("{}", self.log());
        }
    }
}

/// Grammars on disk with one invented noun, whose French word tells which version of them served.
pub struct Grammars(pub tempfile::TempDir);

impl Grammars {
    pub const SENTENCE: &str = "The zorble sleeps.";

    pub fn init() -> Self {
        let grammars = Self(tempfile::tempdir().unwrap());
        assert_eq!(run_in(grammars.path(), &["init", "."], "").code, 0);
        put(grammars.path().join("transfer/concepts/invented.lex"), "zorble.animal animal\n");
        put(grammars.path().join("grammars_en/lexicon/invented.lex"), "zorble.animal noun zorble\n");
        grammars.edit(0);
        grammars
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn french_file(&self) -> PathBuf {
        self.path().join("grammars_fr/lexicon/invented.lex")
    }

    fn word(version: usize) -> String {
        let letter = |place: usize| char::from(b'a' + (version / place % 26) as u8);
        format!("zorb{}{}on", letter(26), letter(1))
    }

    pub fn translation(version: usize) -> String {
        format!("Le {} dort.", Self::word(version))
    }

    pub fn edit(&self, version: usize) {
        let draft = self.path().join("draft");
        put(&draft, format!("zorble.animal noun {}:masc\n", Self::word(version)));
        fs::rename(draft, self.french_file()).unwrap();
    }

    /// It has its own cache, so that its many versions do not push out those of other tests.
    pub fn start(&self, arguments: &[&str]) -> Process {
        let mut command = command(self.path(), arguments);
        command.env("TRUCHEMENT_CACHE", self.path().join("cache"));
        Process::spawn(command)
    }
}
