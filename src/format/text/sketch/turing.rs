//! Turing machines.

use super::graph::{Cell, Label, Scan, Sketch};
use crate::diagnostic::{Code, Span};
use crate::format::text::headers::Key;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::{fields, signs};
use crate::limits;
use crate::machine::turing::tm::{Action, BLANK, BLANK_NAME, Direction, Move, Nesting, Read, Tm};
use crate::machine::{BLANK_SIGN, Body, Names, Slip, State, Symbol};
use crate::text::listed;
use rustc_hash::FxHashSet;

const ACCEPTING: &[&str] = &["acc", "acept", "aceit", "yes", "true", "success"];
const REJECTING: &[&str] = &[
    "rej", "rech", "fail", "err", "false", "invalid", "dead", "trap",
];

/// Whether a state's name says that it accepts, or that it rejects.
fn verdict(name: &str) -> Option<bool> {
    let name = name.to_lowercase();
    let last = name
        .rsplit(['-', '_', ' '])
        .next()
        .unwrap_or("")
        .trim_start_matches('q');
    if REJECTING.iter().any(|word| name.contains(word))
        || name.contains("not")
        || ["no", "n", "r", "hr"].contains(&last)
    {
        return Some(false);
    }
    (ACCEPTING.iter().any(|word| name.contains(word)) || ["y", "ha"].contains(&last))
        .then_some(true)
}

impl Sketch {
    /// For a machine that names no accept state: those of `halting` that are named for acceptance,
    /// or else all that are not named for rejection.
    pub fn accept_by_name(&mut self, halting: &[State], reader: &mut Reader) {
        let with = |wanted| {
            Vec::from_iter(
                halting
                    .iter()
                    .copied()
                    .filter(|&state| verdict(&self.states[state]) == wanted),
            )
        };
        self.accept = Some(with(Some(true)))
            .filter(|named| !named.is_empty())
            .unwrap_or_else(|| with(None));
        let Some(&first) = self.accept.first() else {
            return;
        };
        let names = listed(
            self.accept.iter().map(|&state| &self.states[state]),
            self.accept.len(),
            10,
        );
        let message =
            format!("the text names no accept state, so halting in {names} was taken to accept");
        match self.accept.len() {
            1 => reader.took(
                self.places[first],
                message,
                "this matters only where acceptance is compared",
            ),
            _ => reader.guessed(self.places[first], message, "name the accept state"),
        }
    }

    /// Some mark both halting states as final, and tell them apart by their names.
    pub fn reject_by_name(&mut self, reader: &mut Reader) {
        let named = |state: &State| verdict(&self.states[*state]);
        let (rejecting, others): (Vec<State>, Vec<State>) = self
            .accept
            .iter()
            .partition(|state| named(state) == Some(false));
        let has_both = others.iter().any(|state| named(state) == Some(true));
        if let Some(&state) = rejecting.first().filter(|_| has_both) {
            reader.guessed(
                self.places[state],
                format!(
                    "{} is marked as final, and by its name was taken to reject",
                    &self.states[state]
                ),
                "mark only the accept state",
            );
            self.accept = others;
        }
    }

    /// A simulator goes on from an accept state, and accepts only if it is stuck there.
    pub fn accept_where_stuck(&mut self, reader: &mut Reader) {
        let has_moves = self.has_moves();
        let (busy, idle): (Vec<State>, Vec<State>) =
            self.accept.iter().partition(|&&state| has_moves[state]);
        self.accept = idle;
        if busy.is_empty() {
            return;
        }
        let halt = self.states.fresh("halt");
        self.places.push(reader.origin.form);
        self.accept.push(halt);
        self.listed = self.listed.map(|_| self.states.len());
        let mut reads: std::collections::BTreeMap<State, Vec<String>> =
            busy.into_iter().map(|state| (state, Vec::new())).collect();
        for arrow in &self.arrows {
            match (&arrow.label, reads.get_mut(&arrow.from)) {
                (Label::Tape(cells), Some(reads))
                    if let [
                        Cell {
                            read: Scan::One(read),
                            ..
                        },
                    ] = &cells[..] =>
                {
                    reads.push(read.clone())
                }
                (_, Some(_)) => {
                    return reader.unsupported(
                        arrow.span,
                        "this move leaves an accept state",
                        "with several tapes, an accept state has no moves",
                    );
                }
                (_, None) => {}
            }
        }
        for (state, reads) in reads {
            let cell = Cell {
                read: Scan::AnyBut(reads),
                write: None,
                direction: Direction::Stay,
            };
            self.add(state, Label::Tape(vec![cell]), halt, self.places[state]);
        }
    }

