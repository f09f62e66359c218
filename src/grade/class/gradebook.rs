//! Scores as CSV: plain, for Canvas's import, or filled into Moodle's worksheet. No cell can become
//! a formula.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use crate::grade::handin::names::Person;
use crate::grade::handin::roster::Student;
use crate::grade::mark::result::{Grade, number};
use crate::limits;
use crate::text::{escaped, inert, listed};
use std::collections::HashMap;
use std::path::Path;

pub type Results<'a> = [(&'a Student, &'a Grade)];

type Row = Vec<String>;

fn row_of(cells: &[&str]) -> Row {
    cells.iter().map(|cell| cell.to_string()).collect()
}

fn cell(score: f64) -> String {
    number(score).to_string()
}

fn csv(rows: &[Row]) -> Result<Vec<u8>, Diagnostic> {
    let failed = |reason: String| Diagnostic::error(Code::Internal, reason);
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .from_writer(Vec::new());
    for row in rows {
        let written = writer.write_record(row.iter().map(|cell| inert(cell)));
        written.map_err(|error| failed(error.to_string()))?;
    }
    writer
        .into_inner()
        .map_err(|error| failed(error.to_string()))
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
    let mut header = row_of(&["id", "name", "student_id", "email"]);
    for problem in &assignment.problems {
        header.push(problem.keys.id.clone());
    }
    header.extend(row_of(&["score", "max_score", "needs_review"]));
    let mut rows = vec![header];
    for (person, grade) in people(results) {
        let mut row = vec![grade.id.clone(), person.name, person.id, person.email];
        row.extend(grade.problems.iter().map(|problem| cell(problem.score)));
        row.extend([cell(grade.score), cell(grade.max_score)]);
        row.push(grade.needs_review.to_string());
        rows.push(row);
    }
    csv(&rows)
}

/// Canvas matches the column by the assignment's title, and a student by user id, then SIS id, then
/// login.
pub fn canvas(assignment: &Assignment, results: &Results) -> Result<Vec<u8>, Diagnostic> {
    let problems = assignment.problems.iter();
    let most = cell(problems.map(|problem| problem.max_score()).sum());
    let mut header = row_of(&["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]);
    header.push(assignment.title.clone());
    let mut rows = vec![header, row_of(&["Points Possible", "", "", "", "", &most])];
    for (person, grade) in people(results) {
        let name = if person.name.is_empty() {
            &grade.id
        } else {
            &person.name
        };
        let score = cell(grade.score);
        // Only Gradescope gives an address, and its ids are the school's, not Canvas's.
        rows.push(if person.email.is_empty() {
            row_of(&[name, &person.id, "", "", "", &score])
        } else {
            row_of(&[name, "", &person.id, &person.email, "", &score])
        });
    }
    csv(&rows)
}

/// A worksheet as Moodle offers it for download. Its headers are in the user's language.
pub struct Worksheet {
    /// The first is the header.
    rows: Vec<Row>,
    columns: Columns,
}

struct Columns {
    identifier: usize,
    grade: usize,
    /// `None` if no column has the English title. It is then looked for after the grade.
    maximum: Option<usize>,
    comments: Option<usize>,
}

impl Columns {
    /// `None` if `row` is not the header.
    fn of(row: &Row, grade_title: &str) -> Option<Columns> {
        let column = |title: &str| {
            row.iter()
                .position(|cell| cell.trim().eq_ignore_ascii_case(title))
        };
        Some(Columns {
            grade: column(grade_title)?,
            identifier: column("Identifier").unwrap_or(0),
            maximum: column("Maximum Grade"),
            comments: column("Feedback comments"),
        })
    }
}

/// The rows up to the first that cannot be read.
fn read_rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes())
        .into_records()
        .map_while(Result::ok)
        .map(|record| record.iter().map(String::from).collect())
}

/// The digits at the end of an identifier such as `Participant 31`.
fn participant(identifier: &str) -> &str {
    let mut numbers = identifier.trim().rsplit(|c: char| !c.is_ascii_digit());
    numbers.next().unwrap_or("")
}

