//! Homogenisation.

use super::Poly;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::{checked_exponent, component, exponents};

impl Poly {
    /// The form in one more variable, which comes last and fills each term up to the highest grade.
    /// The terms keep their places, which suits an ordering that asks that variable nothing.
    pub fn homogenised(&self, grade: impl Fn(&[u32]) -> u64, control: &Control) -> Result<Poly> {
        let top = self.monomials().map(&grade).max().unwrap_or(0);
        control.reserve(self.term_count() * (32 + 4 * self.stride))?;
        let mut form = Poly::with_capacity(self.stride, self.term_count());
        let mut monomial = Vec::new();
        for (c, m) in self.terms() {
            control.tick(8 + m.len() as u64)?;
            monomial.clear();
            monomial.extend_from_slice(exponents(m));
            monomial.extend([checked_exponent(top - grade(m))?, component(m)]);
            form.push(c.clone(), &monomial);
        }
        Ok(form)
    }

    /// The terms without the last variable, in their places. Unless they come from a form, they
    /// have to be [collected](super::PolyRing::collect).
    pub fn dehomogenised(&self, control: &Control) -> Result<Poly> {
        let mut f = Poly::with_capacity(self.stride - 2, self.term_count());
        let mut monomial = Vec::new();
        for (c, m) in self.terms() {
            control.tick(8 + m.len() as u64)?;
            monomial.clear();
            monomial.extend_from_slice(&m[..self.stride - 2]);
            monomial.push(component(m));
            f.push(c.clone(), &monomial);
        }
        Ok(f)
    }
}
