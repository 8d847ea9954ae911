//! Bases and members in terms of the generators, syzygies and certificates.

use std::ffi::{c_char, c_int};

use super::basis::ecart_basis;
use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::ring::ecart_ring;
use super::status::ecart_status;
use crate::api::{Certificate, Module, Polynomial, invalid};

/// A standard basis with its transformation matrix: `units[i] * basis[i]` is the sum of all
/// `matrix[i][j] * generators[j]`, and each unit has the leading term 1. `units` is an ideal, and
/// `matrix` a module whose generators are its rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_lift(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    basis: *mut *mut ecart_basis,
    units: *mut *mut ecart_module,
    matrix: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, basis, units, matrix => {
        let lift = module.lift(ctx)?;
        basis.set(lift.basis)?;
        units.set(lift.units)?;
        matrix.set(lift.matrix)
    })
}

/// Whether f is a member. If so, unit * f is the sum of all `factors[j] * generators[j]`, and
/// LT(unit) = 1. If not, the unit is zero and `factors` is an ideal without generators.
/// For input with O(t^N), the answer and the identity hold modulo the least such power of (t).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_represent(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    f: *const ecart_poly,
    member: *mut c_int,
    unit: *mut *mut ecart_poly,
    factors: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, f, member, unit, factors => {
        let found = module.represent(ctx, f)?;
        member.set(found.is_some())?;
        let none = || (Polynomial::zero(f.ring()), Module::wrap(f.ring(), 0, Vec::new()));
        let parts = found.map_or_else(none, |found| (found.unit, found.quotients));
        unit.set(parts.0)?;
        factors.set(parts.1)
    })
}

/// Generators of the syzygies of the generators, as vectors with one entry for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_syz(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    syzygies: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, module, syzygies => syzygies.set(module.syzygies(ctx)?))
}

/// The ring under the Schreyer ordering of the generators: `m * gen(i)` compares as m times the
/// leading monomial of generator i does, and then the larger i wins.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_schreyer_ring(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    ring: *mut *mut ecart_ring,
) -> ecart_status {
    call!(ctx, module, ring => ring.set(module.schreyer_ring(ctx)?))
}

/// A standard basis of the syzygies of the generators, in the ring of `ecart_schreyer_ring`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_syz_basis(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    basis: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, module, basis => basis.set(module.syzygy_basis(ctx)?))
}

/// Identities that prove a list to be a standard basis of a module.
pub struct ecart_certificate;
handle!(ecart_certificate, Certificate);

/// Frees a certificate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_certificate_free(certificate: *mut ecart_certificate) {
    free!(certificate)
}

/// A standard basis of polynomial generators, with the identities that prove it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_certify(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    certificate: *mut *mut ecart_certificate,
) -> ecart_status {
    call!(ctx, module, certificate => certificate.set(module.certificate(ctx)?))
}

/// A part of a certificate, by name. The generators of a matrix are its rows.
///
/// "basis", "basis_units" and "basis_matrix" are as from `ecart_lift`. "generator_units" and
/// "generator_matrix" write the generators in the basis likewise. The rows of "pairs" generate the
/// syzygies of the basis's leading terms. Each combines the basis to the same element as its row of
/// "pair_matrix" does, which uses only smaller products of leading monomials.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_certificate_part(
    ctx: *mut ecart_context,
    certificate: *const ecart_certificate,
    name: *const c_char,
    part: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, certificate, name, part => {
        let mut parts = certificate.parts().into_iter();
        let unknown = || invalid(format!("a certificate has no part `{name:.40}`"));
        part.set(parts.find(|found| found.0 == name).ok_or_else(unknown)?.1.clone())
    })
}

/// Whether a certificate holds for these generators. It multiplies everything out, and uses no
/// standard basis algorithm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_certificate_check(
    ctx: *mut ecart_context,
    certificate: *const ecart_certificate,
    generators: *const ecart_module,
    valid: *mut c_int,
) -> ecart_status {
    call!(ctx, certificate, generators, valid => {
        valid.set(certificate.fault(ctx, generators)?.is_none())
    })
}
