//! Sums, products and substitution, against their values at a point.

use crate::arithmetic::{Formula, Monomials, Sum, System};
use crate::budget::{Budget, Exhausted};
use crate::testing::holds;
use crate::testing::round::seeded;
use fastrand::Rng;

fn of(numbers: &[i64]) -> Sum {
    serde_json::from_value(numbers.into()).unwrap()
}

fn sum(rng: &mut Rng) -> Sum {
    of(&[(); 3].map(|()| rng.i64(-3..=3)))
}

fn value(sum: &Sum, point: &[i64]) -> i64 {
    let terms = point.iter().enumerate();
    sum.offset() + terms.map(|(it, x)| x * sum.coefficient(it)).sum::<i64>()
}

fn refutes(formula: &Formula) -> Result<bool, Exhausted> {
    let budget = &mut Budget::new(1_000_000);
    System::new(2, budget)?.refutes(formula, budget)
}

#[test]
fn a_product_of_sums_has_the_product_of_their_values() {
    let (rng, budget) = (&mut seeded(0), &mut Budget::new(u64::MAX));
    let mut monomials = Monomials::after(2);
    for (place, [i, j]) in [[0, 0], [1, 0], [1, 1]].into_iter().enumerate() {
        let product = monomials.product(&Sum::variable(i), &Sum::variable(j), budget);
        assert_eq!(product.unwrap().trimmed(), Sum::variable(2 + place));
    }
    for _ in 0..100 {
        let (x, y, [m, n]) = (sum(rng), sum(rng), [(); 2].map(|()| rng.i64(0..9)));
        let product = monomials.product(&x, &y, budget).unwrap();
        let expected = value(&x, &[m, n]) * value(&y, &[m, n]);
        assert_eq!(value(&product, &[m, n, m * m, m * n, n * n]), expected);
    }
    assert_eq!(monomials.variables(), 5);
}

/// Each atom is made to hold at one point, so that there is a solution and little room around it.
#[test]
fn no_formula_with_a_planted_solution_is_refuted() {
    for seed in 0..1_500 {
        let rng = &mut seeded(seed);
        let point = [(); 2].map(|()| rng.i64(0..4));
        let atom = |_| {
            let [x, y] = [sum(rng), sum(rng)];
            let product = value(&x, &point) * value(&y, &point) + rng.i64(0..2);
            let near = Sum::constant(value(&x, &point) + rng.choice([0, 0, 1]).unwrap());
            let atom = match rng.u8(..6) {
                0 => Formula::equal(&x, &near).unwrap(),
                1 => Formula::Multiple(x, rng.u32(1..5)),
                2 | 3 => Formula::Natural(x.minus(&near).unwrap()),
                4 => Formula::Products(vec![[x, y]]),
                _ => Formula::Products(vec![[x, y], [-product, 1].map(Sum::constant)]),
            };
            match holds(&atom, &point) {
                true => atom,
                false => atom.negated(),
            }
        };
        let formula = Formula::All((0..1 + seed % 5).map(atom).collect());
        assert_ne!(refutes(&formula), Ok(true), "{formula:?} at {point:?}");
    }
}

#[test]
fn products_without_a_solution_are_refuted() {
    let products =
        |pairs: &[[&[i64]; 2]]| Formula::Products(pairs.iter().map(|it| it.map(of)).collect());
    let (x, y, one): (&[i64], &[i64], &[i64]) = (&[0, 1], &[0, 0, 1], &[1]);
    let cases = [
        vec![products(&[[x, y], [one, one]])],
        vec![products(&[[x, y]]), products(&[[y, x]]).negated()],
        vec![
            products(&[[x, y]]),
            Formula::Natural(of(&[-1, 1])),
            Formula::Natural(of(&[-1, 0, 1])),
        ],
        vec![
            products(&[[x, x], [y, &[0, 0, -1]]]).negated(),
            Formula::Zero(of(&[0, 1, -1])),
        ],
    ];
    for formula in cases.map(Formula::All) {
        assert_eq!(refutes(&formula), Ok(true), "{formula:?}");
    }
}

#[test]
fn numbers_near_overflow_are_refused() {
    const LARGEST: i64 = 1 << 60;
    for sign in [1, -1] {
        let largest = Sum::constant(sign * LARGEST);
        assert_eq!(largest.times(1).as_ref(), Ok(&largest));
        assert_eq!(largest.minus(&Sum::constant(-sign)), Err(Exhausted::Size));
        assert_eq!(largest.times(16), Err(Exhausted::Size));
    }
    for formula in [
        Formula::Zero(of(&[i64::MIN, -1])),
        Formula::Natural(of(&[0, i64::MIN])).negated(),
        Formula::Multiple(of(&[0, 1]), 0),
        Formula::Zero(of(&[0, 0, 0, 1])),
    ] {
        assert_eq!(refutes(&formula), Err(Exhausted::Size), "{formula:?}");
    }
}

#[test]
fn a_fraction_is_brought_to_its_lowest_terms() {
    let (mut numerator, mut denominator) = (of(&[6, -12, 18]), 8);
    numerator.cancel_with(&mut denominator);
    assert_eq!((numerator, denominator), (of(&[3, -6, 9]), 4));
}

#[test]
fn the_values_of_a_system_solve_its_equation() {
    let budget = &mut Budget::new(1_000);
    let equation = of(&[-1, 3, -5]);
    let mut system = System::new(2, budget).unwrap();
    system
        .narrow(&Formula::Zero(equation.clone()), budget)
        .unwrap();
    assert_eq!(system.parameters(), 2);
    assert_eq!(
        equation.at(system.values()).unwrap().trimmed(),
        Sum::default()
    );
}
