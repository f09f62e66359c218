//! A tape as a few blocks, each of which forgets the order of its cells.

use crate::compare::proof::turing::symbolic::line::{Cell, Line, Piece};
use crate::compare::proof::turing::symbolic::tape::Tape;
use crate::machine::Symbol;
use std::collections::BTreeSet;

/// How much of the order a shape keeps.
#[derive(Clone, Copy, PartialEq)]
pub struct Detail {
    /// In how many blocks on one side of the head a kind of cell may be. With 0, each region is
    /// one block.
    pub repeats: usize,
    /// Tapes that differ in which blocks may be empty get different shapes.
    pub tells_empty: bool,
}

#[derive(Clone, PartialEq)]
pub struct Block {
    /// A symbol with its tag is a kind of cell.
    kinds: BTreeSet<Cell>,
    /// The cell nearest to the head, where the block is known to have one.
    nearest: Option<Cell>,
    /// It may have others.
    has_variable: bool,
}

/// The blocks of the left and the right side, each from its far end to the head.
pub type Shape = [Vec<Block>; 2];

/// A block with the pieces that it stands for, from left to right, less its nearest cell.
pub type Filled = (Block, Line);

/// The pieces of each block, from the far end to the head. No block reaches across a marker: a
/// work symbol that is on this side just once.
fn grouped(mut pieces: Line, repeats: usize, inputs: &[Symbol]) -> Vec<(BTreeSet<Cell>, Line)> {
    let kinds_of = |piece: &Piece| BTreeSet::from_iter(piece.cells());
    // Within a stretch of one kind, any cell can stand for the one nearest to the head.
    for stretch in pieces.chunk_by_mut(|x, y| kinds_of(x).len() == 1 && kinds_of(x) == kinds_of(y))
    {
        stretch.sort_by_key(|piece| piece.cell().is_some());
    }
    let is_marker = |cell: Cell| {
        let alike = pieces
            .iter()
            .flat_map(Piece::cells)
            .filter(|it| it.symbol == cell.symbol);
        !inputs.contains(&cell.symbol) && alike.count() == 1
    };
    let mut closed = Vec::new();
    let mut groups: Vec<(BTreeSet<Cell>, Line)> = Vec::new();
    for piece in &pieces {
        let (mut kinds, mut line) = (kinds_of(piece), vec![piece.clone()]);
        loop {
            let is_crowded =
                |kind| groups.iter().filter(|group| group.0.contains(kind)).count() >= repeats;
            let is_in_region = |kind: &Cell| {
                let mut last = groups.last().into_iter().flat_map(|group| &group.0);
                last.any(|other| other.tag.number == kind.tag.number)
            };
            let must_merge = match repeats {
                0 => kinds.iter().any(is_in_region),
                _ => kinds.iter().any(is_crowded),
            };
            let Some((other, before)) = groups.pop_if(|last| must_merge || last.0 == kinds) else {
                break;
            };
            kinds.extend(other);
            line = [before, line].concat();
        }
        groups.push((kinds, line));
        if repeats > 0 && piece.cell().is_some_and(is_marker) {
            closed.append(&mut groups);
        }
    }
    closed.append(&mut groups);
    closed
}

pub fn blocks(tape: &Tape, detail: Detail, inputs: &[Symbol]) -> [Vec<Filled>; 2] {
    let sides = [
        tape.left.clone(),
        tape.right.iter().rev().cloned().collect(),
    ];
    let sides = sides.map(|side| grouped(side, detail.repeats, inputs));
    let mut is_right = [false, true].into_iter();
    sides.map(|groups| {
        let (count, is_right) = (groups.len(), is_right.next() == Some(true));
        let block = |(number, (kinds, mut line)): (usize, (BTreeSet<Cell>, Line))| {
            let is_kept = kinds.len() == 1 || number + 1 == count;
            let nearest = line
                .pop_if(|last| is_kept && last.cell().is_some())
                .and_then(|it| it.cell());
            if is_right {
                line.reverse();
            }
            let has_variable = !line.is_empty();
            (
                Block {
                    kinds,
                    nearest,
                    has_variable,
                },
                line,
            )
        };
        groups.into_iter().enumerate().map(block).collect()
    })
}

impl Block {
    fn includes(&self, other: &Block, detail: Detail) -> bool {
        match detail.tells_empty {
            true => self == other,
            false => {
                self.kinds == other.kinds
                    && (self.nearest.is_none() || self.nearest == other.nearest)
                    && (self.has_variable || !other.has_variable)
            }
        }
    }

    /// The value of its variable for a block that it includes.
    fn value(&self, (other, line): &Filled, is_right: bool) -> Line {
        let mut line = line.clone();
        if let (None, Some(cell)) = (self.nearest, other.nearest) {
            line.insert(if is_right { 0 } else { line.len() }, Piece::Cell(cell));
        }
        let letter = |cell: Cell| vec![Cell::plain(self.kinds.range(..cell).count())];
        line.iter()
            .flat_map(|piece| piece.spelled(letter))
            .collect()
    }
}

/// For each block of `shape`, the one of `own` that it stands for, if it is not empty.
fn embedding<'a>(
    shape: &[Block],
    own: &'a [Filled],
    detail: Detail,
) -> Option<Vec<Option<&'a Filled>>> {
    let mut own = own.iter().peekable();
    let mut places = Vec::new();
    for block in shape {
        let filled = own.next_if(|filled| block.includes(&filled.0, detail));
        if filled.is_none() && (block.nearest.is_some() || detail.tells_empty) {
            return None;
        }
        places.push(filled);
    }
    own.next().is_none().then_some(places)
}

/// The values of the variables of `shape`, if the tape with these blocks has that shape.
pub fn values(shape: &Shape, own: &[Vec<Filled>; 2], detail: Detail) -> Option<Vec<Line>> {
    let places = [
        embedding(&shape[0], &own[0], detail)?,
        embedding(&shape[1], &own[1], detail)?,
    ];
    let mut values = Vec::new();
    for side in 0..2 {
        for (block, filled) in shape[side]
            .iter()
            .zip(&places[side])
            .filter(|it| it.0.has_variable)
        {
            values.push(filled.map_or_else(Line::new, |filled| block.value(filled, side == 1)));
        }
    }
    Some(values)
}

/// The two sides of a tape of this shape, and how many letters each of its variables has.
pub fn lines(shape: &Shape) -> ([Line; 2], Vec<usize>) {
    let mut letters = Vec::new();
    let mut lines = shape.each_ref().map(|blocks| {
        let mut line = Line::new();
        for block in blocks {
            if block.has_variable {
                line.push(Piece::over(letters.len(), block.kinds.iter().copied()));
                letters.push(block.kinds.len());
            }
            line.extend(block.nearest.map(Piece::Cell));
        }
        line
    });
    lines[1].reverse();
    (lines, letters)
}
