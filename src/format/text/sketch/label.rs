//! What stands on the arrows of a drawing. `a, b -> R` is a move of a PDA or of a Turing machine,
//! so the model is the one that all labels fit.

use super::graph::{Cell, Label, Sketch};
use crate::diagnostic::Span;
use crate::format::text::fields::{self, BRACES, PARENTHESES};
use crate::format::text::headers::Key;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::signs;
use crate::limits;
use crate::machine::{Model, State};

/// An arrow whose label is not read yet. The label has a line for each move, or for a few.
pub struct Drawn {
    pub from: State,
    pub to: State,
    pub label: String,
    pub span: Span,
}

type Form = fn(&str) -> Option<Vec<Label>>;

fn without_parentheses(text: &str) -> &str {
    let is_tuple = |inside: &&str| !inside.starts_with(',') && !inside.contains(['(', ')']);
    fields::inside(text, PARENTHESES)
        .filter(is_tuple)
        .unwrap_or(text)
}

/// What a move finds, and what it does.
fn sides(text: &str) -> Option<(&str, &str)> {
    let ends_in_direction = |cut: &(&str, &str)| cut.1.is_empty();
    let mut signs = [signs::ARROWS, &["/"], &[";"], &[":"], &["|"]].into_iter();
    signs.find_map(|signs| {
        fields::cut(text, signs).filter(|cut| !ends_in_direction(cut) && !cut.0.is_empty())
    })
}

/// `a -> b, R`, `a/b R`, `a, b, R`, or `a, b -> R` for either of two symbols.
fn on_one_tape(text: &str) -> Option<Vec<Cell>> {
    let text = without_parentheses(text);
    let (reads, rest) = sides(text).or_else(|| fields::cut(text, &[","]))?;
    let glued = ["←", "→"].into_iter().find_map(|arrow| {
        Some(vec![
            rest.strip_suffix(arrow)?.trim_end_matches([' ', ',']),
            arrow,
        ])
    });
    let (write, direction) = match fields::filled(
        glued.unwrap_or_else(|| fields::split(rest, &[',', ' ', ';', '/'])),
    )[..]
    {
        [direction] if sides(text).is_some() => (None, direction),
        [write, direction] => (Some(write), direction),
        _ => return None,
    };
    let direction = signs::direction(direction)?;
    let cell = |read: &str| (!read.is_empty()).then(|| Cell::new(read, write, direction));
    fields::split(reads, &[',']).into_iter().map(cell).collect()
}

fn tape(text: &str) -> Option<Vec<Label>> {
    let tapes = fields::split(text, &['|']).into_iter().map(|part| {
        let [cell] = on_one_tape(part)?.try_into().ok()?;
        Some(cell)
    });
    match tapes.collect::<Option<Vec<Cell>>>() {
        Some(cells) => Some(vec![Label::Tape(cells)]),
        None => Some(
            on_one_tape(text)?
                .into_iter()
                .map(|cell| Label::Tape(vec![cell]))
                .collect(),
        ),
    }
}

/// `a, X -> Y`, `a, X / Y` or `a, X ; Y`.
fn stack(text: &str) -> Option<Vec<Label>> {
    // German schools write `(X, a): Y`, with the top of the stack first.
    if let Some((pair, push)) = fields::cut(text, &["):"])
        && let Some(pair) = pair.strip_prefix('(')
    {
        let [pop, read] = fields::split(pair, &[',']).try_into().ok()?;
        return Some(vec![Label::Stack([read, pop, push].map(String::from))])
            .filter(|_| !push.contains("):"));
    }
    let (left, push) = sides(without_parentheses(text))?;
    let (left, push) = match fields::cut(push, &["/"]) {
        Some((pop, push)) if fields::find(left, &[","]).is_none() => (vec![left, pop], push),
        _ => (fields::split(without_parentheses(left), &[',', ';']), push),
    };
    let [read, pop] = left[..] else { return None };
    let is_one = fields::find(push, &[signs::ARROWS, &[",", "/"]].concat()).is_none();
    is_one.then(|| vec![Label::Stack([read, pop, push].map(String::from))])
}

/// `a, X, Y`.
fn stack_triple(text: &str) -> Option<Vec<Label>> {
    let fields: [&str; 3] = fields::split(without_parentheses(text), &[','])
        .try_into()
        .ok()?;
    Some(vec![Label::Stack(fields.map(String::from))])
}

/// `a/0`, `a, b/0` or `a/0, b/1`.
fn output(text: &str) -> Option<Vec<Label>> {
    let (mut labels, mut waiting) = (Vec::new(), Vec::new());
    for part in fields::split(text, &[',']) {
        let (read, write) = fields::cut(part, &["/"]).unzip();
        waiting.push(read.unwrap_or(part));
        if let Some(write) = write {
            labels.extend(
                waiting
                    .drain(..)
                    .map(|read| Label::Output([read, write].map(String::from))),
            );
        }
    }
    waiting.is_empty().then_some(labels)
}

