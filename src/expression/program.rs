//! The top-level forms of files of tests: helpers, `check=`, `property`, `test?` and bare
//! expressions.

use super::ast::{Claim, Expr, Node, Program, Test};
use super::compile::{Compiler, Signature, malformed, unknown};
use super::types::{Domain, Type};
use super::world::World;
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::format::lisp::{Form, Forms, model_of};
use crate::format::word::is_epsilon;
use crate::limits;
use crate::text::clipped;
use std::collections::BTreeSet;
use std::sync::Arc;

const MOST_FORMS: usize = 5_000;
const MOST_FORM_BYTES: usize = 64 << 10;
const MOST_VARIABLES: usize = 16;

/// Forms that only set up ACL2s.
fn is_set_up(form: Form) -> bool {
    let Some(head) = form.head() else {
        return form.word().is_some_and(|word| word.starts_with(':'));
    };
    let second_word = || form.items().nth(1).and_then(Form::word);
    let defines_run_tests = head == "defun" && second_word().as_deref() == Some("run-tests");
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
    defines_run_tests
        || model_of(form).is_some()
        || known.contains(&&*head)
        || head.starts_with("set-")
        || head.starts_with("modeling-")
}

fn is_helper(form: Form) -> bool {
    form.head()
        .is_some_and(|head| matches!(&*head, "defun" | "definec" | "defconst"))
}

fn is_list_or_nil(form: Form) -> bool {
    form.is_list() || form.is_nil()
}

fn keyword(form: Form) -> Option<String> {
    form.word()
        .filter(|word| word.starts_with(':') && word != ":e")
}

/// Splits off ACL2s's options, such as `:proofs? nil`, from the forms among them.
fn without_options<'a>(
    mut items: impl Iterator<Item = Form<'a>>,
) -> (Vec<Form<'a>>, Vec<(String, Form<'a>)>) {
    let mut forms = Vec::new();
    let mut options = Vec::new();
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
    let wrong = || {
        let shape = "(u v :NAME-word n :nat), with at most 16 different variables";
        malformed(list, shape)
    };
    let mut typed: Vec<(String, Form)> = Vec::new();
    let mut untyped = Vec::new();
    for item in list.items() {
        let word = item.word().ok_or_else(wrong)?;
        let is_type = word.starts_with(':');
        if is_type && !untyped.is_empty() {
            typed.extend(untyped.drain(..).map(|name| (name, item)));
            continue;
        }
        let is_name = !is_type && word != "t" && word != "nil";
        let has_room = typed.len() + untyped.len() < MOST_VARIABLES;
        if !is_name || !has_room || untyped.contains(&word) {
            return Err(wrong());
        }
        if typed.iter().any(|(known, _)| *known == word) {
            let message = format!("there are two variables `{word}`");
            return Err(item.error(Code::DuplicateName, message));
        }
        untyped.push(word);
    }
    if let Some(name) = untyped.first() {
        return Err(list
            .error(Code::Syntax, format!("`{name}` has no type"))
            .help("add one, such as :NAME-word or :nat"));
    }
    Ok(typed)
}

