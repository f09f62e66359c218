//! What each built-in function does.

use super::builtin::Function::{self, *};
use super::runtime::{Runtime, Stop};
use super::value::{Atom, Value};

/// There are as many `arguments` as the function takes.
pub fn apply(
    function: Function,
    runtime: &mut Runtime,
    arguments: &[Value],
) -> Result<Value, Stop> {
    Ok(match (function, arguments) {
        (Accepts, _) => runtime.accepts(arguments)?.into(),
        (FinalState, _) => runtime.final_state(arguments)?,
        (FinalConfiguration, _) => runtime.configuration(arguments)?,
        (Output, _) => runtime.output(arguments)?,
        (LeftOfHead, [configuration]) => {
            let left = runtime
                .shared(configuration)?
                .get(1)
                .unwrap_or(configuration);
            let in_order = runtime.list(left)?.iter().rev();
            in_order.skip_while(|cell| !cell.holds()).cloned().collect()
        }

        (Not, [x]) => (!x.holds()).into(),
        (Iff, [x, y]) => (x.holds() == y.holds()).into(),
        (Xor, [x, y]) => (x.holds() != y.holds()).into(),
        (Same | Distinct, [x, y]) => {
            runtime.spend(x.weight() / 2)?;
            ((x == y) == (function == Same)).into()
        }

        (Append, parts) => {
            let mut items = Vec::new();
            for part in parts {
                items.extend_from_slice(runtime.list(part)?);
            }
            items.into_iter().collect()
        }
        (Cons, [first, rest]) => std::iter::once(first)
            .chain(runtime.list(rest)?)
            .cloned()
            .collect(),
        (ListOf, items) => items.iter().cloned().collect(),
        (Item(place), [list]) => item(runtime, list, place)?,
        (Nth, [place, list]) => item(runtime, list, runtime.count(place)?)?,
        (Rest(count), [list]) => Value::List(runtime.shared(list)?.skip(count)),
        (NthRest, [count, list]) => Value::List(runtime.shared(list)?.skip(runtime.count(count)?)),
        (Last, [list]) => {
            let list = runtime.shared(list)?;
            Value::List(list.skip(list.len().saturating_sub(1)))
        }
        (Take, [count, list]) => {
            let items = runtime.list(list)?.iter();
            items.take(runtime.count(count)?).cloned().collect()
        }
        (IsEmpty, [list]) => runtime.shared(list)?.is_empty().into(),
        (IsCons, [x]) => x.as_list().is_some_and(|list| !list.is_empty()).into(),
        (IsAtom, [x]) => x.as_list().is_none_or(|list| list.is_empty()).into(),
        (IsList, [x]) => x.as_list().is_some().into(),
        (Reverse, [list]) => runtime.list(list)?.iter().rev().cloned().collect(),
        (Length, [list]) => (runtime.shared(list)?.len() as i64).into(),
        (Count, [x, list]) => {
            let copies = runtime.list(list)?.iter().filter(|&item| item == x);
            (copies.count() as i64).into()
        }
        (Contains, [x, list]) => runtime.list(list)?.contains(x).into(),
        (Member, [x, list]) => {
            let items = runtime.list(list)?.iter();
            items.skip_while(|&item| item != x).cloned().collect()
        }
        (Remove, [x, list]) => {
            let items = runtime.list(list)?.iter();
            items.filter(|&item| item != x).cloned().collect()
        }
        (RemoveFinalNils, [list]) => {
            let cells = runtime.list(list)?;
            let end = cells
                .iter()
                .rposition(Value::holds)
                .map_or(0, |last| last + 1);
            cells[..end].iter().cloned().collect()
        }
        (MakeList, [count, x]) => repeated(runtime, count, std::slice::from_ref(x))?,
        (Repeat, [count, list]) => {
            let items = runtime.list(list)?;
            repeated(runtime, count, items)?
        }
        (Split, [separator, list]) => {
            let parts = runtime.list(list)?.split(|item| item == separator);
            parts
                .map(|part| part.iter().cloned().collect::<Value>())
                .collect()
        }
        (FromBinary, [digits]) => from_binary(runtime, digits)?.into(),
        (ToBinary, [number]) => to_binary(runtime, number)?,

        (IsPositive, [x]) => matches!(x.atom(), Some(Atom::Int(1..))).into(),
        (Ordered(orders), _) => {
            let mut holds = true;
            for pair in arguments.windows(2) {
                holds =
                    holds && orders.contains(&runtime.int(&pair[0])?.cmp(&runtime.int(&pair[1])?));
            }
            holds.into()
        }
        (Sign(orders), [x]) => orders.contains(&runtime.int(x)?.cmp(&0)).into(),
        (IsEven, [x]) => (runtime.int(x)? % 2 == 0).into(),
        (IsOdd, [x]) => (runtime.int(x)? % 2 != 0).into(),
        _ => {
            let numbers = arguments.iter().map(|number| runtime.int(number));
            let numbers: Vec<i64> = numbers.collect::<Result<_, _>>()?;
            arithmetic(function, &numbers)
                .ok_or_else(out_of_range)?
                .into()
        }
    })
}

