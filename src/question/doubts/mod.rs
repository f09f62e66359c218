//! The other likely readings of a question.
//!
//! `gather` makes the whole `Question`, with the doubts about its `symbols`, about a reference that
//! is `vacuous`, and about what a Turing machine `computes` and where its `output` is.
//! `tapes` is about answers with several, `acceptance` about those that are PDAs,
//! and `idle` catches what all of those would let pass.

mod acceptance;
mod computes;
mod gather;
mod idle;
mod output;
mod symbols;
mod tapes;
mod transducer;
mod vacuous;
