//! Marks an answer on one of the problem's tests.

use super::result::Mark;
use crate::compare::Pair;
use crate::compare::proof::turing::endless;
use crate::diagnostic::{Diagnostic, name_of};
use crate::expression::{Claim, Evaluator, Test};
use crate::feedback::{Example, Reveal};
use crate::grade::assignment::keys::ProblemKeys;
use crate::grade::assignment::problem::Check;
use crate::grade::assignment::unit::{Case, Seen, Unit};
use crate::machine::{Machine, Names, Outcome, Runner, quote_word};
use crate::property::{Status, TestResult};
use crate::question::{Options, Question};
use crate::text::counted;

/// Failures that one test shows.
const MOST_SHOWN: usize = 5;

#[derive(Default)]
struct Findings {
    failed: Vec<Example>,
    undecided: Vec<Example>,
    remarks: Vec<String>,
    /// A property holds as far as it was checked, and the clock or an endless run ended that.
    cut_short: bool,
}

impl Findings {
    fn add_case(&mut self, case: &Case, pair: &Pair) {
        let machine = &pair.submission.machine;
        let symbols = case.symbols(&pair.question);
        let mut seen = Seen {
            outcome: Outcome::Reject,
            output: None,
            symbols: Names::default(),
        };
        if let Ok(word) = machine.word(&symbols) {
            let run = endless::run(&pair.submission, &word, pair.semantics().max_steps);
            seen.outcome = run.outcome;
            if let Some((cells, names)) = run.output.zip(machine.output_symbols()) {
                seen.output = Some(names.spell(&cells));
                seen.symbols = names.clone();
            }
        }
        let noun = machine.model().noun();
        let example = |sentence| Example {
            word: Some(symbols.clone()),
            sentence,
            details: Vec::new(),
        };
        if seen.outcome == Outcome::Running {
            let word = quote_word(&symbols);
            self.undecided.push(example(format!(
                "On {word} your {noun} neither halts nor provably loops within its limit."
            )));
        } else if let Some(fault) = case.fault(&pair.question, noun, &seen) {
            self.failed.push(example(fault + "."));
        }
    }

    fn add_form(&mut self, result: &TestResult) {
        let example = Example {
            word: None,
            sentence: result.headline(),
            details: result.details(),
        };
        self.cut_short |= result.cut_short;
        match result.status {
            Status::Failed => self.failed.push(example),
            Status::Unknown => self.undecided.push(example),
            _ if result.message.is_empty() => {}
            _ => {
                let message = result.message.replace('\n', "; ");
                self.remarks.push(format!(
                    "{} is {}: {message}.",
                    result.name,
                    name_of(result.status)
                ));
            }
        }
    }
}

impl Unit {
    /// What a pass has left unchecked, though the instructor likely meant it to count.
    pub fn unearned_pass(&self, question: &Question, answer: &Machine) -> Option<String> {
        const STEPS: u64 = 10_000;
        let is_foreign_and_accepted = |symbols: &Vec<String>| {
            let word = answer
                .word(symbols)
                .ok()
                .filter(|_| question.word(symbols).is_err());
            word.is_some_and(|word| {
                let run = Runner::new(answer, question.semantics).run_within(&word, STEPS);
                run.outcome == Outcome::Accept
            })
        };
        let mut words = self.cases.iter().map(|case| case.symbols(question));
        // A Turing machine's alphabet may hold its own markers.
        if answer.tm().is_none() && words.any(|symbols| is_foreign_and_accepted(&symbols)) {
            return Some(
                "it accepts a word to reject, which lies outside the alphabet".to_string(),
            );
        }
        let program = self
            .program(question, &answer.over(question.symbols()))
            .ok()?;
        let is_false = |test: &Test| {
            matches!(&test.claim, Claim::Show(expr)
                if Evaluator::new(&program, &[]).evaluate(expr).is_ok_and(|value| !value.holds()))
        };
        let reason =
            "an expression of the test is nil, and only `check=`, `property` and `test?` can fail";
        program
            .tests
            .iter()
            .any(is_false)
            .then(|| reason.to_string())
    }

    /// All or nothing. `timeout` is the safety net of each property.
    pub fn mark(
        &self,
        check: &Check,
        keys: &ProblemKeys,
        pair: &Pair,
        timeout: Option<f64>,
    ) -> Result<Mark, Diagnostic> {
        let mut findings = Findings::default();
        for case in &self.cases {
            findings.add_case(case, pair);
        }
        let program = self
            .program(&pair.question, &pair.submission.machine)
            .map_err(|mut error| error.0.swap_remove(0))?;
        for test in &program.tests {
            findings.add_form(&program.run(
                test,
                &Options {
                    timeout,
                    ..Options::default()
                },
            ));
        }
        let total = counted(self.cases.len() + program.tests.len(), "test");
        let mut mark = match (findings.failed.len(), findings.undecided.len()) {
            (0, 0) => Mark::new(check, true, format!("passed: {total}.")),
            (0, open) => Mark::new(
                check,
                false,
                format!("unknown: {open} of {total} could not be decided."),
            )
            .undecided(keys.unknown_credit),
            (wrong, _) => Mark::new(check, false, format!("failed: {wrong} of {total}.")),
        };
        if mark.passed && findings.cut_short {
            mark.flag("a property was cut short, by the clock or by a run that does not end");
        }
        if keys.reveal >= Reveal::Witnesses {
            mark.feedback.examples = findings
                .failed
                .into_iter()
                .chain(findings.undecided)
                .take(MOST_SHOWN)
                .collect();
            mark.feedback
                .remarks
                .splice(..0, findings.remarks.into_iter().take(2 * MOST_SHOWN));
        }
        Ok(mark)
    }
}
