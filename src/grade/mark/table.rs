//! CSV files as spreadsheets save them, and as they open them safely.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::limits;
use crate::text::inert;

pub type Row = Vec<String>;

pub struct Table {
    pub file: String,
    pub header: Row,
    /// Each is at least as long as the header.
    pub rows: Vec<Row>,
    /// Where each row starts.
    pub lines: Vec<u64>,
    pub warning: Option<Diagnostic>,
}

pub fn row_of(cells: &[&str]) -> Row {
    cells.iter().map(|cell| cell.to_string()).collect()
}

pub fn column(header: &Row, title: &str) -> Option<usize> {
    header
        .iter()
        .position(|cell| cell.trim().to_lowercase() == title.to_lowercase())
}

/// A number of points, with a decimal point or a decimal comma.
pub fn points(text: &str) -> Option<f64> {
    let points: f64 = text.trim().replace(',', ".").parse().ok()?;
    (points.is_finite() && points >= 0.0).then_some(points)
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = (u64, Row)> {
    let mut reader = csv::ReaderBuilder::new();
    reader
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter);
    let records = reader
        .from_reader(text.as_bytes())
        .into_records()
        .map_while(Result::ok);
    records.map(|record| {
        let line = record.position().map_or(0, csv::Position::line);
        (line, record.iter().map(String::from).collect())
    })
}

impl Table {
    /// `None` if no row `is_header`. A spreadsheet may have saved it with another delimiter, with
    /// lines above the header, or in a code page, which the `names` that it should hold then tell.
    pub fn parse(
        name: &str,
        bytes: Vec<u8>,
        names: &[&str],
        is_header: impl Fn(&Row) -> bool,
    ) -> Result<Option<Table>, Diagnostic> {
        let file = name.to_string();
        let (text, warning) = decode::text_with(&file, bytes, names);
        for delimiter in [b',', b';', b'\t'] {
            let mut rows = rows(&text, delimiter).skip_while(|(_, row)| !is_header(row));
            let Some((_, header)) = rows.next() else {
                continue;
            };
            let filled = rows.filter(|(_, row)| row.iter().any(|cell| !cell.trim().is_empty()));
            let (lines, mut rows): (_, Vec<Row>) = filled.unzip();
            if rows.len() * header.len() > limits::TEXT_BYTES as usize {
                return Err(
                    Diagnostic::error(Code::Limit, "the table has too many cells").in_file(&file),
                );
            }
            for row in &mut rows {
                row.resize(row.len().max(header.len()), String::new());
            }
            return Ok(Some(Table {
                file,
                header,
                rows,
                lines,
                warning,
            }));
        }
        Ok(None)
    }
}

/// No cell can become a formula.
pub fn write<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Result<Vec<u8>, Diagnostic> {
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
