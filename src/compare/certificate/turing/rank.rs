//! Lexicographic ranking functions: a run that lowers a rank at each lemma must halt.

use super::rows::{Item, Row, Variables, mapped};
use crate::arithmetic::Sum;
use crate::compare::certificate::refusal::{Checked, ensure};
use crate::machine::Symbol;
use crate::machine::turing::tm::BLANK;
use serde::{Deserialize, Serialize};

/// A natural number for each instance of a lemma.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measure {
    /// Of the lemma's counters. Nothing in it is negative.
    pub sum: Sum,
    /// Adds how many pairs of cells hold these two symbols in this order. Sorting lowers that.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inversions: Option<[Symbol; 2]>,
}

/// A lemma at one end of a stretch of a run.
pub struct Instance<'a> {
    pub rank: &'a [Measure],
    pub counters: &'a [Sum],
    pub tape: Row,
}

/// The occurrences that hold either symbol, and the pairs of which at least one is a known cell.
/// Two tapes with the same such occurrences have equally many other pairs.
fn inversions(
    tape: &[Item],
    [first, second]: [Symbol; 2],
    variables: &Variables,
) -> Checked<(Row, Sum)> {
    let is_finite = first != BLANK && second != BLANK;
    ensure(
        is_finite && first != second,
        "two symbols have no number of inversions",
    )?;
    let tape = mapped(tape, false, |symbol| match symbol {
        _ if symbol == first => &[0],
        _ if symbol == second => &[1],
        _ => &[],
    });
    let (mut occurrences, mut pairs) = (Row::new(), Sum::default());
    for (place, item) in tape.iter().enumerate() {
        match item {
            Item::Cell(0) => pairs.add(1, &variables.count(&tape[place..], 1))?,
            Item::Cell(_) => pairs.add(1, &variables.count(&occurrences, 0))?,
            Item::Variable(_) => occurrences.push(item.clone()),
        }
    }
    Ok((occurrences, pairs))
}

/// Whether the rank is lower at the end, whatever the counters of `variables` are.
pub fn falls(start: &Instance, end: &Instance, variables: &Variables) -> Checked<bool> {
    for (before, after) in start.rank.iter().zip(end.rank) {
        let is_natural = before.sum.has_nothing_negative() && after.sum.has_nothing_negative();
        ensure(is_natural, "a measure may be negative")?;
        let mut fall = before
            .sum
            .at(start.counters)?
            .minus(&after.sum.at(end.counters)?)?;
        if before.inversions != after.inversions {
            return Ok(false);
        }
        if let Some(symbols) = before.inversions {
            let (at_start, pairs) = inversions(&start.tape, symbols, variables)?;
            let (at_end, fewer_pairs) = inversions(&end.tape, symbols, variables)?;
            if at_start != at_end {
                return Ok(false);
            }
            fall.add(1, &pairs.minus(&fewer_pairs)?)?;
        }
        if !fall.has_nothing_negative() || fall.offset() > 0 {
            return Ok(fall.has_nothing_negative());
        }
    }
    Ok(false)
}
