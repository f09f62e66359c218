//! A Turing machine unrolled over a symbolic input of one length.
//!
//! There is a bit for each state and head position that a run may be in, and one for each cell and symbol.
//! Constants fold, so positions that no run reaches cost nothing. Runs on different words need not keep time with
//! each other: a sweep carries every run as far as it goes in one direction, and those that meet share one bit.

use crate::budget::{Exhausted, within};
use crate::compare::Pair;
use crate::machine::tape::Cycle;
use crate::machine::tm::{BLANK, Table};
use crate::machine::{OutputRule, State, Symbol, TapeKind};
use crate::smt::{Bit, Gates};
use std::collections::{BTreeMap, BTreeSet};

/// Bits on the tape.
const MOST_BITS: usize = 1_000_000;

/// Cells that are absent are blank.
#[derive(Clone)]
struct Tape {
    cells: BTreeMap<isize, Vec<Bit>>,
    blank: Vec<Bit>,
}

impl Tape {
    fn cell(&self, position: isize) -> &[Bit] {
        self.cells.get(&position).unwrap_or(&self.blank)
    }

    fn extent(&self) -> std::ops::RangeInclusive<isize> {
        self.cells.first_key_value().map_or(0, |cell| *cell.0)
            ..=self.cells.last_key_value().map_or(0, |cell| *cell.0)
    }
}

/// By symbol: whether a move erases it from a cell, and whether one writes it there.
type Changes = BTreeMap<Symbol, [Bit; 2]>;

impl Tape {
    fn change(
        &mut self,
        position: isize,
        changes: &Changes,
        gates: &mut Gates,
    ) -> Result<(), Exhausted> {
        within(self.cells.len() * self.blank.len(), MOST_BITS)?;
        for (&symbol, &[erased, written]) in changes {
            let bit = &mut self
                .cells
                .entry(position)
                .or_insert_with(|| self.blank.clone())[symbol];
            let kept = gates.and(*bit, !erased)?;
            *bit = gates.or(kept, written)?;
        }
        Ok(())
    }
}

/// By offset and symbol. Blanks are left out, which trims the end.
pub type Output = BTreeMap<(isize, Symbol), Bit>;

