//! Monomials and their orderings.
//!
//! A *plain* monomial is a `[u32]`: one exponent for each variable, then the component, which is 0
//! in a polynomial and counts from 1 in a vector. The fast algorithms intern monomials in a
//! [`Table`], where comparing and multiplying are word operations.

mod hilbert;
mod key;
mod mask;
mod order;
mod sorter;
mod sums;
mod table;
mod tree;

use crate::error::{Error, ErrorKind, Result};
pub use hilbert::{Hilbert, Numerator};
pub use order::{Components, MonomialOrder, WeightRow};
pub use sorter::Sorter;
pub use sums::Sums;
pub use table::{FIRST_ROOM, Id, Table};
pub use tree::DivisorTree;

/// The largest exponent of a variable.
pub const MAX_EXPONENT: u32 = i32::MAX as u32;

/// The exponent, or the error for one beyond [`MAX_EXPONENT`].
#[inline]
pub fn checked_exponent(exponent: u64) -> Result<u32> {
    if exponent > u64::from(MAX_EXPONENT) {
        let message = format!("exponent overflow: {exponent} is above the limit of {MAX_EXPONENT}");
        return Err(Error::new(ErrorKind::Overflow, message));
    }
    Ok(exponent as u32)
}

#[inline]
pub fn exponents(monomial: &[u32]) -> &[u32] {
    &monomial[..monomial.len() - 1]
}

#[inline]
pub fn component(monomial: &[u32]) -> u32 {
    monomial[monomial.len() - 1]
}

/// The sum of some exponents.
#[inline]
pub fn degree(exponents: &[u32]) -> u64 {
    exponents.iter().map(|&e| u64::from(e)).sum()
}

/// Whether both lie in one component and a divides b.
#[inline]
pub fn divides(a: &[u32], b: &[u32]) -> bool {
    component(a) == component(b) && a.iter().zip(b).all(|(x, y)| x <= y)
}

/// The monomial a/b in component 0, where b divides a.
pub fn quotient(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().zip(b).map(|(x, y)| x - y).collect()
}

/// The least common multiple of two monomials of one component.
pub fn lcm(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().zip(b).map(|(x, y)| *x.max(y)).collect()
}

/// Appends the product of two monomials, of which at most one has a component.
#[inline]
pub fn push_product(a: &[u32], b: &[u32], out: &mut Vec<u32>) -> Result<()> {
    for (&x, &y) in a.iter().zip(b) {
        out.push(checked_exponent(u64::from(x) + u64::from(y))?);
    }
    Ok(())
}
