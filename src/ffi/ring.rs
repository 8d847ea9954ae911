//! Rings.

use std::ffi::{c_char, c_int};

use super::context::ecart_context;
use super::status::ecart_status;
use crate::api::{Ring, out_of_range};

/// A ring R[[t]][x], localised at its ordering. Rings with the same ground ring, variables and
/// ordering are equal, and their elements mix.
pub struct ecart_ring;
handle!(ecart_ring, Ring);

/// Frees a ring. Its elements keep what they need of it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_free(ring: *mut ecart_ring) {
    free!(ring)
}

/// Reads a ring such as "ZZ[[t]][x,y]" and an ordering such as "a(-1,3,3),lp". The ordering "" is
/// the default: weight -1 for series variables and 1 for the others, then dp.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_new(
    ctx: *mut ecart_context,
    text: *const c_char,
    order: *const c_char,
    ring: *mut *mut ecart_ring,
) -> ecart_status {
    call!(ctx, text, order, ring => ring.set(Ring::new(ctx, text, order)?))
}

/// The same ring under another ordering. `ecart_module_to_ring` brings elements over.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_with_order(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    order: *const c_char,
    result: *mut *mut ecart_ring,
) -> ecart_status {
    call!(ctx, ring, order, result => result.set(ring.with_order(ctx, order)?))
}

/// The ring as text, without its ordering.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_to_text(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, ring, text => text.set(ring.to_string()))
}

/// The ground ring as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_ground(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, ring, text => text.set(ring.ground()))
}

/// The ordering as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_order(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, ring, text => text.set(ring.order()))
}

/// The number of all variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_variable_count(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, ring, count => count.set(ring.variables().len()))
}

/// The number of series variables, which come first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_series_count(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, ring, count => count.set(ring.series_count()))
}

/// The name of the variable with this index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_variable_name(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    index: usize,
    name: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, ring, name => {
        let names = ring.variables();
        let missing = || out_of_range(index, names.len(), "variables");
        name.set(names.get(index).ok_or_else(missing)?.clone())
    })
}

/// Whether every variable is larger than 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_is_global(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    global: *mut c_int,
) -> ecart_status {
    call!(ctx, ring, global => global.set(ring.is_global()))
}

/// Whether two rings are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_equals(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    other: *const ecart_ring,
    equal: *mut c_int,
) -> ecart_status {
    call!(ctx, ring, other, equal => equal.set(ring == other))
}