pub struct Unrolled<'a> {
    table: &'a Table,
    kind: TapeKind,
    /// The runs that go on, by head position and state.
    at: BTreeMap<(isize, State), Bit>,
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
    pub fn new(
        table: &'a Table,
        pair: &Pair,
        length: usize,
        gates: &mut Gates,
    ) -> Result<Self, Exhausted> {
        within(length * table.symbols, MOST_BITS)?;
        gates.budget.spend(100 + length * (10 + table.symbols))?;
        let blank: Vec<Bit> = (0..table.symbols)
            .map(|symbol| Bit::TRUE.negated_if(symbol != BLANK))
            .collect();
        let mut cells = BTreeMap::new();
        for position in 0..length {
            let bit = |symbol| {
                if (1..=pair.symbols()).contains(&symbol) {
                    gates.symbol(position, symbol - 1)
                } else {
                    Ok(Bit::FALSE)
                }
            };
            cells.insert(
                position as isize,
                (0..table.symbols).map(bit).collect::<Result<_, _>>()?,
            );
        }
        let (at, tape, kind) = (
            BTreeMap::from([((0, 0), Bit::TRUE)]),
            Tape { cells, blank },
            pair.semantics().tape,
        );
        let final_tape = pair.compare.sees_output().then(|| tape.clone());
        Ok(Unrolled {
            table,
            kind,
            at,
            tape,
            final_tape,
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
        runs.chunk_by(|a, b| a.0.0 == b.0.0)
            .try_for_each(|here| self.fire(here, here.len() == runs.len(), gates))
    }

    /// Advances every run by at least one step: once across the tape to the right, and back.
    pub fn sweep(&mut self, gates: &mut Gates) -> Result<(), Exhausted> {
        let (Some((&(first, _), _)), Some((&(last, _), _))) =
            (self.at.first_key_value(), self.at.last_key_value())
        else {
            return Ok(());
        };
        let extent = self.tape.extent();
        let (low, high) = (first.min(*extent.start()) - 1, last.max(*extent.end()) + 1);
        gates.budget.spend(2 * (high - low) as usize)?;
        for head in (first..=high).chain((low..high).rev()) {
            let here: Vec<_> = self
                .at
                .extract_if((head, 0)..(head + 1, 0), |_, _| true)
                .collect();
            if !here.is_empty() {
                self.fire(&here, self.at.is_empty(), gates)?;
            }
        }
        Ok(())
    }

    /// Takes one step of `runs`, whose heads are all on one cell. They are `alone` if no other run goes on.
    fn fire(
        &mut self,
        runs: &[((isize, State), Bit)],
        alone: bool,
        gates: &mut Gates,
    ) -> Result<(), Exhausted> {
        gates
            .budget
            .spend(10 + runs.len() * (10 + self.table.symbols))?;
        let (head, mut changes, mut written) = (runs[0].0.0, Changes::new(), BTreeSet::new());
        let cell = self.tape.cell(head);
        for &((_, state), here) in runs {
            // Symbols that lead to the same place are joined first. If all do, the step does not depend on the cell.
            let mut targets = BTreeMap::<Option<(isize, State)>, Bit>::new();
            for (symbol, &scanned) in cell
                .iter()
                .enumerate()
                .filter(|entry| *entry.1 != Bit::FALSE)
            {
                let entry = self.table.entry(state, symbol);
                let target =
                    entry.map(|entry| (self.kind.moved(head, entry.direction.offset()), entry.to));
                gates.add(targets.entry(target).or_default(), scanned, Bit::TRUE)?;
                gates.budget.spend(4)?;
                written.extend(entry.map(|entry| entry.write));
                if let Some(entry) = entry.filter(|entry| entry.write != symbol) {
                    gates.add(&mut changes.entry(symbol).or_default()[0], here, Bit::TRUE)?;
                    gates.add(
                        &mut changes.entry(entry.write).or_default()[1],
                        here,
                        scanned,
                    )?;
                }
            }
            for (&target, &scanned) in &targets {
                let fires = if targets.len() == 1 {
                    here
                } else {
                    gates.and(here, scanned)?
                };
                let sum = match target {
                    _ if fires == Bit::FALSE => continue,
                    Some(place) => self.at.entry(place).or_default(),
                    None => {
                        gates.add(
                            &mut self.accepted,
                            fires,
                            Bit::TRUE.negated_if(!self.table.accept[state]),
                        )?;
                        self.halted_at.entry(head).or_default()
                    }
                };
                *sum = gates.or(*sum, fires)?;
            }
        }
        std::iter::once(&mut self.tape)
            .chain(&mut self.final_tape)
            .try_for_each(|tape| tape.change(head, &changes, gates))?;
        for (symbol, bit) in self
            .tape
            .cells
            .get_mut(&head)
            .filter(|_| alone)
            .into_iter()
            .flatten()
            .enumerate()
        {
            if written.len() == 1 || !written.contains(&symbol) {
                *bit = Bit::TRUE.negated_if(!written.contains(&symbol));
            }
        }
        Ok(())
    }

    /// Advances one period, and retires as looping every run that has gone round as `cycle` does:
    /// the test of the plain simulator, for all words at once.
    pub fn retire(&mut self, cycle: Cycle, gates: &mut Gates) -> Result<(), Exhausted> {
        let (before, tape, Cycle { shift, span, .. }) = (self.at.clone(), self.tape.clone(), cycle);
        let mut visited = BTreeMap::<isize, Bit>::new();
        for _ in 0..cycle.period {
            self.step(gates)?;
            for (&(head, _), &here) in self.at.iter().filter(|_| shift != 0) {
                gates.add(visited.entry(head).or_default(), here, Bit::TRUE)?;
            }
        }
        let (old, new) = (tape.extent(), self.tape.extent());
        let (low, high) = (
            *old.start().min(new.start()) - shift.abs(),
            *old.end().max(new.end()) + shift.abs(),
        );
        for ((head, state), was) in before {
            let Some(is) = self.at.get_mut(&(head + shift, state)) else {
                continue;
            };
            let window = match shift {
                0 => isize::MIN..=isize::MAX,
                _ if self.kind == TapeKind::OneWay && (shift < 0 || head - span <= 0) => continue,
                1.. => head - span..=isize::MAX,
                _ => isize::MIN..=head + span,
            };
            gates
                .budget
                .spend((high - low) as usize * self.table.symbols + visited.len())?;
            let strayed = gates.any(
                visited
                    .iter()
                    .filter(|cell| !window.contains(cell.0))
                    .map(|cell| *cell.1),
            )?;
            let mut repeats = [*is, !strayed]
                .into_iter()
                .try_fold(was, |all, bit| gates.and(all, bit))?;
            for position in (low..=high).filter(|position| window.contains(position)) {
                // Exactly one symbol holds in each cell, so the cells are equal if the old one's symbol is still there.
                for (&then, &now) in tape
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
            *is = gates.and(*is, !repeats)?;
            self.looping = gates.or(self.looping, repeats)?;
        }
        self.at.retain(|_, here| *here != Bit::FALSE);
        Ok(())
    }

    /// "The run has an output", and what it is.
    pub fn output(&self, rule: OutputRule, gates: &mut Gates) -> Result<(Bit, Output), Exhausted> {
        let exists = if rule == OutputRule::Jflap {
            self.accepted
        } else {
            gates.any(self.halted_at.values().copied())?
        };
        let tape = self.final_tape.as_ref().unwrap_or(&self.tape);
        let extent = tape.extent();
        // Whether each cell counts: by JFLAP's rule, while no blank has come between the head and it.
        let (mut counts, mut previous) = (BTreeMap::new(), Bit::FALSE);
        let positions: Vec<isize> = if rule == OutputRule::LeftOfHead {
            extent.clone().rev().collect()
        } else {
            extent.clone().collect()
        };
        if rule == OutputRule::LeftOfHead {
            previous = gates.any(self.halted_at.range(extent.end() + 2..).map(|head| *head.1))?;
        }
        for position in positions {
            let head_at = |position| self.halted_at.get(&position).copied().unwrap_or_default();
            let written = !tape.cell(position)[BLANK];
            previous = match rule {
                OutputRule::LeftOfHead => gates.or(previous, head_at(position + 1))?,
                OutputRule::WholeTape => Bit::TRUE,
                OutputRule::Jflap => gates
                    .or(previous, head_at(position))
                    .and_then(|reached| gates.and(reached, written))?,
            };
            counts.insert(position, gates.and(previous, written)?);
        }
        let (mut output, mut none_yet) = (BTreeMap::new(), exists);
        for (&start, &counted) in &counts {
            let first = gates.and(none_yet, counted)?;
            none_yet = gates.and(none_yet, !counted)?;
            for (&position, &counted) in counts.range(start..).filter(|_| first != Bit::FALSE) {
                gates.budget.spend(4 + self.table.symbols)?;
                let shown = gates.and(first, counted)?;
                for (symbol, &holds) in tape
                    .cell(position)
                    .iter()
                    .enumerate()
                    .skip(1)
                    .filter(|entry| *entry.1 != Bit::FALSE)
                {
                    gates.add(
                        output.entry((position - start, symbol)).or_default(),
                        shown,
                        holds,
                    )?;
                }
            }
        }
        Ok((exists, output))
    }
}
