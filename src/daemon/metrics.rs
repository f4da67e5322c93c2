//! Counters, in Prometheus's text format.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::sync::{Mutex, PoisonError};

use crate::pipeline::live::Live;
use crate::pipeline::{Record, Status};

const COUNTERS: [(&str, &str); 4] = [
    ("files", "Files of the watched folder that were handled"),
    ("requests", "HTTP requests, by status code"),
    ("segments", "Segments translated, by status"),
    ("words", "Source words translated"),
];

/// Each counter's values, by their labels.
#[derive(Default)]
pub struct Metrics(Mutex<BTreeMap<(&'static str, String), usize>>);

impl Metrics {
    pub fn add(&self, counter: &'static str, label: Option<(&str, &str)>, amount: usize) {
        let labels = label.map_or(String::new(), |(key, value)| format!("{{{key}=\"{value}\"}}"));
        *self.0.lock().unwrap_or_else(PoisonError::into_inner).entry((counter, labels)).or_default() += amount;
    }

    pub fn count(&self, records: &[Record]) {
        for (status, name) in [(Status::Complete, "complete"), (Status::Partial, "partial"), (Status::Copied, "copied")]
        {
            self.add(
                "segments",
                Some(("status", name)),
                records.iter().filter(|record| record.status == status).count(),
            );
        }
        self.add("words", None, records.iter().map(|record| record.source.split_whitespace().count()).sum());
    }

    pub fn show(&self, live: &Live) -> String {
        let (values, (reloads, fault)) = (self.0.lock().unwrap_or_else(PoisonError::into_inner), live.reloads());
        let mut out = String::new();
        let mut metric = |name: String, kind: &str, help: &str, samples: Vec<(&str, u64)>| {
            let _ = writeln!(out, "# HELP truchement_{name} {help}.\n# TYPE truchement_{name} {kind}");
            out.extend(samples.iter().map(|(labels, value)| format!("truchement_{name}{labels} {value}\n")));
        };
        for (name, help) in COUNTERS {
            let samples =
                values.iter().filter(|(key, _)| key.0 == name).map(|(key, &value)| (key.1.as_str(), value as u64));
            metric(format!("{name}_total"), "counter", help, samples.collect());
        }
        metric("reloads_total".to_owned(), "counter", "Edits that were taken up", vec![("", reloads)]);
        metric(
            "reload_failed".to_owned(),
            "gauge",
            "1 while the latest edit is broken",
            vec![("", fault.is_some().into())],
        );
        out
    }
}
