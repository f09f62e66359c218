//! A machine of any model, with its alphabet and its origin.

use super::context_free::{cfg, pda};
use super::finite::{dfa, nfa, regex};
use super::model::Model;
use super::names::{BLANK_SIGN, Names};
use super::turing::tm;
use super::word::State;
use crate::diagnostic::{Diagnostic, Source, Span};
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
}

/// A valid DFA, NFA, regular expression, PDA, grammar or Turing machine. It is immutable and cheap
/// to clone.
#[derive(Clone, Debug)]
pub struct Machine {
    pub(crate) name: Option<String>,
    pub(crate) alphabet: Arc<Names>,
    /// A JFLAP file declares no alphabet: it has the symbols that the machine reads.
    pub(crate) declared: bool,
    pub(crate) jflap: bool,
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
            jflap: false,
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

    pub(crate) fn model(&self) -> Model {
        match &*self.body {
            Body::Dfa(_) => Model::Dfa,
            Body::Nfa(_) => Model::Nfa,
            Body::Regex(_) => Model::Regex,
            Body::Pda(_) => Model::Pda,
            Body::Cfg(_) => Model::Cfg,
            Body::Tm(_) => Model::Tm,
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

    /// The states, or a grammar's variables.
    pub(crate) fn states(&self) -> Option<&Names> {
        match &*self.body {
            Body::Dfa(dfa) => Some(&dfa.states),
            Body::Nfa(nfa) => Some(&nfa.states),
            Body::Regex(_) => None,
            Body::Pda(pda) => Some(&pda.states),
            Body::Cfg(cfg) => Some(&cfg.variables),
            Body::Tm(tm) => Some(&tm.states),
        }
    }

    /// Which states accept, in a machine that has states.
    pub(crate) fn accept(&self) -> Option<&[bool]> {
        match &*self.body {
            Body::Dfa(dfa) => Some(&dfa.table.accept),
            Body::Nfa(nfa) => Some(&nfa.accept),
            Body::Pda(pda) => Some(&pda.accept),
            Body::Tm(tm) => Some(&tm.accept),
            Body::Regex(_) | Body::Cfg(_) => None,
        }
    }

    pub(crate) fn start(&self) -> Option<State> {
        match &*self.body {
            Body::Dfa(dfa) => Some(dfa.table.start),
            Body::Nfa(nfa) => Some(nfa.start),
            Body::Pda(pda) => Some(pda.start),
            Body::Tm(tm) => Some(tm.start),
            Body::Regex(_) | Body::Cfg(_) => None,
        }
    }

    /// Each move as its source, its label and its target, in order of their sources.
    pub(crate) fn arrows(&self) -> Vec<(State, String, State)> {
        let mut arrows: Vec<_> = match &*self.body {
            Body::Dfa(dfa) => dfa
                .table
                .moves()
                .map(|(from, a, to)| (from, self.alphabet.show(&[a]), to))
                .collect(),
            Body::Nfa(nfa) => nfa
                .moves
                .iter()
                .map(|step| (step.from, self.alphabet.show(&step.read), step.to))
                .collect(),
            Body::Pda(pda) => pda
                .moves
                .iter()
                .map(|step| (step.from, pda.label(step, &self.alphabet), step.to))
                .collect(),
            Body::Tm(tm) => tm
                .moves
                .iter()
                .map(|step| (step.from, tm.label(step), step.to))
                .collect(),
            Body::Regex(_) | Body::Cfg(_) => Vec::new(),
        };
        arrows.sort_by_key(|arrow| arrow.0);
        arrows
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
        (&self.alphabet, self.declared, self.jflap, &self.body).hash(&mut hasher);
        hasher.0.finalize().into()
    }
}
