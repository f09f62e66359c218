//! Files to work, and drawings to text and back.

use super::work::{Desk, Work};
use crate::compare::{self, Pair};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::feedback::draw::Picture;
use crate::format::jflap::diagram::{Diagram, MARGIN};
use crate::format::{Document, jflap, text};
use crate::machine::Machine;
use crate::question::alphabet::{Alphabet, Basis};
use crate::question::{Compare, Question, Reference};
use std::sync::Arc;

impl Desk<'_> {
    /// A JFLAP file becomes a drawing or text, since nobody edits its XML.
    pub fn open(&self, name: &str, bytes: Vec<u8>) -> Result<Work, Error> {
        let file = self.file(name, bytes);
        let is_unread = file.source.text.is_empty() && !file.diagnostics.is_empty();
        if is_unread || file.is_jflap() && file.definitions.is_empty() {
            return Err(Error(file.report()));
        }
        let as_it_is = Work::Text(file.source.text.clone());
        if !file.is_jflap() {
            return Ok(as_it_is);
        }
        if let Some(diagram) = Diagram::read(&file.source) {
            return Ok(Work::Diagram(diagram));
        }
        self.machine(&as_it_is)?;
        let converted = self
            .as_drawing(&as_it_is)
            .or_else(|_| self.as_text(&as_it_is));
        Ok(converted.unwrap_or(as_it_is))
    }

    pub fn machine(&self, work: &Work) -> Result<Machine, Error> {
        let answer = self.answer(&self.document(work)?);
        answer.machine.ok_or(Error(answer.diagnostics))
    }

    pub fn as_text(&self, work: &Work) -> Result<Work, Error> {
        let machine = self.machine(work)?;
        self.faithful(Work::Text(text::write::text(&machine)?), &machine)
    }

    pub fn as_drawing(&self, work: &Work) -> Result<Work, Error> {
        let file = Document::parse("", self.as_jflap(work)?);
        let refusal = "only a finite automaton, a PDA or a Turing machine can be drawn here";
        let diagram = Diagram::read(&file.source);
        Ok(Work::Diagram(diagram.ok_or_else(|| {
            Diagnostic::error(Code::Unsupported, refusal)
        })?))
    }

    pub fn as_jflap(&self, work: &Work) -> Result<String, Error> {
        if let Work::Diagram(_) = work {
            return Ok(work.contents()?);
        }
        let machine = self.machine(work)?;
        let mut positions = machine.origin.positions.clone();
        if positions.is_empty() {
            let picture = Picture::new(&machine).map(|picture| picture.positions());
            let shifted = |(x, y): (f64, f64)| (x.round() + MARGIN, y.round() + MARGIN);
            positions.extend(picture.unwrap_or_default().into_iter().map(shifted));
        }
        let file = Work::Text(jflap::write(&machine, &positions)?);
        Ok(self.faithful(file, &machine)?.contents()?)
    }

    /// Notations differ in their conventions, such as what a stack starts with. A student must not
    /// lose a mark by that.
    fn faithful(&self, converted: Work, original: &Machine) -> Result<Work, Error> {
        let runner = self.runner(original, &[])?;
        let compare = match (self.task, original.transducer()) {
            (Some(task), _) => task.stand_in().question.compare,
            (None, Some(_)) => Compare::Output,
            (None, None) => Compare::Accept,
        };
        let alphabet = Alphabet {
            symbols: runner.machine.alphabet.clone(),
            basis: Basis::Read,
        };
        let reference = Reference::of_machine(&runner.machine, runner.semantics);
        let question = Question::plain(reference, alphabet, compare, runner.semantics);
        let pair = Pair::admitted(Arc::new(question), &self.machine(&converted)?);
        if compare::seems_right(&pair) {
            return Ok(converted);
        }
        let message = "in that notation the machine would not do the same";
        Err(Diagnostic::error(Code::Unsupported, message)
            .help("keep it as it is")
            .into())
    }
}
