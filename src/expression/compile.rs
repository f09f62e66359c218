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
    let help = closest(name, known).map_or(otherwise.to_string(), |meant| {
        format!("did you mean `{meant}`?")
    });
    form.error(
        Code::UnknownName,
        format!("there is no {what} `{}`", clipped(name, 60)),
    )
    .help(help)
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
    (
        Expr {
            node: Node::Constant(value),
            span: form.span(),
        },
        kind,
    )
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

    fn datum(&mut self, form: Form, depth: usize) -> Result<Value, Diagnostic> {
        if depth > MOST_DATA_NESTING {
            return Err(form.error(
                Code::Limit,
                format!("quoted data may nest {MOST_DATA_NESTING} deep"),
            ));
        } else if form.follows_dot() && !form.is_nil() {
            return Err(form
                .error(Code::Unsupported, "dotted pairs are not supported")
                .help("use a list"));
        }
        let is_empty = |form: &Form| {
            form.plain().is_some_and(is_epsilon) || form.follows_dot() && form.is_nil()
        };
        match form.name() {
            _ if is_empty(&form) => Ok(false.into()),
            Some(text) if form.is_string() && depth == 0 => Ok(text
                .chars()
                .map(|c| self.world.atom(c.encode_utf8(&mut [0; 4])))
                .collect()),
            Some(name) => Ok(self.world.atom(&name)),
            None => form
                .items()
                .filter(|item| !is_empty(item))
                .map(|item| self.datum(item, depth + 1))
                .collect(),
        }
    }

    /// An expression whose value must fit `wanted`.
    pub fn expect(&mut self, form: Form, wanted: Type) -> Result<Expr, Diagnostic> {
        let (expr, actual) = self.compile(form)?;
        self.check(form, actual, wanted).map(|()| expr)
    }

    fn check(&self, form: Form, actual: Type, wanted: Type) -> Result<(), Diagnostic> {
        let error = || {
            form.error(
                Code::Type,
                format!("expected {}, and this is {}", wanted.noun(), actual.noun()),
            )
        };
        match wanted {
            _ if actual.fits(wanted) => Ok(()),
            Type::List => Err(error().help("a word is a quoted list, such as '(0 1 1)")),
            _ => Err(error()),
        }
    }

    pub fn compile(&mut self, form: Form) -> Typed {
        let literal = form.word().is_none_or(|word| {
            matches!(&*word, "t" | "nil")
                || word.starts_with(':')
                || is_epsilon(&word)
                || word.parse::<i64>().is_ok()
        });
        if form.is_quoted() || form.is_nil() || literal && !form.is_list() {
            return Ok(constant(form, self.datum(form, 0)?));
        }
        let (node, kind) = match form.word() {
            Some(name) => self.name(form, &name)?,
            None => stacker::maybe_grow(256 << 10, 4 << 20, || self.call(form))?,
        };
        Ok((
            Expr {
                node,
                span: form.span(),
            },
            kind,
        ))
    }

    fn name(&self, form: Form, name: &str) -> Result<(Node, Type), Diagnostic> {
        if let Some(place) = self.scope.iter().rposition(|variable| variable.0 == name) {
            return Ok((Node::Variable(place), self.scope[place].1));
        } else if let Some(machine) = self.world.find(name) {
            let named = &self.world.machines[machine].named;
            return Ok((
                Node::Constant(Value::Atom(Atom::Machine(machine))),
                Type::Machine(named.typed.then(|| named.machine.model())),
            ));
        } else if let Some(function) = self
            .signatures
            .iter()
            .position(|known| known.name == name && known.parameters.is_empty())
        {
            return Ok((Node::Call(function, Vec::new()), Type::Any));
        }
        let machines = self.machine_names();
        let help = match name.starts_with('*') {
            true if machines.is_empty() => {
                "name the file that defines it on the command line too".to_string()
            }
            true => format!("the machines are {}", listed(&machines, machines.len(), 10)),
            false if !self.scope.is_empty() => {
                format!(
                    "the variables here are {}; a symbol needs a quote, as in '{name}",
                    listed(
                        self.scope.iter().map(|variable| &variable.0),
                        self.scope.len(),
                        10
                    )
                )
            }
            false => format!(
                "a symbol needs a quote, as in '{name}; a variable of test? needs a hypothesis such as (NAME-wordp {name})"
            ),
        };
        let starred: Vec<String> = machines.iter().map(|name| format!("*{name}*")).collect();
        let known = self
            .scope
            .iter()
            .map(|variable| &variable.0)
            .chain(&starred)
            .map(String::as_str)
            .chain(machines.iter().copied());
        Err(unknown(form, "variable or machine", name, known, &help))
    }

    fn call(&mut self, form: Form) -> Result<(Node, Type), Diagnostic> {
        let items: Vec<Form> = form.items().collect();
        let (head, arguments) = (items[0], &items[1..]);
        let name = head.word().filter(|name| name.parse::<i64>().is_err());
        let name = name.ok_or_else(|| {
            form.error(Code::Type, "a call starts with the name of a function")
                .help("a word needs a quote, as in '(0 1 1)")
        })?;
        match (&*name, arguments) {
            ("quote", &[datum]) => {
                Ok(constant(datum, self.datum(datum, 0)?)).map(|(expr, kind)| (expr.node, kind))
            }
            ("if", &[test, then, otherwise]) => {
                let (test, then, otherwise) = (
                    self.expect(test, Type::Bool)?,
                    self.compile(then)?,
                    self.compile(otherwise)?,
                );
                Ok((
                    Node::If(Box::new([test, then.0, otherwise.0])),
                    then.1.join(otherwise.1),
                ))
            }
            ("cond", _) if arguments.len() <= crate::limits::NESTING => self.cond(form, arguments),
            ("let" | "let*", &[bindings, body]) if bindings.is_list() || bindings.is_nil() => {
                self.bind(bindings, body, name == "let*")
            }
            ("and" | "^" | "or" | "v", _) => {
                let parts: Vec<(Expr, Type)> = arguments
                    .iter()
                    .map(|&part| self.compile(part))
                    .collect::<Result<_, _>>()?;
                arguments
                    .iter()
                    .zip(&parts)
                    .rev()
                    .skip(1)
                    .try_for_each(|(&form, part)| self.check(form, part.1, Type::Bool))?;
                let kind = parts
                    .iter()
                    .fold(Type::Bool, |kind, part| kind.join(part.1));
                let parts = parts.into_iter().map(|part| part.0).collect();
                Ok((
                    if matches!(&*name, "and" | "^") {
                        Node::And(parts)
                    } else {
                        Node::Or(parts)
                    },
                    kind,
                ))
            }
            ("implies" | "=>", &[given, then]) => Ok((
                Node::Implies(Box::new([
                    self.expect(given, Type::Bool)?,
                    self.expect(then, Type::Bool)?,
                ])),
                Type::Bool,
            )),
            ("quote" | "if" | "cond" | "let" | "let*" | "implies" | "=>", _) => Err(malformed(
                form,
                match &*name {
                    "quote" => "(quote datum)",
                    "if" => "(if test then else)",
                    "cond" => "(cond (test value) …), with at most 1,000 clauses",
                    "let" | "let*" => "(let ((name value) …) body)",
                    _ => "(=> hypothesis conclusion)",
                },
            )),
            _ => self.function(form, &name, arguments),
        }
    }

    fn cond(&mut self, form: Form, clauses: &[Form]) -> Result<(Node, Type), Diagnostic> {
        let (mut rest, mut kind) = (constant(form, false.into()).0, None);
        for &clause in clauses.iter().rev() {
            let [test, value] = clause.items().collect::<Vec<_>>()[..] else {
                return Err(malformed(clause, "(test value)"));
            };
            let (test, (value, own)) = (self.expect(test, Type::Bool)?, self.compile(value)?);
            (rest, kind) = (
                Expr {
                    node: Node::If(Box::new([test, value, rest])),
                    span: form.span(),
                },
                Some(kind.map_or(own, |kind| own.join(kind))),
            );
        }
        Ok((rest.node, kind.unwrap_or(Type::Nil)))
    }

    fn bind(
        &mut self,
        bindings: Form,
        body: Form,
        in_sequence: bool,
    ) -> Result<(Node, Type), Diagnostic> {
        let (outer, mut names, mut values) = (self.scope.len(), Vec::new(), Vec::new());
        for binding in bindings.items() {
            let parts: Vec<Form> = binding.items().collect();
            let (Some(name), [_, value]) = (binding.head(), &parts[..]) else {
                return Err(malformed(binding, "(name value)"));
            };
            let (value, kind) = self.compile(*value)?;
            // Its place is taken at once, but a plain `let` keeps the name back until the body.
            self.scope.push((
                if in_sequence {
                    name.clone()
                } else {
                    String::new()
                },
                kind,
            ));
            names.push(name);
            values.push(value);
        }
        self.scope[outer..]
            .iter_mut()
            .zip(names)
            .for_each(|(variable, name)| variable.0 = name);
        let (body, kind) = self.compile(body)?;
        self.scope.truncate(outer);
        Ok((Node::Let(values, Box::new(body)), kind))
    }

    fn function(
        &mut self,
        form: Form,
        name: &str,
        arguments: &[Form],
    ) -> Result<(Node, Type), Diagnostic> {
        let arity = |wanted: usize, more: bool| {
            let message = format!(
                "`{name}` takes {}{}, not {}",
                if more { "at least " } else { "" },
                counted(wanted, "argument"),
                arguments.len()
            );
            if arguments.len() == wanted || more && arguments.len() > wanted {
                Ok(())
            } else {
                Err(form.error(Code::Type, message))
            }
        };
        if let Some(function) = self.signatures.iter().position(|known| known.name == name) {
            let types: Vec<Type> = self.signatures[function]
                .parameters
                .iter()
                .map(|parameter| parameter.1)
                .collect();
            arity(types.len(), false)?;
            let arguments = arguments
                .iter()
                .zip(types)
                .map(|(&argument, kind)| self.expect(argument, kind))
                .collect::<Result<_, _>>()?;
            return Ok((
                Node::Call(function, arguments),
                self.signatures[function].result,
            ));
        } else if let Some(domain) = name.strip_suffix('p').and_then(|stem| self.domain(stem)) {
            arity(1, false)?;
            return Ok((
                Node::Member(domain, Box::new(self.compile(arguments[0])?.0)),
                Type::Bool,
            ));
        }
        let Some(builtin) = BUILTINS
            .iter()
            .find(|builtin| builtin.names.contains(&name))
        else {
            let recognizers: Vec<String> = self
                .machine_names()
                .iter()
                .map(|machine| format!("{machine}-wordp"))
                .collect();
            let own = self
                .signatures
                .iter()
                .map(|known| &known.name)
                .chain(&recognizers)
                .map(String::as_str);
            let known = BUILTINS
                .iter()
                .flat_map(|builtin| builtin.names)
                .copied()
                .chain(SPECIAL)
                .chain(own);
            return Err(unknown(
                form.items().next().unwrap_or(form),
                "function",
                name,
                known,
                "define it with defun or definec; a word needs a quote, as in '(a b)",
            ));
        };
        match *arguments {
            [count, key, element]
                if builtin.function == Function::MakeList
                    && key.word().as_deref() == Some(":initial-element") =>
            {
                self.builtin(builtin, &[count, element])
            }
            [first, second] if builtin.function == Function::Split => {
                self.split(builtin, first, second)
            }
            [count] if builtin.function == Function::MakeList => Ok((
                Node::Builtin(
                    builtin,
                    vec![
                        self.expect(count, Type::Int)?,
                        constant(form, false.into()).0,
                    ],
                ),
                Type::List,
            )),
            _ => arity(builtin.parameters.len(), builtin.more.is_some())
                .and_then(|()| self.builtin(builtin, arguments)),
        }
    }

    /// The separator and the word may come in either order, if the separator is written out. It may
    /// also be written as a word of one symbol.
    fn split(
        &mut self,
        builtin: &'static Builtin,
        first: Form,
        second: Form,
    ) -> Result<(Node, Type), Diagnostic> {
        let written_symbol = |expr: &Expr| match &expr.node {
            Node::Constant(Value::List(list)) if list.len() == 1 => Some(list[0].clone()),
            Node::Constant(Value::List(list)) if list.len() > 1 => None,
            Node::Constant(value) => Some(value.clone()),
            _ => None,
        };
        let mut separator = (first, self.compile(first)?);
        let mut word = (second, self.compile(second)?);
        if written_symbol(&separator.1.0).is_none() && written_symbol(&word.1.0).is_some() {
            std::mem::swap(&mut separator, &mut word);
        }
        let ((_, (mut separator, _)), (form, (word, kind))) = (separator, word);
        self.check(form, kind, Type::List)?;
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
        let compiled: Vec<(Expr, Type)> = arguments
            .iter()
            .map(|&argument| self.compile(argument))
            .collect::<Result<_, _>>()?;
        let mut wanted: Vec<Type> = builtin.parameters.to_vec();
        if let ([Type::Machine(_), _], [(_, first), (_, second)]) =
            (builtin.parameters, &compiled[..])
            && !matches!(first, Type::Machine(_))
            && (matches!(second, Type::Machine(_)) || matches!(first, Type::List | Type::Nil))
        {
            wanted.reverse();
        }
        let wanted = wanted.into_iter().chain(builtin.more.into_iter().cycle());
        arguments
            .iter()
            .zip(&compiled)
            .zip(wanted)
            .try_for_each(|((&form, actual), wanted)| self.check(form, actual.1, wanted))?;
        Ok((
            Node::Builtin(
                builtin,
                compiled.into_iter().map(|argument| argument.0).collect(),
            ),
            builtin.result,
        ))
    }
}
