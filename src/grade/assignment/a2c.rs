//! An instructor's file for A2C, read as one problem. Nothing in it is evaluated.

use super::keys::{POINTS, ProblemKeys, RequiredModel, Visibility, are_points};
use super::problem::{Check, Equivalence, Kind, Problem};
use crate::diagnostic::{Code, Diagnostic, Error, name_of};
use crate::format::Document;
use crate::format::lisp::{Form, Forms};
use crate::machine::{Machine, Model};
use crate::question::{Compare, Doubt, Options, Question, Stake, Statement};
use std::sync::Arc;

const MOST_CALLS: usize = 1_000;

/// The machines that a comparison names.
#[derive(Clone, PartialEq)]
struct Names {
    reference: String,
    student: String,
}

/// One `(grade "name" POINTS CHECK)`.
struct Call {
    name: String,
    points: f64,
    visibility: Visibility,
    query: Query,
}

enum Query {
    Submitted,
    WellFormed,
    /// Without a comparison, it is whichever suits the reference.
    Equivalence(Option<Compare>),
}

/// `None` if the file has no `run-tests`.
pub fn read(document: &Document) -> Option<Result<Problem, Error>> {
    if document.is_jflap() || document.is_text {
        return None;
    }
    let forms = Forms::read(&document.source);
    let main = forms.top().filter(|form| is_main(*form)).last()?;
    let is_call = |form: &Form| matches!(form.head().as_deref(), Some("grade" | "partial-grade"));
    let mut calls = Vec::new();
    let mut names = None;
    let mut errors = Vec::new();
    for form in forms
        .top()
        .flat_map(Form::descendants)
        .filter(is_call)
        .take(MOST_CALLS)
    {
        let is_inside = (main.span().start..main.span().end).contains(&form.span().start);
        let call = if is_inside {
            call(form, &mut names)
        } else {
            Err(cannot(form, "it is outside run-tests"))
        };
        match call {
            Ok(call) => calls.push(call),
            Err(error) => errors.push(error),
        }
    }
    if calls.is_empty() && errors.is_empty() {
        errors.push(
            Diagnostic::error(Code::Assignment, "run-tests grades nothing")
                .at(&document.source, main.head_span()),
        );
    }
    let is_query = |form: &Form| {
        form.head()
            .is_some_and(|head| head.starts_with("query-equivalence"))
    };
    let graded = calls
        .iter()
        .filter(|call| matches!(call.query, Query::Equivalence(_)));
    let has_loose_query = main.descendants().filter(is_query).count() > graded.count();
    let doubt = has_loose_query.then(loose_query);
    Some(
        match document.select(names.as_ref().map(|names| &*names.reference)) {
            Ok(reference) if errors.is_empty() => problem(reference, names, calls, doubt),
            Ok(_) => Err(Error(errors)),
            Err(error) => Err(Error([errors, error.0].concat())),
        },
    )
}

fn is_main(form: Form) -> bool {
    form.head().as_deref() == Some("defun")
        && form.items().nth(1).and_then(Form::word).as_deref() == Some("run-tests")
}

fn problem(
    reference: Machine,
    names: Option<Names>,
    calls: Vec<Call>,
    doubt: Option<Doubt>,
) -> Result<Problem, Error> {
    let mut keys = ProblemKeys::default();
    keys.id = names.map_or_else(
        || format!("student-{}", name_of(reference.model())),
        |names| names.student,
    );
    keys.require_start_move = true;
    keys.model = match reference.model() {
        Model::Dfa => Some(RequiredModel::Dfa),
        Model::Pda => Some(RequiredModel::Pda),
        Model::Tm => Some(RequiredModel::Tm),
        _ => None,
    };
    let mut problem = Problem::new(keys, Statement::Machine(reference))?;
    // A file that gives points for the output means it when it gives others for the state alone.
    let checks_output = calls
        .iter()
        .any(|call| matches!(call.query, Query::Equivalence(Some(Compare::Output))));
    let checks_state = calls
        .iter()
        .any(|call| matches!(call.query, Query::Equivalence(Some(Compare::Accept))));
    let mut asked: Vec<(Option<Compare>, Arc<Question>)> = vec![(None, problem.question.clone())];
    for Call {
        name,
        points,
        visibility,
        query,
    } in calls
    {
        let kind = match query {
            Query::Submitted => Kind::Submitted,
            Query::WellFormed => Kind::WellFormed,
            Query::Equivalence(compare) => {
                let confirmed = compare.is_some() && checks_output && checks_state;
                let options = Options {
                    compare,
                    confirmed,
                    ..Options::default()
                };
                let question = match asked.iter().find(|(known, _)| *known == compare) {
                    Some((_, question)) => question.clone(),
                    None => Arc::new(Question::new(&problem.statement, &options)?),
                };
                asked.push((compare, question.clone()));
                Kind::Equivalence(Box::new(Equivalence { options, question }))
            }
        };
        problem.checks.push(Check {
            name,
            points,
            visibility,
            kind,
        });
    }
    // Otherwise the problem would have a question that none of its checks asks.
    if let Some((_, first)) = asked.get(1) {
        problem.question = first.clone();
    }
    if let Some(doubt) = doubt {
        Arc::make_mut(&mut problem.question).doubts.push(doubt);
    }
    Ok(problem)
}

