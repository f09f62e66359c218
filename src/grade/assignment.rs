//! An assignment: its problems, their references, and the checks that earn points.

use super::settings::{self, AssignmentKeys, ProblemKeys, Section, Visibility};
use crate::compare::{Compare, Options, Pair, default_comparison};
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::feedback::Reveal;
use crate::format::{Document, decode, split_name};
use crate::limits;
use crate::machine::{Machine, Runner};
use std::path::{Path, PathBuf};

/// The version of the assignment format.
const VERSION: u32 = 1;

/// A set of problems with their references, ready to grade.
pub struct Assignment {
    pub(crate) title: String,
    pub(crate) max_file_bytes: u64,
    pub(crate) problems: Vec<Problem>,
    /// Every file that it was read from, its own first, by the path from its folder.
    pub(crate) files: Vec<(PathBuf, Vec<u8>)>,
}

pub struct Problem {
    pub keys: ProblemKeys,
    pub reference: Machine,
    pub checks: Vec<Check>,
}

/// One line of a grade.
pub struct Check {
    pub name: String,
    pub points: f64,
    pub visibility: Visibility,
    pub kind: Kind,
}

pub enum Kind {
    WellFormed,
    /// With a comparison other than the problem's, if one is given.
    Equivalence(Option<Compare>),
}

/// Reads the files that an assignment names, and keeps them.
pub struct Loader {
    folder: PathBuf,
    files: Vec<(PathBuf, Vec<u8>)>,
    pub errors: Vec<Diagnostic>,
}

impl Loader {
    pub fn read(&mut self, relative: &Path) -> Result<(String, Vec<u8>), Diagnostic> {
        let path = self.folder.join(relative);
        let bytes = decode::read_file(&path, limits::FILE_BYTES)?;
        if !self.files.iter().any(|known| known.0 == relative) {
            self.files.push((relative.to_path_buf(), bytes.clone()));
        }
        Ok((path.display().to_string(), bytes))
    }

    /// The file that a key names.
    pub fn file(&mut self, section: Section, key: &str, relative: &str) -> Option<(String, Vec<u8>)> {
        let read = self.read(Path::new(&relative.replace('\\', "/")));
        let locate = |error: Diagnostic| {
            error.at(section.source, section.place(key)).help("paths are relative to the assignment file")
        };
        read.map_err(|error| self.errors.push(locate(error))).ok()
    }

    fn machine(&mut self, section: Section, written: &str) -> Option<Machine> {
        let name = split_name(&self.folder.join(written)).1.map(str::to_string);
        let (file, bytes) = self.file(
            section,
            "reference",
            &written[..written.len() - name.as_ref().map_or(0, |name| name.len() + 1)],
        )?;
        Document::read(&file, bytes).select(name.as_deref()).map_err(|error| self.errors.extend(error.0)).ok()
    }
}

impl Assignment {
    /// Reads a TOML assignment, an A2C instructor file, or a machine that stands for one problem worth one point.
    ///
    /// # Errors
    /// Every mistake in the assignment and in its references.
    pub fn open(path: impl AsRef<Path>) -> Result<Assignment, Error> {
        let (path, machine_name) = split_name(path.as_ref());
        let mut loader =
            Loader { folder: path.parent().unwrap_or(path).to_path_buf(), files: Vec::new(), errors: Vec::new() };
        let (name, bytes) = loader.read(Path::new(path.file_name().unwrap_or_default()))?;
        let title = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let mut assignment =
            Assignment { title, max_file_bytes: limits::SUBMISSION_BYTES, problems: Vec::new(), files: Vec::new() };
        let text = decode::text(bytes.clone());
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
            || text.lines().any(|line| line.trim() == "[[problem]]")
        {
            assignment.read_toml(&Source::new(&name, text), &mut loader)?;
        } else {
            let reference = Document::read(&name, bytes).select(machine_name)?;
            let mut keys = ProblemKeys::default();
            (keys.id, keys.points) = (machine_name.unwrap_or(&assignment.title).to_string(), Some(1.0));
            assignment.problems.push(Problem::new(keys, reference));
        }
        if loader.errors.is_empty() {
            Ok(Assignment { files: loader.files, ..assignment })
        } else {
            Err(Error(loader.errors))
        }
    }

