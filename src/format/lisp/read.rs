//! Finds the machines among the forms of a file.

use super::form::{Form, Forms};
use super::head::{WITH_CHOICES, form_name, is_keyword, model_of};
use super::models;
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::format::document::{Definition, Document};
use crate::format::notes::Notes;
use crate::machine::{Model, Slips};
use crate::text::closest;
use clap::ValueEnum;
use std::sync::Arc;

/// Reads the machines, and passes over every other form. Nothing is evaluated.
pub fn read(source: Arc<Source>, slips: &Slips) -> Document {
    let forms = Forms::read(&source);
    let loose = forms
        .faults()
        .filter(|(form, _)| form.and_then(model_of).is_none());
    let mut diagnostics: Vec<Diagnostic> = loose.map(|(_, fault)| fault.clone()).collect();
    let mut definitions: Vec<Definition> = Vec::new();
    let mut misspelt = Notes::new(&source, slips);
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
                crate::limits::DEFINITIONS,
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
        let mut notes = Notes::new(&source, slips);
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
        let mut definition = match fault {
            Some((_, fault)) => Definition::new(Err(Error::from(fault.clone()))),
            None => models::define(form, model, notes),
        };
        if let Ok(machine) = &mut definition.machine {
            machine.name.clone_from(&name);
        }
        let is_newer = model.is_transducer() || form.head().as_deref() == Some(WITH_CHOICES);
        definitions.push(Definition {
            name,
            is_newer,
            ..definition
        });
    }
    diagnostics.extend(misspelt.into_list());
    Document {
        source: source.clone(),
        definitions,
        diagnostics,
        is_text: false,
    }
}
