//! "The reference and the submission disagree", over one symbolic word of one length: a Turing
//! machine is unrolled, a formula evaluated, and anything else taken by its grammar.
//!
//! The formula is complete only when no run is still going. While one is, its word is replayed: if
//! it halts, the unrolling goes deeper, and if it loops, every run that loops in that way is
//! retired.

use super::strategy::STEPS_WHEN_STUCK;
use crate::budget::Exhausted;
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use crate::compare::witness::{Replay, Witness};
use crate::encode::chart::Chart;
use crate::encode::input::{Input, promised};
use crate::encode::unrolled::Unrolled;
use crate::encode::{expression, predicate};
use crate::machine::turing::tm::Table;
use crate::machine::{Outcome, Word};
use crate::question::Compare;
use crate::smt::{Bit, Gates};

pub struct Encoder {
    /// Of each side that is a Turing machine.
    tables: [Option<Table>; 2],
    progress: Progress,
}

/// What earlier lengths have shown.
#[derive(Default)]
struct Progress {
    /// The rounds that each machine needed.
    rounds: [u64; 2],
    /// Some run has reached the step limit.
    stuck: bool,
    /// Stop at a witness that turns up on the way, without finishing the formula.
    impatient: bool,
}

/// Each bit holds only of inputs.
#[derive(Default)]
pub struct Difference {
    pub promised: Bit,
    /// "The reference accepts."
    pub accepted: Bit,
    /// "Both runs have ended and they disagree, or a formula has no value."
    pub differ: Bit,
    /// "A run has not ended."
    pub running: Bit,
    /// One such word.
    pub undecided: Option<Word>,
    /// Where an impatient encoder has found one, the bits say nothing.
    pub witness: Option<Witness>,
}

/// What one side does with the word.
#[derive(Default)]
struct Behaviour<'a> {
    accepted: Bit,
    looping: Bit,
    /// "The formula has no value."
    undefined: Bit,
    machine: Option<Unrolled<'a>>,
}

impl Encoder {
    /// The error says why a machine cannot be unrolled.
    pub fn new(pair: &Pair) -> Result<Encoder, String> {
        if let Some(side) = pair.transducer_side() {
            return Err(format!("the {} is a Mealy or Moore machine", side.noun()));
        }
        let table = |side: Side| {
            let tm = pair.runner(side).and_then(|runner| runner.machine.tm());
            tm.map(|tm| tm.table())
                .transpose()
                .map_err(|why| format!("the {} {why}", side.noun()))
        };
        let tables = [table(Side::Reference)?, table(Side::Submission)?];
        Ok(Encoder {
            tables,
            progress: Progress::default(),
        })
    }

    /// For a search, which needs no more than one witness.
    pub fn impatient(mut self) -> Encoder {
        self.progress.impatient = true;
        self
    }

    pub fn difference(
        &mut self,
        pair: &Pair,
        length: usize,
        gates: &mut Gates,
    ) -> Result<Difference, Exhausted> {
        // Grammars ask for the symbols that they need.
        let input = match pair.has_tm() || pair.machines().is_err() {
            true => Input::new(pair.inputs(), length, gates)?,
            false => Input {
                promised: promised(pair.inputs(), length, gates)?,
                symbols: Vec::new(),
            },
        };
        let mut difference = Difference {
            promised: input.promised,
            ..Difference::default()
        };
        let mut sides: [Behaviour; 2] = Default::default();
        let mut wanted = input.promised;
        for side in Side::BOTH {
            sides[side] = match &self.tables[side] {
                Some(table) => {
                    let keeps_output = pair.compare().sees_output();
                    let mut machine = Unrolled::new(
                        table,
                        pair.semantics().tape,
                        &input,
                        wanted,
                        keeps_output,
                        gates,
                    )?;
                    let mut unrolling = Unrolling {
                        machine: &mut machine,
                        pair,
                        side,
                        length,
                        rounds: 0,
                    };
                    unrolling.finish(&mut self.progress, &mut difference, gates)?;
                    Behaviour {
                        accepted: machine.accepted,
                        looping: machine.looping,
                        undefined: Bit::FALSE,
                        machine: Some(machine),
                    }
                }
                None => acceptor(pair, side, &input, length, gates)?,
            };
            if difference.witness.is_some() {
                return Ok(difference);
            }
            if side == Side::Reference && pair.question.only_accepted {
                wanted = sides[side].accepted;
            }
        }
        let disagree = disagreement(pair, &sides, &input, gates)?;
        let ended = gates.and(wanted, !difference.running)?;
        difference.differ = gates.and(disagree, ended)?;
        let reference = &sides[Side::Reference];
        let accepted = gates.and(reference.accepted, !reference.undefined)?;
        difference.accepted = gates.and(accepted, input.promised)?;
        Ok(difference)
    }
}

/// A side that is no Turing machine. A function accepts every input.
fn acceptor<'a>(
    pair: &Pair,
    side: Side,
    input: &Input,
    length: usize,
    gates: &mut Gates,
) -> Result<Behaviour<'a>, Exhausted> {
    let mut behaviour = Behaviour::default();
    let stated = match side {
        Side::Reference => predicate::accepts(&pair.question.reference, input, gates)?,
        Side::Submission => None,
    };
    match stated {
        Some(truth) => {
            behaviour.accepted = truth.holds;
            behaviour.undefined = truth.undefined;
        }
        None => {
            behaviour.accepted =
                Chart::new(pair.normal(side, gates.budget)?).whole(length, gates)?
        }
    }
    Ok(behaviour)
}

