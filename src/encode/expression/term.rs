//! Values that depend on the unknown word.

use super::bits::Bits;
use crate::budget::{Exhausted, within};
use crate::expression::{Atom, Value};
use crate::machine::Numbering;
use crate::smt::{Bit, Gates};
use std::rc::Rc;

/// Items of one list.
pub const LONGEST: usize = 20_000;

/// A value, as far as it is the same for all the words of one case.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Shape {
    Atom(Atom),
    /// One that is no constant.
    Number(Bits),
    /// Also `nil`.
    List(Rc<[Term]>),
}

/// Shapes under conditions, of which exactly one holds for each input. No two cases have the same
/// atom or the same length, and at most one is a number.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Term(Rc<[(Bit, Shape)]>);

/// What two cases of a term may not share.
#[derive(PartialEq, Eq, Hash)]
enum Kind {
    Atom(Atom),
    Number,
    List(usize),
}

impl Shape {
    pub fn list(items: &[Term]) -> Shape {
        Shape::List(items.into())
    }

    fn kind(&self) -> Kind {
        match self {
            Shape::Atom(atom) => Kind::Atom(*atom),
            Shape::Number(_) => Kind::Number,
            Shape::List(items) => Kind::List(items.len()),
        }
    }

    pub fn as_list(&self) -> Option<&[Term]> {
        if let Shape::List(items) = self {
            Some(items)
        } else {
            None
        }
    }

    pub fn as_number(&self) -> Option<Bits> {
        match self {
            Shape::Atom(Atom::Int(number)) => Some(Bits::constant(*number)),
            Shape::Number(bits) => Some(bits.clone()),
            _ => None,
        }
    }

    /// `a` where `condition` holds, and elsewhere `b`, which is of the same kind.
    fn select(condition: Bit, a: &Shape, b: &Shape, gates: &mut Gates) -> Result<Shape, Exhausted> {
        Ok(match (a, b) {
            (Shape::Number(a), Shape::Number(b)) => {
                Shape::Number(Bits::select(condition, a, b, gates)?)
            }
            (Shape::List(a), Shape::List(b)) => {
                let items = a
                    .iter()
                    .zip(b.iter())
                    .map(|(a, b)| Term::select(condition, a, b, gates));
                Shape::List(items.collect::<Result<_, _>>()?)
            }
            _ => a.clone(),
        })
    }

    /// Only matters where `guard` holds.
    fn equals(&self, other: &Shape, guard: Bit, gates: &mut Gates) -> Result<Bit, Exhausted> {
        let (Shape::List(a), Shape::List(b)) = (self, other) else {
            let Some((a, b)) = self.as_number().zip(other.as_number()) else {
                return Ok(guard);
            };
            let equal = a.equals(&b, gates)?;
            return gates.and(guard, equal);
        };
        let mut all = guard;
        for (a, b) in a.iter().zip(b.iter()).rev() {
            if all == Bit::FALSE {
                break;
            }
            let equal = deeper(|| a.equals(b, gates))?;
            all = gates.and(all, equal)?;
        }
        Ok(all)
    }

    fn may_equal(&self, other: &Shape) -> bool {
        match (self, other) {
            (Shape::Number(_), Shape::Atom(Atom::Int(_)))
            | (Shape::Atom(Atom::Int(_)), Shape::Number(_)) => true,
            _ => self.kind() == other.kind(),
        }
    }
}

/// Lists nest as deep as calls do.
pub fn deeper<T>(task: impl FnOnce() -> T) -> T {
    crate::stack::with_room(3 << 20, 8 << 20, task)
}

impl From<Shape> for Term {
    fn from(shape: Shape) -> Term {
        Term(Rc::new([(Bit::TRUE, shape)]))
    }
}

impl From<&Value> for Shape {
    fn from(value: &Value) -> Shape {
        match value {
            Value::Atom(atom) => Shape::Atom(*atom),
            Value::List(items) => {
                Shape::List(items.iter().map(|item| Shape::from(item).into()).collect())
            }
        }
    }
}

impl From<Bits> for Term {
    fn from(bits: Bits) -> Term {
        bits.as_constant()
            .map_or(Shape::Number(bits).into(), Term::int)
    }
}

impl Term {
    pub fn nil() -> Term {
        Shape::list(&[]).into()
    }

    pub fn int(number: i64) -> Term {
        Shape::Atom(Atom::Int(number)).into()
    }

    pub fn list(items: &[Term], gates: &mut Gates) -> Result<Term, Exhausted> {
        within(items.len(), LONGEST)?;
        gates.budget.spend(5 + items.len())?;
        Ok(Shape::list(items).into())
    }

    /// `t` where `bit` holds, and elsewhere `nil`.
    pub fn truth(bit: Bit) -> Term {
        let cases = [(bit, Shape::Atom(Atom::True)), (!bit, Shape::list(&[]))];
        Term(
            cases
                .into_iter()
                .filter(|&(guard, _)| guard != Bit::FALSE)
                .collect(),
        )
    }

    /// Merges cases whose conditions exclude each other. Without any, it is `nil`.
    pub fn union(
        cases: impl IntoIterator<Item = (Bit, Shape)>,
        gates: &mut Gates,
    ) -> Result<Term, Exhausted> {
        let mut kinds = Numbering::default();
        let mut merged: Vec<(Bit, Shape)> = Vec::new();
        for (guard, shape) in cases.into_iter().filter(|&(guard, _)| guard != Bit::FALSE) {
            gates.budget.spend(8)?;
            match merged.get_mut(kinds.number(shape.kind())) {
                Some((known_guard, known)) => {
                    *known = deeper(|| Shape::select(guard, &shape, known, gates))?;
                    *known_guard = gates.or(*known_guard, guard)?;
                }
                None => merged.push((guard, shape)),
            }
        }
        Ok(match &merged[..] {
            [] => Term::nil(),
            [(_, only)] => only.clone().into(),
            _ => Term(merged.into()),
        })
    }

