//! Sets of pairs of tapes, their outputs and their counts, against what they plainly mean.

use super::tapes::{RULES, control, trimmed};
use super::words;
use crate::arithmetic::{Formula, Sum};
use crate::budget::Budget;
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::joint_tapes::counts::{Counters, Counts};
use crate::compare::certificate::turing::joint_tapes::tapes::{Cell, Letter, PADDING, Tapes};
use crate::machine::turing::tm::BLANK;
use crate::machine::{OutputRule, Word, WordSet, all_words};
use crate::testing::generate::random;
use crate::testing::round::{is_coverage_met, seeded};
use crate::testing::spec::{Kind, Spec};
use fastrand::Rng;

/// Two machines with three tape symbols, and then the wall.
fn controls(rng: &mut Rng) -> [Control; 2] {
    let spec = std::iter::repeat_with(|| random(Kind::Tm, 2, rng)).find(|it: &Spec| it.store == 3);
    [(); 2].map(|()| control(spec.as_ref().unwrap(), rng.bool()))
}

fn accepts(tapes: &Tapes, word: &[Letter]) -> bool {
    let next = |states: Vec<usize>, letter: &Letter| {
        let moves = states.iter().flat_map(|&from| &tapes.moves[from]);
        moves.filter(|it| it.0 == *letter).map(|it| it.1).collect()
    };
    let lasts = word.iter().fold(vec![0], next);
    lasts.iter().any(|&last| tapes.accept[last])
}

fn cells(symbols: &[usize], head: usize) -> impl Iterator<Item = Cell> {
    let places = symbols.iter().enumerate();
    places.map(move |(place, &symbol)| Cell::new(symbol, place == head))
}

#[test]
fn the_initial_tapes_are_those_of_the_inputs() {
    for seed in 0..20 {
        let rng = &mut seeded(seed);
        let controls = controls(rng);
        let inputs = WordSet::new(&random(Kind::Dfa, 2, rng).machine().dfa().unwrap().table);
        let tapes = Tapes::initial(controls.each_ref(), &inputs);
        for word in all_words(2).take(31) {
            let [first, second] = controls.each_ref().map(|control| {
                let left = if control.has_wall {
                    control.wall()
                } else {
                    BLANK
                };
                let input = word.iter().map(|&it| control.cells[it]);
                Word::from_iter([BLANK, left].into_iter().chain(input).chain([BLANK; 2]))
            });
            let letters = Vec::from_iter(cells(&first, 2).zip(cells(&second, 2)).map(Letter::from));
            assert_eq!(accepts(&tapes, &letters), inputs.contains(&word), "{seed}");
        }
    }
}

fn output(tape: &[usize], head: usize, rule: OutputRule) -> Word {
    match rule {
        OutputRule::LeftOfHead => trimmed(&tape[..head]),
        OutputRule::WholeTape => trimmed(tape),
        OutputRule::Jflap => tape[head..]
            .split(|&it| it == BLANK)
            .next()
            .unwrap()
            .to_vec(),
    }
}

#[test]
fn outputs_are_equal_just_if_they_are() {
    let rng = &mut seeded(0);
    let (controls, mut verdicts) = (controls(rng), [0; 2]);
    for _ in 0..3_000 {
        let sides = [(); 2].map(|()| {
            let mut tape = words::word(3, 4, rng);
            tape.resize(5, BLANK);
            tape.rotate_right(rng.usize(..2));
            (tape, rng.usize(..5))
        });
        let [first, second] = sides.each_ref().map(|(tape, head)| cells(tape, *head));
        let letters = first.zip(second).map(Letter::from).zip(1..);
        let mut moves = Vec::from_iter(letters.map(|step| vec![step]));
        moves.push(vec![(PADDING, 5)]);
        let accept = (0..6).map(|state| state == 5).collect();
        let rule = RULES[rng.usize(..3)];
        let [own, other] = sides
            .each_ref()
            .map(|(tape, head)| output(tape, *head, rule));
        let budget = &mut Budget::new(1 << 20);
        let tapes = Tapes { moves, accept };
        let verdict = tapes.have_equal_outputs(controls.each_ref(), [rule; 2], budget);
        assert_eq!(verdict.is_ok(), own == other, "{sides:?} {rule:?}");
        verdicts[usize::from(own == other)] += usize::from(!own.is_empty());
    }
    assert!(
        is_coverage_met(verdicts.iter().all(|&count| count > 20)),
        "{verdicts:?}"
    );
}

/// That each counter has its value on this word.
fn counted(word: impl Iterator<Item = Letter> + Clone) -> Formula {
    let equation = |counter: usize| {
        let (side, symbol) = (counter / 3, 1 + counter % 3);
        let count = word
            .clone()
            .filter(|it| it[side].symbol() == symbol)
            .count();
        Formula::equal(&Sum::variable(counter), &Sum::constant(count as i64)).unwrap()
    };
    Formula::All((0..6).map(equation).collect())
}

#[test]
fn counts_cover_every_path_and_are_exact_for_a_single_one() {
    let budget = &mut Budget::new(u64::MAX);
    for seed in 0..150 {
        let rng = &mut seeded(seed);
        let counters = Counters::of(controls(rng).each_ref());
        let letter = |rng: &mut Rng| [(); 2].map(|()| Cell::new(rng.usize(..4), rng.bool()));
        let step = |to: usize, rng: &mut Rng| ([letter(rng), letter(rng)], to);
        let mut moves = Vec::from_iter((1..4).map(|to| vec![step(to, rng)]).chain([Vec::new()]));
        let is_single = seed % 3 == 0;
        for _ in 0..if is_single { 0 } else { 3 } {
            moves[rng.usize(..4)].push(step(rng.usize(..4), rng));
        }
        let ends = if is_single { &[3][..] } else { &[2, 3] };
        let counts = Counts::new(|from| moves[from].iter().copied(), ends, counters, budget);
        let counts = counts.unwrap();
        let (mut state, mut path) = (0, Vec::new());
        while let Some(&(letters, to)) = rng.choice(&moves[state]).filter(|_| path.len() < 7) {
            path.push(letters);
            state = to;
            if ends.contains(&state) {
                let [before, after] = [0, 1].map(|it| counted(path.iter().map(move |x| x[it])));
                let is_missed = counts.imply(&before, &after.clone().negated(), budget);
                assert_eq!(is_missed, Ok(false), "{seed}");
                assert!(!is_single || counts.imply(&before, &after, budget) == Ok(true));
            }
        }
    }
}
