use super::output::Output;
use crate::diagnostic::{Code, Diagnostic, Error, Severity};
use crate::grade::Assignment;
use crate::grade::package::{Platform, Program, package};
use crate::text::counted;
use crate::workbench::pack::{Blank, Packed};
use serde_json::json;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Target {
    Gradescope,
    Prairielearn,
    Autolab,
    /// One page in which students draw, run and check their answers
    Web,
}

/// Make an autograder to upload, or a page for practice
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  counterword package assignment.toml --for gradescope -o autograder.zip\n  \
    counterword package assignment.toml --for web -o practice.html"
)]
pub struct Package {
    /// The assignment. Without one, a page is a free editor that compares any two machines
    assignment: Option<PathBuf>,
    #[arg(long = "for", value_name = "PLATFORM")]
    target: Target,
    /// The file to write; the default is autograder.zip, for Autolab autograder.tar, and for the
    /// web practice.html
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// For the web: put no reference into the page, so that it can be used for graded work
    #[arg(long, requires = "assignment")]
    no_check: bool,
    /// For the web: the file that `make workbench` built, if it is not in ../share/counterword
    #[arg(long, value_name = "FILE")]
    workbench: Option<PathBuf>,
    /// A Linux build of counterword to carry in place of this one
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
    /// Carry the source, for Gradescope to build. This is the default where this binary would not
    /// run there
    #[arg(long, conflicts_with = "binary")]
    source: bool,
}

impl Package {
    pub fn run(self) -> Result<Output, Error> {
        let usage = |message| Err(Diagnostic::error(Code::Usage, message).into());
        let platform = match self.target {
            Target::Web if self.source || self.binary.is_some() => {
                return usage("a page carries neither a binary nor the source");
            }
            Target::Web => return self.page(),
            _ if self.no_check || self.workbench.is_some() => {
                return usage("--no-check and --workbench go with --for web");
            }
            Target::Gradescope => Platform::Gradescope,
            Target::Prairielearn => Platform::Prairielearn,
            Target::Autolab => Platform::Autolab,
        };
        match self.assignment.as_ref().map(Assignment::open) {
            Some(assignment) => self.autograder(&assignment?, platform),
            None => usage("an autograder needs an assignment"),
        }
    }

    fn page(self) -> Result<Output, Error> {
        let assignment = self.assignment.as_ref().map(Assignment::open).transpose()?;
        let blank = Blank::find(self.workbench.as_deref())?;
        let output = Output::new(json!({}), String::new()).with(blank.warning().as_slice());
        let file = self.output.unwrap_or("practice.html".into());
        let Some(assignment) = assignment else {
            let mut output = output.save(&file, blank.free_editor())?;
            output.text += "It is a free editor, which compares any two machines.\n";
            return Ok(output);
        };
        let page = blank.filled(&assignment, !self.no_check)?;
        let mut output = output.save(&file, &page.html)?;
        output.json["references"] = json!(page.checked);
        output.json["tests_left_out"] = json!(page.tests_left_out);
        output.text += &contents(&page, self.no_check);
        Ok(output.with(&assignment.warnings))
    }

    fn autograder(self, assignment: &Assignment, platform: Platform) -> Result<Output, Error> {
        let builds = platform == Platform::Gradescope;
        if self.source && !builds {
            return Err(Diagnostic::error(
                Code::Usage,
                "only Gradescope has a set-up step that can build the source",
            )
            .into());
        }
        let (program, warning) =
            match (!self.source).then(|| Program::binary(self.binary.as_deref(), platform)) {
                Some(Ok(program)) => (program, None),
                Some(Err(error)) if self.binary.is_some() || !builds => return Err(error.into()),
                unfit => (
                    Program::source(),
                    unfit
                        .and_then(Result::err)
                        .map(|error| error.with_severity(Severity::Warning)),
                ),
            };
        let carries = program.description.clone();
        let ending = if platform == Platform::Autolab {
            "tar"
        } else {
            "zip"
        };
        let file = self.output.unwrap_or(format!("autograder.{ending}").into());
        let mut output = Output::new(json!({"carries": carries}), String::new())
            .save(&file, package(assignment, platform, program)?)?;
        output.text += &format!("It carries the references, and {carries}.\n");
        if platform == Platform::Prairielearn {
            let line = format!("uuid = \"{}\"", assignment.uuid);
            output.text += &format!(
                "Unpack it at the top of the course. It stays the same question if the assignment moves\nonly with this line at the top of that: {line}\n"
            );
        }
        Ok(output.with(warning.as_slice()).with(&assignment.warnings))
    }
}

/// What students can get out of a page.
fn contents(page: &Packed, no_check: bool) -> String {
    let mut text = match page.checked.is_empty() {
        true => "It holds no reference: students can draw, run and save their answers, and not check them.\n",
        false => "It holds the files of the references, and a student can get them out. So it is for practice only:\n\
            for graded work, make a page with --no-check.\n",
    }
    .to_string();
    if page.tests_left_out > 0 {
        let tests = counted(page.tests_left_out, "hidden test");
        text += &format!("It leaves out {tests}.\n");
    }
    if !no_check && !page.unchecked.is_empty() {
        let ids = page.unchecked.join(", ");
        text += &format!(
            "It leaves out the reference of each problem whose `visibility` is not \"visible\": {ids}.\n"
        );
    }
    text
}
