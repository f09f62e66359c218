//! A language given by a test on words.

use crate::compare::{Options, Predicate};
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::expression::{Claim, Evaluator, Named, Program, Type, World};
use crate::machine::{Machine, Names, Outcome, Run, Symbol};
use std::sync::Arc;

/// Helpers, and then one expression in the word `w`. Its alphabet is that of `frame`.
pub fn predicate(source: Arc<Source>, frame: &Machine) -> Result<Predicate, Error> {
    let named = Named {
        names: vec!["problem".to_string()],
        machine: frame.clone(),
        typed: true,
        secret: false,
    };
    let program = Program::compile(
        std::slice::from_ref(&source),
        World::new(vec![named], &Options::default()),
        &[("w", Type::List)],
    )?;
    if !matches!(&program.tests[..], [only] if matches!(only.claim, Claim::Show(_))) {
        let error = Diagnostic::error(
            Code::Syntax,
            "a predicate is one expression in the word w, after any helpers",
        );
        return Err(error
            .in_file(&source.name)
            .help("for example (== (count 0 w) (count 1 w))")
            .into());
    }
    Ok(Arc::new(move |alphabet: &Names, word: &[Symbol]| {
        let (Claim::Show(expr), bound) = (&program.tests[0].claim, &program.world.machines[0])
        else {
            unreachable!("it was checked")
        };
        let symbols = word.iter().map(|&symbol| {
            Some(bound.alphabet[bound.runner.machine.alphabet.exact(&alphabet[symbol])?].clone())
        });
        let Some(value) = symbols.collect() else {
            return Run::of_acceptor(false, word.len(), word.len(), word.len());
        };
        let mut evaluator = Evaluator::new(&program, &[value]);
        let result = evaluator.evaluate(expr);
        let run = Run::of_acceptor(
            result.as_ref().is_ok_and(|value| value.holds()),
            word.len(),
            word.len(),
            evaluator.work() + 3 * word.len(),
        );
        // A predicate that fails to give a value is no evidence against the student.
        if result.is_ok() {
            run
        } else {
            Run {
                outcome: Outcome::Running,
                ..run
            }
        }
    }))
}
