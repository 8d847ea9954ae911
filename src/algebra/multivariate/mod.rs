//! Products, exact quotients and greatest common divisors of polynomials over ZZ, QQ or GF(p),
//! which are the numerators and denominators of rational functions.
//!
//! [`packed`] multiplies and divides. [`gcd`] guesses a divisor from [`images`] in one variable by
//! sparse [`interpolation`], and proves it by division and by its degrees. It may give up, above all
//! over a small field, and then nothing is cancelled here.

mod gcd;
mod images;
mod interpolation;
mod packed;
#[cfg(test)]
mod tests;

use super::irreducible::with_integers;
use crate::basis::scalars::{clear_denominators, remove_content};
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, GroundKind, Int, Rationals};
use crate::monomial::degree;
use crate::poly::{Poly, PolyRing};
pub use images::Field;

/// A polynomial ring under `dp`. A polynomial is *primitive* if it is monic over GF(p), and else if
/// it has coprime integers as coefficients, of which the first is positive.
#[derive(Clone, Copy)]
pub struct Multivariate<'a> {
    ring: &'a PolyRing,
    characteristic: Option<&'a Int>,
    control: &'a Control,
}

fn is_constant(f: &Poly) -> bool {
    degree(f.term(0).1) == 0
}

impl<'a> Multivariate<'a> {
    pub fn suits(ring: &PolyRing) -> bool {
        let ground = &ring.ground;
        ground.kind() != GroundKind::Other && ground.is_domain() && ring.variables() > 0
    }

    pub fn new(ring: &'a PolyRing, control: &'a Control) -> Self {
        let characteristic = match ring.ground.kind() {
            GroundKind::Residues(p) => Some(p),
            _ => None,
        };
        Multivariate {
            ring,
            characteristic,
            control,
        }
    }

    /// A non-zero polynomial as a constant times a primitive one.
    fn split(self, f: &Poly) -> Result<(Coeff, Poly)> {
        let (ground, lead) = (&self.ring.ground, f.term(0).0);
        if self.characteristic.is_some() {
            let inverse = ground.inverse(lead, self.control)?.expect("a field");
            return Ok((lead.clone(), self.scaled(f.clone(), &inverse)?));
        }
        let integers = self.primitive_numbers(f.coefficients())?;
        let below = lead.denominator() * &integers[0];
        let factor = Rationals::fraction(lead.numerator(), &below);
        Ok((factor, with_integers(self.ring, f, integers.into_iter())))
    }

    /// The primitive multiple of a list of non-zero constants.
    fn primitive_numbers(self, numbers: &[Coeff]) -> Result<Vec<Int>> {
        let ground = &self.ring.ground;
        if self.characteristic.is_some() {
            let inverse = ground.inverse(&numbers[0], self.control)?.expect("a field");
            let divided = |c| ground.mul(c, &inverse).numerator().clone();
            return Ok(numbers.iter().map(divided).collect());
        }
        let mut integers = clear_denominators(numbers, self.control)?;
        remove_content(&mut integers, &Int::ZERO, self.control)?;
        if integers[0].is_negative() {
            integers.iter_mut().for_each(|n| *n = -&*n);
        }
        Ok(integers)
    }

    fn scaled(self, f: Poly, factor: &Coeff) -> Result<Poly> {
        match self.ring.ground.is_one(factor) {
            true => Ok(f),
            false => self.ring.scale(&f, factor, self.control),
        }
    }

    /// Non-zero polynomials, divided by all that they share. The first has a positive leading
    /// coefficient, or over GF(p) is monic. The flag is false if a common factor may be left.
    pub fn without_content(self, row: &[&Poly]) -> Result<(Vec<Poly>, bool)> {
        let parts = row.iter().map(|f| self.split(f));
        let (numbers, mut parts): (Vec<Coeff>, Vec<Poly>) = parts.collect::<Result<_>>()?;
        let is_coprime = self.cancel(&mut parts)?;
        let numbers = self.primitive_numbers(&numbers)?.into_iter();
        let scaled = (parts.into_iter().zip(numbers)).map(|(f, n)| self.scaled(f, &n.into()));
        Ok((scaled.collect::<Result<_>>()?, is_coprime))
    }

    /// Divides primitive polynomials by their gcd, unless that is not found.
    fn cancel(self, parts: &mut [Poly]) -> Result<bool> {
        let mut places: Vec<usize> = (0..parts.len()).collect();
        places.sort_by_key(|&place| parts[place].term_count());
        let mut content = parts[places[0]].clone();
        // Each quotient is by the content so far, which is most often the last.
        let mut quotients = vec![self.ring.one()];
        for &place in &places[1..] {
            let Some([gcd, excess, quotient]) = self.gcd(&content, &parts[place])? else {
                return Ok(false);
            };
            if is_constant(&gcd) {
                return Ok(true);
            }
            for earlier in quotients.iter_mut().filter(|_| !is_constant(&excess)) {
                *earlier = self.product(earlier, &excess)?;
            }
            quotients.push(quotient);
            content = gcd;
        }
        for (place, quotient) in places.into_iter().zip(quotients) {
            parts[place] = quotient;
        }
        Ok(true)
    }
}
