//! Machines to Lisp forms that read back with the same language.

use super::form::{ends_atom, is_double_quote};
use super::head::{WITH_CHOICES, form_name};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::regex::{self, Dialect};
use crate::format::word::is_epsilon;
use crate::machine::context_free::cfg::{Cfg, Item};
use crate::machine::context_free::pda::Pda;
use crate::machine::finite::transducer::Transducer;
use crate::machine::turing::tm::{self, Action, Tm};
use crate::machine::{AcceptBy, Body, Machine, Names, Numbering, marked};

const TOO_MANY_MOVES: &str = "so many moves as its wildcards, variables and blocks stand for";

/// A name as the reader needs it.
fn atom(name: &str) -> String {
    let special = |c| ends_atom(c) || c.is_control() || "|\\'‘’`,".contains(c);
    let plain = !name.is_empty()
        && !name.contains(special)
        && !name.starts_with([':', '.'])
        && !name.ends_with('.');
    match name {
        _ if plain && !is_epsilon(name) => name.to_string(),
        " " => "#\\Space".to_string(),
        "\t" => "#\\Tab".to_string(),
        "\n" => "#\\Newline".to_string(),
        _ if name.chars().count() == 1 => format!("#\\{name}"),
        _ => string(name),
    }
}

fn string(text: &str) -> String {
    // The reader knows no escapes but those of the backslash and the quotes, and any kind of quote
    // ends a string.
    let escaped = |c| {
        (c == '\\' || is_double_quote(c))
            .then_some('\\')
            .into_iter()
            .chain([c])
    };
    format!("\"{}\"", text.chars().flat_map(escaped).collect::<String>())
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("({})", items.into_iter().collect::<Vec<_>>().join(" "))
}

fn names(names: &Names) -> String {
    list(names.iter().map(atom))
}

/// A symbol, a list of them, or `:e`.
fn symbols(names: &Names, string: &[usize]) -> String {
    match string {
        [] => ":e".to_string(),
        [only] => atom(&names[*only]),
        _ => list(string.iter().map(|&symbol| atom(&names[symbol]))),
    }
}

/// `(key . target)` for each row, or `(key . (target …))` with the targets of equal keys
/// `gathered`.
fn rows(
    keyword: &'static str,
    moves: impl Iterator<Item = (String, String)>,
    gathered: bool,
) -> (&'static str, String) {
    let moves = if gathered {
        gather(moves)
    } else {
        moves.collect()
    };
    let gap = format!("\n{}", " ".repeat(keyword.len() + 3));
    let mut text = String::from("(");
    for (index, (key, target)) in moves.iter().enumerate() {
        let before = if index == 0 { "" } else { &gap };
        text.extend([before, "(", key, " . ", target, ")"]);
    }
    (keyword, text + ")")
}

/// Each key once, with the list of its targets.
fn gather(moves: impl Iterator<Item = (String, String)>) -> Vec<(String, String)> {
    let mut keys = Numbering::default();
    let mut targets = Vec::new();
    for (key, target) in moves {
        let row = keys.number(key);
        targets.resize(keys.len(), Vec::new());
        targets[row].push(target);
    }
    keys.iter()
        .cloned()
        .zip(targets.into_iter().map(list))
        .collect()
}

/// In Lisp only its name tells a variable from a terminal.
fn apart_from(variables: &Names, terminals: &Names) -> Names {
    let mut taken: Names = terminals.iter().chain(variables.iter()).collect();
    let own = |name: &str| match terminals.exact(name) {
        Some(_) => {
            let fresh = taken.fresh(name);
            taken[fresh].to_string()
        }
        None => name.to_string(),
    };
    variables.iter().map(own).collect()
}

