//! The monomials on which a row over ZZ shows whether it is zero.
//!
//! Let G be the monic Gröbner basis over QQ of the polynomial module, for an ordering that starts
//! with the grading, and let the prime p divide none of its denominators. Take a row f ≠ 0 of degree
//! at most d, divided by its content. Its quotients by G have no p in a denominator and stay within
//! that degree. So modulo p, f homogenised to degree d is a non-zero combination of the homogenised
//! G, and **f has a term at a leading monomial of that module**. Those monomials are kept here.

use crate::control::Control;
use crate::error::Result;
use crate::monomial::divides;

pub struct ModularLeads {
    /// Leading monomials, each with the exponent of the homogenising variable.
    pub leads: Vec<(Vec<u32>, i64)>,
    /// They are complete up to this degree.
    pub reach: i64,
}

impl ModularLeads {
    /// One that holds in no degree.
    pub const NONE: ModularLeads = ModularLeads {
        leads: Vec::new(),
        reach: i64::MIN,
    };

    /// Whether it has a monomial, in the degree that exceeds the monomial's by `ecart`.
    pub fn contains(&self, monomial: &[u32], ecart: i64, control: &Control) -> Result<bool> {
        control.tick(2 * self.leads.len() as u64)?;
        let mut leads = self.leads.iter();
        Ok(leads.any(|lead| lead.1 <= ecart && divides(&lead.0, monomial)))
    }
}
