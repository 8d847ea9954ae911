//! Sorting the terms of a list.
//!
//! Comparing two monomials of a long list mostly waits for memory. So their first weights are
//! packed into one word beside each index, and the monomials are read only where those tie.

use super::{Poly, PolyRing};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// A shorter list stays in the cache.
const KEYED_LENGTH: usize = 4096;
/// Bounds the passes over the list, where rows tell few terms apart.
const KEYED_ROWS: usize = 8;

impl PolyRing {
    /// The indices of the terms, largest monomial first.
    pub(super) fn sorted_places(&self, terms: &Poly, control: &Control) -> Result<Vec<usize>> {
        let (count, cost) = (terms.term_count(), terms.stride as u64);
        let compare = |a: usize, b: usize| self.order.compare(terms.term(b).1, terms.term(a).1);
        let mut in_order = 1;
        while in_order < count && compare(in_order - 1, in_order).is_le() {
            control.tick(cost)?;
            in_order += 1;
        }
        let mut places: Vec<usize> = (0..count).collect();
        if in_order >= count {
            return Ok(places);
        }
        if count < KEYED_LENGTH {
            control.sort(&mut places, cost, |&a, &b| compare(a, b))?;
            return Ok(places);
        }
        control.reserve(32 * count)?;
        let keys = self.keys(terms, control)?;
        let mut keyed: Vec<(u64, usize)> = keys.into_iter().zip(places).collect();
        control.sort(&mut keyed, cost, |a, b| {
            b.0.cmp(&a.0).then_with(|| compare(a.1, b.1))
        })?;
        Ok(keyed.into_iter().map(|pair| pair.1).collect())
    }

    /// A word for each term. The larger word has the larger monomial.
    fn keys(&self, terms: &Poly, control: &Control) -> Result<Vec<u64>> {
        let (mut keys, mut free) = (vec![0; terms.term_count()], u64::BITS - 1);
        let mut weights = Vec::with_capacity(keys.len());
        for row in self.order.rows().iter().take(KEYED_ROWS) {
            let cost = 4 * row.weights.iter().map(|w| w.1.words()).sum::<u64>() + 4;
            weights.clear();
            for monomial in terms.monomials() {
                control.tick(cost)?;
                match row.of(monomial) {
                    Int::Small(weight) => weights.push(weight),
                    Int::Big(_) => return Ok(keys),
                }
            }
            let least = weights.iter().copied().min().unwrap_or(0);
            let most = weights.iter().copied().max().unwrap_or(0);
            let width = u64::BITS - most.abs_diff(least).leading_zeros();
            if width > free {
                break;
            }
            free -= width;
            for (key, weight) in keys.iter_mut().zip(&weights) {
                *key = *key << width | weight.abs_diff(least);
            }
        }
        Ok(keys)
    }
}
