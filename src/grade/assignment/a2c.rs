//! An instructor's file for A2C, read as one problem. Nothing in it is evaluated.

use super::keys::{ProblemKeys, RequiredModel, Visibility};
use super::problem::{Check, Kind, POINTS, Problem, are_points};
use crate::compare::Compare;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::format::Document;
use crate::format::lisp::{Form, Forms};
use crate::machine::Model;

/// The reference's name and the student's.
type Names = [String; 2];

/// `None` if the file has no `run-tests`.
pub fn read(document: &Document) -> Option<Result<Problem, Error>> {
    let forms = Forms::read(&document.source);
    let is_main = |form: &Form| {
        form.head().as_deref() == Some("defun")
            && form.items().nth(1).and_then(Form::word).as_deref() == Some("run-tests")
    };
    let main = forms
        .top()
        .filter(|_| !document.is_jflap())
        .filter(is_main)
        .last()?;
    let is_call = |form: &Form| matches!(form.head().as_deref(), Some("grade" | "partial-grade"));
    let (mut checks, mut names, mut errors) = (Vec::new(), None, Vec::new());
    for call in forms
        .top()
        .flat_map(Form::descendants)
        .filter(is_call)
        .take(1_000)
    {
        let inside = (main.span().start..main.span().end).contains(&call.span().start);
        match if inside {
            check(call, &mut names)
        } else {
            Err(cannot(call, "it is outside run-tests"))
        } {
            Ok(check) => checks.push(check),
            Err(error) => errors.push(error),
        }
    }
    if checks.is_empty() && errors.is_empty() {
        errors.push(
            Diagnostic::error(Code::Assignment, "run-tests grades nothing")
                .at(&document.source, main.head_span()),
        );
    }
    let reference = document.select(names.as_ref().map(|names| &*names[0]));
    Some(match (reference, errors.is_empty()) {
        (Ok(reference), true) => {
            let mut keys = ProblemKeys::default();
            keys.id = names.map_or_else(
                || format!("student-{}", crate::diagnostic::name_of(reference.model())),
                |[_, student]| student,
            );
            keys.require_start_move = true;
            keys.model = [
                (Model::Dfa, RequiredModel::Dfa),
                (Model::Pda, RequiredModel::Pda),
                (Model::Tm, RequiredModel::Tm),
            ]
            .into_iter()
            .find(|pair| pair.0 == reference.model())
            .map(|pair| pair.1);
            Ok(Problem {
                checks,
                ..Problem::new(keys, reference)
            })
        }
        (reference, _) => Err(Error(
            [
                errors,
                reference.err().map(|error| error.0).unwrap_or_default(),
            ]
            .concat(),
        )),
    })
}

fn cannot(form: Form, why: &str) -> Diagnostic {
    form.error(Code::Unsupported, format!("this check cannot be interpreted: {why}"))
        .help("a check is (query-equivalence 'reference 'student), with -output or -state, or a variable; write any other as a test in a TOML assignment")
}

fn check(call: Form, names: &mut Option<Names>) -> Result<Check, Diagnostic> {
    let items: Vec<Form> = call.items().collect();
    let (Some("grade"), &[_, name, points, test, ref options @ ..]) =
        (call.head().as_deref(), &items[..])
    else {
        return Err(cannot(call, "it is not (grade \"name\" POINTS CHECK)"));
    };
    let name = name
        .name()
        .filter(|_| name.is_string())
        .ok_or_else(|| cannot(name, "its name is not a string"))?
        .into_owned();
    let points = points
        .plain()
        .and_then(|text| text.parse().ok())
        .filter(|&points| are_points(points))
        .ok_or_else(|| cannot(points, POINTS))?;
    let visibility = match options {
        [] => Visibility::Visible,
        [.., last] => {
            let word = last
                .name()
                .unwrap_or_default()
                .trim_start_matches(':')
                .to_lowercase();
            serde_json::from_value(word.into())
                .ok()
                .filter(|_| options.len() <= 2)
                .ok_or_else(|| cannot(options[0], "it has further arguments"))?
        }
    };
    let is_variable = |form: Form| {
        form.word().is_some_and(|word| {
            word != "t"
                && word != "nil"
                && word.starts_with(|c: char| c.is_alphabetic() || c == '*')
        })
    };
    let arguments: Vec<Form> = test.items().skip(1).collect();
    let quoted = |form: Form| {
        if form.head().as_deref() == Some("quote") {
            form.items().nth(1)?.word()
        } else {
            form.word().filter(|_| form.is_quoted())
        }
    };
    let kind = match (test.head().as_deref(), &arguments[..]) {
        (None, _) if is_variable(test) => {
            if points == 0.0 {
                Kind::Submitted
            } else {
                Kind::WellFormed
            }
        }
        (Some("eval"), &[form]) if is_variable(form) => Kind::WellFormed,
        (Some("check-file-submission"), _) => Kind::Submitted,
        (
            Some(
                function @ ("query-equivalence"
                | "query-equivalence-output"
                | "query-equivalence-state"),
            ),
            &[reference, student],
        ) => {
            let own: Names = quoted(reference)
                .zip(quoted(student))
                .ok_or_else(|| cannot(test, "its machines are not quoted names"))?
                .into();
            if *names.get_or_insert(own.clone()) != own {
                return Err(cannot(
                    test,
                    "it compares other machines than an earlier check does",
                ));
            }
            Kind::Equivalence(
                function
                    .rsplit('-')
                    .next()
                    .and_then(|last| {
                        [("output", Compare::Output), ("state", Compare::Accept)]
                            .into_iter()
                            .find(|pair| pair.0 == last)
                    })
                    .map(|pair| pair.1),
            )
        }
        _ => return Err(cannot(test, "it would have to be evaluated")),
    };
    Ok(Check {
        name,
        points,
        visibility,
        kind,
    })
}
