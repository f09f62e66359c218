//! The top-level forms of files of tests: helpers, `check=`, `property`, `test?` and bare
//! expressions.

use super::ast::{Claim, Expr, Node, Program, Test};
use super::compile::{Compiler, Signature, malformed, unknown};
use super::types::{Domain, Type};
use super::world::World;
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::format::lisp::{Form, Forms, model_of};
use crate::limits;
use crate::text::clipped;
use std::sync::Arc;

const MOST_FORMS: usize = 5_000;
const MOST_VARIABLES: usize = 16;

/// Forms that only set up ACL2s.
fn is_set_up(form: Form) -> bool {
    let Some(head) = form.head() else {
        return form.word().is_some_and(|word| word.starts_with(':'));
    };
    let runs_a2c = head == "defun"
        && form
            .items()
            .nth(1)
            .and_then(Form::word)
            .is_some_and(|name| name == "run-tests");
    let known = [
        "in-package",
        "include-book",
        "load",
        "save-exec",
        "declaim",
        "acl2s-defaults",
        "defttag",
        "import",
        "value",
    ];
    runs_a2c
        || model_of(form).is_some()
        || known.contains(&&*head)
        || head.starts_with("set-")
        || head.starts_with("modeling-")
}

fn is_helper(form: Form) -> bool {
    form.head()
        .is_some_and(|head| matches!(&*head, "defun" | "definec" | "defconst"))
}

fn keyword(form: Form) -> Option<String> {
    form.word()
        .filter(|word| word.starts_with(':') && word != ":e")
}

/// Splits off ACL2s's options, such as `:proofs? nil`, from the forms among them.
fn without_options<'a>(
    mut items: impl Iterator<Item = Form<'a>>,
) -> (Vec<Form<'a>>, Vec<(String, Form<'a>)>) {
    let (mut forms, mut options) = (Vec::new(), Vec::new());
    while let Some(item) = items.next() {
        match keyword(item) {
            Some(key) if key == ":b" || key == ":body" => {}
            Some(key) => options.extend(items.next().map(|value| (key, value))),
            None if item.head().as_deref() == Some("declare") => {}
            None => forms.push(item),
        }
    }
    (forms, options)
}

/// `(u v :type n :other)` as each name with its type.
fn typed_names(list: Form<'_>) -> Result<Vec<(String, Form<'_>)>, Diagnostic> {
    let (mut typed, mut waiting) = (Vec::new(), Vec::new());
    for item in list.items() {
        match item.word() {
            Some(word) if word.starts_with(':') && !waiting.is_empty() => {
                typed.extend(waiting.drain(..).map(|name| (name, item)))
            }
            Some(name)
                if !name.starts_with(':')
                    && name != "t"
                    && name != "nil"
                    && !waiting.contains(&name)
                    && typed.len() + waiting.len() < MOST_VARIABLES =>
            {
                if typed.iter().any(|known: &(String, Form)| known.0 == name) {
                    return Err(item.error(
                        Code::DuplicateName,
                        format!("there are two variables `{name}`"),
                    ));
                }
                waiting.push(name);
            }
            _ => {
                return Err(malformed(
                    list,
                    "(u v :NAME-word n :nat), with at most 16 different variables",
                ));
            }
        }
    }
    if waiting.is_empty() {
        Ok(typed)
    } else {
        Err(list
            .error(Code::Syntax, format!("`{}` has no type", waiting[0]))
            .help("add one, such as :NAME-word or :nat"))
    }
}

impl Compiler {
    fn variable_domain(&self, form: Form) -> Result<Domain, Diagnostic> {
        let name = keyword(form).unwrap_or_default();
        self.domain(name.trim_start_matches(':')).ok_or_else(|| {
            let words: Vec<String> = self
                .machine_names()
                .iter()
                .flat_map(|machine| [format!(":{machine}-word"), format!(":{machine}-element")])
                .collect();
            let known = words.iter().map(String::as_str).chain([":nat", ":bool"]);
            unknown(
                form,
                "type",
                &name,
                known,
                &format!(
                    "the types are :nat, :bool, and for each machine two such as {}",
                    words[..words.len().min(2)].join(" and ")
                ),
            )
        })
    }

    fn parameter_type(&self, form: Form) -> Result<Type, Diagnostic> {
        Ok(match keyword(form).as_deref() {
            Some(":all" | ":any" | ":symbol" | ":atom" | ":character") => Type::Any,
            Some(":tl" | ":list" | ":true-list" | ":cons" | ":ne-tl") => Type::List,
            Some(":int" | ":integer" | ":pos" | ":rational") => Type::Int,
            _ => self.variable_domain(form)?.static_type(),
        })
    }

