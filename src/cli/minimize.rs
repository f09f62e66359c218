use super::convert::Destination;
use super::output::Output;
use crate::diagnostic::Error;
use crate::machine::finite::dfa::Dfa;
use crate::machine::finite::minimize::minimize_with_members;
use crate::machine::{AcceptBy, Body, Machine, Model};
use std::path::PathBuf;

/// Print the minimal DFA of a finite automaton, a regular expression or a right-linear grammar
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword minimize odd.lisp")]
pub struct Minimize {
    /// The machine, as FILE or FILE:NAME
    file: PathBuf,
    #[command(flatten)]
    destination: Destination,
}

impl Minimize {
    pub fn run(self) -> Result<Output, Error> {
        let machine = Machine::open(&self.file)?;
        let converted = machine.convert(Model::Dfa, AcceptBy::default())?;
        let Some(dfa) = converted.dfa().map(Dfa::completed) else {
            unreachable!("it was converted to a DFA")
        };
        let (table, members) = minimize_with_members(&dfa.table);
        // Each state keeps the name of one of those that it stands for.
        let minimal = match machine.model() {
            Model::Dfa => Dfa {
                states: members.iter().map(|&member| &dfa.states[member]).collect(),
                table,
            },
            _ => Dfa::numbered(table),
        };
        Ok(self
            .destination
            .write(&machine.with_body(Body::Dfa(minimal)))?
            .with(machine.warnings()))
    }
}
