//! Localisations at a prime ideal, fields of fractions among them.

use std::fmt;
use std::sync::Arc;

use super::Algebra;
use super::multivariate::Multivariate;
use super::primes;
use crate::basis::unforced;
use crate::control::{Control, Racer};
use crate::error::Result;
use crate::ground::{Chart, Coeff, Fractions, Ground, Int, Principal, principal};

/// An element. Its numerator is zero if the element is.
pub struct Fraction {
    pub numerator: Coeff,
    /// It lies outside the prime. `None` stands for 1.
    pub denominator: Option<Coeff>,
}

#[derive(Debug)]
pub struct Localised {
    pub inner: Arc<dyn Ground>,
    /// Non-zero generators of the prime: a canonical one if the inner ring is principal.
    pub(super) prime: Vec<Coeff>,
    /// For each variable of an inner [`Algebra`], whether it lies in the prime.
    pub(super) small: Vec<bool>,
    /// Whether the prime is known to be a maximal ideal of an inner [`Algebra`].
    is_maximal: bool,
    name: String,
}

impl Localised {
    /// The localisation at the ideal of some elements, which must be proved or `stated` to be prime.
    /// `name` is its spelling in the ring syntax.
    pub fn new(
        inner: Arc<dyn Ground>,
        mut prime: Vec<Coeff>,
        stated: bool,
        name: String,
        control: &Control,
    ) -> Result<Localised> {
        prime.retain(|c| !inner.is_zero(c));
        if !prime.is_empty() || !inner.is_domain() {
            unforced(control, |control| {
                primes::check(&inner, &prime, stated, control)
            })?;
        }
        if let Some(ring) = inner.principal() {
            let gcd = prime.drain(..).reduce(|a, b| ring.gcd(&a, &b));
            prime.extend(gcd.map(|gcd| ring.mul(&gcd, &ring.normalizer(&gcd))));
        }
        let (mut small, mut is_maximal) = (Vec::new(), false);
        if let Some(algebra) = inner.downcast::<Algebra>() {
            is_maximal = algebra.has_finite_quotient(&prime, control)?;
            for index in 0..algebra.ring.variables() {
                let variable = algebra.reduced(&algebra.ring.variable(index), control)?;
                small.push(inner.contains(&variable, &prime, control)?);
            }
        }
        Ok(Localised {
            inner,
            prime,
            small,
            is_maximal,
            name,
        })
    }

    pub fn parts(element: &Coeff) -> &Fraction {
        element.value()
    }

    pub(super) fn wrap(numerator: Coeff, denominator: Option<Coeff>) -> Coeff {
        // A denominator costs a gcd in each operation.
        let words = match &denominator {
            Some(denominator) => 8 * (numerator.words() + denominator.words()),
            None => 2 + numerator.words(),
        };
        let fraction = Fraction {
            numerator,
            denominator,
        };
        Coeff::wrap(fraction, words)
    }

    /// An element of the inner ring, times the denominator of another element.
    pub(super) fn times_denominator(&self, c: &Coeff, of: &Coeff) -> Coeff {
        let denominator = Localised::parts(of).denominator.as_ref();
        denominator.map_or_else(|| c.clone(), |d| self.inner.mul(c, d))
    }

    pub(super) fn is_outside(&self, c: &Coeff, control: &Control) -> Result<bool> {
        Ok(!self.inner.contains(c, &self.prime, control)?)
    }