    fn cells(&self) -> impl Iterator<Item = (&Cell, Span)> {
        self.arrows.iter().flat_map(|arrow| {
            let cells = if let Label::Tape(cells) = &arrow.label {
                &cells[..]
            } else {
                &[]
            };
            cells.iter().map(|cell| (cell, arrow.span))
        })
    }

    /// The field that stands for the blank.
    fn blank(&self, reader: &mut Reader) -> String {
        if let Some(header) = reader.headers.get(Key::Blank) {
            return header.value.clone();
        }
        let place = |sign: &str| {
            let reads = |cell: &Cell| match &cell.read {
                Scan::One(read) => read == sign,
                Scan::AnyBut(others) => others.iter().any(|other| other == sign),
            };
            self.cells()
                .find(|(cell, _)| reads(cell) || cell.write.as_deref() == Some(sign))
                .map(|found| found.1)
        };
        if let Some(sign) = signs::BLANKS
            .iter()
            .find(|sign| !reader.has(sign) && place(sign).is_some())
        {
            return sign.to_string();
        }
        let is_possible = |sign: &&&str| {
            if ["#", "b"].contains(sign) {
                reader.lacks(sign)
            } else {
                !reader.has(sign)
            }
        };
        let found: Vec<_> = signs::BLANK_STAND_INS
            .iter()
            .filter(is_possible)
            .filter_map(|sign| Some((sign, place(sign)?)))
            .collect();
        if found.len() > 1 {
            reader.doubt();
        }
        match found.first().copied() {
            Some((sign, span)) if !reader.notes.takes(Slip::NoBlank) => {
                reader.took(
                    span,
                    format!("`{sign}` was read as the blank"),
                    format!("say so in a line `blank: {sign}`, or write the blank as □ or _"),
                );
                return sign.to_string();
            }
            None if self
                .cells()
                .all(|(cell, _)| matches!(cell.read, Scan::One(_))) =>
            {
                reader.guessed(
                    reader.origin.form,
                    "no symbol was read as the blank, so no move finds the end of the input",
                    "write the blank as □ or _, or name it in a line such as `blank: #`",
                );
            }
            None => reader.doubt(),
            Some(_) => {}
        }
        BLANK_SIGN.to_string()
    }

    pub(super) fn turing_machine(
        self,
        start: State,
        accept: Vec<bool>,
        reject: Option<State>,
        reader: &mut Reader,
    ) -> Option<Body> {
        let mut tape = Tape {
            blank: self.blank(reader),
            names: Names::from_iter([BLANK_NAME]),
        };
        let tapes = self
            .arrows
            .iter()
            .find_map(|arrow| {
                if let Label::Tape(cells) = &arrow.label {
                    Some(cells.len())
                } else {
                    None
                }
            })
            .unwrap_or(1);
        reader
            .notes
            .limit(tapes, limits::TAPES, "tapes", reader.origin.form)?;
        let (mut moves, mut seen, mut size) = (Vec::new(), FxHashSet::default(), 0);
        for arrow in &self.arrows {
            let cells = match &arrow.label {
                Label::Tape(cells) if cells.len() == tapes => cells,
                _ => {
                    reader.unread(
                        arrow.span,
                        "this move has other parts than the first move of the Turing machine",
                        "each move reads, writes and moves on each tape",
                    );
                    continue;
                }
            };
            let actions: Vec<Action> = cells
                .iter()
                .map(|cell| tape.action(cell, arrow.span, reader))
                .collect();
            size += actions
                .iter()
                .map(|action| 1 + action.read.named().len())
                .sum::<usize>();
            reader
                .notes
                .limit(size, limits::MOVES, "moves and symbols in them", arrow.span)?;
            let step = Move {
                from: arrow.from,
                actions,
                to: arrow.to,
            };
            if seen.insert(step.clone()) {
                moves.push(step);
                reader.origin.moves.push(arrow.span);
            }
        }
        reader.notes.limit(
            tape.names.len(),
            limits::SYMBOLS,
            "tape symbols",
            reader.origin.form,
        )?;
        if reader
            .alphabet
            .iter()
            .any(|name| [fields::bare(&tape.blank), BLANK_NAME, BLANK_SIGN].contains(&name))
        {
            reader.notes.error(
                Code::BlankInAlphabet,
                reader.origin.alphabet,
                "the blank cannot be an input symbol",
                "take it out of the alphabet",
            );
            return None;
        }
        let is_state =
            |name: &&str| name.len() > 1 && !self.is_picture && self.spellings.contains_key(*name);
        if let Some(name) = tape.names.iter().find(is_state) {
            reader.guessed(
                reader.origin.form,
                format!("`{name}` is a state, and was also read as a tape symbol"),
                "the result of a move is (state, symbol, direction)",
            );
        }
        let nesting = vec![Nesting::default(); self.states.len()];
        let tm = Tm {
            states: self.states,
            tape: tape.names,
            inputs: 0,
            tapes,
            start,
            accept,
            reject,
            nesting,
            moves,
        };
        doubt_absent_symbol(&tm, reader);
        if !reader.headers.has(Key::Alphabet) {
            reader.alphabet = tm.symbols_read();
        }
        Some(Body::Tm(tm.with_inputs(&reader.alphabet)))
    }
}

