//! "The reference accepts the word", for a reference that is no machine.

use super::expression::{self, Truth};
use super::input::Input;
use super::set;
use crate::budget::Exhausted;
use crate::question::{Reference, Role};
use crate::smt::{Bit, Gates};

/// A function accepts every input. `None` for a machine.
pub fn accepts(
    reference: &Reference,
    input: &Input,
    gates: &mut Gates,
) -> Result<Option<Truth>, Exhausted> {
    let holds = match reference {
        Reference::Machine(_) => return Ok(None),
        Reference::Formula(formula) if formula.role == Role::Predicate => {
            return expression::accepts(formula, input, gates).map(Some);
        }
        Reference::Formula(_) => Bit::TRUE,
        Reference::Set(set) => set::contains(set, input, gates)?,
    };
    Ok(Some(Truth {
        holds,
        undefined: Bit::FALSE,
    }))
}
