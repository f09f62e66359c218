//! `gen-tm`.

use super::builder::{Builder, alternatives};
use super::components::{Scope, is_other_blank};
use super::form::Form;
use crate::diagnostic::Code;
use crate::machine::turing::tm::{self, Action, BLANK_NAME, Direction, Tm};
use crate::machine::{Body, Names};

impl Builder<'_> {
    pub(super) fn tm(&mut self) -> Option<Body> {
        let (start, accept, reject) = (
            self.state(":start"),
            self.marks(":accept"),
            self.state(":reject-state"),
        );
        if let (Some(place), true) = (
            self.components.get(":reject-state"),
            reject.is_some_and(|state| accept[state]),
        ) {
            self.notes.error(
                Code::DuplicateName,
                place.span(),
                "the accept state is also the reject state",
                "use two different states",
            );
        }
        let mut scope = Scope::declare(&self.components, ":tape-alphabet", &mut self.notes);
        let (tape, place) = self.tape_alphabet(&mut scope);
        let (mut moves, mut given) = (Vec::<tm::Move>::new(), rustc_hash::FxHashMap::default());
        self.rows(
            ":transition-fun",
            "((state read) . (target write L-or-R))",
            |this, row, key: [Form; 2], rest| {
                let (from, read) = (
                    this.states.resolve(key[0], &mut this.notes),
                    scope.resolve(key[1], &mut this.notes),
                );
                let [(_, target)] = &alternatives(rest)[..] else {
                    return false;
                };
                let &[to, write, letter] = &target[..] else {
                    return false;
                };
                let (to, write) = (
                    this.states.resolve(to, &mut this.notes),
                    scope.resolve(write, &mut this.notes),
                );
                let direction = letter
                    .name()
                    .and_then(|letter| Direction::from_letter(&letter));
                if direction.is_none() {
                    this.notes.error(
                        Code::Syntax,
                        letter.span(),
                        format!("`{}` is not a direction", letter.text()),
                        "the head moves L or R, or stays with S",
                    );
                }
                if let (Some(from), Some(read), Some(to), Some(write), Some(direction)) =
                    (from, read, to, write, direction)
                {
                    let step = tm::Move {
                        from,
                        actions: vec![Action::plain(place[read], place[write], direction)],
                        to,
                    };
                    match moves.get(*given.entry((from, read)).or_insert(moves.len())) {
                        Some(earlier) => this.duplicate(row, key, *earlier == step),
                        None => {
                            moves.push(step);
                            this.moves.push(row.span());
                        }
                    }
                }
                true
            },
        );
        let (states, inputs) = (
            std::mem::take(&mut self.states.names),
            self.alphabet.names.len(),
        );
        let nesting = vec![tm::Nesting::default(); states.len()];
        Some(Body::Tm(Tm {
            states,
            tape,
            inputs,
            tapes: 1,
            start: start?,
            accept,
            reject,
            nesting,
            moves,
        }))
    }

    /// The tape alphabet in the order that a [`Tm`] needs, and the place in it of each symbol of
    /// `scope`. What is missing from `scope` is reported once and then added.
    fn tape_alphabet(&mut self, scope: &mut Scope) -> (Names, Vec<usize>) {
        let inputs = &self.alphabet.names;
        if let (None, Some(span)) = (scope.names.exact(BLANK_NAME), scope.declaration) {
            self.notes.error(
                Code::BlankMissing,
                span,
                "the blank `nil` is missing from :tape-alphabet",
                match scope.names.iter().find(|name| is_other_blank(name)) {
                    Some(other) => format!(
                        "if `{other}` is your blank, write nil for it, here and in the moves"
                    ),
                    None => "add nil to this list".to_string(),
                },
            );
        }
        scope.names.add(BLANK_NAME);
        let mut input_at = vec![None; scope.names.len() + inputs.len()];
        let found: Vec<_> = (0..inputs.len())
            .map(|a| inputs.counterpart(a, &scope.names))
            .collect();
        for (a, found) in found.into_iter().enumerate() {
            if let (None, Some(span)) = (found, scope.declaration) {
                let message = format!(
                    "the input symbol `{}` is missing from :tape-alphabet",
                    &inputs[a]
                );
                self.notes.error(
                    Code::AlphabetNotOnTape,
                    span,
                    message,
                    "the input is written on the tape: add it to this list",
                );
            }
            input_at[found.unwrap_or_else(|| scope.names.add(&inputs[a]))] = Some(&inputs[a]);
        }
        let mut tape: Names = std::iter::once(BLANK_NAME).chain(inputs.iter()).collect();
        let place = scope
            .names
            .iter()
            .zip(input_at)
            .map(|(name, input)| tape.add(input.unwrap_or(name)))
            .collect();
        (tape, place)
    }
}
