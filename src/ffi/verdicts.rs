//! The verdicts for many weights in one call.

use std::ffi::{c_char, c_int};

use super::basis::ecart_basis;
use super::context::ecart_context;
use super::poly::ecart_poly;
use super::status::ecart_status;
use super::tropical::ecart_tropical;
use crate::api::{Basis, Polynomial, Weight, out_of_range};
use crate::error::{Error, ErrorKind, Result};

/// The verdicts for a list of weights, in its order.
pub struct ecart_verdicts;
handle!(ecart_verdicts, Verdicts);

/// For each weight a monomial or zero, and the initial ideal if that was asked for.
pub(super) struct Verdicts(Vec<(Polynomial, Option<Basis>)>);

impl Verdicts {
    fn get(&self, index: usize) -> Result<&(Polynomial, Option<Basis>)> {
        let missing = || out_of_range(index, self.0.len(), "weights");
        self.0.get(index).ok_or_else(missing)
    }
}

/// Frees a list of verdicts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_verdicts_free(verdicts: *mut ecart_verdicts) {
    free!(verdicts)
}

/// Decides each of the `weights`, which stand on lines of their own or between semicolons. It
/// works on threads, and its progress counts the weights. If `initials` is 0, the initial ideals
/// are left out, and most weights off the variety cost next to nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_tropical_decide(
    ctx: *mut ecart_context,
    tropical: *const ecart_tropical,
    weights: *const c_char,
    initials: c_int,
    verdicts: *mut *mut ecart_verdicts,
) -> ecart_status {
    call!(ctx, tropical, weights, verdicts => {
        let weights = Weight::parse_list(ctx, weights)?;
        let zero = Polynomial::zero(tropical.residue_ring());
        let or_zero = |monomial: Option<Polynomial>| monomial.unwrap_or_else(|| zero.clone());
        verdicts.set(Verdicts(if initials == 0 {
            let monomials = tropical.monomials(ctx, &weights)?.into_iter();
            monomials.map(|monomial| (or_zero(monomial), None)).collect()
        } else {
            let found = tropical.decide_all(ctx, &weights)?.into_iter();
            found.map(|x| (or_zero(x.monomial), Some(x.initial))).collect()
        }))
    })
}

/// The number of weights.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_verdicts_count(
    ctx: *mut ecart_context,
    verdicts: *const ecart_verdicts,
    count: *mut usize,
) -> ecart_status {
    call!(ctx, verdicts, count => count.set(verdicts.0.len()))
}

/// Whether the weight with this index lies in the tropical variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_verdicts_contains(
    ctx: *mut ecart_context,
    verdicts: *const ecart_verdicts,
    index: usize,
    contained: *mut c_int,
) -> ecart_status {
    call!(ctx, verdicts, contained => contained.set(verdicts.get(index)?.0.is_zero()))
}

/// A new handle on a monomial of the initial ideal with this index, or on zero if it has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_verdicts_monomial(
    ctx: *mut ecart_context,
    verdicts: *const ecart_verdicts,
    index: usize,
    monomial: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, verdicts, monomial => monomial.set(verdicts.get(index)?.0.clone()))
}

/// A new handle on the initial ideal with this index. If they were left out, it is
/// `ECART_ERROR_UNDEFINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_verdicts_initial_ideal(
    ctx: *mut ecart_context,
    verdicts: *const ecart_verdicts,
    index: usize,
    initial: *mut *mut ecart_basis,
) -> ecart_status {
    call!(ctx, verdicts, initial => {
        let missing = || Error::new(ErrorKind::Undefined, "the initial ideals were left out");
        initial.set(verdicts.get(index)?.1.clone().ok_or_else(missing)?)
    })
}
