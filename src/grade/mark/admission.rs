//! Whether a problem takes a machine at all: its model, its size, and its fit to the question.

use crate::diagnostic::{Code, Diagnostic};
use crate::grade::assignment::keys::RequiredModel;
use crate::grade::assignment::problem::Problem;
use crate::machine::context_free::pda::Pda;
use crate::machine::finite::nfa::Nfa;
use crate::machine::{Body, Machine, Model};
use crate::text::counted;

/// Places that one `wrong-model` complaint points at.
const MOST_PLACES: usize = 8;
/// Telling whether a PDA is deterministic takes quadratic time.
const MOST_DPDA_MOVES: usize = 20_000;

impl Problem {
    /// Why the problem does not admit a valid machine.
    pub fn objections(&self, machine: &Machine) -> Vec<Diagnostic> {
        let mut errors = self.objections_to_form(machine);
        errors.extend(self.misfit(machine));
        errors
    }

    /// Those that do not depend on how the question is read.
    pub fn objections_to_form(&self, machine: &Machine) -> Vec<Diagnostic> {
        let mut errors = self.objections_as_drawn(machine);
        if let Some(most) = self.keys.max_states.filter(|_| errors.is_empty()) {
            errors.extend(too_many_hidden_states(machine, most));
        }
        errors
    }

    /// Those to its model, and to the states that have a name.
    pub fn objections_as_drawn(&self, machine: &Machine) -> Vec<Diagnostic> {
        let mut errors = self
            .keys
            .model
            .map(|model| wrong_model(machine, model))
            .unwrap_or_default();
        errors.extend(
            self.keys
                .max_states
                .and_then(|most| too_many_states(machine, most)),
        );
        errors
    }

    /// Why one of its questions cannot be put to the machine.
    pub fn misfit(&self, machine: &Machine) -> Option<Diagnostic> {
        self.questions()
            .into_iter()
            .find_map(|question| question.put_to(machine).err())
    }

    /// Whether the problem makes an error of this warning about a definition.
    pub fn forbids(&self, warning: &Diagnostic) -> bool {
        self.keys.require_start_move && warning.is(Code::StartTransition)
    }

    pub fn admits(&self, machine: &Machine) -> bool {
        self.objections(machine).is_empty()
            && !machine
                .warnings()
                .iter()
                .any(|warning| self.forbids(warning))
    }
}

fn too_many_states(machine: &Machine, most: usize) -> Option<Diagnostic> {
    let states = machine.states().filter(|states| states.len() > most)?;
    let noun = if machine.model() == Model::Cfg {
        "variable"
    } else {
        "state"
    };
    let message = format!(
        "your {} has {}, and the problem allows {most}",
        machine.model().noun(),
        counted(states.len(), noun)
    );
    Some(machine.locate(Diagnostic::error(Code::Limit, message), machine.origin.form))
}

/// A label of several symbols stands for a chain of moves, with a state between each two.
fn too_many_hidden_states(machine: &Machine, most: usize) -> Option<Diagnostic> {
    let labels: Vec<usize> = machine.reads().iter().map(|(_, read)| read.len()).collect();
    let hidden: usize = match machine.transducer() {
        // Labels that start alike share their states, since the machine is deterministic.
        Some(transducer) => transducer.steps().states - transducer.states.len(),
        None => labels.iter().map(|length| length.saturating_sub(1)).sum(),
    };
    let total = machine.states()?.len() + hidden;
    let first = labels.iter().position(|&length| length > 1)?;
    let message = format!(
        "your {} has {total} states, with the {hidden} inside labels of several symbols, and the problem allows {most}",
        machine.model().noun()
    );
    let error = Diagnostic::error(Code::WrongForm, message);
    (total > most).then(|| machine.locate_move(error, Some(first)))
}

fn wrong_model(machine: &Machine, required: RequiredModel) -> Vec<Diagnostic> {
    let wanted = required.model();
    match (&*machine.body, required) {
        (Body::Nfa(nfa), RequiredModel::Dfa) => choices_of_nfa(machine, nfa),
        (Body::Pda(pda), RequiredModel::Dpda) => choices_of_pda(machine, pda),
        _ if required.admits(machine.model()) => Vec::new(),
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

fn at_move(machine: &Machine, index: usize, message: String, help: &str) -> Diagnostic {
    let error = Diagnostic::error(Code::WrongModel, message).help(help);
    machine.locate_move(error, Some(index))
}

fn choices_of_nfa(machine: &Machine, nfa: &Nfa) -> Vec<Diagnostic> {
    let fault = |(index, why): (usize, &str)| {
        let step = &nfa.moves[index];
        let (from, to) = (&nfa.states[step.from], &nfa.states[step.to]);
        let message = format!(
            "the problem asks for a DFA, and {from} -{}-> {to} {why}",
            machine.alphabet.show(&step.read)
        );
        at_move(
            machine,
            index,
            message,
            "a DFA has one move for each state and symbol, and no others",
        )
    };
    let of_starts = nfa.several_starts().map(|fault| {
        let message = format!("the problem asks for a DFA, and {fault}");
        machine.locate_move(Diagnostic::error(Code::WrongModel, message), None)
    });
    let of_moves = nfa.nondeterministic_moves().into_iter().take(MOST_PLACES);
    of_starts.into_iter().chain(of_moves.map(fault)).collect()
}

fn choices_of_pda(machine: &Machine, pda: &Pda) -> Vec<Diagnostic> {
    if pda.moves.len() > MOST_DPDA_MOVES {
        let message = format!(
            "a deterministic PDA may have {}",
            counted(MOST_DPDA_MOVES, "move")
        );
        return vec![Diagnostic::error(Code::Limit, message)];
    }
    let show = |index: usize| {
        let step = &pda.moves[index];
        format!(
            "`{}` to {}",
            pda.label(step, &machine.alphabet),
            &pda.states[step.to]
        )
    };
    let fault = |(first, second): (usize, usize)| {
        let state = &pda.states[pda.moves[first].from];
        let message = format!(
            "the problem asks for a deterministic PDA, and in {state} both {} and {} can apply",
            show(first),
            show(second)
        );
        at_move(
            machine,
            second,
            message,
            "make the two differ in the symbol that they read or pop",
        )
    };
    pda.conflicts().take(MOST_PLACES).map(fault).collect()
}
