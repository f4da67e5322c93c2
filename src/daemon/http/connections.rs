//! Accepts connections, so that neither idle nor countless ones can hold the server or its shutdown.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::time::{sleep, timeout};

/// Further clients wait in the system's backlog.
const MOST_CONNECTIONS: usize = 512;
const HEAD_TIMEOUT: Duration = Duration::from_secs(30);
/// How long the last answers have to reach their clients.
const GRACE: Duration = Duration::from_secs(2);
const TICK: Duration = Duration::from_millis(100);

async fn converse(stream: TcpStream, router: axum::Router, stop: Arc<AtomicBool>) {
    let _ = stream.set_nodelay(true);
    let mut builder = hyper::server::conn::http1::Builder::new();
    builder.timer(TokioTimer::new()).header_read_timeout(HEAD_TIMEOUT);
    let mut connection =
        std::pin::pin!(builder.serve_connection(TokioIo::new(stream), TowerToHyperService::new(router)));
    while timeout(TICK, connection.as_mut()).await.is_err() {
        if stop.load(Ordering::Relaxed) {
            connection.as_mut().graceful_shutdown();
        }
    }
}

/// Serves until `stop` is raised and no request is in hand.
pub async fn accept(listener: TcpListener, router: axum::Router, stop: &Arc<AtomicBool>, is_idle: impl Fn() -> bool) {
    let mut open = tokio::task::JoinSet::new();
    while !stop.load(Ordering::Relaxed) {
        while open.try_join_next().is_some() {}
        if open.len() >= MOST_CONNECTIONS {
            sleep(TICK).await;
            continue;
        }
        match timeout(TICK, listener.accept()).await {
            Ok(Ok((stream, _))) => drop(open.spawn(converse(stream, router.clone(), stop.clone()))),
            // The process may be out of descriptors for a moment.
            Ok(Err(_)) => sleep(TICK).await,
            Err(_) => {}
        }
    }
    drop(listener);
    tracing::info!("stopping once the requests in hand are answered");
    let mut busy = Instant::now();
    while !open.is_empty() && busy.elapsed() < GRACE {
        let _ = timeout(TICK, open.join_next()).await;
        if !is_idle() {
            busy = Instant::now();
        }
    }
}
