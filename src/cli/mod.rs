//! The command line: a file for each command. No other module prints.
//!
//! `program` lists the commands, parses the arguments and runs one. Each gives back an `output`,
//! which is printed as text or as JSON. `process` has what several of them need from the process.

mod audit;
mod bench;
mod check;
mod convert;
mod draw;
mod grade;
mod init;
mod input;
mod manual;
mod minimize;
mod output;
mod package;
mod process;
mod program;
mod run;
mod test;
mod validate;
mod verify;
mod worker;

pub use program::main;
