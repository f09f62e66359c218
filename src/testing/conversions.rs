//! Simulators, conversions and writers all keep the language that brute force finds.

use super::round::{is_coverage_met, seeded};
use super::{Kind, oracle, random};
use crate::format::{jflap, lisp};
use crate::machine::Body;
use crate::machine::context_free::cfg::{Grammar, Item};
use crate::machine::context_free::normal_form::NormalForm;
use crate::machine::{Machine, Model, Runner, Semantics};
use crate::{AcceptBy, Outcome, OutputRule, TapeKind};
use clap::ValueEnum;

/// The machine itself, and after a trip through each format that can express it.
fn written(machine: &Machine) -> Vec<Machine> {
    let texts = [lisp::write(machine), jflap::write(machine, &[])]
        .into_iter()
        .flatten();
    let read = texts.map(|text| {
        Machine::parse("written", &text)
            .unwrap_or_else(|error| panic!("{text}\n{error}"))
            .over(&machine.alphabet)
    });
    read.chain([machine.clone()]).collect()
}

#[test]
fn every_conversion_keeps_the_language() {
    let (mut rng, mut checked) = (seeded(3), 0);
    for kind in [Kind::Dfa, Kind::Nfa, Kind::Regex, Kind::Pda, Kind::Cfg]
        .into_iter()
        .cycle()
        .take(400)
    {
        let spec = random(kind, rng.usize(1..3), &mut rng);
        let accept_by = rng
            .choice([AcceptBy::FinalState, AcceptBy::EmptyStack])
            .unwrap();
        let language = oracle::language(&spec, 5, accept_by);
        for machine in Model::value_variants()
            .iter()
            .flat_map(|&model| spec.machine().convert(model, accept_by))
            .flat_map(|machine| written(&machine))
        {
            let runner = Runner::new(&machine, Semantics::default());
            let accepted = oracle::words(spec.symbols, 5)
                .into_iter()
                .filter(|word| runner.accepts(word))
                .collect();
            assert_eq!(language, accepted, "{}\nas {:?}", spec.text(), machine.body);
            checked += 1;
        }
    }
    assert!(is_coverage_met(checked > 4_000));
}

#[test]
fn turing_machines_run_and_convert_as_brute_force_says() {
    let (mut rng, mut loops) = (seeded(4), 0);
    for kind in [Kind::Tm, Kind::Ntm].into_iter().cycle().take(1_000) {
        let spec = random(kind, 2, &mut rng);
        let (tape, output) = (
            *rng.choice(TapeKind::value_variants()).unwrap(),
            *rng.choice(OutputRule::value_variants()).unwrap(),
        );
        let alphabet =
            std::sync::Arc::new(crate::format::word::alphabet(&spec.alphabet()).unwrap());
        for machine in written(&spec.machine().over(&alphabet)) {
            let runner = Runner::new(
                &machine,
                Semantics {
                    tape,
                    output,
                    max_steps: 1_000,
                    ..Semantics::default()
                },
            );
            for word in oracle::words(2, 3) {
                let (run, expected) = (
                    runner.run(&word),
                    oracle::run_tm(&spec, &word, tape, output, 3_000),
                );
                loops += usize::from(run.outcome == Outcome::Loop);
                match (run.outcome, expected.0) {
                    (Outcome::Running, _) | (Outcome::Loop, Outcome::Running) => {}
                    (Outcome::Accept, Outcome::Running) => assert_eq!(kind, Kind::Ntm),
                    // Brute force follows equal branches separately, and may not get to their end.
                    (_, Outcome::Running) if kind == Kind::Ntm => {}
                    outcomes => assert_eq!(outcomes.0, outcomes.1, "{} on {word:?}", spec.text()),
                }
                if kind == Kind::Tm && run.outcome != Outcome::Running {
                    let cells = expected
                        .1
                        .map(|cells| cells.into_iter().map(|cell| spec.cell(cell)).collect());
                    assert_eq!(
                        run.output
                            .map(|output| machine.tm().unwrap().tape.spell(&output)),
                        cells,
                        "{} on {word:?}",
                        spec.text()
                    );
                }
            }
        }
    }
    assert!(is_coverage_met(loops > 1_000));
}

#[test]
fn traces_of_accepting_runs_end_in_acceptance() {
    let (mut rng, mut checked) = (seeded(5), 0);
    for kind in [Kind::Nfa, Kind::Pda, Kind::Cfg]
        .into_iter()
        .cycle()
        .take(600)
    {
        let spec = random(kind, 2, &mut rng);
        let runner = Runner::new(&spec.machine(), Semantics::default());
        for word in oracle::words(2, 4) {
            let trace = crate::feedback::trace::Trace::new(&runner, &word, 1_000);
            let Some(last) = trace.steps.back().filter(|_| runner.accepts(&word)) else {
                continue;
            };
            assert_eq!(last.read, word.len(), "{}", spec.text());
            assert!(if kind == Kind::Cfg {
                last.state == runner.machine.alphabet.show(&word)
            } else {
                spec.accept[last.marks[0]]
            });
            assert!(
                kind == Kind::Cfg
                    || trace
                        .steps
                        .iter()
                        .filter_map(|step| step.arrow)
                        .all(|arrow| spec.moves.iter().any(|m| (m.from, m.to) == arrow))
            );
            checked += 1;
        }
    }
    assert!(is_coverage_met(checked > 1_000));
}

/// The forms by the book, apart from the product's own test for them.
fn has_form(grammar: &Grammar, form: NormalForm) -> bool {
    let letter = |item: &Item| match *item {
        Item::Terminal(_) => 'a',
        Item::Variable(variable) if variable == grammar.start => 'S',
        Item::Variable(_) => 'V',
    };
    let shapes: Vec<(usize, String)> = (grammar.rules.iter())
        .map(|rule| (rule.left, rule.right.iter().map(letter).collect()))
        .collect();
    let start_is_used = shapes.iter().any(|(_, shape)| shape.contains('S'));
    shapes.iter().all(|(left, shape)| {
        let shape = shape.replace('S', "V");
        match form {
            _ if shape.is_empty() => *left == grammar.start && !start_is_used,
            NormalForm::Chomsky => shape == "a" || shape == "VV",
            NormalForm::Greibach => shape.trim_end_matches('V') == "a",
        }
    })
}

#[test]
fn a_normal_form_has_its_shape_and_keeps_the_language() {
    let mut rng = seeded(5);
    let mut infinite = 0;
    for kind in [Kind::Cfg, Kind::Cfg, Kind::Pda, Kind::Regex].repeat(250) {
        let spec = random(kind, 2, &mut rng);
        let language = oracle::language(&spec, 5, AcceptBy::FinalState);
        infinite += usize::from(language.iter().any(|word| word.len() == 5));
        for form in [NormalForm::Chomsky, NormalForm::Greibach] {
            let normal = spec
                .machine()
                .normalize(form, AcceptBy::FinalState)
                .unwrap();
            let Body::Cfg(cfg) = &*normal.body else {
                panic!("no grammar")
            };
            assert!(has_form(&cfg.grammar, form), "{form:?} {}", spec.text());
            let runner = Runner::new(&normal, Semantics::default());
            let words = oracle::words(2, 5).into_iter();
            let accepted = words.filter(|word| runner.accepts(word)).collect();
            assert_eq!(language, accepted, "{form:?} {}", spec.text());
        }
    }
    assert!(is_coverage_met(infinite > 250), "{infinite}");
}
