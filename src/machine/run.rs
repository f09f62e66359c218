//! Running any machine on a word.

use super::context_free::earley::Parser;
use super::context_free::pda::Sipser;
use super::context_free::pda_run::Runs;
use super::definition::{Body, Machine};
use super::finite::automaton::Automaton;
use super::finite::transducer::{Steps, Transducer};
use super::semantics::{Outcome, Semantics};
use super::turing::tape::Cycle;
use super::turing::tm::MoveIndex;
use super::turing::tm_run::Simulator;
use super::word::{State, Symbol, Word};
use crate::budget::{Budget, Exhausted};
use crate::clock;
use crate::limits;

#[derive(Clone, Debug)]
pub struct Run {
    pub outcome: Outcome,
    /// Where a deterministic machine ended.
    pub state: Option<State>,
    /// In tape symbols for a TM that halted, and in output symbols for a transducer.
    pub output: Option<Word>,
    /// Words of this length that share this many first symbols all run alike.
    pub reach: usize,
    pub steps: u64,
    pub cycle: Option<Cycle>,
    pub work: usize,
}

impl Run {
    /// The run of an acceptor that stopped after `read` of `length` symbols.
    pub fn of_acceptor(accepted: bool, read: usize, length: usize, work: usize) -> Run {
        let outcome = if accepted {
            Outcome::Accept
        } else {
            Outcome::Reject
        };
        Run {
            outcome,
            state: None,
            output: None,
            reach: length.min(read + 1),
            steps: read as u64,
            cycle: None,
            work,
        }
    }
}

enum Engine {
    Table,
    Automaton(Automaton),
    Pda(Sipser),
    Grammar(Parser),
    Tm(MoveIndex),
    Transducer(Steps),
}

/// A machine made ready for its plain simulator.
pub struct Runner {
    pub machine: Machine,
    pub semantics: Semantics,
    engine: Engine,
}

impl Runner {
    pub fn new(machine: &Machine, semantics: Semantics) -> Self {
        let engine = match &*machine.body {
            Body::Dfa(_) => Engine::Table,
            Body::Nfa(nfa) => Engine::Automaton(nfa.automaton()),
            Body::Regex(regex) => Engine::Automaton(regex.automaton()),
            Body::Pda(pda) => Engine::Pda(pda.sipser(semantics.accept_by)),
            Body::Cfg(cfg) => Engine::Grammar(Parser::new(&cfg.grammar)),
            Body::Tm(tm) => Engine::Tm(tm.index()),
            Body::Transducer(transducer) => Engine::Transducer(transducer.steps()),
        };
        Runner {
            machine: machine.clone(),
            semantics,
            engine,
        }
    }

