//! Sparing a long pivot over ZZ.
//!
//! A pivot has the least leading coefficient, which a long tail of large ones has paid for. Each
//! step by it makes the factors of the next ones longer. So the shorter reducers, its *reliefs*, go
//! first: the shortest takes the bulk of a coefficient, and any that divides the rest takes that.
//! Their leading coefficients are multiples of the pivot's, so the remainder is the same up to sign.

use std::ops::Range;

use super::echelon::Echelon;
use super::pivots::Pivot;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::Id;

/// A pivot with fewer terms gets no reliefs. The unit tests have only short ones.
const FEWEST_TERMS: usize = if cfg!(test) { 3 } else { 64 };
/// A shorter coefficient has no bulk.
const BULK_BITS: u64 = 12;

impl<S: Scalars> Echelon<'_, S> {
    /// The places of the reliefs of a monomial's pivot, shortest first.
    #[inline]
    pub(super) fn reliefs(&mut self, id: Id, place: usize) -> Result<Range<usize>> {
        let pivot = &self.pivots[place];
        let integers = self.scalars.integers(&pivot.row.coefficients);
        if integers.is_none_or(|row| row.len() < FEWEST_TERMS) {
            return Ok(0..0);
        }
        if let Some(reliefs) = &pivot.reliefs {
            return Ok(reliefs.clone());
        }
        let start = self.pivots.len();
        if !(self.space.is_passive(id) || self.space.is_bounded(id)) {
            self.add_reliefs(id, place)?;
        }
        self.pivots[place].reliefs = Some(start..self.pivots.len());
        Ok(start..self.pivots.len())
    }

    /// None has a higher degree than the pivot, so they may be used wherever it may.
    fn add_reliefs(&mut self, id: Id, place: usize) -> Result<()> {
        let (grade, pivot) = (self.space.grade(id), &self.pivots[place]);
        let (ecart, longest) = (pivot.degree - grade, pivot.row.ids.len() * 2 / 3);
        let divisors = self.reducers.dividing(&self.space.table, id);
        let mut shorter: Vec<_> = divisors
            .filter(|x| x.lead.ecart <= ecart && x.row.ids.len() <= longest)
            .filter(|x| {
                self.scalars
                    .divides(&pivot.row.coefficients[0], &x.lead.class)
            })
            .collect();
        (self.control).tick((20 + self.reducers.list.len() / 2 + 8 * shorter.len()) as u64)?;
        shorter.sort_by_key(|x| x.row.ids.len());
        let start = self.pivots.len();
        for reducer in shorter {
            if self
                .divisor(start..self.pivots.len(), &reducer.lead.class)?
                .is_none()
            {
                let relief = Pivot::new(reducer.row.clone(), grade + reducer.lead.ecart);
                self.pivots.push(relief);
            }
        }
        Ok(())
    }

    /// The relief that takes the bulk of a coefficient.
    #[inline]
    pub(super) fn bulk(&self, mut reliefs: Range<usize>, c: &S::Elem) -> Option<usize> {
        let integer = self.scalars.integers(std::slice::from_ref(c))?;
        reliefs.next().filter(|_| integer[0].bits() >= BULK_BITS)
    }

    /// The first relief whose leading coefficient divides a coefficient.
    #[inline]
    pub(super) fn divisor(&self, reliefs: Range<usize>, c: &S::Elem) -> Result<Option<usize>> {
        for place in reliefs {
            let lead = &self.pivots[place].row.coefficients[0];
            let limbs = self.scalars.words(c) * self.scalars.words(lead);
            self.control.tick(if limbs == 1 { 2 } else { 20 + limbs })?;
            if self.scalars.divides(lead, c) {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }
}
