//! The differential campaign: every strategy and every proof against brute force.

use super::generate::{expression, random, variant};
use super::oracle::{self, Language};
use super::round::{is_coverage_met, seeded};
use super::spec::{Kind, Spec};
use crate::budget::Budget;
use crate::compare::regular::relation;
use crate::compare::{self, count, report::Proof};
use crate::{
    AcceptBy, Compare, Machine, Options, Outcome, OutputRule, Pair, Report, TapeKind, Verdict,
};
use fastrand::Rng;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::panic::AssertUnwindSafe;

const PAIRS: u64 = 500;
const KINDS: [Kind; 13] = [
    Kind::Dfa,
    Kind::Nfa,
    Kind::Regex,
    Kind::Pda,
    Kind::Pda,
    Kind::Pda,
    Kind::Cfg,
    Kind::Cfg,
    Kind::Tm,
    Kind::Tm,
    Kind::Tm,
    Kind::Tm,
    Kind::Ntm,
];

struct Trial {
    specs: [Spec; 2],
    options: Options,
    /// Brute force covers the words up to this length.
    horizon: usize,
    /// The promised words within the horizon, shortest first.
    inputs: Vec<Vec<usize>>,
    languages: [Option<Language>; 2],
}

fn is_turing(spec: &Spec) -> bool {
    matches!(spec.kind, Kind::Tm | Kind::Ntm)
}

fn is_interesting(spec: &Spec) -> bool {
    let words = oracle::words(spec.symbols, 3);
    let accepted = match is_turing(spec) {
        true => words
            .iter()
            .filter(|word| {
                oracle::run_tm(spec, word, TapeKind::TwoWay, OutputRule::LeftOfHead, 100).0
                    == Outcome::Accept
            })
            .count(),
        false => oracle::language(spec, 3, AcceptBy::FinalState).len(),
    };
    1 < accepted && accepted < words.len()
}

/// A value for `inputs`, and its words up to `horizon`. A blank is the symbol after the others.
fn promise(
    symbols: usize,
    has_blank: bool,
    horizon: usize,
    rng: &mut Rng,
) -> (String, Vec<Vec<usize>>) {
    let size = symbols + usize::from(has_blank);
    loop {
        let expression = expression(size, 4, rng);
        let mut words = Vec::from_iter(oracle::matches(&expression, horizon));
        words.sort_by_key(Vec::len);
        // Some uses of a plus sign are refused, since they look like JFLAP's union.
        if words.len() < 4 || words[0].len() > 2 || expression.text().contains('+') {
            continue;
        }
        // The alternative matches nothing. It makes every symbol part of the alphabet.
        let all: String = (0..size).map(|symbol| symbol.to_string()).collect();
        let text = format!("{}|∅{all}", expression.text()).replace(&symbols.to_string(), "□");
        return (text, words);
    }
}

