//! A small DFA for the words that a Turing machine accepts, by Angluin's L* with the refinement of
//! Maler and Pnueli. The samples stand in for equivalence queries, so the result is a conjecture.

use super::samples::{MOST_STEPS, Samples};
use crate::budget::Budget;
use crate::machine::dfa::Table;
use crate::machine::{Numbering, Outcome, Runner, Symbol, Word, WordSet};

/// States beyond those of the inputs. A language that needs more is no mere format.
const MOST_STATES: usize = 9;
const WORK: u64 = 3_000_000;

pub fn accepted_format(runner: &Runner, inputs: &WordSet, samples: &Samples) -> Option<WordSet> {
    if samples.accepts_all() {
        return Some(inputs.clone());
    }
    let budget = &mut Budget::new(WORK);
    let mut accepts = |word: &[Symbol]| {
        let run = runner.run_within(word, runner.semantics.max_steps.min(MOST_STEPS));
        budget.spend(run.work).ok()?;
        Some(run.outcome == Outcome::Accept && inputs.contains(word))
    };
    let most_states = MOST_STATES + inputs.table().len();
    let mut suffixes = vec![Word::new()];
    loop {
        let table = conjecture(inputs.table().symbols, &suffixes, most_states, &mut accepts)?;
        let mut ended = samples
            .runs
            .iter()
            .filter(|sample| sample.ending.outcome != Outcome::Running);
        let Some(wrong) = ended.find(|sample| {
            table.accepts(&sample.word) != (sample.ending.outcome == Outcome::Accept)
        }) else {
            return Some(WordSet::new(&table));
        };
        suffixes.extend((0..wrong.word.len()).map(|start| wrong.word[start..].to_vec()));
    }
}

/// The DFA whose states are the prefixes that `suffixes` tell apart. The first suffix is empty.
fn conjecture(
    symbols: usize,
    suffixes: &[Word],
    most_states: usize,
    accepts: &mut impl FnMut(&[Symbol]) -> Option<bool>,
) -> Option<Table> {
    let mut row = |prefix: &[Symbol]| -> Option<Vec<bool>> {
        suffixes
            .iter()
            .map(|suffix| accepts(&[prefix, suffix].concat()))
            .collect()
    };
    let mut rows = Numbering::default();
    rows.number(row(&[])?);
    let mut prefixes = vec![Word::new()];
    let mut table = Table::new(symbols, 0, Vec::new());
    while let Some(prefix) = prefixes.get(table.len()).cloned() {
        let from = table.add_state(rows[table.len()][0]);
        for symbol in 0..symbols {
            let longer = [&prefix[..], &[symbol]].concat();
            let to = rows.number(row(&longer)?);
            table.set(from, symbol, Some(to));
            if to == prefixes.len() {
                prefixes.push(longer);
            }
        }
        if prefixes.len() > most_states {
            return None;
        }
    }
    Some(table)
}
