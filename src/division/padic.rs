//! The forms of division for a list that starts with p−t and is monic otherwise.

use super::Division;
use super::accumulator::Accumulator;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, GroundKind, Int, is_prime};
use crate::monomial::degree;
use crate::poly::{Poly, PolyRing};

/// The first divisor p−t of a list of the p-adic form.
pub struct Uniformizer<'a> {
    ring: &'a PolyRing,
    poly: &'a Poly,
    prime: &'a Int,
}

fn not_padic(reason: impl std::fmt::Display) -> Error {
    let message = format!("the divisors are not of the p-adic form: {reason}");
    Error::new(ErrorKind::InvalidArgument, message)
}

impl<'a> Uniformizer<'a> {
    /// Fails unless the list is p−t for a prime p, then polynomials with the leading coefficient 1.
    pub fn of(ring: &'a PolyRing, divisors: &'a [Poly], control: &Control) -> Result<Self> {
        if ring.ground.kind() != GroundKind::Integers {
            return Err(not_padic("the ground ring must be ZZ"));
        }
        let shape = |poly: &'a Poly| {
            let [(prime, one), (minus_one, t)] = poly.terms().take(3).collect::<Vec<_>>()[..]
            else {
                return None;
            };
            let is_t = degree(t) == 1 && ring.t_degree_of(t) == 1;
            let fits = degree(one) == 0 && is_t && (-minus_one.numerator()).is_one();
            (fits && !prime.numerator().is_negative()).then_some(Uniformizer {
                ring,
                poly,
                prime: prime.numerator(),
            })
        };
        let Some(first) = divisors.first().and_then(shape) else {
            return Err(not_padic("the first must be p-t, with a series variable t"));
        };
        if !is_prime(first.prime, control)? {
            return Err(not_padic("the p of the first, p-t, is not prime"));
        }
        let monic = |g: &Poly| g.leading().is_some_and(|lead| ring.ground.is_one(lead.0));
        if let Some(index) = divisors[1..].iter().position(|g| !monic(g)) {
            let reason = format!("the leading coefficient of divisor {} is not 1", index + 2);
            return Err(not_padic(reason));
        }
        Ok(first)
    }

    /// `(a, b)` with `a·c + b·p = 1` and 0 < a < p.
    fn cofactors(&self, c: &Int) -> Option<(Coeff, Coeff)> {
        let a = c.modulo(self.prime).inverse_modulo(self.prime)?;
        let b = (&Int::ONE - &(&a * c)).div_exact(self.prime);
        Some((a.into(), b.into()))
    }

    /// The paper's `pRed`: `a·g = q·(p−t) + r` with a constant 0 < a < p as the unit,
    /// LM(q) ≤ LM(g), and r zero or with the leading coefficient 1.
    pub fn reduce(&self, g: &Poly, control: &Control) -> Result<Division> {
        let ring = self.ring;
        let mut sum = Accumulator::new(&*ring.ground, ring.order.clone(), 0);
        let (row, uniformizer) = (sum.intern(g, control)?, sum.intern(self.poly, control)?);
        sum.load(&row, control)?;
        let (mut quotient, mut remainder) = (ring.zero(), ring.zero());
        // With a lexicographic ordering too, the terms of one monomial in x run out: each step
        // takes a factor p from a coefficient or merges two terms.
        while let Some((id, c)) = sum.pop(control)? {
            control.tick(8 * c.words() * self.prime.words())?;
            let (factor, rest) = c.numerator().div_rem(self.prime);
            if remainder.is_zero() && rest.is_zero() {
                let factor = Coeff::from(factor);
                sum.subtract_tail(&factor, &uniformizer, id, control)?;
                quotient.push(factor, sum.table.plain(id));
            } else {
                remainder.push(c, sum.table.plain(id));
            }
        }
        let mut division = Division {
            unit: ring.one(),
            quotients: vec![quotient],
            remainder,
        };
        if let Some((c, lead)) = division.remainder.leading()
            && let Some((a, b)) = self.cofactors(c.numerator())
        {
            let shift = ring.term(b, lead);
            division.multiply(ring, &ring.constant(a), control)?;
            division.quotients[0] = ring.sub(&division.quotients[0], &shift, control)?;
            let added = ring.mul(&shift, self.poly, control)?;
            division.remainder = ring.add(&division.remainder, &added, control)?;
        }
        Ok(division)
    }

    /// Takes a weak division to what the paper's `SDwR` promises: the remainder is zero or has the
    /// leading coefficient 1, and the unit's leading term is a constant that p does not divide.
    pub fn make_monic(&self, mut division: Division, control: &Control) -> Result<Division> {
        // By ID2, p does not divide the leading coefficient, so the leading monomial stays.
        let last = self.reduce(&division.remainder, control)?;
        division.multiply(self.ring, &last.unit, control)?;
        let first = &mut division.quotients[0];
        *first = self.ring.add(first, &last.quotients[0], control)?;
        division.remainder = last.remainder;
        Ok(division)
    }

    /// Takes a division of f whose unit has a constant leading term that p does not divide to one
    /// in which that term is 1.
    pub fn standardize(
        &self,
        f: &Poly,
        mut division: Division,
        control: &Control,
    ) -> Result<Division> {
        let ring = self.ring;
        let constant = division.unit.leading().filter(|lead| degree(lead.1) == 0);
        let Some((a, b)) = constant.and_then(|lead| self.cofactors(lead.0.numerator())) else {
            let message = "the leading term of the unit must be a constant that p does not divide";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        };
        division.multiply(ring, &ring.constant(a), control)?;
        let more = (
            ring.scale(self.poly, &b, control)?,
            ring.scale(f, &b, control)?,
        );
        division.unit = ring.add(&division.unit, &more.0, control)?;
        division.quotients[0] = ring.add(&division.quotients[0], &more.1, control)?;
        Ok(division)
    }
}
