//! JFLAP's files, versions 4 to 8. A file means what JFLAP means by it, less JFLAP's defects.

mod automata;
mod drawing;
mod grammar;
mod turing;
mod write;

pub use write::write;

use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::format::{Definition, Document, Notes, decode, longest_name, split_symbols};
use crate::limits;
use crate::machine::{Machine, Names, Origin};
use crate::text::grouped;
use std::sync::Arc;

type Element<'a> = roxmltree::Node<'a, 'a>;

fn children<'a>(parent: Element<'a>, tag: &'a str) -> impl Iterator<Item = Element<'a>> {
    parent
        .children()
        .filter(move |child| child.has_tag_name(tag))
}

fn child<'a>(parent: Element<'a>, tag: &'a str) -> Option<Element<'a>> {
    children(parent, tag).next()
}

/// The text of a child. An absent child is the empty string, and spaces count.
fn field<'a>(parent: Element<'a>, tag: &'a str) -> &'a str {
    child(parent, tag)
        .and_then(|element| element.text())
        .unwrap_or("")
}

/// The element of one field, if it is there, for the caret to point at.
fn place(parent: Element, tag: &str) -> Span {
    child(parent, tag).unwrap_or(parent).range().into()
}

/// A part of a JFLAP 8 machine.
fn part<'a>(machine: Element<'a>, kind: &str) -> Option<Element<'a>> {
    children(machine, "structure").find(|structure| structure.attribute("type") == Some(kind))
}

fn split<'t>(text: &'t str, listed: &Names, longest: usize) -> Vec<&'t str> {
    let mut symbols = split_symbols(text, listed, longest);
    // Where symbols are words, JFLAP 8 puts spaces between them.
    symbols.retain(|&symbol| symbol != " " || longest == 0);
    symbols
}

/// One machine on its way from XML.
struct Reader<'a> {
    /// The element that holds the machine.
    root: Element<'a>,
    version8: bool,
    /// JFLAP 8 lists its symbols, which may have several characters.
    listed: Names,
    longest: usize,
    notes: Notes,
    alphabet: Names,
    origin: Origin,
    /// The place of each state or variable.
    places: Vec<Span>,
}

impl<'a> Reader<'a> {
    fn symbols<'t>(&self, text: &'t str) -> Vec<&'t str> {
        split(text, &self.listed, self.longest)
    }

    fn listed_in(&self, kind: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        part(self.root, kind)
            .into_iter()
            .flat_map(|list| children(list, "symbol"))
            .filter_map(|symbol| symbol.text())
    }

    /// Warns of labels that JFLAP takes more literally than their authors expect.
    fn check_notation(&mut self, text: &str, span: Span, context: impl Fn() -> String) {
        let (message, help) =
            if let Some(letter) = text.chars().find(|c| matches!(c, 'λ' | 'ε' | 'ϵ')) {
                (
                    format!("the typed `{letter}` is an ordinary symbol"),
                    "for the empty string, leave the field empty",
                )
            } else if text.contains(' ') && self.longest == 0 {
                (
                    "the space is an ordinary symbol".to_string(),
                    "remove it, unless the words really hold spaces",
                )
            } else {
                return;
            };
        self.notes.warn(
            Code::Notation,
            span,
            format!("{}: {message}", context()),
            help,
        );
    }

    fn unsupported(
        &mut self,
        span: Span,
        message: &str,
        help: &str,
    ) -> Option<crate::machine::Body> {
        self.notes.error(Code::Unsupported, span, message, help);
        None
    }
}

