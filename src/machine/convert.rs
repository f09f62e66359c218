//! Conversions between models. Each keeps the language, or the outputs.

use super::context_free::cfg::{Cfg, Grammar};
use super::context_free::normal_form::NormalForm;
use super::context_free::pda::{self, Pda, Sipser};
use super::context_free::triples::Triples;
use super::definition::{Body, Machine};
use super::finite::automaton::Automaton;
use super::finite::dfa::{Dfa, Table};
use super::finite::minimize::minimize_with_members;
use super::finite::nfa::Nfa;
use super::model::Model;
use super::names::Names;
use super::semantics::AcceptBy;
use super::word::Word;
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::text::grouped;

/// The work that one conversion may take.
pub const WORK: u64 = 600_000_000;

pub fn determinization_limit() -> Diagnostic {
    let (states, members) = (grouped(limits::SUBSETS), grouped(limits::SUBSET_MEMBERS));
    Diagnostic::error(Code::Limit, "the automaton is too large to determinize").help(format!(
        "the limit is {states} sets of states, with {members} members in all"
    ))
}

impl Machine {
    /// For a finite automaton, a regular expression, or a right-linear or left-linear grammar.
    pub(crate) fn automaton(&self) -> Option<Automaton> {
        match &*self.body {
            Body::Dfa(dfa) => Some(Automaton::from_table(&dfa.table)),
            Body::Nfa(nfa) => Some(nfa.automaton()),
            Body::Regex(regex) => Some(regex.automaton()),
            Body::Cfg(cfg) => cfg
                .grammar
                .linear_automaton()
                .or_else(|| cfg.grammar.clone().trimmed().linear_automaton()),
            Body::Pda(_) | Body::Tm(_) | Body::Transducer(_) => None,
        }
    }

    /// A total DFA, where [`Machine::automaton`] gives an automaton that is small enough.
    pub(crate) fn total_table(&self, budget: &mut Budget) -> Option<Table> {
        match self.dfa() {
            Some(dfa) => Some(dfa.table.completed()),
            None => self
                .automaton()?
                .determinize(self.alphabet.len(), budget)
                .ok(),
        }
    }

    /// For anything but a Turing machine.
    pub(crate) fn sipser(&self, accept_by: AcceptBy) -> Option<Sipser> {
        match &*self.body {
            Body::Pda(pda) => Some(pda.sipser(accept_by)),
            Body::Cfg(cfg) => Some(cfg.grammar.top_down(self.alphabet.len())),
            _ => Some(Sipser::from_automaton(&self.automaton()?)),
        }
    }

    /// A trimmed grammar, for anything but a Turing machine.
    pub(crate) fn grammar(
        &self,
        accept_by: AcceptBy,
        budget: &mut Budget,
    ) -> Result<Grammar, Exhausted> {
        // Paid first, since the PDA of a very large machine alone would fill the memory.
        budget.spend(20 * self.size())?;
        let grammar = match &*self.body {
            Body::Cfg(cfg) => cfg.grammar.clone(),
            _ => Triples::new(&self.sipser(accept_by).ok_or(Exhausted::Size)?, budget)?.grammar,
        };
        budget.spend(8 * grammar.size())?;
        Ok(grammar.trimmed())
    }

    /// A PDA that comes out accepts by final state.
    pub(crate) fn convert(&self, model: Model, accept_by: AcceptBy) -> Result<Machine, Diagnostic> {
        let impossible = || {
            let (from, to) = (self.model().with_article(), model.with_article());
            Diagnostic::error(
                Code::Unsupported,
                format!("{from} cannot in general be converted to {to}"),
            )
        };
        let too_large = |_| {
            Diagnostic::error(
                Code::Limit,
                format!("the {} would be too large", model.noun()),
            )
        };
        let (budget, symbols) = (&mut Budget::new(WORK), self.alphabet.len());
        let states = || {
            self.states()
                .filter(|_| self.model().is_regular())
                .cloned()
                .unwrap_or_default()
        };
        if model == self.model() && (model != Model::Pda || accept_by == AcceptBy::FinalState) {
            return Ok(self.clone());
        }
        if let Some(transducer) = self.transducer() {
            let converted = match model {
                Model::Mealy => transducer.to_mealy(),
                Model::Moore => transducer.to_moore(),
                _ => return Err(impossible()),
            };
            return Ok(self.with_body(Body::Transducer(converted.map_err(too_large)?)));
        }
        if model == Model::Tm || self.model() == Model::Tm || model.is_transducer() {
            return Err(impossible());
        }
        Ok(self.with_body(match model {
            Model::Dfa => {
                let table = self
                    .automaton()
                    .ok_or_else(impossible)?
                    .determinize(symbols, budget);
                Body::Dfa(Dfa::numbered(table.map_err(|_| determinization_limit())?))
            }
            Model::Nfa => Body::Nfa(Nfa::from_automaton(
                &self.automaton().ok_or_else(impossible)?,
                states(),
            )),
            Model::Regex => Body::Regex(
                self.automaton()
                    .ok_or_else(impossible)?
                    .regex(budget)
                    .map_err(too_large)?,
            ),
            Model::Cfg => {
                let grammar = self
                    .grammar(accept_by, budget)
                    .and_then(|grammar| grammar.simplified(budget));
                Body::Cfg(name_variables(grammar.map_err(too_large)?, &self.alphabet))
            }
            _ => {
                let (states, stack) = match &*self.body {
                    Body::Pda(pda) => (pda.states.clone(), pda.stack.clone()),
                    Body::Cfg(cfg) => (
                        Names::default(),
                        self.alphabet.iter().chain(cfg.variables.iter()).collect(),
                    ),
                    _ => (states(), Names::default()),
                };
                Body::Pda(Pda::from_sipser(
                    &self.sipser(accept_by).ok_or_else(impossible)?,
                    states,
                    stack,
                ))
            }
        }))
    }

