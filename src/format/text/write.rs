//! A machine in the plain notation: rules, an expression, or headers and moves. It reads back as
//! the same machine, so whatever a reader could take in two ways stands in quotes.

use std::sync::Arc;

use super::sketch::respelled;
use super::{fields, signs};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::regex::{self, Dialect};
use crate::machine::context_free::cfg::{Cfg, Item};
use crate::machine::context_free::pda::{self, Pda};
use crate::machine::finite::transducer::{self, Transducer};
use crate::machine::turing::tm::{self, Action, BLANK, Read, Tm};
use crate::machine::{Body, Machine, Names, State, Symbol, Syntax, marked};

/// The field for a symbol.
pub fn symbol(name: &str) -> String {
    let is_letter = |c: char| c.is_ascii_alphanumeric() && !"eE".contains(c) || "#$".contains(c);
    match name.parse::<char>() {
        Ok(c) if is_letter(c) => name.to_string(),
        _ => fields::literal(name),
    }
}

/// In a list, a `#` before a word would start a comment.
fn member(name: &str) -> String {
    if name == "#" {
        fields::literal(name)
    } else {
        symbol(name)
    }
}

/// The field for a state.
pub fn state(states: &Names, number: State) -> String {
    let name = &states[number];
    let plainest = respelled(name);
    let has_twin = plainest != name && (!name.is_ascii() || states.exact(&plainest).is_some());
    let is_plain = name.starts_with(char::is_alphanumeric)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_');

    if is_plain && !signs::is_nothing(name) && !has_twin {
        name.to_string()
    } else {
        fields::literal(name)
    }
}

/// The field for a string of a stack or an output.
pub fn string(names: &Names, string: &[Symbol]) -> String {
    let fields: Vec<String> = string
        .iter()
        .map(|&number| symbol(&names[number]))
        .collect();
    match &fields[..] {
        [] => "ε".to_string(),
        [_] => fields.concat(),
        _ if fields.len() == 2
            && fields
                .iter()
                .all(|field| field.len() == 1 && !field.contains(char::is_numeric)) =>
        {
            fields.concat()
        }
        _ => fields.join(" "),
    }
}

/// What a move reads. Several symbols in a row need their alphabet to be declared.
fn input(alphabet: &Names, word: &[Symbol]) -> String {
    match word {
        [] => "ε".to_string(),
        [only] => symbol(&alphabet[*only]),
        _ => alphabet.spell(word).concat(),
    }
}

fn tape_fields(tm: &Tm, action: &Action) -> [String; 2] {
    let name = |&number: &Symbol| {
        if number == BLANK {
            "□".to_string()
        } else {
            symbol(&tm.tape[number])
        }
    };
    let read = match &action.read {
        Read::Any => "~".to_string(),
        Read::Not(_) | Read::NoneOf(_) => Vec::from_iter(
            action
                .read
                .named()
                .iter()
                .map(|other| format!("!{}", name(other))),
        )
        .join(" "),
        listed => Vec::from_iter(listed.named().iter().map(name)).join(", "),
    };
    [read, action.write.as_ref().map_or("~".to_string(), name)]
}

/// A move with the fields of its two sides.
pub struct Move {
    pub from: State,
    reads: Vec<String>,
    pub to: State,
    results: Vec<String>,
}

impl Move {
    /// Of a finite automaton.
    pub fn reading(alphabet: &Names, from: State, word: &[Symbol], to: State) -> Move {
        Move {
            from,
            reads: vec![input(alphabet, word)],
            to,
            results: Vec::new(),
        }
    }

    pub fn on_stack(alphabet: &Names, pda: &Pda, step: &pda::Move) -> Move {
        let mut written = Move::reading(alphabet, step.from, &step.read, step.to);
        written.reads.push(string(&pda.stack, &step.pop));
        written.results.push(string(&pda.stack, &step.push));
        written
    }

    pub fn with_output(alphabet: &Names, machine: &Transducer, step: &transducer::Move) -> Move {
        let write = machine
            .state_outputs
            .is_none()
            .then(|| string(&machine.outputs, &step.write));
        Move {
            results: Vec::from_iter(write),
            ..Move::reading(alphabet, step.from, &step.read, step.to)
        }
    }

    pub fn on_tapes(tm: &Tm, step: &tm::Move) -> Move {
        let fields = step
            .actions
            .iter()
            .map(|action| tape_fields(tm, action))
            .map(|[read, write]| (read, write));
        let (reads, mut results): (Vec<String>, Vec<String>) = fields.unzip();
        results.extend(
            step.actions
                .iter()
                .map(|action| action.direction.letter().to_string()),
        );
        Move {
            from: step.from,
            reads,
            to: step.to,
            results,
        }
    }

    /// All moves, in order of their sources.
    pub fn all(machine: &Machine) -> Vec<Move> {
        let alphabet = &*machine.alphabet;
        let mut moves: Vec<Move> = match &*machine.body {
            Body::Dfa(dfa) => dfa
                .table
                .moves()
                .map(|(from, read, to)| Move::reading(alphabet, from, &[read], to))
                .collect(),
            Body::Nfa(nfa) => nfa
                .moves
                .iter()
                .map(|step| Move::reading(alphabet, step.from, &step.read, step.to))
                .collect(),
            Body::Pda(pda) => pda
                .moves
                .iter()
                .map(|step| Move::on_stack(alphabet, pda, step))
                .collect(),
            Body::Transducer(it) => it
                .moves
                .iter()
                .map(|step| Move::with_output(alphabet, it, step))
                .collect(),
            Body::Tm(tm) => tm
                .moves
                .iter()
                .map(|step| Move::on_tapes(tm, step))
                .collect(),
            Body::Regex(_) | Body::Cfg(_) => Vec::new(),
        };
        moves.sort_by_key(|step| step.from);
        moves
    }

    /// What stands on its arrow in a drawing.
    pub fn label(&self) -> String {
        match (&self.reads[..], &self.results[..]) {
            ([read], []) => read.clone(),
            ([read], [write]) => format!("{read}/{write}"),
            ([read, pop], [push]) => format!("{read}, {pop} → {push}"),
            (reads, results) => {
                let tape = |tape: usize| {
                    format!(
                        "{} → {}, {}",
                        reads[tape],
                        results[tape],
                        results[reads.len() + tape]
                    )
                };
                Vec::from_iter((0..reads.len()).map(tape)).join(" | ")
            }
        }
    }

    /// `δ(q, a) = p`, or for those who write arrows `q -a-> p`.
    pub fn line(&self, states: &Names, syntax: Syntax) -> String {
        let [from, to] = [self.from, self.to].map(|number| state(states, number));
        let reads = self.reads.join(", ");
        match &self.results[..] {
            [] if syntax == Syntax::Arrows => format!("{from} -{reads}-> {to}"),
            _ if syntax == Syntax::Arrows => format!("{from} -[{}]-> {to}", self.label()),
            [] => format!("δ({from}, {reads}) = {to}"),
            results => format!("δ({from}, {reads}) = ({to}, {})", results.join(", ")),
        }
    }
}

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
    let mut lines = Vec::from_iter(
        (machine.declared || has_strings || has_names)
            .then(|| header("alphabet", alphabet.iter().map(member))),
    );
    match &*machine.body {
        Body::Pda(pda) => {
            let is_worth_saying = pda.bottom.is_some() || pda.moves.is_empty();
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
    lines.extend(starts_empty.then(|| "stack: ε".to_string()));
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
