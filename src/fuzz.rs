//! What the targets in `fuzz/` do with their bytes. The tests feed the same functions every past
//! finding.

use crate::diagnostic::Source;
use crate::expression::{Named, Program, World};
use crate::feedback::{Feedback, Reveal};
use crate::format::{Document, jflap, lisp};
use crate::grade::record::{Record, verify};
use crate::machine::{Machine, Semantics};
use crate::{Assignment, Options, Pair, Verdict, compare};
use std::path::{Path, PathBuf};

fn cheap() -> Options {
    Options {
        effort: Some(30_000),
        max_length: Some(2),
        max_steps: Some(100),
        ..Options::default()
    }
}

fn stored(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/stored/v1")
        .join(name)
}

/// A machine that reads is written in both formats, and each text must read back as the same
/// machine.
fn exercise(machine: &Machine) {
    let alphabet = Machine {
        declared: true,
        ..machine.clone()
    };
    for text in [lisp::write(machine), jflap::write(machine, &[])]
        .into_iter()
        .flatten()
    {
        let again =
            Machine::parse("written", &text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        if let Ok(pair) = Pair::of(&alphabet, &again, &cheap()) {
            let report = compare::search(
                &pair,
                &Options {
                    strategy: Some("enumerate".into()),
                    ..cheap()
                },
            );
            assert!(report.verdict() != Verdict::Different, "{text}");
        }
    }
    let nothing = Machine::empty((*machine.alphabet).clone());
    if let Some(pair) = Pair::of(&nothing, machine, &cheap())
        .ok()
        .filter(|_| machine.size() < 60)
    {
        Feedback::new(&pair, &compare::decide(&pair, &cheap()), Reveal::Witnesses);
    }
}

/// Any file, though its corpus is Lisp.
pub fn lisp(bytes: &[u8]) {
    let document = Document::read("fuzz", bytes.to_vec());
    document
        .report()
        .iter()
        .for_each(|diagnostic| drop(diagnostic.to_string()));
    document
        .definitions
        .iter()
        .filter_map(|found| found.machine.as_ref().ok())
        .for_each(exercise);
}

/// An expression, in both dialects.
pub fn regex(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    lisp(format!("(gen-regex :alphabet (0 1 ab #\\+ é) :regex \"{text}\")").as_bytes());
    lisp(
        format!("<structure><type>re</type><expression>{text}</expression></structure>").as_bytes(),
    );
}

/// What follows `<structure`.
pub fn jflap(bytes: &[u8]) {
    lisp(&[b"<structure", bytes].concat());
}

/// An assignment beside two references.
pub fn assignment(bytes: &[u8]) {
    // A path out of the folder would have the fuzzer read whatever this machine holds.
    let Some(folder) = tempfile::tempdir()
        .ok()
        .filter(|_| !bytes.contains(&b'/') && !bytes.contains(&b'\\'))
    else {
        return;
    };
    for name in ["odd.lisp", "flip.lisp"] {
        std::fs::copy(stored(name), folder.path().join(name)).ok();
    }
    if std::fs::write(folder.path().join("a"), bytes).is_ok() {
        Assignment::open(folder.path().join("a"))
            .map_err(|error| error.to_string())
            .ok();
    }
}

/// Tests about `*student*` and `*flip*`.
pub fn property(bytes: &[u8]) {
    let named = |(name, file): (&str, &str)| {
        Some(Named::new(
            vec![name.to_string()],
            Machine::open(stored(file)).ok()?,
            Semantics::default(),
        ))
    };
    let world = World::new(
        [("student", "odd.lisp"), ("flip", "flip.lisp")]
            .into_iter()
            .filter_map(named)
            .collect(),
    );
    let source = Source::new("fuzz", String::from_utf8_lossy(bytes).into_owned());
    if let Ok(program) = Program::compile(&[source.into()], world, &[]) {
        program
            .tests
            .iter()
            .take(4)
            .for_each(|test| drop(program.run(test, &cheap()).text()));
    }
}

/// A record, verified against the stored class whatever paths it names.
pub fn record(bytes: &[u8]) {
    if let (Ok((record, _)), Ok(assignment)) = (
        Record::parse("fuzz", bytes.to_vec()),
        Assignment::open(stored("assignment.toml")),
    ) {
        verify(&record, &assignment, &stored("class")).ok();
    }
}

#[test]
fn past_findings_and_damaged_samples_cause_no_panic() {
    type Target = fn(&[u8]);
    let targets: [(&str, Target); 6] = [
        ("lisp", lisp),
        ("regex", regex),
        ("jflap", jflap),
        ("assignment", assignment),
        ("property", property),
        ("record", record),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for (name, target) in targets {
        let inputs: Vec<_> = std::fs::read_dir(Path::new("tests/inputs").join(name))
            .unwrap()
            .collect();
        assert!(!inputs.is_empty());
        for mut bytes in inputs
            .into_iter()
            .map(|input| std::fs::read(input.unwrap().path()).unwrap())
        {
            for _ in 0..4 {
                target(&bytes);
                let cut = rng.usize(..=bytes.len());
                bytes.drain(cut..bytes.len().min(cut + 3));
            }
        }
    }
}
