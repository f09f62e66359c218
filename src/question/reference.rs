//! What answers are held against, and what it expects on a word.

use super::formula::{Formula, Role};
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::Source;
use crate::expression::{Stop, Value};
use crate::machine::context_free::normal::Normal;
use crate::machine::{Machine, Outcome, Run, Runner, Semantics, Symbol, WordSet};
use crate::set::Set;
use std::sync::{Arc, OnceLock};

/// The reference as the instructor wrote it.
#[derive(Clone)]
pub enum Statement {
    Machine(Machine),
    Expression(Role, Arc<Source>),
    /// A language in set-builder notation.
    Set(Arc<Source>),
}

impl Statement {
    pub fn machine(&self) -> Option<&Machine> {
        match self {
            Statement::Machine(machine) => Some(machine),
            Statement::Expression(..) | Statement::Set(_) => None,
        }
    }
}

/// The reference, made ready over the question's alphabet. Clones share what is worked out.
#[derive(Clone)]
pub enum Reference {
    Machine(Arc<Solution>),
    Formula(Arc<Formula>),
    /// One that is plainly regular becomes a machine instead.
    Set(Arc<Set>),
}

/// The instructor's machine.
pub struct Solution {
    pub runner: Runner,
    /// Its grammar, and the work that this took.
    normal: OnceLock<(Result<Arc<Normal>, Exhausted>, u64)>,
}

impl Solution {
    /// It is worked out once for a class. Every caller pays the same, so that no result depends on
    /// who came first. `inputs` are those of the question.
    pub fn normal(&self, inputs: &WordSet, budget: &mut Budget) -> Result<Arc<Normal>, Exhausted> {
        let (normal, work) = self.normal.get_or_init(|| {
            let mut meter = Budget::new(u64::MAX);
            let Runner {
                machine, semantics, ..
            } = &self.runner;
            let normal = Normal::new(machine, semantics.accept_by, inputs, &mut meter);
            (normal.map(Arc::new), meter.spent())
        });
        budget.spend((*work).min(budget.left().saturating_add(1)) as usize)?;
        normal.clone()
    }
}

/// What the reference says of one word.
#[derive(Clone, Debug)]
pub enum Expected {
    /// To do as this run of a machine, or of a predicate, did.
    Run(Run),
    /// To output these symbols.
    Output { cells: Vec<Value>, work: usize },
    /// To output something that the relation holds for.
    Related,
    /// The expression has no value, which is no evidence against an answer.
    Undefined { stop: Stop, work: usize },
}

impl Expected {
    /// A function accepts wherever it has a value.
    pub fn outcome(&self) -> Outcome {
        match self {
            Expected::Run(run) => run.outcome,
            Expected::Output { .. } | Expected::Related => Outcome::Accept,
            Expected::Undefined { .. } => Outcome::Running,
        }
    }

    pub fn run(&self) -> Option<&Run> {
        match self {
            Expected::Run(run) => Some(run),
            _ => None,
        }
    }

    pub fn work(&self) -> usize {
        match self {
            Expected::Run(Run { work, .. })
            | Expected::Output { work, .. }
            | Expected::Undefined { work, .. } => *work,
            Expected::Related => 0,
        }
    }
}

impl Reference {
    pub fn of_machine(machine: &Machine, semantics: Semantics) -> Reference {
        let runner = Runner::new(machine, semantics);
        Reference::Machine(Arc::new(Solution {
            runner,
            normal: OnceLock::new(),
        }))
    }

    pub fn runner(&self) -> Option<&Runner> {
        match self {
            Reference::Machine(solution) => Some(&solution.runner),
            Reference::Formula(_) | Reference::Set(_) => None,
        }
    }

    pub fn machine(&self) -> Option<&Machine> {
        self.runner().map(|runner| &runner.machine)
    }

    pub fn formula(&self) -> Option<&Formula> {
        match self {
            Reference::Machine(_) | Reference::Set(_) => None,
            Reference::Formula(formula) => Some(formula),
        }
    }

    pub fn is_tm(&self) -> bool {
        self.machine().is_some_and(|machine| machine.tm().is_some())
    }

    pub fn is_transducer(&self) -> bool {
        self.machine()
            .is_some_and(|machine| machine.transducer().is_some())
    }

    pub fn expected(&self, word: &[Symbol], max_steps: u64) -> Expected {
        let formula = match self {
            Reference::Machine(solution) => {
                return Expected::Run(solution.runner.run_within(word, max_steps));
            }
            Reference::Set(set) => return membership(set, word),
            Reference::Formula(formula) if formula.role == Role::Relation => {
                return Expected::Related;
            }
            Reference::Formula(formula) => formula,
        };
        let evaluation = formula.evaluate(&[formula.word(word)]);
        let work = evaluation.work;
        let expected = evaluation.value.and_then(|value| match formula.role {
            Role::Predicate => Ok(Expected::Run(Run::of_acceptor(
                value.holds(),
                word.len(),
                word.len(),
                work,
            ))),
            _ => formula
                .as_output(&value)
                .map(|cells| Expected::Output { cells, work }),
        });
        expected.unwrap_or_else(|stop| Expected::Undefined { stop, work })
    }

    /// The output that is expected, in the names of its symbols, if it is one word.
    pub fn spell_output(&self, expected: &Expected) -> Option<Vec<String>> {
        match expected {
            Expected::Run(run) => Some(
                self.machine()?
                    .output_symbols()?
                    .spell(run.output.as_ref()?),
            ),
            Expected::Output { cells, .. } => Some(self.formula()?.spell(cells)),
            Expected::Related | Expected::Undefined { .. } => None,
        }
    }
}

fn membership(set: &Set, word: &[Symbol]) -> Expected {
    const WORK: u64 = 200_000_000;
    let budget = &mut Budget::new(WORK);
    let is_member = set.contains(word, budget);
    let work = budget.spent() as usize;
    match is_member {
        Ok(is_member) => Expected::Run(Run::of_acceptor(is_member, word.len(), word.len(), work)),
        Err(_) => Expected::Undefined {
            stop: Stop::Limit(
                "the pattern fits a word of this length in too many ways".to_string(),
            ),
            work,
        },
    }
}
