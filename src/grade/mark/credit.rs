//! Partial credit for a wrong answer. It is never full, and a machine that treats all words alike
//! gets none. Shares are in thousandths, so that no rounding can differ between machines.

use crate::budget::Budget;
use crate::compare::count::{Tally, tallies};
use crate::compare::{Pair, Report, regular};
use crate::feedback::repair::Repair;
use crate::machine::{Outcome, OutputRule, Symbol, WordSet};
use crate::text::counted;
use num_bigint::BigUint;

const WHOLE: u64 = 1_000;
const MOST: u64 = 900;
const PER_EDIT: u64 = 250;
/// The window holds the shortest word to accept, and the words up to this much longer.
const WINDOW: usize = 12;
/// No word to accept is looked for past this length.
const LONGEST: usize = 1_000;
const WORK: u64 = 100_000_000;

pub struct Credit {
    thousandths: u64,
    reason: String,
}

impl Credit {
    pub fn new(thousandths: u64, reason: impl Into<String>) -> Credit {
        Credit {
            thousandths,
            reason: reason.into(),
        }
    }

    pub fn share(&self) -> f64 {
        self.thousandths.min(MOST) as f64 / WHOLE as f64
    }

    pub fn remark(&self) -> String {
        let cap = if self.thousandths > MOST {
            ", and a wrong answer gets at most 90%"
        } else {
            ""
        };
        format!(
            "Partial credit is {}: {}{cap}.",
            percent(self.thousandths.min(MOST)),
            self.reason
        )
    }

    fn trivial() -> Credit {
        Credit::new(0, "it treats all words alike")
    }
}

fn percent(thousandths: u64) -> String {
    format!("{}%", thousandths as f64 / 10.0)
}

/// `report` is the comparison that found the answer wrong.
pub fn by_repair(pair: &Pair, report: &Report, repair: Option<&Repair>) -> Credit {
    let Some(repair) = repair else {
        return Credit::new(0, "no repair of a few edits was found");
    };
    if is_trivial(pair, &window(pair, report)) {
        return Credit::trivial();
    }
    let edits = repair.edits.len() as u64;
    let reason = format!("it needs {}, and each costs 25%", counted(edits, "edit"));
    Credit::new(WHOLE.saturating_sub(PER_EDIT * edits), reason)
}

/// The mean over a window of lengths of how close the answer is at each. `None` if the work ran
/// out before any word to accept was counted.
pub fn by_words(pair: &Pair, report: &Report) -> Option<Credit> {
    let counts = window(pair, report);
    if is_trivial(pair, &counts) {
        return Some(Credit::trivial());
    }
    if !counts.iter().any(|tally| has_wanted_words(pair, tally))
        && counts.len() <= LONGEST.min(pair.inputs().longest().unwrap_or(LONGEST))
    {
        return None;
    }
    let closeness = |(length, tally)| Some((length, closeness(pair, tally)?));
    let (lengths, shares): (Vec<usize>, Vec<u64>) =
        counts.iter().enumerate().filter_map(closeness).unzip();
    let mean = shares
        .iter()
        .sum::<u64>()
        .checked_div(WHOLE * shares.len() as u64)?;
    let measure = match pair.compare().sees_output() {
        true => format!("it is right on {} of the inputs", percent(mean)),
        false => format!(
            "its language and the right one overlap by {}",
            percent(mean)
        ),
    };
    Some(Credit::new(
        mean,
        format!(
            "on average over the lengths {} to {}, {measure}",
            lengths.first()?,
            lengths.last()?
        ),
    ))
}

/// Where only outputs count, a reference need not accept anything.
fn has_wanted_words(pair: &Pair, tally: &Tally) -> bool {
    let all_count = !pair.compare().sees_language() && pair.semantics().output != OutputRule::Jflap;
    tally.accepted > BigUint::ZERO || all_count && tally.rejected > BigUint::ZERO
}

/// The counts from length 0 to the end of the window, which reaches past the first witness.
fn window(pair: &Pair, report: &Report) -> Vec<Tally> {
    let past_witness = report
        .witnesses()
        .first()
        .map_or(0, |first| first.word().len() + 2);
    let mut counts = Vec::new();
    let mut last = None;
    for (length, tally) in tallies(pair, WORK).enumerate() {
        if has_wanted_words(pair, &tally) {
            last.get_or_insert(past_witness.max(length + WINDOW));
        }
        counts.push(tally);
        if length >= last.unwrap_or(LONGEST) {
            break;
        }
    }
    counts
}

