//! The class at a glance: its scores, who needs review, and the commonest wrong languages.

use super::pages::file_stem;
use crate::compare::Verdict;
use crate::diagnostic::{Diagnostic, name_of};
use crate::feedback::page::render;
use crate::grade::assignment::Assignment;
use crate::grade::mark::result::{Grade, ProblemGrade, fraction, number};
use crate::machine::{Outcome, show_word};
use crate::text::{aligned, counted, indented, listed};
use serde::Serialize;
use std::collections::BTreeMap;

const BANDS: usize = 10;
const MOST_MISTAKES: usize = 5;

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
    mean: String,
    verdicts: Vec<Count>,
    wrong_languages: Vec<Mistake>,
}

#[derive(Serialize)]
struct Review {
    id: String,
    problem: String,
    reason: String,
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
    fraction((scores.sum::<f64>() / count * 100.0).round() / 100.0, most)
}

fn wrong_languages(results: &[(&str, &ProblemGrade)]) -> Vec<Mistake> {
    let mut groups = BTreeMap::<&str, Mistake>::new();
    for &(id, result) in results {
        let mut evidence = result
            .checks
            .iter()
            .filter_map(|mark| mark.evidence.as_ref());
        let Some((language, first)) = evidence.find_map(|evidence| {
            Some((evidence.language.as_deref()?, evidence.witnesses.first()?))
        }) else {
            continue;
        };
        let fault = match (first.reference, first.submission) {
            (_, Outcome::Loop) => "never halts on",
            _ if first.reference_output != first.submission_output => "has the wrong output on",
            (Outcome::Accept, _) => "rejects",
            (_, Outcome::Accept) => "accepts",
            _ => "halts on",
        };
        let description = format!("{fault} {}", show_word(&first.word));
        let group = groups.entry(language).or_insert(Mistake {
            witness: first.word.clone(),
            description,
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

impl Summary {
    pub fn new(assignment: &Assignment, grades: &[&Grade]) -> Summary {
        let most: f64 = assignment
            .problems
            .iter()
            .map(|problem| problem.max_score())
            .sum();
        let band_of = |grade: &Grade| (grade.score * BANDS as f64 / most + 1e-9) as usize;
        let band = |band: usize| {
            let label = if band == BANDS {
                "100%".to_string()
            } else {
                format!("{}-{}%", band * 10, band * 10 + 9)
            };
            Count {
                label,
                students: grades.iter().filter(|grade| band_of(grade) == band).count(),
            }
        };
        let problem = |index: usize| {
            let results: Vec<(&str, &ProblemGrade)> = grades
                .iter()
                .map(|grade| (grade.id.as_str(), &grade.problems[index]))
                .collect();
            let count = |verdict| Count {
                label: name_of(verdict),
                students: results
                    .iter()
                    .filter(|result| result.1.verdict == verdict)
                    .count(),
            };
            let verdicts = [
                Verdict::Equivalent,
                Verdict::Bounded,
                Verdict::Different,
                Verdict::Unknown,
                Verdict::Invalid,
            ]
            .map(count);
            let mean = mean(
                results.iter().map(|result| result.1.score),
                assignment.problems[index].max_score(),
            );
            let verdicts = verdicts
                .into_iter()
                .filter(|count| count.students > 0)
                .collect();
            ProblemSummary {
                id: assignment.problems[index].keys.id.clone(),
                mean,
                verdicts,
                wrong_languages: wrong_languages(&results),
            }
        };
        let reviews = grades.iter().flat_map(|grade| {
            grade
                .problems
                .iter()
                .filter(|result| result.needs_review)
                .map(|result| {
                    let error = result
                        .diagnostics
                        .iter()
                        .find(|found| found.is_error())
                        .map(Diagnostic::message);
                    let flagged = result.checks.iter().find(|mark| mark.needs_review);
                    let stated = flagged
                        .and_then(|mark| mark.review_reasons.first())
                        .map(String::as_str);
                    let reason = stated
                        .or(error)
                        .or(flagged.map(|mark| &*mark.feedback.headline));
                    Review {
                        id: grade.id.clone(),
                        problem: result.id.clone(),
                        reason: reason.unwrap_or_default().to_string(),
                    }
                })
        });
        Summary {
            title: assignment.title.clone(),
            students: grades.len(),
            mean: mean(grades.iter().map(|grade| grade.score), most),
            distribution: (0..=BANDS).rev().map(band).collect(),
            to_review: reviews.collect(),
            problems: (0..assignment.problems.len()).map(problem).collect(),
        }
    }

    pub fn text(&self) -> String {
        let table = |rows: Vec<Vec<String>>| indented(&aligned(&rows).join("\n"), "  ");
        let bar = |band: &Count| {
            vec![
                band.label.clone(),
                band.students.to_string(),
                "#".repeat((40 * band.students).div_ceil(self.students.max(1))),
            ]
        };
        let mut text = format!(
            "{}: {}, mean {}\n{}",
            self.title,
            counted(self.students, "student"),
            self.mean,
            table(self.distribution.iter().map(bar).collect())
        );
        for problem in &self.problems {
            let verdicts: Vec<String> = problem
                .verdicts
                .iter()
                .map(|count| format!("{} {}", count.students, count.label))
                .collect();
            let row = |mistake: &Mistake| {
                vec![
                    counted(mistake.count, "student"),
                    mistake.description.clone(),
                    format!("({})", listed(&mistake.students, mistake.count, 3)),
                ]
            };
            text += &format!(
                "\n{}: mean {}; {}\n{}",
                problem.id,
                problem.mean,
                verdicts.join(", "),
                table(problem.wrong_languages.iter().map(row).collect())
            );
        }
        let rows = self
            .to_review
            .iter()
            .map(|review| {
                vec![
                    review.id.clone(),
                    review.problem.clone(),
                    review.reason.clone(),
                ]
            })
            .collect();
        text + &format!(
            "\nTo review: {}\n{}",
            counted(self.to_review.len(), "answer"),
            table(rows)
        )
    }

    /// With `linked`, each student links to a page in the folder `feedback`.
    pub fn html(&self, grades: &[&Grade], linked: bool) -> Result<String, Diagnostic> {
        let row = |grade: &&Grade| {
            let scores: Vec<_> = grade
                .problems
                .iter()
                .map(|problem| problem.score)
                .chain([grade.score])
                .map(number)
                .collect();
            serde_json::json!({"id": grade.id, "scores": scores, "needs_review": grade.needs_review})
        };
        let links: BTreeMap<&str, String> = grades
            .iter()
            .filter(|_| linked)
            .map(|grade| (grade.id.as_str(), file_stem(&grade.id)))
            .collect();
        render(
            include_str!("summary.html"),
            serde_json::json!({"title": self.title, "summary": self, "rows": grades.iter().map(row).collect::<Vec<_>>(), "links": links}),
        )
    }
}
