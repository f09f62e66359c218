//! A configuration with variables, and what the search has noted on the way to it.

use super::line::{Cell, Line, Piece, Stretch, Tag};
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::rows::{Item, Row};
use crate::machine::State;

#[derive(Clone, Debug)]
pub struct Tape {
    pub state: State,
    pub faces_left: bool,
    /// How many each variable has. One that was split keeps its number, and no longer occurs.
    pub letters: Vec<usize>,
    /// What remains of a variable after a split has the same name.
    pub names: Vec<usize>,
    pub input: Option<Line>,
    pub left: Line,
    pub right: Line,
    /// Of the variables of the lemma that the run set out from.
    pub values: Vec<Line>,
    /// For each move that is tallied: one letter for each time that it was taken.
    pub tallies: Vec<Line>,
    /// Since that lemma.
    pub steps: usize,
    /// The states that it has entered since, from others.
    pub entered: Vec<State>,
}

impl Tape {
    /// With the variables as their own values.
    pub fn new(
        state: State,
        faces_left: bool,
        letters: Vec<usize>,
        [left, right]: [Line; 2],
    ) -> Tape {
        let whole =
            |(variable, &letters): (usize, &usize)| vec![Piece::among(variable, 0..letters)];
        Tape {
            state,
            faces_left,
            names: (0..letters.len()).collect(),
            values: letters.iter().enumerate().map(whole).collect(),
            letters,
            input: None,
            left,
            right,
            tallies: Vec::new(),
            steps: 0,
            entered: Vec::new(),
        }
    }

    /// Each stretch of one symbol in `pattern` is a region, and so is each other variable.
    pub fn initial(control: &Control, pattern: &Row) -> Tape {
        let (mut letters, mut input, mut right) = (Vec::new(), Line::new(), Line::new());
        let (mut region, mut previous) = (0, None);
        for item in pattern {
            let symbols = Some(Vec::from_iter(item.symbols()));
            region += u32::from(std::mem::replace(&mut previous, symbols) != previous);
            let piece = match item {
                Item::Cell(symbol) => Piece::letter(*symbol),
                Item::Variable(it) => {
                    letters.push(it.images.len());
                    Piece::among(it.variable, item.symbols())
                }
            };
            let tag = Tag {
                number: region,
                ..Tag::default()
            };
            right.extend(piece.spelled(|cell| {
                vec![Cell {
                    symbol: control.cells[cell.symbol],
                    tag,
                }]
            }));
            input.push(piece);
        }
        let wall = Line::from_iter(control.has_wall.then(|| Piece::letter(control.wall())));
        Tape {
            input: Some(input),
            ..Tape::new(0, false, letters, [wall, right])
        }
    }

    /// The first counter of each variable, and then the number of counters.
    pub fn firsts(&self, ghosts: usize) -> Vec<usize> {
        let mut firsts = vec![ghosts];
        firsts.extend(self.letters.iter().scan(ghosts, |end, letters| {
            *end += letters;
            Some(*end)
        }));
        firsts
    }

    pub fn ahead(&self, depth: usize) -> Option<&Piece> {
        match self.faces_left {
            true => self.left.get(self.left.len().checked_sub(1 + depth)?),
            false => self.right.get(depth),
        }
    }

    pub fn faced(&self) -> Option<&Stretch> {
        self.ahead(0)?.stretch()
    }

    /// Moves the head over `count` pieces, and leaves `behind` in their place, in the order met.
    pub fn pass(&mut self, count: usize, behind: impl IntoIterator<Item = Piece>) {
        if self.faces_left {
            self.left.truncate(self.left.len().saturating_sub(count));
            behind
                .into_iter()
                .for_each(|piece| self.right.insert(0, piece));
        } else {
            self.right.drain(..count.min(self.right.len()));
            self.left.extend(behind);
        }
    }

    pub fn trim(&mut self) {
        let blanks = self
            .left
            .iter()
            .take_while(|piece| piece.is_blank())
            .count();
        self.left.drain(..blanks);
        while self.right.last().is_some_and(Piece::is_blank) {
            self.right.pop();
        }
    }

    pub fn size(&self) -> usize {
        let lines = self.input.iter().chain([&self.left, &self.right]);
        lines
            .chain(&self.values)
            .chain(&self.tallies)
            .map(|line| 1 + line.len())
            .sum()
    }
}
