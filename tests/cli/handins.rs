//! One student's files, as students make them.

use crate::support::*;
use serde_json::Value;
use std::io::Write;

fn grade(files: &[(&str, &[u8])]) -> Value {
    let desk = homework();
    for (name, bytes) in files {
        desk.write(&format!("s/{name}"), bytes);
    }
    let report = desk.json("grade a.toml s --record record.json", 0);
    desk.json("verify record.json", 0);
    report["submissions"][0].clone()
}

fn texts(files: &[(&str, &str)]) -> Value {
    grade(&Vec::from_iter(
        files.iter().map(|(name, text)| (*name, text.as_bytes())),
    ))
}

fn packed(name: &str, bytes: &[u8], method: zip::CompressionMethod) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file(
        name,
        zip::write::SimpleFileOptions::default().compression_method(method),
    )
    .unwrap();
    zip.write_all(bytes).unwrap();
    zip.finish().unwrap().into_inner()
}

#[test]
fn archives_are_opened_whatever_they_are_called() {
    let both = [("hw/p1.lisp", ODD), ("hw/p2.lisp", MATCHED)];
    let nested = packed("inner.zip", &zip(&both), zip::CompressionMethod::Bzip2);
    for (name, bytes) in [
        ("a.tgz", tgz(&both)),
        ("handin.tar", zip(&both)),
        ("upload", nested),
    ] {
        assert_eq!(marks(&grade(&[(name, &bytes)])), "10 10", "{name}");
    }
    let deep = (0..9).fold(zip(&both), |inner, _| {
        packed("a.zip", &inner, zip::CompressionMethod::Stored)
    });
    let torn = tgz(&both)[..90].to_vec();
    for bytes in [deep, torn] {
        assert_eq!(marks(&grade(&[("a.zip", &bytes)])), "0? 0?");
    }
}

#[test]
fn empty_archives_cannot_hide_an_answer() {
    let empty = zip(&[]);
    let names: Vec<String> = (0..600).map(|number| format!("a{number}.zip")).collect();
    let mut files: Vec<_> = names.iter().map(|name| (&name[..], &empty[..])).collect();
    files.push(("p1.lisp", ODD.as_bytes()));
    assert_eq!(marks(&grade(&files)), "0? 0?");
}

#[test]
fn lost_points_are_flagged_where_something_went_unused() {
    let misspelt = ODD.replace("gen-dfa", "gen-dfaa");
    type Files<'a> = &'a [(&'a str, &'a str)];
    let cases: [(Files, &str, &str); 9] = [
        (&[("p1.lisp", ODD)], "10 0", ""),
        (
            &[
                ("p1.lisp", &ODD.replace(". odd", ". od")),
                ("p1.lisp~", ODD),
            ],
            "0 0",
            "",
        ),
        (
            &[("p1.lisp", &misspelt), ("onlinetext.html", "<p> </p>")],
            "0 0",
            "",
        ),
        (
            &[("p1.lisp.bak", ODD), ("My Problem 2.txt", MATCHED)],
            "10 10",
            "",
        ),
        (
            &[("p1.lisp", ODD), ("scan.pdf", "%PDF-1")],
            "10 0?",
            "scan.pdf (this is a PDF",
        ),
        (
            &[("p1.lisp", ODD), ("p2.jff", "<structure><type>fa")],
            "10 0?",
            "in the middle of its XML",
        ),
        (
            &[("p1.lisp", ODD), ("grammar.lisp", MATCHED)],
            "10 0?",
            "answers no problem",
        ),
        (
            &[("p1.lisp", MATCHED), ("p2.lisp", HAS_ONE)],
            "0? 0?",
            "seems to answer `p2`",
        ),
        (
            &[("p1.lisp", ODD), ("p1-final.lisp", HAS_ONE)],
            "10? 0",
            "2 different answers",
        ),
    ];
    for (files, expected, reason) in cases {
        let submission = texts(files);
        assert_eq!(marks(&submission), expected, "{submission:#}");
        has(&submission["problems"], reason);
    }
}

#[test]
fn a_problem_may_say_what_its_file_is_called() {
    let desk = homework();
    desk.write("a.toml", desk.read("a.toml") + "files = ['*-cfg.*']");
    desk.write("s/p1-CFG.lisp", MATCHED);
    desk.write("s/1.lisp", ODD);
    assert_eq!(
        marks(&desk.json("grade a.toml s", 0)["submissions"][0]),
        "10 10"
    );
}

