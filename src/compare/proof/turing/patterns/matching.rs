//! Whether a tape is an instance of a lemma. The input alone decides the values of the variables.

use crate::budget::{Budget, Exhausted};
use crate::compare::proof::turing::symbolic::line::{self, Cell, Line, Piece, Stretch, spelling};
use crate::compare::proof::turing::symbolic::tape::Tape;
use crate::machine::Word;

const LONGEST_IMAGE: usize = 3;
/// The symbols from here on stand for the images of a new letter, one for each occurrence.
const HOLES: usize = 1 << 20;

pub enum Match {
    /// The values of the lemma's variables.
    Instance(Vec<Line>),
    /// The lemma with one more letter, which the tape needs.
    Wider(Box<Tape>),
}

/// A letter, by its images in the input.
type Column = Vec<Word>;

pub struct Matcher<'a> {
    lemma: &'a Tape,
    tape: &'a Tape,
    /// The variable that may gain a letter.
    open: Option<usize>,
    /// Each occurrence in the lemma's input so far, and what it stands for.
    parts: Vec<(&'a Stretch, &'a [Piece])>,
    wider: Option<Match>,
}

fn symbols(cells: &[Cell]) -> Word {
    cells.iter().map(|cell| cell.symbol).collect()
}

/// Cells and stretches of one and the same symbol commute, so they are put in one order.
fn sorted(line: &[Piece]) -> Line {
    let sole = |piece: &Piece| {
        let first = piece.cells().next()?.symbol;
        piece
            .cells()
            .all(|cell| cell.symbol == first)
            .then_some(first)
    };
    let mut line = line.to_vec();
    for stretch in line.chunk_by_mut(|x, y| sole(x).is_some() && sole(x) == sole(y)) {
        stretch.sort_by_key(|piece| piece.stretch().map(|it| it.variable));
        for piece in stretch.iter_mut().filter(|piece| sole(piece).is_some()) {
            if let Piece::Stretch(it) = piece {
                it.reversed = false;
            }
        }
    }
    line
}

/// Both sides in one line, without the blanks at their far ends.
fn whole(left: &[Piece], right: &[Piece]) -> Line {
    let mut line: Line = left
        .iter()
        .skip_while(|piece| piece.is_blank())
        .cloned()
        .collect();
    line.push(Piece::letter(HOLES - 1));
    line.extend_from_slice(right);
    while line.last().is_some_and(Piece::is_blank) {
        line.pop();
    }
    line
}

/// Finds the cells that each hole of `pattern` stands for.
fn fill_holes(
    pattern: &[Piece],
    line: &[Piece],
    images: &mut [Option<Word>],
    budget: &mut Budget,
) -> Result<bool, Exhausted> {
    budget.spend(15)?;
    let Some((first, rest)) = pattern.split_first() else {
        return Ok(line.is_empty());
    };
    let Some(hole) = first.cell().and_then(|cell| cell.symbol.checked_sub(HOLES)) else {
        let is_same = !line.is_empty() && spelling(&pattern[..1]) == spelling(&line[..1]);
        return Ok(is_same && fill_holes(rest, &line[1..], images, budget)?);
    };
    let cells: Word = line
        .iter()
        .map_while(|piece| Some(piece.cell()?.symbol))
        .take_while(|&it| it < HOLES - 1)
        .collect();
    let known = images[hole].clone();
    for length in [1, 2, LONGEST_IMAGE, 0]
        .into_iter()
        .filter(|&it| it <= cells.len())
    {
        if known
            .as_ref()
            .is_none_or(|known| known[..] == cells[..length])
        {
            images[hole] = Some(cells[..length].to_vec());
            if fill_holes(rest, &line[length..], images, budget)? {
                return Ok(true);
            }
        }
    }
    images[hole] = known;
    Ok(false)
}

