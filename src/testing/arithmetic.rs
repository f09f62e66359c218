//! The refutation of formulas, against trying every small value.

use super::round::{is_coverage_met, seeded};
use crate::arithmetic::{Formula, Sum, System};
use crate::budget::Budget;
use fastrand::Rng;

const VARIABLES: usize = 3;
const LARGEST: i64 = 6;

fn sum(rng: &mut Rng) -> Sum {
    let mut sum = Sum::constant(rng.i64(-6..=6));
    for _ in 0..rng.usize(1..=3) {
        sum.add_term(rng.usize(..VARIABLES), rng.i64(-3..=3));
    }
    sum
}

fn formula(depth: usize, rng: &mut Rng) -> Formula {
    let mut parts = || (0..3).map(|_| formula(depth - 1, rng)).collect();
    match if depth == 0 { 0 } else { depth % 2 + 1 } {
        1 => return Formula::Any(parts()),
        2 => return Formula::All(parts()),
        _ => {}
    }
    let atom = match rng.usize(..8) {
        0 => Formula::Products(vec![[sum(rng), sum(rng)], [sum(rng), Sum::constant(1)]]),
        1 | 2 => Formula::Multiple(sum(rng), rng.u32(1..5)),
        3 | 4 => Formula::Zero(sum(rng)),
        _ => Formula::Natural(sum(rng)),
    };
    if rng.u8(..3) == 0 {
        atom.negated()
    } else {
        atom
    }
}

pub fn holds(formula: &Formula, point: &[i64]) -> bool {
    let value = |sum: &Sum| {
        sum.offset()
            + sum
                .terms()
                .map(|(it, factor)| factor * point[it])
                .sum::<i64>()
    };
    match formula {
        Formula::Zero(sum) => value(sum) == 0,
        Formula::Natural(sum) => value(sum) >= 0,
        Formula::Multiple(sum, modulus) => value(sum) % i64::from(*modulus) == 0,
        Formula::Products(pairs) => {
            pairs.iter().map(|[x, y]| value(x) * value(y)).sum::<i64>() == 0
        }
        Formula::Not(inner) => !holds(inner, point),
        Formula::All(parts) => parts.iter().all(|part| holds(part, point)),
        Formula::Any(parts) => parts.iter().any(|part| holds(part, point)),
    }
}

fn is_refuted(formula: &Formula) -> bool {
    let budget = &mut Budget::new(u64::MAX);
    System::new(VARIABLES, budget)
        .unwrap()
        .refutes(formula, budget)
        .unwrap()
}

#[test]
fn only_formulas_without_solutions_are_refuted_and_most_of_those_are() {
    let mut rng = seeded(0);
    let side = LARGEST + 1;
    let points: Vec<_> = (0..side.pow(3))
        .map(|it| [it % side, it / side % side, it / side / side])
        .collect();
    let is_small = |variable| {
        Formula::Natural(
            Sum::constant(LARGEST)
                .minus(&Sum::variable(variable))
                .unwrap(),
        )
    };
    let (mut unsolvable, mut refuted) = (0, 0);
    for round in 0..6_000 {
        let formula = formula(1 + round % 3, &mut rng);
        let formula = if round % 5 == 0 {
            formula.negated()
        } else {
            formula
        };
        let bounded = Formula::All(
            (0..VARIABLES)
                .map(is_small)
                .chain([formula.clone()])
                .collect(),
        );
        if points.iter().any(|point| holds(&formula, point)) {
            assert!(
                !is_refuted(&formula) && !is_refuted(&bounded),
                "{formula:?}"
            );
        } else {
            unsolvable += 1;
            refuted += usize::from(is_refuted(&bounded));
        }
    }
    assert!(
        is_coverage_met(unsolvable > 1_000 && refuted * 10 > unsolvable * 8),
        "{refuted} of {unsolvable}"
    );
}
