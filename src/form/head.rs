//! Where the head of a Turing machine goes: by a summary of all its runs, or else on one input after
//! another.

use super::finding::{Finding, Subject};
use crate::budget::Budget;
use crate::compare::certificate::turing::claim::{Claim, Statement};
use crate::compare::certificate::turing::control::Control;
use crate::compare::proof;
use crate::encode::slices::with_deep_stack;
use crate::machine::turing::tape::Tape;
use crate::machine::turing::tm::Direction;
use crate::machine::turing::tm_run::Ending;
use crate::machine::{Outcome, Runner, Semantics, TapeKind};
use crate::property::Status;

const LONGEST: usize = 256;
/// Most faults show within this much work, before any is spent on a proof.
const GLANCE: u64 = 200_000;

/// What one run shows.
enum Sign {
    Fine,
    Fault(String),
    Nothing(&'static str),
}

pub fn stays_right(subject: &Subject) -> Finding {
    let moves = subject.written.tm().into_iter().flat_map(|tm| &tm.moves);
    let mut actions = moves.flat_map(|step| &step.actions);
    if actions.all(|action| action.direction != Direction::Left) {
        return Finding::proved("it never moves left");
    }
    // A one-way tape would hold the head back, and so hide the move.
    let semantics = Semantics {
        tape: TapeKind::TwoWay,
        ..subject.runner.semantics
    };
    let runner = Runner::new(&subject.runner.machine, semantics);
    judge(subject, &runner, Statement::NeverAccepts, |ending| {
        let tapes = &ending.last.tapes;
        let drifts_left = ending.cycle.is_some_and(|cycle| cycle.shift < 0);
        match ending.outcome {
            _ if drifts_left || tapes.iter().any(|tape| tape.low < 0) => {
                Sign::Fault("its head steps off to the left".to_string())
            }
            Outcome::Running => Sign::Nothing("a run did not end"),
            Outcome::Loop if tapes.len() > 1 => Sign::Nothing("a run on several tapes looped"),
            _ => Sign::Fine,
        }
    })
}

pub fn parks(subject: &Subject) -> Finding {
    let output_tape = subject.runner.semantics.output_tape;
    judge(subject, subject.runner, Statement::Parks, |ending| {
        let tapes = &ending.last.tapes;
        match ending.outcome {
            Outcome::Running => Sign::Nothing("a run did not end"),
            Outcome::Loop => Sign::Fault("it never halts".to_string()),
            _ => parked(&tapes[output_tape.among(tapes.len()).unwrap_or(0)]),
        }
    })
}

fn parked(tape: &Tape) -> Sign {
    let (first, contents) = tape.trimmed(tape.low..tape.high + 1);
    let cells = crate::text::counted(tape.head.abs_diff(first), "cell");
    match tape.head.cmp(&first) {
        _ if contents.is_empty() => Sign::Fine,
        std::cmp::Ordering::Equal => Sign::Fine,
        std::cmp::Ordering::Less => Sign::Fault(format!("it halts {cells} left of that symbol")),
        std::cmp::Ordering::Greater => {
            Sign::Fault(format!("it halts {cells} right of that symbol"))
        }
    }
}

/// To stay right, the machine that accepts on stepping off to the left must never accept.
fn is_proved(subject: &Subject, runner: &Runner, statement: Statement) -> bool {
    let budget = &mut Budget::new(proof::effort(subject.options));
    let Ok(mut control) = Control::of(runner, subject.inputs.table().symbols, budget) else {
        return false;
    };
    if let Statement::NeverAccepts = statement {
        control = control.falling_off();
    }
    let claim = Claim {
        controls: vec![control],
        statement,
        inputs: subject.inputs,
    };
    with_deep_stack(|| proof::turing::holds(&claim, budget))
}

fn judge(
    subject: &Subject,
    runner: &Runner,
    statement: Statement,
    sign: impl Fn(&Ending) -> Sign,
) -> Finding {
    let glance = on_each_input(subject, runner, &sign, &mut Budget::new(GLANCE));
    if matches!(glance.status, Status::Failed | Status::Proved) {
        glance
    } else if is_proved(subject, runner, statement) {
        Finding::proved("every tape that it can reach has been accounted for")
    } else {
        on_each_input(subject, runner, &sign, &mut subject.budget())
    }
}

fn on_each_input(
    subject: &Subject,
    runner: &Runner,
    sign: impl Fn(&Ending) -> Sign,
    budget: &mut Budget,
) -> Finding {
    for word in subject.inputs.iter() {
        let cleared = word.len().checked_sub(1);
        let Some(mut simulator) = runner.simulator().filter(|_| word.len() <= LONGEST) else {
            return Finding::cleared(cleared, "the search ended");
        };
        let ending = simulator.run(&word, runner.semantics.max_steps);
        match sign(&ending) {
            Sign::Fault(fault) if !ending.has_branched || ending.outcome == Outcome::Accept => {
                let word = runner.machine.alphabet.quote(&word);
                return Finding::failed(format!("on {word} {fault}"));
            }
            // The simulator keeps one branch, which says nothing of the others.
            _ if ending.has_branched => return Finding::unknown("the machine has choices"),
            Sign::Nothing(cause) => return Finding::cleared(cleared, cause),
            _ if budget.spend(4 * ending.work + 100).is_err() => {
                return Finding::cleared(cleared, "the effort ran out");
            }
            _ => {}
        }
    }
    Finding::proved("every input was tried")
}
