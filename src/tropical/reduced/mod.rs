//! Initially reduced standard bases, after Markwig and Ren.
//!
//! Each monomial in x that a leading monomial divides has a *pivot*: the multiple of a basis
//! element with the least power of t there. An element is initially reduced once each of its other
//! entries in the pivots' columns is zero or has a smaller valuation than the pivot. Division
//! would reach the zeros only in the limit, so [`adic`] and [`series`] find them exactly.

mod adic;
mod dixon;
mod pivots;
mod series;

use super::ideal::Ideal;
use super::setting::Level;
use super::weight::Weight;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::degree;
use crate::poly::{Poly, PolyRing};

impl Ideal {
    /// R[[t]][x] under the weight and the tiebreak, and an initially reduced standard basis in it.
    pub fn initially_reduced(
        &self,
        weight: &Weight,
        control: &Control,
    ) -> Result<(PolyRing, Vec<Poly>)> {
        if let Some(index) = self.inhomogeneous {
            let message = format!(
                "an initially reduced basis and a Gröbner cone need homogeneous generators, and \
                 generator {} is not",
                index + 1
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let ring = (self.setting.series).with_order(weight.order(&self.tiebreak, false));
        let basis = self.basis(&ring, Level::Series, None, control)?;
        let reduced = match self.relation() {
            _ if basis.iter().any(|g| degree(g.term(0).1) == 0) => vec![ring.one()],
            None => series::reduce(&ring, &basis, control)?,
            Some(relation) => {
                let mut reduced = vec![relation.poly(&ring)];
                reduced.extend(adic::reduce(self, &relation.prime, &ring, &basis, control)?);
                reduced
            }
        };
        Ok((ring, reduced))
    }
}
