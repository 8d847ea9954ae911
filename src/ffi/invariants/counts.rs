//! Dimensions, and the monomials that they count.

use std::ffi::{c_char, c_int};

use num_bigint::BigInt;

use crate::api::Grading;
use crate::error::Result;
use crate::ffi::arguments::Output;
use crate::ffi::basis::ecart_basis;
use crate::ffi::context::ecart_context;
use crate::ffi::module::ecart_module;
use crate::ffi::poly::ecart_poly;
use crate::ffi::status::ecart_status;

fn give(found: Option<u64>, finite: &Output<c_int>, dimension: &Output<u64>) -> Result<()> {
    finite.set(found.is_some())?;
    dimension.set(found.unwrap_or(0))
}

fn spell(found: Option<BigInt>, finite: &Output<c_int>, text: &Output<*mut c_char>) -> Result<()> {
    finite.set(found.is_some())?;
    text.set(found.unwrap_or_default().to_string())
}

/// Over a field, whether the free module modulo this module has a finite dimension. If so,
/// `dimension` is that, and otherwise 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_quotient_dimension(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    finite: *mut c_int,
    dimension: *mut u64,
) -> ecart_status {
    call!(ctx, basis, finite, dimension => give(basis.quotient_dimension(ctx)?, finite, dimension))
}

/// Like `ecart_basis_quotient_dimension`, for the ideal of the partial derivatives of f.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_milnor_number(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    finite: *mut c_int,
    dimension: *mut u64,
) -> ecart_status {
    call!(ctx, f, finite, dimension => give(f.milnor_number(ctx)?, finite, dimension))
}

/// Like `ecart_basis_quotient_dimension`, for the ideal of f and its partial derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tjurina_number(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    finite: *mut c_int,
    dimension: *mut u64,
) -> ecart_status {
    call!(ctx, f, finite, dimension => give(f.tjurina_number(ctx)?, finite, dimension))
}

/// Like `ecart_basis_quotient_dimension`, but in decimal, so that it may be of any size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_quotient_dimension_text(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    finite: *mut c_int,
    dimension: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, basis, finite, dimension => spell(basis.colength(ctx)?, finite, dimension))
}

/// The Milnor number in decimal: that of the only generator, or else that of a complete
/// intersection at the origin, under a local ordering. It is finite for an isolated singularity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ideal_milnor_number(
    ctx: *mut ecart_context,
    ideal: *const ecart_module,
    finite: *mut c_int,
    number: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, ideal, finite, number => spell(ideal.milnor_number(ctx)?, finite, number))
}

/// Like `ecart_ideal_milnor_number`, for the Tjurina number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ideal_tjurina_number(
    ctx: *mut ecart_context,
    ideal: *const ecart_module,
    finite: *mut c_int,
    number: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, ideal, finite, number => spell(ideal.tjurina_number(ctx)?, finite, number))
}

/// The Krull dimension of the free module modulo this module, over a field, ZZ or ZZ/m. It is -1
/// if that quotient is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_krull_dimension(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    dimension: *mut i64,
) -> ecart_status {
    call!(ctx, module, dimension => dimension.set(module.krull_dimension(ctx)?))
}

/// Over a field, the monomials outside the leading module, largest first. Infinitely many, or more
/// than ten million, are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_kbase(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    monomials: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, basis, monomials => monomials.set(basis.monomials_outside(ctx)?))
}

/// Those of `ecart_kbase` whose degree lies between `low` and `high`, both included. `weights` and
/// `degrees` are as in `ecart_hilbert`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_kbase_in_degrees(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    weights: *const i64,
    weight_count: usize,
    degrees: *const i64,
    degree_count: usize,
    low: i64,
    high: i64,
    monomials: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, basis, weights[weight_count], degrees[degree_count], monomials => {
        let grading = Grading::new(weights, degrees);
        monomials.set(basis.monomials_outside_in(ctx, &grading, low..=high)?)
    })
}
