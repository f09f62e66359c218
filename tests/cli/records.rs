use crate::support::*;
use serde_json::{Value, json};
use sha2::Digest;

/// Student `far` is wrong only on a word beyond the bound, which student `near` fails on too.
fn exam() -> Desk {
    let assignment = "[[problem]]\nid = 'odd'\nreference = 'odd'\npoints = 4\n[[problem]]\nid = 'm'\nreference = 'm'\npoints = 6\nmax-length = 8\nreveal = 'verdict'";
    let reference =
        "(gen-cfg :variables (S) :alphabet (0 1) :start S :rules ((S (0 S) (1 S) (:e))))";
    let lacking = |length: usize| {
        regex(&format!(
            "{}|{}(0|1)+",
            "(0|1)?".repeat(length - 1),
            "(0|1)".repeat(length)
        ))
    };
    let far = format!(
        "(gen-cfg :variables (S A T) :alphabet (0 1) :start S :rules ((S ({})) (A (T) (:e)) (T (0) (1))))",
        "A ".repeat(9)
    );
    let files = [
        ("odd", ODD),
        ("m", reference),
        ("class/near/odd", &regex("0*1(0|10*1)*")),
        ("class/near/m", &lacking(10)),
        ("class/far/odd", HAS_ONE),
        ("class/far/m", &far),
    ];
    let desk = Desk::with(&files);
    desk.write(
        "a.toml",
        assignment.replace("max-length = 8", "max-length = 8\neffort = '122k'"),
    );
    desk
}

fn resealed(mut record: Value) -> String {
    record.as_object_mut().unwrap().remove("seal");
    record.sort_all_objects();
    record["seal"] = sha2::Sha256::digest(record.to_string())
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect::<String>()
        .into();
    record.to_string()
}

#[test]
fn a_record_verifies_and_does_not_depend_on_the_threads() {
    let desk = exam();
    desk.json(
        "grade a.toml --class class --record one/record.json --jobs 1",
        0,
    );
    desk.json(
        "grade a.toml --class class --record two/record.json --jobs 4",
        0,
    );
    assert_eq!(desk.read("one/record.json"), desk.read("two/record.json"));
    let report = desk.json("verify one/record.json", 0);
    assert_eq!(
        [
            &report["witnesses"],
            &report["relations"],
            &report["reruns"]
        ],
        [6, 1, 1]
    );
    desk.json("grade a.toml class/near --record near.json", 0);
    desk.json("verify near.json", 0);
}

#[test]
fn a_relation_up_to_congruence_verifies() {
    let from_the_end = |any: &str| regex(&format!("{any}*1{}", any.repeat(40)));
    let desk = Desk::with(&[
        ("r", &from_the_end("(0|1)")),
        ("s", &from_the_end("(1|0|0)")),
    ]);
    desk.json("grade r s --record record.json", 0);
    assert_eq!(desk.json("verify record.json", 0)["relations"], 1);
}

#[test]
fn classmates_witnesses_refute_a_bounded_pass() {
    let desk = exam();
    assert_eq!(
        desk.json("grade a.toml --class class", 0)["submissions"][0]["problems"][1]["verdict"],
        "bounded"
    );
    let problem = desk.json(
        "grade a.toml --class class --cross-check --record record.json",
        0,
    )["submissions"][0]["problems"][1]
        .clone();
    assert_eq!(
        (
            &problem["score"],
            &problem["checks"][0]["comparison"]["strategy"]
        ),
        (&json!(0), &json!("classmates"))
    );
    has(desk.read("record.json"), "\"cross_checked\": true");
    desk.json("verify record.json", 0);
}

#[test]
fn any_changed_input_fails() {
    for (file, failure) in [
        ("a.toml", "a.toml has changed"),
        ("odd", "odd has changed"),
        ("class/far/m", "far: m has changed"),
        ("class/far/new", "new is new"),
        ("class/late/m", "late: is in the class"),
    ] {
        let desk = exam();
        desk.json("grade a.toml --class class --record record.json", 0);
        desk.write(
            file,
            std::fs::read_to_string(desk.path(file)).unwrap_or_default() + "\n",
        );
        has(&desk.json("verify record.json", 1)["failures"], failure);
    }
}

