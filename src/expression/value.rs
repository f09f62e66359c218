//! The values of the expression language.

use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    True,
    /// Also the symbol with that spelling.
    Int(i64),
    Symbol(usize),
    Machine(usize),
}

/// `nil`, the blank and falsehood are all the empty list.
#[derive(Clone, Debug)]
pub enum Value {
    Atom(Atom),
    List(List),
}

/// The items from `start` on, so that `cdr` copies nothing.
#[derive(Clone, Debug, Default)]
pub struct List {
    items: Option<Arc<[Value]>>,
    start: u32,
    /// Upper bounds on the values inside and on their nesting.
    pub weight: u32,
    pub depth: u8,
}

impl List {
    pub fn new(items: Vec<Value>) -> List {
        let inner = || items.iter().filter_map(Value::as_list);
        let weight = inner().fold(items.len() as u32, |sum, list| {
            sum.saturating_add(list.weight)
        });
        let depth = inner()
            .map(|list| list.depth)
            .max()
            .unwrap_or(0)
            .saturating_add(1);
        List {
            items: (!items.is_empty()).then(|| items.into()),
            start: 0,
            weight,
            depth,
        }
    }

    pub fn skip(&self, count: usize) -> List {
        let count = count.min(self.len()) as u32;
        List {
            start: self.start + count,
            weight: self.weight - count,
            ..self.clone()
        }
    }
}

impl std::ops::Deref for List {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        self.items
            .as_ref()
            .map_or(&[], |items| &items[self.start as usize..])
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Atom(a), Value::Atom(b)) => a == b,
            (Value::List(a), Value::List(b)) => a[..] == b[..],
            _ => false,
        }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Value {
        if truth {
            Value::Atom(Atom::True)
        } else {
            Value::List(List::default())
        }
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Value {
        Value::Atom(Atom::Int(number))
    }
}

impl FromIterator<Value> for Value {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Value {
        Value::List(List::new(items.into_iter().collect()))
    }
}

impl Value {
    pub fn as_list(&self) -> Option<&List> {
        if let Value::List(list) = self {
            Some(list)
        } else {
            None
        }
    }

    pub fn atom(&self) -> Option<Atom> {
        if let Value::Atom(atom) = self {
            Some(*atom)
        } else {
            None
        }
    }

    pub fn holds(&self) -> bool {
        self.as_list().is_none_or(|list| !list.is_empty())
    }

    pub fn weight(&self) -> usize {
        self.as_list().map_or(1, |list| 1 + list.weight as usize)
    }
}
