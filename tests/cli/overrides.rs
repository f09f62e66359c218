use crate::support::*;

fn class() -> Desk {
    let desk = homework();
    desk.write("c/=ann/p1.lisp", ODD);
    desk.write("c/=ann/p2.pdf", "%PDF-1");
    desk.write("c/bob/scan.png", b"\x89PNG");
    desk
}

#[test]
fn the_review_list_is_filled_in_and_settles_the_marks_everywhere() {
    let desk = class();
    let report = desk.json("grade a.toml --class c -o g --gradebook canvas", 0);
    has(&report["diagnostics"], "3 PROVISIONAL marks");
    let list = desk.read("g/review.csv");
    has(
        &list,
        "'=ann,p2,,\"not all that was handed in was used: p2.pdf (this is a PDF",
    );
    let filled = list.replacen("p2,,\"not all", "p2,\"7,5\",\"on paper; not all", 1);
    desk.write("g/review.csv", &filled);

    let line = "grade a.toml --class c -o g --format html --record record.json";
    let report = desk.json(&format!("{line} --overrides g/review.csv"), 0);
    assert_eq!(marks(&report["submissions"][0]), "10 7.5");
    assert_eq!(desk.read("g/review.csv"), filled);
    assert_eq!(desk.read("g/review-2.csv").lines().count(), 3);
    has(desk.read("g/gradebook.csv"), ",10,7.5,17.5,20,false");
    for page in std::fs::read_dir(desk.path("g/feedback")).unwrap() {
        let text = std::fs::read_to_string(page.unwrap().path()).unwrap();
        assert_ne!(
            text.contains("set by hand: on paper"),
            text.contains("provisional")
        );
    }
    has(
        &desk.json("verify record.json", 0)["unchecked"],
        "=ann: p2: the score was set by hand",
    );

    let again = desk.json(line, 0);
    assert_eq!(marks(&again["submissions"][0]), "10 7.5");
    has(
        &again["diagnostics"],
        "1 mark that an earlier run set by hand",
    );
}

#[test]
fn marks_that_were_filled_in_and_not_passed_are_kept() {
    let desk = class();
    desk.json("grade a.toml --class c -o g", 0);
    desk.write("g/review.csv", "student;problem;score\nbob;p1;4\n");
    has(
        &desk.json("grade a.toml --class c -o g", 0)["diagnostics"],
        "review-old-1.csv",
    );
    has(desk.read("g/review-old-1.csv"), "bob;p1;4");
}

#[test]
fn an_override_that_fits_nothing_is_an_error() {
    let desk = class();
    for (rows, message) in [
        ("bbo,p1,1,", "line 2: there is no student `bbo`"),
        ("bob,p3,1,", "there is no problem `p3`"),
        ("bob,p1,11,", "`11` is no score"),
        ("bob,p1,7,5,late", "more cells than"),
        (
            "bob,p1,1,\nbob,P1,2,",
            "line 3: bob already has another score",
        ),
    ] {
        desk.write("o.csv", format!("student,problem,score,reason\n{rows}\n"));
        has(
            &desk.json("grade a.toml --class c -o g --overrides o.csv", 2)["diagnostics"],
            message,
        );
        assert!(!desk.path("g").exists());
    }
}

#[test]
fn a_platform_shows_the_mark_that_was_set() {
    let desk = class();
    desk.write(
        "o.csv",
        "student,problem,score,reason\nbob,p1,4,drawn\nbob,p2,0,\n",
    );
    let results = desk.json(
        "grade a.toml c/bob --overrides o.csv --format gradescope",
        0,
    );
    assert!(
        results["score"] == 4 && results["tests"][0]["score"] == 4,
        "{results:#}"
    );
    assert!(!results.to_string().contains("needs-review"));
}

#[test]
fn review_lists_add_up_and_an_outdated_override_is_named() {
    let desk = homework();
    for student in ["ann", "bo"] {
        desk.write(&format!("c/{student}/p1.pdf"), "%PDF-1.4");
    }
    desk.json("grade a.toml --class c -o g", 0);
    for (list, row) in [
        ("review", "ann,p1,0.5,scan"),
        ("review-2", "bo,p1,0.25,scan"),
    ] {
        desk.write(
            &format!("g/{list}.csv"),
            format!("student,problem,score,reason\n{row}\n"),
        );
        desk.json(
            &format!("grade a.toml --class c -o g --overrides g/{list}.csv"),
            0,
        );
    }
    has(
        desk.read("g/settled.csv"),
        "ann,p1,0.5,scan,HW\nbo,p1,0.25,scan,HW",
    );
    desk.write("c/bo/p1.lisp", ODD);
    let report = desk.json("grade a.toml --class c -o g", 0);
    assert_eq!(report["submissions"][0]["score"], 0.5);
    has(&report["diagnostics"], "takes points from them: bo (p1)");
    desk.json("grade a.toml --class c -o g --record g/settled.csv", 2);
    desk.write(
        "open.csv",
        "student,problem,score,reason\nann,p1,1,\"scan\nbo,p1,0,late\n",
    );
    has(
        desk.json("grade a.toml --class c --overrides open.csv", 2),
        "line 2: a cell holds the rows",
    );
}

#[test]
fn marks_set_by_hand_do_not_pass_to_the_next_assignment() {
    let desk = class();
    desk.write("own.csv", "student,problem,score,reason\nbob,p1,4,scan\n");
    desk.json("grade a.toml --class c -o g --overrides own.csv", 0);
    let gradebook = desk.read("g/gradebook.csv");
    desk.write("next.toml", desk.read("a.toml").replace("HW", "HW 2"));
    has(
        desk.json("grade next.toml --class c -o g", 2),
        "set by hand for `HW`, and this assignment is `HW 2`",
    );
    assert_eq!(desk.read("g/gradebook.csv"), gradebook);

    let renamed = desk.read("g/settled.csv").replace("HW", "HW 2");
    desk.write("g/settled.csv", renamed);
    let report = desk.json("grade next.toml --class c -o g", 0);
    assert_eq!(report["submissions"][1]["score"], 4);
}
