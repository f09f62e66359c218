//! Two machines on one alphabet, and the witnesses that only a replay on both can make.

use super::alphabet;
use super::options::{Compare, Options};
use super::side::Side;
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::word;
use crate::machine::normal::Normal;
use crate::machine::tm::BLANK;
use crate::machine::{Machine, Names, Outcome, Run, Runner, Semantics, Symbol, Word, WordSet};
use serde::Serialize;
use std::sync::{Arc, OnceLock};

/// A language given by a test on words, over some alphabet.
pub(crate) type Predicate = Arc<dyn Fn(&Names, &[Symbol]) -> Run + Send + Sync>;

/// The reference and the submission, as a [`Strategy`](crate::Strategy) sees them.
///
/// A word is a slice of numbers below [`Pair::symbols`].
pub struct Pair {
    pub(crate) reference: Arc<Runner>,
    /// Where this is set it is the reference, and `reference` is the submission again.
    predicate: Option<Predicate>,
    pub(crate) submission: Arc<Runner>,
    pub(crate) compare: Compare,
    /// What the report should say of the settings that were guessed.
    pub(crate) notes: Vec<String>,
    /// The alphabet is a guess, and the submission made it other than what the reference reads.
    pub(crate) swayed: bool,
    normal: [Arc<OnceLock<Arc<Normal>>>; 2],
}

/// A word on which the two machines differ. Only [`Pair::replay`] makes one.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Witness {
    #[serde(skip)]
    pub(crate) symbols: Word,
    word: Vec<String>,
    reference: Outcome,
    submission: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) reference_output: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) submission_output: Option<Vec<String>>,
}

impl Witness {
    /// The symbols of the word, spelled as declared.
    pub fn word(&self) -> &[String] {
        &self.word
    }

    /// What the reference does on the word.
    pub fn reference(&self) -> Outcome {
        self.reference
    }

    /// What the submission does on the word.
    pub fn submission(&self) -> Outcome {
        self.submission
    }
}

/// What the plain simulators say of one word.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Replay {
    /// The machines agree on it.
    Same,
    /// It tells them apart.
    Differ(Witness),
    /// A run neither halted nor provably loops.
    Undecided,
}

impl Pair {
    pub(crate) fn new(
        reference: &Machine,
        submission: &Machine,
        options: &Options,
    ) -> Result<Pair, Diagnostic> {
        options.validate()?;
        let given = options
            .alphabet
            .as_deref()
            .map(word::alphabet)
            .transpose()?;
        let (alphabet, note) = alphabet::common([reference, submission], given)?;
        let guessed = reference.tm().is_some() && !reference.declared && options.alphabet.is_none();
        let own = reference.over(&if guessed {
            alphabet::of_reference(reference, &alphabet)
        } else {
            alphabet.clone()
        });
        let swayed = guessed
            && (alphabet.len() != own.alphabet.len() || alphabet.len() != reference.alphabet.len());
        let semantics = options.semantics(&own);
        let reference = if guessed { reference } else { &own };
        let [reference, submission] = [reference, submission]
            .map(|machine| Arc::new(Runner::new(&machine.over(&alphabet), semantics)));
        let other = [&submission, &reference]
            .into_iter()
            .map(|runner| &runner.machine)
            .find(|machine| machine.tm().is_none());
        let any_tm = reference.machine.tm().or(submission.machine.tm()).is_some();
        let compare = match (options.compare.filter(|_| any_tm), other) {
            (Some(compare), Some(other)) if compare.sees_output() => {
                let message = format!(
                    "the outputs are to be compared, and {} has none",
                    other.model().with_article()
                );
                return Err(other.locate(
                    Diagnostic::error(Code::WrongModel, message).help("use a Turing machine"),
                    other.origin.form,
                ));
            }
            (Some(compare), _) => compare,
            (None, Some(_)) => Compare::Accept,
            (None, None) => default_comparison(&Runner::new(&own, semantics)),
        };
        Ok(Pair {
            reference,
            predicate: None,
            submission,
            compare,
            notes: Vec::from_iter(note),
            swayed,
            normal: Default::default(),
        })
    }

    /// `frame` declares the alphabet of `predicate`, and is not used otherwise.
    pub(crate) fn against_predicate(
        predicate: Predicate,
        frame: &Machine,
        submission: &Machine,
        options: &Options,
    ) -> Result<Pair, Diagnostic> {
        let pair = Pair::new(frame, submission, options)?;
        Ok(Pair {
            predicate: Some(predicate),
            reference: pair.submission.clone(),
            ..pair
        })
    }

    /// The same reference against an edited submission, which must have the same alphabet.
    pub(crate) fn with_submission(&self, machine: &Machine) -> Pair {
        let submission = Arc::new(Runner::new(machine, self.semantics()));
        Pair {
            submission,
            normal: [self.normal[0].clone(), Arc::default()],
            ..self.comparing(self.compare)
        }
    }

    pub(crate) fn comparing(&self, compare: Compare) -> Pair {
        let (reference, predicate, submission) = (
            self.reference.clone(),
            self.predicate.clone(),
            self.submission.clone(),
        );
        Pair {
            reference,
            predicate,
            submission,
            compare,
            notes: Vec::new(),
            swayed: self.swayed,
            normal: self.normal.clone(),
        }
    }

    /// The size of the alphabet.
    pub fn symbols(&self) -> usize {
        self.alphabet().len()
    }

    pub(crate) fn alphabet(&self) -> &Names {
        &self.submission.machine.alphabet
    }

