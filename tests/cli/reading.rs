use crate::support::*;

#[test]
fn however_a_file_was_saved_it_means_the_same() {
    let nfa = "; réponse\n(gen-nfa :states (a b c) :alphabet (0 1) :start a :accept (c)\n :transition-fun ((a 0 a) (a 1 b) (b ε c) (c 0 c) (c 1 a)))\n";
    let utf16 = |unit: fn(u16) -> [u8; 2], text: &str| {
        text.encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    let variants = [
        format!("\u{feff}{nfa}").replace('\n', "\r\n").into_bytes(),
        nfa.replace('\n', "\r").into_bytes(),
        utf16(u16::to_be_bytes, &format!("\u{feff}{nfa}")),
        utf16(u16::to_le_bytes, nfa),
        encoding_rs::WINDOWS_1252.encode(&nfa.replace('ε', ":e").replace(' ', "\u{a0}")).0.into_owned(),
        encoding_rs::WINDOWS_1253.encode(&nfa.replace('é', "e")).0.into_owned(),
        encoding_rs::GBK.encode(nfa).0.into_owned(),
        nfa.to_uppercase().replace("(A B C)", "’(a b c)").replace("-FUN", "–FUN").into_bytes(),
        format!("Problem 1\n```lisp\n(in-package “ACL2S”) #| (gen-dfa #| ) |# |# {nfa}```\n(check= 1 1)\x1a")
            .into_bytes(),
        nfa.replace("(a 0 a)", "((|a| #\\0).(a))").into_bytes(),
        regex("0*1(0 | 10*1)*").replacen('"', "“", 1).replace('"', "”").into_bytes(),
    ];
    let desk = Desk::with(&[("r", ODD)]);
    for bytes in variants {
        desk.write("s", &bytes);
        assert_eq!(desk.json("check r s", 0)["verdict"], "equivalent");
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    let desk = Desk::with(&[]);
    let files: [(&[u8], _); 6] = [
        (b"%PDF-1.7", "PDF"),
        (b"{\\rtf1 (gen-dfa", "RTF"),
        (b"\x89PNG\r\n", "PNG"),
        (b"\xff\xd8\xff", "JPEG"),
        (b"<!DOCTYPE html><html>", "web page"),
        (&zip(&[("word/document.xml", "")]), "Word"),
    ];
    for (bytes, kind) in files {
        desk.write("m.lisp", bytes);
        has(
            &desk.json("validate m.lisp", 2)["diagnostics"][0]["message"],
            kind,
        );
    }
}

#[test]
fn a_lost_or_extra_parenthesis_is_reported_on_its_line() {
    let clean = "(gen-dfa\n :states (a b)\n :alphabet (0 1)\n :start a\n :accept (b)\n :transition-fun (((a 0) . a)\n                  ((a 1) . b)\n                  ((b 0) . b)\n                  ((b 1) . a)))\n";
    let slips = [
        ("(a b)", "(a b", 2),
        ("(0 1)", "(0 1))", 3),
        ("(a 1) . b)", "(a 1) . b", 7),
        ("(a 1) . b", "(a 1 . b", 7),
        ("(a 1) . b)", "(a 1) . b))", 7),
        ("a)))", "a))", 9),
        ("a)))", "a))))", 9),
    ];
    for (right, wrong, line) in slips {
        let found = Desk::with(&[("m", &clean.replace(right, wrong))]).json("validate m", 2);
        assert_eq!(
            (codes(&found), &found["diagnostics"][0]["line"]),
            (vec!["syntax".into()], &line.into()),
            "{wrong}"
        );
    }
}

#[test]
fn every_mistake_comes_with_its_line_a_caret_and_advice() {
    let broken = ODD
        .replace(":start even", ":start evn")
        .replace(":accept", ":acept")
        .replace("((odd 1) . even)", "((odd 2) . even)");
    let (status, text) = Desk::with(&[("m", &broken)]).text("validate m");
    assert_eq!(status, 2);
    for part in [
        "m:1:52",
        "^^^\n",
        "did you mean `even`?",
        "did you mean `:accept`?",
        "1 move missing: (odd 1)",
        "`2` is not in :alphabet",
    ] {
        has(&text, part);
    }
    let other = check(ODD, &ODD.replace('1', "2"), "", 2);
    has(&other["diagnostics"][0]["message"], "lacks `1` and has `2`");
}

#[test]
fn each_rule_of_a_form_is_checked() {
    let cases = [
        (tm(FLIP).replace("x nil)", "x)"), "blank-missing"),
        (
            tm(FLIP).replace(":alphabet (0 1)", ":alphabet (0 nil)"),
            "blank-in-alphabet",
        ),
        (
            tm(FLIP).replace(":alphabet (0 1)", ":alphabet (0 2)"),
            "alphabet-not-on-tape",
        ),
        (tm("(s 0 s 0 R) (s 0 s 1 R)"), "duplicate-transition"),
        (tm("(s 0 s 0 U)"), "syntax"),
        (tm("(s 0 s 0)"), "syntax"),
        (
            tm(FLIP).replace(":reject-state rej", ""),
            "missing-component",
        ),
        (
            tm(FLIP).replace(":reject-state rej", ":reject-state acc"),
            "duplicate-name",
        ),
        (ODD.replace("gen-dfa", "gen-daf"), "no-machine"),
        (regex("(0|"), "syntax"),
        (regex("02"), "unknown-symbol"),
    ];
    for (text, code) in cases {
        assert_eq!(
            codes(&Desk::with(&[("m", &text)]).json("validate m", 2)),
            [code],
            "{text}"
        );
    }
}

#[test]
fn a_name_picks_one_machine_and_a_broken_one_spoils_no_other() {
    let named = |name: &str, text: &str| text.replacen(' ', &format!(" :name {name} "), 1);
    let desk = Desk::with(&[(
        "m",
        &[
            named("broken", &ODD.replace("(odd)", "(odd")),
            named("a", ODD),
            named("b", HAS_ONE),
        ]
        .concat(),
    )]);
    assert_eq!(witness(&desk.json("check m:A m:b", 1)), "11");
    assert_eq!(codes(&desk.json("run m:c 0", 2)), ["unknown-name"]);
    assert_eq!(codes(&desk.json("run m:broken 0", 2)), ["syntax"]);
}

#[test]
fn words_from_files_and_outside_the_alphabet() {
    let desk = Desk::with(&[
        ("m", ODD),
        ("w.txt", "1\r\n\r\n(1 1)\r\n12\r\n"),
        ("w.json", r#"[["1"], [], [0, 1]]"#),
    ]);
    let listed = desk.json("run m --words w.txt", 0);
    assert_eq!(
        (
            strings(&listed["runs"], "outcome").join(" "),
            codes(&listed)
        ),
        (
            "accept reject reject reject".into(),
            vec!["unknown-symbol".into()]
        )
    );
    assert_eq!(
        strings(&desk.json("run m --words w.json", 0)["runs"], "outcome"),
        ["accept", "reject", "accept"]
    );
}

#[test]
fn odd_names_survive_writing() {
    let machine = r#"(gen-nfa :states (|a b| 00 "x\"y") :alphabet (#\( #\; #\Space #\λ 0) :start |a b| :accept (00) :transition-fun ((|a b| #\( 00) (00 #\λ "x\"y") ("x\"y" #\Space 00) (00 #\; 00)))"#;
    let desk = Desk::with(&[("m", machine)]);
    for step in [
        "convert m -o a.jff",
        "convert a.jff --to regex -o b.lisp",
        "convert m --to cfg -o c.lisp",
        "convert c.lisp --to pda -o d.lisp",
    ] {
        desk.json(step, 0);
    }
    assert_eq!(desk.json("check a.jff b.lisp", 0)["verdict"], "equivalent");
    assert_eq!(desk.json("check m d.lisp", 0)["verdict"], "equivalent");
}

#[test]
fn a_bare_empty_string_after_other_symbols_is_not_guessed_at() {
    let desk = Desk::with(&[(
        "g",
        "(gen-cfg :variables (S) :alphabet (a b) :start S :rules ((S . (a b :e))))",
    )]);
    assert_eq!(codes(&desk.json("validate g", 2)), ["syntax"]);
}

#[test]
fn textbook_habits_get_their_own_advice() {
    let pda = |row: &str| {
        format!(
            "(gen-pda :states (s) :alphabet (0) :stack-alphabet (x) :start s :accept (s) :transition-fun ({row}))"
        )
    };
    let cases = [
        (pda("(s eps :e s x)"), "is written :e"),
        (pda("(s 0 :e s xx)"), "as a list"),
        (tm("(s 0 s R 1)"), "the direction comes last"),
        (tm("(s _ acc _ R)").replace("nil", "_"), "write nil for it"),
        (ODD.replace("(even odd)", "(even, odd)"), "without commas"),
    ];
    for (text, advice) in cases {
        has(
            &Desk::with(&[("m", &text)]).json("validate m", 2)["diagnostics"][0]["help"],
            advice,
        );
    }
}

#[test]
fn names_with_quotes_of_any_kind_survive_conversion() {
    let name = r#"„a“ ”b" \c"#;
    let desk = Desk::with(&[(
        "m",
        &jff("fa", 1, &[0], &[(0, 0, &["0"])]).replace("s0", name),
    )]);
    desk.json("convert m -o m.lisp", 0);
    has(desk.text("run m.lisp 0 --trace").1, name);
}

#[test]
fn lisp_has_stay_moves_and_a_start_stack_and_both_survive_jflap() {
    let staying = tm("(s 0 t 1 S) (t 1 acc 1 S)");
    let stacked = "(gen-pda :states (p) :alphabet (0 1) :stack-alphabet (z) :start-stack z :start p
        :accept () :transition-fun (((p 0 z) . ((p :e)))))";
    for machine in [&staying, stacked] {
        let desk = Desk::with(&[("m", machine)]);
        desk.json("convert m -o m.jff", 0);
        desk.json("convert m.jff -o back.lisp", 0);
        for file in ["m", "m.jff", "back.lisp"] {
            let runs = desk.json(&format!("run {file} :e 0 1 --accept-by empty-stack"), 0);
            assert_eq!(
                strings(&runs["runs"], "outcome"),
                ["reject", "accept", "reject"],
                "{file}"
            );
        }
    }
}