#[test]
fn any_changed_score_or_evidence_fails_even_under_a_new_seal() {
    let desk = exam();
    desk.json("grade a.toml --class class --record record.json", 0);
    let record: Value = serde_json::from_str(&desk.read("record.json")).unwrap();
    let (wrong, bounded, proved) = (
        "/students/0/grade/problems/0/checks/0",
        "/students/0/grade/problems/1/checks/0",
        "/students/1/grade/problems/0/checks/0",
    );
    let changes = [
        (
            "/students/0/grade/score".to_string(),
            json!(10),
            "the total",
        ),
        (format!("{wrong}/score"), json!(4), "recorded as 4/4"),
        (
            format!("{wrong}/comparison/verdict"),
            json!("equivalent"),
            "not the witness",
        ),
        (format!("{wrong}/evidence/witnesses"), json!([]), "differ"),
        (
            "/students/1/grade/problems/1/checks/0/evidence/witnesses/0/word".to_string(),
            json!(["0"]),
            "0 is not the witness",
        ),
        (
            format!("{proved}/evidence/relation/2/0"),
            json!(["even"]),
            "not related",
        ),
        (
            format!("{proved}/evidence/relation"),
            json!([]),
            "start states",
        ),
        (
            format!("{proved}/evidence/relation"),
            json!(null),
            "relation is missing",
        ),
        (
            format!("{bounded}/comparison/verdict"),
            json!("equivalent"),
            "comes to 6/6 (bounded)",
        ),
        (
            "/students/0/grade/problems".to_string(),
            json!([]),
            "other problems",
        ),
    ];
    desk.write("forged.json", resealed(record.clone()));
    desk.json("verify forged.json", 0);
    for (pointer, value, failure) in changes {
        let mut forged = record.clone();
        *forged.pointer_mut(&pointer).unwrap() = value;
        assert_ne!(forged, record, "{pointer}");
        desk.write("forged.json", forged.to_string());
        has(
            &desk.json("verify forged.json", 1)["failures"][0],
            "changed after it was written",
        );
        desk.write("forged.json", resealed(forged));
        has(&desk.json("verify forged.json", 1)["failures"], failure);
    }
    let mut forged = record.clone();
    ["comparison", "evidence"].iter().for_each(|part| {
        *forged
            .pointer_mut(&format!("{bounded}/{part}/checked_length"))
            .unwrap() = json!(10)
    });
    desk.write("forged.json", resealed(forged));
    has(
        &desk.json("verify forged.json", 1)["failures"],
        "length 10 is not cleared",
    );
}

#[test]
fn a_stored_record_of_version_1_still_verifies() {
    let report = Desk::with(&[]).json(
        &format!(
            "verify {}",
            project("tests/stored/v1/record.json").display()
        ),
        0,
    );
    assert!(
        ["witnesses", "relations", "reruns"]
            .iter()
            .all(|kind| report[kind].as_u64() > Some(0))
    );
}

/// It has each kind of question, and answers in text, TikZ, DOT and JFLAP.
#[test]
fn a_stored_record_of_version_2_still_verifies() {
    let record = project("tests/stored/v2/record.json");
    let report = Desk::with(&[]).json(&format!("verify {}", record.display()), 0);
    assert_eq!(report["failures"], json!([]));
    for kind in ["witnesses", "relations", "reruns"] {
        assert!(report[kind].as_u64() > Some(0), "{kind}");
    }
}

#[test]
fn a_record_that_would_now_be_scored_otherwise_verifies_with_notes() {
    let record = project("tests/stored/v1-rescored/record.json");
    let report = Desk::with(&[]).json(&format!("verify {}", record.display()), 0);
    assert_eq!(report["failures"], json!([]));
    for note in [
        "first: add is recorded as 10/10 (equivalent), and",
        "first: matched is recorded as 7.62/10",
        "first: ending is recorded as 0/10",
        "first: even is recorded as 0/10",
        "first: sevens is recorded as 5/10 (unknown)",
    ] {
        has(&report["notes"], note);
    }
}

#[test]
fn answers_that_version_1_read_or_counted_otherwise_verify_with_notes() {
    let record = project("tests/stored/v1-reread/record.json");
    let report = Desk::with(&[]).json(&format!("verify {}", record.display()), 0);
    has(&report["notes"], "label is recorded as 1/1");
    has(&report["notes"], "stack is recorded as 0/1 (invalid)");
    has(&report["notes"], "stay is recorded as 0/1 (invalid)");
}

/// The stored records have a certificate of each kind.
#[test]
fn certificates_are_checked_and_not_searched_for_again() {
    assert_only_its_own_certificates_hold("tests/stored/v2-certificates");
    assert_only_its_own_certificates_hold("tests/stored/v2-joint-tapes");
}

fn assert_only_its_own_certificates_hold(folder: &str) {
    let folder = project(folder);
    let stored = std::fs::read_to_string(folder.join("record.json")).unwrap();
    let mut record: Value = serde_json::from_str(&stored).unwrap();
    record["assignment"] = json!(folder.join("assignment.toml"));
    record["submissions"] = json!(folder.join("answers"));
    let desk = Desk::with(&[("record.json", &resealed(record.clone()))]);
    let report = desk.json("verify record.json", 0);
    let problems = record["students"][0]["grade"]["problems"]
        .as_array()
        .unwrap()
        .len();
    assert_eq!([&report["certificates"], &report["reruns"]], [problems, 0]);
    let certificate =
        |problem| format!("/students/0/grade/problems/{problem}/checks/0/evidence/certificate");
    for problem in 0..problems {
        let of_another = record
            .pointer(&certificate((problem + 1) % problems))
            .unwrap()
            .clone();
        for forged in [of_another, json!("{}")] {
            let mut record = record.clone();
            *record.pointer_mut(&certificate(problem)).unwrap() = forged;
            desk.write("record.json", resealed(record));
            has(
                &desk.json("verify record.json", 1)["failures"],
                "the certificate does not hold",
            );
        }
    }
}

#[test]
fn a_hand_in_that_has_become_another_persons_fails() {
    let desk = homework();
    let list = |name: &str| {
        let metadata = format!("submission_1:\n  :submitters:\n  - :name: {name}\n");
        desk.write("c/submission_metadata.yml", metadata);
    };
    desk.write("c/submission_1/p1.lisp", ODD);
    list("A");
    desk.json("grade a.toml --class c --record r.json", 0);
    desk.json("verify r.json", 0);
    list("B");
    has(desk.json("verify r.json", 1), "belongs to other people");
}
