//! The forms that a problem requires, and the evidence of each fault.

use crate::doubts::standing;
use crate::support::*;
use serde_json::Value;

/// `rules` are as in `S: a S b |; T: c`. The first variable is the start.
fn grammar(alphabet: &str, rules: &str) -> String {
    let rows: Vec<(&str, &str)> = rules
        .split("; ")
        .filter_map(|row| row.split_once(':'))
        .collect();
    let variables: Vec<&str> = rows.iter().map(|row| row.0).collect();
    let right = |right: &str| match right.trim() {
        "" => "(:e)".to_string(),
        items => format!("({items})"),
    };
    let row = |(left, rights): &(&str, &str)| {
        format!(
            "({left} {})\n",
            rights.split('|').map(right).collect::<String>()
        )
    };
    format!(
        "(gen-cfg :variables ({}) :alphabet ({alphabet}) :start {} :rules (\n{}))",
        variables.join(" "),
        variables[0],
        rows.iter().map(row).collect::<String>()
    )
}

fn validated(machine: &str, flags: &str, status: i32) -> Value {
    Desk::with(&[("m", machine)]).json(&format!("validate m {flags}"), status)
}

#[track_caller]
fn fault(machine: &str, form: &str) -> String {
    let report = validated(machine, &format!("--require {form}"), 2);
    assert!(codes(&report).iter().any(|code| code == "wrong-form"));
    report["machines"][0]["forms"][0]["message"]
        .as_str()
        .unwrap()
        .to_string()
}

#[track_caller]
fn status(machine: &str, form: &str) -> Value {
    validated(machine, &format!("--require {form}"), 0)["machines"][0]["forms"][0]["status"].clone()
}

#[test]
fn each_form_of_a_grammar_names_the_rule_at_fault() {
    let cases = [
        (
            "cnf",
            "S: A B |; A: 0; B: 1",
            "S: A B | A; A: 0; B: 1",
            "S -> A has neither",
        ),
        ("cnf", "S: S S | 0", "S: S S | 0 |", "on no right side"),
        (
            "gnf",
            "S: 0 S B | 1; B: 1",
            "S: 0 S 1 | 1",
            "S -> 0S1 is not",
        ),
        (
            "right-linear",
            "S: 0 1 S |",
            "S: S 0 |",
            "S -> S0 has a variable",
        ),
        (
            "left-linear",
            "S: S 0 1 |",
            "S: 0 S |",
            "S -> 0S has a variable",
        ),
        (
            "no-empty-rules",
            "S: A |; A: 0",
            "S: 0 A; A:",
            "only for the start",
        ),
        (
            "no-unit-rules",
            "S: 0 A; A: 1",
            "S: A; A: 1",
            "S -> A is one",
        ),
        (
            "no-useless",
            "S: 0 A; A: 1",
            "S: 0 | A; A: 1 A",
            "A derives no word",
        ),
        ("no-useless", "S: 0", "S: 0; A: 1", "A cannot be reached"),
        (
            "no-left-recursion",
            "S: 0 S |",
            "S: N A | 0; N:; A: S 1",
            "by S -> NA",
        ),
        ("ll1", "S: 0 S 1 |", "S: A 0; A: 0 |", "FOLLOW(A) = {0}"),
        (
            "unambiguous",
            "S: 0 S 1 |",
            "S: S S | 0",
            "\"000\" has two parse trees: S[",
        ),
    ];
    for (form, right, wrong, evidence) in cases {
        assert_eq!(status(&grammar("0 1", right), form), "proved", "{right}");
        has(fault(&grammar("0 1", wrong), form), evidence);
    }
}

#[test]
fn a_fault_points_at_its_line() {
    let report = validated(&grammar("0 1", "S: A B; A: 0; B: 1 1"), "--require cnf", 2);
    assert_eq!(report["diagnostics"][0]["line"], 4);
}

