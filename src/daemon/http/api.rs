//! The routes of LibreTranslate's API.

use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::sync::PoisonError;

use axum::http::{Method, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::{Value, json};

use super::parameters::Parameters;
use super::{Refusal, Server};
use crate::document::formats::{EXTENSIONS, Format};
use crate::pipeline::documents::{self, Translated};
use crate::pipeline::live::Setup;
use crate::pipeline::{Engine, Record};

pub type Answer = Result<Response, Refusal>;

/// The most characters in all the texts of one request, and the most texts.
pub const MOST_CHARACTERS: usize = 500_000;
const MOST_TEXTS: usize = 1000;
const MOST_ALTERNATIVES: u64 = 10;
/// Translated files are kept until this many bytes, or this many files, have come after them.
const KEPT_BYTES: usize = 64 << 20;
const KEPT_FILES: usize = 256;
const DOWNLOAD: &str = "/download_file/";

/// The routes that translate, which are POSTed to, need the key and wait their turn.
pub fn costly(path: &str) -> Option<fn(&Server, &Parameters) -> Answer> {
    match path {
        "/translate" => Some(translate),
        "/detect" => Some(detect),
        "/translate_file" => Some(translate_file),
        "/view" => Some(super::view::view),
        _ => None,
    }
}

pub fn cheap(server: &Server, method: &Method, path: &str, bearer: Option<&str>) -> Answer {
    let (setup, (_, fault)) = (server.service.live.setup(), server.service.live.reloads());
    let languages = &setup.engine.0.languages;
    let named = |at: usize| json!({ "code": languages[at].code, "name": languages[at].grammar.teaching.name });
    let value = match path {
        "/health" => json!({ "status": "ok", "version": setup.engine.0.version, "reload_failed": fault.is_some() }),
        "/languages" => {
            let codes: Vec<&String> = languages.iter().map(|language| &language.code).collect();
            languages.iter().map(|language| json!({ "code": language.code, "name": language.grammar.teaching.name, "targets": codes })).collect()
        }
        "/frontend/settings" => json!({
            "apiKeys": server.key().is_some(),
            "keyRequired": server.key().is_some(),
            "charLimit": MOST_CHARACTERS,
            "frontendTimeout": 300,
            "suggestions": false,
            "filesTranslation": true,
            "supportedFilesFormat": EXTENSIONS.map(|(extension, _)| format!(".{extension}")),
            "language": { "source": named(0), "target": named(1) },
        }),
        "/" => return super::view::page(),
        "/status" => return server.authorise(bearer).and_then(|()| super::view::status(server)),
        "/metrics" => {
            server.authorise(bearer).or_else(|refusal| if server.is_loopback { Ok(()) } else { Err(refusal) })?;
            return Ok((
                [(header::CONTENT_TYPE, "text/plain; version=0.0.4")],
                server.service.metrics.show(&server.service.live),
            )
                .into_response());
        }
        _ => return download(server, path.strip_prefix(DOWNLOAD).filter(|_| method == Method::GET)),
    };
    Ok(super::json(&value))
}

fn download(server: &Server, name: Option<&str>) -> Answer {
    let downloads = server.downloads.lock().unwrap_or_else(PoisonError::into_inner);
    let (name, bytes) = downloads
        .iter()
        .find(|kept| Some(kept.0.as_str()) == name)
        .ok_or_else(|| Refusal(StatusCode::NOT_FOUND, "not found".to_owned()))?;
    let disposition = format!("attachment; filename=\"{}\"", name.split_once('.').map_or(&**name, |(_, own)| own));
    Ok((
        [(header::CONTENT_TYPE, "application/octet-stream"), (header::CONTENT_DISPOSITION, &disposition)],
        bytes.clone(),
    )
        .into_response())
}

/// The service's setup, with the request's languages, constraints and number of alternatives.
pub fn setup(server: &Server, parameters: &Parameters) -> Result<Setup, Refusal> {
    let mut setup = server.service.live.setup();
    let mut constraints: Vec<String> = Vec::new();
    match parameters.values.get("constraints") {
        Some(Value::Object(pairs)) => {
            constraints.extend(pairs.iter().map(|(key, value)| format!("{key}={}", value.as_str().unwrap_or_default())))
        }
        _ => constraints.extend(
            parameters
                .texts("constraints")?
                .iter()
                .flat_map(|list| list.split(','))
                .map(|one| one.trim().to_owned())
                .filter(|one| !one.is_empty()),
        ),
    }
    let language = |name: &str| {
        let given = parameters.text(name).ok_or_else(|| Parameters::missing(name))?;
        let code = given.split(['-', '_']).next().unwrap_or(given).to_lowercase();
        let known = setup.engine.language(&code).is_ok() || code == "auto";
        known
            .then_some(Some(code).filter(|code| code != "auto"))
            .ok_or_else(|| Refusal::bad(format!("{given} is not supported")))
    };
    (setup.options.from, setup.options.to) = (language("source")?, language("target")?);
    // A target such as fr-CA names a variety.
    constraints.extend(
        parameters
            .text("target")
            .map(|target| format!("variety={target}"))
            .filter(|variety| setup.engine.0.transfer.planner.check(variety).is_ok()),
    );
    let count = parameters
        .values
        .get("alternatives")
        .filter(|count| !count.is_null())
        .map_or(Some(0), |count| count.as_u64().or_else(|| count.as_str()?.parse().ok()));
    setup.options.alternatives =
        count.ok_or_else(|| Refusal::bad("alternatives must be a whole number"))?.min(MOST_ALTERNATIVES) as usize;
    setup.options.prepend(constraints);
    setup.engine.check(&setup.options)?;
    Ok(setup)
}

pub fn texts<'a>(parameters: &'a Parameters, name: &str) -> Result<Vec<&'a str>, Refusal> {
    let texts = parameters.texts(name)?;
    if texts.len() > MOST_TEXTS || texts.iter().map(|text| text.chars().count()).sum::<usize>() > MOST_CHARACTERS {
        return Err(Refusal::bad(format!(
            "Invalid request: {name} is over the limit of {MOST_CHARACTERS} characters or {MOST_TEXTS} texts"
        )));
    }
    if texts.is_empty() { Err(Parameters::missing(name)) } else { Ok(texts) }
}

