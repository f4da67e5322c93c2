//! The HTML report and the live page, in headless Chromium through WebDriver.

mod common;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use tempfile::TempDir;

const PATIENCE: Duration = Duration::from_secs(90);
const HOSTILE: &str = "<script>window.ran=1</script><img src=x onerror=window.ran=1>";
/// WebDriver's codes for keys.
const TAB: &str = "\u{e004}";
const ENTER: &str = "\u{e007}";
const ESCAPE: &str = "\u{e00c}";
const RIGHT: &str = "\u{e014}";

/// A process that listens on a port of its own choice.
struct Server {
    child: Child,
    port: u16,
}

impl Drop for Server {
    fn drop(&mut self) {
        // A browser outlives its driver, unless their whole process group is ended.
        #[cfg(unix)]
        let _ = Command::new("sh").arg("-c").arg(format!("kill -KILL -{}", self.child.id())).output();
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Server {
    /// Starts it, and reads the port that follows these words in its log. It inherits no stream of the test's,
    /// which whoever reads the test's output would wait on.
    fn start(mut command: Command, words: &'static str) -> Self {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let (log, writer) = std::io::pipe().unwrap();
        command.stdin(Stdio::null()).stdout(writer.try_clone().unwrap()).stderr(writer);
        let mut server = Self { child: command.spawn().unwrap(), port: 0 };
        drop(command);
        let (announce, announced) = mpsc::channel();
        std::thread::spawn(move || {
            for line in BufReader::new(log).split(b'\n').map_while(Result::ok) {
                let _ = announce.send(String::from_utf8_lossy(&line).into_owned());
            }
        });
        let (deadline, mut seen) = (Instant::now() + PATIENCE, String::new());
        while server.port == 0 {
            let line = announced.recv_timeout(deadline.saturating_duration_since(Instant::now()));
            let line = line.unwrap_or_else(|cause| panic!("no `{words}` ({cause}) in:\n{seen}"));
            let port = line.split_once(words).and_then(|(_, port)| port.trim_end().trim_end_matches('.').parse().ok());
            server.port = port.unwrap_or(0);
            seen.extend([&line, "\n"]);
        }
        server
    }
}

fn daemon(folder: &Path, arguments: &[&str]) -> Server {
    let arguments = [&["daemon", "--listen", "127.0.0.1:0"], arguments].concat();
    Server::start(common::command(folder, &arguments), "http://127.0.0.1:")
}

fn on_path(names: &[&str]) -> Option<PathBuf> {
    let folders: Vec<PathBuf> = std::env::split_paths(&std::env::var_os("PATH")?).collect();
    names.iter().flat_map(|name| folders.iter().map(move |folder| folder.join(name))).find(|path| path.is_file())
}

#[cfg(unix)]
fn is_root(own_folder: &Path) -> bool {
    std::os::unix::fs::MetadataExt::uid(&own_folder.metadata().unwrap()) == 0
}

#[cfg(not(unix))]
fn is_root(_: &Path) -> bool {
    false
}

/// One browser at a time, since several starve each other on a small machine.
static TURN: Mutex<()> = Mutex::new(());

struct Browser {
    driver: Server,
    session: String,
    folder: TempDir,
    _turn: MutexGuard<'static, ()>,
}

impl Browser {
    fn start() -> Option<Self> {
        let Some((binary, driver)) = on_path(&["chromium", "chromium-browser"]).zip(on_path(&["chromedriver"])) else {
            // Past the test harness, which hides what a passing test prints.
            let _ = writeln!(std::io::stderr(), "skipped: chromium and chromedriver are not both on PATH");
            return None;
        };
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let (folder, mut command) = (tempfile::tempdir().unwrap(), Command::new(driver));
        command.arg("--port=0").env("TMPDIR", folder.path());
        let driver = Server::start(command, "successfully on port ");
        let profile = format!("--user-data-dir={}", folder.path().join("profile").display());
        let mut flags = vec![
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--disable-dev-shm-usage",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1200,900",
            &profile,
        ];
        flags.extend(is_root(folder.path()).then_some("--no-sandbox"));
        let options = json!({ "goog:chromeOptions": { "binary": binary, "args": flags } });
        let mut browser = Self { driver, session: String::new(), folder, _turn: turn };
        let session = browser.post("", json!({ "capabilities": { "alwaysMatch": options } }));
        browser.session = format!("/{}", session["sessionId"].as_str().unwrap());
        Some(browser)
    }

    fn send(&self, path: &str, body: &Value) -> std::io::Result<Value> {
        let address = ([127, 0, 0, 1], self.driver.port).into();
        let (mut stream, body) = (TcpStream::connect_timeout(&address, PATIENCE)?, body.to_string());
        stream.set_read_timeout(Some(PATIENCE))?;
        stream.set_write_timeout(Some(PATIENCE))?;
        let head = format!("Host: 127.0.0.1\r\nContent-Type: application/json\r\nContent-Length: {}", body.len());
        stream.write_all(format!("POST /session{}{path} HTTP/1.1\r\n{head}\r\n\r\n{body}", self.session).as_bytes())?;
        let mut reader = BufReader::new(stream);
        reader.by_ref().lines().find(|line| line.as_deref().map_or(true, str::is_empty)).transpose()?;
        let answer = serde_json::Deserializer::from_reader(reader).into_iter::<Value>().next();
        Ok(answer.ok_or(std::io::ErrorKind::UnexpectedEof)??["value"].take())
    }

    fn post(&self, path: &str, body: Value) -> Value {
        let value = self.send(path, &body).unwrap_or_else(|cause| panic!("{path} {body}: {cause}"));
        assert!(value.get("error").is_none(), "{path} {body}: {}", value["message"]);
        value
    }

    fn open(&self, url: &str) {
        self.post("/url", json!({ "url": url }));
    }

    fn eval(&self, expression: &str) -> Value {
        self.post("/execute/sync", json!({ "script": format!("return {expression}"), "args": [] }))
    }

    /// The texts of the elements that match and are not hidden.
    fn texts(&self, selector: &str) -> Vec<String> {
        let all = format!("[...document.querySelectorAll({})]", json!(selector));
        let texts = self.eval(&format!("{all}.filter(one => !one.closest('[hidden]')).map(one => one.textContent)"));
        serde_json::from_value(texts).unwrap()
    }

    fn wait_for(&self, selector: &str, part: &str) {
        let start = Instant::now();
        while !self.texts(selector).iter().any(|text| text.contains(part)) {
            assert!(start.elapsed() < PATIENCE, "no `{part}` in {selector}: {}", self.eval("document.body.innerText"));
            std::thread::sleep(Duration::from_millis(100));
        }
    }

    fn element(&self, selector: &str) -> Value {
        self.post("/element", json!({ "using": "css selector", "value": selector }))
    }

    fn act(&self, selector: &str, action: &str, body: Value) {
        let element = self.element(selector);
        let id = element.as_object().unwrap().values().next().unwrap().as_str().unwrap();
        self.post(&format!("/element/{id}/{action}"), body);
    }

    fn click(&self, selector: &str) {
        self.act(selector, "click", json!({}));
    }

    fn fill(&self, selector: &str, text: &str) {
        self.act(selector, "clear", json!({}));
        self.act(selector, "value", json!({ "text": text }));
    }

    fn hover(&self, selector: &str) {
        let moves = [json!({ "type": "pointerMove", "origin": self.element(selector), "x": 0, "y": 0 })];
        self.post("/actions", json!({ "actions": [{ "type": "pointer", "id": "mouse", "actions": moves }] }));
    }

    fn press(&self, key: &str) {
        let strokes = ["keyDown", "keyUp"].map(|kind| json!({ "type": kind, "value": key }));
        self.post("/actions", json!({ "actions": [{ "type": "key", "id": "keys", "actions": strokes }] }));
    }

    fn write(&self, name: &str, text: &str) -> String {
        let path = self.folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        path.display().to_string()
    }

    fn assert_text_stayed_text(&self) {
        assert_eq!(self.eval("[window.ran, document.querySelector('main script, main img')]"), json!([null, null]));
        let elsewhere = "performance.getEntriesByType('resource').filter(one => !one.name.startsWith(location.origin))";
        assert_eq!(self.eval(elsewhere), json!([]));
    }

    fn assert_fits_a_phone(&self) {
        let phone = json!({ "width": 360, "height": 700, "deviceScaleFactor": 1, "mobile": false });
        self.post("/goog/cdp/execute", json!({ "cmd": "Emulation.setDeviceMetricsOverride", "params": phone }));
        assert_eq!(self.eval("[innerWidth, document.documentElement.scrollWidth <= innerWidth]"), json!([360, true]));
    }
}

#[test]
fn the_report_lights_filters_and_draws() {
    let Some(browser) = Browser::start() else { return };
    browser.write("en", &format!("Zoé sees the cat.\nThe dog does not sleep.\nWe see {HOSTILE} <!-- @BODY@ 2.\n"));
    browser.write("<b>fr", &format!("Zoé voit le chat.\nLe chien dort.\nNous voyons {HOSTILE} <!-- @BODY@ 3.\n"));
    let run = common::run_in(browser.folder.path(), &["compare", "--lines", "en", "<b>fr", "--html", "out.html"], "");
    assert_eq!(run.code, 1, "{}", run.err);
    browser.open(&format!("file://{}", browser.folder.path().join("out.html").display()));
    assert_eq!(browser.texts("#titles span"), ["", "en", "<b>fr"]);
    assert!(browser.texts(".source")[2].contains(HOSTILE));

    browser.hover(".source [data-link='14']");
    assert_eq!(browser.texts(".lit"), ["cat", "chat"]);
    browser.click("[data-filter=negation]");
    assert_eq!(browser.texts(".number"), ["2"]);
    assert_eq!(browser.texts(".finding"), ["negation: the source is negated, the translation is not"]);
    browser.click("[data-filter=complete]");
    assert_eq!(browser.texts(".number")[..2], ["1", "2"]);
    browser.click("[data-filter=all]");

    browser.click(".row:first-child summary");
    browser.wait_for("svg text", "agent");
    assert_eq!(browser.texts("svg").len(), 4);
    browser.click(".row:last-child summary");
    browser.wait_for("svg text", "<script>");
    browser.assert_text_stayed_text();
    browser.assert_fits_a_phone();
}

#[test]
fn the_live_page_translates_explains_and_compares() {
    let Some(browser) = Browser::start() else { return };
    let daemon = daemon(browser.folder.path(), &[]);
    browser.open(&format!("http://127.0.0.1:{}/", daemon.port));
    browser.wait_for("#about", "grammar");
    browser.fill("#text", "The cat sleeps.");
    browser.wait_for(".version .text", "Le chat dort.");

    let is_on_word = || browser.eval("document.activeElement.matches('.word')") == true;
    assert!((0..30).any(|_| {
        browser.press(TAB);
        is_on_word()
    }));
    browser.press(RIGHT);
    assert_eq!(browser.texts(".lit"), ["sleeps", "dort"]);
    browser.press(ENTER);
    browser.wait_for(".why", "sleep → dormir");
    browser.press(ESCAPE);
    assert_eq!(browser.texts(".why"), [""]);
    browser.click(".version .word");
    browser.wait_for(".why .chosen", "chat");

    browser.fill("#other", "Le chat ne dort pas.");
    browser.wait_for(".finding", "the translation is negated");
    browser.click("#swap");
    browser.wait_for(".version .text", "The cat");
    assert_eq!(browser.eval("['from', 'to', 'text'].map(id => byId(id).value)"), json!(["fr", "en", "Le chat dort."]));

    browser.click("#swap");
    browser.wait_for(".version .text", "Le chat");
    browser.fill("#text", "The doctor likes the big car.");
    browser.wait_for(".version .text", "voiture");
    browser.click(".alternative summary");
    browser.wait_for(".alternative[open] p", "Le ");
    assert!(browser.texts(".alternative summary b").iter().any(|changed| !changed.is_empty()));
    browser.click("#form > details summary");
    browser.click("option[value='voice=passive']");
    browser.fill("#text", "The cat eats the mouse.");
    browser.wait_for(".version .text", "par le chat");

    browser.fill("#text", &format!("We see {HOSTILE} here."));
    browser.wait_for(".source", &format!("{HOSTILE} here."));
    browser.assert_text_stayed_text();
    browser.assert_fits_a_phone();
}

#[test]
fn the_live_page_takes_files_asks_for_the_key_and_shows_reload_errors() {
    let Some(browser) = Browser::start() else { return };
    let glossary = browser.write("terms.csv", "en,fr\ncat,matou\n");
    let daemon = daemon(browser.folder.path(), &["--glossary", &glossary, "--api-key", "sesame"]);
    browser.open(&format!("http://127.0.0.1:{}/", daemon.port));
    browser.wait_for("#key-label", "API key");
    browser.fill("#key", "sesame");
    browser.wait_for("#about", "grammar");

    browser.act("#file", "value", json!({ "text": browser.write("notes.md", "The *cat* sleeps.\n") }));
    browser.wait_for(".version .text", "Le matou dort.");
    browser.wait_for("#download", "Download");
    assert_eq!(browser.eval("fetch(byId('download').href).then(answer => answer.text())"), "Le *matou* dort.\n");

    let drop = |name: &str| {
        browser.eval(&format!(
            "(dataTransfer => (dataTransfer.items.add(new File(['The dog sleeps.'], '{name}')), \
             document.body.dispatchEvent(new DragEvent('drop', {{ dataTransfer, bubbles: true }}))))(new DataTransfer())"
        ))
    };
    drop("dropped.txt");
    browser.wait_for(".version .text", "Le chien dort.");
    drop("damaged.docx");
    browser.wait_for("#problem", "damaged.docx");
    assert!(browser.texts(".row").is_empty());

    browser.write("terms.csv", "en,fr,class\ncat,matou,nonsense\n");
    browser.wait_for("#reload", "terms.csv");
}
