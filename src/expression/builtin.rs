//! The built-in functions. They are all pure: none can reach a file, a process or the network.

use super::eval::{Evaluator, Stop};
use super::types::Type::{self, Any, Bool, Configuration, Int, List};
use super::value::{Atom, Value};
use crate::machine::Model;

/// What the monoid procedure needs to know of a function.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Other,
    /// Joins words, and for `cons` a symbol.
    Append,
    Cons,
    Reverse,
    /// Takes a count first, and then a word or, for `make-list`, a symbol.
    Repeat,
    MakeList,
    Accept,
    State,
}

type Apply = fn(&mut Evaluator, &[Value]) -> Result<Value, Stop>;

pub struct Builtin {
    pub names: &'static [&'static str],
    /// Where the first is a machine, the machine and the word may come in either order.
    pub parameters: &'static [Type],
    /// The type of any further arguments.
    pub more: Option<Type>,
    pub result: Type,
    pub role: Role,
    pub apply: Apply,
}

const fn fixed(
    names: &'static [&'static str],
    parameters: &'static [Type],
    result: Type,
    apply: Apply,
) -> Builtin {
    Builtin {
        names,
        parameters,
        more: None,
        result,
        role: Role::Other,
        apply,
    }
}

impl Builtin {
    const fn more(self, more: Type) -> Builtin {
        Builtin {
            more: Some(more),
            ..self
        }
    }

    const fn role(self, role: Role) -> Builtin {
        Builtin { role, ..self }
    }
}

const fn acceptance(names: &'static [&'static str], parameters: &'static [Type]) -> Builtin {
    fixed(names, parameters, Bool, |e, a| {
        e.accepts(a).map(Value::from)
    })
    .role(Role::Accept)
}

const DFA: &[Type] = &[Type::Machine(Some(Model::Dfa)), List];
const TM: &[Type] = &[Type::Machine(Some(Model::Tm)), List];

