//! A pair to a verdict: exactly where that is possible, and otherwise by proofs and searches.

use super::options::{Compare, DEFAULT_EFFORT, Options};
use super::pair::{Pair, Replay};
use super::proof::prove;
use super::regular;
use super::report::{Proof, Report, Verdict};
use super::search::portfolio::Portfolio;
use super::search::strategy::Strategy;
use super::search::{catalog, enumerate};
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::{Code, Diagnostic};
use crate::encode::slices::with_deep_stack;
use crate::machine::convert::determinization_limit;
use crate::machine::{Machine, all_words};

/// Compares a submission with a reference. Machines that cannot be compared get [`Verdict::Invalid`].
///
/// ```
/// use counterword::{Machine, Options, Verdict, compare};
///
/// let reference = Machine::parse("reference", r#"(gen-regex :alphabet (0 1) :regex "0*1(0|10*1)*")"#)?;
/// let submission = Machine::parse("submission", r#"(gen-regex :alphabet (0 1) :regex "0*1(0|11)*")"#)?;
/// let report = compare(&reference, &submission, &Options::default());
/// assert_eq!(report.verdict(), Verdict::Different);
/// assert_eq!(report.witnesses()[0].word().concat(), "1101");
/// # Ok::<(), counterword::Error>(())
/// ```
pub fn compare(reference: &Machine, submission: &Machine, options: &Options) -> Report {
    paired(reference, submission, options, |pair| decide(pair, options))
}

/// Compares with a strategy of your own, alone and with no proof attempted.
///
/// ```
/// use counterword::{Budget, Exhausted, Finding, Machine, Options, Pair, Replay, Strategy, compare_with};
///
/// /// Over one symbol, each length has one word.
/// struct Unary;
///
/// impl Strategy for Unary {
///     fn name(&self) -> &str {
///         "unary"
///     }
///
///     fn check(&mut self, pair: &Pair, length: usize, budget: &mut Budget) -> Result<Finding, Exhausted> {
///         if pair.symbols() != 1 {
///             return Ok(Finding::GiveUp("the alphabet is not unary".into()));
///         }
///         let word = vec![0; length];
///         Ok(match pair.replay(&word, budget)? {
///             Replay::Same => Finding::Clear,
///             Replay::Differ(witness) => Finding::Differ(vec![witness]),
///             _ => Finding::Undecided(word),
///         })
///     }
/// }
///
/// let even = Machine::parse("a", "(gen-cfg :variables (S) :alphabet (x) :start S :rules ((S (x S x) (:e))))")?;
/// let wrong = Machine::parse("b", r#"(gen-regex :alphabet (x) :regex "(xx|xxxxx)*")"#)?;
/// let report = compare_with(&even, &wrong, &Options::default(), &mut Unary);
/// assert_eq!(report.witnesses()[0].word().len(), 5);
/// # Ok::<(), counterword::Error>(())
/// ```
pub fn compare_with(
    reference: &Machine,
    submission: &Machine,
    options: &Options,
    strategy: &mut dyn Strategy,
) -> Report {
    paired(reference, submission, options, |pair| {
        search_alone(pair, options, strategy)
    })
}

fn paired(
    reference: &Machine,
    submission: &Machine,
    options: &Options,
    decide: impl FnOnce(&Pair) -> Report,
) -> Report {
    let mut report = Pair::new(reference, submission, options)
        .map_or_else(|error| Report::invalid(vec![error]), |pair| decide(&pair));
    report.diagnostics.extend(
        reference
            .warnings()
            .iter()
            .chain(submission.warnings())
            .cloned(),
    );
    report
}

pub(crate) fn decide(pair: &Pair, options: &Options) -> Report {
    let regular = pair
        .machines()
        .is_ok_and(|machines| machines.iter().all(|machine| machine.model().is_regular()));
    let mut report = if regular {
        exactly(pair, options)
    } else {
        search(pair, options)
    };
    if let Some(name) = options.only().filter(|_| regular) {
        report.notes.push(format!(
            "Finite automata are compared exactly, so `{name}` was not needed."
        ));
    }
    if options.compare.is_none() && report.verdict.passes() {
        report.notes.extend(other_comparison(pair));
    }
    report
}

fn exactly(pair: &Pair, options: &Options) -> Report {
    let budget = &mut Budget::new(regular::WORK).until(options.deadline());
    let decided = regular::decide(pair, budget)
        .and_then(|proof| conclude(pair, proof, "exact").ok_or(Exhausted::Size));
    let report = decided.unwrap_or_else(|cause| {
        let (error, timed_out) = (determinization_limit(), cause == Exhausted::Time);
        let limit = Some(if timed_out {
            format!("the timeout of {} s ran out", options.seconds())
        } else {
            error.message().to_string()
        });
        let diagnostics = Vec::from_iter((!timed_out).then_some(error));
        Report {
            strategy: "exact".to_string(),
            limit,
            diagnostics,
            timed_out,
            ..Report::blank(Verdict::Unknown)
        }
    });
    Report {
        work: budget.spent(),
        ..report
    }
    .finished(pair)
}

