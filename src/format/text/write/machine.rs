//! A whole machine: rules, an expression, or headers and moves.

use super::moves::{Move, member, state, string, symbol};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode::is_space;
use crate::format::regex::{self, Dialect};
use crate::format::text::{fields, prose, signs};
use crate::machine::context_free::cfg::{Cfg, Item};
use crate::machine::{Body, Machine, Names, State, Symbol, marked};
use std::sync::Arc;

fn header(key: &str, fields: impl Iterator<Item = String>) -> String {
    format!("{key}: {}", Vec::from_iter(fields).join(" "))
        .trim_end()
        .to_string()
}

/// The headers that say what a picture does not show.
fn conventions(machine: &Machine) -> Vec<String> {
    let has_strings = machine.reads().iter().any(|(_, word)| word.len() > 1);
    let has_names =
        machine.tm().is_none() && machine.alphabet.iter().any(|name| name.chars().count() > 1);
    let alphabet = machine.alphabet.without_blank();
    let mut lines = Vec::from_iter((machine.declared || has_strings || has_names).then(|| {
        header(
            "alphabet",
            alphabet
                .iter()
                .map(member)
                .chain((alphabet.len() == 0).then(|| "{}".to_string())),
        )
    }));
    match &*machine.body {
        Body::Pda(pda) => {
            // Without an ε, the moves may look like a Turing machine's.
            let pops_always = pda.moves.iter().all(|step| !step.pop.is_empty());
            let is_worth_saying = pda.bottom.is_some() || pops_always;
            lines.extend(
                is_worth_saying
                    .then(|| format!("stack: {}", string(&pda.stack, pda.bottom.as_slice()))),
            );
            lines.extend(
                pda.by_empty_stack
                    .then(|| "accept by: empty stack".to_string()),
            );
        }
        Body::Tm(tm) => {
            lines.push("blank: □".to_string());
            lines.extend(
                tm.reject
                    .map(|reject| format!("reject: {}", state(&tm.states, reject))),
            );
        }
        Body::Transducer(_) => lines.push(format!(
            "type: {}",
            crate::diagnostic::name_of(machine.model())
        )),
        _ => {}
    }
    lines
}

/// What a picture needs beside its circles and arrows. `None` if those cannot show the machine.
pub fn beside_a_picture(machine: &Machine) -> Option<Vec<String>> {
    sayable(machine)
        .ok()
        .filter(|same| Arc::ptr_eq(&same.body, &machine.body))?;
    let mut lines = conventions(machine);
    let starts_empty = matches!(&*machine.body, Body::Pda(pda) if pda.bottom.is_none());
    let is_said = lines.iter().any(|line| line.starts_with("stack:"));
    lines.extend((starts_empty && !is_said).then(|| "stack: ε".to_string()));
    lines.extend(
        machine
            .accept()
            .filter(|accept| !accept.contains(&true))
            .map(|_| "accept:".to_string()),
    );
    Some(lines)
}

fn automaton(machine: &Machine, states: &Names) -> Vec<String> {
    // The reject state reads best beside the accept states.
    let (reject, mut lines): (Vec<String>, Vec<String>) = conventions(machine)
        .into_iter()
        .partition(|line| line.starts_with("reject:"));
    lines.push(header(
        "start",
        machine.starts().iter().map(|&start| state(states, start)),
    ));
    lines.extend(
        machine
            .accept()
            .map(|accept| header("accept", marked(accept).map(|number| state(states, number)))),
    );
    lines.extend(reject);
    if let Some(moore) = machine.transducer().filter(|it| it.state_outputs.is_some()) {
        let output = |number: State| {
            format!(
                "output({}) = {}",
                state(states, number),
                string(&moore.outputs, moore.output_in(number))
            )
        };
        lines.extend((0..states.len()).map(output));
    }
    lines.extend(
        Move::all(machine)
            .iter()
            .map(|step| step.line(states, machine.syntax)),
    );
    lines
}

