//! What can be learnt of a Turing machine by running it.
//!
//! `samples` are its runs on short inputs, and on longer ones that reach its other moves. From
//! those, `work_symbols` guesses its input alphabet, `results` tells a computed result from the
//! marks that a decider leaves, and `format` finds a small DFA for the words that it accepts, if
//! there is one. None of this is proof: it chooses defaults, and raises doubts.

mod format;
mod results;
mod samples;
mod work_symbols;

pub use format::accepted_format;
pub use results::Results;
pub use samples::{MOST_STEPS, Sample, Samples};
pub use work_symbols::{Guess, is_sign};
