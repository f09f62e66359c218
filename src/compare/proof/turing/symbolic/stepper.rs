//! Runs a machine on a tape with variables, and splits a variable where the next move depends on it.

use super::line::{self, Cell, Line, Piece, Stretch, Tag};
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::turing::control::Control;
use crate::machine::turing::tm::{BLANK, Direction, Entry};
use crate::machine::{State, Symbol};

use super::tape::Tape;

#[derive(Clone, Copy, PartialEq)]
pub enum Stop {
    Halted,
    /// It faces a variable.
    Stuck,
    /// It has gone on for long.
    Paused,
}

/// What the tags of cells say.
#[derive(Clone, Copy, PartialEq)]
pub enum Tagging {
    Identities,
    Regions { notes_rewriting: bool },
}

pub struct Stepper<'a> {
    pub control: &'a Control,
    pub tagging: Tagging,
    /// The state and the symbol of each move that is tallied.
    pub tallied: Vec<(State, Symbol)>,
    identities: u32,
}

/// The regions of the blank tape on either side.
const OUTSIDE: [u32; 2] = [0, u32::MAX];

impl<'a> Stepper<'a> {
    pub fn new(control: &'a Control, tagging: Tagging) -> Self {
        Stepper {
            control,
            tagging,
            tallied: Vec::new(),
            identities: 0,
        }
    }

    pub fn identity(&mut self, grows_left: bool) -> Tag {
        self.identities += 1;
        Tag {
            number: self.identities,
            is_rewritten: false,
            grows_left,
        }
    }

    fn new_blank(&mut self, is_left: bool) -> Cell {
        let tag = match self.tagging {
            Tagging::Identities => self.identity(is_left),
            Tagging::Regions { .. } => Tag {
                number: OUTSIDE[usize::from(!is_left)],
                ..Tag::default()
            },
        };
        Cell { symbol: BLANK, tag }
    }

    /// Takes the move on `cell`, and notes it in `taken` if it is tallied.
    fn step(&self, state: State, cell: &mut Cell, taken: &mut Vec<usize>) -> Option<Entry> {
        let entry = self.control.entry(state, cell.symbol)?;
        taken.extend(
            self.tallied
                .iter()
                .position(|&it| it == (state, cell.symbol)),
        );
        let is_noted = self.tagging
            == Tagging::Regions {
                notes_rewriting: true,
            };
        cell.tag.is_rewritten |= is_noted && entry.write != cell.symbol;
        cell.symbol = entry.write;
        Some(entry)
    }

    /// What becomes of an image that takes the head across and back into its state, and the moves
    /// that are tallied on the way.
    fn swept(&self, tape: &Tape, image: &[Cell]) -> Option<(Vec<Cell>, Vec<usize>)> {
        let (mut image, mut taken, mut state) = (image.to_vec(), Vec::new(), tape.state);
        let onwards = if tape.faces_left { -1 } else { 1 };
        let (mut depth, length) = (0, image.len());
        for _ in 0..8 * length {
            let place = if tape.faces_left {
                length - 1 - depth
            } else {
                depth
            };
            let entry = self.step(state, &mut image[place], &mut taken)?;
            state = entry.to;
            depth = depth.checked_add_signed(onwards * entry.direction.offset())?;
            if depth == length {
                break;
            }
        }
        (depth == length && state == tape.state).then_some((image, taken))
    }

    fn sweep(&self, tape: &mut Tape, stretch: &Stretch) -> Option<()> {
        let swept = stretch.images.iter().map(|image| self.swept(tape, image));
        let (images, taken): (Vec<_>, Vec<_>) = swept.collect::<Option<_>>()?;
        for (number, tally) in tape.tallies.iter_mut().enumerate() {
            if taken
                .iter()
                .any(|taken: &Vec<usize>| taken.contains(&number))
            {
                let times = |taken: &Vec<usize>| taken.iter().filter(|&&it| it == number).count();
                let images = taken
                    .iter()
                    .map(|it| vec![Cell::plain(0); times(it)])
                    .collect();
                tally.push(Piece::Stretch(Stretch { images, ..*stretch }));
            }
        }
        tape.pass(
            1,
            [Piece::Stretch(Stretch {
                images: images.into(),
                ..*stretch
            })],
        );
        Some(())
    }

