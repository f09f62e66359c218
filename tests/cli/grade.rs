use crate::support::*;
use serde_json::json;

#[test]
fn every_sample_answer_of_the_course_gets_its_grade() {
    let (desk, mut problems) = (Desk::with(&[]), 0);
    for folder in [
        "first",
        "regular",
        "context-free",
        "turing",
        "functions",
        "forms",
        "transducers",
        "exam",
        "a2c",
    ]
    .map(|name| project("assignments").join(name))
    {
        let assignment = if folder.ends_with("a2c") {
            folder.join("instructor.lisp")
        } else {
            folder.clone()
        };
        for student in desk.json(
            &format!(
                "grade {} --class {}/answers",
                assignment.display(),
                folder.display()
            ),
            0,
        )["submissions"]
            .as_array()
            .unwrap()
        {
            assert_eq!(student["needs_review"], false);
            for problem in student["problems"].as_array().unwrap() {
                if student["id"] == "wrong-form" {
                    assert_eq!(problem["score"], 3, "{problem:#}");
                    continue;
                }
                let right = student["id"] == "right";
                assert_eq!(
                    (
                        problem["score"] == problem["max_score"],
                        problem["verdict"] == "different"
                    ),
                    (right, !right),
                    "{problem:#}"
                );
                problems += usize::from(right);
            }
        }
    }
    assert_eq!(problems, 31);
}

#[test]
fn answers_are_found_by_name_and_never_guessed() {
    let assignment = "[[problem]]\nid = 'odd'\nreference = 'r'\npoints = 1\n[[problem]]\nid = 'one'\nreference = 'o'\npoints = 2";
    let named = |name: &str, text: &str| text.replacen(' ', &format!(" :name {name} "), 1);
    let cases: [(&[(&str, &str)], _, _); 7] = [
        (
            &[
                ("x/y/ODD.lisp.txt", ODD),
                ("one.jff", HAS_ONE),
                ("one.pdf", "%PDF-1"),
                ("__MACOSX/._one.jff", "x"),
            ],
            3,
            false,
        ),
        (
            &[("all.lisp", &(named("One", HAS_ONE) + &named("odd", ODD)))],
            3,
            false,
        ),
        (
            &[
                ("odd.lisp", &named("odd", ODD)),
                ("one.lisp", &named("odd", HAS_ONE)),
            ],
            3,
            false,
        ),
        (
            &[
                ("odd.lisp", ODD),
                ("copy/odd.lisp", &format!("; again\n{ODD}")),
            ],
            1,
            false,
        ),
        (
            &[
                ("odd.lisp", ODD),
                ("old/odd.lisp", HAS_ONE),
                ("one.lisp", HAS_ONE),
            ],
            2,
            true,
        ),
        (&[("first.lisp", ODD), ("one.lisp", HAS_ONE)], 2, true),
        (
            &[("odd.lisp", &" ".repeat(2 << 20)), ("one.lisp", HAS_ONE)],
            2,
            true,
        ),
    ];
    for (files, score, review) in cases {
        let desk = Desk::with(&[("a.toml", assignment), ("r", ODD), ("o", HAS_ONE)]);
        files
            .iter()
            .for_each(|(name, text)| desk.write(&format!("s/{name}"), text));
        desk.write("s.zip", zip(files));
        for submission in ["s", "s.zip"] {
            let grade = &desk.json(&format!("grade a.toml {submission}"), 0)["submissions"][0];
            assert_eq!(
                (&grade["score"], &grade["needs_review"]),
                (&json!(score), &json!(review)),
                "{}",
                files[0].0
            );
        }
    }
}

#[test]
fn the_model_and_the_states_can_be_prescribed() {
    let nfa = jff(
        "fa",
        2,
        &[1],
        &[(0, 1, &["1"]), (0, 0, &["1"]), (1, 1, &[""])],
    );
    let refused = graded(ODD, "model = 'dfa'", &nfa);
    let lines: Vec<_> = refused["diagnostics"]
        .as_array()
        .unwrap()
        .iter()
        .map(|found| found["line"].clone())
        .collect();
    assert_eq!(
        (codes(&refused), lines),
        (vec!["wrong-model".to_string(); 2], vec![json!(5), json!(6)])
    );
    let pda = |pop| {
        jff(
            "pda",
            2,
            &[1],
            &[(0, 1, &["0", "Z", ""]), (0, 0, &["", pop, "A"])],
        )
    };
    assert_eq!(
        [
            &graded(MATCHED, "model = 'dpda'", &pda(""))["verdict"],
            &graded(MATCHED, "model = 'dpda'", &pda("A"))["verdict"]
        ],
        ["invalid", "different"]
    );
    assert_eq!(
        [
            "model = 'nfa'",
            "model = 'regex'",
            "max-states = 2",
            "max-states = 1"
        ]
        .map(|keys| graded(ODD, keys, ODD)["score"].clone()),
        [10, 0, 10, 0]
    );
    assert_eq!(
        graded(&tm(FLIP), "", &regex("(0|1)*"))["verdict"],
        "invalid"
    );
}

