//! Files that would crash or hang a careless grader.

use crate::support::*;

fn refused(text: &str) {
    assert!(codes(&Desk::with(&[("m", text)]).json("validate m", 2)).contains(&"limit".into()));
}

#[test]
fn nesting_is_limited() {
    refused(&"(".repeat(500_000));
    refused(&regex(&format!(
        "{}0{}",
        "(".repeat(100_000),
        ")".repeat(100_000)
    )));
    refused(
        "<structure><type>turing</type><a><block id='0'><tag>a</tag><initial/></block></a><block id='0'><tag>a</tag><initial/></block></structure>",
    );
    assert_eq!(
        codes(
            &Desk::with(&[("m", &format!("<structure>{}", "<a>".repeat(200_000)))])
                .json("validate m", 2)
        ),
        ["syntax"]
    );
}

#[test]
fn a_text_is_limited_before_it_is_read() {
    refused(&"q -a-> p\n".repeat(400_001));
    refused(&format!("start: q\nq -{}a-> q", "a,".repeat(1 << 20)));
    refused(&format!(
        "start state: q\ntable:\n  q: {}{}",
        "[".repeat(40),
        "]".repeat(40)
    ));
}

#[test]
fn alphabets_and_blocks_are_limited() {
    refused(&format!(
        "(gen-regex :regex \"\" :alphabet ({}))",
        (0..5_000).map(|n| format!("s{n} ")).collect::<String>()
    ));
    refused(&jff("fa", 1, &[0], &[(0, 0, &["[!-\u{d7ff}]"])]));
    let doubling = (0..30).map(|level| {
        format!(
            "<b{level}><block id='0'><tag>b{0}</tag><initial/></block><block id='1'><tag>b{0}</tag></block></b{level}>",
            level + 1
        )
    });
    refused(&format!(
        "<structure><type>turing</type><block id='0'><tag>b0</tag><initial/></block>{}</structure>",
        doubling.collect::<String>()
    ));
}

#[test]
fn long_flat_input_is_fine_and_its_errors_are_counted() {
    assert_eq!(
        outcomes(
            &regex(&format!("{}{}", "0".repeat(100_000), "*".repeat(100_000))),
            "0"
        ),
        "reject"
    );
    let found = Desk::with(&[(
        "m",
        &ODD.replace("(odd)", &format!("({})", "x ".repeat(100_000))),
    )])
    .json("validate m", 2);
    assert_eq!(
        found["diagnostics"][50]["message"],
        "99,950 more messages not shown"
    );
}

#[test]
fn an_exponential_nfa_is_decided_up_to_congruence_but_not_determinized() {
    let from_the_end = |any: &str| regex(&format!("{any}*1{}", any.repeat(40)));
    assert_eq!(
        check(&from_the_end("(0|1)"), &from_the_end("(1|0|0)"), "", 0)["verdict"],
        "equivalent"
    );
    assert_eq!(
        witness(&check(&from_the_end("(0|1)"), &regex("∅"), "", 1)).len(),
        41
    );
    assert_eq!(
        codes(&Desk::with(&[("m", &from_the_end("(0|1)"))]).json("minimize m", 2)),
        ["limit"]
    );
}

#[test]
fn an_exponentially_long_derivation_is_not_traced() {
    let rules: String = (0..40)
        .map(|level| format!("(A{level} (A{0} A{0}))", level + 1))
        .collect();
    let variables: String = (0..=40).map(|level| format!("A{level} ")).collect();
    let grammar = format!(
        "(gen-cfg :variables ({variables}) :alphabet (0 1) :start A0 :rules ({rules} (A40 (:e))))"
    );
    assert_eq!(witness(&check(ODD, &grammar, "", 1)), "");
}

#[test]
fn names_cannot_reach_the_terminal() {
    let (_, text) =
        Desk::with(&[("r", ODD), ("s", &HAS_ONE.replace("yes", "\x1b[2J"))]).text("check r s");
    assert!(text.contains("\\u{1b}[2J") && !text.contains('\x1b'));
}

#[test]
fn a_closed_pipe_and_a_full_disk_end_cleanly() {
    let desk = Desk::with(&[("r", ODD), ("s", HAS_ONE)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let closed = desk.command("check r s").stdout(writer).output().unwrap();
    assert_eq!((closed.status.code(), closed.stderr.len()), (Some(1), 0));
    if let Ok(full) = std::fs::File::options().write(true).open("/dev/full") {
        assert_eq!(
            desk.command("check r s")
                .stdout(full)
                .output()
                .unwrap()
                .status
                .code(),
            Some(2)
        );
        assert_eq!(codes(&desk.json("grade r s -o /dev/full", 2)), ["io"]);
    }
}

#[test]
fn json_comes_even_for_a_wrong_command_line() {
    let desk = Desk::with(&[("r", ODD)]);
    for line in [
        "check r",
        "check r missing",
        "check r r --strategy slise",
        "check r r --max-length 99999",
    ] {
        assert_eq!(desk.json(line, 2)["verdict"], "invalid");
    }
}

#[test]
fn blocks_cannot_multiply_long_names() {
    let inner: String = (0..3_000).map(|id| format!("<state id='{id}'/>")).collect();
    let block = |id| {
        format!(
            "<block id='{id}' name='{}'><tag>a</tag><initial/></block>",
            "𝔸".repeat(100)
        )
    };
    let blocks: String = (0..100).map(block).collect();
    refused(&format!(
        "<structure><type>turing</type><automaton>{blocks}<a>{inner}</a></automaton></structure>"
    ));
}

#[test]
fn comments_inside_atoms_are_read_in_one_pass() {
    let desk = Desk::with(&[("m", &format!("{}\n{ODD}", "a#||#".repeat(200_000)))]);
    assert_eq!(
        desk.json("validate m", 0)["machines"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
}

#[test]
fn other_files_cannot_crowd_out_an_answer() {
    let ranges: Vec<(usize, usize, &[&str])> =
        (0..40).map(|to| (0, to, &["[一-嚙]"] as &[&str])).collect();
    let desk = Desk::with(&[("odd.lisp", ODD), ("s/odd.lisp", ODD)]);
    (0..30).for_each(|number| desk.write(&format!("s/a{number}.jff"), jff("fa", 40, &[], &ranges)));
    let grade = &desk.json("grade odd.lisp s", 0)["submissions"][0];
    assert_eq!(grade["score"], 1.0);
    has(grade, "this one was not read");
}

#[test]
fn many_states_and_the_other_machines_many_symbols_reach_the_limit_together() {
    let states: String = (0..5_000).map(|q| format!("q{q} ")).collect();
    let rows: String = (0..5_000).map(|q| format!("(q{q} 0 q0)")).collect();
    let long = format!(
        "(gen-dfa :states ({states}) :alphabet (0) :start q0 :accept () :transition-fun ({rows}))"
    );
    let label: String = ('\u{4e00}'..).take(4_000).collect();
    has(
        &check(&long, &jff("fa", 1, &[], &[(0, 0, &[&label])]), "", 2)["diagnostics"],
        "too many symbols for so many states",
    );
}
