//! The quotients of polynomial rings that have a division with remainder.

use super::Algebra;
use super::sum::Sum;
use crate::control::{Control, ambient};
use crate::error::Result;
use crate::ground::principal::euclid;
use crate::ground::{Bezout, Coeff, Ground, GroundKind, Int, Principal};
use crate::poly::{Poly, PolyRing};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Euclidean {
    /// K\[y\]. The canonical associates are monic.
    Line,
    /// K\[y\]/(f). The canonical associates are the monic divisors of f.
    Residues,
    /// ZZ\[i\]. The canonical associates have a positive real and no negative imaginary part.
    Gaussian,
}

impl Euclidean {
    pub(super) fn of(ring: &PolyRing, relations: &[Poly]) -> Option<Euclidean> {
        let base = &*ring.ground;
        match relations {
            _ if ring.variables() != 1 || base.principal().is_none() => None,
            [] if base.is_field() => Some(Euclidean::Line),
            [_] if base.is_field() => Some(Euclidean::Residues),
            [f] if base.kind() == GroundKind::Integers => {
                let mut circle = ring.term(base.one(), &[2, 0]);
                circle.push(base.one(), &[0, 0]);
                ring.equal(f, &circle).then_some(Euclidean::Gaussian)
            }
            _ => None,
        }
    }
}

/// Arithmetic in K\[y\].
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub ring: &'a PolyRing,
    pub control: &'a Control,
}

/// The degree of a polynomial in one variable, taken as 0 for zero.
pub(super) fn degree(f: &Poly) -> u32 {
    f.leading().map_or(0, |lead| lead.1[0])
}

impl Line<'_> {
    pub fn div_rem(self, f: &Poly, g: &Poly) -> Result<(Poly, Poly)> {
        let sum = Sum::of(self.ring, f, self.control)?;
        let (mut quotients, remainder) = sum.divide(std::slice::from_ref(g))?;
        Ok((quotients.swap_remove(0), remainder))
    }

    /// The product modulo a polynomial, if the list holds one.
    pub fn mul(self, f: &Poly, g: &Poly, modulus: &[Poly]) -> Result<Poly> {
        Sum::product(self.ring, f, g, self.control)?.remainder(modulus)
    }

    /// The inverse of the leading coefficient.
    fn scale(self, f: &Poly) -> Result<Coeff> {
        let inverse = self.ring.ground.inverse(f.term(0).0, self.control)?;
        Ok(inverse.expect("the base is a field"))
    }

    pub fn monic(self, f: &Poly) -> Result<Poly> {
        self.ring.scale(f, &self.scale(f)?, self.control)
    }

    /// The monic gcd of a non-zero polynomial and any other.
    pub fn gcd(self, f: &Poly, g: &Poly) -> Result<Poly> {
        if let Some(gcd) = super::divisor::from_residues(self, f, g)? {
            return Ok(gcd);
        }
        let (mut f, mut g) = (self.monic(f)?, g.clone());
        while !g.is_zero() {
            let divisor = self.monic(&g)?;
            g = self.div_rem(&f, &divisor)?.1;
            f = divisor;
        }
        Ok(f)
    }
}

/// The real and the imaginary part.
fn parts(a: &Coeff) -> [Int; 2] {
    let mut parts = [Int::ZERO; 2];
    for (c, m) in Algebra::poly(a).terms() {
        parts[m[0] as usize] = c.numerator().clone();
    }
    parts
}

fn gaussian(real: Int, imaginary: Int) -> Coeff {
    let mut f = Poly::zero(1);
    for (part, exponent) in [(imaginary, 1), (real, 0)] {
        if !part.is_zero() {
            f.push(part.into(), &[exponent, 0]);
        }
    }
    Algebra::wrap(f)
}

/// Rounding commutes with adding integers, so the remainder depends on the class alone.
fn gaussian_div_rem(a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
    let ([a, b], [c, d]) = (parts(a), parts(b));
    let norm = &(&c * &c) + &(&d * &d);
    let x = (&(&a * &c) + &(&b * &d)).div_rem_nearest(&norm).0;
    let y = (&(&b * &c) - &(&a * &d)).div_rem_nearest(&norm).0;
    let real = &(&a - &(&x * &c)) + &(&y * &d);
    let imaginary = &(&b - &(&x * &d)) - &(&y * &c);
    (gaussian(x, y), gaussian(real, imaginary))
}

