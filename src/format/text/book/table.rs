//! An automaton as a table: a column for each symbol, and a row for each state, with `->` before
//! the start and `*` before an accept state. Or else a row for each move, under titles such as
//! `state`, `input` and `next`.

use super::equation::{self, Equation};
use super::row::{Marks, Separator, is_ruling, without_output};
use crate::format::document::Definition;
use crate::format::text::fields;
use crate::format::text::headers::{Headers, Key, Subject};
use crate::format::text::line::Line;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::signs;
use crate::format::text::sketch::{Sketch, respelled};
use crate::format::text::{extent, prose};
use crate::machine::{Names, State, Syntax};

/// Lines that are looked at to see whether they may be a table.
const SAMPLE: usize = 30;

/// What a column of a list of moves holds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Role {
    State,
    Read,
    Pop,
    Next,
    Write,
    Direction,
}

fn role(title: &str) -> Option<Role> {
    let title = title.to_lowercase();
    let holds = |words: &[&str]| title.split([' ', '_']).any(|word| words.contains(&word));
    Some(match () {
        _ if holds(&["write", "push", "output"]) || holds(&["new"]) && !holds(&["state"]) => {
            Role::Write
        }
        _ if holds(&["next", "to", "new", "target"]) => Role::Next,
        _ if holds(&["move", "direction"]) => Role::Direction,
        _ if holds(&["pop", "stack", "top"]) => Role::Pop,
        _ if holds(&["input", "read", "symbol"]) => Role::Read,
        _ if holds(&["state", "from", "current"]) => Role::State,
        _ => return None,
    })
}

struct Table<'a> {
    separator: Separator,
    /// The last of the titles over the states, if there is one.
    corner: Option<&'a str>,
    /// Those of the columns after the state's.
    titles: Vec<&'a str>,
    /// The line of the titles, and then the rows.
    lines: &'a [&'a Line],
    after: &'a [&'a Line],
}

impl<'a> Table<'a> {
    /// The table whose titles are the first of `lines`. It ends before a line of another width.
    fn at(lines: &'a [&'a Line], separator: Separator) -> Option<Table<'a>> {
        let [head, first, ..] = lines else {
            return None;
        };
        if head.text.contains('|') != first.text.contains('|') || head.text.ends_with(':') {
            return None;
        }
        let width = separator
            .row(&first.text)
            .1
            .len()
            .checked_sub(1)
            .filter(|&width| width > 0)?;
        let mut titles = separator.cells(&head.text);
        // `output(q) = 0` is an equation.
        if titles.contains(&"=") && head.text.contains(')') {
            return None;
        }
        let corner = titles
            .len()
            .checked_sub(width)
            .filter(|&corner| corner <= 2)?;
        let corner = titles.drain(..corner).next_back();
        let is_title = |title: &&str| {
            fields::find(title, signs::ARROWS).is_none()
                && (separator == Separator::Spaces
                    || !title.contains(' ')
                    || role(title).is_some()
                    || title.contains(['(', ',']))
        };
        let is_row = |line: &&&Line| {
            let cells = separator.row(&line.text).1;
            cells.len() == width + 1
                && Sketch::is_name(without_output(cells[0]))
                && fields::find(cells[1], signs::ARROWS)
                    .is_none_or(|_| cells[1].contains([',', '/']))
        };
        // A spreadsheet may have empty columns.
        let filled = fields::filled(titles.clone());
        let are_distinct = filled.iter().collect::<Names>().len() == filled.len();
        let are_titles = titles.iter().all(is_title) && are_distinct && !filled.is_empty();
        let rows = lines[1..]
            .iter()
            .take_while(|line| are_titles && is_row(line))
            .count();
        (rows > 0).then(|| Table {
            separator,
            corner,
            titles,
            lines: &lines[..=rows],
            after: &lines[rows + 1..],
        })
    }

    fn rows(&self) -> impl Iterator<Item = (&'a Line, Marks, Vec<&'a str>)> {
        self.lines[1..].iter().map(|&line| {
            let (marks, cells) = self.separator.row(&line.text);
            (line, marks, cells)
        })
    }

    /// Spaces do not show an empty cell, and Markdown's `*q*` and `> ` look like marks.
    fn doubt_layout(&self, reader: &mut Reader) {
        let span = self.lines[0].span;
        let is_symbol = |title: &&str| {
            reader.has(title) || !reader.lacks(title) && ["0", "1", "a", "b"].contains(title)
        };
        if let Some(title) = self
            .corner
            .filter(is_symbol)
            .filter(|_| self.separator == Separator::Spaces)
        {
            let message = format!("the rows have no cell under {}", shown(title));
            reader.unread(span, message, "write `-` where there is no move");
        }
        let all_have =
            |mark: fn(Marks) -> bool| self.lines.len() > 2 && self.rows().all(|row| mark(row.1));
        let is_italic = |line: &&Line| line.text.matches('*').count() > 1;
        if all_have(|marks| marks.start)
            || all_have(|marks| marks.accept) && self.lines[1..].iter().all(is_italic)
        {
            let message = "every row was read as marked, by a `>` or a `*`";
            reader.guessed(span, message, "leave out quotation and italics");
        }
    }

    /// Each row is of another state than the line of titles, and most cells name such a state. So it
    /// is no list of moves, and no table of something else.
    fn is_closed(&self) -> bool {
        let first_cell = |line: &&'a Line| {
            self.separator
                .row(&line.text)
                .1
                .first()
                .copied()
                .map(without_output)
        };
        let mut states: Names = self.lines[1..]
            .iter()
            .filter_map(first_cell)
            .map(respelled)
            .collect();
        let corner = first_cell(&self.lines[0])
            .filter(|_| self.separator.cells(&self.lines[0].text).len() > self.titles.len());
        if states.len() + 1 < self.lines.len()
            || corner.is_some_and(|corner| states.exact(corner).is_some())
        {
            return false;
        }
        self.after
            .iter()
            .take(SAMPLE)
            .filter_map(first_cell)
            .for_each(|name| _ = states.add(&respelled(name)));
        let is_state = |name: &str| states.exact(&respelled(name)).is_some();
        let names_state = |cell: &str| {
            signs::is_nothing(cell)
                || is_state(cell)
                || cell.starts_with(['{', '('])
                || cell.split(|c| !signs::is_in_name(c)).any(is_state)
        };
        let cells: Vec<&str> = self
            .rows()
            .flat_map(|row| row.2.into_iter().skip(1))
            .collect();
        2 * cells.iter().filter(|cell| names_state(cell)).count() >= cells.len()
    }

    fn roles(&self) -> Option<Vec<Role>> {
        let roles: Vec<Role> = self
            .titles
            .iter()
            .map(|title| role(title))
            .collect::<Option<_>>()?;
        let count = |wanted| roles.iter().filter(|&&role| role == wanted).count();
        (count(Role::Next) == 1 && count(Role::Read) == 1 && count(Role::State) == 0)
            .then_some(roles)
    }
}

