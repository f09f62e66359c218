//! A small DFA for the words that a Turing machine accepts, by Angluin's L* with the refinement of
//! Maler and Pnueli. The samples stand in for equivalence queries, so the result is a conjecture.

use super::samples::{MOST_STEPS, Samples};
use crate::budget::Budget;
use crate::machine::finite::dfa::Table;
use crate::machine::{Numbering, Outcome, Runner, Symbol, Word, WordSet};

/// States beyond those of the inputs. A language that needs more is no mere format.
const MOST_STATES: usize = 9;
const OWN_WORDS: usize = 500;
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
        let format = WordSet::new(&table);
        let Some(wrong) = counterexample(&format, runner, inputs, samples) else {
            return Some(format);
        };
        suffixes.extend((0..wrong.len()).map(|start| wrong[start..].to_vec()));
    }
}

/// A word on which the machine and the conjecture differ. One sample stands for all words with a
/// prefix that is refused, so the conjecture's own first words are run as well.
fn counterexample(
    format: &WordSet,
    runner: &Runner,
    inputs: &WordSet,
    samples: &Samples,
) -> Option<Word> {
    let refutes = |word: &[Symbol], outcome| {
        outcome != Outcome::Running && format.contains(word) != (outcome == Outcome::Accept)
    };
    let mut runs = samples.runs.iter();
    if let Some(sample) = runs.find(|sample| refutes(&sample.word, sample.ending.outcome)) {
        return Some(sample.word.clone());
    }
    let budget = &mut Budget::new(WORK / 10);
    for word in format.iter().take(OWN_WORDS) {
        let run = runner.run_within(&word, runner.semantics.max_steps.min(MOST_STEPS));
        if !inputs.contains(&word) || refutes(&word, run.outcome) {
            return Some(word);
        }
        budget.spend(run.work).ok()?;
    }
    None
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
