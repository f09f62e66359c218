//! A Turing machine unrolled over a symbolic input of one length.
//!
//! There is a bit for each state and head position that a run may be in, and one for each cell and
//! symbol. Constants fold, so positions that no run reaches cost nothing. Runs on different words
//! need not keep time with each other: a sweep carries every run as far as it goes in one
//! direction, and those that meet share one bit.

use super::input::Input;
use super::tape::{Change, Tape};
use crate::budget::Exhausted;
use crate::machine::turing::tape::Cycle;
use crate::machine::turing::tm::Table;
use crate::machine::{OutputRule, State, Symbol, TapeKind};
use crate::smt::{Bit, Gates};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

pub use super::tape::Output;

/// Where a run is. Places are ordered from left to right.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    head: isize,
    state: State,
}

pub struct Unrolled<'a> {
    table: &'a Table,
    kind: TapeKind,
    /// The runs that go on.
    at: BTreeMap<Place, Bit>,
    /// Right for the runs that go on. Forgetting the others turns many cells into constants.
    tape: Tape,
    /// Right for every run, and kept only if the output is wanted.
    final_tape: Option<Tape>,
    /// Where the head is, in the runs that have halted.
    halted_at: BTreeMap<isize, Bit>,
    pub accepted: Bit,
    pub looping: Bit,
}

impl<'a> Unrolled<'a> {
    /// Only the words for which `wanted` holds are run, and they must be inputs.
    pub fn new(
        table: &'a Table,
        kind: TapeKind,
        input: &Input,
        wanted: Bit,
        keeps_output: bool,
        gates: &mut Gates,
    ) -> Result<Self, Exhausted> {
        let tape = Tape::new(table, input)?;
        gates
            .budget
            .spend(100 + input.symbols.len() * (10 + table.symbols))?;
        let mut at = BTreeMap::from([(Place { head: 0, state: 0 }, wanted)]);
        at.retain(|_, here| *here != Bit::FALSE);
        Ok(Unrolled {
            table,
            kind,
            at,
            final_tape: keeps_output.then(|| tape.clone()),
            tape,
            halted_at: BTreeMap::new(),
            accepted: Bit::FALSE,
            looping: Bit::FALSE,
        })
    }

    /// "The run has neither halted nor been proved to loop."
    pub fn running(&self, gates: &mut Gates) -> Result<Bit, Exhausted> {
        gates.any(self.at.values().copied())
    }

    pub fn is_over(&self) -> bool {
        self.at.is_empty()
    }

    /// Advances every run by exactly one step.
    pub fn step(&mut self, gates: &mut Gates) -> Result<(), Exhausted> {
        let runs: Vec<_> = std::mem::take(&mut self.at).into_iter().collect();
        for here in runs.chunk_by(|(a, _), (b, _)| a.head == b.head) {
            self.fire(here, here.len() == runs.len(), gates)?;
        }
        Ok(())
    }

    /// Advances every run by at least one step: once across the tape to the right, and back.
    pub fn sweep(&mut self, gates: &mut Gates) -> Result<(), Exhausted> {
        let mut heads = self.at.keys().map(|place| place.head);
        let Some(first) = heads.next() else {
            return Ok(());
        };
        let last = heads.next_back().unwrap_or(first);
        let extent = self.tape.extent();
        let (low, high) = (first.min(*extent.start()) - 1, last.max(*extent.end()) + 1);
        gates.budget.spend(2 * (high - low) as usize)?;
        for head in (first..=high).chain((low..high).rev()) {
            let on_cell = Place { head, state: 0 }..Place {
                head: head + 1,
                state: 0,
            };
            let here: Vec<_> = self.at.extract_if(on_cell, |_, _| true).collect();
            if !here.is_empty() {
                self.fire(&here, self.at.is_empty(), gates)?;
            }
        }
        Ok(())
    }

    /// Takes one step of `runs`, whose heads are all on one cell. They are `alone` if no other run
    /// goes on.
    fn fire(
        &mut self,
        runs: &[(Place, Bit)],
        alone: bool,
        gates: &mut Gates,
    ) -> Result<(), Exhausted> {
        gates
            .budget
            .spend(10 + runs.len() * (10 + self.table.symbols))?;
        let head = runs[0].0.head;
        let mut changes = BTreeMap::<Symbol, Change>::new();
        let mut written = BTreeSet::new();
        for &(Place { state, .. }, here) in runs {
            // "The scanned symbol leads there", where nowhere means that the run halts.
            let mut targets = BTreeMap::<Option<Place>, Bit>::new();
            for (symbol, &scanned) in self.tape.cell(head).iter().enumerate() {
                if scanned == Bit::FALSE {
                    continue;
                }
                let entry = self.table.entry(state, symbol);
                let target = entry.map(|entry| Place {
                    head: self.kind.moved(head, entry.direction.offset()),
                    state: entry.to,
                });
                gates.add(targets.entry(target).or_default(), scanned, Bit::TRUE)?;
                gates.budget.spend(4)?;
                let Some(entry) = entry else { continue };
                written.insert(entry.write);
                if entry.write != symbol {
                    gates.add(
                        &mut changes.entry(symbol).or_default().erased,
                        here,
                        Bit::TRUE,
                    )?;
                    gates.add(
                        &mut changes.entry(entry.write).or_default().written,
                        here,
                        scanned,
                    )?;
                }
            }
            for (&target, &scanned) in &targets {
                // If every symbol leads to the same place, the step does not depend on the cell.
                let fires = if targets.len() == 1 {
                    here
                } else {
                    gates.and(here, scanned)?
                };
                self.arrive(Place { head, state }, target, fires, gates)?;
            }
        }
        self.tape.change(head, &changes, gates)?;
        if let Some(tape) = &mut self.final_tape {
            tape.change(head, &changes, gates)?;
        }
        if alone {
            self.forget_all_but(head, &written);
        }
        Ok(())
    }

