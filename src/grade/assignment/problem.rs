//! One problem: its reference, and the checks that earn points.

use super::keys::{ProblemKeys, Visibility};
use super::unit::Unit;
use crate::compare::{Compare, Options, Pair, Predicate, default_comparison};
use crate::diagnostic::{Diagnostic, Error};
use crate::expression::{Named, Program, World, aliases};
use crate::feedback::Reveal;
use crate::machine::{Machine, Runner};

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

impl Unit {
    pub fn program(&self, problem: &Problem, pair: &Pair) -> Result<Program, Error> {
        let role = |stems: &[&str], machine: &Machine, secret: bool| {
            let own = machine.name().filter(|_| secret).map(str::to_lowercase);
            Named {
                names: stems
                    .iter()
                    .flat_map(|stem| aliases(stem))
                    .chain(own)
                    .collect(),
                machine: machine.clone(),
                typed: false,
                secret,
            }
        };
        let reference = problem
            .predicate
            .is_none()
            .then(|| role(&["reference", "instructor"], &pair.reference.machine, true));
        let helper = |machine: &Machine| {
            Some(Named {
                names: vec![machine.name()?.to_lowercase()],
                machine: machine.clone(),
                typed: true,
                secret: true,
            })
        };
        let machines = std::iter::once(role(&["student"], &pair.submission.machine, false))
            .chain(reference)
            .chain(self.machines.iter().filter_map(helper));
        let options = Options {
            output_rule: Some(pair.semantics().output),
            ..problem.keys.options.clone()
        };
        Program::compile(&self.sources, World::new(machines.collect(), &options), &[])
    }
}
