//! Products and division in a polynomial ring under `dp`.
//!
//! The elements of a ground ring are many and mostly short, so this sets nothing up beforehand.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use crate::control::Control;
use crate::error::Result;
use crate::ground::Coeff;
use crate::monomial::{self, checked_exponent};
use crate::poly::{Poly, PolyRing, Term};

/// The degree, and the complemented exponents from the last to the second. It sorts as `dp` does,
/// and with one variable it allocates nothing.
type Key = (u64, Vec<u32>);

/// A running sum of polynomials.
pub struct Sum<'a> {
    ring: &'a PolyRing,
    control: &'a Control,
    terms: BTreeMap<Key, Coeff>,
}

impl<'a> Sum<'a> {
    pub fn new(ring: &'a PolyRing, control: &'a Control) -> Self {
        let terms = BTreeMap::new();
        Sum {
            ring,
            control,
            terms,
        }
    }

    pub fn of(ring: &'a PolyRing, f: &Poly, control: &'a Control) -> Result<Self> {
        let mut sum = Sum::new(ring, control);
        for (coefficient, monomial) in f.terms() {
            sum.add_term(coefficient.clone(), monomial, &[])?;
        }
        Ok(sum)
    }

    pub fn product(ring: &'a PolyRing, f: &Poly, g: &Poly, control: &'a Control) -> Result<Self> {
        let mut sum = Sum::new(ring, control);
        sum.add_product(f, g)?;
        Ok(sum)
    }

    /// Adds a term times the monomial `shift`, which may be empty for 1.
    pub fn add_term(&mut self, coefficient: Coeff, exponents: &[u32], shift: &[u32]) -> Result<()> {
        let variables = self.ring.variables();
        (self.control).tick(16 + variables as u64 + coefficient.words())?;
        let mut key = (0, Vec::with_capacity(variables.saturating_sub(1)));
        for i in (0..variables).rev() {
            let more = shift.get(i).copied().unwrap_or(0);
            let exponent = checked_exponent(u64::from(exponents[i]) + u64::from(more))?;
            key.0 += u64::from(exponent);
            key.1.extend((i > 0).then_some(!exponent));
        }
        match self.terms.entry(key) {
            Entry::Vacant(slot) => drop(slot.insert(coefficient)),
            Entry::Occupied(mut slot) => {
                *slot.get_mut() = self.ring.ground.add(slot.get(), &coefficient);
            }
        }
        Ok(())
    }

    pub fn add_product(&mut self, f: &Poly, g: &Poly) -> Result<()> {
        f.terms().try_for_each(|term| self.add_multiple(term, g, 0))
    }

    /// Adds a term times the terms of g from `first` on.
    fn add_multiple(&mut self, (factor, shift): Term<'_>, g: &Poly, first: usize) -> Result<()> {
        for (coefficient, monomial) in g.terms().skip(first) {
            self.control.tick(factor.words() * coefficient.words())?;
            self.add_term(self.ring.ground.mul(factor, coefficient), monomial, shift)?;
        }
        Ok(())
    }

    /// The remainder by non-zero divisors. It is canonical for a strong standard basis, and zero
    /// for the members of any standard basis.
    pub fn remainder(self, divisors: &[Poly]) -> Result<Poly> {
        self.drain(divisors, &mut [])
    }

    /// The quotients and the remainder.
    pub fn divide(self, divisors: &[Poly]) -> Result<(Vec<Poly>, Poly)> {
        let mut quotients = vec![self.ring.zero(); divisors.len()];
        let remainder = self.drain(divisors, &mut quotients)?;
        Ok((quotients, remainder))
    }

    fn drain(mut self, divisors: &[Poly], quotients: &mut [Poly]) -> Result<Poly> {
        let ground = &*self.ring.ground;
        let variables = self.ring.variables();
        let (mut remainder, mut m) = (self.ring.zero(), vec![0; variables + 1]);
        while let Some(((degree, others), mut c)) = self.terms.pop_last() {
            (self.control).tick(8 + (divisors.len() * m.len()) as u64)?;
            if ground.is_zero(&c) {
                continue;
            }
            m[0] = 0;
            for (i, complement) in (1..variables).rev().zip(others) {
                m[i] = !complement;
            }
            m[0] = (degree - monomial::degree(&m)) as u32;
            let dividing =
                (0..divisors.len()).filter(|&i| monomial::divides(divisors[i].term(0).1, &m));
            let dividing: Vec<usize> = dividing.collect();
            let leads = dividing.iter().map(|&i| divisors[i].term(0).0);
            for (&i, factor) in dividing.iter().zip(self.split(&mut c, leads)?) {
                if !ground.is_zero(&factor) {
                    let shift = monomial::quotient(&m, divisors[i].term(0).1);
                    self.add_multiple((&ground.neg(&factor), &shift), &divisors[i], 1)?;
                    if let Some(quotient) = quotients.get_mut(i) {
                        quotient.push(factor, &shift);
                    }
                }
            }
            if !ground.is_zero(&c) {
                remainder.push(c, &m);
            }
        }
        Ok(remainder)
    }

    /// Takes multiples of the `leads` from c, and gives the factors up to the last that is used.
    fn split<'b>(
        &self,
        c: &mut Coeff,
        leads: impl ExactSizeIterator<Item = &'b Coeff>,
    ) -> Result<Vec<Coeff>> {
        let ground = &*self.ring.ground;
        let mut factors = Vec::new();
        if let Some(ring) = ground.principal() {
            for lead in leads {
                self.control.tick(2 * c.words() * lead.words())?;
                let (factor, rest) = ring.div_rem(c, lead);
                factors.push(factor);
                *c = rest;
                if ground.is_zero(c) {
                    break;
                }
            }
        } else if leads.len() > 0
            && let Some(all) = ground.solve(c, &leads.cloned().collect::<Vec<_>>(), self.control)?
        {
            (factors, *c) = (all, ground.zero());
        }
        Ok(factors)
    }
}
