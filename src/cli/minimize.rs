use super::convert::Destination;
use super::input::Input;
use super::output::Output;
use crate::diagnostic::Error;
use crate::format::Context;

use std::path::PathBuf;

/// Print the minimal DFA of a finite automaton, a regular expression or a right-linear grammar,
/// or the minimal form of a Mealy or Moore machine
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword minimize odd.txt")]
pub struct Minimize {
    /// The machine, as FILE or FILE:NAME
    file: PathBuf,
    #[command(flatten)]
    destination: Destination,
}

impl Minimize {
    pub fn run(self) -> Result<Output, Error> {
        let machine = Input::open(&self.file).machine(&Context::default())?;
        let written = self.destination.write(&machine.minimized()?)?;
        Ok(written.with(machine.warnings()))
    }
}