/// A number of points, with a decimal point or a decimal comma.
fn points(text: &str) -> Option<f64> {
    let points: f64 = text.trim().replace(',', ".").parse().ok()?;
    (points.is_finite() && points >= 0.0).then_some(points)
}

impl Worksheet {
    pub fn open(path: &Path, grade_column: &str) -> Result<Worksheet, Diagnostic> {
        let text = decode::text(decode::read_file(path, limits::TEXT_BYTES)?);
        let columns_of = |row: &Row| Columns::of(row, grade_column);
        // A spreadsheet may have saved it with another delimiter, or with lines above the header.
        for delimiter in [b',', b';', b'\t'] {
            let rows: Vec<Row> = read_rows(&text, delimiter)
                .skip_while(|row| columns_of(row).is_none())
                .filter(|row| row.iter().any(|cell| !cell.trim().is_empty()))
                .collect();
            if let Some(columns) = rows.first().and_then(columns_of) {
                return Ok(Worksheet { rows, columns });
            }
        }
        let message = format!("the worksheet has no column `{grade_column}`");
        let help = "if Moodle is set to another language, name the column with --grade-column";
        let error = Diagnostic::error(Code::Syntax, message);
        Err(error.in_file(&path.display().to_string()).help(help))
    }

    /// Scores are scaled to the maximum grade. The warning lists the students who have no row.
    pub fn filled(&self, results: &Results) -> Result<(Vec<u8>, Option<Diagnostic>), Diagnostic> {
        let mut unplaced: HashMap<String, &Grade> = HashMap::new();
        for (person, grade) in people(results) {
            let id = if person.id.is_empty() {
                grade.id.clone()
            } else {
                person.id
            };
            unplaced.insert(id, grade);
        }
        let width = self.rows[0].len();
        let mut rows = self.rows.clone();
        for row in &mut rows[1..] {
            row.resize(row.len().max(width), String::new());
            if let Some(grade) = unplaced.remove(participant(&row[self.columns.identifier])) {
                self.fill(row, grade)?;
            }
        }
        Ok((csv(&rows)?, without_rows(unplaced.into_values())))
    }

    fn fill(&self, row: &mut Row, grade: &Grade) -> Result<(), Diagnostic> {
        let columns = &self.columns;
        let maximum = row.get(columns.maximum.unwrap_or(columns.grade + 1));
        let maximum = maximum.map_or("", String::as_str);
        let scale = match points(maximum) {
            Some(most) if grade.max_score > 0.0 => most / grade.max_score,
            None if columns.maximum.is_some() => return Err(not_by_points(grade, maximum)),
            _ => 1.0,
        };
        let decimal_mark = if maximum.contains(',') { "," } else { "." };
        row[columns.grade] = format!("{:.2}", grade.score * scale).replace('.', decimal_mark);
        if let Some(comments) = columns.comments {
            let feedback = escaped(&grade.after_the_deadline().text());
            row[comments] = format!("<pre>{}</pre>", feedback.replace('\n', "<br>"));
        }
        Ok(())
    }
}

fn not_by_points(grade: &Grade, maximum: &str) -> Diagnostic {
    let id = &grade.id;
    let message =
        format!("the worksheet's maximum grade for {id} is `{maximum}`, which is no number");
    let help = "grade the assignment by points in Moodle, not by a scale";
    Diagnostic::error(Code::Syntax, message).help(help)
}

fn without_rows<'a>(grades: impl Iterator<Item = &'a Grade>) -> Option<Diagnostic> {
    let mut ids: Vec<&str> = grades.map(|grade| grade.id.as_str()).collect();
    if ids.is_empty() {
        return None;
    }
    ids.sort_unstable();
    let students = listed(&ids, ids.len(), 12);
    let message = format!("the worksheet has no row for {students}");
    Some(Diagnostic::warning(Code::Unmatched, message))
}
