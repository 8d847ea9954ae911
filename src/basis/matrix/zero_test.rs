//! The partial zero test: reducing a row over ZZ on the modular leading monomials first.
//!
//! Most rows end as zero, and [those monomials](crate::basis::bounds::ModularLeads) show that. The
//! other terms, the *idle* ones, have no pivot to keep them short, and so take most of the
//! arithmetic. They are added up only for a row that survives.

use super::echelon::Echelon;
use super::pivots::{Part, Split};
use super::space::Row;
use crate::basis::scalars::Scalars;
use crate::error::Result;

impl<S: Scalars> Echelon<'_, S> {
    /// Reduces the working sum while the pivots divide it, and leaves it empty if it ends as zero.
    pub(super) fn test_for_zero(&mut self) -> Result<()> {
        if !self.pivots.has_zero_test() {
            return Ok(());
        }
        let (mut aside, mut steps) = (Row::default(), Vec::new());
        while let Some((id, mut c)) = self.pop()? {
            if let Some(place) = self.pivot_at(id)? {
                let note = |place, factor: &S::Elem| steps.push((place, factor.clone()));
                c = (self.divide_sparingly((id, &c), place, Part::Tested, note)?).rest;
                if self.scalars.is_zero(&c) {
                    continue;
                }
            }
            aside.push(id, c);
            if !self.pivots.is_idle(id) {
                for (place, factor) in &steps {
                    self.add_part(*place, Part::Idle, factor)?;
                }
                let terms = (&aside.ids[..], &aside.coefficients[..]);
                return self.sum.add(&self.space.table, terms, &self.scalars.one());
            }
        }
        Ok(())
    }

    /// Adds a multiple of a part of a pivot's tail. The pivot must have its monomials.
    pub(super) fn add_part(&mut self, place: usize, part: Part, factor: &S::Elem) -> Result<()> {
        if part != Part::Whole && self.pivots[place].split.is_none() {
            self.pivots[place].split = Some(Box::new(self.split(place)?));
        }
        (self.sum).add_part(&self.space.table, (&mut self.pivots[place], part), factor)
    }

    fn split(&mut self, place: usize) -> Result<Split> {
        let (mut split, length) = (Split::default(), self.pivots[place].ids.len());
        self.control.tick(2 * length as u64)?;
        for index in 1..length {
            let id = self.pivots[place].ids[index];
            match self.pivot_at(id)?.is_none() && self.pivots.is_idle(id) {
                true => split.idle.push(index as u32),
                false => split.tested.push(index as u32),
            }
        }
        Ok(split)
    }
}
