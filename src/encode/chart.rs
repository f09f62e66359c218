//! The CYK recurrence over any kind of value: formulas for `smt`, sets for `slice`, sums for `fingerprint`.
//! Entries are worked out from the top down, on demand, and only for lengths that a variable can derive.

use crate::budget::{Budget, Exhausted, within};
use crate::machine::Symbol;
use crate::machine::normal::Normal;
use crate::smt::{Bit, Gates};
use std::sync::Arc;

/// In units of eight bytes.
const MOST_MEMORY: usize = 12_000_000;

/// What is computed for "this variable derives this part of the word".
pub trait Algebra {
    type Value: Copy + PartialEq;
    const ZERO: Self::Value;
    const ONE: Self::Value;
    /// Never a result.
    const UNKNOWN: Self::Value;
    /// Whether a value depends on where in the word its part starts.
    const POSITIONAL: bool;

    fn budget(&mut self) -> &mut Budget;
    fn terminal(&mut self, position: usize, symbol: Symbol) -> Result<Self::Value, Exhausted>;
    fn sum(&mut self, a: Self::Value, b: Self::Value) -> Result<Self::Value, Exhausted>;
    /// `a` covers `length` symbols, and `b` those after them.
    fn product(
        &mut self,
        a: Self::Value,
        length: usize,
        b: Self::Value,
    ) -> Result<Self::Value, Exhausted>;
}

pub struct Chart<V> {
    normal: Arc<Normal>,
    /// The lengths that each variable derives, in order.
    lengths: Vec<Vec<u32>>,
    /// By length and variable: the row of `values`, or 0 if it derives no word of that length.
    rows: Vec<Vec<u32>>,
    /// By row and start.
    values: Vec<Vec<V>>,
    memory: usize,
}

impl<V: Copy + PartialEq> Chart<V> {
    pub fn new(normal: Arc<Normal>) -> Self {
        let variables = normal.cnf.rules.len();
        Chart {
            normal,
            lengths: vec![Vec::new(); variables],
            rows: vec![vec![0; variables]],
            values: vec![Vec::new()],
            memory: 0,
        }
    }

    pub fn normal(&self) -> &Normal {
        &self.normal
    }

    /// Forgets the values of all parts that reach past `position`, and returns the work.
    pub fn forget_from(&mut self, position: usize) -> usize {
        for (length, rows) in self.rows.iter().enumerate() {
            for &row in rows {
                let (values, kept) = (
                    &mut self.values[row as usize],
                    (position + 1).saturating_sub(length),
                );
                self.memory -= values.len().saturating_sub(kept);
                values.truncate(kept);
            }
        }
        self.rows.len() * self.lengths.len()
    }

    fn extend(&mut self, longest: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        while self.rows.len() <= longest {
            let (length, mut work) = (self.rows.len(), 0);
            let mut rows = vec![0; self.lengths.len()];
            for (variable, rules) in self.normal.cnf.rules.iter().enumerate() {
                let splits = |&(first, second): &(usize, usize)| {
                    let (few, other) = if self.lengths[first].len() <= self.lengths[second].len() {
                        (first, second)
                    } else {
                        (second, first)
                    };
                    let parts = self.lengths[few]
                        .iter()
                        .inspect(|_| work += 1)
                        .map(|&part| length - part as usize);
                    parts
                        .into_iter()
                        .any(|rest| self.rows.get(rest).is_some_and(|rows| rows[other] != 0))
                };
                if length == 1 && !rules.terminals.is_empty()
                    || rules.units.iter().any(|&unit| rows[unit] != 0)
                    || rules.pairs.iter().any(splits)
                {
                    rows[variable] = self.values.len() as u32;
                    self.values.push(Vec::new());
                    self.lengths[variable].push(length as u32);
                    self.memory += 5;
                }
                work += 4 + rules.units.len() + rules.pairs.len();
            }
            self.memory += rows.len() / 2;
            self.rows.push(rows);
            within(self.memory, MOST_MEMORY)?;
            budget.spend(work / 3)?;
        }
        Ok(())
    }

