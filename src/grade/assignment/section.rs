//! The keys of an assignment file, read so that every mistake points at its line.

use super::keys::{ProblemKeys, STATEMENTS, normal};
use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::text::suggestion;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use std::sync::Arc;
use toml::Spanned;
use toml::de::{DeString, DeTable, DeValue};

/// One table of the file.
#[derive(Clone, Copy)]
pub struct Section<'a> {
    pub source: &'a Source,
    table: &'a DeTable<'a>,
    /// Where the keys that it lacks are looked up.
    defaults: Option<&'a DeTable<'a>>,
    span: Span,
}

pub fn parse(source: &Source) -> Result<Spanned<DeTable<'_>>, Diagnostic> {
    DeTable::parse(&source.text).map_err(|error| {
        let span = Span::from(error.span().unwrap_or_default());
        Diagnostic::error(Code::Syntax, error.message())
            .at(source, span)
            .help(syntax_help(&source.text, span))
    })
}

/// Looks for what a word processor does to a file.
fn syntax_help(text: &str, span: Span) -> &'static str {
    let rest = text.get(span.start as usize..).unwrap_or_default();
    if rest.starts_with('\u{a0}') {
        "this is a no-break space, as word processors write: type an ordinary one"
    } else if text.contains(['“', '”']) {
        "an assignment is a TOML file, and its quotes must be straight"
    } else {
        "an assignment is a TOML file"
    }
}

/// A number that JSON cannot hold becomes text.
fn json(value: &DeValue) -> Value {
    match value {
        DeValue::String(text) => Value::from(&**text),
        DeValue::Integer(number) => i64::from_str_radix(number.as_str(), number.radix())
            .map_or(Value::from(number.as_str()), Value::from),
        DeValue::Float(number) => number
            .as_str()
            .parse()
            .ok()
            .and_then(serde_json::Number::from_f64)
            .map_or(Value::from(number.as_str()), Value::from),
        DeValue::Boolean(truth) => Value::from(*truth),
        DeValue::Datetime(time) => Value::from(time.to_string()),
        DeValue::Array(items) => items.iter().map(|item| json(item.get_ref())).collect(),
        DeValue::Table(table) => table
            .iter()
            .map(|(key, value)| (key.get_ref().to_string(), json(value.get_ref())))
            .collect(),
    }
}

/// The keys of a table, with their defaults.
fn keys_of<T: Default + Serialize>() -> Map<String, Value> {
    serde_json::json!(T::default())
        .as_object()
        .cloned()
        .unwrap_or_default()
}

/// What a key takes, where that is not one of a few names.
fn expected(key: &str, default: &Value) -> &'static str {
    match key {
        "problem" => "a table in double brackets: [[problem]]",
        "defaults" => "a table: [defaults]",
        "output-tape" => r#"a number from 1 to 5, or "last""#,
        "test" => "a table in double brackets: [[problem.test]]",
        "accept" | "reject" => r#"a list of words in quotes, such as ["", "01"]"#,
        "outputs" => r#"a list of pairs of an input and its output, such as [["01", "10"]]"#,
        "effort" => r#"an amount of work, such as "500M""#,
        "require" => {
            r#"a list of forms in quotes, such as ["cnf"]; `counterword check --help` has them all"#
        }
        _ if key.starts_with("max-") || ["version", "tapes"].contains(&key) => {
            "a whole number, 0 or more"
        }
        _ if key.ends_with("points") || key == "timeout" || default.is_number() => "a number",
        _ if default.is_boolean() => "true or false",
        _ => "text in quotes",
    }
}

impl<'a> Section<'a> {
    pub fn top(source: &'a Source, table: &'a DeTable<'a>) -> Self {
        Section {
            source,
            table,
            defaults: None,
            span: Span::default(),
        }
    }

