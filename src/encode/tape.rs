//! A tape whose cells depend on the unknown word, and the output that it holds.

use super::input::Input;
use crate::budget::{Exhausted, within};
use crate::machine::turing::tm::{BLANK, Table};
use crate::machine::{OutputRule, Symbol};
use crate::smt::{Bit, Gates};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// Bits on the tape.
const MOST_BITS: usize = 1_000_000;

/// Each cell has a bit for each symbol, of which exactly one holds. Cells that are absent are
/// blank.
#[derive(Clone)]
pub struct Tape {
    cells: BTreeMap<isize, Vec<Bit>>,
    blank: Vec<Bit>,
}

/// What one step does to one symbol of a cell.
#[derive(Clone, Copy, Default)]
pub struct Change {
    pub erased: Bit,
    pub written: Bit,
}

/// "The output has this symbol at this offset." Blanks are left out, which trims its end.
pub type Output = BTreeMap<(usize, Symbol), Bit>;

impl Tape {
    pub fn new(table: &Table, input: &Input) -> Result<Tape, Exhausted> {
        within(input.symbols.len() * table.symbols, MOST_BITS)?;
        let mut blank = vec![Bit::FALSE; table.symbols];
        blank[BLANK] = Bit::TRUE;
        let cell = |bits: &Vec<Bit>| {
            let mut cell = vec![Bit::FALSE; table.symbols];
            for (symbol, &bit) in bits.iter().enumerate() {
                cell[table.cell(symbol)] = bit;
            }
            cell
        };
        Ok(Tape {
            cells: (0..).zip(input.symbols.iter().map(cell)).collect(),
            blank,
        })
    }

    pub fn cell(&self, position: isize) -> &[Bit] {
        self.cells.get(&position).unwrap_or(&self.blank)
    }

    /// `None` for a cell that is still blank in every run.
    pub fn cell_mut(&mut self, position: isize) -> Option<&mut [Bit]> {
        self.cells.get_mut(&position).map(Vec::as_mut_slice)
    }

    pub fn extent(&self) -> RangeInclusive<isize> {
        let first = self.cells.keys().next().copied().unwrap_or(0);
        let last = self.cells.keys().next_back().copied().unwrap_or(0);
        first..=last
    }

    pub fn change(
        &mut self,
        position: isize,
        changes: &BTreeMap<Symbol, Change>,
        gates: &mut Gates,
    ) -> Result<(), Exhausted> {
        within(self.cells.len() * self.blank.len(), MOST_BITS)?;
        for (&symbol, change) in changes {
            let cell = self
                .cells
                .entry(position)
                .or_insert_with(|| self.blank.clone());
            let kept = gates.and(cell[symbol], !change.erased)?;
            cell[symbol] = gates.or(kept, change.written)?;
        }
        Ok(())
    }

    /// For each cell: "it is not blank, and `rule` takes it into the output". `heads` says where
    /// the run has halted.
    fn shown(
        &self,
        rule: OutputRule,
        heads: &BTreeMap<isize, Bit>,
        gates: &mut Gates,
    ) -> Result<BTreeMap<isize, Bit>, Exhausted> {
        let head_at = |position| heads.get(&position).copied().unwrap_or_default();
        let mut positions: Vec<isize> = self.extent().collect();
        // "The cell lies on the side of the head that the rule reads."
        let mut is_read = Bit::FALSE;
        if rule == OutputRule::LeftOfHead {
            positions.reverse();
            is_read = gates.any(heads.range(self.extent().end() + 2..).map(|(_, &bit)| bit))?;
        }
        let mut shown = BTreeMap::new();
        for position in positions {
            let is_written = !self.cell(position)[BLANK];
            is_read = match rule {
                OutputRule::LeftOfHead => gates.or(is_read, head_at(position + 1))?,
                OutputRule::WholeTape => Bit::TRUE,
                OutputRule::Jflap => {
                    let is_reached = gates.or(is_read, head_at(position))?;
                    gates.and(is_reached, is_written)?
                }
            };
            shown.insert(position, gates.and(is_read, is_written)?);
        }
        Ok(shown)
    }

    /// The output of the runs for which one `exists`, aligned at its first symbol.
    pub fn output(
        &self,
        rule: OutputRule,
        heads: &BTreeMap<isize, Bit>,
        exists: Bit,
        gates: &mut Gates,
    ) -> Result<Output, Exhausted> {
        let shown = self.shown(rule, heads, gates)?;
        let mut output = Output::new();
        let mut none_yet = exists;
        for (&start, &is_shown) in &shown {
            let starts_here = gates.and(none_yet, is_shown)?;
            none_yet = gates.and(none_yet, !is_shown)?;
            if starts_here == Bit::FALSE {
                continue;
            }
            for (&position, &is_shown) in shown.range(start..) {
                gates.budget.spend(4 + self.blank.len())?;
                let counts = gates.and(starts_here, is_shown)?;
                for (symbol, &holds) in self.cell(position).iter().enumerate() {
                    if symbol != BLANK && holds != Bit::FALSE {
                        gates.add(
                            output
                                .entry((position.abs_diff(start), symbol))
                                .or_default(),
                            counts,
                            holds,
                        )?;
                    }
                }
            }
        }
        Ok(output)
    }
}
