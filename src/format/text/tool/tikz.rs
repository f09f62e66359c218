//! Automata in TikZ: nodes with the options `state`, `initial` and `accepting`, and the edges and
//! paths between them.

use super::designer;
use super::drawing::{self, Circle, Drawing, Pointer, is_start_label};
use super::tikz_path::{Arrow, Found, Node, Path};
use super::tikz_style::{Options, Styles, Tips};
use crate::diagnostic::{Code, Span};
use crate::format::text::container::PICTURE;
use crate::format::text::fields::{BRACES, BRACKETS};
use crate::format::text::latex;
use crate::format::text::line::{offset_in, span_in};
use crate::format::text::reader::{Reader, shown};
use crate::format::text::sketch::Drawn;
use crate::limits;
use crate::machine::Syntax;
use crate::text::suggestion;
use std::collections::HashMap;

/// What stands before the `;` that ends a command, and what follows it.
fn statement(text: &str) -> (&str, &str) {
    let (mut depth, mut is_escaped) = (0usize, false);
    let ends = |c: char| {
        let was_escaped = std::mem::replace(&mut is_escaped, false);
        match c {
            _ if was_escaped => {}
            '\\' => is_escaped = true,
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => return c == ';' && depth == 0,
        }
        false
    };
    text.split_once(ends).unwrap_or((text, ""))
}

/// What follows the groups at the start of `text`.
fn after_arguments(mut text: &str) -> &str {
    loop {
        text = text
            .trim_start()
            .trim_start_matches(['+', '='])
            .trim_start();
        match [BRACES, BRACKETS]
            .into_iter()
            .find(|pair| text.starts_with(pair[0]))
        {
            Some(pair) => text = latex::group(text, pair).map_or("", |found| found.1),
            None => return text,
        }
    }
}

/// The options of the `{scope}[…]` that `text` starts with, if they mark states or turn arrows.
fn scope_that_matters<'t>(text: &'t str, styles: &Styles) -> Option<&'t str> {
    let list = latex::group(text.strip_prefix("{scope}")?, BRACKETS)?.0;
    let turns = matches!(styles.options(list).tips, Some(Tips::Backward | Tips::Both));
    (turns || list.contains("accepting") || list.contains("double")).then_some(list)
}

/// The nodes and arrows of the commands in `text`.
fn commands(
    mut text: &str,
    options: Options,
    styles: &Styles,
    place: &dyn Fn(&str) -> Span,
    reader: &mut Reader,
) -> Found {
    let mut found = Found::default();
    while let Some(rest) = Some(text.trim_start_matches(|c: char| c == ';' || c.is_whitespace()))
        .filter(|rest| !rest.is_empty())
    {
        let name = rest.strip_prefix('\\').map_or("", latex::name);
        let after = rest
            .strip_prefix('\\')
            .map_or(rest, |after| &after[name.len()..]);
        let fault = match name {
            "begin" if let Some(scope) = scope_that_matters(after, styles) => {
                let message = "the options of this scope were not applied to what is in it alone";
                reader.guessed(
                    place(scope),
                    message,
                    "give each node and each edge its own options",
                );
                text = after_arguments(after);
                None
            }
            "tikzstyle" | "tikzset" | "begin" | "end" | "usetikzlibrary" => {
                text = after_arguments(after);
                None
            }
            _ if !name.is_empty() && latex::is_silent(name) => {
                text = after;
                None
            }
            "useasboundingbox" | "clip" => {
                text = statement(after).1;
                None
            }
            "node" | "coordinate" | "path" | "draw" => {
                let path;
                (path, text) = statement(after);
                let mut path = Path::new(path, options, styles, &mut found, place);
                let declared = if ["path", "draw"].contains(&name) {
                    Ok(())
                } else {
                    path.node(name == "node")
                };
                declared.and_then(|()| path.run()).err()
            }
            _ => {
                let what = if name.is_empty() {
                    shown(statement(rest).0)
                } else {
                    format!("the macro `\\{name}`")
                };
                reader.unsupported(
                    place(rest),
                    format!("{what} is not known, and may draw part of the machine"),
                    "draw with \\node, \\path and \\draw",
                );
                break;
            }
        };
        if let Some(rest) = fault {
            let what = if rest.is_empty() {
                "the end of this path".to_string()
            } else {
                shown(rest.lines().next().unwrap_or(""))
            };
            reader.unread(
                place(rest),
                format!("{what} is not understood"),
                "a move looks like `(p) edge node {a} (q)`, and a command ends in `;`",
            );
        }
        if reader
            .notes
            .limit(
                found.nodes.len() + found.arrows.len(),
                limits::NOTATION_MOVES,
                "nodes and arrows",
                place(rest),
            )
            .is_none()
        {
            break;
        }
    }
    found
}

/// Where no node has the option `state`, the states are those that show a text and have an arrow.
fn are_states(found: &Found) -> Vec<bool> {
    let is_marked =
        |node: &Node| node.options.is_state || node.options.is_start || node.options.accepts;
    let has_states = found.nodes.iter().any(|node| node.options.is_state);
    let labelled = found
        .arrows
        .iter()
        .filter(|arrow| !arrow.label.trim().is_empty() && !is_start_label(&arrow.label));
    let joined: std::collections::HashSet<&str> = labelled
        .flat_map(|arrow| arrow.from.iter().chain(&arrow.to))
        .flat_map(|end| [end.as_str(), without_anchor(end)])
        .collect();
    let is_state = |node: &Node| {
        is_marked(node)
            || !has_states && joined.contains(node.name.as_str()) && !node.text.trim().is_empty()
    };
    found.nodes.iter().map(is_state).collect()
}

