//! The rows that an elimination has found, and their reduction by each other.

use std::rc::Rc;

use super::echelon::Echelon;
use super::space::Row;
use crate::basis::scalars::Scalars;
use crate::error::Result;

/// A row that an elimination has found.
pub struct Fresh<E> {
    pub row: Rc<Row<E>>,
    /// The element whose pivot it has replaced. Their S-polynomial has been eliminated on the way.
    pub replaces: Option<usize>,
}

impl<S: Scalars> Echelon<'_, S> {
    /// Smallest first.
    fn fresh_pivots(&self) -> Vec<Fresh<S::Elem>> {
        let fresh = self.pivots.all().iter().filter(|pivot| pivot.fresh);
        let fresh = fresh.map(|pivot| Fresh {
            row: pivot.row.clone(),
            replaces: pivot.element,
        });
        let mut rows: Vec<_> = fresh.collect();
        rows.sort_by(|a, b| self.space.table.compare(a.row.ids[0], b.row.ids[0]));
        rows
    }

    /// The fresh rows, reduced by each other, smallest first. Mere cofactors join the syzygies.
    pub fn fresh_rows(&mut self) -> Result<Vec<Fresh<S::Elem>>> {
        let mut rows = self.fresh_pivots();
        for places in self.tail_batches(1..rows.len()) {
            let row_at = |this: &Self, place: usize| {
                Some(rows[place].row.clone()).filter(|row| !this.keeps_tail(row.ids[0]))
            };
            for (place, reduced) in self.reduce_tails(places, row_at)? {
                rows[place].row = self.set_fresh(reduced)?;
            }
        }
        let cofactors = rows.partition_point(|x| self.space.is_cofactor(x.row.ids[0]));
        for Fresh { row, .. } in rows.drain(..cofactors) {
            self.add_syzygy(Rc::unwrap_or_clone(row))?;
        }
        Ok(rows)
    }

    /// Drops the monomials from the number `first` on, but for those of the fresh rows, if they are
    /// many and will not come back. Nothing else may refer to them yet.
    pub fn drop_monomials(&mut self, first: usize, fresh: &mut [Fresh<S::Elem>]) -> Result<()> {
        let count = self.space.table.count();
        // To drop them takes time for each that stays, and more if some will have to be made again.
        let (least, young) = match self.pivots.recur {
            true => (self.tuning.kept_monomials.saturating_mul(16), first),
            false => (self.tuning.kept_monomials, first / 16),
        };
        if (count as u64) < least || count < first + young || self.divisors.has_cofactors {
            return Ok(());
        }
        self.pivots.forget();
        let ids = fresh
            .iter_mut()
            .flat_map(|x| &mut Rc::make_mut(&mut x.row).ids);
        self.space.truncate(first, ids, self.control)
    }
}
