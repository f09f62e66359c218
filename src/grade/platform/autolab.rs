//! Autolab's output: the feedback, and then the scores on the last line.

use crate::grade::mark::result::{Grade, number};
use serde_json::{Map, json};

pub fn results(grade: &Grade) -> String {
    // Autolab puts quotes around any word before a colon, which would break a name that holds one.
    let scores: Map<_, _> = grade
        .problems
        .iter()
        .map(|problem| (problem.id.replace(':', "-"), number(problem.score)))
        .collect();
    format!(
        "{}\n{}\n",
        grade.before_the_deadline().text(),
        json!({"scores": scores})
    )
}
