//! The one trait behind every way of searching.

use crate::budget::{Budget, Exhausted};

use crate::compare::pair::{Pair, Replay, Witness};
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
