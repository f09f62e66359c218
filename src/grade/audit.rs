//! Checks an assignment before it is released.

use super::assignment::problem::Problem;
use super::mark::judge::Request;
use crate::compare::{self, Compare, Options, Verdict};
use crate::diagnostic::Diagnostic;
use crate::machine::edit::Edit;
use crate::machine::{Machine, Outcome, all_words, show_word};
use crate::text::{counted, grouped, indented};
use rayon::prelude::*;
use serde::Serialize;

const MOST_EDITS: usize = 2_000_000;

/// A slip that the problem's bounds would pass.
#[derive(Serialize)]
pub struct Escape {
    edit: String,
    witness: Vec<String>,
    /// The `max-length` that catches it.
    max_length: usize,
}

#[derive(Serialize)]
pub struct Audit {
    id: String,
    /// What is wrong with the reference.
    faults: Vec<String>,
    remarks: Vec<String>,
    mutants: usize,
    tried: usize,
    caught: usize,
    escapes: Vec<Escape>,
}

/// A reference must end its runs, and pass its own problem.
fn faults(problem: &Problem) -> Result<(Vec<String>, Vec<String>), Diagnostic> {
    let (pair, mut faults, mut remarks) = (
        problem.pair(&problem.reference, None)?,
        Vec::new(),
        Vec::new(),
    );
    let (budget, required) = (
        &mut crate::budget::Budget::new(compare::DEFAULT_EFFORT),
        problem.keys.options.required_length(),
    );
    let words = all_words(pair.symbols()).take_while(|word| word.len() <= required);
    let runs = words.map(|word| (pair.run_reference(&word, pair.semantics().max_steps), word));
    let mut endless = runs.map_while(|(run, word)| {
        (budget.spend(run.work).is_ok() || run.outcome == Outcome::Running)
            .then_some((run.outcome, word))
    });
    match endless
        .find(|run| matches!(run.0, Outcome::Loop | Outcome::Running))
        .map(|(outcome, word)| (outcome, pair.alphabet().show(&word)))
    {
        Some((Outcome::Loop, word)) if pair.compare == Compare::Halt => remarks.push(format!(
            "the reference never halts on {word}, and neither may an answer"
        )),
        Some((Outcome::Loop, word)) => faults.push(format!("the reference never halts on {word}")),
        Some((_, word)) => faults.push(format!(
            "the reference gives no answer on {word} within its limit"
        )),
        None => {}
    }
    if problem.predicate.is_none() {
        let other_model = |error: &Diagnostic| {
            error.is(crate::diagnostic::Code::WrongModel) && problem.reference.model().is_regular()
        };
        for objection in problem.objections(&problem.reference) {
            (if other_model(&objection) {
                &mut remarks
            } else {
                &mut faults
            })
            .push(format!(
                "as an answer, the reference would be refused: {}",
                objection.message()
            ));
        }
        let lost = problem
            .judge(&problem.reference, &Request::default())
            .into_iter()
            .filter(|mark| !mark.passed);
        faults.extend(lost.map(|mark| {
            format!(
                "handed in as an answer, the reference is told of `{}`\n{}",
                mark.name,
                indented(&mark.feedback.text(), "  ").trim_end()
            )
        }));
    }
    let tallies = compare::count::tallies(&pair, 12, compare::DEFAULT_EFFORT / 10);
    if tallies.iter().all(|tally| tally.accepted.bits() == 0) && pair.compare.sees_language() {
        remarks.push(format!(
            "the reference accepts no word up to length {}",
            tallies.len().saturating_sub(1)
        ));
    }
    remarks.extend(pair.notes.iter().cloned());
    Ok((faults, remarks))
}

