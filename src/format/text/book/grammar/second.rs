//! Signs that the rules of a text are two grammars, which were read as one.

use super::body::variable_name;
use super::rules::{BARS, Rule};
use crate::diagnostic::Code;
use crate::format::text::reader::Reader;
use crate::machine::context_free::cfg::{Cfg, Grammar};

/// `rules` are those that `cfg` was made of, and there is at least one.
pub fn doubt(rules: &[Rule], cfg: &Cfg, reader: &mut Reader) {
    if resumes_after_gap(rules, &reader.notes.source.text) {
        reader.doubt();
    }
    if let Some(rule) = numbered_restart(rules).or_else(|| numbered_stranger(rules, cfg)) {
        reader.notes.warn(
            Code::Unmatched,
            rule.head.span,
            "what may be a second grammar was read as part of the first",
            "put a title such as `Problem 2` above each grammar",
        );
    }
}

/// Whether rules for the first variable come again after an empty line or a comment.
fn resumes_after_gap(rules: &[Rule], text: &str) -> bool {
    rules.windows(2).any(|two| {
        let end = two[0].body.last().map_or(0, |piece| piece.span.end);
        let gap = text.get(end as usize..two[1].head.span.start as usize);
        two[1].head.text == rules[0].head.text && gap.unwrap_or("").matches('\n').count() > 1
    })
}

/// A later numbered rule for the first variable, unless it only adds an alternative to a list of
/// numbered rules.
fn numbered_restart(rules: &[Rule]) -> Option<&Rule> {
    let has_bar = |rule: &Rule| rule.body.iter().any(|piece| piece.text.contains(BARS));
    let numbers_each_rule = rules.iter().all(|rule| rule.is_numbered);
    let (first, later) = rules.split_first()?;
    let mut restarts = later
        .iter()
        .filter(|rule| rule.is_numbered && rule.head.text == first.head.text);
    restarts.find(|rule| has_bar(rule) || !numbers_each_rule)
}

/// A numbered rule whose variable and the start variable do not lead to each other.
fn numbered_stranger<'a>(rules: &'a [Rule], cfg: &Cfg) -> Option<&'a Rule> {
    let is_reachable = cfg.grammar.reachable();
    let (rule, start) = rules
        .iter()
        .filter(|rule| rule.is_numbered)
        .filter_map(|rule| Some((rule, cfg.variables.exact(variable_name(&rule.head.text))?)))
        .find(|&(_, variable)| !is_reachable[variable])?;
    let from_there = Grammar {
        start,
        ..cfg.grammar.clone()
    };
    (!from_there.reachable()[cfg.grammar.start]).then_some(rule)
}
