use crate::support::*;
use serde_json::json;

#[test]
fn finite_automata_get_three_shortest_witnesses_each_way_and_an_explanation() {
    let report = check(ODD, &regex("(0|1)*1"), "", 1);
    let words: Vec<String> = report["witnesses"]
        .as_array()
        .unwrap()
        .iter()
        .map(|found| word(&found["word"]))
        .collect();
    assert_eq!(
        (words.join(" "), &report["checked_length"]),
        ("10 11 010 011 100 101".into(), &json!(1))
    );
    let (_, text) = Desk::with(&[("r", ODD), ("s", HAS_ONE)]).text("check r s");
    has(
        &text,
        "\"11\" should be rejected, but your DFA accepts it: no -1-> yes -1-> yes",
    );
    has(&text, "accepts too much");
    has(&text, "1 of 4 at length 2; 3 of 8 at length 3");
    has(&text, "\"1\" and \"11\" both lead to state yes");
    assert!(!text.contains('\x1b'));
}

#[test]
fn a_pass_states_its_guarantee() {
    let ambiguous = MATCHED.replace("(0 S 1)", "(0 S 1) (0 0 S 1 1)");
    assert_eq!(
        check(MATCHED, &ambiguous, "--strategy slice --max-length 16", 0)["guarantee"],
        "agrees on all 131,071 words up to length 16"
    );
    assert_eq!(check(MATCHED, &ambiguous, "", 0)["proof"], "grammar-cover");
    has(
        &check(
            MATCHED,
            MATCHED,
            "--strategy fingerprint --max-length 30",
            0,
        )["guarantee"],
        "chance of error below 10^-",
    );
    has(
        &check(
            MATCHED,
            MATCHED,
            "--strategy smt-unroll --max-length 4 --max-steps 20",
            0,
        )["guarantee"],
        "within 20 moves",
    );
    has(
        &check(MATCHED, &ambiguous, "--strategy fingerprint", 3)["guarantee"],
        "ambiguity",
    );
}

#[test]
fn only_the_random_strategy_misses_a_needle() {
    for strategy in [
        "auto",
        "enumerate",
        "slice",
        "slice-mirror",
        "slice-halves",
        "fingerprint",
        "smt",
        "smt-unroll",
    ] {
        assert_eq!(
            witness(&check(
                MATCHED,
                NEEDLE,
                &format!("--strategy {strategy} --max-length 12"),
                1
            )),
            "101101110110"
        );
    }
    assert_eq!(
        check(MATCHED, NEEDLE, "--strategy random", 3)["checked_length"],
        json!(null)
    );
    assert_eq!(
        check(MATCHED, NEEDLE, "--strategy smt --max-length 11", 0)["checked_length"],
        11
    );
}

#[test]
fn a_spent_budget_is_unknown_and_the_same_every_time() {
    let flags = "--strategy enumerate --max-length 11 --effort 5k";
    let report = check(MATCHED, NEEDLE, flags, 3);
    has(&report["limit"], "effort of 5,000 units");
    assert_eq!(report, check(MATCHED, NEEDLE, flags, 3));
    assert_eq!(
        check(
            &tm(FLIP),
            &tm(FLIP),
            "--strategy enumerate --max-length 60 --timeout 0.2",
            3
        )["timed_out"],
        true
    );
}

#[test]
fn a_run_that_does_not_end_is_never_a_witness() {
    for strategy in ["auto", "smt", "slice", "enumerate"] {
        let flags = format!("--strategy {strategy} --compare accept --max-steps 500");
        let report = check(&tm(FLIP), &tm(COUNTER), &flags, 3);
        assert_eq!(
            (&report["undecided_word"], &report["witnesses"]),
            (&json!([]), &json!([]))
        );
        has(
            &report["limit"],
            "neither halts nor provably loops within 500 steps",
        );
    }
}

#[test]
fn the_undecided_word_is_named_and_the_bound_stops_before_it() {
    let slow_on_one =
        tm("(s nil acc nil R) (s 0 acc 0 R) (s 1 t 1 R) (t nil u nil R) (u nil acc nil R)");
    let flags = "--compare accept --strategy enumerate --max-steps 2 --max-length 1";
    let report = check(&regex("(0|1)*"), &slow_on_one, flags, 3);
    assert_eq!(
        (&report["undecided_word"], &report["checked_length"]),
        (&json!(["1"]), &json!(0))
    );
}

#[test]
fn the_chance_of_error_counts_unlucky_primes() {
    // Any normal form of this grammar takes over 3 bits a node, so lengths from 11 on each allow for one such prime.
    let error = check(
        MATCHED,
        MATCHED,
        "--strategy fingerprint --max-length 30",
        0,
    )["error_probability"]
        .as_f64();
    assert!(
        (20.0 / 2f64.powi(55)..1e-12).contains(&error.unwrap()),
        "{error:?}"
    );
}

