//! Which routes there are, which ran, and what they do.

use std::ffi::{c_char, c_int, c_void};
use std::sync::{Arc, Mutex, PoisonError};

use super::arguments::c_string;
use super::context::ecart_context;
use super::status::ecart_status;
use crate::basis::Method;
use crate::control::Journal;

/// Gets the `data` of `ecart_context_explain`, and a line without its end, which is valid while
/// the callback runs. It may run on any thread of a call and on a 1 MiB stack of the library's own,
/// but never twice at once. It must return, and not jump or throw.
pub type ecart_log_callback = Option<unsafe extern "C" fn(data: *mut c_void, line: *const c_char)>;

/// The names that the option "method" takes besides "auto": one a line, each followed by blanks and
/// a sentence. The caller frees the text with `ecart_string_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_routes(
    ctx: *mut ecart_context,
    text: *mut *mut c_char,
) -> ecart_status {
    let line = |route: Method| format!("{:<14} {}\n", route.name(), route.summary());
    call!(ctx, text => text.set(Method::routes().map(line).collect::<String>()))
}

/// With `enabled` other than 0, starts a new record of the routes that this context's calls run.
/// A `log` that is not NULL then gets a line for each degree of each route: the size of the matrix,
/// its new rows, and its time. `data` is the caller's, and may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_explain(
    ctx: *mut ecart_context,
    enabled: c_int,
    log: ecart_log_callback,
    data: *mut c_void,
) -> ecart_status {
    // An address can go to other threads, and the lock keeps them apart.
    let address = Mutex::new(data.expose_provenance());
    call!(ctx => {
        let journal = log.map_or_else(Journal::new, |log| {
            Journal::with_log(move |line| {
                let address = address.lock().unwrap_or_else(PoisonError::into_inner);
                let data = std::ptr::with_exposed_provenance_mut(*address);
                // SAFETY: the caller vouches for the function, which only borrows the line.
                unsafe { log(data, c_string(line.to_owned()).as_ptr()) }
            })
        });
        ctx.set_journal((enabled != 0).then(|| Arc::new(journal)));
        Ok(())
    })
}

/// The record since `ecart_context_explain`, which is the same for any number of threads:
/// {"winner": NAME, "routes": [{"name": NAME, "work": N}, ...]}. The winner is that of the costliest
/// race, or null. Without a record the text is null. The caller frees the text with `ecart_string_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_context_explanation(
    ctx: *mut ecart_context,
    json: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, json => {
        let record = ctx.journal().map(|journal| journal.explanation().to_json());
        json.set(record.unwrap_or_else(|| "null".to_owned()))
    })
}
