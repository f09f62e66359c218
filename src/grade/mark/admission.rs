//! Whether a machine is of the model that a problem asks for.

use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::keys::RequiredModel;
use crate::machine::{Body, Machine, Model};
use crate::text::counted;

/// Places that one `wrong-model` complaint points at.
const MOST_PLACES: usize = 8;
/// Telling whether a PDA is deterministic takes quadratic time.
const MOST_DPDA_MOVES: usize = 20_000;

/// No errors if it is.
pub fn wrong_model(machine: &Machine, required: RequiredModel) -> Vec<Diagnostic> {
    let at = |index: usize, message: String, help: &str| {
        machine.locate(
            Diagnostic::error(Code::WrongModel, message).help(help),
            machine.origin.moves[index],
        )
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
            nfa.nondeterministic_moves()
                .into_iter()
                .take(MOST_PLACES)
                .map(fault)
                .collect()
        }
        (Body::Pda(pda), RequiredModel::Dpda) if pda.moves.len() > MOST_DPDA_MOVES => {
            vec![Diagnostic::error(
                Code::Limit,
                format!(
                    "a deterministic PDA may have {}",
                    counted(MOST_DPDA_MOVES, "move")
                ),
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
                at(
                    second,
                    message,
                    "make the two differ in the symbol that they read or pop",
                )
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
            vec![machine.locate(
                Diagnostic::error(Code::WrongModel, message),
                machine.origin.form,
            )]
        }
    }
}
