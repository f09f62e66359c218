//! Scores as CSV: plain, for Canvas's import, or filled into Moodle's worksheet. No cell can become a formula.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use crate::grade::handin::names::Person;
use crate::grade::handin::roster::Student;
use crate::grade::mark::result::{Grade, number};
use crate::text::{escaped, inert, listed};
use std::collections::HashMap;
use std::path::Path;

pub type Results<'a> = [(&'a Student, &'a Grade)];

fn csv(rows: impl IntoIterator<Item = Vec<String>>) -> Result<Vec<u8>, Diagnostic> {
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .from_writer(Vec::new());
    let written = rows
        .into_iter()
        .try_for_each(|row| writer.write_record(row.iter().map(|cell| inert(cell))));
    written
        .map_err(|error| error.to_string())
        .and_then(|()| writer.into_inner().map_err(|error| error.to_string()))
        .map_err(|error| Diagnostic::error(Code::Internal, error))
}

/// Each member of a group has a row.
fn people<'a>(results: &'a Results) -> impl Iterator<Item = (Person, &'a Grade)> {
    results.iter().flat_map(|&(student, grade)| {
        let people = if student.people.is_empty() {
            vec![Person::default()]
        } else {
            student.people.clone()
        };
        people.into_iter().map(move |person| (person, grade))
    })
}

pub fn plain(assignment: &Assignment, results: &Results) -> Result<Vec<u8>, Diagnostic> {
    let problems = assignment
        .problems
        .iter()
        .map(|problem| problem.keys.id.as_str());
    let header = ["id", "name", "student_id", "email"]
        .into_iter()
        .chain(problems)
        .chain(["score", "max_score", "needs_review"])
        .map(String::from)
        .collect();
    let row = |(person, grade): (Person, &Grade)| {
        let scores = grade
            .problems
            .iter()
            .map(|problem| problem.score)
            .chain([grade.score, grade.max_score])
            .map(|score| number(score).to_string());
        [grade.id.clone(), person.name, person.id, person.email]
            .into_iter()
            .chain(scores)
            .chain([grade.needs_review.to_string()])
            .collect()
    };
    csv(std::iter::once(header).chain(people(results).map(row)))
}

/// Canvas matches the column by the assignment's title, and a student by user id, then SIS id, then login.
pub fn canvas(assignment: &Assignment, results: &Results) -> Result<Vec<u8>, Diagnostic> {
    let most = number(
        assignment
            .problems
            .iter()
            .map(|problem| problem.max_score())
            .sum(),
    )
    .to_string();
    let head = [
        [
            "Student",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Section",
            &assignment.title,
        ],
        ["Points Possible", "", "", "", "", &most],
    ];
    let row = |(person, grade): (Person, &Grade)| {
        let name = if person.name.is_empty() {
            grade.id.clone()
        } else {
            person.name
        };
        // Only Gradescope gives an address, and its ids are the school's, not Canvas's.
        let (user, sis) = if person.email.is_empty() {
            (person.id, String::new())
        } else {
            (String::new(), person.id)
        };
        vec![
            name,
            user,
            sis,
            person.email,
            String::new(),
            number(grade.score).to_string(),
        ]
    };
    csv(head
        .iter()
        .map(|row| row.map(String::from).to_vec())
        .chain(people(results).map(row)))
}

/// A worksheet as Moodle offers it for download. Its headers are in the user's language.
pub struct Worksheet {
    rows: Vec<Vec<String>>,
    grade: usize,
}

impl Worksheet {
    pub fn open(path: &Path, grade_column: &str) -> Result<Worksheet, Diagnostic> {
        let (text, file) = (
            decode::text(decode::read_file(path, crate::limits::TEXT_BYTES)?),
            path.display().to_string(),
        );
        // A spreadsheet may have saved it with another delimiter, or with lines above the header.
        for delimiter in [b',', b';', b'\t'] {
            let mut reader = csv::ReaderBuilder::new()
                .has_headers(false)
                .flexible(true)
                .delimiter(delimiter)
                .from_reader(text.as_bytes());
            let rows = reader
                .records()
                .map_while(Result::ok)
                .map(|row| row.iter().map(String::from).collect::<Vec<_>>());
            let column = |row: &Vec<String>| {
                row.iter()
                    .position(|title| title.trim().eq_ignore_ascii_case(grade_column))
            };
            let rows: Vec<_> = rows
                .skip_while(|row| column(row).is_none())
                .filter(|row| row.iter().any(|cell| !cell.trim().is_empty()))
                .collect();
            if let Some(grade) = rows.first().and_then(column) {
                return Ok(Worksheet { rows, grade });
            }
        }
        let error = Diagnostic::error(
            Code::Syntax,
            format!("the worksheet has no column `{grade_column}`"),
        )
        .in_file(&file);
        Err(error.help("if Moodle is set to another language, name the column with --grade-column"))
    }

    /// Scores are scaled to the maximum grade. The warning lists the students who have no row.
    pub fn filled(&self, results: &Results) -> Result<(Vec<u8>, Option<Diagnostic>), Diagnostic> {
        let mut grades: HashMap<String, &Grade> = people(results)
            .map(|(person, grade)| {
                (
                    if person.id.is_empty() {
                        grade.id.clone()
                    } else {
                        person.id
                    },
                    grade,
                )
            })
            .collect();
        let mut rows = self.rows.clone();
        let column = |title: &str| {
            self.rows[0]
                .iter()
                .position(|own| own.trim().eq_ignore_ascii_case(title))
        };
        let (identifier, comments) = (
            column("Identifier").unwrap_or(0),
            column("Feedback comments"),
        );
        let maximum = column("Maximum Grade").unwrap_or(self.grade + 1);
        for row in &mut rows[1..] {
            row.resize(row.len().max(self.rows[0].len()), String::new());
            let Some(grade) = row[identifier]
                .trim()
                .rsplit(|c: char| !c.is_ascii_digit())
                .next()
                .and_then(|id| grades.remove(id))
            else {
                continue;
            };
            let most = row.get(maximum).cloned().unwrap_or_default();
            let scaled = most
                .trim()
                .replace(',', ".")
                .parse::<f64>()
                .ok()
                .filter(|most| most.is_finite() && *most >= 0.0);
            if scaled.is_none() && column("Maximum Grade").is_some() {
                let message = format!(
                    "the worksheet's maximum grade for {} is `{most}`, which is no number",
                    grade.id
                );
                return Err(Diagnostic::error(Code::Syntax, message)
                    .help("grade the assignment by points in Moodle, not by a scale"));
            }
            let scale = scaled
                .filter(|_| grade.max_score > 0.0)
                .map_or(1.0, |most| most / grade.max_score);
            row[self.grade] = format!("{:.2}", grade.score * scale)
                .replace('.', if most.contains(',') { "," } else { "." });
            if let Some(comments) = comments {
                row[comments] = format!(
                    "<pre>{}</pre>",
                    escaped(&grade.after_the_deadline().text()).replace('\n', "<br>")
                );
            }
        }
        let mut missing: Vec<&str> = grades.values().map(|grade| grade.id.as_str()).collect();
        missing.sort_unstable();
        let warning = Diagnostic::warning(
            Code::Unmatched,
            format!(
                "the worksheet has no row for {}",
                listed(&missing, missing.len(), 12)
            ),
        );
        Ok((csv(rows)?, (!missing.is_empty()).then_some(warning)))
    }
}
