//! `slice`: the words of each length that a grammar derives, as an acyclic DFA. Equal languages are
//! equal pointers.

use super::strategy::{Finding, Strategy, WITNESSES, confirm};
use crate::budget::{Budget, Exhausted};
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use crate::encode::chart::Chart;
use crate::encode::input::{Input, promised};
use crate::encode::language::Sets;
use crate::encode::slices::Slices;
use crate::encode::{expression, predicate};
use crate::smt::{Bit, Gates};

/// For a pair without a Turing machine.
pub struct Sliced {
    pub slices: Slices,
    charts: [Option<Chart<Bit>>; 2],
}

/// Sets of inputs of one length.
pub struct Languages {
    pub promised: Bit,
    pub reference: Bit,
    pub submission: Bit,
    /// Those on which a predicate has no value.
    pub undefined: Bit,
}

impl Sliced {
    pub fn new(pair: &Pair) -> Self {
        Sliced {
            slices: Slices::new(pair.symbols()),
            charts: [None, None],
        }
    }

    fn derived(
        &mut self,
        pair: &Pair,
        side: Side,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Bit, Exhausted> {
        let chart = match &mut self.charts[side] {
            Some(chart) => chart,
            none => none.insert(Chart::new(pair.normal(side, budget)?)),
        };
        chart.whole(
            length,
            &mut Sets {
                slices: &mut self.slices,
                budget,
            },
        )
    }

    pub fn languages(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Languages, Exhausted> {
        let reference = &pair.question.reference;
        let mut stated = None;
        if reference.machine().is_none() {
            let gates = &mut Gates {
                logic: &mut self.slices,
                budget,
            };
            stated =
                predicate::accepts(reference, &Input::new(pair.inputs(), length, gates)?, gates)?;
        }
        let expected = match stated {
            Some(truth) => truth,
            None => expression::Truth {
                holds: self.derived(pair, Side::Reference, length, budget)?,
                undefined: Bit::FALSE,
            },
        };
        let submission = self.derived(pair, Side::Submission, length, budget)?;
        let gates = &mut Gates {
            logic: &mut self.slices,
            budget,
        };
        let promised = promised(pair.inputs(), length, gates)?;
        let defined = gates.and(promised, !expected.undefined)?;
        Ok(Languages {
            promised,
            reference: gates.and(defined, expected.holds)?,
            submission: gates.and(defined, submission)?,
            undefined: gates.and(promised, expected.undefined)?,
        })
    }
}

impl Strategy for Sliced {
    fn name(&self) -> &str {
        "slice"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        let languages = self.languages(pair, length, budget);
        if matches!(languages, Err(Exhausted::Size)) {
            // The strategies that go on need the memory.
            *self = Sliced::new(pair);
        }
        let Languages {
            reference,
            submission,
            undefined,
            ..
        } = languages?;
        let missed = self.slices.intersection(reference, !submission, budget)?;
        let extra = self.slices.intersection(submission, !reference, budget)?;
        let candidates = [(missed, WITNESSES), (extra, WITNESSES), (undefined, 1)];
        let words = candidates.map(|(set, most)| self.slices.words(set, length, most));
        Ok(confirm(pair, words.concat()))
    }

    fn size(&self) -> Option<usize> {
        Some(self.slices.nodes())
    }
}
