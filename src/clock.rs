//! The safety nets of one thread: the clock, and the memory. Unlike counted work they differ
//! between machines, so a result that either has touched is not final.

use std::cell::Cell;
use std::time::Instant;

thread_local! {
    static DEADLINE: Cell<Option<Instant>> = const { Cell::new(None) };
    static INTERRUPTIONS: Cell<u64> = const { Cell::new(0) };
}

/// The workbench has no clock. There the student is the safety net, and cancels.
pub fn now() -> Option<Instant> {
    (!cfg!(target_family = "wasm")).then(Instant::now)
}

/// Runs `task` with a deadline for the simulators, which take no budget from their callers.
pub fn until<T>(deadline: Option<Instant>, task: impl FnOnce() -> T) -> T {
    struct Restore(Option<Instant>);
    impl Drop for Restore {
        fn drop(&mut self) {
            DEADLINE.set(self.0);
        }
    }
    let _restore = Restore(DEADLINE.replace(deadline));
    task()
}

pub fn deadline() -> Option<Instant> {
    DEADLINE.get()
}

/// The time or the memory ran out.
pub fn note_interruption() {
    INTERRUPTIONS.set(INTERRUPTIONS.get() + 1);
}

/// Also says whether anything in `task` was interrupted, even if it went on in another way.
pub fn watch<T>(task: impl FnOnce() -> T) -> (T, bool) {
    let before = INTERRUPTIONS.get();
    let result = task();
    (result, INTERRUPTIONS.get() != before)
}
