//! The monomials of pivots, kept from one round to the next.
//!
//! Unless the rows are homogeneous, most monomials turn up again in the next degree and get the
//! same pivot. To look up the terms of a multiple costs more than to add them.

use std::collections::HashMap;
use std::rc::{Rc, Weak};

use super::echelon::Echelon;
use super::space::Row;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::Id;

/// A shorter multiple is not worth keeping. The unit tests have only short ones.
const FEWEST_TERMS: usize = if cfg!(test) { 2 } else { 48 };

/// Multiples by their leading monomials, each with its row.
type Generation<E> = HashMap<Id, (Weak<Row<E>>, Vec<Id>)>;

pub struct Shifts<E> {
    recent: Generation<E>,
    older: Generation<E>,
}

impl<E> Default for Shifts<E> {
    fn default() -> Self {
        Shifts {
            recent: HashMap::new(),
            older: HashMap::new(),
        }
    }
}

impl<E> Shifts<E> {
    /// Forgets what has lain unused since the last call.
    pub fn age(&mut self) {
        self.older = std::mem::take(&mut self.recent);
    }

    fn take(&mut self, row: &Rc<Row<E>>, to: Id) -> Option<Vec<Id>> {
        let (source, ids) = (self.recent.remove(&to)).or_else(|| self.older.remove(&to))?;
        (source.as_ptr() == Rc::as_ptr(row)).then_some(ids)
    }
}

impl<S: Scalars> Echelon<'_, S> {
    /// Drops the pivots, and keeps the monomials that may be needed again.
    pub(super) fn clear_pivots(&mut self) {
        for pivot in self.pivots.drain(..) {
            if let [first, .., last] = pivot.ids[..]
                && pivot.ids.len() >= FEWEST_TERMS
                && self.space.grade(first) != self.space.grade(last)
            {
                let entry = (Rc::downgrade(&pivot.row), pivot.ids);
                self.shifts.recent.insert(first, entry);
            }
        }
    }

    /// Makes sure that a pivot has its monomials.
    #[inline]
    pub(super) fn expand(&mut self, place: usize, id: Id) -> Result<()> {
        if self.pivots[place].ids.is_empty() {
            self.pivots[place].ids = self.shifted(place, id)?;
        }
        Ok(())
    }

    fn shifted(&mut self, place: usize, id: Id) -> Result<Vec<Id>> {
        let row = &self.pivots[place].row;
        if row.ids.len() >= FEWEST_TERMS
            && let Some(mut ids) = self.shifts.take(row, id)
        {
            self.control.tick(32)?;
            let length = self.space.significant(&row.ids, id);
            if length <= ids.len() {
                ids.truncate(length);
                return Ok(ids);
            }
        }
        self.space.multiple(&row.ids, id, self.control)
    }
}
