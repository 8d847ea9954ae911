//! Turning a panic into an error.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use crate::error::{Error, ErrorKind, Result};

thread_local! {
    /// Whether a panic on this thread will come back as an error.
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work`, and catches a panic. No handle can be left half-changed, as all are immutable.
pub(super) fn guarded<T>(work: impl FnOnce() -> T) -> std::thread::Result<T> {
    let outer = GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    GUARDED.set(outer);
    outcome
}

/// Runs `work`. A panic becomes an internal error that has its message.
pub fn catch_panic<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    guarded(work).unwrap_or_else(|payload| {
        if let Some(error) = payload.downcast_ref::<Error>() {
            return Err(error.clone());
        }
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let cause = owned.or_else(|| payload.downcast_ref::<&str>().copied());
        let message = format!("internal error: {}", cause.unwrap_or("a panic"));
        Err(Error::new(ErrorKind::Internal, message))
    })
}

/// Keeps Rust from printing the panics that are caught here. Others print as before.
pub fn silence_caught_panics() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !GUARDED.get() {
                earlier(info);
            }
        }));
    });
}
