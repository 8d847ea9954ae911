//! Reducing the tails of finished rows.

use std::ops::Range;
use std::rc::Rc;

use super::echelon::{Echelon, Tails};
use super::lanes::{LANES, Load};
use super::space::Row;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::Id;

/// A row with the terms that are to be reduced. Those before them stay.
pub(super) struct Tail<E> {
    place: usize,
    pub row: Rc<Row<E>>,
    pub span: Range<usize>,
}

impl<S: Scalars> Echelon<'_, S> {
    /// The highest degree of a pivot that may reduce a row's tail.
    pub(super) fn tail_limit(&self, ids: &[Id]) -> i64 {
        match self.tails != Tails::Reduced {
            true => self.space.degree(ids),
            false => self.pivots.degree(),
        }
    }

    /// The significant terms from the first that has a pivot on, unless the row stays as it is.
    fn reducible(&mut self, row: &Row<S::Elem>) -> Result<Option<Range<usize>>> {
        let length = self.space.significant(&row.ids, row.ids[0]).max(1);
        let (limit, mut start) = (self.tail_limit(&row.ids), 1);
        while start < length
            && (self.pivot_at(row.ids[start])?).is_none_or(|x| self.pivots[x].degree > limit)
        {
            start += 1;
        }
        self.control.tick(start as u64)?;
        Ok((start < row.ids.len()).then_some(start..length))
    }

    fn reduce_span(&mut self, row: &Row<S::Elem>, span: Range<usize>) -> Result<Row<S::Elem>> {
        let rest = (&row.ids[span.clone()], &row.coefficients[span.clone()]);
        self.sum.add(&self.space.table, rest, &self.scalars.one())?;
        self.drain(row.head(&span), Some(self.tail_limit(&row.ids)))
    }

    /// The row with its tail reduced, unless there is nothing to do. The working sum must be empty.
    pub(super) fn reduce_tail(&mut self, row: &Row<S::Elem>) -> Result<Option<Row<S::Elem>>> {
        let span = self.reducible(row)?;
        span.map(|span| self.reduce_span(row, span)).transpose()
    }

    /// The places of so many rows, in the batches that [`Self::reduce_tails`] should get.
    pub fn tail_batches(&self, all: Range<usize>) -> impl Iterator<Item = Range<usize>> + use<S> {
        let (size, end) = (self.scalars.word_modulus().map_or(1, |_| LANES), all.end);
        all.step_by(size)
            .map(move |start| start..end.min(start + size))
    }

    /// The same for at most [`LANES`] rows, which `row_at` gives for some places. Gives those that
    /// have changed, with their places.
    pub fn reduce_tails(
        &mut self,
        places: Range<usize>,
        row_at: impl Fn(&Self, usize) -> Option<Rc<Row<S::Elem>>>,
    ) -> Result<Vec<(usize, Row<S::Elem>)>> {
        let mut tails = Vec::new();
        for place in places {
            if let Some(row) = row_at(self, place)
                && let Some(span) = self.reducible(&row)?
            {
                tails.push(Tail { place, row, span });
            }
        }
        let long = tails.iter().filter(|x| x.span.len() >= LANES).count();
        if let Some(modulus) = tails
            .first()
            .and_then(|x| self.lane_modulus(long, x.row.ids[0]))
        {
            let reduced = self.in_lanes(Load::Tails(&tails), modulus)?;
            return Ok(tails.iter().map(|x| x.place).zip(reduced).collect());
        }
        let reduce = |x: Tail<_>| Ok((x.place, self.reduce_span(&x.row, x.span)?));
        tails.into_iter().map(reduce).collect()
    }
}
