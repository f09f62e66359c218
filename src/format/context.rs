//! What a question says of the machines that answer it. The loose notations go by it.

use crate::machine::{Model, Names};
use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub struct Context {
    pub alphabet: Option<Arc<Names>>,
    pub model: Option<Model>,
    /// The text is an answer, and so cannot change what is asked.
    pub is_answer: bool,
}