    /// The value of "the grammar derives the whole word", which has `length` symbols.
    pub fn whole<A: Algebra<Value = V>>(
        &mut self,
        length: usize,
        algebra: &mut A,
    ) -> Result<V, Exhausted> {
        let normal = self.normal.clone();
        if length == 0 {
            return Ok(if normal.cnf.empty { A::ONE } else { A::ZERO });
        }
        self.extend(length, algebra.budget())?;
        self.part(&normal.cnf, normal.cnf.start, 0, length, algebra)
    }

    #[inline]
    fn part<A: Algebra<Value = V>>(
        &mut self,
        cnf: &crate::machine::normal::Cnf,
        variable: usize,
        start: usize,
        length: usize,
        algebra: &mut A,
    ) -> Result<V, Exhausted> {
        let (row, start) = (
            self.rows[length][variable] as usize,
            if A::POSITIONAL { start } else { 0 },
        );
        match self.values[row].get(start) {
            _ if row == 0 => Ok(A::ZERO),
            Some(&value) if value != A::UNKNOWN => Ok(value),
            _ => {
                let value = stacker::maybe_grow(3 << 20, 8 << 20, || {
                    self.derive(cnf, variable, start, length, algebra)
                })?;
                let values = &mut self.values[row];
                self.memory += (start + 1).saturating_sub(values.len());
                values.resize(values.len().max(start + 1), A::UNKNOWN);
                values[start] = value;
                within(self.memory, MOST_MEMORY).map(|()| value)
            }
        }
    }

    #[inline(never)]
    fn derive<A: Algebra<Value = V>>(
        &mut self,
        cnf: &crate::machine::normal::Cnf,
        variable: usize,
        start: usize,
        length: usize,
        algebra: &mut A,
    ) -> Result<V, Exhausted> {
        let (rules, mut total) = (&cnf.rules[variable], A::ZERO);
        algebra.budget().spend(4 + rules.units.len())?;
        for &symbol in rules.terminals.iter().filter(|_| length == 1) {
            let value = algebra.terminal(start, symbol)?;
            total = algebra.sum(total, value)?;
        }
        for &unit in &rules.units {
            let value = self.part(cnf, unit, start, length, algebra)?;
            total = algebra.sum(total, value)?;
        }
        for &(first, second) in &rules.pairs {
            let by_first = self.lengths[first].len() <= self.lengths[second].len();
            let few = if by_first { first } else { second };
            let splits = self.lengths[few].partition_point(|&part| (part as usize) < length);
            algebra.budget().spend(1 + splits * 2 / 3)?;
            for index in 0..splits {
                let part = self.lengths[few][index] as usize;
                let split = if by_first { part } else { length - part };
                if self.rows[length - split][second] == 0 {
                    continue;
                }
                let left = self.part(cnf, first, start, split, algebra)?;
                if left != A::ZERO {
                    let right = self.part(cnf, second, start + split, length - split, algebra)?;
                    let value = algebra.product(left, split, right)?;
                    total = algebra.sum(total, value)?;
                }
            }
        }
        Ok(total)
    }
}

/// Formulas over a symbolic word (Axelsson, Heljanko and Lange, 2008). Each entry is defined from shorter parts
/// and lower variables, so it is a function of the word, and its negation is exact rejection.
impl Algebra for Gates<'_> {
    type Value = Bit;
    const ZERO: Bit = Bit::FALSE;
    const ONE: Bit = Bit::TRUE;
    const UNKNOWN: Bit = Bit(u32::MAX);
    const POSITIONAL: bool = true;

    fn budget(&mut self) -> &mut Budget {
        self.budget
    }

    fn terminal(&mut self, position: usize, symbol: Symbol) -> Result<Bit, Exhausted> {
        self.symbol(position, symbol)
    }

    fn sum(&mut self, a: Bit, b: Bit) -> Result<Bit, Exhausted> {
        self.or(a, b)
    }

    fn product(&mut self, a: Bit, _: usize, b: Bit) -> Result<Bit, Exhausted> {
        self.and(a, b)
    }
}