    /// A helper's signature, and its body.
    fn signature<'a>(&self, form: Form<'a>) -> Result<(Signature, Form<'a>), Diagnostic> {
        let (head, items) = (
            form.head().unwrap_or_default(),
            form.items().collect::<Vec<_>>(),
        );
        let wrong = || {
            malformed(
                form,
                "(defun f (x) body), (definec f (x :tl) :bool body) or (defconst *c* value)",
            )
        };
        let is_list = |form: Form| form.is_list() || form.is_nil();
        let (parameters, result, rest) = match (&*head, &items[1..]) {
            ("defconst", [_, rest @ ..]) => (Vec::new(), Type::Any, rest),
            ("defun", [_, list, rest @ ..]) if is_list(*list) => (
                list.items()
                    .map(|item| Some((item.word()?, Type::Any)))
                    .collect::<Option<_>>()
                    .ok_or_else(wrong)?,
                Type::Any,
                rest,
            ),
            ("definec", [_, list, result, rest @ ..])
                if is_list(*list) && keyword(*result).is_some() =>
            {
                let typed = typed_names(*list)?
                    .into_iter()
                    .map(|(name, kind)| Ok((name, self.parameter_type(kind)?)));
                (
                    typed.collect::<Result<_, Diagnostic>>()?,
                    self.parameter_type(*result)?,
                    rest,
                )
            }
            _ => return Err(wrong()),
        };
        let name = items[1].word().ok_or_else(wrong)?;
        if self.signatures.iter().any(|known| known.name == name) {
            return Err(items[1].error(Code::DuplicateName, format!("`{name}` is defined twice")));
        }
        match without_options(rest.iter().copied()).0[..] {
            [body] => Ok((
                Signature {
                    name,
                    parameters,
                    result,
                },
                body,
            )),
            [documentation, body] if documentation.is_string() => Ok((
                Signature {
                    name,
                    parameters,
                    result,
                },
                body,
            )),
            _ => Err(wrong()),
        }
    }

    /// The variables that the hypotheses of `claim` give a type, as in `(=> (NAME-wordp w) …)`.
    fn hypotheses(&self, claim: Form, found: &mut Vec<(String, Domain)>) {
        let is_implication = |form: &Form| matches!(form.head().as_deref(), Some("=>" | "implies"));
        let implications = std::iter::successors(Some(claim).filter(is_implication), |form| {
            form.items().nth(2).filter(is_implication)
        });
        let mut todo: Vec<Form> = implications
            .filter_map(|form| form.items().nth(1))
            .collect();
        todo.reverse();
        while let Some(hypothesis) = todo.pop() {
            let head = hypothesis.head().unwrap_or_default();
            if head == "and" || head == "^" {
                todo.extend(
                    hypothesis
                        .items()
                        .skip(1)
                        .collect::<Vec<_>>()
                        .into_iter()
                        .rev(),
                );
            }
            let variable = hypothesis
                .items()
                .nth(1)
                .filter(|item| !item.is_quoted())
                .and_then(Form::word);
            if let (Some(domain), Some(name)) = (
                head.strip_suffix('p').and_then(|stem| self.domain(stem)),
                variable,
            ) && name.starts_with(char::is_alphabetic)
                && found.len() < MOST_VARIABLES
                && found.iter().all(|known| known.0 != name)
            {
                found.push((name, domain));
            }
        }
    }

    fn property(&mut self, form: Form) -> Result<(Option<String>, Claim), Diagnostic> {
        let (parts, options) = without_options(form.items().skip(1));
        let named = parts.len() > 1 && !parts[0].is_list() && !parts[0].is_nil();
        let (list, body) = match parts[usize::from(named)..] {
            [body] => (None, body),
            [list, body] if list.is_list() || list.is_nil() => (Some(list), body),
            _ => {
                return Err(malformed(
                    form,
                    "(property name (w :NAME-word) claim) or (test? (=> (NAME-wordp w) claim))",
                ));
            }
        };
        let declared = list.map(typed_names).transpose()?.unwrap_or_default();
        let mut variables = declared
            .into_iter()
            .map(|(name, kind)| Ok((name, self.variable_domain(kind)?)))
            .collect::<Result<_, Diagnostic>>()?;
        self.hypotheses(body, &mut variables);
        self.scope = variables
            .iter()
            .map(|(name, domain)| (name.clone(), domain.static_type()))
            .collect();
        let mut claim = self.expect(body, Type::Bool)?;
        for (_, given) in options
            .into_iter()
            .filter(|option| option.0 == ":hyps" || option.0 == ":h")
            .take(MOST_VARIABLES)
        {
            claim = Expr {
                span: claim.span,
                node: Node::Implies(Box::new([self.expect(given, Type::Bool)?, claim])),
            };
        }
        Ok((
            named.then(|| parts[0].name()).flatten().map(String::from),
            Claim::ForAll(variables, claim),
        ))
    }

    fn test(&mut self, form: Form, source: &Arc<Source>) -> Result<Test, Diagnostic> {
        let (name, claim) = match form.head().as_deref().filter(|_| !form.is_quoted()) {
            Some("check=") => match form.items().skip(1).collect::<Vec<_>>()[..] {
                [actual, expected] => (
                    None,
                    Claim::Equal(self.compile(actual)?.0, self.compile(expected)?.0),
                ),
                _ => return Err(malformed(form, "(check= expression expected)")),
            },
            Some("property" | "test?" | "check" | "thm" | "defthm") => self.property(form)?,
            _ => (None, Claim::Show(self.compile(form)?.0)),
        };
        let name = name.unwrap_or_else(|| one_line(form.text()));
        Ok(Test {
            name,
            source: source.clone(),
            span: form.span(),
            claim,
        })
    }
}