impl Trial {
    fn new(kinds: &[Kind], rng: &mut Rng) -> Trial {
        let symbols = [1, 2, 2, 2, 3][rng.usize(..5)];
        // Most random machines accept nothing or everything. A few of those are enough.
        let (kind, keep_any) = (*rng.choice(kinds).unwrap(), rng.u8(..8) == 0);
        let reference = std::iter::repeat_with(|| random(kind, symbols, rng))
            .find(|spec| keep_any || is_interesting(spec))
            .unwrap();
        let submission = match rng.usize(..8) {
            0 => random(*rng.choice(kinds).unwrap(), symbols, rng),
            slips => variant(&reference, [0, 0, 1, 1, 1, 1, 2][slips - 1], rng),
        };
        let specs = [reference, submission];
        let comparisons = match specs.each_ref().map(|spec| spec.kind) {
            [Kind::Tm, Kind::Tm] => 4,
            [Kind::Ntm, _] | [_, Kind::Ntm] => 1,
            _ => 2,
        };
        let horizon = [9, 6, 4][symbols - 1];
        let (promise, inputs) = if rng.u8(..3) == 0 {
            let has_blank = specs.iter().all(is_turing) && rng.bool();
            let (text, words) = promise(symbols, has_blank, horizon, rng);
            (Some(text), words)
        } else {
            (None, oracle::words(symbols, horizon))
        };
        let options = Options {
            inputs: promise,
            max_length: Some(horizon - 1),
            effort: Some(30_000_000),
            max_steps: specs
                .iter()
                .any(is_turing)
                .then(|| if rng.u8(..3) == 0 { 60 } else { 20_000 }),
            compare: Some(
                [
                    Compare::Accept,
                    Compare::Halt,
                    Compare::Output,
                    Compare::Both,
                ][rng.usize(..comparisons)],
            ),
            tape: rng.choice([TapeKind::TwoWay, TapeKind::OneWay]),
            output_rule: rng.choice([
                OutputRule::LeftOfHead,
                OutputRule::LeftOfHead,
                OutputRule::WholeTape,
                OutputRule::Jflap,
            ]),
            accept_by: Some(if rng.u8(..5) == 0 {
                AcceptBy::EmptyStack
            } else {
                AcceptBy::FinalState
            }),
            alphabet: Some(specs[0].alphabet()),
            ..Options::default()
        };
        let languages = specs.each_ref().map(|spec| {
            (!is_turing(spec)).then(|| oracle::language(spec, horizon, options.accept_by.unwrap()))
        });
        Trial {
            specs,
            options,
            horizon,
            inputs,
            languages,
        }
    }

    /// A deterministic run that outlasts `steps` is taken to loop. `None` where a machine with choices does.
    fn differs_within(&self, word: &[usize], steps: usize) -> Option<bool> {
        let [a, b] = [0, 1].map(|side| match &self.languages[side] {
            Some(language) => Some((
                if language.contains(word) {
                    Outcome::Accept
                } else {
                    Outcome::Reject
                },
                None,
            )),
            None => Some(oracle::run_tm(
                &self.specs[side],
                word,
                self.options.tape?,
                self.options.output_rule?,
                steps,
            ))
            .filter(|run| run.0 != Outcome::Running || self.specs[side].kind == Kind::Tm),
        });
        let (a, b) = (a?, b?);
        let language = (a.0 == Outcome::Accept) != (b.0 == Outcome::Accept);
        Some(match self.options.compare? {
            Compare::Accept => language,
            Compare::Halt => a.0 != b.0,
            Compare::Output => a.1 != b.1,
            Compare::Both => language || a.1 != b.1,
        })
    }

    /// The length of the shortest witness within the horizon.
    fn truth(&self) -> Option<usize> {
        self.inputs
            .iter()
            .take_while(|word| word.len() <= self.horizon)
            .find(|word| {
                self.differs_within(word, 600) == Some(true)
                    && self.differs_within(word, 60_000) == Some(true)
            })
            .map(Vec::len)
    }

    fn check_witness(&self, word: &[usize]) {
        assert!(
            word.len() > self.horizon || self.inputs.iter().any(|input| input == word),
            "the witness {word:?} is no input"
        );
        assert!(
            word.len() > self.horizon || self.differs_within(word, 60_000) != Some(false),
            "false witness {word:?}"
        );
    }

    fn check_report(&self, report: &Report, truth: Option<usize>) {
        report
            .witnesses()
            .iter()
            .for_each(|witness| self.check_witness(&witness.symbols));
        assert!(
            !report.guarantee().contains("internal error"),
            "{}",
            report.guarantee()
        );
        if let Some(length) = truth {
            assert_ne!(report.verdict(), Verdict::Equivalent, "false proof");
            assert!(
                report.depth.is_some() || report.checked_length() < Some(length),
                "overstated bound {:?}",
                report.checked_length()
            );
            assert!(
                !report.shortest || report.witnesses()[0].word().len() <= length,
                "not the shortest"
            );
        }
        let complete = matches!(
            &*report.strategy,
            "smt" | "slice" | "slice-mirror" | "slice-halves" | "enumerate" | "exact" | "auto"
        ) && !self.specs.iter().any(is_turing);
        assert!(
            !complete || report.verdict() != Verdict::Unknown,
            "{}",
            report.guarantee()
        );
    }

