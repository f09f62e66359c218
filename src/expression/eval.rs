//! Evaluates expressions under a limit on work, depth and size.

use super::ast::{Expr, Node, Program};
use super::types::Domain;
use super::value::{Atom, List, Value};
use super::world::Bound;
use crate::diagnostic::Span;
use crate::machine::{Outcome, Run, Word};
use crate::text::grouped;

/// The work of one evaluation, apart from the runs of machines.
const FUEL: usize = 4_000_000;
/// The work of those runs.
const RUN_FUEL: usize = 200_000_000;
const MOST_DEPTH: usize = 20_000;
const MOST_WEIGHT: u32 = 500_000;
const MOST_NESTING: u8 = 100;

/// Why an evaluation gave no value.
#[derive(Clone, Debug, PartialEq)]
pub enum Stop {
    /// It has none, so a claim about it fails.
    Fault(String),
    /// It may have one.
    Limit(String),
}

pub struct Evaluator<'a> {
    program: &'a Program,
    stack: Vec<Value>,
    depth: usize,
    calls: usize,
    work: usize,
    run_work: usize,
    /// The values of the calls in the test itself, innermost first, if they are wanted.
    pub log: Option<Vec<(Span, Value)>>,
}

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Program, variables: &[Value]) -> Self {
        Evaluator {
            program,
            stack: variables.to_vec(),
            depth: 0,
            calls: 0,
            work: 0,
            run_work: 0,
            log: None,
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

    pub fn evaluate(&mut self, expr: &Expr) -> Result<Value, Stop> {
        self.eval(expr, 0)
    }

    fn eval(&mut self, expr: &Expr, frame: usize) -> Result<Value, Stop> {
        match &expr.node {
            Node::Constant(value) => return Ok(value.clone()),
            Node::Variable(place) => return Ok(self.stack[frame + place].clone()),
            _ if self.depth == MOST_DEPTH => {
                return Err(Stop::Limit(format!(
                    "calls nest more than {} deep",
                    grouped(MOST_DEPTH)
                )));
            }
            _ => self.spend(4)?,
        }
        let height = self.stack.len();
        self.depth += 1;
        let value = stacker::maybe_grow(256 << 10, 4 << 20, || self.compound(expr, frame));
        self.depth -= 1;
        self.stack.truncate(height);
        if let (Some(log), Ok(value), Node::Builtin(..) | Node::Call(..), 0) =
            (&mut self.log, &value, &expr.node, self.calls)
        {
            log.push((expr.span, value.clone()));
        }
        value
    }

    /// Puts the values of `exprs` on the stack, and gives the place of the first.
    fn push_all(&mut self, exprs: &[Expr], frame: usize, visible: bool) -> Result<usize, Stop> {
        self.spend(exprs.len())?;
        let (first, mut values) = (self.stack.len(), Vec::new());
        for expr in exprs {
            let value = self.eval(expr, frame)?;
            (if visible {
                &mut self.stack
            } else {
                &mut values
            })
            .push(value);
        }
        self.stack.append(&mut values);
        Ok(first)
    }

    fn compound(&mut self, expr: &Expr, frame: usize) -> Result<Value, Stop> {
        match &expr.node {
            Node::Constant(_) | Node::Variable(_) => self.eval(expr, frame),
            Node::If(parts) => {
                let branch = if self.eval(&parts[0], frame)?.holds() {
                    1
                } else {
                    2
                };
                self.eval(&parts[branch], frame)
            }
            Node::And(parts) | Node::Or(parts) => {
                let all = matches!(expr.node, Node::And(_));
                self.spend(parts.len())?;
                parts.iter().try_fold(Value::from(all), |last, part| {
                    if last.holds() == all {
                        self.eval(part, frame)
                    } else {
                        Ok(last)
                    }
                })
            }
            Node::Implies(parts) => Ok((!self.eval(&parts[0], frame)?.holds()
                || self.eval(&parts[1], frame)?.holds())
            .into()),
            Node::Let(values, body) => self
                .push_all(values, frame, true)
                .and_then(|_| self.eval(body, frame)),
            Node::Member(domain, inner) => {
                let value = self.eval(inner, frame)?;
                self.spend(value.weight())
                    .map(|()| self.is_in(*domain, &value).into())
            }
            Node::Call(function, arguments) => {
                let frame = self.push_all(arguments, frame, false)?;
                self.calls += 1;
                let value = self.eval(&self.program.functions[*function], frame);
                self.calls -= 1;
                value
            }
            Node::Builtin(builtin, arguments) => {
                let first = self.push_all(arguments, frame, false)?;
                let arguments = self.stack.split_off(first);
                let value = (builtin.apply)(self, &arguments)?;
                match value.as_list() {
                    Some(list) if list.weight > MOST_WEIGHT || list.depth > MOST_NESTING => {
                        Err(Stop::Limit("a list grew too large".to_string()))
                    }
                    _ => Ok(value),
                }
            }
        }
    }

    fn is_in(&self, domain: Domain, value: &Value) -> bool {
        let in_alphabet =
            |machine: usize, value| self.program.world.machines[machine].symbol(value).is_some();
        match domain {
            Domain::Word(machine) => value
                .as_list()
                .is_some_and(|word| word.iter().all(|symbol| in_alphabet(machine, symbol))),
            Domain::Element(machine) => in_alphabet(machine, value),
            Domain::Nat => matches!(value.atom(), Some(Atom::Int(0..))),
            Domain::Bool => !value.holds() || value.atom() == Some(Atom::True),
        }
    }

    fn expected(&self, what: &str, value: &Value) -> Stop {
        Stop::Fault(format!("{} is not {what}", self.program.world.show(value)))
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

    /// The machine and the word of a call, in either order. No word if a symbol is outside the alphabet.
    fn machine_and_word(&mut self, arguments: &[Value]) -> Result<(&'a Bound, Option<Word>), Stop> {
        let ([Value::Atom(Atom::Machine(machine)), word]
        | [word, Value::Atom(Atom::Machine(machine))]) = arguments
        else {
            return Err(self.expected("a machine", &arguments[0]));
        };
        let bound = &self.program.world.machines[*machine];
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
            Outcome::Running => Err(Stop::Limit(format!(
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

    /// A run of a TM that halts.
    fn halting(&mut self, arguments: &[Value]) -> Result<(&'a Bound, Word, Run), Stop> {
        let (bound, word) = self.machine_and_word(arguments)?;
        let name = &bound.named.names[0];
        bound
            .runner
            .machine
            .tm()
            .ok_or_else(|| Stop::Fault(format!("*{name}* is not a Turing machine")))?;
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

    /// As in A2C: the state, the cells left of the head from the nearest on, and the cells from the head on.
    pub fn configuration(&mut self, arguments: &[Value]) -> Result<Value, Stop> {
        let (bound, word, run) = self.halting(arguments)?;
        let Some(mut simulator) = bound.runner.simulator() else {
            unreachable!("it is a Turing machine")
        };
        let last = simulator.run(&word, bound.runner.semantics.max_steps).last;
        self.run_work += run.work;
        let (tape, cell) = (&last.tapes[0], |position| {
            bound.tape[last.tapes[0].get(position)].clone()
        });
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
