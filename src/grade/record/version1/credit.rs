//! The partial credit of version 1, in thousandths.

use crate::budget::Budget;
use crate::compare::Pair;
use crate::compare::count::{Tally, by_running, by_slices};
use crate::compare::search::slice::Sliced;
use crate::encode::slices::with_deep_stack;
use crate::feedback::repair::{Standard, repair};
use crate::grade::assignment::keys::PartialCredit;
use crate::grade::mark::equivalence::decide;
use crate::grade::mark::result::Mark;
use crate::machine::{Outcome, all_words};
use crate::question::{DEFAULT_EFFORT, Options};
use num_bigint::BigUint;

const MOST: u64 = 900;
const PER_EDIT: u64 = 250;
const LONGEST: usize = 12;
const WORK: u64 = 30_000_000;

/// The share of the points that supports a `recorded` wrong answer.
pub fn credit(
    rule: PartialCredit,
    pair: &Pair,
    options: &Options,
    hints: &[Vec<String>],
    recorded: &Mark,
) -> f64 {
    let counts = counts(pair, recorded);
    let thousandths = match rule {
        _ if is_constant(pair, &counts) => 0,
        PartialCredit::Repair => by_repair(pair, options, hints, recorded),
        _ => by_words(&counts),
    };
    thousandths.min(MOST) as f64 / 1_000.0
}

/// The number that follows `words` in the remark on partial credit.
fn stated(recorded: &Mark, words: &str) -> Option<usize> {
    let remark = recorded
        .feedback
        .remarks
        .iter()
        .find(|remark| remark.starts_with("Partial credit is"))?;
    remark.split_once(words)?.1.split(' ').next()?.parse().ok()
}

/// Lengths were counted until the work ran out. Work is no longer counted quite as it was, so the
/// record's own word on the last length is taken, if it is near.
fn counts(pair: &Pair, recorded: &Mark) -> Vec<Tally> {
    let counts = tallies(pair, LONGEST, WORK);
    match stated(recorded, "up to length ") {
        Some(last) if last <= LONGEST && (1..=2).contains(&counts.len().abs_diff(last + 1)) => {
            tallies(pair, last, 100 * WORK)
        }
        _ => counts,
    }
}

fn tallies(pair: &Pair, longest: usize, work: u64) -> Vec<Tally> {
    let budget = &mut Budget::new(work);
    let lengths = 0..=if pair.symbols() == 0 { 0 } else { longest };
    if pair.has_tm() || pair.machines().is_err() {
        return lengths
            .map_while(|length| by_running(pair, length, budget).ok())
            .collect();
    }
    let mut sliced = Sliced::new(pair);
    with_deep_stack(|| {
        lengths
            .map_while(|length| by_slices(pair, &mut sliced, length, budget).ok())
            .collect()
    })
}

/// The record claims a repair of so many edits, which is checked. That no shorter one was found
/// then is no claim about the answer. A repair had only to pass a third of the default effort.
fn by_repair(pair: &Pair, options: &Options, hints: &[Vec<String>], recorded: &Mark) -> u64 {
    let Some(edits) = stated(recorded, "it needs ") else {
        return 0;
    };
    let effort = options
        .effort
        .or(options.max_length.is_none().then_some(DEFAULT_EFFORT / 3));
    let standard = Standard {
        options: &Options {
            strategy: None,
            effort,
            ..options.clone()
        },
        effort: Standard::effort_for(options).saturating_mul(3),
        admits: &|_| true,
        passes: &|_| true,
    };
    let found = repair(pair, &decide(pair, options, hints), &standard);
    found.map_or(0, |found| {
        1_000u64.saturating_sub(PER_EDIT.saturating_mul(edits.max(found.edits.len()) as u64))
    })
}

/// Whether it accepts everything or nothing, or where only output counts, always gives the same.
fn is_constant(pair: &Pair, counts: &[Tally]) -> bool {
    if !pair.has_tm() {
        let rejects_all =
            |tally: &Tally| tally.missed == tally.accepted && tally.extra == BigUint::ZERO;
        let accepts_all =
            |tally: &Tally| tally.extra == tally.rejected && tally.missed == BigUint::ZERO;
        return counts.iter().all(rejects_all) || counts.iter().all(accepts_all);
    }
    let budget = &mut Budget::new(WORK);
    let words = all_words(pair.symbols()).take_while(|word| word.len() < counts.len());
    let runs = words.map(|word| pair.submission.run_within(&word, 20_000));
    let mut seen = runs
        .take_while(|run| budget.spend(run.work).is_ok())
        .map(|run| {
            let accepts = pair.compare().sees_language() && run.outcome == Outcome::Accept;
            (accepts, run.output.filter(|_| pair.compare().sees_output()))
        });
    let first = seen.next();
    seen.all(|other| Some(other) == first)
}

/// The share of right answers among words to accept, plus that among words to reject, less one.
fn by_words(counts: &[Tally]) -> u64 {
    let accepted = mean_share(counts.iter().map(|tally| (&tally.missed, &tally.accepted)));
    let rejected = mean_share(counts.iter().map(|tally| (&tally.extra, &tally.rejected)));
    match (accepted, rejected) {
        (Some(accepted), Some(rejected)) => (accepted + rejected).saturating_sub(1_000),
        _ => accepted.or(rejected).unwrap_or(0),
    }
}

/// Of the right words at each length that has any, from the wrong ones and all.
fn mean_share<'a>(counts: impl Iterator<Item = (&'a BigUint, &'a BigUint)>) -> Option<u64> {
    let counts = counts.filter(|(_, all)| **all > BigUint::ZERO);
    let shares =
        counts.map(|(wrong, all)| u64::try_from((all - wrong) * 1_000_000u32 / all).unwrap_or(0));
    let shares: Vec<u64> = shares.collect();
    shares
        .iter()
        .sum::<u64>()
        .checked_div(1_000 * shares.len() as u64)
}
