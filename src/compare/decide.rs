//! A pair to a verdict: exactly where that is possible, and otherwise by proofs and searches.

use super::pair::Pair;
use super::report::{Proof, Report, Verdict};
use super::search::catalog::{self, Entry};
use super::search::portfolio::Portfolio;
use super::search::strategy::{STEPS_WHEN_STUCK, Strategy};
use super::witness::Replay;
use super::{proof::Prover, regular};
use crate::budget::{Budget, Exhausted};
use crate::clock;
use crate::diagnostic::{Code, Diagnostic};
use crate::encode::slices::with_deep_stack;
use crate::machine::Machine;
use crate::machine::convert::determinization_limit;
use crate::question::{Compare, Options, REQUIRED_LENGTH};
use std::sync::Arc;

/// Most wrong answers show within this much work, before any is spent on proofs.
const GLANCE: u64 = 200_000;
/// Most of the others show within this much, before the proofs that are dear when they fail.
const SECOND_LOOK: u64 = 4_000_000;

/// Of `options`, only the strategy and the budgets count here. The rest is in the pair's question.
pub(crate) fn decide(pair: &Pair, options: &Options) -> Report {
    let task = || clock::until(options.deadline(), || decide_in_time(pair, options));
    let (mut report, was_interrupted) = clock::watch(task);
    let is_settled = matches!(report.verdict, Verdict::Equivalent | Verdict::Different);
    report.timed_out |= was_interrupted && !is_settled;
    report
}

/// Whether a brief look finds nothing wrong. It runs in the grader's own process, so a machine that
/// is costly to run gets the benefit of the doubt.
pub(crate) fn seems_right(pair: &Pair) -> bool {
    const WORDS: usize = 200;
    const STEPS: u64 = 5_000;
    let budget = &mut Budget::new(500_000);
    for word in pair.inputs().iter().take(WORDS) {
        match pair.replay_within(&word, STEPS, budget) {
            Ok((Replay::Differ(_), _)) => return false,
            Ok(_) => {}
            Err(_) => return true,
        }
    }
    let options = Options {
        effort: Some(2_000_000),
        ..Options::default()
    };
    let is_small = pair.submission.machine.size() < 300;
    !is_small || decide(pair, &options).verdict() != Verdict::Different
}

fn decide_in_time(pair: &Pair, options: &Options) -> Report {
    if both(pair, |machine| machine.model().is_regular()) || are_transducers(pair) {
        let mut report = exactly(pair, options);
        if let Some(name) = options.only() {
            report.notes.push(format!(
                "Finite automata are compared exactly, so `{name}` was not needed."
            ));
        }
        return report;
    }
    let mut report = search(pair, options);
    if options.compare.is_none() && report.verdict.passes() {
        report.notes.extend(other_comparison(pair));
    }
    match &pair.other_way {
        Some(other) if !report.verdict.passes() => Some(search(other, options))
            .filter(|second| second.verdict != Verdict::Different)
            .map_or(report, |second| Report {
                is_of_other_way: true,
                ..second
            }),
        _ => report,
    }
}

/// Whether the reference is a machine, and it and the submission pass `test`.
fn both(pair: &Pair, test: impl Fn(&Machine) -> bool) -> bool {
    pair.machines()
        .is_ok_and(|machines| machines.into_iter().all(test))
}

fn are_transducers(pair: &Pair) -> bool {
    both(pair, |machine| machine.transducer().is_some())
}

fn exactly(pair: &Pair, options: &Options) -> Report {
    let budget = &mut Budget::new(regular::WORK).until(options.deadline());
    let (proof, limit) = match are_transducers(pair) {
        true => {
            let message = "the product of the two machines is too large";
            (
                regular::transducers::decide(pair, budget),
                Diagnostic::error(Code::Limit, message),
            )
        }
        false => (regular::decide(pair, budget), determinization_limit()),
    };
    let mut report = match proof.map(|proof| conclude(pair, proof, "exact")) {
        Ok(Some(report)) => report,
        Err(Exhausted::Time) => Report {
            timed_out: true,
            ..Report::unknown(
                "exact",
                format!("the timeout of {} s ran out", options.seconds()),
            )
        },
        Ok(None) | Err(_) => Report::unknown_for("exact", limit),
    };
    report.work = budget.spent();
    report.finished(pair)
}

