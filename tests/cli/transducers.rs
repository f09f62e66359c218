use crate::support::*;
use serde_json::json;

fn mealy(moves: &str) -> String {
    format!(
        "(gen-mealy :states (s t u) :alphabet (0 1) :output-alphabet (0 1) :start s :transition-fun ({moves}))"
    )
}

/// The two's complement, from the lowest digit.
const NEGATE: &str = "(s 0 s 0) (s 1 t 1) (t 0 t 1) (t 1 t 0)";
const MOORE: &str = "(gen-moore :states (s t u) :alphabet (0 1) :output-alphabet (0 1) :start s
 :output-fun ((s . 0) (t . 1) (u . 0))
 :transition-fun ((s 0 s) (s 1 t) (t 0 t) (t 1 u) (u 0 t) (u 1 u)))";

fn drawn(arrows: &[(usize, usize, &[&str])]) -> String {
    jff("mealy", 2, &[], arrows).replace("write", "transout")
}

#[test]
fn a_moore_machine_writes_before_it_reads() {
    let desk = Desk::with(&[("m", MOORE)]);
    let output =
        |flags: &str| word(&desk.json(&format!("run m 0110{flags}"), 0)["runs"][0]["output"]);
    assert_eq!(output(""), "00101");
    assert_eq!(output(" --skip-initial-output"), "0101");
    has(desk.text("run m 01 --trace").1, "s/0 -0-> s/0 -1-> t/1");
    has(desk.text("draw m --format dot").1, "label=\"t/1\"");
}

#[test]
fn a_wrong_output_is_shown_and_mended() {
    let wrong = mealy(&NEGATE.replace("(t 1 t 0)", "(t 1 s 0)"));
    let report = check(&mealy(NEGATE), &wrong, "--repair", 1);
    assert_eq!(witness(&report), "110");
    has(
        &report["feedback"],
        r#"the output should be \"101\", but your Mealy machine outputs \"100\""#,
    );
    has(&report["repair"]["edits"], "into the move t --[1/0]--> t");
    let report = check(MOORE, &MOORE.replace("(u . 0)", "(u . 1)"), "--repair", 1);
    has(&report["repair"]["edits"], "make u output 0");
    let partial = mealy(&NEGATE.replace("(t 1 t 0)", ""));
    let report = check(&mealy(NEGATE), &partial, "--repair", 1);
    has(&report["feedback"], r#"which has no move on \"1\""#);
    has(&report["repair"]["edits"], "add the move t --[1/0]--> t");
}

#[test]
fn an_answer_that_is_wrong_only_by_the_initial_output_is_flagged() {
    for (reference, answer) in [(&mealy(NEGATE)[..], MOORE), (MOORE, &mealy(NEGATE))] {
        let problem = graded(reference, "", answer);
        assert_eq!(
            [&problem["score"], &problem["needs_review"]],
            [&json!(0), &json!(true)]
        );
        assert_eq!(
            graded(reference, "skip-initial-output = true", answer)["score"],
            10
        );
    }
}

#[test]
fn a_reference_that_sticks_decides_no_mark_by_that() {
    let partial = mealy(&NEGATE.replace("(t 1 t 0)", ""));
    assert_eq!(graded(&partial, "", &mealy(NEGATE))["needs_review"], true);
    assert_eq!(graded(&partial, "", &partial)["needs_review"], false);
    let promised = graded(&partial, "inputs = '0*10*'", &mealy(NEGATE));
    assert_eq!(
        [&promised["score"], &promised["needs_review"]],
        [&json!(10), &json!(false)]
    );
}

#[test]
fn drawn_text_is_read_in_the_names_of_the_reference() {
    let named = "(gen-mealy :states (e o) :alphabet (1) :output-alphabet (even odd) :start e
     :transition-fun ((e 1 o odd) (o 1 e even)))";
    let text = drawn(&[(0, 1, &["1", "odd"]), (1, 0, &["1", "even"])]);
    assert_eq!(check(named, &text, "", 0)["verdict"], "equivalent");
    assert_eq!(check(&text, named, "", 0)["verdict"], "equivalent");
    assert_eq!(
        witness(&check(named, &text.replace("even", "eve"), "", 1)),
        "11"
    );
}

#[test]
fn a_choice_or_an_empty_move_is_an_error() {
    for (text, code) in [
        (
            drawn(&[(0, 0, &["0", "0"]), (0, 1, &["01", "1"])]),
            "duplicate-transition",
        ),
        (drawn(&[(0, 1, &["", "0"])]), "syntax"),
        (mealy("(s 0 s 0) (s 0 t 0)"), "duplicate-transition"),
        (mealy("(s 0 s)"), "syntax"),
        (MOORE.replace("(u . 0)", ""), "missing-component"),
    ] {
        assert_eq!(
            codes(&Desk::with(&[("m", &text)]).json("validate m", 2))[0],
            code
        );
    }
}

#[test]
fn other_models_are_compared_where_they_have_an_output() {
    let flip = mealy("(s 0 s 1) (s 1 s 0)");
    assert_eq!(
        check(&flip, &tm(FLIP), "--max-length 9", 0)["verdict"],
        "bounded"
    );
    assert_eq!(witness(&check(&tm(FLIP), &mealy(NEGATE), "", 1)), "0");
    assert_eq!(codes(&check(&flip, ODD, "", 2))[0], "wrong-model");
    assert_eq!(codes(&check(ODD, &flip, "", 2))[0], "wrong-model");
    for strategy in ["slice", "smt", "fingerprint", "smt-unroll", "random"] {
        let flags = format!("--strategy {strategy} --effort 1M");
        assert_eq!(check(&flip, &tm(FLIP), &flags, 3)["verdict"], "unknown");
    }
}

#[test]
fn minimality_is_a_form_and_a_constant_output_earns_nothing() {
    let larger = mealy("(s 0 s 0) (s 1 t 1) (t 0 u 1) (t 1 t 0) (u 0 t 1) (u 1 u 0)");
    let problem = graded(&mealy(NEGATE), "require = ['minimal']", &larger);
    has(&problem, "t and u could merge");
    let zeros = mealy("(s 0 s 0) (s 1 s 0)");
    assert_eq!(
        graded(&mealy(NEGATE), "partial-credit = 'words'", &zeros)["score"],
        0
    );
}

#[test]
fn a_property_may_speak_of_the_output() {
    let claim = |length| {
        format!(
            "[[problem.test]]\npoints = 5\ncheck = '(property (w :student-word) (== (len (output *student* w)) {length}))'"
        )
    };
    let negate = mealy(NEGATE);
    assert_eq!(graded(&negate, &claim("(len w)"), &negate)["score"], 15);
    assert_eq!(graded(&negate, &claim("0"), &negate)["score"], 10);
}