/// A symbol that is read and is never on the tape may stand for another: `x` for a marker `X`,
/// `$` for the blank, or `⊢` for the left end of another book's tape.
fn doubt_absent_symbol(tm: &Tm, reader: &mut Reader) {
    let mut may_appear = Vec::from_iter(tm.tape.iter().map(|name| !reader.lacks(name)));
    may_appear[BLANK] = true;
    for action in tm.moves.iter().flat_map(|step| &step.actions) {
        if let Some(written) = action.write.filter(|&new| action.read != Read::Symbol(new)) {
            may_appear[written] = true;
        }
    }
    let stands_for_another = |name: &&str| {
        let spellings = [name.to_lowercase(), name.to_uppercase()];
        let is_twin = |other: &String| tm.tape.exact(other).is_some_and(|twin| may_appear[twin]);
        let is_sign = !name.contains(char::is_alphanumeric);
        let is_blank = [signs::BLANKS, signs::BLANK_STAND_INS, &["U"]]
            .concat()
            .contains(name);
        is_sign || is_blank || spellings.iter().any(is_twin)
    };
    let absent = (0..tm.tape.len()).filter(|&symbol| !may_appear[symbol]);
    if let Some(name) = absent
        .map(|symbol| &tm.tape[symbol])
        .find(stands_for_another)
    {
        reader.guessed(
            reader.origin.form,
            format!("`{name}` is read, and is never on the tape: it is no input, no blank and never written"),
            "write the blank as □ or _, and a marker in one letter case throughout",
        );
    }
}

struct Tape {
    blank: String,
    names: Names,
}

impl Tape {
    fn symbol(&mut self, field: &str, span: Span, reader: &mut Reader) -> Symbol {
        let name = fields::bare(field);
        let is_literal = name.len() < field.len();
        if field == self.blank
            || name == BLANK_SIGN
            || !is_literal && name == fields::bare(&self.blank)
        {
            return BLANK;
        }
        let is_one = field.chars().count() == 1 && !"ΣΓ".contains(field)
            || !field.is_empty()
                && field.chars().all(|c| {
                    signs::is_in_name(c) && !"ΣΓ".contains(c) || !c.is_ascii() && !c.is_alphabetic()
                });
        let is_new = self.names.exact(name).is_none();
        if is_new && !is_literal && !is_one {
            reader.unread(
                span,
                format!("{} is not one tape symbol", shown(field)),
                "write a move for each symbol, and put an unusual one in quotes",
            );
        } else if is_new
            && !is_literal
            && !reader.has(name)
            && (signs::BLANKS.contains(&name) || signs::is_epsilon(name) || name == "*")
        {
            reader.guessed(
                span,
                format!(
                    "`{name}` was read as an ordinary symbol, and the blank is `{}`",
                    self.blank
                ),
                "write the blank in one way, and `~` for any symbol",
            );
        }
        self.names.add(name)
    }

    fn action(&mut self, cell: &Cell, span: Span, reader: &mut Reader) -> Action {
        let mut symbol = |field: &String| self.symbol(field, span, reader);
        let read = match &cell.read {
            Scan::One(field) => Read::Symbol(symbol(field)),
            Scan::AnyBut(fields) => match &fields[..] {
                [] => Read::Any,
                [only] => Read::Not(symbol(only)),
                all => Read::NoneOf(all.iter().map(&mut symbol).collect()),
            },
        };
        let unchanged = if let Read::Symbol(same) = read {
            Some(same)
        } else {
            None
        };
        let write = cell.write.as_ref().map(symbol).or(unchanged);
        Action {
            read,
            bind: None,
            write,
            direction: cell.direction,
        }
    }
}
