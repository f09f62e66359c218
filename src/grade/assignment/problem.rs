//! One problem: its question, and the checks that earn points.

use super::constant;
use super::keys::{ProblemKeys, Visibility};
use super::unit::Unit;
use crate::diagnostic::Error;
use crate::feedback::Reveal;
use crate::format::Context;
use crate::question::{Options, Question, Statement};
use std::sync::Arc;

pub struct Problem {
    pub keys: ProblemKeys,
    pub statement: Statement,
    pub question: Arc<Question>,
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
    Equivalence(Box<Equivalence>),
    Unit(Unit),
}

/// A comparison with the reference. A file for A2C may ask for several, each of something else.
pub struct Equivalence {
    pub options: Options,
    pub question: Arc<Question>,
}

impl Problem {
    /// With the checks that its keys give points for.
    pub fn new(mut keys: ProblemKeys, statement: Statement) -> Result<Problem, Error> {
        crate::compare::search::catalog::validate(&keys.options)?;
        let mut question = Question::new(&statement, &keys.options)?;
        question
            .doubts
            .extend(constant::doubt(&question, &keys.options));
        let question = Arc::new(question);
        if keys.repair {
            keys.reveal = Reveal::Repair;
        }
        let equivalence = Equivalence {
            options: keys.options.clone(),
            question: question.clone(),
        };
        let check = |name: &str, points: Option<f64>, kind| {
            Some(Check {
                name: name.to_string(),
                points: points?,
                visibility: keys.visibility,
                kind,
            })
        };
        let checks = [
            check("well-formed", keys.well_formed_points, Kind::WellFormed),
            check(
                "equivalence",
                keys.points,
                Kind::Equivalence(Box::new(equivalence)),
            ),
        ];
        Ok(Problem {
            checks: checks.into_iter().flatten().collect(),
            keys,
            statement,
            question,
        })
    }

    /// What the text of an answer is read by.
    pub fn context(&self) -> Context {
        let context = self.question.context();
        Context {
            model: self.keys.model.map(|model| model.model()).or(context.model),
            ..context
        }
    }

    pub fn max_score(&self) -> f64 {
        self.checks.iter().map(|check| check.points).sum()
    }

    /// Each equivalence check, with its place among the checks.
    pub fn comparisons(&self) -> impl Iterator<Item = (usize, &Equivalence)> {
        self.checks
            .iter()
            .enumerate()
            .filter_map(|(index, check)| match &check.kind {
                Kind::Equivalence(equivalence) => Some((index, &**equivalence)),
                _ => None,
            })
    }

    /// The question that one of its checks asks.
    pub fn question_of<'a>(&'a self, check: &'a Check) -> &'a Arc<Question> {
        match &check.kind {
            Kind::Equivalence(equivalence) => &equivalence.question,
            _ => &self.question,
        }
    }

    /// Those that its checks ask, each once.
    pub fn questions(&self) -> Vec<&Arc<Question>> {
        let mut questions: Vec<&Arc<Question>> = Vec::new();
        for question in self.checks.iter().map(|check| self.question_of(check)) {
            if !questions.iter().any(|known| Arc::ptr_eq(known, question)) {
                questions.push(question);
            }
        }
        questions
    }
}
