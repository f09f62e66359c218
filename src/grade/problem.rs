//! One problem: its reference, and the checks that earn points.

use super::assignment::Loader;
use super::settings::{ProblemKeys, Section, Visibility};
use super::unit::Unit;
use crate::compare::{Compare, Options, Pair, Predicate, default_comparison};
use crate::diagnostic::Diagnostic;
use crate::feedback::Reveal;
use crate::format::word;
use crate::machine::regex::{Node, Regex};
use crate::machine::{Body, Machine, Runner};

pub struct Problem {
    pub keys: ProblemKeys,
    /// Where there is a predicate, this only declares its alphabet.
    pub reference: Machine,
    pub predicate: Option<Predicate>,
    pub checks: Vec<Check>,
}

/// One line of a grade.
pub struct Check {
    pub name: String,
    pub points: f64,
    pub visibility: Visibility,
    pub kind: Kind,
}

pub enum Kind {
    /// Some file was handed in.
    Submitted,
    WellFormed,
    /// With a comparison other than the problem's, if one is given.
    Equivalence(Option<Compare>),
    Unit(Unit),
}

pub fn are_points(points: f64) -> bool {
    (0.0..=1e6).contains(&points)
}

pub const POINTS: &str = "points are a number from 0 to 1,000,000";

impl Problem {
    pub fn new(mut keys: ProblemKeys, reference: Machine) -> Problem {
        if keys.repair {
            keys.reveal = Reveal::Repair;
        }
        let check = |name: &str, points: Option<f64>, kind| {
            points.map(|points| Check {
                name: name.to_string(),
                points,
                visibility: keys.visibility,
                kind,
            })
        };
        let checks = [
            check("well-formed", keys.well_formed_points, Kind::WellFormed),
            check("equivalence", keys.points, Kind::Equivalence(None)),
        ];
        Problem {
            checks: checks.into_iter().flatten().collect(),
            keys,
            reference,
            predicate: None,
        }
    }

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

    pub fn max_score(&self) -> f64 {
        self.checks.iter().map(|check| check.points).sum()
    }

    /// A reference that computes a function is compared on output whatever is handed in: otherwise a DFA that
    /// accepts everything would pass.
    pub fn options(&self, submission: &Machine, compare: Option<Compare>) -> Options {
        let options = &self.keys.options;
        let by_reference = || {
            let needed = self.reference.tm().is_some() && submission.tm().is_none();
            needed.then(|| {
                default_comparison(&Runner::new(
                    &self.reference,
                    options.semantics(&self.reference),
                ))
            })
        };
        Options {
            compare: compare.or(options.compare).or_else(by_reference),
            ..options.clone()
        }
    }

    pub fn pair(&self, submission: &Machine, compare: Option<Compare>) -> Result<Pair, Diagnostic> {
        let options = self.options(submission, compare);
        match &self.predicate {
            Some(predicate) => {
                Pair::against_predicate(predicate.clone(), &self.reference, submission, &options)
            }
            None => Pair::new(&self.reference, submission, &options),
        }
    }

    /// Each equivalence check's place among the checks, and its comparison.
    pub fn comparisons(&self) -> impl Iterator<Item = (usize, Option<Compare>)> {
        self.checks.iter().enumerate().filter_map(|(index, check)| {
            if let Kind::Equivalence(compare) = check.kind {
                Some((index, compare))
            } else {
                None
            }
        })
    }
}
