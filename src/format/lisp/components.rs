//! The keyword components of a form, and the names that they declare.

use super::form::Form;
use super::head::{form_name, is_keyword};
use crate::diagnostic::{Code, Span};
use crate::format::notes::Notes;
use crate::format::word::is_epsilon;
use crate::limits;
use crate::machine::turing::tm::BLANK_NAME;
use crate::machine::{Model, Names};
use crate::text::{clipped, closest, suggestion};

/// The components that a model needs, each with its other spellings and an example.
fn required(model: Model) -> Vec<(&'static [&'static str], &'static str)> {
    let states = (&[":states"][..], "(q0 q1)");
    let alphabet = (&[":alphabet"][..], "(0 1)");
    let start = (&[":start", ":start-state"][..], "q0");
    let accept = (
        &[":accept", ":accept-states", ":accept-state"][..],
        if model == Model::Tm { "q1" } else { "(q1)" },
    );
    let moves = (&[":transition-fun"][..], "(ROW …)");
    let automaton = vec![states, alphabet, start, accept, moves];
    match model {
        Model::Dfa | Model::Nfa => automaton,
        Model::Pda => [automaton, vec![(&[":stack-alphabet"][..], "(x z)")]].concat(),
        Model::Tm => [
            automaton,
            vec![
                (&[":tape-alphabet"][..], "(0 1 nil)"),
                (&[":reject-state", ":reject"][..], "q2"),
            ],
        ]
        .concat(),
        Model::Mealy | Model::Moore => {
            let outputs = (&[":output-alphabet"][..], "(0 1)");
            let mut components = vec![states, alphabet, outputs, start, moves];
            if model == Model::Moore {
                components.push((&[":output-fun"], "((q0 . 0) (q1 . 1))"));
            }
            components
        }
        Model::Regex => vec![alphabet, (&[":regex"][..], "\"0*1\"")],
        Model::Cfg => {
            vec![
                (&[":variables"][..], "(S)"),
                alphabet,
                (start.0, "S"),
                (&[":rules"][..], "((S . ((0 S 1) (:e))))"),
            ]
        }
    }
}

/// The value of each component, by its first spelling.
pub struct Components<'a>(Vec<(&'static str, Form<'a>)>);

impl<'a> Components<'a> {
    pub fn read(form: Form<'a>, model: Model, notes: &mut Notes) -> Self {
        let required = required(model);
        let groups = required
            .iter()
            .map(|component| component.0)
            .chain([&[":name"][..]])
            .chain((model == Model::Pda).then_some(&[":start-stack"][..]))
            .chain((model == Model::Tm).then_some(&[":tapes"][..]));
        let spellings: Vec<&str> = groups.clone().flatten().copied().collect();
        let canonical = |key: &str| {
            groups
                .clone()
                .find(|group| group.contains(&key))
                .map(|group| group[0])
        };
        let (mut found, mut named) = (Components(Vec::new()), Vec::new());
        let mut items = form.items().skip(1).peekable();
        while let Some(item) = items.next() {
            let Some(key) = item.word().filter(|word| word.starts_with(':')) else {
                let meant = item.word().and_then(|word| {
                    closest(
                        &format!(":{}", word.trim_end_matches(':')),
                        spellings.iter().copied(),
                    )
                });
                let help = meant.map_or(
                    "each component is a keyword and one value; several items need parentheses around them".into(),
                    |key| format!("did you mean `{key}`?"),
                );
                notes.error(
                    Code::Syntax,
                    item.head_span(),
                    format!("expected a keyword, not `{}`", clipped(item.text(), 30)),
                    help,
                );
                while items.next_if(|&next| !is_keyword(next)).is_some() {}
                continue;
            };
            let value =
                items.next_if(|next| next.word().is_none_or(|word| canonical(&word).is_none()));
            match (canonical(&key), value) {
                (None, _) => {
                    let message = format!("{} has no component `{key}`", form_name(model));
                    notes.error(
                        Code::Syntax,
                        item.span(),
                        message,
                        suggestion(&key, spellings.iter().copied()),
                    );
                }
                (Some(name), _) if named.contains(&name) => {
                    notes.error(
                        Code::Syntax,
                        item.span(),
                        format!("`{key}` is given twice"),
                        "remove one of the two",
                    );
                }
                (Some(name), None) => {
                    named.push(name);
                    notes.error(
                        Code::MissingComponent,
                        item.span(),
                        format!("`{key}` has no value"),
                        "write its value after it",
                    );
                }
                (Some(name), Some(value)) => {
                    named.push(name);
                    found.0.push((name, value));
                }
            }
        }
        for (keys, example) in required
            .iter()
            .filter(|component| !named.contains(&component.0[0]))
        {
            let help = format!("add it, as in {} {example}", keys[0]);
            notes.error(
                Code::MissingComponent,
                form.head_span(),
                format!("`{}` is missing", keys[0]),
                help,
            );
        }
        found
    }

    pub fn get(&self, key: &str) -> Option<Form<'a>> {
        self.0
            .iter()
            .find(|component| component.0 == key)
            .map(|component| component.1)
    }

    /// A component whose value is a list.
    pub fn list(&self, key: &str, notes: &mut Notes) -> Option<Form<'a>> {
        let value = self.get(key)?;
        if !value.is_list() && !value.is_nil() {
            let help = format!(
                "put parentheses around it: {key} ({})",
                clipped(value.text(), 30)
            );
            notes.error(
                Code::Syntax,
                value.span(),
                format!("`{key}` needs a list"),
                help,
            );
            return None;
        }
        Some(value)
    }
}

/// `:e`, `ε` or `λ`.
pub fn is_empty_string(form: Form) -> bool {
    form.plain().is_some_and(is_epsilon)
}

