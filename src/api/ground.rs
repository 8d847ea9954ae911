//! Rings over a ground ring that the caller supplies, and their coefficients in and out.

use std::sync::Arc;

use super::terms::check_monomial;
use super::{Context, Module, Polynomial, Ring, invalid};
use crate::algebra::{GroundRing, Supplied};
use crate::error::{Error, ErrorKind, Result};
use crate::text;

impl Ring {
    /// The ring with these variables, such as `[[t]][x,y]`, over the caller's ground ring. Only
    /// rings that are derived from this one share that ground ring.
    pub fn over(
        context: &Context,
        ground: impl GroundRing,
        variables: &str,
        order: &str,
    ) -> Result<Ring> {
        context.run(|control| {
            let ground = Arc::new(Supplied::new(ground)?);
            text::parse_ring_over(ground, variables, order, control).map(Ring::wrap)
        })
    }

    /// The ring with other variables, such as `[[t]][x,y]`, over the same ground ring.
    pub fn with_variables(&self, context: &Context, variables: &str, order: &str) -> Result<Ring> {
        let ground = self.raw().ground.clone();
        context
            .run(|control| text::parse_ring_over(ground, variables, order, control).map(Ring::wrap))
    }

    /// The caller's ground ring, if it is of this type.
    pub fn ground_ring<R: GroundRing>(&self) -> Result<&R> {
        self.supplied().map(|supplied| &supplied.ring)
    }

    fn supplied<R: GroundRing>(&self) -> Result<&Supplied<R>> {
        self.raw().ground.downcast().ok_or_else(|| {
            let message = format!(
                "the ground ring {:.200} was not supplied in this way",
                self.ground()
            );
            Error::new(ErrorKind::RingMismatch, message)
        })
    }
}

impl Polynomial {
    /// The sum of some terms over the caller's ground ring: a vector of this rank, or for rank 0 a
    /// polynomial. A monomial has one exponent for each variable, and then the component as in
    /// [`Term`](super::Term).
    pub fn from_elements<R: GroundRing>(
        context: &Context,
        ring: &Ring,
        rank: u32,
        terms: impl IntoIterator<Item = (R::Element, impl AsRef<[u32]>)>,
    ) -> Result<Polynomial> {
        Module::checked_rank(rank as usize)?;
        let (raw, supplied) = (ring.raw(), ring.supplied::<R>()?);
        context.run(|control| {
            let mut sum = raw.zero();
            for (element, monomial) in terms {
                let (monomial, needed) = (monomial.as_ref(), raw.variables() + 1);
                if monomial.len() != needed {
                    let found = monomial.len();
                    return Err(invalid(format!(
                        "a monomial has {found} entries, and needs {needed}"
                    )));
                }
                check_monomial(rank, monomial)?;
                control.tick(8 + needed as u64)?;
                sum.push(supplied.wrap(element), monomial);
            }
            Ok(Polynomial::wrap(ring, rank, raw.collect(&sum, control)?))
        })
    }

    /// The terms over the caller's ground ring as in [`Polynomial::from_elements`], largest first.
    pub fn elements<R: GroundRing>(
        &self,
    ) -> Result<impl DoubleEndedIterator<Item = (&R::Element, &[u32])> + ExactSizeIterator> {
        self.ring().supplied::<R>()?;
        let f = self.exact("an element whose terms are wanted")?;
        Ok((0..f.term_count()).map(|index| (f.term(index).0.value(), f.term(index).1)))
    }

    /// One of [`Polynomial::elements`], in constant time.
    pub(crate) fn element_at<R: GroundRing>(&self, index: usize) -> Result<(&R::Element, &[u32])> {
        let count = self.elements::<R>()?.len();
        if index >= count {
            return Err(super::out_of_range(index, count, "terms"));
        }
        let (coefficient, monomial) = self.raw().term(index);
        Ok((coefficient.value(), monomial))
    }
}
