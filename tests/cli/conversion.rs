//! What JFLAP can draw, Lisp can say.

use crate::support::*;

/// To Lisp and back, and the Lisp.
#[track_caller]
fn round_trip(drawn: &str, flags: &str) -> String {
    let desk = Desk::with(&[("m.jff", drawn)]);
    desk.json("convert m.jff -o m.lisp", 0);
    desk.json("convert m.lisp -o back.jff", 0);
    for other in ["m.lisp", "back.jff"] {
        desk.json(&format!("check m.jff {other} --max-length 8 {flags}"), 0);
    }
    desk.read("m.lisp")
}

#[test]
fn tapes_and_choices_have_a_lisp_form() {
    let copy = jff(
        "turing",
        2,
        &[1],
        &[
            (0, 0, &["a", "a", "R", "~", "a", "R"]),
            (0, 0, &["b", "~", "R", "", "b", "R"]),
            (0, 1, &["", "", "S", "", "", "S"]),
        ],
    );
    let lisp = round_trip(
        &copy,
        "--compare both --output-tape 2 --output-rule whole-tape",
    );
    has(&lisp, "((s0 (b nil)) . (s0 (b b) (R R)))");
    let guess = jff(
        "turing",
        3,
        &[2],
        &[
            (0, 0, &["~", "~", "R"]),
            (0, 1, &["a", "a", "R"]),
            (1, 2, &["b", "b", "R"]),
        ],
    );
    let lisp = round_trip(&guess, "--compare accept");
    assert_eq!(outcomes(&lisp, "baab ba"), "accept loop");
    let refused = Desk::with(&[("m", &lisp.replace("gen-ntm", "gen-tm"))]).json("validate m", 2);
    has(&refused["diagnostics"][0]["help"], "gen-ntm");
}

#[test]
fn an_nfa_may_have_several_start_states() {
    let nfa = "(gen-nfa :states (a b) :alphabet (0 1) :start (a b) :accept (a b) :transition-fun ((a 0 a) (b 1 b)))";
    assert_eq!(
        graded(
            &regex("0*|1*"),
            "max-states = 2\nrequire = ['no-epsilon']",
            nfa
        )["score"],
        10
    );
    has(
        graded(&regex("0*|1*"), "model = 'dfa'", nfa),
        "both a and b are start states",
    );
    has(&check(&regex("0*"), nfa, "", 1)["feedback"], "b -1-> b");
    let desk = Desk::with(&[("m", nfa)]);
    desk.json("convert m -o m.jff", 0);
    desk.json("check m m.jff", 0);
    has(desk.text("convert m").1, ":start (a b)");
    assert_eq!(
        desk.text("draw m --format dot").1.matches(" -> s").count(),
        4
    );
}

/// A machine in JFLAP 8's layout that starts in its first state and accepts in its last.
fn version8(kind: &str, states: &[(&str, String)], arrows: &[(usize, usize, String)]) -> String {
    let (set, tag) = match kind {
        "block_tm" => ("block_set", "block"),
        _ => ("state_set", "state"),
    };
    let part =
        |kind: &str, content: String| format!("<structure type='{kind}'>{content}</structure>");
    let state = |(id, (name, inner)): (usize, &(&str, String))| {
        format!("<{tag}><name>{name}</name><id>{id}</id>{inner}</{tag}>")
    };
    let arrow = |(from, to, fields): &(usize, usize, String)| {
        format!(
            "<transition><from><id>{from}</id></from><to><id>{to}</id></to>{fields}</transition>"
        )
    };
    let only = |id: usize| format!("<state><id>{id}</id></state>");
    let parts = [
        part(set, states.iter().enumerate().map(state).collect()),
        part("transition_set", arrows.iter().map(arrow).collect()),
        part("start_state", only(0)),
        part("final_states", only(states.len() - 1)),
    ];
    part(kind, parts.concat())
}

#[test]
fn a_block_of_version_8_runs_when_an_arrow_enters_it_and_must_accept() {
    let idle = || version8("turing", &[("q0", String::new())], &[]);
    let step = |read: &str, write: &str| {
        let fields = format!("<read0>{read}</read0><write0>{write}</write0><move0>R</move0>");
        let states = [("q0", String::new()), ("q1", String::new())];
        version8("turing", &states, &[(0, 1, fields)])
    };
    let on = |from, to, read: &str| (from, to, format!("<read>{read}</read>"));
    let pair = version8(
        "block_tm",
        &[
            ("Start", idle()),
            ("First", step("a", "x")),
            ("Second", step("b", "y")),
        ],
        &[on(0, 1, "~"), on(1, 2, "~")],
    );
    let pairs = version8(
        "block_tm",
        &[("Start", step("a", "z")), ("Pair", pair), ("Final", idle())],
        &[on(0, 1, "!□"), on(1, 1, "!□"), on(1, 2, "□")],
    );
    let wrapped = format!("<structure type='block_tm_graph'>{pairs}</structure>");
    assert_eq!(
        outcomes(&wrapped, "abab aba ba :e"),
        "accept reject reject reject"
    );
    let desk = Desk::with(&[("m", &wrapped)]);
    assert_eq!(
        word(&desk.json("run m abab --output-rule whole-tape", 0)["runs"][0]["output"]),
        "xyxy"
    );
    round_trip(&wrapped, "--compare both --output-rule whole-tape");
}
