//! Operations on rows, against the words that the rows spell.

use super::words::{self, count, counters, read, spelled, valuations, variables};
use crate::arithmetic::{Formula, Sum};
use crate::budget::Budget;
use crate::compare::certificate::turing::rows::{Row, Variables, cover, substituted};
use crate::machine::WordSet;
use crate::testing::round::{is_coverage_met, seeded};
use crate::testing::{holds, oracle};
use std::collections::BTreeSet;

const LETTERS: [usize; 2] = [2, 1];

#[test]
fn substituting_and_counting_agree_with_spelling() {
    let (variables, valuations) = (variables(0, &LETTERS), valuations(&LETTERS, 2));
    for seed in 0..300 {
        let rng = &mut seeded(seed);
        let (row, value) = (
            words::row(&LETTERS, 3, 4, rng),
            words::row(&LETTERS, 2, 3, rng),
        );
        let budget = &mut Budget::new(u64::MAX);
        let result = substituted(&row, |it| (it == 0).then_some(&value), budget).unwrap();
        for values in &valuations {
            let word = spelled(&row, &[spelled(&value, values), values[1].clone()]);
            assert_eq!(spelled(&result, values), word, "seed {seed}");
            let ones = Sum::constant(count(&word, 1));
            let is_counted = Formula::equal(&variables.count(&result, 1), &ones).unwrap();
            assert!(holds(&is_counted, &counters(&LETTERS, values)), "{seed}");
        }
    }
}

#[test]
fn rows_that_are_taken_for_equal_spell_one_word() {
    let (variables, valuations) = (variables(0, &LETTERS), valuations(&LETTERS, 2));
    let (mut alike, mut sometimes_alike) = (0, 0);
    for seed in 0..1_500 {
        let rng = &mut seeded(seed);
        let row = words::row(&LETTERS, 2, 4, rng);
        let mut rows = [row.clone(), row];
        words::damage(&mut rows[rng.usize(..2)], &LETTERS, 2, rng);
        let is_alike = variables.segments(&rows[0]) == variables.segments(&rows[1]);
        let may_differ = variables.may_differ(&rows).unwrap();
        for values in &valuations {
            let is_cleared = !holds(&may_differ, &counters(&LETTERS, values));
            let is_equal = spelled(&rows[0], values) == spelled(&rows[1], values);
            assert!(is_equal || !is_cleared, "{rows:?} with {values:?}");
            assert!(is_cleared || !is_alike, "{rows:?} with {values:?}");
            sometimes_alike += usize::from(is_cleared && !is_alike);
        }
        alike += usize::from(is_alike && rows[0] != rows[1]);
    }
    assert!(is_coverage_met(alike > 50 && sometimes_alike > 2_000));
}

#[test]
fn patterns_cover_the_words_that_they_spell() {
    let patterns = [
        "",
        "x[0]",
        "x[01,1]",
        "0 x[0,1]",
        "1 x[0,1]",
        "x[0,1] 0",
        "x[0] 1 y[0,1]",
        "x[0] y[1]",
    ];
    let short_words = |row: &Row| {
        let all = valuations(&words::letters(row), 5).into_iter();
        BTreeSet::from_iter(all.map(|it| spelled(row, &it)).filter(|it| it.len() <= 5))
    };
    let rows = patterns.map(read).map(|row| (short_words(&row), row));
    for choice in 0..1 << rows.len() {
        let chosen = (0..rows.len()).filter(|it| choice >> it & 1 == 1);
        let spelled = BTreeSet::from_iter(chosen.clone().flat_map(|it| &rows[it].0));
        let verdict = cover(
            chosen.map(|it| &rows[it].1),
            WordSet::everything(2).table(),
            &mut Budget::new(u64::MAX),
        );
        let is_covered = spelled.len() == oracle::words(2, 5).len();
        assert_eq!(verdict.is_ok(), is_covered, "{choice:b}");
    }
}

#[test]
fn a_row_has_only_known_symbols_and_variables() {
    let known = variables(0, &LETTERS);
    assert_eq!(known.admit(&read("1 x[0,1] y[11]"), 2), Ok(()));
    for (row, flaw) in [
        ("2", "a row has an unknown symbol"),
        ("x[0,2]", "a row has an unknown symbol"),
        ("z[0]", "a row has an unknown variable"),
        ("x[0]", "a row has an unknown variable"),
    ] {
        assert_eq!(known.admit(&read(row), 2), Err(flaw.into()), "{row}");
    }
    // `cover` would take the two occurrences for different words.
    let verdict = Variables::after(0).introduce(&read("x[0] x[1]"), 2);
    assert_eq!(verdict, Err("a variable is not new".into()));
}
