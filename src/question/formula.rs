//! An expression that stands in place of a reference machine.

use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::expression::{Atom, Claim, Evaluator, Expr, Named, Program, Stop, Type, Value, World};
use crate::machine::turing::tm::{BLANK, BLANK_NAME};
use crate::machine::{Machine, Names, Semantics, Symbol};
use std::sync::Arc;

/// What the expression says of a right answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It accepts the words `w` for which the expression holds.
    Predicate,
    /// On `w` it outputs the value of the expression.
    Function,
    /// On `w` it outputs some `out` for which the expression holds.
    Relation,
}

impl Role {
    /// The key of a problem that gives it.
    pub fn key(self) -> &'static str {
        match self {
            Role::Predicate => "predicate",
            Role::Function => "function",
            Role::Relation => "output-satisfies",
        }
    }

    fn variables(self) -> &'static [(&'static str, Type)] {
        match self {
            Role::Predicate | Role::Function => &[("w", Type::List)],
            Role::Relation => &[("w", Type::List), ("out", Type::List)],
        }
    }

    fn example(self) -> &'static str {
        match self {
            Role::Predicate => "(== (count 0 w) (count 1 w))",
            Role::Function => "(reverse w)",
            Role::Relation => "(== (from-binary out) (+ 1 (from-binary w)))",
        }
    }
}

/// Helpers, and then one expression.
pub struct Formula {
    pub role: Role,
    pub program: Program,
}

/// What came of one evaluation.
pub struct Evaluation {
    pub value: Result<Value, Stop>,
    pub work: usize,
}

impl Formula {
    pub fn compile(role: Role, source: &Arc<Source>, alphabet: &Names) -> Result<Formula, Error> {
        // Expressions know an alphabet by a machine that has it, as in `:problem-word`.

        let problem = Named::new(
            vec!["problem".to_string()],
            Machine::empty(alphabet.clone()),
            Semantics::default(),
        );
        let world = World::new(vec![problem]);
        let program = Program::compile(std::slice::from_ref(source), world, role.variables())?;
        if !matches!(&program.tests[..], [only] if matches!(only.claim, Claim::Show(_))) {
            let message = format!(
                "`{}` is one expression in the word w, after any helpers",
                role.key()
            );
            let error = Diagnostic::error(Code::Syntax, message).in_file(&source.name);
            return Err(error.help(format!("for example {}", role.example())).into());
        }
        Ok(Formula { role, program })
    }

    pub fn expr(&self) -> &Expr {
        let Claim::Show(expr) = &self.program.tests[0].claim else {
            unreachable!("it was checked to be one expression")
        };
        expr
    }

    /// The value of each input symbol.
    pub fn symbols(&self) -> &[Value] {
        &self.program.world.machines[0].alphabet
    }

    pub fn word(&self, word: &[Symbol]) -> Value {
        word.iter()
            .map(|&symbol| self.symbols()[symbol].clone())
            .collect()
    }

    /// The value of each output symbol of an answer, which is over the question's alphabet.
    pub fn cells(&self, answer: &Machine) -> Vec<Value> {
        let Some(names) = answer.output_symbols() else {
            return Vec::new();
        };
        let value = |symbol: Symbol| match answer.tm() {
            Some(_) if symbol == BLANK => false.into(),
            Some(tm) if symbol <= tm.inputs => self.symbols()[symbol - 1].clone(),
            _ => self.program.world.foreign_symbol(names, symbol),
        };
        (0..names.len()).map(value).collect()
    }

    /// `variables` are `w`, and for a relation `out`.
    pub fn evaluate(&self, variables: &[Value]) -> Evaluation {
        let mut evaluator = Evaluator::new(&self.program, variables);
        let value = evaluator.evaluate(self.expr());
        let symbols: usize = variables.iter().map(|word| word.weight() - 1).sum();
        Evaluation {
            value,
            work: evaluator.work() + 3 * symbols,
        }
    }

    /// The value of a function as a tape shows it: without the blanks at its ends.
    pub fn as_output(&self, value: &Value) -> Result<Vec<Value>, Stop> {
        let is_cell = |cell: &Value| cell.atom().is_some() || !cell.holds();
        let Some(cells) = value.as_list().filter(|cells| cells.iter().all(is_cell)) else {
            return Err(Stop::Fault(format!(
                "{} is not a word",
                self.program.world.show(value)
            )));
        };
        let start = cells.iter().position(Value::holds).unwrap_or(0);
        let end = cells
            .iter()
            .rposition(Value::holds)
            .map_or(0, |last| last + 1);
        Ok(cells[start..end].to_vec())
    }

    /// Whether a relation holds, if that can be told, and the work. An output on which it has no
    /// value is wrong, unless it has none on plain outputs either: then the fault is its own.
    pub fn relates(&self, word: &[Symbol], output: Value) -> (Option<bool>, usize) {
        let word = self.word(word);
        let Evaluation { value, mut work } = self.evaluate(&[word.clone(), output]);
        let holds = match value {
            Ok(value) => Some(value.holds()),
            Err(Stop::Limit(_) | Stop::Running(_)) => None,
            Err(Stop::Fault(_)) => self.defined_on(&word, &mut work).ok().map(|()| false),
        };
        (holds, work)
    }

    /// Tries a relation on `word` with a few plain outputs, until it has a value.
    pub fn defined_on(&self, word: &Value, work: &mut usize) -> Result<(), Stop> {
        let symbols = [0.into(), 1.into()]
            .into_iter()
            .chain(self.symbols().iter().take(8).cloned());
        let singletons = symbols.map(|symbol| Value::from_iter([symbol]));
        let mut first_fault = None;
        for output in singletons.chain([word.clone(), false.into()]) {
            let evaluation = self.evaluate(&[word.clone(), output]);
            *work += evaluation.work;
            let Err(stop) = evaluation.value else {
                return Ok(());
            };
            first_fault.get_or_insert(stop);
        }
        first_fault.map_or(Ok(()), Err)
    }

    /// An output of a function, in the names that tapes use.
    pub fn spell(&self, cells: &[Value]) -> Vec<String> {
        let name = |atom: Option<Atom>| {
            atom.map_or(BLANK_NAME.to_string(), |atom| self.program.world.name(atom))
        };
        cells.iter().map(|cell| name(cell.atom())).collect()
    }
}