/// `0` in `δ(q, 0)`, `input 0` or `x = 0`.
fn symbol_of(title: &str) -> &str {
    let argument = title
        .strip_suffix(')')
        .and_then(|rest| rest.split_once('(')?.1.split_once(','));
    let named = title
        .rsplit_once([' ', '='])
        .filter(|cut| !cut.0.is_empty() && !cut.1.is_empty() && !title.contains([',', '\'']));
    argument.or(named).map_or(title, |cut| cut.1.trim())
}

fn add_row(
    table: &Table,
    state: State,
    line: &Line,
    cells: &[&str],
    sketch: &mut Sketch,
    reader: &mut Reader,
) -> Vec<Equation> {
    let mut equations = Vec::new();
    for (title, &cell) in table.titles.iter().zip(cells) {
        let span = line.place(cell);
        match title.to_lowercase().trim_end_matches('?') {
            "" if cell.is_empty() => {}
            "" => reader.unread(
                span,
                format!("the column of {} has no title", shown(cell)),
                "write its symbol above it, or ε",
            ),
            "output" | "out" => sketch.outputs.push((state, cell.to_string())),
            "accept" | "accepting" | "final" => match cell.to_lowercase().as_str() {
                "yes" | "y" | "true" | "1" | "x" | "*" | "✓" => sketch.accept.push(state),
                "no" | "n" | "false" | "0" | "-" | "" => {}
                _ => reader.unread(
                    span,
                    format!("{} is neither yes nor no", shown(cell)),
                    "mark an accept state with `*`",
                ),
            },
            _ => {
                let symbols = Some(fields::split(symbol_of(title), &[',']))
                    .filter(|symbols| !symbols.contains(&""));
                let equation = |symbol: &str| Equation {
                    state,
                    reads: vec![symbol.to_string()],
                    right: cell.to_string(),
                    span,
                };
                equations.extend(symbols.unwrap_or(vec![title]).into_iter().map(equation));
            }
        }
    }
    equations
}

fn listed_move(roles: &[Role], state: State, line: &Line, cells: &[&str]) -> Equation {
    let with = |wanted: [Role; 3]| {
        let of = |role: Role| {
            roles
                .iter()
                .zip(cells)
                .filter(move |found| *found.0 == role)
                .map(|found| found.1.to_string())
        };
        Vec::from_iter(wanted.into_iter().flat_map(of))
    };
    let results = with([Role::Next, Role::Write, Role::Direction]);
    let right = match &results[..] {
        [next] => next.clone(),
        all => format!("({})", all.join(", ")),
    };
    Equation {
        state,
        reads: with([Role::Read, Role::Pop, Role::State]),
        right,
        span: line.span,
    }
}

