//! A machine of any model, with its alphabet and its origin.

use super::context_free::{cfg, pda};
use super::finite::{dfa, nfa, regex, transducer};
use super::model::Model;
use super::names::{BLANK_SIGN, Names};
use super::semantics::AcceptBy;
use super::slips::Slips;
use super::syntax::Syntax;
use super::turing::tm;
use super::word::{State, Symbol};
use crate::diagnostic::{Code, Diagnostic, Source, Span};
use sha2::{Digest, Sha256};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Hash)]
pub enum Body {
    Dfa(dfa::Dfa),
    Nfa(nfa::Nfa),
    Regex(regex::Regex),
    Pda(pda::Pda),
    Cfg(cfg::Cfg),
    Tm(tm::Tm),
    Transducer(transducer::Transducer),
}

/// Where a machine came from: what messages and pictures need, and the language does not.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    pub source: Arc<Source>,
    pub form: Span,
    pub alphabet: Span,
    /// The place of each move. Empty for a DFA, which may have millions and where none is ever at
    /// fault.
    pub moves: Vec<Span>,
    /// Where the author drew each state, or nothing.
    pub positions: Vec<(f64, f64)>,
    pub warnings: Vec<Diagnostic>,
    /// It was read as if these were the notation.
    pub slips: Slips,
    /// Those under which it would read otherwise.
    pub noticed: Slips,
    /// It is written in a way that the release of version 1 records did not read.
    pub is_newer_syntax: bool,
}

/// A valid DFA, NFA, regular expression, PDA, grammar, Turing machine, Mealy machine or Moore
/// machine. It is immutable and cheap to clone.
#[derive(Clone, Debug)]
pub struct Machine {
    pub(crate) name: Option<String>,
    pub(crate) alphabet: Arc<Names>,
    /// A JFLAP file declares no alphabet: it has the symbols that the machine reads.
    pub(crate) declared: bool,
    pub(crate) syntax: Syntax,
    pub(crate) body: Arc<Body>,
    pub(crate) origin: Arc<Origin>,
}

impl Machine {
    pub(crate) fn new(alphabet: Names, body: Body) -> Self {
        let (alphabet, body) = (Arc::new(alphabet), Arc::new(body));
        Machine {
            name: None,
            alphabet,
            declared: true,
            syntax: Syntax::Lisp,
            body,
            origin: Arc::default(),
        }
    }

    /// A machine that accepts nothing, and so only declares an alphabet.
    pub(crate) fn empty(alphabet: Names) -> Self {
        let nodes = vec![regex::Node::Empty];
        Machine::new(alphabet, Body::Regex(regex::Regex { nodes }))
    }

    /// A machine with this one's name and alphabet, that no file holds.
    pub(crate) fn with_body(&self, body: Body) -> Self {
        Machine {
            body: Arc::new(body),
            origin: Arc::default(),
            ..self.clone()
        }
    }

