//! The marks that a record's evidence supports. Witnesses and relations need the plain simulators
//! alone, and certificates their checkers. Everything else is run again.

use super::stored::Record;
use super::version1;
use crate::budget::Budget;
use crate::compare::certificate::{Verified, WORK, relation};
use crate::compare::{self, Pair, Verdict};
use crate::encode::slices::with_deep_stack;
use crate::grade::assignment::Assignment;
use crate::grade::assignment::keys::PartialCredit;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::grade::handin::answers;
use crate::grade::handin::files::Files;
use crate::grade::mark::comparison::{Comparison, Evidence, StoredWitness};
use crate::grade::mark::equivalence::{CLASSMATES, ENDLESS_RUN};
use crate::grade::mark::request::Request;
use crate::grade::mark::result::{Grade, Mark};
use crate::machine::{Machine, show_word};
use crate::question::{Options, REQUIRED_LENGTH};
use serde::Serialize;

#[derive(Default, Serialize)]
pub struct Work {
    pub witnesses: usize,
    pub relations: usize,
    pub certificates: usize,
    pub reruns: usize,
}

impl Work {
    pub fn add(&mut self, other: &Work) {
        self.witnesses += other.witnesses;
        self.relations += other.relations;
        self.certificates += other.certificates;
        self.reruns += other.reruns;
    }
}

pub struct Checker<'a> {
    record: &'a Record,
    pub work: Work,
    pub failures: Vec<String>,
    /// The marks that are taken on the record's word, each with the reason.
    pub unchecked: Vec<String>,
}

/// One recorded mark, with the question that was put to the answer.
#[derive(Clone, Copy)]
struct Claim<'a> {
    problem: &'a Problem,
    check: &'a Check,
    pair: &'a Pair,
    mark: &'a Mark,
}

impl Claim<'_> {
    /// The words of classmates that the mark rests on.
    fn request(&self) -> Request {
        let by_classmates = self
            .mark
            .comparison
            .as_ref()
            .is_some_and(|found| found.strategy == CLASSMATES);
        let witnesses = self
            .mark
            .evidence
            .iter()
            .filter(|_| by_classmates)
            .flat_map(|evidence| &evidence.witnesses);
        Request {
            timeout: None,
            hints: witnesses.map(|witness| witness.word.clone()).collect(),
        }
    }
}

impl<'a> Checker<'a> {
    pub fn new(record: &'a Record) -> Self {
        Checker {
            record,
            work: Work::default(),
            failures: Vec::new(),
            unchecked: Vec::new(),
        }
    }

    /// The grade that the evidence of `recorded` supports.
    pub fn grade(&mut self, assignment: &Assignment, files: Files, recorded: &Grade) -> Grade {
        if self.record.version == 1 {
            return self.grade_as_version1(assignment, files, recorded);
        }
        let judge = |index: usize, machine: &Machine| {
            let (problem, recorded) = (&assignment.problems[index], &recorded.problems[index]);
            match machine.origin.slips == recorded.notation {
                true => self.marks(problem, machine, &recorded.checks),
                false => problem.judge(machine, &Request::default()),
            }
        };
        let found = answers::find(assignment, files);
        let mut grade = assignment
            .grade_found(&recorded.id, found, judge, |_| {})
            .grade;
        for (result, recorded) in grade.problems.iter_mut().zip(&recorded.problems) {
            if let Some(settled) = &recorded.settled {
                result.settle(settled);
                self.unchecked
                    .push(format!("{}: the score was set by hand", result.id));
            }
        }
        grade.total();
        grade
    }

    fn grade_as_version1(
        &mut self,
        assignment: &Assignment,
        files: Files,
        recorded: &Grade,
    ) -> Grade {
        let mut grade = Grade::default();
        let answers = assignment
            .problems
            .iter()
            .zip(version1::find(assignment, files));
        for ((problem, answer), recorded) in answers.zip(&recorded.problems) {
            let mark = |index: usize, pair: &Pair| {
                self.mark(Claim {
                    problem,
                    check: &problem.checks[index],
                    pair,
                    mark: &recorded.checks[index],
                })
            };
            grade.add(version1::grade(problem, answer, mark));
        }
        grade
    }

