//! Guesses a lemma from one round of a loop: what the round has added, any number of rounds add.

use crate::compare::proof::turing::symbolic::line::{Cell, Line, Piece, Stretch, spelling};
use crate::compare::proof::turing::symbolic::tape::Tape;
use crate::machine::Numbering;

/// Which cells of `new` are not in `old`, if all of those are still there. Cells are told by their
/// identity, and by their symbol where the round has moved them.
fn additions(old: &[Piece], new: &[Piece]) -> Option<Vec<bool>> {
    let is_added: Vec<bool> = new.iter().map(|piece| !old.contains(piece)).collect();
    let kept = new.iter().zip(&is_added).filter(|it| !it.1).map(|it| it.0);
    if kept.eq(old) {
        return Some(is_added);
    }
    let added = new.len().checked_sub(old.len())?;
    let (old, symbols) = (spelling(old), spelling(new));
    let fits = |&at: &usize| symbols[..at] == old[..at] && symbols[at + added..] == old[at..];
    // Best where the fewest old cells count as added.
    let mistaken = |&at: &usize| is_added[at..at + added].iter().filter(|&&it| !it).count();
    let at = (0..=old.len()).filter(fits).min_by_key(mistaken)?;
    Some(
        (0..new.len())
            .map(|place| (at..at + added).contains(&place))
            .collect(),
    )
}

/// The same for whole lines, whose variables must correspond. The occurrences of `swept` count as
/// added.
fn additions_to_line(
    [old, new]: [&Line; 2],
    names: [&[usize]; 2],
    swept: Option<usize>,
) -> Option<Vec<bool>> {
    let is_swept = |piece: &Piece| piece.stretch().is_some_and(|it| Some(it.variable) == swept);
    let rest: Line = new
        .iter()
        .filter(|piece| !is_swept(piece))
        .cloned()
        .collect();
    let stretches = |line: &Line, names: &[usize]| {
        let named = |it: &Stretch| {
            Piece::Stretch(Stretch {
                variable: names[it.variable],
                ..it.clone()
            })
        };
        spelling(&Line::from_iter(
            line.iter().filter_map(Piece::stretch).map(named),
        ))
    };
    if stretches(old, names[0]) != stretches(&rest, names[1]) {
        return None;
    }
    let gaps = |line| <[Piece]>::split(line, |piece| piece.stretch().is_some());
    let mut is_added = Vec::new();
    for (old, new) in gaps(old).zip(gaps(&rest)) {
        is_added.extend(additions(old, new)?);
        is_added.push(false);
    }
    let mut is_added = is_added.into_iter();
    Some(
        new.iter()
            .map(|piece| is_swept(piece) || is_added.next() == Some(true))
            .collect(),
    )
}

/// With an occurrence of `variable` for each stretch of added pieces. Its letters are so far those
/// of `swept`, which spell nothing where that does not occur.
fn with_swept_letters(line: &Line, is_added: &[bool], variable: usize, letters: usize) -> Line {
    let marked: Vec<_> = line.iter().zip(is_added).collect();
    let mut result = Line::new();
    for group in marked.chunk_by(|x, y| *x.1 && *y.1) {
        let (first, &is_added) = group[0];
        let unswept = Stretch {
            variable,
            images: vec![Vec::new(); letters].into(),
            reversed: first.cell().is_some_and(|cell| cell.tag.grows_left),
        };
        let swept = group.iter().find_map(|it| it.0.stretch());
        result.push(match is_added {
            true => Piece::Stretch(Stretch {
                variable,
                ..swept.cloned().unwrap_or(unswept)
            }),
            false => first.clone(),
        });
    }
    result
}

/// With an occurrence of `variable` for each `size` added cells that grow the same way.
fn with_variable(line: &Line, is_added: &[bool], variable: usize, size: usize) -> Line {
    let marked: Vec<_> = line
        .iter()
        .zip(is_added)
        .map(|(it, &is_added)| (it, it.cell().filter(|_| is_added)))
        .collect();
    let direction = |added: Option<Cell>| added.map(|cell| cell.tag.grows_left);
    let mut result = Line::new();
    for group in marked.chunk_by(|x, y| direction(x.1) == direction(y.1)) {
        let Some(reversed) = direction(group[0].1) else {
            result.extend(group.iter().map(|it| it.0.clone()));
            continue;
        };
        for cells in group.chunks(size) {
            let image = cells
                .iter()
                .filter_map(|it| Some(Cell::plain(it.1?.symbol)))
                .collect();
            result.push(Piece::Stretch(Stretch {
                variable,
                images: [image].into(),
                reversed,
            }));
        }
    }
    result
}

