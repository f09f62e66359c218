//! Each prover alone, and each checker, against near misses of the textbook's machines.

use super::late_faults::{faulty, probes};
use super::round::{ROUND, is_coverage_met, seeded};
use crate::bench::case::Case;
use crate::budget::Budget;
use crate::compare::certificate::{Verified, WORK};
use crate::compare::report::Proof;
use crate::compare::{self, proof};
use crate::encode::slices::with_deep_stack;
use crate::{Machine, Options, Pair};
use fastrand::Rng;
use rayon::prelude::*;
use serde_json::Value;

fn cases(folder: &str) -> Vec<Case> {
    let folder = format!("{}/benchmarks/{folder}", env!("CARGO_MANIFEST_DIR"));
    let mut cases = crate::bench::suite::read(folder.as_ref()).unwrap();
    cases.retain(|case| !case.reference.model().is_regular());
    cases
}

fn pair(case: &Case, submission: &Machine) -> Pair {
    let options = Options {
        max_steps: Some(30_000),
        ..Options::default()
    };
    Pair::of(&case.reference, submission, &options).unwrap()
}

fn proves(argument: &proof::Argument, pair: &Pair, effort: u64) -> Option<Proof> {
    let found = with_deep_stack(|| (argument.prove)(pair, &mut Budget::new(effort)));
    found.filter(|proof| !matches!(proof, Proof::Differ(_)))
}

fn accepts(certificate: String, pair: &Pair) -> bool {
    with_deep_stack(|| Verified::new(certificate, pair, &mut Budget::new(WORK / 10)).is_ok())
}

/// Changes one number or flag, or drops or repeats one item of a list.
fn damage(value: &mut Value, rng: &mut Rng) {
    match value {
        Value::Array(items) if !items.is_empty() => {
            let place = rng.usize(..items.len());
            match rng.usize(..16) {
                0 => drop(items.remove(place)),
                1 => items.push(items[place].clone()),
                _ => damage(&mut items[place], rng),
            }
        }
        Value::Object(fields) => {
            let place = rng.usize(..fields.len());
            damage(fields.values_mut().nth(place).unwrap(), rng);
        }
        Value::Number(number) => {
            let number = number.as_i64().unwrap();
            let others = [
                0,
                1,
                number.saturating_add(1),
                number.saturating_sub(1),
                1 << 40,
                i64::MAX,
                i64::MIN,
            ];
            *value = others[rng.usize(..others.len())].into();
        }
        Value::Bool(flag) => *flag = !*flag,
        _ => {}
    }
}

fn damaged(certificate: &str, rng: &mut Rng) -> String {
    let mut value = serde_json::from_str(certificate).unwrap();
    (0..rng.usize(1..4)).for_each(|_| damage(&mut value, rng));
    value.to_string()
}

/// How many of the faulty machines were shown to be wrong, and how many damaged certificates were
/// refused for the right one.
fn attack(case: &Case, faults: usize, rng: &mut Rng) -> [usize; 2] {
    let right = pair(case, &case.submission);
    let certificate = |argument| match proves(argument, &right, 3_000_000)? {
        Proof::Certified(verified) => Some(verified.text().to_string()),
        _ => None,
    };
    let certificates: Vec<String> = proof::arguments(&right)
        .iter()
        .filter_map(certificate)
        .collect();
    let mut counts = [0, 0];
    for certificate in certificates.iter().flat_map(|it| [it; 6]) {
        counts[1] += usize::from(!accepts(damaged(certificate, rng), &right));
    }
    let mut words = probes(&case.reference, rng);
    words.extend(right.inputs().iter().take(60));
    for fault in 0..faults {
        let wrong = pair(case, &faulty(&case.submission, &words, rng));
        let Some(witness) = words.iter().find_map(|word| wrong.witness(word)) else {
            continue;
        };
        let name = format!(
            "{}/{}, fault {fault}, wrong on {:?}",
            case.task,
            case.name,
            witness.word()
        );
        for argument in proof::arguments(&wrong) {
            assert!(
                proves(argument, &wrong, 3_000_000).is_none(),
                "{name}: proved by {}",
                argument.name
            );
        }
        for certificate in &certificates {
            assert!(
                !accepts(certificate.clone(), &wrong),
                "{name}: takes another's certificate"
            );
            assert!(
                !accepts(damaged(certificate, rng), &wrong),
                "{name}: takes a damaged certificate"
            );
        }
        counts[0] += 1;
    }
    counts
}

