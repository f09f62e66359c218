//! No guess about the question decides a mark.

use crate::support::*;
use serde_json::Value;

/// Adds in unary, and rejects what is not of the form 1*#1*.
pub const ADDER: &str = r"(gen-tm :states (m n erase yes no) :alphabet (1 #\#) :tape-alphabet (1 #\# nil)
 :start m :accept yes :reject-state no
 :transition-fun ((m 1 m 1 R) (m #\# n 1 R) (n 1 n 1 R) (n nil erase nil L) (erase 1 yes nil R)))";
/// Flips its input, and goes back to its start.
const REWINDER: &str =
    "(s 0 s 1 R) (s 1 s 0 R) (s nil t nil L) (t 0 t 0 L) (t 1 t 1 L) (t nil acc nil R)";
const IDLE: &str = "(s 0 acc 0 L) (s 1 acc 1 L) (s nil acc nil L)";
/// 0^n 1^n, by empty stack.
const EMPTYING: &str =
    "(gen-pda :states (p q) :alphabet (0 1) :stack-alphabet (x) :start p :accept ()
 :transition-fun (((p 0 :e) . ((p x))) ((p :e :e) . ((q :e))) ((q 1 x) . ((q :e)))))";

fn format_checker() -> String {
    ADDER
        .replace("n 1 R) (n 1", r"n #\# R) (n 1")
        .replace("erase nil L", "yes nil L")
}

fn desk(reference: &str, keys: &str) -> Desk {
    let assignment = format!("[[problem]]\nid = 'p'\nreference = 'r'\npoints = 10\n{keys}");
    Desk::with(&[("a.toml", &assignment), ("r", reference)])
}

/// The score, and whether it is flagged.
#[track_caller]
fn mark(reference: &str, keys: &str, answer: &str) -> (f64, bool) {
    standing(&graded(reference, keys, answer))
}

pub fn standing(problem: &Value) -> (f64, bool) {
    let is_flagged = problem["needs_review"].as_bool().unwrap();
    (problem["score"].as_f64().unwrap(), is_flagged)
}

/// The lines of the first remedy that `audit` prints.
#[track_caller]
fn remedy(reference: &str, keys: &str) -> String {
    let (status, text) = desk(reference, keys).text("audit a.toml --mutants 0");
    assert_eq!(status, 1, "{text}");
    let advice = text.split("    add ").nth(1).unwrap();
    let first = advice.lines().next().unwrap().split(", or else").next();
    let lines: Vec<&str> = first.unwrap().split('`').skip(1).step_by(2).collect();
    lines.join("\n")
}

#[test]
fn a_wrong_answer_that_a_guess_would_pass_is_flagged_until_the_line_is_added() {
    let cases = [
        (ADDER.to_string(), format_checker()),
        (tm(REWINDER), tm(IDLE)),
        (EMPTYING.to_string(), regex("∅")),
    ];
    for (reference, wrong) in cases {
        assert_eq!(mark(&reference, "", &wrong), (10.0, true), "{reference}");
        let keys = remedy(&reference, "");
        let (status, text) = desk(&reference, &keys).text("audit a.toml --mutants 0");
        assert_eq!(status, 0, "{text}");
        assert_eq!(mark(&reference, &keys, &wrong), (0.0, false), "{keys}");
        assert_eq!(mark(&reference, &keys, &reference), (10.0, false));
    }
}

#[test]
fn the_inputs_that_are_suggested_are_those_that_the_reference_accepts() {
    has(remedy(ADDER, ""), "inputs = \"1*#1*\"");
}

#[test]
fn a_mark_on_which_the_readings_agree_is_not_flagged() {
    assert_eq!(mark(ADDER, "", ADDER), (10.0, false));
    let refuser = ADDER.replace(r"(m #\# n 1 R)", "");
    assert_eq!(mark(ADDER, "", &refuser), (0.0, false));
}

#[test]
fn a_key_that_hides_the_result_is_doubted_until_it_is_confirmed() {
    let keys = "compare = 'accept'";
    assert_eq!(mark(ADDER, keys, &format_checker()), (10.0, true));
    let keys = "compare = 'accept'\nconfirmed = true";
    assert_eq!(mark(ADDER, keys, &format_checker()), (10.0, false));
}

#[test]
fn a_turing_machine_that_accepts_nothing_is_doubted() {
    let unfinished = jff("turing", 2, &[], &[(0, 1, &["a", "a", "R"])]);
    let idle = jff("turing", 1, &[], &[(0, 0, &["a", "a", "R"])]);
    assert!(mark(&unfinished, "", &idle).1);
}

#[test]
fn init_shows_runs_and_leaves_a_guess_in_a_comment() {
    let desk = Desk::with(&[("add.lisp", ADDER)]);
    assert_eq!(desk.text("init add.lisp").0, 0);
    let text = desk.read("assignment.toml");
    has(&text, "##   #1   accept");
    has(&text, "\n# compare = \"output\"");
    for key in ["compare", "output-rule", "inputs", "alphabet"] {
        assert!(!text.lines().any(|line| line.starts_with(key)), "{text}");
    }
}

#[test]
fn check_warns_with_the_flags_to_add() {
    let report = check(ADDER, &format_checker(), "", 0);
    assert_eq!(codes(&report)[0], "doubt");
    has(&report["diagnostics"][0]["help"], "--compare output");
    let plain = check(&tm(FLIP), &tm(FLIP), "", 0);
    assert!(!codes(&plain).iter().any(|code| code == "doubt"));
}

#[test]
fn work_symbols_of_a_drawn_reference_are_not_tried_as_input() {
    // Both accept a*: one marks each a with an X and goes back over the marks.
    let marking: [(usize, usize, &[&str]); 4] = [
        (0, 0, &["a", "X", "R"]),
        (0, 1, &["", "", "L"]),
        (1, 1, &["X", "X", "L"]),
        (1, 2, &["", "", "R"]),
    ];
    let reference = jff("turing", 3, &[2], &marking);
    let lenient: [(usize, usize, &[&str]); 3] = [
        (0, 0, &["a", "a", "R"]),
        (0, 0, &["X", "X", "R"]),
        (0, 1, &["", "", "R"]),
    ];
    let keys = "compare = 'accept'\nconfirmed = true";
    let answer = jff("turing", 2, &[1], &lenient);
    assert_eq!(mark(&reference, keys, &answer).0, 10.0);
}

#[test]
fn a_pass_is_flagged_if_a_longer_run_does_not_end() {
    let chain: String = (0..9)
        .map(|n| {
            format!(
                "(c{n} 0 c{0} 0 R) (c{n} 1 c{0} 1 R) (c{n} nil acc nil R)",
                n + 1
            )
        })
        .collect();
    let answer = tm(&format!("{chain} {COUNTER}").replace("c9", "s"))
        .replace(":states (", ":states (c0 c1 c2 c3 c4 c5 c6 c7 c8 ")
        .replace(":start s", ":start c0");
    let keys = "compare = 'halt'\nmax-steps = 1000";
    let problem = graded(&regex("(0|1)*"), keys, &answer);
    assert_eq!(standing(&problem), (10.0, true));
    has(&problem["checks"][0], "neither halts nor provably loops");
}

#[test]
fn a_record_keeps_its_flags_and_verifies() {
    let desk = desk(ADDER, "");
    desk.write("class/ada/p.lisp", ADDER);
    desk.write("class/bob/p.lisp", format_checker());
    let class = desk.json("grade a.toml --class class --record record.json", 0);
    let flags = [0, 1].map(|student| class["submissions"][student]["needs_review"].clone());
    assert_eq!(flags, [false, true]);
    desk.json("verify record.json", 0);
}

#[test]
fn a_reference_whose_work_no_input_reaches_passes_nobody_silently() {
    // It joins two blocks of 1s that have a blank between them, and a lone block stays as it is.
    let moves: [(usize, usize, &[&str]); 7] = [
        (0, 0, &["1", "1", "R"]),
        (0, 1, &["", "1", "R"]),
        (1, 1, &["1", "1", "R"]),
        (1, 2, &["", "", "L"]),
        (2, 3, &["1", "", "L"]),
        (3, 3, &["1", "1", "L"]),
        (3, 4, &["", "", "R"]),
    ];
    let adder = jff("turing", 5, &[4], &moves);
    let idle = jff("turing", 2, &[1], &[(0, 1, &["~", "~", "S"])]);
    for keys in ["", "compare = 'accept'", "compare = 'output'"] {
        assert_eq!(mark(&adder, keys, &idle), (10.0, true), "{keys}");
    }
    let keys = format!(
        "compare = 'output'\n{}",
        remedy(&adder, "compare = 'output'")
    );
    assert_eq!(mark(&adder, &keys, &idle), (0.0, false), "{keys}");
}

#[test]
fn inputs_that_the_reference_cannot_read_are_named() {
    let ones = jff("fa", 1, &[0], &[(0, 0, &["1"])]);
    let keys = "inputs = '«(0|1)*»'";
    let (status, text) = desk(&ones, keys).text("audit a.toml");
    assert_eq!(status, 1);
    has(text, "never reads `0`, `«`, `»`");
    assert!(mark(&ones, keys, &jff("fa", 1, &[], &[(0, 0, &["1"])])).1);
}

#[test]
fn an_alphabet_that_does_not_fit_the_reference_decides_no_mark() {
    let (pairs, wrong) = ("S -> aSc | T\nT -> bT | ε", "S -> ac | T\nT -> bT | ε");
    for keys in ["alphabet = '0 1'", "alphabet = 'a b'", "inputs = '(0|1)*'"] {
        assert_eq!(mark(pairs, keys, wrong), (10.0, true), "{keys}");
        assert_eq!(
            mark(pairs, &format!("{keys}\nconfirmed = true"), wrong),
            (10.0, false)
        );
    }
    assert_eq!(remedy(pairs, "alphabet = 'a b'"), r#"alphabet = "a c b""#);
    assert_eq!(mark(pairs, "alphabet = 'a b'", pairs), (10.0, false));
    assert_eq!(mark(pairs, "inputs = '(a|b)*'", pairs), (10.0, false));
    assert_eq!(mark(pairs, "alphabet = 'a b c d'", wrong), (0.0, false));
}

#[test]
fn an_alphabet_that_is_written_as_on_a_sheet_decides_no_mark() {
    for alphabet in ["0,1", "0, 1", "01", "{0,1}", "{ 0, 1 }"] {
        let keys = format!("alphabet = '{alphabet}'");
        assert!(mark("(0|1)*1", &keys, "1*1").1, "{alphabet}");
        assert_eq!(remedy("(0|1)*1", &keys), r#"alphabet = "0 1""#);
    }
}

#[test]
fn a_test_that_cannot_fail_as_it_is_written_flags_its_pass() {
    let test = |keys: &str| format!("alphabet = '0'\n[[problem.test]]\npoints = 5\n{keys}");
    let bare = test("check = \"(accepts *student* '(0 0))\"");
    assert_eq!(mark("(00)*", &bare, "(00)*"), (15.0, false));
    assert_eq!(mark("(00)*", &bare, "0"), (5.0, true));
    let foreign = test("reject = ['1']");
    assert_eq!(mark("(00)*", &foreign, "(00)*"), (15.0, false));
    assert_eq!(mark("(00)*", &foreign, "(00|1)*"), (15.0, true));
}

#[test]
fn a_header_of_the_reference_does_not_say_how_answers_accept() {
    let moves = "start: p\nstack: Z\nδ(p, a, Z) = (p, Z)\n";
    let reference = format!("accept by: empty stack\n{moves}δ(p, b, Z) = (p, ε)");
    let answer = format!("accept: f\n{moves}δ(p, b, Z) = (f, Z)");
    assert_eq!(mark(&reference, "", &answer), (0.0, true));
    assert_eq!(
        mark(&reference, "accept-by = 'empty-stack'", &answer),
        (0.0, false)
    );
}

#[test]
fn symbols_may_be_pairs() {
    let desk = stating("alphabet = '[0,0] [0,1]'\npredicate = '(evenp (len w))'");
    assert_eq!(desk.text("audit a.toml").0, 0);
}

fn stating(keys: &str) -> Desk {
    Desk::with(&[(
        "a.toml",
        &format!("[[problem]]\nid = 'p'\npoints = 10\n{keys}"),
    )])
}

#[test]
fn a_predicate_that_is_the_same_on_every_input_is_doubted() {
    for (predicate, status) in [
        (r#"(== (count "a" w) (count "b" w))"#, 1),
        ("(oddp (count (quote c) w))", 1),
        ("(== (count (quote a) w) (count (quote b) w))", 0),
        ("(> (count (quote a) w) 14)", 0),
    ] {
        let desk = stating(&format!("alphabet = 'a b'\npredicate = '{predicate}'"));
        let (found, text) = desk.text("audit a.toml");
        assert_eq!(found, status, "{text}");
        assert_eq!(text.contains("every input tried"), status == 1, "{text}");
    }
}

#[test]
fn inputs_in_another_notation_are_refused_or_doubted() {
    let audit = |inputs: &str| {
        let keys = format!("predicate = '(oddp (len w))'\ninputs = '{inputs}'");
        stating(&keys).text("audit a.toml").0
    };
    for inputs in [
        "[01]*",
        "[0-1]+",
        "{0,1}*",
        "(0,1)*",
        "(0|1)^*",
        "(0|1){1,8}",
        "(0 U 1)*",
        "(0|1)⁺",
        "^(0|1)*$",
        "(0/1)*",
        "1^n#1^m",
        "Σ*",
        ".*",
        "0+1(0+1)*",
    ] {
        assert_eq!(audit(inputs), 2, "{inputs}");
    }
    assert_eq!(audit("1*_1*"), 1);
    for inputs in [
        "([|])*",
        "1*,1*",
        "1*^1*",
        "1+/1+",
        "(0|1)*.(0|1)*",
        r"(0\,1)*",
        "1*$1*",
    ] {
        assert_eq!(audit(inputs), 0, "{inputs}");
    }
}

#[test]
fn default_inputs_do_not_overrule_the_alphabet_of_a_problem() {
    let problem = "[[problem]]\nid = 'p'\npoints = 1\nreference = '(0|12)*'\nalphabet = '0 1 2'";
    let desk = Desk::with(&[(
        "a.toml",
        &format!("[defaults]\ninputs = '(0|1)+'\n{problem}"),
    )]);
    has(
        desk.json("audit a.toml", 2),
        "the default `inputs` never hold `2`",
    );
}
