//! An answer whose mark depends on the book whose notation it is read in.

use super::result::{Mark, ProblemGrade};
use crate::budget::Budget;
use crate::compare::{self, Pair, Replay, Verdict};
use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::keys::Notation;
use crate::grade::assignment::problem::Problem;
use crate::grade::handin::answer::Answer;
use crate::machine::{Machine, Slip, Slips};
use crate::question::{Options, alphabet};

const MOST_READINGS: usize = 32;
/// Of all those readings together.
const MOST_BYTES: usize = 4 << 20;

/// Each set of slips under which the answer reads otherwise, the smaller sets first.
fn readings(answer: &Answer) -> impl Iterator<Item = (Slips, Answer)> {
    let bytes = answer
        .place
        .as_ref()
        .map_or(1, |(source, _)| 1 + source.text.len());
    let mut sets: Vec<Slips> = answer
        .slips
        .iter()
        .map(|&slip| Slips::from([slip]))
        .collect();
    (0..MOST_READINGS.min(MOST_BYTES / bytes)).map_while(move |index| {
        let slips = sets.get(index)?.clone();
        let reading = answer.reread(&slips)?;
        for &more in reading.slips.difference(&slips) {
            let larger = slips.iter().copied().chain([more]).collect();
            if !sets.contains(&larger) {
                sets.push(larger);
            }
        }
        Some((slips, reading))
    })
}

fn condition(slips: &Slips) -> String {
    let readings: Vec<&str> = slips.iter().map(|slip| slip.reading()).collect();
    format!("it is right if {}", readings.join(", and "))
}

impl Problem {
    /// Whether a brief look finds nothing wrong with the machine. It runs in the grader's own
    /// process, so a machine that is costly to run gets the benefit of the doubt.
    pub fn may_be_answered_by(&self, machine: &Machine) -> bool {
        const WORDS: usize = 200;
        const STEPS: u64 = 5_000;
        let Some((_, equivalence)) = self.comparisons().next() else {
            return false;
        };
        let Ok(pair) = Pair::new(&equivalence.question, machine) else {
            return false;
        };
        let budget = &mut Budget::new(500_000);
        for word in pair.inputs().iter().take(WORDS) {
            match pair.replay_within(&word, STEPS, budget) {
                Ok((Replay::Differ(_), _)) => return false,
                Ok(_) => {}
                Err(_) => return true,
            }
        }
        let options = Options {
            effort: Some(2_000_000),
            ..Options::default()
        };
        let is_small = machine.size() < 300;
        !is_small || compare::decide(&pair, &options).verdict() != Verdict::Different
    }

    /// A move that reads a typed `ε` is never taken, so a wrong one does no harm as written.
    fn slip_that_hides_a_mistake(&self, answer: &Answer) -> Option<Slip> {
        const OF_SYMBOLS: [Slip; 5] = [
            Slip::TypedEpsilon,
            Slip::SpelledEpsilon,
            Slip::List,
            Slip::Bar,
            Slip::Spaces,
        ];
        let machine = answer.machine.as_ref()?;
        self.comparisons().next()?;
        if self.question.alphabet.others(machine).is_empty() {
            return None;
        }
        let is_wrong_under = |&slip: &Slip| {
            let reading = answer
                .reread(&Slips::from([slip]))
                .and_then(|it| it.machine);
            reading.is_some_and(|machine| !self.may_be_answered_by(&machine))
        };
        let mut noticed = OF_SYMBOLS
            .into_iter()
            .filter(|slip| answer.slips.contains(slip));
        noticed.find(is_wrong_under)
    }

    /// The symbols outside the alphabet that are likelier operators, as in `Σ`, `{0,1}` or `0U1`.
    fn foreign_signs(&self, answer: &Answer) -> Vec<String> {
        let drawn = answer
            .machine
            .as_ref()
            .filter(|it| it.is_jflap() && it.tm().is_none());
        let others = drawn
            .map(|machine| self.question.alphabet.others(machine))
            .unwrap_or_default();
        let is_sign = |name: &&str| {
            ["u", "U", "o"].contains(name) || !name.contains(|c: char| c.is_ascii_alphanumeric())
        };
        others
            .into_iter()
            .filter(is_sign)
            .map(String::from)
            .collect()
    }

    /// The grade, and the machine that it is of.
    pub fn grade_in_any_notation(
        &self,
        answer: Answer,
        mut judge: impl FnMut(&Machine) -> Vec<Mark>,
    ) -> (ProblemGrade, Option<Machine>) {
        let mut as_written = self.grade(answer.clone(), &mut judge);
        if self.keys.notation == Notation::Strict {
            return (as_written, answer.machine);
        }
        if as_written.score >= as_written.max_score {
            if let Some(slip) = self.slip_that_hides_a_mistake(&answer) {
                as_written.flag(&format!(
                    "it is right as written, and wrong if {}",
                    slip.reading()
                ));
            }
            return (as_written, answer.machine);
        }
        let mut foreign = self.foreign_signs(&answer);
        for (slips, reading) in readings(&answer) {
            if self.foreign_signs(&reading).is_empty() {
                foreign.clear();
            }
            let Some(machine) = reading
                .machine
                .clone()
                .filter(|it| self.may_be_answered_by(it))
            else {
                continue;
            };
            let mut other = self.grade(reading, &mut judge);
            let is_better = other.verdict.passes() && other.score > as_written.score;
            let is_open =
                other.verdict == Verdict::Unknown && as_written.verdict != Verdict::Unknown;
            if is_better && self.keys.notation == Notation::Lenient {
                let message = format!(
                    "as written the answer is not right, but {}",
                    condition(&slips)
                );
                let warning = Diagnostic::warning(Code::Notation, message).help("it was read so");
                other.diagnostics.push(machine.locate_move(warning, None));
                other.notation = slips;
                return (other, Some(machine));
            } else if is_better {
                as_written.flag(&condition(&slips));
                break;
            } else if is_open {
                as_written.flag(&condition(&slips).replacen("it is", "it may be", 1));
                break;
            }
        }
        if !foreign.is_empty() {
            as_written.flag(&format!(
                "it reads {}, which no input holds, and so may be in a notation that is not known",
                alphabet::show(&foreign)
            ));
        }
        (as_written, answer.machine)
    }
}
