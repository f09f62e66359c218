//! A form to its machine, by the builder of its model.

use super::builder::Builder;
use super::components::{Components, Scope};
use super::form::Form;
use super::head::WITH_CHOICES;
use crate::diagnostic::Code;
use crate::format::document::Definition;
use crate::format::notes::Notes;
use crate::machine::turing::tm::BLANK_NAME;
use crate::machine::{Machine, Model, Origin};

pub fn define(form: Form, model: Model, mut notes: Notes) -> Definition {
    let components = Components::read(form, model, &mut notes);
    let states = Scope::declare(
        &components,
        if model == Model::Cfg {
            ":variables"
        } else {
            ":states"
        },
        &mut notes,
    );
    let alphabet = Scope::declare(&components, ":alphabet", &mut notes);
    let mut builder = Builder {
        components,
        notes,
        states,
        alphabet,
        moves: Vec::new(),
        is_newer_syntax: false,
    };
    if let Some(blank) = builder.alphabet.names.exact(BLANK_NAME) {
        let help = "remove it from :alphabet; it belongs in the :tape-alphabet of a Turing machine";
        builder.notes.error(
            Code::BlankInAlphabet,
            builder.alphabet.places[blank],
            "the blank `nil` cannot be an input symbol",
            help,
        );
    }
    let body = match model {
        Model::Dfa => builder.dfa(),
        Model::Nfa => builder.nfa(),
        Model::Regex => builder.regex(),
        Model::Pda => builder.pda(),
        Model::Cfg => builder.cfg(),
        Model::Tm => builder.tm(form.head().as_deref() == Some(WITH_CHOICES)),
        Model::Mealy | Model::Moore => builder.transducer(model),
    };
    let Builder {
        notes,
        states,
        alphabet,
        moves,
        is_newer_syntax,
        ..
    } = builder;
    let origin = Origin {
        form: form.head_span(),
        alphabet: alphabet.declaration.unwrap_or_default(),
        moves,
        is_newer_syntax,
        ..Origin::default()
    };
    notes.finish(
        body.map(|body| Machine::new(alphabet.names, body)),
        origin,
        &states.places,
    )
}
