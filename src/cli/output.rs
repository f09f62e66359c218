//! What a command has to say, as text or as JSON.

use crate::diagnostic::{Diagnostic, Error};
use crate::text::{printable, printable_json};
use serde_json::{Value, json};
use std::io::{IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

pub const FAILED: u8 = 1;
pub const INVALID: u8 = 2;
pub const UNKNOWN: u8 = 3;

pub struct Output {
    pub status: u8,
    /// An object. The diagnostics are added to it.
    pub json: Value,
    pub text: String,
    /// The text is a file's contents, and so is printed exactly.
    pub verbatim: bool,
    pub diagnostics: Vec<Diagnostic>,
}

impl Output {
    pub fn new(json: Value, text: String) -> Output {
        Output {
            status: 0,
            json,
            text,
            verbatim: false,
            diagnostics: Vec::new(),
        }
    }

    pub fn failure(error: Error) -> Output {
        Output {
            status: INVALID,
            diagnostics: error.0,
            ..Output::new(json!({}), String::new())
        }
    }

    pub fn with(self, diagnostics: &[Diagnostic]) -> Output {
        Output {
            diagnostics: [&self.diagnostics, diagnostics].concat(),
            ..self
        }
    }

    /// Makes `contents` the text, or writes them to `file`.
    pub fn deliver(self, contents: String, file: Option<&Path>) -> Result<Output, Error> {
        let Some(file) = file else {
            return Ok(Output {
                text: contents,
                verbatim: true,
                ..self
            });
        };
        self.save(file, contents)
    }

    pub fn save(mut self, file: &Path, contents: impl AsRef<[u8]>) -> Result<Output, Error> {
        crate::atomic::write(file, contents)?;
        self.json["written"] = json!(file.to_string_lossy());
        Ok(Output {
            text: format!("wrote {}\n", file.display()),
            ..self
        })
    }

    pub fn print(mut self, json: bool) -> ExitCode {
        let text = if json {
            self.json["diagnostics"] = json!(self.diagnostics);
            printable_json(&format!("{}\n", self.json))
        } else {
            let diagnostics: String = self
                .diagnostics
                .iter()
                .map(|diagnostic| format!("{diagnostic}\n\n"))
                .collect();
            // With standard error gone there is nobody left to tell.
            std::io::stderr()
                .write_all(styled(&diagnostics, &std::io::stderr()).as_bytes())
                .ok();
            if self.verbatim && !std::io::stdout().is_terminal() {
                self.text
            } else {
                styled(&self.text, &std::io::stdout())
            }
        };
        match std::io::stdout()
            .write_all(text.as_bytes())
            .and_then(|()| std::io::stdout().flush())
        {
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
                writeln!(
                    std::io::stderr(),
                    "error[io]: cannot write the output: {error}"
                )
                .ok();
                ExitCode::from(INVALID)
            }
            _ => ExitCode::from(self.status),
        }
    }
}

/// It is drawn on standard error, and only if that is a terminal.
pub fn progress_bar(total: usize) -> indicatif::ProgressBar {
    let style =
        indicatif::ProgressStyle::with_template("{bar:30} {pos}/{len}, {eta} left  {wide_msg}");
    indicatif::ProgressBar::new(total as u64)
        .with_style(style.unwrap_or_else(|_| indicatif::ProgressStyle::default_bar()))
}

/// Safe for a terminal, and on one with the word that starts a verdict or a diagnostic in colour.
fn styled(text: &str, stream: &impl IsTerminal) -> String {
    let text = printable(text);
    if !stream.is_terminal() || std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
    {
        return text;
    }
    let paint = |line: &str| {
        let word = line.trim_start().split([':', '[']).next().unwrap_or("");
        let colour = match word {
            "equivalent" | "bounded" | "proved" => 32,
            "different" | "invalid" | "failed" | "error" => 31,
            "unknown" | "warning" => 33,
            _ => return line.to_string(),
        };
        line.replacen(word, &format!("\x1b[1;{colour}m{word}\x1b[0m"), 1)
    };
    text.split_inclusive('\n').map(paint).collect()
}