/// A variable may hold the result of a comparison, and is taken for a well-formed machine.
fn loose_query() -> Doubt {
    Doubt {
        topic: "what the points are for",
        message: "a query-equivalence stands outside the grade calls, so no points depend on it"
            .to_string(),
        remedies: Vec::new(),
        stake: Stake::EveryCheck,
    }
}

fn cannot(form: Form, why: &str) -> Diagnostic {
    let help = "a check is (query-equivalence 'reference 'student), with -output or -state, or a variable; \
        write any other as a test in a TOML assignment";
    form.error(
        Code::Unsupported,
        format!("this check cannot be interpreted: {why}"),
    )
    .help(help)
}

/// `names` are those of the comparisons so far.
fn call(form: Form, names: &mut Option<Names>) -> Result<Call, Diagnostic> {
    let items: Vec<Form> = form.items().collect();
    let (Some("grade"), &[_, name, points, test, ref options @ ..]) =
        (form.head().as_deref(), &items[..])
    else {
        return Err(cannot(form, "it is not (grade \"name\" POINTS CHECK)"));
    };
    let text = name.name().filter(|_| name.is_string());
    let name = text
        .ok_or_else(|| cannot(name, "its name is not a string"))?
        .into_owned();
    let number = points.plain().and_then(|text| text.parse().ok());
    let points = number
        .filter(|&points| are_points(points))
        .ok_or_else(|| cannot(points, POINTS))?;
    Ok(Call {
        name,
        points,
        visibility: visibility(options)?,
        query: query(test, points, names)?,
    })
}

fn visibility(options: &[Form]) -> Result<Visibility, Diagnostic> {
    let Some(last) = options.last() else {
        return Ok(Visibility::Visible);
    };
    let word = last
        .name()
        .unwrap_or_default()
        .trim_start_matches(':')
        .to_lowercase();
    match serde_json::from_value(word.into()) {
        Ok(visibility) if options.len() <= 2 => Ok(visibility),
        _ => Err(cannot(options[0], "it has further arguments")),
    }
}

fn is_variable(form: Form) -> bool {
    let is_name = |word: &str| word.starts_with(|c: char| c.is_alphabetic() || c == '*');
    form.word()
        .is_some_and(|word| word != "t" && word != "nil" && is_name(&word))
}

fn quoted_name(form: Form) -> Option<String> {
    match form.head().as_deref() {
        Some("quote") => form.items().nth(1)?.word(),
        _ => form.word().filter(|_| form.is_quoted()),
    }
}

fn query(test: Form, points: f64, names: &mut Option<Names>) -> Result<Query, Diagnostic> {
    let arguments: Vec<Form> = test.items().skip(1).collect();
    let (compare, reference, student) = match (test.head().as_deref(), &arguments[..]) {
        (None, _) if is_variable(test) && points == 0.0 => return Ok(Query::Submitted),
        (None, _) if is_variable(test) => return Ok(Query::WellFormed),
        (Some("eval"), &[form]) if is_variable(form) => return Ok(Query::WellFormed),
        (Some("check-file-submission"), _) => return Ok(Query::Submitted),
        (Some("query-equivalence"), &[a, b]) => (None, a, b),
        (Some("query-equivalence-output"), &[a, b]) => (Some(Compare::Output), a, b),
        (Some("query-equivalence-state"), &[a, b]) => (Some(Compare::Accept), a, b),
        _ => return Err(cannot(test, "it would have to be evaluated")),
    };
    let (Some(reference), Some(student)) = (quoted_name(reference), quoted_name(student)) else {
        return Err(cannot(test, "its machines are not quoted names"));
    };
    let own = Names { reference, student };
    if *names.get_or_insert(own.clone()) != own {
        return Err(cannot(
            test,
            "it compares other machines than an earlier check does",
        ));
    }
    Ok(Query::Equivalence(compare))
}
