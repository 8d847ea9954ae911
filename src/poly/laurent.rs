//! Invertible variables. The inverse of `x` is a variable of its own, with the name `x^-1`.

use super::{Poly, PolyRing};
use crate::control::Control;
use crate::error::Result;
use crate::monomial::checked_exponent;

/// What the name of an inverse ends with.
pub const INVERSE: &str = "^-1";

/// The places of the invertible variables and of their inverses.
#[derive(Clone, Debug, Default)]
pub struct Inverses(pub Vec<(usize, usize)>);

impl PolyRing {
    pub fn inverses(&self) -> Inverses {
        let names = self.names.iter().enumerate();
        let pairs = names.filter_map(|(inverse, name)| {
            let stem = name.strip_suffix(INVERSE)?;
            Some((self.names.iter().position(|x| x == stem)?, inverse))
        });
        Inverses(pairs.collect())
    }
}

impl Inverses {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn inverse_of(&self, variable: usize) -> Option<usize> {
        let pair = self.0.iter().find(|pair| pair.0 == variable);
        pair.map(|pair| pair.1)
    }

    /// For each invertible variable, its least exponent in f.
    pub fn least_exponents(&self, f: &Poly) -> Vec<i64> {
        let least = |&(x, y): &(usize, usize)| {
            let exponents = f.monomials().map(|m| i64::from(m[x]) - i64::from(m[y]));
            exponents.min().unwrap_or(0)
        };
        self.0.iter().map(least).collect()
    }

    /// f divided by the invertible variables to these exponents. No variable stands beside its
    /// inverse in the result.
    pub fn divided(
        &self,
        ring: &PolyRing,
        f: &Poly,
        exponents: &[i64],
        control: &Control,
    ) -> Result<Poly> {
        ring.reserve_terms(f.term_count(), control)?;
        let mut terms = ring.zero();
        for (coefficient, monomial) in f.terms() {
            control.tick(monomial.len() as u64)?;
            let mut monomial = monomial.to_vec();
            for (&(x, y), less) in self.0.iter().zip(exponents) {
                let exponent = i64::from(monomial[x]) - i64::from(monomial[y]) - less;
                let size = checked_exponent(exponent.unsigned_abs())?;
                (monomial[x], monomial[y]) = if exponent < 0 { (0, size) } else { (size, 0) };
            }
            terms.push(coefficient.clone(), &monomial);
        }
        ring.collect(&terms, control)
    }

    /// f, with each variable cancelled against its inverse.
    pub fn cancelled(&self, ring: &PolyRing, f: Poly, control: &Control) -> Result<Poly> {
        match self.is_empty() || !f.monomials().any(|m| self.cancel_in(m)) {
            true => Ok(f),
            false => self.divided(ring, &f, &vec![0; self.0.len()], control),
        }
    }

    /// The multiples `(x·x^-1 − 1)·gen(i)` in the free module of this rank, or for rank 0 the ring.
    pub fn relations(&self, ring: &PolyRing, rank: u32, control: &Control) -> Result<Vec<Poly>> {
        ring.reserve_terms(4 * self.0.len() * rank.max(1) as usize, control)?;
        let mut relations = Vec::new();
        for &(x, y) in &self.0 {
            let product = ring.mul(&ring.variable(x), &ring.variable(y), control)?;
            let relation = ring.sub(&product, &ring.one(), control)?;
            relations.extend((rank.min(1)..=rank).map(|i| relation.clone().in_component(i)));
        }
        Ok(relations)
    }

    /// Whether a variable stands beside its inverse.
    pub fn cancel_in(&self, monomial: &[u32]) -> bool {
        (self.0.iter()).any(|&(x, y)| monomial[x] > 0 && monomial[y] > 0)
    }
}
