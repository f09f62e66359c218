//! One student's answers to a grade. A mark is flagged if a better answer may lie elsewhere in
//! what was handed in.

use super::result::{Grade, Mark, ProblemGrade};
use crate::diagnostic::Source;
use crate::grade::assignment::Assignment;
use crate::grade::assignment::paths::FileHash;
use crate::grade::handin::answers::Found;
use crate::machine::Machine;
use std::sync::Arc;

/// A grade, and what pictures and records need besides.
pub struct Graded {
    pub grade: Grade,
    /// The valid answer to each problem.
    pub machines: Vec<Option<Machine>>,
    /// The file of each answer, valid or not.
    pub sources: Vec<Option<Arc<Source>>>,
    pub files: Vec<FileHash>,
}

impl Assignment {
    /// `judge` gives a machine's marks on the problem at an index. `progress` sees the grade so far
    /// before each problem.
    pub(crate) fn grade_found(
        &self,
        id: &str,
        found: Found,
        mut judge: impl FnMut(usize, &Machine) -> Vec<Mark>,
        mut progress: impl FnMut(&Graded),
    ) -> Graded {
        let grade = Grade::new(id, found.diagnostics);
        let mut graded = Graded {
            grade,
            machines: Vec::new(),
            sources: Vec::new(),
            files: Vec::new(),
        };
        for (index, answer) in found.answers.into_iter().enumerate() {
            progress(&graded);
            let is_missing = answer.is_missing;
            graded.sources.push(answer.source());
            let (mut result, machine) =
                self.problems[index].grade_answer(answer, |it| judge(index, it));
            if let Some(reason) = found.elsewhere.as_ref().filter(|_| is_missing) {
                result.flag(reason);
            }
            if !found.unused.is_empty() && result.lost_points() {
                result.flag(&unused(&found.unused));
            }
            graded.grade.add(result);
            graded.machines.push(machine);
        }
        self.flag_swaps(&mut graded.grade.problems, &graded.machines);
        graded.grade.total();
        graded
    }

    /// A machine that fails its own problem may be the answer to another.
    fn flag_swaps(&self, results: &mut [ProblemGrade], machines: &[Option<Machine>]) {
        let failed: Vec<usize> = (0..results.len())
            .filter(|&index| !results[index].verdict.passes())
            .collect();
        for &own in &failed {
            let Some(machine) = &machines[own] else {
                continue;
            };
            let fits =
                |&&other: &&usize| other != own && self.problems[other].may_be_answered_by(machine);
            let Some(&other) = failed.iter().find(fits) else {
                continue;
            };
            let file = results[own].file.as_deref().unwrap_or("the answer");
            let (taken, meant) = (&results[own].id, &results[other].id);
            let reason =
                format!("{file} was taken to answer `{taken}`, and seems to answer `{meant}`");
            results[own].flag(&reason);
            results[other].flag(&reason);
        }
    }
}

fn unused(things: &[String]) -> String {
    const MOST: usize = 5;
    let rest = match things.len().saturating_sub(MOST) {
        0 => String::new(),
        more => format!("; and {more} more"),
    };
    format!(
        "not all that was handed in was used: {}{rest}",
        things[..things.len().min(MOST)].join("; ")
    )
}