    /// The minimal DFA, or the minimal Mealy or Moore machine.
    pub(crate) fn minimized(&self) -> Result<Machine, Diagnostic> {
        if let Some(transducer) = self.transducer() {
            let too_large =
                |_| Diagnostic::error(Code::Limit, "it has too many states and symbols");
            let minimal = transducer.minimized(self.alphabet.len());
            return Ok(self.with_body(Body::Transducer(minimal.map_err(too_large)?)));
        }
        let converted = self.convert(Model::Dfa, AcceptBy::default())?;
        let Some(dfa) = converted.dfa() else {
            unreachable!("it was converted to a DFA")
        };
        let (table, members) = minimize_with_members(&dfa.table);
        if self.model() != Model::Dfa {
            return Ok(self.with_body(Body::Dfa(Dfa::numbered(table))));
        }
        // Each state keeps the name of one of those that it stands for.
        let dfa = dfa.completed();
        let states = members.iter().map(|&member| &dfa.states[member]).collect();
        Ok(self.with_body(Body::Dfa(Dfa { states, table })))
    }

    /// A grammar in this form. One that has the form already stays as it is.
    pub(crate) fn normalize(
        &self,
        form: NormalForm,
        accept_by: AcceptBy,
    ) -> Result<Machine, Diagnostic> {
        let converted = self.convert(Model::Cfg, accept_by)?;
        let Body::Cfg(Cfg { grammar, .. }) = &*converted.body else {
            unreachable!("it was converted to a grammar")
        };
        if grammar.rule_outside(form).is_none() {
            return Ok(converted);
        }
        let normal = grammar
            .in_form(form, &mut Budget::new(WORK))
            .map_err(|_| Diagnostic::error(Code::Limit, "the grammar would be too large"))?;
        Ok(self.with_body(Body::Cfg(name_variables(normal, &self.alphabet))))
    }
}

impl Pda {
    /// Names the states and stack symbols of `pda`, beginning with those given.
    pub fn from_sipser(pda: &Sipser, mut states: Names, mut stack: Names) -> Pda {
        while states.len() < pda.len() {
            states.fresh(&format!("q{}", states.len()));
        }
        while stack.len() < pda.stack_symbols {
            stack.fresh("$");
        }
        let step = |(from, step): (usize, &pda::Step)| {
            let [read, pop, push] = [step.read, step.pop, step.push].map(Word::from_iter);
            pda::Move {
                from,
                read,
                pop,
                push,
                to: step.to,
            }
        };
        Pda {
            states,
            stack,
            start: pda.start,
            accept: pda.accept.clone(),
            bottom: None,
            by_empty_stack: false,
            moves: pda.moves().map(step).collect(),
        }
    }
}

/// `S` for the start, then capital letters, avoiding the terminals in any letter case.
fn name_variables(grammar: Grammar, alphabet: &Names) -> Cfg {
    let letters = "SABCDEFGHIJKLMNOPQRTUVWXYZ".chars().map(String::from);
    let all = letters.chain((1..).map(|number| format!("V{number}")));
    let variables = all
        .filter(|name| alphabet.find(name).is_none())
        .take(grammar.variables)
        .collect();
    let (count, start) = (grammar.variables, grammar.start);
    let swap = |variable| {
        if variable == start {
            0
        } else if variable == 0 {
            start
        } else {
            variable
        }
    };
    Cfg {
        variables,
        grammar: grammar.renamed(count, swap),
    }
}
