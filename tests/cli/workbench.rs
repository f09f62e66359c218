//! What `package --for web` puts into a page. web/test/ tries the page itself.

use crate::support::{Desk, MATCHED, ODD, has, jff};
use base64::prelude::{BASE64_STANDARD, Engine};
use counterword::Workbench;
use serde_json::{Value, json};

const BLANK: &str = r#"<script id="sheet" type="application/json">null</script>"#;
const ASSIGNMENT: &str = r#"title = "</script><!--"
# A secret comment.
[defaults]
points = 10
[[defaults.test]]
visibility = "hidden"
reject = ["secret"]

[[problem]]
id = "odd"
reference = "odd"
files = "hw1-*-a.jff"
[[problem.test]]
name = "shown"
points = 1
accept = ["1"]
[[problem.test]]
name = "secret test"
visibility = "after_due_date"
properties = "secret.lisp"

[[problem]]
id = "matched"
reference = "matched"

[[problem]]
id = "exam"
language = "{ a^n b^n | n >= 7 }"
visibility = "hidden"
"#;

fn course() -> Desk {
    Desk::with(&[
        ("a.toml", ASSIGNMENT),
        ("odd", ODD),
        ("matched", MATCHED),
        (
            "secret.lisp",
            "(check= (accepts student '(1 1 1)) t) ; secret",
        ),
        ("blank.html", BLANK),
    ])
}

/// The sheet of the page, and all the text that a student could get out of it.
fn packed(desk: &Desk, flags: &str) -> (Value, String) {
    desk.json(
        &format!("package a.toml --for web --workbench blank.html{flags}"),
        0,
    );
    let page = desk.read("practice.html");
    assert_eq!(page.matches('<').count(), 2, "{page}");
    let json = &page[page.find('{').unwrap()..=page.rfind('}').unwrap()];
    let sheet: Value = serde_json::from_str(json).unwrap();
    let decoded = |file: &Value| BASE64_STANDARD.decode(file[1].as_str().unwrap()).unwrap();
    let files = sheet["files"].as_array().unwrap().iter().flat_map(decoded);
    let files = String::from_utf8(files.collect()).unwrap();
    (sheet, page + &files)
}

fn ask(workbench: &mut Workbench, request: Value) -> Value {
    serde_json::from_str(&workbench.serve(request.to_string().as_bytes())).unwrap()
}

fn loaded(sheet: Value) -> Workbench {
    let mut workbench = Workbench::default();
    let reply = ask(&mut workbench, json!({"action": "load", "sheet": sheet}));
    assert_eq!(reply, json!({"value": null}));
    workbench
}

#[test]
fn a_page_holds_nothing_that_is_hidden_and_the_command_says_what_it_holds() {
    let desk = course();
    let (sheet, text) = packed(&desk, "");
    assert!(
        !text.contains("secret") && !text.contains("n >= 7"),
        "{text}"
    );
    has(&text, "gen-dfa");
    assert_eq!(sheet["tasks"][0]["file_names"][0], "hw1--a.jff");
    let (_, said) = desk.text("package a.toml --for web --workbench blank.html");
    for part in [
        "for practice only",
        "leaves out 2 hidden tests",
        "\"visible\": exam",
        "another version",
    ] {
        has(&said, part);
    }
    let mut workbench = loaded(sheet);
    let mut grade = |task| {
        ask(
            &mut workbench,
            json!({"action": "grade", "task": task, "work": {"text": ODD}}),
        )
    };
    assert_eq!(grade(0)["value"]["result"]["score"], 11);
    has(&grade(2)["refusal"], "cannot be checked");
}

#[test]
fn a_page_without_checks_holds_no_reference_and_still_runs_words() {
    let (sheet, text) = packed(&course(), " --no-check");
    assert!(!text.contains("gen-") && !text.contains("n >= 7"), "{text}");
    assert_eq!(sheet["files"], json!([]));
    let run = json!({"action": "run", "task": 1, "work": {"text": "S -> 0S1 | ε"}, "word": "01"});
    has(
        &ask(&mut loaded(sheet), run)["value"],
        "The grammar derives it.",
    );
}

