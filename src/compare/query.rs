//! The question of `smt` for all lengths up to a bound, as a script that any solver reads.

use super::options::Options;
use super::pair::Pair;
use super::search::symbolic;
use crate::budget::Budget;
use crate::diagnostic::{Code, Diagnostic};
use crate::encode::slices::with_deep_stack;
use crate::smt::{Bit, Circuit, Gates};

/// An SMT-LIB script that is satisfiable exactly if a word of at most `longest` symbols tells the machines apart.
pub(crate) fn smt_query(
    pair: &Pair,
    longest: usize,
    options: &Options,
) -> Result<String, Diagnostic> {
    let unsupported = |reason: String| {
        Diagnostic::error(
            Code::Unsupported,
            format!("there is no SMT query: {reason}"),
        )
    };
    let sides = symbolic::Sides::new(pair).map_err(unsupported)?;
    let (mut circuit, budget) = (
        Circuit::new(pair.symbols()),
        &mut Budget::new(u64::MAX).until(options.deadline()),
    );
    let gates = &mut Gates {
        logic: &mut circuit,
        budget,
    };
    let lengths = 0..=if pair.symbols() == 0 { 0 } else { longest };
    let goal = with_deep_stack(|| {
        lengths.into_iter().try_fold(Bit::FALSE, |any, length| {
            let differ = sides
                .difference(pair, length, gates, &mut symbolic::Progress::default())?
                .differ;
            gates.or(any, differ)
        })
    });
    let goal = goal.map_err(|_| {
        Diagnostic::error(Code::Limit, "the SMT query would be too large")
            .help("lower --max-length")
    })?;
    let legend = "; wP.D is binary digit D of the symbol at position P: true picks the upper half of what is left of the alphabet.";
    Ok(format!(
        "; sat if a word of length at most {longest} tells the machines apart, and unsat if none does.\n{legend}\n{}",
        circuit.smt_lib(goal)
    ))
}