impl<'a> Matcher<'a> {
    /// The value of `variable`. A letter that is not among its `columns` is added to them.
    fn value(&self, variable: usize, columns: &mut Vec<Column>) -> Option<Line> {
        let parts: Vec<_> = self
            .parts
            .iter()
            .filter(|part| part.0.variable == variable)
            .collect();
        let widths: Vec<usize> = parts.iter().map(|part| part.0.images[0].len()).collect();
        // Each in the order of the variable's letters, with its cells turned along.
        let turned = |&&(it, line): &&(&Stretch, &[Piece])| {
            if it.reversed {
                line::backwards(line)
            } else {
                line.to_vec()
            }
        };
        let lines: Vec<Line> = parts.iter().map(turned).collect();
        let mut letter = |mut column: Column| {
            column
                .iter_mut()
                .zip(&parts)
                .filter(|it| it.1.0.reversed)
                .for_each(|it| it.0.reverse());
            columns.extend((!columns.contains(&column)).then(|| column.clone()));
            columns
                .iter()
                .position(|other| *other == column)
                .map(Cell::plain)
        };
        let mut rests: Vec<&[Piece]> = lines.iter().map(Vec::as_slice).collect();
        let mut value = Line::new();
        while let Some(first) = rests.first()?.first() {
            let Piece::Stretch(first) = first else {
                let mut column = Column::new();
                for (rest, &width) in rests.iter_mut().zip(&widths) {
                    let cells = rest
                        .split_off(..width)?
                        .iter()
                        .map(|piece| Some(piece.cell()?.symbol));
                    column.push(cells.collect::<Option<_>>()?);
                }
                value.push(Piece::Cell(letter(column)?));
                continue;
            };
            let is_alike = |it: &&Stretch| {
                it.variable == first.variable
                    && (it.reversed == first.reversed || it.images.len() == 1)
            };
            let stretches = rests
                .iter_mut()
                .map(|rest| rest.split_off_first()?.stretch().filter(is_alike));
            let stretches: Vec<&Stretch> = stretches.collect::<Option<_>>()?;
            let mut images = Vec::new();
            for (own, image) in first.images.iter().enumerate() {
                let count = image.len() / widths[0];
                let spelled = || stretches.iter().map(|it| &it.images[own]).zip(&widths);
                if spelled().any(|(image, width)| image.len() != count * width) {
                    return None;
                }
                let column = |place: usize| {
                    spelled()
                        .map(|(image, width)| symbols(&image[place * width..][..*width]))
                        .collect()
                };
                images.push(
                    (0..count)
                        .map(|place| letter(column(place)))
                        .collect::<Option<_>>()?,
                );
            }
            value.push(Piece::Stretch(Stretch {
                images: images.into(),
                ..*first
            }));
        }
        rests.iter().all(|rest| rest.is_empty()).then_some(value)
    }

    /// The lemma with a letter that has these images in the input, and these on the tape.
    fn widened(&self, variable: usize, column: &Column, image: impl Fn(usize) -> Word) -> Tape {
        let mut lemma = self.lemma.clone();
        let mut images = column.iter().cloned().chain((0..).map(image));
        for piece in lemma
            .input
            .iter_mut()
            .flatten()
            .chain(&mut lemma.left)
            .chain(&mut lemma.right)
        {
            if let Piece::Stretch(it) = piece
                && it.variable == variable
            {
                let image = images
                    .next()
                    .unwrap_or_default()
                    .into_iter()
                    .map(Cell::plain)
                    .collect();
                it.images = it.images.iter().cloned().chain([image]).collect();
            }
        }
        lemma.letters[variable] += 1;
        lemma.values[variable] = vec![Piece::among(variable, 0..lemma.letters[variable])];
        lemma
    }

