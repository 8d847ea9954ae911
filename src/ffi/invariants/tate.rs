//! Bases in Tate algebras.

use std::ffi::{c_char, c_int};

use crate::api::Tate;
use crate::ffi::context::ecart_context;
use crate::ffi::module::ecart_module;
use crate::ffi::poly::ecart_poly;
use crate::ffi::status::ecart_status;

/// A module over a Tate algebra, with an exact basis.
pub struct ecart_tate;
handle!(ecart_tate, Tate);

/// Frees a module over a Tate algebra.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tate_free(tate: *mut ecart_tate) {
    free!(tate)
}

/// The module that polynomials over QQ or ZZ generate over the Tate algebra for a prime and
/// log-radii r such as `0,-1/2`; the empty text stands for zeros. A term `c*x^a` has the valuation
/// `v(c) - r*a`. The least valuation leads, and the ring's global ordering breaks ties.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tate_new(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    prime: *const c_char,
    radii: *const c_char,
    tate: *mut *mut ecart_tate,
) -> ecart_status {
    call!(ctx, module, prime, radii, tate => tate.set(Tate::new(ctx, module, prime, radii)?))
}

/// The leading monomial of each element of the basis. Like the basis they lie in the ring over QQ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tate_leading(
    ctx: *mut ecart_context,
    tate: *const ecart_tate,
    leading: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, tate, leading => leading.set(tate.leading_monomials().clone()))
}

/// The reduced monic basis. Each element lacks just terms whose valuation is that of its leading
/// term plus `precision`, or more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tate_basis(
    ctx: *mut ecart_context,
    tate: *const ecart_tate,
    precision: u32,
    basis: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, tate, basis => basis.set(tate.basis(ctx, precision)?))
}

/// Whether f is a member. The answer is exact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tate_contains(
    ctx: *mut ecart_context,
    tate: *const ecart_tate,
    f: *const ecart_poly,
    member: *mut c_int,
) -> ecart_status {
    call!(ctx, tate, f, member => member.set(tate.contains(ctx, f)?))
}
