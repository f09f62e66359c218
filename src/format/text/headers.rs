//! Lines such as `start: q0` and `F = {q1}`.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::fields::{self, BRACES, BRACKETS, GAPS, PARENTHESES};
use super::line::Line;
use super::{prose, signs};
use crate::diagnostic::Span;

#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    States,
    Alphabet,
    /// Those of a stack, a tape or an output.
    WorkSymbols,
    Variables,
    Start,
    Accept,
    Reject,
    /// The first stack symbol.
    Stack,
    Blank,
    AcceptBy,
    Model,
    /// What introduces the moves or the rules.
    Body,
}

/// In lower case, and without spaces, hyphens and underscores.
const NAMES: &[(Key, &str)] = &[
    (Key::States, "states stateset"),
    (
        Key::Alphabet,
        "σ ∑ sigma alphabet inputalphabet inputsymbols terminals terminalsymbols symbols",
    ),
    (
        Key::WorkSymbols,
        "γ gamma stackalphabet stacksymbols tapealphabet tapesymbols outputalphabet",
    ),
    (Key::Variables, "variables nonterminals nonterminalsymbols"),
    (
        Key::Start,
        "start starts startstate startstates startingstate initial initialstate initialstates init startsymbol startvariable axiom",
    ),
    (
        Key::Accept,
        "accept accepts acceptstate acceptstates accepting acceptingstate acceptingstates final finals finalstate finalstates qaccept",
    ),
    (
        Key::Reject,
        "reject rejectstate rejectstates rejecting rejectingstate qreject",
    ),
    (
        Key::Stack,
        "stack startstack stackstart stackbottom bottom initialstack initialstacksymbol startstacksymbol stackstartsymbol",
    ),
    (Key::Blank, "blank blanksymbol"),
    (Key::AcceptBy, "acceptby acceptance acceptsby"),
    (Key::Model, "type model"),
    (
        Key::Body,
        "δ delta transitions transitionfunction transitiontable moves rules productions productionrules",
    ),
];

#[derive(Clone)]
pub struct Header {
    pub key: Key,
    pub value: String,
    pub span: Span,
}

#[derive(Clone, Default)]
pub struct Headers(pub Vec<Header>);

/// It says what single letters mean: `F` is a set of states, or a variable.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Automaton,
    Grammar,
    /// A grammar with `=` or `:` for its arrow, in which `S: a` is a rule.
    GrammarWithoutArrows,
    Expression,
}

fn key(name: &str, value: &str, subject: Subject) -> Option<Key> {
    let is_set = value.starts_with('{');
    let name = name.trim();
    match (name, subject) {
        ("Q" | "K", Subject::Automaton) => return Some(Key::States),
        ("S", Subject::Automaton) if is_set => return Some(Key::States),
        ("I", Subject::Automaton) if is_set => return Some(Key::Alphabet),
        ("F" | "A", Subject::Automaton) if is_set || name == "F" => return Some(Key::Accept),
        ("q0" | "q₀" | "q_0" | "s" | "S", Subject::Automaton) if !value.contains(' ') => {
            return Some(Key::Start);
        }
        ("Z" | "Z0" | "Z₀" | "Z_0", Subject::Automaton) => return Some(Key::Stack),
        ("V" | "N", Subject::Grammar) if is_set => return Some(Key::Variables),
        ("T", Subject::Grammar) if is_set => return Some(Key::Alphabet),
        ("P" | "R", Subject::Grammar) if is_set || value.is_empty() => return Some(Key::Body),
        ("S", Subject::Grammar) if value.chars().all(signs::is_in_name) => return Some(Key::Start),
        _ if name.len() > 40 => return None,
        _ => {}
    }
    // `States (Q)` is `States`.
    let name = name.split('(').next()?.to_lowercase().replace('ς', "σ");
    let name = name.trim_start_matches("the ").replace([' ', '_', '-'], "");
    static KEYS: LazyLock<HashMap<&str, Key>> = LazyLock::new(|| {
        NAMES
            .iter()
            .flat_map(|&(key, names)| names.split(' ').map(move |name| (name, key)))
            .collect()
    });
    KEYS.get(name.as_str())
        .copied()
        .filter(|&key| subject != Subject::Expression || key == Key::Alphabet)
}

