//! Finding the parts of an XML element.

use crate::diagnostic::Span;
use crate::format::decode::is_space;

pub type Element<'a> = roxmltree::Node<'a, 'a>;

/// For text that the reader has taken already, and so is within its limits. Places are counted from
/// the first tag.
pub fn parse(text: &str) -> Option<roxmltree::Document<'_>> {
    roxmltree::Document::parse(text.trim_matches(is_space)).ok()
}

pub fn children<'a>(parent: Element<'a>, tag: &'a str) -> impl Iterator<Item = Element<'a>> {
    parent
        .children()
        .filter(move |child| child.has_tag_name(tag))
}

pub fn child<'a>(parent: Element<'a>, tag: &'a str) -> Option<Element<'a>> {
    children(parent, tag).next()
}

/// The text of a child. An absent child is the empty string, and spaces count.
pub fn field<'a>(parent: Element<'a>, tag: &'a str) -> &'a str {
    child(parent, tag)
        .and_then(|element| element.text())
        .unwrap_or("")
}

/// The element of one field, if it is there, for the caret to point at.
pub fn place(parent: Element, tag: &str) -> Span {
    child(parent, tag).unwrap_or(parent).range().into()
}

/// A part of a JFLAP 8 machine.
pub fn part<'a>(machine: Element<'a>, kind: &str) -> Option<Element<'a>> {
    children(machine, "structure").find(|structure| structure.attribute("type") == Some(kind))
}
