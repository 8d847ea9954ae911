//! The frame of every C function.

/// `call!(ctx, a, b, array[length] => body)` runs `body`, a `Result<()>`, and gives its status.
///
/// In the body each listed name stands for the checked form of its pointer:
///
/// | Parameter | In the body |
/// |---|---|
/// | the context | `&Context` |
/// | `*const` handle | a reference to its value, such as `&Module` |
/// | `*const c_char` | `&str` |
/// | `*const` number, with `[length]` | a slice |
/// | `*const *mut` handle, with `[length]` | a slice of values |
/// | `*mut T` | an [`Output`](super::arguments::Output), to be set after all that can fail |
macro_rules! call {
    ($context:ident $(, $name:ident $([$length:ident])?)* => $body:expr) => {{
        // SAFETY: the contract of every C function, in `ffi/mod.rs`.
        let state = unsafe { $crate::ffi::context::State::of($context) };
        $crate::ffi::context::State::call(state, |$context| {
            let _ = &$context;
            $(
                // SAFETY: as above.
                let $name = unsafe { call!(@read $name $($length)?) }?;
                let $name = &*$name;
            )*
            $body
        })
    }};
    (@read $name:ident) => {
        $crate::ffi::arguments::Argument::read($name, stringify!($name))
    };
    (@read $name:ident $length:ident) => {
        $crate::ffi::arguments::Array::read($name, $length, stringify!($name))
    };
}

/// `handle!(ecart_ring, Ring)` makes the empty struct `ecart_ring` the C name of `Ring`.
macro_rules! handle {
    ($name:ident, $value:ty) => {
        impl $crate::ffi::handle::Handle for $name {
            type Value = $value;
            const NAME: &'static str = stringify!($name);
        }
    };
}

/// `free!(handle)` is the body of a `_free` function.
macro_rules! free {
    ($handle:ident) => {
        // SAFETY: the contract in `ffi/mod.rs`, and the caller gives the handle up.
        unsafe { $crate::ffi::handle::free($handle) }
    };
}
