//! Warnings about valid machines, whatever their format.

use super::document::Definition;
use super::notes::Notes;
use crate::diagnostic::{Code, Error, Span};
use crate::machine::context_free::cfg::Cfg;
use crate::machine::context_free::pda::Pda;
use crate::machine::finite::transducer::Transducer;
use crate::machine::turing::tm::Tm;
use crate::machine::{Body, Machine, Origin, Syntax, marked, reachable};
use crate::text::listed;
use std::sync::Arc;

impl Notes {
    /// Adds the warnings that hold in any format, and gives the machine its origin.
    pub(super) fn finish(
        mut self,
        mut draft: Option<Machine>,
        mut origin: Origin,
        states: &[Span],
    ) -> Definition {
        if let Some(machine) = draft.as_mut().filter(|_| !self.failed()) {
            if let Some(Body::Pda(pda)) = Arc::get_mut(&mut machine.body) {
                self.conventions(pda);
            }
            lint(machine, &origin, states, &mut self);
        }
        let slips = std::mem::take(&mut self.noticed);
        (origin.source, origin.slips) = (self.source.clone(), self.taken.clone());
        let machine = match draft.filter(|_| !self.failed()) {
            Some(machine) => {
                origin.noticed = slips.clone();
                origin.warnings = self.into_list();
                let origin = Arc::new(origin);
                Ok(Machine { origin, ..machine })
            }
            None => Err(Error(self.into_list())),
        };
        Definition {
            slips,
            ..Definition::new(machine)
        }
    }
}

/// `places` holds the place of each state or variable.
fn lint(machine: &Machine, origin: &Origin, places: &[Span], notes: &mut Notes) {
    let Some(states) = machine.states() else {
        return;
    };
    let count = states.len();
    let reached = match &*machine.body {
        Body::Dfa(dfa) => {
            let mut reached = vec![false; count];
            dfa.table
                .reachable()
                .into_iter()
                .for_each(|state| reached[state] = true);
            reached
        }
        Body::Nfa(nfa) => reachable(
            count,
            nfa.starts.clone(),
            nfa.moves.iter().map(|m| (m.from, m.to)),
        ),
        Body::Pda(pda) => {
            stack(pda, machine.syntax, origin, notes);
            reachable(count, [pda.start], pda.moves.iter().map(|m| (m.from, m.to)))
        }
        Body::Tm(tm) => turing(tm, origin, notes),
        Body::Cfg(cfg) => {
            let (reached, alternatives) = (cfg.grammar.reachable(), cfg.grammar.alternatives());
            for variable in marked(&reached).filter(|&variable| alternatives[variable].is_empty()) {
                let message = format!(
                    "the variable `{}` has no rules, so it derives nothing",
                    &states[variable]
                );
                let help = match machine.syntax {
                    Syntax::Jflap => {
                        "in JFLAP each capital letter is a variable, and the empty string is an empty right side"
                    }
                    Syntax::Lisp => "give it a rule; the empty string is written :e",
                    _ => "give it a rule; the empty string is written ε",
                };
                notes.warn(Code::NoRules, places[variable], message, help);
            }
            endless_variables(cfg, &reached, places, notes);
            reached
        }
        Body::Transducer(transducer) => {
            conflicts(machine, transducer, origin, notes);
            transducer.reachable()
        }
        Body::Regex(_) => return,
    };
    let unreached: Vec<usize> = (0..count).filter(|&state| !reached[state]).collect();
    if let Some(&first) = unreached.first() {
        let names = listed(
            unreached.iter().map(|&state| &states[state]),
            unreached.len(),
            10,
        );
        let message = format!("nothing leads from the start to {names}");
        notes.warn(
            Code::UnreachableState,
            places[first],
            message,
            "add the missing move or rule, or remove what is not needed",
        );
    }
    if machine
        .accept()
        .is_some_and(|accept| !accept.contains(&true))
        && !matches!(&*machine.body, Body::Pda(pda) if pda.by_empty_stack)
    {
        let help = match &*machine.body {
            Body::Pda(_) => {
                "mark a state as accepting, unless the PDA is meant to accept by empty stack"
            }
            _ => "mark a state as accepting, unless the language is meant to be empty",
        };
        notes.warn(
            Code::NoFinalState,
            origin.form,
            "there is no final state, so no word is accepted",
            help,
        );
    }
}

