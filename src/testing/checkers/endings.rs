//! What is concluded from the endings of runs, against the tapes that they stand for.

use super::tapes::{RULES, Tape, control, trimmed};
use super::words::{self, count, read, spelled, valuations, variables};
use crate::arithmetic::{Formula, Sum};
use crate::budget::Budget;
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::endings::{Inputs, is_parked};
use crate::compare::certificate::turing::rows::{Row, mapped};
use crate::compare::certificate::turing::summary::{Configuration, Ending};
use crate::machine::Word;
use crate::testing::generate::random;
use crate::testing::round::{is_coverage_met, seeded};
use crate::testing::spec::{Kind, Move, Spec};
use crate::{Compare, Outcome};
use fastrand::Rng;

const LETTERS: [usize; 2] = [2, 1];
const OUTCOMES: [Outcome; 3] = [Outcome::Accept, Outcome::Reject, Outcome::Loop];

/// Only its symbols matter, and that one state accepts and one does not.
fn acceptor() -> Spec {
    let step = Move {
        top: Some(0),
        push: vec![0],
        to: 1,
        ..Move::default()
    };
    Spec {
        store: 3,
        moves: vec![step],
        ..random(Kind::Tm, 2, &mut seeded(0))
    }
}

/// It knows its input, or else only the counts of that.
fn ending(control: &Control, outcome: Outcome, rows: &[Row; 3], keeps_input: bool) -> Ending {
    let [input, left, right] = rows.clone();
    let variables = variables(2, &LETTERS);
    let is_counted = |it| Formula::equal(&Sum::variable(it), &variables.count(&input, it)).unwrap();
    let accepts = outcome == Outcome::Accept;
    Ending {
        outcome,
        last: Configuration {
            state: control.accept.iter().position(|&it| it == accepts).unwrap(),
            faces_left: false,
            left,
            right,
        },
        facts: Formula::All((0..2).filter(|_| !keeps_input).map(is_counted).collect()),
        input: keeps_input.then_some(input),
        variables,
    }
}

fn observed(
    ending: &Ending,
    values: &[Word],
    control: &Control,
    compare: Compare,
) -> (Option<Outcome>, Option<Word>) {
    let output = Tape::of(&ending.last, values).output(control);
    let outcome = match (compare, ending.outcome) {
        (Compare::Output, _) => None,
        (Compare::Halt, outcome) | (_, outcome @ Outcome::Accept) => Some(outcome),
        _ => None,
    };
    (outcome, output.filter(|_| ending.outcome != Outcome::Loop))
}

#[test]
fn endings_that_agree_show_the_same_on_each_input() {
    let inputs = Inputs::new(&read("x[0,1]"), 2).unwrap();
    let valuations = valuations(&LETTERS, 2);
    let mut controls = [(); 2].map(|()| control(&acceptor(), false));
    let mut agreed = [0; 2];
    for seed in 0..1_000 {
        let rng = &mut seeded(seed);
        let compare = [
            Compare::Halt,
            Compare::Accept,
            Compare::Output,
            Compare::Both,
        ];
        let compare = compare[rng.usize(..6).min(rng.usize(2..4))];
        let rule = compare.sees_output().then(|| RULES[rng.usize(..3)]);
        controls.iter_mut().for_each(|it| it.output = rule);

        let input = read(["x[0,1]", "y[0] 1 x[0,1]", "0 y[1]", "y[00] 1"][rng.usize(..4)]);
        let tape = |rng: &mut Rng| {
            let images = [(); 2].map(|()| words::word(3, 2, rng));
            mapped(&input, rng.bool(), |it| &images[it])
        };
        let rows = [input.clone(), tape(rng), tape(rng)];
        let mut sides = [rows.clone(), rows];
        let place = rng.usize(..3);
        words::damage(&mut sides[1][place], &LETTERS, 2 + place.min(1), rng);
        let (usual, keeps_input) = (rng.usize(..3), rng.bool());
        let endings = sides.each_ref().map(|rows| {
            let outcome = OUTCOMES[[usual, usual, 0, rng.usize(..3)][rng.usize(..4)]];
            ending(&controls[0], outcome, rows, keeps_input)
        });
        let budget = &mut Budget::new(10_000);
        let verdict = inputs.agree(
            &controls,
            endings.each_ref(),
            &Formula::TRUE,
            compare,
            budget,
        );
        if verdict.is_err() {
            continue;
        }
        let [own, other] = [0, 1].map(|side| {
            let run = |values: &Vec<Word>| {
                let input = spelled(&sides[side][0], values);
                let counts = [count(&input, 0), count(&input, 1)];
                let shown = observed(&endings[side], values, &controls[side], compare);
                ((counts, keeps_input.then_some(input)), shown)
            };
            Vec::from_iter(valuations.iter().map(run))
        });
        for (input, shown) in &own {
            let agrees = |run: &(_, _)| run.0 != *input || run.1 == *shown;
            assert!(other.iter().all(agrees), "seed {seed} on {input:?}");
        }
        agreed[usize::from(keeps_input)] += usize::from(own[0].1.1.is_some());
    }
    assert!(
        is_coverage_met(agreed.iter().all(|&count| count > 30)),
        "{agreed:?}"
    );
}

#[test]
fn a_head_that_is_parked_is_on_the_first_symbol_if_there_is_one() {
    let control = control(&acceptor(), true);
    let valuations = valuations(&LETTERS, 1);
    let mut parked = [0; 2];
    for seed in 0..1_500 {
        let rng = &mut seeded(seed);
        let mut left = words::row(&LETTERS, 2, 1, rng);
        left.splice(..0, read(&control.wall().to_string()));
        let rows = [Row::new(), left, words::row(&LETTERS, 2, 3, rng)];
        let ending = ending(&control, OUTCOMES[rng.usize(..3)], &rows, false);
        if !is_parked(&ending, &control) {
            continue;
        }
        assert_ne!(ending.outcome, Outcome::Loop);
        for values in &valuations {
            let [left, right] = Tape::of(&ending.last, values).shown(&control);
            let is_first = trimmed(&left).is_empty() && right.starts_with(&trimmed(&right));
            assert!(is_first, "{rows:?} with {values:?}");
            parked[usize::from(right.is_empty())] += 1;
        }
    }
    assert!(
        is_coverage_met(parked.iter().all(|&count| count > 200)),
        "{parked:?}"
    );
}