/// The single slips of the reference, and how many there are. Past `most`, alterations come first, and then an even sample.
pub fn mutants(problem: &Problem, most: usize) -> (Vec<Edit>, usize) {
    let reference = &problem.reference;
    // Finite automata are compared exactly, so no slip can pass as long as the answer is one too.
    if reference.model().is_regular() {
        return (Vec::new(), 0);
    }
    let additions = || {
        (0..reference.states().map_or(0, |states| states.len()))
            .flat_map(|from| reference.additions(from))
            .take(MOST_EDITS)
    };
    let (altered, added) = (
        reference.alterations().take(MOST_EDITS).count(),
        additions().count(),
    );
    let sample = |edits: &mut dyn Iterator<Item = Edit>, count: usize, room: usize| -> Vec<Edit> {
        let room = room.min(count);
        edits
            .take(count)
            .enumerate()
            .filter(|(index, _)| (index + 1) * room / count > index * room / count)
            .map(|(_, edit)| edit)
            .collect()
    };
    let mut edits = sample(&mut reference.alterations(), altered, most);
    edits.extend(sample(&mut additions(), added, most - edits.len()));
    (edits, altered + added)
}

impl Audit {
    /// `effort` is the much larger budget. `tick` is called after each mutant.
    pub fn new(
        problem: &Problem,
        (edits, mutants): (Vec<Edit>, usize),
        effort: u64,
        tick: impl Fn() + Sync,
    ) -> Result<Audit, Diagnostic> {
        let (faults, remarks) = faults(problem)?;
        let examine =
            |mutant: &Machine, compare| -> Result<(Verdict, Option<Vec<String>>), Diagnostic> {
                let (pair, options) = (
                    problem.pair(mutant, compare)?,
                    problem.options(mutant, compare),
                );
                let verdict = compare::decide(&pair, &options).verdict();
                let larger = Options {
                    strategy: None,
                    max_length: None,
                    effort: Some(effort),
                    timeout: None,
                    ..options
                };
                Ok((
                    verdict,
                    (verdict == Verdict::Bounded)
                        .then(|| compare::decide(&pair, &larger))
                        .and_then(|report| Some(report.witnesses().first()?.word().to_vec())),
                ))
            };
        let judge = |edit: &Edit| {
            let mutant = problem.reference.edited(edit);
            let results: Vec<_> = problem
                .comparisons()
                .map(|(_, compare)| examine(&mutant, compare))
                .collect::<Result<_, _>>()?;
            tick();
            let caught = results.iter().any(|result| !result.0.passes());
            let witness = results
                .into_iter()
                .find_map(|result| result.1)
                .filter(|_| !caught);
            Ok((
                caught,
                witness.map(|witness| Escape {
                    edit: problem.reference.describe(edit).0,
                    max_length: witness.len(),
                    witness,
                }),
            ))
        };
        let judged: Vec<(bool, Option<Escape>)> = edits
            .par_iter()
            .map(judge)
            .collect::<Result<_, Diagnostic>>()?;
        let caught = judged.iter().filter(|result| result.0).count();
        Ok(Audit {
            id: problem.keys.id.clone(),
            faults,
            remarks,
            mutants,
            tried: edits.len(),
            caught,
            escapes: judged.into_iter().filter_map(|result| result.1).collect(),
        })
    }

    pub fn is_clean(&self) -> bool {
        self.faults.is_empty() && self.escapes.is_empty()
    }

    pub fn text(&self) -> String {
        let mut lines: Vec<String> = self
            .faults
            .iter()
            .map(|fault| format!("error: {fault}"))
            .chain(
                self.remarks
                    .iter()
                    .map(|remark| format!("warning: {remark}")),
            )
            .collect();
        if self.mutants > 0 {
            let (tried, passed) = (
                grouped(self.tried),
                self.tried - self.caught - self.escapes.len(),
            );
            lines.push(format!(
                "tried {tried} of the {} of the reference: {} caught, {} passing a larger effort too",
                counted(self.mutants, "single edit"),
                grouped(self.caught),
                grouped(passed)
            ));
        }
        if let Some(longest) = self.escapes.iter().map(|escape| escape.max_length).max() {
            lines.push(format!(
                "error: {} would pass; set max-length = {longest} to catch all",
                counted(self.escapes.len(), "wrong answer")
            ));
            lines.extend(self.escapes.iter().map(|escape| {
                format!(
                    "  {}: wrong on {}, of length {}",
                    escape.edit,
                    show_word(&escape.witness),
                    escape.max_length
                )
            }));
        }
        format!(
            "{}: {}\n{}",
            self.id,
            if self.is_clean() {
                "ready"
            } else {
                "not ready"
            },
            indented(&lines.join("\n"), "  ")
        )
    }
}
