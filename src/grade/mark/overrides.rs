//! Marks that are set by hand: a CSV of `student,problem,score,reason`.

use super::result::{Grade, Override, number};
use super::table::{self, Row, Table, column, points, row_of};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use crate::limits;
use crate::text::{inert, suggestion};
use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

pub const HEADER: [&str; 4] = ["student", "problem", "score", "reason"];
/// A further column of the file that one run leaves for the next: the assignment's title.
const ASSIGNMENT: &str = "assignment";

#[derive(Default)]
pub struct Overrides {
    /// By the ids of the student and of the problem.
    marks: BTreeMap<(String, String), Override>,
    pub warnings: Vec<Diagnostic>,
}

/// The rows that have a score, in the order of [`HEADER`], each with its line.
pub struct Settled {
    pub rows: Vec<(u64, [String; 4])>,
    /// The title of the assignment that they were set for, if the file says.
    set_for: Option<String>,
    file: String,
    warning: Option<Diagnostic>,
}

impl Settled {
    pub fn parse(name: &str, bytes: Vec<u8>, students: &[&str]) -> Result<Settled, Diagnostic> {
        let is_header = |row: &Row| HEADER[..3].iter().all(|title| column(row, title).is_some());
        let Some(Table {
            file,
            header,
            rows,
            lines,
            warning,
        }) = Table::parse(name, bytes, students, is_header)?
        else {
            let error = Diagnostic::error(Code::Syntax, "there is no row of titles");
            let help = format!("the first row is {}", HEADER.join(","));
            return Err(error.in_file(name).help(help));
        };
        let columns = HEADER.map(|title| column(&header, title));
        let title_in = |place: usize| {
            let mut cells = rows.iter().map(|row| row[place].trim());
            cells.find(|cell| !cell.is_empty()).map(String::from)
        };
        let mut settled = Settled {
            rows: Vec::new(),
            set_for: column(&header, ASSIGNMENT).and_then(title_in),
            file,
            warning,
        };
        for (line, row) in lines.into_iter().zip(rows) {
            let cells =
                columns.map(|place| place.map_or("", |place| row[place].trim()).to_string());
            // `7,5` would otherwise be the score 7 with the reason 5.
            if row[header.len()..]
                .iter()
                .any(|cell| !cell.trim().is_empty())
            {
                let error = settled.error(line, "the row has more cells than there are titles");
                return Err(error.help("put quotes around a cell that holds a comma"));
            }
            let is_row = |text: &str| {
                text.split_once([',', ';'])
                    .is_some_and(|(id, _)| students.contains(&id))
            };
            if row.iter().any(|cell| cell.lines().skip(1).any(is_row)) {
                let error = settled.error(line, "a cell holds the rows after it");
                return Err(error.help("close its quotes"));
            }
            if !cells[2].is_empty() {
                settled.rows.push((line, cells));
            }
        }
        Ok(settled)
    }

    fn error(&self, line: u64, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::error(
            Code::Unmatched,
            format!("line {line}: {}", message.as_ref()),
        )
        .in_file(&self.file)
    }
}

impl Overrides {
    /// A row without a score settles nothing, so the review list can be filled in bit by bit.
    pub fn open(
        paths: &[PathBuf],
        assignment: &Assignment,
        students: &[&str],
    ) -> Result<Overrides, Error> {
        let mut overrides = Overrides::default();
        if paths.is_empty() {
            return Ok(overrides);
        }
        // As an id stands in our own files, and as it is.
        let as_written = students
            .iter()
            .map(|&id| (inert(id).trim().to_string(), id));
        let ids: HashMap<String, &str> = as_written
            .chain(students.iter().map(|&id| (id.to_string(), id)))
            .collect();
        let mut errors = Vec::new();
        for path in paths {
            let bytes = decode::read_file(path, limits::TEXT_BYTES)?;
            let file = Settled::parse(&path.display().to_string(), bytes, students)?;
            for (line, cells) in &file.rows {
                let added = match ids.get(&cells[0]) {
                    Some(student) => overrides.add(student, cells, assignment),
                    None => Err((
                        format!("there is no student `{}`", cells[0]),
                        suggestion(&cells[0], students.iter().copied()),
                    )),
                };
                errors.extend(
                    added
                        .err()
                        .map(|(message, help)| file.error(*line, message).help(help)),
                );
                if errors.len() >= limits::DIAGNOSTICS {
                    break;
                }
            }
            overrides.warnings.extend(file.warning);
        }
        if errors.is_empty() {
            Ok(overrides)
        } else {
            Err(Error(errors))
        }
    }

