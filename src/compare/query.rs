//! The question of `smt` for all lengths up to a bound, as a script that any solver reads.

use super::pair::Pair;
use super::search::difference::Encoder;
use crate::budget::{Budget, Exhausted};
use crate::diagnostic::{Code, Diagnostic};
use crate::encode::slices::with_deep_stack;
use crate::question::Options;
use crate::smt::{Bit, Circuit, Gates};

const LEGEND: &str = "; wP.D is binary digit D of the symbol at position P: true picks the upper half of what is left of the alphabet.";

/// An SMT-LIB script that is satisfiable exactly if an input of at most `longest` symbols tells
/// the machines apart.
pub(crate) fn smt_query(
    pair: &Pair,
    longest: usize,
    options: &Options,
) -> Result<String, Diagnostic> {
    let mut encoder = Encoder::new(pair).map_err(|reason| {
        Diagnostic::error(
            Code::Unsupported,
            format!("there is no SMT query: {reason}"),
        )
    })?;
    let mut circuit = Circuit::new(pair.symbols());
    let budget = &mut Budget::new(u64::MAX).until(options.deadline());
    let gates = &mut Gates {
        logic: &mut circuit,
        budget,
    };
    let mut any_length = || -> Result<Bit, Exhausted> {
        let mut any = Bit::FALSE;
        for length in 0..=longest.min(pair.inputs().longest().unwrap_or(longest)) {
            let differ = encoder.difference(pair, length, gates)?.differ;
            any = gates.or(any, differ)?;
        }
        Ok(any)
    };
    let goal = with_deep_stack(&mut any_length).map_err(|_| {
        Diagnostic::error(Code::Limit, "the SMT query would be too large")
            .help("lower --max-length")
    })?;
    let claim = format!(
        "; sat if a word of length at most {longest} tells the machines apart, and unsat if none does."
    );
    Ok(format!("{claim}\n{LEGEND}\n{}", circuit.smt_lib(goal)))
}