/// In millionths: the words that both accept over those that either does (Jaccard's index), or the
/// same of the rejected words if that is less. So a sparse language earns nothing for the many
/// words that are rightly rejected, nor a dense one for those accepted. `None` where neither
/// accepts any.
fn closeness(pair: &Pair, tally: &Tally) -> Option<u64> {
    let Tally {
        accepted,
        rejected,
        missed,
        extra,
    } = tally;
    let ratio = |both: BigUint, either: BigUint| {
        (either > BigUint::ZERO)
            .then(|| u64::try_from(both * (WHOLE * WHOLE) / either).unwrap_or(0))
    };
    if !pair.compare().sees_output() {
        let of_accepted = ratio(accepted - missed, accepted + extra)?;
        return Some(
            of_accepted.min(ratio(rejected - extra, rejected + missed).unwrap_or(u64::MAX)),
        );
    }
    // A wrong output on an accepted word says nothing about the rejected ones.
    let of_rejected = ratio(rejected - extra, rejected.clone());
    match ratio(accepted - missed, accepted.clone()) {
        Some(of_accepted) => Some(of_accepted.min(of_rejected.unwrap_or(u64::MAX))),
        None => of_rejected.filter(|_| has_wanted_words(pair, tally)),
    }
}

/// Whether it accepts every input or none, or where the output counts, does nothing to its input.
fn is_trivial(pair: &Pair, counts: &[Tally]) -> bool {
    if pair.compare().sees_output() {
        return has_trivial_output(pair, counts.len());
    }
    let is_wrong_on = |accepted: bool| {
        let is_all_or_none = |wrong: &BigUint, all: &BigUint, wanted: bool| {
            if wanted {
                wrong == all
            } else {
                *wrong == BigUint::ZERO
            }
        };
        counts.iter().all(|tally| {
            is_all_or_none(&tally.missed, &tally.accepted, accepted)
                && is_all_or_none(&tally.extra, &tally.rejected, !accepted)
        })
    };
    let seems_so = is_wrong_on(true) || is_wrong_on(false);
    seems_so && is_trivial_automaton(pair).unwrap_or(true)
}

/// A finite automaton may first tell words apart past the window.
fn is_trivial_automaton(pair: &Pair) -> Option<bool> {
    let budget = &mut Budget::new(regular::WORK / 10);
    let (product, _) = pair
        .submission
        .machine
        .automaton()?
        .intersection(pair.inputs(), budget)
        .ok()?;
    let language = WordSet::new(&product.determinize(pair.symbols(), budget).ok()?);
    Some(
        language.shortest().is_none()
            || regular::shortest_difference([language.table(), pair.inputs().table()]).is_none(),
    )
}

/// It always gives the same output, or always its input, and accepts all or none of the inputs.
fn has_trivial_output(pair: &Pair, lengths: usize) -> bool {
    const WORDS: usize = 2_000;
    let budget = &mut Budget::new(WORK / 10);
    let machine = &pair.submission.machine;
    let Some(outputs) = machine.output_symbols() else {
        return true;
    };
    let mut first = None;
    let (mut is_constant, mut is_identity) = (true, true);
    for word in pair
        .inputs()
        .iter()
        .take_while(|word| word.len() < lengths)
        .take(WORDS)
    {
        let run = pair.submission.run_within(&word, 20_000);
        let accepts = pair.compare().sees_language() && run.outcome == Outcome::Accept;
        let mut output = run.output.clone();
        let unchanged = |&symbol: &Symbol| match machine.tm() {
            Some(tm) => Some(tm.cell(symbol)),
            None => outputs.find(&machine.alphabet[symbol]),
        };
        is_identity &= output.is_some() && output == word.iter().map(unchanged).collect();
        // A transducer that always writes the same symbol has outputs of every length.
        if let (Some(symbols), Some(_)) = (&mut output, machine.transducer()) {
            symbols.dedup();
            if symbols.is_empty() {
                continue;
            }
        }
        let (first_accepts, first_output) = first.get_or_insert((accepts, output.clone()));
        is_constant &= output == *first_output;
        if accepts != *first_accepts || !is_constant && !is_identity {
            return false;
        }
        if budget.spend(run.work).is_err() {
            break;
        }
    }
    true
}
