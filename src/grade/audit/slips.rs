//! Single edits of a reference, held against the problem's bounds.
//!
//! Most are wrong on a short word, which every answer is tried on. The others get a brief search,
//! and what is then left shares a larger one. An edit escapes if that finds a witness which the
//! problem's own bounds do not.

use crate::compare::{self, Pair, Verdict};
use crate::feedback::repair::Change;
use crate::grade::assignment::problem::{Equivalence, Problem};
use crate::machine::edit::Edit;
use crate::machine::{Machine, Outcome, Word, show_word};
use crate::question::{Expected, Options};
use crate::text::{counted, grouped};
use rayon::prelude::*;
use serde::Serialize;

const MOST_EDITS: usize = 2_000_000;
const SHORT_WORDS: usize = 200;
/// The work of the brief searches together, and the least and the most for each.
const BRIEF_TOTAL: u64 = 60_000_000;
const BRIEF: [u64; 2] = [300_000, 2_000_000];
/// The work that the larger searches share, unless an effort is given.
const LARGER_TOTAL: u64 = 150_000_000;

/// The edits to try.
pub struct Slips {
    pub edits: Vec<Edit>,
    /// How many there are in all.
    total: usize,
}

/// A slip that the problem's bounds would pass.
#[derive(Serialize)]
pub struct Escape {
    edit: String,
    witness: Vec<String>,
    /// The `max-length` that catches it.
    max_length: usize,
}

#[derive(Default, Serialize)]
pub struct Outcomes {
    mutants: usize,
    tried: usize,
    caught: usize,
    /// Those that are proved to be right answers too.
    proved: usize,
    pub escapes: Vec<Escape>,
    /// For the others: the least length up to which no difference was found.
    checked_length: Option<usize>,
}

/// What is known of one slip.
enum Fate {
    /// It fails, or is flagged.
    Caught,
    Proved,
    Escapes(Vec<String>),
    /// With the length that was cleared.
    Open(Option<usize>),
}

impl Slips {
    /// Past `most`, alterations come first, and then an even sample.
    pub fn new(problem: &Problem, most: usize) -> Slips {
        // Finite automata are compared exactly, so no slip can pass as long as the answer is one
        // too.
        let Some(reference) = problem
            .statement
            .machine()
            .filter(|machine| !machine.model().is_finite())
        else {
            return Slips {
                edits: Vec::new(),
                total: 0,
            };
        };
        let states = reference.states().map_or(0, |states| states.len());
        let alterations = || reference.alterations().take(MOST_EDITS);
        let additions = || {
            (0..states)
                .flat_map(|from| reference.additions(from))
                .take(MOST_EDITS)
        };
        let (altered, added) = (alterations().count(), additions().count());
        let mut edits = even_sample(alterations(), altered, most);
        edits.extend(even_sample(additions(), added, most - edits.len()));
        Slips {
            edits,
            total: altered + added,
        }
    }

    /// `effort` is for each larger search. `tick` is called as each slip is done with.
    pub fn run(self, problem: &Problem, effort: Option<u64>, tick: impl Fn() + Sync) -> Outcomes {
        let mut outcomes = Outcomes {
            mutants: self.total,
            tried: self.edits.len(),
            ..Outcomes::default()
        };
        let Some(reference) = problem
            .statement
            .machine()
            .filter(|_| !self.edits.is_empty())
        else {
            return outcomes;
        };
        let trials: Vec<Trial> = problem
            .comparisons()
            .map(|(_, equivalence)| Trial::new(equivalence))
            .collect();
        let mut fates: Vec<(Edit, Fate)> = self
            .edits
            .into_iter()
            .map(|edit| (edit, Fate::Open(None)))
            .collect();
        let mut round = |examine: &(dyn Fn(&Trial, &Machine, u64) -> Fate + Sync)| {
            let mut open: Vec<_> = fates
                .iter_mut()
                .filter(|(_, fate)| matches!(fate, Fate::Open(_)))
                .collect();
            let count = open.len().max(1) as u64;
            open.par_iter_mut()
                .with_max_len(8)
                .for_each(|(edit, fate)| {
                    let mutant = reference.edited(edit);
                    *fate = trials
                        .iter()
                        .map(|trial| examine(trial, &mutant, count))
                        .fold(Fate::Proved, Fate::and);
                    if !matches!(fate, Fate::Open(_)) {
                        tick();
                    }
                });
        };
        round(&|trial, mutant, _| trial.screen(mutant));
        round(&|trial, mutant, count| {
            trial.search(mutant, (BRIEF_TOTAL / count).clamp(BRIEF[0], BRIEF[1]))
        });
        round(&|trial, mutant, count| {
            trial.search(
                mutant,
                effort.unwrap_or((LARGER_TOTAL / count).max(BRIEF[0])),
            )
        });

        let mut lengths = Vec::new();
        for (edit, fate) in fates {
            match fate {
                Fate::Caught => outcomes.caught += 1,
                Fate::Proved => outcomes.proved += 1,
                Fate::Open(length) => lengths.push(length),
                Fate::Escapes(witness) => outcomes.escapes.push(Escape {
                    edit: Change::new(reference, &edit).message,
                    max_length: witness.len(),
                    witness,
                }),
            }
        }
        outcomes.checked_length = lengths.into_iter().min().flatten();
        outcomes
    }
}

