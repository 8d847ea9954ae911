//! The row under reduction, and the ways to add a multiple to it.

use std::ops::Range;
use std::rc::Rc;

use super::digits::Shelf;
use super::pivots::Pivot;
use super::space::{Row, Space};
use crate::basis::scalars::{DigitFactor, DigitRow, Scalars, vectorized};
use crate::basis::task::Tuning;
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{Id, Sums, Table};

/// Terms between two reports of work.
const BATCH: usize = 256;
/// The sums that are fetched from memory together.
const FETCHED: usize = 32;

pub struct WorkingSum<'a, S: Scalars> {
    scalars: &'a S,
    control: &'a Control,
    tuning: Tuning,
    sums: Sums<S::Sum>,
    shelf: Shelf<S::Elem>,
    /// The count of work from which on a computation is heavy.
    heavy_from: u64,
    /// The work of the arithmetic alone, without that of finding pivots.
    pub(super) spent: u64,
    /// The most words in a term that has been taken out.
    pub(super) longest: u64,
}

impl<'a, S: Scalars> WorkingSum<'a, S> {
    pub fn new(scalars: &'a S, control: &'a Control) -> Self {
        let tuning = Tuning::of(control);
        WorkingSum {
            scalars,
            control,
            tuning,
            sums: Sums::default(),
            shelf: Shelf::default(),
            heavy_from: control.work().saturating_add(tuning.heavy_work),
            spent: 0,
            longest: 0,
        }
    }

    /// Whether this is a long computation over ZZ.
    #[inline]
    pub fn is_heavy(&self) -> bool {
        self.scalars.integers(&[]).is_some() && self.control.work() >= self.heavy_from
    }

    /// The number of monomials.
    pub fn count(&self) -> usize {
        self.sums.count()
    }

    /// Drops the digits of the rows that are gone.
    pub(super) fn tidy(&mut self) {
        self.shelf.tidy();
    }

    /// Removes the largest non-zero term.
    pub(super) fn pop(&mut self, table: &Table) -> Result<Option<(Id, S::Elem)>> {
        while let Some((id, sum)) = self.sums.pop(table) {
            let value = self.scalars.take(sum);
            let words = self.scalars.words(&value);
            self.longest = self.longest.max(words);
            let work = if words == 1 { 16 } else { 60 + 2 * words };
            self.spent += work;
            self.control.tick(work)?;
            if !self.scalars.is_zero(&value) {
                return Ok(Some((id, value)));
            }
        }
        Ok(None)
    }

    /// Adds `factor·coefficients[i]` at `ids[i]`, for as many terms as there are `ids`.
    pub(super) fn add(
        &mut self,
        table: &Table,
        (ids, coefficients): (&[Id], &[S::Elem]),
        factor: &S::Elem,
    ) -> Result<()> {
        let (scalars, control, sums) = (self.scalars, self.control, &mut self.sums);
        sums.prepare(table, ids.len(), control)?;
        let batch = BATCH.div_ceil(scalars.words(factor) as usize);
        let factor = scalars.factor(factor);
        for (ids, coefficients) in ids.chunks(batch).zip(coefficients.chunks(batch)) {
            let mut work = 4;
            for (&id, coefficient) in ids.iter().zip(coefficients) {
                work += scalars.add_product(sums.at(table, id), &factor, coefficient);
            }
            self.spent += work;
            control.tick(work)?;
        }
        Ok(())
    }

    /// The same over ZZ, by digits.
    fn add_digits(
        &mut self,
        table: &Table,
        (ids, row): (&[Id], &DigitRow),
        mut places: Range<usize>,
        factor: &Int,
    ) -> Result<()> {
        let (control, sums, factor) = (self.control, &mut self.sums, &DigitFactor::new(factor));
        sums.prepare(table, places.len(), control)?;
        let mut buffer = [(0, 0); FETCHED];
        vectorized(
            self.tuning.vector_kernels != 0,
            #[inline(always)]
            || {
                while !places.is_empty() {
                    let (batch, mut work) = (&mut buffer[..places.len().min(FETCHED)], 4);
                    for (entry, place) in batch.iter_mut().zip(&mut places) {
                        *entry = (sums.place_of(table, ids[place]), place);
                    }
                    for &(sum, _) in &*batch {
                        std::hint::black_box(S::digit_sum(sums.at_place(sum)).peek());
                    }
                    for &(sum, place) in &*batch {
                        work += S::digit_sum(sums.at_place(sum)).add_product(factor, row, place);
                    }
                    control.tick(work)?;
                }
                Ok(())
            },
        )
    }

    /// Adds the multiple of a row with the leading monomial `to`.
    pub(super) fn load(
        &mut self,
        space: &mut Space,
        (row, to): (&Row<S::Elem>, Id),
        factor: &S::Elem,
    ) -> Result<()> {
        let multiple;
        let ids = if to == row.ids[0] {
            &row.ids[..space.significant(&row.ids, to)]
        } else {
            multiple = space.multiple(&row.ids, to, self.control)?;
            &multiple
        };
        self.add(&space.table, (ids, &row.coefficients), factor)
    }

    /// The same for a row that may have digits.
    pub(super) fn load_shared(
        &mut self,
        space: &mut Space,
        (row, to): (&Rc<Row<S::Elem>>, Id),
        factor: &S::Elem,
    ) -> Result<()> {
        let (scalars, control) = (self.scalars, self.control);
        if self.is_heavy()
            && row.ids.len() as u64 >= self.tuning.digit_terms
            && let Some([factor]) = scalars.integers(std::slice::from_ref(factor))
            && let Some(coefficients) = scalars.integers(&row.coefficients)
            && let digits = self.shelf.digits(row, coefficients)
            && let Some(digits) = digits.for_factor(coefficients, factor, control)?
        {
            let ids = &space.multiple(&row.ids, to, control)?;
            return self.add_digits(&space.table, (ids, digits), 0..ids.len(), factor);
        }
        self.load(space, (row, to), factor)
    }

    /// Adds a multiple of the tail of a pivot that has its monomials.
    #[inline]
    pub(super) fn add_tail(
        &mut self,
        table: &Table,
        pivot: &Pivot<S::Elem>,
        factor: &S::Elem,
    ) -> Result<()> {
        let ids = pivot.ids.get(1..).unwrap_or(&[]);
        self.add(table, (ids, &pivot.row.coefficients[1..]), factor)
    }

    /// The same over ZZ, by digits where they are of use.
    pub(super) fn add_long_tail(
        &mut self,
        table: &Table,
        pivot: &mut Pivot<S::Elem>,
        factor: &S::Elem,
    ) -> Result<()> {
        let scalars = self.scalars;
        if pivot.ids.len() as u64 >= self.tuning.digit_terms
            && let Some([factor]) = scalars.integers(std::slice::from_ref(factor))
            && let Some(coefficients) = scalars.integers(&pivot.row.coefficients)
            && let digits =
                (pivot.digits).get_or_insert_with(|| self.shelf.digits(&pivot.row, coefficients))
            && let Some(row) = digits.for_factor(coefficients, factor, self.control)?
        {
            return self.add_digits(table, (&pivot.ids, row), 1..pivot.ids.len(), factor);
        }
        self.add_tail(table, pivot, factor)
    }

    /// Multiplies the whole sum by a factor.
    #[inline(never)]
    pub(super) fn scale(&mut self, factor: &S::Elem) -> Result<()> {
        let (scalars, control, factor) = (self.scalars, self.control, self.scalars.factor(factor));
        self.sums.change_all(|sum| {
            let work = scalars.scale(sum, &factor);
            self.spent += work;
            control.tick(work)
        })
    }
}
