use super::output::Output;
use crate::compare::Options;
use crate::diagnostic::{Code, Diagnostic, Error, name_of};
use crate::feedback::explain::show_output;
use crate::feedback::trace::Trace;
use crate::format::word;
use crate::limits;
use crate::machine::{AcceptBy, Machine, Outcome, OutputRule, Runner, TapeKind, show_word};
use crate::text::{counted, indented};
use serde_json::json;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Steps of one trace.
const MOST_STEPS: usize = 400;

/// The flags of `check` that concern a run.
#[derive(clap::Args)]
pub struct RunFlags {
    /// Steps of one TM run (default 1000000)
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// The tape of a TM; the default is two-way
    #[arg(long, value_name = "KIND")]
    tape: Option<TapeKind>,
    /// What counts as the output of a TM; the default follows the format of the file
    #[arg(long, value_name = "RULE")]
    output_rule: Option<OutputRule>,
    /// When a PDA accepts; the default is final-state
    #[arg(long, value_name = "MODE")]
    accept_by: Option<AcceptBy>,
    /// The input symbols, between spaces, for a file that declares none
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    alphabet: Option<String>,
}

impl RunFlags {
    pub fn options(&self) -> Result<Options, Diagnostic> {
        let RunFlags {
            max_steps,
            tape,
            output_rule,
            accept_by,
            ..
        } = *self;
        let options = Options {
            max_steps,
            tape,
            output_rule,
            accept_by,
            alphabet: self.alphabet.clone(),
            ..Options::default()
        };
        options.validate().map(|()| options)
    }

    pub fn open(&self, file: &Path) -> Result<Machine, Error> {
        self.declare(Machine::open(file)?)
    }

    /// Declares the alphabet for a machine that has none.
    pub fn declare(&self, machine: Machine) -> Result<Machine, Error> {
        Ok(
            match self.alphabet.as_deref().filter(|_| !machine.declared) {
                Some(symbols) => Machine {
                    declared: true,
                    ..machine.over(&Arc::new(word::alphabet(symbols)?))
                },
                None => machine,
            },
        )
    }
}

/// Run one machine on words
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword run odd.lisp 0110 \"\" --trace")]
pub struct Run {
    /// The machine, as FILE or FILE:NAME
    file: PathBuf,
    /// Words such as 0110, "0 1 1 0" or "(0 1 1 0)"; the empty word is "" or :e
    #[arg(value_name = "WORD", allow_negative_numbers = true)]
    typed: Vec<String>,
    /// A text file with one word a line, or a .json array of arrays of symbols
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// Show each run step by step
    #[arg(long)]
    trace: bool,
    #[command(flatten)]
    flags: RunFlags,
}

impl Run {
    pub fn run(self) -> Result<Output, Error> {
        let (options, machine) = (self.flags.options()?, self.flags.open(&self.file)?);
        let mut words: Vec<_> = self
            .typed
            .iter()
            .map(|text| word::split(text, &machine.alphabet))
            .collect();
        words.extend(
            self.words
                .iter()
                .map(|file| word::read_list(file, &machine.alphabet))
                .next()
                .transpose()?
                .unwrap_or_default(),
        );
        let semantics = options.semantics(&machine);
        let runner = Runner::new(
            &machine.widened(words.iter().flatten().map(String::as_str)),
            semantics,
        );
        let (machine, mut runs, mut text) = (&runner.machine, Vec::new(), String::new());
        let mut warnings = Vec::from_iter(words.is_empty().then(|| {
            Diagnostic::warning(Code::Usage, "no word was given")
                .help("the empty word is \"\" or :e")
        }));
        for symbols in &words {
            let word = match machine.word(symbols) {
                Ok(word) => word,
                Err(symbol) => {
                    warnings.push(Diagnostic::warning(
                        Code::UnknownSymbol,
                        format!(
                            "`{symbol}` is not in the alphabet, so {} is rejected",
                            show_word(symbols)
                        ),
                    ));
                    runs.push(json!({"word": symbols, "outcome": Outcome::Reject}));
                    text += &format!("{}: reject\n", show_word(symbols));
                    continue;
                }
            };
            let (run, symbols) = (runner.run(&word), machine.alphabet.spell(&word));
            let mut entry = json!({"word": symbols, "outcome": run.outcome});
            text += &format!("{}: {}", show_word(&symbols), name_of(run.outcome));
            if let Some(state) = run
                .state
                .zip(machine.states())
                .map(|(state, states)| &states[state])
            {
                entry["state"] = json!(state);
                text += &format!(" in {state}");
            }
            if let Some(tm) = machine.tm() {
                entry["steps"] = json!(run.steps);
                text += &format!(" after {}", counted(run.steps, "step"));
                if let Some(output) = run.output.map(|output| tm.tape.spell(&output)) {
                    text += &format!(", output {}", show_output(&output));
                    entry["output"] = json!(output);
                }
            } else if run.outcome == Outcome::Running {
                warnings.push(Diagnostic::warning(
                    Code::Limit,
                    format!(
                        "the run on {} reached the size limit of one run",
                        show_word(&symbols)
                    ),
                ));
            }
            text += "\n";
            if self.trace {
                let trace = Trace::new(&runner, &word, MOST_STEPS);
                text += &indented(&trace.lines(machine, &symbols).join("\n"), "  ");
                entry["trace"] = json!(trace);
            }
            runs.push(entry);
        }
        warnings.truncate(limits::DIAGNOSTICS);
        Ok(Output::new(json!({"runs": runs}), text)
            .with(machine.warnings())
            .with(&warnings))
    }
}
