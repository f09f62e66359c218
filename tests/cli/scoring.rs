use crate::support::*;
use serde_json::json;

#[test]
fn tests_and_a_well_formed_machine_earn_their_points() {
    let keys = "well-formed-points = 1
        [[problem.test]]\npoints = 2\naccept = ['1']\nreject = ['', '2']
        [[problem.test]]\npoints = 4\nreject = ['11']
        [[problem.test]]\npoints = 8\ncheck = \"(property p (w :student-word) (=> (accept-dfa *reference* w) (accept-dfa *student-dfa* w)))\"";
    assert_eq!(
        [ODD, HAS_ONE, &regex("ε"), "(gen-dfa)"]
            .map(|answer| graded(ODD, keys, answer)["score"].clone()),
        [25, 11, 5, 0]
    );
    let outputs = "[[problem.test]]\npoints = 1\noutputs = [['00', '11']]";
    assert_eq!(
        ["s 1 s 0", "s 0 s 1"].map(|slip| graded(
            &tm(FLIP),
            outputs,
            &tm(&FLIP.replace(&format!("({slip} R)"), ""))
        )["score"]
            .clone()),
        [1, 0]
    );
}

#[test]
fn unknown_is_flagged_and_scores_what_the_problem_says() {
    let problem = graded(
        &tm(FLIP),
        "max-steps = 100\nunknown-credit = 0.5",
        &tm(COUNTER),
    );
    assert_eq!(
        (
            &problem["verdict"],
            &problem["score"],
            &problem["needs_review"]
        ),
        (&json!("unknown"), &json!(5), &json!(true))
    );
}

#[test]
fn partial_credit_is_never_full_and_none_for_a_trivial_machine() {
    let score = |reference: &str, rule: &str, answer: &str| {
        graded(reference, &format!("partial-credit = '{rule}'"), answer)["score"]
            .as_f64()
            .unwrap()
    };
    // Of the words that either rejects at length n, both reject 1 in 2^(n-1). From 1 to 13 the mean is 2/13.
    assert_eq!(
        [
            score(ODD, "words", HAS_ONE),
            score(ODD, "repair", HAS_ONE),
            score(MATCHED, "words", NEEDLE)
        ],
        [1.53, 7.5, 9.0]
    );
    for rule in ["words", "repair"] {
        for trivial in [
            ODD.replace("(odd)", "()"),
            ODD.replace(":accept (odd)", ":accept (odd even)"),
            tm(FLIP),
            tm(""),
        ] {
            assert_eq!(score(ODD, rule, &trivial), 0.0);
        }
        assert_eq!(score(&tm(FLIP), rule, &tm("")), 0.0);
    }
    assert!(score(&tm(FLIP), "words", &tm(&FLIP.replace("s 1 s 0", "s 1 s 1"))) > 0.0);
}

#[test]
fn partial_credit_gives_its_reason() {
    let remarks = |reference: &str, answer: &str| {
        graded(reference, "partial-credit = 'words'", answer)["checks"][0]["feedback"]["remarks"]
            .to_string()
    };
    has(
        remarks(ODD, HAS_ONE),
        "15.3%: on average over the lengths 1 to 13, its language and the right one overlap by 15.3%.",
    );
    has(remarks(MATCHED, NEEDLE), "Partial credit is 90%");
    has(remarks(MATCHED, NEEDLE), "a wrong answer gets at most 90%");
}

#[test]
fn a_turing_machine_is_trivial_by_what_is_compared() {
    // It accepts the words that start with 1, and its output is always empty.
    let (first_is_one, keys) = (
        tm("(s 1 acc nil R) (s 0 rej nil R)"),
        "partial-credit = 'words'",
    );
    let ones = "(s 1 acc nil R) (s 0 t nil R) (t 1 acc nil R)";
    assert!(graded(&tm(ones), keys, &first_is_one)["score"].as_f64() > Some(0.0));
    let problem = graded(&tm(FLIP), keys, &first_is_one);
    assert_eq!(problem["score"], 0);
    has(
        &problem["checks"][0]["feedback"],
        "it treats all words alike",
    );
}

#[test]
fn the_text_shows_errors_and_names_checks_only_where_there_are_several() {
    let text = |keys: &str, answer: &str| {
        let assignment = format!("[[problem]]\nid = 'p'\nreference = 'r'\npoints = 10\n{keys}");
        Desk::with(&[("a.toml", &assignment), ("r", ODD), ("s", answer)])
            .text("grade a.toml s")
            .1
    };
    assert_eq!(
        text("", ODD),
        "p  10/10\n  equivalent: your DFA is correct for every word.\n\nTotal: 10/10\n"
    );
    has(
        text("well-formed-points = 1", ODD),
        "  10/10\n    equivalent: your DFA",
    );
    has(
        text("max-states = 1", ODD),
        "your DFA has 2 states, and the problem allows 1",
    );
}

#[test]
fn the_library_gives_the_totals() {
    let assignment = "[[problem]]\nid = 'p'\nreference = 'r'\npoints = 10\nmax-steps = 100\nunknown-credit = 0.3";
    let desk = Desk::with(&[
        ("a.toml", assignment),
        ("r", &tm(FLIP)),
        ("slow", &tm(COUNTER)),
    ]);
    let assignment = counterword::Assignment::open(desk.path("a.toml")).unwrap();
    let totals = ["r", "slow"]
        .map(|answer| assignment.grade(desk.path(answer)).unwrap())
        .map(|grade| (grade.score(), grade.max_score(), grade.needs_review()));
    assert_eq!(totals, [(10.0, 10.0, false), (3.0, 10.0, true)]);
}

#[test]
fn credit_by_words_follows_closeness_for_sparse_languages_and_long_words() {
    let score = |reference: &str, answer: &str| {
        let problem = graded(reference, "partial-credit = 'words'", answer);
        problem["score"].as_f64().unwrap()
    };
    let without_the_empty_word = MATCHED.replace("(:e)", "(0 1)");
    assert!(score(MATCHED, &without_the_empty_word) > 8.0);
    assert!(score(MATCHED, &regex("0*1*")) < 2.0);

    let long = format!("{}0*", "1".repeat(20));
    assert!(score(&regex(&long), &regex(&format!("{long}0"))) > 8.0);
    assert_eq!(score(&regex(&long), &regex("01")), 0.0);
}

#[test]
fn a_repair_counts_only_if_the_problem_would_give_it_full_marks() {
    // The only mend is a new state.
    let third = regex("0*(10*10*10*)*");
    let even = ODD.replace(":accept (odd)", ":accept (even)");
    let score = |keys: &str| {
        let keys = format!("partial-credit = 'repair'\n{keys}");
        graded(&third, &keys, &even)["score"].as_f64().unwrap()
    };
    assert!(score("") > 0.0);
    assert_eq!(score("max-states = 2"), 0.0);
}

#[test]
fn a_regular_expression_gets_a_repair() {
    let keys = "partial-credit = 'repair'\nreveal = 'repair'";
    let problem = graded(&regex("(01)*1"), keys, &regex("01*1"));
    assert_eq!(problem["score"], 7.5);
    has(&problem["checks"][0]["feedback"], "(01)*");
}
