//! The Lisp reader. It keeps spellings and places, and nothing in it recurses.
//!
//! `lexpr` prints values for us but does not read: it refuses `#| |#`, `|a|`, a bare `#` and `0a`,
//! reads `1+` as two atoms and `00` as `0`, stops at the first error, and overflows the stack on
//! dropping a long list. Masking all that would take more code than this file.

use super::balance;
use super::form::{
    ESCAPED, FLAGS, Form, Forms, Items, LIST, Node, QUOTED, TAIL, ends_atom, is_double_quote,
};
use super::head::{is_keyword, model_of, starts_machine};
use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::format::decode::is_space;
use crate::limits;
use crate::text::grouped;

impl<'a> Forms<'a> {
    /// After a syntax error it goes on at the next machine, so that one broken answer spoils no
    /// other.
    pub fn read(source: &'a Source) -> Forms<'a> {
        let forms = Forms {
            source,
            nodes: Vec::new(),
            faults: Vec::new(),
        };
        let mut reader = Reader {
            forms,
            at: 0,
            open: Vec::new(),
            top: None,
            pending: 0,
            after_tail: false,
            stray: None,
        };
        if let Err(fatal) = reader.read_all() {
            reader
                .forms
                .nodes
                .truncate(reader.open.first().map_or(usize::MAX, |&top| top as usize));
            reader.forms.faults.push((None, fatal));
        }
        reader.forms
    }
}

struct Reader<'a> {
    forms: Forms<'a>,
    at: usize,
    open: Vec<u32>,
    /// The last top-level list, unless it already has an error.
    top: Option<u32>,
    /// Flags for the next datum.
    pending: u32,
    /// The datum after a dot has just ended, so the list must end too.
    after_tail: bool,
    /// The first datum of this top-level form that stood where its list had to end.
    stray: Option<Span>,
}

