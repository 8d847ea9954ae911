//! Reducing the tails of finished rows.

use std::ops::Range;
use std::rc::Rc;

use super::echelon::{Echelon, Tails};
use super::lanes::{LANES, Load};
use super::space::Row;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::Id;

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

    /// How many rows [`Self::reduce_tails`] should get at once.
    pub fn tail_batch(&self) -> usize {
        self.scalars.word_modulus().map_or(1, |_| LANES)
    }

    /// The same for at most [`LANES`] rows. Gives those that have changed, with their places.
    pub fn reduce_tails(
        &mut self,
        rows: &[Rc<Row<S::Elem>>],
    ) -> Result<Vec<(usize, Row<S::Elem>)>> {
        let (mut places, mut spans) = (Vec::new(), Vec::new());
        for (place, row) in rows.iter().enumerate() {
            if let Some(span) = self.reducible(row)? {
                places.push(place);
                spans.push((&**row, span));
            }
        }
        let long = spans.iter().filter(|x| x.1.len() >= LANES).count();
        let reduced = match self.lane_modulus(long, rows[0].ids[0]) {
            Some(modulus) => self.in_lanes(Load::Tails(&spans), modulus)?,
            None => (spans
                .into_iter()
                .map(|(row, span)| self.reduce_span(row, span)))
            .collect::<Result<_>>()?,
        };
        Ok(places.into_iter().zip(reduced).collect())
    }
}
