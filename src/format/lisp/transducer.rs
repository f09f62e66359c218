//! `gen-mealy` and `gen-moore`.

use super::builder::Builder;
use super::components::Scope;
use super::form::Form;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::finite::transducer::{Move, Transducer};
use crate::machine::{Body, Model, Word};
use crate::text::listed;
use rustc_hash::FxHashSet;

impl Builder<'_> {
    pub(super) fn transducer(&mut self, model: Model) -> Option<Body> {
        let start = self.state(":start");
        let outputs = Scope::declare(&self.components, ":output-alphabet", &mut self.notes);
        let state_outputs = (model == Model::Moore).then(|| self.state_outputs(&outputs));
        let shape = match model {
            Model::Moore => "((state symbol) . target)",
            _ => "((state symbol) . (target output))",
        };
        let (mut moves, mut seen, mut size) = (Vec::new(), FxHashSet::default(), 0);
        self.rows(":transition-fun", shape, |this, row, key, rest| {
            let Some((&target, written)) = rest.split_first() else {
                return false;
            };
            if written.is_empty() != (model == Model::Moore) {
                return false;
            }
            let Some(step) = this.transducer_move(key, target, written, &outputs) else {
                return true;
            };
            size += step.read.len() + step.write.len();
            if seen.insert(step.clone()) {
                moves.push(step);
                this.moves.push(row.span());
            } else {
                this.duplicate(row, key, true);
            }
            true
        });
        let rows = self.components.get(":transition-fun")?.head_span();
        self.notes
            .limit(size, limits::MOVES, "symbols in the moves", rows)?;
        let transducer = Transducer {
            states: std::mem::take(&mut self.states.names),
            outputs: outputs.names,
            start: start?,
            moves,
            state_outputs,
        };
        Some(Body::Transducer(transducer))
    }

    fn transducer_move(
        &mut self,
        [from, symbols]: [Form; 2],
        to: Form,
        written: &[Form],
        outputs: &Scope,
    ) -> Option<Move> {
        let from = self.states.resolve(from, &mut self.notes);
        let read = self.alphabet.resolve_string(symbols, &mut self.notes);
        let to = self.states.resolve(to, &mut self.notes);
        let write = outputs.resolve_strings(written, &mut self.notes);
        if read.as_ref().is_some_and(Word::is_empty) {
            let help = "only an NFA or a PDA can move without reading a symbol";
            self.notes.error(
                Code::Syntax,
                symbols.span(),
                "this move reads nothing",
                help,
            );
            return None;
        }
        Some(Move {
            from: from?,
            read: read?,
            write: write?,
            to: to?,
        })
    }

    fn state_outputs(&mut self, outputs: &Scope) -> Vec<Word> {
        let mut given: Vec<Option<Word>> = vec![None; self.states.names.len()];
        self.rows(
            ":output-fun",
            "(state . output)",
            |this, row, [name], rest| {
                let state = this.states.resolve(name, &mut this.notes);
                let output = outputs
                    .resolve_strings(rest, &mut this.notes)
                    .unwrap_or_default();
                if state.is_some_and(|state| given[state].replace(output).is_some()) {
                    let message = format!("there is already an output for {}", name.text());
                    this.notes.error(
                        Code::DuplicateName,
                        row.span(),
                        message,
                        "remove one of the two",
                    );
                }
                !rest.is_empty()
            },
        );
        let missing = (0..given.len()).filter(|&state| given[state].is_none());
        let count = missing.clone().count();
        if let Some(rows) = self.components.get(":output-fun").filter(|_| count > 0) {
            let names = listed(missing.map(|state| &self.states.names[state]), count, 20);
            self.notes.error(
                Code::MissingComponent,
                rows.head_span(),
                format!("there is no output for {names}"),
                "every state has one; write :e for the empty string",
            );
        }
        given.into_iter().map(Option::unwrap_or_default).collect()
    }
}
