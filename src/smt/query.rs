//! What a circuit asks of a solver.

use super::logic::Bit;

/// WebAssembly has no Z3.
pub const HAS_SOLVER: bool = !cfg!(target_family = "wasm");

pub struct Query {
    /// New nodes: each is the conjunction of its operands, or an input if it has none.
    pub gates: Vec<(usize, Vec<Bit>)>,
    pub goal: Bit,
    /// The nodes whose values a solution should give.
    pub wanted: Vec<usize>,
}
