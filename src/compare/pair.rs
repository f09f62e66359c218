//! A question with one answer to it, and the replay that alone can make a witness.

use super::proof::turing::endless;
use super::side::Side;
use super::witness::{Replay, Witness};
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::Diagnostic;
use crate::expression::Value;
use crate::machine::context_free::normal::Normal;
use crate::machine::{
    AcceptBy, Machine, Model, Names, Outcome, OutputRule, Run, Runner, Semantics, Symbol, Word,
    WordSet,
};
use crate::question::{Compare, Expected, Question, Reference};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// The reference and the submission, as a [`Strategy`](crate::Strategy) sees them.
///
/// A word is a slice of numbers below [`Pair::symbols`].
pub struct Pair {
    pub(crate) question: Arc<Question>,
    /// Over the question's alphabet.
    pub(crate) submission: Arc<Runner>,
    /// What the report should say of how the submission fits the question.
    pub(crate) notes: Vec<String>,
    /// Where a PDA may accept either way and short words do not tell which: the other way.
    pub(crate) other_way: Option<Box<Pair>>,
    cells: Arc<Cells>,
    /// The grammar of each side, once it has been paid for.
    normal: [OnceLock<Arc<Normal>>; 2],
    /// The first word whose replay was undecided, whether or not its strategy got to report it.
    undecided: Mutex<Option<Word>>,
}

/// What each output symbol of the submission is to the reference.
struct Cells {
    /// To a machine: its symbol of the same name.
    symbols: Vec<Option<Symbol>>,
    /// To a formula.
    values: Vec<Value>,
}

impl Cells {
    fn new(reference: &Reference, submission: &Machine) -> Cells {
        let values = reference.formula().map(|formula| formula.cells(submission));
        let symbols = reference
            .machine()
            .and_then(|other| Cells::matched(submission, other));
        Cells {
            symbols: symbols.unwrap_or_default(),
            values: values.unwrap_or_default(),
        }
    }

    fn matched(submission: &Machine, reference: &Machine) -> Option<Vec<Option<Symbol>>> {
        let (own, other) = (submission.output_symbols()?, reference.output_symbols()?);
        // Two tapes start alike, with the blank and the input symbols.
        let tms = submission.tm().zip(reference.tm());
        let shared = tms.map_or(0, |(own, other)| 1 + own.inputs.min(other.inputs));
        let place = |symbol| match symbol < shared {
            true => Some(symbol),
            false => own.counterpart(symbol, other),
        };
        Some((0..own.len()).map(place).collect())
    }
}

/// Both sides on one word.
pub(crate) struct Runs {
    pub expected: Expected,
    pub actual: Run,
    /// `None` if a run did not end, or a formula has no value.
    pub agree: Option<bool>,
    pub work: usize,
}

impl Runs {
    pub fn of(&self, side: Side) -> Option<&Run> {
        match side {
            Side::Reference => self.expected.run(),
            Side::Submission => Some(&self.actual),
        }
    }
}

impl Pair {
    /// The error says why the question cannot be put to this machine.
    pub(crate) fn new(question: &Arc<Question>, answer: &Machine) -> Result<Pair, Diagnostic> {
        let question = question.put_to(answer)?;
        let notes = Vec::from_iter(question.alphabet.note_on_others(answer));
        if question.accepts_either_way && answer.model() == Model::Pda {
            return Ok(Pair::of_better_way(&question, answer, &notes));
        }
        Ok(Pair {
            notes,
            ..Pair::admitted(question, answer)
        })
    }

    /// A PDA is taken to accept in the way that gets more short words right.
    fn of_better_way(question: &Question, answer: &Machine, notes: &[String]) -> Pair {
        let accepting = |accept_by: AcceptBy| {
            let question = Question {
                semantics: Semantics {
                    accept_by,
                    ..question.semantics
                },
                accepts_either_way: false,
                ..question.clone()
            };
            let note = format!("The PDA was taken to accept {}.", accept_by.phrase());
            Pair {
                notes: [notes, &[note]].concat(),
                ..Pair::admitted(Arc::new(question), answer)
            }
        };
        let likely = AcceptBy::Either.settled(answer.accept());
        let mut first = accepting(likely);
        let second = accepting(likely.other());
        match (first.early_mistakes(), second.early_mistakes()) {
            (0, 0) => first.other_way = Some(Box::new(second)),
            (of_first, of_second) if of_second < of_first => return second,
            _ => {}
        }
        first
    }

    fn early_mistakes(&self) -> usize {
        const WORDS: usize = 255;
        const WORK: u64 = 2_000_000;
        let budget = &mut Budget::new(WORK);
        let words = self.inputs().iter().take(WORDS);
        let replays = words.map_while(|word| self.replay(&word, budget).ok());
        let mistakes = replays.filter(|replay| matches!(replay, Replay::Differ(_)));
        mistakes.count()
    }

    /// For an answer that is known to fit the question.
    pub(crate) fn admitted(question: Arc<Question>, answer: &Machine) -> Pair {
        let mut answer = answer.over(question.symbols());
        if let Some(transducer) = question.reference.machine().and_then(Machine::transducer) {
            answer = answer.writing(&transducer.outputs);
        }
        let cells = Arc::new(Cells::new(&question.reference, &answer));
        Pair::of_parts(question, &answer, cells)
    }

