//! The class at a glance: its scores, who needs review, and the commonest wrong languages.

use super::pages::file_stem;
use crate::compare::Verdict;
use crate::diagnostic::{Diagnostic, name_of};
use crate::feedback::page::render;
use crate::grade::assignment::Assignment;
use crate::grade::assignment::problem::Problem;
use crate::grade::mark::comparison::StoredWitness;
use crate::grade::mark::overrides::HEADER;
use crate::grade::mark::result::{Grade, ProblemGrade, fraction, number};
use crate::grade::mark::table::{self, row_of};
use crate::machine::{Outcome, quote_word};
use crate::text::{aligned, counted, indented, listed};
use serde::Serialize;
use std::collections::BTreeMap;

const BANDS: usize = 10;
const MOST_MISTAKES: usize = 5;
/// The length of a bar that stands for the whole class.
const BAR_WIDTH: usize = 40;

#[derive(Serialize)]
struct Count {
    label: String,
    students: usize,
}

#[derive(Serialize)]
struct Mistake {
    witness: Vec<String>,
    description: String,
    count: usize,
    students: Vec<String>,
}

#[derive(Serialize)]
struct ProblemSummary {
    id: String,
    /// Its id, if it has none.
    title: String,
    mean: String,
    verdicts: Vec<Count>,
    wrong_languages: Vec<Mistake>,
}

#[derive(Serialize)]
struct Review {
    id: String,
    problem: String,
    title: String,
    reason: String,
    provisional_score: serde_json::Value,
    max_score: serde_json::Value,
}

#[derive(Serialize)]
pub struct Summary {
    title: String,
    students: usize,
    mean: String,
    distribution: Vec<Count>,
    to_review: Vec<Review>,
    problems: Vec<ProblemSummary>,
}

fn mean(scores: impl ExactSizeIterator<Item = f64>, most: f64) -> String {
    let count = scores.len().max(1) as f64;
    let mean = scores.sum::<f64>() / count;
    fraction((mean * 100.0).round() / 100.0, most)
}

/// What identifies the language of a wrong answer, and a witness against it.
fn wrong_language(result: &ProblemGrade) -> Option<(&str, &StoredWitness)> {
    result.checks.iter().find_map(|mark| {
        let evidence = mark.evidence.as_ref()?;
        Some((evidence.language.as_deref()?, evidence.witnesses.first()?))
    })
}

/// Such as `rejects 011`.
fn describe(witness: &StoredWitness) -> String {
    let fault = match (witness.reference, witness.submission) {
        (_, Outcome::Loop) => "never halts on",
        _ if witness.reference_output != witness.submission_output => "has the wrong output on",
        (Outcome::Accept, _) => "rejects",
        (_, Outcome::Accept) => "accepts",
        _ => "halts on",
    };
    format!("{fault} {}", quote_word(&witness.word))
}

fn wrong_languages(results: &[(&str, &ProblemGrade)]) -> Vec<Mistake> {
    let mut groups = BTreeMap::<&str, Mistake>::new();
    for &(id, result) in results {
        let Some((language, witness)) = wrong_language(result) else {
            continue;
        };
        let group = groups.entry(language).or_insert_with(|| Mistake {
            witness: witness.word.clone(),
            description: describe(witness),
            count: 0,
            students: Vec::new(),
        });
        group.count += 1;
        group.students.push(id.to_string());
    }
    let mut groups: Vec<Mistake> = groups.into_values().collect();
    groups.sort_by_key(|group| (std::cmp::Reverse(group.count), group.witness.len()));
    groups.into_iter().take(MOST_MISTAKES).collect()
}

/// How many students have full marks, and then how many are in each tenth below.
fn distribution(grades: &[&Grade], most: f64) -> Vec<Count> {
    // The small term keeps a score on a boundary from being rounded into the band below.
    let band_of = |grade: &Grade| (grade.score * BANDS as f64 / most + 1e-9) as usize;
    let mut counts = Vec::new();
    for band in (0..=BANDS).rev() {
        let label = if band == BANDS {
            "100%".to_string()
        } else {
            format!("{}-{}%", band * 10, band * 10 + 9)
        };
        let students = grades.iter().filter(|grade| band_of(grade) == band).count();
        counts.push(Count { label, students });
    }
    counts
}

/// Of the verdicts that occur.
fn verdict_counts(results: &[(&str, &ProblemGrade)]) -> Vec<Count> {
    let verdicts = [
        Verdict::Equivalent,
        Verdict::Bounded,
        Verdict::Different,
        Verdict::Unknown,
        Verdict::Invalid,
    ];
    let mut counts = Vec::new();
    for verdict in verdicts {
        let students = results
            .iter()
            .filter(|(_, result)| result.verdict == verdict && !result.missing)
            .count();
        if students > 0 {
            let label = name_of(verdict);
            counts.push(Count { label, students });
        }
    }
    let students = results.iter().filter(|(_, result)| result.missing).count();
    counts.extend((students > 0).then(|| Count {
        label: "missing".to_string(),
        students,
    }));
    counts
}