    /// Those that an earlier run left at `path`. Two assignments often share students and problem
    /// ids, so the title has to be the same.
    pub fn of_earlier_run(
        path: &Path,
        assignment: &Assignment,
        students: &[&str],
    ) -> Result<Overrides, Error> {
        let name = path.display().to_string();
        let bytes = decode::read_file(path, limits::TEXT_BYTES)?;
        let set_for = Settled::parse(&name, bytes, students)?.set_for;
        if let Some(other) = set_for.filter(|title| title != inert(&assignment.title).trim()) {
            let message = format!(
                "these marks were set by hand for `{other}`, and this assignment is `{}`",
                assignment.title
            );
            let help = format!(
                "grade into another folder; if only the title is new, change it in the column `{ASSIGNMENT}`"
            );
            return Err(Diagnostic::error(Code::Usage, message)
                .in_file(&name)
                .help(help)
                .into());
        }
        Overrides::open(&[path.to_path_buf()], assignment, students)
    }

    /// The error is a message and its help.
    fn add(
        &mut self,
        student: &str,
        cells: &[String; 4],
        assignment: &Assignment,
    ) -> Result<(), (String, String)> {
        let [_, id, score, reason] = cells;
        let is_meant = |own: &str| {
            [own, &inert(own)]
                .iter()
                .any(|own| own.to_lowercase() == id.to_lowercase())
        };
        let mut problems = assignment.problems.iter();
        let Some(problem) = problems.find(|problem| is_meant(&problem.keys.id)) else {
            let ids = assignment
                .problems
                .iter()
                .map(|problem| problem.keys.id.as_str());
            return Err((format!("there is no problem `{id}`"), suggestion(id, ids)));
        };
        let most = problem.max_score();
        let Some(score) = points(score).filter(|&score| score <= most + 1e-9) else {
            return Err((
                format!("`{score}` is no score for `{id}`"),
                format!("it is a number from 0 to {}", number(most)),
            ));
        };
        let settled = Override {
            score,
            reason: reason.clone(),
        };
        match self
            .marks
            .insert((student.to_string(), problem.keys.id.clone()), settled)
        {
            Some(earlier) if earlier.score != score => Err((
                format!("{student} already has another score for `{id}`"),
                "remove one of the two".to_string(),
            )),
            _ => Ok(()),
        }
    }

    /// Adds the marks of `earlier` that these leave open, and gives their number.
    pub fn fall_back_on(&mut self, mut earlier: Overrides) -> usize {
        let before = self.count();
        earlier.marks.append(&mut self.marks);
        self.marks = earlier.marks;
        self.warnings.extend(earlier.warnings);
        self.count() - before
    }

    pub fn count(&self) -> usize {
        self.marks.len()
    }

    pub fn apply(&self, grade: &mut Grade) {
        if self.marks.is_empty() {
            return;
        }
        for result in &mut grade.problems {
            if let Some(settled) = self.marks.get(&(grade.id.clone(), result.id.clone())) {
                result.settle(settled);
            }
        }
        grade.total();
    }

    /// How many of the rows of another file concern a mark that is not among these.
    pub fn lacks(&self, other: &Settled) -> usize {
        let written = |(student, problem): &(String, String)| {
            [student, problem].map(|id| inert(id).trim().to_lowercase())
        };
        let own: Vec<[String; 2]> = self.marks.keys().map(written).collect();
        let is_new = |[student, problem, ..]: &[String; 4]| {
            !own.contains(&[student.to_lowercase(), problem.to_lowercase()])
        };
        other.rows.iter().filter(|(_, cells)| is_new(cells)).count()
    }

    pub fn csv(&self, assignment: &Assignment) -> Result<Vec<u8>, Diagnostic> {
        let mut rows = vec![row_of(&[&HEADER[..], &[ASSIGNMENT]].concat())];
        for ((student, problem), Override { score, reason }) in &self.marks {
            rows.push(row_of(&[
                student,
                problem,
                &number(*score).to_string(),
                reason,
                &assignment.title,
            ]));
        }
        table::write(&rows)
    }
}
