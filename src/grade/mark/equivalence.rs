//! The mark for a comparison with the reference, with its repair and its partial credit.

use super::comparison::{Comparison, Evidence, StoredWitness};
use super::credit::{self, Credit};
use super::request::Request;
use super::result::Mark;
use crate::budget::Budget;
use crate::compare::{self, Pair, Replay, Report, Verdict, Witness};
use crate::feedback::repair::{Repair, Standard, repair};
use crate::feedback::{Feedback, Reveal};
use crate::form::Finding;
use crate::grade::assignment::keys::PartialCredit;
use crate::grade::assignment::paths::sha256;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::machine::finite::minimize::minimize;
use crate::machine::{Machine, Outcome};
use crate::question::{DEFAULT_EFFORT, Options};

/// The strategy of a verdict whose witness came from another student.
pub const CLASSMATES: &str = "classmates";
pub const ENDLESS_RUN: &str = "a run that was tried neither ends nor provably loops";
const UNCOUNTED: &str = "its words could not be counted for partial credit";

/// The verdict, for which any of the `hints` that is a witness will do.
pub fn decide(pair: &Pair, options: &Options, hints: &[Vec<String>]) -> Report {
    let hinted = witnesses_among(pair, hints);
    if hinted.is_empty() {
        return compare::decide(pair, options);
    }
    Report {
        shortest: false,
        checked_length: None,
        ..Report::refuted(CLASSMATES, hinted)
    }
    .finished(pair)
}

pub fn witnesses_among(pair: &Pair, words: &[Vec<String>]) -> Vec<Witness> {
    // A PDA that may accept either way is refuted only if both ways are.
    if pair
        .other_way
        .as_ref()
        .is_some_and(|other| witnesses_among(other, words).is_empty())
    {
        return Vec::new();
    }
    let budget = &mut Budget::new(3 * DEFAULT_EFFORT);
    let words = words
        .iter()
        .filter_map(|word| pair.submission.machine.word(word).ok());
    let replays = words.map_while(|word| pair.replay(&word, budget).ok());
    let witnesses = replays.filter_map(|replay| match replay {
        Replay::Differ(witness) => Some(witness),
        _ => None,
    });
    witnesses.take(3).collect()
}

impl Problem {
    pub(super) fn equivalence(
        &self,
        check: &Check,
        pair: &Pair,
        options: &Options,
        request: &Request,
    ) -> Mark {
        let report = decide(pair, options, &request.hints);
        let passes = report.verdict().passes();
        let mut mark = Mark {
            feedback: Feedback::new(pair, &report, self.keys.reveal),
            needs_review: report.timed_out,
            timed_out: report.timed_out,
            comparison: Some(Comparison::new(
                &report,
                self.keys.reveal >= Reveal::Witnesses,
            )),
            evidence: Some(Evidence {
                witnesses: report.witnesses().iter().map(StoredWitness::from).collect(),
                checked_length: report.checked_length(),
                relation: None,
                certificate: report.certificate.as_ref().map(|it| it.text().to_string()),
                language: report
                    .witnesses()
                    .first()
                    .map(|first| language(pair, first)),
                undecided_word: report.undecided_word.clone().filter(|_| passes),
            }),
            ..Mark::new(check, passes, "")
        };
        match report.verdict() {
            Verdict::Unknown => return mark.undecided(self.keys.unknown_credit),
            Verdict::Different => {
                self.add_repair_and_credit(&mut mark, pair, &report, options, request)
            }
            _ if report.undecided_word.is_some() => mark.flag(ENDLESS_RUN),
            _ => {}
        }
        mark
    }

    fn add_repair_and_credit(
        &self,
        mark: &mut Mark,
        pair: &Pair,
        report: &Report,
        options: &Options,
        request: &Request,
    ) {
        let (reveal, rule) = (self.keys.reveal, self.keys.partial_credit);
        let is_wanted = reveal >= Reveal::Location || rule == PartialCredit::Repair;
        let found = if is_wanted {
            self.repair(pair, report, options, request)
        } else {
            None
        };
        mark.feedback.add_repair(found.as_ref(), reveal);
        let credit: Option<Credit> = match rule {
            PartialCredit::None => None,
            PartialCredit::Repair => Some(credit::by_repair(pair, report, found.as_ref())),
            PartialCredit::Words => credit::by_words(pair, report),
        };
        match credit {
            Some(credit) => {
                mark.score = mark.max_score * credit.share();
                mark.feedback.remarks.push(credit.remark());
            }
            None if rule == PartialCredit::Words => mark.flag(UNCOUNTED),
            None => {}
        }
        if reveal == Reveal::Repair {
            mark.repair = found;
        }
    }

    /// Only a repair that would itself get full marks.
    fn repair(
        &self,
        pair: &Pair,
        report: &Report,
        options: &Options,
        request: &Request,
    ) -> Option<Repair> {
        let standard = Standard {
            options,
            effort: Standard::effort_for(options),
            admits: &|machine| self.admits(machine),
            passes: &|machine| {
                self.checks
                    .iter()
                    .all(|check| self.passes_cleanly(check, machine, request))
            },
        };
        repair(pair, report, &standard)
    }

    fn passes_cleanly(&self, check: &Check, machine: &Machine, request: &Request) -> bool {
        let Ok(pair) = Pair::new(self.question_of(check), machine) else {
            return false;
        };
        match &check.kind {
            Kind::Submitted | Kind::WellFormed => true,
            Kind::Unit(_) if check.points == 0.0 => true,
            Kind::Equivalence(equivalence) => {
                let options = request.limit(&equivalence.options);

                decide(&pair, &options, &request.hints).is_clean_pass()
                    && self.forms(check, machine, true).iter().all(Finding::is_met)
            }
            Kind::Unit(unit) => {
                let mark = unit.mark(
                    check,
                    &self.keys,
                    &pair,
                    request.limit(&self.keys.options).timeout,
                );
                mark.is_ok_and(|mark| mark.passed && !mark.needs_review)
            }
        }
    }
}

/// A hash of what a wrong answer does: exact for a finite automaton, and otherwise over the
/// shortest inputs.
fn language(pair: &Pair, first: &Witness) -> String {
    const WORDS: usize = 255;
    let runner = &pair.submission;
    let budget = &mut Budget::new(2_000_000);
    let table = pair
        .inputs()
        .is_everything()
        .then(|| runner.machine.total_table(budget))
        .flatten();
    let behaviour = match table {
        Some(table) => format!("{:?}", minimize(&table)),
        None => {
            let tape = runner
                .machine
                .output_symbols()
                .filter(|_| pair.compare().sees_output());
            let runs = pair
                .inputs()
                .iter()
                .take(WORDS)
                .map(|word| runner.run_within(&word, 5_000));
            let runs = runs.take_while(|run| budget.spend(run.work).is_ok());
            let seen = runs.map(|run| {
                (
                    run.outcome == Outcome::Accept,
                    tape.zip(run.output).map(|(tape, cells)| tape.spell(&cells)),
                )
            });
            format!("{:?}", (first.word().len(), seen.collect::<Vec<_>>()))
        }
    };
    let alphabet: Vec<&str> = pair.alphabet().iter().collect();
    sha256(format!("{alphabet:?}{behaviour}").as_bytes())[..16].to_string()
}
