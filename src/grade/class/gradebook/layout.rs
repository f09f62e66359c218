//! Whose worksheet it is, and where the grades go in it.

use crate::diagnostic::{Code, Diagnostic};
use crate::grade::handin::export::is_number;
use crate::grade::mark::table::{Row, Table, column};
use crate::text::listed;

#[derive(Clone, Copy, PartialEq)]
pub enum Platform {
    Moodle,
    Canvas,
    Blackboard,
    Brightspace,
}

/// The titles that the user gives, where the platform's own do not tell.
#[derive(clap::Args)]
pub struct Columns {
    /// The worksheet's name for the column of grades
    #[arg(long, value_name = "NAME")]
    pub grade_column: Option<String>,
    /// The worksheet's name for the column of feedback comments
    #[arg(long, value_name = "NAME", requires = "worksheet")]
    pub comment_column: Option<String>,
}

pub struct Layout {
    pub platform: Platform,
    pub grade: usize,
    /// Those of other assignments, whose old grades must not be imported again.
    pub others: Vec<usize>,
    pub comments: Option<usize>,
    pub warning: Option<Diagnostic>,
}

impl Platform {
    pub fn of(header: &Row, columns: &Columns) -> Option<Platform> {
        let has = |title| column(header, title).is_some();
        let has_items =
            |platform: Platform| header.iter().any(|title| platform.item(title).is_some());
        if has("Student") && has("ID") {
            Some(Platform::Canvas)
        } else if has("End-of-Line Indicator") {
            Some(Platform::Brightspace)
        } else if has("Username") && has_items(Platform::Blackboard) {
            Some(Platform::Blackboard)
        } else {
            has(columns.grade_column.as_deref().unwrap_or("Grade")).then_some(Platform::Moodle)
        }
    }

    /// The title of the assignment whose column has this header.
    fn item(self, header: &str) -> Option<&str> {
        let title = match self {
            Platform::Moodle => return None,
            Platform::Canvas => {
                header
                    .trim()
                    .strip_suffix(')')?
                    .rsplit_once('(')
                    .filter(|cut| is_number(cut.1))?
                    .0
            }
            Platform::Blackboard => {
                let (rest, _) = header
                    .trim()
                    .rsplit_once('|')
                    .filter(|cut| is_number(cut.1))?;
                rest.rsplit_once('[').map_or(rest, |cut| cut.0)
            }
            Platform::Brightspace => header.rsplit_once(" Points Grade")?.0,
        };
        Some(title.trim())
    }
}

fn number_after<'a>(header: &'a str, label: &str) -> Option<&'a str> {
    let rest = header
        .rsplit_once(label)?
        .1
        .trim_start_matches(|c: char| c == ' ' || c.is_alphabetic());
    rest.split([' ', ']', '>']).next()
}

impl Layout {
    /// `title` is the assignment's.
    pub fn new(
        table: &Table,
        platform: Platform,
        columns: &Columns,
        title: &str,
    ) -> Result<Layout, Diagnostic> {
        let header = &table.header;
        let lacks = |what: &str| {
            Diagnostic::error(Code::Syntax, format!("the worksheet has no {what}"))
                .in_file(&table.file)
        };
        let items = header
            .iter()
            .enumerate()
            .filter_map(|(place, text)| Some((place, platform.item(text)?)));
        let items: Vec<(usize, &str)> = items.collect();
        let named = columns.grade_column.as_deref();
        let wanted = named.unwrap_or(if platform == Platform::Moodle {
            "Grade"
        } else {
            title
        });
        let titled: Vec<_> = items
            .iter()
            .filter(|item| item.1.to_lowercase() == wanted.to_lowercase())
            .collect();
        let grade = match (&titled[..], &items[..]) {
            ([only], _) => Some(only.0),
            ([], [only]) if named.is_none() => Some(only.0),
            _ => column(header, wanted),
        };
        let grade = grade.ok_or_else(|| {
            let titles = listed(items.iter().map(|item| &header[item.0]), items.len(), 20);
            lacks(&format!("one column for `{wanted}`"))
                .help(format!("name it with --grade-column: {titles}"))
        })?;
        let comments = match &columns.comment_column {
            Some(title) => {
                Some(column(header, title).ok_or_else(|| lacks(&format!("column `{title}`")))?)
            }
            None => column(header, "Feedback comments").or(column(header, "Feedback to Learner")),
        };
        let others = items
            .iter()
            .map(|item| item.0)
            .filter(|&place| place != grade);
        let is_guessed = named.is_none() && titled.is_empty() && items.len() == 1;
        let message = format!(
            "the grades of `{title}` are in the worksheet's only column, `{}`",
            header[grade]
        );
        let warning = Diagnostic::warning(Code::Doubt, message)
            .help("if that is the right one, say so with --grade-column");
        Ok(Layout {
            warning: is_guessed.then_some(warning),
            platform,
            grade,
            others: others.collect(),
            comments,
        })
    }

    /// What the worksheet says of the highest grade in `row`. For a scale, that is its items.
    pub fn maximum<'a>(&self, table: &'a Table, row: &'a Row) -> Option<&'a str> {
        let header = &table.header;
        match self.platform {
            // In any language, it follows the grade.
            Platform::Moodle => {
                let titled = column(header, "Maximum Grade").or(column(header, "Scale"));
                row.get(titled.unwrap_or(self.grade + 1))
                    .map(String::as_str)
            }
            Platform::Canvas => {
                let row = table
                    .rows
                    .iter()
                    .take(5)
                    .find(|row| row[0].contains("Points Possible"))?;
                Some(&row[self.grade])
            }
            Platform::Blackboard => number_after(&header[self.grade], ":"),
            Platform::Brightspace => number_after(&header[self.grade], "MaxPoints:"),
        }
    }
}
