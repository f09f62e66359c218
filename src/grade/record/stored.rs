//! The record of an exam: its inputs, its budgets, and every verdict with its evidence.

use crate::compare::regular::relation::relation;
use crate::compare::{Pair, Verdict};
use crate::diagnostic::{Code, Diagnostic};
use crate::format::decode;
use crate::grade::assignment::Assignment;
use crate::grade::assignment::paths::{FileHash, sha256};
use crate::grade::assignment::problem::Equivalence;
use crate::grade::handin::export::Person;
use crate::grade::mark::result::Grade;
use crate::grade::mark::submission::Graded;
use crate::machine::{AcceptBy, OutputRule, OutputTape, TapeKind};
use crate::question::{Compare, DEFAULT_EFFORT, Options, REQUIRED_LENGTH};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::Path;

const FORMAT: &str = "counterword-record";
/// Version 1 is still read, and verified under its own rules.
pub const VERSION: u64 = 2;

#[derive(Serialize, Deserialize)]
pub struct Entry {
    /// Whose the hand-in is, where an export says.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub people: Vec<Person>,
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

/// A question as it was settled.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Asked {
    alphabet: Vec<String>,
    inputs: Option<String>,
    compare: Compare,
    output_rule: OutputRule,
    output_tape: OutputTape,
    split_at: Option<String>,
    tape: TapeKind,
    accept_by: AcceptBy,
    required_length: usize,
    /// What was left open, and so could flag a mark.
    doubts: Vec<String>,
}

impl Asked {
    pub fn of(assignment: &Assignment) -> BTreeMap<String, Vec<Asked>> {
        let asked = |(_, equivalence): (usize, &Equivalence)| {
            let Equivalence { options, question } = equivalence;
            Asked {
                alphabet: question.symbols().iter().map(String::from).collect(),
                inputs: options.inputs.clone(),
                compare: question.compare,
                output_rule: question.semantics.output,
                output_tape: question.semantics.output_tape,
                split_at: options.split_at.clone(),
                tape: question.semantics.tape,
                accept_by: question.semantics.accept_by,
                required_length: question.required_length(options),
                doubts: question
                    .open_doubts()
                    .map(|doubt| doubt.topic.to_string())
                    .collect(),
            }
        };
        let problems = assignment.problems.iter();
        problems
            .map(|problem| {
                (
                    problem.keys.id.clone(),
                    problem.comparisons().map(asked).collect(),
                )
            })
            .collect()
    }
}

/// Paths are from the folder of the record.
#[derive(Serialize, Deserialize)]
pub struct Record {
    pub version: u64,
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
    /// What each problem asked, with every default filled in. Version 1 has none.
    #[serde(default)]
    pub questions: BTreeMap<String, Vec<Asked>>,
    pub students: Vec<Entry>,
}

impl Entry {
    /// Adds to each proof for finite automata its relation, which is worked out only for a record.
    pub fn new(assignment: &Assignment, graded: &Graded) -> Entry {
        let mut grade = graded.grade.clone();
        for (index, problem) in assignment.problems.iter().enumerate() {
            let Some(machine) = &graded.machines[index] else {
                continue;
            };
            for (check, equivalence) in problem.comparisons() {
                let mark = &mut grade.problems[index].checks[check];
                let is_exact = mark.comparison.as_ref().is_some_and(|found| {
                    found.verdict == Verdict::Equivalent && found.strategy == "exact"
                });
                if let (true, Some(evidence)) = (is_exact, &mut mark.evidence) {
                    let pair = Pair::new(&equivalence.question, machine).ok();
                    evidence.relation = pair.and_then(|pair| relation(&pair));
                }
            }
        }
        Entry {
            people: Vec::new(),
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
        let [path, submissions] = paths;
        Record {
            version: VERSION,
            counterword: env!("CARGO_PKG_VERSION").to_string(),
            z3: crate::smt::z3_version().to_string(),
            assignment: path,
            assignment_files: assignment.hashes(),
            questions: Asked::of(assignment),
            submissions,
            is_class: false,
            partial: false,
            cross_checked: false,
            budgets,
            students,
        }
    }

    /// Whether this very build, with this Z3, would have written it. Then even an `unknown` must
    /// come out the same.
    pub fn is_current(&self) -> bool {
        self.version == VERSION
            && self.counterword == env!("CARGO_PKG_VERSION")
            && self.z3 == crate::smt::z3_version()
    }

    /// The text of the file, and its seal.
    pub fn sealed(&self) -> (String, String) {
        let mut record = json!({"format": FORMAT, "version": VERSION, "seal": ""});
        if let (Some(head), Value::Object(fields)) = (record.as_object_mut(), json!(self)) {
            head.extend(fields);
        }
        let seal = seal(&record);
        record["seal"] = json!(seal);
        (crate::text::printable_json(&format!("{record:#}\n")), seal)
    }

    /// Also gives its seal, if the record is as it was sealed.
    pub fn parse(name: &str, bytes: Vec<u8>) -> Result<(Record, Option<String>), Diagnostic> {
        let invalid = |reason: String| Diagnostic::error(Code::Record, reason).in_file(name);
        let value: Value = serde_json::from_str(&decode::text(bytes))
            .map_err(|error| invalid(format!("this is not a grading record: {error}")))?;
        if value["format"] != FORMAT {
            return Err(invalid("this is not a grading record".to_string())
                .help("`grade --record FILE` writes one"));
        } else if !(1..=VERSION).any(|version| value["version"] == version) {
            return Err(invalid(format!(
                "the record is of version {}, and this counterword reads versions up to {VERSION}",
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
