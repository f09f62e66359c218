//! The triple construction from a PDA to a grammar, building only the triples that some run needs.
//!
//! The variable `[p X q]` derives what the PDA reads from state `p` with `X` on top until it pops
//! that cell and enters `q`. The variable `[p X accept]` derives what it reads until it accepts,
//! without popping the cell. Derivations and accepting runs correspond one to one, so a
//! deterministic PDA gives an unambiguous grammar.

use super::cfg::{Grammar, Item, Rule};
use super::pda::{Sipser, Step};
use crate::budget::{Budget, Exhausted, within};
use crate::machine::explore::Numbering;
use crate::machine::word::{State, Symbol};

const RULES: usize = 1_500_000;

/// A state and the symbol on top, if any.
type Goal = (State, Option<Symbol>);
/// The state after the pop, or `None` for acceptance.
type Exit = Option<State>;

/// A rule that waits for the exits of some goal.
#[derive(Clone, Copy)]
struct Waiter {
    goal: usize,
    step: (State, usize),
    /// The variable for a cell that was pushed and popped again before.
    first: Option<usize>,
    /// The awaited goal is a new cell above that of `goal`.
    pushed: bool,
}

pub struct Triples {
    pub grammar: Grammar,
    /// The step that each rule begins with, as its state and its place there.
    origins: Vec<Option<(State, usize)>>,
}

#[derive(Default)]
struct Builder {
    goals: Numbering<Goal>,
    variables: Numbering<(usize, Exit)>,
    exits: Vec<Vec<usize>>,
    waiters: Vec<Vec<Waiter>>,
    meetings: Vec<(Waiter, usize)>,
    rules: Vec<Rule>,
    origins: Vec<Option<(State, usize)>>,
}

impl Builder {
    fn goal(&mut self, goal: Goal) -> usize {
        let id = self.goals.number(goal);
        self.exits.resize(self.goals.len(), Vec::new());
        self.waiters.resize(self.goals.len(), Vec::new());
        id
    }

    fn wait(&mut self, goal: Goal, waiter: Waiter) {
        let goal = self.goal(goal);
        self.waiters[goal].push(waiter);
        self.meetings
            .extend(self.exits[goal].iter().map(|&variable| (waiter, variable)));
    }

    fn rule(&mut self, goal: usize, exit: Exit, origin: Option<(State, usize)>, right: Vec<Item>) {
        let known = self.variables.len();
        let left = self.variables.number((goal, exit));
        if left == known {
            self.exits[goal].push(left);
            self.meetings
                .extend(self.waiters[goal].iter().map(|&waiter| (waiter, left)));
        }
        self.rules.push(Rule { left, right });
        self.origins.push(origin);
    }

    fn expand(&mut self, pda: &Sipser, goal: usize) {
        let (state, top) = self.goals[goal];
        if pda.accept[state] {
            self.rule(goal, None, None, Vec::new());
        }
        for (place, step) in pda.steps[state].iter().enumerate() {
            let waiter = Waiter {
                goal,
                step: (state, place),
                first: None,
                pushed: false,
            };
            match (step.pop, step.push) {
                (None, None) => self.wait((step.to, top), waiter),
                (None, push) => self.wait(
                    (step.to, push),
                    Waiter {
                        pushed: true,
                        ..waiter
                    },
                ),
                (pop, None) if pop == top => {
                    self.rule(goal, Some(step.to), Some(waiter.step), read(step).collect())
                }
                (pop, push) if pop == top => self.wait((step.to, push), waiter),
                _ => {}
            }
        }
    }

    fn meet(&mut self, pda: &Sipser, waiter: Waiter, variable: usize) {
        match self.variables[variable].1 {
            Some(state) if waiter.pushed => {
                self.wait(
                    (state, self.goals[waiter.goal].1),
                    Waiter {
                        first: Some(variable),
                        pushed: false,
                        ..waiter
                    },
                );
            }
            exit => {
                let variables = waiter
                    .first
                    .into_iter()
                    .chain([variable])
                    .map(Item::Variable);
                let right = read(&pda.steps[waiter.step.0][waiter.step.1])
                    .chain(variables)
                    .collect();
                self.rule(waiter.goal, exit, Some(waiter.step), right);
            }
        }
    }
}

fn read(step: &Step) -> impl Iterator<Item = Item> + use<> {
    step.read.into_iter().map(Item::Terminal)
}

impl Triples {
    pub fn new(pda: &Sipser, budget: &mut Budget) -> Result<Triples, Exhausted> {
        let mut builder = Builder::default();
        let first = builder.goal((pda.start, None));
        let (mut expanded, mut size) = (0, 0);
        loop {
            if let Some((waiter, variable)) = builder.meetings.pop() {
                builder.meet(pda, waiter, variable);
                size += 1;
            } else if expanded < builder.goals.len() {
                let steps = pda.steps[builder.goals[expanded].0].len();
                budget.spend(steps)?;
                builder.expand(pda, expanded);
                (expanded, size) = (expanded + 1, size + 2 + steps / 4);
            } else {
                break;
            }
            budget.spend(12)?;
            within(size + builder.meetings.len(), RULES)?;
        }
        let start = builder.variables.number((first, None));
        let grammar = Grammar {
            variables: builder.variables.len(),
            start,
            rules: builder.rules,
        };
        Ok(Triples {
            grammar,
            origins: builder.origins,
        })
    }

    /// `pda` with only the steps that take part in some accepting run.
    pub fn useful_part(&self, pda: &Sipser) -> Sipser {
        let reachable = self.grammar.reachable();
        let rules = self.grammar.rules.iter().zip(&self.origins);
        let used: std::collections::BTreeSet<_> = rules
            .filter_map(|(rule, &step)| step.filter(|_| reachable[rule.left]))
            .collect();
        let mut useful = Sipser::new(pda.start, pda.accept.clone(), pda.stack_symbols);
        used.into_iter()
            .for_each(|(state, place)| useful.steps[state].push(pda.steps[state][place]));
        useful
    }
}
