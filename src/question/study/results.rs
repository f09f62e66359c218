//! What a Turing machine leaves on one of its tapes: a result, the marks of a decider, or nothing.

use super::samples::{Sample, Samples};
use super::work_symbols::Custom;
use crate::machine::turing::tape::Tape;
use crate::machine::turing::tm::{BLANK, Tm};
use crate::machine::{OutputRule, Runner, Symbol, Word};
use std::collections::HashSet;

/// A decider may put a marker at each end of its input.
const END_MARKERS: usize = 2;

/// What the finished runs, taken together, did to one tape.
#[derive(Default)]
pub struct Results<'a> {
    /// The first run that changed it, or better, one that left something on it too.
    pub example: Option<&'a Sample>,
    /// Some run wrote a symbol of the kind that inputs are made of, or made the word much longer.
    writes: bool,
    /// Some run left a mark.
    pub marks: bool,
    /// Some run halted before it had seen all of its input.
    stops_early: bool,
    /// The different contents at the end.
    contents: HashSet<Word>,
}

impl<'a> Results<'a> {
    /// One for each tape.
    pub fn of(runner: &Runner, samples: &'a Samples) -> Vec<Results<'a>> {
        let (Some(tm), Some(simulator)) = (runner.machine.tm(), runner.simulator()) else {
            return Vec::new();
        };
        let mut tapes: Vec<Results> = (0..tm.tapes).map(|_| Results::default()).collect();
        for sample in samples.finished() {
            let first = simulator.initial(&sample.word);
            for (tape, results) in tapes.iter_mut().enumerate() {
                results.add(
                    tm,
                    sample,
                    &first.tapes[tape],
                    &sample.ending.last.tapes[tape],
                );
            }
        }
        tapes
    }

    fn add(&mut self, tm: &Tm, sample: &'a Sample, before: &Tape, after: &Tape) {
        let is_mark = |symbol: Symbol| {
            symbol > tm.inputs
                && matches!(Custom::of(&tm.tape[symbol]), Custom::Mark | Custom::Sign)
        };
        let cells = (after.low..=after.high).map(|cell| (before.get(cell), after.get(cell)));
        let mut new_cells = 0;
        for (old, new) in cells.filter(|&(old, new)| new != old && new != BLANK) {
            self.marks |= is_mark(new);
            self.writes |= !is_mark(new);
            new_cells += usize::from(old == BLANK);
        }
        self.writes |= new_cells > END_MARKERS;
        self.stops_early |= sample.ending.reach < sample.word.len();

        let contents = after.output(OutputRule::WholeTape);
        let is_telling = |sample: &Sample| sample.word.len() >= 3;
        if contents != before.output(OutputRule::WholeTape) && !self.example.is_some_and(is_telling)
        {
            self.example = Some(sample);
        }
        self.contents.insert(contents);
    }

    pub fn changed(&self) -> bool {
        self.example.is_some()
    }

    /// Whether it looks like the value of a function: it depends on the input, and was written, or
    /// is what careful erasing has left.
    pub fn are_computed(&self) -> bool {
        match self.writes {
            true => self.contents.len() >= 2,
            false => self.changed() && !self.marks && !self.stops_early && self.contents.len() >= 3,
        }
    }

    /// The stronger sign that is asked of a machine which also decides something hard: tidy words
    /// of several lengths. `has_arguments` says that the input has a separator.
    pub fn are_plainly_computed(&self, has_arguments: bool) -> bool {
        let lengths: HashSet<usize> = self.contents.iter().map(Vec::len).collect();
        self.are_computed() && !self.marks && lengths.len() >= 3 && (self.writes || has_arguments)
    }
}