fn detected(engine: &Engine, text: &str) -> Value {
    let (language, lead) = engine.detect(text);
    json!({ "language": engine.0.languages[language].code, "confidence": (100.0 / (1.0 + (-lead / 4.0).exp())).round() })
}

/// The text with each sentence's nth other rendering in place of its best.
fn alternative(text: &str, records: &[Record], nth: usize) -> Option<String> {
    let (mut other, mut rest) = (String::new(), text);
    for record in records {
        if let Some((rendering, (before, after))) =
            record.alternatives.as_ref().and_then(|all| all.get(nth)).zip(rest.split_once(&record.text))
        {
            other.extend([before, rendering]);
            rest = after;
        }
    }
    (!other.is_empty()).then(|| other + rest)
}

fn translate(server: &Server, parameters: &Parameters) -> Answer {
    let (texts, setup) = (texts(parameters, "q")?, setup(server, parameters)?);
    let format = match parameters.text("format").unwrap_or("text") {
        "text" => Format::Text,
        "html" => Format::Html,
        other => return Err(Refusal::bad(format!("{other} format is not supported"))),
    };
    let (mut translations, mut languages, mut alternatives) = (Vec::new(), Vec::new(), Vec::new());
    for text in texts {
        let Translated { bytes, records } = documents::translate(&setup, "q", text.into(), format)?;
        server.service.metrics.count(&records);
        let translation = String::from_utf8_lossy(&bytes);
        let plain: Vec<&str> = records.iter().map(|record| record.source.as_str()).collect();
        languages.push(detected(&setup.engine, &plain.join("\n")));
        alternatives.push(
            (0..setup.options.alternatives)
                .filter_map(|nth| alternative(&translation, &records, nth).filter(|_| format == Format::Text))
                .collect(),
        );
        translations.push(translation.into());
    }
    let shaped =
        |mut values: Vec<Value>| if parameters.values["q"].is_array() { values.into() } else { values.remove(0) };
    let mut answer = json!({ "translatedText": shaped(translations) });
    if setup.options.from.is_none() {
        answer["detectedLanguage"] = shaped(languages);
    }
    if setup.options.alternatives > 0 {
        answer["alternatives"] = shaped(alternatives);
    }
    Ok(super::json(&answer))
}

fn detect(server: &Server, parameters: &Parameters) -> Answer {
    Ok(super::json(&json!([detected(&server.service.live.setup().engine, &texts(parameters, "q")?.join("\n"))])))
}

fn translate_file(server: &Server, parameters: &Parameters) -> Answer {
    let (name, bytes) = parameters.file.as_ref().ok_or_else(|| Parameters::missing("file"))?;
    let setup = setup(server, parameters)?;
    let own = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let translated =
        documents::translate_reporting(&setup, own, bytes.clone(), Format::of(Path::new(own)), |record| {
            server.service.metrics.count(&[record]);
            Ok(())
        })?;
    // Each RandomState is keyed from the system's randomness, so the name cannot be guessed.
    let secret = [0u8, 1].map(|half| format!("{:016x}", RandomState::new().hash_one(half))).concat();
    let plain: String = crate::support::text::fold(own)
        .chars()
        .map(|c| if c.is_ascii_alphanumeric() || ".-".contains(c) { c } else { '_' })
        .collect();
    let name = format!("{secret}.{plain}");
    let mut downloads = server.downloads.lock().unwrap_or_else(PoisonError::into_inner);
    while downloads.len() >= KEPT_FILES || downloads.iter().map(|kept| kept.1.len()).sum::<usize>() > KEPT_BYTES {
        downloads.pop_front();
    }
    downloads.push_back((name.clone(), translated));
    Ok(super::json(&json!({ "translatedFileUrl": format!("{}{DOWNLOAD}{name}", parameters.base) })))
}
