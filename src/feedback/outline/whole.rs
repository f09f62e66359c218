//! The outline of whatever proved a verdict.

use super::{grammars, machines};
use crate::compare::certificate::Certificate;
use crate::compare::{Pair, Report};

/// It is empty unless the report is of a proof.
pub fn outline(pair: &Pair, report: &Report) -> Vec<String> {
    let Some(verified) = &report.certificate else {
        let note =
            |name| format!("The argument `{name}` decides this outright, so there are no lemmas.");
        return Vec::from_iter(report.proof.map(note));
    };
    let other_way = pair.other_way.as_deref().filter(|_| report.is_of_other_way);
    let pair = other_way.unwrap_or(pair);
    let lines = match verified.certificate() {
        Certificate::Inclusions(inclusions) => grammars::outline(pair, inclusions),
        Certificate::Runs(runs) => Some(machines::outline(pair, runs)),
    };
    lines.unwrap_or_default()
}