/// How textbooks write the blank.
pub fn is_other_blank(name: &str) -> bool {
    ["_", "□", "⊔", "␣", "blank"].contains(&&*name.to_lowercase())
}

/// The names that one component declares. If it is missing, uses of them are passed over in
/// silence.
pub struct Scope {
    key: &'static str,
    pub names: Names,
    pub places: Vec<Span>,
    pub declaration: Option<Span>,
}

impl Scope {
    pub fn declare(components: &Components, key: &'static str, notes: &mut Notes) -> Scope {
        let mut scope = Scope {
            key,
            names: Names::default(),
            places: Vec::new(),
            declaration: None,
        };
        let Some(list) = components.list(key, notes) else {
            return scope;
        };
        let (most, what) = if scope.holds_states() {
            (limits::STATES, "states or variables")
        } else {
            (limits::SYMBOLS, "symbols")
        };
        let count = list.items().count();
        if notes.limit(count, most, what, list.head_span()).is_none() {
            return scope;
        }
        let has_comma = |item: Form| {
            item.plain()
                .is_some_and(|name| name.len() > 1 && name.ends_with(','))
        };
        if count > 1 && list.items().take(count - 1).all(has_comma) {
            let message = format!("there are commas in {key}");
            notes.error(
                Code::Syntax,
                list.span(),
                message,
                "separate names by spaces, without commas",
            );
            return scope;
        }
        scope.declaration = Some(list.span());
        scope.names.reserve(count);
        for item in list.items() {
            let Some(name) = scope.spelling(item, notes) else {
                continue;
            };
            if !scope.holds_states() && is_empty_string(item) {
                let message = format!("`{name}` is the empty string, not a symbol");
                notes.warn(
                    Code::Notation,
                    item.span(),
                    message,
                    format!("remove it from {key}: moves can use it anyway"),
                );
            } else if scope.names.add(&name) < scope.places.len() {
                notes.warn(
                    Code::DuplicateName,
                    item.span(),
                    format!("`{name}` is listed twice"),
                    "remove one of the two",
                );
            } else {
                scope.places.push(item.span());
            }
        }
        scope
    }

    fn holds_states(&self) -> bool {
        matches!(self.key, ":states" | ":variables")
    }

    #[inline]
    fn spelling<'a>(&self, item: Form<'a>, notes: &mut Notes) -> Option<std::borrow::Cow<'a, str>> {
        if item.is_nil() {
            return Some(BLANK_NAME.into());
        }
        let name = item.name().filter(|name| !name.is_empty());
        if name.is_none() {
            let help = "a symbol that is a parenthesis is written #\\( or #\\)";
            notes.error(
                Code::Syntax,
                item.span(),
                format!("expected one name from {}", self.key),
                help,
            );
        }
        name
    }

    /// The number of a declared name. A list of one name stands for that name.
    #[inline]
    pub fn resolve(&self, mut item: Form, notes: &mut Notes) -> Option<usize> {
        if let (Some(only), None) = (item.items().next(), item.items().nth(1)) {
            item = only;
        }
        let name = self.spelling(item, notes)?;
        let found = self
            .names
            .find(&name)
            .filter(|_| self.holds_states() || !is_empty_string(item));
        if found.is_none() && self.declaration.is_some() {
            let code = if self.holds_states() {
                Code::UnknownState
            } else {
                Code::UnknownSymbol
            };
            let help = match notes.listening() {
                false => String::new(),
                true if is_empty_string(item) => "only an NFA or a PDA can move without reading a symbol".to_string(),
                true if self.names.find(&format!("{name},")).is_some() || name.len() > 1 && name.ends_with(',') => {
                    "separate names by spaces, without commas".to_string()
                }
                true if self.key != ":states" && ["e", "eps", "epsilon", "lambda"].contains(&&*name.to_lowercase()) => {
                    "the empty string is written :e".to_string()
                }
                true if self.key == ":tape-alphabet" && ["l", "r"].contains(&&*name.to_lowercase()) => {
                    "the direction comes last: (target write L-or-R)".to_string()
                }
                true if self.key == ":tape-alphabet" && is_other_blank(&name) => "the blank is written nil".to_string(),
                true if self.key == ":stack-alphabet"
                    && name.chars().all(|c| self.names.find(&c.to_string()).is_some()) =>
                {
                    "a move pops one symbol, and pushes several as a list, top first: (target (x y))".to_string()
                }
                true => format!("add it to {}, or change it: {}", self.key, suggestion(&name, self.names.iter())),
            };
            notes.error(
                code,
                item.span(),
                format!("`{name}` is not in {}", self.key),
                help,
            );
        }
        found
    }

    /// Several strings, one after another.
    pub fn resolve_strings(&self, items: &[Form], notes: &mut Notes) -> Option<Vec<usize>> {
        let strings: Vec<_> = items
            .iter()
            .map(|&item| self.resolve_string(item, notes))
            .collect();
        Some(strings.into_iter().collect::<Option<Vec<_>>>()?.concat())
    }

    /// A name, a list of names, or the empty string.
    pub fn resolve_string(&self, item: Form, notes: &mut Notes) -> Option<Vec<usize>> {
        let empty = |item: Form| {
            is_empty_string(item) || item.is_nil() && self.names.exact(BLANK_NAME).is_none()
        };
        let items: Vec<Form> = if item.is_list() {
            item.items().collect()
        } else {
            vec![item]
        };
        let resolved: Vec<_> = items
            .into_iter()
            .filter(|&item| !empty(item))
            .map(|item| self.resolve(item, notes))
            .collect();
        resolved.into_iter().collect()
    }
}