#[test]
fn a_typed_answer_is_read_out_of_its_page() {
    let page = "<!DOCTYPE html><title>HW (late</title><h1>HW (late</h1><div><p>(gen-regex&nbsp;:name p1<br>\
        :alphabet (0 1) ; <b>mine</b></p><p>:regex &quot;0*1(0|10*1)*&quot;)</p></div>";
    let submission = texts(&[("text.html", page)]);
    assert_eq!(marks(&submission), "10 0");
    assert_eq!(
        submission["problems"][0]["diagnostics"],
        serde_json::json!([])
    );
    assert_eq!(
        marks(&texts(&[("text.html", "<p><img src='a.png'></p>")])),
        "0? 0?"
    );
}

#[test]
fn a_class_without_its_flag_gets_a_hint() {
    let desk = homework();
    desk.write("c/ann/p1.lisp", ODD);
    desk.write("c/bob/p1.lisp", HAS_ONE);
    desk.write("c/README.md", "Downloaded on Monday.");
    has(&desk.json("grade a.toml c", 0)["diagnostics"], "--class c");
    let report = desk.json("grade a.toml --class c", 0);
    assert_eq!(strings(&report["submissions"], "id"), ["ann", "bob"]);
    assert_eq!(
        strings(&report["summary"]["problems"][1]["verdicts"], "label"),
        ["missing"]
    );
}

#[test]
fn no_output_replaces_an_input_or_spoils_a_record() {
    let desk = homework();
    desk.write("s/p1.lisp", ODD);
    for line in [
        "grade a.toml s --record ./a.toml",
        "grade a.toml s -o s/p1.lisp",
        "grade a.toml s -o matched",
        "grade a.toml s --record s/record.json",
        "convert odd -o s/../odd",
        "check odd matched --emit-smt odd",
    ] {
        assert_eq!(codes(&desk.json(line, 2)), ["usage"], "{line}");
    }
    assert_eq!(
        marks(&desk.json("grade a.toml s", 0)["submissions"][0]),
        "10 0"
    );
}

#[test]
fn json_holds_no_bare_control_character() {
    let desk = homework();
    desk.write("s/p1.lisp", HAS_ONE.replace("yes", "y\u{9b}2J"));
    for flags in [
        "--json",
        "--format gradescope",
        "--format prairielearn",
        "--format autolab",
    ] {
        assert!(
            !desk
                .text(&format!("grade a.toml s {flags}"))
                .1
                .contains('\u{9b}'),
            "{flags}"
        );
    }
}

#[test]
fn no_answer_is_lost_in_silence_inside_an_archive_or_under_a_dot() {
    let desk = homework();
    let twins = zip(&[("p1.lisp", ODD), ("q1.lisp", HAS_ONE)]);
    let is_renamed = |at: usize| twins[at..].starts_with(b"q1.lisp");
    let twins: Vec<u8> = (0..twins.len())
        .map(|at| if is_renamed(at) { b'p' } else { twins[at] })
        .collect();
    desk.write("twins/a.zip", twins);
    let report = desk.json("grade a.toml twins", 0);
    has(
        &report["submissions"][0]["problems"][0],
        "the name of a later one",
    );
    desk.write(
        "joined/a.tgz",
        [tgz(&[("p2.lisp", MATCHED)]), tgz(&[("p1.lisp", ODD)])].concat(),
    );
    desk.write("hidden/.p1.lisp", ODD);
    desk.write("hidden/._p1.lisp", HAS_ONE);
    desk.write("hidden/p2.lisp", MATCHED);
    for student in ["joined", "hidden"] {
        let grade = &desk.json(&format!("grade a.toml {student}"), 0)["submissions"][0];
        assert_eq!(grade["score"], grade["max_score"], "{student}");
    }
}