/// `None` if the result is no whole number of 64 bits.
pub fn arithmetic(function: Function, numbers: &[i64]) -> Option<i64> {
    let fold = |first: i64, rest: &[i64], operation: fn(i64, i64) -> Option<i64>| {
        rest.iter().copied().try_fold(first, operation)
    };
    match (function, numbers) {
        (Add, _) => fold(0, numbers, i64::checked_add),
        (Multiply, _) => fold(1, numbers, i64::checked_mul),
        (Subtract, [x]) => x.checked_neg(),
        (Subtract, [x, rest @ ..]) => fold(*x, rest, i64::checked_sub),
        (Offset(by), [x]) => x.checked_add(by),
        (Divide, &[x, y]) => x.checked_div(y).filter(|_| x % y == 0),
        (Floor, &[x, y]) => floor(x, y),
        (Mod, &[x, y]) => x.checked_sub(floor(x, y)?.checked_mul(y)?),
        (Power, &[x, y]) => x.checked_pow(y.try_into().ok()?),
        (Abs, [x]) => x.checked_abs(),
        (Min, _) => numbers.iter().copied().min(),
        (Max, _) => numbers.iter().copied().max(),
        _ => unreachable!("the arguments of {function:?} were counted when it was compiled"),
    }
}

fn out_of_range() -> Stop {
    Stop::Limit("a result is no whole number of at most 64 bits".to_string())
}

/// Division that rounds down, as Lisp's does.
fn floor(x: i64, y: i64) -> Option<i64> {
    Some(x.checked_div(y)? - i64::from(x % y != 0 && (x < 0) != (y < 0)))
}

fn item(runtime: &Runtime, list: &Value, place: usize) -> Result<Value, Stop> {
    Ok(runtime
        .shared(list)?
        .get(place)
        .cloned()
        .unwrap_or(false.into()))
}

fn repeated(runtime: &mut Runtime, count: &Value, items: &[Value]) -> Result<Value, Stop> {
    let length = runtime.count(count)?.saturating_mul(items.len());
    runtime.spend(length)?;
    Ok(items.iter().cycle().take(length).cloned().collect())
}

/// The high digit comes first, and the empty word is 0.
fn from_binary(runtime: &mut Runtime, digits: &Value) -> Result<i64, Stop> {
    let mut number = Some(0i64);
    for digit in runtime.list(digits)? {
        let Some(Atom::Int(digit @ (0 | 1))) = digit.atom() else {
            return Err(runtime.expected("a binary numeral", digits));
        };
        number = number.and_then(|high| Some(high.checked_mul(2)? + digit));
    }
    number.ok_or_else(out_of_range)
}

/// Without leading zeros, except that 0 is `(0)`.
fn to_binary(runtime: &Runtime, value: &Value) -> Result<Value, Stop> {
    let number = runtime.int(value)?;
    if number < 0 {
        return Err(runtime.expected("a natural number", value));
    }
    let places = (0..=number.checked_ilog2().unwrap_or(0)).rev();
    Ok(places
        .map(|place| Value::from(number >> place & 1))
        .collect())
}