    pub(crate) fn semantics(&self) -> Semantics {
        self.submission.semantics
    }

    /// The reference and the submission. The error says why a strategy that looks inside them does not apply.
    pub(crate) fn machines(&self) -> Result<[&Machine; 2], String> {
        match self.predicate {
            Some(_) => Err("the reference is a predicate".to_string()),
            None => Ok([&self.reference.machine, &self.submission.machine]),
        }
    }

    pub(crate) fn has_tm(&self) -> bool {
        self.reference
            .machine
            .tm()
            .or(self.submission.machine.tm())
            .is_some()
    }

    /// The grammar of one side. It is worked out once.
    pub(crate) fn normal(&self, side: Side, budget: &mut Budget) -> Result<Arc<Normal>, Exhausted> {
        if let Some(normal) = self.normal[side].get() {
            return Ok(normal.clone());
        }
        let runner = [&self.reference, &self.submission][side];
        let normal = Normal::new(
            &runner.machine,
            runner.semantics.accept_by,
            &WordSet::everything(self.symbols()),
            budget,
        )?;
        Ok(self.normal[side].get_or_init(|| Arc::new(normal)).clone())
    }

    /// A seed that depends on the two machines and on nothing else.
    pub(crate) fn seed(&self) -> u64 {
        let digests = [
            self.reference.machine.digest(),
            self.submission.machine.digest(),
        ];
        digests.iter().fold(0, |seed: u64, digest| {
            seed.rotate_left(17) ^ u64::from_le_bytes(digest.as_chunks().0[0])
        })
    }

    pub(crate) fn run_reference(&self, word: &[Symbol], max_steps: u64) -> Run {
        match &self.predicate {
            Some(predicate) => predicate(self.alphabet(), word),
            None => self.reference.run_within(word, max_steps),
        }
    }

    pub(crate) fn runs(&self, word: &[Symbol], max_steps: u64) -> [Run; 2] {
        [
            self.run_reference(word, max_steps),
            self.submission.run_within(word, max_steps),
        ]
    }

    /// The reference's tape symbol that is spelled like this one of the submission's.
    pub(crate) fn in_reference(&self, symbol: Symbol) -> Option<Symbol> {
        if symbol == BLANK || symbol <= self.symbols() {
            return Some(symbol);
        }
        self.submission
            .machine
            .tm()?
            .tape
            .counterpart(symbol, &self.reference.machine.tm()?.tape)
    }

    /// Whether the runs of the reference and the submission agree, if both have ended.
    pub(crate) fn agree(&self, reference: &Run, submission: &Run) -> Option<bool> {
        if reference.outcome == Outcome::Running || submission.outcome == Outcome::Running {
            return None;
        }
        let language =
            (reference.outcome == Outcome::Accept) == (submission.outcome == Outcome::Accept);
        let output = || match (&reference.output, &submission.output) {
            (Some(expected), Some(actual)) => expected
                .iter()
                .map(|&a| Some(a))
                .eq(actual.iter().map(|&a| self.in_reference(a))),
            (expected, actual) => expected.is_none() && actual.is_none(),
        };
        Some(match self.compare {
            Compare::Accept => language,
            Compare::Halt => reference.outcome == submission.outcome,
            Compare::Output => output(),
            Compare::Both => language && output(),
        })
    }

    /// Runs both machines on `word` with the plain simulators, and charges `budget` for it.
    ///
    /// # Errors
    /// When the budget is spent and the word is no witness.
    ///
    /// # Panics
    /// If a symbol is not below [`Pair::symbols`].
    pub fn replay(&self, word: &[usize], budget: &mut Budget) -> Result<Replay, Exhausted> {
        assert!(
            word.iter().all(|&symbol| symbol < self.symbols()),
            "a symbol is outside the alphabet"
        );
        Ok(self
            .replay_within(word, self.semantics().max_steps, budget)?
            .0)
    }

    /// Also gives the two runs.
    pub(crate) fn replay_within(
        &self,
        word: &[Symbol],
        max_steps: u64,
        budget: &mut Budget,
    ) -> Result<(Replay, [Run; 2]), Exhausted> {
        let runs = self.runs(word, max_steps);
        let charged = budget.spend(runs[0].work + runs[1].work);
        let output = |runner: &Runner, run: &Run| {
            let shown = run.output.as_ref().filter(|_| self.compare.sees_output());
            Some(runner.machine.tm()?.tape.spell(shown?))
        };
        let replay = match self.agree(&runs[0], &runs[1]) {
            Some(false) => Replay::Differ(Witness {
                symbols: word.to_vec(),
                word: self.alphabet().spell(word),
                reference: runs[0].outcome,
                submission: runs[1].outcome,
                reference_output: output(&self.reference, &runs[0]),
                submission_output: output(&self.submission, &runs[1]),
            }),
            Some(true) => charged.map(|()| Replay::Same)?,
            None => charged.map(|()| Replay::Undecided)?,
        };
        Ok((replay, runs))
    }

    pub(crate) fn witness(&self, word: &[Symbol]) -> Option<Witness> {
        if let Ok(Replay::Differ(witness)) = self.replay(word, &mut Budget::new(u64::MAX)) {
            Some(witness)
        } else {
            None
        }
    }
}

/// A Turing machine that accepts every short word is there for its output.
pub(crate) fn default_comparison(reference: &Runner) -> Compare {
    let computes = reference.machine.tm().is_some()
        && reference
            .short_runs()
            .all(|run| run.outcome == Outcome::Accept);
    if computes {
        Compare::Output
    } else {
        Compare::Accept
    }
}
