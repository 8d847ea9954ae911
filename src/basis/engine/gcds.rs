//! The elements that only make a basis over ZZ strong.
//!
//! Such an element is a sum of multiples of two others, whose leading terms add up to its own. So it
//! brings no syzygy that could fail to lift, and **it needs no S-polynomial at all**. In a long run of
//! Lazard's method these are a third of the elements. They are made apart from the elimination, ahead
//! of the other pairs of their degree.

use std::rc::Rc;

use super::Engine;
use super::pairs::{Kind, Pair};
use super::rounds::Origin;
use super::space::Row;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::ground::Bezout;

impl<S: Scalars> Engine<'_, S> {
    /// Makes elements of the gcd pairs of a degree, where that pays. Says whether there were any.
    pub(super) fn take_gcds(&mut self, degree: i64) -> Result<bool> {
        if self.saturate || !self.echelon.is_heavy() {
            return Ok(false);
        }
        let mut pairs = self.take_pairs(degree, |pair| pair.kind == Kind::Gcd);
        if pairs.is_empty() {
            return Ok(false);
        }
        pairs.retain(|pair| self.is_wanted(pair.term.id));
        let table = &self.echelon.space.table;
        pairs.sort_by(|a, b| table.compare(a.term.id, b.term.id));
        self.echelon.begin(degree);
        let first = self.rows.len();
        for pair in &pairs {
            (self.echelon.control).tick(4 * self.pairs.active.len() as u64)?;
            if self.pairs.covers(&self.echelon.space.table, &pair.term) {
                continue;
            }
            let Some((mut row, is_raw)) = self.gcd_row(pair)? else {
                continue;
            };
            let (degree, next) = (self.settle(&mut row, degree), self.rows.len());
            if self.insert(row, degree, Origin::Gcd)? {
                return Ok(true);
            }
            if is_raw && self.rows.len() > next {
                self.raw.insert(next);
            }
        }
        self.raise_corner(first).map(|()| true)
    }

    /// The row of a pair, unless it lies below the corner, and whether its tail is left as it is.
    /// To reduce that mostly costs more than it saves, but not if the row would swell.
    fn gcd_row(&mut self, pair: &Pair<S::Elem>) -> Result<Option<(Rc<Row<S::Elem>>, bool)>> {
        let (echelon, ends) = (&mut self.echelon, [pair.first, pair.second]);
        let (scalars, [f, g]) = (echelon.scalars, ends.map(|end| &*self.rows[end]));
        let (a, b) = (&f.coefficients[0], &g.coefficients[0]);
        (echelon.control).tick(2 * scalars.words(a) * scalars.words(b))?;
        let Bezout { x, y, .. } = scalars.bezout(a, b);
        let is_raw = scalars.words(&x).max(scalars.words(&y)) == 1
            && !ends.iter().all(|end| self.raw.contains(end));
        echelon.load(f, pair.term.id, &x)?;
        echelon.load(g, pair.term.id, &y)?;
        let Some((id, c)) = echelon.pop()? else {
            return Ok(None);
        };
        let row = match is_raw {
            true => echelon.drain(Row::starting(id, c, echelon.sum.count()), None)?,
            false => echelon.finish(id, c)?,
        };
        Ok(Some((echelon.completed(row)?, is_raw)))
    }
}
