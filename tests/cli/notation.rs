use crate::support::*;

fn expression(text: &str) -> String {
    format!("<structure><type>re</type><expression>{text}</expression></structure>")
}

/// 0ⁿ1ⁿ, on a stack that is taken to start with `bottom`.
fn pda(bottom: &str, empty: &str, finals: &[usize]) -> String {
    let first = format!("x{bottom}");
    let arrows: [(usize, usize, &[&str]); 5] = [
        (0, 0, &["0", bottom, &first]),
        (0, 0, &["0", "x", "xx"]),
        (0, 1, &[empty, empty, empty]),
        (1, 1, &["1", "x", empty]),
        (1, 2, &[empty, bottom, empty]),
    ];
    jff("pda", 3, finals, &arrows)
}

#[test]
fn an_answer_that_is_right_in_another_notation_is_flagged_or_forgiven() {
    let ends = regex("(0|1)*1");
    let scanner = |list, blank| {
        jff(
            "turing",
            2,
            &[1],
            &[(0, 0, &[list, "~", "R"]), (0, 1, &[blank, "", "R"])],
        )
    };
    let cases = [
        (
            &ends[..],
            jff("fa", 2, &[1], &[(0, 0, &["0, 1"]), (0, 1, &["1"])]),
            "a choice of symbols",
        ),
        (
            &ends,
            jff(
                "fa",
                3,
                &[2],
                &[(0, 0, &["0|1"]), (0, 1, &["λ"]), (1, 2, &["1"])],
            ),
            "symbols, and a typed",
        ),
        (
            &ends,
            expression("(0 | 1)* 1"),
            "spaces are no symbols, and `|`",
        ),
        (&ends, expression("(0*1)+"), "one or more"),
        (&ends, regex("(0+1)*1"), "`+` is union"),
        (MATCHED, rules(&[("S ", "0 S 1 | ε")]), "`|` separates"),
        (MATCHED, rules(&[("S", "0S1"), ("S", "eps")]), "a stand-in"),
        (
            MATCHED,
            rules(&[("A", "0S1"), ("S", "A"), ("S", "")]),
            "the start variable is S",
        ),
        (MATCHED, pda("z", "", &[2]), "the stack starts with"),
        (MATCHED, pda("$", "ε", &[2]), "the stack starts with"),
        (MATCHED, pda("Z0", "", &[2]), "the stack starts with"),
        (MATCHED, pda("Z", "", &[]), "by empty stack"),
        (&regex("(0|1)*"), scanner("0,1", "_"), "is the blank"),
    ];
    for (reference, answer, reading) in cases {
        let reviewed = graded(reference, "", &answer);
        assert!(
            reviewed["score"] == 0 && reviewed["needs_review"] == true,
            "{answer}\n{reviewed:#}"
        );
        has(&reviewed["checks"][0]["review_reasons"], reading);
        let lenient = graded(reference, "notation = 'lenient'", &answer);
        assert!(
            lenient["score"] == 10 && lenient["needs_review"] == false,
            "{lenient:#}"
        );
        has(&lenient["diagnostics"], reading);
        assert_eq!(
            graded(reference, "notation = 'strict'", &answer)["score"],
            0
        );
    }
}

#[test]
fn an_answer_that_is_wrong_in_every_notation_is_simply_wrong() {
    for answer in [
        rules(&[("S", "0S11|ε")]),
        pda("z", "", &[2]).replace(">xx<", ">xxx<"),
    ] {
        let problem = graded(MATCHED, "notation = 'lenient'", &answer);
        assert!(
            problem["score"] == 0 && problem["needs_review"] == false,
            "{problem:#}"
        );
    }
}

#[test]
fn a_marker_that_is_only_ever_put_back_gets_a_warning() {
    let desk = Desk::with(&[("m", &pda("z", "", &[2]))]);
    assert_eq!(codes(&desk.json("validate m", 0)), ["never-pushed"]);
}

#[test]
fn a_record_holds_the_reading_and_verifies() {
    for notation in ["review", "lenient"] {
        let assignment =
            format!("[[problem]]\nid = 'p'\nreference = 'r'\npoints = 1\nnotation = '{notation}'");
        let desk = Desk::with(&[
            ("a.toml", &assignment),
            ("r", &regex("0|1")),
            ("s", &expression("0|1")),
        ]);
        desk.json("grade a.toml s --record record.json", 0);
        assert_eq!(
            desk.read("record.json").contains("\"bar\""),
            notation == "lenient"
        );
        desk.json("verify record.json", 0);
    }
}

#[test]
fn a_pass_that_rests_on_a_typed_epsilon_is_flagged() {
    let positive = "(gen-cfg :variables (S) :alphabet (0 1) :start S :rules ((S (0 S 1) (0 1))))";
    let answer = rules(&[("S", "0S1"), ("S", "01"), ("S", "ε")]);
    let problem = graded(positive, "alphabet = '0 1'", &answer);
    has(&problem, "right as written, and wrong if a typed `ε`");
    assert_eq!(problem["needs_review"], true);
    assert_eq!(
        graded(positive, "alphabet = '0 1'\nnotation = 'strict'", &answer)["needs_review"],
        false
    );
}

#[test]
fn a_zero_is_flagged_where_no_reading_explains_a_sign() {
    let expression = |text: &str| {
        format!("<structure><type>re</type><expression>{text}</expression></structure>")
    };
    for (text, is_flagged) in [
        ("(0U1)*1", true),
        ("[01]*1", true),
        ("(0+1)^*1", true),
        ("(0|1)*0", false),
        ("(0+1)*2", false),
    ] {
        let problem = graded(&regex("(0|1)*1"), "", &expression(text));
        assert_eq!(problem["needs_review"], is_flagged, "{text}");
    }
}

#[test]
fn a_typed_epsilon_does_not_get_past_a_model_or_a_form() {
    let arrows: [(usize, usize, &[&str]); 4] = [
        (0, 0, &["0"]),
        (0, 1, &["ε"]),
        (0, 1, &["1"]),
        (1, 1, &["1"]),
    ];
    let answer = jff("fa", 2, &[0, 1], &arrows);
    for (keys, is_flagged) in [
        ("", false),
        ("model = 'dfa'", true),
        ("require = ['no-epsilon']", true),
    ] {
        let problem = graded("0*1*", &format!("alphabet = '0 1'\n{keys}"), &answer);
        assert_eq!(problem["score"], 10, "{keys}");
        assert_eq!(problem["needs_review"], is_flagged, "{keys}");
    }
}

#[test]
fn a_wrong_answer_that_earns_more_in_another_notation_is_flagged() {
    let answer = jff(
        "fa",
        3,
        &[2],
        &[(0, 1, &["0,1"]), (1, 2, &["0,1"]), (2, 2, &["0,1"])],
    );
    let problem = graded("(0|1)(0|1)*", "partial-credit = 'words'", &answer);
    has(&problem["checks"][0]["review_reasons"], "it earns more if");
    assert_eq!(graded("(0|1)(0|1)*", "", &answer)["needs_review"], false);
}
