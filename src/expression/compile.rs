//! Forms to expressions: resolves names and checks types.

use super::ast::{Expr, Node};
use super::builtin::{BUILTINS, Builtin, Function};
use super::types::{Domain, Type};
use super::value::{Atom, Value};
use super::world::World;
use crate::diagnostic::{Code, Diagnostic};
use crate::format::lisp::Form;
use crate::format::word::is_epsilon;
use crate::text::{clipped, closest, counted, listed};

const SPECIAL: [&str; 13] = [
    "if", "cond", "let", "let*", "and", "^", "or", "v", "implies", "=>", "quote", "natp",
    "booleanp",
];
const MOST_DATA_NESTING: usize = 64;

pub struct Signature {
    pub name: String,
    pub parameters: Vec<(String, Type)>,
    pub result: Type,
}

pub struct Compiler {
    pub world: World,
    pub signatures: Vec<Signature>,
    /// The variables in scope, in the order of their places.
    pub scope: Vec<(String, Type)>,
}

type Typed = Result<(Expr, Type), Diagnostic>;

/// Says what a misspelt `name` probably is.
pub fn unknown<'a>(
    form: Form,
    what: &str,
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
    otherwise: &str,
) -> Diagnostic {
    let help = match closest(name, known) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => otherwise.to_string(),
    };
    let message = format!("there is no {what} `{}`", clipped(name, 60));
    form.error(Code::UnknownName, message).help(help)
}

pub fn malformed(form: Form, shape: &str) -> Diagnostic {
    form.error(Code::Syntax, "this form has the wrong shape")
        .help(format!("it looks like {shape}"))
}

fn constant(form: Form, value: Value) -> (Expr, Type) {
    let kind = match value.atom() {
        Some(Atom::True) => Type::Bool,
        Some(Atom::Int(_)) => Type::Int,
        Some(_) => Type::Symbol,
        None if value.holds() => Type::List,
        None => Type::Nil,
    };
    let expr = Expr {
        node: Node::Constant(value),
        span: form.span(),
    };
    (expr, kind)
}

fn nil(form: Form) -> Expr {
    constant(form, false.into()).0
}

/// Whether `form` stands for itself, and is neither a name nor a call.
fn is_constant(form: Form) -> bool {
    let is_literal = form.word().is_none_or(|word| {
        matches!(&*word, "t" | "nil")
            || word.starts_with(':')
            || is_epsilon(&word)
            || word.parse::<i64>().is_ok()
    });
    form.is_quoted() || form.is_nil() || (is_literal && !form.is_list())
}

/// Whether `form` adds nothing to a quoted list: ε, or the `nil` after a dot.
fn is_empty_datum(form: Form) -> bool {
    form.plain().is_some_and(is_epsilon) || (form.follows_dot() && form.is_nil())
}

/// A call needs `wanted` arguments, and may have more if the function `is_variadic`.
fn check_arity(
    form: Form,
    name: &str,
    given: usize,
    wanted: usize,
    is_variadic: bool,
) -> Result<(), Diagnostic> {
    if given == wanted || (is_variadic && given > wanted) {
        return Ok(());
    }
    let at_least = if is_variadic { "at least " } else { "" };
    let wanted = counted(wanted, "argument");
    let message = format!("`{name}` takes {at_least}{wanted}, not {given}");
    Err(form.error(Code::Type, message))
}

/// The symbol that `expr` writes out, by itself or as a word of one symbol.
fn written_symbol(expr: &Expr) -> Option<Value> {
    match &expr.node {
        Node::Constant(Value::List(list)) if list.len() == 1 => Some(list[0].clone()),
        Node::Constant(Value::List(list)) if list.len() > 1 => None,
        Node::Constant(value) => Some(value.clone()),
        _ => None,
    }
}

/// A builtin that takes a machine and one other argument takes them in either order.
fn has_machine_second(builtin: &Builtin, arguments: &[(Expr, Type)]) -> bool {
    let ([Type::Machine(_), _], [(_, first), (_, second)]) = (builtin.parameters, arguments) else {
        return false;
    };
    match first {
        Type::Machine(_) => false,
        Type::List | Type::Nil => true,
        _ => matches!(second, Type::Machine(_)),
    }
}

impl Compiler {
    pub fn machine_names(&self) -> Vec<&str> {
        self.world
            .machines
            .iter()
            .flat_map(|bound| &bound.named.names)
            .map(String::as_str)
            .collect()
    }

    /// `nat`, `bool`, `NAME-word` or `NAME-element`.
    pub fn domain(&self, name: &str) -> Option<Domain> {
        let machine = |suffix| self.world.find(name.strip_suffix(suffix)?);
        match name {
            "nat" => Some(Domain::Nat),
            "bool" | "boolean" => Some(Domain::Bool),
            _ => machine("-word")
                .map(Domain::Word)
                .or_else(|| machine("-element").map(Domain::Element)),
        }
    }

