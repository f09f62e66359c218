//! Finite automata, and Mealy and Moore machines.

use super::graph::{Label, Sketch};
use super::input::{self, Inputs};
use crate::diagnostic::{Code, Span};
use crate::format::symbols::longest_name;
use crate::format::text::headers::Key;
use crate::format::text::reader::Reader;
use crate::format::text::{prose, signs};
use crate::limits;
use crate::machine::finite::nfa::{self, Nfa};
use crate::machine::finite::transducer::{self, Transducer};
use crate::machine::{Body, Names, State, Word};
use rustc_hash::FxHashSet;

impl Sketch {
    /// What each arrow reads.
    pub(super) fn reads(&self) -> Vec<(&str, Span)> {
        let mut reads = Vec::new();
        for arrow in &self.arrows {
            if let Label::Read(read) | Label::Stack([read, ..]) | Label::Output([read, _]) =
                &arrow.label
            {
                reads.push((read.as_str(), arrow.span));
            }
        }
        reads
    }

    /// Each word that an arrow reads, with the number of the arrow. `None` if they are too many.
    pub(super) fn words(
        &self,
        inputs: &mut Inputs,
        reader: &mut Reader,
    ) -> Option<Vec<(usize, Word)>> {
        let (mut words, mut size) = (Vec::new(), 0);
        for (index, (field, span)) in self.reads().into_iter().enumerate() {
            for word in inputs.words(field, span, reader) {
                size += 1 + word.len();
                words.push((index, word));
            }
            reader
                .notes
                .limit(size, 2 * limits::MOVES, "moves and symbols in them", span)?;
        }
        Some(words)
    }

    /// A DFA, perhaps partial, if the moves are deterministic.
    pub(super) fn finite_automaton(self, accept: Vec<bool>, reader: &mut Reader) -> Option<Body> {
        let mut inputs = Inputs::new(&self.reads(), &[], reader);
        let (mut moves, mut seen) = (Vec::new(), FxHashSet::default());
        for (index, read) in self.words(&mut inputs, reader)? {
            let arrow = &self.arrows[index];
            let step = nfa::Move {
                from: arrow.from,
                read,
                to: arrow.to,
            };
            if seen.insert(step.clone()) {
                moves.push(step);
                reader.origin.moves.push(arrow.span);
            }
        }
        let nfa = Nfa {
            states: self.states,
            starts: self.starts,
            accept,
            moves,
        };
        Some(nfa.or_dfa(reader.alphabet.len()))
    }

    pub(super) fn transducer(self, start: State, reader: &mut Reader) -> Option<Body> {
        let mut inputs = Inputs::new(&self.reads(), &[], reader);
        let of_moves = self.arrows.iter().filter_map(|arrow| match &arrow.label {
            Label::Output([_, write]) => Some(write.as_str()),
            _ => None,
        });
        let written = of_moves.chain(self.outputs.iter().map(|output| output.1.as_str()));
        let words =
            written.filter(|write| prose::is_word(write) && write.chars().all(char::is_alphabetic));
        let names: Names = reader
            .headers
            .symbols(Key::WorkSymbols)
            .chain(words)
            .collect();
        let (mut outputs, longest) = (Names::default(), longest_name(&names));
        let mut string = |field: &str| -> Word {
            let symbols = input::string(field, &names, longest).into_iter();
            symbols
                .filter(|_| !signs::is_epsilon(field))
                .map(|symbol| outputs.add(symbol))
                .collect()
        };
        let (mut moves, mut seen) = (Vec::new(), FxHashSet::default());
        for (index, read) in self.words(&mut inputs, reader)? {
            let arrow = &self.arrows[index];
            let write = match (&arrow.label, self.outputs.is_empty()) {
                (Label::Output([_, write]), true) if !read.is_empty() => string(write),
                (Label::Read(_), false) if !read.is_empty() => Word::new(),
                _ => {
                    let help = "each move reads a symbol; in a Mealy machine each has an output, and in a Moore machine each state";
                    reader.unread(
                        arrow.span,
                        "this move does not fit a Mealy or Moore machine",
                        help,
                    );
                    continue;
                }
            };
            let step = transducer::Move {
                from: arrow.from,
                read,
                write,
                to: arrow.to,
            };
            if seen.insert(step.clone()) {
                moves.push(step);
                reader.origin.moves.push(arrow.span);
            }
        }
        let mut of_states = vec![None; self.states.len()];
        for (state, field) in &self.outputs {
            let output = string(field);
            if of_states[*state]
                .replace(output.clone())
                .is_some_and(|earlier| earlier != output)
            {
                reader.notes.error(
                    Code::DuplicateName,
                    self.places[*state],
                    format!("{} has two outputs", &self.states[*state]),
                    "remove one",
                );
            }
        }
        let is_moore = !self.outputs.is_empty();
        if let Some(state) = of_states
            .iter()
            .position(Option::is_none)
            .filter(|_| is_moore)
        {
            let name = &self.states[state];
            reader.notes.error(
                Code::MissingComponent,
                self.places[state],
                format!("{name} has no output"),
                format!("add a line such as `output({name}) = 0`, with ε for none"),
            );
        }
        reader.notes.limit(
            outputs.len(),
            limits::SYMBOLS,
            "output symbols",
            reader.origin.form,
        )?;
        let state_outputs = is_moore.then(|| {
            of_states
                .into_iter()
                .map(Option::unwrap_or_default)
                .collect()
        });
        Some(Body::Transducer(Transducer {
            states: self.states,
            outputs,
            start,
            moves,
            state_outputs,
        }))
    }
}
