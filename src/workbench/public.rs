//! What students may see of an assignment.

use crate::diagnostic::{Code, Diagnostic, Error};
use crate::format::decode;
use crate::grade::Assignment;
use crate::grade::assignment::keys::{STATEMENTS, Visibility, normal};
use crate::grade::assignment::problem::{Kind, Problem};
use crate::question::alphabet;
use std::path::{Path, PathBuf};
use toml::{Table, Value};

type Files = Vec<(PathBuf, Vec<u8>)>;

/// A reference goes into a page only if students may see how they compare with it.
pub fn is_open(problem: &Problem) -> bool {
    let mut comparisons = problem.comparisons();
    comparisons.any(|(check, _)| problem.checks[check].visibility == Visibility::Visible)
}

/// For each of its tests, in order.
pub fn visible_tests(problem: &Problem) -> Vec<bool> {
    let tests = problem
        .checks
        .iter()
        .filter(|it| matches!(it.kind, Kind::Unit(_)));
    tests
        .map(|test| test.visibility == Visibility::Visible)
        .collect()
}

/// The assignment written anew, without its comments and all that is hidden, and the files that it
/// still names.
pub fn files(assignment: &Assignment) -> Result<Files, Error> {
    if !assignment.is_toml {
        return Ok(assignment.files.clone());
    }
    let (own_path, bytes) = &assignment.files[0];
    let internal = |error: String| Diagnostic::error(Code::Internal, error);
    let table = decode::text(bytes.clone()).parse::<Table>();
    let mut table = table.map_err(|error| internal(error.to_string()))?;
    let mut problems = written_problems(&mut table);
    let named_before = named_files(&problems);
    let mut originals = assignment.problems.iter();
    problems.retain_mut(|written| originals.next().is_some_and(|it| prune(written, it)));
    let mut reopen = |problems: &[Table]| {
        table.insert("problem".to_string(), problems.to_vec().into());
        let own = (own_path.clone(), table.to_string().into_bytes());
        Assignment::of_files([&[own], &assignment.files[1..]].concat(), None)
    };
    // The words of a hidden test may have helped to guess an alphabet.
    let guesses = reopen(&problems)?.problems;
    let originals = assignment.problems.iter().filter(|it| is_open(it));
    for ((written, guess), original) in problems.iter_mut().zip(guesses).zip(originals) {
        let symbols = original.question.symbols();
        if guess.question.symbols() != symbols {
            written.insert(
                "alphabet".to_string(),
                alphabet::write(symbols.iter()).into(),
            );
        }
    }
    let files = reopen(&problems)?.files;
    let named = named_files(&problems);
    let mut left_out = named_before.iter().filter(|it| !named.contains(it));
    // By contents, since a path has many spellings.
    let in_page = |bytes: &[u8]| files[1..].iter().find(|file| file.1 == bytes);
    match left_out.find_map(|(_, written)| in_page(contents(written, &assignment.files)?)) {
        Some((path, _)) => Err(shared_file(path).into()),
        None => Ok(files),
    }
}

/// Takes them out of `table`. A default that may be secret, a reference or a test, moves into the
/// problems that use it.
fn written_problems(table: &mut Table) -> Vec<Table> {
    *table = normalized(table);
    let mut defaults = table
        .get("defaults")
        .and_then(Value::as_table)
        .map(normalized)
        .unwrap_or_default();
    let mut problems = Vec::from_iter(tables(table.get("problem")).map(normalized));
    for keys in [&STATEMENTS[..], &["test"]] {
        let entry = |key: &&str| defaults.remove_entry(*key);
        let shared = Vec::from_iter(keys.iter().filter_map(entry));
        let lacks_them = |it: &&mut Table| !keys.iter().any(|&key| it.contains_key(key));
        for problem in problems.iter_mut().filter(lacks_them) {
            problem.extend(shared.clone());
        }
    }
    table.insert("defaults".to_string(), defaults.into());
    problems
}

/// With each key in its usual spelling.
fn normalized(table: &Table) -> Table {
    table
        .iter()
        .map(|(key, value)| (normal(key), value.clone()))
        .collect()
}

fn tables(list: Option<&Value>) -> impl Iterator<Item = &Table> {
    let items = list.and_then(Value::as_array).into_iter().flatten();
    items.filter_map(Value::as_table)
}

/// Says whether anything of the problem is left.
fn prune(written: &mut Table, problem: &Problem) -> bool {
    if let Some(Value::Array(tests)) = written.get_mut("test") {
        let mut visible = visible_tests(problem).into_iter();
        tests.retain(|_| visible.next() == Some(true));
    }
    // The page has no Z3, and chooses among the other strategies.
    if problem
        .keys
        .options
        .only()
        .is_some_and(|name| name.starts_with("smt"))
    {
        written.insert("strategy".to_string(), "auto".into());
    }
    is_open(problem)
}

/// Each key that may name a file, with its value.
fn named_files(problems: &[Table]) -> Vec<(&'static str, String)> {
    let named = |key, table: &Table| Some((key, table.get(key)?.as_str()?.replace('\\', "/")));
    let references = problems.iter().filter_map(|it| named("reference", it));
    let tests = problems
        .iter()
        .flat_map(|problem| tables(problem.get("test")));
    references
        .chain(tests.filter_map(|test| named("properties", &normalized(test))))
        .collect()
}

/// Of the file that is `written` as `FILE` or `FILE:NAME`.
fn contents<'a>(written: &str, files: &'a Files) -> Option<&'a [u8]> {
    let without_name = written.rsplit_once(':').map_or(written, |cut| cut.0);
    let named = |name: &str| files.iter().find(|(path, _)| path == Path::new(name));
    named(written)
        .or_else(|| named(without_name))
        .map(|(_, bytes)| &bytes[..])
}

fn shared_file(path: &Path) -> Diagnostic {
    let message =
        "the page needs this file, and it also holds a test or a reference that is hidden";
    Diagnostic::error(Code::Assignment, message)
        .in_file(&path.display().to_string())
        .help("move what is hidden to a file of its own")
}
