//! Tapes, configurations, and the proof that a run never halts.

use super::tm::{BLANK, Bindings, Move, Tm};
use crate::machine::semantics::{OutputRule, TapeKind};
use crate::machine::word::{State, Symbol, Word};

/// Cell 0 holds the first input symbol.
#[derive(Clone, Debug)]
pub struct Tape {
    cells: Vec<u16>,
    /// The position of `cells[0]`.
    offset: isize,
    pub head: isize,
    /// The outermost cells that hold input or were visited.
    pub low: isize,
    pub high: isize,
}

impl Tape {
    pub fn new(word: &[Symbol], tm: &Tm) -> Self {
        const MARGIN: usize = 4;
        let mut cells = vec![BLANK as u16; word.len() + 2 * MARGIN];
        cells[MARGIN..]
            .iter_mut()
            .zip(word)
            .for_each(|(cell, &a)| *cell = tm.cell(a) as u16);
        Tape {
            cells,
            offset: -(MARGIN as isize),
            head: 0,
            low: 0,
            high: word.len().saturating_sub(1) as isize,
        }
    }

    #[inline]
    pub fn get(&self, position: isize) -> Symbol {
        self.cells
            .get((position - self.offset) as usize)
            .map_or(BLANK, |&cell| cell.into())
    }

    #[inline]
    fn write_and_move(&mut self, symbol: Symbol, by: isize, kind: TapeKind) {
        self.cells[(self.head - self.offset) as usize] = symbol as u16;
        self.head = kind.moved(self.head, by);
        (self.low, self.high) = (self.low.min(self.head), self.high.max(self.head));
        let size = self.cells.len();
        if self.head < self.offset {
            self.cells
                .splice(..0, std::iter::repeat_n(BLANK as u16, size));
            self.offset -= size as isize;
        } else if self.head - self.offset == size as isize {
            self.cells.resize(2 * size, BLANK as u16);
        }
    }

    pub fn size(&self) -> usize {
        self.cells.len()
    }

    /// The cells of a range without the blanks at its ends, and the position of the first.
    pub fn trimmed(&self, range: std::ops::Range<isize>) -> (isize, Word) {
        let written = |&position: &isize| self.get(position) != BLANK;
        match (range.clone().find(written), range.rev().find(written)) {
            (Some(first), Some(last)) => (
                first,
                (first..=last).map(|position| self.get(position)).collect(),
            ),
            _ => (0, Word::new()),
        }
    }

    pub fn output(&self, rule: OutputRule) -> Word {
        match rule {
            OutputRule::LeftOfHead => self.trimmed(self.low..self.head).1,
            OutputRule::WholeTape => self.trimmed(self.low..self.high + 1).1,
            OutputRule::Jflap => (self.head..)
                .map(|position| self.get(position))
                .take_while(|&a| a != BLANK)
                .collect(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Configuration {
    pub state: State,
    pub bindings: Bindings,
    pub tapes: Vec<Tape>,
    pub steps: u64,
}

impl Configuration {
    #[inline]
    pub fn take(&mut self, step: &Move, kind: TapeKind) {
        for (tape, action) in self.tapes.iter_mut().zip(&step.actions) {
            let written = action.apply(tape.get(tape.head), &mut self.bindings);
            tape.write_and_move(written, action.direction.offset(), kind);
        }
        self.state = step.to;
        self.steps += 1;
    }
}

/// From step `start` on, the run repeats every `period` steps, each time `shift` cells further
/// along the first tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cycle {
    pub start: u64,
    pub period: u64,
    pub shift: isize,
    /// The distance between the outermost cells that the head visits in a period.
    pub span: isize,
}

/// Compares each configuration with an earlier one, renewed at doubling distances (Brent's method).
///
/// The run repeats for ever if the state is the same, and each head will see again what it saw
/// since: it is back in place among the same cells, or it has drifted and everything on that side
/// of it has drifted along.
pub struct LoopFinder {
    earlier: Option<Configuration>,
    /// The cells that each head has visited since.
    visited: Vec<(isize, isize)>,
    first_step: u64,
    renewal: u64,
    /// Cells that may still be compared, so that comparing never costs much more than stepping.
    credit: isize,
}

impl LoopFinder {
    pub fn new(first_step: u64) -> Self {
        LoopFinder {
            earlier: None,
            visited: Vec::new(),
            first_step,
            renewal: first_step + 16,
            credit: 0,
        }
    }

    /// Call it after every step.
    #[inline]
    pub fn observe(&mut self, now: &Configuration, kind: TapeKind) -> Option<Cycle> {
        if let Some(earlier) = &self.earlier {
            for ((low, high), tape) in self.visited.iter_mut().zip(&now.tapes) {
                (*low, *high) = (tape.head.min(*low), tape.head.max(*high));
            }
            self.credit += 8;
            if now.state == earlier.state && self.credit > 0 && now.bindings == earlier.bindings {
                let mut tapes = earlier.tapes.iter().zip(&now.tapes).zip(&self.visited);
                if tapes.all(|((then, now), &visited)| {
                    repeats(then, now, visited, kind, &mut self.credit)
                }) {
                    let (shift, (low, high)) =
                        (now.tapes[0].head - earlier.tapes[0].head, self.visited[0]);
                    return Some(Cycle {
                        start: earlier.steps,
                        period: now.steps - earlier.steps,
                        shift,
                        span: high - low,
                    });
                }
            }
        }
        if now.steps == self.renewal {
            self.renewal += now.steps - self.first_step;
            self.visited = now
                .tapes
                .iter()
                .map(|tape| (tape.head, tape.head))
                .collect();
            self.earlier = Some(now.clone());
            self.credit = 256;
        }
        None
    }
}

#[inline]
fn repeats(
    then: &Tape,
    now: &Tape,
    (low, high): (isize, isize),
    kind: TapeKind,
    credit: &mut isize,
) -> bool {
    let shift = now.head - then.head;
    let mut cells = match shift {
        0 => low..=high,
        // At the left end of a one-way tape the head behaves as it does nowhere else.
        _ if kind == TapeKind::OneWay && low == 0 => return false,
        1.. if now.high - then.high == shift => low..=then.high,
        ..0 if now.low - then.low == shift => then.low..=high,
        _ => return false,
    };
    cells.all(|position| {
        *credit -= 1;
        then.get(position) == now.get(position + shift)
    })
}
