//! Sparing a long pivot over ZZ.
//!
//! A pivot has the least leading coefficient, which a long tail of large ones has paid for. Each
//! step by it makes the factors of the next ones longer. So its *short reducers* go first: the
//! shortest takes the bulk of a coefficient, and any that divides the rest takes that. Their leading
//! coefficients are multiples of the pivot's, so the remainder is the same up to sign.

use std::ops::Range;

use super::echelon::Echelon;
use super::pivots::Pivot;
use crate::basis::scalars::{Scalars, Step};
use crate::error::Result;
use crate::monomial::Id;

/// A shorter coefficient has no bulk.
const BULK_BITS: u64 = 12;

impl<S: Scalars> Echelon<'_, S> {
    /// Divides a term just taken from the working sum by its pivot and the short reducers.
    #[inline(never)]
    pub(super) fn divide_sparingly(
        &mut self,
        id: Id,
        c: &S::Elem,
        place: usize,
    ) -> Result<Step<S::Elem>> {
        let shorter = self.short_reducers(id, place)?;
        let divide = |this: &mut Self, c: &S::Elem, place: usize| {
            let step = this.step(c, place)?;
            if !this.scalars.is_zero(&step.factor) {
                this.pivots.expand(place, id, &mut this.space)?;
                (this.sum).add_long_tail(
                    &this.space.table,
                    &mut this.pivots[place],
                    &step.factor,
                )?;
            }
            Ok(step)
        };
        let integer = self.scalars.integers(std::slice::from_ref(c));
        let has_bulk = integer.is_some_and(|c| c[0].bits() >= BULK_BITS);
        let bulk = shorter.clone().next().filter(|_| has_bulk);
        let first = bulk.map(|shortest| divide(self, c, shortest)).transpose()?;
        let c = first.as_ref().map_or(c, |step| &step.rest);
        let place = self.first_divisor(shorter, c)?.unwrap_or(place);
        divide(self, c, place)
    }

    /// The places of the short reducers of a monomial's pivot, shortest first.
    #[inline]
    fn short_reducers(&mut self, id: Id, place: usize) -> Result<Range<usize>> {
        let pivot = &self.pivots[place];
        if (pivot.row.ids.len() as u64) < self.tuning.short_reducer_terms {
            return Ok(0..0);
        }
        if let Some(shorter) = &pivot.shorter {
            return Ok(shorter.clone());
        }
        let start = self.pivots.all().len();
        if !(self.space.is_cofactor(id) || self.space.is_bounded(id)) {
            self.add_short_reducers(id, place)?;
        }
        let shorter = start..self.pivots.all().len();
        self.pivots[place].shorter = Some(shorter.clone());
        Ok(shorter)
    }

    /// None has a higher degree than the pivot, so they may be used wherever it may.
    fn add_short_reducers(&mut self, id: Id, place: usize) -> Result<()> {
        let (grade, pivot) = (self.space.grade(id), &self.pivots[place]);
        let (ecart, longest) = (pivot.degree - grade, pivot.row.ids.len() * 2 / 3);
        let reducers = &self.divisors.reducers;
        let mut shorter: Vec<_> = (reducers.dividing(&self.space.table, id, ecart))
            .filter(|x| x.row.ids.len() <= longest)
            .filter(|x| self.scalars.divides(pivot.lead(), &x.lead.class))
            .collect();
        let rivals = reducers.rivals(&self.space.table, id);
        self.control
            .tick(20 + rivals / 2 + 8 * shorter.len() as u64)?;
        shorter.sort_by_key(|x| x.row.ids.len());
        let start = self.pivots.all().len();
        for reducer in shorter {
            let earlier = start..self.pivots.all().len();
            if self.first_divisor(earlier, &reducer.lead.class)?.is_none() {
                (self.pivots).push(Pivot::new(reducer.row.clone(), grade + reducer.lead.ecart));
            }
        }
        Ok(())
    }

    /// The first of some pivots whose leading coefficient divides a coefficient.
    #[inline]
    fn first_divisor(&self, places: Range<usize>, c: &S::Elem) -> Result<Option<usize>> {
        for place in places {
            let lead = self.pivots[place].lead();
            let limbs = self.scalars.words(c) * self.scalars.words(lead);
            self.control.tick(if limbs == 1 { 2 } else { 20 + limbs })?;
            if self.scalars.divides(lead, c) {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }
}
