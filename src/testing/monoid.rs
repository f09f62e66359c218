//! The monoid procedure against trying every value.

use super::round::{is_coverage_met, seeded};
use super::{Kind, random};
use crate::Options;
use crate::diagnostic::Source;
use crate::expression::{Named, Program, World};
use crate::property::Status;
use fastrand::Rng;

fn word(depth: usize, rng: &mut Rng) -> String {
    match rng.usize(..if depth == 0 { 5 } else { 11 }) {
        0 | 1 => "u".to_string(),
        2 => "v".to_string(),
        3 => format!("'({})", rng.usize(..3)),
        4 => "(list x)".to_string(),
        5..8 => format!("(app {} {})", word(depth - 1, rng), word(depth - 1, rng)),
        8 | 9 => format!("(rev {})", word(depth - 1, rng)),
        _ => format!(
            "(repeat {} {})",
            ["n", "2"][rng.usize(..2)],
            word(depth - 1, rng)
        ),
    }
}

fn claim(depth: usize, rng: &mut Rng) -> String {
    match rng.usize(..if depth == 0 { 3 } else { 9 }) {
        0 => format!("(== (run-dfa a {}) 'q0)", word(2, rng)),
        1 | 2 => format!("(accepts {} {})", ["a", "b"][rng.usize(..2)], word(2, rng)),
        3 => format!("(! {})", claim(depth - 1, rng)),
        _ => format!(
            "({} {} {})",
            ["v", "v", "=>", "iff", "^"][rng.usize(..5)],
            claim(depth - 1, rng),
            claim(depth - 1, rng)
        ),
    }
}

#[test]
fn agrees_with_brute_force() {
    let (mut rng, mut proved, mut failed) = (seeded(2), 0, 0);
    for _ in 0..400 {
        let named = |name: &str, kind, rng: &mut Rng| {
            Named::new(
                vec![name.to_string()],
                random(kind, 2, rng).machine(),
                Default::default(),
            )
        };
        let world = World::new(vec![
            named("a", Kind::Dfa, &mut rng),
            named("b", Kind::Nfa, &mut rng),
        ]);
        // `len` takes the second out of the fragment, so that it is tried on every value.
        let (claim, variables) = (claim(2, &mut rng), "(u v :a-word x :a-element n :nat)");
        let text = format!(
            "(property {variables} {claim}) (property {variables} (^ {claim} (<= 0 (len u))))"
        );
        let program =
            Program::compile(&[Source::new("generated", text).into()], world, &[]).unwrap();
        let [decided, tried] = [0, 1].map(|test| {
            program.run(
                &program.tests[test],
                &Options {
                    max_length: Some(5),
                    ..Options::default()
                },
            )
        });
        if tried.status == Status::Failed {
            assert_eq!(decided.status, Status::Failed, "{claim}");
        }
        // Where either fails within size 5, both do at the same size.
        assert_eq!(
            decided.checked_size.filter(|&size| size < 5),
            tried.checked_size.filter(|&size| size < 5),
            "{claim}"
        );
        (proved, failed) = (
            proved + usize::from(decided.status == Status::Proved),
            failed + usize::from(decided.status == Status::Failed),
        );
    }
    assert!(
        is_coverage_met(proved > 50 && failed > 50),
        "{proved} {failed}"
    );
}
