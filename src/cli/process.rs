//! What several commands ask of the process: its arguments and its threads.

use crate::diagnostic::{Code, Diagnostic};

/// Holds even where the arguments cannot be parsed.
pub fn wants_json() -> bool {
    std::env::args_os().any(|argument| argument == "--json")
}

/// `jobs` threads, or for 0 one for each core.
pub fn thread_pool(jobs: usize) -> Result<rayon::ThreadPool, Diagnostic> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.min(1024))
        .stack_size(16 << 20)
        .build();
    pool.map_err(|error| Diagnostic::error(Code::Io, format!("cannot start threads: {error}")))
}
