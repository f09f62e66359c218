//! What one problem asks, and whether it is ready to be asked.

use super::slips::Outcomes;
use crate::budget::Budget;
use crate::compare::Pair;
use crate::diagnostic::Code;
use crate::grade::assignment::problem::Problem;
use crate::grade::mark::equivalence::decide;
use crate::grade::mark::request::Request;
use crate::machine::{Machine, Outcome, Word, show_word};
use crate::question::{Compare, DEFAULT_EFFORT, Expected, Question, Role, Setting};
use crate::text::{aligned, indented};
use serde::Serialize;

#[derive(Serialize)]
pub struct Audit {
    id: String,
    compared_on: Vec<String>,
    samples: Vec<Sample>,
    idle_machines: Vec<IdleMachine>,
    doubts: Vec<OpenDoubt>,
    /// What is wrong with the reference.
    faults: Vec<String>,
    remarks: Vec<String>,
    #[serde(flatten)]
    slips: Outcomes,
}

#[derive(Serialize)]
struct Sample {
    word: String,
    expected: String,
}

/// A machine that computes nothing, handed in as an answer.
#[derive(Serialize)]
struct IdleMachine {
    does: &'static str,
    passes: bool,
    witness: Option<Vec<String>>,
}

#[derive(Serialize)]
struct OpenDoubt {
    message: String,
    advice: String,
    /// Those of the likeliest way to settle it.
    lines: Vec<String>,
}

impl Audit {
    pub fn new(problem: &Problem, slips: Outcomes) -> Audit {
        let mut audit = Audit {
            id: problem.keys.id.clone(),
            compared_on: problem
                .questions()
                .iter()
                .map(|question| question.observed())
                .collect(),
            samples: problem
                .question
                .sample_runs()
                .into_iter()
                .map(|[word, expected]| Sample { word, expected })
                .collect(),
            idle_machines: idle_machines(problem),
            doubts: Vec::new(),
            faults: Vec::new(),
            remarks: Vec::new(),
            slips,
        };
        for doubt in problem
            .questions()
            .into_iter()
            .flat_map(|question| question.open_doubts())
        {
            audit.doubts.push(OpenDoubt {
                message: doubt.message.clone(),
                advice: doubt.advice(Setting::line),
                lines: doubt
                    .remedies
                    .iter()
                    .take(1)
                    .flatten()
                    .map(Setting::line)
                    .collect(),
            });
        }
        audit.check_runs(
            &problem.question,
            problem.question.required_length(&problem.keys.options),
        );
        audit.try_empty_output(&problem.question);
        if let Some(reference) = problem.statement.machine() {
            audit.hand_in(problem, reference);
        }
        if audit.doubts.is_empty() {
            audit.remarks.extend_from_slice(&problem.question.notes);
        }
        audit
    }

    /// The reference must end its runs on the inputs up to the `required` length.
    fn check_runs(&mut self, question: &Question, required: usize) {
        let budget = &mut Budget::new(DEFAULT_EFFORT / 2);
        let mut accepts_some = false;
        let mut longest = 0;
        for word in question
            .inputs
            .iter()
            .take_while(|word| word.len() <= required)
        {
            let expected = question
                .reference
                .expected(&word, question.semantics.max_steps);
            let shown = || question.symbols().show(&word);
            match (&expected, expected.outcome()) {
                (Expected::Undefined { stop, .. }, _) => {
                    return self.faults.push(format!(
                        "the expression has no value on {}: {}",
                        shown(),
                        stop.reason()
                    ));
                }
                (_, Outcome::Running) => {
                    return self.faults.push(format!(
                        "the reference gives no answer on {} within its limit",
                        shown()
                    ));
                }
                (_, Outcome::Loop) if question.compare == Compare::Halt => {
                    return self.remarks.push(format!(
                        "the reference never halts on {}, and neither may an answer",
                        shown()
                    ));
                }
                (_, Outcome::Loop) => {
                    return self
                        .faults
                        .push(format!("the reference never halts on {}", shown()));
                }
                (_, outcome) => accepts_some |= outcome == Outcome::Accept,
            }
            longest = word.len();
            if budget.spend(expected.work() + 20).is_err() {
                longest = longest.saturating_sub(1);
                break;
            }
        }
        if !accepts_some && question.compare.sees_language() && self.doubts.is_empty() {
            self.remarks.push(format!(
                "the reference accepts no word up to length {longest}"
            ));
        }
    }

