//! Leading terms, tails and degrees.

use std::ffi::c_int;

use super::context::ecart_context;
use super::poly::ecart_poly;
use super::status::ecart_status;

/// LT(f), the term with the largest monomial. For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_leading_term(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    term: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, term => term.set(f.leading_term()?))
}

/// LM(f), with the coefficient 1. For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_leading_monomial(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    monomial: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, monomial => monomial.set(f.leading_monomial()?))
}

/// LC(f), as a constant polynomial. For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_leading_coefficient(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    coefficient: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, coefficient => coefficient.set(f.leading_coefficient()?))
}

/// f - LT(f). For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_tail(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    tail: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, tail => tail.set(f.tail(ctx)?))
}

/// The degree in all variables. For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_degree(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    degree: *mut u64,
) -> ecart_status {
    call!(ctx, f, degree => degree.set(f.degree()?))
}

/// The degree in the polynomial variables. For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_x_degree(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    degree: *mut u64,
) -> ecart_status {
    call!(ctx, f, degree => degree.set(f.x_degree()?))
}

/// The degree in the series variables. For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_t_degree(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    degree: *mut u64,
) -> ecart_status {
    call!(ctx, f, degree => degree.set(f.t_degree()?))
}

/// The x-degree of f less that of LM(f). For zero it is `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_ecart(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    ecart: *mut u64,
) -> ecart_status {
    call!(ctx, f, ecart => ecart.set(f.ecart()?))
}

/// Whether all terms have the same x-degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_is_x_homogeneous(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    homogeneous: *mut c_int,
) -> ecart_status {
    call!(ctx, f, homogeneous => homogeneous.set(f.is_x_homogeneous()))
}
