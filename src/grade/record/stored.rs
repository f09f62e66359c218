//! The record of an exam: its inputs, its budgets, and every verdict with its evidence.

use crate::compare::regular::relation::relation;
use crate::compare::{DEFAULT_EFFORT, Options, REQUIRED_LENGTH, Verdict};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use crate::grade::assignment::paths::{FileHash, sha256};
use crate::grade::mark::grader::Graded;
use crate::grade::mark::result::Grade;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::Path;

const FORMAT: &str = "counterword-record";
const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub files: Vec<FileHash>,
    pub grade: Grade,
}

#[derive(Serialize, Deserialize)]
pub struct Budgets {
    pub default_effort: u64,
    pub required_length: usize,
    pub max_file_bytes: u64,
    pub problems: BTreeMap<String, Options>,
}

/// Paths are from the folder of the record.
#[derive(Serialize, Deserialize)]
pub struct Record {
    pub counterword: String,
    pub z3: String,
    pub assignment: String,
    pub assignment_files: Vec<FileHash>,
    pub submissions: String,
    pub is_class: bool,
    /// Only a shard of the class was graded.
    pub partial: bool,
    /// Passes were tried on the witnesses of the class.
    pub cross_checked: bool,
    pub budgets: Budgets,
    pub students: Vec<Entry>,
}

impl Entry {
    /// Adds to each proof for finite automata its relation, which is worked out only for a record.
    pub fn new(assignment: &Assignment, graded: &Graded) -> Entry {
        let mut grade = graded.grade.clone();
        for ((problem, result), machine) in assignment
            .problems
            .iter()
            .zip(&mut grade.problems)
            .zip(&graded.machines)
        {
            for (check, compare) in problem.comparisons() {
                let mark = &mut result.checks[check];
                if let (Some(evidence), Some(comparison), Some(machine)) =
                    (&mut mark.evidence, &mark.comparison, machine)
                    && (comparison.verdict, comparison.strategy.as_str())
                        == (Verdict::Equivalent, "exact")
                {
                    evidence.relation = problem
                        .pair(machine, compare)
                        .ok()
                        .and_then(|pair| relation(&pair));
                }
            }
        }
        Entry {
            files: graded.files.clone(),
            grade,
        }
    }
}

/// The hash of everything but the seal itself, whatever the layout and the order of keys.
fn seal(record: &Value) -> String {
    let mut content = record.clone();
    content.as_object_mut().map(|fields| fields.remove("seal"));
    content.sort_all_objects();
    sha256(content.to_string().as_bytes())
}

impl Record {
    pub fn new(assignment: &Assignment, paths: [String; 2], students: Vec<Entry>) -> Record {
        let problems = assignment
            .problems
            .iter()
            .map(|problem| (problem.keys.id.clone(), problem.keys.options.clone()))
            .collect();
        let budgets = Budgets {
            default_effort: DEFAULT_EFFORT,
            required_length: REQUIRED_LENGTH,
            max_file_bytes: assignment.max_file_bytes,
            problems,
        };
        let (counterword, z3) = (
            env!("CARGO_PKG_VERSION").to_string(),
            crate::smt::z3_version().to_string(),
        );
        let ([path, submissions], assignment_files) = (paths, assignment.hashes());
        Record {
            counterword,
            z3,
            assignment: path,
            assignment_files,
            submissions,
            is_class: false,
            partial: false,
            cross_checked: false,
            budgets,
            students,
        }
    }

    /// The text of the file, and its seal.
    pub fn sealed(&self) -> (String, String) {
        let mut record = json!({"format": FORMAT, "version": VERSION, "seal": ""});
        record
            .as_object_mut()
            .zip(json!(self).as_object_mut())
            .into_iter()
            .for_each(|(head, fields)| head.append(fields));
        let seal = seal(&record);
        record["seal"] = json!(seal);
        (format!("{record:#}\n"), seal)
    }

    /// Also gives its seal, if the record is as it was sealed.
    pub fn parse(name: &str, bytes: Vec<u8>) -> Result<(Record, Option<String>), Diagnostic> {
        let invalid = |reason: String| Diagnostic::error(Code::Record, reason).in_file(name);
        let value: Value = serde_json::from_str(&decode::text(bytes))
            .map_err(|error| invalid(format!("this is not a grading record: {error}")))?;
        if value["format"] != FORMAT {
            return Err(invalid("this is not a grading record".to_string())
                .help("`grade --record FILE` writes one"));
        } else if value["version"] != VERSION {
            return Err(invalid(format!(
                "the record is of version {}, and this counterword reads version {VERSION}",
                value["version"]
            )));
        }
        let seal = Some(seal(&value)).filter(|seal| value["seal"] == **seal);
        Ok((
            Record::deserialize(value)
                .map_err(|error| invalid(format!("the record is damaged: {error}")))?,
            seal,
        ))
    }

    pub fn open(path: &Path) -> Result<(Record, Option<String>), Diagnostic> {
        Record::parse(
            &path.display().to_string(),
            decode::read_file(path, 4 * crate::limits::FILE_BYTES)?,
        )
    }
}
