//! The HTTP server: who may call it, and how much it takes on.

mod api;
mod connections;
mod parameters;
mod view;

use std::collections::VecDeque;
use std::net::{IpAddr, SocketAddr, TcpListener, ToSocketAddrs};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use axum::extract::{DefaultBodyLimit, Request, State};
use axum::http::{HeaderValue, Method, StatusCode, header};
use axum::response::{IntoResponse, Response};
use tokio::sync::Semaphore;

use super::Service;
use crate::support::error::{Error, Result};
use parameters::Parameters;

const DEFAULT_PORT: u16 = 5000;
pub const LARGEST_BODY: usize = 10 << 20;
/// How many requests are translated at once, and how many may be in hand in all.
const RUNNING: usize = 2;
const ADMITTED: usize = 32;
const BODY_TIMEOUT: Duration = Duration::from_secs(30);

pub struct Server {
    service: Service,
    /// The key from the command line or the environment, which overrides the configured one.
    key: Option<String>,
    is_loopback: bool,
    admitted: Semaphore,
    running: Arc<Semaphore>,
    /// The latest translated files, by their secret names.
    downloads: Mutex<VecDeque<(String, Vec<u8>)>>,
}

pub struct Refusal(StatusCode, String);

impl Refusal {
    fn bad(message: impl Into<String>) -> Self {
        Self(StatusCode::BAD_REQUEST, message.into())
    }

    fn forbidden(message: &str) -> Self {
        Self(StatusCode::FORBIDDEN, message.to_owned())
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::bad(error.brief())
    }
}

fn json(value: &serde_json::Value) -> Response {
    ([(header::CONTENT_TYPE, "application/json")], value.to_string()).into_response()
}

/// Binds `host:port`, a host alone, or a port alone on loopback.
pub fn bind(address: &str, has_key: bool) -> Result<TcpListener> {
    let fault = |cause: std::io::Error| Error::new(format!("cannot listen on {address}: {cause}"));
    let addresses: Vec<SocketAddr> = match address.trim_start_matches(':').parse::<u16>() {
        Ok(port) if !address.starts_with("::") => vec![([127, 0, 0, 1], port).into()],
        _ => address.to_socket_addrs().or_else(|_| (address, DEFAULT_PORT).to_socket_addrs()).map_err(fault)?.collect(),
    };
    if !has_key && addresses.iter().any(|address| !address.ip().is_loopback()) {
        return Err(Error::new(format!("{address} is not loopback, so an API key is required"))
            .hint("set TRUCHEMENT_API_KEY, or api_key in config.toml"));
    }
    TcpListener::bind(&addresses[..]).map_err(fault)
}

impl Server {
    fn key(&self) -> Option<String> {
        self.key.clone().or_else(|| self.service.live.setup().config.api_key.clone()).filter(|key| !key.is_empty())
    }

    /// Off loopback a key that has been taken out of the settings locks everyone out, rather than in.
    fn authorise(&self, given: Option<&str>) -> std::result::Result<(), Refusal> {
        let same = |key: &str, given: &str| {
            key.len() == given.len()
                && key.bytes().zip(given.bytes()).fold(0, |all, (one, other)| all | (one ^ other)) == 0
        };
        match (self.key(), given) {
            (None, _) if self.is_loopback => Ok(()),
            (Some(key), Some(given)) if same(&key, given) => Ok(()),
            (_, None) => Err(Refusal::forbidden("an API key is required")),
            _ => Err(Refusal::forbidden("invalid API key")),
        }
    }

