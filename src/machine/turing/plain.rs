//! A Turing machine as the textbook has it: without wildcards, variables or building blocks.

use super::tm::{Action, Bindings, Move, Nesting, Tm};
use crate::budget::{Exhausted, within};
use crate::limits;
use crate::machine::explore::Numbering;
use crate::machine::names::Names;
use crate::machine::word::{State, Word};
use std::collections::BTreeSet;

/// So that what is written out can be read again.
const MOST_MOVES: usize = limits::MOVES / 4;

impl Tm {
    /// It has a state for each reachable state and binding of the variables, and starts in state 0.
    pub fn spelled_out(&self) -> Result<Tm, Exhausted> {
        let index = self.index();
        let mut leaving = vec![Vec::new(); self.states.len()];
        for step in &self.moves {
            leaving[step.from].push(step);
        }
        let mut controls = Numbering::default();
        controls.number((self.start, Bindings::new()));
        let (mut states, mut moves, mut found) = (Names::default(), Vec::new(), Vec::new());
        let mut work = 0;
        while let Some((state, bindings)) = controls.get(states.len()).cloned() {
            let from = states.fresh(&self.states[state]);
            let candidates = self.in_control(state).flat_map(|level| &leaving[level]);
            for scanned in self.readable(candidates.copied(), &mut work)? {
                work += bindings.len() + self.applicable(&index, state, &scanned, &mut found);
                for &id in &found {
                    let mut bindings = bindings.clone();
                    let actions = plain_actions(&self.moves[id], &scanned, &mut bindings);
                    let to = controls.number((self.moves[id].to, bindings));
                    moves.push(Move { from, actions, to });
                }
                within(moves.len(), MOST_MOVES)?;
                within(work, limits::TABLE)?;
            }
        }
        let mut seen = rustc_hash::FxHashSet::default();
        moves.retain(|step| seen.insert(step.clone()));
        let mut origins = controls.iter().map(|control| control.0);
        Ok(Tm {
            nesting: vec![Nesting::default(); states.len()],
            states,
            tape: self.tape.clone(),
            start: 0,
            accept: origins.clone().map(|state| self.accept[state]).collect(),
            reject: origins.position(|state| self.reject == Some(state)),
            moves,
            ..*self
        })
    }

    /// The states whose moves may apply in `state`: its innermost entry, and the blocks around it.
    fn in_control(&self, state: State) -> impl Iterator<Item = State> {
        let entries = std::iter::successors(Some(state), |&block| self.nesting[block].entry);
        let innermost = entries.last().filter(|_| !self.halts_in(state));
        std::iter::successors(innermost, |&inner| self.nesting[inner].parent)
    }

    /// The symbols under the heads on which some of `moves` applies.
    fn readable<'a>(
        &self,
        moves: impl Iterator<Item = &'a Move>,
        work: &mut usize,
    ) -> Result<BTreeSet<Word>, Exhausted> {
        let mut all = BTreeSet::new();
        for step in moves {
            let mut tuples = vec![Word::new()];
            for action in &step.actions {
                let symbols = action.read.symbols(self.tape.len());
                *work += 8 * tuples.len() * symbols.len();
                within(*work, limits::TABLE)?;
                let longer = |tuple: &Word| {
                    Vec::from_iter(symbols.iter().map(|&a| [&tuple[..], &[a]].concat()))
                };
                tuples = tuples.iter().flat_map(longer).collect();
            }
            all.extend(tuples);
        }
        Ok(all)
    }

    /// In a machine that is spelled out: whether two moves apply to the same symbols.
    pub fn has_choices(&self) -> bool {
        let same_reads = |(a, b): (&Action, &Action)| a.read == b.read;
        self.moves.windows(2).any(|two| {
            two[0].from == two[1].from && two[0].actions.iter().zip(&two[1].actions).all(same_reads)
        })
    }
}

fn plain_actions(step: &Move, scanned: &Word, bindings: &mut Bindings) -> Vec<Action> {
    let plain = |(action, &read): (&Action, _)| {
        Action::plain(read, action.apply(read, bindings), action.direction)
    };
    step.actions.iter().zip(scanned).map(plain).collect()
}
