//! Faults that users of other automata tools have reported.

use crate::support::*;

#[test]
fn minimizing_a_partial_dfa_keeps_its_language() {
    let chain = jff(
        "fa",
        5,
        &[2, 4],
        &[
            (0, 1, &["a"]),
            (1, 2, &["b"]),
            (2, 3, &["c"]),
            (3, 4, &["b"]),
        ],
    );
    let dead = jff(
        "fa",
        4,
        &[1, 2],
        &[
            (0, 1, &["1"]),
            (0, 2, &["0"]),
            (1, 0, &["0"]),
            (2, 0, &["0"]),
            (2, 3, &["1"]),
            (3, 2, &["0"]),
        ],
    );
    let minimal = |machine: &str| {
        Desk::with(&[("m", machine)]).json("minimize m", 0)["machine"]
            .as_str()
            .unwrap()
            .to_string()
    };
    assert_eq!(
        outcomes(&minimal(&chain), "ab abcb abcbcb"),
        "accept accept reject"
    );
    assert_eq!(outcomes(&minimal(&dead), "010 110"), "accept reject");
}

#[test]
fn epsilon_moves() {
    let pushing = jff(
        "pda",
        2,
        &[1],
        &[(0, 0, &["", "", "A"]), (0, 1, &["a", "", ""])],
    );
    assert_eq!(outcomes(&pushing, "a :e aa"), "accept reject reject");
    assert_eq!(
        outcomes(&jff("fa", 3, &[2], &[(0, 1, &["a"]), (1, 2, &[""])]), "a"),
        "accept"
    );
}

#[test]
fn the_two_modes_of_acceptance_stay_apart() {
    let machine = jff("pda", 2, &[], &[(0, 1, &["a", "Z", ""])]);
    assert_eq!(
        [
            outcomes(&machine, "a"),
            outcomes(&machine, "a :e --accept-by empty-stack")
        ],
        ["reject", "accept reject"]
    );
}

#[test]
fn moves_that_ignore_the_stack_or_push_several_symbols() {
    let pda = |rows| {
        format!(
            "(gen-pda :states (p q f) :alphabet (a b) :stack-alphabet (x z) :start p :accept (f) :transition-fun ({rows}))"
        )
    };
    assert_eq!(outcomes(&pda("((p a :e) (f x))"), "a"), "accept");
    assert_eq!(
        outcomes(
            &pda("((p :e :e) (q z)) ((q b :e) (q (x x))) ((q a x) (q :e)) ((q :e z) (f :e))"),
            "baa ba"
        ),
        "accept reject"
    );
}

#[test]
fn a_long_label_is_a_string() {
    assert_eq!(
        outcomes(&jff("fa", 2, &[1], &[(0, 1, &["ab"])]), "ab a b"),
        "accept reject reject"
    );
}

#[test]
fn normal_forms_lose_no_word() {
    let grammar =
        |rules| format!("(gen-cfg :variables (S A) :alphabet (0 1) :start S :rules ({rules}))");
    for strategy in ["smt", "slice", "fingerprint", "auto"] {
        let flags = format!("--strategy {strategy} --max-length 4");
        assert_eq!(
            witness(&check(
                &grammar("(S (0 S 1 S) (:e))"),
                &grammar("(S (0 A 1 A)) (A (S) (:e))"),
                &flags,
                1
            )),
            ""
        );
        assert_eq!(
            witness(&check(
                &grammar("(S (A A)) (A (0) (:e))"),
                &regex("ε|00"),
                &flags,
                1
            )),
            "0"
        );
    }
}

#[test]
fn a_misspelt_epsilon_is_reported() {
    let grammar = |variables| {
        format!(
            "(gen-cfg :variables ({variables}) :alphabet (#\\( #\\)) :start S :rules ((S (Epsilon) (#\\( S #\\)) (S S))))"
        )
    };
    assert_eq!(
        codes(&Desk::with(&[("m", &grammar("S Epsilon"))]).json("validate m", 0)),
        ["no-rules"]
    );
    assert_eq!(
        codes(&Desk::with(&[("m", &grammar("S"))]).json("validate m", 2)),
        ["unknown-symbol"]
    );
}

#[test]
fn tapes_and_halting() {
    let left = tm("(s 0 t 0 L) (t nil acc nil R) (t 0 rej 0 R)");
    assert_eq!(
        [outcomes(&left, "0"), outcomes(&left, "0 --tape one-way")],
        ["accept", "reject"]
    );
    let report = Desk::with(&[("m", &tm("(s 0 acc 0 R) (acc 1 t 1 R) (s nil acc nil R)"))])
        .json("run m 01 :e", 0);
    assert_eq!(
        (
            strings(&report["runs"], "outcome").join(" "),
            &report["runs"][1]["steps"]
        ),
        ("accept accept".into(), &1.into())
    );
    assert!(codes(&report).contains(&"halting-move".into()));
}

