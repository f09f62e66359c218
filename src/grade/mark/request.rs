//! What one run of the grader adds to a problem's own settings.

use crate::question::Options;
use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Request {
    /// Seconds that a platform leaves for each search.
    pub timeout: Option<f64>,
    /// Words to try before searching.
    pub hints: Vec<Vec<String>>,
}

impl Request {
    /// `options`, with no more time than is left.
    pub fn limit(&self, options: &Options) -> Options {
        let left = self.timeout.map(|seconds| seconds.min(options.seconds()));
        Options {
            timeout: left.or(options.timeout),
            ..options.clone()
        }
    }
}