#[test]
fn a_hidden_test_in_the_file_of_a_reference_is_refused() {
    let desk = course();
    desk.write("odd", format!("{ODD}(check= (accepts student '(1)) t)"));
    desk.write("sub/other", "");
    desk.write("a.toml", ASSIGNMENT.replace("secret.lisp", "sub/../odd"));
    let (status, said) = desk.text("package a.toml --for web --workbench blank.html");
    assert_eq!(status, 2);
    has(said, "move what is hidden");
}

#[test]
fn a_program_without_the_workbench_says_how_to_get_it() {
    let desk = course();
    let program = desk.path("bin/counterword");
    desk.write("bin/counterword", "");
    std::fs::remove_file(&program).unwrap();
    // A link, unlike a copy, is never open for writing while another test starts a process.
    let linked = std::fs::hard_link(crate::support::PROGRAM, &program);
    linked
        .or_else(|_| std::fs::copy(crate::support::PROGRAM, &program).map(drop))
        .unwrap();
    let mut command = std::process::Command::new(program);
    let output = command
        .args(["package", "--for", "web"])
        .current_dir(desk.path(""))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    has(String::from_utf8_lossy(&output.stderr), "`make workbench`");
}

#[test]
fn a_jflap_file_that_is_opened_and_saved_is_the_same_machine() {
    let mut workbench = Workbench::default();
    let files = walkdir::WalkDir::new(crate::support::project("")).into_iter();
    let files = files.filter_entry(|it| {
        !["target", "node_modules"]
            .iter()
            .any(|name| it.file_name() == *name)
    });
    let paths = files.map(|it| it.unwrap().into_path());
    let mut drawn = 0;
    for path in paths.filter(|path| path.extension().is_some_and(|end| end == "jff")) {
        let Ok(original) = counterword::Machine::open(&path) else {
            continue;
        };
        let base64 = BASE64_STANDARD.encode(std::fs::read(&path).unwrap());
        let work = &ask(
            &mut workbench,
            json!({"action": "open", "name": "f", "base64": base64}),
        )["value"];
        let is_drawn = work["diagram"].is_object();
        let saved = ask(
            &mut workbench,
            json!({"action": "save", "work": work, "jflap": is_drawn}),
        );
        let saved = counterword::Machine::parse("f", saved["value"]["contents"].as_str().unwrap());
        let report = counterword::compare(&original, &saved.unwrap(), &Default::default());
        assert!(report.verdict().passes(), "{path:?}");
        drawn += usize::from(is_drawn);
    }
    assert!(drawn >= 4, "{drawn}");
}

#[test]
fn a_change_of_notation_that_would_change_the_language_is_refused() {
    let desk = course();
    let keys = "[[problem]]\nid = 'p'\npoints = 1\nlanguage = '{ a^n b^n | n >= 0 }'\naccept-by = 'empty-stack'";
    desk.write("a.toml", keys);
    let mut workbench = loaded(packed(&desk, "").0);
    // JFLAP's stack would start with a Z that this PDA never pops.
    let text = "start: p\nδ(p, a, ε) = {(p, X)}\nδ(p, ε, ε) = {(q, ε)}\nδ(q, b, X) = {(q, ε)}";
    let mut ask = |action, text: &str| {
        ask(
            &mut workbench,
            json!({"action": action, "task": 0, "work": {"text": text}}),
        )
    };
    assert_eq!(ask("grade", text)["value"]["result"]["score"], 1);
    has(&ask("as-drawing", text)["refusal"], "would not do the same");
    let drawn = jff("fa", 1, &[0], &[(0, 0, &["a"])]);
    has(&ask("as-text", &drawn)["value"]["text"], "s0");
}
