//! Judges candidate repairs: cheaply on the witnesses so far, and then as an answer is judged.

use super::change::{Change, Repair};
use crate::budget::{Budget, Exhausted};
use crate::compare::{self, Pair, Report};
use crate::format::{jflap, lisp, text};
use crate::machine::{Machine, Outcome, Word};
use crate::question::{Expected, Options};
use std::sync::Arc;

const SHORT_WORDS: usize = 40;

/// What a mended machine has to meet. It is held to that as a student would hand it in: written
/// out, and read again.
pub struct Standard<'a> {
    /// Those with which an answer is compared.
    pub options: &'a Options,
    /// The work of the whole search.
    pub effort: u64,
    /// A quick test of its form.
    pub admits: &'a dyn Fn(&Machine) -> bool,
    /// The whole test, for a machine that has passed the comparison.
    pub passes: &'a dyn Fn(&Machine) -> bool,
}

impl Standard<'_> {
    /// Five times the effort of a comparison.
    pub fn effort_for(options: &Options) -> u64 {
        options
            .effort
            .unwrap_or(crate::question::DEFAULT_EFFORT)
            .saturating_mul(5)
    }
}

/// A candidate that meets the standard.
pub struct Mended {
    text: String,
    plain: Option<String>,
    report: Report,
}

impl Mended {
    pub fn by(self, edits: Vec<Change>) -> Repair {
        Repair {
            edits,
            machine: self.text,
            text: self.plain,
            guarantee: self.report.guarantee().to_string(),
        }
    }
}

pub enum Judgement {
    Mended(Box<Mended>),
    /// It got this many words right, before the first that it did not.
    Wrong(usize),
}

/// A word that candidates are tried on.
struct Probe {
    word: Word,
    expected: Expected,
    /// A candidate that takes more steps is taken to be wrong.
    patience: u64,
}

pub struct Screen<'a> {
    pair: &'a Pair,
    standard: &'a Standard<'a>,
    /// The first witness, and then the word that last refuted a candidate, come first.
    probes: Vec<Probe>,
}

impl<'a> Screen<'a> {
    pub fn new(pair: &'a Pair, report: &Report, standard: &'a Standard) -> Self {
        let mut screen = Screen {
            pair,
            standard,
            probes: Vec::new(),
        };
        screen.learn_from(report);
        for word in pair.inputs().iter().take(SHORT_WORDS) {
            screen.learn(word);
        }
        screen
    }

    fn learn_from(&mut self, report: &Report) {
        for witness in report.witnesses() {
            self.learn(witness.symbols.clone());
        }
    }

    fn learn(&mut self, word: Word) {
        if self.probes.iter().any(|known| known.word == word) {
            return;
        }
        let max_steps = self.pair.semantics().max_steps;
        let runs = self.pair.runs(&word, max_steps);
        if runs.expected.outcome() == Outcome::Running {
            return;
        }
        // The student's method may be far slower than the reference's, and so may its repair.
        let ended = runs
            .expected
            .run()
            .into_iter()
            .chain([&runs.actual])
            .filter(|run| run.outcome != Outcome::Running);
        let steps = ended.map(|run| run.steps).max().unwrap_or(0);
        let patience = max_steps.min(1_000 + 20 * steps + 20 * (word.len() as u64).pow(2));
        self.probes.push(Probe {
            word,
            expected: runs.expected,
            patience,
        });
    }

    /// A move or rule more never makes a nondeterministic machine accept less.
    pub fn may_need_more(&self, machine: &Machine) -> bool {
        let pair = self.pair.with_submission(machine);
        let is_extra = |probe: &Probe| {
            probe.expected.outcome() != Outcome::Accept && pair.submission.accepts(&probe.word)
        };
        machine.output_symbols().is_some() || !self.probes.iter().any(is_extra)
    }

    pub fn words_right(
        &self,
        candidate: &Machine,
        budget: &mut Budget,
    ) -> Result<usize, Exhausted> {
        let pair = self.pair.with_submission(candidate);
        let mut right = 0;
        for probe in &self.probes {
            right += usize::from(probe.is_met(&pair, budget)?);
        }
        Ok(right)
    }

    pub fn judge(
        &mut self,
        candidate: &Machine,
        budget: &mut Budget,
    ) -> Result<Judgement, Exhausted> {
        let pair = self.pair.with_submission(candidate);
        for index in 0..self.probes.len() {
            if !self.probes[index].is_met(&pair, budget)? {
                // The first witness keeps its place: mending it makes a first edit promising.
                self.probes[index.min(1)..=index].rotate_right(1);
                return Ok(Judgement::Wrong(index));
            }
        }
        budget.spend(1_000 + 100 * candidate.size())?;
        let Some((text, handed_in)) = self.written(candidate) else {
            return Ok(Judgement::Wrong(self.probes.len()));
        };
        let report = compare::decide(&pair, self.standard.options);
        if report.verdict().passes() && (self.standard.passes)(&handed_in) {
            let plain = candidate
                .syntax
                .is_text()
                .then(|| text::write::text(candidate).ok())
                .flatten();
            return Ok(Judgement::Mended(Box::new(Mended {
                text,
                plain,
                report,
            })));
        }
        self.learn_from(&report);
        // A machine that only fails the whole test has been compared twice.
        budget.spend(report.work as usize * (1 + usize::from(report.verdict().passes())))?;
        Ok(Judgement::Wrong(self.probes.len()))
    }

    /// In Lisp, or else in JFLAP's XML, whichever the problem admits: Lisp may need more states.
    fn written(&self, candidate: &Machine) -> Option<(String, Machine)> {
        let candidate = candidate.over(&Arc::new(candidate.alphabet.without_blank()));
        let writers: [fn(&Machine) -> Option<String>; 2] = [
            |machine| lisp::write(machine).ok(),
            |machine| jflap::write(machine, &[]).ok(),
        ];
        writers.iter().find_map(|write| {
            let text = write(&candidate)?;
            let machine = Machine::parse("repair", &text).ok()?;
            (self.standard.admits)(&machine).then_some((text, machine))
        })
    }

    /// The shortest word that `candidate` is known to get wrong, and whether it should be accepted.
    pub fn counterexample(&self, candidate: &Machine) -> Option<(&Word, bool)> {
        let pair = self.pair.with_submission(candidate);
        let words = self
            .probes
            .iter()
            .map(|probe| (&probe.word, probe.expected.outcome() == Outcome::Accept));
        words
            .filter(|&(word, accepted)| pair.submission.accepts(word) != accepted)
            .min_by_key(|(word, _)| word.len())
    }
}

impl Probe {
    fn is_met(&self, pair: &Pair, budget: &mut Budget) -> Result<bool, Exhausted> {
        let runs = pair.runs_against(&self.word, self.expected.clone(), self.patience);
        budget.spend(runs.work - self.expected.work())?;
        Ok(runs.agree == Some(true))
    }
}
