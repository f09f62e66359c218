use crate::support::*;
use serde_json::{Value, json};

const ASSIGNMENT: &str = "title = 'HW'\n[[problem]]\nid = 'odd'\nreference = 'r'\npoints = 10";

fn scores(report: &Value) -> Vec<String> {
    report["submissions"]
        .as_array()
        .unwrap()
        .iter()
        .map(|grade| format!("{} {}", grade["id"].as_str().unwrap(), grade["score"]))
        .collect()
}

/// The class as a folder and as a zip, which must come to the same.
fn class(files: &[(&str, &str)], flags: &str) -> (Desk, Value) {
    let desk = Desk::with(&[("a.toml", ASSIGNMENT), ("r", ODD), ("sheet.csv", SHEET)]);
    files
        .iter()
        .for_each(|(name, text)| desk.write(&format!("class/{name}"), text));
    desk.write("class.zip", zip(files));
    let report = desk.json(&format!("grade a.toml --class class -o out {flags}"), 0);
    assert_eq!(
        report["submissions"],
        desk.json("grade a.toml --class class.zip", 0)["submissions"]
    );
    (desk, report)
}

const SHEET: &str = "\u{feff}Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments\nParticipant 7,Student A,,50.00,-,\nParticipant 9,=B,,50.00,-,\n";

#[test]
fn a_plain_class_gets_a_gradebook_feedback_and_a_summary() {
    let renamed = HAS_ONE.replace("yes", "seen");
    let files = [
        ("a/odd.lisp", ODD),
        ("b.lisp", HAS_ONE),
        ("=1+1/x.lisp", &renamed),
        ("c/ODD.txt", &format!("; mine\n{ODD}")),
        ("d/notes.pdf", "%PDF-1"),
    ];
    let (desk, report) = class(&files, "--format html");
    assert_eq!(
        (scores(&report), &report["machines_checked"]),
        (
            ["=1+1 0", "a 10", "b 0", "c 10", "d 0"]
                .map(String::from)
                .to_vec(),
            &json!(3)
        )
    );
    assert_eq!(
        report["summary"]["problems"][0]["wrong_languages"],
        json!([{"witness": ["1", "1"], "description": "accepts \"11\"", "count": 2, "students": ["=1+1", "b"]}])
    );
    assert_eq!(
        [0, 10].map(|band| report["summary"]["distribution"][band]["students"].clone()),
        [2, 3]
    );
    has(
        desk.read("out/gradebook.csv"),
        "id,name,student_id,email,odd,score,max_score,needs_review\n'=1+1,,,,0,0,10,false\na,,,,10,10,10,false\n",
    );
    has(desk.read("out/feedback/b.txt"), "\"11\" should be rejected");
    has(desk.read("out/index.html"), "href=\"feedback/b.html\"");
    assert_eq!(
        std::fs::read_dir(desk.path("out/feedback"))
            .unwrap()
            .count(),
        10
    );
    assert_eq!(
        codes(&desk.json("grade a.toml --class class -o class/out", 2)),
        ["usage"]
    );
}

#[test]
fn the_exports_of_the_platforms_are_recognised() {
    let metadata = "submission_1:\n  :submitters:\n  - :name: A\n    :sid: '007'\n    :email: a@example.edu\n  - :name: B\n";
    let (desk, report) = class(
        &[
            ("assignment_5_export/submission_1/odd.lisp", ODD),
            ("assignment_5_export/submission_metadata.yml", metadata),
        ],
        "--jobs 1",
    );
    assert_eq!(scores(&report), ["submission_1 10"]);
    has(
        desk.read("out/gradebook.csv"),
        "submission_1,A,007,a@example.edu,10,10,10,false\nsubmission_1,B,",
    );
    let (desk, report) = class(
        &[
            ("a_LATE_7_100_odd-1.lisp", ODD),
            ("a_LATE_7_101_other.lisp", HAS_ONE),
            ("b_8_102_odd.lisp", HAS_ONE),
        ],
        "--gradebook canvas",
    );
    assert_eq!(scores(&report), ["a_7 10", "b_8 0"]);
    assert_eq!(
        desk.read("out/gradebook.csv"),
        "Student,ID,SIS User ID,SIS Login ID,Section,HW\nPoints Possible,,,,,10\na,7,,,,10\nb,8,,,,0\n"
    );
    let (desk, report) = class(
        &[
            ("Student A_7_assignsubmission_file_/odd.lisp", ODD),
            ("Student C_8_assignsubmission_file_odd.lisp", HAS_ONE),
        ],
        "--worksheet sheet.csv",
    );
    assert_eq!(
        (scores(&report), codes(&report)),
        (
            vec!["Student A_7 10".into(), "Student C_8 0".into()],
            vec!["unmatched".into()]
        )
    );
    has(
        desk.read("out/gradebook.csv"),
        "Participant 7,Student A,50.00,50.00,-,<pre>odd  10/10<br>",
    );
    has(
        desk.read("out/gradebook.csv"),
        "Participant 9,'=B,,50.00,-,",
    );
}

