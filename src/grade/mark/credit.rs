//! Partial credit for a wrong answer. It is never full, and a machine that treats all words alike gets none.

use crate::compare::Pair;
use crate::compare::count::{Tally, tallies};
use crate::feedback::repair::Repair;
use crate::grade::assignment::keys::PartialCredit;
use crate::machine::{Outcome, all_words};
use crate::text::counted;
use num_bigint::BigUint;

/// Shares are in thousandths, so that no rounding of floating point can differ between machines.
const MOST: u64 = 900;
const PER_EDIT: u64 = 250;
const LONGEST: usize = 12;
const WORK: u64 = 30_000_000;

/// The share of the points, and the reason for it.
pub fn partial(rule: PartialCredit, pair: &Pair, repair: Option<&Repair>) -> Option<(f64, String)> {
    let counts = (rule != PartialCredit::None).then(|| tallies(pair, LONGEST, WORK))?;
    let (share, reason) = match (rule, repair) {
        _ if is_constant(pair, &counts) => (0, "it treats all words alike".to_string()),
        (PartialCredit::Repair, Some(repair)) => {
            let edits = repair.edits.len() as u64;
            (
                1_000u64.saturating_sub(PER_EDIT * edits),
                format!("it needs {}, and each costs 25%", counted(edits, "edit")),
            )
        }
        (PartialCredit::Repair, None) => (0, "no repair of a few edits was found".to_string()),
        _ => by_words(&counts),
    };
    let cap = if share > MOST {
        ", and a wrong answer gets at most 90%"
    } else {
        ""
    };
    Some((
        share.min(MOST) as f64 / 1_000.0,
        format!(
            "Partial credit is {}: {reason}{cap}.",
            percent(share.min(MOST))
        ),
    ))
}

fn percent(thousandths: u64) -> String {
    format!("{}%", thousandths as f64 / 10.0)
}

/// Whether it accepts everything or nothing, or where only output counts, always gives the same.
fn is_constant(pair: &Pair, counts: &[Tally]) -> bool {
    if !pair.has_tm() {
        let rejects_all = counts
            .iter()
            .all(|tally| tally.missed == tally.accepted && tally.extra == BigUint::ZERO);
        return rejects_all
            || counts
                .iter()
                .all(|tally| tally.extra == tally.rejected && tally.missed == BigUint::ZERO);
    }
    let budget = &mut crate::budget::Budget::new(WORK);
    let words = all_words(pair.symbols()).take_while(|word| word.len() < counts.len());
    let runs = words
        .map(|word| pair.submission.run_within(&word, 20_000))
        .take_while(|run| budget.spend(run.work).is_ok());
    let mut seen = runs.map(|run| {
        (
            pair.compare.sees_language() && run.outcome == Outcome::Accept,
            run.output.filter(|_| pair.compare.sees_output()),
        )
    });
    let first = seen.next();
    seen.all(|other| Some(other) == first)
}

/// The share of right answers among words to accept, plus that among words to reject, less one (Youden's index).
/// Without that, a machine would earn nearly everything for rejecting a sparse language. Each length weighs the same.
fn by_words(counts: &[Tally]) -> (u64, String) {
    let rate = |part: fn(&Tally) -> (&BigUint, &BigUint)| {
        let shares = counts
            .iter()
            .map(part)
            .filter(|(_, all)| **all > BigUint::ZERO)
            .map(|(wrong, all)| (all - wrong) * 1_000_000u32 / all);
        let shares: Vec<u64> = shares.map(|share| share.try_into().unwrap_or(0)).collect();
        shares
            .iter()
            .sum::<u64>()
            .checked_div(1_000 * shares.len() as u64)
    };
    let scope = format!(
        "up to length {} it is right on",
        counts.len().saturating_sub(1)
    );
    match (
        rate(|tally| (&tally.missed, &tally.accepted)),
        rate(|tally| (&tally.extra, &tally.rejected)),
    ) {
        (Some(accepted), Some(rejected)) => {
            let reason = format!(
                "{scope} {} of the words to accept and {} of the words to reject, and the credit is their sum less 100%",
                percent(accepted),
                percent(rejected)
            );
            ((accepted + rejected).saturating_sub(1_000), reason)
        }
        (accepted, rejected) => {
            let share = accepted.or(rejected).unwrap_or(0);
            (share, format!("{scope} {} of the words", percent(share)))
        }
    }
}
