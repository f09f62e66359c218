//! Runs of a Turing machine, chosen so that they take as many of its moves as they can.

use crate::budget::{Budget, Exhausted};
use crate::machine::turing::tm_run::Ending;
use crate::machine::{Outcome, Runner, Semantics, State, Word, WordSet};
use std::collections::HashSet;

/// A run that takes longer is left undecided.
pub const MOST_STEPS: u64 = 20_000;
/// The work of each of the two phases.
const WORK: u64 = 1_000_000;
const SHORT_RUNS: usize = 600;
/// The short words end this far past the shortest.
const LENGTHS: usize = 24;

pub struct Sample {
    pub word: Word,
    pub ending: Ending,
}

pub struct Samples {
    /// Shorter words first.
    pub runs: Vec<Sample>,
    /// For each move, whether some run takes it.
    pub taken: Vec<bool>,
    /// The ways in which runs have ended.
    endings: HashSet<(State, Outcome)>,
}

impl Samples {
    /// `None` for any other model.
    pub fn new(runner: &Runner, inputs: &WordSet) -> Option<Samples> {
        let moves = runner.machine.tm()?.moves.len();
        let mut samples = Samples {
            runs: Vec::new(),
            taken: vec![false; moves],
            endings: HashSet::new(),
        };
        let mut novel = Vec::new();
        // Each phase simply ends when its work is spent.
        samples
            .try_short_words(runner, inputs, &mut novel, &mut Budget::new(WORK))
            .ok();
        samples
            .grow(runner, inputs, novel, &mut Budget::new(WORK))
            .ok();
        samples
            .runs
            .sort_by(|a, b| (a.word.len(), &a.word).cmp(&(b.word.len(), &b.word)));
        Some(samples)
    }

    /// Also says whether the run took a move, or ended in a way, that no earlier one did.
    fn run(&mut self, runner: &Runner, word: Word) -> (Sample, bool) {
        let Some(mut simulator) = runner.simulator() else {
            unreachable!("it is a Turing machine")
        };
        let ending = simulator.run(&word, runner.semantics.max_steps.min(MOST_STEPS));
        let mut is_novel = self.endings.insert((ending.last.state, ending.outcome));
        simulator.replay(&word, &ending, |_, taken| {
            if let Some(step) = taken {
                is_novel |= !std::mem::replace(&mut self.taken[step], true);
            }
        });
        (Sample { word, ending }, is_novel)
    }

    /// Words that are rejected for their first symbols are tried once, so a strict machine gets
    /// far.
    fn try_short_words(
        &mut self,
        runner: &Runner,
        inputs: &WordSet,
        novel: &mut Vec<Word>,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        let shortest = inputs.shortest().unwrap_or(0);
        for length in shortest..=shortest + LENGTHS {
            let words = inputs.of_length(length);
            let mut next = words.first();
            while let Some(mut word) = next.filter(|_| self.runs.len() < SHORT_RUNS) {
                let (sample, is_novel) = self.run(runner, word.clone());
                let Ending {
                    outcome,
                    reach,
                    work,
                    ..
                } = sample.ending;
                self.runs.push(sample);
                if is_novel {
                    novel.push(word.clone());
                }
                budget.spend(2 * work)?;
                let prefix = if outcome == Outcome::Reject {
                    reach.min(length)
                } else {
                    length
                };
                next = words.advance(&mut word, prefix).then_some(word);
            }
        }
        Ok(())
    }

    /// Adds a symbol to each word that showed something new, as a coverage-guided fuzzer would.
    /// That finds the word at the end of a long chain of states.
    fn grow(
        &mut self,
        runner: &Runner,
        inputs: &WordSet,
        mut novel: Vec<Word>,
        budget: &mut Budget,
    ) -> Result<(), Exhausted> {
        while let Some(word) = novel.pop() {
            let known = novel.len();
            for place in (0..=word.len()).rev() {
                for symbol in 0..runner.machine.alphabet.len() {
                    budget.spend(10 + word.len())?;
                    let longer = [&word[..place], &[symbol], &word[place..]].concat();
                    if !inputs.contains(&longer) {
                        continue;
                    }
                    let (sample, is_novel) = self.run(runner, longer);
                    let work = sample.ending.work;
                    if is_novel {
                        novel.push(sample.word.clone());
                        self.runs.push(sample);
                    }
                    budget.spend(2 * work)?;
                }
                if novel.len() > known {
                    break;
                }
            }
        }
        Ok(())
    }

    pub fn accepted(&self) -> impl DoubleEndedIterator<Item = &Sample> + Clone {
        self.runs
            .iter()
            .filter(|sample| sample.ending.outcome == Outcome::Accept)
    }

    /// The first run that does not accept. One that is cut short on the longest words is only slow.
    pub fn first_refused(&self) -> Option<&Sample> {
        let longest = self.accepted().next_back().map(|sample| sample.word.len());
        self.runs.iter().find(|sample| match sample.ending.outcome {
            Outcome::Accept => false,
            Outcome::Reject | Outcome::Loop => true,
            Outcome::Running => longest.is_none_or(|longest| sample.word.len() + 1 < longest),
        })
    }

    pub fn accepts_all(&self) -> bool {
        self.first_refused().is_none()
    }

    /// The runs that did what the machine is for: those that accept, or if none does, those that
    /// halt.
    pub fn finished(&self) -> Vec<&Sample> {
        let wanted = if self.accepted().next().is_some() {
            Outcome::Accept
        } else {
            Outcome::Reject
        };
        self.runs
            .iter()
            .filter(|sample| sample.ending.outcome == wanted)
            .collect()
    }

    /// Whether some run has an output that is not empty.
    pub fn has_output(&self, semantics: Semantics) -> bool {
        let mut outputs = self
            .runs
            .iter()
            .filter_map(|sample| sample.ending.output(semantics));
        outputs.any(|output| !output.is_empty())
    }

    /// Whether these runs take every move that the `other` runs do.
    pub fn covers(&self, other: &Samples) -> bool {
        self.taken
            .iter()
            .zip(&other.taken)
            .all(|(own, other)| *own || !other)
    }
}
