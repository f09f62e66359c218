//! Two machines to a report: the way in for programs, and for `check`.

use super::decide::{decide, search_alone};
use super::pair::Pair;
use super::report::Report;
use super::search::catalog;
use super::search::strategy::Strategy;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::machine::Machine;
use crate::question::{Compare, Options, Question, Setting, Statement};
use std::sync::Arc;

/// Compares a submission with a reference. Machines that cannot be compared get
/// [`Verdict::Invalid`](crate::Verdict::Invalid).
///
/// ```
/// use counterword::{Machine, Options, Verdict, compare};
///
/// let reference = Machine::parse("reference", r#"(gen-regex :alphabet (0 1) :regex "0*1(0|10*1)*")"#)?;
/// let submission = Machine::parse("submission", r#"(gen-regex :alphabet (0 1) :regex "0*1(0|11)*")"#)?;
/// let report = compare(&reference, &submission, &Options::default());
/// assert_eq!(report.verdict(), Verdict::Different);
/// assert_eq!(report.witnesses()[0].word().concat(), "1101");
/// # Ok::<(), counterword::Error>(())
/// ```
pub fn compare(reference: &Machine, submission: &Machine, options: &Options) -> Report {
    paired(reference, submission, options, |pair| decide(pair, options))
}

/// Compares with a strategy of your own, alone and with no proof attempted.
///
/// ```
/// use counterword::{Budget, Exhausted, Finding, Machine, Options, Pair, Replay, Strategy, compare_with};
///
/// /// Over one symbol, each length has one word.
/// struct Unary;
///
/// impl Strategy for Unary {
///     fn name(&self) -> &str {
///         "unary"
///     }
///
///     fn check(&mut self, pair: &Pair, length: usize, budget: &mut Budget) -> Result<Finding, Exhausted> {
///         if pair.symbols() != 1 {
///             return Ok(Finding::GiveUp("the alphabet is not unary".into()));
///         }
///         let word = vec![0; length];
///         Ok(match pair.replay(&word, budget)? {
///             Replay::Same => Finding::Clear,
///             Replay::Differ(witness) => Finding::Differ(vec![witness]),
///             _ => Finding::Undecided(word),
///         })
///     }
/// }
///
/// let even = Machine::parse("a", "(gen-cfg :variables (S) :alphabet (x) :start S :rules ((S (x S x) (:e))))")?;
/// let wrong = Machine::parse("b", r#"(gen-regex :alphabet (x) :regex "(xx|xxxxx)*")"#)?;
/// let report = compare_with(&even, &wrong, &Options::default(), &mut Unary);
/// assert_eq!(report.witnesses()[0].word().len(), 5);
/// # Ok::<(), counterword::Error>(())
/// ```
pub fn compare_with(
    reference: &Machine,
    submission: &Machine,
    options: &Options,
    strategy: &mut dyn Strategy,
) -> Report {
    paired(reference, submission, options, |pair| {
        search_alone(pair, options, strategy)
    })
}

fn paired(
    reference: &Machine,
    submission: &Machine,
    options: &Options,
    decide: impl FnOnce(&Pair) -> Report,
) -> Report {
    let statement = Statement::Machine(reference.clone());
    let (pair, doubts) = Pair::with_doubts(&statement, submission, options);
    let mut report = pair.map_or_else(|error| Report::invalid(error.0), |pair| decide(&pair));
    report.diagnostics.extend(doubts);
    report.diagnostics.extend_from_slice(reference.warnings());
    report.diagnostics.extend_from_slice(submission.warnings());
    report
}

impl Pair {
    /// Asks the question that `reference` and `options` make, of one submission.
    pub(crate) fn of(
        reference: &Machine,
        submission: &Machine,
        options: &Options,
    ) -> Result<Pair, Error> {
        Pair::with_doubts(&Statement::Machine(reference.clone()), submission, options).0
    }

    /// Also gives a warning for each doubt about the question, even if the submission does not fit
    /// it.
    pub(crate) fn with_doubts(
        reference: &Statement,
        submission: &Machine,
        options: &Options,
    ) -> (Result<Pair, Error>, Vec<Diagnostic>) {
        let question = match question(reference, submission, options) {
            Ok(question) => question,
            Err(error) => return (Err(error), Vec::new()),
        };
        let warnings = question
            .open_doubts()
            .map(|doubt| doubt.warning(Setting::flag))
            .collect();
        (
            Pair::new(&question, submission).map_err(Error::from),
            warnings,
        )
    }
}

fn question(
    statement: &Statement,
    submission: &Machine,
    options: &Options,
) -> Result<Arc<Question>, Error> {
    catalog::validate(options)?;
    // The two files may have been swapped, which should not go unnoticed.
    if options.compare.is_some_and(Compare::sees_output)
        && let Some(reference) = statement.machine()
        && reference.output_symbols().is_none()
        && submission.tm().is_some()
    {
        let message = format!(
            "the outputs are to be compared, and {} has none",
            reference.model().with_article()
        );
        let error = Diagnostic::error(Code::WrongModel, message).help("use a Turing machine");
        return Err(reference.locate(error, reference.origin.form).into());
    }
    Question::new(statement, options).map(Arc::new)
}
