//! From each platform's export to the right row of its gradebook.

use crate::support::*;
use fastrand::Rng;

fn filled(files: &[(&str, &str)], sheet: impl AsRef<[u8]>, flags: &str) -> (String, String) {
    let desk = homework();
    desk.write("e.zip", zip(files));
    desk.write("w.csv", sheet);
    let report = desk.json(
        &format!("grade a.toml --class e.zip -o g --worksheet w.csv{flags}"),
        0,
    );
    (
        desk.read("g/gradebook.csv"),
        report["diagnostics"].to_string(),
    )
}

#[test]
fn a_moodle_group_is_found_by_its_name_in_any_language() {
    let files = [
        ("Red_12_assignsubmission_file/p1.lisp", ODD),
        ("Blue 2_11_assignsubmission_file/p1.lisp", HAS_ONE),
        ("Default group_assignsubmission_file/p2.lisp", MATCHED),
    ];
    let rows = "P 11,Ann,Red,,40\nP 12,Bob,Blue_2,,40\nP 13,Cy,Red,,40\nP 14,Di,Default group,,40\nP 15,Ed,Green,,40\n";
    let expected = "Ann,Red,20.00,40\nP 12,Bob,Blue_2,0.00,40\nP 13,Cy,Red,20.00,40\nP 14,Di,Default group,20.00,40\nP 15,Ed,Green,,40\n";
    for (header, flags) in [
        ("Identifier,Full name,Group,Grade,Maximum Grade", ""),
        (
            "Kennung,Name,Gruppe,Bewertung,Bestwertung",
            " --grade-column Bewertung",
        ),
    ] {
        let (gradebook, warnings) = filled(&files, format!("{header}\n{rows}"), flags);
        has(gradebook, expected);
        assert_eq!(warnings, "[]");
    }
    let (gradebook, warnings) = filled(
        &files,
        "Identifier,Full name,Grade,Maximum Grade\nP 12,Bob,,40\n",
        "",
    );
    has(gradebook, "Bob,,40");
    has(warnings, "Red_12");
}

#[test]
fn a_moodle_group_is_not_taken_for_one_with_the_same_digits() {
    let files = [("Group 1.1_7_assignsubmission_file/p1.lisp", ODD)];
    let sheet = "Identifier,Full name,Group,Grade,Maximum Grade\nP 11,Ann,Group 11,,40\n";
    let (gradebook, warnings) = filled(&files, sheet, "");
    has(gradebook, "Ann,Group 11,,40");
    has(warnings, "Group 1.1");
}

#[test]
fn a_bare_number_that_finds_its_row_is_remarked_on() {
    let sheet = "Identifier,Full name,ID number,Grade,Maximum Grade\nP 17,Bob,404,,20\n";
    for (file, is_remarked) in [("17.lisp", true), ("404.lisp", false)] {
        let (gradebook, warnings) = filled(&[(file, ODD)], sheet, "");
        has(gradebook, "Bob,404,0.00");
        assert_eq!(warnings.contains("own ids"), is_remarked, "{warnings}");
    }
}

#[test]
fn a_scale_or_a_missing_maximum_is_never_guessed() {
    let files = [("Ann_1_assignsubmission_file/p1.lisp", ODD)];
    let scale = "Identifier,Full name,Grade,Scale\nP 1,Ann,,\"poor\nfair\ngood\"\n";
    let (gradebook, warnings) = filled(&files, scale, "");
    has(gradebook, "Ann,,");
    has(warnings, "--scale");
    has(filled(&files, scale, " --scale 0,50,85").0, "Ann,fair,");
    let bare = "Identifier,Full name,Grade,Last modified (grade)\nP 1,Ann,,-\n";
    has(filled(&files, bare, "").1, "--max-grade");
    let extra_credit = "Identifier,Full name,Grade,Maximum Grade\nP 1,Ann,,0.00\n";
    has(filled(&files, extra_credit, "").1, "--max-grade");
    has(filled(&files, bare, " --max-grade 6").0, "Ann,3.00,");
}

#[test]
fn a_worksheet_in_a_code_page_is_read_by_the_names_of_the_class() {
    let sheet = "Identifier,Full name,Grade,Maximum Grade\nP 1,Анна,,10\n";
    let files = [("Анна_1_assignsubmission_file/p1.lisp", ODD)];
    let (gradebook, warnings) = filled(&files, encoding_rs::WINDOWS_1251.encode(sheet).0, "");
    has(gradebook, "Анна,5.00");
    has(warnings, "windows-1251");
}