    /// Tries each argument alone, and returns the names of those that proved equivalence.
    fn proofs(&self, pair: &Pair, truth: impl Fn() -> Option<usize>) -> Vec<&'static str> {
        let mut names = Vec::new();
        for argument in compare::proof::arguments(pair) {
            match (argument.prove)(pair, &mut Budget::new(3_000_000)) {
                Some(Proof::Certified(_)) => names.push(argument.name),
                Some(Proof::Equal(name)) => names.push(name),
                Some(Proof::Differ(words)) => {
                    words.iter().for_each(|word| self.check_witness(word));
                    assert!(
                        truth().is_none_or(|length| words[0].len() <= length),
                        "not the shortest"
                    );
                }
                None => {}
            }
        }
        assert!(
            names.is_empty() || truth().is_none(),
            "false proof by {names:?}"
        );
        names
    }

    /// Returns the name of everything that reached a conclusion.
    fn run(&self) -> Vec<String> {
        let (pair, truth) = (
            Pair::of(
                &self.specs[0].machine(),
                &self.specs[1].machine(),
                &self.options,
            )
            .unwrap(),
            self.truth(),
        );
        let mut seen = Vec::new();
        for name in compare::search::catalog::names() {
            let length = if name == "smt-unroll" {
                Some(2)
            } else {
                self.options.max_length
            };
            let options = Options {
                strategy: Some(name.to_string()),
                max_length: length,
                ..self.options.clone()
            };
            let report = if name == "auto" {
                compare::decide(&pair, &options)
            } else {
                compare::search(&pair, &options)
            };
            self.check_report(&report, truth);
            if self.options.inputs.is_some() {
                seen.push(format!("inputs {name} {:?}", report.verdict()));
            }
            seen.push(format!(
                "{} {name} {:?}",
                if pair.has_tm() { "tm" } else { "cf" },
                report.verdict()
            ));
        }
        let class = if pair.has_tm() { "tm" } else { "cf" };
        seen.extend(
            self.proofs(&pair, || truth)
                .iter()
                .map(|name| format!("{class} proof {name}")),
        );
        if let Some(relation) = relation::relation(&pair) {
            assert_eq!(
                (
                    truth,
                    compare::certificate::relation::verify(&pair, &relation)
                ),
                (None, Ok(()))
            );
        }
        if let [Some(reference), Some(submission)] = &self.languages {
            for (length, tally) in count::tallies(&pair, u64::MAX)
                .take(self.horizon + 1)
                .enumerate()
            {
                let count = |words: Language| {
                    self.inputs
                        .iter()
                        .filter(|&word| word.len() == length && words.contains(word))
                        .count()
                        .into()
                };
                assert_eq!(
                    (&tally.accepted, &tally.missed, &tally.extra),
                    (
                        &count(reference.clone()),
                        &count(reference - submission),
                        &count(submission - reference)
                    )
                );
            }
        }
        seen
    }
}

