//! Parses the XML, and calls the reader for the model that it holds.

use super::element::{Element, child, field, place};
use super::reader::Reader;
use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::format::decode;
use crate::format::document::Document;
use crate::format::notes::Notes;
use crate::format::symbols::longest_name;
use crate::limits;
use crate::machine::Syntax;
use crate::machine::{Machine, Model, Names, Origin, Slips};
use crate::text::grouped;
use std::sync::Arc;

pub fn read(source: Arc<Source>, slips: &Slips) -> Document {
    let failed = |error| Document {
        source: source.clone(),
        diagnostics: vec![error],
        ..Document::default()
    };
    // The declaration must come first, so white space before it is cut. Blanks of its length keep
    // the places right.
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
    source.is_drawn_as(super::parts::parts);
    let wraps = |element: &Element| {
        let kind = element.attribute("type").unwrap_or_default();
        kind.ends_with("_panel") || kind.ends_with("_graph")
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
        Notes::new(&source, slips),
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
    let lists = [
        "input_alph",
        "output_alph",
        "stack_alph",
        "variable_alph",
        "terminal_alph",
    ]
    .into_iter()
    .flat_map(|kind| reader.listed_in(kind));
    reader.listed = lists
        .filter(|symbol| symbol.chars().count() > 1 && *symbol != "nil")
        .collect();
    reader.longest = longest_name(&reader.listed);
    let acceptors = "automata, context-free grammars and regular expressions can be graded";
    let body = match kind {
        "fa" | "fsa" => reader.finite_automaton(),
        "pda" => reader.pda(),
        "turing" | "turingbb" | "block_tm" => reader.turing_machine(),
        "grammar" => reader.grammar(),
        "re" | "regex" => reader.expression(),
        "mealy" | "mealy_machine" => reader.transducer(Model::Mealy),
        "moore" | "moore_machine" => reader.transducer(Model::Moore),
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
        syntax: Syntax::Jflap,
        ..Machine::new(alphabet, body)
    });
    let definition = notes.finish(draft, origin, &places);
    Document {
        source: source.clone(),
        definitions: vec![definition],
        ..Document::default()
    }
}

/// The XML reader compares each attribute and namespace of an element with the others, so their
/// number is bounded first.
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
