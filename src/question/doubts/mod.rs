//! The other likely readings of a question.
//!
//! `gather` makes the whole `Question`, with the doubts about its `symbols`, about a reference that
//! is `vacuous`, and about what a Turing machine `computes` and where its `output` is.

mod computes;
mod gather;
mod output;
mod symbols;
mod vacuous;
