//! A certificate that one language lies within another.

use super::blocks::Blocks;
use super::counter::Counter;
use super::cyclic::{Induction, Joint};
use super::language::Language;
use super::wildcard::Wildcard;
use super::{fold, regular};
use crate::budget::Budget;
use crate::compare::certificate::refusal::Checked;
use crate::machine::{Word, WordSet};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Inclusion {
    /// The larger grammar is strongly regular.
    Regular,
    Folded,
    /// The words of the shape `w1* … wk*` are compared by their exponents. If the smaller language
    /// has others, there is a certificate for those.
    Blocks(Vec<Word>, Option<Box<Inclusion>>),
    /// The smaller language lies within the counter's, which has a certificate of its own.
    Counter(Counter, Box<Inclusion>),
    Cyclic(Induction),
    /// A certificate for the grammars in which one terminal stands for any of these.
    Wildcard(Word, Box<Inclusion>),
    /// A certificate for those words of the smaller language that are inputs.
    OnInputs(Box<Inclusion>),
}

/// The words of `language` that are inputs.
pub fn on_inputs(language: &Language, inputs: &WordSet, budget: &mut Budget) -> Checked<Language> {
    regular::restricted(language.grammar()?, inputs, budget).map(Language::Grammar)
}

/// The words of `language` that do not have the shape of `blocks`.
pub fn outside(language: &Language, blocks: &Blocks, budget: &mut Budget) -> Checked<Language> {
    on_inputs(
        language,
        &regular::complement(&blocks.shape(budget)?),
        budget,
    )
}

impl Inclusion {
    /// Checks that every input in the first language is in the second.
    pub fn verify(
        &self,
        [small, large]: [&Language; 2],
        inputs: &WordSet,
        budget: &mut Budget,
    ) -> Checked {
        let symbols = inputs.table().symbols;
        let grammars = || -> Checked<_> { Ok([small.grammar()?, large.grammar()?]) };
        match self {
            Inclusion::Regular => regular::verify(grammars()?, symbols, budget),
            Inclusion::Folded => fold::verify(grammars()?, budget),
            Inclusion::Cyclic(induction) => {
                induction.verify(Joint::new(grammars()?, symbols), budget)
            }
            Inclusion::Wildcard(class, rest) => {
                let patterns = Wildcard { class, symbols }.patterns(grammars()?, budget)?;
                let patterns = patterns.map(Language::Grammar);
                rest.verify(
                    patterns.each_ref(),
                    &WordSet::everything(symbols + 1),
                    budget,
                )
            }
            Inclusion::OnInputs(rest) => {
                rest.verify([&on_inputs(small, inputs, budget)?, large], inputs, budget)
            }
            Inclusion::Counter(counter, rest) => {
                counter.includes(small.grammar()?, symbols, budget)?;
                let between = Language::Grammar(counter.grammar(symbols, budget)?);
                rest.verify([&between, large], inputs, budget)
            }
            Inclusion::Blocks(words, rest) => {
                let blocks = Blocks::new(words, symbols)?;
                match (small, rest) {
                    // A set with words of another shape has no exponents.
                    (Language::Powers(_), _) => {}
                    (Language::Grammar(grammar), None) => {
                        regular::lies_within(grammar, &blocks.shape(budget)?, budget)?
                    }
                    (Language::Grammar(_), Some(rest)) => {
                        rest.verify([&outside(small, &blocks, budget)?, large], inputs, budget)?
                    }
                }
                blocks.verify([small, large], budget)
            }
        }
    }

    /// The argument that carries the most of it.
    pub fn name(&self) -> &'static str {
        match self {
            Inclusion::Regular => "regular-grammar",
            Inclusion::Folded => "folding",
            Inclusion::Blocks(..) => "bounded-language",
            Inclusion::Counter(..) => "counter",
            Inclusion::Cyclic(_) => "induction",
            Inclusion::OnInputs(rest) | Inclusion::Wildcard(_, rest) => rest.name(),
        }
    }
}