#[test]
fn a_predicate_can_be_the_reference() {
    let assignment = "[[problem]]\nid = 'p'\npoints = 1\nalphabet = '0 1'\nmax-length = 9\npredicate = '(oddp (count 1 w))'";
    let desk = Desk::with(&[("a.toml", assignment), ("right", ODD), ("wrong", HAS_ONE)]);
    let comparison = |student| {
        desk.json(&format!("grade a.toml {student}"), 0)["submissions"][0]["problems"][0]["checks"]
            [0]["comparison"]
            .clone()
    };
    assert_eq!(
        (
            &comparison("right")["checked_length"],
            witness(&comparison("wrong"))
        ),
        (&json!(9), "11".into())
    );
    // The strategies that look inside the reference must stay out, or they would clear this.
    desk.write(
        "a.toml",
        assignment.replace("max-length = 9", "max-length = 14"),
    );
    desk.write("needle", regex("0*1(0|10*1)*|11111111111111"));
    assert_eq!(witness(&comparison("needle")), "1".repeat(14));
}

#[test]
fn each_level_reveals_its_share_and_none_shows_the_reference() {
    let reference = ODD
        .replace("even", "secret-e")
        .replace("odd", "secret-o")
        .replace(":states (", ":states (secret-e ");
    let test = "[[problem.test]]\ncheck = \"(check= (run-dfa *reference* '(1)) (run-dfa *student* '(1)))\"";
    for (level, shown) in [
        ("verdict", 0),
        ("witnesses", 1),
        ("location", 2),
        ("repair", 3),
    ] {
        let assignment = format!(
            "[[problem]]\nid = 'p'\nreference = 'r'\npoints = 1\nreveal = '{level}'\n{test}"
        );
        let desk = Desk::with(&[("a.toml", &assignment), ("r", &reference), ("s", HAS_ONE)]);
        for format in [
            "--json",
            "--format=text",
            "--format=html",
            "--format=gradescope",
            "--format=prairielearn",
            "--format=autolab",
        ] {
            let (_, text) = desk.text(&format!("grade a.toml s {format}"));
            let seen = [
                text.contains("011"),
                text.contains("Look at state yes") || text.contains("change the move"),
                text.contains("change the move"),
            ];
            assert!(
                !text.contains("secret") && seen == [1, 2, 3].map(|level| shown >= level),
                "{level} {format}:\n{text}"
            );
        }
    }
}

#[test]
fn mistakes_in_an_assignment_point_at_their_lines() {
    let problem = "[[problem]]\nid = 'p'\nreference = 'r'\npoints = 1\n";
    let cases = [
        ("max-lenght = 3", "did you mean `max-length`?"),
        ("reveal = true", "one of `verdict`, `witnesses`"),
        ("max_length = -1", "a whole number"),
        ("strategy = 'slise'", "did you mean `slice`?"),
        ("unknown-credit = 5", "from 0 to 1"),
        ("test = [{accept = ['11']}]", "the reference itself fails"),
        ("test = [{accept = ['2']}]", "not in the alphabet"),
        (
            "test = [{check = '(acept-dfa *student* nil)'}]",
            "did you mean `accept-dfa`?",
        ),
        ("test = [{properties = 'gone.lisp'}]", "cannot open"),
        ("test = [{points = 1}]", "checks nothing"),
        ("title = ", "TOML"),
    ];
    for (line, advice) in cases {
        let report = Desk::with(&[("a.toml", &format!("{problem}{line}")), ("r", ODD)])
            .json("grade a.toml r", 2);
        has(&report["diagnostics"][0], advice);
        assert_eq!(report["diagnostics"][0]["line"], 5, "{line}");
    }
    assert_eq!(
        codes(&Desk::with(&[("a.toml", &problem.repeat(2)), ("r", ODD)]).json("grade a.toml r", 2)),
        ["duplicate-name"]
    );
}

