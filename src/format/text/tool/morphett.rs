//! Anthony Morphett's simulator: a line `state read write move next` for each move, with `*` for
//! any state or symbol, or for no change.

use crate::diagnostic::Span;
use crate::format::document::Definition;
use crate::format::text::fields::literal;
use crate::format::text::headers::Key;
use crate::format::text::line::span_in;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::signs;
use crate::format::text::sketch::{Cell, Label, Scan, Sketch};
use crate::limits;
use crate::machine::turing::tm::Direction;
use crate::machine::{State, Syntax};
use std::collections::BTreeMap;

const ANY: &str = "*";

#[derive(Clone, Copy)]
struct Rule<'a> {
    write: &'a str,
    direction: Direction,
    next: &'a str,
    span: Span,
}

/// By the symbol that is read.
type Rules<'a> = BTreeMap<&'a str, Rule<'a>>;

fn parse(line: &str) -> Option<(&str, &str, Rule<'_>)> {
    let fields: Vec<&str> = line.split_whitespace().take(7).collect();
    // A sixth field is a breakpoint.
    let ([state, read, write, direction, next] | [state, read, write, direction, next, "!"]) =
        fields[..]
    else {
        return None;
    };
    let direction = match direction {
        "l" | "L" => Direction::Left,
        "r" | "R" => Direction::Right,
        ANY => Direction::Stay,
        _ => return None,
    };
    let are_symbols = [read, write]
        .iter()
        .all(|symbol| symbol.chars().count() == 1);
    let is_header = state.ends_with(':');
    (are_symbols && !is_header).then_some((
        state,
        read,
        Rule {
            write,
            direction,
            next,
            span: Span::default(),
        },
    ))
}

fn halts(name: &str) -> bool {
    name.get(..4)
        .is_some_and(|start| start.eq_ignore_ascii_case("halt"))
}

/// Whether `lines` are moves. A spaced rule such as `S → a R b` has the fields of one, and so has a
/// spaced expression such as `a * b * c`.
fn are_moves<'a>(lines: impl Iterator<Item = &'a str> + Clone) -> bool {
    let moves = lines.clone().filter_map(parse);
    let count = moves.clone().count();
    let is_telling = |(_, read, rule): (&str, &str, Rule)| {
        let may_be_expression =
            count == 1 && rule.direction == Direction::Stay && !halts(rule.next);
        !signs::ARROWS.contains(&read) && !may_be_expression
    };
    4 * count >= 3 * lines.count() && moves.clone().any(is_telling)
}

/// A state's own rules come before those for any state, and a symbol before any symbol.
fn add_moves(state: State, own: &Rules, general: &Rules, sketch: &mut Sketch) {
    let mut rules = own.clone();
    if !own.contains_key(ANY) {
        general
            .iter()
            .for_each(|(read, rule)| _ = rules.entry(read).or_insert(*rule));
    }
    for (&read, rule) in &rules {
        let read = match read {
            ANY => Scan::AnyBut(
                rules
                    .keys()
                    .filter(|&&other| other != ANY)
                    .map(|other| literal(other))
                    .collect(),
            ),
            symbol => Scan::One(literal(symbol)),
        };
        let write = (rule.write != ANY).then(|| literal(rule.write));
        let to = if rule.next == ANY {
            state
        } else {
            sketch.state(&literal(rule.next), rule.span)
        };
        sketch.add(
            state,
            Label::Tape(vec![Cell {
                read,
                write,
                direction: rule.direction,
            }]),
            to,
            rule.span,
        );
    }
}

pub fn read(text: &str, reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let lines = || {
        text.lines()
            .map(|line| line.split(';').next().unwrap_or("").trim())
            .filter(|line| !line.is_empty())
    };
    are_moves(lines()).then_some(())?;
    let mut reader = reader();
    let (mut sketch, mut states) = (Sketch::default(), BTreeMap::<&str, Rules>::new());
    for line in lines() {
        let span = span_in(&reader.notes.source.text, line);
        let Some((state, read, rule)) = parse(line) else {
            reader.unread(
                span,
                format!("{} is no move", shown(line)),
                "a move is `state read write l|r|* next`, and a comment starts with `;`",
            );
            continue;
        };
        for name in [state, rule.next].into_iter().filter(|&name| name != ANY) {
            sketch.state(&literal(name), span);
        }
        if states
            .entry(state)
            .or_default()
            .insert(read, Rule { span, ..rule })
            .is_some()
        {
            reader.took(
                span,
                format!(
                    "an earlier line has a move for {state} and `{read}`, and this one replaces it"
                ),
                "remove one of the two",
            );
        }
    }
    let (no_rules, count) = (Rules::new(), sketch.states.len());
    let (halting, working): (Vec<State>, Vec<State>) =
        (0..count).partition(|&state| halts(&sketch.states[state]));
    for state in working {
        let [own, general] =
            [&sketch.states[state], ANY].map(|name| states.get(name).unwrap_or(&no_rules));
        add_moves(state, own, general, &mut sketch);
        if reader
            .notes
            .limit(
                sketch.arrows.len(),
                limits::NOTATION_MOVES,
                "moves",
                reader.origin.form,
            )
            .is_none()
        {
            break;
        }
    }
    sketch.starts.extend(sketch.states.exact("0"));
    if sketch.starts.is_empty()
        && let Some((first, ..)) = lines().find_map(parse).filter(|line| line.0 != ANY)
    {
        reader.guessed(
            reader.origin.form,
            format!(
                "there is no state 0, so {} of the first line was taken to start",
                shown(first)
            ),
            "the simulator starts in the state 0",
        );
        sketch.starts.push(0);
    }
    match sketch.states.find("halt-accept") {
        Some(state) => sketch.accept.push(state),
        None => sketch.accept_by_name(&halting, &mut reader),
    }
    reader.headers.add(Key::Blank, "'_'", reader.origin.form);
    reader.headers.add(Key::Accept, "", reader.origin.form);
    let body = sketch.build(&mut reader);
    Some(reader.finish(body, Syntax::Morphett))
}
