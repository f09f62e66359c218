//! What a report says of a word on which the two sides could not be compared.

use crate::compare::pair::Pair;
use crate::compare::report::{Report, Verdict};
use crate::compare::side::Side;
use crate::machine::{Outcome, Symbol};
use crate::question::{Expected, Options};
use crate::text::counted;

/// A run past a bound that has been cleared gets this many times the default steps, to show that
/// it is only slow.
const PATIENCE: u64 = 20;
const LONG_WORD: usize = 32;

pub struct Undecided<'a> {
    pub pair: &'a Pair,
    pub word: &'a [Symbol],
}

impl Undecided<'_> {
    pub fn explain(&self, report: &mut Report, options: &Options) {
        let Undecided { pair, word } = *self;
        let max_steps = pair.semantics().max_steps;
        let runs = pair.runs(word, max_steps);
        let is_running = |&side: &Side| {
            runs.of(side)
                .is_some_and(|run| run.outcome == Outcome::Running)
        };
        let running = Side::BOTH.into_iter().find(is_running);
        let mut is_harmless = running.is_none();
        let fate = match (running, &runs.expected) {
            (Some(side), _)
                if pair
                    .runner(side)
                    .is_some_and(|runner| runner.machine.tm().is_none()) =>
            {
                format!("the {} reaches the size limit of one run", side.noun())
            }
            (Some(side), _)
                if report.verdict == Verdict::Bounded
                    && options.max_steps.is_none()
                    && pair.runs(word, PATIENCE * max_steps).agree == Some(true) =>
            {
                is_harmless = true;
                format!(
                    "the {} takes more than {}",
                    side.noun(),
                    counted(max_steps, "step")
                )
            }
            (Some(side), _) => format!(
                "the {} neither halts nor provably loops within {}",
                side.noun(),
                counted(max_steps, "step")
            ),
            (None, Expected::Undefined { stop, .. }) => {
                format!("the problem's expression has no value: {}", stop.reason())
            }
            (None, Expected::Related) => {
                // On a short word, the submission's own output may be what the condition cannot
                // take. On a long one, numbers outgrow their 64 bits for a right answer too.
                is_harmless = runs.agree == Some(true) || word.len() > LONG_WORD;
                "the problem's condition cannot be evaluated".to_string()
            }
            (None, _) => {
                is_harmless = runs.agree == Some(true);
                "a run was cut short".to_string()
            }
        };
        report.limit = Some(format!("on {} {fate}", pair.alphabet().quote(word)));
        if !is_harmless || report.verdict != Verdict::Bounded {
            report.undecided_word = Some(pair.alphabet().spell(word));
        }
    }
}
