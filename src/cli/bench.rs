use super::output::{FAILED, Output, progress_bar};
use crate::bench::arguments;
use crate::bench::case::Case;
use crate::bench::summary::{self, Measured};
use crate::bench::{Row, measure, plot, suite};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::question::{Options, parse_effort};
use crate::text::inert;
use rayon::prelude::*;
use serde_json::json;
use std::path::PathBuf;

/// Measure strategies on a suite of pairs, under equal budgets
#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 1 if two strategies contradict each other.\n\n\
    Example:\n  counterword bench benchmarks/suite --strategies auto,smt,random -o bench-results"
)]
pub struct Bench {
    /// A folder of tasks, or one task: a Lisp file with a reference and its answers. With --class,
    /// an assignment
    suite: PathBuf,
    /// Measure on the answers of this class
    #[arg(long, value_name = "DIR-OR-ZIP")]
    class: Option<PathBuf>,
    /// The strategies to run
    #[arg(
        long,
        alias = "strategy",
        value_delimiter = ',',
        default_value = "auto,slice,fingerprint,smt,enumerate,random"
    )]
    strategies: Vec<String>,
    /// Answers with one random edit to generate for each task
    #[arg(long, value_name = "N", default_value_t = 6)]
    slips: usize,
    /// Answers that are wrong on one long word to generate for each task
    #[arg(long, value_name = "N", default_value_t = 2)]
    needles: usize,
    /// The seed of the generator
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// As for check
    #[arg(long, value_name = "UNITS", value_parser = parse_effort)]
    effort: Option<u64>,
    /// As for check
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// As for check
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<f64>,
    /// Pairs to measure at once; more than one disturbs the times
    #[arg(short, long, value_name = "N", default_value_t = 1)]
    jobs: usize,
    /// The folder for results.csv, results.json and the plots
    #[arg(short, long, value_name = "DIR", default_value = "bench-results")]
    output: PathBuf,
}

impl Bench {
    pub fn run(self) -> Result<Output, Error> {
        let options = Options {
            effort: self.effort,
            max_length: self.max_length,
            timeout: self.timeout,
            ..Options::default()
        };
        self.strategies.iter().try_for_each(|name| {
            let options = Options {
                strategy: Some(name.clone()),
                ..options.clone()
            };
            options
                .validate()
                .and(crate::compare::search::catalog::validate(&options))
        })?;
        let given = match &self.class {
            Some(class) => suite::of_class(&crate::Assignment::open(&self.suite)?, class)?,
            None => suite::read(&self.suite)?,
        };
        let cases = suite::with_generated(&given, self.slips, self.needles, self.seed);
        let bar = progress_bar(cases.len());
        let one = |case: Case| {
            bar.set_message(crate::text::printable(&case.task));
            let rows = measure(&case, &self.strategies, &options);
            bar.inc(1);
            Measured::new(case, rows, &options)
        };
        let results: Vec<Measured> = super::process::thread_pool(self.jobs)?
            .install(|| cases.into_par_iter().map(one).collect());
        bar.finish_and_clear();
        self.write(&results)
    }

    fn write(&self, results: &[Measured]) -> Result<Output, Error> {
        let internal = |error: String| Diagnostic::error(Code::Internal, error);
        let rows: Vec<&Row> = results.iter().flat_map(|measured| &measured.rows).collect();
        let mut csv = csv::Writer::from_writer(Vec::new());
        for &row in &rows {
            let safe = Row {
                task: inert(&row.task),
                submission: inert(&row.submission),
                witness: row.witness.as_deref().map(inert),
                ..row.clone()
            };
            csv.serialize(safe)
                .map_err(|error| internal(error.to_string()))?;
        }
        let (lines, contradictions) = (
            summary::lines(results, &self.strategies),
            results
                .iter()
                .flat_map(Measured::contradictions)
                .collect::<Vec<_>>(),
        );
        let attempts: Vec<_> = results.iter().map(|it| &it.attempts[..]).collect();
        let arguments = arguments::lines(&attempts);
        let json = json!({"version": env!("CARGO_PKG_VERSION"), "z3": crate::smt::z3_version(), "seed": self.seed, "summary": lines, "arguments": arguments, "contradictions": contradictions, "rows": rows});
        let files = [
            (
                "results.csv",
                csv.into_inner()
                    .map_err(|error| internal(error.to_string()))?,
            ),
            (
                "results.json",
                crate::text::printable_json(&format!("{json:#}\n")).into_bytes(),
            ),
            (
                "solved.svg",
                plot::solved_against_time(results, &self.strategies)
                    .map_err(internal)?
                    .into_bytes(),
            ),
            (
                "lengths.svg",
                plot::length_against_time(results, &self.strategies)
                    .map_err(internal)?
                    .into_bytes(),
            ),
        ];
        files.iter().try_for_each(|(name, contents)| {
            crate::atomic::write(&self.output.join(name), contents)
        })?;
        let flagged: String = contradictions
            .iter()
            .map(|line| format!("error: contradiction in {line}\n"))
            .collect();
        let closing = format!(
            "{} pairs, {} contradictions; wrote {}\n",
            results.len(),
            contradictions.len(),
            self.output.display()
        );
        Ok(Output {
            status: if flagged.is_empty() { 0 } else { FAILED },
            ..Output::new(
                json,
                summary::table(&lines) + &arguments::table(&arguments) + &flagged + &closing,
            )
        })
    }
}
