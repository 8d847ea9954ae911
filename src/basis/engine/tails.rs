//! Adding a multiple of a pivot's tail to the working sum.
//!
//! Over ZZ, a row with long coefficients is cut into digits once, and then serves all its multiples.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use super::echelon::Echelon;
use super::space::Row;
use crate::basis::scalars::{DigitFactor, DigitRow, Scalars};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::Id;

/// A shorter tail does not repay its digits. The unit tests have only short ones.
const FEWEST_TERMS: usize = if cfg!(test) { 2 } else { 32 };
/// For a longer factor, Karatsuba's product is faster.
const MOST_WORDS: u64 = 512;

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Whole,
    Outlined,
    Idle,
}

pub struct Digits {
    /// Whether so many coefficients exceed a word that even a short factor gains by digits.
    is_long: bool,
    row: OnceCell<DigitRow>,
}

/// The digits of rows, by their addresses. The weak pointer keeps an address from being used again.
pub type Shelf<E> = BTreeMap<*const Row<E>, (Weak<Row<E>>, Rc<Digits>)>;

impl Digits {
    fn of<E>(row: &Rc<Row<E>>, coefficients: &[Int], shelf: &mut Shelf<E>) -> Rc<Digits> {
        let entry = shelf.entry(Rc::as_ptr(row)).or_insert_with(|| {
            let long = coefficients.iter().filter(|c| c.to_i64().is_none());
            let digits = Digits {
                is_long: 8 * long.count() > coefficients.len(),
                row: OnceCell::new(),
            };
            (Rc::downgrade(row), Rc::new(digits))
        });
        entry.1.clone()
    }

    /// The digits of the coefficients, if they are of use with a factor.
    #[inline]
    fn for_factor(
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

impl<S: Scalars> Echelon<'_, S> {
    /// Drops the digits of the rows that are gone.
    pub(super) fn clear_shelf(&mut self) {
        self.shelf.retain(|_, entry| entry.0.strong_count() > 0);
    }

    /// The pivot must have its monomials.
    #[inline]
    pub(super) fn add_tail(&mut self, place: usize, part: Part, factor: &S::Elem) -> Result<()> {
        let (scalars, control) = (self.scalars, self.control);
        if part != Part::Whole {
            self.split(place)?;
        }
        let integer = scalars.integers(std::slice::from_ref(factor));
        if let Some([factor]) = integer
            && self.pivots[place].ids.len() >= FEWEST_TERMS
            && self.add_digits(place, part, factor)?
        {
            return Ok(());
        }
        let (pivot, table) = (&self.pivots[place], &self.space.table);
        let (ids, coefficients) = (&pivot.ids[..], &pivot.row.coefficients[..]);
        if let Some(places) = pivot.places(part) {
            return (self.sum).add_some(
                scalars,
                table,
                (ids, coefficients),
                places,
                factor,
                control,
            );
        }
        self.add_whole_tail(place, factor)
    }

    /// The same for all of the tail, and without digits.
    #[inline]
    pub(super) fn add_whole_tail(&mut self, place: usize, factor: &S::Elem) -> Result<()> {
        let (pivot, table) = (&self.pivots[place], &self.space.table);
        let ids = pivot.ids.get(1..).unwrap_or(&[]);
        let tail = (ids, &pivot.row.coefficients[1..]);
        (self.sum).add(self.scalars, table, tail, factor, self.control)
    }

    /// The same by digits, if they are of use. Says whether they were.
    fn add_digits(&mut self, place: usize, part: Part, factor: &Int) -> Result<bool> {
        let (pivot, control) = (&mut self.pivots[place], self.control);
        let coefficients = self.scalars.integers(&pivot.row.coefficients);
        let coefficients = coefficients.expect("the ring is ZZ");
        if pivot.digits.is_none() {
            pivot.digits = Some(Digits::of(&pivot.row, coefficients, &mut self.shelf));
        }
        let digits = pivot.digits.as_ref().expect("they have just been set");
        let Some(row) = digits.for_factor(coefficients, factor, control)? else {
            return Ok(false);
        };
        let (table, terms) = (&self.space.table, (&pivot.ids[..], row));
        let (sum, factor) = (&mut self.sum, &DigitFactor::new(factor));
        match pivot.places(part) {
            None => sum.add_digits::<S>(table, terms, 1..pivot.ids.len(), factor, control)?,
            Some(places) => {
                let places = places.iter().map(|&place| place as usize);
                sum.add_digits::<S>(table, terms, places, factor, control)?;
            }
        }
        Ok(true)
    }

    /// Like [`Self::load`], for a row that may have digits.
    pub(super) fn load_shared(
        &mut self,
        row: &Rc<Row<S::Elem>>,
        to: Id,
        factor: &S::Elem,
    ) -> Result<()> {
        let (scalars, control) = (self.scalars, self.control);
        if self.is_heavy()
            && row.ids.len() >= FEWEST_TERMS
            && let Some([factor]) = scalars.integers(std::slice::from_ref(factor))
            && let Some(coefficients) = scalars.integers(&row.coefficients)
            && let digits = Digits::of(row, coefficients, &mut self.shelf)
            && let Some(digits) = digits.for_factor(coefficients, factor, control)?
        {
            let ids = &self.space.multiple(&row.ids, to, control)?;
            let (table, factor) = (&self.space.table, &DigitFactor::new(factor));
            return (self.sum).add_digits::<S>(table, (ids, digits), 0..ids.len(), factor, control);
        }
        self.load(row, to, factor)
    }
}
