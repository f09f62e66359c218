//! One machine against the checks of one problem.

use super::result::{Comparison, Evidence, Mark, ProblemGrade, StoredWitness};
use crate::budget::Budget;
use crate::compare::{self, Compare, Options, Pair, Report, Verdict, Witness};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::feedback::repair::repair;
use crate::feedback::{Feedback, Reveal};
use crate::grade::assignment::keys::PartialCredit;
use crate::grade::assignment::paths::sha256;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::grade::handin::answers::Answer;
use crate::machine::minimize::minimize;
use crate::machine::{Machine, Model, Outcome, all_words};
use crate::text::counted;
use serde::{Deserialize, Serialize};

/// The strategy of a verdict whose witness came from another student.
pub const CLASSMATES: &str = "classmates";

const SUBMITTED: &str = "A file was handed in.";

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Request {
    /// Seconds that a platform leaves for each search.
    pub timeout: Option<f64>,
    /// Words to try before searching.
    pub hints: Vec<Vec<String>>,
}

impl Problem {
    /// `judge` marks a machine that the problem admits.
    pub fn grade(&self, answer: Answer, judge: impl FnOnce(&Machine) -> Vec<Mark>) -> ProblemGrade {
        let Answer {
            file,
            machine,
            mut diagnostics,
            doubtful,
            submitted,
        } = answer;
        for diagnostic in diagnostics
            .iter_mut()
            .filter(|found| self.keys.require_start_move && found.is(Code::StartTransition))
        {
            *diagnostic = diagnostic.clone().with_severity(Severity::Error);
        }
        diagnostics.splice(
            ..0,
            machine.iter().flat_map(|machine| self.objections(machine)),
        );
        let marks = match machine.filter(|_| !diagnostics.iter().any(Diagnostic::is_error)) {
            Some(machine) if self.pair(&machine, None).is_ok_and(|pair| pair.swayed) => {
                let message =
                    "the problem gives no alphabet, and this answer changes the guess at it";
                diagnostics.push(
                    Diagnostic::warning(Code::AlphabetMismatch, message)
                        .help("the instructor can settle it with the key `alphabet`"),
                );
                judge(&machine)
                    .into_iter()
                    .map(|mark| Mark {
                        needs_review: true,
                        ..mark
                    })
                    .collect()
            }
            Some(machine) => judge(&machine),
            None => {
                let mark = |check: &Check| match check.kind {
                    Kind::Submitted if submitted => Mark::new(check, true, SUBMITTED),
                    _ => Mark {
                        needs_review: doubtful,
                        ..Mark::new(check, false, "There is no valid machine to check.")
                    },
                };
                self.checks.iter().map(mark).collect()
            }
        };
        ProblemGrade::new(self, file, marks, diagnostics)
    }

    /// Why the problem does not admit a valid machine.
    pub fn objections(&self, machine: &Machine) -> Vec<Diagnostic> {
        let mut errors = self
            .keys
            .model
            .map(|model| super::admission::wrong_model(machine, model))
            .unwrap_or_default();
        if let Some((states, most)) = machine
            .states()
            .zip(self.keys.max_states)
            .filter(|(states, most)| states.len() > *most)
        {
            let noun = if machine.model() == Model::Cfg {
                "variable"
            } else {
                "state"
            };
            let message = format!(
                "your {} has {}, and the problem allows {most}",
                machine.model().noun(),
                counted(states.len(), noun)
            );
            errors
                .push(machine.locate(Diagnostic::error(Code::Limit, message), machine.origin.form));
        }
        let comparisons = self
            .comparisons()
            .map(|(_, compare)| compare)
            .filter(Option::is_some);
        errors.extend(
            std::iter::once(None)
                .chain(comparisons)
                .find_map(|compare| self.pair(machine, compare).err()),
        );
        errors
    }

    /// A mark for each check. They depend on the machine alone, not on its file.
    pub fn judge(&self, machine: &Machine, request: &Request) -> Vec<Mark> {
        self.checks
            .iter()
            .map(|check| self.mark(check, machine, request))
            .collect()
    }

    pub fn mark(&self, check: &Check, machine: &Machine, request: &Request) -> Mark {
        let timeout = request
            .timeout
            .map(|seconds| seconds.min(self.keys.options.seconds()))
            .or(self.keys.options.timeout);
        let mark = match &check.kind {
            Kind::Submitted => Ok(Mark::new(check, true, SUBMITTED)),
            Kind::WellFormed => Ok(Mark::new(
                check,
                true,
                format!("This is a well-formed {}.", machine.model().noun()),
            )),
            Kind::Unit(unit) => self
                .pair(machine, None)
                .and_then(|pair| unit.mark(check, self, &pair, timeout)),
            Kind::Equivalence(compare) => {
                let options = Options {
                    timeout,
                    ..self.options(machine, *compare)
                };
                self.pair(machine, *compare)
                    .map(|pair| self.equivalence(check, &pair, &options, &request.hints))
            }
        };
        mark.unwrap_or_else(|error| {
            self.undecided(check, &format!("unknown: {}.", error.message()))
        })
    }

    fn undecided(&self, check: &Check, headline: &str) -> Mark {
        Mark::new(check, false, headline).undecided(self.keys.unknown_credit)
    }

