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

    fn eval(&mut self, expr: &Expr, frame: usize) -> Result<Value, Stop> {
        match &expr.node {
            Node::Constant(value) => return Ok(value.clone()),
            Node::Variable(place) => return Ok(self.stack[frame + place].clone()),
            _ if self.depth == MOST_DEPTH => {
                return Err(Stop::Limit(format!(
                    "calls nest more than {} deep",
                    grouped(MOST_DEPTH)
                )));
            }
            _ => self.runtime.spend(4)?,
        }
        let height = self.stack.len();
        self.depth += 1;
        let value = stacker::maybe_grow(256 << 10, 4 << 20, || self.compound(expr, frame));
        self.depth -= 1;
        self.stack.truncate(height);
        if let (Some(log), Ok(value), Node::Builtin(..) | Node::Call(..), 0) =
            (&mut self.log, &value, &expr.node, self.calls)
        {
            log.push((expr.span, value.clone()));
        }
        value
    }

    /// Puts the values of `exprs` on the stack, and gives the place of the first.
    fn push_all(&mut self, exprs: &[Expr], frame: usize, visible: bool) -> Result<usize, Stop> {
        self.runtime.spend(exprs.len())?;
        let (first, mut values) = (self.stack.len(), Vec::new());
        for expr in exprs {
            let value = self.eval(expr, frame)?;
            (if visible {
                &mut self.stack
            } else {
                &mut values
            })
            .push(value);
        }
        self.stack.append(&mut values);
        Ok(first)
    }

    fn compound(&mut self, expr: &Expr, frame: usize) -> Result<Value, Stop> {
        match &expr.node {
            Node::Constant(_) | Node::Variable(_) => self.eval(expr, frame),
            Node::If(parts) => {
                let branch = if self.eval(&parts[0], frame)?.holds() {
                    1
                } else {
                    2
                };
                self.eval(&parts[branch], frame)
            }
            Node::And(parts) | Node::Or(parts) => {
                let all = matches!(expr.node, Node::And(_));
                self.runtime.spend(parts.len())?;
                parts.iter().try_fold(Value::from(all), |last, part| {
                    if last.holds() == all {
                        self.eval(part, frame)
                    } else {
                        Ok(last)
                    }
                })
            }
            Node::Implies(parts) => Ok((!self.eval(&parts[0], frame)?.holds()
                || self.eval(&parts[1], frame)?.holds())
            .into()),
            Node::Let(values, body) => self
                .push_all(values, frame, true)
                .and_then(|_| self.eval(body, frame)),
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
                match value.as_list() {
                    Some(list) if list.weight > MOST_WEIGHT || list.depth > MOST_NESTING => {
                        Err(Stop::Limit("a list grew too large".to_string()))
                    }
                    _ => Ok(value),
                }
            }
        }
    }
}
