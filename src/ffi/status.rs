//! Statuses, the version and strings.

use std::ffi::{CStr, CString, c_char, c_int};

use crate::error::ErrorKind;

/// The outcome of a call: `ECART_OK`, which is 0, or an error. Later versions may add errors.
pub type ecart_status = c_int;

/// The call has succeeded.
pub const ECART_OK: ecart_status = 0;
/// A text does not follow the syntax.
pub const ECART_ERROR_SYNTAX: ecart_status = 1;
/// A name is not a variable of the ring.
pub const ECART_ERROR_UNKNOWN_VARIABLE: ecart_status = 2;
/// An ordering is not total or not t-local.
pub const ECART_ERROR_ORDERING: ecart_status = 3;
/// The arguments belong to different rings or free modules.
pub const ECART_ERROR_RING_MISMATCH: ecart_status = 4;
/// An argument is NULL, out of range, a handle of another type, or otherwise not accepted.
pub const ECART_ERROR_INVALID_ARGUMENT: ecart_status = 5;
/// An exponent, a weight or a size is beyond the stated limits.
pub const ECART_ERROR_OVERFLOW: ecart_status = 6;
/// The result does not exist, as with the leading term of zero.
pub const ECART_ERROR_UNDEFINED: ecart_status = 7;
/// The result may exist, but this function cannot find it.
pub const ECART_ERROR_UNABLE: ecart_status = 8;
/// The time limit has passed.
pub const ECART_ERROR_TIME_LIMIT: ecart_status = 9;
/// The work would pass the memory limit.
pub const ECART_ERROR_MEMORY_LIMIT: ecart_status = 10;
/// The call was cancelled.
pub const ECART_ERROR_CANCELLED: ecart_status = 11;
/// A function supplied by the caller has failed.
pub const ECART_ERROR_CALLBACK: ecart_status = 12;
/// A fault in the library. All handles stay usable.
pub const ECART_ERROR_INTERNAL: ecart_status = 13;
/// Another call is using the context, whose error message is left alone.
pub const ECART_ERROR_BUSY: ecart_status = 14;

pub(super) fn status_of(kind: ErrorKind) -> ecart_status {
    match kind {
        ErrorKind::Syntax => ECART_ERROR_SYNTAX,
        ErrorKind::UnknownVariable => ECART_ERROR_UNKNOWN_VARIABLE,
        ErrorKind::Ordering => ECART_ERROR_ORDERING,
        ErrorKind::RingMismatch => ECART_ERROR_RING_MISMATCH,
        ErrorKind::InvalidArgument => ECART_ERROR_INVALID_ARGUMENT,
        ErrorKind::Overflow => ECART_ERROR_OVERFLOW,
        ErrorKind::Undefined => ECART_ERROR_UNDEFINED,
        ErrorKind::Unable | ErrorKind::File => ECART_ERROR_UNABLE,
        ErrorKind::TimeLimit => ECART_ERROR_TIME_LIMIT,
        ErrorKind::MemoryLimit => ECART_ERROR_MEMORY_LIMIT,
        ErrorKind::Cancelled => ECART_ERROR_CANCELLED,
        ErrorKind::Callback => ECART_ERROR_CALLBACK,
        ErrorKind::Internal => ECART_ERROR_INTERNAL,
    }
}

/// A few words for a status, such as "time limit". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn ecart_status_name(status: ecart_status) -> *const c_char {
    let name = match status {
        ECART_OK => c"ok",
        ECART_ERROR_SYNTAX => c"syntax error",
        ECART_ERROR_UNKNOWN_VARIABLE => c"unknown variable",
        ECART_ERROR_ORDERING => c"bad ordering",
        ECART_ERROR_RING_MISMATCH => c"ring mismatch",
        ECART_ERROR_INVALID_ARGUMENT => c"invalid argument",
        ECART_ERROR_OVERFLOW => c"overflow",
        ECART_ERROR_UNDEFINED => c"undefined",
        ECART_ERROR_UNABLE => c"unable",
        ECART_ERROR_TIME_LIMIT => c"time limit",
        ECART_ERROR_MEMORY_LIMIT => c"memory limit",
        ECART_ERROR_CANCELLED => c"cancelled",
        ECART_ERROR_CALLBACK => c"callback failed",
        ECART_ERROR_INTERNAL => c"internal error",
        ECART_ERROR_BUSY => c"context busy",
        _ => c"unknown status",
    };
    name.as_ptr()
}

/// The `ECART_VERSION` of the library that is running. The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn ecart_version() -> *const c_char {
    let version = CStr::from_bytes_until_nul(concat!(env!("CARGO_PKG_VERSION"), "\0").as_bytes());
    version.unwrap_or_default().as_ptr()
}

/// The `ECART_VERSION_NUMBER` of the library that is running.
#[unsafe(no_mangle)]
pub extern "C" fn ecart_version_number() -> u32 {
    env!("ECART_VERSION_NUMBER").parse().unwrap_or(0)
}

/// Frees a string that came through a `char **` output. Its length must not have changed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_string_free(string: *mut c_char) {
    if !string.is_null() {
        // SAFETY: such a string comes from `CString::into_raw`, and the caller gives it up.
        drop(unsafe { CString::from_raw(string) });
    }
}
