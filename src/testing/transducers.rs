//! Mealy and Moore machines, held against their outputs on every short word.

use super::oracle;
use super::round::{is_coverage_met, seeded};
use crate::format::{jflap, lisp};
use crate::machine::Model;
use crate::{AcceptBy, Machine, Options, Verdict, compare};
use fastrand::Rng;
use std::collections::BTreeSet;

const LONGEST: usize = 9;

/// It starts in state 0. In a Moore machine only `entering` writes, and otherwise only `moves` do.
#[derive(Clone, Debug)]
struct Spec {
    is_moore: bool,
    entering: Vec<String>,
    moves: Vec<(usize, &'static str, String, usize)>,
}

fn string(rng: &mut Rng) -> String {
    ["", "x", "x", "x", "xx", "y", "xy"][rng.usize(..7)].to_string()
}

impl Spec {
    fn random(rng: &mut Rng) -> Spec {
        let count = rng.usize(1..4);
        let mut moves = Vec::new();
        for from in 0..count {
            let labels: &[&str] = match rng.u8(..10) {
                0 => &["0"],
                1 => &["00", "01", "1"],
                _ => &["0", "1"],
            };
            moves.extend(
                labels
                    .iter()
                    .map(|&read| (from, read, string(rng), rng.usize(..count))),
            );
        }
        let entering = (0..count).map(|_| string(rng)).collect();
        Spec {
            is_moore: rng.bool(),
            entering,
            moves,
        }
    }

    /// With a copy of one state, and then perhaps a slip.
    fn variant(&self, rng: &mut Rng) -> Spec {
        let mut spec = self.clone();
        let (old, new) = (rng.usize(..self.entering.len()), self.entering.len());
        spec.entering.push(self.entering[old].clone());
        let leaving = self.moves.iter().filter(|step| step.0 == old);
        spec.moves
            .extend(leaving.map(|step| (new, step.1, step.2.clone(), step.3)));
        for step in spec.moves.iter_mut().filter(|step| step.3 == old) {
            step.3 = [old, new][rng.usize(..2)];
        }
        let place = rng.usize(..spec.moves.len());
        match rng.u8(..4) {
            0 => spec.moves[place].2 = string(rng),
            1 => spec.moves[place].3 = rng.usize(..=new),
            2 => spec.entering[new] = string(rng),
            _ => {}
        }
        spec
    }

    fn output_from(&self, mut state: usize, mut word: &str) -> Option<String> {
        let entering = |state: usize| {
            if self.is_moore {
                &self.entering[state][..]
            } else {
                ""
            }
        };
        let mut output = entering(state).to_string();
        while !word.is_empty() {
            let mut moves = self.moves.iter();
            let (_, read, write, to) = moves.find(|m| m.0 == state && word.starts_with(m.1))?;
            output += if self.is_moore { entering(*to) } else { write };
            (state, word) = (*to, &word[read.len()..]);
        }
        Some(output)
    }

    fn machine(&self) -> Machine {
        let mut text = format!(
            "<structure><type>{}</type>",
            ["mealy", "moore"][self.is_moore as usize]
        );
        for (id, output) in self.entering.iter().enumerate() {
            let initial = if id == 0 { "<initial/>" } else { "" };
            text += &format!("<state id='{id}'>{initial}<output>{output}</output></state>");
        }
        for (from, read, write, to) in &self.moves {
            text += &format!(
                "<transition><from>{from}</from><to>{to}</to><read>{read}</read><transout>{write}</transout></transition>"
            );
        }
        Machine::parse("generated", text + "</structure>").unwrap()
    }
}

pub fn random(rng: &mut Rng) -> Machine {
    Spec::random(rng).machine()
}

fn words(longest: usize) -> Vec<String> {
    let spell = |word: &Vec<usize>| word.iter().map(usize::to_string).collect();
    oracle::words(2, longest).iter().map(spell).collect()
}

fn options(inputs: &str) -> Options {
    Options {
        inputs: Some(inputs.to_string()),
        ..Options::default()
    }
}

#[test]
fn the_shortest_input_with_another_output_is_found() {
    type Promise = (&'static str, fn(&str) -> bool);
    let promises: [Promise; 3] = [
        ("(0|1)*", |_| true),
        ("(0|1)*11", |word| word.ends_with("11")),
        ("((0|1)(0|1)(0|1))*", |word| word.len() % 3 == 0),
    ];
    let (words, rng) = (words(LONGEST), &mut seeded(1));
    let mut equivalent = 0;
    for round in 0..3_000 {
        let reference = Spec::random(rng);
        let answer = if round % 4 == 0 {
            Spec::random(rng)
        } else {
            reference.variant(rng)
        };
        let (inputs, is_promised) = promises[round % 3];
        let differs = |word: &str| {
            is_promised(word) && reference.output_from(0, word) != answer.output_from(0, word)
        };
        let report = compare(&reference.machine(), &answer.machine(), &options(inputs));
        let found = report
            .witnesses()
            .first()
            .map(|first| first.word().concat());
        let case = format!("{inputs}\n{reference:?}\n{answer:?}\n{found:?}");
        assert!(found.as_deref().is_none_or(differs), "{case}");
        let shortest = words.iter().find(|word| differs(word)).map(String::len);
        let length = found
            .as_ref()
            .map(String::len)
            .filter(|&length| length <= LONGEST);
        assert_eq!(length, shortest, "{case}");
        assert_eq!(
            report.verdict() == Verdict::Equivalent,
            found.is_none(),
            "{case}"
        );
        equivalent += usize::from(found.is_none());
    }
    assert!(
        is_coverage_met((600..2_400).contains(&equivalent)),
        "{equivalent}"
    );
}

#[test]
fn a_delay_that_is_made_up_before_the_input_ends_is_no_difference() {
    let writing = |first: &str, second: &str| Spec {
        is_moore: false,
        entering: vec![String::new(); 2],
        moves: vec![(0, "0", first.into(), 1), (1, "1", second.into(), 0)],
    };
    let (early, late) = (writing("xy", "").machine(), writing("", "xy").machine());
    assert_eq!(
        compare(&early, &late, &options("(01)*")).verdict(),
        Verdict::Equivalent
    );
    assert_eq!(
        compare(&early, &late, &options("(01)*0")).verdict(),
        Verdict::Different
    );
}

#[test]
fn conversions_keep_the_outputs_and_the_minimal_form_has_a_state_for_each_behaviour() {
    let (words, rng) = (words(8), &mut seeded(2));
    let skipping = Options {
        skip_initial_output: true,
        ..options("(0|1)*")
    };
    for _ in 0..500 {
        let spec = Spec::random(rng).variant(rng);
        let machine = spec.machine();
        let minimal = machine.minimized().unwrap();
        let reread = |text: Result<String, _>| Machine::parse("written", text.unwrap()).unwrap();
        let converted = |model| machine.convert(model, AcceptBy::default()).unwrap();
        let forms = [&minimal, &converted(Model::Mealy), &converted(Model::Moore)];
        for form in forms {
            let again = reread(jflap::write(&reread(lisp::write(form)), &[]));
            let verdict = compare(&machine, &again, &skipping).verdict();
            assert_eq!(verdict, Verdict::Equivalent, "{spec:?}");
        }
        let is_reachable = machine.transducer().unwrap().reachable();
        let behaviour = |state| Vec::from_iter(words.iter().map(|w| spec.output_from(state, w)));
        let behaviours: BTreeSet<_> = crate::machine::marked(&is_reachable)
            .map(behaviour)
            .collect();
        assert_eq!(
            minimal.states().unwrap().len(),
            behaviours.len(),
            "{spec:?}"
        );
    }
}
