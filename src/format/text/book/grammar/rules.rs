//! Finds the rules of a grammar in its lines: their heads, and the text of their bodies.

use std::sync::LazyLock;

use crate::format::text::fields;
use crate::format::text::line::Line;
use crate::format::text::reader::{Reader, shown};
use crate::format::text::{prose, signs};
use crate::machine::Names;

pub const BARS: &[char] = &['|', '∣', '│', '¦', '｜'];

/// What stands between a head and its body.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Arrow,
    /// Such as `=` or `:`, which mean much else.
    Weak(&'static str),
}

pub struct Rule {
    pub head: Line,
    /// A piece for each line.
    pub body: Vec<Line>,
    /// It ends in `;`, so an empty alternative is meant.
    pub is_terminated: bool,
    /// It stands right after a mark such as `2.` or `(b)`.
    pub is_numbered: bool,
}

/// `<if clause>`, with the spaces that LaTeX leaves inside taken out.
pub fn bracketed(text: &str) -> Option<(&str, usize)> {
    let inside = text.strip_prefix(['<', '⟨'])?;
    let (end, close) = inside
        .char_indices()
        .take(80)
        .find(|&(_, c)| "<>⟩|".contains(c))?;
    let name = inside[..end].trim();
    let is_name = "⟩>".contains(close) && name.starts_with(char::is_alphanumeric);
    is_name.then(|| (name, text.len() - inside.len() + end + close.len_utf8()))
}

fn is_head(text: &str) -> bool {
    let is_name = text.starts_with(char::is_alphanumeric)
        && text.chars().all(|c| signs::is_in_name(c) || c == '-');
    let is_triple =
        fields::inside(text, fields::BRACKETS).is_some_and(|inside| !inside.contains(' '));
    text.len() <= 64
        && (is_name || is_triple || bracketed(text).is_some_and(|found| found.1 == text.len()))
}

impl Sign {
    fn cut(self, text: &str) -> Option<(&str, &str)> {
        match self {
            Sign::Arrow => {
                static SIGNS: LazyLock<Vec<&str>> =
                    LazyLock::new(|| [&["::=", ":="], signs::ARROWS].concat());
                fields::cut(text, &SIGNS)
            }
            Sign::Weak(sign) => fields::cut(text, &[sign]),
        }
    }

    /// The head and the body, if `text` is a rule.
    pub fn rule(self, text: &str) -> Option<(&str, &str)> {
        self.cut(text).filter(|(head, _)| is_head(head))
    }

    /// Whether the line is a rule, or goes on with one.
    pub fn owns(self, line: &Line) -> bool {
        let text = line.text.trim();
        let goes_on = text.starts_with(BARS)
            || text == ";"
            || self.cut(text).is_some_and(|cut| cut.0.is_empty());
        let has_several_heads = |(head, _): (&str, &str)| {
            head.len() <= 8
                && prose::count_words(head) == 0
                && head.chars().all(|c| c == ' ' || signs::is_in_name(c))
        };
        goes_on
            || self.rule(line.item()).is_some()
            || self == Sign::Arrow && self.cut(text).is_some_and(has_several_heads)
    }

    /// The sign of the rules among `lines`, if there are any.
    pub fn of(lines: &[Line]) -> Option<Sign> {
        let rules =
            |sign: Sign| Vec::from_iter(lines.iter().filter_map(|line| sign.rule(line.item())));
        // `step -> do this first` is a note, and `p->next = q` is a program.
        let is_body = |body: &str| {
            prose::count_words(body) < 2 && !body.contains(" = ")
                || body.contains(BARS)
                || body.contains(['\'', '"', '<'])
        };
        let arrows = rules(Sign::Arrow);
        let is_variable =
            |head: &str| head.starts_with(|c: char| c.is_uppercase() || "<⟨[".contains(c));
        let is_used = |head: &str| arrows.iter().any(|rule| rule.1.contains(head));
        // `0011 -> accept` is a test.
        let has_variables = arrows.iter().take(20).any(|rule| {
            is_variable(rule.0)
                || is_used(rule.0)
                || rule.1.contains(BARS)
                || rule.1.contains(['\'', '"'])
        });
        if has_variables
            && arrows
                .iter()
                .any(|rule| is_body(rule.1) && !rule.1.ends_with(");"))
        {
            return Some(Sign::Arrow);
        }
        let is_grammar = |&sign: &Sign| {
            let rules = rules(sign);
            let is_capital = |head: &str| head.len() <= 3 && head.starts_with(char::is_uppercase);
            let mut heads = rules.iter().take(20).map(|rule| rule.0);
            let is_used = |head: &str| rules.iter().any(|rule| rule.1.contains(head));
            let has_bar = lines
                .iter()
                .any(|line| line.text.contains(" | ") || line.text.starts_with('|'));
            let are_letters = rules.iter().all(|rule| {
                is_capital(rule.0)
                    && prose::count_words(rule.1) == 0
                    && !rule.1.contains(['*', '.'])
            });
            let is_program = rules
                .iter()
                .any(|rule| rule.1.contains("==") || rule.1.contains("()"));
            let ends_in_rule = lines.last().is_some_and(|line| sign.owns(line));
            (has_bar || are_letters) && heads.any(is_used) && ends_in_rule && !is_program
        };
        ["=", ":", ">", "~"]
            .map(Sign::Weak)
            .into_iter()
            .find(is_grammar)
    }

