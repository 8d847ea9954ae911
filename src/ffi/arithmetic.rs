//! Sums, products and powers.

use std::ffi::c_int;

use super::context::ecart_context;
use super::poly::ecart_poly;
use super::status::ecart_status;

/// f + g. Of two vectors, the shorter is filled up with zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_add(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    g: *const ecart_poly,
    sum: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, g, sum => sum.set(f.add(ctx, g)?))
}

/// f - g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_sub(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    g: *const ecart_poly,
    difference: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, g, difference => difference.set(f.sub(ctx, g)?))
}

/// The negative of f.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_neg(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    negative: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, negative => negative.set(f.neg(ctx)?))
}

/// f * g, of which at most one is a vector.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_mul(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    g: *const ecart_poly,
    product: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, g, product => product.set(f.mul(ctx, g)?))
}

/// The power of a polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_pow(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    exponent: u32,
    power: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, power => power.set(f.pow(ctx, exponent)?))
}

/// Whether f - g is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_equals(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    g: *const ecart_poly,
    equal: *mut c_int,
) -> ecart_status {
    call!(ctx, f, g, equal => equal.set(f.equals(ctx, g)?))
}
