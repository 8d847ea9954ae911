//! Maps between rings.

use std::ffi::c_char;

use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::ring::ecart_ring;
use super::status::ecart_status;

/// The ring with one more polynomial variable, which comes last. Its ordering compares the x-degree
/// first, and then the monomials without that variable under the old ordering.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_ring_homogenized(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    variable: *const c_char,
    result: *mut *mut ecart_ring,
) -> ecart_status {
    call!(ctx, ring, variable, result => result.set(ring.homogenized(ctx, variable)?))
}

/// f in a ring over the same ground ring, each variable going to the one of its name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_to_ring(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    target: *const ecart_ring,
    result: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, target, result => result.set(f.to_ring(ctx, target)?))
}

/// Each generator in a ring over the same ground ring, each variable going to the one of its name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_to_ring(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    target: *const ecart_ring,
    result: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, target, result => result.set(module.to_ring(ctx, target)?))
}

/// f made x-homogeneous with the last variable of `target`, a ring such as `ecart_ring_homogenized`
/// gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_homogenize(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    target: *const ecart_ring,
    result: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, target, result => result.set(f.homogenize(ctx, target)?))
}

/// Each generator made x-homogeneous with the last variable of `target`, a ring such as
/// `ecart_ring_homogenized` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_homogenize(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    target: *const ecart_ring,
    result: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, target, result => result.set(module.homogenize(ctx, target)?))
}

/// f with the last variable set to 1, in a ring of the other variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_dehomogenize(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    target: *const ecart_ring,
    result: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, target, result => result.set(f.dehomogenize(ctx, target)?))
}

/// Each generator with the last variable set to 1, in a ring of the other variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_dehomogenize(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    target: *const ecart_ring,
    result: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, target, result => result.set(module.dehomogenize(ctx, target)?))
}
