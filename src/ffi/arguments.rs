//! From the pointers of a C caller to checked Rust values, and back.

use std::borrow::Cow;
use std::cell::Cell;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::ops::Deref;

use super::handle::{self, Handle};
use crate::api::invalid;
use crate::error::Result;

/// A pointer to one thing.
pub(super) trait Argument<'a> {
    type Checked: Deref;

    /// # Safety
    ///
    /// The pointer keeps the contract in `ffi/mod.rs` for `'a`.
    unsafe fn read(self, name: &str) -> Result<Self::Checked>;
}

/// A pointer to some things, which may be NULL if there are none.
pub(super) trait Array<'a> {
    type Checked: Deref;

    /// # Safety
    ///
    /// The pointer keeps the contract in `ffi/mod.rs` for `'a`.
    unsafe fn read(self, length: usize, name: &str) -> Result<Self::Checked>;
}

fn check_pointer<T>(pointer: *const T, name: &str) -> Result<()> {
    let fault = match pointer {
        _ if pointer.is_null() => "is NULL",
        _ if !pointer.is_aligned() => "is not aligned",
        _ => return Ok(()),
    };
    Err(invalid(format!("the argument `{name}` {fault}")))
}

/// # Safety
///
/// The pointer is NULL, or there are `length` items behind it that stay as they are for `'a`.
unsafe fn slice<'a, T>(pointer: *const T, length: usize, name: &str) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    check_pointer(pointer, name)?;
    // No process has more memory than this, so such a length is a negative number in disguise.
    if length as u128 * size_of::<T>() as u128 > (isize::MAX as u128).min(1 << 56) {
        return Err(invalid(format!(
            "the length {length} of `{name}` is out of range"
        )));
    }
    // SAFETY: the caller's promise, and the checks above.
    Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
}

impl<'a, H: Handle> Argument<'a> for *const H {
    type Checked = &'a H::Value;

    unsafe fn read(self, name: &str) -> Result<Self::Checked> {
        // SAFETY: the caller's promise.
        unsafe { handle::checked(self, name) }
    }
}

impl<'a> Argument<'a> for *const c_char {
    type Checked = Cow<'a, str>;

    unsafe fn read(self, name: &str) -> Result<Self::Checked> {
        check_pointer(self, name)?;
        // SAFETY: the caller's promise. The readers point out what is not UTF-8.
        Ok(unsafe { CStr::from_ptr(self) }.to_string_lossy())
    }
}

impl<'a, T: 'a> Argument<'a> for *mut T {
    type Checked = &'a Output<T>;

    unsafe fn read(self, name: &str) -> Result<Self::Checked> {
        check_pointer(self, name)?;
        // SAFETY: `Output<T>` has the layout of T, need not be initialised, and may be aliased.
        Ok(unsafe { &*self.cast::<Output<T>>() })
    }
}

macro_rules! arrays_of_numbers {
    ($($number:ty),*) => {$(
        impl<'a> Array<'a> for *const $number {
            type Checked = &'a [$number];

            unsafe fn read(self, length: usize, name: &str) -> Result<Self::Checked> {
                // SAFETY: the caller's promise.
                unsafe { slice(self, length, name) }
            }
        }
    )*};
}

arrays_of_numbers!(i8, u8, i32, u32, i64, u64, usize, *const c_void);

impl<H: Handle<Value: Clone>> Array<'_> for *const *mut H {
    type Checked = Vec<H::Value>;

    unsafe fn read(self, length: usize, name: &str) -> Result<Self::Checked> {
        // SAFETY: the caller's promise, for the array and for each handle in it.
        unsafe {
            let values = slice(self, length, name)?
                .iter()
                .enumerate()
                .map(|(i, &item)| {
                    let value = handle::get(item).map(Ok);
                    value.unwrap_or_else(|| handle::checked(item, &format!("{name}[{i}]")))
                });
            values.map(|value| value.cloned()).collect()
        }
    }
}

/// A place for a result.
#[repr(transparent)]
pub(super) struct Output<T>(Cell<MaybeUninit<T>>);

impl<T> Output<T> {
    /// Hands a value to the caller. It never fails: the `Result` lets it end the body of a call.
    pub(super) fn set<V>(&self, value: V) -> Result<()>
    where
        T: Given<V>,
    {
        self.0.set(MaybeUninit::new(T::from_value(value)));
        Ok(())
    }
}

/// The C form of a Rust value.
pub(super) trait Given<V> {
    fn from_value(value: V) -> Self;
}

impl<H: Handle> Given<H::Value> for *mut H {
    fn from_value(value: H::Value) -> Self {
        handle::new(value)
    }
}

/// The text as a C string. A NUL from a caller's input becomes a blank.
pub(super) fn c_string(text: String) -> CString {
    CString::new(text).unwrap_or_else(|error| {
        let bytes = error.into_vec().into_iter();
        let bytes: Vec<u8> = bytes.map(|b| if b == 0 { b' ' } else { b }).collect();
        CString::new(bytes).unwrap_or_default()
    })
}

impl Given<String> for *mut c_char {
    fn from_value(text: String) -> Self {
        c_string(text).into_raw()
    }
}

impl Given<bool> for c_int {
    fn from_value(truth: bool) -> Self {
        truth.into()
    }
}

/// A view of an array that a handle owns.
impl<T> Given<&[T]> for *const T {
    fn from_value(items: &[T]) -> Self {
        items.as_ptr()
    }
}

macro_rules! given_as_they_are {
    ($($number:ty),*) => {$(
        impl Given<$number> for $number {
            fn from_value(number: $number) -> Self {
                number
            }
        }
    )*};
}

given_as_they_are!(u32, i64, u64, usize);
