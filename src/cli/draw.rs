use super::output::Output;
use super::run::RunFlags;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::feedback::draw::Picture;
use crate::feedback::trace::Trace;
use crate::format::word;
use crate::machine::Runner;
use crate::question::lone;
use clap::ValueEnum;
use serde_json::json;
use std::path::PathBuf;

const MOST_PIXELS: f64 = 16e6;
/// Steps of the run that is highlighted.
const MOST_STEPS: usize = 20_000;

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Svg,
    Png,
    #[value(alias = "tikz")]
    Tex,
    #[value(alias = "gv")]
    Dot,
}

/// Draw a machine
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword draw odd.txt -o odd.svg --word 0110")]
pub struct Draw {
    /// The machine, as FILE or FILE:NAME
    file: PathBuf,
    /// Write to this file, whose ending gives the format
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The default is the ending of the file, or without a file svg
    #[arg(long)]
    format: Option<Format>,
    /// Highlight the path of this word
    #[arg(long, alias = "highlight", allow_hyphen_values = true)]
    word: Option<String>,
    #[command(flatten)]
    flags: RunFlags,
}

impl Draw {
    pub fn run(self) -> Result<Output, Error> {
        let usage = |message: &str| Diagnostic::error(Code::Usage, message);
        let ending = self.output.as_ref().map_or("svg".into(), |file| {
            file.extension().unwrap_or_default().to_string_lossy()
        });
        let format = self
            .format
            .or(Format::from_str(&ending, true).ok())
            .ok_or_else(|| usage("the file must end in .svg, .png, .tex or .dot"))?;
        let machine = self.flags.open(&self.file)?;
        let mut picture = Picture::new(&machine)?;
        if let Some(symbols) = self
            .word
            .as_ref()
            .map(|text| word::split(text, &machine.alphabet))
        {
            let runner = Runner::new(
                &machine.widened(symbols.iter().map(String::as_str)),
                lone::semantics(&machine, &self.flags.options()?)?,
            );
            let word = runner.machine.word(&symbols).map_err(|symbol| {
                Diagnostic::error(
                    Code::UnknownSymbol,
                    format!("`{symbol}` is not in the alphabet"),
                )
            })?;
            picture.highlight(&Trace::new(&runner, &word, MOST_STEPS));
        }
        let text = match (format, &self.output) {
            (Format::Svg, _) => picture.svg(),
            (Format::Tex, _) => picture.tikz(&machine),
            (Format::Dot, _) => picture.dot(&machine),
            (Format::Png, Some(file)) => {
                return Ok(Output::new(json!({}), String::new())
                    .save(file, picture.png(MOST_PIXELS)?)?
                    .with(machine.warnings()));
            }
            (Format::Png, None) => return Err(usage("a PNG needs a file: add -o FILE").into()),
        };
        let json = if self.output.is_some() {
            json!({})
        } else {
            json!({"picture": text})
        };
        Ok(Output::new(json, String::new())
            .deliver(text, self.output.as_deref())?
            .with(machine.warnings()))
    }
}
