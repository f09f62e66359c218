//! Any two machines over one symbolic word of one length: a TM unrolled, and anything else by its grammar.
//! The formula is solved by Z3, or carried out on decision diagrams.
//!
//! A length is clear only when no run is still going. While one is, its word is replayed: if it halts, the
//! unrolling goes deeper, and if it loops, every run that loops in the same way is retired.

use super::enumerate::STEPS_WHEN_STUCK;
use super::strategy::{Finding, Strategy, confirm};
use crate::budget::Exhausted;
use crate::compare::options::Compare;
use crate::compare::pair::{Pair, Replay, Witness};
use crate::compare::side::Side;
use crate::encode::chart::Chart;
use crate::encode::reordered::{Order, Reordered};
use crate::encode::unrolled::Unrolled;
use crate::machine::tm::Table;
use crate::machine::{Outcome, Word};
use crate::smt::{Bit, Circuit, Gates, Logic};

#[derive(Clone, Copy, PartialEq)]
pub enum Backend {
    Smt,
    Slice(Order),
}

/// The table of each side that is a Turing machine.
pub struct Sides([Option<Table>; 2]);

/// What earlier lengths have shown.
#[derive(Default)]
pub struct Progress {
    /// The rounds that each machine needed.
    rounds: [u64; 2],
    stuck: bool,
    /// Stop at a witness that turns up on the way, without finishing the formula.
    impatient: bool,
}

pub struct Difference {
    /// "Both runs have ended, and they disagree."
    pub differ: Bit,
    /// A word on which a run does not end.
    undecided: Option<Word>,
    witness: Option<Witness>,
}

/// Why an unrolling was not finished.
enum Interruption {
    Undecided(Word),
    Witness(Witness),
}

impl Sides {
    pub fn new(pair: &Pair) -> Result<Sides, String> {
        let machines = pair.machines()?;
        let table = |side: usize| {
            let table = machines[side].tm().map(|tm| tm.table()).transpose();
            table.map_err(|why| format!("the {} {why}", ["reference", "submission"][side]))
        };
        Ok(Sides([table(0)?, table(1)?]))
    }

    pub fn difference(
        &self,
        pair: &Pair,
        length: usize,
        gates: &mut Gates,
        progress: &mut Progress,
    ) -> Result<Difference, Exhausted> {
        let (mut accepted, mut ended, mut undecided) = ([Bit::FALSE; 2], Bit::TRUE, None);
        let mut machines = Vec::new();
        for (side, table) in self.0.iter().enumerate() {
            let Some(table) = table else {
                accepted[side] = Chart::new(pair.normal(Side::BOTH[side], gates.budget)?)
                    .whole(length, gates)?;
                continue;
            };
            let mut machine = Unrolled::new(table, pair, length, gates)?;
            match finish(&mut machine, pair, side, length, gates, progress)? {
                Some(Interruption::Witness(witness)) => {
                    return Ok(Difference {
                        differ: Bit::FALSE,
                        undecided,
                        witness: Some(witness),
                    });
                }
                Some(Interruption::Undecided(word)) => {
                    let running = machine.running(gates)?;
                    (ended, undecided) = (gates.and(ended, !running)?, undecided.or(Some(word)));
                }
                None => {}
            }
            accepted[side] = machine.accepted;
            machines.push(machine);
        }
        let mut differ = if pair.compare.sees_language() {
            gates.xor(accepted[0], accepted[1])?
        } else {
            Bit::FALSE
        };
        if pair.compare == Compare::Halt {
            let loops = machines
                .iter()
                .try_fold(Bit::FALSE, |one, machine| gates.xor(one, machine.looping))?;
            differ = gates.or(differ, loops)?;
        }
        if let ([reference, submission], true) = (&machines[..], pair.compare.sees_output()) {
            let rule = pair.semantics().output;
            let ((has_expected, mut expected), (has_actual, actual)) = (
                reference.output(rule, gates)?,
                submission.output(rule, gates)?,
            );
            let mut parts = vec![(has_expected, has_actual)];
            for ((offset, symbol), bit) in actual {
                parts.push((
                    pair.in_reference(symbol)
                        .and_then(|symbol| expected.remove(&(offset, symbol)))
                        .unwrap_or_default(),
                    bit,
                ));
            }
            for (a, b) in parts
                .into_iter()
                .chain(expected.into_values().map(|bit| (bit, Bit::FALSE)))
            {
                let unequal = gates.xor(a, b)?;
                differ = gates.or(differ, unequal)?;
            }
        }
        Ok(Difference {
            differ: gates.and(differ, ended)?,
            undecided,
            witness: None,
        })
    }
}

