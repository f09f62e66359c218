//! `completions` and `man`.

use super::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error};
use serde_json::json;

/// Print the completions for a shell
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  counterword completions bash > ~/.local/share/bash-completion/completions/counterword"
)]
pub struct Completions {
    shell: clap_complete::Shell,
}

/// Print the man page
#[derive(clap::Args)]
#[command(after_help = "Example:\n  counterword man | man -l -")]
pub struct Man {}

fn printed(bytes: &[u8]) -> Result<Output, Error> {
    let text = String::from_utf8_lossy(bytes).into_owned();
    Output::new(json!({"text": text}), String::new()).deliver(text, None)
}

impl Completions {
    pub fn run(self, mut program: clap::Command) -> Result<Output, Error> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "counterword", &mut script);
        printed(&script)
    }
}

impl Man {
    /// One page, with a section for each command.
    pub fn run(self, program: clap::Command) -> Result<Output, Error> {
        let (mut page, mut program) = (Vec::new(), program.disable_help_subcommand(true));
        program.build();
        let mut render = || -> std::io::Result<()> {
            let whole = clap_mangen::Man::new(program.clone());
            [
                clap_mangen::Man::render_title,
                clap_mangen::Man::render_name_section,
                clap_mangen::Man::render_synopsis_section,
            ]
            .iter()
            .try_for_each(|part| part(&whole, &mut page))?;
            for command in program
                .get_subcommands()
                .filter(|command| !command.is_hide_set())
            {
                let (man, mut text) = (clap_mangen::Man::new(command.clone()), Vec::new());
                let parts = [
                    clap_mangen::Man::render_description_section,
                    clap_mangen::Man::render_synopsis_section,
                    clap_mangen::Man::render_options_section,
                    clap_mangen::Man::render_extra_section,
                ];
                parts.iter().try_for_each(|part| part(&man, &mut text))?;
                let body = String::from_utf8_lossy(&text)
                    .replace(".SH DESCRIPTION\n", "")
                    .replace(".SH EXTRA\n", ".PP\n")
                    .replace(".SH ", ".SS ");
                page.extend(
                    format!(".SH \"{}\"\n{body}", command.get_name().to_uppercase()).into_bytes(),
                );
            }
            Ok(())
        };
        render().map_err(|error| Diagnostic::error(Code::Internal, error.to_string()))?;
        printed(&page)
    }
}