    /// The `:name` of its form, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// What the reader found suspicious.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.origin.warnings
    }

    /// Without the warning that it has no final state, if it needs none.
    pub(crate) fn accepting_by(mut self, accept_by: Option<AcceptBy>) -> Machine {
        if self.model() == Model::Pda && accept_by.is_some_and(|way| way != AcceptBy::FinalState) {
            let warnings = &mut Arc::make_mut(&mut self.origin).warnings;
            warnings.retain(|warning| !warning.is(Code::NoFinalState));
        }
        self
    }

    pub(crate) fn is_jflap(&self) -> bool {
        self.syntax == Syntax::Jflap
    }

    /// Whether its notation lets a DFA lack moves, and a Turing machine have several accept states.
    pub(crate) fn is_free_form(&self) -> bool {
        self.syntax != Syntax::Lisp
    }

    pub(crate) fn model(&self) -> Model {
        match &*self.body {
            Body::Dfa(_) => Model::Dfa,
            Body::Nfa(_) => Model::Nfa,
            Body::Regex(_) => Model::Regex,
            Body::Pda(_) => Model::Pda,
            Body::Cfg(_) => Model::Cfg,
            Body::Tm(_) => Model::Tm,
            Body::Transducer(moore) if moore.state_outputs.is_some() => Model::Moore,
            Body::Transducer(_) => Model::Mealy,
        }
    }

    pub(crate) fn tm(&self) -> Option<&tm::Tm> {
        if let Body::Tm(tm) = &*self.body {
            Some(tm)
        } else {
            None
        }
    }

    pub(crate) fn dfa(&self) -> Option<&dfa::Dfa> {
        if let Body::Dfa(dfa) = &*self.body {
            Some(dfa)
        } else {
            None
        }
    }

    pub(crate) fn transducer(&self) -> Option<&transducer::Transducer> {
        match &*self.body {
            Body::Transducer(transducer) => Some(transducer),
            _ => None,
        }
    }

    /// The symbols of its outputs, if it has any.
    pub(crate) fn output_symbols(&self) -> Option<&Names> {
        match &*self.body {
            Body::Tm(tm) => Some(&tm.tape),
            Body::Transducer(transducer) => Some(&transducer.outputs),
            _ => None,
        }
    }

    /// The states, or a grammar's variables.
    pub(crate) fn states(&self) -> Option<&Names> {
        match &*self.body {
            Body::Dfa(dfa) => Some(&dfa.states),
            Body::Nfa(nfa) => Some(&nfa.states),
            Body::Regex(_) => None,
            Body::Pda(pda) => Some(&pda.states),
            Body::Cfg(cfg) => Some(&cfg.variables),
            Body::Tm(tm) => Some(&tm.states),
            Body::Transducer(transducer) => Some(&transducer.states),
        }
    }

    /// Which states accept, in an automaton that accepts.
    pub(crate) fn accept(&self) -> Option<&[bool]> {
        match &*self.body {
            Body::Dfa(dfa) => Some(&dfa.table.accept),
            Body::Nfa(nfa) => Some(&nfa.accept),
            Body::Pda(pda) => Some(&pda.accept),
            Body::Tm(tm) => Some(&tm.accept),
            Body::Regex(_) | Body::Cfg(_) | Body::Transducer(_) => None,
        }
    }

    /// Only an NFA has several, and a grammar or an expression has none.
    pub(crate) fn starts(&self) -> &[State] {
        std::slice::from_ref(match &*self.body {
            Body::Dfa(dfa) => &dfa.table.start,
            Body::Nfa(nfa) => return &nfa.starts,
            Body::Pda(pda) => &pda.start,
            Body::Tm(tm) => &tm.start,
            Body::Transducer(transducer) => &transducer.start,
            Body::Regex(_) | Body::Cfg(_) => return &[],
        })
    }

    /// The states of a machine that is drawn as circles and arrows.
    pub(crate) fn drawn_states(&self) -> Option<&Names> {
        self.states().filter(|_| !self.starts().is_empty())
    }

    /// The source, label and target of the move at `index`, in a machine that lists its moves.
    pub(crate) fn arrow(&self, index: usize) -> Option<(State, String, State)> {
        let alphabet = &self.alphabet;
        match &*self.body {
            Body::Nfa(nfa) => {
                let step = nfa.moves.get(index)?;
                Some((step.from, alphabet.show(&step.read), step.to))
            }
            Body::Pda(pda) => {
                let step = pda.moves.get(index)?;
                Some((step.from, pda.label(step, alphabet), step.to))
            }
            Body::Tm(tm) => {
                let step = tm.moves.get(index)?;
                Some((step.from, tm.label(step), step.to))
            }
            Body::Transducer(transducer) => {
                let step = transducer.moves.get(index)?;
                Some((step.from, transducer.label(step, alphabet), step.to))
            }
            Body::Dfa(_) | Body::Regex(_) | Body::Cfg(_) => None,
        }
    }

    /// Each move as its source, its label and its target, in order of their sources.
    pub(crate) fn arrows(&self) -> Vec<(State, String, State)> {
        let labelled = |(from, a, to)| (from, self.alphabet.show(&[a]), to);
        let mut arrows: Vec<_> = match self.dfa() {
            Some(dfa) => dfa.table.moves().map(labelled).collect(),
            None => (0..).map_while(|index| self.arrow(index)).collect(),
        };
        arrows.sort_by_key(|arrow| arrow.0);
        arrows
    }

    /// `p --[a]--> q`.
    pub(crate) fn show_arrow(&self, (from, label, to): (State, String, State)) -> String {
        let name = |state: State| self.states().map_or("", |states| &states[state]);
        format!("{} --[{label}]--> {}", name(from), name(to))
    }

    /// The source of each move and the input that it reads, where that need not be one symbol.
    pub(crate) fn reads(&self) -> Vec<(State, &[Symbol])> {
        match &*self.body {
            Body::Nfa(nfa) => Vec::from_iter(nfa.moves.iter().map(|m| (m.from, &m.read[..]))),
            Body::Pda(pda) => Vec::from_iter(pda.moves.iter().map(|m| (m.from, &m.read[..]))),
            Body::Transducer(transducer) => {
                Vec::from_iter(transducer.moves.iter().map(|m| (m.from, &m.read[..])))
            }
            _ => Vec::new(),
        }
    }

    /// States, moves and the symbols in them: what a copy costs.
    pub(crate) fn size(&self) -> usize {
        let moves = match &*self.body {
            Body::Dfa(dfa) => dfa.table.len() * dfa.table.symbols / 16,
            Body::Nfa(nfa) => nfa.moves.iter().map(|step| 1 + step.read.len() / 2).sum(),
            Body::Regex(regex) => regex.nodes.len(),
            Body::Pda(pda) => pda
                .moves
                .iter()
                .map(|step| 1 + (step.read.len() + step.pop.len() + step.push.len()) / 2)
                .sum(),
            Body::Cfg(cfg) => cfg.grammar.size(),
            Body::Tm(tm) => tm.moves.len() * tm.tapes + tm.tape.len(),
            Body::Transducer(transducer) => {
                let moves = transducer.moves.iter();
                moves
                    .map(|step| step.read.len() + transducer.output_on(step).len())
                    .sum()
            }
        };
        moves + self.states().map_or(0, Names::len)
    }

    /// Gives `diagnostic` a place in this machine's file.
    pub(crate) fn locate(&self, diagnostic: Diagnostic, span: Span) -> Diagnostic {
        if self.origin.source.text.is_empty() {
            diagnostic
        } else {
            diagnostic.at(&self.origin.source, span)
        }
    }

    /// Places `diagnostic` at a move or rule, or at the whole definition if that has no place.
    pub(crate) fn locate_move(&self, diagnostic: Diagnostic, index: Option<usize>) -> Diagnostic {
        let place = index.and_then(|index| self.origin.moves.get(index));
        self.locate(diagnostic, *place.unwrap_or(&self.origin.form))
    }

    /// The same machine on another input alphabet. Moves that read a symbol outside it are dropped.
    pub(crate) fn over(&self, alphabet: &Arc<Names>) -> Machine {
        if self.alphabet == *alphabet {
            return self.clone();
        }
        let map: Vec<_> = (0..self.alphabet.len())
            .map(|a| self.alphabet.counterpart(a, alphabet))
            .collect();
        let body = match &*self.body {
            Body::Dfa(dfa) => Body::Dfa(dfa.renumbered(&map, alphabet.len())),
            Body::Nfa(nfa) => Body::Nfa(nfa.renumbered(&map)),
            Body::Regex(regex) => Body::Regex(regex.renumbered(&map)),
            Body::Pda(pda) => Body::Pda(pda.renumbered(&map)),
            Body::Cfg(cfg) => Body::Cfg(cfg.renumbered(&map)),
            Body::Tm(tm) => Body::Tm(self.tm_over(tm, alphabet)),
            Body::Transducer(transducer) => Body::Transducer(transducer.renumbered(&map)),
        };
        Machine {
            alphabet: alphabet.clone(),
            body: Arc::new(body),
            ..self.clone()
        }
    }

    fn tm_over(&self, tm: &tm::Tm, alphabet: &Names) -> tm::Tm {
        // A machine that declares the sign of the blank as a symbol of its own means that symbol.
        let is_own = self
            .alphabet
            .exact(BLANK_SIGN)
            .is_some_and(|sign| sign < tm.inputs);
        let inputs = if is_own {
            alphabet.clone()
        } else {
            alphabet.without_blank()
        };
        if !self.declared {
            return tm.over(&inputs, &tm.inputs_in(&inputs));
        }
        let map: Vec<_> = (0..tm.inputs)
            .map(|a| self.alphabet.counterpart(a, &inputs))
            .collect();
        tm.over(&inputs, &map)
    }

    /// Equal for machines that differ only in their name, layout, comments or drawing.
    pub(crate) fn digest(&self) -> [u8; 32] {
        struct Sha(Sha256);
        impl Hasher for Sha {
            fn write(&mut self, bytes: &[u8]) {
                self.0.update(bytes);
            }
            fn finish(&self) -> u64 {
                self.0
                    .clone()
                    .finalize()
                    .iter()
                    .take(8)
                    .fold(0, |sum, &byte| sum << 8 | u64::from(byte))
            }
        }
        let mut hasher = Sha(Sha256::new());
        (&self.alphabet, self.declared, self.is_jflap(), &self.body).hash(&mut hasher);
        hasher.0.finalize().into()
    }
}

impl nfa::Nfa {
    /// A DFA, perhaps partial, if the moves are deterministic. It has so many `symbols`.
    pub fn or_dfa(self, symbols: usize) -> Body {
        let is_deterministic = self.starts.len() == 1 && self.nondeterministic_moves().is_empty();
        if !is_deterministic || self.states.len() * symbols > crate::limits::TABLE {
            return Body::Nfa(self);
        }
        let mut table = dfa::Table::new(symbols, self.starts[0], self.accept);
        for step in &self.moves {
            table.set(step.from, step.read[0], Some(step.to));
        }
        Body::Dfa(dfa::Dfa {
            states: self.states,
            table,
        })
    }
}