    pub fn simulator(&self) -> Option<Simulator<'_>> {
        let Engine::Tm(index) = &self.engine else {
            return None;
        };
        Some(Simulator::new(self.machine.tm()?, index, self.semantics))
    }

    pub fn transducer(&self) -> Option<(&Transducer, &Steps)> {
        let Engine::Transducer(steps) = &self.engine else {
            return None;
        };
        Some((self.machine.transducer()?, steps))
    }

    /// What a transducer writes before it reads.
    pub fn initial_output(&self) -> &[Symbol] {
        match self.machine.transducer() {
            Some(moore) if !self.semantics.skips_initial_output => moore.output_in(moore.start),
            _ => &[],
        }
    }

    /// It accepts where it has an output.
    fn transduce(&self, transducer: &Transducer, steps: &Steps, word: &[Symbol]) -> Run {
        let mut output = self.initial_output().to_vec();
        let (mut read, mut state) = (0, transducer.start);
        for step in steps.path(state, word) {
            (read, state) = (read + 1, step.to);
            output.extend_from_slice(transducer.output_of(step));
            if output.len() > limits::OUTPUT {
                return Run {
                    outcome: Outcome::Running,
                    ..Run::of_acceptor(false, read, word.len(), output.len())
                };
            }
        }
        let has_ended = read == word.len() && transducer.is_own(state);
        let work = 8 + read + output.len();
        Run {
            state: has_ended.then_some(state),
            output: has_ended.then_some(output),
            ..Run::of_acceptor(has_ended, read, word.len(), work)
        }
    }

    /// For a machine that has a context-free language by its model.
    pub fn sipser(&self) -> Option<Sipser> {
        self.machine.sipser(self.semantics.accept_by)
    }

    pub fn run(&self, word: &[Symbol]) -> Run {
        self.run_within(word, self.semantics.max_steps)
    }

    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.run(word).outcome == Outcome::Accept
    }

    pub fn run_within(&self, word: &[Symbol], max_steps: u64) -> Run {
        let length = word.len();
        match (&self.engine, &*self.machine.body) {
            (Engine::Automaton(automaton), _) => {
                let (mut read, mut accepted, mut work) = (0, false, 0);
                for (position, set) in automaton.path(word).enumerate() {
                    (read, accepted) = (position, position == length && automaton.accepts_in(&set));
                    work += 2 * automaton.weight(&set);
                }
                Run::of_acceptor(accepted, read, length, work)
            }
            (Engine::Pda(pda), _) => {
                bounded(length, max_steps, |budget| pushdown(pda, word, budget))
            }
            (Engine::Grammar(parser), Body::Cfg(cfg)) => bounded(length, max_steps, |budget| {
                match parser.parse(word, budget) {
                    // Right recursion makes a chart quadratic, where the PDA stays linear.
                    Err(Exhausted::Size) => pushdown(
                        &cfg.grammar.top_down(self.machine.alphabet.len()),
                        word,
                        budget,
                    ),
                    chart => chart.map(|chart| (chart.accepts(), chart.read)),
                }
            }),
            (Engine::Tm(index), Body::Tm(tm)) => {
                let ending = Simulator::new(tm, index, self.semantics).run(word, max_steps);
                Run {
                    outcome: ending.outcome,
                    state: Some(ending.last.state),
                    output: ending.output(self.semantics),
                    reach: ending.reach.min(length),
                    steps: ending.last.steps,
                    cycle: ending.cycle,
                    work: ending.work + length / 4,
                }
            }
            (Engine::Transducer(steps), Body::Transducer(transducer)) => {
                self.transduce(transducer, steps, word)
            }
            (_, Body::Dfa(dfa)) => {
                let (read, last) = dfa.table.path(word).enumerate().last().unwrap_or_default();
                let state = (read == length).then_some(last);
                Run {
                    state,
                    ..Run::of_acceptor(
                        read == length && dfa.table.accept[last],
                        read,
                        length,
                        2 + read / 2,
                    )
                }
            }
            _ => unreachable!("the engine was made for this machine"),
        }
    }
}

/// Whether the word is accepted, and how much of it some run reads.
type Recognition = Result<(bool, usize), Exhausted>;

fn pushdown(pda: &Sipser, word: &[Symbol], budget: &mut Budget) -> Recognition {
    Runs::new(pda, word, budget).map(|runs| (runs.accepted, runs.read))
}

/// The work of one run of a PDA or a grammar. A caller that allows a TM few steps is in a hurry.
pub fn run_budget(max_steps: u64) -> Budget {
    let work = max_steps
        .saturating_mul(1_000)
        .clamp(50_000_000, 1_000_000_000);
    Budget::new(work).until(clock::deadline())
}

fn bounded(length: usize, max_steps: u64, run: impl FnOnce(&mut Budget) -> Recognition) -> Run {
    let budget = &mut run_budget(max_steps);
    match run(budget) {
        Ok((accepted, read)) => {
            Run::of_acceptor(accepted, read, length, budget.spent() as usize + 40)
        }
        Err(_) => Run {
            outcome: Outcome::Running,
            ..Run::of_acceptor(
                false,
                length,
                length,
                budget.spent().max(100_000_000) as usize,
            )
        },
    }
}
