//! The plain gradebook, and one for Canvas to import as a new column.

use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::Assignment;
use crate::grade::handin::export::{Export, Person};
use crate::grade::handin::roster::Student;
use crate::grade::mark::result::{Grade, number};
use crate::grade::mark::table::{self, row_of};
use crate::text::listed;

pub type Results<'a> = [(&'a Student, &'a Grade)];

fn cell(score: f64) -> String {
    number(score).to_string()
}

/// Each member of a group has a row.
fn people(student: &Student) -> Vec<Person> {
    let name = match student.export {
        _ if !student.people.is_empty() => return student.people.clone(),
        Export::Gradescope => format!("(unknown: {})", student.id),
        _ => String::new(),
    };
    vec![Person {
        name,
        ..Person::default()
    }]
}

pub fn plain(assignment: &Assignment, results: &Results) -> Result<Vec<u8>, Diagnostic> {
    let mut header = row_of(&["id", "name", "student_id", "email"]);
    header.extend(
        assignment
            .problems
            .iter()
            .map(|problem| problem.keys.id.clone()),
    );
    header.extend(row_of(&["score", "max_score", "needs_review"]));
    let mut rows = vec![header];
    for (student, grade) in results {
        for person in people(student) {
            let mut row = vec![grade.id.clone(), person.name, person.id, person.email];
            row.extend(grade.problems.iter().map(|problem| cell(problem.score)));
            row.extend([cell(grade.score), cell(grade.max_score)]);
            row.push(grade.needs_review.to_string());
            rows.push(row);
        }
    }
    table::write(&rows)
}

/// Canvas matches the column by the assignment's title, and a student by user id, then SIS id, then
/// login. Another platform's id would be taken for somebody else's, so it is left out.
pub fn canvas(
    assignment: &Assignment,
    results: &Results,
) -> Result<(Vec<u8>, Vec<Diagnostic>), Diagnostic> {
    let problems = assignment.problems.iter();
    let most = cell(problems.map(|problem| problem.max_score()).sum());
    let mut header = row_of(&["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]);
    header.push(assignment.title.clone());
    let mut rows = vec![header, row_of(&["Points Possible", "", "", "", "", &most])];
    let mut unknown = Vec::new();
    for (student, grade) in results {
        for Person { name, id, email } in people(student) {
            let name = if name.is_empty() { &grade.id } else { &name };
            let [user, school, login]: [&str; 3] = match student.export {
                Export::Canvas => [&id, "", ""],
                Export::Gradescope if !student.people.is_empty() => ["", &id, &email],
                Export::Blackboard => ["", "", &id],
                Export::Autolab => ["", "", &email],
                Export::Plain | Export::Moodle | Export::Brightspace => ["", "", ""],
                Export::AnonymousCanvas | Export::Gradescope => {
                    unknown.push(grade.id.as_str());
                    continue;
                }
            };
            rows.push(row_of(&[name, user, school, login, "", &cell(grade.score)]));
        }
    }
    Ok((
        table::write(&rows)?,
        Vec::from_iter(left_out(&unknown, "Canvas cannot tell whose these are")),
    ))
}

pub(super) fn left_out(students: &[&str], why: &str) -> Option<Diagnostic> {
    let message = format!(
        "{why}, so the gradebook lacks them: {}",
        listed(students, students.len(), 12)
    );
    let warning = Diagnostic::warning(Code::Unmatched, message);
    (!students.is_empty()).then(|| warning.help("enter their scores from scores.csv by hand"))
}
