//! The CYK recurrence over any kind of value: formulas for `smt`, sets for `slice`, sums for
//! `fingerprint`. Entries are worked out from the top down, on demand, and only for lengths that a
//! variable can derive.

use crate::budget::{Budget, Exhausted, within};
use crate::machine::Symbol;
use crate::machine::context_free::normal::{Cnf, Normal};
use crate::smt::{Bit, Gates};
use std::sync::Arc;

/// In units of eight bytes.
const MOST_MEMORY: usize = 12_000_000;

/// The row of a variable that derives no word of some length. It stays empty.
const NO_ROW: u32 = 0;

/// What is computed for "this variable derives this part of the word": a semiring, in which
/// alternatives are summed and the parts of a right side multiplied.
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

/// The CYK table of one grammar. `lengths` and `rows` are complete for all lengths up to the
/// longest that was asked for, while `values` holds only what has been needed.
pub struct Chart<V> {
    normal: Arc<Normal>,
    /// The lengths that each variable derives, in order.
    lengths: Vec<Vec<u32>>,
    /// By length and variable: the row of `values`, or [`NO_ROW`].
    rows: Vec<Vec<u32>>,
    /// By row and start. One that is missing or [`Algebra::UNKNOWN`] is yet to be worked out.
    values: Vec<Vec<V>>,
    /// In the units of [`MOST_MEMORY`].
    memory: usize,
}

impl<V: Copy + PartialEq> Chart<V> {
    pub fn new(normal: Arc<Normal>) -> Self {
        let variables = normal.cnf.rules.len();
        Chart {
            normal,
            lengths: vec![Vec::new(); variables],
            rows: vec![vec![NO_ROW; variables]],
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
                let values = &mut self.values[row as usize];
                let kept = (position + 1).saturating_sub(length);
                self.memory -= values.len().saturating_sub(kept);
                values.truncate(kept);
            }
        }
        self.rows.len() * self.lengths.len()
    }

    /// Whether `first` derives no more lengths than `second`. The splits of a rule are tried by the
    /// lengths of the sparser of its variables, which keeps a linear grammar cheap.
    #[inline]
    fn is_sparser(&self, first: usize, second: usize) -> bool {
        self.lengths[first].len() <= self.lengths[second].len()
    }

    /// Whether `first second` derives a word of `length`. Each split that is tried adds to `work`.
    fn pair_derives(&self, first: usize, second: usize, length: usize, work: &mut usize) -> bool {
        let (sparse, other) = if self.is_sparser(first, second) {
            (first, second)
        } else {
            (second, first)
        };
        self.lengths[sparse].iter().any(|&part| {
            *work += 1;
            let rest = self.rows.get(length - part as usize);
            rest.is_some_and(|rows| rows[other] != NO_ROW)
        })
    }

    /// Finds the variables that derive a word of the next length, and gives each a row.
    fn add_length(&mut self, budget: &mut Budget) -> Result<(), Exhausted> {
        let length = self.rows.len();
        let mut rows = vec![NO_ROW; self.lengths.len()];
        let mut work = 0;
        for (variable, rules) in self.normal.cnf.rules.iter().enumerate() {
            let by_pair =
                |&(first, second): &_| self.pair_derives(first, second, length, &mut work);
            let derives = (length == 1 && !rules.terminals.is_empty())
                || rules.units.iter().any(|&unit| rows[unit] != NO_ROW)
                || rules.pairs.iter().any(by_pair);
            if derives {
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
        budget.spend(work / 3)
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
        while self.rows.len() <= length {
            self.add_length(algebra.budget())?;
        }
        self.part(&normal.cnf, normal.cnf.start, 0, length, algebra)
    }

    /// The value of "`variable` derives the `length` symbols from `start`", worked out only once.
    #[inline]
    fn part<A: Algebra<Value = V>>(
        &mut self,
        cnf: &Cnf,
        variable: usize,
        start: usize,
        length: usize,
        algebra: &mut A,
    ) -> Result<V, Exhausted> {
        let row = self.rows[length][variable];
        if row == NO_ROW {
            return Ok(A::ZERO);
        }
        let start = if A::POSITIONAL { start } else { 0 };
        if let Some(&value) = self.values[row as usize].get(start)
            && value != A::UNKNOWN
        {
            return Ok(value);
        }
        let value = crate::stack::with_room(3 << 20, 8 << 20, || {
            self.derive(cnf, variable, start, length, algebra)
        })?;
        let values = &mut self.values[row as usize];
        if values.len() <= start {
            self.memory += start + 1 - values.len();
            values.resize(start + 1, A::UNKNOWN);
        }
        values[start] = value;
        within(self.memory, MOST_MEMORY)?;
        Ok(value)
    }

    /// The recurrence: the sum over the rules of `variable`, and over the ways to split the part.
    #[inline(never)]
    fn derive<A: Algebra<Value = V>>(
        &mut self,
        cnf: &Cnf,
        variable: usize,
        start: usize,
        length: usize,
        algebra: &mut A,
    ) -> Result<V, Exhausted> {
        let rules = &cnf.rules[variable];
        let mut total = A::ZERO;
        algebra.budget().spend(4 + rules.units.len())?;
        if length == 1 {
            for &symbol in &rules.terminals {
                let value = algebra.terminal(start, symbol)?;
                total = algebra.sum(total, value)?;
            }
        }
        for &unit in &rules.units {
            let value = self.part(cnf, unit, start, length, algebra)?;
            total = algebra.sum(total, value)?;
        }
        for &(first, second) in &rules.pairs {
            let by_first = self.is_sparser(first, second);
            let sparse = if by_first { first } else { second };
            let splits = self.lengths[sparse].partition_point(|&part| (part as usize) < length);
            algebra.budget().spend(1 + splits * 2 / 3)?;
            for index in 0..splits {
                let part = self.lengths[sparse][index] as usize;
                let split = if by_first { part } else { length - part };
                if self.rows[length - split][second] == NO_ROW {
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

/// Formulas over a symbolic word (Axelsson, Heljanko and Lange, 2008). Each entry is defined from
/// shorter parts and lower variables, so it is a function of the word, and its negation is exact
/// rejection.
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
