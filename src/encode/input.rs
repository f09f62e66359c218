//! The unknown word, among the inputs of one length.

use crate::budget::Exhausted;
use crate::machine::{WordSet, Words};
use crate::smt::{Bit, Gates};

/// "The word is an input."
pub fn promised(inputs: &WordSet, length: usize, gates: &mut Gates) -> Result<Bit, Exhausted> {
    if inputs.is_everything() {
        return Ok(Bit::TRUE);
    }
    let words = layers(inputs, length, gates)?;
    if let Some(bit) = gates.logic.one_of(&words, gates.budget)? {
        return Ok(bit);
    }
    // For each state: "the rest of the word leads from it to acceptance".
    let table = inputs.table();
    let mut rest: Vec<Bit> = table
        .accept
        .iter()
        .map(|&accepts| Bit::TRUE.negated_if(!accepts))
        .collect();
    for (position, states) in words.states()[..length].iter().enumerate().rev() {
        let mut here = vec![Bit::FALSE; table.len()];
        for &state in states {
            for (symbol, to) in words.moves(position, state) {
                let reads = gates.symbol(position, symbol)?;
                gates.add(&mut here[state], reads, rest[to])?;
            }
        }
        rest = here;
    }
    Ok(rest[table.start])
}

fn layers<'a>(
    inputs: &'a WordSet,
    length: usize,
    gates: &mut Gates,
) -> Result<Words<'a>, Exhausted> {
    gates
        .budget
        .spend(length * inputs.table().len() * inputs.table().symbols / 2)?;
    Ok(inputs.of_length(length))
}

/// What is said here holds of the inputs. Of other words it may be false.
pub struct Input {
    pub promised: Bit,
    /// By position and symbol: "the word has it there". It is a constant where the inputs settle
    /// it.
    pub symbols: Vec<Vec<Bit>>,
}

impl Input {
    pub fn new(inputs: &WordSet, length: usize, gates: &mut Gates) -> Result<Input, Exhausted> {
        let size = inputs.table().symbols;
        let mut possible = vec![vec![inputs.is_everything(); size]; length];
        if !inputs.is_everything() {
            let words = layers(inputs, length, gates)?;
            for (position, states) in words.states()[..length].iter().enumerate() {
                for (symbol, _) in states
                    .iter()
                    .flat_map(|&state| words.moves(position, state))
                {
                    possible[position][symbol] = true;
                }
            }
        }
        let mut symbols = vec![vec![Bit::FALSE; size]; length];
        for (position, possible) in possible.iter().enumerate() {
            let is_settled = crate::machine::marked(possible).count() == 1;
            for symbol in crate::machine::marked(possible) {
                symbols[position][symbol] = if is_settled {
                    Bit::TRUE
                } else {
                    gates.symbol(position, symbol)?
                };
            }
        }
        Ok(Input {
            promised: promised(inputs, length, gates)?,
            symbols,
        })
    }
}
