//! Judges candidate repairs: cheaply on the witnesses so far, and then by the checker itself.

use crate::budget::{Budget, Exhausted};
use crate::compare::{self, DEFAULT_EFFORT, Options, Pair, Report};
use crate::machine::{Machine, Outcome, Run, Word, all_words};

const SHORT_WORDS: usize = 40;

pub struct Screen<'a> {
    pair: &'a Pair,
    options: Options,
    /// Words with the reference's run on each. The one that last refuted a candidate comes first.
    words: Vec<(Word, Run)>,
}

impl<'a> Screen<'a> {
    pub fn new(pair: &'a Pair, report: &Report, options: &Options) -> Self {
        let effort = options
            .effort
            .or(options.max_length.is_none().then_some(DEFAULT_EFFORT / 3));
        let mut screen = Screen {
            pair,
            options: Options {
                strategy: None,
                effort,
                ..options.clone()
            },
            words: Vec::new(),
        };
        let witnesses = report
            .witnesses()
            .iter()
            .map(|witness| witness.symbols.clone());
        witnesses
            .chain(all_words(pair.symbols()).take(SHORT_WORDS))
            .for_each(|word| screen.learn(word));
        screen
    }

    fn learn(&mut self, word: Word) {
        let run = self
            .pair
            .run_reference(&word, self.pair.semantics().max_steps);
        if run.outcome != Outcome::Running && self.words.iter().all(|known| known.0 != word) {
            self.words.push((word, run));
        }
    }

    /// A candidate that is far slower than the reference is taken to be wrong.
    fn agrees(
        pair: &Pair,
        (word, expected): &(Word, Run),
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        let steps = pair
            .semantics()
            .max_steps
            .min(1_000 + 20 * expected.steps + 20 * (word.len() as u64).pow(2));
        let run = pair.submission.run_within(word, steps);
        budget
            .spend(run.work)
            .map(|()| pair.agree(expected, &run) == Some(true))
    }

    /// A move or rule more never makes a nondeterministic machine accept less.
    pub fn may_need_more(&self, machine: &Machine) -> bool {
        let pair = self.pair.with_submission(machine);
        machine.tm().is_some()
            || !self.words.iter().any(|(word, expected)| {
                expected.outcome != Outcome::Accept && pair.submission.accepts(word)
            })
    }

    pub fn words_right(
        &self,
        candidate: &Machine,
        budget: &mut Budget,
    ) -> Result<usize, Exhausted> {
        let pair = self.pair.with_submission(candidate);
        self.words.iter().try_fold(0, |right, word| {
            Ok(right + usize::from(Self::agrees(&pair, word, budget)?))
        })
    }

    /// How many words it got right before the first that it did not, and the report if it passes.
    pub fn judge(
        &mut self,
        candidate: &Machine,
        budget: &mut Budget,
    ) -> Result<(usize, Option<Report>), Exhausted> {
        let pair = self.pair.with_submission(candidate);
        for index in 0..self.words.len() {
            if !Self::agrees(&pair, &self.words[index], budget)? {
                // The first witness keeps its place, so that mending it is what makes a first edit promising.
                self.words[index.min(1)..=index].rotate_right(1);
                return Ok((index, None));
            }
        }
        let report = compare::decide(&pair, &self.options);
        if report.verdict().passes() {
            return Ok((self.words.len(), Some(report)));
        }
        report
            .witnesses()
            .iter()
            .for_each(|witness| self.learn(witness.symbols.clone()));
        budget
            .spend(report.work as usize + 1_000)
            .map(|()| (self.words.len(), None))
    }

    /// A word that `candidate` gets wrong, and whether it should be accepted.
    pub fn counterexample(&self, candidate: &Machine) -> Option<(&Word, bool)> {
        let pair = self.pair.with_submission(candidate);
        let words = self
            .words
            .iter()
            .map(|(word, run)| (word, run.outcome == Outcome::Accept));
        words
            .filter(|&(word, accepted)| pair.submission.accepts(word) != accepted)
            .min_by_key(|(word, _)| word.len())
    }
}
