//! Problems that promise their inputs, or that state a function in place of a machine.

use crate::doubts::{ADDER, standing};
use crate::support::*;
use serde_json::Value;

fn desk(keys: &str, answer: &str) -> Desk {
    let assignment = format!("[[problem]]\nid = 'p'\npoints = 10\n{keys}");
    Desk::with(&[("a.toml", &assignment), ("s", answer)])
}

#[track_caller]
fn asked(keys: &str, answer: &str) -> Value {
    desk(keys, answer).json("grade a.toml s", 0)["submissions"][0]["problems"][0].clone()
}

fn comparison(problem: &Value) -> &Value {
    &problem["checks"][0]["comparison"]
}

fn sample(path: &str) -> String {
    std::fs::read_to_string(project("assignments/functions/answers").join(path)).unwrap()
}

const SUM: &str = "inputs = '1*#1*'\nfunction = \"(repeat (count 1 w) '(1))\"\nmax-length = 20";

#[test]
fn only_promised_words_are_tried() {
    let careless = sample("right/add.txt");
    let flags = "--compare output --output-rule whole-tape --max-length 12";
    assert_eq!(witness(&check(ADDER, &careless, flags, 1)), "1");
    check(ADDER, &careless, &format!("{flags} --inputs 1*#1*"), 0);
}

#[test]
fn finitely_many_inputs_are_a_proof() {
    let report = check(&tm(FLIP), &tm("(s 0 s 1 R)"), "--inputs 0|000", 0);
    assert_eq!(report["verdict"], "equivalent");
}

#[test]
fn an_input_may_hold_a_blank() {
    let keys = "inputs = '1+□1+'\nfunction = \"(repeat (count 1 w) '(1))\"\nmax-length = 12";
    let joiner = "(s 1 s 1 R) (s nil t 1 R) (t 1 t 1 R) (t nil u nil L) (u 1 acc nil R)";
    let unary = |moves: &str| tm(moves).replace(":alphabet (0 1)", ":alphabet (1)");
    assert_eq!(standing(&asked(keys, &unary(joiner))), (10.0, false));
    let wrong = asked(keys, &unary(&joiner.replace("acc nil", "acc 1")));
    assert_eq!(standing(&wrong), (0.0, false));
    has(&wrong["checks"][0]["feedback"], "1□1");
}

#[test]
fn a_function_is_compared_on_the_whole_tape() {
    assert_eq!(standing(&asked(SUM, ADDER)), (10.0, false));
    let wrong = asked(SUM, &sample("wrong/add.txt"));
    assert_eq!(standing(&wrong), (0.0, false));
    assert_eq!(witness(comparison(&wrong)), "#");
}

#[test]
fn a_machine_without_output_does_not_compute_a_function() {
    let acceptor = r#"(gen-regex :alphabet (1 #\#) :regex "1*#1*")"#;
    let problem = asked(SUM, acceptor);
    assert_eq!(problem["verdict"], "invalid");
    assert_eq!(problem["score"], 0);
}

#[test]
fn numbers_that_outgrow_their_bits_end_the_search_and_flag_nobody() {
    let keys = "inputs = '0|1(0|1)*'
        output-satisfies = '(== (from-binary out) (+ 1 (from-binary w)))'";
    let problem = asked(keys, &sample("right/increment.txt"));
    assert_eq!(standing(&problem), (10.0, false));
    assert_eq!(comparison(&problem)["checked_length"], 62);
}

#[test]
fn ten_symbols_leave_a_predicate_decided() {
    let keys =
        "alphabet = '0 1 2 3 4 5 6 7 8 9'\npredicate = '(evenp (count 7 w))'\nmax-length = 24";
    let other = "(0|1|2|3|4|5|6|8|9)";
    let even = format!("({other}|7{other}*7)*");
    let digits = |text: &str| regex(text).replace("(0 1)", "(0 1 2 3 4 5 6 7 8 9)");
    assert_eq!(standing(&asked(keys, &digits(&even))), (10.0, false));
    let needle = asked(keys, &digits(&format!("{even}|31415926535897932384")));
    assert_eq!(witness(comparison(&needle)), "31415926535897932384");
}

#[test]
fn arguments_start_on_their_own_tapes_and_the_result_is_read_where_the_problem_says() {
    // Moves the 1s of the first tape to the left of those of the second.
    let moves: [(usize, usize, &[&str]); 3] = [
        (0, 1, &["~", "~", "S", "~", "~", "L"]),
        (1, 1, &["1", "", "R", "", "1", "L"]),
        (1, 2, &["", "", "S", "", "", "S"]),
    ];
    let answer = jff("turing", 3, &[2], &moves);
    let score = |keys: &str| asked(&format!("{SUM}\n{keys}"), &answer)["score"].clone();
    assert_eq!(score("split-at = '#'\noutput-tape = 2"), 10);
    assert_eq!(score("split-at = '#'\noutput-tape = 'last'"), 10);
    assert_eq!(score("split-at = '#'"), 0);
    assert_eq!(score("output-tape = 2"), 0);
}

