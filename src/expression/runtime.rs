//! What a built-in function works with: the fuel, the conversions that can fail, and the machines.

use super::types::Domain;
use super::value::{Atom, List, Value};
use super::world::{Bound, World};
use crate::machine::{Outcome, Run, Word};

/// The work of one evaluation, apart from the runs of machines.
const FUEL: usize = 4_000_000;

/// The work of those runs.
const RUN_FUEL: usize = 200_000_000;

/// Why an evaluation gave no value.
#[derive(Clone, Debug, PartialEq)]
pub enum Stop {
    /// It has none, so a claim about it fails.
    Fault(String),
    /// It may have one.
    Limit(String),
    /// So it may, but a run of a machine did not end.
    Running(String),
}

impl Stop {
    pub fn reason(&self) -> &str {
        let (Stop::Fault(reason) | Stop::Limit(reason) | Stop::Running(reason)) = self;
        reason
    }
}

pub struct Runtime<'a> {
    world: &'a World,
    work: usize,
    run_work: usize,
}

impl<'a> Runtime<'a> {
    pub fn new(world: &'a World) -> Self {
        Runtime {
            world,
            work: 0,
            run_work: 0,
        }
    }

    pub fn work(&self) -> usize {
        self.work + self.run_work + 20
    }

    pub fn spend(&mut self, units: usize) -> Result<(), Stop> {
        self.work = self.work.saturating_add(units).min(FUEL + 1);
        if self.work > FUEL || self.run_work > RUN_FUEL {
            Err(Stop::Limit("the evaluation ran out of fuel".to_string()))
        } else {
            Ok(())
        }
    }

    pub fn is_in(&self, domain: Domain, value: &Value) -> bool {
        let in_alphabet =
            |machine: usize, value| self.world.machines[machine].symbol(value).is_some();
        match domain {
            Domain::Word(machine) => value
                .as_list()
                .is_some_and(|word| word.iter().all(|symbol| in_alphabet(machine, symbol))),
            Domain::Element(machine) => in_alphabet(machine, value),
            Domain::Nat => matches!(value.atom(), Some(Atom::Int(0..))),
            Domain::Bool => !value.holds() || value.atom() == Some(Atom::True),
        }
    }

    pub fn expected(&self, what: &str, value: &Value) -> Stop {
        Stop::Fault(format!("{} is not {what}", self.world.show(value)))
    }

    pub fn int(&self, value: &Value) -> Result<i64, Stop> {
        if let Some(Atom::Int(number)) = value.atom() {
            Ok(number)
        } else {
            Err(self.expected("a number", value))
        }
    }

    /// A number of items, where a negative one is none.
    pub fn count(&self, value: &Value) -> Result<usize, Stop> {
        Ok(self.int(value)?.try_into().unwrap_or(0))
    }

    /// For functions that take constant time.
    pub fn shared<'v>(&self, value: &'v Value) -> Result<&'v List, Stop> {
        value
            .as_list()
            .ok_or_else(|| self.expected("a list", value))
    }

    /// For functions that go through the list, which this pays for.
    pub fn list<'v>(&mut self, value: &'v Value) -> Result<&'v [Value], Stop> {
        self.spend(value.weight())?;
        Ok(self.shared(value)?)
    }

    /// The machine and the word of a call, in either order. No word if a symbol is outside the
    /// alphabet.
    fn machine_and_word(&mut self, arguments: &[Value]) -> Result<(&'a Bound, Option<Word>), Stop> {
        let ([Value::Atom(Atom::Machine(machine)), word]
        | [word, Value::Atom(Atom::Machine(machine))]) = arguments
        else {
            return Err(self.expected("a machine", &arguments[0]));
        };
        let bound = &self.world.machines[*machine];
        Ok((
            bound,
            self.list(word)?
                .iter()
                .map(|symbol| bound.symbol(symbol))
                .collect(),
        ))
    }

    fn subject(bound: &Bound, word: &Word) -> String {
        format!(
            "*{}* on {}",
            bound.named.names[0],
            bound.runner.machine.alphabet.show(word)
        )
    }

    fn run(&mut self, bound: &Bound, word: &Word) -> Result<Run, Stop> {
        let run = bound.runner.run(word);
        self.run_work += run.work;
        match run.outcome {
            Outcome::Running => Err(Stop::Running(format!(
                "{} neither halts nor provably loops within its limit",
                Self::subject(bound, word)
            ))),
            _ => Ok(run),
        }
    }

    pub fn accepts(&mut self, arguments: &[Value]) -> Result<bool, Stop> {
        let (bound, word) = self.machine_and_word(arguments)?;
        word.map_or(Ok(false), |word| {
            Ok(self.run(bound, &word)?.outcome == Outcome::Accept)
        })
    }

    pub fn final_state(&mut self, arguments: &[Value]) -> Result<Value, Stop> {
        let (bound, word) = self.machine_and_word(arguments)?;
        let dfa = bound
            .runner
            .machine
            .dfa()
            .ok_or_else(|| Stop::Fault(format!("*{}* is not a DFA", bound.named.names[0])))?;
        Ok(word
            .and_then(|word| dfa.table.run(&word))
            .map_or(false.into(), |state| bound.states[state].clone()))
    }

    /// A run that halts, of a machine that has an output.
    fn halting(&mut self, arguments: &[Value]) -> Result<(&'a Bound, Word, Run), Stop> {
        let (bound, word) = self.machine_and_word(arguments)?;
        let name = &bound.named.names[0];
        bound
            .runner
            .machine
            .output_symbols()
            .ok_or_else(|| not_a_tm(bound))?;
        let word = word.ok_or_else(|| {
            Stop::Fault(format!(
                "*{name}* is given a word with a symbol outside its alphabet"
            ))
        })?;
        let run = self.run(bound, &word)?;
        if run.outcome == Outcome::Loop {
            Err(Stop::Fault(format!(
                "{} never halts",
                Self::subject(bound, &word)
            )))
        } else {
            Ok((bound, word, run))
        }
    }

    pub fn output(&mut self, arguments: &[Value]) -> Result<Value, Stop> {
        let (bound, word, run) = self.halting(arguments)?;
        let output = run.output.ok_or_else(|| {
            Stop::Fault(format!(
                "{} rejects, and so has no output",
                Self::subject(bound, &word)
            ))
        })?;
        Ok(output
            .into_iter()
            .map(|cell| bound.tape[cell].clone())
            .collect())
    }

    /// As in A2C: the state, the cells left of the head from the nearest on, and the cells from the
    /// head on.
    pub fn configuration(&mut self, arguments: &[Value]) -> Result<Value, Stop> {
        let (bound, word, run) = self.halting(arguments)?;
        let mut simulator = bound.runner.simulator().ok_or_else(|| not_a_tm(bound))?;
        let last = simulator.run(&word, bound.runner.semantics.max_steps).last;
        self.run_work += run.work;
        let output_tape = bound.runner.semantics.output_tape.among(last.tapes.len());
        let tape = &last.tapes[output_tape.unwrap_or(0)];
        let cell = |position| bound.tape[tape.get(position)].clone();
        self.spend(tape.size())?;
        Ok([
            bound.states[last.state].clone(),
            (tape.low..tape.head).rev().map(cell).collect(),
            (tape.head..=tape.high).map(cell).collect(),
        ]
        .into_iter()
        .collect())
    }
}

fn not_a_tm(bound: &Bound) -> Stop {
    Stop::Fault(format!(
        "*{}* is not a Turing machine",
        bound.named.names[0]
    ))
}