#[test]
fn init_writes_an_assignment_whose_every_suggestion_is_valid() {
    let desk = Desk::with(&[("refs/Odd.lisp", ODD), ("refs/flip.lisp", &tm(FLIP))]);
    desk.json("init refs/Odd.lisp refs/flip.lisp -o course/a.toml", 0);
    assert_eq!(
        desk.json("grade course/a.toml refs", 0)["submissions"][0]["score"],
        20
    );
    assert_eq!(
        codes(&desk.json("init refs/Odd.lisp -o course/a.toml", 2)),
        ["usage"]
    );
    desk.write("course/FILE.lisp", "(check= 1 1)");
    desk.write(
        "course/b.toml",
        desk.read("course/a.toml").replace("\n# ", "\n"),
    );
    assert_eq!(
        desk.json("grade course/b.toml refs", 0)["submissions"][0]["score"],
        26
    );
}

#[test]
fn audit_lists_the_slips_that_a_bound_would_pass() {
    let audit = |reference: &str, keys: &str, status| {
        let desk = Desk::with(&[
            (
                "a.toml",
                &format!("[[problem]]\nid = 'p'\nreference = 'r'\npoints = 1\n{keys}"),
            ),
            ("r", reference),
        ]);
        desk.json("audit a.toml --effort 2M --mutants 150", status)["problems"][0].clone()
    };
    let weak = audit(NEEDLE, "max-length = 6", 1);
    let needed = weak["escapes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|escape| escape["max_length"].as_u64().unwrap())
        .max()
        .unwrap();
    assert_eq!(
        audit(NEEDLE, &format!("max-length = {needed}"), 0)["escapes"],
        json!([])
    );
    has(
        &audit(&tm("(s nil s nil R)"), "max-length = 2", 1)["faults"],
        "never halts on ε",
    );
    has(
        &audit(ODD, "[[problem.test]]\ncheck = '(check= 1 2)'", 1)["faults"],
        "failed",
    );
}

#[test]
fn a_student_cannot_choose_the_alphabet_or_the_comparison() {
    let sweep = |arrows: &[(usize, usize, &[&str])]| {
        jff(
            "turing",
            2,
            &[1],
            &[arrows, &[(0, 1, &["", "", "R"])]].concat(),
        )
    };
    let flip = sweep(&[(0, 0, &["0", "1", "R"]), (0, 0, &["1", "0", "R"])]);
    let zeros = jff(
        "turing",
        3,
        &[1],
        &[
            (0, 2, &["0", "X", "S"]),
            (0, 2, &["1", "X", "S"]),
            (2, 0, &["X", "0", "R"]),
            (0, 1, &["", "", "R"]),
        ],
    );
    assert_eq!(graded(&flip, "", &zeros)["score"], 0.0);
    let narrow = "(gen-tm :states (s y n) :alphabet (0) :tape-alphabet (0 1 nil) :start s :accept y :reject n :transition-fun ((s 0 s 1 R) (s nil y nil R)))";
    assert_eq!(codes(&graded(&flip, "", narrow)), ["alphabet-mismatch"]);
    assert_eq!(graded(&flip, "", &flip)["needs_review"], false);
    assert_eq!(
        graded(
            &sweep(&[(0, 0, &["0", "0", "R"]), (0, 0, &["1", "1", "R"])]),
            "",
            narrow
        )["verdict"],
        "invalid"
    );
}

#[test]
fn a_reference_is_found_whatever_its_path_holds() {
    let problem = |path: &str| format!("[[problem]]\nid = 'p'\npoints = 1\nreference = '{path}'");
    let named = ODD.replace("gen-dfa", "gen-dfa :name odd");
    let desk = Desk::with(&[
        ("a.toml", &problem(r"keys\all.lisp:odd")),
        ("keys/all.lisp", &named),
        ("hw", ODD),
        ("hw:1/a.toml", &problem("r")),
    ]);
    assert_eq!(
        desk.json("grade a.toml hw", 0)["submissions"][0]["score"],
        1
    );
    assert_eq!(codes(&desk.json("grade hw:1/a.toml hw", 2)), ["io"]);
}
