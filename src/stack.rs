//! Room on the stack for deep recursion.

/// Runs `task` with at least `room` bytes of stack, on a new one of `size` if need be. WebAssembly
/// cannot change stacks, so its one stack is large from the start.
#[cfg_attr(target_family = "wasm", allow(unused_variables))]
pub fn with_room<T>(room: usize, size: usize, task: impl FnOnce() -> T) -> T {
    #[cfg(not(target_family = "wasm"))]
    return stacker::maybe_grow(room, size, task);
    #[cfg(target_family = "wasm")]
    return task();
}