#[test]
fn canvas_gets_its_own_column_back_and_no_anonymous_id() {
    let sheet = "Student,ID,Section,Quiz (7),HW (8)\n    Points Possible,,,5,50\n\"Lee, Ann\",101,A,5,\n\"Ray, Bo\",103,A,1,\n";
    let files = [
        ("leeann_101_9001_p1.lisp", ODD),
        ("team_3_103_9002_p2-1.lisp", MATCHED),
    ];
    let (gradebook, warnings) = filled(&files, sheet, "");
    assert_eq!(
        gradebook,
        "Student,ID,Section,HW (8)\n    Points Possible,,,50\n\"Lee, Ann\",101,A,25.00\n\"Ray, Bo\",103,A,25.00\n"
    );
    has(warnings, "team_3_103");
    let desk = homework();
    desk.write("e.zip", zip(&[("anon_101xY_9001_p1.lisp", ODD)]));
    has(
        &desk.json("grade a.toml --class e.zip -o g --gradebook canvas", 0)["diagnostics"],
        "anon_101xY",
    );
    assert_eq!(desk.read("g/gradebook.csv").lines().count(), 2);
}

#[test]
fn blackboard_and_brightspace_fill_their_gradebooks() {
    let receipt = format!(
        "Name: Ann Lee (a_lee)\n\nSubmission Field:\n<p>{}</p>\n\nComments:\nNone.\n",
        MATCHED.replace("cfg", "cfg :name p2")
    );
    let files = [
        ("HW_1_a_lee_attempt_2026-10-05-09-00-00_p1.lisp", HAS_ONE),
        ("HW_1_a_lee_attempt_2026-10-05-10-00-00_p1.lisp", ODD),
        ("HW_1_a_lee_attempt_2026-10-05-10-00-00.txt", &receipt),
    ];
    let sheet = "Last Name\tUsername\tHW [Total Pts: 100 Score] |42\nLee\ta_lee\t\nRay\tlee\t\n";
    has(filled(&files, sheet, "").0, "Lee,a_lee,100.00\nRay,lee,\n");
    let thousand = sheet.replace("100", "1,000");
    has(filled(&files, thousand, "").0, "Lee,a_lee,1000.00\n");

    let files = [
        ("1-5 - Ann Lee - Oct 5, 2026 900 AM - p1.lisp", ODD),
        ("2-5 - Bo Ray - Oct 5, 2026 900 AM - p1.lisp", ODD),
    ];
    let header = "OrgDefinedId,Last Name,First Name,HW Points Grade <Numeric MaxPoints:4 Weight:9>,End-of-Line Indicator";
    let (gradebook, warnings) = filled(
        &files,
        format!("{header}\n#2,Lee,Ann,,#\n#1,Ray,Bo,,#\n#3,Ray,Bo,,#\n"),
        "",
    );
    has(gradebook, "#2,Lee,Ann,2.00,#\n#1,Ray,Bo,,#\n#3,Ray,Bo,,#\n");
    has(warnings, "Bo Ray_2");
}

#[test]
fn a_folder_that_gradescope_does_not_list_is_named() {
    let desk = homework();
    let metadata = "submission_1:\n  :submitters:\n  - :name: Ann\n";
    desk.write(
        "e.zip",
        zip(&[
            ("submission_1/p1.lisp", ODD),
            ("submission_2/p1.lisp", ODD),
            ("submission_metadata.yml", metadata),
        ]),
    );
    has(
        &desk.json("grade a.toml --class e.zip -o g", 0)["diagnostics"],
        "submission_2",
    );
    has(
        desk.read("g/gradebook.csv"),
        "submission_2,(unknown: submission_2),",
    );
}