    /// If the head carries each of `symbols` one cell on: for each, the state that holds it, and
    /// what that state puts down.
    fn carriers(&self, tape: &Tape, symbols: &[Symbol]) -> Option<Vec<(State, Symbol)>> {
        let direction = if tape.faces_left {
            Direction::Left
        } else {
            Direction::Right
        };
        let row = |state| {
            symbols
                .iter()
                .map(move |&symbol| self.control.entry(state, symbol))
        };
        let holders: Vec<State> = row(tape.state)
            .map(|it| Some(it?.to))
            .collect::<Option<_>>()?;
        let put_down = |state: State| {
            let write = row(state).next()??.write;
            let expected = holders.iter().map(|&to| {
                Some(Entry {
                    to,
                    write,
                    direction,
                })
            });
            row(state).eq(expected).then_some((state, write))
        };
        put_down(tape.state)?;
        holders.iter().map(|&holder| put_down(holder)).collect()
    }

    /// Those of the letters that spell anything.
    fn shiftable_symbols(&self, stretch: &Stretch) -> Option<Vec<Symbol>> {
        let is_short = stretch.images.iter().all(|image| image.len() <= 1);
        let symbols = stretch.images.iter().flatten().map(|cell| cell.symbol);
        (is_short && self.tagging == Tagging::Identities).then(|| symbols.collect())
    }

    fn shift(&mut self, tape: &mut Tape, stretch: &Stretch) -> Option<()> {
        let last = tape.ahead(1)?.cell()?;
        let mut symbols = self.shiftable_symbols(stretch)?;
        symbols.push(last.symbol);
        let mut carriers = self.carriers(tape, &symbols)?;
        let symbol = self.control.entry(tape.state, last.symbol)?.write;
        let first = Cell {
            symbol,
            tag: self.identity(tape.faces_left),
        };
        tape.state = carriers.pop()?.0;
        let mut put_down = carriers.iter().map(|it| Cell::plain(it.1));
        let shifted = Piece::Stretch(
            stretch.with_images(|image| put_down.by_ref().take(image.len()).collect()),
        );
        // Where all become one symbol, each cell can keep its place and its identity.
        match carriers.iter().all(|it| it.1 == symbol) {
            true => tape.pass(2, [shifted, Piece::Cell(Cell { symbol, ..last })]),
            false => tape.pass(2, [Piece::Cell(first), shifted]),
        }
        tape.steps += 1;
        Some(())
    }

    pub fn advance(&mut self, tape: &mut Tape, budget: &mut Budget) -> Result<Stop, Exhausted> {
        const MOST_MOVES: usize = 300;
        let mut taken = Vec::new();
        for _ in 0..MOST_MOVES {
            budget.spend(6)?;
            tape.trim();
            if !tape.faces_left && self.control.always_halts_in(tape.state) {
                return Ok(Stop::Halted);
            }
            if let Some(stretch) = tape.faced().cloned() {
                budget.spend(15 * stretch.images.len())?;
                match self
                    .sweep(tape, &stretch)
                    .or_else(|| self.shift(tape, &stretch))
                {
                    Some(()) => continue,
                    None => return Ok(Stop::Stuck),
                }
            }
            let known = tape.ahead(0).and_then(Piece::cell);
            let mut cell = known.unwrap_or_else(|| self.new_blank(tape.faces_left));
            let Some(entry) = self.step(tape.state, &mut cell, &mut taken) else {
                return Ok(Stop::Halted);
            };
            taken
                .drain(..)
                .for_each(|number| tape.tallies[number].push(Piece::letter(0)));
            tape.pass(1, []);
            if entry.to != tape.state && !tape.entered.contains(&entry.to) {
                tape.entered.push(entry.to);
            }
            match entry.direction {
                Direction::Right => tape.left.push(Piece::Cell(cell)),
                Direction::Left | Direction::Stay => tape.right.insert(0, Piece::Cell(cell)),
            }
            (tape.state, tape.faces_left) = (entry.to, entry.direction == Direction::Left);
            tape.steps += 1;
        }
        tape.trim();
        Ok(Stop::Paused)
    }

