//! The official Cairo compiler and VM behind one call: a JSON request in, a JSON reply out.
//!
//! All state lives in linear memory, so the host may save that memory between calls and copy it
//! into a new instance. `src/toolchain/engine/protocol.ts` is the other side of this interface.

mod allocator;
mod code;
mod contracts;
mod database;
mod diagnostics;
mod execute;
mod format;
mod functions;
mod heap;
mod host_macros;
mod inspect;
mod link;
mod session;
mod shape;
mod stray_tests;
mod syntax_tree;
mod values;

use std::cell::RefCell;

use session::Session;

/// What went wrong with a request, in words.
type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

thread_local! {
    static SESSION: RefCell<Session> = RefCell::new(Session::new());
    /// Holds the request until `call`, and the reply after it.
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Gives the buffer this length and returns its address.
#[unsafe(no_mangle)]
pub extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the request in the buffer with its reply, and returns the reply's length.
#[unsafe(no_mangle)]
pub extern "C" fn call() -> usize {
    let reply = match answer(&BUFFER.take()) {
        Ok(value) => format!(r#"{{"ok":{value}}}"#),
        Err(error) => serde_json::json!({ "error": error.to_string() }).to_string(),
    };
    BUFFER.set(reply.into_bytes());
    BUFFER.with_borrow(Vec::len)
}

fn answer(request: &[u8]) -> Fallible<String> {
    let request = serde_json::from_slice(request)?;
    SESSION.with_borrow_mut(|session| session.answer(request))
}

/// Debian's wasi-libc has no threads. With these, rayon falls back to the calling thread.
#[cfg(feature = "pthread-stubs")]
mod pthread_stubs;
