use crate::support::*;
use serde_json::{Value, json};

#[track_caller]
fn test(forms: &str, status: i32) -> Value {
    let desk = Desk::with(&[
        ("odd.lisp", ODD),
        ("matched.lisp", MATCHED),
        ("flip.lisp", &tm(FLIP)),
        ("counter.lisp", &tm(COUNTER)),
        ("t.lisp", forms),
    ]);
    desk.json(
        "test odd.lisp matched.lisp flip.lisp counter.lisp t.lisp --max-steps 1000",
        status,
    )
}

#[test]
fn the_language_computes_what_lisp_does() {
    let facts = [
        (
            "(list (floor -7 2) (mod -7 2) (- 5) (- 5 1 1) (* 2 (+ 1 2)) (expt 2 5) (/ 6 3))",
            "(-4 1 -5 3 6 32 2)",
        ),
        (
            "(let ((x 1)) (let ((x 2) (y x)) (let* ((x 3) (z x)) (list y z))))",
            "(1 3)",
        ),
        ("(+ (let ((x 1)) x) (let ((y 2)) y))", "3"),
        (
            "(cond ((< 1 2 2) 'a) ((v nil (^ t (in 1 '(0 1)))) 'b) (t 'c))",
            "b",
        ),
        (
            "(app (rev '(a #\\0)) (make-list 2 :initial-element 1) (cons (car nil) (cdr '(x y))) \"01\" :e)",
            "(0 a 1 1 nil y 0 1)",
        ),
        (
            "(list (count 'A '(a b a)) (len nil) (iff nil (endp '(1))) (=> nil nil))",
            "(2 0 t t)",
        ),
        ("(run-dfa '(1 0) odd)", "odd"),
        ("(run-tm *flip* '(0 0 1))", "(acc (nil 0 1 1) (nil))"),
        (
            "(remove-final-nils (left-of-head (run-tm *flip* '(0 0 1))))",
            "(1 1 0)",
        ),
        ("(accept-dfa *odd* '(1 2))", "nil"),
        (
            "(defun twice (w) (if (endp w) nil (cons (car w) (cons (car w) (twice (cdr w)))))) (twice '(0 1))",
            "(0 0 1 1)",
        ),
    ];
    let report = test(&facts.map(|fact| fact.0).join("\n"), 0);
    assert_eq!(
        strings(&report["results"], "value"),
        facts.map(|fact| fact.1)
    );
}

#[test]
fn properties_of_dfas_are_proved_and_others_bounded() {
    let forms = "(property a (u v :odd-word) (iff (accept-dfa odd (app u v)) (accept-dfa odd (app (rev v) u))))
        (property b (n :nat x :odd-element) :proofs? nil (! (accept-dfa odd (repeat n (list x x)))))
        (definec ones (w :odd-word) :nat (count 1 w))
        (property c (w :odd-word) (== (accept-dfa odd w) (== 1 (mod (ones w) 2))))
        (test? (=> (^ (matched-wordp w) (accept-pda matched w)) (evenp (len w))))
        (property e (b :bool) (v b (! b)))";
    assert_eq!(
        strings(&test(forms, 0)["results"], "status"),
        ["proved", "proved", "bounded", "bounded", "proved"]
    );
}

#[test]
fn a_failure_shows_the_smallest_counterexample_and_its_values() {
    let result = &test(
        "(property p (w :odd-word n :nat) :hyps (> n 1) (! (accept-dfa odd (repeat n w))))",
        1,
    )["results"][0];
    assert_eq!(result["counterexample"], json!({"w": ["1"], "n": 3}));
    assert_eq!(result["values"][1], json!(["(repeat n w)", "(1 1 1)"]));
}

#[test]
fn longer_words_come_from_the_machines_language() {
    let result = &test(
        "(property p (w :matched-word) (=> (accept-pda matched w) (< (len w) 30)))",
        1,
    )["results"][0];
    assert_eq!(
        word(&result["counterexample"]["w"]),
        "0".repeat(15) + &"1".repeat(15)
    );
}

#[test]
fn a_hypothesis_that_never_holds_is_reported() {
    let results = &test(
        "(property p (w :odd-word) (=> (accept-dfa odd (app w w)) nil)) (property q (w :odd-word) (=> (accept-dfa odd w) t))",
        0,
    )["results"];
    assert_eq!(
        [&results[0]["vacuous"], &results[1]["vacuous"]],
        [true, false]
    );
}

#[test]
fn what_does_not_end_is_unknown() {
    let forms = "(defun f (n) (f (+ n 1))) (check= (f 0) 0) (defun g (w) (g (app w w))) (g '(0)) (len (make-list 4000000000000))
        (check= (accept-tm counter nil) nil) (property p (w :flip-word) (! (accept-tm counter w))) (expt 2 64)";
    assert_eq!(
        strings(&test(forms, 3)["results"], "status"),
        ["unknown"; 6]
    );
}

#[test]
fn mistakes_are_found_before_anything_runs() {
    let cases = [
        ("(accept-dfa *matched* '(0))", "type"),
        ("(accept-dfa *odd* 1)", "type"),
        ("(accept-dfa *odd* (0 1))", "type"),
        ("(len)", "type"),
        ("(definec f (w :tl) :nat (cdr w)) (f nil)", "type"),
        ("(open \"t.lisp\")", "unknown-name"),
        ("(property p (w :od-word) t)", "unknown-name"),
        ("(test? (accept-dfa odd w))", "unknown-name"),
        ("(if t 1)", "syntax"),
    ];
    for (form, code) in cases {
        let report = test(&format!("\n{form}"), 2);
        assert_eq!(
            (codes(&report), &report["diagnostics"][0]["line"]),
            (vec![code.into()], &json!(2)),
            "{form}"
        );
    }
}
