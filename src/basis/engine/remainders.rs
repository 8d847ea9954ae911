//! Division by a finished basis in which no row has an ecart.

use super::Engine;
use super::echelon::Echelon;
use super::space::Row;
use crate::basis::scalars::{Scalars, Step};
use crate::error::Result;
use crate::monomial::component;
use crate::poly::Poly;

/// A working sum with fewer terms is cheap to scale. The unit tests have only short ones.
const MANY_TERMS: usize = if cfg!(test) { 2 } else { 256 };

impl<S: Scalars> Engine<'_, S> {
    /// The remainder of f, given f plus the unit vector `mark`, which no row may have. A
    /// fraction-free division gives a multiple, and the mark shows which.
    pub fn remainder(&mut self, marked: &Poly, mark: u32) -> Result<Poly> {
        let row = self.import(marked)?;
        let mut rest = self.echelon.remainder(&row)?;
        let Echelon {
            scalars,
            control,
            space,
            ..
        } = &self.echelon;
        let is_mark = |&id: &_| component(space.table.plain(id)) == mark;
        let place = rest.ids.iter().position(is_mark).expect("the mark stays");
        rest.ids[..=place].rotate_right(1);
        rest.coefficients[..=place].rotate_right(1);
        if scalars.is_field() {
            scalars.normalize(&mut rest.coefficients, control)?;
        }
        Ok(self.export(&rest)?.filter(|index, _| index > 0))
    }

    /// Whether f lies in the module.
    pub fn contains(&mut self, f: &Poly) -> Result<bool> {
        let row = self.import(f)?;
        Ok(self.echelon.remainder(&row)?.ids.is_empty())
    }
}

impl<S: Scalars> Echelon<'_, S> {
    /// Lets pivots have any degree. They serve one remainder after another.
    pub(super) fn begin_remainders(&mut self) {
        if self.degree != i64::MAX {
            self.begin(i64::MAX);
        }
    }

    /// A row with every term reduced, whatever the degree.
    fn remainder(&mut self, row: &Row<S::Elem>) -> Result<Row<S::Elem>> {
        self.begin_remainders();
        self.scaled = Some(self.scalars.one());
        self.load(row, row.ids[0], &self.scalars.one())?;
        let rest = self.drain(Row::default(), Some(i64::MAX));
        self.scaled = None;
        rest
    }

    /// Doubles the power of each prime that a step is short of. A long division needs ever higher
    /// ones, and each scale passes over the whole sum.
    #[inline(never)]
    pub(super) fn scale_ahead(&mut self, step: &mut Step<S::Elem>) -> Result<()> {
        let (scalars, is_long) = (self.scalars, self.sum.count() >= MANY_TERMS);
        let (Some(scale), Some(scaled), true) = (&mut step.scale, &mut self.scaled, is_long) else {
            return Ok(());
        };
        let (mut less, mut part) = (scalars.one(), scalars.gcd(scaled, scale));
        while !scalars.divides(&part, &less) {
            self.control.tick(64 + scalars.words(scaled).pow(2))?;
            (part, less) = (scalars.gcd(scaled, &scalars.mul(&part, &part)), part);
        }
        (*scale, step.factor) = (scalars.mul(scale, &part), scalars.mul(&step.factor, &part));
        *scaled = scalars.mul(scaled, scale);
        Ok(())
    }
}
