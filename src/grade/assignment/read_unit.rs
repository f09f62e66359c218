//! Reads one `[[problem.test]]`.

use super::keys::{POINTS, TestKeys, are_points};
use super::loader::Loader;
use super::problem::{Check, Kind, Problem};
use super::section::Section;
use super::unit::{Case, Seen, Unit, Wanted};
use crate::diagnostic::Diagnostic;
use crate::format::Document;
use crate::machine::{Machine, Outcome, show_word};
use crate::question::{Expected, Question};

impl TestKeys {
    pub fn cases(&self) -> Vec<Case> {
        let case = |word: &String, wanted| Case {
            word: word.clone(),
            wanted,
        };
        let accepted = self
            .accept
            .iter()
            .map(|word| case(word, Wanted::Acceptance(true)));
        let rejected = self
            .reject
            .iter()
            .map(|word| case(word, Wanted::Acceptance(false)));
        let outputs = self
            .outputs
            .iter()
            .map(|(word, output)| case(word, Wanted::Output(output.clone())));
        accepted.chain(rejected).chain(outputs).collect()
    }
}

/// The test that is `number` in its problem.
pub fn read(
    section: Section,
    number: usize,
    problem: &Problem,
    loader: &mut Loader,
) -> Option<Check> {
    let before = loader.errors.len();
    let keys: TestKeys = section.read(&mut loader.errors);
    let mut unit = Unit {
        cases: keys.cases(),
        sources: Vec::new(),
        machines: Vec::new(),
    };
    for case in &unit.cases {
        if let Some(mistake) = mistake(case, &problem.question) {
            loader.errors.push(section.error(case.key(), mistake));
        }
    }
    if let Some(text) = &keys.check {
        unit.sources.push(section.inline("check", text));
    }
    if let Some((name, bytes)) = keys
        .properties
        .and_then(|file| loader.file(section, "properties", &file))
    {
        let document = Document::read(&name, bytes).into_program();
        loader.errors.extend(
            document
                .all_diagnostics()
                .filter(|found| found.is_error())
                .cloned(),
        );
        unit.machines.extend(
            document
                .definitions
                .iter()
                .filter_map(|found| found.machine.clone().ok()),
        );
        unit.sources.push(document.source);
    }
    if !are_points(keys.points) {
        loader.errors.push(section.error("points", POINTS));
    }
    if loader.errors.len() > before {
        return None;
    }
    if let Err(errors) = must_check_something(&unit, &problem.question, section) {
        loader.errors.extend(errors);
    }
    Some(Check {
        name: if keys.name.is_empty() {
            format!("test {number}")
        } else {
            keys.name
        },
        points: keys.points,
        visibility: keys.visibility.unwrap_or(problem.keys.visibility),
        kind: Kind::Unit(unit),
    })
}

/// Also compiles the forms, with the reference or an empty machine in the student's place.
fn must_check_something(
    unit: &Unit,
    question: &Question,
    section: Section,
) -> Result<(), Vec<Diagnostic>> {
    let stand_in = question
        .reference
        .machine()
        .cloned()
        .unwrap_or_else(|| Machine::empty((**question.symbols()).clone()));
    let program = unit.program(question, &stand_in).map_err(|error| error.0)?;
    if unit.cases.is_empty() && program.tests.is_empty() {
        let error = section.error("", "this test checks nothing");
        return Err(vec![
            error.help("give it accept, reject, outputs, check or properties"),
        ]);
    }
    Ok(())
}

/// Why a right answer could fail this case. A word to reject may lie outside the alphabet.
fn mistake(case: &Case, question: &Question) -> Option<String> {
    let symbols = case.symbols(question);
    let shown = show_word(&symbols);
    let word = match question.word(&symbols) {
        Ok(word) => word,
        Err(_) if matches!(case.wanted, Wanted::Acceptance(false)) => return None,
        Err(symbol) => {
            return Some(format!(
                "`{symbol}`, in the word {}, is not in the alphabet",
                case.word
            ));
        }
    };
    if !question.inputs.contains(&word) {
        return Some(format!("{shown} is not among the problem's `inputs`"));
    }
    let expected = question
        .reference
        .expected(&word, question.semantics.max_steps);
    if expected.outcome() == Outcome::Running || matches!(expected, Expected::Related) {
        return None;
    }
    let output = question.reference.spell_output(&expected);
    let symbols = match question
        .reference
        .machine()
        .and_then(Machine::output_symbols)
    {
        Some(symbols) => symbols.clone(),
        None => output.iter().flatten().collect(),
    };
    let seen = Seen {
        outcome: expected.outcome(),
        output,
        symbols,
    };
    case.fault(question, "reference", &seen)
        .map(|_| format!("the reference itself fails this test on {shown}"))
}