    /// The marks of a valid machine whose checker met with `fate`.
    pub fn interrupted(&self, machine: &Machine, fate: &str) -> Vec<Mark> {
        let mark = |check: &Check| match check.kind {
            Kind::Submitted | Kind::WellFormed => self.mark(check, machine, &Request::default()),
            _ => Mark {
                timed_out: true,
                ..self.undecided(check, &format!("unknown: the checker {fate}."))
            },
        };
        self.checks.iter().map(mark).collect()
    }

    /// The grade that stands if grading is stopped before this problem.
    pub fn pending(&self) -> ProblemGrade {
        let mark = |check: &Check| {
            Mark::new(
                check,
                false,
                "unknown: grading stopped before this problem.",
            )
            .undecided(0.0)
        };
        ProblemGrade::new(
            self,
            None,
            self.checks.iter().map(mark).collect(),
            Vec::new(),
        )
    }

    /// Those of `words` that refute a comparison that was not settled for all words.
    pub fn refuting(
        &self,
        machine: &Machine,
        marks: &[Mark],
        words: &[Vec<String>],
    ) -> Vec<Vec<String>> {
        let is_open = |check: usize| {
            marks[check]
                .comparison
                .as_ref()
                .is_some_and(|found| matches!(found.verdict, Verdict::Bounded | Verdict::Unknown))
        };
        let open = self.comparisons().filter(|&(check, _)| is_open(check));
        let pairs = open
            .filter_map(|(_, compare): (usize, Option<Compare>)| self.pair(machine, compare).ok());
        pairs
            .flat_map(|pair| witnesses_among(&pair, words))
            .map(|witness| witness.word().to_vec())
            .collect()
    }

    fn equivalence(
        &self,
        check: &Check,
        pair: &Pair,
        options: &Options,
        hints: &[Vec<String>],
    ) -> Mark {
        let (keys, hinted) = (&self.keys, witnesses_among(pair, hints));
        let report = match hinted.is_empty() {
            true => compare::decide(pair, options),
            false => Report {
                shortest: false,
                checked_length: None,
                ..Report::refuted(CLASSMATES, hinted)
            }
            .finished(pair),
        };
        let mut mark = Mark {
            feedback: Feedback::new(pair, &report, keys.reveal),
            ..Mark::new(check, report.verdict().passes(), "")
        };
        match report.verdict() {
            Verdict::Unknown => mark = mark.undecided(keys.unknown_credit),
            Verdict::Different => {
                let wanted =
                    keys.reveal >= Reveal::Location || keys.partial_credit == PartialCredit::Repair;
                let found = wanted.then(|| repair(pair, &report, options)).flatten();
                mark.feedback.add_repair(found.as_ref(), keys.reveal);
                if let Some((share, reason)) =
                    super::credit::partial(keys.partial_credit, pair, found.as_ref())
                {
                    mark.score = check.points * share;
                    mark.feedback.remarks.push(reason);
                }
                mark.repair = found.filter(|_| keys.reveal == Reveal::Repair);
            }
            _ => {}
        }
        let witnesses = report.witnesses().iter().map(StoredWitness::from).collect();
        let language = report
            .witnesses()
            .first()
            .map(|first| language(pair, first));
        Mark {
            needs_review: mark.needs_review || report.timed_out,
            timed_out: report.timed_out,
            comparison: Some(Comparison::new(&report, keys.reveal >= Reveal::Witnesses)),
            evidence: Some(Evidence {
                witnesses,
                checked_length: report.checked_length(),
                relation: None,
                language,
            }),
            ..mark
        }
    }
}

fn witnesses_among(pair: &Pair, words: &[Vec<String>]) -> Vec<Witness> {
    let budget = &mut Budget::new(3 * compare::DEFAULT_EFFORT);
    let replays = words
        .iter()
        .filter_map(|word| pair.submission.machine.word(word).ok())
        .map_while(|word| pair.replay(&word, budget).ok());
    replays
        .filter_map(|replay| {
            if let compare::Replay::Differ(witness) = replay {
                Some(witness)
            } else {
                None
            }
        })
        .take(3)
        .collect()
}

/// A hash of what a wrong answer does: exact for a finite automaton, and otherwise over the shortest words.
fn language(pair: &Pair, first: &Witness) -> String {
    const WORDS: usize = 255;
    let (runner, budget) = (&pair.submission, &mut Budget::new(2_000_000));
    let behaviour = match runner.machine.total_table(budget) {
        Some(table) => format!("{:?}", minimize(&table)),
        None => {
            let runs = all_words(pair.symbols())
                .take(WORDS)
                .map(|word| runner.run_within(&word, 5_000))
                .take_while(|run| budget.spend(run.work).is_ok());
            let output = |cells: Vec<usize>| {
                Some(
                    runner
                        .machine
                        .tm()
                        .filter(|_| pair.compare.sees_output())?
                        .tape
                        .spell(&cells),
                )
            };
            format!(
                "{:?}",
                (
                    first.word().len(),
                    runs.map(|run| (run.outcome == Outcome::Accept, run.output.and_then(output)))
                        .collect::<Vec<_>>()
                )
            )
        }
    };
    sha256(
        format!(
            "{:?}{behaviour}",
            pair.alphabet().iter().collect::<Vec<_>>()
        )
        .as_bytes(),
    )[..16]
        .to_string()
}