    /// An empty tape is the numeral 0 to `from-binary`, which the problem sheet may not allow.
    fn try_empty_output(&mut self, question: &Question) {
        const WORDS: usize = 30;
        let formula = question.reference.formula();
        let Some(relation) = formula.filter(|formula| formula.role == Role::Relation) else {
            return;
        };
        let allows_nothing =
            |word: &Word| !word.is_empty() && relation.relates(word, false.into()).0 == Some(true);
        if let Some(word) = question.inputs.iter().take(WORDS).find(allows_nothing) {
            self.remarks.push(format!(
                "on {} an empty output is right; to rule that out, add (consp out) to the condition",
                question.symbols().show(&word)
            ));
        }
    }

    /// The reference must pass its own problem.
    fn hand_in(&mut self, problem: &Problem, reference: &Machine) {
        for objection in problem.objections(reference) {
            let line = format!(
                "as an answer, the reference would be refused: {}",
                objection.message()
            );
            // A DFA may well be the reference for a problem that asks for an expression.
            match objection.is(Code::WrongModel) && reference.model().is_finite() {
                true => self
                    .remarks
                    .push(format!("{line}. It still serves as the reference")),
                false => self.faults.push(line),
            }
        }
        for check in &problem.checks {
            let pair = Pair::admitted(problem.question_of(check).clone(), reference);
            let mark = problem.mark(check, &pair, &Request::default());
            if !mark.passed {
                let feedback = indented(&mark.feedback.text(), "  ");
                self.faults.push(format!(
                    "handed in as an answer, the reference is told of `{}`\n{}",
                    mark.name,
                    feedback.trim_end()
                ));
            }
        }
    }

    pub fn is_clean(&self) -> bool {
        self.faults.is_empty() && self.doubts.is_empty() && self.slips.escapes.is_empty()
    }

    pub fn text(&self) -> String {
        let mut lines = vec![format!(
            "compared on {}, for example:",
            self.compared_on.join(" and on ")
        )];
        let samples: Vec<Vec<String>> = self
            .samples
            .iter()
            .map(|sample| vec![sample.word.clone(), sample.expected.clone()])
            .collect();
        lines.extend(aligned(&samples).iter().map(|line| format!("  {line}")));
        for IdleMachine {
            does,
            passes,
            witness,
        } in &self.idle_machines
        {
            lines.push(match witness {
                Some(word) => format!("a machine that {does} fails, on {}", show_word(word)),
                None if *passes => format!("warning: a machine that {does} passes"),
                None => format!("a machine that {does} does not pass"),
            });
        }
        for OpenDoubt {
            message, advice, ..
        } in &self.doubts
        {
            lines.push(format!("doubt: {message}\n  {advice}"));
        }
        lines.extend(self.faults.iter().map(|fault| format!("error: {fault}")));
        lines.extend(
            self.remarks
                .iter()
                .map(|remark| format!("warning: {remark}")),
        );
        lines.extend(self.slips.lines());
        let status = if self.is_clean() {
            "ready"
        } else {
            "not ready"
        };
        format!(
            "{}: {status}\n{}",
            self.id,
            indented(&lines.join("\n"), "  ")
        )
    }
}

/// Holds each against every comparison of the problem.
fn idle_machines(problem: &Problem) -> Vec<IdleMachine> {
    let mut tried = Vec::new();
    for (does, machine) in problem.question.idle_machines() {
        if problem.question.admit(&machine).is_err() {
            continue;
        }
        let reports = problem.comparisons().map(|(_, equivalence)| {
            decide(
                &Pair::admitted(equivalence.question.clone(), &machine),
                &equivalence.options,
                &[],
            )
        });
        let failure = reports
            .into_iter()
            .find(|report| !report.verdict().passes());
        let witness = failure
            .as_ref()
            .and_then(|report| report.witnesses().first());
        tried.push(IdleMachine {
            does,
            passes: failure.is_none(),
            witness: witness.map(|witness| witness.word().to_vec()),
        });
    }
    // To check the format is all that a decider of a regular language does.
    let is_plain_decider =
        !problem.question.compare.sees_output() && problem.question.open_doubts().next().is_none();
    if is_plain_decider {
        tried.truncate(1);
    }
    tried
}