/// The key and the value.
fn parse(text: &str, subject: Subject) -> Option<(Key, &str)> {
    if let Some(start) = text.strip_prefix("%start ") {
        return Some((Key::Start, start.trim()));
    }
    let (name, value) = fields::cut(text, &["::=", "->", "=>", ":", "=", " is ", " are "])?;
    let sign = text[name.len()..].trim_start();
    // `q0 is the start state`.
    let role = value.trim_start_matches("the ").trim_end_matches('.');
    if sign.starts_with("is ") && role.ends_with(" state") && !name.contains(' ') {
        return Some((key(role, name, subject)?, name));
    }
    let is_move = ["::=", "->", "=>"]
        .iter()
        .any(|arrow| sign.starts_with(arrow))
        || name.contains(',');
    let key = key(name, value, subject).filter(|_| !is_move && !name.starts_with("δ("))?;
    // `start: q0 = s` and `states: Q = {p, q}` name their value twice.
    let named = fields::cut(value, &["="]).filter(|cut| {
        (1..=3).contains(&cut.0.chars().count()) && cut.0.chars().all(signs::is_in_name)
    });
    let value = named
        .filter(|_| key != Key::Body)
        .map_or(value, |cut| cut.1);
    let value = match value
        .rfind('}')
        .filter(|_| value.starts_with('{') && key != Key::Body)
    {
        Some(end) if value[end + 1..].contains(['=', '\'', '"']) => return None,
        Some(end) => &value[..=end],
        None if key == Key::Body && value.contains('×') => "",
        None => prose::aside(value).map_or(value, |cut| cut.0),
    };
    let ended = value
        .strip_suffix([',', ';', '.'])
        .filter(|rest| rest.ends_with(|c| c == '}' || signs::is_in_name(c)));
    Some((key, ended.unwrap_or(value)))
}

/// `M = (Q, Σ, δ, q0, F)` or `G = (V, Σ, R, S)`, with sets in place of any of the letters.
fn tuple(text: &str, subject: Subject) -> Option<Vec<(Key, &str)>> {
    let (name, value) = fields::cut(
        text.trim_start_matches("Let ")
            .trim_end_matches(':')
            .trim_end_matches("where"),
        &["="],
    )?;
    let value = value.trim_end_matches(['.', ',', ':']);
    let inside = [PARENTHESES, ['<', '>'], ['⟨', '⟩']]
        .into_iter()
        .find_map(|pair| fields::inside(value, pair));
    let parts =
        fields::split_outside_brackets(inside.filter(|_| name.chars().count() <= 3)?, &[',']);
    let delta = parts
        .iter()
        .position(|part| ["δ", "Δ", "delta", "d"].contains(part));
    let mut found = match (subject, &parts[..], delta) {
        (
            Subject::Grammar,
            [variables, alphabet, "P" | "R", start] | [variables, alphabet, start, "P" | "R"],
            _,
        ) => {
            vec![
                (Key::Variables, *variables),
                (Key::Alphabet, *alphabet),
                (Key::Start, *start),
            ]
        }
        (Subject::Grammar, [variables, alphabet, rules, start], _)
            if fields::find(rules, signs::ARROWS).is_some() =>
        {
            vec![
                (Key::Variables, *variables),
                (Key::Alphabet, *alphabet),
                (Key::Start, *start),
                (Key::Body, *rules),
            ]
        }
        (Subject::Automaton, [states, alphabet, start, accept, _], Some(4)) => {
            vec![
                (Key::States, *states),
                (Key::Alphabet, *alphabet),
                (Key::Start, *start),
                (Key::Accept, *accept),
            ]
        }
        (Subject::Automaton, [states, alphabet, ..], Some(delta @ 2..=3)) => {
            let mut found = vec![(Key::States, *states), (Key::Alphabet, *alphabet)];
            match parts[delta + 1..] {
                [start, accept] => found.extend([(Key::Start, start), (Key::Accept, accept)]),
                [start, symbol, accept] if accept == "F" || accept.starts_with(['{', '∅']) => {
                    found.extend([
                        (Key::Start, start),
                        (Key::Stack, symbol),
                        (Key::Blank, symbol),
                        (Key::Accept, accept),
                    ]);
                }
                [start, accept, reject] => found.extend([
                    (Key::Start, start),
                    (Key::Accept, accept),
                    (Key::Reject, reject),
                ]),
                _ => return None,
            }
            found
        }
        _ => return None,
    };
    let is_letter = |&(key, value): &(Key, &str)| match key {
        Key::States | Key::Variables | Key::Alphabet => !value.starts_with('{'),
        Key::Accept => ["F", "A"].contains(&value),
        _ => false,
    };
    found.retain(|header| !is_letter(header));
    Some(found)
}

fn on_one_line(text: &str, subject: Subject) -> Option<Vec<(Key, &str)>> {
    fields::find(text, &[":", "=", " is ", " are ", "%start"])?;
    let pieces = fields::filled(fields::split_outside_brackets(text, &[',', ';']));
    let several = pieces
        .iter()
        .map(|piece| parse(piece, subject))
        .collect::<Option<Vec<_>>>();
    several
        .filter(|all| all.len() > 1)
        .or_else(|| Some(vec![parse(text, subject)?]))
}

