//! The running call, for code that is handed no [`Control`] and returns no `Result`.
//!
//! Sums and products in a ground ring are such code, which keeps the loops over the basic rings
//! free of checks. Yet a product of polynomials can outlast a limit, and a caller's ring can fail.
//! Such an error unwinds, without the panic hook, to the nearest [`Control::enter`].

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::{Call, Control};
use crate::error::{Error, ErrorKind, Result};

thread_local! {
    // Empty between calls. Without a destructor, it leaves nothing behind in a host's thread.
    static CURRENT: Cell<ManuallyDrop<Option<Arc<Call>>>> =
        const { Cell::new(ManuallyDrop::new(None)) };
}

fn replace_current(call: Option<Arc<Call>>) -> Option<Arc<Call>> {
    ManuallyDrop::into_inner(CURRENT.replace(ManuallyDrop::new(call)))
}

fn current() -> Option<Arc<Call>> {
    let call = replace_current(None);
    replace_current(call.clone());
    call
}

/// A number that no other living thread has.
pub(super) fn this_thread() -> usize {
    CURRENT.with(|cell| std::ptr::from_ref(cell).addr())
}

/// Keeps the running call from starting threads. On one that it has started, this fails, and the
/// work begins again on the calling thread.
pub fn keep_on_calling_thread() -> Result<()> {
    let Some(call) = current() else {
        return Ok(());
    };
    call.pinned.store(true, Relaxed);
    if call.thread == this_thread() {
        return Ok(());
    }
    Err(Error::new(
        ErrorKind::Internal,
        "the ground ring needs the calling thread",
    ))
}

pub(super) fn enter<T>(call: Arc<Call>, job: impl FnOnce() -> Result<T>) -> Result<T> {
    let outer = replace_current(Some(call));
    let outcome = catch_unwind(AssertUnwindSafe(job));
    replace_current(outer);
    outcome.unwrap_or_else(|payload| match payload.downcast::<Error>() {
        Ok(error) => Err(*error),
        Err(panic) => resume_unwind(panic),
    })
}

/// The value, or else the end of the running call with this error.
pub fn or_abandon<T>(outcome: Result<T>) -> T {
    outcome.unwrap_or_else(|error| resume_unwind(Box::new(error)))
}

/// Runs `job` under the limits of the running call, which an error ends. Its work is not counted.
pub fn ambient<T>(job: impl FnOnce(&Control) -> Result<T>) -> T {
    or_abandon(job(
        &current().map_or_else(Control::default, Control::worker)
    ))
}

impl Control {
    /// Runs `job` with this call as the one that [`ambient`] and [`or_abandon`] refer to.
    pub fn enter<T>(&self, job: impl FnOnce() -> Result<T>) -> Result<T> {
        enter(self.call.clone(), job)
    }
}
