//! An assignment to the page that students get, without what they may not see.

use super::public::{self, is_open, visible_tests};
use super::sheet::{Sheet, Task, VERSION};
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::format::decode;
use crate::grade::Assignment;
use crate::grade::assignment::paths::sha256;
use crate::grade::assignment::problem::Problem;
use crate::grade::handin::naming::Naming;
use crate::limits;
use base64::prelude::{BASE64_STANDARD, Engine};
use std::path::Path;

/// From the folder of the program. `make workbench`, the wheel and the archive all put it there.
const PLACE: &str = "../share/counterword/workbench.html";
const SLOT: &str = r#"<script id="sheet" type="application/json">null</script>"#;

/// The page as `make workbench` built it, with no sheet.
pub struct Blank(String);

pub struct Packed {
    pub html: String,
    /// The ids of the problems that have a reference in the page, and of those that have none.
    pub checked: Vec<String>,
    pub unchecked: Vec<String>,
    pub tests_left_out: usize,
}

impl Blank {
    /// `given` is a file to take in place of the one beside the program.
    pub fn find(given: Option<&Path>) -> Result<Blank, Diagnostic> {
        let beside = || {
            Some(
                std::env::current_exe()
                    .ok()?
                    .canonicalize()
                    .ok()?
                    .parent()?
                    .join(PLACE),
            )
        };
        let Some(path) = given
            .map(Path::to_path_buf)
            .or(beside().filter(|it| it.is_file()))
        else {
            let message = "this counterword was built without the workbench";
            let help = "run `make workbench` in its source, which builds target/share/counterword/workbench.html. \
                A program outside target/ takes that file with --workbench; the wheel and the archive carry it";
            return Err(Diagnostic::error(Code::Unsupported, message).help(help));
        };
        let html = decode::text(decode::read_file(&path, limits::FILE_BYTES)?);
        if !html.contains(SLOT) {
            let error =
                Diagnostic::error(Code::Usage, "this is no page that `make workbench` built");
            return Err(error.in_file(&path.display().to_string()));
        }
        Ok(Blank(html))
    }

    pub fn warning(&self) -> Option<Diagnostic> {
        let is_own = self.0.contains(VERSION);
        let message = "the workbench was built from another version of counterword, so its verdicts may differ";
        (!is_own).then(|| Diagnostic::warning(Code::Usage, message).help("run `make workbench`"))
    }

    pub fn free_editor(self) -> String {
        self.0
    }

    /// Without `may_check`, the page gets no reference at all.
    pub fn filled(&self, assignment: &Assignment, may_check: bool) -> Result<Packed, Error> {
        let (sheet, tests_left_out) = sheet(assignment, may_check)?;
        let ids = |wanted: bool| {
            let tasks = sheet
                .tasks
                .iter()
                .filter(|task| task.can_be_checked == wanted);
            tasks.map(|task| task.id.clone()).collect()
        };
        // No text can then end the element, or start a comment in it.
        let json = serde_json::json!(sheet).to_string().replace('<', "\\u003c");
        let filled = SLOT.replace("null", &crate::text::printable_json(&json));
        Ok(Packed {
            html: self.0.replacen(SLOT, &filled, 1),
            checked: ids(true),
            unchecked: ids(false),
            tests_left_out,
        })
    }
}

/// Also counts the tests that are left out of the problems that can be checked.
fn sheet(assignment: &Assignment, may_check: bool) -> Result<(Sheet, usize), Error> {
    let is_checked = |problem: &Problem| may_check && is_open(problem);
    let naming = Naming::new(assignment);
    let task = |(index, problem): (usize, &Problem)| {
        let names = ["jff", "txt"].map(|ending| naming.file_name(index, &problem.keys, ending));
        Task::new(problem, names, is_checked(problem))
    };
    let checked = Vec::from_iter(assignment.problems.iter().filter(|it| is_checked(it)));
    let files = match checked.is_empty() {
        true => Vec::new(),
        false => public::files(assignment)?,
    };
    let ids = Vec::from_iter(assignment.problems.iter().map(|problem| &problem.keys.id));
    let encoded = |(path, bytes)| (path, BASE64_STANDARD.encode::<Vec<u8>>(bytes));
    let sheet = Sheet {
        title: assignment.title.clone(),
        // A corrected reference, or a page for handing in, keeps the work of the practice page.
        key: sha256(
            serde_json::json!((&assignment.title, ids))
                .to_string()
                .as_bytes(),
        )[..16]
            .into(),
        max_file_bytes: assignment.max_file_bytes,
        tasks: assignment.problems.iter().enumerate().map(task).collect(),
        machine_name: assignment
            .machine_name
            .clone()
            .filter(|_| !files.is_empty()),
        files: files.into_iter().map(encoded).collect(),
    };
    let tests = checked.into_iter().flat_map(visible_tests);
    Ok((sheet, tests.filter(|is_visible| !is_visible).count()))
}
