//! LaTeX to the signs that it prints. A macro that is not known stays as it is, so that a reader
//! refuses it by name.

/// Of several macros for one sign, the first is the one that we write.
const SIGNS: &[(&str, &str)] = &[
    (
        "varepsilon epsilon eps emptystring emptyword textepsilon",
        "ε",
    ),
    ("lambda", "λ"),
    ("Lambda", "Λ"),
    ("to rightarrow longrightarrow ra mapsto textrightarrow", "→"),
    ("Rightarrow Longrightarrow implies", "⇒"),
    ("leftarrow gets", "←"),
    ("leftrightarrow", "↔"),
    ("mid vert textbar", "|"),
    ("cup", "∪"),
    ("cap", "∩"),
    ("vee lor", "∨"),
    ("circ", "∘"),
    ("cdot", "·"),
    ("ast star textasteriskcentered", "*"),
    ("emptyset varnothing", "∅"),
    ("phi varphi", "φ"),
    ("Sigma", "Σ"),
    ("Gamma", "Γ"),
    ("Delta", "Δ"),
    ("delta", "δ"),
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("sqcup square Box blank", "□"),
    ("textvisiblespace", "␣"),
    ("bot perp", "⊥"),
    ("vdash", "⊢"),
    ("dashv", "⊣"),
    ("triangleright rhd", "▷"),
    ("setminus backslash", "∖"),
    ("in", "∈"),
    ("ni", "∋"),
    ("neg lnot", "¬"),
    ("times", "×"),
    ("ldots dots cdots", "…"),
    ("langle textless", "<"),
    ("rangle textgreater", ">"),
    ("lbrace", "{"),
    ("rbrace", "}"),
    ("prime", "'"),
    ("textquotesingle", "'"),
    ("textdollar", "$"),
    ("textbackslash", "\\"),
    ("textasciitilde sim", "~"),
    ("textasciicircum", "^"),
    ("Coloneqq", "::="),
    ("coloneqq", ":="),
    ("colon", ":"),
    ("quad qquad enspace", " "),
    ("newline par item cr", "\n"),
];
/// They change only the looks of their argument.
const FONTS: &str = "text texttt textbf textit textsf textrm textsc textnormal emph mbox hbox \
    mathtt mathrm mathit mathbf mathsf mathcal mathord operatorname ensuremath boldsymbol bm \
    boxed fbox shortstack substack makecell section subsection subsubsection paragraph";
/// They print nothing.
const SILENT: &str = "left right big Big bigg bigl bigr Bigl Bigr tt bf it rm sf ttfamily bfseries \
    displaystyle textstyle scriptstyle tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge \
    noindent centering hline toprule midrule bottomrule nonumber notag maketitle strut hfill \
    smallskip medskip bigskip newpage qed qedhere";
/// Neither they nor their argument print anything.
const SILENT_WITH_ARGUMENT: &str =
    "label tag hspace vspace phantom cline caption color textcolor end";

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

pub fn sign(name: &str) -> Option<&'static str> {
    SIGNS
        .iter()
        .find(|entry| lists(entry.0, name))
        .map(|entry| entry.1)
}

/// The macro that prints a sign outside ASCII.
pub fn macro_for(sign: char) -> Option<&'static str> {
    let entry = SIGNS
        .iter()
        .find(|entry| !sign.is_ascii() && entry.1.starts_with(sign))?;
    entry.0.split(' ').next()
}

/// The letters at the start of `text`.
pub fn name(text: &str) -> &str {
    let end = text.find(|c: char| !c.is_ascii_alphabetic());
    &text[..end.unwrap_or(text.len())]
}

pub fn is_silent(name: &str) -> bool {
    lists(SILENT, name)
}

/// The first macro that is left in a text.
pub fn unknown_macro(text: &str) -> Option<&str> {
    let mut macros = text
        .match_indices('\\')
        .map(|(at, _)| &text[at..=at + name(&text[at + 1..]).len()]);
    macros.find(|found| found.len() > 1)
}

/// What stands in the group that `text` starts with, and what follows it. Braces hide brackets.
pub fn group(text: &str, [open, close]: [char; 2]) -> Option<(&str, &str)> {
    let inside = text.trim_start().strip_prefix(open)?;
    let (mut braces, mut own, mut is_escaped) = (0usize, 0usize, false);
    for (at, c) in inside.char_indices() {
        match c {
            _ if std::mem::take(&mut is_escaped) => {}
            '\\' => is_escaped = true,
            _ if c == close && braces + own == 0 => {
                return Some((&inside[..at], &inside[at + 1..]));
            }
            '{' => braces += 1,
            '}' => braces = braces.saturating_sub(1),
            '(' if open == c && braces == 0 => own += 1,
            ')' if close == c && braces == 0 => own -= 1,
            _ => {}
        }
    }
    None
}