pub static BUILTINS: &[Builtin] = &[
    acceptance(
        &["accepts", "accept-regex", "accept-cfg"],
        &[Type::Machine(None), List],
    ),
    acceptance(&["accept-dfa"], DFA),
    acceptance(&["accept-nfa"], &[Type::Machine(Some(Model::Nfa)), List]),
    acceptance(
        &["accept-pda", "run-pda"],
        &[Type::Machine(Some(Model::Pda)), List],
    ),
    acceptance(&["accept-tm"], TM),
    fixed(&["run-dfa"], DFA, Any, |e, a| e.final_state(a)).role(Role::State),
    fixed(&["run-tm"], TM, Configuration, |e, a| e.configuration(a)),
    fixed(&["output"], TM, List, |e, a| e.output(a)),
    fixed(&["left-of-head"], &[Configuration], List, |e, a| {
        let left = e.list(e.shared(&a[0])?.get(1).unwrap_or(&a[0]))?;
        Ok(left
            .iter()
            .rev()
            .skip_while(|cell| !cell.holds())
            .cloned()
            .collect())
    }),
    fixed(&["remove-final-nils"], &[List], List, |e, a| {
        let cells = e.list(&a[0])?;
        Ok(cells[..cells
            .iter()
            .rposition(Value::holds)
            .map_or(0, |last| last + 1)]
            .iter()
            .cloned()
            .collect())
    }),
    fixed(&["not", "!"], &[Bool], Bool, |_, a| {
        Ok((!a[0].holds()).into())
    }),
    fixed(&["iff", "<=>"], &[Bool, Bool], Bool, |_, a| {
        Ok((a[0].holds() == a[1].holds()).into())
    }),
    fixed(&["xor"], &[Bool, Bool], Bool, |_, a| {
        Ok((a[0].holds() != a[1].holds()).into())
    }),
    fixed(&["equal", "==", "eq", "eql"], &[Any, Any], Bool, |e, a| {
        e.spend(a[0].weight() / 2).map(|()| (a[0] == a[1]).into())
    }),
    fixed(&["!=", "/="], &[Any, Any], Bool, |e, a| {
        e.spend(a[0].weight() / 2).map(|()| (a[0] != a[1]).into())
    }),
    fixed(&["append", "app"], &[], List, |e, a| {
        Ok(a.iter()
            .map(|part| e.list(part))
            .collect::<Result<Vec<_>, _>>()?
            .concat()
            .into_iter()
            .collect())
    })
    .more(List)
    .role(Role::Append),
    fixed(&["cons"], &[Any, List], List, |e, a| {
        Ok(a[..1].iter().chain(e.list(&a[1])?).cloned().collect())
    })
    .role(Role::Cons),
    fixed(&["list"], &[], List, |_, a| Ok(a.iter().cloned().collect())).more(Any),
    fixed(&["car", "first", "head"], &[List], Any, |e, a| {
        item(e, &a[0], 0)
    }),
    fixed(&["cadr", "second"], &[List], Any, |e, a| item(e, &a[0], 1)),
    fixed(&["caddr", "third"], &[List], Any, |e, a| item(e, &a[0], 2)),
    fixed(&["nth"], &[Int, List], Any, |e, a| {
        item(e, &a[1], e.count(&a[0])?)
    }),
    fixed(&["cdr", "rest", "tail"], &[List], List, |e, a| {
        Ok(Value::List(e.shared(&a[0])?.skip(1)))
    }),
    fixed(&["cddr"], &[List], List, |e, a| {
        Ok(Value::List(e.shared(&a[0])?.skip(2)))
    }),
    fixed(&["nthcdr"], &[Int, List], List, |e, a| {
        Ok(Value::List(e.shared(&a[1])?.skip(e.count(&a[0])?)))
    }),
    fixed(&["last"], &[List], List, |e, a| {
        e.shared(&a[0])
            .map(|list| Value::List(list.skip(list.len().saturating_sub(1))))
    }),
    fixed(&["take"], &[Int, List], List, |e, a| {
        Ok(e.list(&a[1])?
            .iter()
            .take(e.count(&a[0])?)
            .cloned()
            .collect())
    }),
    fixed(&["endp", "lendp"], &[List], Bool, |e, a| {
        Ok(e.shared(&a[0])?.is_empty().into())
    }),
    fixed(&["null"], &[Any], Bool, |_, a| Ok((!a[0].holds()).into())),
    fixed(&["consp"], &[Any], Bool, |_, a| {
        Ok(a[0].as_list().is_some_and(|list| !list.is_empty()).into())
    }),
    fixed(&["atom"], &[Any], Bool, |_, a| {
        Ok(a[0].as_list().is_none_or(|list| list.is_empty()).into())
    }),
    fixed(&["tlp", "listp", "true-listp"], &[Any], Bool, |_, a| {
        Ok(a[0].as_list().is_some().into())
    }),
    fixed(&["reverse", "rev"], &[List], List, |e, a| {
        Ok(e.list(&a[0])?.iter().rev().cloned().collect())
    })
    .role(Role::Reverse),
    fixed(&["len", "length"], &[List], Int, |e, a| {
        Ok((e.shared(&a[0])?.len() as i64).into())
    }),
    fixed(&["count"], &[Any, List], Int, |e, a| {
        Ok((e.list(&a[1])?.iter().filter(|&item| *item == a[0]).count() as i64).into())
    }),
    fixed(&["in"], &[Any, List], Bool, |e, a| {
        Ok(e.list(&a[1])?.contains(&a[0]).into())
    }),
    fixed(&["member", "member-equal"], &[Any, List], List, |e, a| {
        Ok(e.list(&a[1])?
            .iter()
            .skip_while(|&item| *item != a[0])
            .cloned()
            .collect())
    }),
    fixed(&["remove"], &[Any, List], List, |e, a| {
        Ok(e.list(&a[1])?
            .iter()
            .filter(|&item| *item != a[0])
            .cloned()
            .collect())
    }),
    fixed(&["make-list"], &[Int, Any], List, |e, a| {
        repeated(e, &a[0], &a[1..])
    })
    .role(Role::MakeList),
    fixed(&["repeat"], &[Int, List], List, |e, a| {
        e.list(&a[1]).and_then(|word| repeated(e, &a[0], word))
    })
    .role(Role::Repeat),
    fixed(&["+"], &[], Int, |e, a| fold(e, 0, a, i64::checked_add)).more(Int),
    fixed(&["*"], &[], Int, |e, a| fold(e, 1, a, i64::checked_mul)).more(Int),
    fixed(&["-"], &[Int], Int, |e, a| {
        if a.len() == 1 {
            fold(e, 0, a, i64::checked_sub)
        } else {
            reduce(e, a, i64::checked_sub)
        }
    })
    .more(Int),
    fixed(&["1+"], &[Int], Int, |e, a| fold(e, 1, a, i64::checked_add)),
    fixed(&["1-"], &[Int], Int, |e, a| {
        fold(e, -1, a, i64::checked_add)
    }),
    fixed(&["/"], &[Int, Int], Int, |e, a| {
        reduce(e, a, |x, y| x.checked_div(y).filter(|_| x % y == 0))
    }),
    fixed(&["floor"], &[Int, Int], Int, |e, a| reduce(e, a, floor)),
    fixed(&["mod"], &[Int, Int], Int, |e, a| {
        reduce(e, a, |x, y| x.checked_sub(floor(x, y)?.checked_mul(y)?))
    }),
    fixed(&["expt"], &[Int, Int], Int, |e, a| {
        reduce(e, a, |x, y| x.checked_pow(y.try_into().ok()?))
    }),
    fixed(&["abs"], &[Int], Int, |e, a| {
        fold(e, 0, a, |_, x| x.checked_abs())
    }),
    fixed(&["min"], &[Int], Int, |e, a| {
        reduce(e, a, |x, y| Some(x.min(y)))
    })
    .more(Int),
    fixed(&["max"], &[Int], Int, |e, a| {
        reduce(e, a, |x, y| Some(x.max(y)))
    })
    .more(Int),
    fixed(&["="], &[Int, Int], Bool, |e, a| ordered(e, a, i64::eq)).more(Int),
    fixed(&["<"], &[Int, Int], Bool, |e, a| ordered(e, a, i64::lt)).more(Int),
    fixed(&["<="], &[Int, Int], Bool, |e, a| ordered(e, a, i64::le)).more(Int),
    fixed(&[">"], &[Int, Int], Bool, |e, a| ordered(e, a, i64::gt)).more(Int),
    fixed(&[">="], &[Int, Int], Bool, |e, a| ordered(e, a, i64::ge)).more(Int),
    fixed(
        &["zp"],
        &[Int],
        Bool,
        |e, a| Ok((e.int(&a[0])? <= 0).into()),
    ),
    fixed(&["zerop"], &[Int], Bool, |e, a| {
        Ok((e.int(&a[0])? == 0).into())
    }),
    fixed(&["evenp"], &[Int], Bool, |e, a| {
        Ok((e.int(&a[0])? % 2 == 0).into())
    }),
    fixed(&["oddp"], &[Int], Bool, |e, a| {
        Ok((e.int(&a[0])? % 2 != 0).into())
    }),
    fixed(&["posp"], &[Any], Bool, |_, a| {
        Ok(matches!(a[0].atom(), Some(Atom::Int(1..))).into())
    }),
];

