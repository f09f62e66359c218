//! JFLAP 8's building blocks, laid out as one machine.
//!
//! There, an arrow reads a symbol and then runs the block that it points to, which must end in one
//! of its final states. A block's own state is where control stands once the block has run. So the
//! initial block is not run at the start.

use super::drawing::{Arrow, Drawing};
use super::element::{Element, child, field, place};
use super::turing::Builder;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::turing::tm::{Action, Direction, Move, Nesting, Read};
use crate::machine::{State, marked};

impl<'a> Builder<'a, '_> {
    /// Adds the moves of a `block_tm`, and all that its blocks hold.
    pub(super) fn blocks(&mut self, drawing: &Drawing<'a>, depth: usize) -> Option<()> {
        let mut entries = Vec::new();
        for (block, &element) in (drawing.first..).zip(&drawing.elements) {
            entries.push(self.block(block, element, depth)?);
        }
        for arrow in &drawing.arrows {
            let read = self.condition(arrow)?;
            self.add_jump(
                arrow.from,
                read,
                entries[arrow.to - drawing.first],
                arrow.element,
            );
        }
        self.tm
            .nesting
            .resize(self.tm.states.len(), Nesting::default());
        self.tm.accept.resize(self.tm.states.len(), false);
        Some(())
    }

    /// Adds the machine inside a block, and gives the state in which it starts.
    fn block(&mut self, block: State, element: Element<'a>, depth: usize) -> Option<State> {
        let span = place(element, "name");
        let name = crate::text::clipped(&self.tm.states[block], 100);
        let what = "building blocks inside each other";
        self.reader
            .notes
            .limit(depth + 1, limits::BLOCK_NESTING, what, span)?;
        let machine = child(element, "structure");
        let Some(machine) =
            machine.filter(|&inner| matches!(field(inner, "tapes").trim(), "" | "1"))
        else {
            return self.refuse(
                element,
                &format!("the block {name} holds no machine with one tape"),
            );
        };
        let inner = self
            .reader
            .level(machine, &format!("{name}/"), &mut self.tm.states)?;
        let Some(start) = inner.start else {
            return self.refuse(element, &format!("the block {name} has no initial state"));
        };
        // JFLAP 8 would take such a move, and come back if it led nowhere.
        if inner
            .arrows
            .iter()
            .any(|arrow| inner.accept[arrow.from - inner.first])
        {
            return self.refuse(
                element,
                &format!("in the block {name}, an arrow leaves a final state"),
            );
        }
        match machine.attribute("type") {
            Some("block_tm") => self.blocks(&inner, depth + 1)?,
            _ => self.add_moves(&inner),
        }
        for last in marked(&inner.accept) {
            self.add_jump(inner.first + last, Read::Any, block, element);
        }
        Some(start)
    }

    fn refuse<T>(&mut self, element: Element, message: &str) -> Option<T> {
        let help = "edit the block in JFLAP, and save the file again";
        self.reader
            .notes
            .error(Code::Unsupported, place(element, "name"), message, help);
        None
    }

    /// A symbol, `~` or `!x`.
    fn condition(&mut self, arrow: &Arrow<'a>) -> Option<Read> {
        let text = field(arrow.element, "read").trim();
        match text.strip_prefix('!') {
            Some(other) => self.symbol(other.trim()).map(Read::Not),
            None if text == "~" => Some(Read::Any),
            None => self.symbol(text).map(Read::Symbol),
        }
    }

    /// A move that changes only the state.
    fn add_jump(&mut self, from: State, read: Read, to: State, element: Element) {
        let action = Action {
            read,
            bind: None,
            write: None,
            direction: Direction::Stay,
        };
        self.add(
            Move {
                from,
                actions: vec![action],
                to,
            },
            element,
        );
    }
}