    fn read_toml(&mut self, source: &Source, loader: &mut Loader) -> Result<(), Diagnostic> {
        if source.text.len() as u64 > limits::SUBMISSION_BYTES {
            return Err(decode::too_large(&source.name, limits::SUBMISSION_BYTES));
        }
        let table = settings::parse(source)?;
        let top = Section::top(source, table.get_ref());
        let keys: AssignmentKeys = top.read(&mut loader.errors);
        if keys.version.is_some_and(|version| version != VERSION) {
            return Err(top
                .error("version", format!("this counterword reads assignments of version {VERSION}"))
                .help("install a newer one"));
        }
        self.title = Some(keys.title).filter(|title| !title.is_empty()).unwrap_or(self.title.clone());
        self.max_file_bytes = keys.max_file_bytes.unwrap_or(self.max_file_bytes).min(limits::FILE_BYTES);
        let sections = top.sections("problem", &mut loader.errors);
        if sections.is_empty() && loader.errors.is_empty() {
            return Err(top
                .error("problem", "the assignment has no problem")
                .help("add [[problem]] with an id, a reference and points"));
        }
        for section in sections {
            if loader.errors.len() > limits::DIAGNOSTICS {
                break;
            }
            let Some(problem) = Problem::read(section, loader) else { continue };
            if self.problems.iter().any(|other| other.keys.id.to_lowercase() == problem.keys.id.to_lowercase()) {
                let error =
                    Diagnostic::error(Code::DuplicateName, format!("two problems have the id `{}`", problem.keys.id));
                loader.errors.push(error.at(source, section.place("id")));
            }
            self.problems.push(problem);
        }
        Ok(())
    }
}

impl Problem {
    pub fn new(mut keys: ProblemKeys, reference: Machine) -> Problem {
        if keys.repair {
            keys.reveal = Reveal::Repair;
        }
        let check = |name: &str, points: Option<f64>, kind| {
            points.map(|points| Check { name: name.to_string(), points, visibility: keys.visibility, kind })
        };
        let checks = [
            check("well-formed", keys.well_formed_points, Kind::WellFormed),
            check("equivalence", keys.points, Kind::Equivalence(None)),
        ];
        Problem { checks: checks.into_iter().flatten().collect(), keys, reference }
    }

    fn read(section: Section, loader: &mut Loader) -> Option<Problem> {
        let before = loader.errors.len();
        let keys: ProblemKeys = section.read(&mut loader.errors);
        let complete = loader.errors.len() == before;
        let mut require =
            |holds: bool, key: &str, message: &str| loader.errors.extend((!holds).then(|| section.error(key, message)));
        require(
            !complete || !keys.id.trim().is_empty(),
            "id",
            "the problem needs an `id`: the name of the student's file or machine",
        );
        require(!keys.id.contains(['/', '\\']), "id", "an id names a file, so it cannot hold a slash");
        require(!complete || keys.points.is_some(), "points", "the problem needs `points`");
        require(!complete || keys.reference.is_some(), "reference", "the problem needs a `reference`");
        require(
            (0.0..=1.0).contains(&keys.unknown_credit),
            "unknown-credit",
            "`unknown-credit` is a share from 0 to 1",
        );
        for (key, points) in [("points", keys.points), ("well-formed-points", keys.well_formed_points)] {
            require(
                points.is_none_or(|points| (0.0..=1e6).contains(&points)),
                key,
                "points are a number from 0 to 1,000,000",
            );
        }
        let reference = loader.machine(section, keys.reference.as_deref()?)?;
        let problem = Problem::new(keys, reference);
        if let Err(error) = problem.pair(&problem.reference, None) {
            loader.errors.push(if error.position().is_some() {
                error
            } else {
                error.at(section.source, section.place(""))
            });
        }
        Some(problem)
    }

    pub fn max_score(&self) -> f64 {
        self.checks.iter().map(|check| check.points).sum()
    }

    /// A reference that computes a function is compared on output whatever is handed in: otherwise a DFA that
    /// accepts everything would pass.
    pub fn options(&self, submission: &Machine, compare: Option<Compare>) -> Options {
        let options = &self.keys.options;
        let by_reference = || {
            let needed = self.reference.tm().is_some() && submission.tm().is_none();
            needed.then(|| default_comparison(&Runner::new(&self.reference, options.semantics(&self.reference))))
        };
        Options { compare: compare.or(options.compare).or_else(by_reference), ..options.clone() }
    }

    pub fn pair(&self, submission: &Machine, compare: Option<Compare>) -> Result<Pair, Diagnostic> {
        Pair::new(&self.reference, submission, &self.options(submission, compare))
    }
}
