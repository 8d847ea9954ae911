//! The denominators of a localisation: keeping them small, and clearing them.

use std::slice::from_ref;
use std::sync::Arc;

use super::primes::not_prime;
use super::{Algebra, Localised};
use crate::control::{Control, ambient};
use crate::error::Result;
use crate::ground::{Chart, Coeff, Fractions, Ground, Terms};

impl Localised {
    /// The image of an element of the inner ring.
    pub(super) fn whole(&self, c: Coeff) -> Coeff {
        self.fraction(c, None)
    }

    /// The quotient by an element outside the prime.
    pub(super) fn fraction(&self, numerator: Coeff, denominator: Option<Coeff>) -> Coeff {
        let inner = &*self.inner;
        if inner.is_zero(&numerator) || denominator.is_none() && self.is_domain() {
            return Localised::wrap(numerator, None);
        }
        ambient(|control| {
            let vanishes = !self.is_domain()
                && !self.is_outside(&numerator, control)?
                && self.unit_syzygy(from_ref(&numerator), control)?.is_some();
            match denominator {
                _ if vanishes => Ok(Localised::wrap(inner.zero(), None)),
                None => Ok(Localised::wrap(numerator, None)),
                Some(denominator) => {
                    let (numerator, denominator) = self.cancel(numerator, denominator, control)?;
                    Ok(Localised::wrap(
                        numerator,
                        Some(denominator).filter(|d| !inner.is_one(d)),
                    ))
                }
            }
        })
    }

    /// The same fraction in low terms, which in a factorial ring are the lowest.
    fn cancel(&self, n: Coeff, d: Coeff, control: &Control) -> Result<(Coeff, Coeff)> {
        let inner = &*self.inner;
        if !self.prime.is_empty() && !self.is_outside(&d, control)? {
            return Err(not_prime(
                "this one contains a product of elements outside it",
            ));
        }
        if let Some(algebra) = self.algebra().filter(|x| x.is_multivariate())
            && let (mut pair, true) = algebra.without_content(&[&n, &d], control)?
        {
            return Ok(algebra.primitive([pair.remove(0), pair.remove(0)]).into());
        }
        // Against a constant, the content is all that is worth cancelling.
        let is_constant = |d| Algebra::poly(d).term(0).1.iter().all(|&e| e == 0);
        let has_content = |x: &&Algebra| x.principal().is_none() && x.base().principal().is_some();
        if let Some(algebra) = self
            .algebra()
            .filter(has_content)
            .filter(|_| is_constant(&d))
        {
            return Ok(algebra.primitive([n, d]).into());
        }
        if let Some(mut quotient) = inner.solve(&n, from_ref(&d), control)? {
            return Ok((quotient.swap_remove(0), inner.one()));
        }
        if let Some(ring) = inner.principal().filter(|_| inner.is_domain()) {
            let gcd = ring.gcd(&n, &d);
            let (n, d) = (ring.div_rem(&n, &gcd).0, ring.div_rem(&d, &gcd).0);
            let unit = ring.normalizer(&d);
            return Ok((ring.mul(&n, &unit), ring.mul(&d, &unit)));
        }
        let pair = [n, d];
        let pair = match self.unit_syzygy(&pair, control)?.as_deref() {
            Some([u, v]) => [inner.neg(v), u.clone()],
            _ => pair,
        };
        Ok(match self.algebra() {
            Some(algebra) => algebra.primitive(pair),
            None => pair,
        }
        .into())
    }
}

impl Fractions for Localised {
    fn primitive(&self, row: &[Coeff], control: &Control) -> Result<Vec<Coeff>> {
        let algebra = self.algebra().expect("only such a ring offers this");
        let mut whole = row.to_vec();
        for place in 0..row.len() {
            if let Some(d) = Localised::parts(&whole[place]).denominator.clone() {
                let d = self.whole(d);
                whole.iter_mut().for_each(|c| *c = self.mul(c, &d));
            }
        }
        let numerators = Vec::from_iter(whole.iter().map(|c| &Localised::parts(c).numerator));
        let row = algebra.without_content(&numerators, control)?.0;
        Ok(row.into_iter().map(|c| self.whole(c)).collect())
    }
}

impl Chart for Localised {
    fn base(&self) -> &Arc<dyn Ground> {
        self.algebra().map_or(&self.inner, Chart::base)
    }

    fn variables(&self) -> Vec<bool> {
        self.small.clone()
    }

    fn relations(&self) -> Vec<Terms> {
        self.algebra().map_or(Vec::new(), Chart::relations)
    }

    fn is_localised(&self) -> bool {
        true
    }

    fn preimages(&self, elements: &[Coeff], control: &Control) -> Result<(Coeff, Vec<Terms>)> {
        let inner = &*self.inner;
        let mut common = inner.one();
        for d in elements
            .iter()
            .filter_map(|c| Localised::parts(c).denominator.as_ref())
        {
            control.tick(64 * common.words() * d.words())?;
            let least = inner.mul(&common, &self.cancel(common.clone(), d.clone(), control)?.1);
            // With zero divisors, it may be a multiple of d only in the localisation.
            common = match inner.is_domain() || inner.solve(&least, from_ref(d), control)?.is_some()
            {
                true => least,
                false => inner.mul(&common, d),
            };
        }
        let mut cleared = Vec::new();
        for x in elements.iter().map(Localised::parts) {
            control.tick(common.words() * x.numerator.words())?;
            let cofactor = match &x.denominator {
                Some(d) => {
                    let quotient = inner.solve(&common, from_ref(d), control)?;
                    quotient
                        .expect("each denominator divides the common one")
                        .swap_remove(0)
                }
                None => common.clone(),
            };
            cleared.push(inner.mul(&x.numerator, &cofactor));
        }
        let terms = match self.algebra() {
            Some(algebra) => algebra.preimages(&cleared, control)?.1,
            None => cleared.into_iter().map(|c| vec![(c, Vec::new())]).collect(),
        };
        Ok((self.whole(common), terms))
    }

    fn image(&self, terms: &Terms, control: &Control) -> Result<Coeff> {
        Ok(self.whole(match self.algebra() {
            Some(algebra) => algebra.image(terms, control)?,
            None => terms[0].0.clone(),
        }))
    }
}
