//! An assignment, and the files that it is read from.

use super::keys::{AssignmentKeys, ProblemKeys};
use super::loader::Loader;
use super::paths::{FileHash, sha256};
use super::problem::Problem;
use super::section::Section;
use crate::diagnostic::{Code, Diagnostic, Error, Source};
use crate::format::{Document, decode, split_name};
use crate::limits;
use crate::question::Statement;
use std::path::{Path, PathBuf};

/// The version of the assignment format.
const VERSION: u32 = 1;

type Files = Vec<(PathBuf, Vec<u8>)>;

/// A set of problems with their references, ready to grade.
pub struct Assignment {
    pub(crate) title: String,
    pub(crate) max_file_bytes: u64,
    pub(crate) problems: Vec<Problem>,
    /// Every file that it was read from, its own first, by the path from its folder.
    pub(crate) files: Files,
    pub(crate) is_toml: bool,
    /// The `NAME` of `FILE:NAME`, where a machine stands for the assignment.
    pub(crate) machine_name: Option<String>,
    /// Changes with any of those.
    pub(crate) digest: String,
    /// Of its question in PrairieLearn: the key of that name, or else made from its path.
    pub(crate) uuid: String,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Assignment {
    /// Reads a TOML assignment, an A2C instructor file, or a machine that stands for one problem
    /// worth one point. A folder stands for the `assignment.toml` in it.
    ///
    /// # Errors
    /// Every mistake in the assignment and in its references.
    pub fn open(path: impl AsRef<Path>) -> Result<Assignment, Error> {
        let (path, machine_name) = split_name(path.as_ref());
        let path = if path.is_dir() {
            path.join("assignment.toml")
        } else {
            path.to_path_buf()
        };
        Assignment::load(&path, machine_name, None)
    }

    /// From the `files` of another, with no file system.
    pub(crate) fn of_files(files: Files, machine_name: Option<&str>) -> Result<Assignment, Error> {
        let own = files.first().map(|(path, _)| path.clone());
        Assignment::load(&own.unwrap_or_default(), machine_name, Some(files))
    }

    fn load(
        path: &Path,
        machine_name: Option<&str>,
        given: Option<Files>,
    ) -> Result<Assignment, Error> {
        let mut loader = Loader {
            folder: path.parent().unwrap_or(path).to_path_buf(),
            given,
            files: Vec::new(),
            errors: Vec::new(),
        };
        let (name, bytes) = loader.read(Path::new(path.file_name().unwrap_or_default()))?;
        let mut assignment = Assignment {
            title: path
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned(),
            max_file_bytes: limits::SUBMISSION_BYTES,
            problems: Vec::new(),
            files: Vec::new(),
            machine_name: machine_name.map(String::from),
            digest: String::new(),
            uuid: uuid_of(path, machine_name),
            is_toml: false,
            warnings: Vec::new(),
        };
        let text = decode::text(bytes.clone());
        assignment.is_toml = is_toml(path, &text);
        if assignment.is_toml {
            assignment.read_toml(&Source::new(&name, text), &mut loader)?;
            if decode::unicode(bytes).is_err() {
                loader.errors.extend(assignment.misread_inputs(&name));
                assignment
                    .warnings
                    .push(decode::guessed(&name, decode::code_pages()[0]));
            }
        } else {
            assignment.read_machine(&Document::read(&name, bytes))?;
        }
        if !loader.errors.is_empty() {
            loader.errors.sort_by_key(|error| {
                (
                    error.file() != Some(&name),
                    error.file().map(String::from),
                    error.position(),
                )
            });
            // A mistake among the defaults shows in every problem.
            loader.errors.dedup();
            return Err(Error(loader.errors));
        }
        assignment.files = loader.files;
        assignment.digest = sha256(
            serde_json::json!((assignment.hashes(), machine_name))
                .to_string()
                .as_bytes(),
        );
        Ok(assignment)
    }

    /// In a file that is not Unicode, `□` or `ε` would be read as other symbols, and so would
    /// change the question.
    fn misread_inputs(&self, file: &str) -> Option<Diagnostic> {
        let is_doubtful = |problem: &&Problem| {
            let texts = [&problem.keys.options.inputs, &problem.keys.language];
            texts.into_iter().flatten().any(|text| !text.is_ascii())
        };
        let id = &self.problems.iter().find(is_doubtful)?.keys.id;
        let message = format!(
            "the `inputs` or `language` of `{id}` have symbols whose encoding is not known"
        );
        let error = Diagnostic::error(Code::Encoding, message).in_file(file);
        Some(error.help("save the assignment as UTF-8"))
    }

    /// An instructor's file for A2C, or a lone machine.
    fn read_machine(&mut self, document: &Document) -> Result<(), Error> {
        let alone = || {
            let mut keys = ProblemKeys::default();
            keys.id = self.machine_name.clone().unwrap_or(self.title.clone());
            keys.points = Some(1.0);
            Problem::new(
                keys,
                Statement::Machine(document.select(self.machine_name.as_deref())?),
            )
        };
        self.problems = vec![super::a2c::read(document).unwrap_or_else(alone)?];
        Ok(())
    }

    pub(crate) fn hashes(&self) -> Vec<FileHash> {
        let hash = |(path, bytes): &(PathBuf, Vec<u8>)| FileHash {
            path: path.to_string_lossy().replace('\\', "/"),
            sha256: Some(sha256(bytes)),
        };
        self.files.iter().map(hash).collect()
    }

    fn read_toml(&mut self, source: &Source, loader: &mut Loader) -> Result<(), Diagnostic> {
        if source.text.len() as u64 > limits::SUBMISSION_BYTES {
            return Err(decode::too_large(&source.name, limits::SUBMISSION_BYTES));
        }
        let table = super::section::parse(source)?;
        let top = Section::top(source, table.get_ref());
        let keys: AssignmentKeys = top.read(&mut loader.errors);
        if keys.version.is_some_and(|version| version != VERSION) {
            return Err(top
                .error(
                    "version",
                    format!("this counterword reads assignments of version {VERSION}"),
                )
                .help("install a newer one"));
        }
        if let Some(uuid) = keys.uuid {
            let digits = uuid
                .split('-')
                .map(|part| part.matches(|c: char| c.is_ascii_hexdigit()).count());
            if uuid.len() != 36 || !digits.eq([8, 4, 4, 4, 12]) {
                loader.errors.push(top.error("uuid", "this is no UUID"));
            }
            self.uuid = uuid;
        }
        if !keys.title.is_empty() {
            self.title = keys.title;
        }
        self.max_file_bytes = keys
            .max_file_bytes
            .unwrap_or(self.max_file_bytes)
            .min(limits::FILE_BYTES);
        let sections = top.sections("problem", &mut loader.errors);
        if sections.is_empty() && loader.errors.is_empty() {
            return Err(top
                .error("problem", "the assignment has no problem")
                .help("add [[problem]] with an id, a reference and points"));
        }
        let defaults = top.section("defaults");
        if let Some(defaults) = defaults.filter(|defaults| defaults.sets("id")) {
            return Err(defaults.error("id", "each problem needs an `id` of its own"));
        }
        for section in sections {
            let section = section.with_defaults(defaults);
            if loader.errors.len() > limits::DIAGNOSTICS {
                break;
            }
            let Some(problem) = super::read_problem::read(section, loader) else {
                continue;
            };
            if self
                .problems
                .iter()
                .any(|other| other.keys.id.to_lowercase() == problem.keys.id.to_lowercase())
            {
                let error = Diagnostic::error(
                    Code::DuplicateName,
                    format!("two problems have the id `{}`", problem.keys.id),
                );
                loader.errors.push(error.at(source, section.place("id")));
            }
            self.problems.push(problem);
        }
        Ok(())
    }
}

fn is_toml(path: &Path, text: &str) -> bool {
    let is_named_so = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
    is_named_so || text.lines().any(|line| line.trim() == "[[problem]]")
}

/// In the form of version 4. No edit changes it, and no other assignment has it.
fn uuid_of(path: &Path, machine_name: Option<&str>) -> String {
    let path = path.canonicalize().unwrap_or(path.to_path_buf());
    let hash = sha256(format!("{}:{}", path.display(), machine_name.unwrap_or("")).as_bytes());
    let [a, b, c, d, e] = [0..8, 8..12, 12..15, 15..18, 18..30].map(|part| &hash[part]);
    format!("{a}-{b}-4{c}-8{d}-{e}")
}