    fn of_parts(question: Arc<Question>, answer: &Machine, cells: Arc<Cells>) -> Pair {
        Pair {
            submission: Arc::new(Runner::new(answer, question.semantics)),
            question,
            cells,
            notes: Vec::new(),
            other_way: None,
            normal: Default::default(),
            undecided: Mutex::default(),
        }
    }

    /// The same question with an edit of the submission, which must have the same symbols.
    pub(crate) fn with_submission(&self, machine: &Machine) -> Pair {
        Pair::of_parts(self.question.clone(), machine, self.cells.clone())
    }

    /// The size of the alphabet.
    pub fn symbols(&self) -> usize {
        self.alphabet().len()
    }

    /// Whether the question concerns this word. Without the option `inputs` it concerns every one.
    ///
    /// # Panics
    /// If a symbol is not below [`Pair::symbols`].
    pub fn is_input(&self, word: &[usize]) -> bool {
        assert!(self.is_word(word), "a symbol is outside the alphabet");
        self.inputs().contains(word)
    }

    pub(crate) fn is_word(&self, word: &[Symbol]) -> bool {
        word.iter().all(|&symbol| symbol < self.symbols())
    }

    pub(crate) fn alphabet(&self) -> &Names {
        self.question.symbols()
    }

    pub(crate) fn inputs(&self) -> &WordSet {
        &self.question.inputs
    }

    pub(crate) fn semantics(&self) -> Semantics {
        self.question.semantics
    }

    /// Where neither side can loop, halting is no more than the language.
    pub(crate) fn compare(&self) -> Compare {
        if self.has_output() {
            self.question.compare
        } else {
            Compare::Accept
        }
    }

    /// `None` for a reference that is a formula.
    pub(crate) fn runner(&self, side: Side) -> Option<&Runner> {
        match side {
            Side::Reference => self.question.reference.runner(),
            Side::Submission => Some(&self.submission),
        }
    }

    /// The error says why a method that needs two machines does not apply.
    pub(crate) fn machines(&self) -> Result<[&Machine; 2], String> {
        let reference = self
            .question
            .reference
            .machine()
            .ok_or("the reference is an expression")?;
        Ok([reference, &self.submission.machine])
    }

    pub(crate) fn has_tm(&self) -> bool {
        self.question.reference.is_tm() || self.submission.machine.tm().is_some()
    }

    /// Whether a side is a Turing machine or a transducer, and so has no grammar.
    pub(crate) fn has_output(&self) -> bool {
        self.has_tm() || self.transducer_side().is_some()
    }

    /// The first side that is a Mealy or Moore machine.
    pub(crate) fn transducer_side(&self) -> Option<Side> {
        let is_transducer = |&side: &Side| self.runner(side).and_then(Runner::transducer).is_some();
        Side::BOTH.into_iter().find(is_transducer)
    }

    /// The grammar of a side that is neither a Turing machine nor a formula.
    pub(crate) fn normal(&self, side: Side, budget: &mut Budget) -> Result<Arc<Normal>, Exhausted> {
        if let Some(normal) = self.normal[side].get() {
            return Ok(normal.clone());
        }
        let normal = match (side, &self.question.reference) {
            (Side::Reference, Reference::Machine(solution)) => {
                solution.normal(self.inputs(), budget)?
            }
            (Side::Reference, Reference::Formula(_) | Reference::Set(_)) => {
                return Err(Exhausted::Size);
            }
            (Side::Submission, _) => Arc::new(Normal::new(
                &self.submission.machine,
                self.semantics().accept_by,
                self.inputs(),
                budget,
            )?),
        };
        Ok(self.normal[side].get_or_init(|| normal).clone())
    }

    /// A seed that depends on the machines and on nothing else.
    pub(crate) fn seed(&self) -> u64 {
        let runners = Side::BOTH.into_iter().filter_map(|side| self.runner(side));
        let digests =
            runners.map(|runner| u64::from_le_bytes(runner.machine.digest().as_chunks().0[0]));
        digests.fold(0, |seed: u64, digest| seed.rotate_left(17) ^ digest)
    }

    /// The reference's tape symbol that is spelled like this one of the submission's.
    pub(crate) fn in_reference(&self, symbol: Symbol) -> Option<Symbol> {
        self.cells.symbols.get(symbol).copied().flatten()
    }

    /// What each of the submission's tape symbols is in a formula.
    pub(crate) fn cell_values(&self) -> &[Value] {
        &self.cells.values
    }

    pub(crate) fn runs(&self, word: &[Symbol], max_steps: u64) -> Runs {
        let reference = &self.question.reference;
        let expected = match reference.runner() {
            Some(runner) => Expected::Run(endless::run(runner, word, max_steps)),
            None => reference.expected(word, max_steps),
        };
        self.runs_against(word, expected, max_steps)
    }

