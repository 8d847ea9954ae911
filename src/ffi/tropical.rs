//! Initial ideals, tropical varieties and Gröbner cones.

use std::ffi::{c_char, c_int};

use super::basis::ecart_basis;
use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::status::ecart_status;
use crate::api::{Convention, Polynomial, Tropical, Weight, invalid};

/// An ideal over a field with a valuation v, prepared for questions about weights. The field is QQ
/// with a prime p, or K((t)), and its residue field k is GF(p) or K. A weight is text such as
/// "1,0,-1/2", with one rational number of any size for each polynomial variable.
pub struct ecart_tropical;
handle!(ecart_tropical, Tropical);

/// Frees a prepared ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_free(tropical: *mut ecart_tropical) {
    free!(tropical)
}

/// Prepares an ideal of QQ[x] or ZZ[x] with a `prime` such as "2", or one of K[[t]][x] over a
/// field with "". The `convention` is "max", where the term c * x^a with the largest
/// w.a - v(c) wins, or "min", where the least w.a + v(c) does. The ordering of the ring breaks
/// ties, and must be global in x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_new(
    ctx: *mut ecart_context,
    ideal: *const ecart_module,
    prime: *const c_char,
    convention: *const c_char,
    tropical: *mut *mut ecart_tropical,
) -> ecart_status {
    call!(ctx, ideal, prime, convention, tropical => {
        let convention = match convention {
            "max" => Convention::Max,
            "min" => Convention::Min,
            other => Err(invalid(format!("the convention is max or min, and not `{other:.40}`")))?,
        };
        let prepared = match prime {
            "" => Tropical::tadic(ctx, ideal)?,
            _ => Tropical::padic(ctx, ideal, prime)?,
        };
        tropical.set(prepared.with_convention(convention))
    })
}

/// Whether the weight lies in the tropical variety: whether the initial ideal is monomial-free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_contains(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    contained: *mut c_int,
) -> ecart_status {
    call!(ctx, tropical, weight, contained => {
        contained.set(tropical.contains(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// A monomial of the initial ideal in k[x], or zero if the weight lies in the tropical variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_monomial(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    monomial: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, tropical, weight, monomial => {
        let found = tropical.monomial(ctx, &Weight::parse(ctx, weight)?)?;
        monomial.set(found.unwrap_or_else(|| Polynomial::zero(tropical.residue_ring())))
    })
}

/// The initial form in k[x] of any element of the ideal's ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_initial_form(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    f: *const ecart_poly,
    weight: *const c_char,
    form: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, tropical, f, weight, form => {
        form.set(tropical.initial_form(ctx, f, &Weight::parse(ctx, weight)?)?)
    })
}

/// The initial form in the series ring, ZZ[[t]][x] or K[[t]][x]. A coefficient u * p^v becomes
/// (u mod p) * t^v, once f is multiplied by the least power of p that leaves no v negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_series_initial_form(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    f: *const ecart_poly,
    weight: *const c_char,
    form: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, tropical, f, weight, form => {
        form.set(tropical.series_initial_form(ctx, f, &Weight::parse(ctx, weight)?)?)
    })
}

/// The initial ideal in k[x], as its reduced basis under `dp`, smallest element first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_initial_ideal(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    initial: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, tropical, weight, initial => {
        initial.set(tropical.initial_ideal(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// The initial ideal in the series ring, as its reduced basis. With a prime it is that of p - t and
/// the generators, each scaled to coprime integer coefficients.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_series_initial_ideal(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    initial: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, tropical, weight, initial => {
        initial.set(tropical.series_initial_ideal(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// Generators of the ideal over the valued field, in its own ring, whose initial forms are a
/// Groebner basis of the initial ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_groebner_basis(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    basis: *mut *mut ecart_module,
) -> ecart_status {
    call!(ctx, tropical, weight, basis => {
        basis.set(tropical.groebner_basis(ctx, &Weight::parse(ctx, weight)?)?)
    })
}

/// An initially reduced standard basis, for homogeneous generators. Its ring is the series ring
/// under the weight (-1, w) of the max convention, and then the tiebreak.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_initially_reduced_basis(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weight: *const c_char,
    basis: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, tropical, weight, basis => {
        basis.set(tropical.initially_reduced_basis(ctx, &Weight::parse(ctx, weight)?)?)
    })
}
