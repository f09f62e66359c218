//! The walk over an expression's tree.

use super::lists::{self, Arguments};
use super::numbers;
use super::term::{Partial, Shape, Term, by_cases, deeper};
use crate::budget::{Exhausted, within};
use crate::expression::{Builtin, Expr, Function, Node, Program, Type};
use crate::smt::{Bit, Gates};
use rustc_hash::FxHashMap;

/// A branch is followed whenever its own condition can hold, so recursion that a run on any one
/// word ends may go on for ever here.
const MOST_DEPTH: usize = 3_000;
const MOST_CALLS: usize = 200_000;

pub struct Evaluator<'a> {
    program: &'a Program,
    /// The words that matter.
    care: Bit,
    /// What each helper gave for each arguments. So a helper that walks a word with a state in its
    /// other arguments costs no more than the automaton that it describes.
    calls: FxHashMap<(usize, Vec<Shape>), Partial>,
    depth: usize,
}

type Evaluated = Result<Partial, Exhausted>;

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Program, care: Bit) -> Self {
        Evaluator {
            program,
            care,
            calls: FxHashMap::default(),
            depth: 0,
        }
    }

    /// `frame` holds the variables.
    pub fn eval(&mut self, expr: &Expr, frame: &[Term], gates: &mut Gates) -> Evaluated {
        within(self.depth, MOST_DEPTH)?;
        gates.budget.spend(10)?;
        self.depth += 1;
        let result = deeper(|| self.node(&expr.node, frame, gates));
        self.depth -= 1;
        result
    }

    fn node(&mut self, node: &Node, frame: &[Term], gates: &mut Gates) -> Evaluated {
        match node {
            Node::Constant(value) => {
                gates.budget.spend(value.weight())?;
                Ok(Shape::from(value).into())
            }
            Node::Variable(place) => Ok(frame[*place].clone().into()),
            Node::If(parts) => {
                let [test, then, otherwise] = &**parts;
                let test = self.eval(test, frame, gates)?;
                let holds = test.term.holds(gates)?;
                let then = self.branch(holds, then, frame, gates)?;
                let otherwise = self.branch(!holds, otherwise, frame, gates)?;
                choose(holds, then, otherwise, test.undefined, gates)
            }
            Node::And(parts) | Node::Or(parts) => {
                let is_and = matches!(node, Node::And(_));
                let mut last = Partial::from(Term::truth(Bit::TRUE.negated_if(!is_and)));
                for part in parts {
                    let goes_on = last.term.holds(gates)?.negated_if(!is_and);
                    let next = self.branch(goes_on, part, frame, gates)?;
                    last = choose(goes_on, next, last.term.into(), last.undefined, gates)?;
                }
                Ok(last)
            }
            Node::Implies(parts) => {
                let given = self.eval(&parts[0], frame, gates)?;
                let holds = given.term.holds(gates)?;
                let mut then = self.branch(holds, &parts[1], frame, gates)?;
                then.term = Term::truth(then.term.holds(gates)?);
                choose(
                    holds,
                    then,
                    Term::truth(Bit::TRUE).into(),
                    given.undefined,
                    gates,
                )
            }
            Node::Let(values, body) => {
                let (mut frame, mut undefined) = (frame.to_vec(), Bit::FALSE);
                for value in values {
                    let value = self.eval(value, &frame, gates)?;
                    undefined = gates.or(undefined, value.undefined)?;
                    frame.push(value.term);
                }
                also_undefined(self.eval(body, &frame, gates)?, undefined, gates)
            }
            Node::Call(helper, arguments) => {
                let (arguments, undefined) = self.arguments(arguments, frame, gates)?;
                let call = by_cases(&arguments, self.care, gates, |shapes, gates| {
                    self.call(*helper, shapes, gates)
                })?;
                also_undefined(call, undefined, gates)
            }
            Node::Builtin(builtin, arguments) => {
                let (arguments, undefined) = self.arguments(arguments, frame, gates)?;
                also_undefined(self.builtin(builtin, &arguments, gates)?, undefined, gates)
            }
            Node::Member(..) => Err(Exhausted::Size),
        }
    }

    /// The value of a branch, unless no word that matters takes it.
    fn branch(&mut self, taken: Bit, expr: &Expr, frame: &[Term], gates: &mut Gates) -> Evaluated {
        match gates.and(taken, self.care)? {
            Bit::FALSE => Ok(Term::nil().into()),
            _ => self.eval(expr, frame, gates),
        }
    }

    fn arguments(
        &mut self,
        exprs: &[Expr],
        frame: &[Term],
        gates: &mut Gates,
    ) -> Result<(Vec<Term>, Bit), Exhausted> {
        let (mut terms, mut undefined) = (Vec::new(), Bit::FALSE);
        for expr in exprs {
            let argument = self.eval(expr, frame, gates)?;
            undefined = gates.or(undefined, argument.undefined)?;
            terms.push(argument.term);
        }
        Ok((terms, undefined))
    }

    fn call(&mut self, helper: usize, arguments: &[Shape], gates: &mut Gates) -> Evaluated {
        let items: usize = arguments
            .iter()
            .filter_map(Shape::as_list)
            .map(<[Term]>::len)
            .sum();
        gates.budget.spend(20 + 4 * items)?;
        within(self.calls.len(), MOST_CALLS)?;
        let key = (helper, arguments.to_vec());
        if let Some(known) = self.calls.get(&key) {
            return Ok(known.clone());
        }
        let frame: Vec<Term> = arguments.iter().cloned().map(Term::from).collect();
        let result = self.eval(&self.program.functions[helper], &frame, gates)?;
        self.calls.insert(key, result.clone());
        Ok(result)
    }

    fn builtin(&self, builtin: &Builtin, arguments: &[Term], gates: &mut Gates) -> Evaluated {
        let is_cons = |shape: &Shape| shape.as_list().is_some_and(|items| !items.is_empty());
        let truth = match (builtin.function, arguments) {
            (Function::Not, [x]) => !x.holds(gates)?,
            (Function::Iff | Function::Xor, [x, y]) => {
                let (x, y) = (x.holds(gates)?, y.holds(gates)?);
                gates
                    .xor(x, y)?
                    .negated_if(builtin.function == Function::Iff)
            }
            (Function::Same, [x, y]) => x.equals(y, gates)?,
            (Function::Distinct, [x, y]) => !x.equals(y, gates)?,
            (Function::IsCons, [x]) => x.is(is_cons, gates)?,
            (Function::IsAtom, [x]) => !x.is(is_cons, gates)?,
            (Function::IsList, [x]) => x.is(|shape| shape.as_list().is_some(), gates)?,
            _ => return self.typed_builtin(builtin, arguments, gates),
        };
        Ok(Term::truth(truth).into())
    }

    /// A function of numbers goes by their bits, and one of lists by the cases of their lengths.
    fn typed_builtin(&self, builtin: &Builtin, arguments: &[Term], gates: &mut Gates) -> Evaluated {
        let declared = || builtin.parameters.iter().chain(&builtin.more);
        if builtin.function == Function::IsPositive || declared().all(|kind| *kind == Type::Int) {
            return numbers::apply(builtin.function, arguments, self.care, gates);
        }
        if declared().any(|kind| matches!(kind, Type::Machine(_) | Type::Configuration)) {
            return Err(Exhausted::Size);
        }
        let (mut values, mut split, mut is_count) = (Vec::new(), Vec::new(), Vec::new());
        for (argument, kind) in arguments
            .iter()
            .zip(builtin.parameters.iter().chain(builtin.more.iter().cycle()))
        {
            if *kind == Type::Any {
                values.push(argument.clone());
            } else {
                split.push(argument.clone());
                is_count.push(*kind == Type::Int);
            }
        }
        by_cases(
            &split,
            self.care,
            gates,
            |shapes, gates| match Arguments::new(shapes, &is_count) {
                Some(arguments) => lists::apply(builtin.function, &values, &arguments, gates),
                None => Ok(Partial::nowhere()),
            },
        )
    }
}

fn also_undefined(value: Partial, undefined: Bit, gates: &mut Gates) -> Evaluated {
    Ok(Partial {
        undefined: gates.or(value.undefined, undefined)?,
        ..value
    })
}

/// `then` where `condition` holds, and elsewhere `otherwise`. The condition may be `undefined`.
fn choose(
    condition: Bit,
    then: Partial,
    otherwise: Partial,
    undefined: Bit,
    gates: &mut Gates,
) -> Evaluated {
    let chosen = Partial {
        term: Term::select(condition, &then.term, &otherwise.term, gates)?,
        undefined: gates.select(condition, then.undefined, otherwise.undefined)?,
    };
    also_undefined(chosen, undefined, gates)
}