    /// The table written `[key]`.
    pub fn section(&self, key: &str) -> Option<Section<'a>> {
        self.nested(self.value(key)?)
    }

    /// `value` as a section of the same file, if it is a table.
    fn nested(&self, value: &'a Spanned<DeValue<'a>>) -> Option<Section<'a>> {
        Some(Section {
            source: self.source,
            table: value.get_ref().as_table()?,
            defaults: None,
            span: value.span().into(),
        })
    }

    pub fn with_defaults(self, defaults: Option<Section<'a>>) -> Section<'a> {
        Section {
            defaults: defaults.map(|section| section.table),
            ..self
        }
    }

    /// Whether the table itself has the key.
    pub fn sets(&self, key: &str) -> bool {
        self.table
            .iter()
            .any(|(name, _)| normal(name.get_ref()) == key)
    }

    /// Its own entries, and then the defaults for the keys that it lacks. A problem that says what
    /// a right answer is takes no other way to say so.
    fn entries(
        &self,
    ) -> impl Iterator<Item = (&'a Spanned<DeString<'a>>, &'a Spanned<DeValue<'a>>)> {
        let has_statement = STATEMENTS.iter().any(|key| self.sets(key));
        let is_inherited = move |key: String| {
            let is_second_statement = has_statement && STATEMENTS.contains(&&*key);
            !self.sets(&key) && !is_second_statement
        };
        let defaults = self.defaults.into_iter().flatten();
        self.table
            .iter()
            .chain(defaults.filter(move |(name, _)| is_inherited(normal(name.get_ref()))))
    }

    fn value(&self, key: &str) -> Option<&'a Spanned<DeValue<'a>>> {
        self.entries()
            .find(|(name, _)| normal(name.get_ref()) == key)
            .map(|(_, value)| value)
    }

    /// The place of a key's value, or of the table if the key is absent.
    pub fn place(&self, key: &str) -> Span {
        self.value(key)
            .map_or(self.span, |value| value.span().into())
    }

    pub fn error(&self, key: &str, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic::error(Code::Assignment, message).at(self.source, self.place(key))
    }

    /// A key's Lisp text, at its own line and column, so that messages about it point into the
    /// assignment.
    pub fn inline(&self, key: &str, text: &str) -> Arc<Source> {
        let place = self.place(key);
        let first_line = text.lines().next().unwrap_or("");
        // The value's place includes its quotes.
        let offset = self.source.slice(place).find(first_line).unwrap_or(0);
        let start = place.start as usize + offset;
        let (line, line_start) = self.source.line(start);
        let column = self.source.text[line_start..start].chars().count();
        let margin = "\n".repeat(line - 1) + &" ".repeat(column);
        Arc::new(Source::new(&self.source.name, margin + text))
    }

    /// The tables written `[[key]]`.
    pub fn sections(&self, key: &str, errors: &mut Vec<Diagnostic>) -> Vec<Section<'a>> {
        let array = self.value(key).and_then(|value| value.get_ref().as_array());
        let mut sections = Vec::new();
        for item in array.into_iter().flatten() {
            let Some(section) = self.nested(item) else {
                let message = format!("each {key} must be a table of its own, in double brackets");
                errors.push(self.error(key, message));
                return Vec::new();
            };
            sections.push(section);
        }
        sections
    }

    /// A key that is at fault is reported and left at its default.
    pub fn read<T: Default + Serialize + DeserializeOwned>(
        &self,
        errors: &mut Vec<Diagnostic>,
    ) -> T {
        let known = keys_of::<T>();
        let mut good = Map::new();
        for (written, value) in self.entries() {
            let key = normal(written.get_ref());
            let at_key = |message: String| {
                Diagnostic::error(Code::Assignment, message).at(self.source, written.span().into())
            };
            let Some(default) = known.get(&key) else {
                let message = format!("there is no key `{}` here", written.get_ref());
                errors.push(at_key(message).help(misplaced(&key, &known)));
                continue;
            };
            let Some(value) = fitted::<T>(&key, json(value.get_ref())) else {
                let wanted =
                    choices::<T>(&key).unwrap_or_else(|| expected(&key, default).to_string());
                errors.push(self.error(&key, format!("`{key}` must be {wanted}")));
                continue;
            };
            if good.contains_key(&key) {
                errors.push(at_key(format!("`{key}` is given twice")));
            } else {
                good.insert(key, value);
            }
        }
        T::deserialize(good).unwrap_or_default()
    }
}

fn try_key<T: DeserializeOwned>(key: &str, value: &Value) -> Result<T, serde_json::Error> {
    T::deserialize(Map::from_iter([(key.to_string(), value.clone())]))
}

/// `value`, if the key takes it. The name of a choice may be in any letter case.
fn fitted<T: DeserializeOwned>(key: &str, value: Value) -> Option<Value> {
    let lower_case = value.as_str().map(|text| Value::from(text.to_lowercase()));
    std::iter::once(value)
        .chain(lower_case)
        .find(|value| try_key::<T>(key, value).is_ok())
}

/// The names that a key takes, as serde lists them when it is given another.
fn choices<T: DeserializeOwned>(key: &str) -> Option<String> {
    let complaint = try_key::<T>(key, &"?".into()).err()?.to_string();
    Some(complaint.split_once("`, expected ")?.1.to_string())
}

/// Advice on a key that is not among those `known` where it stands.
fn misplaced(key: &str, known: &Map<String, Value>) -> String {
    let is_in_test = known.contains_key("accept");
    let is_problem_key = keys_of::<ProblemKeys>().contains_key(key);
    if !is_problem_key {
        suggestion(key, known.keys().map(String::as_str))
    } else if is_in_test {
        "it belongs to the problem: put it above the first [[problem.test]]".to_string()
    } else {
        "it belongs under [[problem]], or under [defaults] for every problem".to_string()
    }
}