/// `a, b`, `{a, b}`, `a | b` or `a or b`.
fn list(text: &str) -> Option<Vec<Label>> {
    if text.chars().count() == 1 {
        return Some(vec![Label::Read(text.to_string())]);
    } else if fields::find(text, signs::ARROWS).is_some() {
        return None;
    }
    let text = fields::inside(text, PARENTHESES)
        .filter(|inside| inside.chars().count() == 1 && *inside != ",")
        .unwrap_or(text);
    let text = fields::inside(text, BRACES)
        .filter(|inside| !inside.starts_with(','))
        .unwrap_or(text);
    let text = text.strip_suffix(',').unwrap_or(text).replace(" or ", ",");
    let parts = match text.contains(signs::SIGMAS) {
        true => fields::split_outside_brackets(&text, &[',']),
        false => fields::split(&text, &[',', '，']),
    };
    let mut labels = Vec::new();
    for part in parts {
        let are_symbols = |choices: &Vec<&str>| {
            choices
                .iter()
                .all(|choice| choice.chars().count() == 1 || signs::is_epsilon(choice))
        };
        let mut others = ['|', '+', ';', '∪', '/', ' ']
            .into_iter()
            .map(|sign| fields::split(part, &[sign]));
        let is_class = part.contains(signs::SIGMAS) || part.contains('-');
        let choices = others
            .find(|choices| choices.len() > 1 && are_symbols(choices))
            .filter(|_| !is_class);
        (!part.is_empty()).then_some(())?;
        labels.extend(
            choices
                .unwrap_or(vec![part])
                .into_iter()
                .map(|choice| Label::Read(choice.to_string())),
        );
    }
    Some(labels)
}

/// A plain list leaves the stack alone.
fn stack_or_list(text: &str) -> Option<Vec<Label>> {
    stack(text).or_else(|| list(text).filter(|_| sides(text).is_none()))
}

/// One line of a label, which may hold several moves.
fn line(text: &str, form: Form) -> Option<Vec<Label>> {
    let text = text
        .strip_suffix(';')
        .filter(|rest| !rest.is_empty())
        .unwrap_or(text)
        .trim();
    let cut_at = |sign: char| {
        let moves = Some(fields::split(text, &[sign])).filter(|moves| moves.len() > 1)?;
        Some(
            moves
                .into_iter()
                .map(form)
                .collect::<Option<Vec<_>>>()?
                .concat(),
        )
    };
    form(text).or_else(|| cut_at(';')).or_else(|| cut_at('|'))
}

fn lines(arrow: &Drawn) -> impl Iterator<Item = &str> {
    arrow
        .label
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
}

/// `a, Z, AZ` may also be a list of three symbols.
fn shows_a_stack(text: &str) -> bool {
    let parts = fields::split(without_parentheses(text), &[',']);
    matches!(parts[..], [_, pop, push] if signs::BOTTOMS.contains(&pop) && pop != "z" || signs::is_epsilon(pop) || push.chars().count() > 1 && !signs::is_epsilon(push))
}

impl Sketch {
    /// The form that the labels have, or that most have.
    fn form(&self, drawn: &[Drawn], reader: &Reader) -> Form {
        let all = || drawn.iter().flat_map(lines);
        let count = |form: Form| all().filter(|text| line(text, form).is_some()).count();
        let (total, tapes, stacks) = (all().count(), count(tape), count(stack));
        let is_acceptor = !self.accept.is_empty() || reader.headers.has(Key::Accept);
        let wants_stack = matches!(reader.model, Some(Model::Pda))
            || reader.headers.has(Key::Stack)
            || all().any(|text| text.contains(signs::EPSILONS));
        let may_have_stack = !reader.headers.has(Key::Model);
        if reader.model == Some(Model::Mealy) && count(output) == total {
            output
        } else if tapes == total && stacks == total && wants_stack {
            stack
        } else if 2 * tapes > total && tapes >= stacks {
            tape
        } else if !is_acceptor && 2 * count(output) > total && !wants_stack
            || count(output) == total
                && stacks == 0
                && reader.model.is_none_or(Model::is_transducer)
                && total > 0
        {
            output
        } else if stacks > 0 {
            stack_or_list
        } else if count(stack_triple) == total
            && (reader.model == Some(Model::Pda) || may_have_stack && all().any(shows_a_stack))
        {
            stack_triple
        } else {
            list
        }
    }

    pub fn add_drawn(&mut self, drawn: &[Drawn], reader: &mut Reader) {
        let form = self.form(drawn, reader);
        let mut has_slash = false;
        for arrow in drawn {
            let ends = || {
                format!(
                    "the arrow from {} to {}",
                    &self.states[arrow.from], &self.states[arrow.to]
                )
            };
            if lines(arrow).next().is_none() {
                reader.unread(
                    arrow.span,
                    format!("{} has no label", ends()),
                    "write the symbol that it reads, or ε",
                );
            } else if !reader.has_no_macro(&arrow.label, arrow.span) {
                continue;
            }
            let mut labels = Vec::new();
            for text in lines(arrow) {
                let help = "a label looks like `a, b`, or `a, X -> YX` in a PDA, `a -> b, R` in a Turing machine, `a/0` in a Mealy machine";
                let found = line(text, form).unwrap_or_else(|| {
                    reader.unread(
                        arrow.span,
                        format!(
                            "{} on {} is not a label like the others",
                            shown(text),
                            ends()
                        ),
                        help,
                    );
                    Vec::new()
                });
                let is_slashed = text.contains('/') && matches!(found[..], [Label::Read(_), _, ..]);
                if is_slashed && !std::mem::replace(&mut has_slash, true) {
                    reader.guessed(arrow.span, format!("{} was read as a choice of symbols, since the machine has accept states", shown(text)), "write a choice as `a, b`; a Mealy machine has no accept states");
                }
                labels.extend(found);
            }
            labels
                .into_iter()
                .for_each(|label| self.add(arrow.from, label, arrow.to, arrow.span));
            if reader
                .notes
                .limit(
                    self.arrows.len(),
                    limits::NOTATION_MOVES,
                    "moves",
                    arrow.span,
                )
                .is_none()
            {
                return;
            }
        }
    }
}
