//! The strategies that are built in.

use super::strategy::Strategy;
use super::symbolic::{self, Backend};
use super::{enumerate, fingerprint, random, smt_unroll};

use crate::compare::options::Options;
use crate::compare::pair::Pair;
use crate::encode::reordered::Order;

/// Starts a strategy, or says why it does not apply.
type Start = fn(&Pair, &Options) -> Result<Box<dyn Strategy>, String>;

pub struct Entry {
    pub name: &'static str,
    /// The work of its first turn in `auto`, where the smallest goes first. `None` keeps it out of `auto`.
    pub first_quota: Option<u64>,
    pub start: Start,
}

pub const STRATEGIES: &[Entry] = &[
    Entry {
        name: "enumerate",
        first_quota: Some(10_000),
        start: enumerate::start,
    },
    Entry {
        name: "slice",
        first_quota: Some(50_000),
        start: slice,
    },
    Entry {
        name: "fingerprint",
        first_quota: Some(2_000_000),
        start: fingerprint::start,
    },
    Entry {
        name: "slice-mirror",
        first_quota: Some(1_000_000),
        start: |pair, _| symbolic::start(pair, Backend::Slice(Order::Mirror)),
    },
    Entry {
        name: "slice-halves",
        first_quota: Some(1_500_000),
        start: |pair, _| symbolic::start(pair, Backend::Slice(Order::Halves)),
    },
    Entry {
        name: "smt",
        first_quota: Some(5_000_000),
        start: smt,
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

fn slice(pair: &Pair, _: &Options) -> Result<Box<dyn Strategy>, String> {
    if pair.has_tm() {
        symbolic::start(pair, Backend::Slice(Order::Forward))
    } else {
        super::slice::start(pair)
    }
}

fn smt(pair: &Pair, _: &Options) -> Result<Box<dyn Strategy>, String> {
    if pair.has_tm() {
        symbolic::start(pair, Backend::Smt)
    } else {
        super::smt::start(pair)
    }
}

pub fn names() -> Vec<&'static str> {
    std::iter::once("auto")
        .chain(STRATEGIES.iter().map(|entry| entry.name))
        .collect()
}