/// Passes over a group. One that is never closed takes all the rest, which keeps reading linear.
fn skip(text: &str, pair: [char; 2]) -> &str {
    match text.starts_with(pair[0]) {
        true => group(text, pair).map_or("", |found| found.1),
        false => text,
    }
}

/// A copy of the same length, with spaces for the comments.
pub fn without_comments(text: &str) -> String {
    let mut copy = String::with_capacity(text.len());
    let (mut is_escaped, mut is_comment) = (false, false);
    for c in text.chars() {
        is_comment = c != '\n' && (is_comment || c == '%' && !is_escaped);
        is_escaped = c == '\\' && !is_escaped;
        match is_comment {
            true => copy.extend(std::iter::repeat_n(' ', c.len_utf8())),
            false => copy.push(c),
        }
    }
    blank_between(&mut copy, "\\begin{comment}", &["\\end{comment}"]);
    blank_between(&mut copy, "\\iffalse", &["\\fi", "\\else"]);
    copy
}

/// Puts spaces for each `opener`, the first of `closers` after it, and what is between.
fn blank_between(text: &mut String, opener: &str, closers: &[&str]) {
    let mut done = 0;
    while let Some(start) = text[done..].find(opener).map(|at| done + at) {
        let closes = |(at, _): (usize, &str)| {
            let rest = &text[start + at..];
            let is_whole = |closer: &&&str| {
                rest.starts_with(**closer) && name(&rest[1..]).len() < closer.len()
            };
            Some(start + at + closers.iter().find(is_whole)?.len())
        };
        let Some(end) = text[start..].match_indices('\\').find_map(closes) else {
            return;
        };
        let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
        let spaces: String = text[start..end].bytes().map(blank).collect();
        text.replace_range(start..end, &spaces);
        done = end;
    }
}

/// What closes a group that is open.
enum Closer {
    Text(&'static str),
    Subscript,
}

struct Printer<'a> {
    rest: &'a str,
    printed: String,
    open: Vec<Closer>,
    /// Otherwise only the macros are LaTeX, and `$`, `&` and braces are themselves.
    is_document: bool,
}

impl Printer<'_> {
    fn run(mut self) -> String {
        while let Some(c) = self.rest.chars().next() {
            self.rest = &self.rest[c.len_utf8()..];
            match c {
                '\\' => self.command(),
                '^' if self.rest.starts_with("\\prime") => {}
                '^' if self.rest.starts_with('{') => self.argument("^{", Closer::Text("}")),
                '_' if self.rest.starts_with('{') => self.argument("_", Closer::Subscript),
                '{' if self.is_document => self.open.push(Closer::Text("")),
                '{' => {
                    self.printed.push(c);
                    self.open.push(Closer::Text("}"));
                }
                '}' => self.close(),
                '$' if self.is_document => {}
                '&' if self.is_document => self.printed.push('\t'),
                '~' | '\n' | '\t' if self.is_document => self.printed.push(' '),
                _ => self.printed.push(c),
            }
        }
        self.printed
    }

    fn argument(&mut self, before: &str, closer: Closer) {
        self.printed += before;
        if let Some(inside) = self.rest.trim_start().strip_prefix('{') {
            self.rest = inside;
            self.open.push(closer);
        }
    }

    fn close(&mut self) {
        match self.open.pop() {
            Some(Closer::Text(text)) => self.printed += text,
            // `A_{1}0` is not `A_10`.
            Some(Closer::Subscript) if self.rest.starts_with(char::is_alphanumeric) => {
                self.printed.push(' ')
            }
            None if !self.is_document => self.printed.push('}'),
            _ => {}
        }
    }

    fn command(&mut self) {
        let name = name(self.rest);
        self.rest = &self.rest[name.len()..];
        if name == "item" {
            self.rest = skip(self.rest, ['[', ']']);
        }
        if let Some(sign) = sign(name) {
            self.printed += sign;
            self.rest = self.rest.strip_prefix("{}").unwrap_or(self.rest);
            return;
        }
        match name {
            "" => self.escape(),
            "xrightarrow" => self.argument(" -[", Closer::Text("]-> ")),
            "textsubscript" => self.argument("_", Closer::Subscript),
            "textsuperscript" => self.argument("^{", Closer::Text("}")),
            "nodepart" => {
                self.printed.push('/');
                self.rest = skip(self.rest, ['{', '}']);
            }
            "mbox" if let Some((c, rest)) = code_point(self.rest) => {
                self.printed.push(c);
                self.rest = rest;
            }
            "begin" => self.environment(),
            _ if lists(FONTS, name) => {
                self.rest = skip(self.rest.trim_start_matches('*'), ['[', ']']);
                self.argument("", Closer::Text(""));
            }
            _ if lists(SILENT_WITH_ARGUMENT, name) => self.rest = skip(self.rest, ['{', '}']),
            _ if is_silent(name) => {}
            _ => self.printed.extend([
                "\\",
                name,
                if self.rest.starts_with('{') { " " } else { "" },
            ]),
        }
    }

    fn environment(&mut self) {
        let has_columns = ["{tabular", "{array", "{alignat"]
            .iter()
            .any(|name| self.rest.starts_with(name));
        self.rest = skip(self.rest, ['{', '}']);
        if has_columns {
            self.rest = skip(skip(self.rest, ['[', ']']), ['{', '}']);
        }
    }

    /// A backslash before what is no letter.
    fn escape(&mut self) {
        let Some(c) = self.rest.chars().next() else {
            return self.printed.push('\\');
        };
        self.rest = &self.rest[c.len_utf8()..];
        match c {
            '{' | '}' | '$' | '#' | '%' | '&' | '_' => self.printed.push(c),
            ',' | ';' => self.printed.push(' '),
            _ if !self.is_document => self.printed.extend(['\\', c]),
            '\\' => {
                self.printed.push('\n');
                self.rest = after_line_break(self.rest);
            }
            ':' | ' ' | '\n' => self.printed.push(' '),
            '|' => self.printed.push('|'),
            '(' | ')' | '[' | ']' | '!' | '/' => {}
            _ => self.printed.extend(['\\', c]),
        }
    }
}

