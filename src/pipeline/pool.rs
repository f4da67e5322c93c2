//! The worker pool. Stages are joined by bounded channels; each worker takes from the latest stage
//! that has work; results are handed on in the order that they came in.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crossbeam_channel::{Receiver, Sender, bounded, select_biased};

use super::engine::{Engine, Options};
use super::record::Record;
use super::stages::Worker;
use crate::parse::{Analysis, Search};
use crate::support::error::{Error, Result};

/// Segments in flight, for each worker. No channel can hold less, so no worker ever waits to send.
const WINDOW: usize = 32;
/// Generation recurses as deep as the D-structure is.
const STACK: usize = 64 << 20;

/// A segment to translate, and whatever its sender wants back with it.
pub struct Job<T> {
    pub record: Record,
    /// The source and target languages, unless the segment is only to be passed along.
    pub direction: Option<(usize, usize)>,
    pub tag: T,
}

struct Task<T> {
    number: usize,
    job: Job<T>,
    analysis: Option<Analysis>,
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

fn perform<T>(worker: &mut Worker, stage: Stage, task: &mut Task<T>, options: &Options) {
    let (record, segment) = (&mut task.job.record, task.number);
    let Some((from, to)) = task.job.direction else { return };
    match stage {
        Stage::Parse => {
            let _span = tracing::debug_span!("parse", segment).entered();
            task.analysis = worker.parse(from, &record.source, Search::Best).pop();
            record.confidence = 0.0;
        }
        Stage::Transfer => {
            let _span = tracing::debug_span!("transfer", segment).entered();
            task.analysis.iter_mut().for_each(|analysis| worker.adapt(&mut analysis.structure, to));
        }
        Stage::Generate => {
            let _span = tracing::debug_span!("generate", segment).entered();
            if let Some(analysis) = task.analysis.take() {
                worker.conclude(record, analysis, to, options);
            }
        }
    }
}

fn work<T>(
    engine: &Engine,
    options: &Options,
    stages: &[Channel<T>; 3],
    events: &Sender<Event<T>>,
    stop: &Receiver<()>,
) {
    let mut worker = Worker::new(engine);
    loop {
        let (stage, task) = select_biased! {
            recv(stop) -> _ => return,
            recv(stages[2].1) -> task => (Stage::Generate, task),
            recv(stages[1].1) -> task => (Stage::Transfer, task),
            recv(stages[0].1) -> task => (Stage::Parse, task),
        };
        let Ok(mut task) = task else { return };
        if catch_unwind(AssertUnwindSafe(|| perform(&mut worker, stage, &mut task, options))).is_err() {
            tracing::error!(
                segment = task.number,
                source = task.job.record.source,
                "a fault in the engine; the segment is copied"
            );
            (task.analysis, task.job.record.confidence) = (None, 0.0);
            worker = Worker::new(engine);
        }
        match stages.get(stage as usize + 1).filter(|_| task.analysis.is_some()) {
            Some((next, _)) => drop(next.send(task)),
            None => drop(events.send(Event::Done(task))),
        }
    }
}

/// Runs the jobs and hands them to `deliver` in order, each as soon as it and those before it are done.
pub fn run<T: Send + 'static>(
    engine: &Engine,
    options: &Options,
    jobs: impl Iterator<Item = Result<Job<T>>> + Send + 'static,
    mut deliver: impl FnMut(Job<T>) -> Result<()>,
) -> Result<()> {
    let workers = options.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
    let window = WINDOW * workers;
    let stages: [Channel<T>; 3] = std::array::from_fn(|_| bounded(window));
    let (events, finished) = bounded(window + 1);
    let (take_ticket, return_ticket) = bounded(window);
    let (first_stage, reader_events) = (stages[0].0.clone(), events.clone());
    let no_thread = |cause| Error::new(format!("cannot start a thread: {cause}")).hint("ask for fewer --jobs");
    // The reader may be waiting for input when the output closes, so it is never joined.
    let read = move || {
        let (mut count, mut jobs) = (0, jobs);
        let feed = AssertUnwindSafe(|| {
            jobs.try_for_each(|job| {
                let task = Box::new(Task { number: count, job: job?, analysis: None });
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
            let (stages, events, stop) = (&stages, &events, stop.clone());
            let builder = std::thread::Builder::new().stack_size(STACK);
            builder.spawn_scoped(scope, move || work(engine, options, stages, events, &stop)).map_err(no_thread)?;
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
