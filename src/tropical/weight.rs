//! Rational weights, as integer rows.

use crate::basis::scalars::clear_denominators;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, Int};
use crate::monomial::{MonomialOrder, WeightRow};
use crate::poly::Poly;

/// A positive multiple of (-1, w), for the variables t and x. The largest weight wins.
pub struct Weight(pub WeightRow);

impl Weight {
    /// The weight with these rational entries, or with their negatives.
    pub fn new(
        entries: &[Coeff],
        variables: usize,
        negated: bool,
        control: &Control,
    ) -> Result<Weight> {
        if entries.len() != variables {
            let message = format!(
                "the weight has length {}, but the ring has {variables} polynomial variables",
                entries.len()
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let first = Coeff::from(Int::Small(if negated { 1 } else { -1 }));
        let row = clear_denominators(&[&[first], entries].concat(), control)?;
        let row = row.into_iter().map(|w| if negated { -&w } else { w });
        Ok(Weight(WeightRow::dense(0, row)))
    }

    /// The ordering that compares by this weight, and then by an ordering of x alone. A further
    /// variable after x decides last.
    pub fn order(&self, tiebreak: &MonomialOrder, homogenised: bool) -> MonomialOrder {
        let after_x = tiebreak.variables() + 1;
        let mut rows = vec![self.0.clone()];
        rows.extend(rows_after_t(tiebreak));
        rows.extend(homogenised.then(|| WeightRow::dense(after_x, [Int::ONE])));
        MonomialOrder::new(after_x + usize::from(homogenised), rows)
    }

    /// The terms of the largest weight, of a list in any order.
    pub fn top(&self, f: &Poly, control: &Control) -> Result<Poly> {
        let cost: u64 = self.0.weights.iter().map(|w| 2 * w.1.words()).sum();
        let mut weights = Vec::with_capacity(f.term_count());
        for monomial in f.monomials() {
            control.tick(cost)?;
            weights.push(self.0.of(monomial));
        }
        let top = weights.iter().max();
        Ok(f.filter(|index, _| Some(&weights[index]) == top))
    }
}

/// The rows of an ordering of x, for a ring that has t before x.
pub fn rows_after_t(order: &MonomialOrder) -> impl Iterator<Item = WeightRow> {
    let rows = order.rows().iter().filter(|row| !row.weights.is_empty());
    rows.cloned().map(|mut row| {
        row.weights.iter_mut().for_each(|weight| weight.0 += 1);
        row
    })
}
