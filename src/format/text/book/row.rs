//! One line of a table: its cells, and the marks of a start or an accept state.

use crate::format::text::fields;
use crate::format::text::line::Line;

const START_MARKS: &[&str] = &[
    "*(start)*",
    "*(initial)*",
    "-->",
    "->",
    "=>",
    "→",
    "⟶",
    "⇒",
    "▶",
    "►",
    ">",
    "(start)",
    "(initial)",
];
const ACCEPT_MARKS: &[&str] = &[
    "*(accept)*",
    "*(final)*",
    "\\*",
    "*",
    "∗",
    "<-",
    "←",
    "(accept)",
    "(accepting)",
    "(final)",
];
const BOTH_MARKS: &[&str] = &["<->", "↔", "(start, accept)", "(start, final)"];

#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub start: bool,
    pub accept: bool,
}

/// A cell without the marks at its ends, which join `marks`.
fn unmarked<'a>(mut cell: &'a str, marks: &mut Marks) -> &'a str {
    let kinds = [
        (BOTH_MARKS, true, true),
        (START_MARKS, true, false),
        (ACCEPT_MARKS, false, true),
    ];
    for _ in 0..2 {
        for (signs, start, accept) in kinds {
            let without = |sign: &&str| {
                cell.strip_prefix(sign)
                    .or(cell.strip_suffix(sign).filter(|_| *sign != ">"))
            };
            if let Some(rest) = signs.iter().find_map(without) {
                cell = rest.trim();
                marks.start |= start;
                marks.accept |= accept;
            }
        }
    }
    // Kozen writes `2F`, and Cohen `1-` for the start and `3+` for an accept state.
    let number = cell.trim_end_matches(['F', '+', '-', '±']);
    if number.parse::<u32>().is_err() {
        return cell;
    }
    marks.start |= cell.contains(['-', '±']);
    marks.accept |= cell.contains(['F', '+', '±']);
    number
}

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Sign(char),
    Spaces,
}

impl Separator {
    pub fn cells(self, text: &str) -> Vec<&str> {
        let Separator::Sign(sign) = self else {
            return fields::filled(fields::split_outside_brackets(text, &[' ', '\t', '|', '│']));
        };
        let text = match sign {
            '|' => text
                .strip_prefix('|')
                .map_or(text, |rest| rest.strip_suffix('|').unwrap_or(rest)),
            _ => text,
        };
        let cells = match sign {
            ',' => fields::split_outside_brackets(text, &[sign]),
            _ => fields::split(text, &[sign]),
        };
        // A spreadsheet puts a cell in quotes.
        let plain = |cell| {
            if matches!(sign, '|') {
                cell
            } else {
                fields::inside(cell, ['"', '"']).unwrap_or(cell)
            }
        };
        cells.into_iter().map(plain).collect()
    }

    /// The marks, and the cells from the state's on.
    pub fn row(self, text: &str) -> (Marks, Vec<&str>) {
        let (mut marks, mut cells) = (Marks::default(), self.cells(text));
        let marks_alone = cells
            .iter()
            .take(3)
            .take_while(|cell| unmarked(cell, &mut marks).is_empty())
            .count();
        cells.drain(..marks_alone);
        if let Some(state) = cells.first_mut() {
            *state = unmarked(state, &mut marks);
        }
        let is_remark = |cell: &&str| {
            self == Separator::Spaces
                && cell.starts_with('(')
                && unmarked(cell, &mut marks).is_empty()
        };
        if cells.get(1).is_some_and(is_remark) {
            cells.remove(1);
        }
        (marks, cells)
    }
}

/// `q` of a Moore machine's `q/0`.
pub fn without_output(cell: &str) -> &str {
    fields::cut(cell, &["/"]).map_or(cell, |cut| cut.0)
}

pub fn is_ruling(line: &Line) -> bool {
    line.text.len() > 1
        && line
            .text
            .chars()
            .all(|c| "-=+|:,; \t".contains(c) || ('─'..='╿').contains(&c))
}
