//! What the rows add up to.

use super::arguments::{self, Attempt};
use super::case::{Case, Kind};
use super::measure::Row;
use crate::compare::Verdict;
use crate::question::Options;
use crate::text::aligned;
use serde::Serialize;

/// The rows of one pair.
pub struct Measured {
    pub case: Case,
    pub rows: Vec<Row>,
    /// Each proof argument alone, for a right answer that `auto` was measured on.
    pub attempts: Vec<Attempt>,
}

impl Measured {
    pub fn new(case: Case, rows: Vec<Row>, options: &Options) -> Measured {
        let mut measured = Measured {
            case,
            rows,
            attempts: Vec::new(),
        };
        let is_right = measured.case.kind == Kind::Given && measured.wrong_at().is_none();
        let wants_proof = |row: &&Row| row.strategy == "auto" && row.class != "regular";
        if let Some(row) = measured.rows.iter().find(wants_proof).filter(|_| is_right) {
            measured.attempts = arguments::attempts(&measured.case, row.class, options);
        }
        measured
    }

    /// The length of the shortest witness that any strategy found, or that the pair was built with.
    fn wrong_at(&self) -> Option<usize> {
        self.rows
            .iter()
            .filter_map(|row| row.witness_length)
            .chain(self.case.wrong_at)
            .min()
    }

    /// The strategies that vouch for a length at which there is a witness.
    pub fn contradictions(&self) -> impl Iterator<Item = String> {
        let vouches = |row: &&Row| {
            row.verdict == Verdict::Equivalent
                || row.depth.is_none() && row.checked_length >= self.wrong_at()
        };
        self.rows
            .iter()
            .filter(|_| self.wrong_at().is_some())
            .filter(vouches)
            .map(|row| {
                let finder = self
                    .rows
                    .iter()
                    .find(|other| other.witness_length == self.wrong_at())
                    .map_or("the generator", |other| &other.strategy);
                let length = self.wrong_at().unwrap_or_default();
                format!(
                    "{}/{}: {finder} has a witness of length {length}, which {} rules out",
                    row.task, row.submission, row.strategy
                )
            })
    }

    /// A witness for a wrong answer; a proof or the target length for any other.
    pub fn is_solved_by(&self, row: &Row) -> bool {
        match self.wrong_at() {
            Some(_) => row.verdict == Verdict::Different,
            None => {
                row.verdict == Verdict::Equivalent
                    || row.checked_length >= Some(row.target_length())
            }
        }
    }
}

/// One strategy on one class of machines.
#[derive(Serialize)]
pub struct Line {
    class: &'static str,
    strategy: String,
    /// Given answers that nothing refutes.
    right: usize,
    proved: usize,
    /// Proved, or cleared to length 32 (for a TM, 12).
    on_target: usize,
    /// Over the right answers that were not proved.
    least_length: Option<usize>,
    median_length: Option<usize>,
    slowest_seconds: f64,
    /// Each is [missed, wrong]: given answers, slips and needles.
    missed: [[usize; 2]; 3],
}

pub fn lines(results: &[Measured], strategies: &[String]) -> Vec<Line> {
    let line = |class: &'static str, strategy: &String| {
        let all = results
            .iter()
            .flat_map(|measured| measured.rows.iter().map(move |row| (measured, row)));
        let rows: Vec<_> = all
            .filter(|(_, row)| row.class == class && row.strategy == *strategy)
            .collect();
        let right: Vec<_> = rows
            .iter()
            .filter(|(measured, row)| row.kind == Kind::Given && measured.wrong_at().is_none())
            .collect();
        let mut lengths: Vec<usize> = right
            .iter()
            .filter_map(|(_, row)| row.checked_length)
            .collect();
        lengths.sort_unstable();
        let missed = [Kind::Given, Kind::Slip, Kind::Needle].map(|kind| {
            let wrong = rows
                .iter()
                .filter(|(measured, row)| row.kind == kind && measured.wrong_at().is_some());
            [
                wrong
                    .clone()
                    .filter(|(_, row)| row.verdict != Verdict::Different)
                    .count(),
                wrong.count(),
            ]
        });
        (!rows.is_empty()).then(|| Line {
            class,
            strategy: strategy.clone(),
            right: right.len(),
            proved: right
                .iter()
                .filter(|(_, row)| row.verdict == Verdict::Equivalent)
                .count(),
            on_target: right
                .iter()
                .filter(|(measured, row)| measured.is_solved_by(row))
                .count(),
            least_length: lengths.first().copied(),
            median_length: lengths.get(lengths.len() / 2).copied(),
            slowest_seconds: rows.iter().map(|(_, row)| row.seconds).fold(0.0, f64::max),
            missed,
        })
    };
    ["regular", "context-free", "turing"]
        .into_iter()
        .flat_map(|class| {
            strategies
                .iter()
                .filter_map(move |strategy| line(class, strategy))
        })
        .collect()
}

pub fn table(lines: &[Line]) -> String {
    let header = [
        "class",
        "strategy",
        "right",
        "proved",
        "on target",
        "least",
        "median",
        "slowest",
        "given missed",
        "slips missed",
        "needles missed",
    ];
    let row = |line: &Line| {
        let length =
            |length: Option<usize>| length.map_or("-".to_string(), |length| length.to_string());
        let counts = [line.right, line.proved, line.on_target].map(|count| count.to_string());
        let lengths = [
            length(line.least_length),
            length(line.median_length),
            format!("{:.2} s", line.slowest_seconds),
        ];
        let missed = line
            .missed
            .map(|[missed, wrong]| format!("{missed} of {wrong}"));
        [
            &[line.class.to_string(), line.strategy.clone()][..],
            &counts,
            &lengths,
            &missed,
        ]
        .concat()
    };
    aligned(
        &std::iter::once(header.map(String::from).to_vec())
            .chain(lines.iter().map(row))
            .collect::<Vec<_>>(),
    )
    .join("\n")
        + "\n"
}
