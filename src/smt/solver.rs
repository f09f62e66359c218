//! An incremental Z3 solver on a thread of its own.
//!
//! The `z3` crate keeps one context for each thread, and what a context has seen before steers its
//! search. A fresh thread makes each answer independent of earlier comparisons. Only calls that Z3
//! 4.8.12 has are used.

use super::logic::Bit;
use super::query::Query;
use crate::budget::{Budget, Exhausted};
use rustc_hash::FxHashMap;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Instant;
use z3::ast::Bool;
use z3::{Params, SatResult, StatisticsValue};

/// Units of our work in one of Z3's resource units.
const RESOURCE_WORK: u64 = 16;

pub fn z3_version() -> &'static str {
    z3::full_version()
}

struct Request {
    query: Query,
    resources: u32,
    milliseconds: u32,
}

struct Answer {
    /// `None` if Z3 gave up.
    values: Option<Option<Vec<bool>>>,
    resources: u64,
    /// If it gave up, then because of the limit on its resources.
    was_cancelled: bool,
}

pub struct Solver {
    requests: Option<Sender<Request>>,
    answers: Receiver<Answer>,
    thread: Option<std::thread::JoinHandle<()>>,
}

impl Solver {
    pub fn start() -> Solver {
        let ((requests, inbox), (outbox, answers)) = (channel(), channel());
        let thread = std::thread::Builder::new()
            .stack_size(16 << 20)
            .spawn(move || serve(&inbox, &outbox))
            .ok();
        Solver {
            requests: Some(requests),
            answers,
            thread,
        }
    }

    pub fn ask(
        &mut self,
        query: Query,
        budget: &mut Budget,
    ) -> Result<Option<Vec<bool>>, Exhausted> {
        // Z3 reads a limit of 0 as none.
        let clamp = |amount: u128| amount.clamp(1, u128::from(u32::MAX - 1)) as u32;
        let resources = clamp((budget.left() / RESOURCE_WORK).into());
        let time_left = budget
            .deadline()
            .map(|deadline| deadline.saturating_duration_since(Instant::now()));
        let request = Request {
            query,
            resources,
            milliseconds: clamp(time_left.map_or(u128::MAX, |time| time.as_millis() + 1)),
        };
        let sent = self
            .requests
            .as_ref()
            .and_then(|requests| requests.send(request).ok());
        // Without memory, the thread does not start or does not survive.
        let Some(answer) = sent.and_then(|()| self.answers.recv().ok()) else {
            return Err(interrupted(Exhausted::Memory));
        };
        // An answer stands even if it overdraws the budget.
        budget
            .spend(((answer.resources + 200) * RESOURCE_WORK) as usize)
            .ok();
        let is_late = budget
            .deadline()
            .is_some_and(|deadline| Instant::now() >= deadline);
        match answer.values {
            Some(values) => Ok(values),
            None if is_late => Err(interrupted(Exhausted::Time)),
            None if answer.was_cancelled || answer.resources >= resources.into() => {
                Err(Exhausted::Work)
            }
            // Z3's reasons differ between versions, and for memory it gives none.
            None => Err(interrupted(Exhausted::Memory)),
        }
    }
}

fn interrupted(cause: Exhausted) -> Exhausted {
    crate::clock::note_interruption();
    cause
}

impl Drop for Solver {
    /// Waits for Z3 to let go of its memory, and so that the process never exits in the middle of
    /// that.
    fn drop(&mut self) {
        self.requests.take();
        self.thread.take().map(std::thread::JoinHandle::join);
    }
}

fn serve(requests: &Receiver<Request>, answers: &Sender<Answer>) {
    let solver = z3::Solver::new_for_logic("QF_FD").unwrap_or_default();
    // Each node, and its negation.
    let mut literals = FxHashMap::<usize, [Bool; 2]>::default();
    let mut used = 0;
    for Request {
        query,
        resources,
        milliseconds,
    } in requests
    {
        for (node, operands) in query.gates {
            let gate = Bool::new_const(node as u32);
            let pair = [gate.clone(), gate.not()];
            let literal = |bit: Bit| &literals[&bit.node()][usize::from(bit.is_negated())];
            if !operands.is_empty() {
                operands
                    .iter()
                    .for_each(|&operand| solver.assert(Bool::or(&[&pair[1], literal(operand)])));
                solver.assert(Bool::or(
                    &operands
                        .iter()
                        .map(|&operand| literal(!operand))
                        .chain([&gate])
                        .collect::<Vec<_>>(),
                ));
            }
            literals.insert(node, pair);
        }
        let mut params = Params::new();
        params.set_u32("rlimit", resources);
        // Z3 would otherwise take Ctrl-C for itself, and merely give up this query.
        params.set_bool("ctrl_c", false);
        params.set_u32("timeout", milliseconds);
        solver.set_params(&params);
        let goal = &literals[&query.goal.node()][usize::from(query.goal.is_negated())];
        let values = match solver.check_assumptions(std::slice::from_ref(goal)) {
            SatResult::Unsat => Some(None),
            SatResult::Unknown => None,
            SatResult::Sat => solver.get_model().and_then(|model| {
                query
                    .wanted
                    .iter()
                    .map(|node| model.eval(&literals[node][0], true)?.as_bool())
                    .collect::<Option<_>>()
                    .map(Some)
            }),
        };
        let total = match solver.get_statistics().value("rlimit count") {
            Some(StatisticsValue::UInt(count)) => count.into(),
            Some(StatisticsValue::Double(count)) => count as u64,
            None => used,
        };
        let resources = total.saturating_sub(std::mem::replace(&mut used, total));
        let reason = values
            .is_none()
            .then(|| solver.get_reason_unknown())
            .flatten();
        let was_cancelled =
            reason.is_some_and(|reason| reason.contains("cancel") || reason.contains("resource"));
        if answers
            .send(Answer {
                values,
                resources,
                was_cancelled,
            })
            .is_err()
        {
            return;
        }
    }
}