pub fn one_line(text: &str) -> String {
    clipped(
        &clipped(text, 1_000)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" "),
        100,
    )
}

impl Program {
    /// With `variables` in scope, a bare expression is a function of them.
    pub fn compile(
        sources: &[Arc<Source>],
        world: World,
        variables: &[(&str, Type)],
    ) -> Result<Program, Error> {
        let files: Vec<Forms> = sources.iter().map(|source| Forms::read(source)).collect();
        let mut errors: Vec<Diagnostic> = files
            .iter()
            .flat_map(Forms::faults)
            .map(|fault| fault.1.clone())
            .collect();
        let forms: Vec<_> = files
            .iter()
            .zip(sources)
            .flat_map(|(file, source)| file.top().map(move |form| (form, source)))
            .filter(|form| !is_set_up(form.0))
            .collect();
        errors.extend(forms.get(MOST_FORMS).map(|(form, _)| {
            form.error(
                Code::Limit,
                format!("there may be {MOST_FORMS} tests and helpers"),
            )
        }));
        let large = forms.iter().find(|(form, _)| form.text().len() > 64 << 10);
        errors.extend(
            large.map(|(form, _)| form.error(Code::Limit, "a test or a helper may be 64 KiB long")),
        );
        if !errors.is_empty() {
            return Err(Error(errors));
        }
        fn keep<T>(
            result: Result<T, Diagnostic>,
            errors: &mut Vec<Diagnostic>,
        ) -> Result<Option<T>, Error> {
            let kept = result.map_err(|error| errors.push(error)).ok();
            if errors.len() < limits::DIAGNOSTICS {
                Ok(kept)
            } else {
                Err(Error(std::mem::take(errors)))
            }
        }
        let mut compiler = Compiler {
            world,
            signatures: Vec::new(),
            scope: Vec::new(),
        };
        let (mut bodies, mut functions, mut tests) = (Vec::new(), Vec::new(), Vec::new());
        for &(form, _) in forms.iter().filter(|form| is_helper(form.0)) {
            if let Some((signature, body)) = keep(compiler.signature(form), &mut errors)? {
                compiler.signatures.push(signature);
                bodies.push(body);
            }
        }
        for (function, body) in bodies.into_iter().enumerate() {
            compiler.scope = compiler.signatures[function].parameters.clone();
            functions.extend(keep(
                compiler.expect(body, compiler.signatures[function].result),
                &mut errors,
            )?);
        }
        for &(form, source) in forms.iter().filter(|form| !is_helper(form.0)) {
            compiler.scope = variables
                .iter()
                .map(|&(name, kind)| (name.to_string(), kind))
                .collect();
            tests.extend(keep(compiler.test(form, source), &mut errors)?);
        }
        if errors.is_empty() {
            Ok(Program {
                world: compiler.world,
                functions,
                tests,
            })
        } else {
            Err(Error(errors))
        }
    }
}

/// The symbols of one character that the tests in `sources` write into words.
pub fn mentioned_symbols(sources: &[Arc<Source>]) -> Vec<String> {
    let mut symbols = std::collections::BTreeSet::new();
    for source in sources {
        let forms = Forms::read(source);
        for form in forms
            .top()
            .filter(|form| !is_set_up(*form))
            .flat_map(Form::descendants)
        {
            let builds_word = matches!(form.head().as_deref(), Some("list" | "cons" | "quote"));
            let data: Vec<Form> = match form.is_list() {
                true if form.is_quoted() => form.items().collect(),
                true if builds_word => form
                    .items()
                    .skip(1)
                    .flat_map(Form::descendants)
                    .filter(|item| {
                        item.is_quoted()
                            || item.plain().is_some_and(|text| text.parse::<u8>().is_ok())
                    })
                    .collect(),
                false if form.is_string() => vec![form],
                _ => Vec::new(),
            };
            for item in data {
                let name = item.name().unwrap_or_default();
                if item.is_string() || name.chars().count() == 1 {
                    symbols.extend(name.chars().map(String::from));
                }
            }
        }
    }
    symbols
        .into_iter()
        .filter(|symbol| !crate::format::word::is_epsilon(symbol))
        .collect()
}