#[test]
fn a_traced_run_is_the_same_run() {
    let line = format!(
        "run {}:reference aaabbb aaabb",
        project("benchmarks/suite/equal-counts-tm.lisp").display()
    );
    let [plain, traced] = [line.clone(), line + " --trace"]
        .map(|line| Desk::with(&[]).json(&line, 0)["runs"].clone());
    assert_eq!(
        [strings(&plain, "outcome"), strings(&traced, "outcome")],
        [["accept", "reject"]; 2]
    );
    assert_eq!(
        traced[0]["trace"].as_array().unwrap().last().unwrap()["number"],
        plain[0]["steps"]
    );
}

#[test]
fn plus_has_two_dialects() {
    assert_eq!(
        outcomes(
            "<structure><type>re</type><expression>0+1</expression></structure>",
            "0 1 001"
        ),
        "accept accept reject"
    );
    assert_eq!(outcomes(&regex("0+1"), "0 1 001"), "reject reject accept");
    assert_eq!(
        codes(&Desk::with(&[("m", &regex("0+1"))]).json("validate m", 0)),
        ["notation"]
    );
}

#[test]
fn a_machine_that_only_computes_needs_no_final_state() {
    let swaps: [(usize, usize, &[&str]); 6] = [
        (0, 0, &["a", "b", "R"]),
        (0, 0, &["b", "a", "R"]),
        (0, 1, &["", "", "L"]),
        (1, 1, &["a", "a", "L"]),
        (1, 1, &["b", "b", "L"]),
        (1, 2, &["", "", "R"]),
    ];
    for keys in ["", "compare = 'output'"] {
        let problem = graded(
            &jff("turing", 3, &[], &swaps),
            keys,
            &jff("turing", 1, &[], &[]),
        );
        assert!(
            problem["score"] == 0 || problem["needs_review"] == true,
            "{problem}"
        );
    }
}

#[test]
fn the_course_decides_on_missing_moves_and_a_partial_dfa_can_be_too_large() {
    let chain = jff("fa", 3, &[2], &[(0, 1, &["a"]), (1, 2, &["b"])]);
    assert_eq!(graded(&chain, "", &chain)["score"], 10);
    assert_eq!(
        codes(&check(&chain, &chain, "--require total", 2)),
        ["wrong-form"]
    );
    let forked = jff(
        "fa",
        4,
        &[2, 3],
        &[(0, 1, &["a"]), (1, 2, &["b"]), (0, 3, &["b"])],
    );
    assert_eq!(
        codes(&check("ab|b", &forked, "--require minimal", 2)),
        ["wrong-form"]
    );
}

#[test]
fn the_first_stack_symbol_is_declared_or_is_z() {
    let pda = "(gen-pda :states (p) :alphabet (a) :stack-alphabet (A Z) :start p :start-stack Z :accept (p) :transition-fun (((p a Z) . ((p (A Z))))))";
    assert_eq!(outcomes(pda, "a aa"), "accept reject");
    let dollar = jff("pda", 1, &[0], &[(0, 0, &["a", "$", "A$"])]);
    has(
        Desk::with(&[("m", &dollar)]).text("validate m").1,
        "starts as the one symbol `Z`",
    );
}

#[test]
fn signs_from_other_tools_and_a_second_initial_state_get_a_warning() {
    let expression = |text: &str| {
        format!("<structure><type>re</type><expression>{text}</expression></structure>")
    };
    for (machine, warning) in [
        (
            jff("fa", 2, &[1], &[(0, 1, &["!a"])]),
            "starts with the symbol `!`",
        ),
        (expression("!a"), "negates nothing"),
        (expression("a^+b"), "`^` is an ordinary symbol"),
        (
            jff("fa", 2, &[1], &[(0, 1, &["a"])]).replace("<final/>", "<initial/>"),
            "both s0 and s1 are initial",
        ),
        (
            "S -> a S b S".to_string(),
            "`S` derives no word at all, so the language is empty",
        ),
        (
            rules(&[("S", "a"), ("S", "A"), ("A", "aA")]),
            "`A` derives no word at all",
        ),
    ] {
        has(Desk::with(&[("m", &machine)]).text("validate m").1, warning);
    }
}
