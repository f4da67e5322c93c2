//! Watches the input folder. Events only prompt a scan; what the scan finds decides.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Sender, bounded, select};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::Service;
use super::folder::{Folders, Handled};
use crate::support::files::stamp;

/// How long a file must stand unchanged before it is taken to be written.
const SETTLING: Duration = Duration::from_millis(600);
const TICK: Duration = Duration::from_millis(200);
/// How often the folder is scanned unprompted, in case events were lost, and when there are none.
const RESCAN: Duration = Duration::from_secs(5);
const POLLING: Duration = Duration::from_secs(1);
/// A file that failed is tried again this often, since the cause may lie outside it.
const RETRY: Duration = Duration::from_secs(120);
/// Files from each of these sizes on have a lane of their own, so that they hold up no smaller one.
const LANES: [u64; 3] = [0, 64 << 10, 2 << 20];
/// A scan is followed by a rest this many times as long, so that a vast folder does not take up a core.
const REST: u32 = 4;
const QUEUE: usize = 256;

#[derive(PartialEq)]
enum Progress {
    Settling,
    Queued,
    Done,
    Failed,
}

struct Seen {
    stamp: u64,
    since: Instant,
    progress: Progress,
}

type Work = (PathBuf, u64);

fn lane(service: &Service, folders: &Folders, work: Receiver<Work>, done: Sender<(Work, Progress)>) {
    for file in work.iter().take_while(|_| !service.stop.load(Ordering::Relaxed)) {
        let count = |record: &_| service.metrics.count(std::slice::from_ref(record));
        let progress = match folders.handle(&service.live.setup(), &file.0, count) {
            Handled::Current => Progress::Done,
            Handled::Unsettled => Progress::Settling,
            Handled::Failed => {
                service.metrics.add("files", Some(("outcome", "failed")), 1);
                Progress::Failed
            }
            Handled::Translated => {
                service.metrics.add("files", Some(("outcome", "translated")), 1);
                Progress::Done
            }
        };
        let _ = done.send((file, progress));
    }
}

fn listen(folders: &Folders, prompt: Sender<()>) -> Option<RecommendedWatcher> {
    // Reading the folder raises events of its own, which would prompt scans without end.
    let changed = move |event: notify::Result<notify::Event>| {
        if !event.is_ok_and(|event| event.kind.is_access()) {
            let _ = prompt.try_send(());
        }
    };
    let watcher = RecommendedWatcher::new(changed, notify::Config::default().with_follow_symlinks(false))
        .and_then(|mut watcher| watcher.watch(&folders.input, RecursiveMode::Recursive).map(|()| watcher));
    watcher
        .inspect_err(|cause| tracing::warn!("no events from {} ({cause}); it is polled", folders.input.display()))
        .ok()
}

/// Runs until the service is stopped, and the files in hand are finished.
pub fn run(service: &Service, folders: &Folders, poll: bool) {
    let (prompt, prompted) = bounded(1);
    std::thread::scope(|scope| {
        let (done, finished) = bounded(LANES.len() * QUEUE);
        let lanes = LANES.map(|_| {
            let ((queue, work), done) = (bounded(QUEUE), done.clone());
            scope.spawn(move || lane(service, folders, work, done));
            queue
        });
        let mut seen: HashMap<PathBuf, Seen> = HashMap::new();
        let (mut watcher, mut watched_root) = (None, None);
        let (mut scanned, mut rest, mut due) = (Instant::now(), Duration::ZERO, true);
        let mut warned = HashSet::new();
        while !service.stop.load(Ordering::Relaxed) {
            let interval = if watcher.is_some() { RESCAN } else { POLLING };
            if scanned.elapsed() >= rest.max(if due { TICK } else { interval }) {
                // A folder that was removed and made again is another one to the system.
                let root = folders.input.metadata().ok().map(|metadata| metadata.created().ok());
                if std::mem::replace(&mut watched_root, root) != root {
                    watcher = root.filter(|_| !poll).and_then(|_| listen(folders, prompt.clone()));
                }
                (scanned, due) = (Instant::now(), false);
                let mut earlier = std::mem::take(&mut seen);
                if folders.renew_output() {
                    earlier.retain(|_, known| known.progress == Progress::Queued);
                }
                let files = folders.scan(|error| {
                    if warned.insert(error.brief()) {
                        tracing::warn!("{}", error.brief());
                    }
                });
                rest = scanned.elapsed() * REST;
                for (path, metadata) in files {
                    let stamp = stamp(&metadata);
                    let known = earlier
                        .remove(&path)
                        .filter(|known| known.stamp == stamp || known.progress == Progress::Queued);
                    let mut file = known.unwrap_or(Seen { stamp, since: scanned, progress: Progress::Settling });
                    let wait = if file.progress == Progress::Failed { RETRY } else { SETTLING };
                    let ready = matches!(file.progress, Progress::Settling | Progress::Failed)
                        && scanned.saturating_duration_since(file.since) >= wait;
                    let lane = &lanes[LANES.partition_point(|&least| least <= metadata.len()) - 1];
                    if ready && lane.try_send((path.clone(), stamp)).is_ok() {
                        file.progress = Progress::Queued;
                    }
                    due |= file.progress == Progress::Settling || file.stamp != stamp;
                    seen.insert(path, file);
                }
            }
            select! {
                recv(prompted) -> _ => due = true,
                recv(finished) -> outcome => if let Ok(((path, stamp), progress)) = outcome {
                    due |= progress == Progress::Settling;
                    seen.insert(path, Seen { stamp, since: Instant::now(), progress });
                },
                default(TICK) => {}
            }
        }
    });
}
