//! Contexts: options, cancellation, progress and the last error.

use std::ffi::{CString, c_char, c_int, c_void};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};

use super::arguments::{Argument, c_string};
use super::handle;
use super::interrupt::TRAPS;
use super::status::{
    ECART_ERROR_BUSY, ECART_ERROR_CANCELLED, ECART_ERROR_INVALID_ARGUMENT, ECART_OK, ecart_status,
    status_of,
};
use crate::api::{Canceller, Context, invalid};
use crate::control::{Progress, catch_panic, silence_caught_panics};
use crate::error::{Position, Result};

/// Options, limits, cancellation and the last error. It serves one call at a time, so each thread
/// has its own. Any handle may be used with any context.
pub struct ecart_context;
handle!(ecart_context, State);

/// A snapshot of a running call, valid while the progress callback runs.
pub struct ecart_progress;
handle!(ecart_progress, Progress);

/// Gets the `data` of `ecart_context_set_progress`. A result other than 0 cancels the call. It
/// must return, and not jump or throw.
pub type ecart_progress_callback =
    Option<unsafe extern "C" fn(data: *mut c_void, progress: *const ecart_progress) -> c_int>;

pub(super) struct State {
    /// Locked for the whole of a call.
    context: Mutex<Context>,
    canceller: Canceller,
    /// Whether calls set each of the [`TRAPS`].
    catches: [AtomicBool; 2],
    error: Mutex<(CString, Option<Position>)>,
}

impl State {
    /// # Safety
    ///
    /// The pointer is NULL, or a handle of any type that lives for `'a`.
    pub(super) unsafe fn of<'a>(ctx: *const ecart_context) -> Option<&'a State> {
        // SAFETY: the caller's promise.
        unsafe { handle::get(ctx) }
    }

    /// Runs the body of a C function, and records its error.
    pub(super) fn call(
        state: Option<&State>,
        body: impl FnOnce(&mut Context) -> Result<()>,
    ) -> ecart_status {
        let Some(state) = state else {
            return ECART_ERROR_INVALID_ARGUMENT;
        };
        let mut context = match state.context.try_lock() {
            Ok(context) => context,
            Err(TryLockError::Poisoned(context)) => context.into_inner(),
            Err(TryLockError::WouldBlock) => return ECART_ERROR_BUSY,
        };
        let traps = [0, 1].map(|i| state.catches[i].load(Relaxed).then_some(&TRAPS[i]));
        context.limits.signals = traps.map(|trap| Some(trap?.enter()));
        let outcome = catch_panic(|| body(&mut context));
        let status = outcome.map_or_else(|error| state.record(&error), |()| ECART_OK);
        // The host's handler may jump out, so nothing is held when it can next run.
        drop(context);
        let owed = traps.map(|x| x.filter(|trap| trap.leave(status == ECART_ERROR_CANCELLED)));
        owed.into_iter().flatten().for_each(|trap| trap.pass_on());
        status
    }

    fn catch(state: Option<&State>, trap: usize, enabled: c_int) -> ecart_status {
        State::call(state, |_| {
            state.inspect(|state| state.catches[trap].store(enabled != 0, Relaxed));
            Ok(())
        })
    }

    fn record(&self, error: &crate::Error) -> ecart_status {
        *self.error() = (c_string(error.to_string()), error.position());
        status_of(error.kind())
    }

    fn error(&self) -> MutexGuard<'_, (CString, Option<Position>)> {
        self.error.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A new context with the default options. Free it with `ecart_context_free`.
#[unsafe(no_mangle)]
pub extern "C" fn ecart_context_new() -> *mut ecart_context {
    silence_caught_panics();
    let context = Context::new();
    handle::new(State {
        canceller: context.canceller(),
        context: Mutex::new(context),
        catches: Default::default(),
        error: Mutex::default(),
    })
}

/// Frees a context that no call is using. The handles made with it stay valid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_free(ctx: *mut ecart_context) {
    free!(ctx)
}

/// The message of the last call that failed, or "" if none has; never NULL. The context owns the
/// string, which is valid until the next call with it fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_error(ctx: *const ecart_context) -> *const c_char {
    // SAFETY: the contract in `ffi/mod.rs`.
    match unsafe { State::of(ctx) } {
        Some(state) => state.error().0.as_ptr(),
        None => c"the argument `ctx` is NULL or not an ecart_context".as_ptr(),
    }
}

/// The line and the column, counted from 1, of the last error in its text; 0 if it has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_error_position(
    ctx: *mut ecart_context,
    line: *mut usize,
    column: *mut usize,
) -> ecart_status {
    // SAFETY: the contract in `ffi/mod.rs`.
    let position = unsafe { State::of(ctx) }.and_then(|state| state.error().1);
    call!(ctx, line, column => {
        line.set(position.map_or(0, |position| position.line))?;
        column.set(position.map_or(0, |position| position.column))
    })
}

