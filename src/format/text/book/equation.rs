//! Equations of δ, from lines or from the cells of a table. The number of fields on each side
//! tells the model.

use crate::diagnostic::Span;
use crate::format::text::fields::{self, BRACES, GAPS, PARENTHESES};
use crate::format::text::headers::Key;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::signs;
use crate::format::text::sketch::{Cell, Label, Sketch};
use crate::limits;
use crate::machine::{Model, State};

/// δ(`state`, `reads`) = `right`.
pub struct Equation {
    pub state: State,
    pub reads: Vec<String>,
    pub right: String,
    pub span: Span,
}

/// `(p, A), (q, ε)` as the insides of its tuples. A parenthesis may be a symbol.
fn tuples(text: &str) -> Option<Vec<&str>> {
    let inside = text.strip_prefix('(')?.strip_suffix(')')?;
    let (mut tuples, mut start) = (Vec::new(), 0);
    for (at, _) in fields::unquoted_characters(inside).filter(|found| found.1 == ')') {
        let after = inside[at + 1..].trim_start().trim_start_matches("or");
        let gap = after
            .strip_prefix([',', '|', ';'])
            .unwrap_or(after)
            .trim_start();
        let starts_state = |next: &&str| {
            next.trim_start()
                .starts_with(|c: char| c.is_alphanumeric() || "'\"".contains(c))
        };
        if let Some(next) = gap
            .strip_prefix('(')
            .filter(starts_state)
            .filter(|_| at >= start && inside[start..at].contains(','))
        {
            tuples.push(&inside[start..at]);
            start = inside.len() - next.len();
        }
    }
    tuples.push(&inside[start..]);
    Some(tuples)
}

struct Results<'a> {
    sketch: &'a Sketch,
    /// The states are sets, as after the subset construction.
    has_sets: bool,
    has_lists: bool,
    /// It has accept states, and so no output.
    is_acceptor: bool,
}

impl Results<'_> {
    fn is_state(&self, text: &str) -> bool {
        self.sketch.find(text).is_some()
    }

    /// Each result of an equation: a state, and then what else the move does.
    fn of<'t>(&self, equation: &'t Equation) -> Vec<Vec<&'t str>> {
        let right = equation.right.trim();
        let list = fields::inside(right, fields::BRACKETS).filter(|_| !self.has_lists);
        let set = fields::inside(right, BRACES).or(list);
        if signs::is_nothing(right) && !self.is_state(right) {
            return Vec::new();
        } else if self.is_state(right) || self.has_sets && set.is_some() {
            return vec![vec![right]];
        }
        let text = set.unwrap_or(right);
        let members = fields::filled(fields::split_outside_brackets(text, &[',', ' ', '|']));
        let each_a_state = || members.iter().map(|&state| vec![state]).collect();
        if equation.reads.len() == 1
            && members.iter().all(|state| self.is_state(state))
            && (self.is_acceptor || set.is_some())
            && !ends_in_direction(&members) | set.is_some()
        {
            return each_a_state();
        } else if let Some(tuples) = tuples(text) {
            return tuples
                .into_iter()
                .map(|tuple| fields::split(tuple, &[',']))
                .collect();
        }
        let parts = match fields::find(text, &[",", "/"]) {
            Some(_) => fields::split(text, &[',', '/']),
            None => fields::filled(fields::split(text, GAPS)),
        };
        let is_list =
            set.is_some() || self.is_acceptor && !ends_in_direction(&parts) && !text.contains('/');
        if equation.reads.len() == 1 && is_list {
            each_a_state()
        } else {
            vec![parts]
        }
    }
}

fn ends_in_direction(parts: &[&str]) -> bool {
    matches!(parts, [_, _, last] if signs::direction(last).is_some())
}

/// The writes and then the directions, or a write and a direction for each tape in turn.
fn cells(reads: &[String], rest: &[&str]) -> Option<Vec<Cell>> {
    let tapes = reads.len();
    let in_order = |place: &dyn Fn(usize) -> [usize; 2]| -> Option<Vec<Cell>> {
        let cell = |(tape, read): (usize, &String)| {
            let [write, direction] = place(tape).map(|index| rest[index]);
            Some(Cell::new(read, Some(write), signs::direction(direction)?))
        };
        reads.iter().enumerate().map(cell).collect()
    };
    (rest.len() == 2 * tapes).then_some(())?;
    in_order(&|tape| [tape, tapes + tape]).or_else(|| in_order(&|tape| [2 * tape, 2 * tape + 1]))
}

/// `rest` is a result without its state.
fn labels(reads: &[String], rest: &[&str], is_turing: bool) -> Option<Vec<Label>> {
    let label = match (reads, rest) {
        (_, []) => return Some(reads.iter().cloned().map(Label::Read).collect()),
        ([read], [direction]) if is_turing => {
            Label::Tape(vec![Cell::new(read, None, signs::direction(direction)?)])
        }
        ([read], [write]) => Label::Output([read.clone(), write.to_string()]),
        ([read, pop], [push]) => Label::Stack([read.clone(), pop.clone(), push.to_string()]),
        _ => Label::Tape(cells(reads, rest)?),
    };
    Some(vec![label])
}

/// The states that have moves must be in the sketch already.
pub fn add(equations: &[Equation], sketch: &mut Sketch, reader: &mut Reader) {
    let results = Results {
        has_sets: sketch.states.iter().any(|name| name.starts_with('{')),
        has_lists: sketch.states.iter().any(|name| name.starts_with('[')),
        is_acceptor: reader.headers.has(Key::Accept) || !sketch.accept.is_empty(),
        sketch,
    };
    let results: Vec<_> = equations
        .iter()
        .map(|equation| results.of(equation))
        .collect();
    let is_turing =
        reader.model == Some(Model::Tm) || results.iter().flatten().any(|result| result.len() >= 3);
    for (equation, results) in equations.iter().zip(results) {
        let count = sketch.arrows.len() + results.len() * equation.reads.len();
        if reader
            .notes
            .limit(count, limits::NOTATION_MOVES, "moves", equation.span)
            .is_none()
        {
            return;
        }
        for result in results {
            let found = result
                .split_first()
                .and_then(|(to, rest)| Some((to, labels(&equation.reads, rest, is_turing)?)));
            let Some((to, labels)) = found.filter(|(to, _)| Sketch::is_name(to)) else {
                let help = "a move looks like δ(q, a) = p, or δ(q, a, X) = {(p, YX)} in a PDA, or δ(q, a) = (p, b, R) in a Turing machine";
                reader.unread(
                    equation.span,
                    format!("{} is not the result of a move", shown(&equation.right)),
                    help,
                );
                break;
            };
            let to = sketch.state(to, equation.span);
            labels
                .into_iter()
                .for_each(|label| sketch.add(equation.state, label, to, equation.span));
        }
    }
}

/// The state and what it reads, in `q, a, X` or `(q, a, X)`.
pub fn left_side(text: &str) -> Option<(&str, Vec<String>)> {
    let is_pair_and_symbol =
        fields::split_outside_brackets(text, &[',']).len() > 1 && !text.ends_with("))");
    let text = fields::inside(text, PARENTHESES)
        .filter(|_| !is_pair_and_symbol)
        .unwrap_or(text);
    let state = *fields::split_outside_brackets(text, &[',']).first()?;
    let reads = text.trim_start()[state.len()..]
        .trim_start()
        .strip_prefix(',')?;
    let reads = fields::split(reads, &[','])
        .into_iter()
        .map(String::from)
        .collect();
    Sketch::is_name(state).then_some((state, reads))
}
