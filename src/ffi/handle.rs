//! Opaque handles. Each starts with a tag, so that one of the wrong type is told apart.

use crate::api::invalid;
use crate::control::catch_panic;
use crate::error::Result;

/// A C type that stands for a Rust value.
pub(super) trait Handle {
    type Value: 'static;
    const NAME: &'static str;
    /// The FNV-1a hash of the name.
    const TAG: u64 = {
        let (mut hash, mut index) = (0xcbf2_9ce4_8422_2325_u64, 0);
        while index < Self::NAME.len() {
            hash = (hash ^ Self::NAME.as_bytes()[index] as u64).wrapping_mul(0x100_0000_01b3);
            index += 1;
        }
        hash
    };
}

#[repr(C)]
struct Tagged<T> {
    tag: u64,
    value: T,
}

pub(super) fn new<H: Handle>(value: H::Value) -> *mut H {
    Box::into_raw(Box::new(Tagged { tag: H::TAG, value })).cast()
}

/// Lends a value to `borrower` as a handle, and gives it back.
pub(super) fn lend<H: Handle, T>(
    value: H::Value,
    borrower: impl FnOnce(*const H) -> T,
) -> (T, H::Value) {
    let tagged = Tagged { tag: H::TAG, value };
    (borrower(std::ptr::from_ref(&tagged).cast()), tagged.value)
}

/// The value, or `None` for NULL and for a handle of another type. It does not allocate.
///
/// # Safety
///
/// The pointer is NULL, or a handle of any type that lives for `'a`.
pub(super) unsafe fn get<'a, H: Handle>(handle: *const H) -> Option<&'a H::Value> {
    let tag = handle.cast::<u64>();
    // SAFETY: every handle starts with its tag, and the right tag proves the type of the rest.
    unsafe {
        let fits = !tag.is_null() && tag.is_aligned() && tag.read() == H::TAG;
        fits.then(|| &(*handle.cast::<Tagged<H::Value>>()).value)
    }
}

/// The value, or an error that blames the parameter `name`.
///
/// # Safety
///
/// As for [`get`].
pub(super) unsafe fn checked<'a, H: Handle>(handle: *const H, name: &str) -> Result<&'a H::Value> {
    // SAFETY: the caller's promise.
    unsafe { get(handle) }.ok_or_else(|| match handle.is_null() {
        true => invalid(format!("the argument `{name}` is NULL")),
        false => invalid(format!("the argument `{name}` is not an {}", H::NAME)),
    })
}

/// Frees a handle. NULL and handles of other types are left alone.
///
/// # Safety
///
/// As for [`get`], and nothing else uses the handle now or later.
pub(super) unsafe fn free<H: Handle>(handle: *mut H) {
    // SAFETY: the caller's promise.
    if unsafe { get(handle) }.is_none() {
        return;
    }
    // SAFETY: the tag shows that `new` has made this box. The store is volatile so that it stays:
    // a use after this is then likely to be refused.
    let tagged = unsafe {
        handle.cast::<u64>().write_volatile(0);
        Box::from_raw(handle.cast::<Tagged<H::Value>>())
    };
    // There is no one to tell of a panic.
    let _ = catch_panic(|| {
        drop(tagged);
        Ok(())
    });
}
