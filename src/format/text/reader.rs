//! What the readers of all notations share.

use super::extent::Sorted;
use super::headers::{Headers, Key};
use super::line::Line;
use super::{latex, prose};
use crate::diagnostic::{Code, Span};
use crate::format::context::Context;
use crate::format::document::Definition;
use crate::format::notes::Notes;
use crate::format::symbols::{longest_name, split_exactly};
use crate::limits;
use crate::machine::{Body, Machine, Model, Names, Origin, Symbol, Syntax};
use crate::text::{clipped, listed, suggestion};
use std::sync::Arc;

/// One machine on its way from text.
pub struct Reader {
    pub notes: Notes,
    pub headers: Headers,
    /// The alphabet that the text declares, or else the question's.
    pub known: Option<Arc<Names>>,
    longest: usize,
    /// That of the text's header, or else of the question.
    pub model: Option<Model>,
    /// The text is an answer to a question.
    pub is_answer: bool,
    /// The symbols that the machine reads.
    pub alphabet: Names,
    pub origin: Origin,
    /// The place of each state or variable.
    pub places: Vec<Span>,
    /// Where the machine first reads a symbol that the known alphabet lacks.
    first_stranger: Option<Span>,
    is_doubtful: bool,
}

/// In backticks, and short enough for a message.
pub fn shown(text: &str) -> String {
    format!("`{}`", clipped(text.trim(), 60))
}

fn has_odd_name(machine: &Machine) -> bool {
    let stack = match &*machine.body {
        Body::Pda(pda) => Some(&pda.stack),
        _ => None,
    };
    let tables = [
        Some(&*machine.alphabet),
        machine.states(),
        machine.output_symbols(),
        stack,
    ];
    let mut names = tables.into_iter().flatten().flat_map(Names::iter);
    names.any(|name| name.is_empty() || name.contains(char::is_control))
}

impl Reader {
    /// `form` is where the machine starts.
    pub fn new(notes: Notes, context: &Context, form: Span) -> Reader {
        Reader {
            notes,
            headers: Headers::default(),
            known: context.alphabet.clone(),
            longest: context.alphabet.as_deref().map_or(0, longest_name),
            model: context.model,
            is_answer: context.is_answer,
            alphabet: Names::default(),
            origin: Origin {
                form,
                alphabet: form,
                ..Origin::default()
            },
            places: Vec::new(),
            first_stranger: None,
            is_doubtful: false,
        }
    }

    pub fn declare(&mut self, headers: Headers) {
        if let Some(header) = headers.get(Key::Alphabet) {
            self.origin.alphabet = header.span;
            self.alphabet = headers.symbols(Key::Alphabet).collect();
            self.longest = longest_name(&self.alphabet);
            self.known = Some(Arc::new(self.alphabet.clone()));
            if headers.has_ellipsis(Key::Alphabet) {
                self.unread(
                    header.span,
                    "this alphabet leaves symbols out",
                    "list them all",
                );
            }
        }
        // A remark such as `(and also q0)` may name more states.
        let has_aside = |span| prose::aside(self.notes.source.slice(span)).is_some();
        self.is_doubtful |= headers
            .all(Key::Accept)
            .any(|header| has_aside(header.span));
        let named = |name: &str| <Model as clap::ValueEnum>::from_str(name, true).ok();
        self.model = headers
            .get(Key::Model)
            .and_then(|header| named(&header.value))
            .or(self.model);
        self.headers = headers;
    }

    /// Whether `symbol` is known to be in the alphabet.
    pub fn has(&self, symbol: &str) -> bool {
        // A reference drawn in JFLAP may read a typed `ε`, which no one means as a symbol.
        symbol != "ε"
            && self
                .known
                .as_ref()
                .is_some_and(|known| known.exact(symbol).is_some())
    }

    /// Whether `symbol` is known to be outside the alphabet.
    pub fn lacks(&self, symbol: &str) -> bool {
        self.known.is_some() && !self.has(symbol)
    }

    /// Whether `sign` alone is likelier ε than a symbol, since the alphabet lacks it. `#` and `$`
    /// are too often markers for that.
    pub fn suggests_epsilon(&self, sign: &str) -> bool {
        self.lacks(sign) && !["#", "$", "@"].contains(&sign) || ["€", "∈"].contains(&sign)
    }

