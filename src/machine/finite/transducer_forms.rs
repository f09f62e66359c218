//! A transducer as a Mealy machine, as a Moore machine, and with the fewest states.

use super::dfa::Table;
use super::minimize::classes;
use super::transducer::{Move, Transducer};
use crate::budget::{Exhausted, within};
use crate::limits;
use crate::machine::explore::{Numbering, reachable};
use crate::machine::names::Names;
use crate::machine::word::{State, Word};

impl Transducer {
    /// It writes the same, but for the output of a Moore machine's initial state.
    pub fn to_mealy(&self) -> Result<Transducer, Exhausted> {
        let written = self.moves.iter().map(|step| self.output_on(step).len());
        within(written.sum(), limits::MOVES)?;
        let writing = |step: &Move| Move {
            write: self.output_on(step).to_vec(),
            ..step.clone()
        };
        Ok(Transducer {
            moves: self.moves.iter().map(writing).collect(),
            state_outputs: None,
            ..self.clone()
        })
    }

    /// A state for each state and output that it is entered with. The initial one writes nothing.
    pub fn to_moore(&self) -> Result<Transducer, Exhausted> {
        let leaving = self.moves_by_state();
        let mut entries = Numbering::default();
        entries.number((self.start, self.output_in(self.start)));
        let mut states = Names::default();
        let mut moves = Vec::new();
        let mut size = 0;
        while let Some(&(state, _)) = entries.get(states.len()) {
            let from = states.fresh(&self.states[state]);
            for step in &leaving[state] {
                size += 1 + step.read.len();
                within(size, limits::MOVES)?;
                moves.push(Move {
                    from,
                    read: step.read.clone(),
                    write: Word::new(),
                    to: entries.number((step.to, self.output_on(step))),
                });
            }
        }
        Ok(Transducer {
            states,
            outputs: self.outputs.clone(),
            start: 0,
            moves,
            state_outputs: Some(entries.iter().map(|entry| entry.1.to_vec()).collect()),
        })
    }

    fn moves_by_state(&self) -> Vec<Vec<&Move>> {
        let mut leaving = vec![Vec::new(); self.states.len()];
        for step in &self.moves {
            leaving[step.from].push(step);
        }
        leaving
    }

    pub fn reachable(&self) -> Vec<bool> {
        let arrows = self.moves.iter().map(|step| (step.from, step.to));
        reachable(self.states.len(), [self.start], arrows)
    }

    /// For each state, the first reachable one that writes the same on every word, if there is one.
    pub fn representatives(&self, symbols: usize) -> Result<Vec<Option<State>>, Exhausted> {
        let steps = self.steps();
        within(steps.states * symbols, limits::TABLE)?;
        let mut table = Table::new(symbols, self.start, vec![false; steps.states]);
        let mut rows = Numbering::default();
        let mut colours = Vec::new();
        for state in 0..steps.states {
            let mut row = Vec::new();
            for symbol in 0..symbols {
                if let Some(step) = steps.next(state, symbol) {
                    table.set(state, symbol, Some(step.to));
                    row.push((symbol, self.output_of(step)));
                }
            }
            let own_output = self.is_own(state).then(|| self.output_in(state));
            colours.push(rows.number((own_output, row)));
        }
        let total = table.completed();
        colours.resize(total.len(), rows.len());
        let class_of = classes(&total, &colours);
        let is_reachable = self.reachable();
        let mut first = vec![None; total.len()];
        let representative = |state: State| {
            is_reachable[state].then(|| *first[class_of[state] as usize].get_or_insert(state))
        };
        Ok((0..self.states.len()).map(representative).collect())
    }

    /// Each state keeps the name of the first of those that it stands for.
    pub fn minimized(&self, symbols: usize) -> Result<Transducer, Exhausted> {
        let representatives = self.representatives(symbols)?;
        let stays = |&state: &State| representatives[state] == Some(state);
        let kept: Vec<State> = (0..self.states.len()).filter(stays).collect();
        let number = |state: State| kept.partition_point(|&k| Some(k) < representatives[state]);
        let moves = self.moves.iter().filter(|step| stays(&step.from));
        let renumbered = |step: &Move| Move {
            from: number(step.from),
            to: number(step.to),
            ..step.clone()
        };
        let of_kept = |outputs: &Vec<Word>| kept.iter().map(|&k| outputs[k].clone()).collect();
        Ok(Transducer {
            states: kept.iter().map(|&state| &self.states[state]).collect(),
            outputs: self.outputs.clone(),
            start: number(self.start),
            moves: moves.map(renumbered).collect(),
            state_outputs: self.state_outputs.as_ref().map(of_kept),
        })
    }
}
