//! What each target of `make fuzz` does with its bytes. The tests feed the same functions every past
//! finding.

use crate::diagnostic::{Code, Source};
use crate::expression::{Named, Program, World};
use crate::feedback::{Feedback, Reveal};
use crate::format::{Context, Document, jflap, lisp, text};
use crate::grade::record::{Record, verify};
use crate::machine::{Machine, Semantics};
use crate::{Assignment, Options, Pair, Verdict, Workbench, compare};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};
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

/// A machine that reads is written in each format, and each text must read back as the same
/// machine, if it is within the limits.
fn exercise(machine: &Machine) {
    let alphabet = Machine {
        declared: true,
        ..machine.clone()
    };
    for text in [
        lisp::write(machine),
        jflap::write(machine, &[]),
        text::write::text(machine),
    ]
    .into_iter()
    .flatten()
    {
        let again = match Machine::parse("written", &text) {
            Ok(again) => again,
            // JFLAP has no `+`, so each one doubles the text.
            Err(error)
                if error
                    .diagnostics()
                    .iter()
                    .any(|found| found.is(Code::Limit)) =>
            {
                continue;
            }
            Err(error) => panic!("{text}\n{error}"),
        };
        // JFLAP gets other letters for the work symbols that it cannot hold, and so other outputs.
        let is_renamed = machine
            .tm()
            .zip(again.tm())
            .is_some_and(|(old, new)| new.tape.iter().any(|name| old.tape.exact(name).is_none()));
        let options = Options {
            compare: is_renamed.then_some(crate::Compare::Accept),
            ..cheap()
        };
        if let Ok(pair) = Pair::of(&alphabet, &again, &options) {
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
fn lisp(bytes: &[u8]) {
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
fn regex(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    lisp(format!("(gen-regex :alphabet (0 1 ab #\\+ é) :regex \"{text}\")").as_bytes());
    lisp(
        format!("<structure><type>re</type><expression>{text}</expression></structure>").as_bytes(),
    );
}

/// What follows `<structure`.
fn jflap(bytes: &[u8]) {
    lisp(&[b"<structure", bytes].concat());
}

/// Any text, read alone and as the answer to a question. Its corpus is expressions and documents.
fn text(bytes: &[u8]) {
    lisp(bytes);
    let alphabet = Some(std::sync::Arc::new(["a", "b", "id"].into_iter().collect()));
    let document = Document::read("fuzz", bytes.to_vec());
    let count = document.definitions.len();
    let answer = document.in_context(&Context {
        alphabet,
        model: None,
        is_answer: true,
    });
    assert_eq!(answer.definitions.len(), count);
}

/// What follows the first arrow of a grammar.
fn grammar(bytes: &[u8]) {
    text(&[b"S -> ", bytes].concat());
}

/// Moves, after the headers.
fn moves(bytes: &[u8]) {
    text(&[b"start: q\naccept: q\n", bytes].concat());
}

/// What follows the titles of a table, and its first mark.
fn table(bytes: &[u8]) {
    text(&[b"  a  b\n->", bytes].concat());
}

/// What is inside a graph.
fn dot(bytes: &[u8]) {
    text(&[b"digraph { i [shape=point]; i -> q; ", bytes, b"}"].concat());
}

/// What is inside a picture.
fn tikz(bytes: &[u8]) {
    text(&[b"\\begin{tikzpicture}", bytes, b"\\end{tikzpicture}"].concat());
}

/// What follows the first settings of one of Doty's files.
fn doty(bytes: &[u8]) {
    text(
        &[
            b"states = {q,r} input_alphabet = {0,1} start_state = q ",
            bytes,
        ]
        .concat(),
    );
}

/// What follows the first moves for Morphett's simulator.
fn morphett(bytes: &[u8]) {
    text(&[b"0 0 0 r 0\n0 1 1 r 1\n1 _ _ l halt\n", bytes].concat());
}

/// What follows the key of the table.
fn turingmachine_io(bytes: &[u8]) {
    text(&[b"blank: _\nstart state: q\ntable:\n", bytes].concat());
}

/// What follows the first move.
fn turingmachinesimulator(bytes: &[u8]) {
    text(&[b"init: q\naccept: r\nq,0\nq,0,>\n", bytes].concat());
}

/// An assignment beside two references.
fn assignment(bytes: &[u8]) {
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
fn property(bytes: &[u8]) {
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
fn record(bytes: &[u8]) {
    if let (Ok((record, _)), Ok(assignment)) = (
        Record::parse("fuzz", bytes.to_vec()),
        Assignment::open(stored("assignment.toml")),
    ) {
        verify(&record, &assignment, &stored("class")).ok();
    }
}

/// What the workbench does with a file that a student opens, short of comparing it.
fn workbench(bytes: &[u8]) {
    let mut workbench = Workbench::default();
    let mut ask = |request: Value| {
        let reply = workbench.serve(request.to_string().as_bytes());
        serde_json::from_str::<Value>(&reply).unwrap()["value"].take()
    };
    let base64 = BASE64_STANDARD.encode(bytes);
    let work = ask(json!({"action": "open", "name": "fuzz", "base64": base64}));
    ask(json!({"action": "read", "work": work, "upright": true, "is_reference": true}));
    ask(json!({"action": "save", "work": work, "jflap": false}));
}

/// It panics on a finding.
pub type Target = fn(&[u8]);

/// Each is named after its folder in `tests/inputs/`.
pub const TARGETS: [(&str, Target); 17] = [
    ("text", text),
    ("grammar", grammar),
    ("moves", moves),
    ("table", table),
    ("dot", dot),
    ("tikz", tikz),
    ("doty", doty),
    ("morphett", morphett),
    ("turingmachine_io", turingmachine_io),
    ("turingmachinesimulator", turingmachinesimulator),
    ("lisp", lisp),
    ("regex", regex),
    ("jflap", jflap),
    ("assignment", assignment),
    ("property", property),
    ("record", record),
    ("workbench", workbench),
];

#[test]
fn past_findings_and_damaged_samples_cause_no_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (name, target) in TARGETS {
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
