//! Reads one `[[problem]]`.

use super::keys::{POINTS, ProblemKeys, TestKeys, are_points};
use super::loader::Loader;
use super::problem::Problem;
use super::read_unit;
use super::section::Section;
use super::unit::Wanted;
use crate::diagnostic::Diagnostic;
use crate::form::Form;
use crate::machine::Model;
use crate::question::{Role, Statement, alphabet};
use clap::ValueEnum;

pub fn read(section: Section, loader: &mut Loader) -> Option<Problem> {
    let before = loader.errors.len();
    let mut keys: ProblemKeys = section.read(&mut loader.errors);
    // A key that is misspelt has been reported, and need not be missed as well.
    if loader.errors.len() == before {
        loader.errors.extend(missing_keys(&keys, section));
    }
    loader.errors.extend(bad_values(&keys, section));
    drop_unfit_defaults(&mut keys, section);
    let tests = section.sections("test", &mut loader.errors);
    keys.options.examples = example_inputs(&tests);

    let (key, statement) = match (&keys.reference, keys.expressions().next()) {
        (Some(file), _) => (
            "reference",
            Statement::Machine(
                loader
                    .machine(section, file, &keys.options.context())?
                    .accepting_by(keys.options.accept_by),
            ),
        ),
        (None, Some((role, text))) => (
            role.key(),
            Statement::Expression(role, section.inline(role.key(), text)),
        ),
        (None, None) => {
            let text = keys.language.as_ref()?;
            ("language", Statement::Set(section.inline("language", text)))
        }
    };
    let is_grammar = statement
        .machine()
        .is_some_and(|machine| machine.model() == Model::Cfg);
    if keys.requirements.require.contains(&Form::SameTrees) && !is_grammar {
        let message = "`same-trees` needs a grammar as the reference";
        loader.errors.push(section.error("require", message));
    }
    let mut problem = match Problem::new(keys, statement) {
        Ok(problem) => problem,
        Err(error) => {
            loader
                .errors
                .extend(error.0.into_iter().map(|error| locate(error, section, key)));
            return None;
        }
    };
    loader.errors.extend(overruled_alphabet(&problem, section));
    for (test, number) in tests.into_iter().zip(1..) {
        let check = read_unit::read(test, number, &problem, loader);
        problem.checks.extend(check);
    }
    Some(problem)
}

/// An error for each key whose rule does not hold.
fn broken<const N: usize>(section: Section, rules: [(&str, bool, &str); N]) -> Vec<Diagnostic> {
    let broken = rules.into_iter().filter(|&(_, holds, _)| !holds);
    broken
        .map(|(key, _, message)| section.error(key, message))
        .collect()
}

fn missing_keys(keys: &ProblemKeys, section: Section) -> Vec<Diagnostic> {
    let others = [&keys.reference, &keys.language].into_iter().flatten();
    let statements = keys.expressions().count() + others.count();
    let last_statement = keys
        .expressions()
        .last()
        .map_or("reference", |(role, _)| role.key());
    broken(
        section,
        [
            (
                "id",
                !keys.id.trim().is_empty(),
                "the problem needs an `id`: the name of the student's file or machine",
            ),
            (
                "points",
                keys.points.is_some(),
                "the problem needs `points`",
            ),
            (
                last_statement,
                statements == 1,
                "the problem needs exactly one of `reference`, `language`, `predicate`, `function` and `output-satisfies`",
            ),
        ],
    )
}

fn bad_values(keys: &ProblemKeys, section: Section) -> Vec<Diagnostic> {
    broken(
        section,
        [
            (
                "id",
                !keys.id.contains(['/', '\\']),
                "an id names a file, so it cannot hold a slash",
            ),
            (
                "unknown-credit",
                (0.0..=1.0).contains(&keys.unknown_credit),
                "`unknown-credit` is a share from 0 to 1",
            ),
            (
                "wrong-form-credit",
                (0.0..=1.0).contains(&keys.wrong_form_credit),
                "`wrong-form-credit` is a share from 0 to 1",
            ),
            (
                "tapes",
                keys.requirements.tapes != Some(0),
                "a Turing machine has at least one tape",
            ),
            (
                "require",
                models_left(keys).next().is_some(),
                "no answer can have all of these forms, in a model that the problem admits",
            ),
            ("points", keys.points.is_none_or(are_points), POINTS),
            (
                "well-formed-points",
                keys.well_formed_points.is_none_or(are_points),
                POINTS,
            ),
        ],
    )
}

/// The models in which an answer could meet the requirements.
fn models_left(keys: &ProblemKeys) -> impl Iterator<Item = &Model> {
    let is_admitted = |model: Model| keys.model.is_none_or(|required| required.admits(model));
    let models = Model::value_variants().iter();
    models.filter(move |&&model| is_admitted(model) && keys.requirements.apply_to(model))
}

/// A default gives way to a key of the problem's own that settles the same thing.
fn drop_unfit_defaults(keys: &mut ProblemKeys, section: Section) {
    // An alphabet is still needed to tell where a symbol of several characters ends.
    let is_plain = |symbols: &String| {
        symbols
            .split_whitespace()
            .all(|symbol| symbol.chars().count() == 1)
    };
    if section.sets("inputs") && !section.sets("alphabet") {
        keys.options.alphabet.take_if(|symbols| is_plain(symbols));
    }
    let computes = keys.expressions().any(|(role, _)| role != Role::Predicate);
    if computes && !section.sets("compare") {
        keys.options
            .compare
            .take_if(|compare| !compare.sees_output());
    }
}

/// Default `inputs` would keep a symbol of the problem's own alphabet out of every word.
fn overruled_alphabet(problem: &Problem, section: Section) -> Option<Diagnostic> {
    let options = &problem.keys.options;
    if options.inputs.is_none() || section.sets("inputs") || !section.sets("alphabet") {
        return None;
    }
    let own = options.context().alphabet?;
    let unused = alphabet::missing(&own, problem.question.symbols());
    let message = format!(
        "the default `inputs` never hold {}",
        alphabet::show(&unused)
    );
    let error = section.error("alphabet", message);
    (!unused.is_empty()).then(|| error.help("give the problem `inputs` of its own"))
}

/// The words that the tests take for inputs. Mistakes in a test are reported when it is read in
/// full.
fn example_inputs(tests: &[Section]) -> Vec<String> {
    let cases = tests
        .iter()
        .flat_map(|test| test.read::<TestKeys>(&mut Vec::new()).cases());
    cases
        .filter(|case| !matches!(case.wanted, Wanted::Acceptance(false)))
        .map(|case| case.word)
        .collect()
}

/// Points an error about the question at the key that it names, or else at the `statement`.
fn locate(error: Diagnostic, section: Section, statement: &str) -> Diagnostic {
    const KEYS: [&str; 9] = [
        "strategy",
        "max-length",
        "max-steps",
        "timeout",
        "split-at",
        "output-tape",
        "inputs",
        "alphabet",
        "compare",
    ];
    let is_in_assignment = error.position().is_some() && error.file() == Some(&section.source.name);
    if is_in_assignment {
        return error;
    }
    let key = KEYS.into_iter().find(|key| error.message().contains(key));
    error.at(section.source, section.place(key.unwrap_or(statement)))
}
