//! Irreducibility in one variable, which tells number fields and finite fields from other quotients.
//!
//! Over QQ the polynomial is factored modulo a prime so large that a true factor, times the leading
//! coefficient, can be read off a product of the modular ones.

use std::sync::Arc;

use super::euclidean::{Line, degree};
use crate::basis::scalars::clear_denominators;
use crate::control::Control;
use crate::error::Result;
use crate::ground::{Coeff, Ground, GroundKind, Int, Rationals, Residues, is_prime};
use crate::poly::{Poly, PolyRing};

/// The work allowed for one test. A ring is right without the answer, only slower.
const TEST_WORK: u64 = 1 << 26;
/// No test of a higher degree would finish within that.
const MAX_DEGREE: u32 = 1 << 9;

/// Whether the quotient by a polynomial in one variable is a domain, if that can be told.
pub fn is_irreducible(ring: &PolyRing, f: &Poly, control: &Control) -> Result<Option<bool>> {
    let base = &*ring.ground;
    let test = || match base.kind() {
        _ if degree(f) == 0 || degree(f) > MAX_DEGREE => Ok(None),
        _ if degree(f) == 1 && base.is_field() => Ok(Some(true)),
        GroundKind::Residues(p) if base.is_field() => {
            let groups = Line { ring, control }.by_degree(f, p)?;
            Ok(Some(groups[0].0 == degree(f)))
        }
        GroundKind::Rationals => over_rationals(ring, f, control).map(Some),
        GroundKind::Integers => {
            let content = (f.coefficients().iter()).fold(Int::ZERO, |x, c| x.gcd(c.numerator()));
            Ok(Some(content.is_one() && over_rationals(ring, f, control)?))
        }
        _ => Ok(None),
    };
    Ok(control.within(TEST_WORK, test)?.flatten())
}

/// The partial derivative, under an ordering that it keeps.
pub fn derivative(ring: &PolyRing, f: &Poly, variable: usize) -> Poly {
    let (ground, mut derivative) = (&ring.ground, ring.zero());
    for (c, m) in f.terms() {
        let c = ground.mul(c, &ground.integer(&Int::Small(m[variable].into())));
        if !ground.is_zero(&c) {
            let mut m = m.to_vec();
            m[variable] -= 1;
            derivative.push(c, &m);
        }
    }
    derivative
}

/// A ring with the variables of `ring` over another ground ring.
pub fn over(ring: &PolyRing, ground: impl Ground) -> PolyRing {
    PolyRing::anonymous(Arc::new(ground), 0, ring.order.clone())
}

/// The image of a polynomial whose coefficients are given as integers.
pub fn with_integers(ring: &PolyRing, f: &Poly, integers: impl Iterator<Item = Int>) -> Poly {
    let mut image = ring.zero();
    for (monomial, n) in f.monomials().zip(integers) {
        image.push(ring.ground.integer(&n), monomial);
    }
    image.filter(|_, term| !ring.ground.is_zero(term.0))
}

impl Line<'_> {
    fn power(self, base: &Poly, exponent: &Int, modulus: &Poly) -> Result<Poly> {
        let (modulus, bits) = (std::slice::from_ref(modulus), exponent.to_big());
        let mut power = self.ring.one();
        for bit in (0..exponent.bits()).rev() {
            power = self.mul(&power, &power, modulus)?;
            if bits.bit(bit) {
                power = self.mul(&power, base, modulus)?;
            }
        }
        Ok(power)
    }

    fn is_squarefree(self, f: &Poly) -> Result<bool> {
        Ok(degree(&self.gcd(f, &derivative(self.ring, f, 0))?) == 0)
    }

    /// Over GF(p), the degrees of the irreducible factors, least first, each with their product.
    fn by_degree(self, f: &Poly, p: &Int) -> Result<Vec<(u32, Poly)>> {
        let y = self.ring.variable(0);
        let (mut rest, mut frobenius, mut groups) = (self.monic(f)?, y.clone(), Vec::new());
        for d in 1.. {
            if 2 * d > degree(&rest) {
                break;
            }
            frobenius = self.power(&frobenius, p, &rest)?;
            let group = self.gcd(&rest, &self.ring.sub(&frobenius, &y, self.control)?)?;
            if degree(&group) > 0 {
                rest = self.div_rem(&rest, &group)?.0;
                groups.push((d, group));
            }
        }
        groups.extend((degree(&rest) > 0).then(|| (degree(&rest), rest)));
        Ok(groups)
    }

    /// The irreducible factors of a squarefree polynomial over GF(p), for a large p.
    fn factors(self, f: &Poly, p: &Int) -> Result<Vec<Poly>> {
        let Line { ring, control } = self;
        let (mut waiting, mut factors) = (self.by_degree(f, p)?, Vec::new());
        let mut trial = ring.variable(0);
        while let Some((d, group)) = waiting.pop() {
            if degree(&group) == d {
                factors.push(group);
                continue;
            }
            // About half of the factors see the trial element as a square.
            trial = ring.add(&trial, &ring.one(), control)?;
            let sign = self.power(&trial, &p.pow(d).div_rem(&Int::Small(2)).0, &group)?;
            let part = self.gcd(&group, &ring.sub(&sign, &ring.one(), control)?)?;
            let parts = [self.div_rem(&group, &part)?.0, part].into_iter();
            waiting.extend(parts.filter(|part| degree(part) > 0).map(|part| (d, part)));
        }
        Ok(factors)
    }
}

fn over_rationals(ring: &PolyRing, f: &Poly, control: &Control) -> Result<bool> {
    let ring = &over(ring, Rationals);
    let exact = Line { ring, control };
    if !exact.is_squarefree(f)? {
        return Ok(false);
    }
    let integers = clear_denominators(f.coefficients(), control)?;
    let length = integers.iter().fold(Int::ZERO, |sum, n| &sum + &n.abs());
    // Twice Mignotte's bound times the leading coefficient.
    let bound = &(&length * &integers[0].abs()) * &Int::Small(2).pow(degree(f) + 1);
    let mut p = bound.max(Int::Small(1 << 20));
    loop {
        p = &p + &Int::ONE;
        control.tick(64 * p.words())?;
        if !is_prime(&p, control)? {
            continue;
        }
        let ring = &over(ring, Residues::new(p.clone(), true, String::new()));
        let modular = Line { ring, control };
        let image = with_integers(ring, f, integers.iter().cloned());
        if !modular.is_squarefree(&image)? {
            continue;
        }
        // Of a factor and its cofactor, one lacks the first of the modular factors.
        let factors = modular.factors(&image, &p)?;
        let mut waiting = vec![(1, ring.constant(image.term(0).0.clone()))];
        while let Some((next, product)) = waiting.pop() {
            if let Some(factor) = factors.get(next) {
                waiting.push((next + 1, modular.mul(&product, factor, &[])?));
                waiting.push((next + 1, product));
            } else if degree(&product) > 0 {
                let signed = |c: &Coeff| c.numerator().div_rem_nearest(&p).1;
                let signed = product.coefficients().iter().map(signed);
                let candidate = with_integers(exact.ring, &product, signed);
                if exact.div_rem(f, &candidate)?.1.is_zero() {
                    return Ok(false);
                }
            }
        }
        return Ok(true);
    }
}
