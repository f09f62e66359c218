//! Mealy and Moore machines, as their authors wrote them.

use crate::machine::names::Names;
use crate::machine::word::{State, Symbol, Word, renumber};
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    pub from: State,
    /// Never empty. Several symbols are read in sequence.
    pub read: Word,
    /// Empty in a Moore machine.
    pub write: Word,
    pub to: State,
}

/// It is deterministic. On a word that it cannot read to the end, it has no output.
#[derive(Clone, Debug, PartialEq, Hash)]
pub struct Transducer {
    pub states: Names,
    pub outputs: Names,
    pub start: State,
    pub moves: Vec<Move>,
    /// In a Moore machine: what is written on entering each state.
    pub state_outputs: Option<Vec<Word>>,
}

/// A transducer one symbol at a time. The states inside its labels come after its own.
#[derive(Default)]
pub struct Steps {
    next: FxHashMap<(State, Symbol), Step>,
    pub states: usize,
    /// The moves that are left out, each with an earlier one that can apply to the same input.
    pub conflicts: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
pub struct Step {
    pub to: State,
    /// The first move whose label takes this step.
    pub part_of: usize,
}

impl Steps {
    pub fn next(&self, from: State, read: Symbol) -> Option<Step> {
        self.next.get(&(from, read)).copied()
    }

    /// The steps on `word`, until it ends or a move is missing.
    pub fn path(&self, start: State, word: &[Symbol]) -> impl Iterator<Item = Step> {
        word.iter().scan(start, |state, &symbol| {
            let step = self.next(*state, symbol)?;
            *state = step.to;
            Some(step)
        })
    }

    /// The error is an earlier move whose label starts this one's, or starts with it.
    fn add(&mut self, index: usize, new: &Move, own_states: usize) -> Result<(), usize> {
        let mut state = new.from;
        for (position, &symbol) in new.read.iter().enumerate() {
            let is_last = position + 1 == new.read.len();
            state = match self.next(state, symbol) {
                Some(step) if is_last || step.to < own_states => return Err(step.part_of),
                Some(step) => step.to,
                None => {
                    let to = if is_last { new.to } else { self.states };
                    self.states += usize::from(!is_last);
                    self.next
                        .insert((state, symbol), Step { to, part_of: index });
                    to
                }
            };
        }
        Ok(())
    }
}

impl Transducer {
    pub fn steps(&self) -> Steps {
        let mut steps = Steps {
            states: self.states.len(),
            ..Steps::default()
        };
        for (index, new) in self.moves.iter().enumerate() {
            if let Err(earlier) = steps.add(index, new, self.states.len()) {
                steps.conflicts.push((index, earlier));
            }
        }
        steps
    }

    /// Whether a state of its [`Steps`] is one of its own, and not inside a label.
    pub fn is_own(&self, state: State) -> bool {
        state < self.states.len()
    }

    /// The move that a step brings to its end, if any.
    pub fn completed_by(&self, step: Step) -> Option<&Move> {
        self.is_own(step.to).then(|| &self.moves[step.part_of])
    }

    pub fn output_in(&self, state: State) -> &[Symbol] {
        let outputs = self.state_outputs.as_ref();
        outputs.map_or(&[], |outputs| &outputs[state])
    }

    /// What a move writes, in a Moore machine by entering its target.
    pub fn output_on<'a>(&'a self, taken: &'a Move) -> &'a [Symbol] {
        match self.state_outputs {
            Some(_) => self.output_in(taken.to),
            None => &taken.write,
        }
    }

    pub fn output_of(&self, step: Step) -> &[Symbol] {
        let taken = self.completed_by(step);
        taken.map_or(&[], |taken| self.output_on(taken))
    }

    /// `0/1` in a Mealy machine, and `0` in a Moore machine.
    pub fn label(&self, step: &Move, alphabet: &Names) -> String {
        let read = alphabet.show(&step.read);
        match self.state_outputs {
            Some(_) => read,
            None => format!("{read}/{}", self.outputs.show(&step.write)),
        }
    }

    /// The name of a state, and in a Moore machine its output: `q/1`.
    pub fn show_state(&self, state: State) -> String {
        let name = &self.states[state];
        match self.state_outputs {
            Some(_) => format!("{name}/{}", self.outputs.show(self.output_in(state))),
            None => name.to_string(),
        }
    }

    /// Every string that it can write.
    pub fn strings_mut(&mut self) -> impl Iterator<Item = &mut Word> {
        let of_moves = self.moves.iter_mut().map(|step| &mut step.write);
        of_moves.chain(self.state_outputs.iter_mut().flatten())
    }

    pub fn renumbered(&self, map: &[Option<Symbol>]) -> Transducer {
        let renumbered = |step: &Move| {
            let read = renumber(&step.read, map)?;
            Some(Move {
                read,
                ..step.clone()
            })
        };
        Transducer {
            moves: self.moves.iter().filter_map(renumbered).collect(),
            ..self.clone()
        }
    }
}