/// The name of a student's upload in an export, and what the reports should call the student.
fn exported(platform: usize, student: usize, upload: usize, file: &str) -> (String, String) {
    let name = ["ann", "de_la_cruz", "team_3", "o'neil.b", "Zoë"][student];
    let (id, minute) = (40_100 + student, upload % 60);
    let (spaced, number) = (name.replace('_', " "), 900_000 + upload);
    let late = if upload.is_multiple_of(2) {
        "_LATE"
    } else {
        ""
    };
    match platform {
        0 => (format!("{name}/{file}"), name.to_string()),
        1 => (
            format!("{name}{late}_{id}_{number}_{file}"),
            format!("{name}_{id}"),
        ),
        2 => (
            format!("{spaced}_{id}_assignsubmission_file/{file}"),
            format!("{spaced}_{id}"),
        ),
        3 => (
            format!("{spaced}_{id}_assignsubmission_file_{file}"),
            format!("{spaced}_{id}"),
        ),
        4 => (
            format!("HW_2_{name}_attempt_2026-10-05-09-{minute:02}-00_{file}"),
            name.to_string(),
        ),
        5 => (
            format!("{id}-7 - {spaced} - Oct 5, 2026 9{minute:02} AM/{file}"),
            format!("{spaced}_{id}"),
        ),
        6 => (
            format!("{id}-7 - {spaced} - Oct 5, 2026 9{minute:02} AM - {file}"),
            format!("{spaced}_{id}"),
        ),
        _ => (
            format!("{name}@example.edu_{upload}_{file}"),
            format!("{name}@example.edu"),
        ),
    }
}

#[test]
fn every_file_of_an_export_is_graded_or_listed_under_its_own_student() {
    const STEMS: [&str; 7] = [
        "p1",
        "1_mine",
        "HW - Problem 2",
        "my_p2",
        "20261234_scan",
        "notes",
        "p1 (1)",
    ];
    let rng = &mut Rng::with_seed(1);
    for round in 0..48 {
        let desk = homework();
        let mut uploads = Vec::new();
        for student in 0..5 {
            for stem in rng.choose_multiple(STEMS, 1 + student % 4) {
                // No two are alike, and the letter in its name says whose it is.
                let machine = ODD.replace("even", &format!("e{}", uploads.len()));
                let (ending, bytes) = match rng.u8(..5) {
                    0 => ("pdf", b"%PDF-1".to_vec()),
                    1 => ("tgz", tgz(&[("answer.lisp", &machine)])),
                    2 => ("jff", b"<structure><ty".to_vec()),
                    _ => ("lisp", machine.into_bytes()),
                };
                let file = format!("{stem} {}.{ending}", ["V", "W", "X", "Y", "Z"][student]);
                let (path, id) = exported(round % 8, student, uploads.len(), &file);
                desk.write(&format!("e/{path}"), bytes);
                uploads.push((id, file));
            }
        }
        let report = desk.json("grade a.toml --class e", 0);
        let submissions = report["submissions"].as_array().unwrap();
        assert_eq!(submissions.len(), 5, "{uploads:?}");
        for (id, file) in &uploads {
            let mentions = submissions
                .iter()
                .filter(|it| it.to_string().contains(file));
            assert_eq!(
                Vec::from_iter(mentions.map(|it| it["id"].as_str().unwrap())),
                [id],
                "{file}"
            );
        }
    }
}

#[test]
fn an_excuse_stays_and_a_column_of_another_title_is_named() {
    let sheet = "Student,ID,Quiz (7)\n    Points Possible,,5\n\"Lee, Ann\",101,EX\n";
    let (gradebook, warnings) = filled(&[("leeann_101_9001_p1.lisp", ODD)], sheet, "");
    has(gradebook, "101,EX");
    has(
        &warnings,
        "excused in the worksheet, and stay so: leeann_101",
    );
    has(&warnings, "only column, `Quiz (7)`");
}

#[test]
fn a_name_is_not_taken_for_another_of_the_same_letters_or_for_a_hidden_file() {
    let files = ["Li Na", "Wei Li", "Ann Lee", "Bo Ray"]
        .map(|name| format!("1-5 - {name} - Oct 5, 2026 900 AM - p1.lisp"));
    let files = files.each_ref().map(|name| (name.as_str(), ODD));
    let header = "Last Name,First Name,HW Points Grade <Numeric MaxPoints:4>,End-of-Line Indicator";
    let sheet = format!("{header}\nA,Lin,,#\nWei,Li,,#\nLee,Ann,,#\nRay,Bo,,#\n");
    has(
        filled(&files, sheet, "").0,
        "A,Lin,,#\nWei,Li,,#\nLee,Ann,2.00,#",
    );
    let sheet = "Identifier,Full name,Grade,Maximum Grade\nParticipant 17,. Singh,,4\n";
    let files = [(". Singh_17_assignsubmission_file_/p1.lisp", ODD)];
    has(filled(&files, sheet, "").0, "Singh,2.00");
}