    fn leave_unchecked(&mut self, claim: Claim, why: &str) {
        let Claim { problem, check, .. } = claim;
        self.unchecked
            .push(format!("{}, {}: {why}", problem.keys.id, check.name));
    }

    fn marks(&mut self, problem: &Problem, machine: &Machine, recorded: &[Mark]) -> Vec<Mark> {
        if problem.misfit(machine).is_some() {
            return problem.judge(machine, &Request::default());
        }
        let mut marks = Vec::new();
        for (check, recorded) in problem.checks.iter().zip(recorded) {
            let Ok(pair) = &Pair::new(problem.question_of(check), machine) else {
                continue;
            };
            let claim = Claim {
                problem,
                check,
                pair,
                mark: recorded,
            };
            let most = check.points * (1.0 + 1e-9);
            if recorded.timed_out && recorded.needs_review && (0.0..=most).contains(&recorded.score)
            {
                self.leave_unchecked(
                    claim,
                    "the clock or the memory cut it short, so its score is provisional",
                );
                marks.push(recorded.clone());
                continue;
            }
            let mut mark = self.mark(claim);
            if !mark.needs_review {
                problem.flag_doubts(check, machine, &claim.request(), &mut mark);
            }
            problem.apply_forms(check, machine, &mut mark);
            if self.record.is_current() && mark.forms != recorded.forms {
                let id = &problem.keys.id;
                self.failures
                    .push(format!("{id}: the forms are not as recorded"));
            }
            marks.push(mark);
        }
        marks
    }

    fn mark(&mut self, claim: Claim) -> Mark {
        let Claim {
            problem,
            check,
            mark,
            ..
        } = claim;
        let is_undecided = !mark.passed
            && mark.needs_review
            && (mark.timed_out || mark.feedback.headline.starts_with("unknown"));
        // It claims nothing, since a person had to look. Only the same build must find the same.
        if is_undecided && (mark.timed_out || !self.record.is_current()) {
            self.leave_unchecked(claim, "it is recorded as undecided, which claims nothing");
            let comparison = mark
                .comparison
                .clone()
                .filter(|found| found.verdict == Verdict::Unknown);
            return Mark {
                comparison,
                ..Mark::new(check, false, "").undecided(problem.keys.unknown_credit)
            };
        }
        let supported = match (&check.kind, &mark.comparison, &mark.evidence) {
            (Kind::Equivalence(equivalence), Some(comparison), Some(evidence)) => {
                self.comparison(claim, &equivalence.options, comparison, evidence)
            }
            (Kind::Equivalence(_), Some(_), None) => Err("the evidence is missing".to_string()),
            _ => Ok(self.rerun(claim)),
        };
        supported.unwrap_or_else(|failure| {
            self.failures
                .push(format!("{}, {}: {failure}", problem.keys.id, check.name));
            mark.clone()
        })
    }

    fn rerun(&mut self, claim: Claim) -> Mark {
        self.work.reruns += 1;
        let mut mark = claim
            .problem
            .mark(claim.check, claim.pair, &claim.request());
        // Version 1 flagged no pass for what lay beyond its bound.
        if self.record.version == 1 && mark.passed {
            mark.needs_review = false;
        }
        mark
    }

