//! The ways to summarize a machine, the cheap and the likely ones first.

use super::counts::comparisons;
use super::counts::halving;
use super::counts::products;
use super::counts::{self, Style};
use super::patterns;
use super::patterns::rounds::Reading;
use super::symbolic::draft::Draft;
use crate::budget::{Budget, Exhausted};
use crate::compare::certificate::turing::control::Control;
use crate::compare::certificate::turing::rows::Row;

#[derive(Clone, Copy)]
pub enum Method {
    Patterns(patterns::Style),
    Counts(Style),
    /// Plain counts, with further invariants.
    Comparisons,
    Halving,
    Products,
    /// No new summary, but two that have been found, walked in turns.
    Turns,
}

const fn patterns(skipped: usize, is_grouped: bool, rejoins: bool) -> Method {
    let reading = Reading {
        is_grouped,
        rejoins,
    };
    Method::Patterns(patterns::Style { skipped, reading })
}

impl Method {
    pub fn draft(
        self,
        control: &Control,
        pattern: &Row,
        budget: &mut Budget,
    ) -> Result<Draft, Exhausted> {
        let style = match self {
            Method::Patterns(style) => return patterns::search(control, pattern, style, budget),
            Method::Counts(style) => style,
            Method::Halving => Style::COARSE,
            Method::Comparisons | Method::Products | Method::Turns => Style::PLAIN,
        };
        let mut draft = counts::search(control, pattern, style, budget)?;
        match self {
            Method::Comparisons => comparisons::strengthen(&mut draft, budget)?,
            Method::Halving => halving::strengthen(&mut draft, control, budget)?,
            Method::Products => products::strengthen(&mut draft, budget)?,
            _ => {}
        }
        Ok(draft)
    }
}

/// Each with how many of its attempts the whole budget would pay for.
pub const METHODS: [(Method, u64); 16] = [
    (Method::Counts(Style::COARSE), 32),
    (Method::Counts(Style::PLAIN), 24),
    (patterns(0, false, true), 24),
    (Method::Halving, 10),
    (patterns(0, true, true), 32),
    (patterns(1, false, false), 24),
    (Method::Counts(Style::COARSE.tallying()), 10),
    (
        Method::Counts(Style::PLAIN.tallying().noting_rewriting()),
        16,
    ),
    (Method::Counts(Style::TWICE), 24),
    (Method::Turns, 8),
    (Method::Comparisons, 10),
    (Method::Products, 6),
    (Method::Counts(Style::PLAIN.tallying().telling_empty()), 16),
    (patterns(0, false, false), 32),
    (patterns(1, true, true), 24),
    (
        Method::Counts(Style::TWICE.tallying().noting_rewriting().telling_empty()),
        16,
    ),
];

/// How many methods are used, and how often a pattern may be cut finer.
pub const STAGES: [(usize, usize); 6] = [(4, 0), (2, 5), (7, 0), (4, 5), (13, 0), (16, 5)];
