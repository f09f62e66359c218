//! The folder that a class run writes. It holds the whole of one run, or else says that it does not.

use crate::atomic;
use crate::diagnostic::{Code, Diagnostic};
use crate::grade::Assignment;
use crate::grade::mark::overrides::{Overrides, Settled};
use crate::text::{counted, listed};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const FEEDBACK: &str = "feedback";
/// New feedback waits here until all students are graded.
const STAGE: &str = ".feedback-new";
const MARKER: &str = "INCOMPLETE.txt";
const REVIEW: &str = "review.csv";
/// The overrides of the last run.
const SETTLED: &str = "settled.csv";

pub struct Folder<'a>(&'a Path);

impl<'a> Folder<'a> {
    /// The overrides that an earlier run into `path` applied, if any.
    pub fn settled(path: &Path) -> Option<PathBuf> {
        Some(path.join(SETTLED)).filter(|file| file.is_file())
    }

    /// Whether `file` is a review list that a run into `path` wrote.
    pub fn is_review_list(path: &Path, file: &Path) -> bool {
        let name = file.file_name().unwrap_or_default();
        let is_there = path.join(name).canonicalize().ok() == file.canonicalize().ok();
        is_there && name.to_string_lossy().starts_with("review")
    }

    pub fn begin(path: &'a Path) -> Result<Self, Diagnostic> {
        for name in ["gradebook.csv", "scores.csv", "summary.txt", "index.html"] {
            atomic::must_be_no_input(&path.join(name))?;
        }
        let warning = "A run into this folder has not finished, so these files may show old marks.\nRun the same command again.\n";
        atomic::write(&path.join(MARKER), warning)?;
        let stage = path.join(STAGE);
        let cleared = if stage.exists() {
            std::fs::remove_dir_all(&stage)
        } else {
            Ok(())
        };
        let made = cleared.and_then(|()| std::fs::create_dir(&stage));
        made.map_err(|error| Diagnostic::io(&stage, "make the folder", error))?;
        Ok(Folder(path))
    }

    pub fn stage_feedback(&self, name: &str, contents: String) -> Result<(), Diagnostic> {
        let file = self.0.join(STAGE).join(name);
        std::fs::write(&file, contents)
            .map_err(|error| Diagnostic::io(&file, "write the file", error))
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<(), Diagnostic> {
        atomic::write(&self.0.join(name), contents)
    }

    /// An old one that differs is kept, since it may hold work done by hand. Gives the name of that.
    pub fn write_keeping_old(
        &self,
        name: &str,
        contents: &[u8],
    ) -> Result<Option<String>, Diagnostic> {
        let stem = name.trim_end_matches(".csv");
        let mut backups = (1..).map(|number| format!("{stem}-old-{number}.csv"));
        let old = std::fs::read(self.0.join(name))
            .ok()
            .filter(|old| old != contents);
        let backup = old
            .as_ref()
            .and_then(|_| backups.find(|backup| !self.0.join(backup).exists()));
        if let Some((backup, old)) = backup.as_ref().zip(old) {
            self.write(backup, old)?;
        }
        self.write(name, contents).map(|()| backup)
    }

    /// Writes a file in which marks may have been set, and warns of those that this run lacks.
    fn replace_marks(
        &self,
        name: &str,
        contents: &[u8],
        overrides: &Overrides,
    ) -> Result<Option<Diagnostic>, Diagnostic> {
        let old = std::fs::read(self.0.join(name))
            .ok()
            .map(|bytes| Settled::parse(name, bytes, &[]));
        let lost = match old {
            None => Some(0),
            Some(old) => old.ok().map(|old| overrides.lacks(&old)),
        };
        if lost == Some(0) {
            return self.write(name, contents).map(|()| None);
        }
        let backup = self.write_keeping_old(name, contents)?.unwrap_or_default();
        let marks = lost.map_or("the marks".to_string(), |lost| counted(lost, "mark"));
        let message = format!("{marks} set by hand in {name} did not count in this run");
        let help = format!(
            "to apply them, add --overrides {}",
            self.0.join(backup).display()
        );
        Ok(Some(
            Diagnostic::warning(Code::Unmatched, message).help(help),
        ))
    }

    /// Writes what is settled and what is still open, and gives the path of the latter.
    pub fn write_review(
        &self,
        list: &[u8],
        assignment: &Assignment,
        overrides: &Overrides,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<PathBuf, Diagnostic> {
        let settled = self.0.join(SETTLED);
        let is_wanted = overrides.count() > 0 || settled.exists();
        if is_wanted && !atomic::is_input(&settled) {
            warnings.extend(self.replace_marks(SETTLED, &overrides.csv(assignment)?, overrides)?);
        }
        let later = (2..).map(|number| format!("review-{number}.csv"));
        let mut names = std::iter::once(REVIEW.to_string()).chain(later);
        let name = names
            .find(|name| !atomic::is_input(&self.0.join(name)))
            .unwrap_or_default();
        warnings.extend(self.replace_marks(&name, list, overrides)?);
        Ok(self.0.join(name))
    }

    /// Puts the new feedback in place, and warns of pages that an earlier run left.
    pub fn publish_feedback(&self, has_index: bool) -> Result<Option<Diagnostic>, Diagnostic> {
        let [stage, feedback] = [STAGE, FEEDBACK].map(|name| self.0.join(name));
        let failed = |error| Diagnostic::io(&feedback, "write the feedback", error);
        let mut stale = Vec::new();
        if feedback.exists() {
            let new = names_in(&stage).map_err(failed)?;
            let old = names_in(&feedback).map_err(failed)?;
            let pages = old
                .difference(&new)
                .filter(|name| name.ends_with(".txt") || name.ends_with(".html"));
            stale.extend(pages.map(|name| format!("{FEEDBACK}/{name}")));
            for name in new {
                atomic::must_be_no_input(&feedback.join(&name))?;
                std::fs::rename(stage.join(&name), feedback.join(&name)).map_err(failed)?;
            }
            std::fs::remove_dir(&stage).map_err(failed)?;
        } else {
            std::fs::rename(&stage, &feedback).map_err(failed)?;
        }
        if !has_index && self.0.join("index.html").exists() {
            stale.push("index.html".to_string());
        }
        let files = listed(&stale, stale.len(), 8);
        let message = format!("an earlier run left files that may show old marks: {files}");
        let warning = Diagnostic::warning(Code::Unmatched, message)
            .in_file(&self.0.display().to_string())
            .help("remove them before you hand out the feedback");
        Ok((!stale.is_empty()).then_some(warning))
    }

    pub fn finish(&self) -> Result<(), Diagnostic> {
        let marker = self.0.join(MARKER);
        std::fs::remove_file(&marker)
            .map_err(|error| Diagnostic::io(&marker, "remove the file", error))
    }
}

fn names_in(folder: &Path) -> std::io::Result<BTreeSet<String>> {
    let entries = std::fs::read_dir(folder)?;
    entries
        .map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()))
        .collect()
}
