//! A gradebook that a platform gave out, filled in.

use super::fresh::{Results, left_out};
use super::layout::{Columns, Layout, Platform};
use super::rows::Rows;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::handin::roster::Student;
use crate::grade::mark::result::Grade;
use crate::grade::mark::table::{self, Row, Table, column, points};
use crate::limits;
use crate::text::{counted, escaped, listed};
use std::collections::BTreeSet;
use std::path::Path;

const BY_NUMBER: &str = "numbers in the names of hand-ins were taken for the platform's own ids; \
    if they are seats or places on a list, the grades are in the wrong rows";

/// How a score becomes a grade, where the worksheet does not say.
#[derive(clap::Args)]
pub struct Scaling {
    /// The highest grade, for a worksheet that does not give it
    #[arg(long, value_name = "POINTS", requires = "worksheet")]
    max_grade: Option<f64>,
    /// For a scale of Moodle's: the least percentage for each of its items, as in 0,50,85
    #[arg(
        long,
        value_name = "PERCENTAGES",
        value_delimiter = ',',
        requires = "worksheet"
    )]
    scale: Vec<f64>,
}

/// What the grades of a row are.
enum Range<'a> {
    Points {
        most: f64,
        decimal_mark: &'static str,
    },
    /// From the lowest to the highest.
    Scale(Vec<&'a str>),
    Unknown,
}

pub struct Worksheet<'a> {
    table: Table,
    layout: Layout,
    scaling: &'a Scaling,
}

impl<'a> Worksheet<'a> {
    /// `title` is the assignment's.
    pub fn open(
        path: &Path,
        title: &str,
        students: &[Student],
        columns: &Columns,
        scaling: &'a Scaling,
    ) -> Result<Self, Diagnostic> {
        let people = students.iter().flat_map(|student| &student.people);
        let names: Vec<&str> = people.flat_map(|person| person.name.split(' ')).collect();
        let (name, bytes) = (
            path.display().to_string(),
            decode::read_file(path, limits::TEXT_BYTES)?,
        );
        let table = Table::parse(&name, bytes, &names, |row| {
            Platform::of(row, columns).is_some()
        })?;
        let Some((platform, table)) =
            table.and_then(|it| Some((Platform::of(&it.header, columns)?, it)))
        else {
            let column = columns.grade_column.as_deref().unwrap_or("Grade");
            let message = format!(
                "the worksheet has no column `{column}`, and is no gradebook of Canvas, Blackboard or Brightspace"
            );
            let help = "if Moodle is set to another language, name the column with --grade-column";
            let error = Diagnostic::error(Code::Syntax, message);
            return Err(error.in_file(&name).help(help));
        };
        let layout = Layout::new(&table, platform, columns, title)?;
        let worksheet = Worksheet {
            table,
            layout,
            scaling,
        };
        worksheet.check_scaling()?;
        Ok(worksheet)
    }

    fn check_scaling(&self) -> Result<(), Diagnostic> {
        let Scaling { max_grade, scale } = self.scaling;
        let items = match self.table.rows.first().map(|row| self.range(row)) {
            Some(Range::Scale(items)) => items.len(),
            _ => 0,
        };
        let is_rising =
            scale.first() == Some(&0.0) && scale.is_sorted_by(|a, b| a < b && *b <= 100.0);
        let message = if max_grade.is_some_and(|most| !most.is_finite() || most <= 0.0) {
            "--max-grade is a positive number".to_string()
        } else if !scale.is_empty() && (scale.len() != items || !is_rising) {
            format!(
                "the worksheet's scale has {}, and --scale needs a percentage for each, rising from 0",
                counted(items, "item")
            )
        } else {
            return Ok(());
        };
        Err(Diagnostic::error(Code::Usage, message))
    }

    fn range<'r>(&'r self, row: &'r Row) -> Range<'r> {
        let text = self.layout.maximum(&self.table, row).unwrap_or("").trim();
        let (number, decimal_mark) = match text.split_once([',', '.']) {
            // Only Blackboard groups thousands, and nobody sets a maximum with three decimals.
            Some((high, low)) if self.layout.platform == Platform::Blackboard && low.len() == 3 => {
                (
                    format!("{high}{low}"),
                    if text.contains(',') { "." } else { "," },
                )
            }
            _ => (text.to_string(), if text.contains(',') { "," } else { "." }),
        };
        let is_scale = text.contains('\n') || column(&self.table.header, "Scale").is_some();
        match self
            .scaling
            .max_grade
            .or(points(&number).filter(|&most| most > 0.0))
        {
            _ if is_scale => Range::Scale(text.lines().map(str::trim).collect()),
            Some(most) => Range::Points { most, decimal_mark },
            None => Range::Unknown,
        }
    }

