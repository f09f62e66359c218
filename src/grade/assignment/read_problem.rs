//! Reads one `[[problem]]`.

use super::keys::ProblemKeys;
use super::loader::Loader;
use super::problem::{POINTS, Problem, are_points};
use super::section::Section;
use super::unit::Unit;
use crate::diagnostic::Diagnostic;
use crate::format::word;
use crate::machine::regex::{Node, Regex};
use crate::machine::{Body, Machine};

impl Problem {
    pub fn read(section: Section, loader: &mut Loader) -> Option<Problem> {
        let before = loader.errors.len();
        let keys: ProblemKeys = section.read(&mut loader.errors);
        // A key that is misspelt has been reported, and need not be missed as well.
        let garbled = loader.errors.len() > before;
        let mut require = |holds: bool, key: &str, message: &str| {
            loader
                .errors
                .extend((!holds).then(|| section.error(key, message)))
        };
        require(
            garbled || !keys.id.trim().is_empty(),
            "id",
            "the problem needs an `id`: the name of the student's file or machine",
        );
        require(
            !keys.id.contains(['/', '\\']),
            "id",
            "an id names a file, so it cannot hold a slash",
        );
        require(
            garbled || keys.points.is_some(),
            "points",
            "the problem needs `points`",
        );
        require(
            garbled || keys.reference.is_some() != keys.predicate.is_some(),
            "predicate",
            "the problem needs either a `reference` or a `predicate`",
        );
        require(
            keys.predicate.is_none() || keys.options.alphabet.is_some(),
            "predicate",
            "a predicate needs an `alphabet`",
        );
        require(
            (0.0..=1.0).contains(&keys.unknown_credit),
            "unknown-credit",
            "`unknown-credit` is a share from 0 to 1",
        );
        require(keys.points.is_none_or(are_points), "points", POINTS);
        require(
            keys.well_formed_points.is_none_or(are_points),
            "well-formed-points",
            POINTS,
        );
        let locate = |error: Diagnostic, key| {
            if error.position().is_some() {
                error
            } else {
                error.at(section.source, section.place(key))
            }
        };
        let mut problem = match (keys.reference.clone(), keys.predicate.clone()) {
            (Some(file), _) => Problem::new(keys, loader.machine(section, &file)?),
            (None, text) => {
                let alphabet = word::alphabet(keys.options.alphabet.as_deref()?)
                    .map_err(|error| loader.errors.push(locate(error, "alphabet")))
                    .ok()?;
                let frame = Machine::new(
                    alphabet,
                    Body::Regex(Regex {
                        nodes: vec![Node::Empty],
                    }),
                );
                let predicate =
                    crate::property::predicate(section.inline("predicate", &text?), &frame)
                        .map_err(|error| loader.errors.extend(error.0))
                        .ok()?;
                Problem {
                    predicate: Some(predicate),
                    ..Problem::new(keys, frame)
                }
            }
        };
        let key = [
            "strategy",
            "max-length",
            "max-steps",
            "timeout",
            "alphabet",
            "compare",
        ]
        .into_iter();
        let pair = problem.pair(&problem.reference, None).map_err(|error| {
            let key = key
                .clone()
                .find(|key| error.message().contains(key))
                .unwrap_or("reference");
            loader.errors.push(locate(error, key));
        });
        let pair = pair.ok()?;
        for (test, number) in section
            .sections("test", &mut loader.errors)
            .into_iter()
            .zip(1..)
        {
            let check = Unit::read(test, number, &problem, &pair, loader);
            problem.checks.extend(check);
        }
        Some(problem)
    }
}