/// Those whose every rule needs itself again, or another such variable.
fn endless_variables(cfg: &Cfg, reached: &[bool], places: &[Span], notes: &mut Notes) {
    let (productive, alternatives) = (cfg.grammar.productive(), cfg.grammar.alternatives());
    let is_endless =
        |&variable: &usize| !productive[variable] && !alternatives[variable].is_empty();
    // A variable without rules has its own warning, and is likelier the cause.
    if marked(reached).any(|variable| alternatives[variable].is_empty()) {
        return;
    }
    let endless: Vec<usize> = marked(reached).filter(is_endless).collect();
    let Some(&first) = endless.first() else {
        return;
    };
    let names = listed(
        endless
            .iter()
            .map(|&variable| format!("`{}`", &cfg.variables[variable])),
        endless.len(),
        10,
    );
    let verb = if endless.len() == 1 {
        "derives"
    } else {
        "derive"
    };
    let consequence = if productive[cfg.grammar.start] {
        ""
    } else {
        ", so the language is empty"
    };
    let help = "every rule leaves a variable behind: add one that ends the derivation";
    notes.warn(
        Code::NoRules,
        places[first],
        format!("{names} {verb} no word at all{consequence}"),
        help,
    );
}

/// The one error that is found here, since no format can tell it from a single row.
fn conflicts(machine: &Machine, transducer: &Transducer, origin: &Origin, notes: &mut Notes) {
    let show = |index| machine.arrow(index).map(|arrow| machine.show_arrow(arrow));
    for (later, earlier) in transducer.steps().conflicts {
        let Some((one, other)) = show(earlier).zip(show(later)).filter(|_| notes.listening())
        else {
            return;
        };
        notes.error(
            Code::DuplicateTransition,
            origin.moves[later],
            format!("both {one} and {other} can apply"),
            format!(
                "{} is deterministic: remove one",
                machine.model().with_article()
            ),
        );
    }
}

fn stack(pda: &Pda, syntax: Syntax, origin: &Origin, notes: &mut Notes) {
    let mut known = pda.stackable();
    let mut is_pushed = vec![false; known.len()];
    for step in &pda.moves {
        // A move that puts back what it popped does not count.
        let new = step
            .push
            .iter()
            .filter(|symbol| step.pop.last() != Some(symbol));
        new.for_each(|&symbol| is_pushed[symbol] = true);
    }
    known
        .iter_mut()
        .zip(is_pushed)
        .for_each(|(known, is_pushed)| *known |= is_pushed);
    for (step, &span) in pda.moves.iter().zip(&origin.moves) {
        for &symbol in step
            .pop
            .iter()
            .filter(|&&symbol| !std::mem::replace(&mut known[symbol], true))
        {
            let (state, name) = (&pda.states[step.from], &pda.stack[symbol]);
            let help = match pda.bottom {
                Some(bottom) => format!(
                    "the stack starts as the one symbol `{}`, and each character is a symbol",
                    &pda.stack[bottom]
                ),
                None if syntax.is_text() => format!(
                    "the stack starts empty: push it first, or add the line `stack: {name}`"
                ),
                None => "the stack starts empty: push a bottom marker first".to_string(),
            };
            notes.warn(
                Code::NeverPushed,
                span,
                format!("a move from {state} pops `{name}`, which is never pushed first"),
                help,
            );
        }
    }
    let starts = |step: &crate::machine::context_free::pda::Move| {
        step.from == pda.start && step.read.is_empty() && step.pop.is_empty()
    };
    if pda.bottom.is_none() && !pda.moves.iter().any(starts) {
        let start = &pda.states[pda.start];
        let message = match syntax.is_text() {
            true => format!("there is no move δ({start}, ε, ε)"),
            false => format!("there is no move from ({start} :e :e)"),
        };
        notes.warn(
            Code::StartTransition,
            origin.form,
            message,
            "the stack starts empty; such a move usually pushes a bottom marker",
        );
    }
}

/// Returns the states that are reached. A reject state need not be, since a missing move rejects
/// too.
fn turing(tm: &Tm, origin: &Origin, notes: &mut Notes) -> Vec<bool> {
    let mut told = vec![false; tm.states.len()];
    for (step, &span) in tm.moves.iter().zip(&origin.moves) {
        if tm.halts_in(step.from) && !std::mem::replace(&mut told[step.from], true) {
            let message = format!("the moves out of {} are never taken", &tm.states[step.from]);
            notes.warn(
                Code::HaltingMove,
                span,
                message,
                "a Turing machine halts the moment it enters an accept or reject state",
            );
        }
    }
    let moves = tm
        .moves
        .iter()
        .filter(|step| !tm.halts_in(step.from))
        .map(|step| (step.from, step.to));
    let entries = tm
        .nesting
        .iter()
        .enumerate()
        .filter_map(|(block, nesting)| Some((block, nesting.entry?)));
    reachable(
        tm.states.len(),
        tm.reject.into_iter().chain([tm.start]),
        moves.chain(entries),
    )
}
