//! The Lisp forms `gen-dfa`, `gen-nfa`, `gen-regex`, `gen-pda`, `gen-cfg` and `gen-tm`.

mod balance;
mod components;
mod models;
mod reader;
mod write;

pub use reader::{Form, Forms};
pub use write::write;

use crate::diagnostic::{Code, Diagnostic, Error, Source, name_of};
use crate::format::{Definition, Document, Notes};
use crate::machine::Model;
use crate::text::closest;
use clap::ValueEnum;
use std::sync::Arc;

/// Machines in one file.
const MOST_DEFINITIONS: usize = 200;

fn form_name(model: Model) -> String {
    format!("gen-{}", name_of(model))
}

fn model_named(head: &str) -> Option<Model> {
    Model::from_str(head.strip_prefix("gen-")?, false).ok()
}

/// The model that `form` defines, if it is a machine.
pub fn model_of(form: Form) -> Option<Model> {
    model_named(&form.head()?)
}

/// Whether the text after a `(` begins a machine.
fn starts_machine(text: &str) -> bool {
    let head: String = text
        .chars()
        .take(10)
        .take_while(|&c| !reader::ends_atom(c))
        .collect();
    model_named(&head.to_lowercase()).is_some()
}

/// An atom such as `:states`, which names a component.
fn is_keyword(form: Form) -> bool {
    form.plain()
        .is_some_and(|text| text.starts_with(':') && text.len() > 3)
}

/// Reads the machines, and passes over every other form. Nothing is evaluated.
pub(super) fn read(source: Arc<Source>) -> Document {
    let forms = Forms::read(&source);
    let loose = forms
        .faults()
        .filter(|(form, _)| form.and_then(model_of).is_none());
    let mut diagnostics: Vec<Diagnostic> = loose.map(|(_, fault)| fault.clone()).collect();
    let mut definitions: Vec<Definition> = Vec::new();
    let mut misspelt = Notes::new(&source);
    let heads: Vec<String> = Model::value_variants()
        .iter()
        .map(|&model| form_name(model))
        .collect();
    for form in forms.top().filter(|form| form.is_list()) {
        let Some(model) = model_of(form) else {
            let head = form
                .head()
                .filter(|_| misspelt.listening() && form.items().any(is_keyword))
                .unwrap_or_default();
            if let Some(meant) = closest(&head, heads.iter().map(String::as_str)) {
                let help = format!("did you mean `{meant}`?");
                misspelt.error(
                    Code::NoMachine,
                    form.head_span(),
                    format!("there is no form `{head}`"),
                    help,
                );
            }
            continue;
        };
        if misspelt
            .limit(
                definitions.len() + 1,
                MOST_DEFINITIONS,
                "machines in one file",
                form.head_span(),
            )
            .is_none()
        {
            break;
        }
        let named = form
            .items()
            .skip_while(|item| item.word().as_deref() != Some(":name"))
            .nth(1);
        let name = named.and_then(Form::name).map(String::from);
        let mut notes = Notes::new(&source);
        if let (Some(place), Some(name)) = (named, &name)
            && definitions.iter().any(|earlier| earlier.is_named(name))
        {
            let message = format!("there is already a machine named `{name}`");
            notes.error(
                Code::DuplicateName,
                place.span(),
                message,
                "rename or remove one of the two",
            );
        }
        let fault = forms
            .faults()
            .find(|(spoilt, _)| spoilt.is_some_and(|spoilt| spoilt.span() == form.span()));
        let machine = match fault {
            Some((_, fault)) => Err(Error::from(fault.clone())),
            None => models::define(form, model, notes).map(|machine| crate::Machine {
                name: name.clone(),
                ..machine
            }),
        };
        definitions.push(Definition { name, machine });
    }
    diagnostics.extend(misspelt.into_list());
    Document {
        source: source.clone(),
        definitions,
        diagnostics,
    }
}
