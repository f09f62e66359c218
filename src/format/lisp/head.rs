//! The atoms that begin a machine or one of its components.

use super::form::{Form, ends_atom};
use crate::diagnostic::name_of;
use crate::machine::Model;
use clap::ValueEnum;

/// A nondeterministic Turing machine. In a `gen-tm`, a second move is a mistake.
pub const WITH_CHOICES: &str = "gen-ntm";

pub fn form_name(model: Model) -> String {
    format!("gen-{}", name_of(model))
}

fn model_named(head: &str) -> Option<Model> {
    match head {
        WITH_CHOICES => Some(Model::Tm),
        _ => Model::from_str(head.strip_prefix("gen-")?, false).ok(),
    }
}

/// The model that `form` defines, if it is a machine.
pub fn model_of(form: Form) -> Option<Model> {
    model_named(&form.head()?)
}

/// Whether the text after a `(` begins a machine.
pub fn starts_machine(text: &str) -> bool {
    let head: String = text
        .chars()
        .take(12)
        .take_while(|&c| !ends_atom(c))
        .collect();
    model_named(&head.to_lowercase()).is_some()
}

/// An atom such as `:states`, which names a component.
pub fn is_keyword(form: Form) -> bool {
    form.plain()
        .is_some_and(|text| text.starts_with(':') && text.len() > 3)
}
