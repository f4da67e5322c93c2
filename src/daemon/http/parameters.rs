//! A request's parameters, whether they came as JSON, a form, multipart or a query string.

use axum::extract::{FromRequest, Multipart, Request};
use axum::http::header;
use serde_json::{Map, Value};

use super::api::MOST_CHARACTERS;
use super::{LARGEST_BODY, Refusal};

const MOST_FIELDS: usize = 10_000;

#[derive(Default)]
pub struct Parameters {
    pub values: Map<String, Value>,
    pub file: Option<(String, Vec<u8>)>,
    /// The scheme and host by which the client reached the server.
    pub base: String,
}

impl Parameters {
    /// A name that is repeated gives a list.
    fn add(&mut self, name: &str, value: String) {
        match self.values.get_mut(name) {
            Some(Value::Array(list)) => list.push(value.into()),
            Some(first) => *first = Value::Array(vec![first.take(), value.into()]),
            None => drop(self.values.insert(name.to_owned(), value.into())),
        }
    }

    fn add_form(&mut self, form: &[u8]) -> Result<(), Refusal> {
        for (count, (name, value)) in form_urlencoded::parse(form).enumerate() {
            if count == MOST_FIELDS {
                return Err(Refusal::bad(format!("the form has more than {MOST_FIELDS} fields")));
            }
            if value.contains(char::REPLACEMENT_CHARACTER) {
                return Err(Refusal::bad(format!("{name} is not UTF-8")));
            }
            self.add(&name, value.into_owned());
        }
        Ok(())
    }

    pub async fn read(request: Request) -> Result<Self, Refusal> {
        let (mut query, mut body) = (Self::default(), Self::default());
        query.add_form(request.uri().query().unwrap_or_default().as_bytes())?;
        let kind = request
            .headers()
            .get(header::CONTENT_TYPE)
            .and_then(|kind| kind.to_str().ok())
            .unwrap_or_default()
            .to_lowercase();
        let unreadable = |cause: String| {
            Refusal::bad(format!("the body is damaged, or larger than {} MiB: {cause}", LARGEST_BODY >> 20))
        };
        if kind.starts_with("multipart/") {
            let mut parts =
                Multipart::from_request(request, &()).await.map_err(|cause| unreadable(cause.body_text()))?;
            while let Some(field) = parts.next_field().await.map_err(|cause| unreadable(cause.body_text()))? {
                let (name, file) = (field.name().unwrap_or_default().to_owned(), field.file_name().map(str::to_owned));
                let bytes = field.bytes().await.map_err(|cause| unreadable(cause.body_text()))?;
                match file.filter(|_| name == "file") {
                    Some(file) => body.file = Some((file, bytes.into())),
                    None => body.add(&name, crate::support::encoding::decode(&name, &bytes)?),
                }
            }
        } else {
            let bytes = axum::body::to_bytes(request.into_body(), LARGEST_BODY)
                .await
                .map_err(|cause| unreadable(cause.to_string()))?;
            let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
            if bytes.trim_ascii_start().starts_with(b"{") || kind.contains("json") && !bytes.is_empty() {
                if bytes.iter().filter(|byte| b",[{".contains(byte)).count() > MOST_CHARACTERS + MOST_FIELDS {
                    return Err(Refusal::bad(format!("the request is over the limit of {MOST_CHARACTERS} characters")));
                }
                body.values =
                    serde_json::from_slice(bytes).map_err(|cause| Refusal::bad(format!("invalid JSON: {cause}")))?;
            } else {
                body.add_form(bytes)?;
            }
        }
        query.values.append(&mut body.values);
        Ok(Self { file: body.file, ..query })
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.values.get(name)?.as_str().filter(|text| !text.is_empty())
    }

    pub fn missing(name: &str) -> Refusal {
        Refusal::bad(format!("Invalid request: missing {name} parameter"))
    }

    /// A string, or a list of them.
    pub fn texts(&self, name: &str) -> Result<Vec<&str>, Refusal> {
        let list = match self.values.get(name) {
            Some(Value::Array(list)) => &list[..],
            Some(Value::Null) | None => &[],
            Some(one) => std::slice::from_ref(one),
        };
        list.iter()
            .map(|value| {
                value.as_str().ok_or_else(|| Refusal::bad(format!("{name} must be a string or a list of strings")))
            })
            .collect()
    }
}
