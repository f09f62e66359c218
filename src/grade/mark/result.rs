//! Scores and feedback. These types are the JSON of `grade`.

use super::comparison::{Comparison, Evidence};
use crate::compare::Verdict;
use crate::diagnostic::{Diagnostic, Severity};
use crate::feedback::Feedback;
use crate::feedback::repair::Repair;
use crate::form::Finding;
use crate::grade::assignment::keys::Visibility;
use crate::grade::assignment::problem::{Check, Problem};
use crate::machine::Slips;
use crate::text::indented;
use serde::{Deserialize, Serialize};

/// Whole scores are written without a decimal point.
pub fn number(points: f64) -> serde_json::Value {
    // Sums of decimal fractions pick up binary noise.
    let points = (points * 1e6).round() / 1e6;
    if points.fract() == 0.0 {
        (points as i64).into()
    } else {
        points.into()
    }
}

fn serialize_points<S: serde::Serializer>(points: &f64, output: S) -> Result<S::Ok, S::Error> {
    number(*points).serialize(output)
}

/// `7.5/10`.
pub fn fraction(score: f64, max_score: f64) -> String {
    format!("{}/{}", number(score), number(max_score))
}

/// The result of one check.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub name: String,
    #[serde(serialize_with = "serialize_points")]
    pub score: f64,
    #[serde(serialize_with = "serialize_points")]
    pub max_score: f64,
    pub passed: bool,
    pub needs_review: bool,
    /// Why, where the verdict itself does not say.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub review_reasons: Vec<String>,
    pub visibility: Visibility,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub comparison: Option<Comparison>,
    /// What was found of each form that the problem requires.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub forms: Vec<Finding>,
    pub feedback: Feedback,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub repair: Option<Repair>,
    /// The clock or a crash cut the check short.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub timed_out: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub evidence: Option<Evidence>,
}

impl Mark {
    pub fn new(check: &Check, passed: bool, headline: impl Into<String>) -> Mark {
        let score = if passed { check.points } else { 0.0 };
        let feedback = Feedback {
            headline: headline.into(),
            ..Feedback::default()
        };
        Mark {
            name: check.name.clone(),
            score,
            max_score: check.points,
            passed,
            needs_review: false,
            review_reasons: Vec::new(),
            visibility: check.visibility,
            comparison: None,
            forms: Vec::new(),
            feedback,
            repair: None,
            timed_out: false,
            evidence: None,
        }
    }

    /// Keeps the score, until a person has looked.
    pub fn flag(&mut self, reason: &str) {
        self.needs_review = true;
        if !self.review_reasons.iter().any(|known| known == reason) {
            self.review_reasons.push(reason.to_string());
            self.feedback.remarks.push(format!(
                "This score is provisional, and flagged for review: {reason}."
            ));
        }
    }

    /// Leaves the score, and nothing that explains it.
    fn withhold_feedback(&mut self) {
        self.feedback = Feedback {
            headline: "The feedback on this check is not shown.".to_string(),
            ..Feedback::default()
        };
        self.comparison = None;
        self.forms.clear();
        self.repair = None;
        self.review_reasons.clear();
    }

