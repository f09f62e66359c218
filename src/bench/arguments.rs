//! Each proof argument alone, on the given answers that nothing refutes.

use super::case::Case;
use crate::budget::Budget;
use crate::compare::report::Proof;
use crate::compare::{Pair, proof};
use crate::encode::slices::with_deep_stack;
use crate::question::Options;
use crate::text::aligned;
use serde::Serialize;
use std::time::Instant;

/// One argument on one pair.
#[derive(Clone, Debug)]
pub struct Attempt {
    class: &'static str,
    argument: &'static str,
    is_proved: bool,
    seconds: f64,
}

/// One argument on one class of machines.
#[derive(Serialize)]
pub struct Line {
    class: &'static str,
    argument: &'static str,
    right: usize,
    proved: usize,
    /// Of those, the ones that no other argument proves.
    only: usize,
    /// Of its proofs.
    median_seconds: Option<f64>,
    slowest_seconds: f64,
}

pub fn attempts(case: &Case, class: &'static str, options: &Options) -> Vec<Attempt> {
    let attempt = |pair: &Pair, argument: &proof::Argument| {
        let budget = &mut Budget::new(proof::effort(options)).until(options.deadline());
        let started = Instant::now();
        let found = with_deep_stack(|| (argument.prove)(pair, budget));
        Attempt {
            class,
            argument: argument.name,
            is_proved: matches!(found, Some(Proof::Equal(_) | Proof::Certified(_))),
            seconds: started.elapsed().as_secs_f64(),
        }
    };
    let pair = Pair::of(&case.reference, &case.submission, &case.options);
    let each = |pair: Pair| {
        proof::arguments(&pair)
            .iter()
            .map(|it| attempt(&pair, it))
            .collect()
    };
    pair.map(each).unwrap_or_default()
}

/// From the attempts on each pair.
pub fn lines(pairs: &[&[Attempt]]) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for &Attempt {
        class, argument, ..
    } in pairs.iter().copied().flatten()
    {
        if lines
            .iter()
            .any(|line| (line.class, line.argument) == (class, argument))
        {
            continue;
        }
        let is_own = |it: &&Attempt| (it.class, it.argument) == (class, argument);
        let own = pairs.iter().copied().flatten().filter(is_own);
        let mut seconds: Vec<f64> = own
            .clone()
            .filter(|it| it.is_proved)
            .map(|it| it.seconds)
            .collect();
        seconds.sort_by(f64::total_cmp);
        let is_alone = |attempts: &&&[Attempt]| {
            let mut proofs = attempts.iter().filter(|it| it.is_proved);
            proofs.next().filter(is_own).is_some() && proofs.next().is_none()
        };
        lines.push(Line {
            class,
            argument,
            right: own.clone().count(),
            proved: seconds.len(),
            only: pairs.iter().filter(is_alone).count(),
            median_seconds: seconds.get(seconds.len() / 2).copied(),
            slowest_seconds: own.map(|it| it.seconds).fold(0.0, f64::max),
        });
    }
    lines.sort_by_key(|line| line.class);
    lines
}

pub fn table(lines: &[Line]) -> String {
    if lines.is_empty() {
        return String::new();
    }
    let header = [
        "class",
        "argument",
        "right",
        "proved",
        "by it alone",
        "median proof",
        "slowest attempt",
    ];
    let mut rows = vec![header.map(String::from).to_vec()];
    for line in lines {
        let mut row = vec![line.class.to_string(), line.argument.to_string()];
        row.extend([line.right, line.proved, line.only].map(|count| count.to_string()));
        row.push(
            line.median_seconds
                .map_or("-".to_string(), |it| format!("{it:.3} s")),
        );
        row.push(format!("{:.2} s", line.slowest_seconds));
        rows.push(row);
    }
    format!("\n{}\n", aligned(&rows).join("\n"))
}
