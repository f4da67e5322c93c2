//! LibreTranslate's API, and who may call it.
#![cfg(unix)]

mod common;
mod service;

use std::io::{Read, Write};
use std::net::TcpStream;

use common::{assert_refused, run};
use serde_json::{Value, json};
use service::{Process, put, wait_until};

const FORM: &str = "Content-Type: application/x-www-form-urlencoded\r\n";
const CAT: &str = "q=The+cat+sleeps.&source=en&target=fr";

struct Server {
    process: Process,
    address: String,
    _folder: tempfile::TempDir,
}

struct Reply {
    status: u16,
    head: String,
    body: String,
}

impl Reply {
    fn read(mut stream: TcpStream) -> Self {
        let mut bytes = Vec::new();
        // A server that refuses a body unread may reset the connection after its answer.
        let _ = stream.read_to_end(&mut bytes);
        let whole = String::from_utf8(bytes).unwrap();
        let (head, body) = whole.split_once("\r\n\r\n").unwrap();
        Self { status: head[9..12].parse().unwrap(), head: head.to_lowercase(), body: body.to_owned() }
    }

    fn json(&self) -> Value {
        assert_eq!(self.status, 200, "{}", self.body);
        serde_json::from_str(&self.body).unwrap()
    }

    fn assert_error(&self, status: u16, part: &str) {
        let error: Value = serde_json::from_str(&self.body).unwrap();
        assert!(self.status == status && error["error"].as_str().unwrap().contains(part), "{} {error}", self.status);
    }
}

impl Server {
    fn start(settings: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        put(folder.path().join("config.toml"), format!("[truchement]\n{settings}"));
        let process = Process::start(folder.path(), &["daemon", "--listen", "127.0.0.1:0"]);
        process.wait_for_log("listening on http://", 1);
        let address = process.log().split_once("http://").unwrap().1.lines().next().unwrap().to_owned();
        Self { process, address, _folder: folder }
    }

    /// Sends a request's head, and leaves its body to the caller.
    fn begin(&self, route: &str, headers: &str, length: usize) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let host = if headers.contains("Host:") { String::new() } else { format!("Host: {}\r\n", self.address) };
        let head = format!("{route} HTTP/1.1\r\n{host}{headers}Connection: close\r\nContent-Length: {length}\r\n\r\n");
        stream.write_all(head.as_bytes()).unwrap();
        stream
    }

    /// A request that the server has taken in hand, and whose body it awaits.
    fn admitted(&self) -> TcpStream {
        let mut stream = self.begin("POST /translate", "Expect: 100-continue\r\n", CAT.len());
        let mut go_on = *b"HTTP/1.1 100 Continue\r\n\r\n";
        stream.read_exact(&mut go_on).unwrap();
        assert!(go_on.starts_with(b"HTTP/1.1 100"));
        stream
    }

    fn call(&self, route: &str, headers: &str, body: &str) -> Reply {
        let mut stream = self.begin(route, headers, body.len());
        let _ = stream.write_all(body.as_bytes());
        Reply::read(stream)
    }

    fn translate(&self, parameters: Value) -> Reply {
        self.call("POST /translate", "Content-Type: application/json\r\n", &parameters.to_string())
    }

    fn multipart(&self, route: &str, fields: &[(&str, &str)]) -> Reply {
        let field = |(name, value): &(&str, &str)| {
            format!("--cut\r\nContent-Disposition: form-data; name={name}\r\n\r\n{value}\r\n")
        };
        let body = fields.iter().map(field).collect::<String>() + "--cut--\r\n";
        self.call(route, "Content-Type: multipart/form-data; boundary=cut\r\n", &body)
    }
}

#[test]
fn parameters_come_in_four_ways() {
    let server = Server::start("");
    let replies = [
        server.translate(json!({ "q": "The cat sleeps.", "source": "en", "target": "fr" })),
        server.call("POST /translate", FORM, CAT),
        server.call(&format!("POST /translate?{CAT}"), "", ""),
        server.multipart("POST /translate", &[("q", "The cat sleeps."), ("source", "en"), ("target", "fr")]),
    ];
    replies.iter().for_each(|reply| assert_eq!(reply.json(), json!({ "translatedText": "Le chat dort." })));
    let metrics = server.call("GET /metrics", "", "").body;
    assert!(metrics.contains("truchement_requests_total{code=\"200\"} 4\n"), "{metrics}");
    assert!(metrics.contains("truchement_words_total 12\n"), "{metrics}");
}

#[test]
fn arrays_detection_html_alternatives_and_constraints() {
    let server = Server::start("");
    let q = ["Le chat dort.", "Le chat manque à la souris."];
    let answer = server.translate(json!({ "q": q, "source": "auto", "target": "en", "alternatives": 2 })).json();
    assert_eq!(answer["translatedText"][1], "The mouse misses the cat.");
    assert_eq!(answer["detectedLanguage"][0]["language"], "fr");
    assert!((1..=2).contains(&answer["alternatives"][0].as_array().unwrap().len()), "{answer}");
    let html = json!({ "q": "a <b>white</b> house", "source": "en", "target": "fr", "format": "html" });
    assert_eq!(server.translate(html).json()["translatedText"], "une maison <b>blanche</b>");
    for constraints in [json!("formality=informal"), json!(["formality=informal"]), json!({ "formality": "informal" })]
    {
        let asked = json!({ "q": "You sleep.", "source": "en", "target": "fr", "constraints": constraints });
        assert_eq!(server.translate(asked).json()["translatedText"], "Tu dors.");
    }
    assert_eq!(server.call("POST /detect", FORM, "q=Le+chat+dort.").json()[0]["language"], "fr");
    assert_eq!(server.call("GET /languages", "", "").json()[1]["code"], "fr");
    assert_eq!(server.call("GET /frontend/settings", "", "").json()["keyRequired"], false);
    assert_eq!(server.call("GET /health", "", "").json()["status"], "ok");
}

