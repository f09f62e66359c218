//! `gen-tm` and `gen-ntm`.

use rustc_hash::FxHashMap;

use super::builder::{Builder, alternatives};
use super::components::{Scope, is_other_blank};
use super::form::Form;
use super::head::WITH_CHOICES;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::turing::tm::{self, Action, BLANK_NAME, Direction, Tm};
use crate::machine::{Body, Names, State, Symbol, Word};

/// The moves so far.
struct Rows {
    tapes: usize,
    has_choices: bool,
    scope: Scope,
    /// The tape symbol of each name of `scope`.
    place: Vec<Symbol>,
    moves: Vec<tm::Move>,
    /// The first move for each state and tuple of symbols.
    given: FxHashMap<(State, Word), usize>,
}

impl Rows {
    /// `None` if the row has the wrong shape.
    fn add(
        &mut self,
        builder: &mut Builder,
        row: Form,
        key: [Form; 2],
        rest: &[Form],
    ) -> Option<()> {
        let from = builder.states.resolve(key[0], &mut builder.notes);
        let read = self.symbols(&self.per_tape(key[1])?, builder);
        let targets = alternatives(rest);
        let is_target = |(_, target): &(_, Vec<Form>)| target.len() == 3;
        if targets.is_empty() || !targets.iter().all(is_target) {
            return None;
        }
        if targets.len() > 1 && !self.has_choices {
            let help = format!("a machine with choices is a {WITH_CHOICES}");
            builder
                .notes
                .error(Code::Syntax, row.span(), "this row has several moves", help);
            return Some(());
        }
        for (_, target) in targets {
            let to = builder.states.resolve(target[0], &mut builder.notes);
            let write = self.symbols(&self.per_tape(target[1])?, builder);
            let directions = directions(&self.per_tape(target[2])?, builder);
            let (Some(from), Some(read), Some(to), Some(write), Some(directions)) =
                (from, &read, to, write, directions)
            else {
                continue;
            };
            let action = |tape: usize| Action::plain(read[tape], write[tape], directions[tape]);
            let actions = (0..self.tapes).map(action).collect();
            let step = tm::Move { from, actions, to };
            let first = *self
                .given
                .entry((from, read.clone()))
                .or_insert(self.moves.len());
            match self.moves.get(first) {
                Some(earlier) if *earlier == step => builder.duplicate(row, key, true),
                Some(_) if !self.has_choices => builder.duplicate(row, key, false),
                _ => {
                    self.moves.push(step);
                    builder.moves.push(row.span());
                }
            }
        }
        Some(())
    }

    fn per_tape<'a>(&self, item: Form<'a>) -> Option<Vec<Form<'a>>> {
        match self.tapes {
            1 => Some(vec![item]),
            _ => Some(item.items().collect()).filter(|items: &Vec<_>| items.len() == self.tapes),
        }
    }

    fn symbols(&self, items: &[Form], builder: &mut Builder) -> Option<Word> {
        let resolved = items
            .iter()
            .map(|&item| self.scope.resolve(item, &mut builder.notes));
        let resolved: Vec<_> = resolved.collect();
        resolved
            .into_iter()
            .map(|symbol| Some(self.place[symbol?]))
            .collect()
    }
}

fn directions(letters: &[Form], builder: &mut Builder) -> Option<Vec<Direction>> {
    let direction = |letter: &Form| {
        let direction = letter.name().and_then(|name| Direction::from_letter(&name));
        if direction.is_none() {
            builder.notes.error(
                Code::Syntax,
                letter.span(),
                format!("`{}` is not a direction", letter.text()),
                "the head moves L or R, or stays with S",
            );
        }
        direction
    };
    letters.iter().map(direction).collect()
}

impl Builder<'_> {
    pub(super) fn tm(&mut self, has_choices: bool) -> Option<Body> {
        let (start, accept) = (self.state(":start"), self.marks(":accept"));
        let reject = self.state(":reject-state");
        if let Some(place) = self.components.get(":reject-state")
            && reject.is_some_and(|state| accept[state])
        {
            self.notes.error(
                Code::DuplicateName,
                place.span(),
                "the accept state is also the reject state",
                "use two different states",
            );
        }
        self.is_newer_syntax = has_choices || self.components.get(":tapes").is_some();
        let mut scope = Scope::declare(&self.components, ":tape-alphabet", &mut self.notes);
        let (tape, place) = self.tape_alphabet(&mut scope);
        let mut table = Rows {
            tapes: self.tapes()?,
            has_choices,
            scope,
            place,
            moves: Vec::new(),
            given: FxHashMap::default(),
        };
        let shape = match table.tapes {
            1 => "((state read) . (target write L-or-R))",
            _ => "((state (read …)) . (target (write …) (L-or-R …))), with an item for each tape",
        };
        self.rows(":transition-fun", shape, |this, row, key, rest| {
            table.add(this, row, key, rest).is_some()
        });
        let states = std::mem::take(&mut self.states.names);
        Some(Body::Tm(Tm {
            nesting: vec![tm::Nesting::default(); states.len()],
            states,
            tape,
            inputs: self.alphabet.names.len(),
            tapes: table.tapes,
            start: start?,
            accept,
            reject,
            moves: table.moves,
        }))
    }

    fn tapes(&mut self) -> Option<usize> {
        let Some(value) = self.components.get(":tapes") else {
            return Some(1);
        };
        let count = value.text().parse().ok();
        let count = count.filter(|count| (1..=limits::TAPES).contains(count));
        if count.is_none() {
            let help = format!("it is a number from 1 to {}", limits::TAPES);
            self.notes.error(
                Code::Syntax,
                value.span(),
                "`:tapes` needs a number of tapes",
                help,
            );
        }
        count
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
