//! The search's own words with variables. Their cells carry tags, which a certificate leaves out.

use crate::arithmetic::Sum;
use crate::compare::certificate::turing::rows::{Item, Occurrence, Row};
use crate::machine::Symbol;
use crate::machine::turing::tm::BLANK;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    pub symbol: Symbol,
    pub tag: Tag,
}

/// What the search knows of a cell, whatever is written on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag {
    /// The part of the input that it belongs to, or its identity among all cells.
    pub number: u32,
    pub is_rewritten: bool,
    /// It was met on the way to the left, so the next like it will stand on its left.
    pub grows_left: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stretch {
    pub variable: usize,
    pub images: Rc<[Vec<Cell>]>,
    pub reversed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Cell(Cell),
    Stretch(Stretch),
}

/// The value of a variable is a line whose symbols are its letters.
pub type Line = Vec<Piece>;

impl Cell {
    pub fn plain(symbol: Symbol) -> Cell {
        Cell {
            symbol,
            tag: Tag::default(),
        }
    }
}

impl Stretch {
    pub fn with_images(&self, image: impl FnMut(&Vec<Cell>) -> Vec<Cell>) -> Stretch {
        Stretch {
            images: self.images.iter().map(image).collect(),
            ..*self
        }
    }
}

impl Piece {
    pub fn letter(letter: usize) -> Piece {
        Piece::Cell(Cell::plain(letter))
    }

    /// A variable whose letters are these of another.
    pub fn among(variable: usize, letters: impl IntoIterator<Item = usize>) -> Piece {
        Piece::over(variable, letters.into_iter().map(Cell::plain))
    }

    pub fn over(variable: usize, cells: impl IntoIterator<Item = Cell>) -> Piece {
        let images = cells.into_iter().map(|cell| vec![cell]).collect();
        Piece::Stretch(Stretch {
            variable,
            images,
            reversed: false,
        })
    }

    pub fn cell(&self) -> Option<Cell> {
        match self {
            Piece::Cell(cell) => Some(*cell),
            Piece::Stretch(_) => None,
        }
    }

    pub fn stretch(&self) -> Option<&Stretch> {
        match self {
            Piece::Cell(_) => None,
            Piece::Stretch(stretch) => Some(stretch),
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        let inside = self
            .stretch()
            .into_iter()
            .flat_map(|it| it.images.iter().flatten());
        self.cell().into_iter().chain(inside.copied())
    }

    pub fn is_blank(&self) -> bool {
        self.cells().all(|cell| cell.symbol == BLANK)
    }

    /// With some cells in place of each of its own.
    pub fn spelled(&self, spell: impl Fn(Cell) -> Vec<Cell>) -> Line {
        match self {
            Piece::Cell(cell) => spell(*cell).into_iter().map(Piece::Cell).collect(),
            Piece::Stretch(it) => {
                let image =
                    |image: &Vec<Cell>| image.iter().flat_map(|&cell| spell(cell)).collect();
                let piece = Piece::Stretch(it.with_images(image));
                let is_empty = piece.cells().next().is_none();
                Line::from_iter((!is_empty).then_some(piece))
            }
        }
    }
}

pub fn backwards(line: &[Piece]) -> Line {
    let turn = |piece: &Piece| match piece {
        Piece::Cell(_) => piece.clone(),
        Piece::Stretch(it) => Piece::Stretch(Stretch {
            reversed: !it.reversed,
            ..it.with_images(|image| image.iter().rev().copied().collect())
        }),
    };
    line.iter().rev().map(turn).collect()
}

/// What `stretch` spells if its variable has this value.
pub fn instance(stretch: &Stretch, value: &[Piece]) -> Line {
    let turned = stretch.reversed.then(|| backwards(value));
    let pieces = turned.as_deref().unwrap_or(value).iter();
    pieces
        .flat_map(|piece| piece.spelled(|letter| stretch.images[letter.symbol].clone()))
        .collect()
}

/// With the value of each variable in its place.
pub fn filled(line: &[Piece], values: &[Line]) -> Line {
    let fill = |piece: &Piece| match piece {
        Piece::Cell(_) => vec![piece.clone()],
        Piece::Stretch(it) => instance(it, &values[it.variable]),
    };
    line.iter().flat_map(fill).collect()
}

pub fn untagged(line: &[Piece]) -> Row {
    let item = |piece: &Piece| match piece {
        Piece::Cell(cell) => Item::Cell(cell.symbol),
        Piece::Stretch(it) => Item::Variable(Occurrence {
            variable: it.variable,
            images: it
                .images
                .iter()
                .map(|image| image.iter().map(|cell| cell.symbol).collect())
                .collect(),
            reversed: it.reversed,
        }),
    };
    line.iter().map(item).collect()
}

/// What two lines must have in common to spell the same words piece by piece.
pub fn spelling(line: &[Piece]) -> Row {
    let mut row = untagged(line);
    for item in &mut row {
        if let Item::Variable(it) = item {
            it.reversed &= it.images.len() > 1;
        }
    }
    row
}

/// How often each of so many symbols is in `line`. `firsts` has the first counter of each variable.
pub fn counts(line: &[Piece], symbols: usize, firsts: &[usize]) -> Vec<Sum> {
    let mut counts = vec![Sum::default(); symbols];
    for piece in line {
        match piece {
            Piece::Cell(cell) => counts[cell.symbol].add_constant(1),
            Piece::Stretch(it) => {
                for (letter, image) in it.images.iter().enumerate() {
                    for cell in image {
                        counts[cell.symbol].add_term(firsts[it.variable] + letter, 1);
                    }
                }
            }
        }
    }
    counts
}