    pub fn cases(&self) -> &[(Bit, Shape)] {
        &self.0
    }

    /// The cases, kept to where `guard` holds.
    pub fn under(&self, guard: Bit, gates: &mut Gates) -> Result<Vec<(Bit, Shape)>, Exhausted> {
        let case = |(own, shape): &(Bit, Shape)| Ok((gates.and(guard, *own)?, shape.clone()));
        self.0.iter().map(case).collect()
    }

    pub fn select(
        condition: Bit,
        a: &Term,
        b: &Term,
        gates: &mut Gates,
    ) -> Result<Term, Exhausted> {
        gates.budget.spend(2)?;
        match condition {
            Bit::FALSE => Ok(b.clone()),
            _ if condition == Bit::TRUE || Rc::ptr_eq(&a.0, &b.0) => Ok(a.clone()),
            _ => Term::union(
                [a.under(condition, gates)?, b.under(!condition, gates)?].concat(),
                gates,
            ),
        }
    }

    /// "Its shape passes `test`."
    pub fn is(&self, test: impl Fn(&Shape) -> bool, gates: &mut Gates) -> Result<Bit, Exhausted> {
        if self.0.iter().all(|(_, shape)| test(shape)) {
            return Ok(Bit::TRUE);
        }
        gates.any(
            self.0
                .iter()
                .filter(|(_, shape)| test(shape))
                .map(|&(guard, _)| guard),
        )
    }

    /// "It is not `nil`."
    pub fn holds(&self, gates: &mut Gates) -> Result<Bit, Exhausted> {
        Ok(!self.is(|shape| shape.kind() == Kind::List(0), gates)?)
    }

    pub fn equals(&self, other: &Term, gates: &mut Gates) -> Result<Bit, Exhausted> {
        gates.budget.spend(2 + self.0.len() * other.0.len() / 2)?;
        let mut equal = Bit::FALSE;
        for (own_guard, own) in self.cases() {
            for (other_guard, other) in other
                .cases()
                .iter()
                .filter(|(_, other)| own.may_equal(other))
            {
                let guard = gates.and(*own_guard, *other_guard)?;
                let here = own.equals(other, guard, gates)?;
                equal = gates.or(equal, here)?;
            }
        }
        Ok(equal)
    }
}

/// A term, where the evaluation has a value.
#[derive(Clone)]
pub struct Partial {
    pub term: Term,
    /// "It has none." There the term is arbitrary.
    pub undefined: Bit,
}

impl Partial {
    pub fn nowhere() -> Partial {
        Partial {
            term: Term::nil(),
            undefined: Bit::TRUE,
        }
    }
}

impl<T: Into<Term>> From<T> for Partial {
    fn from(term: T) -> Partial {
        Partial {
            term: term.into(),
            undefined: Bit::FALSE,
        }
    }
}

/// Works out `body` for each choice of a case from each of `terms`, and merges the results.
/// A number is split into its values, but only as they occur where `care` holds.
pub fn by_cases(
    terms: &[Term],
    care: Bit,
    gates: &mut Gates,
    mut body: impl FnMut(&[Shape], &mut Gates) -> Result<Partial, Exhausted>,
) -> Result<Partial, Exhausted> {
    const MOST_CHOICES: usize = 20_000;
    let is_fixed = |term: &Term| matches!(term.cases(), [(_, Shape::Atom(_) | Shape::List(_))]);
    if terms.iter().all(is_fixed) {
        let shapes: Vec<Shape> = terms.iter().map(|term| term.0[0].1.clone()).collect();
        return body(&shapes, gates);
    }
    let mut choices = vec![(care, Vec::new())];
    for term in terms {
        for (guard, chosen) in std::mem::take(&mut choices) {
            for (guard, shape) in split(term, guard, gates)? {
                gates.budget.spend(10 + chosen.len())?;
                choices.push((guard, [&chosen[..], &[shape]].concat()));
            }
            within(choices.len(), MOST_CHOICES)?;
        }
    }
    let (mut cases, mut undefined) = (Vec::new(), Bit::FALSE);
    for (guard, shapes) in choices {
        let result = body(&shapes, gates)?;
        gates.add(&mut undefined, guard, result.undefined)?;
        cases.extend(result.term.under(guard, gates)?);
    }
    Ok(Partial {
        term: Term::union(cases, gates)?,
        undefined,
    })
}

/// The cases of `term` that can occur under `guard`, none of them a `Number`.
fn split(term: &Term, guard: Bit, gates: &mut Gates) -> Result<Vec<(Bit, Shape)>, Exhausted> {
    let mut cases = Vec::new();
    for (guard, shape) in term.under(guard, gates)? {
        match shape {
            _ if guard == Bit::FALSE => {}
            Shape::Number(bits) => {
                let values = bits.cases(guard, gates)?.into_iter();
                cases.extend(values.map(|(guard, value)| (guard, Shape::Atom(Atom::Int(value)))));
            }
            shape => cases.push((guard, shape)),
        }
    }
    Ok(cases)
}