#[test]
fn ambiguity_is_found_in_a_long_word_and_cleared_where_no_proof_is_at_hand() {
    let long = format!("{}{}", "0 ".repeat(20), "1 ".repeat(20));
    let rules = format!("T: S | {long}; S: 0 S 1 |");
    has(
        fault(&grammar("0 1", &rules), "unambiguous"),
        &long.replace(' ', ""),
    );
    let palindromes = grammar("0 1", "S: 0 S 0 | 1 S 1 |");
    assert_eq!(status(&palindromes, "unambiguous"), "bounded");
}

#[test]
fn each_form_of_an_automaton_names_the_move_or_state_at_fault() {
    let drawn =
        |labels: [&str; 2]| jff("fa", 2, &[1], &[(0, 0, &[labels[0]]), (0, 1, &[labels[1]])]);
    has(fault(&drawn(["a", "a"]), "deterministic"), "s0 --[a]--> s1");
    has(fault(&drawn(["a", ""]), "no-epsilon"), "reads nothing");
    has(fault(&drawn(["a", "bb"]), "single-symbols"), "[bb]");
    has(fault(&drawn(["a", "b"]), "total"), "s1 has none on a");
    has(fault(&drawn(["ab", "b"]), "total"), "stuck halfway");
    has(fault(MATCHED, "total"), "this is a grammar");
    let twins = ODD.replace(":accept (odd)", ":accept (odd even)");
    has(fault(&twins, "minimal"), "even and odd could merge");
    for form in [
        "deterministic",
        "no-epsilon",
        "single-symbols",
        "total",
        "minimal",
    ] {
        assert_eq!(status(ODD, form), "proved");
    }
    let choosy = jff(
        "turing",
        2,
        &[1],
        &[(0, 0, &["a", "a", "R"]), (0, 1, &["~", "~", "R"])],
    );
    has(fault(&choosy, "deterministic"), "can apply");
    has(fault(&tm(FLIP), "total"), "s has none on x");
}

#[test]
fn the_head_of_a_turing_machine_is_followed_on_each_input() {
    let rewinder =
        tm("(s 0 s 1 R) (s 1 s 0 R) (s nil t nil L) (t 0 t 0 L) (t 1 t 1 L) (t nil acc nil R)");
    assert_eq!(status(&tm(FLIP), "stays-right"), "proved");
    has(fault(&rewinder, "stays-right"), "on ε its head steps off");
    has(fault(&rewinder, "stays-right --tape one-way"), "steps off");
    assert_eq!(status(&rewinder, "parks"), "proved");
    has(fault(&tm(FLIP), "parks"), "on \"0\" it halts 2 cells right");
    assert_eq!(status(&tm(COUNTER), "parks --max-steps 100"), "unknown");
}

#[test]
fn trees_are_compared_up_to_names_and_unit_steps() {
    let sums = |rules| grammar("x +", rules);
    let reference = sums("E: E + T | T; T: x");
    let keys = "require = ['same-trees']";
    assert_eq!(
        standing(&graded(&reference, keys, &sums("S: S + x | x"))),
        (10.0, false)
    );
    let problem = graded(&reference, keys, &sums("S: x + S | x"));
    assert_eq!(standing(&problem), (0.0, false));
    has(&problem["diagnostics"][0]["message"], "x+x+x");
    let secret = graded(
        &reference,
        &format!("{keys}\nreveal = 'verdict'"),
        &sums("S: x + S | x"),
    );
    assert!(!secret.to_string().contains("x+x+x"));
}

#[test]
fn a_wrong_language_never_earns_more_than_the_right_one_in_the_same_form() {
    let keys = "require = ['cnf']\nwrong-form-credit = 0.5\npartial-credit = 'words'";
    let problem = graded(MATCHED, keys, MATCHED);
    assert_eq!(standing(&problem), (5.0, false));
    assert_eq!(codes(&problem), ["wrong-form"]);
    assert_eq!(graded(MATCHED, keys, NEEDLE)["score"], 4.5);
}