    /// The forms of the variable that the head faces, with new variables: the letters that it can
    /// sweep, and then perhaps another and anything.
    pub fn forms(&self, tape: &Tape, stretch: &Stretch) -> Vec<Line> {
        let all = 0..stretch.images.len();
        let is_swept = |&letter: &usize| self.swept(tape, &stretch.images[letter]).is_some();
        let (mut swept, mut others): (Vec<usize>, Vec<usize>) = all.clone().partition(is_swept);
        let carriers = self
            .shiftable_symbols(stretch)
            .and_then(|it| self.carriers(tape, &it));
        // A shift needs to know the last letter that spells anything, and no other.
        let is_shift = carriers.is_some_and(|it| it.iter().any(|other| other.0 != it[0].0));
        if is_shift {
            (swept, others) = all
                .clone()
                .partition(|&letter| stretch.images[letter].is_empty());
        }
        let start = Line::from_iter((!swept.is_empty()).then(|| Piece::among(0, swept)));
        let longer = |&letter: &usize| {
            [
                &start[..],
                &[Piece::letter(letter), Piece::among(0, all.clone())],
            ]
            .concat()
        };
        let mut forms = vec![start.clone()];
        forms.extend(others.iter().map(longer));
        for form in &mut forms {
            if stretch.reversed ^ tape.faces_left ^ is_shift {
                form.reverse();
            }
            let mut next = tape.letters.len()..;
            for piece in form {
                if let Piece::Stretch(it) = piece {
                    it.variable = next.next().unwrap_or_default();
                }
            }
        }
        forms
    }

    pub fn narrowed(
        &mut self,
        tape: &Tape,
        variable: usize,
        form: &Line,
        budget: &mut Budget,
    ) -> Result<Tape, Exhausted> {
        budget.spend(40 + 8 * tape.size())?;
        let mut tape = tape.clone();
        for stretch in form.iter().filter_map(Piece::stretch) {
            let is_rest = stretch.images.len() == tape.letters[variable];
            tape.names.push(if is_rest {
                tape.names[variable]
            } else {
                stretch.variable
            });
            tape.letters.push(stretch.images.len());
        }
        let lines = tape
            .input
            .iter_mut()
            .chain([&mut tape.left, &mut tape.right]);
        for line in lines.chain(&mut tape.values).chain(&mut tape.tallies) {
            while let Some(place) = line
                .iter()
                .position(|it| it.stretch().is_some_and(|it| it.variable == variable))
            {
                let mut pieces = line[place]
                    .stretch()
                    .map(|it| line::instance(it, form))
                    .unwrap_or_default();
                budget.spend(30 * pieces.len())?;
                self.identify(&mut pieces);
                line.splice(place..=place, pieces);
            }
        }
        Ok(tape)
    }

    /// Gives an identity to the cells that were split off a variable.
    fn identify(&mut self, pieces: &mut [Piece]) {
        let grows_left = pieces.last().is_some_and(|piece| piece.cell().is_some());
        for piece in pieces
            .iter_mut()
            .filter(|_| self.tagging == Tagging::Identities)
            .collect::<Vec<_>>()
        {
            if let Piece::Cell(cell) = piece {
                cell.tag = self.identity(grows_left);
            }
        }
    }
}
