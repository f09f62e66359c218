//! The one trait behind every way of searching.

use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::witness::{Replay, Witness};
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

/// A way to search for a word that tells two machines apart. See
/// [`compare_with`](crate::compare_with).
pub trait Strategy {
    /// The name that reports give it.
    fn name(&self) -> &str;

    /// Examines the words of exactly `length` symbols.
    ///
    /// Only the [inputs](Pair::is_input) among them matter, and there is at least one.
    /// Lengths never decrease, but some may be skipped, and after [`Exhausted::Work`] the same one
    /// may come again.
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

/// Once one run has reached the step limit no length can be cleared any more, so other long runs
/// are cut short at this many steps.
pub const STEPS_WHEN_STUCK: u64 = 20_000;

/// Replays words that an encoding says are witnesses. If none is, nothing is concluded about their
/// length.
pub fn confirm(pair: &Pair, mut words: Vec<Word>) -> Finding {
    words.sort_unstable();
    let (mut witnesses, mut undecided) = (Vec::new(), None);
    for word in &words {
        match pair.replay(word, &mut Budget::new(u64::MAX)) {
            Ok(Replay::Differ(witness)) => witnesses.push(witness),
            Ok(Replay::Undecided) => undecided = undecided.or(Some(word)),
            _ => {}
        }
    }
    match (words.first(), undecided) {
        _ if !witnesses.is_empty() => Finding::Differ(witnesses),
        (None, _) => Finding::Clear,
        (_, Some(word)) => Finding::Undecided(word.clone()),
        (Some(word), None) => Finding::GiveUp(format!(
            "internal error: its candidate {} is no witness",
            pair.alphabet().show(word)
        )),
    }
}
