//! The program, tried from outside as its users would.

mod a2c;
mod certificates;
mod check;
mod class;
mod conversion;
mod doubts;
mod exports;
mod feedback;
#[path = "../stored/v1/program.rs"]
mod first_api;
mod forms;
mod functions;
mod grade;
mod handins;
mod jflap;
mod languages;
mod limits;
mod manual;
mod notation;
mod overrides;
mod pictures;
mod pitfalls;
mod platforms;
mod proofs;
mod properties;
mod reading;
mod records;
mod repair;
mod scoring;
mod support;
mod text;
mod transducers;
mod workbench;
