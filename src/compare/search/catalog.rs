//! The strategies that are built in.

use super::strategy::Strategy;
use super::symbolic::{self, Backend};
use super::{enumerate, fingerprint, random, slice, smt, smt_unroll};
use crate::compare::pair::Pair;
use crate::diagnostic::{Code, Diagnostic};
use crate::encode::reordered::Order;
use crate::question::Options;
use crate::text::suggestion;

/// The error says why the strategy does not apply.
type Started = Result<Box<dyn Strategy>, String>;

pub struct Entry {
    pub name: &'static str,
    /// The work of its first turn in `auto`, where the smallest goes first. `None` keeps it out of
    /// `auto`.
    pub first_quota: Option<u64>,
    pub start: fn(&Pair, &Options) -> Started,
}

const STRATEGIES: &[Entry] = &[
    Entry {
        name: "enumerate",
        first_quota: Some(10_000),
        start: enumerate::start,
    },
    Entry {
        name: "slice",
        first_quota: Some(50_000),
        start: start_slice,
    },
    Entry {
        name: "fingerprint",
        first_quota: Some(2_000_000),
        start: fingerprint::start,
    },
    Entry {
        name: "slice-mirror",
        first_quota: Some(1_000_000),
        start: |pair, _| symbolic::start(pair, Backend::Reordered(Order::Mirror)),
    },
    Entry {
        name: "slice-halves",
        first_quota: Some(1_500_000),
        start: |pair, _| symbolic::start(pair, Backend::Reordered(Order::Halves)),
    },
    Entry {
        name: "smt",
        first_quota: Some(5_000_000),
        start: start_smt,
    },
    Entry {
        name: "smt-unroll",
        first_quota: None,
        start: smt_unroll::start,
    },
    Entry {
        name: "random",
        first_quota: None,
        start: random::start,
    },
];

/// Grammars keep their work from one length to the next. A Turing machine is unrolled anew.
fn start_slice(pair: &Pair, _: &Options) -> Started {
    match pair.has_output() {
        true => symbolic::start(pair, Backend::Slices),
        false => Ok(Box::new(slice::Sliced::new(pair))),
    }
}

fn start_smt(pair: &Pair, _: &Options) -> Started {
    if !crate::smt::HAS_SOLVER {
        return Err("it needs Z3".to_string());
    }
    smt::start(pair).or_else(|_| symbolic::start(pair, Backend::Smt))
}

pub fn names() -> Vec<&'static str> {
    let own = STRATEGIES.iter().map(|entry| entry.name);
    std::iter::once("auto").chain(own).collect()
}

pub fn find(name: &str) -> Option<&'static Entry> {
    STRATEGIES.iter().find(|entry| entry.name == name)
}

/// Checks that the options name a strategy that there is.
pub fn validate(options: &Options) -> Result<(), Diagnostic> {
    match options.only() {
        Some(name) if find(name).is_none() => {
            let error = Diagnostic::error(Code::Usage, format!("there is no strategy `{name}`"));
            Err(error.help(suggestion(name, names().into_iter())))
        }
        _ => Ok(()),
    }
}

/// Those of `auto` that apply, each with its first quota.
pub fn start_all(pair: &Pair, options: &Options) -> Vec<(Box<dyn Strategy>, u64)> {
    let start = |entry: &Entry| {
        let quota = entry.first_quota?;
        Some(((entry.start)(pair, options).ok()?, quota))
    };
    STRATEGIES.iter().filter_map(start).collect()
}