/// `{U+03B1}`, as `draw` writes a character that LaTeX may lack, and what follows it.
fn code_point(text: &str) -> Option<(char, &str)> {
    let digits = text.strip_prefix("{U+")?;
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_hexdigit());
    let code = u32::from_str_radix(&digits[..digits.len() - rest.len()], 16).ok()?;
    char::from_u32(code).zip(rest.strip_prefix('}'))
}

/// Without the `[2pt]` that may follow `\\`.
pub fn after_line_break(text: &str) -> &str {
    let is_length = text
        .strip_prefix('[')
        .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c)));
    if is_length {
        skip(text, ['[', ']'])
    } else {
        text
    }
}

fn print(text: &str, is_document: bool) -> String {
    Printer {
        rest: text,
        printed: String::new(),
        open: Vec::new(),
        is_document,
    }
    .run()
}

/// Text of a LaTeX document. A cell ends in a tab.
pub fn plain(text: &str) -> String {
    print(text, true)
}

/// Whether `$` stands around mathematics in a line of plain text, where it may also be a symbol.
fn has_formulas(text: &str) -> bool {
    let parts: Vec<&str> = text.split('$').collect();
    let mut formulas = parts.iter().skip(1).step_by(2);
    let is_name = |part: &&str| {
        part.starts_with(|c: char| c.is_alphanumeric() || c == '\\')
            && !part.contains([')', '>', '→'])
    };
    let has_arrow = text.contains(['>', '→']);
    let are_names = formulas.clone().all(is_name) && (!has_arrow || text.contains("$q_"));
    let macros_are_inside = formulas.any(|part| has_macro(part))
        && !parts.iter().step_by(2).any(|part| has_macro(part));
    let is_enclosed = text.len() > 2 && text.starts_with('$') && text.ends_with('$');
    parts.len() > 2
        && (macros_are_inside
            || is_enclosed
            || are_names && parts.len() % 2 == 1 && !text.contains('\''))
}

fn has_macro(text: &str) -> bool {
    text.split('\\')
        .skip(1)
        .any(|rest| sign(name(rest)).is_some())
}

/// A line of plain text, with perhaps some LaTeX in it.
pub fn typed(line: &str) -> String {
    let text = line.trim();
    let is_bracketed = (text.contains("\\(") || text.starts_with("\\["))
        && (has_macro(text) || text.contains(['^', '_']));
    let is_row = text.ends_with("\\\\") || text.contains("&\\") || text.contains("& \\");
    match has_formulas(text) || is_bracketed || is_row {
        true => plain(line).trim_end_matches(['\n', ' ']).to_string(),
        // Who escapes a parenthesis means a brace too as a symbol.
        false if text.contains("\\(") && !has_macro(text) => line.to_string(),
        false if line.contains('\\') || line.contains("_{") => print(line, false),
        false => line.to_string(),
    }
}
