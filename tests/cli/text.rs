//! Machines as text: what is understood, what is refused, and what that does to a mark.

use crate::support::*;
use std::io::Write;

/// The cases of `text.toml`.
#[derive(serde::Deserialize)]
struct Cases {
    case: Vec<Case>,
}

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    /// Each of them, read alone, comes to the same.
    texts: Vec<String>,
    alphabet: Option<String>,
    /// In the plain notation, with `; ` between the lines.
    means: Option<String>,
    /// Part of a warning, or without `means` of an error.
    says: Option<String>,
    line: Option<usize>,
}

#[test]
fn each_text_is_understood_or_refused_with_its_place() {
    let cases: Cases = toml::from_str(include_str!("text.toml")).unwrap();
    let mut faults = Vec::new();
    for case in &cases.case {
        for text in &case.texts {
            let document = Desk::with(&[("m", text)]);
            let mut command = document.command("validate m --show --json");
            command.args(
                case.alphabet
                    .iter()
                    .flat_map(|alphabet| ["--alphabet", alphabet]),
            );
            let json: serde_json::Value =
                serde_json::from_slice(&command.output().unwrap().stdout).unwrap();
            let meant = json["machines"][0]["text"]
                .as_str()
                .map(|text| text.trim_end().replace('\n', "; "));
            let mut said = json["diagnostics"].as_array().unwrap().iter();
            let is_said = match &case.says {
                Some(part) => said.any(|found| {
                    found["message"].as_str().unwrap().contains(part)
                        && case.line.is_none_or(|line| found["line"] == line)
                }),
                None => said.all(|found| found["code"] != "notation"),
            };
            if meant != case.means || !is_said {
                faults.push(format!(
                    "{text}\n=> {meant:?} {:?}",
                    strings(&json["diagnostics"], "message")
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

/// The score, with `?` for a flag.
fn mark(reference: &str, keys: &str, answer: &str) -> String {
    let problem = graded(reference, keys, answer);
    format!(
        "{}{}",
        problem["score"],
        if problem["needs_review"] == true {
            "?"
        } else {
            ""
        }
    )
}

#[test]
fn an_answer_is_read_by_its_question_and_a_doubtful_zero_is_flagged() {
    for (reference, answer, expected) in [
        ("(a|b)*ab", "Σ*ab", "10"),
        ("(a|b)*ab", ".*ab", "10"),
        ("(a|b)*ab", "(a+b)*ba", "0"),
        ("(a|b)*ab", "(a|b*ab", "0"),
        ("a^+b", "a+b", "0?"),
        ("a(a|b)b", "a.b", "0?"),
        ("aa*bb*", "a+.b+", "0?"),
        ("(a|b)*a(a|b)*", "<p>(a+b)<em>a(a+b)</em></p>", "0?"),
        ("(a|b)*ab", "<h1>(a+b)*ab</h1>", "10"),
        ("(a|b)*ab", "<h1>Ann Lee</h1><p>(a+b)*ab</p>", "10"),
        (
            "a",
            "M = ({p, q}, {a}, δ, p, {q})\nδ(p, a) = q\n-> accepts just one symbol",
            "10",
        ),
        (
            "a",
            "Start: p\nAccept: q\nTransitions:\n```\nδ(p, a) = p\nδ(p, ε) = q\n```\nThat is all.",
            "0",
        ),
        ("ab*", "     a  b\n-> p  q\n * q     q", "0?"),
        (
            "a",
            "start: p\naccept: q\n\n| | a |\n|-|-|\n| *p* | q |\n| *q* | - |",
            "0?",
        ),
        (
            "S -> aSb | ab",
            "start: s\naccept: f\nδ(s, ε, ε) = (p, $)\nδ(p, a, $) = (p, $A)\nδ(p, a, A) = (p, AA)\nδ(p, b, A) = (q, ε)\nδ(q, b, A) = (q, ε)\nδ(q, ε, $) = (f, ε)",
            "0?",
        ),
        ("(a|b)*ab", "(a|b)* ∩ Σ*ab", "0?"),
        ("S -> aSb | ε", "Name: Ann\nS -> aSb | e", "10"),
        ("S -> aSb | ε", "S -> aSb / ε", "10"),
        ("S -> aSb | ε", "Problem 1\nS -> aSb | ab", "0"),
        ("S -> aSb | ε", "S -> aSb (the step) | ε", "0?"),
        ("S -> aSb | ε", "S -> aSb | $", "0?"),
        ("S -> aSb | ε", "T -> S | ba\nS -> aSb | ε", "0"),
        (
            "S -> aSb | ε",
            "S -> aSb | ε\n\n# Extra credit\nS -> b",
            "0?",
        ),
        ("S -> 0S1 | #", "S -> 0S1 | B\nB -> # (base case)", "10"),
        ("a*|bb", "Answer: S -> Ab\nA -> aA | ε", "0"),
        ("1(0|1)*", "1. (0|1)*", "0?"),
        ("1(0|1)*", "2. (0|1)*", "0"),
        ("(0|1)*1", "1a) (0+1)*1", "10"),
        ("(0|1)1(0|1)*", "Problem 1: [10]1[10]*", "10"),
        ("00*11*|11*00*", "0+1+ + 1+0+", "0?"),
        (
            "a|ε",
            "start: p\naccept: q (and also the first)\np -a-> q",
            "0?",
        ),
        (
            "a|b",
            "start: p\naccept: q\np -a-> q (same for the other)",
            "0?",
        ),
        (
            "(0|1)*1",
            "M = (Q, Σ, δ, q0, F)\n 0 1\n-> p p r\n* r p r",
            "10",
        ),
        (
            "a*",
            "<p><span style='text-decoration: line-through'><span>b</span>|</span>a*</p>",
            "10",
        ),
        ("a", "start: p\naccept: q, not p\np -a-> q", "0?"),
        ("S -> aSb | ε", "S -> aSb\nS may also vanish", "0?"),
        ("S -> aSb | ε", "T -> Sb\nS -> aT | ε", "0?"),
        ("S -> aSb | ε", "I did not get to this one (sorry", "0?"),
        (
            "S -> aSb | ε",
            "start: p\naccept: p\nδ(p, a) = q\nδ(q, b) = p",
            "0",
        ),
    ] {
        assert_eq!(mark(reference, "", answer), expected, "{answer}");
    }
    assert_eq!(mark("a^+b", "notation = 'lenient'", "a+b"), "10");
    assert_eq!(mark("a^+b", "notation = 'strict'", "a+b"), "0");
}

#[test]
fn a_problem_says_how_a_pda_accepts() {
    let pda =
        "start: p\nstack: Z\naccept by: empty stack\nδ(p, a, Z) = (p, Z)\nδ(p, b, Z) = (p, ε)";
    assert_eq!(outcomes(pda, "ab a"), "accept reject");
    assert_eq!(mark("a*b", "", pda), "0?");
    assert_eq!(mark(pda, "", pda), "10");
    let unsaid = pda.replace("accept by: empty stack\n", "");
    let desk = Desk::with(&[("m", &unsaid)]);
    assert_eq!(codes(&desk.json("run m ab", 0)), ["no-final-state"]);
    for line in ["run m ab", "validate m", "check m m"] {
        assert!(
            codes(&desk.json(&format!("{line} --accept-by empty-stack"), 0)).is_empty(),
            "{line}"
        );
    }
    assert!(
        !graded("a*b", "accept-by = 'empty-stack'", &unsaid)
            .to_string()
            .contains("no-final-state")
    );
}

#[test]
fn one_file_answers_several_problems_under_their_titles() {
    let desk = homework();
    desk.write("s/all.md", "# Homework\n\n## Problem 2\n\nPairs:\n\n```\nS -> 0S1 | ε\n```\n\n## Problem 1\n\n`0*1(0|10*1)*`\n");
    desk.write(
        "t/all.txt",
        "Problem 1: 0*1(0|10*1)*\n\nProblem 2.\nS -> 0S1 | 01\n",
    );
    assert_eq!(
        marks(&desk.json("grade a.toml s", 0)["submissions"][0]),
        "10 10"
    );
    assert_eq!(
        marks(&desk.json("grade a.toml t --record r.json", 0)["submissions"][0]),
        "10 0"
    );
    desk.json("verify r.json", 0);
    desk.write(
        "u/all.txt",
        "Q1: 0*1(0|10*1)*\nQ2\n[see the picture below]\n",
    );
    assert_eq!(
        marks(&desk.json("grade a.toml u", 0)["submissions"][0]),
        "10 0?"
    );
}

#[test]
fn numbered_grammars_in_one_file_are_no_silent_zero() {
    for (text, expected) in [
        ("1) S -> 0S1 | ε\n2) S -> 0S | 1", "0? 0?"),
        ("(a) S -> 0S1\nS -> ε\n(b) S -> 0S\nS -> 1", "0? 0?"),
        ("1. S -> 0S1 | ε\n2. A -> 0A | 1", "0? 10"),
        ("1. S -> 0S1\n2. S -> 01", "0 0"),
        ("1. S -> 0T | 01\n2. T -> S1", "0 0"),
        ("1. S -> 0S1\n2. S -> ε", "0 10"),
        ("1. S -> 0S1 | 01\n2. S -> ε", "0 10"),
    ] {
        let desk = homework();
        desk.write("s/p2.txt", text);
        let report = desk.json("grade a.toml s", 0);
        assert_eq!(marks(&report["submissions"][0]), expected, "{text}");
    }
}

#[test]
fn a_tape_symbol_that_may_stand_for_another_is_no_silent_zero() {
    for (written, read, blank, expected) in [
        ("X", "X", "□", "10"),
        ("X", "X", "B", "10"),
        ("X", "b", "□", "0"),
        ("X", "x", "□", "0?"),
        ("B", "B", "#", "0?"),
        ("B", "B", "$", "0?"),
        ("#", "#", "U", "0?"),
    ] {
        let answer = format!(
            "start: p\naccept: f\nδ(p, a) = (p, {written}, R)\nδ(p, {blank}) = (q, {blank}, L)\nδ(q, {read}) = (f, {read}, R)"
        );
        assert_eq!(
            mark("aa*", "alphabet = 'a b'", &answer),
            expected,
            "{answer}"
        );
    }
}

#[test]
fn notes_beside_the_one_answer_do_not_displace_it() {
    let desk = Desk::with(&[("r", ODD), ("s/mine.lisp", ODD), ("s/tried.txt", "0110")]);

    assert_eq!(
        desk.json("grade r s", 0)["submissions"][0]["problems"][0]["verdict"],
        "equivalent"
    );
}

#[test]
fn a_machine_may_be_an_argument_come_through_a_pipe_or_stand_in_the_assignment() {
    let desk = Desk::with(&[
        ("s", "S -> aSb | ε"),
        (
            "a.toml",
            "[[problem]]\nid = 'p'\npoints = 1\nreference = '''\nS -> aT | ε\nT -> Sb\n'''",
        ),
    ]);
    desk.json("check (a|b)* (a*b*)*", 0);
    assert_eq!(witness(&desk.json("check (a|b)*a Σ*b", 1)), "a");
    for missing in ["ab", "p1*.jff", "old/a*"] {
        assert_eq!(
            codes(&desk.json(&format!("validate {missing}"), 2)),
            ["io"],
            "{missing}"
        );
    }
    let pipe = std::process::Stdio::piped;
    let mut child = desk
        .command("run - aabb")
        .stdin(pipe())
        .stdout(pipe())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all("S → aSb | λ".as_bytes())
        .unwrap();
    has(
        String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap(),
        "accept",
    );
    assert_eq!(desk.json("grade a.toml s", 0)["submissions"][0]["score"], 1);
    desk.write(
        "a.toml",
        desk.read("a.toml").replace("T -> Sb", "T -> Sb\nT Sb"),
    );
    assert_eq!(desk.json("grade a.toml s", 2)["diagnostics"][0]["line"], 7);
}

#[test]
fn a_repair_speaks_the_notation_of_the_answer() {
    let moves = |last: &str| format!("start: even\naccept: odd\n{last}");
    for (answer, edit) in [
        (
            moves("δ(even,0) = even\nδ(even,1) = odd\nδ(odd,0) = odd\nδ(odd,1) = odd"),
            "into the move δ(odd, 1) = even",
        ),
        (
            moves("even -0-> even\neven -1-> odd\nodd -0,1-> odd"),
            "into the move odd -1-> even",
        ),
        ("0*1(0 + 11)*".to_string(), " + "),
    ] {
        let repair = &check(ODD, &answer, "--repair", 1)["repair"];
        has(&repair["edits"], edit);
        assert!(repair["machine"].as_str().unwrap().starts_with("(gen-"));
        check(ODD, repair["text"].as_str().unwrap(), "", 0);
    }
}

#[test]
fn a_simulator_keeps_its_wildcards_its_tape_and_its_output() {
    // A state's own wildcard comes before the rule for `a` in any state.
    let morphett = "0 b x r 0\n0 _ _ l 1\n* a y r *\n* * z r *\n1 * * l 1\n1 _ _ r halt";
    let desk = Desk::with(&[("m", morphett)]);
    assert_eq!(word(&desk.json("run m abc", 0)["runs"][0]["output"]), "yxz");
    let doty = "states = {s,t,y,n} input_alphabet = {a} tape_alphabet_extra = {x} start_state = s\naccept_state = y reject_state = n num_tapes = 1\ndelta = s,? -> t,?,L; s,_ -> n,_,S; t,a -> y,x,S;";
    assert_eq!(outcomes(doty, "a :e"), "accept reject");
    assert_eq!(outcomes(doty, "a --tape two-way"), "reject");
    let goes_on = "init: q\naccept: q\nq,a\nr,a,>\nr,a\nq,a,>";
    assert_eq!(outcomes(goes_on, ":e a aa"), "accept reject accept");
}

#[test]
fn no_small_text_stands_for_too_much() {
    let doubled =
        String::from_iter((0..40).map(|level| format!("N{} = N{level} N{level};\n", level + 1)));
    let nodes = Vec::from_iter((0..3_000).map(|node| node.to_string())).join(",");
    for text in [
        "((a{999}){999}){999}".to_string(),
        format!("N0 = a*;\n{doubled}N40"),
        format!("{}a*{}", "(".repeat(2_000), ")".repeat(2_000)),
        format!("digraph {{ {nodes} -> {nodes} }}"),
        format!("digraph {}", "{".repeat(9_000)),
    ] {
        assert_eq!(
            codes(&Desk::with(&[("m", &text)]).json("validate m", 2))[0],
            "limit"
        );
    }
}

#[test]
fn a_legacy_code_page_is_the_one_that_leaves_no_odd_symbol() {
    for encoding in [encoding_rs::WINDOWS_1253, encoding_rs::GBK] {
        let desk = Desk::with(&[("r", "S -> aSb | eps")]);
        desk.write("s", encoding.encode("S -> aSb | ε").0);
        assert_eq!(codes(&desk.json("check r s", 0)), ["encoding"]);
    }
}

#[test]
fn a_slip_gets_one_message_in_its_own_line() {
    let desk = Desk::with(&[
        ("short", "   0  1\n->e  e  o\n *o  o\n"),
        ("set", "S -> aSb | ε"),
        ("typo", "S -> aSb | A\nA -> as | ε"),
    ]);
    let short = desk.json("validate short", 2);
    assert_eq!(codes(&short), ["syntax"]);
    assert_eq!(short["diagnostics"][0]["line"], 3);
    let typo = desk.json("check set typo", 1);
    has(&typo["diagnostics"][0]["message"], "lacks them: `s`");
    assert_eq!(typo["diagnostics"][0]["line"], 2);
}

#[test]
fn a_run_names_a_symbol_that_the_machine_never_reads() {
    let desk = Desk::with(&[("m", "(a|b)*")]);
    assert!(codes(&desk.json("run m ab ba", 0)).is_empty());
    let runs = desk.json("run m abc cc", 0);
    assert_eq!(codes(&runs), ["unknown-symbol"]);
    has(&runs["diagnostics"], "never reads `c`");
}

#[test]
fn a_stack_symbol_is_no_control_character() {
    let desk = Desk::with(&[("m", "start: q\naccept: q\nδ(q, a, ε) = (q, \"\x01\")")]);
    assert_eq!(codes(&desk.json("validate m", 2)), ["unsupported"]);
}

#[test]
fn what_stands_in_quotes_is_neither_a_mark_nor_an_ellipsis() {
    let marked = "start: q\naccept: r\nδ(q, a) = 'r)'";
    assert_eq!(outcomes(marked, "a"), "reject");
    assert_eq!(outcomes("alphabet: a '…'\na '…'", "a… a"), "accept reject");
    let dotted = Desk::with(&[("m", "alphabet: a … z\na*")]);
    has(dotted.json("validate m", 2), "leaves symbols out");
}

#[test]
fn five_spaced_fields_need_not_be_a_move_of_a_simulator() {
    for (packed, spaced) in [
        ("a*b*c", "a * b * c"),
        ("010*1", "0 1 0 * 1"),
        (
            "S -> aRb\nR -> aLb\nL -> aRb | ε",
            "S → a R b\nR → a L b\nL → a R b\nL → ε",
        ),
        ("alphabet: a b l r\nabalr", "alphabet: a b l r\na b a l r"),
    ] {
        assert_eq!(check(packed, spaced, "", 0)["verdict"], "equivalent");
    }
    assert_eq!(outcomes("0 a a * halt", "a"), "accept");
    assert_eq!(outcomes("0 * * r 0", "a"), "loop");
}

#[test]
fn an_epsilon_among_symbols_makes_no_word() {
    assert_eq!(check("cb*|ab", "cb* + aεb", "", 0)["verdict"], "equivalent");
}

/// `a`, where the node of the accept state has the options `last`.
fn picture(options: &str, last: &str) -> String {
    format!(
        r"\begin{{tikzpicture}}[{options}] \node[state,initial] (p) {{p}}; \node[state,{last}] (q) {{q}};
\path (p) edge node {{a}} (q); \end{{tikzpicture}}"
    )
}

#[test]
fn only_arrow_tips_give_an_edge_its_direction() {
    for options in [
        "every edge/.style={draw,->,>=stealth}",
        "->, baseline={([yshift=-.5ex]current bounding box.center)}",
        "->, every loop/.style={in=-30,out=30}",
        "-{Latex[length=2mm]}",
    ] {
        assert_eq!(
            mark("a", "", &picture(options, "accepting")),
            "10",
            "{options}"
        );
    }
    for both in [
        "<->",
        "arrows={<->}",
        "latex-stealth",
        "{Latex[length=2mm]}-{Latex}",
    ] {
        assert_eq!(
            mark("a(aa)*", "", &picture(both, "accepting")),
            "10",
            "{both}"
        );
    }
}

#[test]
fn what_may_belong_to_a_machine_and_goes_unread_is_no_silent_zero() {
    let document = |body: &str| format!("\\begin{{document}}\n{body}\n\\end{{document}}");
    let table = r"\begin{tabular}{c|c} & a \\ p & q \\ q & r \\ r & r \end{tabular}";
    for answer in [
        picture("->", "final"),
        "Start state: p\n\nAccept states:\n- q\n\n```\nδ(p, a) = q\n```".to_string(),
        document(&format!(
            "The start state is $p$.\nThe accept states are $r$,\n$q$.\n{table}"
        )),
        document("Start: $p$\n\n$F = \\{q\\}$\n\\[ \\delta(q,a) = r \\]\nand $\\delta(p,a) = q$."),
        document(&format!(
            "It is not\n\\[ aa^* \\]\nMine starts in $p$:\n{table}"
        )),
        document("It is not\n\\[ aa^* \\]\n\\includegraphics{dfa.png}"),
        "start: p\nδ(p, a) = (yes, a, R)\nδ(yes, _) = (yes, _, S)".to_string(),
    ] {
        assert_eq!(mark("a", "", &answer), "0?", "{answer}");
    }
}

#[test]
fn a_final_state_that_is_named_for_rejection_rejects() {
    let machine = "start: p\nfinal states: q_accept, q_reject\nδ(p, a) = (q_accept, a, R)\nδ(p, b) = (q_reject, b, R)";
    assert_eq!(outcomes(machine, "a b"), "accept reject");
}

#[test]
fn notes_captions_and_comments_are_no_part_of_a_picture() {
    for extra in [
        r"\node (n) {seen one}; \draw[dashed] (n) -- (q);",
        r"\path (q) edge[draw=none] node {a} (p);",
        r"\path (p) edge node {a} (q) (q) node {b};",
        "\\begin{comment}\n\\path (q) edge node {a} (p);\n\\end{comment}",
        r"\iffalse \path (q) edge node {a} (p); \fill (p); \fi",
    ] {
        let answer = picture("->", "accepting").replace(r"\end", &format!("{extra}\n\\end"));
        assert_eq!(mark("a", "", &answer), "10", "{extra}");
    }
    let graph = r#"digraph { i [shape=point]; n [shape=plaintext, label="seen one"];
q [shape=doublecircle]; i -> p; p -> q [label=a]; n -> q }"#;
    assert_eq!(mark("a", "", graph), "10");
    let scoped = picture("->", "accepting").replace(r"\path", r"\begin{scope}[<-] \path");
    assert_eq!(mark("aa", "", &scoped), "0?");
}

#[test]
fn an_ellipsis_on_an_arrow_is_no_symbol() {
    let desk = Desk::with(&[("m", "start: p\naccept: q\np -0,…,3-> q")]);
    has(desk.json("validate m", 2), "neither a symbol nor a list");
}

#[test]
fn a_drawn_automaton_with_three_symbols_on_each_arrow_reads_back() {
    let desk = Desk::with(&[("m", "start: p\naccept: p\np -A-> p\np -Z-> p\np -a-> p")]);
    for format in ["tikz", "dot"] {
        desk.write("drawn", desk.text(&format!("draw m --format {format}")).1);
        assert_eq!(desk.json("check m drawn", 0)["verdict"], "equivalent");
    }
}

#[test]
fn a_picture_of_text_that_leaves_something_out_is_refused() {
    let graph =
        "digraph {\n// counterword left out unusual names\nn [shape=plaintext, label=\"a*\"] }";
    let whole = graph.replace("counterword", "nothing is");
    let desk = Desk::with(&[("part", graph), ("whole", &whole)]);
    has(desk.json("validate part", 2), "not the whole machine");
    desk.json("validate whole", 0);
}

#[test]
fn what_only_looks_like_another_notation_is_read_as_it_is() {
    for (text, model) in [
        (
            "start: p\noutput(p) = x y\np -','-> p\np -a-> p",
            "Moore machine",
        ),
        (
            "alphabet: if then\nif ('if' + 'then')",
            "regular expression",
        ),
    ] {
        let (status, shown) = Desk::with(&[("m", text)]).text("validate m --show");
        assert_eq!(status, 0, "{shown}");
        has(&shown, model);
        assert!(
            model != "regular expression" || shown.contains("'then')"),
            "{shown}"
        );
    }
}