impl Reader<'_> {
    fn error(&self, code: Code, length: usize, message: &str) -> Diagnostic {
        Diagnostic::error(code, message).at(self.forms.source, (self.at..self.at + length).into())
    }

    fn read_all(&mut self) -> Result<(), Diagnostic> {
        let text = self.forms.source.text.as_str();
        while let Some(c) = text[self.at..].chars().next() {
            let rest = &text[self.at..];
            let after = &rest[c.len_utf8()..];
            let continues = || {
                after
                    .chars()
                    .next()
                    .is_some_and(|next| !is_space(next) && next != ')')
            };
            self.at += match c {
                ' ' | '\n' => 1,
                '(' => self.open_list(after)?,
                ')' => self.close_list(),
                ';' => rest.find('\n').unwrap_or(rest.len()),
                '#' if after.starts_with('|') => self.block_comment(rest)?,
                '#' if after.starts_with('\\') && after.len() > 1 => {
                    let first = after[1..].chars().next().unwrap_or_default();
                    let length = if first.is_alphanumeric() {
                        atom_length(&rest[2..])
                    } else {
                        first.len_utf8()
                    };
                    self.atom(2 + length, ESCAPED)?
                }
                '\'' | '‘' | '’' if continues() => self.flag(QUOTED, c),
                '.' if self.is_dot(after) => self.flag(TAIL, c),
                '|' if continues() && closing(after, |c| c == '|', true).is_some() => {
                    self.atom(1 + closing(after, |c| c == '|', true).unwrap_or(0), ESCAPED)?
                }
                _ if is_double_quote(c) => {
                    let unclosed = || {
                        self.error(Code::Syntax, 1, "this string is never closed")
                            .help("add a \" at its end")
                    };
                    self.atom(
                        c.len_utf8()
                            + closing(after, is_double_quote, false).ok_or_else(unclosed)?,
                        ESCAPED,
                    )?
                }
                _ if is_space(c) => c.len_utf8(),
                _ => self.atom(atom_length(rest), 0)?,
            };
            if self.forms.faults.len() > limits::DIAGNOSTICS {
                return Err(self.error(
                    Code::Limit,
                    1,
                    "too many syntax errors: the rest of the file was not read",
                ));
            }
        }
        self.abandon_form();
        Ok(())
    }

    fn flag(&mut self, flag: u32, sign: char) -> usize {
        self.pending |= flag;
        sign.len_utf8()
    }

    /// A dot stands between two data of a list. After `)` it needs no space: `((even 0).odd)`.
    fn is_dot(&self, after: &str) -> bool {
        let inside = self
            .open
            .last()
            .is_some_and(|&list| list as usize + 1 < self.forms.nodes.len());
        let apart = after.starts_with(ends_atom)
            || self.forms.source.text[..self.at].trim_end().ends_with(')');
        inside && apart && self.pending & TAIL == 0 && !after.trim_start().starts_with(')')
    }

    fn block_comment(&self, rest: &str) -> Result<usize, Diagnostic> {
        let (mut depth, mut at) = (0, 0);
        while let Some(pair) = rest.as_bytes().get(at..at + 2) {
            match pair {
                b"#|" => (depth, at) = (depth + 1, at + 2),
                b"|#" if depth == 1 => return Ok(at + 2),
                b"|#" => (depth, at) = (depth - 1, at + 2),
                _ => at += 1,
            }
        }
        Err(self
            .error(Code::Syntax, 2, "this comment is never closed")
            .help("add |# at its end"))
    }

    #[inline]
    fn push(&mut self, length: usize, flags: u32) -> Result<u32, Diagnostic> {
        let (span, index) = (
            Span::from(self.at..self.at + length),
            self.forms.nodes.len(),
        );
        if index == self.forms.nodes.capacity() {
            if index >= limits::LISP_NODES {
                let error = self.error(Code::Limit, 1, "the file has too many atoms and lists");
                return Err(error.help(format!("the limit is {}", grouped(limits::LISP_NODES))));
            }
            self.forms
                .nodes
                .reserve_exact(index.max(256).min(limits::LISP_NODES - index));
        }
        if std::mem::take(&mut self.after_tail) {
            self.stray.get_or_insert(span);
        }
        self.forms.nodes.push(Node {
            span,
            bits: (index as u32 + 1) | flags | std::mem::take(&mut self.pending),
        });
        Ok(index as u32)
    }

    #[inline]
    fn atom(&mut self, length: usize, flags: u32) -> Result<usize, Diagnostic> {
        let index = self.push(length, flags)?;
        self.after_tail = self.forms.nodes[index as usize].bits & TAIL != 0;
        Ok(length)
    }

    fn open_list(&mut self, after: &str) -> Result<usize, Diagnostic> {
        if after.starts_with(['g', 'G']) && !self.open.is_empty() && starts_machine(after) {
            let outer = Form {
                forms: &self.forms,
                index: self.open[0],
            };
            if self.forms.source.text[..self.at].ends_with('\n')
                || starts_machine(&self.forms.source.text[outer.span().start as usize + 1..])
            {
                self.abandon_form();
            }
        }
        if self.open.len() == limits::NESTING {
            let error = self.error(Code::Limit, 1, "parentheses nest too deeply");
            return Err(error.help(format!("the limit is {}", grouped(limits::NESTING))));
        }
        let index = self.push(1, LIST)?;
        if self.open.is_empty() {
            self.top = Some(index);
        }
        self.open.push(index);
        Ok(1)
    }

    fn end_list(&mut self, list: u32, end: u32) {
        let after = self.forms.nodes.len() as u32;
        let node = &mut self.forms.nodes[list as usize];
        (node.span.end, node.bits) = (end, node.bits & FLAGS | after);
        (self.after_tail, self.pending) = (node.bits & TAIL != 0, 0);
    }

    fn close_list(&mut self) -> usize {
        match self.open.pop() {
            Some(list) => self.end_list(list, self.at as u32 + 1),
            // One message is enough for a form and for all that its early end left outside.
            None if self.top.is_none() && !self.forms.faults.is_empty() => {}
            None => {
                let here = Span::from(self.at..self.at + 1);
                let following = self.top.map(|next| Items {
                    forms: &self.forms,
                    next,
                    end: self.forms.nodes.len() as u32,
                });
                let owner = self.machine_before(following);
                let fault = balance::extra(self.forms.source, owner.clone(), here);
                self.forms.faults.push((
                    owner
                        .and_then(|mut items| items.next())
                        .map(|form| form.index),
                    fault,
                ));
                self.top = None;
            }
        }
        if let Some(stray) = self.stray.take_if(|_| self.open.is_empty()) {
            self.forms
                .faults
                .push((self.top.take(), balance::stray(self.forms.source, stray)));
        }
        1
    }

    /// The top-level forms from the last machine on, if its keywords have spilt out of it.
    /// Otherwise `last`.
    fn machine_before<'f>(&'f self, last: Option<Items<'f>>) -> Option<Items<'f>> {
        let (mut top, mut machine) = (self.forms.top(), None);
        loop {
            let from_here = top.clone();
            match top.next() {
                Some(form) if model_of(form).is_some() => machine = Some(from_here),
                Some(_) => {}
                None => {
                    return machine
                        .filter(|items| items.clone().any(is_keyword))
                        .or(last);
                }
            }
        }
    }

    /// Closes whatever is still open, and reports where the parenthesis was probably lost.
    fn abandon_form(&mut self) {
        let (Some(&top), Some(last)) = (self.open.first(), self.forms.nodes.last()) else {
            return;
        };
        let (missing, end) = (self.open.len(), last.span.end);
        let end = end
            + self.forms.source.text[end as usize..self.at]
                .bytes()
                .take_while(|&byte| byte == b')')
                .count() as u32;
        while let Some(list) = self.open.pop() {
            self.end_list(list, end);
        }
        let fault = balance::missing(
            Form {
                forms: &self.forms,
                index: top,
            },
            self.forms.source,
            missing,
            self.stray.take(),
        );
        self.forms.faults.push((Some(top), fault));
        (self.top, self.after_tail) = (None, false);
    }
}

/// An atom ends before a dot that a list follows, as in `(S.((0 S 1)))`.
#[inline]
fn atom_length(text: &str) -> usize {
    let plain = text
        .bytes()
        .take_while(|byte| byte.is_ascii_alphanumeric())
        .count();
    let ends = |&(at, c): &(usize, char)| {
        ends_atom(c) || plain + at > 0 && text[plain + at..].starts_with("#|")
    };
    let length = text[plain..]
        .char_indices()
        .find(ends)
        .map_or(text.len(), |(at, _)| plain + at);
    if length > 1 && text[..length].ends_with('.') && text[length..].starts_with('(') {
        length - 1
    } else {
        length
    }
}

/// The length up to and including the delimiter that ends a string or a name. A name is short and
/// stays on its line.
fn closing(text: &str, is_delimiter: impl Fn(char) -> bool, name: bool) -> Option<usize> {
    let mut characters = text
        .char_indices()
        .take_while(|&(at, c)| !name || c != '\n' && at < 1024);
    while let Some((at, c)) = characters.next() {
        if is_delimiter(c) {
            return Some(at + c.len_utf8());
        } else if c == '\\' {
            characters.next();
        }
    }
    None
}
