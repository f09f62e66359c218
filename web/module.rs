//! The workbench's WebAssembly module. The script writes a request where `request` says, calls
//! `serve`, and reads the reply where `reply` says.

use counterword::Workbench;
use std::cell::RefCell;

thread_local! {
    static WORKBENCH: RefCell<Workbench> = RefCell::default();
    /// The request, and then the reply or the message of a panic.
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
}

#[unsafe(no_mangle)]
extern "C" fn request(length: usize) -> *mut u8 {
    BUFFER.set(vec![0; length]);
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn serve() {
    std::panic::set_hook(Box::new(|panic| BUFFER.set(panic.to_string().into_bytes())));
    let request = BUFFER.take();
    let reply = WORKBENCH.with_borrow_mut(|workbench| workbench.serve(&request));
    BUFFER.set(reply.into_bytes());
}

#[unsafe(no_mangle)]
extern "C" fn reply() -> *const u8 {
    BUFFER.with_borrow(|buffer| buffer.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn reply_length() -> usize {
    BUFFER.with_borrow(Vec::len)
}