    fn arrive(
        &mut self,
        from: Place,
        target: Option<Place>,
        runs: Bit,
        gates: &mut Gates,
    ) -> Result<(), Exhausted> {
        let sum = match target {
            _ if runs == Bit::FALSE => return Ok(()),
            Some(place) => self.at.entry(place).or_default(),
            None => {
                if self.table.accept[from.state] {
                    self.accepted = gates.or(self.accepted, runs)?;
                }
                self.halted_at.entry(from.head).or_default()
            }
        };
        *sum = gates.or(*sum, runs)?;
        Ok(())
    }

    /// Every run that goes on has just left one of the `written` symbols in this cell.
    fn forget_all_but(&mut self, head: isize, written: &BTreeSet<Symbol>) {
        for (symbol, bit) in self.tape.cell_mut(head).into_iter().flatten().enumerate() {
            if !written.contains(&symbol) {
                *bit = Bit::FALSE;
            } else if written.len() == 1 {
                *bit = Bit::TRUE;
            }
        }
    }

    /// The cells that a run from `head` may visit and must find again, if it is to repeat `cycle`.
    /// `None` if it would meet the end of a one-way tape, where the head behaves as nowhere else.
    fn window(&self, head: isize, cycle: Cycle) -> Option<RangeInclusive<isize>> {
        match cycle.shift {
            0 => Some(isize::MIN..=isize::MAX),
            _ if self.kind == TapeKind::OneWay && (cycle.shift < 0 || head - cycle.span <= 0) => {
                None
            }
            1.. => Some(head - cycle.span..=isize::MAX),
            _ => Some(isize::MIN..=head + cycle.span),
        }
    }

    /// Advances one period, and retires as looping every run that has gone round as `cycle` does:
    /// the test of the plain simulator, for all words at once.
    pub fn retire(&mut self, cycle: Cycle, gates: &mut Gates) -> Result<(), Exhausted> {
        let (old_places, old_tape) = (self.at.clone(), self.tape.clone());
        let shift = cycle.shift;
        let mut visited = BTreeMap::<isize, Bit>::new();
        for _ in 0..cycle.period {
            self.step(gates)?;
            if shift != 0 {
                for (place, &here) in &self.at {
                    gates.add(visited.entry(place.head).or_default(), here, Bit::TRUE)?;
                }
            }
        }
        let (old, new) = (old_tape.extent(), self.tape.extent());
        let low = *old.start().min(new.start()) - shift.abs();
        let high = *old.end().max(new.end()) + shift.abs();
        for (place, was) in old_places {
            let shifted = Place {
                head: place.head + shift,
                ..place
            };
            let (Some(&is), Some(window)) = (self.at.get(&shifted), self.window(place.head, cycle))
            else {
                continue;
            };
            gates
                .budget
                .spend((high - low) as usize * self.table.symbols + visited.len())?;
            let outside = visited
                .iter()
                .filter(|(position, _)| !window.contains(position));
            let strayed = gates.any(outside.map(|(_, &bit)| bit))?;
            let mut repeats = gates.and(was, is)?;
            repeats = gates.and(repeats, !strayed)?;
            for position in (low..=high).filter(|position| window.contains(position)) {
                // One symbol holds in each cell, so the cells are equal if the old one is still
                // there.
                for (&then, &now) in old_tape
                    .cell(position)
                    .iter()
                    .zip(self.tape.cell(position + shift))
                {
                    if repeats != Bit::FALSE {
                        let lost = gates.and(then, !now)?;
                        repeats = gates.and(repeats, !lost)?;
                    }
                }
            }
            self.at.insert(shifted, gates.and(is, !repeats)?);
            self.looping = gates.or(self.looping, repeats)?;
        }
        self.at.retain(|_, here| *here != Bit::FALSE);
        Ok(())
    }

    /// "The run has an output", and what it is.
    pub fn output(&self, rule: OutputRule, gates: &mut Gates) -> Result<(Bit, Output), Exhausted> {
        let exists = match rule {
            OutputRule::Jflap => self.accepted,
            _ => gates.any(self.halted_at.values().copied())?,
        };
        let tape = self.final_tape.as_ref().unwrap_or(&self.tape);
        Ok((exists, tape.output(rule, &self.halted_at, exists, gates)?))
    }
}
