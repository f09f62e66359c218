//! A rank that is said to fall, against its values.

use super::words::{self, count, counters, read, spelled, valuations, variables};
use crate::arithmetic::Sum;
use crate::compare::certificate::turing::rank::{Instance, Measure, falls};
use crate::machine::Word;
use crate::testing::round::{is_coverage_met, seeded};
use fastrand::Rng;

const LETTERS: [usize; 2] = [2, 1];

fn sum(least: i64, rng: &mut Rng) -> Sum {
    let mut sum = Sum::constant(rng.i64(least..2));
    sum.add_term(rng.usize(..3), rng.i64(least..2));
    sum
}

fn measure(rng: &mut Rng) -> Measure {
    let least = -i64::from(rng.u8(..8) == 0);
    Measure {
        sum: sum(least, rng),
        inversions: [None, Some([1, 2]), Some([2, 1])][rng.usize(..3)],
    }
}

fn rank(it: &Instance, values: &[Word]) -> Vec<i64> {
    let point = Vec::from_iter(counters(&LETTERS, values).into_iter().map(Sum::constant));
    let tape = spelled(&it.tape, values);
    let value = |measure: &Measure| {
        let inversions = measure.inversions.map_or(0, |[first, second]| {
            let places = (0..tape.len()).filter(|&place| tape[place] == first);
            places.map(|place| count(&tape[place..], second)).sum()
        });
        let sum = measure.sum.at(it.counters).unwrap().at(&point).unwrap();
        sum.offset() + inversions
    };
    it.rank.iter().map(value).collect()
}

#[test]
fn a_rank_that_falls_is_lower_and_not_negative_for_all_values() {
    let (variables, valuations) = (variables(0, &LETTERS), valuations(&LETTERS, 2));
    let counters = Vec::from_iter((0..3).map(Sum::variable));
    let (mut fallen, mut sorted) = (0, 0);
    for seed in 0..20_000 {
        let rng = &mut seeded(seed);
        let before = [measure(rng), measure(rng)];
        let (mut after, mut later_counters) = (before.clone(), counters.clone());
        let tape = words::row(&LETTERS, 3, 5, rng);
        let mut later_tape = tape.clone();
        words::damage(&mut later_tape, &LETTERS, 3, rng);
        match rng.u8(..3) {
            0 => after[rng.usize(..2)] = measure(rng),
            1 => later_counters[rng.usize(..3)] = sum(0, rng),
            _ => {}
        }
        let start = Instance {
            rank: &before,
            counters: &counters,
            tape,
        };
        let end = Instance {
            rank: &after,
            counters: &later_counters,
            tape: later_tape,
        };
        if falls(&start, &end, &variables) != Ok(true) {
            continue;
        }
        for values in &valuations {
            let (high, low) = (rank(&start, values), rank(&end, values));
            let deciding = high.iter().zip(&low).find(|(high, low)| high != low);
            let is_lower = deciding.is_some_and(|(high, low)| (0..*high).contains(low));
            assert!(is_lower, "seed {seed}: {high:?} to {low:?}");
        }
        fallen += 1;
        sorted += usize::from(before == after && counters == later_counters);
    }
    assert!(
        is_coverage_met(fallen > 200 && sorted > 30),
        "{fallen} {sorted}"
    );
}

/// A tape has no end of blanks, and a symbol makes no pair with itself.
#[test]
fn inversions_are_of_two_symbols_that_are_not_blank() {
    for symbols in [[0, 1], [1, 0], [1, 1]] {
        let rank = [Measure {
            sum: Sum::default(),
            inversions: Some(symbols),
        }];
        let [start, end] = ["0 1 1 0", "1"].map(|tape| Instance {
            rank: &rank,
            counters: &[],
            tape: read(tape),
        });
        assert_eq!(
            falls(&start, &end, &variables(0, &[])),
            Err("two symbols have no number of inversions".into())
        );
    }
}
