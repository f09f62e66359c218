//! One machine against the checks of one problem.

use super::answers::Answer;
use super::assignment::{Check, Kind, Problem};
use super::result::{Comparison, Mark, ProblemGrade};
use super::settings::RequiredModel;
use crate::compare::{self, Compare, Verdict};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::feedback::{Feedback, Reveal};
use crate::machine::{Body, Machine, Model};
use crate::text::counted;

/// Places that one `wrong-model` complaint points at.
const MOST_PLACES: usize = 8;
/// Telling whether a PDA is deterministic takes quadratic time.
const MOST_DPDA_MOVES: usize = 20_000;

impl Problem {
    /// `judge` marks a machine that the problem admits.
    pub fn grade(&self, answer: Answer, judge: impl FnOnce(&Machine) -> Vec<Mark>) -> ProblemGrade {
        let Answer { file, machine, mut diagnostics, doubtful, .. } = answer;
        for diagnostic in
            diagnostics.iter_mut().filter(|found| self.keys.require_start_move && found.is(Code::StartTransition))
        {
            *diagnostic = diagnostic.clone().with_severity(Severity::Error);
        }
        diagnostics.splice(..0, machine.iter().flat_map(|machine| self.objections(machine)));
        let marks = match machine.filter(|_| !diagnostics.iter().any(Diagnostic::is_error)) {
            Some(machine) => judge(&machine),
            None => self
                .checks
                .iter()
                .map(|check| Mark {
                    needs_review: doubtful,
                    ..Mark::new(check, false, "There is no valid machine to check.")
                })
                .collect(),
        };
        ProblemGrade::new(self, file, marks, diagnostics)
    }

    /// Why the problem does not admit a valid machine.
    pub fn objections(&self, machine: &Machine) -> Vec<Diagnostic> {
        let mut errors = self.keys.model.map(|model| wrong_model(machine, model)).unwrap_or_default();
        if let Some((states, most)) =
            machine.states().zip(self.keys.max_states).filter(|(states, most)| states.len() > *most)
        {
            let noun = if machine.model() == Model::Cfg { "variable" } else { "state" };
            let message = format!(
                "your {} has {}, and the problem allows {most}",
                machine.model().noun(),
                counted(states.len(), noun)
            );
            errors.push(machine.locate(Diagnostic::error(Code::Limit, message), machine.origin.form));
        }
        let comparisons = self.checks.iter().filter_map(|check| {
            if let Kind::Equivalence(compare @ Some(_)) = check.kind { Some(compare) } else { None }
        });
        errors.extend(std::iter::once(None).chain(comparisons).find_map(|compare| self.pair(machine, compare).err()));
        errors
    }

    /// A mark for each check. They depend on the machine alone, not on its file.
    pub fn judge(&self, machine: &Machine) -> Vec<Mark> {
        let mark = |check: &Check| match &check.kind {
            Kind::WellFormed => Mark::new(check, true, format!("This is a well-formed {}.", machine.model().noun())),
            Kind::Equivalence(compare) => self.equivalence(check, machine, *compare),
        };
        self.checks.iter().map(mark).collect()
    }

    fn equivalence(&self, check: &Check, machine: &Machine, compare: Option<Compare>) -> Mark {
        let pair = match self.pair(machine, compare) {
            Ok(pair) => pair,
            Err(error) => return Mark::new(check, false, error.message()),
        };
        let report = compare::decide(&pair, &self.options(machine, compare));
        let feedback = Feedback::new(&pair, &report, self.keys.reveal);
        let mut mark = Mark { feedback, ..Mark::new(check, report.verdict().passes(), "") };
        if report.verdict() == Verdict::Unknown {
            mark = mark.undecided(self.keys.unknown_credit);
        }
        mark.needs_review |= report.timed_out;
        Mark { comparison: Some(Comparison::new(&report, self.keys.reveal >= Reveal::Witnesses)), ..mark }
    }
}

fn wrong_model(machine: &Machine, required: RequiredModel) -> Vec<Diagnostic> {
    let at = |index: usize, message: String, help: &str| {
        machine.locate(Diagnostic::error(Code::WrongModel, message).help(help), machine.origin.moves[index])
    };
    let wanted = match required {
        RequiredModel::Dfa => Model::Dfa,
        RequiredModel::Nfa => Model::Nfa,
        RequiredModel::Regex => Model::Regex,
        RequiredModel::Dpda | RequiredModel::Pda => Model::Pda,
        RequiredModel::Cfg => Model::Cfg,
        RequiredModel::Tm => Model::Tm,
    };
    match (&*machine.body, required) {
        (Body::Nfa(nfa), RequiredModel::Dfa) => {
            let fault = |(index, why): (usize, &str)| {
                let step = &nfa.moves[index];
                let arrow = format!(
                    "{} -{}-> {}",
                    &nfa.states[step.from],
                    machine.alphabet.show(&step.read),
                    &nfa.states[step.to]
                );
                at(
                    index,
                    format!("the problem asks for a DFA, and {arrow} {why}"),
                    "a DFA has one move for each state and symbol, and no others",
                )
            };
            nfa.nondeterministic_moves().into_iter().take(MOST_PLACES).map(fault).collect()
        }
        (Body::Pda(pda), RequiredModel::Dpda) if pda.moves.len() > MOST_DPDA_MOVES => {
            vec![Diagnostic::error(
                Code::Limit,
                format!("a deterministic PDA may have {}", counted(MOST_DPDA_MOVES, "move")),
            )]
        }
        (Body::Pda(pda), RequiredModel::Dpda) => {
            let fault = |(first, second): (usize, usize)| {
                let [a, b] = [first, second].map(|index| {
                    format!(
                        "`{}` to {}",
                        pda.label(&pda.moves[index], &machine.alphabet),
                        &pda.states[pda.moves[index].to]
                    )
                });
                let message = format!(
                    "the problem asks for a deterministic PDA, and in {} both {a} and {b} can apply",
                    &pda.states[pda.moves[first].from]
                );
                at(second, message, "make the two differ in the symbol that they read or pop")
            };
            pda.conflicts().take(MOST_PLACES).map(fault).collect()
        }
        (Body::Dfa(_), RequiredModel::Nfa) => Vec::new(),
        _ if machine.model() == wanted => Vec::new(),
        _ => {
            let message = format!(
                "the problem asks for {}, and this is {}",
                wanted.with_article(),
                machine.model().with_article()
            );
            vec![machine.locate(Diagnostic::error(Code::WrongModel, message), machine.origin.form)]
        }
    }
}
