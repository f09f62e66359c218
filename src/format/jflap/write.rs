//! Machines to files that JFLAP 7 opens.

use crate::diagnostic::{Code, Diagnostic};
use crate::format::regex::{self, Dialect};
use crate::machine::context_free::cfg::{Cfg, Item};
use crate::machine::context_free::pda::Pda;
use crate::machine::finite::nfa::Nfa;
use crate::machine::finite::transducer::Transducer;
use crate::machine::turing::tm::Read;
use crate::machine::turing::tm::{BLANK, Tm};
use crate::machine::{Body, Machine, Model, Names, State};
use crate::text::escaped;
use std::collections::HashSet;

/// What JFLAP cannot express.
type Unsayable = String;

/// `positions` places the states, and may be empty.
pub fn write(machine: &Machine, positions: &[(f64, f64)]) -> Result<String, Diagnostic> {
    let (kind, content) = content(machine, positions).map_err(|what| {
        Diagnostic::error(
            Code::Unsupported,
            format!(
                "JFLAP cannot express {what} in {}",
                machine.model().with_article()
            ),
        )
    })?;
    Ok(structure(kind, &content))
}

pub(super) fn structure(kind: &str, content: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure>\n\t<type>{kind}</type>\n{content}</structure>\n"
    )
}

pub(super) fn element(tag: &str, text: &str) -> String {
    let name = tag.split(' ').next().unwrap_or(tag);
    if text.is_empty() {
        format!("<{tag}/>")
    } else {
        format!("<{tag}>{}</{name}>", escaped(text))
    }
}

/// One character for each name: its own where that is `usable`, and otherwise one that is still
/// free.
fn characters(names: &Names, usable: impl Fn(char) -> bool) -> Result<Vec<String>, Unsayable> {
    let own = |name: &str| {
        name.parse::<char>()
            .ok()
            .filter(|&c| usable(c) && !c.is_control() && c.len_utf16() == 1)
    };
    let taken: HashSet<char> = names.iter().filter_map(own).collect();
    let mut free = ('A'..'\u{d000}')
        .filter(|&c| c.is_alphanumeric() && !"λεϵ".contains(c) && usable(c) && !taken.contains(&c));
    names
        .iter()
        .map(|name| {
            own(name)
                .or_else(|| free.next())
                .map(String::from)
                .ok_or("so many names".to_string())
        })
        .collect()
}

/// Input symbols cannot be renamed.
fn check_inputs(alphabet: &Names, usable: impl Fn(char) -> bool) -> Result<(), Unsayable> {
    let renamed = alphabet
        .iter()
        .zip(characters(alphabet, usable)?)
        .find(|(name, character)| name != character);
    renamed.map_or(Ok(()), |(name, _)| {
        Err(format!("the input symbol `{name}`"))
    })
}

fn spell(characters: &[String], string: &[usize]) -> String {
    string
        .iter()
        .map(|&symbol| characters[symbol].as_str())
        .collect()
}

fn content(
    machine: &Machine,
    positions: &[(f64, f64)],
) -> Result<(&'static str, String), Unsayable> {
    let alphabet = &*machine.alphabet;
    check_inputs(alphabet, |c| match &*machine.body {
        Body::Cfg(_) => !c.is_uppercase(),
        Body::Tm(_) => !"~!}□".contains(c),
        _ => true,
    })?;
    let label =
        |word: &[usize]| element("read", &alphabet.spell(word).concat().replace('[', "[[-[]"));
    Ok(match &*machine.body {
        Body::Dfa(dfa) => {
            let arrows = dfa
                .table
                .moves()
                .map(|(from, a, to)| (from, to, label(&[a])));
            (
                "fa",
                drawing(
                    &dfa.states,
                    None,
                    Some(dfa.table.start),
                    finals(&dfa.table.accept),
                    positions,
                    arrows,
                ),
            )
        }
        Body::Nfa(nfa) => {
            // JFLAP has one initial state.
            let joined = nfa
                .several_starts()
                .map(|_| Nfa::from_automaton(&nfa.automaton(), nfa.states.clone()));
            let nfa = joined.as_ref().unwrap_or(nfa);
            let arrows = nfa
                .moves
                .iter()
                .map(|step| (step.from, step.to, label(&step.read)));
            (
                "fa",
                drawing(
                    &nfa.states,
                    None,
                    Some(nfa.starts[0]),
                    finals(&nfa.accept),
                    positions,
                    arrows,
                ),
            )
        }
        Body::Regex(expression) => (
            "re",
            format!(
                "\t{}\n",
                element(
                    "expression",
                    &regex::print(expression, alphabet, Dialect::Jflap)?
                )
            ),
        ),
        Body::Transducer(transducer) => {
            let kind = match machine.model() {
                Model::Moore => "moore",
                _ => "mealy",
            };
            (kind, mealy_or_moore(transducer, alphabet, positions))
        }
        Body::Pda(pda) => ("pda", pushdown(pda, alphabet, positions)?),
        Body::Cfg(cfg) => ("grammar", grammar(cfg, alphabet)?),
        Body::Tm(tm) => ("turing", turing(tm, positions)?),
    })
}

fn finals(accept: &[bool]) -> impl Fn(State) -> String {
    |state| if accept[state] { "<final/>" } else { "" }.to_string()
}

