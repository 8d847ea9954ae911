//! The coefficient of a monomial in x, as one exact value: an integer, or a polynomial in t.

use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Int};
use crate::monomial::{MonomialOrder, checked_exponent};
use crate::poly::{Poly, PolyRing};

/// A Euclidean domain with a valuation, whose values stand for polynomials in t.
pub trait Domain {
    type Value: Clone;

    /// The value of the sum of some terms `c·t^e`.
    fn join(&self, terms: &[(&Coeff, u32)]) -> Result<Self::Value>;
    /// Terms whose sum has this non-zero value. The least exponent is its valuation. The leading
    /// coefficient is 1 if the value is a `leading` one that has been multiplied by its
    /// [`Self::normalizer`].
    fn terms(&self, a: &Self::Value, leading: bool) -> Result<Vec<(Coeff, u32)>>;
    /// A unit that makes the first digit of a non-zero value 1.
    fn normalizer(&self, a: &Self::Value) -> Result<Self::Value>;
    /// The valuation of a non-zero value, and its unit.
    fn split(&self, a: &Self::Value) -> Result<(u64, Self::Value)>;
    fn is_zero(&self, a: &Self::Value) -> bool;
    fn is_one(&self, a: &Self::Value) -> bool;
    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;
    fn sub(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;
    fn gcd(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;
    fn div_exact(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;
}

/// Divides non-zero values by their greatest common divisor, or by its unit only.
pub fn primitive<D: Domain>(domain: &D, values: &mut [D::Value], unit_only: bool) -> Result<()> {
    let mut content = match unit_only {
        true => domain.split(&values[0])?.1,
        false => values[0].clone(),
    };
    for value in values.iter() {
        content = domain.gcd(value, &content)?;
        if domain.is_one(&content) {
            return Ok(());
        }
    }
    for value in values {
        *value = domain.div_exact(value, &content)?;
    }
    Ok(())
}

/// The integers, with t = p.
pub struct Adic<'a> {
    pub p: &'a Int,
    pub control: &'a Control,
}

impl Adic<'_> {
    fn charge(&self, factor: u64, a: &Int, b: &Int) -> Result<()> {
        self.control.tick(factor * (8 + a.words() * b.words() / 4))
    }
}

impl Domain for Adic<'_> {
    type Value = Int;

    fn join(&self, terms: &[(&Coeff, u32)]) -> Result<Int> {
        terms.iter().try_fold(Int::ZERO, |sum, &(c, exponent)| {
            let bits = u64::from(exponent) * self.p.bits();
            self.control.reserve(bits as usize / 8)?;
            self.control.tick(bits)?;
            Ok(&sum + &self.mul(c.numerator(), &self.p.pow(exponent))?)
        })
    }

    fn terms(&self, a: &Int, leading: bool) -> Result<Vec<(Coeff, u32)>> {
        let (valuation, unit) = self.split(a)?;
        let exponent = checked_exponent(valuation)?;
        if !leading {
            return Ok(vec![(unit.into(), exponent)]);
        }
        let rest = (&unit - &Int::ONE).div_exact(self.p);
        let next = checked_exponent(valuation + 1)?;
        Ok(vec![(Int::ONE.into(), exponent), (rest.into(), next)])
    }

    fn normalizer(&self, a: &Int) -> Result<Int> {
        let inverse = self.split(a)?.1.modulo(self.p).inverse_modulo(self.p);
        let inverse = inverse.expect("a unit is invertible modulo p");
        Ok(inverse.div_rem_nearest(self.p).1)
    }

    fn split(&self, a: &Int) -> Result<(u64, Int)> {
        self.charge(8, a, self.p)?;
        Ok(a.split_power(self.p))
    }

    fn is_zero(&self, a: &Int) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Int) -> bool {
        a.is_one()
    }

    fn mul(&self, a: &Int, b: &Int) -> Result<Int> {
        self.charge(1, a, b)?;
        Ok(a * b)
    }

    fn sub(&self, a: &Int, b: &Int) -> Result<Int> {
        Ok(a - b)
    }

    fn gcd(&self, a: &Int, b: &Int) -> Result<Int> {
        self.charge(8, a, b)?;
        Ok(a.gcd(b))
    }

    fn div_exact(&self, a: &Int, b: &Int) -> Result<Int> {
        self.charge(2, a, b)?;
        Ok(a.div_exact(b))
    }
}

/// The polynomials in t over a field, highest power first.
pub struct Polynomials<'a> {
    ring: PolyRing,
    control: &'a Control,
}

impl<'a> Polynomials<'a> {
    /// Those over the ground ring of `over`.
    pub fn new(over: &PolyRing, control: &'a Control) -> Self {
        let ring = PolyRing::anonymous(over.ground.clone(), 0, MonomialOrder::degree_reverse(1));
        Polynomials { ring, control }
    }

    fn inverse(&self, c: &Coeff) -> Result<Coeff> {
        let inverse = self.ring.ground.inverse(c, self.control)?;
        Ok(inverse.expect("the ground ring is a field"))
    }

    fn div_rem(&self, a: &Poly, b: &Poly) -> Result<(Poly, Poly)> {
        let (ring, (lead, top)) = (&self.ring, b.term(0));
        let inverse = self.inverse(lead)?;
        let (mut quotient, mut rest) = (ring.zero(), a.clone());
        while let Some((c, m)) = rest.leading().filter(|term| term.1[0] >= top[0]) {
            let (c, m) = (ring.ground.mul(c, &inverse), [m[0] - top[0], 0]);
            rest = self.sub(&rest, &ring.mul_term(b, (&c, &m), self.control)?)?;
            quotient.push(c, &m);
        }
        Ok((quotient, rest))
    }
}

impl Domain for Polynomials<'_> {
    type Value = Poly;

    fn join(&self, terms: &[(&Coeff, u32)]) -> Result<Poly> {
        let mut sum = self.ring.zero();
        for &(c, exponent) in terms {
            sum.push(c.clone(), &[exponent, 0]);
        }
        self.ring.collect(&sum, self.control)
    }

    fn terms(&self, a: &Poly, _leading: bool) -> Result<Vec<(Coeff, u32)>> {
        Ok(a.terms().map(|(c, m)| (c.clone(), m[0])).collect())
    }

    fn normalizer(&self, a: &Poly) -> Result<Poly> {
        let lowest = a.term(a.term_count() - 1).0;
        Ok(self.ring.constant(self.inverse(lowest)?))
    }

    fn split(&self, a: &Poly) -> Result<(u64, Poly)> {
        let valuation = a.term(a.term_count() - 1).1[0];
        let terms: Vec<_> = a.terms().map(|(c, m)| (c, m[0] - valuation)).collect();
        Ok((valuation.into(), self.join(&terms)?))
    }

    fn is_zero(&self, a: &Poly) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Poly) -> bool {
        self.ring.equal(a, &self.ring.one())
    }

    fn mul(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.ring.mul(a, b, self.control)
    }

    fn sub(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.ring.sub(a, b, self.control)
    }

    fn gcd(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        let (mut a, mut b) = (a.clone(), b.clone());
        while let Some((lead, _)) = b.leading() {
            let monic = self.ring.scale(&b, &self.inverse(lead)?, self.control)?;
            b = self.div_rem(&a, &monic)?.1;
            a = monic;
        }
        Ok(a)
    }

    fn div_exact(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        Ok(self.div_rem(a, b)?.0)
    }
}
