//! A Turing machine unrolled over a symbolic input of one length.
//!
//! There is a bit for each state and head position that the machine may be in at this step, and one for each cell
//! and symbol. Constants fold, so positions that no run reaches cost nothing.

use crate::budget::{Exhausted, within};
use crate::machine::tape::Cycle;
use crate::machine::tm::{BLANK, Table};
use crate::machine::{OutputRule, State, Symbol, TapeKind};
use crate::smt::{Bit, Gates};
use std::collections::BTreeMap;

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
        self.cells.first_key_value().map_or(0, |cell| *cell.0)..=self.cells.last_key_value().map_or(0, |cell| *cell.0)
    }
}

pub struct Unrolled<'a> {
    table: &'a Table,
    kind: TapeKind,
    pub steps: u64,
    /// The runs that go on, by head position and state.
    at: BTreeMap<(isize, State), Bit>,
    tape: Tape,
    /// Where the head is, in the runs that have halted.
    halted_at: BTreeMap<isize, Bit>,
    pub accepted: Bit,
    pub looping: Bit,
}

impl<'a> Unrolled<'a> {
    pub fn new(
        table: &'a Table,
        kind: TapeKind,
        inputs: usize,
        length: usize,
        gates: &mut Gates,
    ) -> Result<Self, Exhausted> {
        within(length * table.symbols, MOST_BITS)?;
        let blank: Vec<Bit> = (0..table.symbols).map(|symbol| Bit::TRUE.negated_if(symbol != BLANK)).collect();
        let mut cells = BTreeMap::new();
        for position in 0..length {
            let bit = |symbol| {
                if (1..=inputs).contains(&symbol) { gates.symbol(position, symbol - 1) } else { Ok(Bit::FALSE) }
            };
            cells.insert(position as isize, (0..table.symbols).map(bit).collect::<Result<_, _>>()?);
        }
        let (at, tape) = (BTreeMap::from([((0, 0), Bit::TRUE)]), Tape { cells, blank });
        Ok(Unrolled {
            table,
            kind,
            steps: 0,
            at,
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

    /// Stops early if no run is left.
    pub fn advance_to(&mut self, steps: u64, gates: &mut Gates) -> Result<(), Exhausted> {
        while self.steps < steps && !self.at.is_empty() {
            self.step(gates)?;
        }
        Ok(())
    }

    fn step(&mut self, gates: &mut Gates) -> Result<(), Exhausted> {
        gates.budget.spend(self.at.len() * (6 + self.table.symbols))?;
        within(self.tape.cells.len() * self.table.symbols, MOST_BITS)?;
        let mut next = BTreeMap::new();
        // By cell and symbol: whether a move erases that symbol there, and whether one writes it.
        let mut changes = BTreeMap::<(isize, Symbol), [Bit; 2]>::new();
        for (&(head, state), &here) in &self.at {
            let cell = self.tape.cell(head);
            // Symbols that lead to the same place are joined first. If all do, the step does not depend on the cell.
            let (mut targets, mut possible) = (Vec::<(Option<(isize, State)>, Bit)>::new(), 0);
            for (symbol, &scanned) in cell.iter().enumerate().filter(|entry| *entry.1 != Bit::FALSE) {
                let entry = self.table.entry(state, symbol);
                let target = entry.map(|entry| (self.kind.moved(head, entry.direction.offset()), entry.to));
                match targets.iter_mut().find(|known| known.0 == target) {
                    Some(known) => known.1 = gates.or(known.1, scanned)?,
                    None => targets.push((target, scanned)),
                }
                possible += targets.len();
                if let Some(entry) = entry.filter(|entry| entry.write != symbol) {
                    gates.add(&mut changes.entry((head, symbol)).or_default()[0], here, Bit::TRUE)?;
                    gates.add(&mut changes.entry((head, entry.write)).or_default()[1], here, scanned)?;
                }
            }
            gates.budget.spend(possible)?;
            let certain = targets.len() == 1;
            for (target, scanned) in targets {
                let fires = if certain { here } else { gates.and(here, scanned)? };
                let sum = match target {
                    _ if fires == Bit::FALSE => continue,
                    Some(place) => next.entry(place).or_default(),
                    None => {
                        gates.add(&mut self.accepted, fires, Bit::TRUE.negated_if(!self.table.accept[state]))?;
                        self.halted_at.entry(head).or_default()
                    }
                };
                *sum = gates.or(*sum, fires)?;
            }
        }
        for ((position, symbol), [erased, written]) in changes {
            let bit = &mut self.tape.cells.entry(position).or_insert_with(|| self.tape.blank.clone())[symbol];
            let kept = gates.and(*bit, !erased)?;
            *bit = gates.or(kept, written)?;
        }
        (self.at, self.steps) = (next, self.steps + 1);
        Ok(())
    }

    /// Advances one period, and retires as looping every run that has gone round as `cycle` does:
    /// the test of the plain simulator, for all words at once.
    pub fn retire(&mut self, cycle: Cycle, gates: &mut Gates) -> Result<(), Exhausted> {
        let (before, tape, Cycle { shift, lag, .. }) = (self.at.clone(), self.tape.clone(), cycle);
        let mut visited = BTreeMap::<isize, Bit>::new();
        for _ in 0..cycle.period {
            self.step(gates)?;
            for (&(head, _), &here) in self.at.iter().filter(|_| shift != 0) {
                gates.add(visited.entry(head).or_default(), here, Bit::TRUE)?;
            }
        }
        let (old, new) = (tape.extent(), self.tape.extent());
        let (low, high) = (*old.start().min(new.start()) - shift.abs(), *old.end().max(new.end()) + shift.abs());
        for ((head, state), was) in before {
            let Some(is) = self.at.get_mut(&(head + shift, state)) else { continue };
            let window = match shift {
                0 => isize::MIN..=isize::MAX,
                _ if self.kind == TapeKind::OneWay && (shift < 0 || head - lag <= 0) => continue,
                1.. => head - lag..=isize::MAX,
                _ => isize::MIN..=head + lag,
            };
            gates.budget.spend((high - low) as usize * self.table.symbols + visited.len())?;
            let strayed = gates.any(visited.iter().filter(|cell| !window.contains(cell.0)).map(|cell| *cell.1))?;
            let mut repeats = [*is, !strayed].into_iter().try_fold(was, |all, bit| gates.and(all, bit))?;
            for position in (low..=high).filter(|position| window.contains(position)) {
                // Exactly one symbol holds in each cell, so the cells are equal if the old one's symbol is still there.
                for (&then, &now) in tape.cell(position).iter().zip(self.tape.cell(position + shift)) {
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

    /// "The run has an output", and by offset and symbol what it is. Blanks are left out, which trims the end.
    pub fn output(
        &self,
        rule: OutputRule,
        gates: &mut Gates,
    ) -> Result<(Bit, BTreeMap<(isize, Symbol), Bit>), Exhausted> {
        let exists =
            if rule == OutputRule::Jflap { self.accepted } else { gates.any(self.halted_at.values().copied())? };
        let extent = self.tape.extent();
        // Whether each cell counts: by JFLAP's rule, while no blank has come between the head and it.
        let (mut counts, mut previous) = (BTreeMap::new(), Bit::FALSE);
        let positions: Vec<isize> =
            if rule == OutputRule::LeftOfHead { extent.clone().rev().collect() } else { extent.clone().collect() };
        if rule == OutputRule::LeftOfHead {
            previous = gates.any(self.halted_at.range(extent.end() + 2..).map(|head| *head.1))?;
        }
        for position in positions {
            let head_at = |position| self.halted_at.get(&position).copied().unwrap_or_default();
            let written = !self.tape.cell(position)[BLANK];
            previous = match rule {
                OutputRule::LeftOfHead => gates.or(previous, head_at(position + 1))?,
                OutputRule::WholeTape => Bit::TRUE,
                OutputRule::Jflap => {
                    gates.or(previous, head_at(position)).and_then(|reached| gates.and(reached, written))?
                }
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
                for (symbol, &holds) in
                    self.tape.cell(position).iter().enumerate().skip(1).filter(|entry| *entry.1 != Bit::FALSE)
                {
                    gates.add(output.entry((position - start, symbol)).or_default(), shown, holds)?;
                }
            }
        }
        Ok((exists, output))
    }
}
