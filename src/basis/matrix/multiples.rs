//! The monomials of pivots, kept from one round to the next.
//!
//! Unless the rows are homogeneous, most monomials turn up again in the next degree and get the
//! same pivot. To look up the terms of a multiple costs more than to add them.

use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;

use super::space::{Row, Space};
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::monomial::Id;

/// Multiples by their leading monomials, each with its row.
type Generation<E> = FxHashMap<Id, (Weak<Row<E>>, Vec<Id>)>;

pub struct Multiples<E> {
    fewest_terms: usize,
    recent: Generation<E>,
    older: Generation<E>,
}

impl<E> Multiples<E> {
    pub fn new(control: &Control) -> Self {
        Multiples {
            fewest_terms: Tuning::of(control).kept_multiple_terms as usize,
            recent: Generation::default(),
            older: Generation::default(),
        }
    }

    /// Forgets what has lain unused since the last call.
    pub fn age(&mut self) {
        self.older = std::mem::take(&mut self.recent);
    }

    /// Keeps the monomials of a multiple, if they may be needed again.
    pub fn keep(&mut self, row: &Rc<Row<E>>, ids: Vec<Id>, space: &Space) {
        if let [first, .., last] = ids[..]
            && ids.len() >= self.fewest_terms
            && space.grade(first) != space.grade(last)
        {
            self.recent.insert(first, (Rc::downgrade(row), ids));
        }
    }

    /// The significant monomials of the multiple of a row whose leading monomial is `to`.
    pub fn take(
        &mut self,
        row: &Rc<Row<E>>,
        to: Id,
        space: &mut Space,
        control: &Control,
    ) -> Result<Vec<Id>> {
        if row.ids.len() >= self.fewest_terms
            && let Some((source, mut ids)) =
                (self.recent.remove(&to)).or_else(|| self.older.remove(&to))
            && source.as_ptr() == Rc::as_ptr(row)
        {
            control.tick(32)?;
            let length = space.significant(&row.ids, to);
            if length <= ids.len() {
                ids.truncate(length);
                return Ok(ids);
            }
        }
        space.multiple(&row.ids, to, control)
    }
}