type Components = Vec<(&'static str, String)>;

fn automaton(states: &Names, alphabet: &Names, starts: &[usize], accept: &[bool]) -> Components {
    let accept = list(marked(accept).map(|state| atom(&states[state])));
    vec![
        (":states", names(states)),
        (":alphabet", names(alphabet)),
        (":start", symbols(states, starts)),
        (":accept", accept),
    ]
}

pub fn write(machine: &Machine) -> Result<String, Diagnostic> {
    let alphabet = &*machine.alphabet;
    let cannot = |what: &str| {
        Diagnostic::error(
            Code::Unsupported,
            format!("{} cannot express {what}", form_name(machine.model())),
        )
    };
    let mut head = form_name(machine.model());
    let components = match &*machine.body {
        Body::Dfa(dfa) => {
            let dfa = dfa.completed();
            let (table, state) = (&dfa.table, |state: usize| atom(&dfa.states[state]));
            let moves = table
                .moves()
                .map(|(p, a, q)| (list([state(p), atom(&alphabet[a])]), state(q)));
            [
                automaton(&dfa.states, alphabet, &[table.start], &table.accept),
                vec![rows(":transition-fun", moves, false)],
            ]
            .concat()
        }
        Body::Nfa(nfa) => {
            let nfa = nfa.with_single_symbols();
            let state = |state: usize| atom(&nfa.states[state]);
            let moves = nfa.moves.iter().map(|step| {
                (
                    list([state(step.from), symbols(alphabet, &step.read)]),
                    state(step.to),
                )
            });
            [
                automaton(&nfa.states, alphabet, &nfa.starts, &nfa.accept),
                vec![rows(":transition-fun", moves, true)],
            ]
            .concat()
        }
        Body::Regex(expression) => {
            let text =
                regex::print(expression, alphabet, Dialect::Lisp).map_err(|what| cannot(&what))?;
            vec![(":alphabet", names(alphabet)), (":regex", string(&text))]
        }
        Body::Transducer(transducer) => mealy_or_moore(transducer, alphabet),
        Body::Pda(pda) => pushdown(pda, alphabet),
        Body::Cfg(cfg) => {
            let cfg = &Cfg {
                variables: apart_from(&cfg.variables, alphabet),
                grammar: cfg.grammar.clone(),
            };
            let item = |item: &Item| match *item {
                Item::Terminal(a) => atom(&alphabet[a]),
                Item::Variable(variable) => atom(&cfg.variables[variable]),
            };
            let right = |items: &[Item]| {
                if items.is_empty() {
                    "(:e)".to_string()
                } else {
                    list(items.iter().map(item))
                }
            };
            let rules = cfg
                .grammar
                .rules
                .iter()
                .map(|rule| (atom(&cfg.variables[rule.left]), right(&rule.right)));
            let start = atom(&cfg.variables[cfg.grammar.start]);
            vec![
                (":variables", names(&cfg.variables)),
                (":alphabet", names(alphabet)),
                (":start", start),
                rows(":rules", rules, true),
            ]
        }
        Body::Tm(tm) => {
            let plain = tm.spelled_out().map_err(|_| cannot(TOO_MANY_MOVES))?;
            if plain.has_choices() {
                head = WITH_CHOICES.to_string();
            }
            turing(&plain, alphabet)
        }
    };
    let name = machine.name.iter().map(|name| (":name", atom(name)));
    let lines: String = name
        .chain(components)
        .map(|(key, value)| format!("\n {key} {value}"))
        .collect();
    Ok(format!("({head}{lines})\n"))
}

fn mealy_or_moore(transducer: &Transducer, alphabet: &Names) -> Components {
    let state = |state: usize| atom(&transducer.states[state]);
    let output = |string: &[usize]| symbols(&transducer.outputs, string);
    let mut components = vec![
        (":states", names(&transducer.states)),
        (":alphabet", names(alphabet)),
        (":output-alphabet", names(&transducer.outputs)),
        (":start", state(transducer.start)),
    ];
    if let Some(outputs) = &transducer.state_outputs {
        let of_states = outputs.iter().enumerate();
        let of_states = of_states.map(|(id, string)| (state(id), output(string)));
        components.push(rows(":output-fun", of_states, false));
    }
    let moves = transducer.moves.iter().map(|step| {
        let target = match transducer.state_outputs {
            Some(_) => state(step.to),
            None => list([state(step.to), output(&step.write)]),
        };
        (
            list([state(step.from), symbols(alphabet, &step.read)]),
            target,
        )
    });
    components.push(rows(":transition-fun", moves, false));
    components
}

fn pushdown(pda: &Pda, alphabet: &Names) -> Components {
    if pda
        .moves
        .iter()
        .any(|step| step.read.len() > 1 || step.pop.len() > 1)
    {
        return pushdown(
            &Pda::from_sipser(
                &pda.sipser(AcceptBy::FinalState),
                pda.states.clone(),
                pda.stack.clone(),
            ),
            alphabet,
        );
    }
    let (state, stack) = (
        |state: usize| atom(&pda.states[state]),
        |string: &[usize]| symbols(&pda.stack, string),
    );
    let moves = pda.moves.iter().map(|step| {
        (
            list([
                state(step.from),
                symbols(alphabet, &step.read),
                stack(&step.pop),
            ]),
            list([state(step.to), stack(&step.push)]),
        )
    });
    let mut components = automaton(&pda.states, alphabet, &[pda.start], &pda.accept);
    components.insert(2, (":stack-alphabet", names(&pda.stack)));
    components.extend(
        pda.bottom
            .map(|bottom| (":start-stack", atom(&pda.stack[bottom]))),
    );
    components.push(rows(":transition-fun", moves, true));
    components
}

/// `tm` is spelled out. A `gen-tm` has one accept state and one reject state.
fn turing(tm: &Tm, alphabet: &Names) -> Components {
    let mut states = Names::default();
    let mut accept = None;
    let add = |(name, &accepts): (&str, &bool)| match accepts {
        true => *accept.get_or_insert_with(|| states.add(name)),
        false => states.add(name),
    };
    let number: Vec<usize> = tm.states.iter().zip(&tm.accept).map(add).collect();
    let accept = accept.unwrap_or_else(|| states.fresh("accept"));
    let reject = tm
        .reject
        .map_or_else(|| states.fresh("reject"), |state| number[state]);
    let state = |state: usize| atom(&states[state]);
    let symbol = |symbol: usize| atom(&tm.tape[symbol]);
    let per_tape = |step: &tm::Move, part: &dyn Fn(&Action) -> String| match &step.actions[..] {
        [only] => part(only),
        actions => list(actions.iter().map(part)),
    };
    let moves = tm.moves.iter().map(|step| {
        let read = per_tape(step, &|action| symbol(action.read.named()[0]));
        let write = per_tape(step, &|action| symbol(action.write.unwrap_or_default()));
        let directions = per_tape(step, &|action| action.direction.letter().to_string());
        let target = list([state(number[step.to]), write, directions]);
        (list([state(number[step.from]), read]), target)
    });
    let mut components = vec![
        (":states", names(&states)),
        (":alphabet", names(alphabet)),
        (
            ":tape-alphabet",
            list((1..tm.tape.len()).chain([0]).map(symbol)),
        ),
    ];
    components.extend((tm.tapes > 1).then(|| (":tapes", tm.tapes.to_string())));
    components.extend([
        (":start-state", state(number[tm.start])),
        (":accept-state", state(accept)),
        (":reject-state", state(reject)),
        rows(":transition-fun", moves, tm.has_choices()),
    ]);
    components
}
