//! The pairs to measure: tasks from files, the answers of a class, and wrong answers generated from
//! either.

use super::case::{Case, Kind};
use super::generate;
use crate::diagnostic::{Code, Diagnostic, Error};
use crate::format::Document;
use crate::grade::handin::answers;
use crate::grade::handin::files::{Rules, walk};
use crate::grade::handin::roster::Roster;
use crate::machine::Machine;
use crate::question::Options;
use std::collections::HashSet;
use std::path::Path;

/// A task is a Lisp file: the machine named `reference`, or else the first, against each of the
/// others.
pub fn read(path: &Path) -> Result<Vec<Case>, Error> {
    let in_folder = walk(path, Rules::Current)
        .filter(|(name, _)| name.ends_with(".lisp"))
        .map(|(name, _)| path.join(name));
    let mut cases = Vec::new();
    for file in if path.is_dir() {
        in_folder.collect()
    } else {
        vec![path.to_path_buf()]
    } {
        let document = Document::open(&file);
        let report = document.report();
        if report.iter().any(Diagnostic::is_error) {
            return Err(Error(report));
        }
        let mut machines: Vec<Machine> = document
            .definitions
            .iter()
            .filter_map(|found| found.machine.clone().ok())
            .collect();
        let reference = machines.remove(
            document
                .definitions
                .iter()
                .position(|found| found.is_named("reference"))
                .unwrap_or(0),
        );
        let task = file.file_stem().unwrap_or_default().to_string_lossy();
        for (machine, number) in machines.into_iter().zip(1..) {
            crate::compare::Pair::of(&reference, &machine, &Options::default())?;
            cases.push(Case::given(
                &task,
                machine
                    .name()
                    .map_or(format!("answer-{number}"), String::from),
                &reference,
                machine,
                Options::default(),
            ));
        }
    }
    if cases.is_empty() {
        let error = Diagnostic::error(Code::NoMachine, "the suite has no pair")
            .in_file(&path.display().to_string());
        return Err(error
            .help("a task is a .lisp file with a reference and at least one more machine")
            .into());
    }
    Ok(cases)
}

/// Adds `slips` and `needles` to each task, made from its given answers in turn.
pub fn with_generated(cases: &[Case], slips: usize, needles: usize, seed: u64) -> Vec<Case> {
    let task = |given: &[Case]| {
        // Each task has its own stream, so that adding a task changes no other.
        let mut rng = fastrand::Rng::with_seed(
            given[0]
                .task
                .bytes()
                .fold(seed, |seed, byte| seed.wrapping_mul(31) ^ u64::from(byte)),
        );
        let mut cases = given.to_vec();
        for (case, number) in given.iter().cycle().zip(1..=slips) {
            let slip = generate::slip(&case.submission, &mut rng);
            cases.extend(slip.map(|submission| Case {
                name: format!("{}-slip-{number}", case.name),
                kind: Kind::Slip,
                submission,
                ..case.clone()
            }));
        }
        for (case, number) in given.iter().cycle().zip(1..=needles) {
            let name = format!("{}-needle-{number}", case.name);
            let needle = generate::needle(case, &mut rng);
            cases.extend(needle.map(|(submission, length)| Case {
                name,
                kind: Kind::Needle,
                submission,
                wrong_at: Some(length),
                ..case.clone()
            }));
        }
        cases
    };
    cases
        .chunk_by(|a, b| a.task == b.task)
        .flat_map(task)
        .collect()
}

/// Each distinct valid answer of a class against its problem's reference.
pub fn of_class(assignment: &crate::Assignment, class: &Path) -> Result<Vec<Case>, Error> {
    let (roster, mut seen, mut cases) =
        (Roster::open(class, assignment)?, HashSet::new(), Vec::new());
    for student in &roster.students {
        let files = roster.files(student, assignment.max_file_bytes);
        let answers = answers::find(assignment, files).answers;
        for (problem, answer) in assignment.problems.iter().zip(answers) {
            let Some(reference) = problem.statement.machine() else {
                continue;
            };
            if let Some(machine) = answer.machine.filter(|machine| {
                problem.objections(machine).is_empty()
                    && seen.insert((&problem.keys.id, machine.digest()))
            }) {
                cases.push(Case::given(
                    &problem.keys.id,
                    student.id.clone(),
                    reference,
                    machine,
                    problem.keys.options.clone(),
                ));
            }
        }
    }
    cases.sort_by(|a, b| a.task.cmp(&b.task));
    Ok(cases)
}
