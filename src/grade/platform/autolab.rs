//! Autolab's output: the feedback, and then the scores on the last line.

use crate::grade::mark::result::{Grade, number};
use crate::machine::Names;
use crate::text::printable_json;
use serde_json::{Map, json};

/// Autolab puts quotes around any word before a colon, which would break a name with one. A name
/// that is changed for that gives way to one that is not.
pub fn score_names<'a>(ids: impl Iterator<Item = &'a str> + Clone) -> Vec<String> {
    let mut names: Names = ids.clone().filter(|id| !id.contains(':')).collect();
    let name = |id: &str| {
        let place = names
            .exact(id)
            .unwrap_or_else(|| names.fresh(&id.replace(':', "-")));
        names[place].to_string()
    };
    ids.map(name).collect()
}

pub fn results(grade: &Grade) -> String {
    let names = score_names(grade.problems.iter().map(|problem| problem.id.as_str()));
    let points = grade.problems.iter().map(|problem| number(problem.score));
    let scores: Map<_, _> = names.into_iter().zip(points).collect();
    let feedback = grade.before_the_deadline().text();
    format!(
        "{feedback}\n{}\n",
        printable_json(&json!({"scores": scores}).to_string())
    )
}
