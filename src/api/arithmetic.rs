//! Sums, products and powers.

use super::module::check_fit;
use super::{Context, Polynomial, invalid};
use crate::control::Control;
use crate::error::Result;
use crate::poly::{Poly, PolyRing};
use crate::text::{Parsed, power, product};

/// The product of two denominators, where `None` is 1.
fn unit_product(
    ring: &PolyRing,
    [u, v]: [Option<&Poly>; 2],
    control: &Control,
) -> Result<Option<Poly>> {
    match (u, v) {
        (Some(u), Some(v)) => product(ring, u, v, control).map(Some),
        _ => Ok(u.or(v).cloned()),
    }
}

impl Polynomial {
    /// The sum. Of two vectors, the shorter is filled up with zeros.
    pub fn add(&self, context: &Context, other: &Polynomial) -> Result<Polynomial> {
        self.join(context, other, PolyRing::add)
    }

    /// The difference.
    pub fn sub(&self, context: &Context, other: &Polynomial) -> Result<Polynomial> {
        self.join(context, other, PolyRing::sub)
    }

    /// The negative.
    pub fn neg(&self, context: &Context) -> Result<Polynomial> {
        let ring = self.ring().raw();
        context.run(|control| {
            let negative = self.with_numerator(ring.negated(self.raw(), control)?);
            Ok(Polynomial::wrap_parsed(self.ring(), negative))
        })
    }

    /// The product. At most one factor is a vector.
    pub fn mul(&self, context: &Context, other: &Polynomial) -> Result<Polynomial> {
        let units = self.denominators(other)?;
        if self.rank() > 0 && other.rank() > 0 {
            return Err(invalid("two vectors cannot be multiplied"));
        }
        let ring = self.ring().raw();
        context.run(|control| {
            let poly = product(ring, self.raw(), other.raw(), control)?;
            let unit = unit_product(ring, units, control)?;
            Ok(self.quotient(self.rank().max(other.rank()), poly, unit))
        })
    }

    /// The power of a polynomial.
    pub fn pow(&self, context: &Context, exponent: u32) -> Result<Polynomial> {
        self.check_known("the base of a power")?;
        if self.rank() > 0 {
            return Err(invalid("a vector has no powers"));
        }
        context.run(|control| {
            let raise = |f| power(self.ring().raw(), f, exponent, control);
            let unit = self.series().denominator.map(raise).transpose()?;
            Ok(self.quotient(0, raise(self.raw())?, unit))
        })
    }

    /// Whether the two have the same value, as `1/(1-t)` and `(1+t)/(1-t^2)` do.
    pub fn equals(&self, context: &Context, other: &Polynomial) -> Result<bool> {
        Ok(self.sub(context, other)?.is_zero())
    }

    fn join(
        &self,
        context: &Context,
        other: &Polynomial,
        operation: fn(&PolyRing, &Poly, &Poly, &Control) -> Result<Poly>,
    ) -> Result<Polynomial> {
        let units = self.denominators(other)?;
        let rank = self.rank().max(other.rank());
        for f in [self, other] {
            check_fit(f.rank(), f.raw(), rank)?;
        }
        let (ring, f, g) = (self.ring().raw(), self.raw(), other.raw());
        context.run(|control| {
            let one = ring.one();
            let [u, v] = units.map(|unit| unit.unwrap_or(&one));
            if ring.equal(u, v) {
                let poly = operation(ring, f, g, control)?;
                return Ok(self.quotient(rank, poly, units[0].cloned()));
            }
            let (f, g) = (product(ring, f, v, control)?, product(ring, g, u, control)?);
            let poly = operation(ring, &f, &g, control)?;
            Ok(self.quotient(rank, poly, unit_product(ring, units, control)?))
        })
    }

    /// The denominators of two exact operands of one ring.
    fn denominators<'a>(&'a self, other: &'a Polynomial) -> Result<[Option<&'a Poly>; 2]> {
        self.ring().check_same(other.ring())?;
        self.check_known("an operand")?;
        other.check_known("an operand")?;
        Ok([self, other].map(|f| f.series().denominator))
    }

    fn quotient(&self, rank: u32, poly: Poly, denominator: Option<Poly>) -> Polynomial {
        let value = Parsed {
            poly,
            rank,
            denominator,
            precision: None,
        };
        Polynomial::wrap_parsed(self.ring(), value)
    }
}
