//! Searches for a word that tells the reference and the answer apart, one length at a time.
//!
//! Each way of searching is a `Strategy`, in a file of its name, and `catalog` lists them.
//! `portfolio` gives each length to whichever has lately been cheapest.

pub mod catalog;
mod charts;
pub(super) mod enumerate;
mod fingerprint;
pub(super) mod portfolio;
mod random;
pub(super) mod slice;
mod smt;
mod smt_unroll;
pub mod strategy;
pub(super) mod symbolic;
