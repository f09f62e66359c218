use crate::support::*;
use serde_json::json;

fn instructor(machine: &str, checks: &str) -> String {
    let machine = machine.replacen(' ', " :name instructor-x ", 1);
    format!(
        "(in-package \"ACL2S\")\n(include-book \"top\" :dir :system)\n:q\n(load \"x.lsp\")\n{machine}\n(defun run-tests () (b* ((res (f `(,a #'b)))) {checks}))\n(save-exec \"run\" nil :init-forms '((value :q)))"
    )
}

const CHECKS: &str = "(grade \"file\" 0 res) (when t (grade \"legal\" 4 form) (grade \"same\" 6 (query-equivalence 'instructor-x 'student-x)))";

#[test]
fn an_instructors_file_is_one_problem() {
    let desk = Desk::with(&[
        ("i.lisp", &instructor(ODD, CHECKS)),
        ("right.lisp", ODD),
        ("wrong.lisp", HAS_ONE),
        ("broken.lisp", "(gen-dfa)"),
    ]);
    for (student, score) in [("right", 10), ("wrong", 4), ("broken", 0)] {
        let grade = &desk.json(&format!("grade i.lisp {student}.lisp"), 0)["submissions"][0];
        assert_eq!(
            (
                &grade["score"],
                &grade["max_score"],
                &grade["problems"][0]["checks"][0]["passed"]
            ),
            (&json!(score), &json!(10), &json!(true))
        );
    }
}

#[test]
fn the_points_for_handing_in_need_a_file() {
    let checks = format!("(grade \"in\" 1 (check-file-submission \"x.lisp\")) {CHECKS}");
    let desk = Desk::with(&[
        ("i.lisp", &instructor(ODD, &checks)),
        ("broken.lisp", "(gen-dfa)"),
    ]);
    std::fs::create_dir(desk.path("nothing")).unwrap();
    let score = |student| {
        desk.json(&format!("grade i.lisp {student}"), 0)["submissions"][0]["score"].clone()
    };
    assert_eq!(["broken.lisp", "nothing"].map(score), [1, 0]);
}

#[test]
fn output_and_state_are_separate_checks() {
    let checks = "(grade \"o\" 1 (query-equivalence-output 'instructor-x 'student-x)) (grade \"s\" 2 (query-equivalence-state 'instructor-x 'student-x))";
    let desk = Desk::with(&[
        ("i.lisp", &instructor(&tm(FLIP), checks)),
        ("s.lisp", &tm(&FLIP.replace("acc", "rej"))),
    ]);
    assert_eq!(
        desk.json("grade i.lisp s.lisp", 0)["submissions"][0]["score"],
        1
    );
}

#[test]
fn a_missing_start_move_is_an_error_there() {
    let pda = "(gen-pda :states (p) :alphabet (0) :stack-alphabet (z) :start p :accept (p) :transition-fun (((p 0 :e) (p z))))";
    let desk = Desk::with(&[("i.lisp", &instructor(pda, CHECKS)), ("s.lisp", pda)]);
    let problem = &desk.json("grade i.lisp s.lisp", 0)["submissions"][0]["problems"][0];
    assert_eq!(
        (&problem["verdict"], codes(problem)),
        (&json!("invalid"), vec!["start-transition".into()])
    );
    assert_eq!(
        desk.json("grade s.lisp s.lisp", 0)["submissions"][0]["score"],
        1
    );
}

#[test]
fn a_check_that_needs_evaluation_is_reported() {
    for check in [
        "(grade \"x\" 1 (my-check 'student-x))",
        "(grade \"x\" (+ 1 1) res)",
        "(partial-grade \"x\" 1 res)",
    ] {
        let desk = Desk::with(&[
            ("i.lisp", &instructor(ODD, &format!("{CHECKS} {check}"))),
            ("s.lisp", ODD),
        ]);
        assert_eq!(codes(&desk.json("grade i.lisp s.lisp", 2)), ["unsupported"]);
    }
}

#[test]
fn a_comparison_in_a_variable_is_not_dropped_in_silence() {
    let checks =
        "(let ((same (query-equivalence 'instructor-x 'student-x))) (grade \"same\" 6 same))";
    let desk = Desk::with(&[
        ("i.lisp", &instructor(ODD, checks)),
        ("wrong.lisp", HAS_ONE),
    ]);
    assert_eq!(
        marks(&desk.json("grade i.lisp wrong.lisp", 0)["submissions"][0]),
        "6?"
    );
    has(desk.json("audit i.lisp", 1), "outside the grade calls");
}