    fn comparison(
        &mut self,
        claim: Claim,
        options: &Options,
        comparison: &Comparison,
        evidence: &Evidence,
    ) -> Result<Mark, String> {
        let shows_other_witnesses =
            !comparison.witnesses.is_empty() && comparison.witnesses != evidence.witnesses;
        let shows_other_length = comparison.checked_length.is_some()
            && comparison.checked_length != evidence.checked_length;
        if shows_other_witnesses || shows_other_length {
            return Err("the feedback and the evidence differ".to_string());
        }
        for stored in &evidence.witnesses {
            if comparison.verdict != Verdict::Different || !replays(claim.pair, stored) {
                return Err(format!(
                    "{} is not the witness that it is recorded as",
                    show_word(&stored.word)
                ));
            }
            self.work.witnesses += 1;
        }
        let mut mark = Mark {
            comparison: Some(comparison.clone()),
            evidence: Some(evidence.clone()),
            needs_review: claim.mark.needs_review && claim.mark.timed_out,
            ..Mark::new(claim.check, comparison.verdict.passes(), "")
        };
        match (comparison.verdict, &evidence.relation) {
            (Verdict::Different, _) => return self.wrong_answer(claim, options, evidence, mark),
            (Verdict::Equivalent, None) if let Some(text) = &evidence.certificate => {
                self.work.certificates += 1;
                check_certificate(claim.pair, text, comparison.proof.as_deref())?;
            }
            (Verdict::Equivalent, Some(relation)) => {
                self.work.relations += 1;
                relation::verify(claim.pair, relation)?;
            }
            (Verdict::Equivalent, None)
                if comparison.strategy == "exact" && !claim.pair.has_output() =>
            {
                return Err("the relation is missing".to_string());
            }
            (Verdict::Bounded, _) => self.bound(claim.pair, options, evidence.checked_length)?,
            _ => return Ok(self.rerun(claim)),
        }
        if evidence.undecided_word.is_some() {
            mark.flag(ENDLESS_RUN);
        }
        Ok(mark)
    }

    fn wrong_answer(
        &mut self,
        claim: Claim,
        options: &Options,
        evidence: &Evidence,
        mut mark: Mark,
    ) -> Result<Mark, String> {
        let first = evidence.witnesses.first().ok_or("there is no witness")?;
        if evidence.checked_length >= Some(first.word.len()) {
            return Err("a witness lies within the length recorded as clear".to_string());
        }
        match claim.problem.keys.partial_credit {
            PartialCredit::None => {}
            rule if self.record.version == 1 => {
                self.work.reruns += 1;
                if rule == PartialCredit::Repair {
                    self.leave_unchecked(
                        claim,
                        "of its partial credit, that no shorter repair was found",
                    );
                }
                let share = version1::credit(
                    rule,
                    claim.pair,
                    options,
                    &claim.request().hints,
                    claim.mark,
                );
                mark.score = mark.max_score * share;
            }
            _ => return Ok(self.rerun(claim)),
        }
        Ok(mark)
    }

    /// The length itself is asked for, so that a later version need not reach it with the same
    /// effort.
    fn bound(
        &mut self,
        pair: &Pair,
        options: &Options,
        length: Option<usize>,
    ) -> Result<(), String> {
        self.work.reruns += 1;
        let required = match self.record.version {
            1 => options.max_length.unwrap_or(REQUIRED_LENGTH),
            _ => pair.question.required_length(options),
        };
        let options = Options {
            max_length: length,
            effort: None,
            ..options.clone()
        };
        if options.validate().is_ok() && length >= Some(required) {
            let report = compare::decide(pair, &options);
            if report.verdict() == Verdict::Equivalent || report.checked_length() >= length {
                return Ok(());
            }
        }
        Err(format!(
            "length {} is not cleared again",
            length.unwrap_or(0)
        ))
    }
}

/// A PDA that may accept either way needs it in one of them.
fn check_certificate(pair: &Pair, text: &str, argument: Option<&str>) -> Result<(), String> {
    let check =
        |pair| with_deep_stack(|| Verified::new(text.to_string(), pair, &mut Budget::new(WORK)));
    let verified = check(pair)
        .or_else(|refusal| pair.other_way.as_deref().map_or(Err(refusal), check))
        .map_err(|refusal| format!("the certificate does not hold: {refusal}"))?;
    match Some(verified.certificate().name()) == argument {
        true => Ok(()),
        false => Err("the certificate is of another argument than is recorded".to_string()),
    }
}

fn replays(pair: &Pair, stored: &StoredWitness) -> bool {
    let word = pair.submission.machine.word(&stored.word).ok();
    let witness = word.and_then(|word| pair.witness(&word));
    witness.is_some_and(|witness| StoredWitness::from(&witness) == *stored)
}
