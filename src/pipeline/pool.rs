//! The worker pool. Stages are joined by bounded channels; each worker keeps to its stage while that has
//! work, and then takes from the latest that has; results are handed on in the order that they came in.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, PoisonError};

use crossbeam_channel::{Receiver, Sender, TryRecvError, bounded, select_biased};

use super::live::Setup;
use super::record::{Record, Status};
use super::stages::{Planned, Worker};
use crate::document::Segment;
use crate::parse::Analysis;
use crate::support::error::{Error, Result};
use crate::transfer::discourse::Discourse;

/// Segments in flight, for each worker. No channel can hold less, so no worker ever waits to send.
const WINDOW: usize = 32;
/// Generation recurses as deep as the D-structure is.
const STACK: usize = 64 << 20;

/// What the segments of one document share: one grammar snapshot, and one discourse.
pub struct Document {
    pub setup: Setup,
    pub from: usize,
    pub to: usize,
}

/// A segment to translate, and whatever its sender wants back with it.
pub struct Job<T> {
    pub segment: Segment,
    pub record: Record,
    /// Nothing, if the segment is only to be passed along.
    document: Option<Arc<Document>>,
    pub tag: T,
}

impl<T> Job<T> {
    pub fn new(document: &Arc<Document>, segment: Segment, tag: T) -> Self {
        let languages = &document.setup.engine.0.languages;
        let record = Record::copied(&segment.text, &languages[document.from].code, &languages[document.to].code);
        let has_words =
            || languages[document.from].grammar.tokenise(&segment.text).tokens.iter().any(|token| token.is_word());
        Self { document: (document.from != document.to && has_words()).then(|| document.clone()), segment, record, tag }
    }
}

struct Task<T> {
    number: usize,
    job: Job<T>,
    analysis: Option<Analysis>,
    planned: Option<Planned>,
}

enum Event<T> {
    Done(Box<Task<T>>),
    /// The input ended after this many jobs, perhaps with an error.
    Ended(usize, Result<()>),
}

#[derive(Clone, Copy)]
enum Stage {
    Parse,
    Transfer,
    Generate,
}

type Channel<T> = (Sender<Box<Task<T>>>, Receiver<Box<Task<T>>>);

/// Lets tasks through the D-structure stage in their order.
struct Turnstile<T> {
    waiting: BTreeMap<usize, Box<Task<T>>>,
    next: usize,
    document: Option<Arc<Document>>,
    discourse: Discourse,
}

struct Shared<T> {
    stages: [Channel<T>; 3],
    events: Sender<Event<T>>,
    turnstile: Mutex<Turnstile<T>>,
}

/// Runs one stage of a task. A panic costs that segment alone.
fn guarded<T>(
    worker: &mut Option<Worker>,
    task: &mut Task<T>,
    stage: impl FnOnce(&mut Worker, &Document, &mut Task<T>),
) {
    let Some(document) = task.job.document.clone() else { return };
    worker.take_if(|worker| !Arc::ptr_eq(&worker.engine.0, &document.setup.engine.0));
    let own = worker.get_or_insert_with(|| Worker::new(&document.setup.engine));
    own.heed(&document.setup.options);
    if catch_unwind(AssertUnwindSafe(|| stage(own, &document, task))).is_err() {
        tracing::error!(
            segment = task.number,
            source = task.job.record.source,
            "a fault in the engine; the segment is copied"
        );
        own.memory = Default::default();
        (task.job.document, task.job.record.confidence, *worker) = (None, 0.0, None);
    }
}

impl<T> Shared<T> {
    fn transfer(&self, worker: &mut Option<Worker>, task: Box<Task<T>>) {
        let turnstile = &mut *self.turnstile.lock().unwrap_or_else(PoisonError::into_inner);
        turnstile.waiting.insert(task.number, task);
        while let Some(mut task) = turnstile.waiting.remove(&turnstile.next) {
            let _span = tracing::debug_span!("transfer", segment = task.number).entered();
            turnstile.next += 1;
            if let Some(document) = task
                .job
                .document
                .as_ref()
                .filter(|own| turnstile.document.as_ref().is_none_or(|last| !Arc::ptr_eq(last, own)))
            {
                (turnstile.document, turnstile.discourse) = (Some(document.clone()), Discourse::default());
            }
            guarded(worker, &mut task, |worker, document, task| {
                let plan = |analysis| {
                    worker.plan(analysis, document.to, &document.setup.options.constraints, &mut turnstile.discourse)
                };
                task.planned = task.analysis.take().map(plan);
            });
            let _ = self.stages[Stage::Generate as usize].0.send(task);
        }
    }