    /// The cell, if there is to be one, and what has to be said of it.
    fn grade_cell(&self, row: &Row, grade: &Grade) -> (Option<String>, Option<&'static str>) {
        let share = if grade.max_score > 0.0 {
            grade.score / grade.max_score
        } else {
            0.0
        };
        match self.range(row) {
            Range::Points { most, decimal_mark } => {
                let points = (share * most * 100.0).round() / 100.0;
                let text = if points > most {
                    most.to_string()
                } else {
                    format!("{points:.2}")
                };
                (Some(text.replace('.', decimal_mark)), None)
            }
            Range::Scale(items) if items.len() == self.scaling.scale.len() => {
                let reached = self
                    .scaling
                    .scale
                    .iter()
                    .rposition(|least| share * 100.0 + 1e-9 >= *least);
                (reached.map(|item| items[item].to_string()), None)
            }
            Range::Scale(_) => (
                None,
                Some(
                    "the worksheet grades by a scale, so no grade was filled in; say with --scale what each item takes",
                ),
            ),
            Range::Unknown => (
                Some(format!("{:.2}", grade.score)),
                Some(
                    "the worksheet gives no maximum grade, so the scores were not scaled; give it with --max-grade",
                ),
            ),
        }
    }

    /// Both platforms that take comments store them as HTML.
    fn fill_comment(&self, row: &mut Row, grade: &Grade) {
        let Some(comments) = self.layout.comments else {
            return;
        };
        let feedback = escaped(&grade.after_the_deadline().text());
        row[comments] = format!("<pre>{}</pre>", feedback.replace('\n', "<br>"));
        if let Some(format) = column(&self.table.header, "Feedback Format") {
            row[format] = "HTML".to_string();
        }
    }

    pub fn grade_title(&self) -> &str {
        &self.table.header[self.layout.grade]
    }

    /// The CSV, and warnings of whatever it lacks.
    pub fn filled(&self, results: &Results) -> Result<(Vec<u8>, Vec<Diagnostic>), Diagnostic> {
        let students: Vec<&Student> = results.iter().map(|result| result.0).collect();
        let index = Rows::new(&self.table, self.layout.platform, &students);
        let places: Vec<_> = students.iter().map(|student| index.of(student)).collect();
        let mut claims = vec![0; self.table.rows.len()];
        places
            .iter()
            .flat_map(|place| &place.0)
            .for_each(|&row| claims[row] += 1);

        let mut rows = self.table.rows.clone();
        let mut excused = Vec::new();
        let (mut unplaced, mut groups, mut remarks) = (Vec::new(), Vec::new(), BTreeSet::new());
        for ((student, grade), (own, is_whole)) in results.iter().zip(&places) {
            if !is_whole || own.iter().any(|&row| claims[row] > 1) {
                unplaced.push(student.id.as_str());
            }
            for &row in own.iter().filter(|&&row| claims[row] == 1) {
                if rows[row][self.layout.grade]
                    .trim()
                    .eq_ignore_ascii_case("EX")
                {
                    excused.push(student.id.as_str());
                    continue;
                }
                let (cell, remark) = self.grade_cell(&self.table.rows[row], grade);
                if let Some(cell) = cell {
                    rows[row][self.layout.grade] = cell;
                }
                self.fill_comment(&mut rows[row], grade);
                remarks.extend(remark);
                remarks.extend(index.is_found_by_number(student).then_some(BY_NUMBER));
                groups.extend(
                    index
                        .is_one_of_a_group(student, row)
                        .then_some(student.id.as_str()),
                );
            }
        }
        rows.insert(0, self.table.header.clone());
        for row in &mut rows {
            self.layout
                .others
                .iter()
                .rev()
                .for_each(|&other| drop(row.remove(other)));
        }

        let mut warnings = Vec::from_iter(self.table.warning.clone());
        warnings.extend(self.layout.warning.clone());
        if !excused.is_empty() {
            let message = format!(
                "these students are excused in the worksheet, and stay so: {}",
                listed(&excused, excused.len(), 12)
            );
            warnings.push(Diagnostic::warning(Code::Unmatched, message));
        }
        warnings.extend(left_out(
            &unplaced,
            "the worksheet has no row for certain for these students",
        ));
        warnings.extend(
            remarks
                .into_iter()
                .map(|remark| Diagnostic::warning(Code::Usage, remark)),
        );
        if !groups.is_empty() {
            let groups = listed(&groups, groups.len(), 12);
            let message = format!(
                "these seem to be groups, and only the member whose id Canvas gives has a grade: {groups}"
            );
            warnings.push(
                Diagnostic::warning(Code::Unmatched, message)
                    .help("see to the other members in Canvas"),
            );
        }
        Ok((table::write(&rows)?, warnings))
    }
}
