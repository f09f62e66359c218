//! What a student is told, and in which order.

use crate::support::{Desk, MATCHED, NEEDLE, ODD, check, graded, has, jff, regex, rules};
use serde_json::{Value, json};

const ENDS_IN_01: &str = "(0|1)*01";

fn feedback(reference: &str, keys: &str, answer: &str) -> Value {
    graded(reference, keys, answer)["checks"][0]["feedback"].clone()
}

/// What the student gets in this format.
fn told(reference: &str, answer: &str, format: &str) -> String {
    let desk = Desk::with(&[("r", reference), ("s.jff", answer)]);
    desk.text(&format!("grade r s.jff --format {format}")).1
}

#[track_caller]
fn in_order(text: &str, parts: &[&str]) {
    let places = parts.iter().map(|part| text.find(part));
    let places: Option<Vec<usize>> = places.collect();
    assert!(places.is_some_and(|it| it.is_sorted()), "{parts:?}\n{text}");
}

fn with_a_list(last: &str) -> String {
    jff(
        "fa",
        3,
        &[2],
        &[(0, 0, &["0,1"]), (0, 1, &["0"]), (1, 2, &[last])],
    )
}

#[test]
fn a_slip_that_explains_everything_comes_first_with_one_witness() {
    let (reference, answer) = (regex(ENDS_IN_01), with_a_list("1"));
    for format in ["text", "html"] {
        let text = told(&reference, &answer, format);
        in_order(
            &text,
            &["Likely cause", "no wrong word", "should be accepted"],
        );
        assert_eq!(text.matches("should be").count(), 1, "{text}");
    }
    let json = check(&reference, &answer, "", 1);
    has(
        &json["feedback"]["cause"],
        "`0,1` on the arrow from s0 to s0",
    );
    assert!(json["witnesses"].as_array().unwrap().len() > 1);
}

#[test]
fn a_slip_is_no_cause_of_a_witness_that_stays_without_it() {
    let said = feedback(&regex(ENDS_IN_01), "", &with_a_list("0"));
    assert_eq!(said["cause"], Value::Null);
    let partly = jff("fa", 2, &[1], &[(0, 0, &["0,1"]), (0, 1, &["1"])]);
    let said = feedback(&regex("(0|1)*1|000"), "", &partly);
    has(&said["cause"], "not a choice");
    assert!(!said["cause"].to_string().contains("no wrong word"));
}

#[test]
fn a_warning_is_a_possible_cause_only_of_a_word_that_is_missed() {
    let loops: [(usize, usize, &[&str]); 2] = [(0, 0, &["0"]), (0, 0, &["1"])];
    has(
        &feedback(ODD, "", &jff("fa", 1, &[], &loops))["cause"],
        "no final state",
    );
    let stray = "S -> 0S1 | 10 | ε\nX -> 0";
    assert_eq!(feedback(MATCHED, "", stray)["cause"], Value::Null);
    has(
        &feedback(ODD, "", &jff("fa", 2, &[1], &loops))["cause"],
        "nothing leads",
    );
    let unreached = jff("fa", 2, &[0], &loops);
    assert_eq!(feedback(ODD, "", &unreached)["cause"], Value::Null);
}

#[test]
fn a_problem_that_reveals_only_the_verdict_gives_no_cause_and_no_description() {
    let said = feedback(
        &regex(ENDS_IN_01),
        "reveal = 'verdict'\nnotation = 'strict'",
        &with_a_list("1"),
    );
    assert_eq!(
        (&said["cause"], &said["insights"]),
        (&Value::Null, &Value::Null)
    );
}

#[test]
fn a_mistake_in_a_jflap_file_is_named_and_marked_on_the_drawing() {
    let answer = jff("turing", 2, &[1], &[(0, 1, &["ab", "a", "R"])])
        .replace("<initial/>", "<x>50</x><y>50</y><initial/>")
        .replace("<final/>", "<x>250</x><y>50</y><final/>");
    let text = told(ODD, &answer, "text");
    has(&text, "s.jff, at the arrow from s0 to s1");
    let page = told(ODD, &answer, "html");
    has(&page, r#"<g class="edge fault" data-edge="0-1">"#);
    assert!(!text.contains("<read") && !page.contains("&lt;read"));
    let error = &check(ODD, &answer, "", 2)["diagnostics"][0];
    assert_eq!(
        (&error["part"]["arrow"], &error["line"]),
        (&json!([0, 1]), &json!(4))
    );

    has(
        told(MATCHED, &rules(&[("S", "0S1|")]), "text"),
        "at the rule S → 0S1|",
    );
    let expression = "\n <structure><type>re</type><expression>0*|1</expression></structure>";
    has(told(ODD, expression, "text"), " | 0*|1\n   |   ^");
}

#[test]
fn a_grammar_gets_its_parse_tree_or_its_best_attempt() {
    let details = |answer| feedback(MATCHED, "", answer)["examples"][0]["details"].clone();
    assert_eq!(
        details("S -> 0S1 | 0S | ε"),
        json!(["Its parse tree:", "S", "├─ 0", "└─ S", "   └─ ε"])
    );
    assert_eq!(
        details("S -> 01 | 00100 | ε"),
        json!([
            "The best derivation gets as far as \"001\", and cannot go on with \"1\":",
            "S",
            "├─ 0",
            "├─ 0",
            "├─ 1",
            "├─ 0  (not matched)",
            "└─ 0  (not matched)"
        ])
    );
    has(
        told(MATCHED, "S -> 0S1 | 0S | ε", "html"),
        "aria-label=\"Parse tree\"",
    );
}

#[test]
fn an_expression_gets_its_matching_parts() {
    let said = feedback(&regex("1(01)?"), "", "1(01)*");
    assert_eq!(
        said["examples"][0]["details"],
        json!([
            "How it matches:",
            "1      matches \"1\"",
            "(01)*  matches \"0101\", as \"01\" \"01\""
        ])
    );
}

#[test]
fn the_students_own_language_is_described() {
    let first = |reference, answer| feedback(reference, "", answer)["insights"][0].clone();
    assert_eq!(
        first(MATCHED, "S -> 0S1 | 0S | ε"),
        "Your grammar derives exactly { 0ⁿ1ᵐ | n ≥ m }."
    );
    has(first(ODD, crate::support::HAS_ONE), "match `(0|1)*1(0|1)*`");
}

#[test]
fn strategies_and_chances_are_the_instructors() {
    let keys = "strategy = 'fingerprint'\nmax-length = 11";
    let mark = &graded(MATCHED, keys, NEEDLE)["checks"][0];
    let said = mark["feedback"].to_string();
    has(&said, "almost certainly");
    assert!(
        !said.contains("fingerprint") && !said.contains("10^-"),
        "{said}"
    );
    has(
        &mark["comparison"]["guarantee"],
        "chance of error below 10^-",
    );
    let of_check = check(MATCHED, NEEDLE, "--strategy fingerprint --max-length 11", 0);
    has(&of_check["feedback"]["remarks"], "`fingerprint`");
    has(&of_check["feedback"]["remarks"], "10^-");
}
