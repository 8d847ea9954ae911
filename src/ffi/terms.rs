//! Terms in bulk.

use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::ring::ecart_ring;
use super::status::ecart_status;
use crate::api::{Module, PackedTerms};

/// The terms of some generators, one after the other in four arrays.
///
/// `lengths` has the number of terms of each generator.
///
/// `monomials` has, for each term, one exponent for each variable and then the component: 0 in a
/// polynomial, and the i of gen(i) in a vector.
///
/// `sizes` has two numbers for each term: the limbs of the numerator, negated for a negative one,
/// and the limbs of the denominator, where 0 stands for the denominator 1.
///
/// `limbs` has the magnitudes of those numerators and denominators, least significant limb first,
/// as for `mpz_import(z, size, -1, 8, 0, 0, limbs)`.
pub struct ecart_terms;
handle!(ecart_terms, PackedTerms<'static>);

/// Frees terms, and with them their four arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_terms_free(terms: *mut ecart_terms) {
    free!(terms)
}

/// The module of this rank, or for rank 0 the ideal, from arrays as in `ecart_terms`, which are
/// copied. Each count is the number of entries of its array. Terms may come in any order, with
/// repeats and zeros; largest first takes linear time. A denominator must be a unit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_from_terms(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    rank: u32,
    lengths: *const usize,
    lengths_count: usize,
    monomials: *const u32,
    monomials_count: usize,
    sizes: *const i32,
    sizes_count: usize,
    limbs: *const u64,
    limbs_count: usize,
    module: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, ring, lengths[lengths_count], monomials[monomials_count], sizes[sizes_count], limbs[limbs_count], module => {
        let packed = PackedTerms::new(lengths, monomials, sizes, limbs);
        module.set(Module::from_packed(ctx, ring, rank, &packed)?)
    })
}

/// One polynomial, or vector of this rank, as in `ecart_module_from_terms`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_from_terms(
    ctx: *mut ecart_context,
    ring: *const ecart_ring,
    rank: u32,
    monomials: *const u32,
    monomials_count: usize,
    sizes: *const i32,
    sizes_count: usize,
    limbs: *const u64,
    limbs_count: usize,
    f: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, ring, monomials[monomials_count], sizes[sizes_count], limbs[limbs_count], f => {
        let lengths = [sizes.len() / 2];
        let packed = PackedTerms::new(&lengths, monomials, sizes, limbs);
        f.set(Module::from_packed(ctx, ring, rank, &packed)?.get(0)?)
    })
}

/// The terms of each generator, largest first. Fractions are in lowest terms, and residues least
/// and non-negative. The ground ring is ZZ, ZZ/m, GF(p) or QQ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_module_to_terms(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    terms: *mut *mut ecart_terms,
) -> ecart_status {
    call!(ctx, module, terms => terms.set(module.to_packed(ctx)?))
}

/// The terms of f as in `ecart_module_to_terms`, with one entry in `lengths`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_poly_to_terms(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    terms: *mut *mut ecart_terms,
) -> ecart_status {
    call!(ctx, f, terms => terms.set(f.to_packed(ctx)?))
}

/// The array `lengths` and its number of entries. It belongs to `terms`, and lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_terms_lengths(
    ctx: *mut ecart_context,
    terms: *const ecart_terms,
    lengths: *mut *const usize,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, terms, lengths, count => {
        lengths.set(&terms.lengths[..])?;
        count.set(terms.lengths.len())
    })
}

/// The array `monomials` and its number of entries. It belongs to `terms`, and lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_terms_monomials(
    ctx: *mut ecart_context,
    terms: *const ecart_terms,
    monomials: *mut *const u32,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, terms, monomials, count => {
        monomials.set(&terms.monomials[..])?;
        count.set(terms.monomials.len())
    })
}

/// The array `sizes` and its number of entries. It belongs to `terms`, and lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_terms_sizes(
    ctx: *mut ecart_context,
    terms: *const ecart_terms,
    sizes: *mut *const i32,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, terms, sizes, count => {
        sizes.set(&terms.sizes[..])?;
        count.set(terms.sizes.len())
    })
}

/// The array `limbs` and its number of entries. It belongs to `terms`, and lives as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_terms_limbs(
    ctx: *mut ecart_context,
    terms: *const ecart_terms,
    limbs: *mut *const u64,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, terms, limbs, count => {
        limbs.set(&terms.limbs[..])?;
        count.set(terms.limbs.len())
    })
}