fn grammar(machine: &Machine, cfg: &Cfg) -> Vec<String> {
    let is_capital = |name: &str| {
        let rest = name.strip_prefix(|c: char| c.is_ascii_uppercase());
        let is_word = |rest: &str| {
            rest.len() != 1 && rest.len() < 30 && rest.chars().all(|c| c.is_ascii_lowercase())
        };
        rest.is_some_and(is_word) && machine.alphabet.exact(name).is_none()
    };
    let are_capitals = cfg.variables.iter().all(is_capital);
    let is_sayable = |name: &str| {
        name.len() < 60
            && name.chars().all(signs::is_in_name)
            && name.starts_with(char::is_alphanumeric)
            && !name.contains('\'')
    };
    let keeps_names = cfg.variables.iter().all(is_sayable);
    let variable = |number: usize| match &cfg.variables[number] {
        name if are_capitals => name.to_string(),
        name if keeps_names => format!("<{name}>"),
        _ => format!("<V{number}>"),
    };
    let is_plain = |name: &str| {
        let is_declared_sign = machine.declared && name.len() == 1 && "+*()[]".contains(name);
        is_declared_sign
            || symbol(name) == name && name.contains(|c: char| c.is_lowercase() || c.is_numeric())
    };
    let are_plain = machine.alphabet.iter().all(is_plain);
    let item = |item: &Item| match *item {
        Item::Variable(number) => variable(number),
        Item::Terminal(number) if are_plain => machine.alphabet[number].to_string(),
        Item::Terminal(number) => fields::literal(&machine.alphabet[number]),
    };
    let body = |items: &&[Item]| {
        if items.is_empty() {
            "ε".to_string()
        } else {
            Vec::from_iter(items.iter().map(item)).join(" ")
        }
    };
    let (alternatives, start) = (cfg.grammar.alternatives(), cfg.grammar.start);
    let mut lines = conventions(machine);
    if alternatives.iter().any(Vec::is_empty) {
        lines.push(format!(
            "variables: {}",
            Vec::from_iter((0..alternatives.len()).map(variable)).join(" ")
        ));
    }
    if alternatives[start].is_empty()
        || cfg.variables.exact("S").is_some_and(|usual| usual != start)
    {
        lines.push(format!("start: {}", variable(start)));
    }
    let order =
        std::iter::once(start).chain((0..alternatives.len()).filter(|&other| other != start));
    for left in order.filter(|&left| !alternatives[left].is_empty()) {
        lines.push(format!(
            "{} -> {}",
            variable(left),
            Vec::from_iter(alternatives[left].iter().map(body)).join(" | ")
        ));
    }
    if cfg.grammar.rules.is_empty() {
        lines.push(format!("{0} -> {0}", variable(start)));
    }
    lines
}

/// The same machine with moves that the notation can say.
fn sayable(machine: &Machine) -> Result<Machine, String> {
    let mut all = machine.alphabet.iter().chain(
        machine
            .states()
            .into_iter()
            .chain(machine.output_symbols())
            .flat_map(Names::iter),
    );
    let is_unsayable = |name: &&str| {
        name.trim().is_empty()
            && machine
                .states()
                .is_some_and(|states| states.exact(name).is_some())
            || name.is_empty()
            || name.len() > 150
            || name.contains(char::is_control)
            || name.contains(|c| c != ' ' && is_space(c) || signs::upright(c) != c)
            || name.contains(['\\', '`'])
            || name.contains('\'') && name.contains('"')
            || name.contains("//")
    };
    if let Some(name) = all.find(is_unsayable) {
        return Err(format!("the name `{name}`"));
    }
    let is_joinable = |word: &[Symbol]| {
        word.len() < 2 || machine.alphabet.iter().all(|name| symbol(name) == name)
    };
    match &*machine.body {
        Body::Tm(tm) if !tm.is_drawable() => Ok(machine.with_body(Body::Tm(
            tm.spelled_out().map_err(|_| "so many building blocks")?,
        ))),
        _ if machine.reads().iter().all(|(_, word)| is_joinable(word)) => Ok(machine.clone()),
        Body::Nfa(nfa) => Ok(machine.with_body(Body::Nfa(nfa.with_single_symbols()))),
        _ => Err("a move that reads several such symbols".to_string()),
    }
}

pub fn lines(machine: &Machine) -> Result<Vec<String>, Diagnostic> {
    let cannot = |what: String| {
        Diagnostic::error(
            Code::Unsupported,
            format!("the plain notation cannot say {what}"),
        )
        .help("write it with --format lisp")
    };
    let machine = &sayable(machine).map_err(cannot)?;
    Ok(match (&*machine.body, machine.states()) {
        (Body::Regex(expression), _) => {
            let text = regex::print(
                expression,
                &machine.alphabet,
                Dialect::of(machine.syntax).as_text(),
            )
            .map_err(cannot)?;
            let is_title = prose::numbered_title(&text).is_some() || prose::is_title(&text);
            let text = if is_title { format!("({text})") } else { text };
            // Without an operator, only its alphabet shows that a word is an expression.
            let declared = machine.declared
                || !text.contains(['*', '|', '∪', '+'])
                || text.contains('\'')
                || text.contains(|c: char| c.is_alphabetic() && !"abcdε".contains(c));
            [
                conventions(&Machine {
                    declared,
                    ..machine.clone()
                }),
                vec![text],
            ]
            .concat()
        }
        (Body::Cfg(cfg), _) => grammar(machine, cfg),
        (_, states) => automaton(machine, states.unwrap_or(&Names::default())),
    })
}

pub fn text(machine: &Machine) -> Result<String, Diagnostic> {
    Ok(lines(machine)?.join("\n") + "\n")
}