#[test]
fn a_file_is_translated_and_downloaded() {
    let server = Server::start("");
    let upload = |name: &str, content: &str| {
        let file = format!("file; filename=\"{name}\"");
        server.multipart("POST /translate_file", &[("source", "en"), ("target", "fr"), (&file, content)])
    };
    let answer = upload("../my page.md", "a **white** house").json();
    let path = answer["translatedFileUrl"].as_str().unwrap().strip_prefix(&format!("http://{}", server.address));
    let download = server.call(&format!("GET {}", path.unwrap()), "", "");
    assert_eq!(download.body, "une maison **blanche**");
    assert!(download.head.contains("attachment; filename=\"my_page.md\""));
    upload("bad.json", "{").assert_error(400, "bad.json:1:");
    server.call("GET /download_file/my_page.md", "", "").assert_error(404, "not found");
}

#[test]
fn bad_requests_name_their_fault() {
    let server = Server::start("");
    let faults = [
        ("source=en&target=fr".to_owned(), "missing q"),
        ("q=cat&source=en".to_owned(), "missing target"),
        ("q=cat&source=en&target=de".to_owned(), "de is not supported"),
        ("q=caf%E9&source=en&target=fr".to_owned(), "q is not UTF-8"),
        (format!("{CAT}&format=pdf"), "pdf format"),
        (format!("{CAT}&alternatives=many"), "whole number"),
        (format!("{CAT}&constraints=voice%3Dpasive"), "passive"),
        ("{\"q\": ".to_owned(), "invalid JSON"),
        ("{\"q\": [1]}".to_owned(), "list of strings"),
        (format!("source=en&target=fr&q={}", "a".repeat(500_001)), "limit of 500000"),
        ("a".repeat((10 << 20) + 1), "10 MiB"),
    ];
    faults.iter().for_each(|(body, fault)| server.call("POST /translate", FORM, body).assert_error(400, fault));
}

#[test]
fn hosts_origins_and_keys_are_checked() {
    let open = Server::start("");
    open.call("POST /translate", "Host: other.example\r\n", CAT).assert_error(403, "Host");
    let foreign = open.call("POST /translate", "Origin: https://page.example\r\n", CAT);
    foreign.assert_error(403, "Origin");
    assert!(!foreign.head.contains("access-control"));

    let keyed = Server::start("api_key = 'sesame'\ncors = ['https://page.example']\nhosts = ['other.example']");
    keyed.call("POST /translate", FORM, CAT).assert_error(403, "required");
    keyed.call("POST /translate", FORM, &format!("{CAT}&api_key=sesamy")).assert_error(403, "invalid");
    assert_eq!(keyed.call("POST /translate", FORM, &format!("{CAT}&api_key=sesame")).status, 200);
    let headers = "Host: other.example\r\nOrigin: https://page.example\r\nAuthorization: Bearer sesame\r\n";
    let allowed = keyed.call("POST /translate", headers, CAT);
    assert!(allowed.status == 200 && allowed.head.contains("access-control-allow-origin: https://page.example"));
}

#[test]
fn a_key_is_required_off_loopback() {
    assert_refused(&run(&["daemon", "--listen", "0.0.0.0:0", "--api-key", ""], ""), &["API key is required"]);
}

#[test]
fn overload_gets_429_and_passes() {
    let server = Server::start("");
    let held: Vec<TcpStream> = (0..32).map(|_| server.admitted()).collect();
    let busy = server.call("POST /translate", FORM, "");
    busy.assert_error(429, "too many");
    assert!(busy.head.contains("retry-after"));
    assert_eq!(server.call("GET /health", "", "").status, 200);
    for mut stream in held {
        stream.write_all(CAT.as_bytes()).unwrap();
        assert_eq!(Reply::read(stream).status, 200);
    }
    assert_eq!(server.call("POST /translate", FORM, CAT).status, 200);
}

#[test]
fn sigterm_answers_the_request_in_hand_and_waits_for_no_idle_client() {
    let mut server = Server::start("");
    let mut idle = TcpStream::connect(&server.address).unwrap();
    idle.write_all(b"POST /tra").unwrap();
    let mut in_hand = server.admitted();
    server.process.signal("TERM");
    wait_until("the server to stop listening", || server.process.log().contains("stopping"));
    in_hand.write_all(CAT.as_bytes()).unwrap();
    assert_eq!(Reply::read(in_hand).json()["translatedText"], "Le chat dort.");
    assert_eq!(server.process.status(), Some(0));
}