    /// The domain that a recognizer such as `natp` or `NAME-wordp` tests for.
    pub(super) fn recognized_domain(&self, recognizer: &str) -> Option<Domain> {
        self.domain(recognizer.strip_suffix('p')?)
    }

    fn datum(&mut self, form: Form, depth: usize) -> Result<Value, Diagnostic> {
        if depth > MOST_DATA_NESTING {
            return Err(form.error(
                Code::Limit,
                format!("quoted data may nest {MOST_DATA_NESTING} deep"),
            ));
        }
        if form.follows_dot() && !form.is_nil() {
            return Err(form
                .error(Code::Unsupported, "dotted pairs are not supported")
                .help("use a list"));
        }
        if is_empty_datum(form) {
            return Ok(false.into());
        }
        match form.name() {
            Some(text) if form.is_string() && depth == 0 => Ok(text
                .chars()
                .map(|c| self.world.atom(c.encode_utf8(&mut [0; 4])))
                .collect()),
            Some(name) => Ok(self.world.atom(&name)),
            None => form
                .items()
                .filter(|&item| !is_empty_datum(item))
                .map(|item| self.datum(item, depth + 1))
                .collect(),
        }
    }

    /// An expression whose value must fit `wanted`.
    pub fn expect(&mut self, form: Form, wanted: Type) -> Result<Expr, Diagnostic> {
        let (expr, actual) = self.compile(form)?;
        self.check(form, actual, wanted)?;
        Ok(expr)
    }

    fn check(&self, form: Form, actual: Type, wanted: Type) -> Result<(), Diagnostic> {
        if actual.fits(wanted) {
            return Ok(());
        }
        let message = format!("expected {}, and this is {}", wanted.noun(), actual.noun());
        let error = form.error(Code::Type, message);
        match wanted {
            Type::List => Err(error.help("a word is a quoted list, such as '(0 1 1)")),
            _ => Err(error),
        }
    }

    pub fn compile(&mut self, form: Form) -> Typed {
        if is_constant(form) {
            return Ok(constant(form, self.datum(form, 0)?));
        }
        let (node, kind) = match form.word() {
            Some(name) => self.name(form, &name)?,
            None => crate::stack::with_room(256 << 10, 4 << 20, || self.call(form))?,
        };
        let span = form.span();
        Ok((Expr { node, span }, kind))
    }

    fn compile_all(&mut self, forms: &[Form]) -> Result<Vec<(Expr, Type)>, Diagnostic> {
        forms.iter().map(|&form| self.compile(form)).collect()
    }

    /// A variable, a machine, or a helper without parameters.
    fn name(&self, form: Form, name: &str) -> Result<(Node, Type), Diagnostic> {
        if let Some(place) = self.scope.iter().rposition(|variable| variable.0 == name) {
            return Ok((Node::Variable(place), self.scope[place].1));
        }
        if let Some(machine) = self.world.find(name) {
            let named = &self.world.machines[machine].named;
            let model = named.typed.then(|| named.machine.model());
            let value = Value::Atom(Atom::Machine(machine));
            return Ok((Node::Constant(value), Type::Machine(model)));
        }
        let is_meant = |known: &Signature| known.name == name && known.parameters.is_empty();
        if let Some(function) = self.signatures.iter().position(is_meant) {
            return Ok((Node::Call(function, Vec::new()), Type::Any));
        }
        Err(self.unknown_name(form, name))
    }

    fn unknown_name(&self, form: Form, name: &str) -> Diagnostic {
        let machines = self.machine_names();
        let variables = self.scope.iter().map(|(variable, _)| variable);
        let looks_like_machine = name.starts_with('*');
        let help = if looks_like_machine && machines.is_empty() {
            "name the file that defines it on the command line too".to_string()
        } else if looks_like_machine {
            format!("the machines are {}", listed(&machines, machines.len(), 10))
        } else if self.scope.is_empty() {
            format!(
                "a symbol needs a quote, as in '{name}; a variable of test? needs a hypothesis such as (NAME-wordp {name})"
            )
        } else {
            let in_scope = listed(variables.clone(), self.scope.len(), 10);
            format!("the variables here are {in_scope}; a symbol needs a quote, as in '{name}")
        };
        let starred: Vec<String> = machines.iter().map(|name| format!("*{name}*")).collect();
        let known = variables
            .chain(&starred)
            .map(String::as_str)
            .chain(machines.iter().copied());
        unknown(form, "variable or machine", name, known, &help)
    }

