//! Flags the marks that a doubt about the question could change, and no others.

use super::credit;
use super::equivalence::decide;
use super::request::Request;
use super::result::Mark;
use crate::compare::{Pair, Verdict};
use crate::grade::assignment::keys::PartialCredit;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::machine::Machine;
use crate::question::{Doubt, Question, Stake};
use std::sync::Arc;

/// One mark, to be worked out again under other readings.
struct Review<'a> {
    problem: &'a Problem,
    check: &'a Check,
    machine: &'a Machine,
    mark: &'a Mark,
    /// Its hints hold the mark's own witnesses, which mostly spare another search.
    request: Request,
}

/// What a mark comes to under another reading.
#[derive(PartialEq)]
enum Standing {
    Passed,
    /// With this share of the points, if that is known.
    Failed(Option<f64>),
    Undecided,
}

impl Problem {
    pub fn flag_doubts(
        &self,
        check: &Check,
        machine: &Machine,
        request: &Request,
        mark: &mut Mark,
    ) {
        if let Kind::Unit(unit) = &check.kind
            && mark.passed
            && let Some(reason) = unit.unearned_pass(self.question_of(check), machine)
        {
            mark.flag(&reason);
        }
        let doubts = &self.question_of(check).doubts;
        if doubts.is_empty() || matches!(check.kind, Kind::Submitted) {
            return;
        }
        let mut request = request.clone();
        let witnesses = mark
            .evidence
            .iter()
            .flat_map(|evidence| &evidence.witnesses);
        request
            .hints
            .extend(witnesses.map(|witness| witness.word.clone()));
        let review = Review {
            problem: self,
            check,
            machine,
            mark,
            request,
        };
        let raised: Vec<&Doubt> = doubts
            .iter()
            .filter(|doubt| review.is_at_stake(doubt))
            .collect();
        for doubt in raised {
            // Only a leniency is about the answer. The other messages would give the reference
            // away.
            mark.flag(&match doubt.stake {
                Stake::Leniency(_) => format!(
                    "{}, and the problem does not say {}",
                    doubt.message, doubt.topic
                ),
                _ => format!(
                    "it depends on {}, which the problem leaves open",
                    doubt.topic
                ),
            });
        }
    }
}

impl Review<'_> {
    fn is_at_stake(&self, doubt: &Doubt) -> bool {
        let is_compared = matches!(self.check.kind, Kind::Equivalence(_));
        match &doubt.stake {
            Stake::EveryCheck => true,
            Stake::EveryMark => is_compared,
            Stake::EveryPass => is_compared && self.mark.passed,
            Stake::Leniency(reading) => {
                !self.mark.passed
                    && self.problem.misfit(self.machine).is_none()
                    && self.standing(reading, false) == Standing::Passed
            }
            Stake::Readings(readings) => readings.iter().any(|reading| self.differs_under(reading)),
        }
    }

    fn differs_under(&self, reading: &Arc<Question>) -> bool {
        match self.standing(reading, !self.mark.passed) {
            Standing::Passed => !self.mark.passed,
            Standing::Failed(share) => {
                self.mark.passed
                    || share.is_none_or(|share| share * self.mark.max_score != self.mark.score)
            }
            Standing::Undecided => true,
        }
    }

    fn standing(&self, reading: &Arc<Question>, with_credit: bool) -> Standing {
        let Ok(pair) = Pair::new(reading, self.machine) else {
            return Standing::Failed(Some(0.0));
        };
        let keys = &self.problem.keys;
        match &self.check.kind {
            Kind::Submitted | Kind::WellFormed => Standing::Passed,
            Kind::Unit(unit) => match unit.mark(
                self.check,
                keys,
                &pair,
                self.request.limit(&keys.options).timeout,
            ) {
                Ok(mark) if mark.passed => Standing::Passed,
                Ok(mark) if !mark.needs_review => Standing::Failed(Some(0.0)),
                _ => Standing::Undecided,
            },
            Kind::Equivalence(equivalence) => {
                let report = decide(
                    &pair,
                    &self.request.limit(&equivalence.options),
                    &self.request.hints,
                );
                match (report.verdict(), keys.partial_credit) {
                    (Verdict::Equivalent | Verdict::Bounded, _) => Standing::Passed,
                    (Verdict::Different, PartialCredit::None) => Standing::Failed(Some(0.0)),
                    (Verdict::Different, PartialCredit::Words) if with_credit => Standing::Failed(
                        credit::by_words(&pair, &report).map(|credit| credit.share()),
                    ),
                    (Verdict::Different, _) => Standing::Failed(None),
                    _ => Standing::Undecided,
                }
            }
        }
    }
}
