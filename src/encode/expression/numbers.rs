//! The built-in functions on numbers.

use super::bits::Bits;
use super::term::{Partial, Shape, Term, by_cases};
use crate::budget::Exhausted;
use crate::expression::Function::{self, *};
use crate::expression::{Atom, arithmetic};
use crate::smt::{Bit, Gates};
use std::cmp::Ordering;

/// The number that `term` is, and "it is none".
fn number(term: &Term, gates: &mut Gates) -> Result<(Bits, Bit), Exhausted> {
    let mut merged = None;
    for (guard, shape) in term.cases() {
        merged = match (shape.as_number(), merged) {
            (Some(bits), Some(others)) => Some(Bits::select(*guard, &bits, &others, gates)?),
            (bits, others) => bits.or(others),
        };
    }
    let is_other = term.is(|shape| shape.as_number().is_none(), gates)?;
    Ok((merged.unwrap_or_else(|| Bits::constant(0)), is_other))
}

/// `function` takes only numbers, or is `posp`.
pub fn apply(
    function: Function,
    arguments: &[Term],
    care: Bit,
    gates: &mut Gates,
) -> Result<Partial, Exhausted> {
    let (mut numbers, mut others) = (Vec::new(), Vec::new());
    for argument in arguments {
        let (bits, is_other) = number(argument, gates)?;
        numbers.push(bits);
        others.push(is_other);
    }
    let mut undefined = gates.any(others.iter().copied())?;
    let zero = Bits::constant(0);
    let divisor = numbers
        .get(1)
        .and_then(Bits::as_constant)
        .filter(|&divisor| divisor > 0);
    let term = match (function, &numbers[..], divisor) {
        (IsPositive, [x], _) => {
            let is_positive = zero.is_less(x, gates)?;
            return Ok(Term::truth(gates.and(is_positive, !undefined)?).into());
        }
        (Ordered(orders), ..) => {
            // As in the evaluator, a chain stops at its first failure.
            let mut holds = Bit::TRUE;
            undefined = others[0];
            for (pair, &is_other) in numbers.windows(2).zip(&others[1..]) {
                gates.add(&mut undefined, holds, is_other)?;
                let in_order = is_ordered(orders, &pair[0], &pair[1], gates)?;
                holds = gates.and(holds, in_order)?;
            }
            Term::truth(holds)
        }
        (Sign(orders), [x], _) => Term::truth(is_ordered(orders, x, &zero, gates)?),
        (IsEven | IsOdd, [x], _) => Term::truth(x.bit(0).negated_if(function == IsEven)),
        (ToBinary, [x], _) => {
            undefined = gates.or(undefined, x.is_negative())?;
            numeral(x, gates)?
        }
        (Offset(by), [x], _) => x.add(&Bits::constant(by), gates)?.into(),
        (Subtract, [x], _) => zero.subtract(x, gates)?.into(),
        (Abs, [x], _) => Bits::select(x.is_negative(), &zero.subtract(x, gates)?, x, gates)?.into(),
        (Add | Subtract | Multiply | Min | Max, [first, rest @ ..], _) => {
            let combine = |x: Bits, y| binary(function, &x, y, gates);
            rest.iter().try_fold(first.clone(), combine)?.into()
        }
        (Floor, [x, _], Some(divisor)) => x.divide(divisor, gates)?.0.into(),
        (Mod, [x, _], Some(divisor)) => x.divide(divisor, gates)?.1.into(),
        _ => {
            return by_cases(arguments, care, gates, |shapes, _| {
                Ok(on_constants(function, shapes))
            });
        }
    };
    Ok(Partial { term, undefined })
}

fn binary(function: Function, x: &Bits, y: &Bits, gates: &mut Gates) -> Result<Bits, Exhausted> {
    match function {
        Add => x.add(y, gates),
        Subtract => x.subtract(y, gates),
        Multiply => x.multiply(y, gates),
        _ => Bits::select(
            x.is_less(y, gates)?.negated_if(function == Max),
            x,
            y,
            gates,
        ),
    }
}

fn on_constants(function: Function, shapes: &[Shape]) -> Partial {
    let int = |shape: &Shape| {
        if let Shape::Atom(Atom::Int(number)) = *shape {
            Some(number)
        } else {
            None
        }
    };
    let numbers: Option<Vec<i64>> = shapes.iter().map(int).collect();
    let result = numbers.and_then(|numbers| arithmetic(function, &numbers));
    result.map_or_else(Partial::nowhere, |number| Term::int(number).into())
}

fn is_ordered(
    orders: &[Ordering],
    x: &Bits,
    y: &Bits,
    gates: &mut Gates,
) -> Result<Bit, Exhausted> {
    match orders {
        [Ordering::Equal] => x.equals(y, gates),
        [Ordering::Less] => x.is_less(y, gates),
        [Ordering::Greater] => y.is_less(x, gates),
        _ if orders.contains(&Ordering::Less) => Ok(!y.is_less(x, gates)?),
        _ => Ok(!x.is_less(y, gates)?),
    }
}

/// The digits of a natural number without leading zeros: a case for each place of its highest 1.
fn numeral(number: &Bits, gates: &mut Gates) -> Result<Term, Exhausted> {
    let places = (0..(number.width() - 1).max(1)).rev();
    let digit = |place| Term::select(number.bit(place), &Term::int(1), &Term::int(0), gates);
    let digits: Vec<Term> = places.clone().map(digit).collect::<Result<_, _>>()?;
    let (mut cases, mut none_yet) = (Vec::new(), Bit::TRUE);
    for (start, place) in places.enumerate() {
        let leads = if place == 0 {
            Bit::TRUE
        } else {
            number.bit(place)
        };
        cases.push((gates.and(none_yet, leads)?, Shape::list(&digits[start..])));
        none_yet = gates.and(none_yet, !leads)?;
    }
    Term::union(cases, gates)
}

/// The number whose binary digits are `digits`, the high one first.
pub fn from_binary(digits: &[Term], gates: &mut Gates) -> Result<Partial, Exhausted> {
    let (mut ones, mut undefined) = (Vec::new(), Bit::FALSE);
    for digit in digits.iter().rev() {
        let is_one = digit.equals(&Term::int(1), gates)?;
        let is_zero = digit.equals(&Term::int(0), gates)?;
        gates.add(&mut undefined, !is_one, !is_zero)?;
        ones.push(is_one);
    }
    Ok(Partial {
        term: Bits::natural(ones)?.into(),
        undefined,
    })
}
