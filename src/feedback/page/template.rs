//! Fills in a template, with the style and the script that all pages share.

use super::prose::prose;
use crate::diagnostic::{Code, Diagnostic};
use minijinja::Value;
use serde::Serialize;

/// A `template` for a whole page extends `base.html`.
pub fn render(template: &'static str, data: impl Serialize) -> Result<String, Diagnostic> {
    let mut environment = minijinja::Environment::new();
    environment.add_filter("prose", |text: &str| Value::from_safe_string(prose(text)));
    // Their braces are no part of a template.
    for (name, text) in [
        ("style", include_str!("style.css")),
        ("player_script", include_str!("player.js")),
    ] {
        environment.add_global(name, Value::from_safe_string(text.to_string()));
    }
    let files = [
        ("base.html", include_str!("base.html")),
        ("section.html", include_str!("section.html")),
        ("page.html", template),
    ];
    let loaded = files
        .into_iter()
        .try_for_each(|(name, text)| environment.add_template(name, text));
    let page = loaded.and_then(|()| {
        environment
            .get_template("page.html")?
            .render(minijinja::value::Serde(data))
    });
    page.map(|page| crate::text::printable(&page) + "\n")
        .map_err(|error| {
            Diagnostic::error(Code::Internal, format!("cannot make the page: {error}"))
        })
}
