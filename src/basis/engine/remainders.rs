//! Division by a finished basis in which no row has an ecart.

use super::Engine;
use crate::basis::matrix::Echelon;
use crate::basis::scalars::Scalars;
use crate::error::Result;
use crate::monomial::component;
use crate::poly::Poly;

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
}
