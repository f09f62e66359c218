//! The one trait behind every way of searching, and the list of those built in.

use super::options::Options;
use super::pair::{Pair, Replay, Witness};
use super::reordered::Order;
use super::symbolic::{self, Backend};
use super::{context_free, enumerate, random};
use crate::budget::{Budget, Exhausted};
use crate::machine::Word;

/// What a strategy found out about the words of one length.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Finding {
    /// The machines agree on all of them.
    Clear,
    /// They agree on all of them, unless an event of at most this probability happened.
    ProbablyClear(f64),
    /// They agree on every word that either accepts by a run of at most this many moves.
    ClearToDepth(usize),
    /// These words tell them apart. There must be at least one.
    Differ(Vec<Witness>),
    /// No witness was found, but a run on this word does not end.
    Undecided(Vec<usize>),
    /// The strategy cannot go on, for this reason.
    GiveUp(String),
}

/// A way to search for a word that tells two machines apart. See [`compare_with`](crate::compare_with).
pub trait Strategy {
    /// The name that reports give it.
    fn name(&self) -> &str;

    /// Examines the words of exactly `length` symbols.
    ///
    /// Lengths never decrease, but some may be skipped, and after [`Exhausted::Work`] the same one may come again.
    ///
    /// # Errors
    /// Whatever `budget` returns. Count all work there, so that results do not depend on the clock.
    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted>;

    /// The nodes in its largest formula or diagram so far, if it builds any.
    fn size(&self) -> Option<usize> {
        None
    }
}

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
        start: context_free::fingerprint::start,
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
        start: context_free::unroll::start,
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
        context_free::slice::start(pair)
    }
}

fn smt(pair: &Pair, _: &Options) -> Result<Box<dyn Strategy>, String> {
    if pair.has_tm() {
        symbolic::start(pair, Backend::Smt)
    } else {
        context_free::smt::start(pair)
    }
}

pub fn names() -> Vec<&'static str> {
    std::iter::once("auto")
        .chain(STRATEGIES.iter().map(|entry| entry.name))
        .collect()
}

/// Witnesses in one finding, in each direction where the strategy can tell.
pub const WITNESSES: usize = 3;

/// Replays words that an encoding says are witnesses. If none is, nothing is concluded about their length.
pub fn confirm(pair: &Pair, mut words: Vec<Word>) -> Finding {
    words.sort_unstable();
    let replay = |word: &Word| pair.replay(word, &mut Budget::new(u64::MAX));
    let replays: Vec<_> = words.iter().map(replay).collect();
    let witnesses: Vec<_> = replays
        .iter()
        .filter_map(|replay| {
            if let Ok(Replay::Differ(witness)) = replay {
                Some(witness.clone())
            } else {
                None
            }
        })
        .collect();
    match (words.first(), replays.first()) {
        _ if !witnesses.is_empty() => Finding::Differ(witnesses),
        (None, _) => Finding::Clear,
        (Some(word), Some(Ok(Replay::Undecided))) => Finding::Undecided(word.clone()),
        (Some(word), _) => Finding::GiveUp(format!(
            "internal error: its candidate {} is no witness",
            pair.alphabet().show(word)
        )),
    }
}