/// The `a` and `b` of `(=> a (=> b c))`.
fn hypotheses(claim: Form<'_>) -> Vec<Form<'_>> {
    let is_implication = |form: &Form| matches!(form.head().as_deref(), Some("=>" | "implies"));
    let mut hypotheses = Vec::new();
    let mut rest = Some(claim);
    while let Some(implication) = rest.filter(is_implication) {
        hypotheses.extend(implication.items().nth(1));
        rest = implication.items().nth(2);
    }
    hypotheses
}

impl Compiler {
    fn variable_domain(&self, form: Form) -> Result<Domain, Diagnostic> {
        let name = keyword(form).unwrap_or_default();
        if let Some(domain) = self.domain(name.trim_start_matches(':')) {
            return Ok(domain);
        }
        let machine_types: Vec<String> = self
            .machine_names()
            .iter()
            .flat_map(|machine| [format!(":{machine}-word"), format!(":{machine}-element")])
            .collect();
        let examples = machine_types[..machine_types.len().min(2)].join(" and ");
        let help =
            format!("the types are :nat, :bool, and for each machine two such as {examples}");
        let known = machine_types
            .iter()
            .map(String::as_str)
            .chain([":nat", ":bool"]);
        Err(unknown(form, "type", &name, known, &help))
    }

    fn parameter_type(&self, form: Form) -> Result<Type, Diagnostic> {
        Ok(match keyword(form).as_deref() {
            Some(":all" | ":any" | ":symbol" | ":atom" | ":character") => Type::Any,
            Some(":tl" | ":list" | ":true-list" | ":cons" | ":ne-tl") => Type::List,
            Some(":int" | ":integer" | ":pos" | ":rational") => Type::Int,
            _ => self.variable_domain(form)?.static_type(),
        })
    }

    fn typed_parameters(&self, list: Form) -> Result<Vec<(String, Type)>, Diagnostic> {
        let mut parameters = Vec::new();
        for (name, kind) in typed_names(list)? {
            parameters.push((name, self.parameter_type(kind)?));
        }
        Ok(parameters)
    }

    /// A helper's signature, and its body.
    fn signature<'a>(&self, form: Form<'a>) -> Result<(Signature, Form<'a>), Diagnostic> {
        let head = form.head().unwrap_or_default();
        let items: Vec<Form> = form.items().collect();
        let wrong = || {
            malformed(
                form,
                "(defun f (x) body), (definec f (x :tl) :bool body) or (defconst *c* value)",
            )
        };
        let (parameters, result, rest) = match (&*head, &items[1..]) {
            ("defconst", [_, rest @ ..]) => (Vec::new(), Type::Any, rest),
            ("defun", [_, list, rest @ ..]) if is_list_or_nil(*list) => {
                let mut parameters = Vec::new();
                for item in list.items() {
                    parameters.push((item.word().ok_or_else(wrong)?, Type::Any));
                }
                (parameters, Type::Any, rest)
            }
            ("definec", [_, list, result, rest @ ..])
                if is_list_or_nil(*list) && keyword(*result).is_some() =>
            {
                let parameters = self.typed_parameters(*list)?;
                (parameters, self.parameter_type(*result)?, rest)
            }
            _ => return Err(wrong()),
        };
        let name = items[1].word().ok_or_else(wrong)?;
        if self.signatures.iter().any(|known| known.name == name) {
            return Err(items[1].error(Code::DuplicateName, format!("`{name}` is defined twice")));
        }
        let (forms, _) = without_options(rest.iter().copied());
        let body = match forms[..] {
            [body] => body,
            [documentation, body] if documentation.is_string() => body,
            _ => return Err(wrong()),
        };
        let signature = Signature {
            name,
            parameters,
            result,
        };
        Ok((signature, body))
    }

    /// Adds the variables that the hypotheses of `claim` give a type, as in
    /// `(=> (NAME-wordp w) …)`.
    fn add_implicit_variables(&self, claim: Form, variables: &mut Vec<(String, Domain)>) {
        // A stack with the leftmost on top, so that variables come in the order of the text.
        let mut todo = hypotheses(claim);
        todo.reverse();
        while let Some(hypothesis) = todo.pop() {
            if matches!(hypothesis.head().as_deref(), Some("and" | "^")) {
                let conjuncts: Vec<Form> = hypothesis.items().skip(1).collect();
                todo.extend(conjuncts.into_iter().rev());
            }
            let Some((name, domain)) = self.recognized_variable(hypothesis) else {
                continue;
            };
            let is_new = variables.iter().all(|(known, _)| *known != name);
            if is_new && variables.len() < MOST_VARIABLES {
                variables.push((name, domain));
            }
        }
    }

    /// The variable and the domain of a hypothesis such as `(natp n)`.
    fn recognized_variable(&self, hypothesis: Form) -> Option<(String, Domain)> {
        let domain = self.recognized_domain(&hypothesis.head()?)?;
        let argument = hypothesis.items().nth(1)?;
        let name = argument.word()?;
        let is_variable = !argument.is_quoted() && name.starts_with(char::is_alphabetic);
        is_variable.then_some((name, domain))
    }

    fn property(&mut self, form: Form) -> Result<(Option<String>, Claim), Diagnostic> {
        let (parts, options) = without_options(form.items().skip(1));
        let (label, rest) = match &parts[..] {
            [label, rest @ ..] if !rest.is_empty() && !is_list_or_nil(*label) => {
                (Some(*label), rest)
            }
            all => (None, all),
        };
        let (list, body) = match *rest {
            [body] => (None, body),
            [list, body] if is_list_or_nil(list) => (Some(list), body),
            _ => {
                return Err(malformed(
                    form,
                    "(property name (w :NAME-word) claim) or (test? (=> (NAME-wordp w) claim))",
                ));
            }
        };
        let mut variables = Vec::new();
        if let Some(list) = list {
            for (name, kind) in typed_names(list)? {
                variables.push((name, self.variable_domain(kind)?));
            }
        }
        self.add_implicit_variables(body, &mut variables);
        self.scope = variables
            .iter()
            .map(|(name, domain)| (name.clone(), domain.static_type()))
            .collect();
        let mut claim = self.expect(body, Type::Bool)?;
        let stated_hypotheses = options
            .into_iter()
            .filter(|(key, _)| key == ":hyps" || key == ":h");
        for (_, hypothesis) in stated_hypotheses.take(MOST_VARIABLES) {
            let hypothesis = self.expect(hypothesis, Type::Bool)?;
            claim = Expr {
                span: claim.span,
                node: Node::Implies(Box::new([hypothesis, claim])),
            };
        }
        let name = label.and_then(Form::name).map(String::from);
        Ok((name, Claim::ForAll(variables, claim)))
    }

    fn equality(&mut self, form: Form) -> Result<Claim, Diagnostic> {
        let [_, actual, expected] = form.items().collect::<Vec<_>>()[..] else {
            return Err(malformed(form, "(check= expression expected)"));
        };
        let (actual, _) = self.compile(actual)?;
        let (expected, _) = self.compile(expected)?;
        Ok(Claim::Equal(actual, expected))
    }

    fn test(&mut self, form: Form, source: &Arc<Source>) -> Result<Test, Diagnostic> {
        let (name, claim) = match form.head().as_deref().filter(|_| !form.is_quoted()) {
            Some("check=") => (None, self.equality(form)?),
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
    let start = clipped(text, 1_000);
    let words: Vec<&str> = start.split_whitespace().collect();
    clipped(&words.join(" "), 100)
}

/// The syntax errors in `files`, and the limits that their `forms` exceed.
fn reading_errors(files: &[Forms], forms: &[(Form, &Arc<Source>)]) -> Vec<Diagnostic> {
    let faults = files.iter().flat_map(Forms::faults);
    let mut errors: Vec<Diagnostic> = faults.map(|(_, fault)| fault.clone()).collect();
    if let Some((form, _)) = forms.get(MOST_FORMS) {
        let message = format!("there may be {MOST_FORMS} tests and helpers");
        errors.push(form.error(Code::Limit, message));
    }
    let too_long = forms
        .iter()
        .find(|(form, _)| form.text().len() > MOST_FORM_BYTES);
    if let Some((form, _)) = too_long {
        errors.push(form.error(Code::Limit, "a test or a helper may be 64 KiB long"));
    }
    errors
}

/// Sets an error aside so that compiling can go on, until there are too many.
fn recover<T>(
    result: Result<T, Diagnostic>,
    errors: &mut Vec<Diagnostic>,
) -> Result<Option<T>, Error> {
    let value = result.map_err(|error| errors.push(error)).ok();
    if errors.len() >= limits::DIAGNOSTICS {
        return Err(Error(std::mem::take(errors)));
    }
    Ok(value)
}

impl Program {
    /// With `variables` in scope, a bare expression is a function of them.
    pub fn compile(
        sources: &[Arc<Source>],
        world: World,
        variables: &[(&str, Type)],
    ) -> Result<Program, Error> {
        let files: Vec<Forms> = sources.iter().map(|source| Forms::read(source)).collect();
        let forms: Vec<_> = files
            .iter()
            .zip(sources)
            .flat_map(|(file, source)| file.top().map(move |form| (form, source)))
            .filter(|&(form, _)| !is_set_up(form))
            .collect();
        let mut errors = reading_errors(&files, &forms);
        if !errors.is_empty() {
            return Err(Error(errors));
        }
        let mut compiler = Compiler {
            world,
            signatures: Vec::new(),
            scope: Vec::new(),
        };
        // All signatures come before any body, so that helpers may call each other.
        let mut bodies = Vec::new();
        for &(form, _) in forms.iter().filter(|(form, _)| is_helper(*form)) {
            if let Some((signature, body)) = recover(compiler.signature(form), &mut errors)? {
                compiler.signatures.push(signature);
                bodies.push(body);
            }
        }
        let mut functions = Vec::new();
        for (function, body) in bodies.into_iter().enumerate() {
            compiler.scope = compiler.signatures[function].parameters.clone();
            let compiled = compiler.expect(body, compiler.signatures[function].result);
            functions.extend(recover(compiled, &mut errors)?);
        }
        let mut tests = Vec::new();
        for &(form, source) in forms.iter().filter(|(form, _)| !is_helper(*form)) {
            compiler.scope = variables
                .iter()
                .map(|&(name, kind)| (name.to_string(), kind))
                .collect();
            tests.extend(recover(compiler.test(form, source), &mut errors)?);
        }
        if !errors.is_empty() {
            return Err(Error(errors));
        }
        Ok(Program {
            world: compiler.world,
            functions,
            tests,
        })
    }
}

/// The symbols of one character that the tests in `sources` write into words.
pub fn mentioned_symbols(sources: &[Arc<Source>]) -> Vec<String> {
    let mut symbols = BTreeSet::new();
    for source in sources {
        let forms = Forms::read(source);
        let tests = forms.top().filter(|form| !is_set_up(*form));
        for item in tests.flat_map(Form::descendants).flat_map(written_data) {
            let name = item.name().unwrap_or_default();
            if item.is_string() || name.chars().count() == 1 {
                symbols.extend(name.chars().map(String::from));
            }
        }
    }
    symbols
        .into_iter()
        .filter(|symbol| !is_epsilon(symbol))
        .collect()
}

/// The data that `form` puts into a word, if it is a string, a quoted list or a call that builds
/// a list.
fn written_data(form: Form<'_>) -> Vec<Form<'_>> {
    if !form.is_list() {
        return Vec::from_iter(form.is_string().then_some(form));
    }
    if form.is_quoted() {
        return form.items().collect();
    }
    let builds_word = matches!(form.head().as_deref(), Some("list" | "cons" | "quote"));
    if !builds_word {
        return Vec::new();
    }
    let is_number = |item: Form| item.plain().is_some_and(|text| text.parse::<u8>().is_ok());
    let inner = form.items().skip(1).flat_map(Form::descendants);
    inner
        .filter(|&item| item.is_quoted() || is_number(item))
        .collect()
}