    fn call(&mut self, form: Form) -> Result<(Node, Type), Diagnostic> {
        let items: Vec<Form> = form.items().collect();
        let arguments = &items[1..];
        let Some(name) = items[0].word().filter(|name| name.parse::<i64>().is_err()) else {
            return Err(form
                .error(Code::Type, "a call starts with the name of a function")
                .help("a word needs a quote, as in '(0 1 1)"));
        };
        match (&*name, arguments) {
            ("quote", &[datum]) => {
                let (expr, kind) = constant(datum, self.datum(datum, 0)?);
                Ok((expr.node, kind))
            }
            ("quote", _) => Err(malformed(form, "(quote datum)")),
            ("if", &[test, then, otherwise]) => self.conditional(test, then, otherwise),
            ("if", _) => Err(malformed(form, "(if test then else)")),
            ("cond", _) if arguments.len() <= crate::limits::NESTING => self.cond(form, arguments),
            ("cond", _) => Err(malformed(
                form,
                "(cond (test value) …), with at most 1,000 clauses",
            )),
            ("let" | "let*", &[bindings, body]) if bindings.is_list() || bindings.is_nil() => {
                self.bind(bindings, body, name == "let*")
            }
            ("let" | "let*", _) => Err(malformed(form, "(let ((name value) …) body)")),
            ("and" | "^", _) => self.connective(Node::And, arguments),
            ("or" | "v", _) => self.connective(Node::Or, arguments),
            ("implies" | "=>", &[hypothesis, conclusion]) => {
                let hypothesis = self.expect(hypothesis, Type::Bool)?;
                let conclusion = self.expect(conclusion, Type::Bool)?;
                Ok((
                    Node::Implies(Box::new([hypothesis, conclusion])),
                    Type::Bool,
                ))
            }
            ("implies" | "=>", _) => Err(malformed(form, "(=> hypothesis conclusion)")),
            _ => self.function(form, &name, arguments),
        }
    }

    fn conditional(
        &mut self,
        test: Form,
        then: Form,
        otherwise: Form,
    ) -> Result<(Node, Type), Diagnostic> {
        let test = self.expect(test, Type::Bool)?;
        let (then, then_kind) = self.compile(then)?;
        let (otherwise, otherwise_kind) = self.compile(otherwise)?;
        let node = Node::If(Box::new([test, then, otherwise]));
        Ok((node, then_kind.join(otherwise_kind)))
    }

    /// `and` or `or`. The last operand may have any type, since it is only passed on as the value.
    fn connective(
        &mut self,
        node: fn(Vec<Expr>) -> Node,
        operands: &[Form],
    ) -> Result<(Node, Type), Diagnostic> {
        let compiled = self.compile_all(operands)?;
        for (&form, &(_, kind)) in operands.iter().zip(&compiled).rev().skip(1) {
            self.check(form, kind, Type::Bool)?;
        }
        let (exprs, kinds): (Vec<Expr>, Vec<Type>) = compiled.into_iter().unzip();
        let kind = kinds.into_iter().fold(Type::Bool, Type::join);
        Ok((node(exprs), kind))
    }

    /// Nested `if`s, built from the last clause outwards.
    fn cond(&mut self, form: Form, clauses: &[Form]) -> Result<(Node, Type), Diagnostic> {
        let mut rest = nil(form);
        let mut rest_kind = None;
        for &clause in clauses.iter().rev() {
            let [test, value] = clause.items().collect::<Vec<_>>()[..] else {
                return Err(malformed(clause, "(test value)"));
            };
            let test = self.expect(test, Type::Bool)?;
            let (value, kind) = self.compile(value)?;
            rest = Expr {
                node: Node::If(Box::new([test, value, rest])),
                span: form.span(),
            };
            rest_kind = Some(rest_kind.map_or(kind, |later| kind.join(later)));
        }
        Ok((rest.node, rest_kind.unwrap_or(Type::Nil)))
    }

    fn bind(
        &mut self,
        bindings: Form,
        body: Form,
        in_sequence: bool,
    ) -> Result<(Node, Type), Diagnostic> {
        let outer = self.scope.len();
        let mut names = Vec::new();
        let mut values = Vec::new();
        for binding in bindings.items() {
            let parts: Vec<Form> = binding.items().collect();
            let (Some(name), [_, value]) = (binding.head(), &parts[..]) else {
                return Err(malformed(binding, "(name value)"));
            };
            let (value, kind) = self.compile(*value)?;
            // Its place is taken at once, but a plain `let` keeps the name back until the body.
            let visible_name = if in_sequence {
                name.clone()
            } else {
                String::new()
            };
            self.scope.push((visible_name, kind));
            names.push(name);
            values.push(value);
        }
        for ((visible_name, _), name) in self.scope[outer..].iter_mut().zip(names) {
            *visible_name = name;
        }
        let (body, kind) = self.compile(body)?;
        self.scope.truncate(outer);
        Ok((Node::Let(values, Box::new(body)), kind))
    }

