//! The localisations that are principal: discrete valuation rings, and fields.
//!
//! The canonical associates are the powers of the prime's generator.

use super::Localised;
use crate::control::ambient;
use crate::ground::{Bezout, Coeff, Ground, Principal};

impl Localised {
    /// The inner ring and the generator of the prime, unless this is a field.
    fn uniformizer(&self) -> Option<(&dyn Principal, &Coeff)> {
        self.inner.principal().zip(self.prime.first())
    }

    /// A non-zero element as a power of the generator, times a unit.
    fn split(&self, a: &Coeff) -> (Coeff, Coeff) {
        let (mut power, mut unit) = (self.inner.one(), Localised::parts(a).numerator.clone());
        let Some((ring, generator)) = self.uniformizer() else {
            return (power, unit);
        };
        ambient(|control| {
            // The steps double while they can, so that a high power needs few divisions.
            let mut steps = vec![generator.clone()];
            let mut rising = true;
            while let Some(step) = steps.last().cloned() {
                control.tick(4 * unit.words() * step.words())?;
                let (quotient, remainder) = ring.div_rem(&unit, &step);
                let divides = ring.is_zero(&remainder);
                if divides {
                    (power, unit) = (ring.mul(&power, &step), quotient);
                }
                rising &= divides;
                match rising {
                    true => steps.push(ring.mul(&step, &step)),
                    false => drop(steps.pop()),
                }
            }
            Ok((power, unit))
        })
    }
}

impl Principal for Localised {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        let (first, zero, one) = (self.divides(a, b), self.zero(), self.one());
        let (gcd, other) = if first { (a, b) } else { (b, a) };
        let factor = self.neg(&self.div_rem(other, gcd).0);
        let [x, y, u, v] = match first {
            true => [one.clone(), zero, factor, one],
            false => [zero, one.clone(), one, factor],
        };
        let gcd = gcd.clone();
        Bezout { gcd, x, y, u, v }
    }

    fn gcd(&self, a: &Coeff, b: &Coeff) -> Coeff {
        if self.divides(a, b) { a } else { b }.clone()
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        let ((power, unit), x) = (self.split(b), Localised::parts(a));
        let (mut above, mut rest) = (x.numerator.clone(), self.inner.zero());
        if let Some((ring, _)) = self.uniformizer() {
            rest = ring.div_rem(&above, &power).1;
            if let Some(d) = x.denominator.as_ref().filter(|_| !ring.is_zero(&rest)) {
                let Bezout { gcd, x, .. } = ring.bezout(d, &power);
                let inverse = ring.mul(&x, &ring.normalizer(&gcd));
                rest = ring.div_rem(&ring.mul(&rest, &inverse), &power).1;
            }
            let multiple = ring.sub(&above, &self.times_denominator(&rest, a));
            above = ring.div_rem(&multiple, &power).0;
        }
        let below = Some(self.times_denominator(&unit, a)).filter(|d| !self.inner.is_one(d));
        let quotient = self.fraction(self.times_denominator(&above, b), below);
        (quotient, self.whole(rest))
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        let denominator = self.times_denominator(&self.inner.one(), a);
        self.fraction(denominator, Some(self.split(a).1))
    }

    fn divides(&self, a: &Coeff, b: &Coeff) -> bool {
        let multiple = &Localised::parts(b).numerator;
        (self.uniformizer()).is_none_or(|(ring, _)| ring.divides(&self.split(a).0, multiple))
    }
}
