//! Autolab's output: the feedback, and then the scores on the last line.

use crate::grade::mark::result::{Grade, number};
use serde_json::{Map, json};

pub fn results(grade: &Grade) -> String {
    let mut scores = Map::new();
    for problem in &grade.problems {
        // Autolab puts quotes around any word before a colon, which would break a name with one.
        scores.insert(problem.id.replace(':', "-"), number(problem.score));
    }
    let feedback = grade.before_the_deadline().text();
    format!("{feedback}\n{}\n", json!({"scores": scores}))
}
