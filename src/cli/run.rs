use super::input::Input;
use super::output::Output;
use crate::compare::proof::turing::endless;
use crate::diagnostic::{Code, Diagnostic, Error, name_of};
use crate::feedback::trace::Trace;
use crate::format::word;
use crate::limits;
use crate::machine::{
    AcceptBy, Machine, Names, Outcome, OutputRule, OutputTape, Runner, Symbol, TapeKind, WordSet,
    show_output, show_word,
};
use crate::question::{Options, lone};
use crate::text::{counted, indented};
use serde_json::json;
use std::path::{Path, PathBuf};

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
    /// The words that a problem promises, as a regular expression. It also gives the alphabet
    #[arg(long, value_name = "REGEX", allow_hyphen_values = true)]
    inputs: Option<String>,
    /// The tape that holds the output of a TM with several; the default is 1
    #[arg(long, value_name = "N|last")]
    output_tape: Option<OutputTape>,
    /// Cut the input at this symbol, and start each part on a tape of its own
    #[arg(long, value_name = "SYMBOL", allow_hyphen_values = true)]
    split_at: Option<String>,
    /// Leave the output of its initial state out of the output of a Moore machine
    #[arg(long)]
    skip_initial_output: bool,
}

impl RunFlags {
    pub fn options(&self) -> Result<Options, Diagnostic> {
        let options = Options {
            max_steps: self.max_steps,
            tape: self.tape,
            output_rule: self.output_rule,
            accept_by: self.accept_by,
            alphabet: self.alphabet.clone(),
            inputs: self.inputs.clone(),
            output_tape: self.output_tape,
            split_at: self.split_at.clone(),
            skip_initial_output: self.skip_initial_output,
            ..Options::default()
        };
        options.validate().map(|()| options)
    }

    /// The machine, over the alphabet that the flags give.
    pub fn open(&self, file: &Path) -> Result<Machine, Error> {
        let options = self.options()?;
        let machine = Input::open(file).machine(&options.context())?;
        Ok(lone::declare(
            &machine.accepting_by(options.accept_by),
            &options,
        )?)
    }
}

/// Run one machine on words
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword run odd.txt 0110 \"\" --trace")]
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
        let options = self.flags.options()?;
        let machine = self.flags.open(&self.file)?;
        let mut words: Vec<_> = self
            .typed
            .iter()
            .map(|text| word::split(text, &machine.alphabet))
            .collect();
        if let Some(file) = &self.words {
            words.extend(word::read_list(file, &machine.alphabet)?);
        }
        let semantics = lone::semantics(&machine, &options)?;
        let mut session = Session {
            runner: Runner::new(
                &machine.widened(words.iter().flatten().map(String::as_str)),
                semantics,
            ),
            inputs: options
                .inputs
                .is_some()
                .then(|| lone::inputs(&machine, &options))
                .transpose()?,
            traces: self.trace,
            runs: Vec::new(),
            text: String::new(),
            warnings: Vec::new(),
        };
        if words.is_empty() {
            let warning = Diagnostic::warning(Code::Usage, "no word was given");
            session
                .warnings
                .push(warning.help("the empty word is \"\" or :e"));
        }
        // A Turing machine may read any symbol, or not look at it.
        if !machine.declared && machine.tm().is_none() {
            let typed: Names = words.iter().flatten().collect();
            for symbol in typed
                .iter()
                .filter(|it| machine.alphabet.exact(it).is_none())
            {
                session.warn(
                    Code::UnknownSymbol,
                    format!("the machine never reads `{symbol}`"),
                );
            }
        }
        for symbols in &words {
            session.add(symbols);
        }
        let output = Output::new(json!({"runs": session.runs}), session.text);
        Ok(output.with(machine.warnings()).with(&session.warnings))
    }
}

/// The runs so far.
struct Session {
    runner: Runner,
    /// Where the flags promise some.
    inputs: Option<WordSet>,
    traces: bool,
    runs: Vec<serde_json::Value>,
    text: String,
    warnings: Vec<Diagnostic>,
}

impl Session {
    fn warn(&mut self, code: Code, message: String) {
        if self.warnings.len() < limits::DIAGNOSTICS {
            self.warnings.push(Diagnostic::warning(code, message));
        }
    }

    fn add(&mut self, symbols: &[String]) {
        let shown = show_word(symbols);
        match self.runner.machine.word(symbols) {
            Ok(word) => {
                if self
                    .inputs
                    .as_ref()
                    .is_some_and(|inputs| !inputs.contains(&word))
                {
                    self.warn(Code::Usage, format!("{shown} is not among the inputs"));
                }
                if self.add_run(&word) == Outcome::Running && self.runner.machine.tm().is_none() {
                    self.warn(
                        Code::Limit,
                        format!("the run on {shown} reached the size limit of one run"),
                    );
                }
            }
            Err(symbol) => {
                self.warn(
                    Code::UnknownSymbol,
                    format!("`{symbol}` is not in the alphabet, so {shown} is rejected"),
                );
                self.runs
                    .push(json!({"word": symbols, "outcome": Outcome::Reject}));
                self.text += &format!("{shown}: reject\n");
            }
        }
    }

    fn add_run(&mut self, word: &[Symbol]) -> Outcome {
        let Session { runner, text, .. } = self;
        let machine = &runner.machine;
        let run = endless::run(runner, word, runner.semantics.max_steps);
        let symbols = machine.alphabet.spell(word);
        let mut entry = json!({"word": symbols, "outcome": run.outcome});
        let ending = match (machine.transducer(), run.outcome) {
            (Some(_), Outcome::Accept) => "ends".to_string(),
            (Some(_), Outcome::Reject) => "stuck, with no output".to_string(),
            (_, outcome) => name_of(outcome),
        };
        *text += &format!("{}: {ending}", show_word(&symbols));
        if let Some((state, states)) = run.state.zip(machine.states()) {
            entry["state"] = json!(&states[state]);
            *text += &format!(" in {}", &states[state]);
        }
        if machine.tm().is_some() {
            entry["steps"] = json!(run.steps);
            *text += &format!(" after {}", counted(run.steps, "step"));
        }
        if let Some((output, names)) = run.output.zip(machine.output_symbols()) {
            let output = names.spell(&output);
            *text += &format!(", output {}", show_output(&output));
            entry["output"] = json!(output);
        }
        *text += "\n";
        if self.traces {
            let trace = Trace::new(runner, word, MOST_STEPS);
            *text += &indented(&trace.lines(machine, &symbols).join("\n"), "  ");
            entry["trace"] = json!(trace);
        }
        self.runs.push(entry);
        run.outcome
    }
}
