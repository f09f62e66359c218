//! A finite automaton, PDA or TM as it stands on JFLAP's canvas, whether or not it is valid. The
//! workbench edits these, and a page shows one that has errors.

use super::drawing::{id, point};
use super::element::{Element, child, children, field, parse};
use super::write::{drawing, element, structure};
use crate::diagnostic::Source;
use crate::limits;
use crate::machine::{BLANK_SIGN, Names};
use serde::{Deserialize, Serialize};

/// Between the edge of JFLAP's canvas and a state.
pub const MARGIN: f64 = 40.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Fa,
    Pda,
    Turing,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Circle {
    pub name: String,
    pub x: f64,
    pub y: f64,
    pub accept: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transition {
    pub from: usize,
    pub to: usize,
    /// What it reads; then what it pops and pushes, or writes and where it moves. A TM has those
    /// three for each tape. An empty field is the empty string, or the blank.
    pub fields: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagram {
    pub kind: Kind,
    pub tapes: usize,
    pub states: Vec<Circle>,
    pub start: Option<usize>,
    pub transitions: Vec<Transition>,
}

impl Kind {
    fn tags(self) -> &'static [&'static str] {
        match self {
            Kind::Fa => &["read"],
            Kind::Pda => &["read", "pop", "push"],
            Kind::Turing => &["read", "write", "move"],
        }
    }
}

impl Diagram {
    /// From a file of JFLAP 7 or earlier. `None` if that holds more than a diagram can: building
    /// blocks, say, or an arrow to no state.
    pub fn read(source: &Source) -> Option<Diagram> {
        let xml = source.is_drawn().then(|| parse(&source.text))??;
        let root = xml.root_element();
        let kind = serde_json::from_value(field(root, "type").trim().into()).ok()?;
        let tapes = match field(root, "tapes").trim() {
            count if kind == Kind::Turing && !count.is_empty() => count.parse().ok()?,
            _ => 1,
        };
        let canvas = child(root, "automaton").unwrap_or(root);
        let is_state = |node: &Element| node.has_tag_name("state") || node.has_tag_name("block");
        let states: Vec<Element> = canvas.children().filter(is_state).collect();
        let has_blocks = root.descendants().filter(is_state).count() > states.len();
        if has_blocks || !(1..=limits::TAPES).contains(&tapes) {
            return None;
        }
        let mut numbers = std::collections::BTreeMap::new();
        for (number, &state) in states.iter().enumerate() {
            if numbers.insert(id(state)?, number).is_some() {
                return None;
            }
        }
        let transition = |arrow: Element| {
            let end = |tag| numbers.get(&id(child(arrow, tag)?)?).copied();
            let is_plain = arrow.attribute("block") != Some("true");
            is_plain.then_some(Transition {
                from: end("from")?,
                to: end("to")?,
                fields: fields(arrow, kind, tapes),
            })
        };
        let is_initial = |&number: &usize| child(states[number], "initial").is_some();
        let mut names = Names::default();
        Some(Diagram {
            kind,
            tapes,
            // Of several, JFLAP keeps the one with the highest id.
            start: numbers.values().copied().rfind(is_initial),
            transitions: children(canvas, "transition")
                .map(transition)
                .collect::<Option<_>>()?,
            states: states
                .into_iter()
                .map(|state| circle(state, &mut names))
                .collect::<Option<_>>()?,
        })
    }

    /// Whether its arrows and its start name states that it has.
    pub fn is_whole(&self) -> bool {
        let ends = self.transitions.iter().flat_map(|it| [it.from, it.to]);
        let has_tapes = (1..=limits::TAPES).contains(&self.tapes);
        has_tapes && ends.chain(self.start).all(|end| end < self.states.len())
    }

    /// What brings every state onto JFLAP's canvas, which has no negative places.
    fn shift(&self, axis: fn(&Circle) -> f64) -> f64 {
        let least = self.states.iter().map(axis).fold(0.0, f64::min);
        if least < 0.0 { MARGIN - least } else { 0.0 }
    }

    /// A file for JFLAP 7.
    pub fn xml(&self) -> String {
        let mut names = Names::default();
        for state in &self.states {
            names.fresh(&state.name);
        }
        let tags = self.kind.tags();
        let field = |(index, text): (usize, &String)| match (tags[index % tags.len()], self.tapes) {
            (tag, 1) => element(tag, text),
            (tag, _) => element(&format!("{tag} tape=\"{}\"", index / tags.len() + 1), text),
        };
        let arrows = self.transitions.iter().map(|arrow| {
            let fields = arrow.fields.iter().enumerate().map(field);
            (arrow.from, arrow.to, fields.collect())
        });
        let marks = |state: usize| match self.states[state].accept {
            true => "<final/>".to_string(),
            false => String::new(),
        };
        let [right, down] = [|it: &Circle| it.x, |it: &Circle| it.y].map(|axis| self.shift(axis));
        let positions: Vec<_> = self
            .states
            .iter()
            .map(|it| (it.x + right, it.y + down))
            .collect();
        let automaton = drawing(&names, None, self.start, marks, &positions, arrows);
        let tapes = match self.tapes {
            1 => String::new(),
            count => format!("\t<tapes>{count}</tapes>\n"),
        };
        structure(
            &crate::diagnostic::name_of(self.kind),
            &(tapes + &automaton),
        )
    }

    /// As a machine's own moves are shown.
    pub fn label(&self, transition: &Transition) -> String {
        let empty = match self.kind {
            Kind::Turing => BLANK_SIGN,
            Kind::Fa | Kind::Pda => "ε",
        };
        let shown = |text: &String| match text.as_str() {
            "" => empty.to_string(),
            "ε" => "'ε'".to_string(),
            text => text.replace(' ', "␣"),
        };
        let fields: Vec<String> = transition.fields.iter().map(shown).collect();
        let part = |fields: &[String]| match (fields, self.kind) {
            ([read, pop, push], Kind::Pda) => format!("{read}, {pop} -> {push}"),
            ([read, write, direction], _) => format!("{read} -> {write}, {direction}"),
            _ => fields.concat(),
        };
        Vec::from_iter(fields.chunks(3).map(part)).join(" | ")
    }
}

/// JFLAP lets states share a name, and messages could not tell them apart.
fn circle(state: Element, names: &mut Names) -> Option<Circle> {
    let (x, y) = point(state)?;
    let number = names.fresh(&super::drawing::name(state));
    Some(Circle {
        name: names[number].to_string(),
        x,
        y,
        accept: child(state, "final").is_some(),
    })
}

fn fields(arrow: Element, kind: Kind, tapes: usize) -> Vec<String> {
    let text = |tape: usize, tag: &'static str| {
        let is_of_tape =
            |it: &Element| it.attribute("tape").unwrap_or("1").trim().parse() == Ok(tape);
        let found = children(arrow, tag).find(is_of_tape);
        match (tag, found.and_then(|it| it.text()).unwrap_or("")) {
            ("move", letter) if letter.trim().is_empty() => "R".to_string(),
            ("move", letter) => letter.trim().to_uppercase(),
            (_, text) => text.to_string(),
        }
    };
    let of_tape = |tape| kind.tags().iter().map(move |tag| text(tape, tag));
    (1..=tapes).flat_map(of_tape).collect()
}