fn without_anchor(end: &str) -> &str {
    end.rsplit_once('.').map_or(end, |cut| cut.0)
}

fn machine(found: Found, styles: &Styles, mut reader: Reader) -> Drawing {
    let mut circles = Vec::new();
    let mut places: HashMap<&str, Option<usize>> = HashMap::new();
    for (node, is_state) in found.nodes.iter().zip(are_states(&found)) {
        let options = node.options.and(styles.get("every state"));
        if places
            .insert(&node.name, is_state.then_some(circles.len()))
            .flatten()
            .is_some()
        {
            reader.notes.error(
                Code::DuplicateName,
                node.span,
                format!("there is already a node {}", shown(&node.name)),
                "rename one of the two",
            );
        }
        let circle = Circle {
            id: node.name.clone(),
            text: node.text.clone(),
            is_start: options.is_start,
            accepts: options.accepts,
            span: node.span,
        };
        circles.extend(is_state.then_some(circle));
    }
    let texts: HashMap<&str, &str> = found
        .nodes
        .iter()
        .map(|node| (&node.name[..], &node.text[..]))
        .collect();
    let (mut arrows, mut pointers) = (Vec::new(), Vec::new());
    for Arrow {
        from,
        to,
        label,
        tips,
        is_loop,
        span,
        ..
    } in found.arrows.iter().filter(|arrow| !arrow.is_undrawn)
    {
        let mut ends = [from, to].map(|end| {
            let name = end.as_deref()?;
            let place = places
                .get(name)
                .or_else(|| places.get(without_anchor(name)));
            if place.is_none() && reader.notes.listening() {
                let help = suggestion(name, circles.iter().map(|circle| circle.id.as_str()));
                reader.notes.error(
                    Code::UnknownState,
                    *span,
                    format!("there is no node {}", shown(name)),
                    help,
                );
            }
            *place?
        });
        if let [Some(from), Some(to)] = ends
            && *is_loop
            && from != to
        {
            let message = format!(
                "this `loop` was read as TikZ draws it, and not as a move to {}",
                shown(&circles[to].id)
            );
            reader.guessed(
                *span,
                message,
                "name its own state as its target, or remove `loop`",
            );
            ends[1] = ends[0];
        }
        if *tips == Some(Tips::Backward) {
            ends.reverse();
        }
        let drawn = |from, to| Drawn {
            from,
            to,
            label: label.clone(),
            span: *span,
        };
        match ends {
            [Some(from), Some(to)] => {
                arrows.push(drawn(from, to));
                arrows.extend((*tips == Some(Tips::Both)).then(|| drawn(to, from)));
            }
            [None, Some(state)] if is_start_label(label) => {
                let shown = |end: &String| texts.get(&end[..]).or(texts.get(without_anchor(end)));
                let source = if *tips == Some(Tips::Backward) {
                    to
                } else {
                    from
                };
                let text = source.as_ref().and_then(shown).copied().unwrap_or("");
                pointers.push(Pointer {
                    state,
                    is_note: !is_start_label(text),
                    span: *span,
                });
            }
            [None, None] if label.trim().is_empty() => {}
            _ if reader.notes.failed() => {}
            _ => reader.unread(
                *span,
                "this arrow does not join two states",
                "give each state the option `state`, and mark one with `accepting`",
            ),
        }
    }
    drawing::mark_starts(&mut circles, &pointers, &mut reader);
    drawing::machine(&circles, &arrows, Syntax::Tikz, reader)
}

/// `text` is a slice of the source, and holds a picture. `None` if that is of something else.
pub fn read(text: &str, styles: &Styles, mut reader: Reader) -> Option<Drawing> {
    let source = reader.notes.source.clone();
    let copy = latex::without_comments(text);
    let start = span_in(&source.text, text).start as usize;
    let place = |rest: &str| {
        let at = start + offset_in(&copy, rest).unwrap_or(0);
        Span::from(at..at + rest.floor_char_boundary(1))
    };
    let body = copy.split_once(PICTURE)?.1;
    let (body, after) = body.split_once("\\end{tikzpicture}").unwrap_or((body, ""));
    if let Some(at) = after.find(PICTURE) {
        reader.unsupported(
            place(&after[at..]),
            "this is a second picture in one code block",
            "give each a block of its own",
        );
    }
    drawing::read_comments(text, "%", &mut reader);
    let is_whole = !reader.notes.failed();
    let (options, body) = latex::group(body, BRACKETS).unwrap_or(("", body));
    if designer::is_export(body) {
        return Some(designer::read(body, &place, reader));
    }
    let options = Options {
        tips: styles.options(options).tips,
        ..Options::default()
    };
    let found = commands(body, options, styles, &place, &mut reader);
    if let ([only], []) = (&found.nodes[..], &found.arrows[..])
        && !are_states(&found)[0]
        && is_whole
    {
        return Some(Drawing::of_text(&source.text, text, &only.text));
    }
    let is_automaton = are_states(&found).contains(&true) || body.contains("state");
    is_automaton.then(|| machine(found, styles, reader))
}
