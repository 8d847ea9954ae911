//! Reduced forms, and other shapes of a basis.

use std::ffi::c_int;

use super::basis::ecart_basis;
use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::ring::ecart_ring;
use super::status::ecart_status;
use crate::api::invalid;
use crate::error::Result;

fn optional(precision: i64) -> Result<Option<u32>> {
    let refusal = |_| invalid(format!("the precision {precision} is out of range"));
    let given = (precision != -1).then(|| u32::try_from(precision).map_err(refusal));
    given.transpose()
}

/// The reduced normal form: no term lies in the leading module, and coefficients are least non-
/// negative residues. It is a series in general, of which the terms outside (t)^precision are
/// returned. `exact` says whether that is all of it.
///
/// A precision of -1 asks for the whole form. The status is `ECART_ERROR_UNABLE` if that is not found to
/// be a polynomial. With a precision, it is never so for x-homogeneous generators
/// and an element whose denominator is free of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_reduced_form(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    f: *const ecart_poly,
    precision: i64,
    reduced: *mut *mut ecart_poly,
    exact: *mut c_int,
) -> ecart_status {
    call!(ctx, basis, f, reduced, exact => {
        let found = basis.reduced_form(ctx, f, optional(precision)?)?;
        exact.set(found.exact)?;
        reduced.set(found.value)
    })
}

/// `ecart_basis_reduced_form` for each of a list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_reduced_forms(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    list: *const ecart_module,
    precision: i64,
    reduced: *mut *mut ecart_module,
    exact: *mut c_int,
) -> ecart_status {
    call!(ctx, basis, list, reduced, exact => {
        let found = basis.reduced_forms(ctx, list, optional(precision)?)?;
        exact.set(found.exact)?;
        reduced.set(found.value)
    })
}

/// The reduced basis: each leading term, and the reduced form of its tail. The precision is as for
/// `ecart_basis_reduced_form`. From `ecart_std`, equal modules give equal lists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_reduced(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    precision: i64,
    reduced: *mut *mut ecart_module,
    exact: *mut c_int,
) -> ecart_status {
    call!(ctx, basis, reduced, exact => {
        let found = basis.reduced(ctx, optional(precision)?)?;
        exact.set(found.exact)?;
        reduced.set(found.value)
    })
}

/// A list, reduced with respect to any other: each element keeps its leading term, and no term of a
/// tail lies in the module of the divisors' leading terms. The precision is as for
/// `ecart_basis_reduced_form`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_reduce_tails(
    ctx: *mut ecart_context,
    list: *const ecart_module,
    divisors: *const ecart_module,
    precision: i64,
    reduced: *mut *mut ecart_module,
    exact: *mut c_int,
) -> ecart_status {
    call!(ctx, list, divisors, reduced, exact => {
        let found = list.reduce_tails(ctx, divisors, optional(precision)?)?;
        exact.set(found.exact)?;
        reduced.set(found.value)
    })
}

/// A part of a basis in which no leading term lies in the module of the others. It is a standard
/// basis, but need not be strong.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_minimal(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    minimal: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, basis, minimal => minimal.set(basis.minimal(ctx)?))
}

/// An x-homogeneous basis as one of the same ring under another ordering. The status is
/// `ECART_ERROR_UNABLE` if a leading monomial changes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_reorder(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    ring: *const ecart_ring,
    reordered: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, basis, ring, reordered => reordered.set(basis.reorder(ctx, ring)?))
}

/// The elements of a standard basis up to an x-degree, for x-homogeneous generators. Calls on the
/// result refuse elements of a larger x-degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_std_up_to(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    x_degree: u64,
    basis: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, module, basis => basis.set(module.standard_basis_up_to(ctx, x_degree)?))
}

/// The least N among generators f + O(t^N), or -1 if all are exact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_precision(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    precision: *mut i64,
) -> ecart_status {
    call!(ctx, module, precision => precision.set(module.precision().map_or(-1, i64::from)))
}

/// The precision N of the generators, or -1. With one, this is a basis of M + (t)^N F, and
/// `certified` says whether it is proved to be one of M itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_basis_precision(
    ctx: *mut ecart_context,
    basis: *const ecart_basis,
    precision: *mut i64,
    certified: *mut c_int,
) -> ecart_status {
    call!(ctx, basis, precision, certified => {
        precision.set(basis.precision().map_or(-1, i64::from))?;
        certified.set(basis.is_certified())
    })
}