#[test]
fn a_wildcard_reads_the_alphabet_of_the_question_in_tests_too() {
    let moves: [(usize, usize, &[&str]); 2] = [(0, 0, &["!□", "x", "R"]), (0, 1, &["", "", "S"])];
    let keys = "alphabet = 'a b'\nfunction = \"(make-list (len w) 'x)\"\nmax-length = 8
        [[problem.test]]\npoints = 1\noutputs = [['ab', 'xx']]";

    assert_eq!(asked(keys, &jff("turing", 2, &[1], &moves))["score"], 11);
}

#[test]
fn defaults_hold_for_each_problem_that_does_not_set_the_key() {
    let assignment = "[defaults]\npoints = 4\nmodel = 'dfa'
        [[problem]]\nid = 'a'\nreference = 'r'
        [[problem]]\nid = 'b'\nreference = 'r'\npoints = 1
        [[problem]]\nid = 'c'\nreference = 'r'\nmodel = 'regex'";
    let desk = Desk::with(&[("a.toml", assignment), ("r", ODD)]);
    for id in ["a", "b", "c"] {
        desk.write(&format!("s/{id}.lisp"), ODD);
    }
    let problems = &desk.json("grade a.toml s", 0)["submissions"][0]["problems"];
    assert_eq!([0, 1, 2].map(|n| problems[n]["score"].clone()), [4, 1, 0]);
}

#[test]
fn a_faulty_question_is_refused_with_its_cause() {
    let faults = [
        (
            "function = '(reverse w)'",
            "needs an `alphabet` or `inputs`",
        ),
        ("inputs = '∅'\nfunction = 'w'", "matches no word"),
        ("inputs = '(0+1)*'\nfunction = 'w'", "looks meant as union"),
        ("inputs = '1*'\nfunction = '(len w)'", "function"),
        ("inputs = '1*'\nfunction = 'w'\nsplit-at = '#'", "split-at"),
        (
            "inputs = '111'\nfunction = 'w'\nmax-length = 2",
            "shortest input",
        ),
    ];
    for (keys, cause) in faults {
        let report = desk(keys, ADDER).json("grade a.toml s", 2);
        has(&report["diagnostics"][0]["message"], cause);
    }
}

#[test]
fn a_record_of_a_function_verifies_and_holds_its_inputs() {
    let desk = desk(&format!("{SUM}\npartial-credit = 'words'"), ADDER);
    desk.write("class/ada/p.lisp", ADDER);
    desk.write("class/bob/p.lisp", sample("wrong/add.txt"));
    desk.json("grade a.toml --class class --record record.json", 0);
    has(desk.read("record.json"), "1*#1*");
    assert_eq!(
        desk.json("verify record.json", 0)["notes"],
        serde_json::json!([])
    );
}

fn copier() -> String {
    let moves: [(usize, usize, &[&str]); 2] = [
        (0, 0, &["1", "", "R", "", "1", "R"]),
        (0, 1, &["", "", "S", "", "", "S"]),
    ];
    jff("turing", 2, &[1], &moves)
}

#[test]
fn an_answer_that_is_right_on_another_tape_is_flagged_unless_the_tape_is_stated() {
    let keys = "inputs = '1*'\nfunction = 'w'\nmax-length = 8";
    let problem = asked(keys, &copier());
    assert_eq!(standing(&problem), (0.0, true));
    has(&problem["checks"][0]["review_reasons"], "on tape 2");
    let stated = asked(&format!("{keys}\noutput-tape = 1"), &copier());
    assert_eq!(standing(&stated), (0.0, false));
}

#[test]
fn a_lone_tape_cannot_be_the_one_to_copy_to() {
    let keys = "inputs = '1*'\nfunction = 'w'\nmax-length = 8\noutput-tape = 2";
    assert_eq!(standing(&asked(keys, &copier())), (10.0, false));
    let idle = jff("turing", 2, &[1], &[(0, 1, &["~", "~", "S"])]);
    assert_eq!(asked(keys, &idle)["verdict"], "invalid");
}

#[test]
fn audit_warns_where_an_empty_tape_counts_as_zero() {
    let keys = "inputs = '1(0|1)*'
        output-satisfies = '(== (from-binary out) (- (from-binary w) 1))'";
    has(
        desk(keys, "").text("audit a.toml").1,
        "on 1 an empty output is right",
    );
}

#[test]
fn a_blank_in_an_unknown_encoding_is_not_taken_for_other_symbols() {
    let desk = Desk::with(&[]);
    let in_gbk = b"[[problem]]\nid = 'p'\npoints = 1\ninputs = '1\xa1\xf51'\nfunction = 'w'";
    desk.write("a.toml", in_gbk);
    assert_eq!(codes(&desk.json("audit a.toml", 2)), ["encoding"]);
}
