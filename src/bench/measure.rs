//! Runs each strategy on one pair.

use super::case::{Case, Kind};
use crate::compare::{self, Pair, Verdict};
use crate::machine::show_word;
use crate::question::Options;
use serde::Serialize;
use std::time::Instant;

/// One strategy on one pair: a line of the CSV.
#[derive(Clone, Debug, Serialize)]
pub struct Row {
    pub task: String,
    pub submission: String,
    pub kind: Kind,
    pub class: &'static str,
    pub strategy: String,
    pub verdict: Verdict,
    pub proof: Option<&'static str>,
    pub checked_length: Option<usize>,
    /// The part of that length that does not rest on chance.
    pub exact_length: Option<usize>,
    pub witness_length: Option<usize>,
    pub witness: Option<String>,
    pub seconds: f64,
    pub work: u64,
    pub formula_size: Option<usize>,
    pub limit: Option<String>,
    /// The lengths are clear only for runs up to this depth.
    pub depth: Option<usize>,
    #[serde(skip)]
    pub timeline: Vec<f64>,
}

/// A row for each strategy that applies. Unlike `check`, it holds finite automata to the strategy
/// too.
pub fn measure(case: &Case, strategies: &[String], options: &Options) -> Vec<Row> {
    let row = |strategy: &String| {
        let Options {
            max_length,
            effort,
            timeout,
            ..
        } = *options;
        let (max_length, effort, timeout) = (
            max_length.or(case.options.max_length),
            effort.or(case.options.effort),
            timeout.or(case.options.timeout),
        );
        let options = Options {
            strategy: Some(strategy.clone()),
            max_length,
            effort,
            timeout,
            ..case.options.clone()
        };
        let started = Instant::now();
        let pair = Pair::of(&case.reference, &case.submission, &options).ok()?;
        let report = compare::search(&pair, &options);
        let seconds = started.elapsed().as_secs_f64();
        let regular = [&case.reference, &case.submission]
            .iter()
            .all(|machine| machine.model().is_regular());
        let first = report.witnesses().first();
        (!report
            .diagnostics()
            .iter()
            .any(|found| found.is(crate::diagnostic::Code::Unsupported)))
        .then(|| Row {
            task: case.task.clone(),
            submission: case.name.clone(),
            kind: case.kind,
            class: if pair.has_tm() {
                "turing"
            } else if regular {
                "regular"
            } else {
                "context-free"
            },
            strategy: strategy.clone(),
            verdict: report.verdict(),
            proof: report.proof,
            checked_length: report.checked_length(),
            exact_length: if report.error_probability.is_some() {
                report.exact_length
            } else {
                report.checked_length()
            },
            witness_length: first.map(|witness| witness.word().len()),
            witness: first.map(|witness| show_word(witness.word())),
            seconds,
            work: report.work,
            formula_size: report.formula_size,
            limit: report.limit.clone(),
            depth: report.depth,
            timeline: report.timeline.clone(),
        })
    };
    strategies.iter().filter_map(row).collect()
}

impl Row {
    pub fn target_length(&self) -> usize {
        crate::compare::search::portfolio::target_length(self.class == "turing")
    }
}
