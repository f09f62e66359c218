//! The keys of an assignment file, read so that every mistake points at its line.

use super::keys::ProblemKeys;
use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::text::suggestion;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use std::sync::Arc;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// One table of the file.
#[derive(Clone, Copy)]
pub struct Section<'a> {
    pub source: &'a Source,
    table: &'a DeTable<'a>,
    span: Span,
}

pub fn parse(source: &Source) -> Result<Spanned<DeTable<'_>>, Diagnostic> {
    DeTable::parse(&source.text).map_err(|error| {
        let span = Span::from(error.span().unwrap_or_default());
        let help = if source
            .text
            .get(span.start as usize..)
            .is_some_and(|rest| rest.starts_with('\u{a0}'))
        {
            "this is a no-break space, as word processors write: type an ordinary one"
        } else if source.text.contains(['“', '”']) {
            "an assignment is a TOML file, and its quotes must be straight"
        } else {
            "an assignment is a TOML file"
        };
        Diagnostic::error(Code::Syntax, error.message())
            .at(source, span)
            .help(help)
    })
}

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
        "test" => "a table in double brackets: [[problem.test]]",
        "accept" | "reject" => r#"a list of words in quotes, such as ["", "01"]"#,
        "outputs" => r#"a list of pairs of an input and its output, such as [["01", "10"]]"#,
        "effort" => r#"an amount of work, such as "500M""#,
        _ if key.starts_with("max-") || key == "version" => "a whole number, 0 or more",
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
            span: Span::default(),
        }
    }

    fn value(&self, key: &str) -> Option<&'a Spanned<DeValue<'a>>> {
        self.table
            .iter()
            .find(|(name, _)| name.get_ref().replace('_', "-") == key)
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

    /// A key's Lisp text, at its own line and column, so that messages about it point into the assignment.
    pub fn inline(&self, key: &str, text: &str) -> Arc<Source> {
        let place = self.place(key);
        let start = place.start as usize
            + self
                .source
                .slice(place)
                .find(text.lines().next().unwrap_or(""))
                .unwrap_or(0);
        let (line, line_start) = self.source.line(start);
        let margin = "\n".repeat(line - 1)
            + &" ".repeat(self.source.text[line_start..start].chars().count());
        Arc::new(Source::new(&self.source.name, margin + text))
    }

    /// The tables written `[[key]]`.
    pub fn sections(&self, key: &str, errors: &mut Vec<Diagnostic>) -> Vec<Section<'a>> {
        let items = self
            .value(key)
            .and_then(|value| value.get_ref().as_array())
            .into_iter()
            .flatten();
        let section = |item: &'a Spanned<DeValue<'a>>| {
            Some(Section {
                table: item.get_ref().as_table()?,
                span: item.span().into(),
                ..*self
            })
        };
        items
            .map(section)
            .collect::<Option<_>>()
            .unwrap_or_else(|| {
                errors.push(self.error(
                    key,
                    format!("each {key} must be a table of its own, in double brackets"),
                ));
                Vec::new()
            })
    }

    /// Keys may have underscores for hyphens. A key that is at fault is reported and left at its default.
    pub fn read<T: Default + Serialize + DeserializeOwned>(
        &self,
        errors: &mut Vec<Diagnostic>,
    ) -> T {
        let known = keys_of::<T>();
        let mut good = Map::new();
        for (written, value) in self.table {
            let (key, value) = (written.get_ref().replace('_', "-"), json(value.get_ref()));
            let at_key = |message: String| {
                Diagnostic::error(Code::Assignment, message).at(self.source, written.span().into())
            };
            let fits = |value: &Value| {
                T::deserialize(Map::from_iter([(key.clone(), value.clone())])).map(drop)
            };
            // The name of a choice may be in any letter case.
            let value = value
                .as_str()
                .map(|text| text.to_lowercase().into())
                .filter(|lower| fits(&value).is_err() && fits(lower).is_ok())
                .unwrap_or(value);
            if !known.contains_key(&key) {
                let help = match keys_of::<ProblemKeys>().contains_key(&key) {
                    true if !known.contains_key("accept") => {
                        "it belongs under [[problem]]".to_string()
                    }
                    true => "it belongs to the problem: put it above the first [[problem.test]]"
                        .to_string(),
                    false => suggestion(&key, known.keys().map(String::as_str)),
                };
                errors.push(
                    at_key(format!("there is no key `{}` here", written.get_ref())).help(help),
                );
            } else if fits(&value).is_err() {
                let choices = fits(&"?".into()).err().and_then(|error| {
                    Some(error.to_string().split_once("`, expected ")?.1.to_string())
                });
                errors.push(self.error(
                    &key,
                    format!(
                        "`{key}` must be {}",
                        choices.as_deref().unwrap_or(expected(&key, &known[&key]))
                    ),
                ));
            } else if good.insert(key.clone(), value).is_some() {
                errors.push(at_key(format!("`{key}` is given twice")));
            }
        }
        T::deserialize(good).unwrap_or_default()
    }
}
