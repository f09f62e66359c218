//! The options of TikZ, and the styles that a document defines for them.

use crate::format::text::fields::{self, BRACES, BRACKETS};
use crate::format::text::latex;
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq)]
pub enum Tips {
    Forward,
    Backward,
    Both,
}

/// What some options say of a machine.
#[derive(Clone, Copy, Default)]
pub struct Options {
    pub is_state: bool,
    pub is_start: bool,
    pub accepts: bool,
    pub is_loop: bool,
    pub is_undrawn: bool,
    pub tips: Option<Tips>,
}

impl Options {
    pub fn and(self, later: Options) -> Options {
        Options {
            is_state: self.is_state || later.is_state,
            is_start: self.is_start || later.is_start,
            accepts: self.accepts || later.accepts,
            is_loop: self.is_loop || later.is_loop,
            is_undrawn: self.is_undrawn || later.is_undrawn,
            tips: later.tips.or(self.tips),
        }
    }
}

#[derive(Default)]
pub struct Styles(HashMap<String, Options>);

/// `->`, `<-`, `-latex`, `stealth-` or `-{Latex[length=2mm]}`. A key with a value is none.
fn tips(option: &str) -> Option<Tips> {
    let value = option
        .strip_prefix("arrows=")
        .map(|value| fields::inside(value, BRACES).unwrap_or(value));
    let [back, front] = fields::split_outside_brackets(value.unwrap_or(option), &['-'])[..] else {
        return None;
    };
    let is_tip = |tip: &str| fields::split_outside_brackets(tip.trim(), &['=', ' ']).len() == 1;
    if !is_tip(back) || !is_tip(front) {
        return None;
    }
    match (back.trim().is_empty(), front.trim().is_empty()) {
        (true, false) => Some(Tips::Forward),
        (false, true) => Some(Tips::Backward),
        (false, false) if back.contains(['<', '{']) || back == front || is_named_tip(back) => {
            Some(Tips::Both)
        }
        _ => None,
    }
}

fn is_named_tip(name: &str) -> bool {
    ["latex", "stealth", "to"].contains(&name.to_lowercase().as_str())
}

pub fn split(options: &str) -> Vec<&str> {
    fields::filled(fields::split_outside_brackets(options, &[',']))
}

impl Styles {
    /// Those that `\tikzstyle{name}=[…]` and `name/.style={…}` define anywhere in `document`.
    pub fn of(document: &str) -> Styles {
        const LONGEST: usize = 2_000;
        let document = latex::without_comments(document);
        let near = |at: usize| &document[at..document.floor_char_boundary(at + LONGEST)];
        let mut styles = Styles::default();
        for (at, _) in document.match_indices("style").take(10_000) {
            let (before, after) = (
                &document[document.floor_char_boundary(at.saturating_sub(80))..at],
                near(at + "style".len()),
            );
            let defined = if before.ends_with("\\tikz") {
                latex::group(after, BRACES).and_then(|(name, rest)| {
                    Some((
                        name,
                        latex::group(rest.trim_start_matches([' ', '+', '=']), BRACKETS)?.0,
                    ))
                })
            } else {
                let name = before
                    .strip_suffix("/.")
                    .or(before.strip_suffix("/.append "))
                    .and_then(|rest| rest.rsplit([',', '{', '[', '\n']).next());
                let value = after.trim_start_matches([' ', '=']);
                name.map(|name| {
                    (
                        name,
                        latex::group(value, BRACES).map_or(latex::name(value), |found| found.0),
                    )
                })
            };
            if let Some((name, options)) = defined {
                let options = styles.get(name.trim()).and(styles.options(options));
                styles.0.insert(name.trim().to_string(), options);
            }
        }
        styles
    }

    pub fn get(&self, name: &str) -> Options {
        self.0.get(name).copied().unwrap_or_default()
    }

    pub fn options(&self, options: &str) -> Options {
        const PLACES: &[&str] = &[
            "",
            "above",
            "below",
            "left",
            "right",
            "by arrow",
            "by diamond",
            "by double",
        ];
        let one = |option: &str| {
            let is = |word: &str| {
                option
                    .strip_prefix(word)
                    .is_some_and(|rest| PLACES.contains(&rest.trim()))
            };
            let built_in = Options {
                is_state: ["state", "state with output", "state without output"].contains(&option),
                is_start: is("initial"),
                accepts: is("accepting")
                    || option == "double"
                    || option == "accepting=true"
                    || option.starts_with("double=") && option != "double=none"
                    || option.starts_with("double distance"),
                is_loop: is("loop"),
                is_undrawn: option == "draw=none",
                tips: tips(option),
            };
            // A style that only changes the looks of `state` or `initial` says nothing more.
            let is_built_in = built_in.is_start || built_in.accepts;
            if is_built_in {
                built_in
            } else {
                built_in.and(self.get(option))
            }
        };
        split(options)
            .into_iter()
            .map(one)
            .fold(Options::default(), Options::and)
    }
}