#[test]
fn a_witness_beyond_an_undecided_word_is_not_called_shortest() {
    let slow_on_empty = tm("(s nil t nil R) (t nil u nil R) (u nil acc nil R) (s 1 acc 1 R)");
    let report = check(
        &tm(FLIP),
        &slow_on_empty,
        "--compare accept --max-steps 2",
        1,
    );
    assert_eq!(
        (
            witness(&report),
            &report["shortest"],
            &report["checked_length"]
        ),
        ("0".into(), &json!(false), &json!(null))
    );
}

#[test]
fn each_comparison_of_turing_machines() {
    let [rejects, loops] = [
        "(s 0 rej 0 R)",
        "(s 0 t 0 R) (t 0 t 0 R) (t 1 t 1 R) (t nil t nil R)",
    ]
    .map(tm);
    check(&rejects, &loops, "--compare accept", 0);
    assert_eq!(
        check(&rejects, &loops, "--compare halt", 1)["witnesses"][0]["submission"],
        "loop"
    );
    let silent = tm(&FLIP.replace("acc", "rej"));
    let by_default = check(&tm(FLIP), &silent, "", 0);
    assert_eq!(
        (&by_default["compare"], &by_default["verdict"]),
        (&json!("output"), &json!("equivalent"))
    );
    has(
        &by_default["notes"],
        "Compared on acceptance, the machines would differ on ε",
    );
    check(&tm(FLIP), &silent, "--compare both", 1);
    has(
        check(&tm(FLIP), &tm(&FLIP.replace("s 1 s 0", "s 1 s 1")), "", 1)["feedback"]["examples"]
            [0]["sentence"]
            .as_str()
            .unwrap(),
        r#"On "1" the output should be "0", but your Turing machine outputs "1""#,
    );
    assert_eq!(
        codes(&check(&tm(FLIP), ODD, "--compare output", 2))[0],
        "wrong-model"
    );
}

#[test]
fn runs_are_shown_for_pdas_grammars_and_turing_machines() {
    let feedback = |reference: &str, submission: &str| {
        Desk::with(&[("r", reference), ("s", submission)])
            .text("check r s")
            .1
    };
    has(feedback(&regex("ε"), MATCHED), "S => 0S1 => 01");
    has(
        feedback(&regex("ε|01|010"), MATCHED),
        r#"gets as far as "01", and cannot go on with "0""#,
    );
    has(
        feedback(&tm(FLIP), &tm("(s nil acc nil R) (s 0 s 1 R)")),
        "s has no move on 1",
    );
    has(
        feedback(&tm(FLIP), &tm("(s nil t x R) (t nil t nil R)")),
        "From step 1 it repeats the same move for ever",
    );
}

#[test]
fn the_benchmark_finds_no_contradiction_and_random_misses_the_needles() {
    let desk = Desk::with(&[]);
    let task = project("benchmarks/suite/unequal-blocks.lisp");
    let report = desk.json(
        &format!(
            "bench {} --strategies auto,slice,random --slips 3 --effort 5M -o out",
            task.display()
        ),
        0,
    );
    assert_eq!(
        (
            &report["summary"][0]["missed"][2],
            &report["summary"][2]["missed"][2]
        ),
        (&json!([0, 2]), &json!([2, 2]))
    );
    assert_eq!(
        desk.read("out/results.csv").lines().count(),
        1 + 3 * (2 + 3 + 2)
    );
    has(desk.read("out/solved.svg"), "pairs solved");
}

#[test]
fn a_pda_may_accept_either_way_but_not_half_in_each() {
    let pda = |finals: &[usize]| {
        let arrows: [(usize, usize, &[&str]); 4] = [
            (0, 0, &["0", "", "A"]),
            (0, 1, &["", "", ""]),
            (1, 1, &["1", "A", ""]),
            (1, 2, &["", "Z", ""]),
        ];
        jff("pda", 3, finals, &arrows)
    };
    let flags = "--accept-by either --max-length 12";
    for finals in [&[][..], &[2], &[0]] {
        check(MATCHED, &pda(finals), flags, 0);
    }
    check(&pda(&[]), MATCHED, flags, 0);
    check(MATCHED, &pda(&[]), "--max-length 12", 1);
    assert_eq!(witness(&check(NEEDLE, &pda(&[2]), flags, 1)).len(), 12);
}

#[test]
fn the_way_that_a_pda_accepts_is_found_where_only_long_words_show_it() {
    let long = "1".repeat(14);
    // Its final state cannot be reached, and it empties its stack on the one word.
    let answer = jff(
        "pda",
        3,
        &[2],
        &[(0, 1, &[&long, "Z", ""]), (2, 2, &["0", "", ""])],
    );
    check(&regex(&long), &answer, "--accept-by either", 0);
}
