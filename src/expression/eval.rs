//! Evaluates expressions under a limit on work, depth and size.

use super::apply::apply;
use super::ast::{Expr, Node, Program};
use super::runtime::{Runtime, Stop};
use super::value::Value;
use crate::diagnostic::Span;
use crate::text::grouped;

const MOST_DEPTH: usize = 20_000;
const MOST_WEIGHT: u32 = 500_000;
const MOST_NESTING: u8 = 100;

pub struct Evaluator<'a> {
    program: &'a Program,
    stack: Vec<Value>,
    depth: usize,
    /// How many calls of helpers are under way.
    calls: usize,
    runtime: Runtime<'a>,
    /// The values of the calls in the test itself, innermost first, if they are wanted.
    pub log: Option<Vec<(Span, Value)>>,
}

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Program, variables: &[Value]) -> Self {
        Evaluator {
            program,
            stack: variables.to_vec(),
            depth: 0,
            calls: 0,
            runtime: Runtime::new(&program.world),
            log: None,
        }
    }

    pub fn work(&self) -> usize {
        self.runtime.work()
    }

    pub fn evaluate(&mut self, expr: &Expr) -> Result<Value, Stop> {
        self.eval(expr, 0)
    }

    /// `frame` is where the variables of the current helper or test start on the stack.
    fn eval(&mut self, expr: &Expr, frame: usize) -> Result<Value, Stop> {
        match &expr.node {
            Node::Constant(value) => return Ok(value.clone()),
            Node::Variable(place) => return Ok(self.stack[frame + place].clone()),
            _ => {}
        }
        if self.depth == MOST_DEPTH {
            let message = format!("calls nest more than {} deep", grouped(MOST_DEPTH));
            return Err(Stop::Limit(message));
        }
        self.runtime.spend(4)?;
        let height = self.stack.len();
        self.depth += 1;
        let value = crate::stack::with_room(256 << 10, 4 << 20, || self.compound(expr, frame));
        self.depth -= 1;
        self.stack.truncate(height);
        let is_call = matches!(expr.node, Node::Builtin(..) | Node::Call(..));
        let is_in_test = self.calls == 0;
        if is_call
            && is_in_test
            && let Some(log) = &mut self.log
            && let Ok(value) = &value
        {
            log.push((expr.span, value.clone()));
        }
        value
    }

    /// Puts the values of `exprs` on the stack, and gives the place of the first. If they are
    /// `visible`, each is pushed before the next is evaluated, as the variables of a `let` are.
    fn push_all(&mut self, exprs: &[Expr], frame: usize, visible: bool) -> Result<usize, Stop> {
        self.runtime.spend(exprs.len())?;
        let first = self.stack.len();
        let mut held_back = Vec::new();
        for expr in exprs {
            let value = self.eval(expr, frame)?;
            if visible {
                self.stack.push(value);
            } else {
                held_back.push(value);
            }
        }
        self.stack.append(&mut held_back);
        Ok(first)
    }

    fn compound(&mut self, expr: &Expr, frame: usize) -> Result<Value, Stop> {
        match &expr.node {
            Node::Constant(_) | Node::Variable(_) => self.eval(expr, frame),
            Node::If(parts) => {
                let [test, then, otherwise] = &**parts;
                let holds = self.eval(test, frame)?.holds();
                self.eval(if holds { then } else { otherwise }, frame)
            }
            Node::And(parts) => self.short_circuit(parts, frame, true),
            Node::Or(parts) => self.short_circuit(parts, frame, false),
            Node::Implies(parts) => {
                let [hypothesis, conclusion] = &**parts;
                if !self.eval(hypothesis, frame)?.holds() {
                    return Ok(true.into());
                }
                Ok(self.eval(conclusion, frame)?.holds().into())
            }
            Node::Let(values, body) => {
                self.push_all(values, frame, true)?;
                self.eval(body, frame)
            }
            Node::Member(domain, inner) => {
                let value = self.eval(inner, frame)?;
                self.runtime.spend(value.weight())?;
                Ok(self.runtime.is_in(*domain, &value).into())
            }
            Node::Call(function, arguments) => {
                let frame = self.push_all(arguments, frame, false)?;
                self.calls += 1;
                let value = self.eval(&self.program.functions[*function], frame);
                self.calls -= 1;
                value
            }
            Node::Builtin(builtin, arguments) => {
                let first = self.push_all(arguments, frame, false)?;
                let arguments = self.stack.split_off(first);
                let value = apply(builtin.function, &mut self.runtime, &arguments)?;
                if is_too_large(&value) {
                    return Err(Stop::Limit("a list grew too large".to_string()));
                }
                Ok(value)
            }
        }
    }

    /// The value of the first operand whose truth is not `neutral`, or else of the last. `neutral`
    /// is true for `and` and false for `or`.
    fn short_circuit(
        &mut self,
        operands: &[Expr],
        frame: usize,
        neutral: bool,
    ) -> Result<Value, Stop> {
        self.runtime.spend(operands.len())?;
        let mut value = Value::from(neutral);
        for operand in operands {
            value = self.eval(operand, frame)?;
            if value.holds() != neutral {
                break;
            }
        }
        Ok(value)
    }
}

fn is_too_large(value: &Value) -> bool {
    value
        .as_list()
        .is_some_and(|list| list.weight > MOST_WEIGHT || list.depth > MOST_NESTING)
}