/// `None` if the shortest word does not replay, as when a run needs more steps than it is allowed.
fn conclude(pair: &Pair, proof: Proof, strategy: &str) -> Option<Report> {
    match proof {
        Proof::Equal(argument) => Some(Report::proved(strategy, argument)),
        Proof::Certified(verified) => Some(Report {
            certificate: Some(verified.clone()),
            ..Report::proved(strategy, verified.certificate().name())
        }),
        Proof::Differ(words) => {
            let (shortest, others) = words.split_first()?;
            let mut witnesses = vec![pair.witness(shortest)?];
            witnesses.extend(others.iter().filter_map(|word| pair.witness(word)));
            Some(Report::refuted(strategy, witnesses))
        }
    }
}

/// Searches with the chosen strategy or with all of them, whatever the models.
pub(crate) fn search(pair: &Pair, options: &Options) -> Report {
    if let Some(entry) = options.only().and_then(catalog::find) {
        return search_by(entry, pair, options);
    }
    // A linear grammar is a finite automaton too.
    if both(pair, |machine| {
        machine.dfa().is_some() || machine.automaton().is_some()
    }) {
        return exactly(pair, options);
    }
    let report = with_deep_stack(|| search_and_prove(pair, options));
    let is_short =
        report.verdict == Verdict::Bounded && report.checked_length < Some(REQUIRED_LENGTH);
    if !is_short || options.max_length.is_some() {
        return report;
    }
    // A large alphabet has kept the bound low, so longer words are at least sampled.
    let sampled = catalog::find("random").map(|entry| search_by(entry, pair, options));
    sampled
        .filter(|sampled| sampled.verdict == Verdict::Different)
        .unwrap_or(report)
}

fn search_by(entry: &Entry, pair: &Pair, options: &Options) -> Report {
    match (entry.start)(pair, options) {
        Ok(mut strategy) => search_alone(pair, options, &mut *strategy),
        Err(reason) => {
            let message = format!("`{}` does not apply: {reason}", entry.name);
            let warning = Diagnostic::warning(Code::Unsupported, message)
                .help("`auto` chooses a strategy that does");
            Report::unknown_for(entry.name, warning).finished(pair)
        }
    }
}

pub(super) fn search_alone(pair: &Pair, options: &Options, strategy: &mut dyn Strategy) -> Report {
    let mut budget = Budget::new(0).until(options.deadline());
    let mut portfolio = Portfolio::new(pair, options);
    portfolio.add(strategy, 0);
    with_deep_stack(|| portfolio.run(&mut budget, u64::MAX));
    Report {
        work: budget.spent(),
        ..portfolio.report()
    }
    .finished(pair)
}

/// The strategy `auto`: two looks for a witness, each followed by proofs, and then the search to
/// its end.
fn search_and_prove(pair: &Pair, options: &Options) -> Report {
    let budget = &mut Budget::new(0).until(options.deadline());
    let mut strategies = catalog::start_all(pair, options);
    let mut portfolio = Portfolio::new(pair, options);
    for (strategy, first_quota) in &mut strategies {
        portfolio.add(&mut **strategy, *first_quota);
    }
    let mut prover = Prover::new(pair, options);
    let mut seems_right = |searching| {
        portfolio.run(budget, searching);
        !portfolio.found_witness()
    };
    let mut proof = seems_right(GLANCE).then(|| prover.quickly()).flatten();
    if proof.is_none() && seems_right(SECOND_LOOK) {
        proof = prover.thoroughly();
    }
    let report = proof
        .and_then(|proof| conclude(pair, proof, "proof"))
        .unwrap_or_else(|| {
            portfolio.run(budget, u64::MAX);
            portfolio.report()
        });
    Report {
        work: budget.spent() + prover.spent(),
        ..report
    }
    .finished(pair)
}

/// Two TMs were compared in the way that suited the reference. Says if the other way fails on a
/// short word.
fn other_comparison(pair: &Pair) -> Option<String> {
    if !both(pair, |machine| machine.tm().is_some()) {
        return None;
    }
    let (compare, what) = match pair.compare() {
        Compare::Output => (Compare::Accept, "acceptance"),
        _ => (Compare::Output, "output"),
    };
    let question = Arc::new(pair.question.observing(compare, pair.semantics()));
    let other = Pair::admitted(question, &pair.submission.machine);
    let budget = &mut Budget::new(500_000);
    let steps = pair.semantics().max_steps.min(STEPS_WHEN_STUCK);
    for word in pair.inputs().iter().take(500) {
        if let (Replay::Differ(_), _) = other.replay_within(&word, steps, budget).ok()? {
            return Some(format!(
                "Compared on {what}, the machines would differ on {}.",
                pair.alphabet().quote(&word)
            ));
        }
    }
    None
}
