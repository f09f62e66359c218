use crate::support::*;

/// The edits, after checking that the mended machine is right.
#[track_caller]
fn edits(reference: &str, submission: &str) -> Vec<String> {
    let repair = check(reference, submission, "--repair --max-length 10", 1)["repair"].clone();
    check(
        reference,
        repair["machine"].as_str().expect("no repair"),
        "--max-length 12",
        0,
    );
    strings(&repair["edits"], "message")
}

#[test]
fn one_edit_in_each_model() {
    assert_eq!(
        edits(ODD, HAS_ONE),
        ["change the move yes --[1]--> yes into the move yes --[1]--> no"]
    );
    assert_eq!(
        edits(
            &regex("1|10"),
            &jff(
                "fa",
                3,
                &[2],
                &[
                    (0, 1, &["1"]),
                    (1, 2, &["0"]),
                    (0, 1, &["1"]),
                    (2, 2, &[""])
                ]
            )
        ),
        ["make s1 accepting"]
    );
    assert_eq!(
        edits(MATCHED, &MATCHED.replace("(0 S 1)", "(0 S)")),
        ["change the rule S -> 0S into the rule S -> 0S1"]
    );
    assert_eq!(
        edits(&tm(FLIP), &tm(&FLIP.replace("(s 1 s 0 R)", ""))),
        ["add the move s --[1 -> 0, R]--> s"]
    );
    let pda = jff(
        "pda",
        3,
        &[2],
        &[
            (0, 0, &["0", "", "x"]),
            (0, 1, &["", "", ""]),
            (1, 1, &["1", "x", ""]),
            (1, 2, &["", "", ""]),
        ],
    );
    assert_eq!(
        edits(MATCHED, &pda),
        ["change the move s1 --[ε, ε -> ε]--> s2 into the move s1 --[ε, Z -> ε]--> s2"]
    );
}

#[test]
fn two_edits_in_a_turing_machine_and_a_grammar() {
    assert_eq!(
        edits(&tm(FLIP), &tm("(s 0 s 0 R) (s 1 s 1 R) (s nil acc nil R)")).len(),
        2
    );
    assert_eq!(
        edits(MATCHED, &MATCHED.replace("(0 S 1) (:e)", "(0 S 0) (1)")).len(),
        2
    );
}

#[test]
fn a_dfa_may_get_a_new_state() {
    let mended = edits(
        &regex("0*(10*10*10*)*"),
        &ODD.replace(":accept (odd)", ":accept (even)"),
    );
    assert_eq!(mended.len(), 2);
    has(
        &mended[0],
        "add a non-accepting state new that moves on 0 to new, on 1 to even",
    );
}

/// Z3's answer is held against trying every table.
#[test]
fn the_repair_of_a_dfa_has_the_fewest_edits() {
    let text = |table: &[usize]| {
        let accept: String = (0..3)
            .filter(|&q| table[6 + q] == 1)
            .map(|q| format!("q{q} "))
            .collect();
        let rows: String = (0..6)
            .map(|entry| format!("(q{} {} q{})", entry / 2, entry % 2, table[entry]))
            .collect();
        format!(
            "(gen-dfa :states (q0 q1 q2) :alphabet (0 1) :start q{} :accept ({accept}) :transition-fun ({rows}))",
            table[9]
        )
    };
    // Two DFAs of three states that agree up to length 5 are equal.
    let language = |table: &[usize]| -> Vec<usize> {
        (1..64usize)
            .map(|word| {
                table[6
                    + (0..word.ilog2()).fold(table[9], |q, bit| table[2 * q + (word >> bit & 1)])]
            })
            .collect()
    };
    let table =
        |mut code: usize| [3, 3, 3, 3, 3, 3, 2, 2, 2, 3].map(|base| (code % base, code /= base).0);
    let all: Vec<_> = (0..17_496)
        .map(table)
        .map(|table| (table, language(&table)))
        .collect();
    let (mut rng, mut seen) = (fastrand::Rng::with_seed(1), [0; 4]);
    for _ in 0..40 {
        let (reference, student) = (&all[rng.usize(..all.len())], &all[rng.usize(..all.len())].0);
        let distance =
            |other: &[usize; 10]| other.iter().zip(student).filter(|(a, b)| a != b).count();
        if let fewest @ 1..=3 = all
            .iter()
            .filter(|other| other.1 == reference.1)
            .map(|other| distance(&other.0))
            .min()
            .unwrap()
        {
            let found = edits(&text(&reference.0), &text(student));
            assert!(
                found.len() == fewest || found.len() < fewest && found[0].contains("state new"),
                "{found:?}"
            );
            seen[fewest] += 1;
        }
    }
    assert!(seen[1..].iter().all(|&count| count > 2), "{seen:?}");
}

#[test]
fn a_partial_dfa_with_a_wrong_label_takes_two_edits() {
    let drawn = |label: &str| {
        let arrows: [(usize, usize, &[&str]); 4] = [
            (0, 1, &["a"]),
            (1, 0, &["b"]),
            (1, 2, &["a"]),
            (2, 1, &[label]),
        ];
        jff("fa", 3, &[0], &arrows)
    };
    assert_eq!(edits(&drawn("b"), &drawn("a")).len(), 2);
}