#[test]
fn no_late_fault_is_proved_and_no_foreign_certificate_holds() {
    const FAULTS: usize = 8;
    const ROUNDS_FOR_ALL: usize = 8;
    let all = ["suite", "practice", "same-hint"].map(cases).concat();
    let in_turn = all.iter().skip(*ROUND as usize % ROUNDS_FOR_ALL);
    let cases: Vec<&Case> = in_turn.step_by(ROUNDS_FOR_ALL).collect();
    let numbered = cases.par_iter().enumerate();
    let counts = numbered.map(|(seed, case)| attack(case, FAULTS, &mut seeded(seed as u64)));
    let [wrong, refused] = counts.reduce(|| [0, 0], |x, y| [x[0] + y[0], x[1] + y[1]]);
    println!("{wrong} wrong machines, {refused} damaged certificates of right ones refused");
    assert!(is_coverage_met(
        wrong > FAULTS * cases.len() / 3 && refused > cases.len()
    ));
}

#[test]
fn most_right_answers_of_the_suite_are_proved() {
    let options = Options {
        max_length: Some(2),
        ..Options::default()
    };
    let is_open = |case: &&Case| {
        compare::decide(&pair(case, &case.submission), &options)
            .proof
            .is_none()
    };
    let cases = cases("suite");
    let open: Vec<&str> = cases
        .par_iter()
        .filter(is_open)
        .map(|it| &it.name[..])
        .collect();
    let known = [
        "guess-the-spare",
        "count-twice",
        "inside-against-outside",
        "binary-counter",
        "by-doubling",
        "pairs-of-a",
    ];
    assert!(open.iter().all(|name| known.contains(name)), "{open:?}");
}

/// Puts `forged` under every key of this name.
fn forge(value: &mut Value, key: &str, forged: &Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| forge(item, key, forged)),
        Value::Object(fields) => {
            for (name, field) in fields {
                match name == key {
                    true => *field = forged.clone(),
                    false => forge(field, key, forged),
                }
            }
        }
        _ => {}
    }
}

/// The machines are right, so only the checker's own steps stand in the way.
#[test]
fn each_gap_in_a_summary_is_named() {
    let cases = cases("suite");
    let case = cases
        .iter()
        .find(|it| it.name == "sort-then-match")
        .unwrap();
    let pair = pair(case, &case.submission);
    let certificate = compare::decide(&pair, &Options::default())
        .certificate
        .unwrap();
    let forgeries = [
        ("summaries", "[]", "a word has no case"),
        ("rank", "[]", "two endings may disagree"),
        ("rank", r#"[{"sum": [-1]}]"#, "a measure may be negative"),
        ("invariant", r#"{"any": []}"#, "an invariant is not kept"),
        ("invariant", r#"{"all": []}"#, "two endings may disagree"),
        ("cases", r#""impossible""#, "a case is not impossible"),
        ("cases", r#""halts""#, "a move depends on a variable"),
        ("entry", r#"{"split": [0, []]}"#, "a word has no case"),
        (
            "entry",
            r#"{"split": [0, [[[{"of": 0, "as": [[0], [1]]}], "halts"]]]}"#,
            "a variable is not new",
        ),
    ];
    for (key, forged, flaw) in forgeries {
        let mut value = serde_json::from_str(certificate.text()).unwrap();
        forge(&mut value, key, &serde_json::from_str(forged).unwrap());
        let verdict = Verified::new(value.to_string(), &pair, &mut Budget::new(WORK));
        assert_eq!(verdict.err(), Some(flaw.into()), "{key}: {forged}");
    }
}