    async fn answer(self: Arc<Self>, request: Request, origin_allowed: bool) -> std::result::Result<Response, Refusal> {
        let [host, origin, bearer] = [header::HOST, header::ORIGIN, header::AUTHORIZATION]
            .map(|name| Some(request.headers().get(name)?.to_str().ok()?.to_owned()));
        let host = host.unwrap_or_default();
        // A page elsewhere could reach a loopback server through a name that it points here.
        let name = host
            .rsplit_once(':')
            .filter(|(_, port)| !port.contains(']'))
            .map_or(&*host, |(name, _)| name)
            .trim_matches(['[', ']']);
        let is_local =
            name.eq_ignore_ascii_case("localhost") || name.parse().is_ok_and(|address: IpAddr| address.is_loopback());
        if self.is_loopback
            && !is_local
            && !self.service.live.setup().config.hosts.iter().any(|known| known.eq_ignore_ascii_case(name))
        {
            return Err(Refusal::forbidden("this Host is not served; add it to `hosts` in config.toml"));
        }
        if !origin_allowed && origin.is_some_and(|origin| origin.split_once("://").is_none_or(|(_, own)| own != host)) {
            return Err(Refusal::forbidden("this Origin is not allowed; add it to `cors` in config.toml"));
        }
        let is_proxied = request.headers().get("x-forwarded-proto").is_some_and(|scheme| scheme == "https");
        let base = format!("{}://{host}", if is_proxied { "https" } else { "http" });
        let (method, path) = (request.method().clone(), request.uri().path().to_owned());
        if method == Method::OPTIONS {
            return Ok(StatusCode::NO_CONTENT.into_response());
        }
        let Some(route) = api::costly(&path) else {
            return api::cheap(
                &self,
                &method,
                &path,
                bearer.as_deref().and_then(|value| value.strip_prefix("Bearer ")),
            );
        };
        if method != Method::POST {
            return Err(Refusal(StatusCode::METHOD_NOT_ALLOWED, "use POST".to_owned()));
        }
        let busy =
            |_| Refusal(StatusCode::TOO_MANY_REQUESTS, "too many requests are in hand; try again shortly".to_owned());
        let _admission = self.admitted.try_acquire().map_err(busy)?;
        let parameters = tokio::time::timeout(BODY_TIMEOUT, Parameters::read(request))
            .await
            .map_err(|_| Refusal::bad("the body took too long to arrive"))??;
        self.authorise(
            parameters.text("api_key").or(bearer.as_deref().and_then(|value| value.strip_prefix("Bearer "))),
        )?;
        let (turn, server) = (self.running.clone().acquire_owned().await, self.clone());
        let work = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            route(&server, &Parameters { base, ..parameters })
        });
        work.await
            .unwrap_or_else(|_| Err(Refusal(StatusCode::INTERNAL_SERVER_ERROR, "a fault in the engine".to_owned())))
    }
}

async fn handle(State(server): State<Arc<Server>>, request: Request) -> Response {
    let cors = server.service.live.setup().config.cors.clone();
    let origin = request
        .headers()
        .get(header::ORIGIN)
        .filter(|origin| cors.iter().any(|allowed| allowed == "*" || **origin == **allowed))
        .cloned();
    let refused = |Refusal(status, message)| (status, json(&serde_json::json!({ "error": message }))).into_response();
    let mut response = server.clone().answer(request, origin.is_some()).await.unwrap_or_else(refused);
    server.service.metrics.add("requests", Some(("code", response.status().as_str())), 1);
    let is_busy = response.status() == StatusCode::TOO_MANY_REQUESTS;
    let headers = response.headers_mut();
    headers.extend(is_busy.then_some((header::RETRY_AFTER, HeaderValue::from_static("1"))));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    if let Some(origin) = origin {
        headers.insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        headers.insert(header::ACCESS_CONTROL_ALLOW_HEADERS, HeaderValue::from_static("Authorization, Content-Type"));
        headers.insert(header::VARY, HeaderValue::from_static("Origin"));
    }
    response
}

/// Serves until the service is stopped, and the requests in hand are answered.
pub fn serve(service: &Service, listener: TcpListener, key: Option<String>) -> Result<()> {
    let run = async {
        let address = listener.local_addr()?;
        let (admitted, running) = (Semaphore::new(ADMITTED), Arc::new(Semaphore::new(RUNNING)));
        let server = Arc::new(Server {
            service: service.clone(),
            key,
            is_loopback: address.ip().is_loopback(),
            admitted,
            running,
            downloads: Mutex::default(),
        });
        listener.set_nonblocking(true)?;
        let router =
            axum::Router::new().fallback(handle).layer(DefaultBodyLimit::max(LARGEST_BODY)).with_state(server.clone());
        tracing::info!("listening on http://{address}");
        let is_idle = || server.admitted.available_permits() == ADMITTED;
        connections::accept(tokio::net::TcpListener::from_std(listener)?, router, &service.stop, is_idle).await;
        std::io::Result::Ok(())
    };
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
    runtime.and_then(|runtime| runtime.block_on(run)).map_err(|cause| Error::new(format!("the server failed: {cause}")))
}