    fn first_outside(&self, cs: &[Coeff], control: &Control) -> Result<Option<usize>> {
        for (index, c) in cs.iter().enumerate() {
            if self.is_outside(c, control)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// The cheapest syzygy of the inner ring whose first entry is a unit here.
    pub(super) fn unit_syzygy(
        &self,
        cs: &[Coeff],
        control: &Control,
    ) -> Result<Option<Vec<Coeff>>> {
        let mut syzygies = self.inner.syzygies(cs, control)?;
        syzygies.sort_by_key(|tuple| tuple.iter().map(Coeff::words).sum::<u64>());
        for tuple in syzygies {
            if self.is_outside(&tuple[0], control)? {
                return Ok(Some(tuple));
            }
        }
        Ok(None)
    }

    fn product_of_denominators(&self, a: &Coeff, b: &Coeff) -> Option<Coeff> {
        match &Localised::parts(a).denominator {
            Some(d) => Some(self.times_denominator(d, b)),
            None => Localised::parts(b).denominator.clone(),
        }
    }

    /// An element u outside the prime and factors x with `u·b = Σ x[i]·cs[i]`, for the numerators.
    /// They exist exactly when the ideal quotient `cs : b` does not lie inside the prime.
    fn multiple_in(
        &self,
        b: &Coeff,
        cs: &[Coeff],
        control: &Control,
    ) -> Result<Option<(Coeff, Vec<Coeff>)>> {
        let (inner, all) = (&*self.inner, numerators([b].into_iter().chain(cs)));
        let (b, cs) = (&all[0], &all[1..]);
        if let Some(index) = self.first_outside(cs, control)? {
            let mut factors = vec![inner.zero(); cs.len()];
            factors[index] = b.clone();
            return Ok(Some((cs[index].clone(), factors)));
        }
        if self.is_outside(b, control)? {
            return Ok(None);
        }
        if let Some(factors) = inner.solve(b, cs, control)? {
            return Ok(Some((inner.one(), factors)));
        }
        let by_syzygies = |control: &Control| {
            let syzygy = self.unit_syzygy(&all, control)?;
            Ok(syzygy.map(|mut tuple| (inner.neg(&tuple.remove(0)), tuple)))
        };
        if !self.is_maximal {
            return by_syzygies(control);
        }
        let wider = &self.with_prime_times(b, cs);
        if !inner.contains(b, wider, control)? {
            return Ok(None);
        }
        // Syzygies give the shorter factors, unless they swell.
        let by_nakayama = |control: &Control| {
            let mut factors = inner.solve(b, wider, control)?.expect("b is a member");
            let pairs = factors.drain(cs.len()..).zip(&self.prime);
            let unit = pairs.fold(inner.one(), |u, (y, p)| inner.sub(&u, &inner.mul(&y, p)));
            Ok(Some((unit, factors)))
        };
        let racers = [Racer::new(1, by_syzygies), Racer::new(1, by_nakayama)];
        Ok(control.race(&racers)?.1)
    }

    /// Whether [`Self::multiple_in`] would succeed, without the cost of its factors.
    fn contains_by_colon(
        &self,
        algebra: &Algebra,
        b: &Coeff,
        cs: &[Coeff],
        control: &Control,
    ) -> Result<bool> {
        let (b, cs) = (&Localised::parts(b).numerator, &numerators(cs));
        if self.first_outside(cs, control)?.is_some() {
            return Ok(true);
        }
        if self.is_outside(b, control)? {
            return Ok(false);
        }
        if algebra.contains(b, cs, control)? {
            return Ok(true);
        }
        let wider = &self.with_prime_times(b, cs);
        if algebra.contains(b, wider, control)? {
            return Ok(true);
        }
        Ok(!self.is_maximal
            && self
                .first_outside(&algebra.colon(b, wider, control)?, control)?
                .is_some())
    }

    /// The list with the prime times b. By Nakayama's lemma, b lies in the ideal of both or neither.
    /// The new ideal quotient contains the prime, so for a maximal one there is nothing to localise.
    fn with_prime_times(&self, b: &Coeff, cs: &[Coeff]) -> Vec<Coeff> {
        let multiples = self.prime.iter().map(|p| self.inner.mul(p, b));
        cs.iter().cloned().chain(multiples).collect()
    }

    /// The inner ring, if its variables can serve as those of this chart.
    pub(super) fn algebra(&self) -> Option<&Algebra> {
        self.inner.downcast()
    }

    /// Factors of the elements `cs`, from factors of their numerators.
    fn factors(&self, of_numerators: &[Coeff], cs: &[Coeff], below: Option<&Coeff>) -> Vec<Coeff> {
        let pairs = of_numerators.iter().zip(cs);
        let factors =
            pairs.map(|(x, c)| self.fraction(self.times_denominator(x, c), below.cloned()));
        factors.collect()
    }
}

fn numerators<'a>(elements: impl IntoIterator<Item = &'a Coeff>) -> Vec<Coeff> {
    let parts = elements.into_iter().map(Localised::parts);
    parts.map(|x| x.numerator.clone()).collect()
}

impl fmt::Display for Localised {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Ground for Localised {
    fn principal(&self) -> Option<&dyn Principal> {
        let valued = self.inner.is_domain() && self.inner.principal().is_some();
        (valued || self.is_field()).then_some(self)
    }