/// Sets an option. Limits apply to each call by itself.
///
///   time_limit    seconds; "0", the default, is none
///   memory_limit  bytes by which the process may grow, or a size such as "500M"; "0", the
///                 default, is two thirds of what is free
///   threads       threads that compute at once; "0", the default, is one for each core
///   method        "auto", or a name from `ecart_routes`
///
/// A key that starts with "unstable_" is for the library's own tests, and may change or go.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_set_option(
    ctx: *mut ecart_context,
    key: *const c_char,
    value: *const c_char,
) -> ecart_status {
    call!(ctx, key, value => ctx.set_option(key, value))
}

/// The value of an option. The caller frees it with `ecart_string_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_option(
    ctx: *mut ecart_context,
    key: *const c_char,
    value: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, key, value => value.set(ctx.option(key)?))
}

/// Stops the running call, and all later ones that compute until `ecart_context_reset`. It is
/// safe from any thread and from a signal handler.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_cancel(ctx: *mut ecart_context) -> ecart_status {
    // SAFETY: the contract in `ffi/mod.rs`.
    let Some(state) = (unsafe { State::of(ctx) }) else {
        return ECART_ERROR_INVALID_ARGUMENT;
    };
    state.canceller.cancel();
    ECART_OK
}

/// Lets calls run again after `ecart_context_cancel`. The options stay as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_reset(ctx: *mut ecart_context) -> ecart_status {
    call!(ctx => {
        ctx.canceller().reset();
        Ok(())
    })
}

/// With `enabled` other than 0, Ctrl-C cancels the running call, and leaves the context usable.
/// If calls with this setting overlap in several threads, it cancels them until none is running.
///
/// Each call then replaces the process's SIGINT handler, and puts it back as it ends. A signal
/// that comes too late to stop the call goes on to that handler. This is for hosts that cannot
/// call `ecart_context_cancel` from a handler of their own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_catch_interrupt(
    ctx: *mut ecart_context,
    enabled: c_int,
) -> ecart_status {
    // SAFETY: the contract in `ffi/mod.rs`.
    State::catch(unsafe { State::of(ctx) }, 0, enabled)
}

/// The same for SIGALRM, in a host whose time limits use `alarm`. The signal stops the call, and
/// always goes on to the host's handler, on the calling thread, before the call returns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_catch_alarm(
    ctx: *mut ecart_context,
    enabled: c_int,
) -> ecart_status {
    // SAFETY: the contract in `ffi/mod.rs`.
    State::catch(unsafe { State::of(ctx) }, 1, enabled)
}

/// Sets a function that runs on the calling thread as a computation starts, and then about every
/// 20 ms. A NULL `callback` removes it. `data` is the caller's, and may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_set_progress(
    ctx: *mut ecart_context,
    callback: ecart_progress_callback,
    data: *mut c_void,
) -> ecart_status {
    // An address can go into a `Send` closure. The closure only runs on the thread of a call.
    let address = data.expose_provenance();
    call!(ctx => {
        match callback {
            None => ctx.clear_progress(),
            Some(callback) => ctx.set_progress(move |progress| {
                let data = std::ptr::with_exposed_provenance_mut(address);
                // SAFETY: the caller vouches for the function, which only borrows the snapshot.
                handle::lend(*progress, |snapshot| unsafe { callback(data, snapshot) }).0 == 0
            }),
        }
        Ok(())
    })
}

/// One figure of a snapshot, or -1 for NULL or an unknown key. The keys are "seconds", "degree",
/// "elements" and "pairs"; for a call that works through a list, "items" and "items_done"; and for
/// a variety, "cells" and "ridges".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_progress_value(
    progress: *const ecart_progress,
    key: *const c_char,
) -> f64 {
    let value = || {
        // SAFETY: the contract in `ffi/mod.rs`.
        let (progress, key) = unsafe {
            (
                Argument::read(progress, "progress")?,
                Argument::read(key, "key")?,
            )
        };
        let count = match &*key {
            "seconds" => return Ok(progress.elapsed.as_secs_f64()),
            "degree" => progress.degree,
            "elements" => progress.elements,
            "pairs" => progress.pairs,
            "items" => progress.items,
            "items_done" => progress.items_done,
            "cells" => progress.cells,
            "ridges" => progress.ridges,
            _ => return Err(invalid("an unknown key")),
        };
        Ok(count as f64)
    };
    value().unwrap_or(-1.0)
}
