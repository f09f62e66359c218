//! What stands in Z3's place in WebAssembly. Every query is too large for it.

use super::query::Query;
use crate::budget::{Budget, Exhausted};

pub struct Solver;

impl Solver {
    pub fn start() -> Solver {
        Solver
    }

    pub fn ask(&mut self, _: Query, _: &mut Budget) -> Result<Option<Vec<bool>>, Exhausted> {
        Err(Exhausted::Size)
    }
}
