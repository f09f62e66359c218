//! Turing machines.
//!
//! A `tm` may have several tapes, wildcards and choices. `tape` has its configurations and the
//! proof that one repeats, and `tm_run` is the simulator. `plain` spells out
//! wildcards, variables and blocks.

mod plain;
pub mod tape;
pub mod tm;
pub mod tm_run;
