//! Symbols, states and moves. Whatever a reader could take in two ways stands in quotes.

use crate::format::text::sketch::respelled;
use crate::format::text::{fields, signs};
use crate::machine::context_free::pda::{self, Pda};
use crate::machine::finite::transducer::{self, Transducer};
use crate::machine::turing::tm::{self, Action, BLANK, Read, Tm};
use crate::machine::{Body, Machine, Names, State, Symbol, Syntax};

/// The field for a symbol.
pub fn symbol(name: &str) -> String {
    let is_letter = |c: char| c.is_ascii_alphanumeric() && !"eE".contains(c) || "#$".contains(c);
    match name.parse::<char>() {
        Ok(c) if is_letter(c) => name.to_string(),
        _ => fields::literal(name),
    }
}

/// In a list, a `#` before a word would start a comment.
pub fn member(name: &str) -> String {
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
    let has_other_spelling =
        plainest != name && (!name.is_ascii() || states.exact(&plainest).is_some());
    // A header may name a state in any letter case.
    let has_other_case = [name.to_lowercase(), name.to_uppercase()]
        .iter()
        .any(|other| states.exact(other).is_some_and(|twin| twin != number));
    let has_twin = has_other_spelling || has_other_case;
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