    /// Waits for a task, of the latest stage that has one.
    fn next(&self, stop: &Receiver<()>) -> Option<(Stage, Box<Task<T>>)> {
        let (stage, task) = select_biased! {
            recv(stop) -> _ => return None,
            recv(self.stages[Stage::Generate as usize].1) -> task => (Stage::Generate, task),
            recv(self.stages[Stage::Transfer as usize].1) -> task => (Stage::Transfer, task),
            recv(self.stages[Stage::Parse as usize].1) -> task => (Stage::Parse, task),
        };
        Some((stage, task.ok()?))
    }

    fn work(&self, stop: &Receiver<()>) {
        let (mut worker, mut last) = (None, Stage::Parse);
        loop {
            // Transfer is serial, so it never piles up. A run of parses, or of generations, finds its tables in the
            // processor's caches.
            let is_running = stop.try_recv() == Err(TryRecvError::Empty);
            let take = |stage: Stage| Some((stage, self.stages[stage as usize].1.try_recv().ok()?));
            let ready = [Stage::Transfer, last].into_iter().filter(|_| is_running).find_map(take);
            let Some((stage, mut task)) = ready.or_else(|| self.next(stop)) else { return };
            last = if matches!(stage, Stage::Transfer) { last } else { stage };
            match stage {
                Stage::Parse => {
                    let _span = tracing::debug_span!("parse", segment = task.number).entered();
                    guarded(&mut worker, &mut task, |worker, document, task| {
                        task.job.record.confidence = 0.0;
                        task.analysis =
                            worker.analyse(document.from, &task.job.record.source, document.setup.options.strict);
                    });
                    let _ = self.stages[Stage::Transfer as usize].0.send(task);
                }
                Stage::Transfer => self.transfer(&mut worker, task),
                Stage::Generate => {
                    let _span = tracing::debug_span!("generate", segment = task.number).entered();
                    guarded(&mut worker, &mut task, |worker, document, task| {
                        if let Some(planned) = task.planned.take() {
                            worker.conclude(&mut task.job.record, planned, document.to, &document.setup.options);
                        }
                    });
                    if task.job.segment.cut && task.job.record.status == Status::Complete {
                        task.job.record.status = Status::Partial;
                    }
                    let _ = self.events.send(Event::Done(task));
                }
            }
        }
    }
}

/// Runs the jobs and hands them to `deliver` in order, each as soon as it and those before it are done.
pub fn run<T: Send + 'static>(
    workers: Option<NonZeroUsize>,
    jobs: impl Iterator<Item = Result<Job<T>>> + Send + 'static,
    mut deliver: impl FnMut(Job<T>) -> Result<()>,
) -> Result<()> {
    let workers = workers.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
    let window = WINDOW * workers;
    let (events, finished) = bounded(window + 1);
    let turnstile =
        Mutex::new(Turnstile { waiting: BTreeMap::new(), next: 0, document: None, discourse: Discourse::default() });
    let shared = Shared { stages: std::array::from_fn(|_| bounded(window)), events, turnstile };
    let (take_ticket, return_ticket) = bounded(window);
    let (first_stage, reader_events) = (shared.stages[Stage::Parse as usize].0.clone(), shared.events.clone());
    let no_thread = |cause| Error::new(format!("cannot start a thread: {cause}")).hint("ask for fewer --jobs");
    // The reader may be waiting for input when the output closes, so it is never joined.
    let read = move || {
        let (mut count, mut jobs) = (0, jobs);
        let feed = AssertUnwindSafe(|| {
            jobs.try_for_each(|job| {
                let task = Box::new(Task { number: count, job: job?, analysis: None, planned: None });
                count += 1;
                take_ticket
                    .send(())
                    .ok()
                    .and_then(|()| first_stage.send(task).ok())
                    .ok_or_else(|| Error::new("stopped"))
            })
        });
        let outcome =
            catch_unwind(feed).unwrap_or_else(|_| Err(Error::new("a fault in the engine while reading the input")));
        let _ = reader_events.send(Event::Ended(count, outcome));
    };
    std::thread::Builder::new().spawn(read).map_err(no_thread)?;
    std::thread::scope(|scope| {
        let (_running, stop) = bounded::<()>(0);
        for _ in 0..workers {
            let (shared, stop) = (&shared, stop.clone());
            std::thread::Builder::new()
                .stack_size(STACK)
                .spawn_scoped(scope, move || shared.work(&stop))
                .map_err(no_thread)?;
        }
        let (mut waiting, mut next, mut end) = (BTreeMap::new(), 0, None);
        loop {
            match finished.recv().expect("a sender is held here") {
                Event::Done(task) => drop(waiting.insert(task.number, task.job)),
                Event::Ended(count, outcome) => end = Some((count, outcome)),
            }
            while let Some(job) = waiting.remove(&next) {
                deliver(job)?;
                next += 1;
                let _ = return_ticket.recv();
            }
            if let Some((_, outcome)) = end.take_if(|(count, _)| *count == next) {
                return outcome;
            }
        }
    })
}
