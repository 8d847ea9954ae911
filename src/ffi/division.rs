//! Division with remainder.

use std::ffi::{c_char, c_int};

use super::arguments::Output;
use super::context::ecart_context;
use super::module::ecart_module;
use super::poly::ecart_poly;
use super::status::ecart_status;
use crate::api::Division;
use crate::error::Result;

fn give(
    division: Division,
    unit: &Output<*mut ecart_poly>,
    quotients: &Output<*mut ecart_module>,
    remainder: &Output<*mut ecart_poly>,
) -> Result<()> {
    unit.set(division.unit)?;
    quotients.set(division.quotients)?;
    remainder.set(division.remainder)
}

/// Weak division by any list: unit * f = sum of `quotients[i] * divisors[i]` + remainder, with
/// LT(unit) = 1. No `LM(quotients[i]) * LM(divisors[i])` is above LM(f), and the remainder is zero
/// or has its leading term outside the module of the divisors' leading terms.
///
/// `quotients` is an ideal with one generator for each divisor. For input with O(t^N), the identity
/// holds modulo the least such power of (t).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_divide(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    divisors: *const ecart_module,
    unit: *mut *mut ecart_poly,
    quotients: *mut *mut ecart_module,
    remainder: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, divisors, unit, quotients, remainder => {
        give(f.divide(ctx, divisors)?, unit, quotients, remainder)
    })
}

/// Like `ecart_divide`, but the leading term of every entry of the remainder lies outside the
/// module of the divisors' leading terms (SID2).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_divide_componentwise(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    divisors: *const ecart_module,
    unit: *mut *mut ecart_poly,
    quotients: *mut *mut ecart_module,
    remainder: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, divisors, unit, quotients, remainder => {
        give(f.divide_componentwise(ctx, divisors)?, unit, quotients, remainder)
    })
}

/// Determinate division of x-homogeneous input, with DD1, DD2 and DDH and no unit. The quotients
/// and the remainder are power series, of which the terms outside (t)^precision are returned.
/// `exact` says whether these polynomials satisfy the identity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_divide_determinate(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    divisors: *const ecart_module,
    precision: u32,
    quotients: *mut *mut ecart_module,
    remainder: *mut *mut ecart_poly,
    exact: *mut c_int,
) -> ecart_status {
    call!(ctx, f, divisors, quotients, remainder, exact => {
        let division = f.divide_determinate(ctx, divisors, precision)?;
        exact.set(division.is_exact())?;
        quotients.set(division.quotients)?;
        remainder.set(division.remainder)
    })
}

/// Division of a constant by constants. If f lies in their ideal, the remainder is zero, and the
/// product of each quotient and its divisor is zero or lies outside the ideal of the earlier
/// divisors. Otherwise the remainder is f.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_divide_in_ground_ring(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    divisors: *const ecart_module,
    quotients: *mut *mut ecart_module,
    remainder: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, divisors, quotients, remainder => {
        let division = f.divide_in_ground_ring(ctx, divisors)?;
        quotients.set(division.quotients)?;
        remainder.set(division.remainder)
    })
}

/// Integer weights between commas, for the variables and then for the components of a module, under
/// which the leading monomial of each x-homogeneous generator is heavier than its other monomials.
/// Those of the series variables are negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_weight_vector(
    ctx: *mut ecart_context,
    module: *const ecart_module,
    weights: *mut *mut c_char,
) -> ecart_status {
    call!(ctx, module, weights => {
        let numbers = module.weight_vector(ctx)?;
        weights.set(numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(","))
    })
}

/// The paper's pRed: unit * f = quotient * relation + remainder, where `relation` is p-t. The unit
/// is a constant between 0 and p, and the remainder is zero or has the leading coefficient 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_p_reduce(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    relation: *const ecart_poly,
    unit: *mut *mut ecart_poly,
    quotient: *mut *mut ecart_poly,
    remainder: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, relation, unit, quotient, remainder => {
        let division = f.p_reduce(ctx, relation)?;
        quotient.set(division.quotients.get(0)?)?;
        unit.set(division.unit)?;
        remainder.set(division.remainder)
    })
}

/// The paper's SDwR: like `ecart_divide`, for divisors of the p-adic form. That is, over ZZ, first
/// p-t for a prime p, and then polynomials with the leading coefficient 1. The remainder is zero or
/// has the leading coefficient 1, and the leading term of the unit is an integer that p does not
/// divide.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_divide_padic(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    divisors: *const ecart_module,
    unit: *mut *mut ecart_poly,
    quotients: *mut *mut ecart_module,
    remainder: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, divisors, unit, quotients, remainder => {
        give(f.divide_padic(ctx, divisors)?, unit, quotients, remainder)
    })
}

/// The paper's SHDDwR: like `ecart_divide_determinate`, for divisors of the p-adic form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_divide_padic_determinate(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    divisors: *const ecart_module,
    precision: u32,
    quotients: *mut *mut ecart_module,
    remainder: *mut *mut ecart_poly,
    exact: *mut c_int,
) -> ecart_status {
    call!(ctx, f, divisors, quotients, remainder, exact => {
        let division = f.divide_padic_determinate(ctx, divisors, precision)?;
        exact.set(division.is_exact())?;
        quotients.set(division.quotients)?;
        remainder.set(division.remainder)
    })
}

/// Turns a division as `ecart_divide_padic` gives it into a polynomial one whose unit has the
/// leading term 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecart_standardize(
    ctx: *mut ecart_context,
    f: *const ecart_poly,
    divisors: *const ecart_module,
    given_unit: *const ecart_poly,
    given_quotients: *const ecart_module,
    given_remainder: *const ecart_poly,
    unit: *mut *mut ecart_poly,
    quotients: *mut *mut ecart_module,
    remainder: *mut *mut ecart_poly,
) -> ecart_status {
    call!(ctx, f, divisors, given_unit, given_quotients, given_remainder, unit, quotients, remainder => {
        let given = Division {
            unit: given_unit.clone(),
            quotients: given_quotients.clone(),
            remainder: given_remainder.clone(),
            precision: None,
        };
        give(f.standardize(ctx, divisors, &given)?, unit, quotients, remainder)
    })
}
