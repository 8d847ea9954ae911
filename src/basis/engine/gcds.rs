//! The elements that only make a basis over ZZ strong.
//!
//! Such an element is a sum of multiples of two others, whose leading terms add up to its own. So it
//! brings no syzygy that could fail to lift, and **it needs no S-polynomial at all**. In a long run of
//! Lazard's method these are made apart from the elimination, ahead of the other pairs of their degree.

use super::Engine;
use super::elements::Origin;
use crate::basis::matrix::Row;
use crate::basis::pairs::{Kind, Pair};
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::ground::Bezout;

impl<S: Scalars> Engine<'_, S> {
    /// Makes elements of the gcd pairs of a degree, where that pays. Says whether there were any.
    pub(super) fn take_gcds(&mut self, degree: i64) -> Result<bool> {
        // With a corner it was measured to be slower.
        let is_wanted = self.echelon.sum.is_heavy() && self.echelon.tuning.gcd_elements != 0;
        if self.saturate || !is_wanted || self.echelon.space.corner.is_some() {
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
        for pair in &pairs {
            let active = self
                .pairs
                .active
                .of(&self.echelon.space.table, pair.term.id);
            (self.echelon.control).tick(4 * active.len() as u64)?;
            if self.pairs.covers(&self.echelon.space.table, &pair.term) {
                continue;
            }
            let (is_raw, echelon) = (self.load_gcd(pair)?, &mut self.echelon);
            let (id, c) = echelon.pop()?.expect("a gcd is not zero");
            let row = match is_raw {
                true => echelon.drain(Row::starting(id, c, echelon.sum.count()), None)?,
                false => echelon.finish(id, c)?,
            };
            let mut row = echelon.completed(row)?;
            let (degree, next) = (self.settle(&mut row, degree), self.rows.len());
            if self.insert(row, degree, Origin::Gcd)? {
                return Ok(true);
            }
            if is_raw && self.rows.len() > next {
                self.raw.insert(next);
            }
        }
        Ok(true)
    }

    /// Puts a pair's combination into the working sum, and says whether to leave its tail as it is.
    /// To reduce that mostly costs more than it saves, but not if the row would swell.
    fn load_gcd(&mut self, pair: &Pair<S::Elem>) -> Result<bool> {
        let (echelon, ends) = (&mut self.echelon, [pair.first, pair.second]);
        let (scalars, [f, g]) = (echelon.scalars, ends.map(|end| &self.rows[end]));
        let (a, b) = (&f.coefficients[0], &g.coefficients[0]);
        (echelon.control).tick(2 * scalars.words(a) * scalars.words(b))?;
        let Bezout { x, y, .. } = scalars.bezout(a, b);
        let is_raw = scalars.words(&x).max(scalars.words(&y)) == 1
            && !ends.iter().all(|end| self.raw.contains(end));
        echelon.load_shared(f, pair.term.id, &x)?;
        echelon.load_shared(g, pair.term.id, &y)?;
        Ok(is_raw)
    }
}
