//! A certificate of equivalence, and the only way from one to a verdict.

use super::context_free::inclusion::Inclusion;
use super::context_free::language::Language;
use super::refusal::{Checked, ensure};
use super::turing::claim::{Claim, Runs};
use crate::budget::Budget;
use crate::compare::pair::Pair;
use crate::compare::side::Side;
use serde::{Deserialize, Serialize};

/// The most that checking one certificate may take.
pub const WORK: u64 = 30_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Certificate {
    /// The reference within the submission, and the submission within the reference.
    Inclusions([Inclusion; 2]),
    Runs(Runs),
}

/// A certificate that its checker has accepted. Nothing else makes one.
#[derive(Clone, Debug)]
pub struct Verified {
    certificate: Certificate,
    text: String,
}

impl Verified {
    /// Checks a certificate as a record holds it: in JSON, on one line.
    pub fn new(text: String, pair: &Pair, budget: &mut Budget) -> Checked<Verified> {
        budget.spend(text.len())?;
        let certificate: Certificate =
            serde_json::from_str(&text).map_err(|_| "it cannot be read")?;
        certificate.verify(pair, budget)?;
        Ok(Verified { certificate, text })
    }

    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }

    pub fn text(&self) -> &str {
        &self.text
    }
}

impl Certificate {
    fn verify(&self, pair: &Pair, budget: &mut Budget) -> Checked {
        match self {
            Certificate::Inclusions([forwards, backwards]) => {
                ensure(!pair.has_output(), "a side has no grammar")?;
                let reference = Language::of(pair, Side::Reference, budget)?;
                let submission = Language::of(pair, Side::Submission, budget)?;
                forwards.verify([&reference, &submission], pair.inputs(), budget)?;
                backwards.verify([&submission, &reference], pair.inputs(), budget)?;
            }
            Certificate::Runs(runs) => Claim::of(pair, budget)?.verify(runs, budget)?,
        }
        Ok(())
    }

    /// The argument that reports name: of two inclusions, the later in the manual's table.
    pub fn name(&self) -> &'static str {
        const ORDER: [&str; 5] = [
            "regular-grammar",
            "folding",
            "bounded-language",
            "induction",
            "counter",
        ];
        match self {
            Certificate::Inclusions([forwards, backwards]) => {
                let place = |name: &&str| ORDER.iter().position(|other| other == name);
                std::cmp::max_by_key(forwards.name(), backwards.name(), place)
            }
            Certificate::Runs(runs) => runs.name(),
        }
    }
}