    /// For parts that cover the input.
    fn conclude(&mut self, budget: &mut Budget) -> Result<Option<Match>, Exhausted> {
        let (mut values, mut missing) = (Vec::new(), Vec::new());
        for (variable, &letters) in self.lemma.letters.iter().enumerate() {
            budget.spend(100 + 20 * letters)?;
            let own = || self.parts.iter().filter(|part| part.0.variable == variable);
            let mut columns = (0..letters)
                .map(|it| own().map(|part| symbols(&part.0.images[it])).collect())
                .collect();
            let Some(value) = self.value(variable, &mut columns) else {
                return Ok(None);
            };
            values.push(value);
            missing.extend(columns.drain(letters..).map(|column| (variable, column)));
        }
        let mut used: Vec<usize> = values
            .iter()
            .flatten()
            .filter_map(|it| Some(it.stretch()?.variable))
            .collect();
        let count = used.len();
        used.sort_unstable();
        used.dedup();
        // A variable that went into two would be lost as a link between them.
        let faced = self.lemma.faced().zip(self.tape.faced());
        let keeps_head = faced.is_some_and(|(general, own)| {
            values[general.variable]
                .iter()
                .filter_map(Piece::stretch)
                .any(|it| it.variable == own.variable)
        });
        if used.len() < count || !keeps_head {
            return Ok(None);
        }
        budget.spend(40 * self.tape.size())?;
        let own = whole(&self.tape.left, &self.tape.right);
        let instance = |lemma: &Tape| {
            whole(
                &line::filled(&lemma.left, &values),
                &line::filled(&lemma.right, &values),
            )
        };
        match &missing[..] {
            [] if spelling(&sorted(&instance(self.lemma))) == spelling(&sorted(&own)) => {
                return Ok(Some(Match::Instance(values)));
            }
            [(variable, column)] if self.open == Some(*variable) && self.wider.is_none() => {
                let pattern = instance(&self.widened(*variable, column, |hole| vec![HOLES + hole]));
                let mut images = vec![None; self.lemma.left.len() + self.lemma.right.len()];

                if fill_holes(&pattern, &own, &mut images, budget)? {
                    let lemma = self.widened(*variable, column, |hole| {
                        images[hole].clone().unwrap_or_default()
                    });
                    self.wider = Some(Match::Wider(Box::new(lemma)));
                }
            }
            _ => {}
        }
        Ok(None)
    }

    /// Tries each way to share `line` among the pieces of `pattern`.
    fn share(
        &mut self,
        pattern: &'a [Piece],
        line: &'a [Piece],
        budget: &mut Budget,
    ) -> Result<Option<Match>, Exhausted> {
        budget.spend(3)?;
        let stretch = match (pattern.first(), line.first()) {
            (None, None) => return self.conclude(budget),
            (Some(Piece::Cell(x)), Some(Piece::Cell(y))) if x.symbol == y.symbol => {
                return self.share(&pattern[1..], &line[1..], budget);
            }
            (Some(Piece::Stretch(stretch)), _) => stretch,
            _ => return Ok(None),
        };
        let is_open = self.open == Some(stretch.variable);
        let may_hold = |piece: &&Piece| {
            piece
                .cells()
                .all(|cell| is_open || pattern[0].cells().any(|it| it.symbol == cell.symbol))
        };
        let stretches = |line: &[Piece]| line.iter().filter_map(Piece::stretch).count();
        let earlier = self
            .parts
            .iter()
            .find(|part| part.0.variable == stretch.variable)
            .copied();
        for length in 0..=line.iter().take_while(may_hold).count() {
            budget.spend(3)?;
            let part = &line[..length];
            let letters = |it: &Stretch, part: &[Piece]| {
                (
                    stretches(part),
                    (part.len() - stretches(part)) / it.images[0].len(),
                )
            };
            if earlier.is_some_and(|(it, other)| letters(it, other) != letters(stretch, part)) {
                continue;
            }
            self.parts.push((stretch, part));
            let found = self.share(&pattern[1..], &line[length..], budget)?;
            self.parts.pop();
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }
}

/// Only the variable `open` may gain a letter.
pub fn find(
    lemma: &Tape,
    tape: &Tape,
    open: Option<usize>,
    budget: &mut Budget,
) -> Result<Option<Match>, Exhausted> {
    let is_alike = (lemma.state, lemma.faces_left) == (tape.state, tape.faces_left);
    let Some((pattern, input)) = lemma
        .input
        .as_ref()
        .zip(tape.input.as_ref())
        .filter(|_| is_alike)
    else {
        return Ok(None);
    };
    if pattern
        .iter()
        .filter_map(Piece::stretch)
        .any(|it| it.images[0].is_empty())
    {
        return Ok(None);
    }
    let mut matcher = Matcher {
        lemma,
        tape,
        open,
        parts: Vec::new(),
        wider: None,
    };
    Ok(matcher.share(pattern, input, budget)?.or(matcher.wider))
}
