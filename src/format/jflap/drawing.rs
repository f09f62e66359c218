//! The states and arrows of a drawn machine, in either of JFLAP's layouts.

use super::element::{Element, child, children, field, part, place};
use super::reader::Reader;
use crate::diagnostic::Code;
use crate::limits;
use crate::machine::{Names, State};
use std::collections::HashMap;

pub struct Arrow<'a> {
    pub from: State,
    pub to: State,
    pub element: Element<'a>,
}

/// One level of a drawing. Its states are numbered from `first` on.
pub struct Drawing<'a> {
    pub first: State,
    pub elements: Vec<Element<'a>>,
    pub start: Option<State>,
    pub accept: Vec<bool>,
    pub arrows: Vec<Arrow<'a>>,
}

pub fn point(element: Element) -> Option<(f64, f64)> {
    let coordinate = |tag| {
        field(element, tag)
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|value| value.abs() < 1e6)
    };
    coordinate("x").zip(coordinate("y"))
}

/// The id in an attribute, in an `<id>` child or as the text.
pub fn id(element: Element) -> Option<i64> {
    let text = element
        .attribute("id")
        .or_else(|| child(element, "id").unwrap_or(element).text());
    text?.trim().parse().ok()
}

/// A state without a name is called after its id.
pub fn name(state: Element) -> String {
    match state.attribute("name").unwrap_or(field(state, "name")) {
        "" => format!("q{}", id(state).unwrap_or(0)),
        name => crate::text::clipped(name, 100),
    }
}

impl<'a> Reader<'a> {
    /// The top level, which needs an initial state.
    pub(super) fn drawing(&mut self, states: &mut Names) -> Option<(Drawing<'a>, State)> {
        let drawing = self.level(
            child(self.root, "automaton").unwrap_or(self.root),
            "",
            states,
        )?;
        let points = self
            .root
            .parent()
            .and_then(|graph| child(graph, "state_point_map"));
        let placed = |entry| Some((id(child(entry, "state")?)?, point(child(entry, "point")?)?));
        let points: HashMap<_, _> = points
            .iter()
            .flat_map(|map| map.children())
            .filter_map(placed)
            .collect();
        let position = |&state: &Element| point(state).or_else(|| points.get(&id(state)?).copied());
        self.origin.positions = drawing
            .elements
            .iter()
            .map(position)
            .collect::<Option<_>>()
            .unwrap_or_default();
        let Some(start) = drawing.start else {
            let (message, help) = match states.len() {
                0 => (
                    "the machine has no states",
                    "draw the machine, then save the file again",
                ),
                _ => (
                    "the machine has no initial state",
                    "in JFLAP, right-click a state and choose Initial",
                ),
            };
            self.notes
                .error(Code::MissingComponent, self.origin.form, message, help);
            return None;
        };
        Some((drawing, start))
    }

    /// Adds the states in `container` to `states`, their names after `prefix`.
    pub(super) fn level(
        &mut self,
        container: Element<'a>,
        prefix: &str,
        states: &mut Names,
    ) -> Option<Drawing<'a>> {
        let within = |kind| {
            if self.version8 {
                part(container, kind)
            } else {
                Some(container)
            }
        };
        let members = |kind, tags: [&'static str; 2]| {
            let all = within(kind).into_iter().flat_map(|list| list.children());
            all.filter(|element| tags.contains(&element.tag_name().name()))
                .collect::<Vec<_>>()
        };
        let has_blocks = container.attribute("type") == Some("block_tm");
        let (elements, transitions) = (
            members(
                if has_blocks { "block_set" } else { "state_set" },
                ["state", "block"],
            ),
            members("transition_set", ["transition", "fsa_trans"]),
        );
        let first = states.len();
        self.notes.limit(
            first + elements.len(),
            limits::STATES,
            "states",
            self.origin.form,
        )?;
        let mut numbers = std::collections::BTreeMap::new();
        for &element in &elements {
            let (span, number) = (element.range().into(), id(element));
            let name = name(element);
            let taken = states.exact(&format!("{prefix}{name}")).is_some();
            let state = states.fresh(&if taken {
                format!("{prefix}{name} (id {})", number.unwrap_or(0))
            } else {
                format!("{prefix}{name}")
            });
            self.places.push(span);
            match number {
                None => self.notes.error(
                    Code::Syntax,
                    span,
                    format!("the state {name} has no numeric id"),
                    "save the file again from JFLAP",
                ),
                Some(number) if numbers.insert(number, state).is_some() => {
                    self.notes.error(
                        Code::DuplicateName,
                        span,
                        format!("two states have the id {number}"),
                        "save the file again from JFLAP",
                    );
                }
                Some(_) => {}
            }
        }
        let flagged = |flag, kind| -> Vec<State> {
            match part(container, kind) {
                Some(list) => children(list, "state")
                    .filter_map(|state| numbers.get(&id(state)?).copied())
                    .collect(),
                None => numbers
                    .values()
                    .copied()
                    .filter(|state| child(elements[state - first], flag).is_some())
                    .collect(),
            }
        };
        let mut accept = vec![false; elements.len()];
        flagged("final", "final_states")
            .into_iter()
            .for_each(|state| accept[state - first] = true);
        // Of several initial states, JFLAP keeps the one with the highest id.
        let starts = flagged("initial", "start_state");
        let start = starts.last().copied();
        if let [.., other, last] = starts[..] {
            let message = format!(
                "both {} and {} are initial, and JFLAP starts only from the second",
                &states[other], &states[last]
            );
            self.notes.warn(
                Code::Notation,
                self.places[other],
                message,
                "keep one, or add a new initial state with ε moves to both",
            );
        }
        let mut arrows = Vec::new();
        for element in transitions {
            let [from, to] = ["from", "to"].map(|end| {
                let state = child(element, end)
                    .and_then(id)
                    .and_then(|number| numbers.get(&number).copied());
                if state.is_none() {
                    let message =
                        format!("an arrow leads {end} a state that the machine does not have");
                    self.notes.error(
                        Code::UnknownState,
                        place(element, end),
                        message,
                        "delete the transition and draw it again",
                    );
                }
                state
            });
            arrows.extend(from.zip(to).map(|(from, to)| Arrow { from, to, element }));
        }
        Some(Drawing {
            first,
            elements,
            start,
            accept,
            arrows,
        })
    }
}