pub fn read(lines: &[Line], reader: &dyn Fn() -> Reader) -> Option<Definition> {
    const SEPARATORS: [Separator; 5] = [
        Separator::Sign('|'),
        Separator::Sign('\t'),
        Separator::Sign(';'),
        Separator::Sign(','),
        Separator::Spaces,
    ];
    let (headers, others) = Headers::split(lines, Subject::Automaton);
    let lines: Vec<&Line> = others.iter().filter(|line| !is_ruling(line)).collect();
    let is_automaton = |table: &Table| {
        let has_start = headers.has(Key::Start) || table.rows().any(|row| row.1.start);
        let has_accept = headers.has(Key::Accept) || table.rows().any(|row| row.1.accept);
        let is_worded = table
            .titles
            .iter()
            .filter(|title| prose::count_words(symbol_of(title)) > 0)
            .count()
            * 2
            > table.titles.len();
        let is_marked = has_start && has_accept || (has_start || has_accept) && !is_worded;
        is_marked && table.is_closed() || table.roles().is_some()
    };
    // A table that is no automaton is passed over whole, which keeps the search linear.
    let search = |separator| {
        let mut first = 0;
        while first < lines.len().min(SAMPLE) {
            match Table::at(&lines[first..], separator) {
                Some(table) if is_automaton(&table) => return Some((first, table)),
                Some(table) if table.lines.len() > SAMPLE && first > 1 => return None,
                _ => first += 1,
            }
        }
        None
    };
    let (_, table) = SEPARATORS
        .into_iter()
        .filter_map(search)
        .min_by_key(|found| found.0)?;
    let extent = table.lines[0].span.start..=table.lines[table.lines.len() - 1].span.start;
    let is_own = |line: &Line| extent.contains(&line.span.start);
    let mut sorted = extent::sort(&lines, is_own)?;
    let mut reader = reader();
    // After an empty line, another table may list the words that were tried.
    let gap = |line: &Line| {
        reader
            .notes
            .source
            .text
            .get(*extent.end() as usize..line.span.start as usize)
    };
    if table
        .after
        .first()
        .and_then(|line| gap(line))
        .is_some_and(|gap| gap.contains("\n\n"))
    {
        let is_other_table = |line: &mut &Line| {
            line.span.start > *extent.end()
                && (line.text.starts_with('|') || prose::is_sentence(&line.text))
        };
        sorted
            .remarks
            .extend(sorted.machine.extract_if(.., is_other_table));
    }
    // The corner may be `State\Input`, which holds no macro.
    sorted
        .machine
        .retain(|line| line.span != table.lines[0].span);
    table
        .titles
        .iter()
        .for_each(|title| _ = reader.has_no_macro(title, table.lines[0].span));
    let mut strays = reader.open(headers, sorted);
    strays.retain(|line| !is_own(line));
    let has_strays = !strays.is_empty();
    for stray in strays {
        let message = format!(
            "{} is no row of a state and {} cells",
            shown(&stray.text),
            table.titles.len()
        );
        reader.unread(
            stray.span,
            message,
            "write `-` where there is no move, and a set of states as `{p,q}`",
        );
    }
    table.doubt_layout(&mut reader);
    let (mut sketch, mut equations, roles) = (Sketch::declared(&reader), Vec::new(), table.roles());
    for (line, marks, cells) in table.rows() {
        let (name, output) = fields::cut(cells[0], &["/"]).unzip();
        let state = sketch.state(name.unwrap_or(cells[0]), line.span);
        sketch
            .outputs
            .extend(output.map(|output| (state, output.to_string())));
        sketch.starts.extend(marks.start.then_some(state));
        sketch.accept.extend(marks.accept.then_some(state));
        match &roles {
            Some(roles) => equations.push(listed_move(roles, state, line, &cells[1..])),
            None => equations.extend(add_row(
                &table,
                state,
                line,
                &cells[1..],
                &mut sketch,
                &mut reader,
            )),
        }
        if reader
            .notes
            .limit(
                equations.len(),
                crate::limits::NOTATION_MOVES,
                "cells",
                line.span,
            )
            .is_none()
        {
            break;
        }
    }
    // A row that was not read may be that of a state which the others name.
    if roles.is_none() && !has_strays {
        sketch.close(&reader);
    }
    equation::add(&equations, &mut sketch, &mut reader);
    let body = sketch.build(&mut reader);
    Some(reader.finish(body, Syntax::Table))
}