fn item(evaluator: &Evaluator, list: &Value, place: usize) -> Result<Value, Stop> {
    Ok(evaluator
        .shared(list)?
        .get(place)
        .cloned()
        .unwrap_or(false.into()))
}

fn repeated(evaluator: &mut Evaluator, count: &Value, items: &[Value]) -> Result<Value, Stop> {
    let length = evaluator.count(count)?.saturating_mul(items.len());
    evaluator.spend(length)?;
    Ok(items.iter().cycle().take(length).cloned().collect())
}

/// Division that rounds down, as Lisp's does.
fn floor(x: i64, y: i64) -> Option<i64> {
    Some(x.checked_div(y)? - i64::from(x % y != 0 && (x < 0) != (y < 0)))
}

fn fold(
    evaluator: &Evaluator,
    first: i64,
    numbers: &[Value],
    operation: fn(i64, i64) -> Option<i64>,
) -> Result<Value, Stop> {
    let undefined = || Stop::Limit("a result is no whole number of at most 64 bits".to_string());
    numbers
        .iter()
        .try_fold(first, |sum, number| {
            operation(sum, evaluator.int(number)?).ok_or_else(undefined)
        })
        .map(Value::from)
}

fn reduce(
    evaluator: &Evaluator,
    numbers: &[Value],
    operation: fn(i64, i64) -> Option<i64>,
) -> Result<Value, Stop> {
    fold(
        evaluator,
        evaluator.int(&numbers[0])?,
        &numbers[1..],
        operation,
    )
}

fn ordered(
    evaluator: &Evaluator,
    numbers: &[Value],
    order: fn(&i64, &i64) -> bool,
) -> Result<Value, Stop> {
    numbers
        .windows(2)
        .try_fold(true, |all, pair| {
            Ok(all && order(&evaluator.int(&pair[0])?, &evaluator.int(&pair[1])?))
        })
        .map(Value::from)
}