/// Unrolls until every run has halted or is proved to loop.
fn finish<'a>(
    machine: &mut Unrolled<'a>,
    pair: &Pair,
    side: usize,
    length: usize,
    gates: &mut Gates,
    progress: &mut Progress,
) -> Result<Option<Interruption>, Exhausted> {
    // A sweep does not count steps, so under a tight limit a round is one step. Halting is seen one step later.
    let max_steps = pair.semantics().max_steps;
    let (round, most_rounds): (fn(&mut _, &mut Gates) -> _, _) = if max_steps < STEPS_WHEN_STUCK {
        (Unrolled::step, max_steps + 1)
    } else {
        (Unrolled::sweep, u64::MAX)
    };
    let mut rounds = 0;
    let mut deepen = |machine: &mut Unrolled<'a>, at_least: u64, gates: &mut Gates| {
        let goal = at_least
            .max(rounds + rounds / 8)
            .min(most_rounds)
            .max(rounds + 1);
        while rounds < goal && !machine.is_over() {
            round(machine, gates)?;
            rounds += 1;
        }
        Ok(rounds)
    };
    deepen(machine, progress.rounds[side], gates)?;
    loop {
        let running = machine.running(gates)?;
        let Some(word) = gates.example(running, length)? else {
            return Ok(None);
        };
        let (replay, runs) = pair.replay_within(
            &word,
            if progress.stuck {
                max_steps.min(STEPS_WHEN_STUCK)
            } else {
                max_steps
            },
            gates.budget,
        )?;
        if let (Replay::Differ(witness), true) = (replay, progress.impatient) {
            return Ok(Some(Interruption::Witness(witness)));
        }
        match (runs[side].outcome, runs[side].cycle) {
            (Outcome::Running, _) => {
                progress.stuck = true;
                deepen(machine, 2 * length as u64 + 8, gates)?;
                return Ok(Some(Interruption::Undecided(word)));
            }
            (_, Some(cycle)) => {
                machine.retire(cycle, gates)?;
                deepen(machine, 0, gates)?;
            }
            _ => {
                progress.rounds[side] = deepen(
                    machine,
                    if most_rounds < u64::MAX {
                        runs[side].steps + 1
                    } else {
                        0
                    },
                    gates,
                )?
            }
        }
    }
}

struct Search {
    backend: Backend,
    sides: Sides,
    progress: Progress,
    size: usize,
}

pub fn start(pair: &Pair, backend: Backend) -> Result<Box<dyn Strategy>, String> {
    Ok(Box::new(Search {
        backend,
        sides: Sides::new(pair)?,
        progress: Progress {
            impatient: true,
            ..Progress::default()
        },
        size: 0,
    }))
}

impl Strategy for Search {
    fn name(&self) -> &str {
        match self.backend {
            Backend::Smt => "smt",
            Backend::Slice(Order::Forward) => "slice",
            Backend::Slice(Order::Mirror) => "slice-mirror",
            Backend::Slice(Order::Halves) => "slice-halves",
        }
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut crate::budget::Budget,
    ) -> Result<Finding, Exhausted> {
        let mut logic: Box<dyn Logic> = match self.backend {
            Backend::Smt => Box::new(Circuit::new(pair.symbols())),
            Backend::Slice(order) => Box::new(Reordered::new(pair.symbols(), length, order)),
        };
        let gates = &mut Gates {
            logic: &mut *logic,
            budget,
        };
        let difference = self
            .sides
            .difference(pair, length, gates, &mut self.progress);
        self.size = self.size.max(gates.logic.nodes());
        Ok(match difference? {
            Difference {
                witness: Some(witness),
                ..
            } => Finding::Differ(vec![witness]),
            Difference {
                differ, undecided, ..
            } => match gates.example(differ, length)? {
                Some(word) => confirm(pair, vec![word]),
                None => undecided.map_or(Finding::Clear, Finding::Undecided),
            },
        })
    }

    fn size(&self) -> Option<usize> {
        Some(self.size)
    }
}