/// `None` if the shortest word does not replay, as when a run needs more steps than it is allowed.
fn conclude(pair: &Pair, proof: Proof, strategy: &str) -> Option<Report> {
    match proof {
        Proof::Equal(argument) => Some(Report::proved(strategy, argument)),
        Proof::Differ(words) => {
            let first = pair.witness(words.first()?)?;
            let others = words[1..].iter().filter_map(|word| pair.witness(word));
            Some(Report::refuted(
                strategy,
                std::iter::once(first).chain(others).collect(),
            ))
        }
    }
}

fn search_alone(pair: &Pair, options: &Options, strategy: &mut dyn Strategy) -> Report {
    let mut budget = Budget::new(0).until(options.deadline());
    let mut portfolio = Portfolio::new(
        pair,
        options,
        std::iter::once((strategy as &mut dyn Strategy, 0)),
    );
    with_deep_stack(|| portfolio.run(&mut budget, u64::MAX));
    Report {
        work: budget.spent(),
        ..portfolio.report()
    }
    .finished(pair)
}

/// Searches with the chosen strategy or with all of them, whatever the models.
pub(crate) fn search(pair: &Pair, options: &Options) -> Report {
    /// Most wrong answers show within this much work, before any is spent on proofs.
    const GLANCE: u64 = 200_000;
    if let Some(entry) = catalog::STRATEGIES
        .iter()
        .find(|entry| Some(entry.name) == options.only())
    {
        return match (entry.start)(pair, options) {
            Ok(mut strategy) => search_alone(pair, options, &mut *strategy),
            Err(reason) => {
                let limit = format!("`{}` does not apply: {reason}", entry.name);
                let diagnostics = vec![
                    Diagnostic::warning(Code::Unsupported, &limit)
                        .help("`auto` chooses a strategy that does"),
                ];
                Report {
                    strategy: entry.name.to_string(),
                    limit: Some(limit),
                    diagnostics,
                    ..Report::blank(Verdict::Unknown)
                }
                .finished(pair)
            }
        };
    }
    let budget = &mut Budget::new(0).until(options.deadline());
    let start = |entry: &catalog::Entry| {
        entry
            .first_quota
            .and_then(|quota| Some(((entry.start)(pair, options).ok()?, quota)))
    };
    let mut strategies: Vec<_> = catalog::STRATEGIES.iter().filter_map(start).collect();
    let members = strategies
        .iter_mut()
        .map(|(strategy, quota)| (&mut **strategy as &mut dyn Strategy, *quota));
    let mut portfolio = Portfolio::new(pair, options, members);
    with_deep_stack(|| {
        let linear = |machines: [&Machine; 2]| {
            machines
                .iter()
                .all(|machine| machine.dfa().is_some() || machine.automaton().is_some())
        };
        if pair.machines().is_ok_and(linear) {
            return exactly(pair, options);
        }
        portfolio.run(budget, GLANCE);
        let proof = if portfolio.found_witness() {
            None
        } else {
            budget.share(options.effort.unwrap_or(DEFAULT_EFFORT) / 3, |budget| {
                prove(pair, budget)
            })
        };
        let report = proof
            .and_then(|proof| conclude(pair, proof, "proof"))
            .unwrap_or_else(|| {
                portfolio.run(budget, u64::MAX);
                portfolio.report()
            });
        Report {
            work: budget.spent(),
            ..report
        }
        .finished(pair)
    })
}

/// Two TMs were compared in the way that suited the reference. Says if the other way fails on a short word.
fn other_comparison(pair: &Pair) -> Option<String> {
    pair.machines()
        .ok()?
        .iter()
        .all(|machine| machine.tm().is_some())
        .then_some(())?;
    let (other, what) = if pair.compare == Compare::Output {
        (Compare::Accept, "acceptance")
    } else {
        (Compare::Output, "output")
    };
    let (other, budget) = (pair.comparing(other), &mut Budget::new(500_000));
    let steps = pair.semantics().max_steps.min(enumerate::STEPS_WHEN_STUCK);
    let mut replays = all_words(pair.symbols())
        .take(500)
        .map_while(|word| other.replay_within(&word, steps, budget).ok());
    let witness = replays.find_map(|(replay, _)| {
        if let Replay::Differ(witness) = replay {
            Some(witness)
        } else {
            None
        }
    })?;
    Some(format!(
        "Compared on {what}, the machines would differ on {}.",
        pair.alphabet().show(&witness.symbols)
    ))
}
