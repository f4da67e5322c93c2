//! The live page, and the routes that only it needs.

use std::path::Path;

use axum::http::header;
use axum::response::IntoResponse;
use serde_json::json;

use super::api::{self, Answer};
use super::parameters::Parameters;
use super::{Refusal, Server};
use crate::compare::{Comparer, Text, Version, report};
use crate::document::formats::Format;

/// The trees make a view far larger than its text, so it takes less of it.
const MOST_BYTES: usize = 100_000;
const POLICY: &str = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; \
                      connect-src 'self'; frame-ancestors 'none'";

pub fn page() -> Answer {
    let headers = [(header::CONTENT_TYPE, "text/html; charset=utf-8"), (header::CONTENT_SECURITY_POLICY, POLICY)];
    Ok((headers, report::live_page()).into_response())
}

/// What the page shows beside the text: the grammar's version, its constraints, and why an edit was not taken up.
pub fn status(server: &Server) -> Answer {
    let (setup, (_, fault)) = (server.service.live.setup(), server.service.live.reloads());
    let engine = &setup.engine.0;
    let languages: Vec<_> = engine.languages.iter().map(|own| [&own.code, &own.grammar.teaching.name]).collect();
    Ok(super::json(
        &json!({ "version": engine.version, "error": fault, "constraints": engine.transfer.planner.keys, "languages": languages }),
    ))
}

/// Our translation of `q` or of a file, and that in `translation` beside it.
pub fn view(server: &Server, parameters: &Parameters) -> Answer {
    let setup = api::setup(server, parameters)?;
    let typed = |name: &str, text: &str| Text { name: name.to_owned(), units: vec![text.to_owned()] };
    let source = match &parameters.file {
        Some((name, bytes)) => Text::read(name.clone(), bytes.clone(), Format::of(Path::new(name)), false)?,
        None => typed("source", &api::texts(parameters, "q")?.join("\n")),
    };
    let other = parameters.text("translation").filter(|text| !text.trim().is_empty()).map(|text| typed("pasted", text));
    if other.iter().chain([&source]).any(|text| text.units.iter().map(String::len).sum::<usize>() > MOST_BYTES) {
        return Err(Refusal::bad(format!(
            "this page shows at most {MOST_BYTES} bytes of text; a file can still be translated whole"
        )));
    }
    let comparer = Comparer::new(&setup, &source, false, true)?;
    let (sources, aligned) = comparer.align(&source, &other.iter().collect::<Vec<_>>())?;
    let pasted = aligned.into_iter().map(|column| column.into_iter().map(Version::from).collect());
    let columns = [comparer.own(&sources)?].into_iter().chain(pasted).collect();
    let names = [source.name, "truchement".to_owned()].into_iter().chain(other.map(|other| other.name)).collect();
    Ok(super::json(&json!(comparer.compare(names, sources, columns)?)))
}
