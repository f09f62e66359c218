//! Fills in a template, with the style and the script that all pages share.

use crate::diagnostic::{Code, Diagnostic};
use serde::Serialize;

/// `template` extends `base.html`.
pub fn render(template: &'static str, data: impl Serialize) -> Result<String, Diagnostic> {
    let mut environment = minijinja::Environment::new();
    let files = [
        ("base.html", include_str!("base.html")),
        ("style.css", include_str!("style.css")),
        ("player.js", include_str!("player.js")),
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
