//! The monomials of multiples from earlier degrees. Unless the generators are homogeneous, most
//! pivots come back, and to look up their monomials again would be a third of the time.

use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;

use super::space::Row;
use crate::monomial::Id;

/// A shorter multiple is made again as fast as it is found.
const LEAST_TERMS: usize = 8;

/// By leading monomial. The weak pointer keeps the row's address from being used again.
type Multiples<E> = FxHashMap<Id, (Weak<Row<E>>, Vec<Id>)>;

pub struct Kept<E> {
    young: Multiples<E>,
    /// Those that are dropped unless they are used before the young ones fill a whole degree.
    old: Multiples<E>,
    young_terms: usize,
    most_terms: usize,
}

impl<E> Default for Kept<E> {
    fn default() -> Self {
        Kept {
            young: Multiples::default(),
            old: Multiples::default(),
            young_terms: 0,
            most_terms: 0,
        }
    }
}

impl<E> Kept<E> {
    /// Takes in the multiples of one degree.
    pub fn keep(&mut self, multiples: impl Iterator<Item = (Rc<Row<E>>, Vec<Id>)>) {
        if self.young_terms > self.most_terms + self.most_terms / 2 {
            (self.old, self.young_terms) = (std::mem::take(&mut self.young), 0);
        }
        let mut terms = 0;
        for (row, ids) in multiples.filter(|x| x.1.len() >= LEAST_TERMS) {
            terms += ids.len();
            self.young.insert(ids[0], (Rc::downgrade(&row), ids));
        }
        self.young_terms += terms;
        self.most_terms = self.most_terms.max(terms);
    }

    /// The multiple of a row with the leading monomial `to`, if it has been kept.
    #[inline]
    pub fn take(&mut self, row: &Rc<Row<E>>, to: Id) -> Option<Vec<Id>> {
        if self.most_terms == 0 || row.ids.len() < LEAST_TERMS {
            return None;
        }
        let young = self.young.remove(&to);
        self.young_terms -= young.as_ref().map_or(0, |entry| entry.1.len());
        let (source, ids) = young.or_else(|| self.old.remove(&to))?;
        (source.as_ptr() == Rc::as_ptr(row)).then_some(ids)
    }
}