    /// The symbol of the known alphabet that `text` starts with, or else its first character.
    pub fn first_symbol<'t>(&self, text: &'t str) -> &'t str {
        let first = text.chars().next().map_or(0, char::len_utf8);
        let is_known = |&end: &usize| text.is_char_boundary(end) && self.has(&text[..end]);
        &text[..(first + 1..=self.longest.min(text.len()))
            .rfind(is_known)
            .unwrap_or(first)]
    }

    /// The symbols of the known alphabet in `text`, and else its characters.
    pub fn symbols<'t>(&self, text: &'t str) -> Vec<&'t str> {
        split_exactly(
            text,
            self.known.as_deref().unwrap_or(&Names::default()),
            self.longest,
        )
    }

    /// The number of an input symbol. An alphabet that the text declares must hold it.
    pub fn symbol(&mut self, name: &str, span: Span) -> Symbol {
        if let Some(symbol) = self.alphabet.exact(name) {
            return symbol;
        }
        if self.headers.has(Key::Alphabet) && self.notes.listening() {
            let help = suggestion(name, self.known.as_deref().unwrap_or(&self.alphabet).iter());
            self.notes.error(
                Code::UnknownSymbol,
                span,
                format!("{} is not in the alphabet", shown(name)),
                help,
            );
        }
        if self.lacks(name) {
            self.first_stranger.get_or_insert(span);
        }
        self.alphabet.add(name)
    }

    /// The whole alphabet less `excepted`, for `sign`, which stands for any symbol.
    pub fn any_symbol(&mut self, sign: &str, excepted: &[&str], span: Span) -> Option<Vec<Symbol>> {
        let Some(known) = self.known.clone() else {
            let message = format!("{} needs an alphabet, and none is given", shown(sign));
            self.notes.error(
                Code::MissingComponent,
                span,
                message,
                "add a line such as `alphabet: a b`, or give --alphabet",
            );
            return None;
        };
        let excepted: Names = excepted.iter().collect();
        let others = known
            .iter()
            .filter(|symbol| excepted.exact(symbol).is_none());
        Some(others.map(|symbol| self.symbol(symbol, span)).collect())
    }

    /// An error at text that may be right in a notation that we do not know.
    pub fn unread(&mut self, span: Span, message: impl AsRef<str>, help: impl AsRef<str>) {
        self.notes.error(Code::Syntax, span, message, help);
        self.is_doubtful = true;
    }

    /// The text may mean something else than was read, so lost points deserve a look.
    pub fn doubt(&mut self) {
        self.is_doubtful = true;
    }

    pub fn unsupported(&mut self, span: Span, message: impl AsRef<str>, help: impl AsRef<str>) {
        self.notes.error(Code::Unsupported, span, message, help);
    }

    /// Names the reading that is taken.
    pub fn took(&mut self, span: Span, message: impl AsRef<str>, help: impl AsRef<str>) {
        self.notes.warn(Code::Notation, span, message, help);
    }

    /// Likewise, where grading cannot try the other reading.
    pub fn guessed(&mut self, span: Span, message: impl AsRef<str>, help: impl AsRef<str>) {
        self.took(span, message, help);
        self.is_doubtful = true;
    }

    /// Reports a macro that is left in `text`, and says whether there is none.
    pub fn has_no_macro(&mut self, text: &str, span: Span) -> bool {
        let found = latex::unknown_macro(text);
        if let Some(name) = found {
            self.unsupported(
                span,
                format!("the macro {} is not known", shown(name)),
                "write what it stands for",
            );
        }
        found.is_none()
    }

    pub fn pass_over(&mut self, remarks: &[&Line]) {
        if let Some(first) = remarks.first() {
            let more = if remarks.len() > 1 {
                ", like the other sentences,"
            } else {
                ""
            };
            let message = format!(
                "{}{more} was taken for a remark, and not read",
                shown(&first.text)
            );
            self.guessed(first.span, message, "start a comment with #");
        }
    }

    /// The lines of the machine, with a word on those around it.
    pub fn open<'l>(&mut self, headers: Headers, sorted: Sorted<'l>) -> Vec<&'l Line> {
        self.declare(headers);
        self.pass_over(&sorted.remarks);
        self.origin.form = sorted
            .machine
            .first()
            .map_or(self.origin.form, |line| line.span);
        let mut lines = sorted.machine;
        lines.retain(|line| self.has_no_macro(&line.text, line.span));
        if let Some(line) = lines
            .iter()
            .find(|line| line.is_cut_at_hash)
            .filter(|_| !self.lacks("#"))
        {
            self.guessed(
                line.span,
                "the `#` in this line was taken to start a comment",
                "put the symbol '#' in quotes, or start a comment with //",
            );
        }
        lines
    }

    /// A symbol that no input holds is likelier part of a notation that we do not know.
    fn doubt_other_symbols(&mut self) {
        let others: Vec<String> = self
            .alphabet
            .iter()
            .filter(|symbol| {
                self.known
                    .as_ref()
                    .is_some_and(|known| known.find(symbol).is_none())
            })
            .map(shown)
            .collect();
        if !others.is_empty() && !self.notes.failed() {
            let message = format!(
                "these were read as symbols, and the alphabet lacks them: {}",
                listed(&others, others.len(), 12)
            );
            self.guessed(
                self.first_stranger.unwrap_or(self.origin.form),
                message,
                "look for a slip of the keyboard; the empty string is written ε, and a comment starts with #",
            );
        }
    }

    pub fn finish(mut self, body: Option<Body>, syntax: Syntax) -> Definition {
        if !matches!(body, Some(Body::Tm(_))) {
            self.doubt_other_symbols();
        }
        self.notes.limit(
            self.alphabet.len(),
            limits::SYMBOLS,
            "symbols",
            self.origin.form,
        );
        let draft = body.map(|body| Machine {
            declared: self.headers.has(Key::Alphabet),
            syntax,
            ..Machine::new(self.alphabet, body)
        });
        if !self.notes.failed() && draft.as_ref().is_some_and(has_odd_name) {
            let message = "the name of a state or a symbol is empty, or holds a control character";
            self.notes.error(
                Code::Unsupported,
                self.origin.form,
                message,
                "save the file again as plain text",
            );
        }
        let definition = self.notes.finish(draft, self.origin, &self.places);
        // A part that has no use is often one that was misread.
        let signs = [
            Code::UnreachableState,
            Code::NeverPushed,
            Code::NoRules,
            Code::UnknownSymbol,
        ];
        let has_sign = definition
            .diagnostics()
            .iter()
            .any(|found| signs.iter().any(|&sign| found.is(sign)));
        let is_loose = !matches!(
            syntax,
            Syntax::Doty
                | Syntax::Morphett
                | Syntax::TuringMachineIo
                | Syntax::TuringMachineSimulator
        );
        Definition {
            is_newer: true,
            is_doubtful: self.is_doubtful || has_sign && is_loose,
            ..definition
        }
    }
}