    fn is_field(&self) -> bool {
        self.prime.is_empty()
    }

    fn is_domain(&self) -> bool {
        self.is_field() || self.inner.is_domain()
    }

    fn fractions(&self) -> Option<&dyn Fractions> {
        let has_gcds = |x: &Algebra| x.is_multivariate() && Multivariate::has_points(&x.ring);
        (self.is_field() && self.algebra().is_some_and(has_gcds)).then_some(self)
    }

    fn charts(&self) -> Vec<&dyn Chart> {
        vec![self]
    }

    fn generators(&self) -> Vec<(String, Coeff)> {
        let inherited = self.inner.generators().into_iter();
        inherited.map(|(name, c)| (name, self.whole(c))).collect()
    }

    fn integer(&self, n: &Int) -> Coeff {
        self.whole(self.inner.integer(n))
    }

    fn is_zero(&self, a: &Coeff) -> bool {
        self.inner.is_zero(&Localised::parts(a).numerator)
    }

    fn equal(&self, a: &Coeff, b: &Coeff) -> bool {
        let cross = |a, b| self.times_denominator(&Localised::parts(a).numerator, b);
        self.is_zero(&self.whole(self.inner.sub(&cross(a, b), &cross(b, a))))
    }

    fn add(&self, a: &Coeff, b: &Coeff) -> Coeff {
        let (x, y) = (Localised::parts(a), Localised::parts(b));
        match (&x.denominator, &y.denominator) {
            _ if self.is_zero(a) => b.clone(),
            _ if self.is_zero(b) => a.clone(),
            (Some(d), Some(e)) if self.inner.equal(d, e) => {
                self.fraction(self.inner.add(&x.numerator, &y.numerator), Some(d.clone()))
            }
            _ => {
                let left = self.times_denominator(&x.numerator, b);
                let sum = (self.inner).add(&left, &self.times_denominator(&y.numerator, a));
                self.fraction(sum, self.product_of_denominators(a, b))
            }
        }
    }

    fn neg(&self, a: &Coeff) -> Coeff {
        let x = Localised::parts(a);
        Localised::wrap(self.inner.neg(&x.numerator), x.denominator.clone())
    }

    fn mul(&self, a: &Coeff, b: &Coeff) -> Coeff {
        let (x, y) = (Localised::parts(a), Localised::parts(b));
        let product = self.inner.mul(&x.numerator, &y.numerator);
        self.fraction(product, self.product_of_denominators(a, b))
    }

    fn contains(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<bool> {
        match (self.principal(), self.algebra()) {
            (Some(ring), _) => principal::contains(ring, b, cs, control),
            (None, Some(algebra)) => self.contains_by_colon(algebra, b, cs, control),
            (None, None) => Ok(self.multiple_in(b, cs, control)?.is_some()),
        }
    }

    fn solve(&self, b: &Coeff, cs: &[Coeff], control: &Control) -> Result<Option<Vec<Coeff>>> {
        if let Some(ring) = self.principal() {
            return principal::solve(ring, b, cs, control);
        }
        let found = self.multiple_in(b, cs, control)?;
        Ok(found.map(|(unit, x)| self.factors(&x, cs, Some(&self.times_denominator(&unit, b)))))
    }

    fn syzygies(&self, cs: &[Coeff], control: &Control) -> Result<Vec<Vec<Coeff>>> {
        let tuples = self.inner.syzygies(&numerators(cs), control)?.into_iter();
        let tuples = tuples.map(|tuple| self.factors(&tuple, cs, None));
        Ok(tuples
            .filter(|x| !x.iter().all(|c| self.is_zero(c)))
            .collect())
    }
}