    /// For a word on which the reference has been run already.
    pub(crate) fn runs_against(&self, word: &[Symbol], expected: Expected, max_steps: u64) -> Runs {
        let actual = endless::run(&self.submission, word, max_steps);
        let mut work = expected.work() + actual.work;
        let agree = self.agree(word, &expected, &actual, &mut work);
        Runs {
            expected,
            actual,
            agree,
            work,
        }
    }

    fn agree(
        &self,
        word: &[Symbol],
        expected: &Expected,
        actual: &Run,
        work: &mut usize,
    ) -> Option<bool> {
        let outcome = expected.outcome();
        if self.question.only_accepted && matches!(outcome, Outcome::Reject | Outcome::Loop) {
            return Some(true);
        }
        if outcome == Outcome::Running || actual.outcome == Outcome::Running {
            return None;
        }
        let same_language = (outcome == Outcome::Accept) == (actual.outcome == Outcome::Accept);
        match self.compare() {
            Compare::Accept => Some(same_language),
            Compare::Halt => Some(outcome == actual.outcome),
            Compare::Both if !same_language => Some(false),
            Compare::Output | Compare::Both => {
                self.is_right_output(word, expected, actual.output.as_deref(), work)
            }
        }
    }

    fn is_right_output(
        &self,
        word: &[Symbol],
        expected: &Expected,
        output: Option<&[Symbol]>,
        work: &mut usize,
    ) -> Option<bool> {
        let Some(output) = output else {
            return Some(expected.run().is_some_and(|run| run.output.is_none()));
        };
        let values = output.iter().map(|&cell| &self.cells.values[cell]);
        match expected {
            Expected::Run(Run {
                output: Some(cells),
                ..
            }) => {
                let translated = output.iter().map(|&cell| self.in_reference(cell));
                Some(translated.eq(cells.iter().copied().map(Some)))
            }
            Expected::Run(_) => Some(false),
            Expected::Output { cells, .. } => Some(values.eq(cells)),
            Expected::Related => {
                let (holds, spent) = self
                    .question
                    .reference
                    .formula()?
                    .relates(word, values.cloned().collect());
                *work += spent;
                holds
            }
            Expected::Undefined { .. } => None,
        }
    }

    /// All words of this length that share this many first symbols compare alike.
    pub(crate) fn settled_prefix(&self, runs: &Runs, length: usize) -> usize {
        let shows_unread_cells =
            self.compare().sees_output() && self.semantics().output != OutputRule::LeftOfHead;
        match runs.expected.run() {
            Some(reference) if !shows_unread_cells => reference.reach.max(runs.actual.reach),
            _ => length,
        }
    }

    /// Runs both machines on `word` with the plain simulators, and charges `budget` for it.
    /// On a word that is [no input](Pair::is_input) they count as the same.
    ///
    /// # Errors
    /// When the budget is spent and the word is no witness.
    ///
    /// # Panics
    /// If a symbol is not below [`Pair::symbols`].
    pub fn replay(&self, word: &[usize], budget: &mut Budget) -> Result<Replay, Exhausted> {
        if !self.is_input(word) {
            return budget.spend(1 + word.len()).map(|()| Replay::Same);
        }
        Ok(self
            .replay_within(word, self.semantics().max_steps, budget)?
            .0)
    }

    /// For an input. Also gives the two runs.
    pub(crate) fn replay_within(
        &self,
        word: &[Symbol],
        max_steps: u64,
        budget: &mut Budget,
    ) -> Result<(Replay, Runs), Exhausted> {
        let runs = self.runs(word, max_steps);
        let charged = budget.spend(runs.work);
        let replay = match runs.agree {
            Some(false) => return Ok((Replay::Differ(self.witness_of(word, &runs)), runs)),
            Some(true) => Replay::Same,
            None => {
                let mut first = self
                    .undecided
                    .lock()
                    .unwrap_or_else(PoisonError::into_inner);
                first.get_or_insert_with(|| word.to_vec());
                Replay::Undecided
            }
        };
        charged.map(|()| (replay, runs))
    }

    /// The first word that was undecided since the last call.
    pub(crate) fn take_undecided(&self) -> Option<Word> {
        self.undecided
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .take()
    }

    fn witness_of(&self, word: &[Symbol], runs: &Runs) -> Witness {
        let mut witness = Witness {
            symbols: word.to_vec(),
            word: self.alphabet().spell(word),
            reference: runs.expected.outcome(),
            submission: runs.actual.outcome,
            reference_output: None,
            submission_output: None,
        };
        let symbols = self.submission.machine.output_symbols();
        if let Some(symbols) = symbols.filter(|_| self.compare().sees_output()) {
            witness.reference_output = self.question.reference.spell_output(&runs.expected);
            witness.submission_output = runs
                .actual
                .output
                .as_ref()
                .map(|cells| symbols.spell(cells));
        }
        witness
    }

    /// `None` for anything but an input on which the two differ.
    pub(crate) fn witness(&self, word: &[Symbol]) -> Option<Witness> {
        match self
            .is_word(word)
            .then(|| self.replay(word, &mut Budget::new(u64::MAX)))?
        {
            Ok(Replay::Differ(witness)) => Some(witness),
            _ => None,
        }
    }
}
