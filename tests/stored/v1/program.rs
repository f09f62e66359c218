//! A program written against version 0.1.0, which uses each of its public items. Every release
//! must compile it unchanged, and give it the same answers.

use counterword::{
    AcceptBy, Assignment, Budget, Compare, Diagnostic, Error, Exhausted, Finding, Grade, Machine,
    Options, Outcome, OutputRule, Pair, Replay, Report, Severity, Strategy, TapeKind, Verdict,
    Witness, compare, compare_with,
};
use serde::{Serialize, de::DeserializeOwned};
use std::fmt::{Debug, Display};
use std::hash::Hash;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored/v1");

fn open(name: &str) -> Machine {
    Machine::open(format!("{FOLDER}/{name}")).unwrap()
}

fn grammar(rules: &str) -> Result<Machine, Error> {
    let text = format!("(gen-cfg :name g :variables (S) :alphabet (0) :start S :rules ({rules}))");
    Machine::parse("answer", text)
}

/// Tries the one word of each length, over one symbol.
struct Unary;

impl Strategy for Unary {
    fn name(&self) -> &str {
        "unary"
    }

    fn check(
        &mut self,
        pair: &Pair,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Finding, Exhausted> {
        if pair.symbols() != 1 {
            return Ok(Finding::GiveUp("several symbols".to_string()));
        }
        budget.spend(length)?;
        let word: Vec<usize> = vec![0; length];
        Ok(match pair.replay(&word, budget)? {
            Replay::Same => Finding::Clear,
            Replay::Differ(witness) => Finding::Differ(vec![witness]),
            Replay::Undecided => Finding::Undecided(word),
            _ => return Err(Exhausted::Size),
        })
    }

    fn size(&self) -> Option<usize> {
        None
    }
}

#[test]
fn it_compares() {
    let mut options = Options::default();
    options.strategy = Some("auto".to_string());
    options.max_length = Some(8_usize);
    options.effort = Some(1_000_000_u64);
    options.timeout = Some(600_f64);
    options.max_steps = Some(1_000_u64);
    options.alphabet = Some("0 1".to_string());
    options.compare = Some(Compare::Output);
    options.tape = Some(TapeKind::TwoWay);
    options.output_rule = Some(OutputRule::LeftOfHead);
    options.accept_by = Some(AcceptBy::FinalState);
    let right: Report = compare(&open("flip.lisp"), &open("class/right/flip.lisp"), &options);
    assert!(right.verdict().passes() && right.diagnostics().is_empty());

    let pair = [open("odd.lisp"), open("class/wrong/odd.lisp")];
    let wrong = compare(&pair[0], &pair[1], &Options::default());
    let witness: &Witness = &wrong.witnesses()[0];
    assert_eq!(wrong.verdict(), Verdict::Different);
    assert_eq!(witness.word(), ["1", "1", "1"]);
    assert_eq!(witness.reference(), Outcome::Accept);
    assert_eq!(witness.submission(), Outcome::Reject);
}

#[test]
fn it_searches_in_its_own_way() {
    let [left, right] = ["(S (S 0) (0))", "(S (0 S) (0))"].map(|it| grammar(it).unwrap());
    let mut options = Options::default();
    options.max_length = Some(9);
    let report = compare_with(&left, &right, &options, &mut Unary);
    assert_eq!(report.verdict(), Verdict::Bounded);
    assert_eq!(report.checked_length(), Some(9_usize));
    assert!(report.guarantee().contains('9'));
    assert_eq!((left.name(), left.warnings()), (Some("g"), &[][..]));
}

#[test]
fn it_reads_errors() {
    let error: Error = grammar("(S (T))").unwrap_err();
    let first: &Diagnostic = &error.diagnostics()[0];
    assert_eq!(first.severity(), Severity::Error);
    assert_eq!(first.code(), "unknown-symbol");
    assert_eq!(first.file(), Some("answer"));
    assert_eq!(first.position(), Some((1_usize, 68_usize)));
    assert!(error.to_string().contains(first.message()));
    assert_eq!(Error::from(first.clone()), error);
}

#[test]
fn it_grades() {
    let assignment = Assignment::open(format!("{FOLDER}/assignment.toml")).unwrap();
    let grade: Grade = assignment.grade(format!("{FOLDER}/class/right")).unwrap();
    let (score, most): (f64, f64) = (grade.score(), grade.max_score());
    assert!(score == most && most > 0.0 && !grade.needs_review());
    assert!(grade.text().contains("odd"));
}

/// What the types implement, and the variants that the tests above do not name.
const _: () = {
    const fn shared<T: Clone + Debug + Send + Sync>() {}
    const fn value<T: Clone + Debug + PartialEq + Send + Sync>() {}
    const fn stored<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned>() {}
    const fn choice<T: Copy + Debug + Eq + Serialize + DeserializeOwned>(_: &[T]) {}
    const fn default<T: Default>() {}
    const fn written<T: Serialize>() {}
    const fn failure<T: std::error::Error + Send + Sync>() {}
    const fn keyed<T: Hash, U: Display, V: Copy + Eq>(_: &[V]) {}

    shared::<(Machine, Budget, Report)>();
    value::<(Witness, Replay, Finding, Diagnostic, Error)>();
    stored::<(Options, Grade, Diagnostic)>();
    default::<(Options, Grade, TapeKind, AcceptBy, OutputRule)>();
    written::<(Report, Witness)>();
    failure::<Error>();
    keyed::<Outcome, Diagnostic, _>(&[Exhausted::Work, Exhausted::Time]);
    choice(&[Verdict::Equivalent, Verdict::Unknown, Verdict::Invalid]);
    choice(&[Compare::Accept, Compare::Halt, Compare::Both]);
    choice(&[Outcome::Loop, Outcome::Running]);
    choice(&[OutputRule::WholeTape, OutputRule::Jflap]);
    choice(&[TapeKind::OneWay]);
    choice(&[AcceptBy::EmptyStack]);
    choice(&[Severity::Warning]);
    let _: fn(f64) -> Finding = Finding::ProbablyClear;
    let _: fn(usize) -> Finding = Finding::ClearToDepth;
};