/// Of the runs that have ended.
fn disagreement(
    pair: &Pair,
    sides: &[Behaviour; 2],
    input: &Input,
    gates: &mut Gates,
) -> Result<Bit, Exhausted> {
    let [reference, submission] = sides;
    let mut faults = vec![reference.undefined];
    if pair.compare().sees_language() {
        faults.push(gates.xor(reference.accepted, submission.accepted)?);
    }
    if pair.compare() == Compare::Halt {
        faults.push(gates.xor(reference.looping, submission.looping)?);
    }
    if let (true, Some(machine)) = (pair.compare().sees_output(), &submission.machine) {
        faults.push(match &reference.machine {
            Some(reference) => outputs_differ(pair, reference, machine, gates)?,
            None => output_is_wrong(pair, machine, input, gates)?,
        });
    }
    gates.any(faults)
}

fn outputs_differ(
    pair: &Pair,
    reference: &Unrolled,
    submission: &Unrolled,
    gates: &mut Gates,
) -> Result<Bit, Exhausted> {
    let rule = pair.semantics().output;
    let (has_expected, mut expected) = reference.output(rule, gates)?;
    let (has_actual, actual) = submission.output(rule, gates)?;
    let mut differ = gates.xor(has_expected, has_actual)?;
    for ((offset, symbol), is_there) in actual {
        let is_expected = pair
            .in_reference(symbol)
            .and_then(|symbol| expected.remove(&(offset, symbol)));
        let unequal = gates.xor(is_expected.unwrap_or_default(), is_there)?;
        differ = gates.or(differ, unequal)?;
    }
    let never_there = expected.into_values();
    gates.any(std::iter::once(differ).chain(never_there))
}

fn output_is_wrong(
    pair: &Pair,
    submission: &Unrolled,
    input: &Input,
    gates: &mut Gates,
) -> Result<Bit, Exhausted> {
    let formula = pair.question.reference.formula().ok_or(Exhausted::Size)?;
    let (exists, output) = submission.output(pair.semantics().output, gates)?;
    let truth = expression::outputs(formula, input, &output, pair.cell_values(), gates)?;
    gates.any([!exists, !truth.holds, truth.undefined])
}

/// One machine on its way to the end of all its runs.
struct Unrolling<'a, 'b> {
    machine: &'a mut Unrolled<'b>,
    pair: &'a Pair,
    side: Side,
    length: usize,
    rounds: u64,
}

impl Unrolling<'_, '_> {
    /// A sweep does not count steps, so under a tight limit a round is one step.
    fn is_stepwise(&self) -> bool {
        self.pair.semantics().max_steps < STEPS_WHEN_STUCK
    }

    /// Goes on to round `wanted`, and at least an eighth further than it has come.
    fn deepen(&mut self, wanted: u64, gates: &mut Gates) -> Result<(), Exhausted> {
        let mut goal = wanted.max(self.rounds + self.rounds / 8);
        if self.is_stepwise() {
            // Halting is seen one step later.
            goal = goal.min(self.pair.semantics().max_steps + 1);
        }
        goal = goal.max(self.rounds + 1);
        while self.rounds < goal && !self.machine.is_over() {
            match self.is_stepwise() {
                true => self.machine.step(gates)?,
                false => self.machine.sweep(gates)?,
            }
            self.rounds += 1;
        }
        Ok(())
    }

    /// Unrolls until every run has halted or is proved to loop, or says in `difference` why not.
    fn finish(
        &mut self,
        progress: &mut Progress,
        difference: &mut Difference,
        gates: &mut Gates,
    ) -> Result<(), Exhausted> {
        self.deepen(progress.rounds[self.side], gates)?;
        loop {
            let running = self.machine.running(gates)?;
            let Some(word) = gates.example(running, self.length)? else {
                return Ok(());
            };
            let most_steps = if progress.stuck {
                STEPS_WHEN_STUCK
            } else {
                u64::MAX
            };
            let steps = self.pair.semantics().max_steps.min(most_steps);
            let (replay, runs) = self.pair.replay_within(&word, steps, gates.budget)?;
            if let (Replay::Differ(witness), true) = (replay, progress.impatient) {
                difference.witness = Some(witness);
                return Ok(());
            }
            let run = runs.of(self.side).ok_or(Exhausted::Size)?;
            if run.outcome == Outcome::Running {
                progress.stuck = true;
                self.deepen(2 * self.length as u64 + 8, gates)?;
                let running = self.machine.running(gates)?;
                difference.running = gates.or(difference.running, running)?;
                difference.undecided.get_or_insert(word);
                return Ok(());
            }
            if run.outcome == Outcome::Loop && run.cycle.is_none() {
                // It never repeats, so no unrolling comes to its end.
                return Err(Exhausted::Size);
            }
            if let Some(cycle) = run.cycle {
                self.machine.retire(cycle, gates)?;
                self.deepen(0, gates)?;
            } else {
                self.deepen(if self.is_stepwise() { run.steps + 1 } else { 0 }, gates)?;
                progress.rounds[self.side] = self.rounds;
            }
        }
    }
}
