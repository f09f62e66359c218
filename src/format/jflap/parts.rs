//! The states, arrows and rules of a file, by which its author knows a place in it.

use super::drawing::{id, name};
use super::element::{Element, child, field, parse};
use crate::diagnostic::{Part, Span};
use crate::format::decode::is_space;
use crate::text::clipped;
use std::collections::HashMap;

/// Each part with the text that it stands for, in the order of the file.
pub fn parts(text: &str) -> Vec<(Span, Part)> {
    let Some(xml) = parse(text) else {
        return Vec::new();
    };
    // By the element that holds their level, and their id: each state's number and name.
    let mut states = HashMap::new();
    let mut counts = HashMap::new();
    let mut parts = Vec::new();
    let mut top = None;
    for state in xml.descendants().filter(is_state) {
        let level = level(state);
        let count = counts.entry(level).or_insert(0);
        let number = (*top.get_or_insert(level) == level).then_some(*count);
        *count += 1;
        let name = name(state);
        let part = Part {
            state: number,
            ..Part::named(format!("the state {name}"))
        };
        parts.push((Span::from(state.range()), part));
        states.insert((level, id(state)), (number, name));
    }
    for element in xml.descendants() {
        let end = |tag| states.get(&(level(element), id(child(element, tag)?)));
        let part = match element.tag_name().name() {
            "transition" | "fsa_trans" => arrow(end("from"), end("to")),
            "production" => rule(element),
            "expression" | "exp" => {
                let inside = element.first_child().filter(Element::is_text);
                let part = Part {
                    is_typed: true,
                    ..Part::named("the expression".to_string())
                };
                parts.extend(inside.map(|text| (text.range().into(), part)));
                continue;
            }
            _ => continue,
        };
        parts.push((element.range().into(), part));
    }
    let margin = (text.len() - text.trim_start_matches(is_space).len()) as u32;
    for (span, _) in &mut parts {
        (span.start, span.end) = (span.start + margin, span.end + margin);
    }
    parts.sort_by_key(|(span, _)| span.start);
    parts
}

/// JFLAP 8 lists the start state and the final states again, outside the set of states.
fn is_state(element: &Element) -> bool {
    let list = element
        .parent_element()
        .filter(|it| it.has_tag_name("structure"));
    let kind = list.and_then(|list| list.attribute("type"));
    let is_listed = match kind {
        Some(kind) => ["state_set", "block_set"].contains(&kind),
        None => element.has_attribute("id"),
    };
    is_listed && (element.has_tag_name("state") || element.has_tag_name("block"))
}

/// The element that holds both the states and the arrows of one drawing.
fn level(element: Element) -> Option<roxmltree::NodeId> {
    let parent = element.parent_element()?;
    match parent.attribute("type") {
        Some(kind) if kind.ends_with("_set") => Some(parent.parent()?.id()),
        _ => Some(parent.id()),
    }
}

type End<'a> = Option<&'a (Option<usize>, String)>;

fn arrow(from: End, to: End) -> Part {
    match (from, to) {
        (Some((from, source)), Some((to, target))) => Part {
            arrow: from.zip(*to),
            ..Part::named(format!("the arrow from {source} to {target}"))
        },
        (Some((state, name)), None) | (None, Some((state, name))) => Part {
            state: *state,
            ..Part::named(format!("an arrow at {name}"))
        },
        (None, None) => Part::named("an arrow".to_string()),
    }
}

fn rule(production: Element) -> Part {
    let side = |old, new| match [field(production, old), field(production, new)].concat() {
        text if text.is_empty() => "λ".to_string(),
        text => clipped(&text, 60),
    };
    let (left, right) = (side("left", "lhs"), side("right", "rhs"));
    Part::named(format!("the rule {left} → {right}"))
}