    /// Neither passed nor failed: it gets `credit` until a person has looked.
    pub fn undecided(mut self, credit: f64) -> Mark {
        self.feedback
            .remarks
            .push("This score is provisional: the answer is flagged for review.".to_string());
        Mark {
            score: self.max_score * credit,
            passed: false,
            needs_review: true,
            ..self
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Override {
    #[serde(serialize_with = "serialize_points")]
    pub score: f64,
    pub reason: String,
}

impl Override {
    pub fn remark(&self) -> String {
        match self.reason.trim() {
            "" => "This mark was set by hand.".to_string(),
            reason => format!("This mark was set by hand: {reason}"),
        }
    }
}

/// The worst verdict of the equivalence checks among `marks`.
fn worst_verdict(marks: &[Mark]) -> Option<Verdict> {
    let comparisons = marks.iter().filter_map(|mark| mark.comparison.as_ref());
    let verdicts: Vec<Verdict> = comparisons.map(|comparison| comparison.verdict).collect();
    let worst_first = [
        Verdict::Different,
        Verdict::Unknown,
        Verdict::Bounded,
        Verdict::Equivalent,
    ];
    worst_first
        .into_iter()
        .find(|verdict| verdicts.contains(verdict))
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProblemGrade {
    pub id: String,
    pub title: String,
    #[serde(serialize_with = "serialize_points")]
    pub score: f64,
    #[serde(serialize_with = "serialize_points")]
    pub max_score: f64,
    pub verdict: Verdict,
    pub needs_review: bool,
    pub file: Option<String>,
    /// Nothing was handed in for it. Its verdict is then `invalid`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub missing: bool,
    /// Those that were taken for the answer's notation.
    #[serde(default, skip_serializing_if = "Slips::is_empty")]
    pub notation: Slips,
    /// The score was set by hand, whatever the checks come to.
    #[serde(default, rename = "override", skip_serializing_if = "Option::is_none")]
    pub settled: Option<Override>,
    pub checks: Vec<Mark>,
    pub diagnostics: Vec<Diagnostic>,
}

impl ProblemGrade {
    pub fn new(
        problem: &Problem,
        file: Option<String>,
        checks: Vec<Mark>,
        diagnostics: Vec<Diagnostic>,
    ) -> Self {
        let needs_review = checks.iter().any(|mark| mark.needs_review);
        let verdict = if diagnostics.iter().any(Diagnostic::is_error) {
            Verdict::Invalid
        } else {
            worst_verdict(&checks).unwrap_or(Verdict::Unknown)
        };
        ProblemGrade {
            id: problem.keys.id.clone(),
            title: problem.keys.title.clone(),
            score: checks.iter().map(|mark| mark.score).sum(),
            max_score: problem.max_score(),
            verdict,
            needs_review,
            file,
            missing: false,
            notation: Slips::new(),
            settled: None,
            checks,
            diagnostics,
        }
    }

    pub fn lost_points(&self) -> bool {
        self.checks.iter().any(|mark| !mark.passed)
    }

    /// Flags the checks that failed, or all of them if none did.
    pub fn flag(&mut self, reason: &str) {
        let all_passed = !self.lost_points();
        for mark in self
            .checks
            .iter_mut()
            .filter(|mark| all_passed || !mark.passed)
        {
            mark.flag(reason);
        }
        self.needs_review = true;
    }

    pub fn settle(&mut self, settled: &Override) {
        (self.score, self.needs_review) = (settled.score, false);
        self.settled = Some(settled.clone());
    }

    /// One check in place of all, so that no view can show the old score or its flag.
    fn show_as_settled(&mut self) {
        let (Some(settled), Some(first)) = (&self.settled, self.checks.first()) else {
            return;
        };
        let feedback = Feedback {
            headline: settled.remark(),
            ..Feedback::default()
        };
        self.checks = vec![Mark {
            name: "set by hand".to_string(),
            score: self.score,
            max_score: self.max_score,
            passed: self.score >= self.max_score,
            needs_review: false,
            review_reasons: Vec::new(),
            visibility: first.visibility,
            comparison: None,
            forms: Vec::new(),
            feedback,
            repair: None,
            timed_out: false,
            evidence: None,
        }];
    }

    /// Whether its checks have anything to say beyond its diagnostics.
    pub fn has_feedback(&self) -> bool {
        let has_reasons = self
            .checks
            .iter()
            .any(|mark| !mark.review_reasons.is_empty());
        self.verdict != Verdict::Invalid || self.settled.is_some() || has_reasons
    }

    /// What a page calls it.
    pub fn name(&self) -> &str {
        if self.title.is_empty() {
            &self.id
        } else {
            &self.title
        }
    }

    /// `odd: Odd number of 1s`.
    pub fn heading(&self) -> String {
        if self.title.is_empty() {
            self.id.clone()
        } else {
            format!("{}: {}", self.id, self.title)
        }
    }

    /// Errors come before the feedback, since they stop it, and warnings after.
    pub fn diagnostics_text(&self, severity: Severity) -> String {
        let chosen = self
            .diagnostics
            .iter()
            .filter(|it| it.severity() == severity);
        chosen.map(|diagnostic| format!("{diagnostic}\n")).collect()
    }

    fn text(&self) -> String {
        let mut body = self.diagnostics_text(Severity::Error);
        let has_several_checks = self.checks.len() > 1;
        let margin = if has_several_checks { "  " } else { "" };
        for mark in &self.checks {
            if has_several_checks {
                body += &format!("{}  {}\n", mark.name, fraction(mark.score, mark.max_score));
            }
            if self.has_feedback() {
                body += &indented(&mark.feedback.text(), margin);
            }
        }
        body += &self.diagnostics_text(Severity::Warning);
        let review = if self.needs_review {
            "  (needs review)"
        } else {
            ""
        };
        format!(
            "{}  {}{review}\n{}",
            self.heading(),
            fraction(self.score, self.max_score),
            indented(&body, "  ")
        )
    }
}

/// One student's scores and feedback. It serializes as one submission of `grade --json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Grade {
    pub(crate) id: String,
    #[serde(serialize_with = "serialize_points")]
    pub(crate) score: f64,
    #[serde(serialize_with = "serialize_points")]
    pub(crate) max_score: f64,
    pub(crate) needs_review: bool,
    pub(crate) problems: Vec<ProblemGrade>,
    /// About files that answer no problem.
    pub(crate) diagnostics: Vec<Diagnostic>,
}

impl Grade {
    pub(crate) fn new(id: &str, diagnostics: Vec<Diagnostic>) -> Grade {
        Grade {
            id: id.to_string(),
            diagnostics,
            ..Grade::default()
        }
    }

    /// Without the evidence, and with only the scores of the checks that are not `shown`.
    fn showing(&self, shown: impl Fn(Visibility) -> bool) -> Grade {
        let mut grade = self.clone();
        grade
            .problems
            .iter_mut()
            .for_each(ProblemGrade::show_as_settled);
        let problems = grade.problems.iter_mut();
        for mark in problems.flat_map(|problem| &mut problem.checks) {
            mark.evidence = None;
            if !shown(mark.visibility) {
                mark.withhold_feedback();
            }
        }
        grade
    }

    pub(crate) fn without_evidence(&self) -> Grade {
        self.showing(|_| true)
    }

    /// For a platform that shows its output at once and has no visibility of its own.
    pub(crate) fn before_the_deadline(&self) -> Grade {
        self.showing(|visibility| visibility == Visibility::Visible)
    }

    /// For feedback that the instructor hands out.
    pub(crate) fn after_the_deadline(&self) -> Grade {
        self.showing(|visibility| visibility != Visibility::Hidden)
    }

    pub(crate) fn add(&mut self, problem: ProblemGrade) {
        self.problems.push(problem);
        self.total();
    }

    /// After a change to its problems.
    pub(crate) fn total(&mut self) {
        let sum = |points: fn(&ProblemGrade) -> f64| {
            self.problems.iter().map(points).fold(0.0, |a, b| a + b)
        };
        (self.score, self.max_score) = (sum(|it| it.score), sum(|it| it.max_score));
        self.needs_review = self.problems.iter().any(|problem| problem.needs_review);
    }

    /// The points earned.
    pub fn score(&self) -> f64 {
        self.score
    }

    /// The points possible.
    pub fn max_score(&self) -> f64 {
        self.max_score
    }

    /// Whether some answer could not be decided or found, so that a person should look.
    pub fn needs_review(&self) -> bool {
        self.needs_review
    }

    /// The feedback on every check, hidden ones too.
    pub fn text(&self) -> String {
        let others = self
            .diagnostics
            .iter()
            .map(|diagnostic| format!("{diagnostic}\n"));
        let parts: Vec<String> = self
            .problems
            .iter()
            .map(ProblemGrade::text)
            .chain(others)
            .collect();
        let review = if self.needs_review {
            " (needs review)"
        } else {
            ""
        };
        crate::text::printable(&format!(
            "{}\nTotal: {}{review}\n",
            parts.join("\n"),
            fraction(self.score, self.max_score)
        ))
    }
}