fn gaussian_normalizer(a: &Coeff) -> Coeff {
    let [real, imaginary] = parts(a).map(|part| part.cmp(&Int::ZERO) as i8);
    let (x, y) = match (real, imaginary) {
        (1, 0 | 1) => (1, 0),
        (-1 | 0, 1) => (0, -1),
        (-1, _) => (-1, 0),
        _ => (0, 1),
    };
    gaussian(Int::Small(x), Int::Small(y))
}

impl Algebra {
    fn line<T>(&self, job: impl FnOnce(Line<'_>) -> Result<T>) -> T {
        let ring = &self.ring;
        ambient(|control| job(Line { ring, control }))
    }

    /// The polynomial ring that this is a quotient of.
    fn free(&self) -> Algebra {
        let (base, names) = (self.ring.ground.clone(), self.ring.names.clone());
        Algebra::polynomial(base, names, String::new())
    }

    /// In K\[y\]/(f), a unit that takes a to its gcd with f.
    fn unit_to_gcd(&self, a: &Coeff, line: Line<'_>) -> Result<Coeff> {
        let (f, g) = (&self.relations[0], Algebra::poly(a));
        if line.div_rem(f, g)?.1.is_zero() {
            return Ok(self.constant(line.scale(g)?));
        }
        let Bezout { gcd, x, .. } =
            euclid(&self.free(), a, &Algebra::wrap(f.clone()), line.control)?;
        let (gcd, x) = (Algebra::poly(&gcd), Algebra::poly(&x));
        if degree(gcd) == 0 {
            return self.reduced(x, line.control);
        }
        // Any x + k·f/gcd is a cofactor, and a unit if k has just the factors of f that x lacks.
        let (mut k, mut common) = (f.clone(), line.gcd(f, x)?);
        while degree(&common) > 0 {
            k = line.div_rem(&k, &common)?.0;
            common = line.gcd(&k, &common)?;
        }
        let mut unit = Sum::of(line.ring, x, line.control)?;
        unit.add_product(&k, &line.div_rem(f, gcd)?.0)?;
        self.element(unit)
    }
}

impl Principal for Algebra {
    fn bezout(&self, a: &Coeff, b: &Coeff) -> Bezout {
        ambient(|control| euclid(self, a, b, control))
    }

    fn gcd(&self, a: &Coeff, b: &Coeff) -> Coeff {
        if self.euclidean == Some(Euclidean::Gaussian) {
            return self.bezout(a, b).gcd;
        }
        Algebra::wrap(self.line(|line| line.gcd(Algebra::poly(a), Algebra::poly(b))))
    }

    fn div_rem(&self, a: &Coeff, b: &Coeff) -> (Coeff, Coeff) {
        let divide = |b: &Coeff| {
            let (q, r) = self.line(|line| line.div_rem(Algebra::poly(a), Algebra::poly(b)));
            (Algebra::wrap(q), Algebra::wrap(r))
        };
        match self.euclidean {
            Some(Euclidean::Gaussian) => gaussian_div_rem(a, b),
            _ if self.is_one(b) => (a.clone(), self.zero()),
            Some(Euclidean::Residues) => {
                let unit = self.normalizer(b);
                let (quotient, remainder) = divide(&self.mul(b, &unit));
                (self.mul(&quotient, &unit), remainder)
            }
            _ => divide(b),
        }
    }

    fn normalizer(&self, a: &Coeff) -> Coeff {
        match self.euclidean {
            Some(Euclidean::Gaussian) => gaussian_normalizer(a),
            Some(Euclidean::Residues) => self.line(|line| self.unit_to_gcd(a, line)),
            _ => self.constant(self.line(|line| line.scale(Algebra::poly(a)))),
        }
    }

    fn annihilator(&self, a: &Coeff) -> Coeff {
        if self.is_domain() {
            return self.zero();
        }
        let f = &self.relations[0];
        self.line(|line| {
            let cofactor = line.div_rem(f, &line.gcd(f, Algebra::poly(a))?)?.0;
            self.reduced(&cofactor, line.control)
        })
    }

    fn divides(&self, a: &Coeff, b: &Coeff) -> bool {
        self.is_field() || self.is_zero(&self.div_rem(b, a).1)
    }
}