    /// A call of a helper, of a recognizer such as `NAME-wordp`, or of a builtin.
    fn function(
        &mut self,
        form: Form,
        name: &str,
        arguments: &[Form],
    ) -> Result<(Node, Type), Diagnostic> {
        let arity =
            |wanted, is_variadic| check_arity(form, name, arguments.len(), wanted, is_variadic);
        if let Some(function) = self.signatures.iter().position(|known| known.name == name) {
            arity(self.signatures[function].parameters.len(), false)?;
            return self.helper(function, arguments);
        }
        if let Some(domain) = self.recognized_domain(name) {
            arity(1, false)?;
            let (argument, _) = self.compile(arguments[0])?;
            return Ok((Node::Member(domain, Box::new(argument)), Type::Bool));
        }
        let Some(builtin) = BUILTINS
            .iter()
            .find(|builtin| builtin.names.contains(&name))
        else {
            return Err(self.unknown_function(form, name));
        };
        let makes_list = builtin.function == Function::MakeList;
        match *arguments {
            [count, key, element]
                if makes_list && key.word().as_deref() == Some(":initial-element") =>
            {
                self.builtin(builtin, &[count, element])
            }
            [count] if makes_list => {
                let count = self.expect(count, Type::Int)?;
                Ok((Node::Builtin(builtin, vec![count, nil(form)]), Type::List))
            }
            [first, second] if builtin.function == Function::Split => {
                self.split(builtin, first, second)
            }
            _ => {
                arity(builtin.parameters.len(), builtin.more.is_some())?;
                self.builtin(builtin, arguments)
            }
        }
    }

    fn helper(&mut self, function: usize, arguments: &[Form]) -> Result<(Node, Type), Diagnostic> {
        let parameters = &self.signatures[function].parameters;
        let types: Vec<Type> = parameters.iter().map(|&(_, kind)| kind).collect();
        let mut compiled = Vec::new();
        for (&argument, kind) in arguments.iter().zip(types) {
            compiled.push(self.expect(argument, kind)?);
        }
        let result = self.signatures[function].result;
        Ok((Node::Call(function, compiled), result))
    }

    fn unknown_function(&self, call: Form, name: &str) -> Diagnostic {
        let recognizers: Vec<String> = self
            .machine_names()
            .iter()
            .map(|machine| format!("{machine}-wordp"))
            .collect();
        let builtins = BUILTINS.iter().flat_map(|builtin| builtin.names).copied();
        let helpers = self.signatures.iter().map(|known| known.name.as_str());
        let known = builtins
            .chain(SPECIAL)
            .chain(helpers)
            .chain(recognizers.iter().map(String::as_str));
        let head = call.items().next().unwrap_or(call);
        let help = "define it with defun or definec; a word needs a quote, as in '(a b)";
        unknown(head, "function", name, known, help)
    }

    /// The separator and the word may come in either order, if the separator is written out. It may
    /// also be written as a word of one symbol.
    fn split(
        &mut self,
        builtin: &'static Builtin,
        first: Form,
        second: Form,
    ) -> Result<(Node, Type), Diagnostic> {
        let (mut separator, first_kind) = self.compile(first)?;
        let (mut word, second_kind) = self.compile(second)?;
        let word_is_first = written_symbol(&separator).is_none() && written_symbol(&word).is_some();
        if word_is_first {
            std::mem::swap(&mut separator, &mut word);
            self.check(first, first_kind, Type::List)?;
        } else {
            self.check(second, second_kind, Type::List)?;
        }
        if let Some(symbol) = written_symbol(&separator) {
            separator.node = Node::Constant(symbol);
        }
        Ok((Node::Builtin(builtin, vec![separator, word]), Type::List))
    }

    fn builtin(
        &mut self,
        builtin: &'static Builtin,
        arguments: &[Form],
    ) -> Result<(Node, Type), Diagnostic> {
        let compiled = self.compile_all(arguments)?;
        let mut wanted: Vec<Type> = builtin.parameters.to_vec();
        if has_machine_second(builtin, &compiled) {
            wanted.reverse();
        }
        let wanted = wanted.into_iter().chain(builtin.more.into_iter().cycle());
        for ((&form, &(_, actual)), wanted) in arguments.iter().zip(&compiled).zip(wanted) {
            self.check(form, actual, wanted)?;
        }
        let exprs = compiled.into_iter().map(|(expr, _)| expr).collect();
        Ok((Node::Builtin(builtin, exprs), builtin.result))
    }
}
