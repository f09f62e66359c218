//! An answer whose mark depends on the book whose notation it is read in.

use super::result::{Mark, ProblemGrade};
use crate::compare::{self, Pair, Verdict};
use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::keys::{Notation, PartialCredit};
use crate::grade::assignment::problem::Problem;
use crate::grade::handin::answer::Answer;
use crate::machine::{self, Machine, Slip, Slips};
use crate::property::Status;
use crate::question::alphabet;

fn readings(answer: &Answer) -> impl Iterator<Item = (Slips, Answer)> {
    let bytes = answer
        .place
        .as_ref()
        .map_or(0, |(source, _)| source.text.len());
    let reread = |slips: &Slips| answer.reread(slips).map(|it| (it.slips.clone(), it));
    machine::readings(&answer.slips, bytes, reread)
}

fn described(slips: &Slips) -> String {
    let readings: Vec<&str> = slips.iter().map(|slip| slip.reading()).collect();
    readings.join(", and ")
}

impl Problem {
    /// Whether a brief look finds nothing wrong with the machine.
    pub fn may_be_answered_by(&self, machine: &Machine) -> bool {
        let first = self.comparisons().next();
        let pair =
            first.and_then(|(_, equivalence)| Pair::new(&equivalence.question, machine).ok());
        pair.is_some_and(|pair| compare::seems_right(&pair))
    }

    /// Whether the machine is of the model and the forms that the problem asks for.
    fn has_its_form(&self, machine: &Machine) -> bool {
        let checks = self.comparisons().map(|(index, _)| &self.checks[index]);
        let mut findings = checks.flat_map(|check| self.forms(check, machine, true));
        self.objections_to_form(machine).is_empty()
            && findings.all(|finding| finding.status != Status::Failed)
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
            reading.is_some_and(|it| !self.may_be_answered_by(&it) || !self.has_its_form(&it))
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

    /// The reading under which a wrong answer reads only the alphabet's symbols, if it earns more so.
    fn reading_with_more_credit(
        &self,
        answer: &Answer,
        score: f64,
        judge: impl FnOnce(&Machine) -> Vec<Mark>,
    ) -> Option<Slips> {
        let has_parts = self.checks.len() > 1 || self.keys.partial_credit != PartialCredit::None;
        let fits = |answer: &Answer| {
            let machine = answer.machine.as_ref();
            machine.is_some_and(|machine| self.question.alphabet.others(machine).is_empty())
        };
        if !has_parts || fits(answer) {
            return None;
        }
        let (slips, reading) = readings(answer).find(|(_, reading)| fits(reading))?;
        (self.grade(reading, judge).score > score).then_some(slips)
    }

    /// The grade, and the machine that it is of.
    pub fn grade_answer(
        &self,
        answer: Answer,
        judge: impl FnMut(&Machine) -> Vec<Mark>,
    ) -> (ProblemGrade, Option<Machine>) {
        let (rivals, guess) = (answer.rivals.clone(), answer.guess.clone());
        let is_missing = answer.is_missing;
        let (mut result, machine) = self.grade_in_any_notation(answer, judge);
        result.missing = is_missing;
        let doubts = rivals
            .into_iter()
            .chain(guess.filter(|_| result.lost_points()));
        doubts.for_each(|reason| result.flag(&reason));
        (result, machine)
    }

    fn grade_in_any_notation(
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
                    "as written the answer is not right, but it is right if {}",
                    described(&slips)
                );
                let warning = Diagnostic::warning(Code::Notation, message).help("it was read so");
                other.diagnostics.push(machine.locate_move(warning, None));
                other.notation = slips;
                return (other, Some(machine));
            } else if is_better {
                as_written.flag(&format!("it is right if {}", described(&slips)));
                break;
            } else if is_open {
                as_written.flag(&format!("it may be right if {}", described(&slips)));
                break;
            }
        }
        if !as_written.needs_review
            && let Some(slips) = self.reading_with_more_credit(&answer, as_written.score, judge)
        {
            as_written.flag(&format!("it earns more if {}", described(&slips)));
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
