//! Searches for a word that tells the reference and the answer apart, one length at a time.
//!
//! Each way of searching is a `Strategy`, and `catalog` lists them. `portfolio` gives each length
//! to whichever has lately been cheapest. `enumerate` and `random` replay words. `slice`, `smt` and
//! `fingerprint` work on the `charts` of two grammars, and `smt_unroll` on the runs of two PDAs.
//! `symbolic` is for any other pair, and solves its `difference` by Z3 or on decision diagrams.

pub mod catalog;
mod charts;
pub(crate) mod difference;
mod enumerate;
mod fingerprint;
pub(crate) mod portfolio;
mod random;
pub(crate) mod slice;
mod smt;
mod smt_unroll;
pub mod strategy;
mod symbolic;
mod undecided;