#[test]
fn a_repair_must_keep_the_form() {
    let answer = grammar("0 1", "S: 0 S |");
    let score = |keys: &str| {
        graded(
            MATCHED,
            &format!("partial-credit = 'repair'\n{keys}"),
            &answer,
        )["score"]
            .clone()
    };
    assert_eq!(score(""), 7.5);
    assert_eq!(score("require = ['right-linear']"), 0);
}

#[test]
fn limits_count_rules_tapes_and_the_states_inside_labels() {
    assert_eq!(graded(MATCHED, "max-rules = 2", MATCHED)["score"], 10);
    assert_eq!(
        codes(&graded(MATCHED, "max-rules = 1", MATCHED)),
        ["wrong-form"]
    );
    let two_tapes = jff("turing", 2, &[1], &[(0, 1, &["a", "a", "R", "", "", "S"])]);
    assert_eq!(
        codes(&validated(&two_tapes, "--tapes 1", 2)),
        ["wrong-form"]
    );
    let label = jff("fa", 1, &[0], &[(0, 0, &["011"])]);
    let score =
        |most| graded(&regex("(011)*"), &format!("max-states = {most}"), &label)["score"].clone();
    assert_eq!([score(2), score(3)], [0, 10]);
}

#[test]
fn a_bad_requirement_is_a_located_error() {
    for (keys, cause) in [
        ("require = ['chomsky']", "a list of forms"),
        ("require = ['cnf', 'minimal']", "no answer can have"),
        ("model = 'pda'\nrequire = ['cnf']", "no answer can have"),
        ("require = ['same-trees']", "needs a grammar"),
        ("wrong-form-credit = 30", "a share from 0 to 1"),
    ] {
        let assignment = format!("[[problem]]\nid = 'p'\nreference = 'r'\npoints = 1\n{keys}");
        let desk = Desk::with(&[("a.toml", &assignment), ("r", ODD)]);
        let error = &desk.json("audit a.toml", 2)["diagnostics"][0];
        has(&error["message"], cause);
        assert_eq!(error["line"], assignment.lines().count());
    }
}

#[test]
fn what_convert_gives_is_a_model_solution_and_the_record_verifies() {
    for form in ["cnf", "gnf"] {
        let assignment = format!(
            "[[problem]]\nid = 'p'\nreference = 'r'\npoints = 10\nrequire = ['{form}']\nmax-length = 12"
        );
        let desk = Desk::with(&[
            ("a.toml", &assignment),
            ("r", MATCHED),
            ("class/bob/p.lisp", MATCHED),
            ("class/ada/p.lisp", ""),
        ]);
        desk.json(&format!("convert r --to {form} -o class/ada/p.lisp"), 0);
        desk.json(
            &format!("check r class/ada/p.lisp --max-length 12 --require {form}"),
            0,
        );
        desk.json(&format!("check r r --require {form}"), 2);
        let class = desk.json("grade a.toml --class class --record record.json", 0);
        assert_eq!(
            [0, 1].map(|n| class["submissions"][n]["score"].clone()),
            [10, 0]
        );
        has(desk.read("record.json"), "the rule S -> 0S1");
        desk.json("verify record.json", 0);
    }
}

#[test]
fn minimality_goes_by_the_moves_on_the_alphabet_and_not_by_the_name_of_the_form() {
    let keys = "alphabet = '0'\nrequire = ['minimal']";
    let nfa = "(gen-nfa :states (p q) :alphabet (0) :start p :accept (p) :transition-fun ((p 0 q) (q 0 p)))";
    assert_eq!(standing(&graded("(00)*", keys, nfa)), (10.0, false));
    let twins = jff(
        "fa",
        2,
        &[0, 1],
        &[(0, 1, &["0"]), (1, 1, &["0"]), (0, 0, &["x"])],
    );
    has(graded("0*", keys, &twins), "s0 and s1 could merge");
    let promised = "inputs = '0*'\nrequire = ['minimal']";
    let with_dead_state = jff("fa", 2, &[0], &[(0, 0, &["0"]), (0, 1, &["1"])]);
    assert_eq!(
        standing(&graded("0*", promised, &with_dead_state)),
        (10.0, false)
    );
}
