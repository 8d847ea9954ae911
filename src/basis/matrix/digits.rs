//! Over ZZ, a row with long coefficients is cut into digits once, and then serves all its multiples.

use std::cell::OnceCell;
use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;

use super::space::Row;
use crate::basis::scalars::DigitRow;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// For a longer factor, Karatsuba's product is faster.
const MOST_WORDS: u64 = 512;

pub struct Digits {
    /// Whether so many coefficients exceed a word that even a short factor gains by digits.
    is_long: bool,
    row: OnceCell<DigitRow>,
}

/// The digits of rows, by their addresses. The weak pointer keeps an address from being used again.
pub struct Shelf<E>(FxHashMap<*const Row<E>, Entry<E>>);

type Entry<E> = (Weak<Row<E>>, Rc<Digits>);

impl<E> Default for Shelf<E> {
    fn default() -> Self {
        Shelf(FxHashMap::default())
    }
}

impl<E> Shelf<E> {
    /// Drops the digits of the rows that are gone.
    pub fn tidy(&mut self) {
        self.0.retain(|_, entry| entry.0.strong_count() > 0);
    }

    pub fn digits(&mut self, row: &Rc<Row<E>>, coefficients: &[Int]) -> Rc<Digits> {
        let entry = self.0.entry(Rc::as_ptr(row)).or_insert_with(|| {
            let long = coefficients.iter().filter(|c| c.to_i64().is_none());
            let digits = Digits {
                is_long: 8 * long.count() > coefficients.len(),
                row: OnceCell::new(),
            };
            (Rc::downgrade(row), Rc::new(digits))
        });
        entry.1.clone()
    }
}

impl Digits {
    /// The digits of the coefficients, if they are of use with a factor.
    #[inline]
    pub fn for_factor(
        &self,
        coefficients: &[Int],
        factor: &Int,
        control: &Control,
    ) -> Result<Option<&DigitRow>> {
        if !self.is_long && factor.to_i64().is_some() || factor.words() > MOST_WORDS {
            return Ok(None);
        }
        if self.row.get().is_none() {
            let _ = self.row.set(DigitRow::new(coefficients, control)?);
        }
        Ok(self.row.get())
    }
}
