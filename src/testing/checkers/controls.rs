//! The table of moves, against the machine that it was made of.

use super::tapes::{RULES, Tape, control};
use crate::compare::certificate::turing::control::Control;
use crate::machine::finite::dfa::Table;
use crate::testing::generate::random;
use crate::testing::oracle;
use crate::testing::round::{is_coverage_met, seeded};
use crate::testing::spec::Kind;
use crate::{AcceptBy, Outcome, TapeKind};

/// `None` if the run is long.
fn last_tape(control: &Control, input: &[usize], steps: usize) -> Option<Tape> {
    let mut tape = Tape::start(control, input);
    (0..steps).any(|_| !tape.step(control)).then_some(tape)
}

#[test]
fn a_turing_machine_ends_as_its_table_does() {
    let mut halted = 0;
    for seed in 0..100 {
        let spec = random(Kind::Tm, 2, &mut seeded(seed));
        let (has_wall, rule) = (seed % 2 == 1, RULES[seed as usize % 3]);
        let kind = [TapeKind::TwoWay, TapeKind::OneWay][usize::from(has_wall)];
        let mut control = control(&spec, has_wall);
        control.output = Some(rule);
        for word in oracle::words(2, 3) {
            let (outcome, output) = oracle::run_tm(&spec, &word, kind, rule, 30);
            if outcome != Outcome::Running {
                let tape = last_tape(&control, &word, 60).unwrap();
                assert_eq!(control.accept[tape.state], outcome == Outcome::Accept);
                assert_eq!(
                    control.output_in(tape.state),
                    output.as_ref().and(Some(rule))
                );
                assert_eq!(tape.output(&control), output, "seed {seed} on {word:?}");
                halted += 1;
            }
        }
    }
    assert!(is_coverage_met(halted > 500), "{halted}");
}

#[test]
fn a_finite_automaton_accepts_what_its_table_does() {
    for seed in 0..40 {
        let spec = random(Kind::Nfa, 2, &mut seeded(seed));
        let control = control(&spec, false);
        let accepts =
            |word: &Vec<usize>| control.accept[last_tape(&control, word, 9).unwrap().state];
        let accepted = oracle::words(2, 3).into_iter().filter(accepts).collect();
        let language = oracle::language(&spec, 3, AcceptBy::FinalState);
        assert_eq!(language, accepted, "seed {seed}");
    }
}

#[test]
fn the_machine_that_falls_off_accepts_where_the_head_meets_the_wall() {
    let mut falls = 0;
    for seed in 0..100 {
        let spec = random(Kind::Tm, 2, &mut seeded(seed));
        let (walled, falling) = (control(&spec, true), control(&spec, false).falling_off());
        for word in oracle::words(2, 2) {
            let mut tape = Tape::start(&walled, &word);
            let has_fallen = (0..29).any(|_| tape.step(&walled) && tape.scanned() == walled.wall());
            let last = last_tape(&falling, &word, 31);
            let accepts = last.is_some_and(|it| falling.accept[it.state]);
            assert_eq!(accepts, has_fallen, "seed {seed} on {word:?}");
            falls += usize::from(has_fallen);
        }
    }
    assert!(is_coverage_met(falls > 50), "{falls}");
}

#[test]
fn a_dfa_may_start_in_any_state() {
    for start in 0..2 {
        let control = Control::of_dfa(&Table::new(1, start, vec![false, true])).unwrap();
        let last = last_tape(&control, &[], 9).unwrap();
        assert_eq!(control.accept[last.state], start == 1);
    }
}
