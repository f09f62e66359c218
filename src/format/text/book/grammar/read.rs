//! Finds a grammar among some lines.

use super::body::Builder;
use super::rules::{self, Sign};
use crate::diagnostic::Code;
use crate::format::document::Definition;
use crate::format::text::headers::{Headers, Key, Subject};
use crate::format::text::line::Line;
use crate::format::text::reader::Reader;
use crate::format::text::{extent, fields, prose, signs};
use crate::machine::Syntax;

pub fn read(lines: &[Line], reader: &dyn Fn() -> Reader) -> Option<Definition> {
    let (mut headers, mut others) = Headers::split(lines, Subject::Grammar);
    if Sign::of(&others) != Some(Sign::Arrow) {
        (headers, others) = Headers::split(lines, Subject::GrammarWithoutArrows);
    }
    let Some(sign) = Sign::of(&others) else {
        return (headers.has(Key::Variables) && others.is_empty()).then(|| without_rules(reader()));
    };
    let (preamble, others) = others.split_at(
        others
            .iter()
            .take(12)
            .take_while(|line| is_preamble(line, sign))
            .count(),
    );
    let mut reader = reader();
    let (others, appendix) =
        others.split_at(appendix_start(others, sign, &reader.notes.source.text));
    let mut sorted = extent::sort(&Vec::from_iter(others), |line| sign.owns(line))
        .filter(|sorted| sorted.is_convincing)?;
    for line in preamble.iter().filter(|line| !prose::is_title(&line.text)) {
        // Programs that read a grammar often want its start variable alone on a line.
        match others.iter().any(|other| {
            sign.rule(other.item())
                .is_some_and(|rule| rule.0 == line.text)
        }) {
            true => headers.add(Key::Start, &line.text, line.span),
            false => sorted.remarks.insert(0, line),
        }
    }
    sorted
        .remarks
        .extend(appendix.iter().filter(|line| !prose::is_title(&line.text)));
    let lines = reader.open(headers, sorted);
    let rules = rules::find(&lines, sign, &mut reader);
    let body = Builder::new(&mut reader, &rules).grammar(&rules);
    Some(reader.finish(body, Syntax::Rules))
}

/// Words to try, or lists of symbols, may follow the rules after an empty line or a comment.
fn appendix_start(lines: &[Line], sign: Sign, file: &str) -> usize {
    const MOST: usize = 50;
    let start = lines.len()
        - lines
            .iter()
            .rev()
            .take(MOST)
            .take_while(|line| is_preamble(line, sign))
            .count();
    let follows_gap = |&at: &usize| {
        let gap = file.get(lines[at - 1].span.end as usize..lines[at].span.start as usize);
        gap.is_some_and(|gap| gap.matches('\n').count() > 1)
            && !lines[at - 1].text.ends_with(rules::BARS)
    };
    (start.max(1)..lines.len())
        .find(follows_gap)
        .unwrap_or(lines.len())
}

/// Such as `CS 301`, a date or the language. `S aSb` is a rule with a mistake.
fn is_preamble(line: &Line, sign: Sign) -> bool {
    let text = line.text.as_str();
    let first = text.split([' ', ':', '=', '-']).next().unwrap_or("");
    let may_be_rule = first.len() == 1
        && first != text
        && first.contains(char::is_uppercase)
        && !text.starts_with("L =");
    let is_program = text.ends_with([';', '{', ':', ')']) && !prose::is_sentence(text)
        || prose::is_code(text) && !text.starts_with('L');
    !sign.owns(line) && !may_be_rule && !is_program && fields::find(text, signs::ARROWS).is_none()
}

fn without_rules(mut reader: Reader) -> Definition {
    reader.notes.error(
        Code::MissingComponent,
        reader.origin.form,
        "the grammar has no rules",
        "a rule looks like `S -> aSb | ε`",
    );
    reader.finish(None, Syntax::Rules)
}
