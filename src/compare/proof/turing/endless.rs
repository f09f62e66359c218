//! Proves that a run never halts although it never repeats, as when it bounces or counts for ever.

use super::counts::{self, Style};
use crate::budget::Budget;
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::rows::{Item, Row};
use crate::machine::{Outcome, Run, Runner, Symbol};

/// A run that is allowed fewer steps is in a hurry, and one that takes fewer needs no proof.
const SUSPICIOUS_STEPS: u64 = 100_000;
const WORK_PER_STYLE: u64 = 150_000;

/// The word is a pattern without variables. The checker must find no ending but loops.
fn never_halts(runner: &Runner, word: &[Symbol], budget: &mut Budget) -> bool {
    let symbols = runner.machine.alphabet.len();
    let Ok(control) = budget.share(WORK_PER_STYLE, |it| Control::of(runner, symbols, it)) else {
        return false;
    };
    let pattern: Row = word.iter().copied().map(Item::Cell).collect();
    let is_proved = |style, budget: &mut Budget| {
        let draft = counts::search(&control, &pattern, style, budget).ok()?;
        let summary = draft.summary(vec![Vec::new(); draft.nodes.len()]);
        let endings = summary.course(&control, &pattern, budget).ok()?.endings;
        Some(endings.iter().all(|ending| ending.outcome == Outcome::Loop))
    };
    [Style::COARSE, Style::PLAIN, Style::TWICE]
        .into_iter()
        .any(|style| budget.share(WORK_PER_STYLE, |it| is_proved(style, it)) == Some(true))
}

/// The plain simulator's run, unless that is long and can be proved to be endless.
pub fn run(runner: &Runner, word: &[Symbol], max_steps: u64) -> Run {
    if runner.machine.tm().is_none() || max_steps < SUSPICIOUS_STEPS {
        return runner.run_within(word, max_steps);
    }
    let start = runner.run_within(word, SUSPICIOUS_STEPS);
    if start.outcome != Outcome::Running {
        return start;
    }
    let budget = &mut Budget::new(u64::MAX);
    let run = match never_halts(runner, word, budget) {
        true => Run {
            outcome: Outcome::Loop,
            reach: word.len(),
            work: 0,
            ..start
        },
        false => runner.run_within(word, max_steps),
    };
    Run {
        work: run.work + start.work + budget.spent() as usize,
        ..run
    }
}
