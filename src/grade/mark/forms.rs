//! What the forms that a problem requires do to a mark.

use super::result::Mark;
use crate::compare::Pair;
use crate::feedback::Reveal;
use crate::form::{Finding, Form, Subject};
use crate::grade::assignment::keys::Visibility;
use crate::grade::assignment::problem::{Check, Kind, Problem};
use crate::machine::Machine;
use crate::property::Status;

const UNDECIDED: &str = "a form that the problem requires could not be decided";

impl Problem {
    /// A wrong form scales the score, so that a wrong language never earns more than the right one.
    pub fn apply_forms(&self, check: &Check, machine: &Machine, mark: &mut Mark) {
        if !matches!(check.kind, Kind::Equivalence(_)) {
            return;
        }
        mark.forms = self.forms(check, machine, mark.passed);
        let has = |status| mark.forms.iter().any(|finding| finding.status == status);
        if has(Status::Failed) {
            self.charge_for_form(mark);
        } else if mark.score > 0.0 {
            let is_undecided = has(Status::Unknown);
            let remarks = mark.forms.iter().filter_map(Finding::remark);
            mark.feedback.remarks.extend(remarks);
            if is_undecided {
                mark.flag(UNDECIDED);
            }
        }
    }

    fn charge_for_form(&self, mark: &mut Mark) {
        let credit = self.keys.wrong_form_credit;
        let feedback = &mut mark.feedback;
        if mark.passed {
            let headline = "wrong form: the language is right, and the form is not.".to_string();
            let verdict = std::mem::replace(&mut feedback.headline, headline);
            feedback.remarks.insert(0, verdict);
        }
        if mark.score > 0.0 {
            let percent = (credit * 1000.0).round() / 10.0;
            let remark = format!("An answer in the wrong form keeps {percent}% of its points.");
            feedback.remarks.push(remark);
        }
        mark.passed = false;
        mark.score *= credit;
    }

    /// Trees are compared only for the right language, whose witnesses they would otherwise repeat.
    pub fn forms(&self, check: &Check, machine: &Machine, is_right: bool) -> Vec<Finding> {
        let mut requirements = self.keys.requirements.clone();
        requirements
            .require
            .retain(|&form| is_right || form != Form::SameTrees);
        if requirements.is_empty() {
            return Vec::new();
        }
        let Ok(pair) = Pair::new(self.question_of(check), machine) else {
            return Vec::new();
        };
        requirements.judge(&Subject {
            may_quote_reference: self.keys.reveal >= Reveal::Witnesses
                && check.visibility == Visibility::Visible,
            ..Subject::of(&pair, machine, &self.keys.options)
        })
    }
}
