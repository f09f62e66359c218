use crate::support::*;

fn grammar(rules: &[(&str, &str)]) -> String {
    let rules: String = rules
        .iter()
        .map(|(left, right)| {
            format!("<production><left>{left}</left><right>{right}</right></production>")
        })
        .collect();
    format!("<structure><type>grammar</type>{rules}</structure>")
}

fn validate(text: &str, status: i32) -> serde_json::Value {
    Desk::with(&[("m", text)]).json("validate m", status)
}

#[test]
fn the_classic_misunderstandings_are_warned_of() {
    let cases = [
        (jff("fa", 2, &[1], &[(0, 1, &["0,1"])]), "not a choice"),
        (jff("fa", 2, &[1], &[(0, 1, &["λ"])]), "ordinary symbol"),
        (
            jff("pda", 2, &[1], &[(0, 1, &["a", "z", ""])]),
            "never pushed",
        ),
        (jff("fa", 1, &[], &[]), "no final state"),
        (grammar(&[("S", "a|b")]), "ordinary terminal"),
    ];
    cases
        .iter()
        .for_each(|(text, warning)| has(&validate(text, 0)["diagnostics"][0]["message"], warning));
}

#[test]
fn what_is_no_acceptor_is_refused() {
    let doctype = "<!DOCTYPE structure [<!ENTITY x SYSTEM 'file:///etc/hostname'>]><structure><type>&x;</type></structure>";
    for text in [
        &jff("lsystem", 1, &[], &[]),
        &grammar(&[("S", "aB"), ("aB", "b")]),
        doctype,
    ] {
        assert_eq!(codes(&validate(text, 2)), ["unsupported"]);
    }
    assert_eq!(
        codes(&validate(
            &jff("fa", 1, &[0], &[]).replace("<initial/>", ""),
            2
        )),
        ["missing-component"]
    );
    assert_eq!(
        codes(&validate(&jff("fa", 1, &[0], &[(0, 7, &["a"])]), 2)),
        ["unknown-state"]
    );
}

#[test]
fn ranges_string_pops_and_the_first_production() {
    assert_eq!(
        outcomes(&jff("fa", 2, &[1], &[(0, 1, &["[a-c]"])]), "b d"),
        "accept reject"
    );
    let pda = jff(
        "pda",
        3,
        &[2],
        &[
            (0, 1, &["ab", "Z", "xyZ"]),
            (1, 2, &["c", "xy", ""]),
            (1, 2, &["d", "yx", ""]),
        ],
    );
    assert_eq!(outcomes(&pda, "abc abd"), "accept reject");
    assert_eq!(
        outcomes(&grammar(&[("A", "aS"), ("S", "b")]), "ab b"),
        "accept reject"
    );
}

#[test]
fn the_layout_of_version_8() {
    let state = |id| format!("<name>q{id}</name><id>{id}</id>");
    let (q0, q1) = (state(0), state(1));
    let machine = format!(
        "<structure type='editor_panel'><structure type='transition_graph'><structure type='fsa'>
         <structure type='state_set'><state>{q0}</state><state>{q1}</state></structure>
         <structure type='start_state'><state>{q0}</state></structure><structure type='final_states'><state>{q1}</state></structure>
         <structure type='transition_set'><fsa_trans><from>{q0}</from><to>{q1}</to><input>10</input></fsa_trans></structure>
         </structure></structure></structure>"
    );
    assert_eq!(
        check(&regex("10"), &machine, "", 0)["verdict"],
        "equivalent"
    );
}

/// Accepts the words that end in the symbol that they start with, by a variable, a wildcard and a block.
fn featureful() -> String {
    let outer = jff(
        "turing",
        5,
        &[4],
        &[
            (0, 1, &["0,1}w", "~", "R"]),
            (1, 2, &["", "w", "L"]),
            (2, 3, &["0", "~", "R"]),
            (3, 4, &["0", "~", "S"]),
        ],
    );
    let ones = "<state id='5'/><transition><from>2</from><to>5</to><read>1</read><write>~</write></transition><transition><from>5</from><to>4</to><read>1</read><write>~</write></transition>";
    let block = "<scan><state id='0'><initial/><final/></state><transition><from>0</from><to>0</to><read>!</read><write>~</write><move>R</move></transition></scan>";
    outer.replace(
        "<state id='1' name='s1'></state>",
        &format!("<block id='1' name='s1'><tag>scan</tag></block>{block}{ones}"),
    )
}