#[test]
fn what_blackboard_holds_outside_the_latest_files_is_graded_or_flagged() {
    let desk = homework();
    let entry =
        |user: &str, hour: u8, end: &str| format!("HW_{user}_attempt_2026-10-05-{hour}-00-00{end}");
    let receipt = |user: &str, rest: &str| {
        let text = format!("Name: A B ({user})\n\nSubmission Field:\n\nComments:\n{rest}\n");
        desk.write(&format!("c/{}", entry(user, 10, ".txt")), text);
    };
    receipt("a", &MATCHED.replace("cfg", "cfg :name p2"));
    receipt(
        "b",
        &format!(
            "\nFiles:\nOriginal filename: p1.jff\nFilename: {}",
            entry("b", 10, "_p1.jff")
        ),
    );
    desk.write(
        &format!("c/{}", entry("c", 10, "_hw.zip")),
        zip(&[("p1.lisp", ODD)]),
    );
    desk.write(
        &format!("c/{}", entry("c", 11, "_hw.zip")),
        zip(&[("p2.lisp", MATCHED)]),
    );
    for (hour, text) in [
        (10, "Problem 1\n0*1(0|10*1)*"),
        (11, "Problem 2\nS -> 0S1 | ε"),
    ] {
        desk.write(&format!("c/{}", entry("d", hour, "_answer.txt")), text);
    }
    let students = &desk.json("grade a.toml --class c", 0)["submissions"];
    assert_eq!(marks(&students[3]), "0? 10");
    assert_eq!(students[0]["problems"][1]["verdict"], "equivalent");
    has(&students[1]["problems"][0], "is missing from the export");
    has(
        &students[2]["problems"][0],
        "an earlier attempt at hw.zip was not read",
    );
}

#[test]
fn a_class_of_files_named_after_problems_gets_a_hint() {
    let desk = homework();
    for (file, machine) in [("ann_p1", ODD), ("ann_p2", MATCHED), ("bo_p1", ODD)] {
        desk.write(&format!("c/{file}.lisp"), machine);
    }
    has(
        &desk.json("grade a.toml --class c", 0)["diagnostics"],
        "give each student a folder",
    );
}

#[test]
fn a_class_of_sections_gets_a_hint() {
    let sections = ["mon/ann/p1", "mon/bo/p1", "tue/cy/p1", "tue/di/p1"];
    let students = ["ann/p1/a", "ann/p2/a", "bo/old/p1", "bo/new/p1"];
    for (paths, is_warned) in [(sections, true), (students, false)] {
        let desk = homework();
        for path in paths {
            desk.write(&format!("c/{path}"), ODD);
        }
        desk.write("c.zip", zip(&paths.map(|path| (path, ODD))));
        for class in ["c", "c.zip"] {
            let report = desk.json(&format!("grade a.toml --class {class}"), 0);
            let hint = "`mon` is taken for one student, though it holds the folders ann";
            let said = report["diagnostics"].to_string();
            assert_eq!(said.contains(hint), is_warned, "{said}");
            assert_eq!(said.contains("each section"), is_warned, "{said}");
        }
    }
}

#[test]
fn one_file_that_is_named_as_by_another_platform_does_not_undo_an_export() {
    let desk = homework();
    desk.write("c/ann_101_9001_p1.lisp", ODD);
    desk.write("c/ann_101_9002_p2.lisp", MATCHED);
    desk.write("c/bo_102_9003_bo@example.edu_20231234_p1.lisp", ODD);
    let students = &desk.json("grade a.toml --class c", 0)["submissions"];
    assert_eq!(strings(students, "id"), ["ann_101", "bo_102"]);
}

#[test]
fn a_version_with_a_remark_is_not_hidden_by_one_without() {
    let desk = Desk::with(&[
        ("r", "S -> aSb | ε"),
        ("s/draft.txt", "S -> aSb | ε"),
        ("s/final.txt", "This is my final answer\nS -> aSb | ab"),
    ]);
    assert_eq!(
        desk.json("grade r s", 0)["submissions"][0]["needs_review"],
        true
    );
}

#[test]
fn a_doubt_about_a_reading_does_not_choose_the_answer() {
    let remarked = |accept: &str| {
        format!(
            "start: e\naccept: {accept} (odd number seen)\ne -0-> e\ne -1-> o\no -0-> o\no -1-> e"
        )
    };
    let (right, wrong) = (remarked("o"), remarked("e"));
    let notes = "I first tried the following one\n0*1\nbut it misses some words";
    for (files, expected) in [
        ([("s/hw.txt", &right[..]), ("s/tests.txt", "0110")], "10"),
        (
            [("s/hw.txt", &wrong), ("s/other.txt", "0*1(0|10*1)*")],
            "10?",
        ),
        ([("s/r.txt", "0*1(0|10*1)*"), ("s/notes.txt", notes)], "10"),
    ] {
        let desk = Desk::with(&files);
        desk.write(
            "a.toml",
            "[[problem]]\nid = 'r'\npoints = 10\nreference = '0*1(0|10*1)*'",
        );
        assert_eq!(
            marks(&desk.json("grade a.toml s", 0)["submissions"][0]),
            expected
        );
    }
}
