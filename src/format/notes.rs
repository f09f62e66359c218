//! The errors and warnings that a reader gathers.

use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::limits;
use crate::machine::{Slip, Slips};
use crate::text::{counted, grouped};
use std::sync::Arc;

/// Collects what is wrong with one definition. Past a limit it only counts, since each message
/// scans its line.
pub struct Notes {
    pub source: Arc<Source>,
    /// Those that are taken for the notation, and those that the text has given occasion for.
    pub taken: Slips,
    pub noticed: Slips,
    list: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Notes {
    pub fn new(source: &Arc<Source>, taken: &Slips) -> Self {
        Notes {
            source: source.clone(),
            taken: taken.clone(),
            noticed: Slips::new(),
            list: Vec::new(),
            errors: 0,
            warnings: 0,
        }
    }

    /// The text could be read with this slip. Says whether it is to be.
    pub fn takes(&mut self, slip: Slip) -> bool {
        self.noticed.insert(slip);
        self.taken.contains(&slip)
    }

    pub fn failed(&self) -> bool {
        self.errors > 0
    }

    /// Whether another error would still be shown, and so is worth wording.
    pub fn listening(&self) -> bool {
        self.errors < limits::DIAGNOSTICS
    }

    pub fn error(
        &mut self,
        code: Code,
        span: Span,
        message: impl AsRef<str>,
        help: impl AsRef<str>,
    ) {
        if self.listening() {
            self.list.push(
                Diagnostic::error(code, message)
                    .at(&self.source, span)
                    .help(help),
            );
        }
        self.errors += 1;
    }

    pub fn warn(
        &mut self,
        code: Code,
        span: Span,
        message: impl AsRef<str>,
        help: impl AsRef<str>,
    ) {
        if self.warnings < limits::DIAGNOSTICS {
            self.list.push(
                Diagnostic::warning(code, message)
                    .at(&self.source, span)
                    .help(help),
            );
        }
        self.warnings += 1;
    }

    /// `None`, with an error, if `count` is over `limit`.
    pub fn limit(&mut self, count: usize, limit: usize, what: &str, span: Span) -> Option<()> {
        if count > limit {
            self.error(
                Code::Limit,
                span,
                format!("too many {what}"),
                format!("the limit is {}", grouped(limit)),
            );
        }
        (count <= limit).then_some(())
    }

    pub fn into_list(mut self) -> Vec<Diagnostic> {
        self.list
            .sort_by_key(|diagnostic| (!diagnostic.is_error(), diagnostic.position()));
        let hidden = [self.errors, self.warnings]
            .map(|count| count.saturating_sub(limits::DIAGNOSTICS))
            .iter()
            .sum();
        if let 1usize.. = hidden {
            let message = format!("{} not shown", counted(hidden, "more message"));
            self.list
                .push(Diagnostic::warning(Code::Limit, message).in_file(&self.source.name));
        }
        self.list
    }
}
