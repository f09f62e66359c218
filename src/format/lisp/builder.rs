//! What the builders of all models share. Every check goes on after an error, to report them all.

use super::components::{Components, Scope, is_empty_string};
use super::form::Form;
use crate::diagnostic::{Code, Span};
use crate::format::notes::Notes;
use crate::limits;
use crate::machine::State;

pub struct Builder<'a> {
    pub components: Components<'a>,
    pub notes: Notes,
    pub states: Scope,
    pub alphabet: Scope,
    pub moves: Vec<Span>,
    pub is_newer_syntax: bool,
}

impl<'a> Builder<'a> {
    pub(super) fn state(&mut self, key: &str) -> Option<State> {
        self.states
            .resolve(self.components.get(key)?, &mut self.notes)
    }

    /// The states of a component that names one or a list of them.
    pub(super) fn marks(&mut self, key: &str) -> Vec<bool> {
        let mut marks = vec![false; self.states.names.len()];
        let value = self.components.get(key).filter(|value| !value.is_nil());
        let items = value
            .into_iter()
            .flat_map(|value| value.items().chain((!value.is_list()).then_some(value)));
        items
            .filter_map(|item| self.states.resolve(item, &mut self.notes))
            .for_each(|state| marks[state] = true);
        marks
    }

    /// Calls `visit` with each row's `N` key items and the rest, whether it is `((key…) . rest)` or
    /// flat. `visit` returns false if the rest has the wrong shape.
    pub(super) fn rows<const N: usize>(
        &mut self,
        key: &str,
        shape: &str,
        mut visit: impl FnMut(&mut Self, Form<'a>, [Form<'a>; N], &[Form<'a>]) -> bool,
    ) {
        let Some(rows) = self.components.list(key, &mut self.notes) else {
            return;
        };
        let mut parts = Vec::new();
        for row in rows.items() {
            parts.clear();
            let mut items = row.items();
            let first = items.next();
            parts.extend(
                first
                    .iter()
                    .flat_map(|first| first.items().chain((!first.is_list()).then_some(*first))),
            );
            let whole_key = first.is_some_and(|first| !first.is_list() || parts.len() == N);
            parts.extend(items);
            let split = parts.split_first_chunk::<N>().filter(|_| whole_key);
            if !split.is_some_and(|(key, rest)| visit(self, row, *key, rest)) {
                self.notes.error(
                    Code::Syntax,
                    row.span(),
                    "this row has the wrong shape",
                    format!("a row looks like {shape}"),
                );
            }
            if self
                .notes
                .limit(
                    self.moves.len(),
                    limits::MOVES,
                    "moves or rules",
                    row.span(),
                )
                .is_none()
            {
                return;
            }
        }
    }

    pub(super) fn duplicate(&mut self, row: Form, key: [Form; 2], same: bool) {
        let message = format!(
            "there is already a move for ({} {})",
            key[0].text(),
            key[1].text()
        );
        match same {
            true => self.notes.warn(
                Code::DuplicateTransition,
                row.span(),
                message,
                "the two agree: remove one",
            ),
            false => self.notes.error(
                Code::DuplicateTransition,
                row.span(),
                message,
                "a deterministic machine has only one: remove the other",
            ),
        }
    }

    /// One symbol of `scope`, by default the input alphabet, or the empty string.
    pub(super) fn one_symbol(&mut self, scope: Option<&Scope>, item: Form) -> Option<Vec<usize>> {
        let string = scope
            .unwrap_or(&self.alphabet)
            .resolve_string(item, &mut self.notes)?;
        if string.len() > 1 {
            self.notes.error(
                Code::Syntax,
                item.span(),
                "a move reads or pops one symbol at most",
                "use a move for each symbol",
            );
            return None;
        }
        Some(string)
    }
}

/// The rest of a row as a list of alternatives. One alternative may stand without its parentheses,
/// and the dot before the list of them may be left out.
pub fn alternatives<'a>(rest: &[Form<'a>]) -> Vec<(Span, Vec<Form<'a>>)> {
    let each = |form: Form<'a>| {
        (
            form.span(),
            if form.is_list() {
                form.items().collect()
            } else {
                vec![form]
            },
        )
    };
    let starts_list = |form: &Form| form.items().next().is_some_and(Form::is_list);
    match rest {
        [] => Vec::new(),
        [only] if only.follows_dot() && only.is_nil() => Vec::new(),
        [only] if starts_list(only) => only.items().map(each).collect(),
        [first, .., last] if !first.is_list() && !is_empty_string(*first) => {
            vec![(
                Span {
                    end: last.span().end,
                    ..first.span()
                },
                rest.to_vec(),
            )]
        }
        _ => rest.iter().copied().map(each).collect(),
    }
}
