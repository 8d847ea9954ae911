//! Polynomials and vectors.

use std::ffi::{c_char, c_int};

use super::context::ecart_context;
use super::ring::ecart_ring;
use super::status::ecart_status;
use crate::api::{Context, Polynomial};
use crate::error::Result;

/// Runs what copies terms of f, if the memory limit allows it.
fn copying<T>(context: &Context, f: &Polynomial, copy: impl FnOnce() -> Result<T>) -> Result<T> {
    context.run(|control| f.ring().raw().reserve_terms(f.term_count(), control))?;
    copy()
}

/// A polynomial or a vector. It may also be a series: a quotient by a unit such as "x/(1-t)", or
/// "f + O(t^N)".
pub struct ecart_poly;
handle!(ecart_poly, Polynomial);

/// Frees a polynomial or a vector.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_free(poly: *mut ecart_poly) {
    free!(poly)
}

/// Reads a polynomial such as "4*x^2+3*x*y", or a vector such as "[x,1-t]".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_parse(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    text: *const c_char,
    f: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, ring, text, f => f.set(Polynomial::parse(ctx, ring, text)?))
}

/// The variable with this index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_variable(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    index: usize,
    f: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, ring, f => f.set(Polynomial::variable(ring, index)?))
}

/// The vector with these entries, of which there is at least one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_vector(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    entries: *const *mut ecart_poly,
    count: usize,
    f: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, ring, entries[count], f => f.set(Polynomial::vector(ctx, ring, entries)?))
}

/// The text of f: expanded, largest term first, and a vector with every entry written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_to_text(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    text: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, f, text => text.set(f.to_text(ctx)?))
}

/// A new handle on the ring of f.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_ring(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    ring: *mut *mut ecart_ring,
) -> ecart_status {
    call!(ctx, f, ring => ring.set(f.ring().clone()))
}

/// The number of entries of a vector; 0 for a polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_rank(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    rank: *mut u32,
) -> ecart_status {
    call!(ctx, f, rank => rank.set(f.rank()))
}

/// The number of terms; for a series, that of its numerator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_term_count(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, f, count => count.set(f.term_count()))
}

/// Whether f is exactly zero, which O(t^N) is not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_is_zero(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    zero: *mut c_int,
) -> ecart_status {
    call!(ctx, f, zero => zero.set(f.is_zero()))
}

/// The entry of a vector with this index: that of gen(index + 1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_entry(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    index: usize,
    entry: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, entry => entry.set(copying(ctx, f, || f.entry(index))?))
}

/// The g of f = g/u + O(t^N). A polynomial is its own numerator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_numerator(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    numerator: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, numerator => numerator.set(copying(ctx, f, || Ok(f.numerator()))?))
}

/// The u of f = g/u + O(t^N), a unit with the leading term 1. It is 1 for a polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_denominator(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    denominator: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, denominator => denominator.set(f.denominator()))
}

/// The N of f = g/u + O(t^N), or -1 if f is exact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_precision(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    precision: *mut i64,
) -> ecart_status {
    call!(ctx, f, precision => precision.set(f.precision().map_or(-1, i64::from)))
}