/// `line` without the image of `letter` at one end of each occurrence of `variable`.
fn absorbing(line: &Line, variable: usize, letter: usize, at_start: bool) -> Option<Line> {
    let mut line = line.clone();
    let mut place = 0;
    while let Some(piece) = line.get(place) {
        if let Some(it) = piece.stretch().filter(|it| it.variable == variable) {
            let image = Line::from_iter(it.images[letter].iter().copied().map(Piece::Cell));
            let is_before = at_start != it.reversed;
            let start = if is_before {
                place.checked_sub(image.len())?
            } else {
                place + 1
            };
            let cells = start..start + image.len();
            if spelling(line.get(cells.clone())?) != spelling(&image) {
                return None;
            }
            line.drain(cells);
            place = place.min(start);
        }
        place += 1;
    }
    Some(line)
}

/// The input and the two sides of `new`. A letter that the round has split off a variable, and only
/// looked at, goes back into it.
fn rejoined(old: &Line, new: &Tape) -> Option<[Line; 3]> {
    let mut lines = [new.input.clone()?, new.left.clone(), new.right.clone()];
    let variables = lines[0]
        .iter()
        .filter_map(|piece| Some(piece.stretch()?.variable));
    for variable in Vec::from_iter(variables) {
        for (letter, at_start) in
            (0..new.letters[variable]).flat_map(|it| [(it, true), (it, false)])
        {
            let shorter = lines
                .each_ref()
                .map(|line| absorbing(line, variable, letter, at_start));
            let mut old_cells = old.iter().filter(|piece| piece.cell().is_some());
            if let [Some(input), Some(left), Some(right)] = shorter
                && old_cells.all(|cell| input.contains(cell))
            {
                lines = [input, left, right];
            }
        }
    }
    Some(lines)
}

/// How to read a round.
#[derive(Clone, Copy, PartialEq)]
pub struct Reading {
    /// Cells that it adds side by side are the image of one letter.
    pub is_grouped: bool,
    /// A letter that it has only looked at need not be there in the next.
    pub rejoins: bool,
}

/// A lemma that both tapes are instances of, and its new variable. Where the round has swept some
/// letters, the variable has those, and may still lack the one that ended the sweep.
pub fn generalized(old: &Tape, new: &Tape, reading: Reading) -> Option<(Tape, usize)> {
    let [input, left, right] = &match reading.rejoins {
        true => rejoined(old.input.as_ref()?, new)?,
        false => [new.input.clone()?, new.left.clone(), new.right.clone()],
    };
    let sides = [
        [old.input.as_ref()?, input],
        [&old.left, left],
        [&old.right, right],
    ];
    let mut variables = input
        .iter()
        .filter_map(|piece| Some(piece.stretch()?.variable));
    let swept = variables.find(|&variable| !old.names.contains(&new.names[variable]));
    let added = sides
        .iter()
        .map(|&lines| additions_to_line(lines, [&old.names, &new.names], swept));
    let added: Vec<Vec<bool>> = added.collect::<Option<_>>()?;
    let stretches = added.iter().flat_map(|line| line.split(|&it| !it));
    let shortest = stretches.map(<[bool]>::len).filter(|&it| it > 0).min()?;
    let size = if reading.is_grouped {
        usize::MAX
    } else {
        shortest
    };
    if !added[0].contains(&true) {
        return None;
    }
    let mut lines = [0, 1, 2].map(|row| match swept {
        Some(swept) => {
            with_swept_letters(sides[row][1], &added[row], usize::MAX, new.letters[swept])
        }
        None => with_variable(sides[row][1], &added[row], usize::MAX, size),
    });
    let (mut numbers, mut letters) = (Numbering::default(), Vec::new());
    for piece in lines.iter_mut().flatten() {
        if let Piece::Stretch(it) = piece {
            it.variable = numbers.number(it.variable);
            letters.resize(numbers.len(), it.images.len());
        }
    }
    let [input, left, right] = lines;
    let lemma = Tape {
        input: Some(input),
        ..Tape::new(new.state, new.faces_left, letters, [left, right])
    };
    Some((lemma, numbers.find(&usize::MAX)?))
}
