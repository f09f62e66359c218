//! What a question's formula says of the unknown word, and of a machine's output on it.

use super::eval::Evaluator;
use super::lists::{without_final_nils, without_first_nils};
use super::term::{Partial, Shape, Term, by_cases};
use crate::budget::Exhausted;
use crate::encode::input::Input;
use crate::encode::unrolled::Output;
use crate::expression::Value;
use crate::question::{Formula, Role};
use crate::smt::{Bit, Gates};

/// Of the inputs only.
pub struct Truth {
    pub holds: Bit,
    /// "The expression has no value." There `holds` is arbitrary.
    pub undefined: Bit,
}

fn word(formula: &Formula, input: &Input, gates: &mut Gates) -> Result<Term, Exhausted> {
    let mut items = Vec::new();
    for bits in &input.symbols {
        let mut cases = Vec::new();
        for (&bit, symbol) in bits.iter().zip(formula.symbols()) {
            // Conditions that know the promise stay as small as the set of inputs is.
            cases.push((gates.and(bit, input.promised)?, Shape::from(symbol)));
        }
        items.push(Term::union(cases, gates)?);
    }
    Term::list(&items, gates)
}

fn evaluate(
    formula: &Formula,
    variables: &[Term],
    care: Bit,
    gates: &mut Gates,
) -> Result<Partial, Exhausted> {
    Evaluator::new(&formula.program, care).eval(formula.expr(), variables, gates)
}

fn truth(value: Partial, gates: &mut Gates) -> Result<Truth, Exhausted> {
    Ok(Truth {
        holds: value.term.holds(gates)?,
        undefined: value.undefined,
    })
}

/// "The predicate holds of the word."
pub fn accepts(formula: &Formula, input: &Input, gates: &mut Gates) -> Result<Truth, Exhausted> {
    let word = word(formula, input, gates)?;
    truth(evaluate(formula, &[word], input.promised, gates)?, gates)
}

/// "`output` is a right one for the word", by a function or a relation. `cells` are the values of
/// the machine's tape symbols.
pub fn outputs(
    formula: &Formula,
    input: &Input,
    output: &Output,
    cells: &[Value],
    gates: &mut Gates,
) -> Result<Truth, Exhausted> {
    let word = word(formula, input, gates)?;
    let actual = output_list(output, cells, gates)?;
    if formula.role == Role::Relation {
        return truth(
            evaluate(formula, &[word, actual], input.promised, gates)?,
            gates,
        );
    }
    let value = evaluate(formula, &[word], input.promised, gates)?;
    let expected = as_output(&value.term, input.promised, gates)?;
    Ok(Truth {
        holds: expected.term.equals(&actual, gates)?,
        undefined: gates.or(value.undefined, expected.undefined)?,
    })
}

fn output_list(output: &Output, cells: &[Value], gates: &mut Gates) -> Result<Term, Exhausted> {
    let length = output
        .keys()
        .next_back()
        .map_or(0, |&(offset, _)| offset + 1);
    let mut items = Vec::new();
    for offset in 0..length {
        let symbols = output.range((offset, 0)..(offset + 1, 0));
        let mut cases: Vec<_> = symbols
            .map(|(&(_, symbol), &bit)| (bit, Shape::from(&cells[symbol])))
            .collect();
        let is_blank = !gates.any(cases.iter().map(|&(bit, _)| bit))?;
        cases.push((is_blank, Shape::list(&[])));
        items.push(Term::union(cases, gates)?);
    }
    without_final_nils(&items, gates)
}

/// A function's value without the blanks at its ends. It has to be a list of symbols.
fn as_output(value: &Term, care: Bit, gates: &mut Gates) -> Result<Partial, Exhausted> {
    by_cases(std::slice::from_ref(value), care, gates, |shapes, gates| {
        let Some(items) = shapes[0].as_list() else {
            return Ok(Partial::nowhere());
        };
        let mut undefined = Bit::FALSE;
        for item in items {
            let is_nested = item.is(
                |shape| shape.as_list().is_some_and(|inner| !inner.is_empty()),
                gates,
            )?;
            undefined = gates.or(undefined, is_nested)?;
        }
        let start = without_first_nils(items, gates)?;
        let trimmed = by_cases(&[start], care, gates, |shapes, gates| {
            Ok(without_final_nils(shapes[0].as_list().unwrap_or_default(), gates)?.into())
        })?;
        Ok(Partial {
            undefined,
            ..trimmed
        })
    })
}
