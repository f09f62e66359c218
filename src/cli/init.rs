use super::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::format::{Document, split_name};
use crate::grade::assignment::paths::relative;
use crate::grade::assignment::template;
use crate::machine::Names;
use crate::question::{Doubt, Options, Question, Setting, Statement};
use serde_json::json;
use std::path::{Path, PathBuf};

/// Write a commented assignment, with a problem for each reference
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword init odd.txt palindromes.jff -o assignment.toml")]
pub struct Init {
    /// The reference machines. With none, a sample is written too
    #[arg(value_name = "REFERENCE")]
    references: Vec<PathBuf>,
    /// The file to write, which must not exist
    #[arg(short, long, value_name = "FILE", default_value = "assignment.toml")]
    output: PathBuf,
    /// The title of the assignment
    #[arg(long, default_value = "Homework")]
    title: String,
}

fn is_free(path: &Path) -> Result<(), Diagnostic> {
    let error = Diagnostic::error(
        Code::Usage,
        format!("{} exists, and is left as it is", path.display()),
    );
    if path.is_file() {
        Err(error.help("choose another place with -o"))
    } else {
        Ok(())
    }
}

impl Init {
    pub fn run(mut self) -> Result<Output, Error> {
        is_free(&self.output)?;
        if self.references.is_empty() {
            let sample = self.output.with_file_name("odd.lisp");
            is_free(&sample).and_then(|()| crate::atomic::write(&sample, template::SAMPLE))?;
            self.references.push(sample);
        }
        let (mut text, mut ids, mut warnings) =
            (template::header(&self.title), Names::default(), Vec::new());
        for (file, chosen) in self.references.iter().map(|path| split_name(path)) {
            let document = Document::open(file);
            let several = document
                .definitions
                .iter()
                .map(|found| found.name.as_deref())
                .filter(|_| chosen.is_none() && document.definitions.len() > 1);
            for name in Some(several.collect::<Vec<_>>())
                .filter(|names| !names.is_empty())
                .unwrap_or(vec![chosen])
            {
                let reference = document.select(name)?;
                let id = ids.fresh(
                    &name
                        .map_or(
                            file.file_stem().unwrap_or_default().to_string_lossy(),
                            Into::into,
                        )
                        .to_lowercase()
                        .replace(['/', '\\'], "-"),
                );
                let path = relative(file, &self.output)
                    + &name.map(|name| format!(":{name}")).unwrap_or_default();
                let question =
                    Question::new(&Statement::Machine(reference.clone()), &Options::default())?;
                text += &template::problem(&ids[id], &path, &reference, &question);
                let in_file = |doubt: &Doubt| {
                    doubt
                        .warning(Setting::line)
                        .in_file(&file.display().to_string())
                };
                warnings.extend(question.open_doubts().map(in_file));
                warnings.extend_from_slice(reference.warnings());
            }
        }
        let mut output = Output::new(
            json!({"problems": ids.iter().collect::<Vec<_>>()}),
            String::new(),
        )
        .with(&warnings)
        .save(&self.output, text)?;
        output.text += &format!("Next: counterword audit {}\n", self.output.display());
        Ok(output)
    }
}