    /// `S -> aA, A -> b` is two rules.
    fn on_one_line(self, text: &str) -> Vec<&str> {
        let (mut rules, mut start) = (Vec::new(), 0);
        for (at, _) in fields::unquoted_characters(text).filter(|found| ",;".contains(found.1)) {
            let next = &text[at + 1..];
            let may_be_head = next
                .trim_start()
                .starts_with(|c: char| c.is_alphanumeric() || "<⟨[".contains(c));
            if may_be_head && self.rule(&next[..next.floor_char_boundary(80)]).is_some() {
                rules.push(text[start..at].trim());
                start = at + 1;
            }
        }
        rules.push(text[start..].trim());
        rules
    }
}

pub fn find(lines: &[&Line], sign: Sign, reader: &mut Reader) -> Vec<Rule> {
    let is_terminated = lines.last().is_some_and(|line| line.text.ends_with(';'));
    let mut rules: Vec<Rule> = Vec::new();
    for &line in lines {
        let text = line.text.trim();
        let before = rules
            .last()
            .and_then(|rule| rule.body.last())
            .map_or(";", |piece| piece.text.as_str());
        let is_unfinished =
            before.is_empty() || before.ends_with(BARS) || is_terminated && !before.ends_with(';');
        let is_rule = sign.rule(line.item()).is_some();
        match (rules.last_mut(), sign.cut(text)) {
            _ if is_rule => {
                let written = sign.on_one_line(line.item()).into_iter();
                for (index, (head, body)) in written.filter_map(|rule| sign.rule(rule)).enumerate()
                {
                    rules.push(Rule {
                        head: line.part(head),
                        body: vec![line.part(body)],
                        is_terminated,
                        is_numbered: index == 0 && line.is_numbered(),
                    });
                }
            }
            (Some(last), Some(("", body))) => {
                let head = last.head.clone();
                rules.push(Rule {
                    head,
                    body: vec![line.part(body)],
                    is_terminated,
                    is_numbered: false,
                });
            }
            (Some(last), cut) if text.starts_with(BARS) || is_unfinished && cut.is_none() => {
                {
                    // In `S ->` and then `| a`, the bar is only a bullet.
                    let has_bar = last
                        .body
                        .last()
                        .is_some_and(|piece| piece.text.is_empty() || piece.text.ends_with(BARS));
                    let rest = text
                        .strip_prefix(BARS)
                        .filter(|_| has_bar && !is_terminated);
                    last.body.push(line.part(rest.unwrap_or(text)));
                }
            }
            (_, Some((head, _))) if sign == Sign::Arrow => {
                not_context_free(&line.part(head), reader)
            }
            _ => reader.unread(
                line.span,
                format!("{} is no rule", shown(text)),
                "a rule looks like `S -> aSb | ε`, and a comment starts with #",
            ),
        }
    }
    drop_asides(&mut rules, reader);
    drop_terminators(&mut rules, reader);
    let second_arrows = rules.iter().flat_map(|rule| &rule.body).filter(|piece| {
        matches!(sign, Sign::Arrow | Sign::Weak(">" | "~")) && sign.cut(&piece.text).is_some()
    });
    for piece in second_arrows {
        reader.unread(
            piece.span,
            "this rule has a second arrow",
            "give each rule a line of its own, and put a terminal such as '->' in quotes",
        );
    }
    rules
}

pub fn not_context_free(head: &Line, reader: &mut Reader) {
    let message = format!(
        "the grammar is not context-free: the left side {} is not one variable",
        shown(&head.text)
    );
    reader.unsupported(
        head.span,
        message,
        "if it is one, declare it, as in `variables: S AB`",
    );
}

/// Takes `(base case)` off the end of a line, unless it names a variable.
fn drop_asides(rules: &mut [Rule], reader: &mut Reader) {
    let heads: Names = rules.iter().map(|rule| &rule.head.text).collect();
    for piece in rules
        .iter_mut()
        .flat_map(|rule| &mut rule.body)
        .filter(|piece| !piece.text.contains(['<', '\'', '"']))
    {
        let is_remark = |cut: &(&str, &str)| {
            cut.1
                .split(' ')
                .all(|word| heads.exact(word).is_none() && !reader.has(word) || word.len() == 1)
        };
        if let Some((rest, remark)) = prose::aside(&piece.text).filter(is_remark) {
            reader.guessed(
                piece.place(remark),
                format!("{} was taken for a remark", shown(remark)),
                "start a comment with //",
            );
            *piece = piece.part(rest);
        }
    }
}

/// Takes `;`, `,` or `.` off the ends of the rules, where it is no terminal.
fn drop_terminators(rules: &mut [Rule], reader: &mut Reader) {
    let mut ends: Vec<&mut Line> = rules
        .iter_mut()
        .filter_map(|rule| rule.body.last_mut())
        .collect();
    for sign in [";", ",", "."] {
        let ended = ends.iter().filter(|end| end.text.ends_with(sign)).count();
        let ends_all = ended == ends.len();
        let is_terminator = match sign {
            _ if reader.has(sign) => ends_all && ended > 1,
            "," => true,
            _ => ends_all || reader.lacks(sign) || ended > 1 && ended + 1 == ends.len(),
        };
        for end in ends.iter_mut().filter(|_| is_terminator) {
            let Some(rest) = end.text.strip_suffix(sign).map(str::trim_end) else {
                continue;
            };
            // `C -> ,` has a comma for its body.
            if sign == ";" && ends_all || !(rest.is_empty() || rest.ends_with(BARS)) {
                **end = end.part(rest);
            }
        }
    }
}