impl Headers {
    /// The headers among `lines`, and the other lines.
    pub fn split(lines: &[Line], subject: Subject) -> (Headers, Vec<Line>) {
        let (mut headers, mut of_tuples, mut others) =
            (Headers::default(), Headers::default(), Vec::new());
        let mut is_in_braces = false;
        for line in lines {
            let text = line.item();
            if text.starts_with("δ(") && !is_in_braces {
                others.push(line.clone());
            } else if let Some(found) = tuple(text, subject) {
                for (key, value) in found {
                    of_tuples.add(key, value, line.span);
                    others.extend(
                        fields::inside(value, BRACES)
                            .filter(|_| key == Key::Body)
                            .map(|rules| line.part(rules)),
                    );
                }
            } else if let Some(found) = on_one_line(text, subject) {
                for (key, value) in found {
                    headers.add(key, value, line.span);
                    if key == Key::Body {
                        is_in_braces = value.starts_with('{');
                        others.extend(body(line, value.trim_start_matches('{'), &mut is_in_braces));
                    }
                }
            } else if is_in_braces {
                others.extend(body(line, &line.text, &mut is_in_braces));
            } else if !(others.is_empty() && headers.continues_with(text)) {
                others.push(line.clone());
            }
        }
        // In a tuple, `q0` may only stand for the state that a later line names.
        let is_marked = |line: &Line| line.text.starts_with("->") || line.text.starts_with('→');
        let marks_start = !of_tuples.has(Key::States)
            && others
                .iter()
                .any(|line| is_marked(line) && !prose::is_remark(&line.text));
        let is_overruled = |key| {
            headers.has(key) || key == Key::Start && marks_start && subject == Subject::Automaton
        };
        of_tuples.0.retain(|header| !is_overruled(header.key));
        headers.0.extend(of_tuples.0);
        (headers, others)
    }

    /// Takes `text` for the value of a header that has none, or for more of a set that is open.
    fn continues_with(&mut self, text: &str) -> bool {
        let Some(last) = self.0.last_mut().filter(|last| last.key != Key::Body) else {
            return false;
        };
        let is_list = |text: &str| {
            text.chars()
                .all(|c| signs::is_in_name(c) || ",{}".contains(c))
        };
        let is_open = last.value.starts_with('{') && !last.value.ends_with('}');
        let continues = is_open
            || last.value.is_empty()
                && is_list(&text.replace(", ", ","))
                && !prose::is_remark(text);
        if continues {
            last.value.extend([if is_open { " " } else { "" }, text]);
        }
        continues
    }

    pub fn add(&mut self, key: Key, value: &str, span: Span) {
        let value = value.trim().to_string();
        self.0.push(Header { key, value, span });
    }

    pub fn all(&self, key: Key) -> impl Iterator<Item = &Header> {
        self.0.iter().filter(move |header| header.key == key)
    }

    pub fn get(&self, key: Key) -> Option<&Header> {
        self.all(key).next()
    }

    pub fn has(&self, key: Key) -> bool {
        self.get(key).is_some()
    }

    /// The members of a set of symbols, as they are written.
    fn written_symbols(&self, key: Key) -> impl Iterator<Item = &str> {
        self.all(key)
            .flat_map(|header| fields::filled(fields::split(header.members(), GAPS)))
    }

    /// Whether dots stand for some members of a set of symbols.
    pub fn has_ellipsis(&self, key: Key) -> bool {
        self.written_symbols(key)
            .any(|member| ["…", "...", ".."].contains(&member))
    }

    /// The members of a set of symbols, without their quotes.
    pub fn symbols(&self, key: Key) -> impl Iterator<Item = &str> {
        self.written_symbols(key)
            .filter(|member| !signs::is_one_of(member, signs::EPSILONS))
            .map(fields::bare)
    }
}

impl Header {
    /// The value without the brackets of a set.
    pub fn members(&self) -> &str {
        let value = self.value.as_str();
        let list = fields::inside(value, BRACKETS).filter(|inside| {
            !inside.is_empty()
                && !inside.contains(['[', ']'])
                && inside.contains(char::is_alphanumeric)
        });
        match fields::inside(value, BRACES).or(list) {
            Some(inside) => inside,
            None if signs::is_one_of(value, signs::EMPTY_SETS) || value == "none" => "",
            None => value,
        }
    }
}

/// A line of the rules in `P = { … }`, without the brace that ends them.
fn body(line: &Line, text: &str, is_in_braces: &mut bool) -> Option<Line> {
    let is_last = *is_in_braces && text.matches('}').count() > text.matches('{').count();
    let text = text
        .trim_end()
        .strip_suffix('}')
        .filter(|_| is_last)
        .unwrap_or(text);
    *is_in_braces &= !is_last;
    (!text.trim().is_empty()).then(|| line.part(text))
}