#[test]
fn a_bad_zip_affects_its_student_alone() {
    let desk = Desk::with(&[
        ("a.toml", ASSIGNMENT),
        ("r", ODD),
        ("class/good/odd.lisp", ODD),
        ("class/torn.zip", "PK\x03\x04"),
    ]);
    desk.write(
        "class/link.zip",
        zip(&[("odd.lisp", &format!("-> {}", desk.path("r").display()))]),
    );
    desk.write("class/escape.zip", zip(&[("../../odd.lisp", ODD)]));
    desk.write(
        "class/huge.zip",
        zip(&[("odd.lisp", &(" ".repeat(20 << 20) + ODD))]),
    );
    desk.write("class/zipped/work.zip", zip(&[("work/odd.lisp", ODD)]));
    #[cfg(unix)]
    std::os::unix::fs::symlink(desk.path("r"), desk.path("class/link.lisp")).unwrap();
    assert_eq!(
        scores(&desk.json("grade a.toml --class class", 0)),
        [
            "escape 0",
            "good 10",
            "huge 0",
            "link 0",
            "torn 0",
            "zipped 10"
        ]
    );
    desk.write(
        "wrapped.zip",
        zip(&[("class/a/odd.lisp", ODD), ("class/b.lisp", ODD)]),
    );
    assert_eq!(
        scores(&desk.json("grade a.toml --class wrapped.zip", 0)),
        ["a 10", "b 10"]
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_checker_that_runs_out_of_memory_costs_one_answer() {
    let assignment = format!(
        "{ASSIGNMENT}\n[[problem]]\nid = 'big'\nreference = 'big'\npoints = 1\nwell-formed-points = 2\nstrategy = 'slice'\nmax-length = 60"
    );
    let palindromes =
        "(gen-cfg :variables (S) :alphabet (0 1) :start S :rules ((S (0 S 0) (1 S 1) (:e))))";
    let desk = Desk::with(&[
        ("a.toml", &assignment),
        ("r", ODD),
        ("big", palindromes),
        ("class/a/big", palindromes),
        ("class/a/odd", ODD),
        ("class/b/odd", ODD),
    ]);
    let report = desk.json("grade a.toml --class class --memory 40 --jobs 1", 0);
    assert_eq!(scores(&report), ["a 12", "b 10"]);
    assert_eq!(
        report["summary"]["to_review"],
        json!([{"id": "a", "problem": "big", "title": "big", "reason": "unknown: the checker crashed or ran out of memory.", "provisional_score": 2, "max_score": 3}])
    );
}

/// Thirty different right answers that are not proved, and so take a while.
fn slow_class() -> Desk {
    let desk = Desk::with(&[
        (
            "a.toml",
            &format!("{ASSIGNMENT}\nstrategy = 'enumerate'\nmax-length = 14"),
        ),
        ("r", &tm(FLIP)),
    ]);
    (0..30).for_each(|number| {
        desk.write(
            &format!("class/s{number}.lisp"),
            tm(FLIP).replace(" u ", &format!(" u{number} ")),
        )
    });
    desk
}

fn outputs(desk: &Desk, folder: &str) -> [String; 3] {
    ["gradebook.csv", "summary.txt", "feedback/s29.txt"]
        .map(|file| desk.read(&format!("{folder}/{file}")))
}

#[test]
fn a_killed_run_resumes_to_the_same_result() {
    let desk = slow_class();
    desk.json("grade a.toml --class class -o whole --jobs 3", 0);
    let mut run = desk
        .command("grade a.toml --class class -o out --jobs 1")
        .spawn()
        .unwrap();
    while std::fs::read_to_string(desk.path("out/journal.jsonl"))
        .map_or(0, |journal| journal.lines().count())
        < 4
    {
        assert!(run.try_wait().unwrap().is_none());
        std::thread::yield_now();
    }
    run.kill().and_then(|()| run.wait()).unwrap();
    assert!(desk.path("out/INCOMPLETE.txt").exists() && !desk.path("out/feedback").exists());
    desk.write(
        "out/journal.jsonl",
        desk.read("out/journal.jsonl") + "\n[\"torn",
    );
    assert!(
        desk.json("grade a.toml --class class -o out", 0)["machines_checked"].as_u64() < Some(29)
    );
    assert_eq!(outputs(&desk, "out"), outputs(&desk, "whole"));
    assert!(!desk.path("out/INCOMPLETE.txt").exists());
    desk.write("a.toml", ASSIGNMENT);
    assert_eq!(
        desk.json("grade a.toml --class class -o out", 0)["machines_checked"],
        30
    );
}

#[test]
fn shards_merge_to_the_same_result() {
    let desk = slow_class();
    desk.json("grade a.toml --class class -o whole", 0);
    let sizes = [1, 2, 3, 4].map(|index| {
        scores(&desk.json(
            &format!("grade a.toml --class class --shard {index}/4 -o part{index}"),
            0,
        ))
        .len()
    });
    assert_eq!(sizes, [8, 8, 7, 7]);
    assert_eq!(
        desk.json(
            "grade a.toml --class class -o out --merge part1 part2 part3 part4",
            0
        )["machines_checked"],
        0
    );
    assert_eq!(outputs(&desk, "out"), outputs(&desk, "whole"));
}

#[test]
fn a_regrade_keeps_an_edited_gradebook_and_names_stale_pages() {
    let desk = Desk::with(&[
        ("odd.lisp", ODD),
        ("c/ann.lisp", ODD),
        ("c/b.o.b.lisp", HAS_ONE),
    ]);
    assert!(codes(&desk.json("grade odd.lisp --class c -o g --format html", 0)).is_empty());
    desk.write("g/gradebook.csv", "settled by hand");
    let again = desk.json("grade odd.lisp --class c -o g", 0);
    has(&again["diagnostics"], "feedback/ann.html");
    assert!(!again["diagnostics"].to_string().contains(".txt"));
    assert_eq!(desk.read("g/gradebook-old-1.csv"), "settled by hand");
}
