//! Reads one `[[problem.test]]`.

use super::keys::TestKeys;
use super::loader::Loader;
use super::problem::{Check, Kind, POINTS, Problem, are_points};
use super::section::Section;
use super::unit::{Expected, Unit};
use crate::compare::Pair;
use crate::format::{Document, word};
use crate::machine::show_word;

impl Unit {
    /// `pair` has the reference on both sides.
    pub fn read(
        section: Section,
        number: usize,
        problem: &Problem,
        pair: &Pair,
        loader: &mut Loader,
    ) -> Option<Check> {
        let before = loader.errors.len();
        let keys: TestKeys = section.read(&mut loader.errors);
        let mut unit = Unit {
            words: Vec::new(),
            sources: Vec::from_iter(keys.check.map(|text| section.inline("check", &text))),
            machines: Vec::new(),
        };
        let plain = [
            ("accept", keys.accept, true),
            ("reject", keys.reject, false),
        ];
        let plain = plain.into_iter().flat_map(|(key, words, accepted)| {
            words
                .into_iter()
                .map(move |word| (key, word, Expected::Accepts(accepted)))
        });
        for (key, text, expected) in plain.chain(
            keys.outputs
                .into_iter()
                .map(|(word, output)| ("outputs", word, Expected::Output(output))),
        ) {
            let symbols = word::split(&text, pair.alphabet());
            if let (Err(symbol), true) = (pair.reference.machine.word(&symbols), key != "reject") {
                loader.errors.push(section.error(
                    key,
                    format!("`{symbol}`, in the word {text}, is not in the alphabet"),
                ));
            }
            let by_reference = pair
                .reference
                .machine
                .word(&symbols)
                .ok()
                .map(|word| pair.run_reference(&word, pair.semantics().max_steps));
            if by_reference.is_some()
                && Self::fault(
                    &pair.reference.machine,
                    by_reference,
                    pair,
                    &symbols,
                    &expected,
                )
                .is_ok_and(|fault| fault.is_some())
            {
                loader.errors.push(section.error(
                    key,
                    format!(
                        "the reference itself fails this test on {}",
                        show_word(&symbols)
                    ),
                ));
            }
            unit.words.push((symbols, expected));
        }
        if let Some((name, bytes)) = keys
            .properties
            .and_then(|file| loader.file(section, "properties", &file))
        {
            let document = Document::read(&name, bytes);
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
        loader
            .errors
            .extend((!are_points(keys.points)).then(|| section.error("points", POINTS)));
        if loader.errors.len() > before {
            return None;
        }
        let program = unit
            .program(problem, pair)
            .map_err(|error| loader.errors.extend(error.0))
            .ok()?;
        if unit.words.is_empty() && program.tests.is_empty() {
            loader.errors.push(
                section
                    .error("", "this test checks nothing")
                    .help("give it accept, reject, outputs, check or properties"),
            );
        }
        let name = if keys.name.is_empty() {
            format!("test {number}")
        } else {
            keys.name
        };
        Some(Check {
            name,
            points: keys.points,
            visibility: keys.visibility.unwrap_or(problem.keys.visibility),
            kind: Kind::Unit(unit),
        })
    }
}
