//! The built-in functions on lists.

use super::bits::Bits;
use super::numbers::from_binary;
use super::term::{LONGEST, Partial, Shape, Term};
use crate::budget::{Exhausted, within};
use crate::expression::Atom;
use crate::expression::Function::{self, *};
use crate::smt::{Bit, Gates};

/// The arguments of one case of a call, by their types.
#[derive(Default)]
pub struct Arguments<'a> {
    /// Where a negative number is none.
    count: usize,
    lists: Vec<&'a [Term]>,
}

impl<'a> Arguments<'a> {
    /// `None` if a shape is not a number where `is_count` says so, or not a list elsewhere.
    pub fn new(shapes: &'a [Shape], is_count: &[bool]) -> Option<Self> {
        let mut arguments = Arguments::default();
        for (shape, is_count) in shapes.iter().zip(is_count) {
            match (shape, is_count) {
                (Shape::Atom(Atom::Int(count)), true) => {
                    arguments.count = (*count).try_into().unwrap_or(0)
                }
                (Shape::List(items), false) => arguments.lists.push(items),
                _ => return None,
            }
        }
        Some(arguments)
    }
}

/// `values` are the arguments that may be anything, which need not be split into cases.
pub fn apply(
    function: Function,
    values: &[Term],
    arguments: &Arguments,
    gates: &mut Gates,
) -> Result<Partial, Exhausted> {
    let Arguments { count, lists } = arguments;
    let items = lists.first().copied().unwrap_or_default();
    let item = |place: usize| items.get(place).cloned().unwrap_or_else(Term::nil);
    let after = |count: usize| &items[count.min(items.len())..];
    let term = match (function, values) {
        (Append, _) => Term::list(&lists.concat(), gates)?,
        (Cons | ListOf, _) => Term::list(&[values, items].concat(), gates)?,
        (Item(place), _) => item(place),
        (Nth, _) => item(*count),
        (Rest(count), _) => Term::list(after(count), gates)?,
        (NthRest, _) => Term::list(after(*count), gates)?,
        (Last, _) => Term::list(after(items.len().saturating_sub(1)), gates)?,
        (Take, _) => Term::list(&items[..items.len().min(*count)], gates)?,
        (IsEmpty, _) => Term::truth(Bit::TRUE.negated_if(!items.is_empty())),
        (Reverse, _) => Term::list(&items.iter().rev().cloned().collect::<Vec<_>>(), gates)?,
        (Length, _) => Term::int(items.len() as i64),
        (MakeList, _) => repeated(*count, values, gates)?,
        (Repeat, _) => repeated(*count, items, gates)?,
        (RemoveFinalNils, _) => without_final_nils(items, gates)?,
        (FromBinary, _) => return from_binary(items, gates),
        (Count, [x]) => Bits::count(&matches(x, items, gates)?, gates)?.into(),
        (Contains, [x]) => {
            let found = matches(x, items, gates)?;
            Term::truth(gates.any(found.into_iter().rev())?)
        }
        (Member, [x]) => from_first(&matches(x, items, gates)?, items, gates)?,
        (Remove, [x]) => {
            let mut kept = Term::nil();
            for (item, is_x) in items.iter().zip(matches(x, items, gates)?).rev() {
                kept = Term::select(is_x, &kept, &cons(item, &kept, gates)?, gates)?;
            }
            kept
        }
        (Split, [separator]) => split(&matches(separator, items, gates)?, items, gates)?,
        // Machines are not run symbolically from inside an expression.
        _ => return Err(Exhausted::Size),
    };
    Ok(term.into())
}

/// For each item: "it is `x`".
fn matches(x: &Term, items: &[Term], gates: &mut Gates) -> Result<Vec<Bit>, Exhausted> {
    items.iter().map(|item| item.equals(x, gates)).collect()
}

fn repeated(count: usize, items: &[Term], gates: &mut Gates) -> Result<Term, Exhausted> {
    let length = count.saturating_mul(items.len());
    within(length, LONGEST)?;
    Term::list(
        &items
            .iter()
            .cycle()
            .take(length)
            .cloned()
            .collect::<Vec<_>>(),
        gates,
    )
}

/// `rest` is a list in every case.
fn cons(first: &Term, rest: &Term, gates: &mut Gates) -> Result<Term, Exhausted> {
    let mut cases = Vec::new();
    for (guard, shape) in rest.cases() {
        let items = [
            std::slice::from_ref(first),
            shape.as_list().unwrap_or_default(),
        ]
        .concat();
        gates.budget.spend(items.len())?;
        cases.push((*guard, Shape::List(items.into())));
    }
    Term::union(cases, gates)
}

/// The items from the first for which `wanted` holds, or `nil`.
fn from_first(wanted: &[Bit], items: &[Term], gates: &mut Gates) -> Result<Term, Exhausted> {
    let (mut cases, mut none_yet) = (Vec::new(), Bit::TRUE);
    for (start, &is_wanted) in wanted.iter().enumerate() {
        let starts_here = gates.and(none_yet, is_wanted)?;
        if starts_here != Bit::FALSE {
            gates.budget.spend(items.len() - start)?;
            cases.push((starts_here, Shape::list(&items[start..])));
        }
        none_yet = gates.and(none_yet, !is_wanted)?;
    }
    cases.push((none_yet, Shape::list(&[])));
    Term::union(cases, gates)
}

pub fn without_first_nils(items: &[Term], gates: &mut Gates) -> Result<Term, Exhausted> {
    let wanted: Vec<Bit> = items
        .iter()
        .map(|item| item.holds(gates))
        .collect::<Result<_, _>>()?;
    from_first(&wanted, items, gates)
}

pub fn without_final_nils(items: &[Term], gates: &mut Gates) -> Result<Term, Exhausted> {
    let reversed = |items: &[Term]| items.iter().rev().cloned().collect::<Vec<Term>>();
    let backwards = without_first_nils(&reversed(items), gates)?;
    let forwards = |(guard, shape): &(Bit, Shape)| {
        (
            *guard,
            Shape::list(&reversed(shape.as_list().unwrap_or_default())),
        )
    };
    Term::union(backwards.cases().iter().map(forwards), gates)
}

/// From the right: a separator opens a new first part, and any other item joins the first part.
fn split(separators: &[Bit], items: &[Term], gates: &mut Gates) -> Result<Term, Exhausted> {
    let (mut first, mut others) = (Term::nil(), Term::nil());
    for (item, &is_separator) in items.iter().zip(separators).rev() {
        others = Term::select(is_separator, &cons(&first, &others, gates)?, &others, gates)?;
        first = Term::select(
            is_separator,
            &Term::nil(),
            &cons(item, &first, gates)?,
            gates,
        )?;
    }
    cons(&first, &others, gates)
}
