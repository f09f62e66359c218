//! Checks the states of a sketch, and builds the model that its labels have.

use super::graph::{Label, Sketch};
use crate::diagnostic::Code;
use crate::format::text::headers::Key;
use crate::format::text::reader::{Reader, shown};
use crate::limits;
use crate::machine::{Body, Model, State};
use crate::text::suggestion;

impl Sketch {
    fn model(&self, reader: &Reader) -> Model {
        let has = |test: fn(&Label) -> bool| self.arrows.iter().any(|arrow| test(&arrow.label));
        let without_moves = |key| self.arrows.is_empty() && reader.headers.has(key);
        if has(|label| matches!(label, Label::Tape(_))) || without_moves(Key::Blank) {
            Model::Tm
        } else if has(|label| matches!(label, Label::Output(_))) {
            Model::Mealy
        } else if has(|label| matches!(label, Label::Stack(_))) || without_moves(Key::Stack) {
            Model::Pda
        } else if !self.outputs.is_empty() {
            Model::Moore
        } else if self.arrows.is_empty() && reader.headers.has(Key::Model) {
            reader.model.unwrap_or(Model::Nfa)
        } else {
            Model::Nfa
        }
    }

    /// A Turing machine's table needs no rows for the states that it halts in.
    fn check_listed(&self, model: Model, reader: &mut Reader) {
        let listed = self.listed.unwrap_or(usize::MAX);
        let is_halting = |name: &str| {
            model == Model::Tm
                && ["acc", "rej", "halt"]
                    .iter()
                    .any(|word| name.to_lowercase().contains(word))
        };
        let unlisted =
            (listed..self.states.len()).filter(|&state| !is_halting(&self.states[state]));
        // One state that is not listed is a slip, and several are another spelling.
        if unlisted.clone().nth(1).is_some() || !self.strangers(unlisted.clone()).is_empty() {
            reader.doubt();
        }
        for state in unlisted.take(limits::DIAGNOSTICS) {
            let name = &self.states[state];
            let help = suggestion(name, self.states.iter().take(listed));
            reader.notes.error(
                Code::UnknownState,
                self.places[state],
                format!("there is no state {}", shown(name)),
                help,
            );
        }
    }

    /// Where the states are not listed, any word in the place of one becomes one. The moves name
    /// the first `mentioned`.
    fn doubt_names(&self, mentioned: usize, halting: &[State], reader: &mut Reader) {
        if mentioned < self.states.len() {
            let message = format!(
                "{} was taken for a state, and no move names it",
                shown(&self.states[mentioned])
            );
            reader.guessed(self.places[mentioned], message, "check its spelling");
        }
        let mut is_explained = self.has_moves();
        halting.iter().for_each(|&state| is_explained[state] = true);
        if !self
            .strangers((0..mentioned).filter(|&state| !is_explained[state]))
            .is_empty()
        {
            reader.doubt();
        }
    }

    fn check_starts(&mut self, model: Model, reader: &mut Reader) -> Option<State> {
        self.starts.sort_unstable();
        self.starts.dedup();
        let Some(&start) = self.starts.first() else {
            // Many a book takes it for granted that q0 starts.
            if self.find("q0").is_some() || self.is_picture {
                reader.doubt();
            }
            let help =
                "mark it with an arrow from nowhere, or in text with a line such as `start: q0`";
            reader.notes.error(
                Code::MissingComponent,
                reader.origin.form,
                "there is no start state",
                help,
            );
            return None;
        };
        if let Some(&second) = self.starts.get(1).filter(|_| model != Model::Nfa) {
            let message = format!(
                "{} has one start state, and here are two",
                model.with_article()
            );
            reader.notes.error(
                Code::DuplicateName,
                self.places[second],
                message,
                "remove one",
            );
        }
        Some(start)
    }

    /// `None` after an error.
    pub fn build(mut self, reader: &mut Reader) -> Option<Body> {
        let model = self.model(reader);
        let mentioned = self.states.len();
        let [starts, accept, reject] =
            [Key::Start, Key::Accept, Key::Reject].map(|key| self.named_by(key, reader));
        if self.listed.is_none() && !self.arrows.is_empty() {
            self.doubt_names(
                mentioned,
                &[&accept[..], &self.accept, &reject].concat(),
                reader,
            );
        }
        self.starts.extend(starts);
        let is_loose = self.is_picture || !accept.is_empty();
        self.accept.extend(accept);
        self.check_listed(model, reader);
        reader.notes.limit(
            self.states.len(),
            limits::STATES,
            "states",
            reader.origin.form,
        )?;
        let start = self.check_starts(model, reader)?;
        let has_accept = !self.accept.is_empty() || reader.headers.has(Key::Accept);
        match model {
            Model::Tm if !has_accept => {
                let has_moves = self.has_moves();
                let halting: Vec<State> = (0..has_moves.len())
                    .filter(|state| !has_moves[*state] && !reject.contains(state))
                    .collect();
                self.accept_by_name(&halting, reader);
                if halting.is_empty() {
                    reader.doubt();
                }
            }
            Model::Tm if is_loose => self.reject_by_name(reader),
            Model::Mealy if self.is_picture && !self.accept.is_empty() => {
                reader.guessed(self.places[self.accept[0]], "the labels have outputs, so this was read as a Mealy machine, which accepts nothing", "write a choice of symbols as `a, b`");
            }
            Model::Mealy | Model::Moore if !self.accept.is_empty() => {
                reader.unread(self.places[self.accept[0]], "the machine has both outputs and accept states", "a Mealy or Moore machine accepts nothing; a move of a Turing machine has a direction");
            }
            // The accept states may be marked in a way that we do not know.
            Model::Nfa if !has_accept => reader.doubt(),
            Model::Pda if !has_accept && self.is_picture => reader.doubt(),
            _ => {}
        }
        let mut accept = vec![false; self.states.len()];
        self.accept.iter().for_each(|&state| accept[state] = true);
        if let Some(&state) = reject.iter().find(|&&state| accept[state]) {
            reader.notes.error(
                Code::DuplicateName,
                self.places[state],
                format!("{} both accepts and rejects", &self.states[state]),
                "remove one",
            );
        }
        reader.places = self.places.clone();
        match model {
            Model::Tm => {
                // A machine has one reject state. Any other rejects by having no move.
                self.arrows.retain(|arrow| {
                    !reject
                        .iter()
                        .skip(1)
                        .take(100)
                        .any(|&state| state == arrow.from)
                });
                self.turing_machine(start, accept, reject.first().copied(), reader)
            }
            Model::Pda => self.pda(start, accept, reader),
            Model::Mealy | Model::Moore => self.transducer(start, reader),
            _ => self.finite_automaton(accept, reader),
        }
    }
}