/// `room` of the `count` edits, evenly spread.
fn even_sample(edits: impl Iterator<Item = Edit>, count: usize, room: usize) -> Vec<Edit> {
    let room = room.min(count);
    let is_taken = |index: usize| (index + 1) * room / count > index * room / count;
    edits
        .enumerate()
        .filter(|&(index, _)| is_taken(index))
        .map(|(_, edit)| edit)
        .collect()
}

impl Fate {
    /// Under two comparisons. To fail one is to be caught.
    fn and(self, other: Fate) -> Fate {
        match (self, other) {
            (Fate::Caught, _) | (_, Fate::Caught) => Fate::Caught,
            (escape @ Fate::Escapes(_), _) | (_, escape @ Fate::Escapes(_)) => escape,
            (Fate::Open(a), Fate::Open(b)) => Fate::Open(a.min(b)),
            (Fate::Proved, fate) | (fate, Fate::Proved) => fate,
        }
    }
}

/// One comparison, with the reference's runs on the short words that it requires.
struct Trial<'a> {
    equivalence: &'a Equivalence,
    required: usize,
    words: Vec<(Word, Expected)>,
}

impl<'a> Trial<'a> {
    fn new(equivalence: &'a Equivalence) -> Self {
        let question = &equivalence.question;
        let required = question.required_length(&equivalence.options);
        let words = question
            .inputs
            .iter()
            .take_while(|word| word.len() <= required)
            .take(SHORT_WORDS);
        let run = |word: Word| {
            let expected = question
                .reference
                .expected(&word, question.semantics.max_steps);
            (expected.outcome() != Outcome::Running).then_some((word, expected))
        };
        Trial {
            equivalence,
            required,
            words: words.map_while(run).collect(),
        }
    }

    fn pair(&self, mutant: &Machine) -> Pair {
        Pair::admitted(self.equivalence.question.clone(), mutant)
    }

    /// A slip that takes a hundred times the reference's steps is taken to run for ever.
    fn screen(&self, mutant: &Machine) -> Fate {
        let pair = self.pair(mutant);
        let is_right = |(word, expected): &(Word, Expected)| {
            let steps = 10_000 + 100 * expected.run().map_or(0, |run| run.steps);
            pair.runs_against(
                word,
                expected.clone(),
                steps.min(pair.semantics().max_steps),
            )
            .agree
                == Some(true)
        };
        if self.words.iter().all(is_right) {
            Fate::Open(None)
        } else {
            Fate::Caught
        }
    }

    fn search(&self, mutant: &Machine, effort: u64) -> Fate {
        let (pair, own) = (self.pair(mutant), &self.equivalence.options);
        let options = Options {
            strategy: None,
            max_length: None,
            effort: Some(effort),
            timeout: None,
            ..own.clone()
        };
        let report = compare::decide(&pair, &options);
        let undecided = report.undecided_word.as_ref();
        match report.witnesses().first() {
            Some(witness)
                if witness.word().len() > self.required
                    && compare::decide(&pair, own).is_clean_pass() =>
            {
                Fate::Escapes(witness.word().to_vec())
            }
            Some(_) => Fate::Caught,
            None if undecided.is_some_and(|word| word.len() <= self.required) => Fate::Caught,
            None if report.verdict() == Verdict::Equivalent => Fate::Proved,
            None => Fate::Open(report.checked_length()),
        }
    }
}

impl Outcomes {
    pub fn lines(&self) -> Vec<String> {
        if self.tried == 0 {
            return Vec::new();
        }
        let mut parts = vec![format!("{} caught", grouped(self.caught))];
        if self.proved > 0 {
            parts.push(format!("{} proved right", grouped(self.proved)));
        }
        let open = self.tried - self.caught - self.proved - self.escapes.len();
        if open > 0 {
            let bound = self
                .checked_length
                .map(|length| format!(" up to length {length} at least"));
            parts.push(format!(
                "{} with no difference found{}",
                grouped(open),
                bound.unwrap_or_default()
            ));
        }
        let mut lines = vec![format!(
            "tried {} of the {} of the reference: {}",
            grouped(self.tried),
            counted(self.mutants, "single edit"),
            parts.join(", ")
        )];
        if let Some(longest) = self.escapes.iter().map(|escape| escape.max_length).max() {
            lines.push(format!(
                "error: {} would pass; set max-length = {longest} to catch all",
                counted(self.escapes.len(), "wrong answer")
            ));
        }
        for Escape {
            edit,
            witness,
            max_length,
        } in &self.escapes
        {
            lines.push(format!(
                "  {edit}: wrong on {}, of length {max_length}",
                show_word(witness)
            ));
        }
        lines
    }
}
