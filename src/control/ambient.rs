//! The running call, for code that is handed no [`Control`] and returns no `Result`.
//!
//! Sums and products in a ground ring are such code, which keeps the loops over the basic rings
//! free of checks. Yet a product of polynomials can outlast a limit, and a caller's ring can fail.
//! Such an error unwinds, without the panic hook, to the nearest budget, race or call.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;
use std::sync::atomic::Ordering::Relaxed;

use super::Control;
use crate::error::{Error, ErrorKind, Result};

thread_local! {
    // Empty between calls. Without a destructor, it leaves nothing behind in a host's thread.
    static CURRENT: Cell<ManuallyDrop<Option<Rc<Control>>>> =
        const { Cell::new(ManuallyDrop::new(None)) };
}

fn replace_current(control: Option<Rc<Control>>) -> Option<Rc<Control>> {
    ManuallyDrop::into_inner(CURRENT.replace(ManuallyDrop::new(control)))
}

fn current() -> Option<Rc<Control>> {
    let control = replace_current(None);
    replace_current(control.clone());
    control
}

/// Runs `switch`, which goes to another coroutine and back.
pub(super) fn across<T>(switch: impl FnOnce() -> T) -> T {
    let own = replace_current(None);
    let value = switch();
    replace_current(own);
    value
}

/// A number that no other living thread has.
pub(super) fn this_thread() -> usize {
    CURRENT.with(|cell| std::ptr::from_ref(cell).addr())
}

/// Keeps the running call from starting threads and coroutines. In one that it has started, this
/// fails, and the work begins again on the caller's stack.
pub fn keep_on_calling_thread() -> Result<()> {
    let Some(control) = current() else {
        return Ok(());
    };
    control.call.pinned.store(true, Relaxed);
    if control.seat.is_none() && control.call.thread == this_thread() {
        return Ok(());
    }
    Err(Error::new(
        ErrorKind::Internal,
        "the ground ring needs the calling thread",
    ))
}

/// Runs `job`, and gives back the error with which it is abandoned.
pub(super) fn catch<T>(job: impl FnOnce() -> Result<T>) -> Result<T> {
    let outcome = catch_unwind(AssertUnwindSafe(job));
    outcome.unwrap_or_else(|payload| match payload.downcast::<Error>() {
        Ok(error) => Err(*error),
        Err(panic) => resume_unwind(panic),
    })
}

/// The value, or else the end of the running call with this error.
pub fn or_abandon<T>(outcome: Result<T>) -> T {
    outcome.unwrap_or_else(|error| resume_unwind(Box::new(error)))
}

/// Runs `job` as part of this thread's work, which an error ends. It counts, or a method that is
/// stuck in one product could never lose a race.
pub fn ambient<T>(job: impl FnOnce(&Control) -> Result<T>) -> T {
    or_abandon(match current() {
        // Where unwinding aborts, a lost race must not lead to it.
        Some(control) if cfg!(panic = "abort") => {
            let aside = Control::worker(control.call.clone());
            aside.scope.replace(control.scope.borrow().clone());
            job(&aside)
        }
        Some(control) => job(&control),
        None => job(&Control::default()),
    })
}

impl Control {
    /// Whether a ground ring has asked to be used on the calling thread alone.
    pub(super) fn is_pinned(&self) -> bool {
        self.call.pinned.load(Relaxed)
    }

    /// Runs `job` with this control as the one that [`ambient`] refers to.
    pub fn enter<T>(self, job: impl FnOnce(&Control) -> Result<T>) -> Result<T> {
        let control = Rc::new(self);
        let outer = replace_current(Some(control.clone()));
        let outcome = catch_unwind(AssertUnwindSafe(|| catch(|| job(&control))));
        replace_current(outer);
        outcome.unwrap_or_else(|panic| resume_unwind(panic))
    }
}
