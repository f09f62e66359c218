//! The checkers of inclusions, with no prover before them that would hold back a false claim.

use super::generate::{random, variant};
use super::oracle;
use super::round::{is_coverage_met, seeded};
use super::spec::Kind;
use crate::budget::Budget;
use crate::compare::certificate::context_free::counter::{Counter, any_shape};
use crate::compare::certificate::context_free::inclusion::Inclusion;
use crate::compare::certificate::context_free::language::Language;
use crate::compare::certificate::refusal::Refusal;
use crate::machine::{AcceptBy, Body, Machine, WordSet};
use fastrand::Rng;
use rayon::prelude::*;
use serde_json::json;

const HORIZON: usize = 8;

fn language(machine: &Machine) -> Language {
    let budget = &mut Budget::new(u64::MAX);
    let grammar = machine.grammar(AcceptBy::FinalState, budget).unwrap();
    Language::Grammar(grammar.simplified(budget).unwrap())
}

fn verdict(inclusion: &Inclusion, sides: [&Language; 2]) -> Result<(), Refusal> {
    inclusion.verify(sides, &WordSet::everything(2), &mut Budget::new(1_000_000))
}

#[test]
fn decided_inclusions_hold_and_blocks_decide_exactly() {
    let counts = (0..500).into_par_iter().map(|seed| {
        let rng = &mut seeded(seed);
        let small = random([Kind::Cfg, Kind::Pda][rng.usize(..2)], 2, rng);
        let large = variant(&small, rng.usize(..3), rng);
        let words =
            [&small, &large].map(|spec| oracle::language(spec, HORIZON, AcceptBy::FinalState));
        let languages = [&small, &large].map(|spec| language(&spec.machine()));
        let block = |rng: &mut Rng| (0..rng.usize(1..3)).map(|_| rng.usize(..2)).collect();
        let blocks = Inclusion::Blocks((0..3).map(|_| block(rng)).collect(), None);
        let any_around = Inclusion::Blocks(vec![vec![2], vec![0], vec![1], vec![2]], None);
        let wildcard = Inclusion::Wildcard(vec![0, 1], Box::new(any_around));
        [Inclusion::Regular, Inclusion::Folded, blocks, wildcard].map(|inclusion| {
            let verdict = verdict(&inclusion, languages.each_ref());
            let case = format!("{inclusion:?}\n{}\n{}", small.text(), large.text());
            assert!(verdict.is_err() || words[0].is_subset(&words[1]), "{case}");
            if matches!(inclusion, Inclusion::Blocks(..)) {
                let with_itself = self::verdict(&inclusion, [&languages[0]; 2]);
                assert_ne!(
                    with_itself,
                    Err("some exponents are missing".into()),
                    "{case}"
                );
            }
            usize::from(verdict.is_ok() && words[0].len() > 2)
        })
    });
    let counts = counts.reduce(|| [0; 4], |x, y| [0, 1, 2, 3].map(|it| x[it] + y[it]));
    assert!(
        is_coverage_met(counts.iter().all(|&count| count > 2)),
        "{counts:?}"
    );
}

#[test]
fn a_counter_means_what_it_says() {
    let mut included = 0;
    for seed in 0..400 {
        let rng = &mut seeded(seed);
        let counter = Counter {
            weights: vec![rng.i64(-2..=2), rng.i64(-2..=2)],
            floor: rng.bool().then(|| rng.i64(-2..=1)),
            bound: rng.i64(-2..=2),
            allows: [(); 3].map(|()| rng.u8(..3) > 0),
            shape: any_shape(2),
        };
        let is_member = |word: &Vec<usize>| {
            let weigh = |end: usize| {
                word[..end]
                    .iter()
                    .map(|&it| counter.weights[it])
                    .sum::<i64>()
            };
            let order = (weigh(word.len()) - counter.bound).signum();
            counter.allows[(order + 1) as usize]
                && (1..=word.len()).all(|end| Some(weigh(end)) >= counter.floor)
        };
        let spec = random(Kind::Cfg, 2, rng);
        let budget = &mut Budget::new(u64::MAX);
        if counter
            .includes(language(&spec.machine()).grammar().unwrap(), 2, budget)
            .is_ok()
        {
            let words = oracle::language(&spec, HORIZON, AcceptBy::FinalState);
            assert!(words.iter().all(is_member), "{counter:?}\n{}", spec.text());
            included += usize::from(words.len() > 2);
        }
        let grammar = counter.grammar(2, budget).unwrap();
        let variables = (0..grammar.variables).map(|it| format!("V{it}")).collect();
        let machine = spec
            .machine()
            .with_body(Body::Cfg(crate::machine::context_free::cfg::Cfg {
                variables,
                grammar,
            }));
        let runner = crate::machine::Runner::new(&machine, Default::default());
        for word in oracle::words(2, 5) {
            assert_eq!(
                runner.accepts(&word),
                is_member(&word),
                "{counter:?} on {word:?}"
            );
        }
    }
    assert!(is_coverage_met(included > 10), "{included}");
}

/// Symbol 2 is `X -> 0 X | ε`, and symbol 3 is `Y -> 1 Y | ε`, so the claim is false.
#[test]
fn circular_inductions_are_refused() {
    let grammar = |rules| {
        language(
            &Machine::parse(
                "g",
                format!(
                    "(gen-cfg :variables (S) :alphabet (0 1) :start S :rules ((S {rules} (:e))))"
                ),
            )
            .unwrap(),
        )
    };
    let sides = [grammar("(0 S)"), grammar("(1 S)")];
    let goal = |left, right| json!({"left": left, "right": right});
    let claim = goal(vec![2], vec![3]);
    let uncounted = json!({"left": [2], "right": [3], "uncounted": [0]});
    let same = json!([goal(vec![2], vec![2]), "same"]);
    let cut = json!({"cut": [{"start": 0, "end": 1}, [2]]});
    let nothing = json!([goal(vec![], vec![]), "same"]);
    let forgeries = [
        (json!([[claim, "recount"]]), "a cycle makes no progress"),
        (
            json!([[claim, cut], same, [uncounted, "recount"]]),
            "a cycle makes no progress",
        ),
        (
            json!([[claim, {"split": [0, 0]}], nothing]),
            "a cycle makes no progress",
        ),
        (
            json!([[claim, "same"]]),
            "the sides of a goal are not the same",
        ),
        (
            json!([[claim, {"unfold": [0, [2]]}], same]),
            "there is no such rule",
        ),
        (json!([[claim, {"cases": 0}]]), "a premise is not a goal"),
        (json!([same]), "the claim is not a goal"),
        (json!([[claim, {"split": [2, 0]}]]), "a split is misplaced"),
        (
            json!([[goal(vec![0], vec![3]), {"cases": 0}], [claim, "recount"]]),
            "a terminal has no cases",
        ),
    ];
    for (steps, flaw) in forgeries {
        let inclusion = serde_json::from_value(json!({"cyclic": {"steps": steps}})).unwrap();
        assert_eq!(
            verdict(&inclusion, sides.each_ref()),
            Err(flaw.into()),
            "{steps}"
        );
    }
}