fn mealy_or_moore(transducer: &Transducer, alphabet: &Names, positions: &[(f64, f64)]) -> String {
    let output = |tag, string: &[usize]| element(tag, &transducer.outputs.spell(string).concat());
    let marks = |state| match transducer.state_outputs {
        Some(_) => output("output", transducer.output_in(state)),
        None => String::new(),
    };
    let arrows = transducer.moves.iter().map(|step| {
        let read = element("read", &alphabet.spell(&step.read).concat());
        (
            step.from,
            step.to,
            read + &output("transout", transducer.output_on(step)),
        )
    });
    drawing(
        &transducer.states,
        None,
        Some(transducer.start),
        marks,
        positions,
        arrows,
    )
}

pub(super) fn drawing(
    states: &Names,
    omitted: Option<State>,
    start: Option<State>,
    marks: impl Fn(State) -> String,
    positions: &[(f64, f64)],
    arrows: impl Iterator<Item = (State, State, String)>,
) -> String {
    let mut text = "\t<automaton>\n".to_string();
    for (id, name) in states
        .iter()
        .enumerate()
        .filter(|state| Some(state.0) != omitted)
    {
        let (x, y) = positions
            .get(id)
            .copied()
            .unwrap_or(((id % 8 * 140 + 80) as f64, (id / 8 * 140 + 80) as f64));
        let initial = if Some(id) == start { "<initial/>" } else { "" };
        let marks = marks(id);
        text += &format!(
            "\t\t<state id=\"{id}\" name=\"{}\"><x>{x:.1}</x><y>{y:.1}</y>{initial}{marks}</state>\n",
            escaped(name)
        );
    }
    text.extend(arrows.map(|(from, to, fields)| {
        format!("\t\t<transition><from>{from}</from><to>{to}</to>{fields}</transition>\n")
    }));
    text + "\t</automaton>\n"
}

/// JFLAP's stack starts as `Z`, so no other symbol may have that name.
fn pushdown(pda: &Pda, alphabet: &Names, positions: &[(f64, f64)]) -> Result<String, Unsayable> {
    let mut stack = characters(&pda.stack, |c| c != 'Z')?;
    pda.bottom
        .into_iter()
        .for_each(|bottom| stack[bottom] = "Z".to_string());
    let arrows = pda.moves.iter().map(|step| {
        let fields = [
            ("read", alphabet.spell(&step.read).concat()),
            ("pop", spell(&stack, &step.pop)),
            ("push", spell(&stack, &step.push)),
        ];
        (
            step.from,
            step.to,
            fields.map(|(tag, text)| element(tag, &text)).concat(),
        )
    });
    Ok(drawing(
        &pda.states,
        None,
        Some(pda.start),
        finals(&pda.accept),
        positions,
        arrows,
    ))
}

/// The first production names the start variable, so a start without rules gets one that derives
/// nothing.
fn grammar(cfg: &Cfg, alphabet: &Names) -> Result<String, Unsayable> {
    let (variables, start) = (
        characters(&cfg.variables, char::is_uppercase)?,
        cfg.grammar.start,
    );
    let item = |item: &Item| match *item {
        Item::Terminal(a) => &alphabet[a],
        Item::Variable(variable) => variables[variable].as_str(),
    };
    let mut rules: Vec<(usize, String)> = cfg
        .grammar
        .rules
        .iter()
        .map(|rule| (rule.left, rule.right.iter().map(item).collect()))
        .collect();
    if !rules.iter().any(|rule| rule.0 == start) {
        rules.push((start, variables[start].clone()));
    }
    rules.sort_by_key(|rule| rule.0 != start);
    let production = |(left, right): &(usize, String)| {
        format!(
            "\t<production>{}{}</production>\n",
            element("left", &variables[*left]),
            element("right", right)
        )
    };
    Ok(rules.iter().map(production).collect())
}

fn turing(tm: &Tm, positions: &[(f64, f64)]) -> Result<String, Unsayable> {
    let mut actions = tm.moves.iter().flat_map(|step| &step.actions);
    let has_exceptions = actions.any(|action| matches!(action.read, Read::NoneOf(_)));
    if has_exceptions || tm.nesting.iter().any(|nesting| nesting.entry.is_some()) {
        let plain = tm.spelled_out().map_err(|_| "so many building blocks")?;
        return turing(&plain, &[]);
    }
    // A reject state that no move enters would only earn a warning.
    let mut tm = tm.clone();
    let unused = tm
        .reject
        .filter(|&reject| tm.start != reject && tm.moves.iter().all(|step| step.to != reject));
    let tape = characters(&tm.tape, |c| !"~!}□".contains(c))?
        .into_iter()
        .collect();
    tm.tape = tape;
    let arrows = tm
        .moves
        .iter()
        .filter(|step| !tm.halts_in(step.from))
        .map(|step| {
            let fields = step.actions.iter().zip(1..).flat_map(|(action, tape)| {
                let [read, write] = tm.spell(action).map(|text| {
                    if text == tm.symbol_name(BLANK) {
                        String::new()
                    } else {
                        text
                    }
                });
                let attribute = if tm.tapes > 1 {
                    format!(" tape=\"{tape}\"")
                } else {
                    String::new()
                };
                [
                    ("read", read),
                    ("write", write),
                    ("move", action.direction.letter().to_string()),
                ]
                .map(|(tag, text)| element(&format!("{tag}{attribute}"), &text))
            });
            (step.from, step.to, fields.collect())
        });
    let tapes = if tm.tapes > 1 {
        format!("\t<tapes>{}</tapes>\n", tm.tapes)
    } else {
        String::new()
    };
    Ok(tapes
        + &drawing(
            &tm.states,
            unused,
            Some(tm.start),
            finals(&tm.accept),
            positions,
            arrows,
        ))
}
