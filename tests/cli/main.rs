//! The program, tried from outside as its users would.

mod a2c;
mod check;
mod class;
mod conversion;
mod doubts;
mod forms;
mod functions;
mod grade;
mod jflap;
mod languages;
mod limits;
mod manual;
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
mod transducers;