#[test]
fn wildcards_variables_and_blocks_run_convert_and_go_through_z3() {
    let reference = regex("0|1|0(0|1)*0|1(0|1)*1");
    assert_eq!(
        outcomes(&featureful(), "010 011 1 :e"),
        "accept reject accept reject"
    );
    assert_eq!(
        check(
            &reference,
            &featureful(),
            "--strategy smt --max-length 10",
            0
        )["checked_length"],
        10
    );
    assert_eq!(
        witness(&check(
            &regex("0|1|0(0|1)*0"),
            &featureful(),
            "--strategy smt",
            1
        )),
        "11"
    );
    let lisp = Desk::with(&[("m", &featureful())]).json("convert m --alphabet=0_1", 0)["machine"]
        .as_str()
        .unwrap()
        .to_string();
    check(&reference, &lisp, "--max-length 10", 0);
}

#[test]
fn several_tapes_and_choices_are_enumerated() {
    let copy_and_match = [
        (0, 0, &["0", "0", "R", "", "x", "R"][..]),
        (0, 1, &["~", "~", "S", "", "", "L"]),
        (1, 1, &["1", "1", "R", "x", "x", "L"]),
        (1, 2, &["", "", "S", "", "", "S"]),
    ];
    let machine = jff("turing", 3, &[2], &copy_and_match);
    assert_eq!(
        check(MATCHED, &machine, "--max-length 10", 0)["strategy"],
        "enumerate"
    );
    has(
        &check(MATCHED, &machine, "--strategy smt", 3)["guarantee"],
        "several tapes",
    );
    let guess = jff(
        "turing",
        3,
        &[2],
        &[
            (0, 0, &["~", "~", "R"]),
            (0, 1, &["1", "1", "R"]),
            (1, 2, &["1", "1", "R"]),
        ],
    );
    assert_eq!(outcomes(&guess, "0110 010"), "accept loop");
}

#[test]
fn a_guessed_alphabet_is_stated_and_jflaps_output_rule_is_used() {
    let rewinding = |one| {
        jff(
            "turing",
            3,
            &[2],
            &[
                (0, 0, &["0", one, "R"]),
                (0, 1, &["", "", "L"]),
                (1, 1, &["!", "~", "L"]),
                (1, 2, &["", "", "R"]),
            ],
        )
    };
    let report = check(&rewinding("1"), &rewinding("0"), "", 1);
    assert_eq!(
        (
            witness(&report),
            word(&report["witnesses"][0]["reference_output"])
        ),
        ("0".into(), "1".into())
    );
    has(&report["notes"], "guess");
}

#[test]
fn a_foreign_symbol_is_a_witness_unless_the_alphabet_is_given() {
    let machine = jff("fa", 2, &[1], &[(0, 1, &["1"]), (0, 1, &["x"])]);
    assert_eq!(witness(&check(&regex("1"), &machine, "", 1)), "x");
    has(
        &check(&regex("1"), &machine, "--alphabet=0_1", 0)["notes"],
        "also reads `x`",
    );
}

#[test]
fn work_symbols_never_stand_for_inputs() {
    let ends_a = "(gen-regex :alphabet (a b) :regex \"a(a|b)*\")";
    let marking = |moves: &str| {
        format!(
            "(gen-tm :states (s y n) :alphabet (A B) :tape-alphabet (A B a b nil) :start s :accept y :reject n :transition-fun ({moves}))"
        )
    };
    check(ends_a, &marking("(s A y a R) (s B n b R)"), "", 0);
    assert_eq!(
        witness(&check(ends_a, &marking("(s a y a R) (s B y b R)"), "", 1)),
        "a"
    );
    // The mark `A` is not the input `a`, which only the wildcard reads.
    let marks = jff(
        "turing",
        4,
        &[3],
        &[
            (0, 1, &["!", "A", "S"]),
            (1, 2, &["A", "A", "R"]),
            (2, 3, &["b", "b", "R"]),
            (2, 3, &["A", "A", "R"]),
        ],
    );
    check(
        "(gen-regex :alphabet (a b) :regex \"(a|b)b(a|b)*\")",
        &marks,
        "",
        0,
    );
}

#[test]
fn a_declared_tm_is_never_run_outside_its_alphabet() {
    let (automaton, machine) = (
        jff("fa", 1, &[0], &[(0, 0, &["0"]), (0, 0, &["x"])]),
        tm("(s 0 s x R) (s x s x R) (s nil acc nil R)"),
    );
    has(
        &check(&machine, &automaton, "", 0)["notes"],
        "also reads `x`",
    );
    assert_eq!(
        codes(&check(&automaton, &machine, "", 2))[0],
        "alphabet-mismatch"
    );
}