#[test]
fn no_false_witness_proof_or_bound() {
    let conclusions = (0..PAIRS).into_par_iter().flat_map_iter(|seed| {
        let trial = Trial::new(&KINDS, &mut seeded(seed));
        let [reference, submission] = trial.specs.each_ref().map(Spec::text);
        std::panic::catch_unwind(|| trial.run()).unwrap_or_else(|_| {
            panic!(
                "seed {seed}\n{reference}\n{submission}\n{:?}",
                trial.options
            )
        })
    });
    let mut counts = BTreeMap::<String, usize>::new();
    conclusions
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|name| *counts.entry(name).or_default() += 1);
    println!("{PAIRS} pairs: {counts:#?}");
    // A campaign in which some method never concludes anything has not tested it.
    let searches = [
        "cf smt",
        "cf smt-unroll",
        "cf slice",
        "cf fingerprint",
        "cf enumerate",
        "cf slice-mirror",
        "cf slice-halves",
        "tm slice-mirror",
        "tm smt",
        "tm slice",
        "tm enumerate",
        "inputs smt",
        "inputs slice",
        "inputs fingerprint",
        "inputs enumerate",
    ];
    let proofs = [
        "cf proof same-actions",
        "cf proof grammar-cover",
        "cf proof visibly-pushdown",
        "cf proof bounded-stack",
        "cf proof regular-grammar",
        "cf proof folding",
        "cf proof bounded-language",
        "cf proof induction",
        "cf proof counter",
        "tm proof bounded-visits",
        "tm proof word-patterns",
        "tm proof counts",
        "tm proof joint-counts",
        "tm proof joint-tapes",
        "tm proof lockstep",
        "tm proof same-actions",
        "tm proof right-moving",
    ];
    let expected = searches
        .iter()
        .flat_map(|name| ["Bounded", "Different"].map(|verdict| format!("{name} {verdict}")))
        .chain(proofs.map(String::from));
    for name in expected {
        assert!(
            is_coverage_met(counts.contains_key(&name)),
            "{name} never happened"
        );
    }
}

/// Proofs get pairs of their own, with stay moves and with work symbols declared in another order.
#[test]
fn near_misses_of_turing_machines_are_not_proved() {
    let proofs = (0..400).into_par_iter().flat_map_iter(|seed| {
        let rng = &mut seeded(seed);
        let mut trial = Trial::new(&[Kind::Tm], rng);
        trial.horizon -= 2;
        let stays_on = rng.bool().then(|| rng.usize(..trial.specs[0].store));
        let moves = trial.specs.iter_mut().flat_map(|spec| &mut spec.moves);
        moves
            .filter(|step| step.top == stays_on && step.push[0] != step.top.unwrap())
            .for_each(|step| step.shift = 0);
        let [reference, mut submission] = trial.specs.clone().map(|spec| match stays_on {
            Some(_) => Spec {
                kind: Kind::Ntm,
                ..spec
            }
            .text(),
            None => spec.text(),
        });
        if let Some((rest, cells)) = submission.split_once(":tape-alphabet (") {
            let cells: Vec<&str> = cells.trim_end_matches(')').rsplit(' ').collect();
            submission = format!("{rest}:tape-alphabet ({}))", cells.join(" "));
        }
        let machines =
            [&reference, &submission].map(|text| Machine::parse("generated", text).unwrap());
        std::panic::catch_unwind(AssertUnwindSafe(|| {
            trial.proofs(
                &Pair::of(&machines[0], &machines[1], &trial.options).unwrap(),
                || trial.truth(),
            )
        }))
        .unwrap_or_else(|_| {
            panic!(
                "seed {seed}\n{reference}\n{submission}\n{:?}",
                trial.options
            )
        })
    });
    assert!(is_coverage_met(proofs.count() > 150));
}

#[test]
fn disguised_references_are_proved() {
    let mut rng = seeded(7);
    let mut unproved = Vec::new();
    for kind in [Kind::Pda, Kind::Cfg, Kind::Tm]
        .into_iter()
        .cycle()
        .take(900)
    {
        let reference = random(kind, 2, &mut rng);
        let submission = variant(&reference, 0, &mut rng);
        let options = Options {
            compare: Some(Compare::Halt),
            max_length: Some(2),
            max_steps: Some(1_000),
            ..Options::default()
        };
        let report = crate::compare(&reference.machine(), &submission.machine(), &options);
        if report.verdict() != Verdict::Equivalent {
            let case = format!("{}\n{}", reference.text(), submission.text());
            assert_eq!(report.verdict(), Verdict::Bounded, "{case}");
            unproved.push(case);
        }
    }
    // No prover is complete, so among many rounds a large machine is missed now and then.
    let is_rare = unproved.len() <= 2 && is_coverage_met(unproved.is_empty());
    assert!(is_rare, "{}", unproved.join("\n\n"));
}
