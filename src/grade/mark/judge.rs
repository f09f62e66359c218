//! One machine against the checks of one problem.

use super::equivalence::witnesses_among;
use super::request::Request;
use super::result::{Mark, ProblemGrade};
use crate::clock;
use crate::compare::{Pair, Verdict};
use crate::diagnostic::Code;
use crate::diagnostic::{Diagnostic, Severity};
use crate::grade::assignment::keys::PartialCredit;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::grade::handin::answer::Answer;
use crate::machine::Machine;

const SUBMITTED: &str = "A file was handed in.";

impl Problem {
    /// `judge` gives the marks of [`Problem::judge`], perhaps from another process or a journal.
    pub fn grade(&self, answer: Answer, judge: impl FnOnce(&Machine) -> Vec<Mark>) -> ProblemGrade {
        let (mut answer, machine) = self.admit_form(answer, Problem::objections_to_form);
        let misfit = answer
            .machine
            .as_ref()
            .and_then(|machine| self.misfit(machine));
        // Another reading of the question may admit what this one does not.
        let is_in_doubt = self
            .questions()
            .iter()
            .any(|question| question.open_doubts().next().is_some());
        let mut marks = match &machine {
            Some(machine) if misfit.is_none() || is_in_doubt => judge(machine),
            _ => self.refused(&answer),
        };
        // The cause lies in the file, which the marks know nothing of.
        for (check, equivalence) in self.comparisons() {
            if let Some((mark, machine)) = marks.get_mut(check).zip(machine.as_ref()) {
                mark.feedback
                    .add_cause(&equivalence.question, machine, &answer.context);
            }
        }
        if let Some(misfit) = misfit {
            answer.diagnostics.insert(0, misfit);
        }
        // These are warnings, since the answer is still graded.
        for finding in marks.iter().flat_map(|mark| &mark.forms) {
            let fault = machine.as_ref().and_then(|machine| finding.error(machine));
            let warning = fault.map(|fault| fault.with_severity(Severity::Warning));
            answer.diagnostics.extend(warning);
        }
        ProblemGrade::new(self, answer.file, marks, answer.diagnostics)
    }

    /// Adds the problem's objections to an answer's form, and gives its machine if there are none.
    pub fn admit_form(
        &self,
        mut answer: Answer,
        objections: fn(&Problem, &Machine) -> Vec<Diagnostic>,
    ) -> (Answer, Option<Machine>) {
        for diagnostic in answer
            .diagnostics
            .iter_mut()
            .filter(|found| self.forbids(found))
        {
            *diagnostic = diagnostic.clone().with_severity(Severity::Error);
        }
        if let Some(machine) = &answer.machine {
            let kept = machine.clone().accepting_by(self.keys.options.accept_by);
            answer
                .diagnostics
                .retain(|found| !found.is(Code::NoFinalState) || kept.warnings().contains(found));
            answer.diagnostics.splice(..0, objections(self, machine));
        }
        let is_valid = !answer.diagnostics.iter().any(Diagnostic::is_error);
        let machine = answer.machine.clone().filter(|_| is_valid);
        (answer, machine)
    }

    /// The marks of an answer without a machine that the problem admits.
    pub fn refused(&self, answer: &Answer) -> Vec<Mark> {
        let mark = |check: &Check| match check.kind {
            Kind::Submitted if answer.submitted => Mark::new(check, true, SUBMITTED),
            _ => Mark {
                needs_review: answer.doubtful,
                ..no_machine(check)
            },
        };
        self.checks.iter().map(mark).collect()
    }

    /// A mark for each check, flagged where a doubt could change it. They depend on the machine
    /// alone, not on its file.
    pub fn judge(&self, machine: &Machine, request: &Request) -> Vec<Mark> {
        let fits = self.misfit(machine).is_none();
        let work_out = |check: &Check| {
            let mut mark = match (Pair::new(self.question_of(check), machine), &check.kind) {
                (Ok(pair), _) if fits => self.mark(check, &pair, request),
                (_, Kind::Submitted) => Mark::new(check, true, SUBMITTED),
                _ => no_machine(check),
            };
            self.flag_doubts(check, machine, request, &mut mark);
            self.apply_forms(check, machine, &mut mark);
            mark
        };
        let mark = |check: &Check| {
            let (mut mark, was_interrupted) = clock::watch(|| work_out(check));
            // A witness stands, but a pass, a form or a credit may rest on what was cut short.
            let may_change = mark.score > 0.0 || self.keys.partial_credit != PartialCredit::None;
            if mark.timed_out || was_interrupted && may_change {
                mark.timed_out = true;
                mark.flag("the clock or the memory cut a search short");
            }
            mark
        };
        self.checks.iter().map(mark).collect()
    }

    /// The mark under the pair's question, with its feedback.
    pub fn mark(&self, check: &Check, pair: &Pair, request: &Request) -> Mark {
        match &check.kind {
            Kind::Submitted => Mark::new(check, true, SUBMITTED),
            Kind::WellFormed => well_formed(check, &pair.submission.machine),
            Kind::Equivalence(equivalence) => {
                self.equivalence(check, pair, &request.limit(&equivalence.options), request)
            }
            Kind::Unit(unit) => {
                let timeout = request.limit(&self.keys.options).timeout;
                let mark = unit.mark(check, &self.keys, pair, timeout);
                mark.unwrap_or_else(|error| self.undecided(check, error.message()))
            }
        }
    }

    fn undecided(&self, check: &Check, why: &str) -> Mark {
        Mark::new(check, false, format!("unknown: {why}.")).undecided(self.keys.unknown_credit)
    }

    /// The marks of a valid machine whose checker met with `fate`.
    pub fn interrupted(&self, machine: &Machine, fate: &str) -> Vec<Mark> {
        let fits = self.misfit(machine).is_none();
        let mark = |check: &Check| match check.kind {
            Kind::Submitted => Mark::new(check, true, SUBMITTED),
            Kind::WellFormed if fits => well_formed(check, machine),
            _ => Mark {
                timed_out: true,
                ..self.undecided(check, &format!("the checker {fate}"))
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
        let mut refuting = Vec::new();
        for (check, equivalence) in self.comparisons() {
            let verdict = marks[check].comparison.as_ref().map(|found| found.verdict);
            if let (Some(Verdict::Bounded | Verdict::Unknown), Ok(pair)) =
                (verdict, Pair::new(&equivalence.question, machine))
            {
                refuting.extend(
                    witnesses_among(&pair, words)
                        .iter()
                        .map(|witness| witness.word().to_vec()),
                );
            }
        }
        refuting
    }
}

fn well_formed(check: &Check, machine: &Machine) -> Mark {
    Mark::new(
        check,
        true,
        format!("This is a well-formed {}.", machine.model().noun()),
    )
}

fn no_machine(check: &Check) -> Mark {
    Mark::new(check, false, "There is no valid machine to check.")
}