fn review_reason(result: &ProblemGrade) -> String {
    let error = result.diagnostics.iter().find(|found| found.is_error());
    let mut reasons: Vec<&str> = Vec::new();
    for mark in result.checks.iter().filter(|mark| mark.needs_review) {
        let guarantee = mark
            .comparison
            .as_ref()
            .and_then(|it| it.guarantee.as_ref());
        let unstated = guarantee.unwrap_or(&mark.feedback.headline);
        let unstated = error.map_or(&unstated[..], Diagnostic::message);
        let stated = mark.review_reasons.iter().map(String::as_str);
        for reason in stated.chain(mark.review_reasons.is_empty().then_some(unstated)) {
            if !reasons.contains(&reason) {
                reasons.push(reason);
            }
        }
    }
    reasons.join("; ")
}

fn reviews(grades: &[&Grade]) -> Vec<Review> {
    let mut reviews = Vec::new();
    for grade in grades {
        for result in grade.problems.iter().filter(|result| result.needs_review) {
            reviews.push(Review {
                id: grade.id.clone(),
                problem: result.id.clone(),
                title: result.name().to_string(),
                reason: review_reason(result),
                provisional_score: number(result.score),
                max_score: number(result.max_score),
            });
        }
    }
    reviews
}

fn table(rows: impl Iterator<Item = Vec<String>>) -> String {
    let rows: Vec<Vec<String>> = rows.collect();
    indented(&aligned(&rows).join("\n"), "  ")
}

impl Mistake {
    fn row(&self) -> Vec<String> {
        vec![
            counted(self.count, "student"),
            self.description.clone(),
            format!("({})", listed(&self.students, self.count, 3)),
        ]
    }
}

impl Review {
    fn row(&self) -> Vec<String> {
        vec![self.id.clone(), self.problem.clone(), self.reason.clone()]
    }
}

impl ProblemSummary {
    fn new(problem: &Problem, index: usize, grades: &[&Grade]) -> ProblemSummary {
        let results: Vec<(&str, &ProblemGrade)> = grades
            .iter()
            .map(|grade| (grade.id.as_str(), &grade.problems[index]))
            .collect();
        let scores = results.iter().map(|(_, result)| result.score);
        ProblemSummary {
            id: problem.keys.id.clone(),
            title: problem.keys.name().to_string(),
            mean: mean(scores, problem.max_score()),
            verdicts: verdict_counts(&results),
            wrong_languages: wrong_languages(&results),
        }
    }

    fn text(&self) -> String {
        let verdicts: Vec<String> = self
            .verdicts
            .iter()
            .map(|count| format!("{} {}", count.students, count.label))
            .collect();
        format!(
            "\n{}: mean {}; {}\n{}",
            self.id,
            self.mean,
            verdicts.join(", "),
            table(self.wrong_languages.iter().map(Mistake::row))
        )
    }
}

impl Summary {
    pub fn new(assignment: &Assignment, grades: &[&Grade]) -> Summary {
        let most: f64 = assignment.problems.iter().map(Problem::max_score).sum();
        let problems = assignment
            .problems
            .iter()
            .enumerate()
            .map(|(index, problem)| ProblemSummary::new(problem, index, grades));
        Summary {
            title: assignment.title.clone(),
            students: grades.len(),
            mean: mean(grades.iter().map(|grade| grade.score), most),
            distribution: distribution(grades, most),
            to_review: reviews(grades),
            problems: problems.collect(),
        }
    }

    pub fn text(&self) -> String {
        let histogram_row = |band: &Count| {
            let width = (BAR_WIDTH * band.students).div_ceil(self.students.max(1));
            vec![
                band.label.clone(),
                band.students.to_string(),
                "#".repeat(width),
            ]
        };
        let mut text = format!(
            "{}: {}, mean {}\n{}",
            self.title,
            counted(self.students, "student"),
            self.mean,
            table(self.distribution.iter().map(histogram_row))
        );
        for problem in &self.problems {
            text += &problem.text();
        }
        text += &format!(
            "\nTo review: {}\n{}",
            counted(self.to_review.len(), "answer"),
            table(self.to_review.iter().map(Review::row))
        );
        text
    }

    pub fn provisional(&self) -> usize {
        self.to_review.len()
    }

    /// The review list, as overrides that lack their scores.
    pub fn review_csv(&self) -> Result<Vec<u8>, Diagnostic> {
        let mut rows = vec![row_of(
            &[&HEADER[..], &["provisional_score", "max_score"]].concat(),
        )];
        for review in &self.to_review {
            let [score, most] =
                [&review.provisional_score, &review.max_score].map(|points| points.to_string());
            rows.push(row_of(&[
                &review.id,
                &review.problem,
                "",
                &review.reason,
                &score,
                &most,
            ]));
        }
        table::write(&rows)
    }

    /// With `linked`, each student links to a page in the folder `feedback`.
    pub fn html(&self, grades: &[&Grade], linked: bool) -> Result<String, Diagnostic> {
        let rows: Vec<_> = grades.iter().map(|grade| score_row(grade)).collect();
        let mut links = BTreeMap::new();
        if linked {
            for grade in grades {
                links.insert(grade.id.as_str(), file_stem(&grade.id));
            }
        }
        let context = serde_json::json!({
            "title": self.title,
            "summary": self,
            "rows": rows,
            "links": links,
        });
        render(include_str!("summary.html"), context)
    }
}

/// A student's score on each problem, and then the total.
fn score_row(grade: &Grade) -> serde_json::Value {
    let by_problem = grade.problems.iter().map(|problem| problem.score);
    let scores: Vec<_> = by_problem.chain([grade.score]).map(number).collect();
    serde_json::json!({"id": grade.id, "scores": scores, "needs_review": grade.needs_review})
}
