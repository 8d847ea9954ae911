//! Vectors as lists of entries.

use super::{Poly, PolyRing};
use crate::control::Control;
use crate::error::Result;
use crate::monomial::component;

impl PolyRing {
    /// The vector with these entries.
    pub fn vector(&self, entries: &[Poly], control: &Control) -> Result<Poly> {
        let mut terms = self.zero();
        for (entry, index) in entries.iter().zip(1..) {
            let entry = entry.clone().in_component(index);
            terms.monomials.extend(entry.monomials);
            terms.coefficients.extend(entry.coefficients);
        }
        self.collect(&terms, control)
    }

    /// The entries of a vector that has no component past `length`.
    pub fn entries(&self, vector: &Poly, length: usize, control: &Control) -> Result<Vec<Poly>> {
        self.reserve_terms(vector.term_count() + length, control)?;
        control.tick((vector.term_count() * vector.stride + length) as u64)?;
        let mut entries = vec![self.zero(); length];
        for (c, m) in vector.terms() {
            entries[component(m) as usize - 1].push(c.clone(), m);
        }
        Ok(entries.into_iter().map(|f| f.in_component(0)).collect())
    }

    /// The combination of a list whose factors are the entries of a vector.
    pub fn apply(&self, vector: &Poly, list: &[Poly], control: &Control) -> Result<Poly> {
        let factors = self.entries(vector, list.len(), control)?;
        let pairs = factors.iter().zip(list);
        self.combine(pairs.filter(|pair| !pair.0.is_zero()), control)
    }

    /// A list from the same ring under another ordering.
    pub fn adopt(&self, list: &[Poly], control: &Control) -> Result<Vec<Poly>> {
        control.reserve(2 * size_of_val(list))?;
        list.iter().map(|f| self.collect(f, control)).collect()
    }
}