pub(super) fn read(source: Arc<Source>) -> Document {
    let failed = |error| Document {
        source: source.clone(),
        diagnostics: vec![error],
        ..Document::default()
    };
    // The declaration must come first, so white space before it is cut. Blanks of its length keep the places right.
    let lead = source.text.len()
        - source
            .text
            .trim_start_matches(crate::format::decode::is_space)
            .len();
    let declaration = source.text[lead..]
        .strip_prefix("<?xml")
        .and_then(|rest| rest.find("?>"))
        .map_or(0, |end| end + 7);
    let text: std::borrow::Cow<str> = match lead {
        0 => source
            .text
            .trim_end_matches(crate::format::decode::is_space)
            .into(),
        _ => (" ".repeat(lead + declaration) + &source.text[lead + declaration..]).into(),
    };
    let options = roxmltree::ParsingOptions {
        allow_dtd: false,
        nodes_limit: limits::XML_NODES,
        ..Default::default()
    };
    if let Some(error) = too_complex(&source) {
        return failed(error);
    }
    let xml = match roxmltree::Document::parse_with_options(&text, options) {
        Ok(xml) => xml,
        Err(error) => return failed(xml_error(&source, &error)),
    };
    let top = xml.root_element();
    if !top.has_tag_name("structure") {
        return failed(decode::not_a_machine(
            &source.name,
            other_kind(&source.text).unwrap_or("an XML file from another program than JFLAP"),
        ));
    }
    let wraps = |element: &Element| {
        matches!(
            element.attribute("type"),
            Some("editor_panel" | "transition_graph")
        )
    };
    let root = std::iter::successors(Some(top), |&outer| child(outer, "structure"))
        .find(|element| !wraps(element))
        .unwrap_or(top);
    let version8 = root.has_attribute("type");
    let kind = root.attribute("type").unwrap_or(field(root, "type")).trim();
    let form = if version8 {
        Span::from(root.range().start..root.range().start + 10)
    } else {
        place(root, "type")
    };
    let (notes, origin) = (
        Notes::new(&source),
        Origin {
            form,
            alphabet: form,
            ..Origin::default()
        },
    );
    let mut reader = Reader {
        root,
        version8,
        listed: Names::default(),
        longest: 0,
        notes,
        alphabet: Names::default(),
        origin,
        places: Vec::new(),
    };
    let lists = ["input_alph", "stack_alph", "variable_alph", "terminal_alph"]
        .into_iter()
        .flat_map(|kind| reader.listed_in(kind));
    reader.listed = lists
        .filter(|symbol| symbol.chars().count() > 1 && *symbol != "nil")
        .collect();
    reader.longest = longest_name(&reader.listed);
    let acceptors = "finite automata, PDAs, Turing machines, context-free grammars and regular expressions can be graded";
    let body = match kind {
        "fa" | "fsa" => reader.finite_automaton(),
        "pda" => reader.pda(),
        "turing" | "turingbb" => reader.turing_machine(),
        "grammar" => reader.grammar(),
        "re" | "regex" => reader.expression(),
        "block_tm" => reader.unsupported(
            form,
            "this is a building-block machine in JFLAP 8's layout",
            "JFLAP 7 saves building blocks in a form that can be read",
        ),
        "mealy" | "mealy_machine" => reader.unsupported(
            form,
            "this is a Mealy machine, which accepts no language",
            acceptors,
        ),
        "moore" | "moore_machine" => reader.unsupported(
            form,
            "this is a Moore machine, which accepts no language",
            acceptors,
        ),
        "lsystem" => reader.unsupported(
            form,
            "this is an L-system, which accepts no language",
            acceptors,
        ),
        "" => reader.unsupported(
            form,
            "the file does not say what it holds: it has no <type>",
            "save it again from JFLAP",
        ),
        other => reader.unsupported(
            form,
            &format!("this JFLAP file is of type `{other}`, which accepts no language"),
            acceptors,
        ),
    };
    let Reader {
        mut notes,
        alphabet,
        origin,
        places,
        ..
    } = reader;
    notes.limit(alphabet.len(), limits::SYMBOLS, "symbols", form);
    let draft = body.map(|body| Machine {
        declared: false,
        jflap: true,
        ..Machine::new(alphabet, body)
    });
    let definition = Definition {
        name: None,
        machine: notes.finish(draft, origin, &places),
    };
    Document {
        source: source.clone(),
        definitions: vec![definition],
        diagnostics: Vec::new(),
    }
}

/// The XML reader compares each attribute and namespace of an element with the others, so their number is bounded first.
fn too_complex(source: &Source) -> Option<Diagnostic> {
    const MOST: usize = 200;
    let crowded = source.text.split('<').any(|tag| {
        !tag.starts_with('!')
            && tag.matches(['"', '\'']).count() > 2 * MOST
            && tag.matches('=').count() > MOST
    });
    let tags = source
        .text
        .bytes()
        .filter(|byte| matches!(byte, b'<' | b'='))
        .count();
    let message = if tags > 2 * limits::XML_NODES as usize {
        format!(
            "the file has more than {} XML elements",
            grouped(limits::XML_NODES)
        )
    } else if crowded || source.text.matches("xmlns").count() > MOST {
        format!("an XML element has more than {MOST} attributes or namespaces")
    } else {
        return None;
    };
    Some(Diagnostic::error(Code::Limit, message).in_file(&source.name))
}

fn other_kind(text: &str) -> Option<&'static str> {
    let head = text[..text.floor_char_boundary(2_000)].to_lowercase();
    [
        ("<html", "a web page"),
        ("<svg", "an SVG image"),
        ("<w:", "a Word document"),
    ]
    .iter()
    .find(|kind| head.contains(kind.0))
    .map(|kind| kind.1)
}

fn xml_error(source: &Source, error: &roxmltree::Error) -> Diagnostic {
    if let Some(kind) = other_kind(&source.text) {
        return decode::not_a_machine(&source.name, kind);
    }
    let (row, column) = (error.pos().row as usize, error.pos().col as usize);
    let line_start: usize = source
        .text
        .split_inclusive('\n')
        .take(row - 1)
        .map(str::len)
        .sum();
    let offset = line_start
        + source.text[line_start..]
            .chars()
            .take(column - 1)
            .map(char::len_utf8)
            .sum::<usize>();
    let (code, message, offset) = match error {
        roxmltree::Error::DtdDetected => (
            Code::Unsupported,
            "the file has a DOCTYPE; entities are never expanded".to_string(),
            source.text.find("<!DOCTYPE").unwrap_or(0),
        ),
        roxmltree::Error::NodesLimitReached => (
            Code::Limit,
            format!(
                "the file has more than {} XML nodes",
                grouped(limits::XML_NODES)
            ),
            0,
        ),
        roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => (
            Code::Syntax,
            "the file ends in the middle of its XML".to_string(),
            source.text.trim_end().len(),
        ),
        _ => (Code::Syntax, format!("the XML is damaged: {error}"), offset),
    };
    Diagnostic::error(code, message)
        .at(source, (offset..offset + 1).into())
        .help("save the file again from JFLAP")
}
