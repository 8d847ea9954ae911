//! Products and exact quotients, with each monomial in one integer that sorts as `dp` does.

use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::Multivariate;
use crate::basis::scalars::{IntFactor, IntSum, clear_denominators};
use crate::error::Result;
use crate::ground::{Coeff, Int, Rationals};
use crate::monomial::{checked_exponent, exponents};
use crate::poly::Poly;

/// The counted work of one product of terms with short coefficients.
const TERM_WORK: u64 = 8;

/// The key of a monomial is its degree in the top bits, less its exponents in fields below.
struct Packing {
    /// Where each field starts, and then where the degree does.
    shifts: Vec<u32>,
    /// The top bit of each field, which no exponent reaches.
    guards: u128,
}

impl Packing {
    fn new(bounds: &[u32]) -> Option<Packing> {
        let (mut shifts, mut guards, mut shift) = (vec![0], 0, 0);
        for &bound in bounds {
            shift += (2 * u64::from(bound) + 1).ilog2() + 1;
            guards |= 1u128.checked_shl(shift - 1)?;
            shifts.push(shift);
        }
        let degree: u64 = bounds.iter().copied().map(u64::from).sum();
        (shift + (2 * degree + 1).ilog2() < 128).then_some(Packing { shifts, guards })
    }

    fn key(&self, exponents: &[u32]) -> u128 {
        let top = 1u128 << self.shifts[exponents.len()];
        let parts = exponents.iter().zip(&self.shifts);
        parts
            .map(|(&e, shift)| u128::from(e) * (top - (1 << shift)))
            .sum()
    }

    fn keys(&self, f: &Poly) -> Vec<u128> {
        f.monomials().map(|m| self.key(exponents(m))).collect()
    }

    fn divides(&self, key: u128, multiple: u128) -> bool {
        let fields = |key: u128| key.wrapping_neg();
        (fields(multiple) | self.guards).wrapping_sub(fields(key)) & self.guards == self.guards
    }

    fn unpack(&self, key: u128, monomial: &mut [u32]) {
        for (e, field) in monomial.iter_mut().zip(self.shifts.windows(2)) {
            *e = (key.wrapping_neg() >> field[0] & ((1 << (field[1] - field[0])) - 1)) as u32;
        }
    }
}

/// The degree in each variable.
pub(super) fn degrees(f: &Poly, variables: usize) -> Vec<u32> {
    let mut degrees = vec![0; variables];
    for monomial in f.monomials() {
        (degrees.iter_mut().zip(monomial)).for_each(|(d, &e)| *d = e.max(*d));
    }
    degrees
}

/// The work of multiplying some terms by one.
fn row_work(row: &[Int]) -> impl Fn(&Int) -> u64 + use<> {
    let (count, words) = (row.len() as u64, row.iter().map(Int::words).sum::<u64>());
    move |factor| match factor.words() * words {
        limbs if limbs == count => TERM_WORK * count,
        limbs => 4 * TERM_WORK * count + limbs,
    }
}

impl Multivariate<'_> {
    pub fn product(self, f: &Poly, g: &Poly) -> Result<Poly> {
        let Multivariate { ring, control, .. } = self;
        if f.term_count().min(g.term_count()) < 2 {
            return ring.mul(f, g, control);
        }
        let [left, right] = [f, g].map(|f| degrees(f, ring.variables()));
        let bounds = left.iter().zip(right);
        let bounds = bounds.map(|(&a, b)| checked_exponent(u64::from(a) + u64::from(b)));
        let Some(packing) = Packing::new(&bounds.collect::<Result<Vec<u32>>>()?) else {
            return ring.mul(f, g, control);
        };
        let a = clear_denominators(f.coefficients(), control)?;
        let b = clear_denominators(g.coefficients(), control)?;
        let (keys, work) = (packing.keys(g), row_work(&b));
        let mut sums = FxHashMap::<u128, IntSum>::default();
        for (shift, factor) in packing.keys(f).into_iter().zip(&a) {
            control.tick(work(factor))?;
            self.make_room(&mut sums, keys.len())?;
            let factor = &IntFactor::new(factor);
            for (key, coefficient) in keys.iter().zip(&b) {
                let total = sums.entry(key + shift).or_default();
                total.add_product(factor, coefficient);
            }
        }
        let mut terms: Vec<(u128, Int)> = sums.into_iter().map(|mut x| (x.0, x.1.take())).collect();
        control.sort(&mut terms, 1, |x, y| y.0.cmp(&x.0))?;
        let scale = |f: &Poly, lead: &Int| {
            (lead * f.term(0).0.denominator()).div_exact(f.term(0).0.numerator())
        };
        self.unpacked(&packing, terms, &(&scale(f, &a[0]) * &scale(g, &b[0])))
    }

    /// The quotient of primitive polynomials. `None` if there is none, or if their degrees are too
    /// high for this method.
    pub(super) fn quotient(self, f: &Poly, g: &Poly) -> Result<Option<Poly>> {
        let [bounds, less] = [f, g].map(|f| degrees(f, self.ring.variables()));
        let room = bounds.iter().zip(less).map(|(a, b)| a.checked_sub(b));
        let Some((packing, room)) = Packing::new(&bounds).zip(room.collect::<Option<Vec<u32>>>())
        else {
            return Ok(None);
        };
        let (keys, room) = (packing.keys(g), packing.key(&room));
        let negated = Vec::from_iter(g.coefficients().iter().map(|c| -c.numerator()));
        let (lead, work) = (g.term(0).0.numerator(), row_work(&negated));
        let mut sums = FxHashMap::<u128, IntSum>::default();
        self.make_room(&mut sums, f.term_count())?;
        let one = &IntFactor::new(&Int::ONE);
        for (key, c) in packing.keys(f).into_iter().zip(f.coefficients()) {
            (sums.entry(key).or_default()).add_product(one, c.numerator());
        }
        let mut waiting: BinaryHeap<u128> = sums.keys().copied().collect();
        let mut terms = Vec::new();
        while let Some(key) = waiting.pop() {
            self.control.tick(8 * TERM_WORK)?;
            let value = sums.remove(&key).unwrap_or_default().take();
            let (factor, rest) = match self.characteristic {
                Some(p) => (value.modulo(p), Int::ZERO),
                None => value.div_rem(lead),
            };
            if factor.is_zero() && rest.is_zero() {
                continue;
            }
            let shift = key.wrapping_sub(keys[0]);
            if !(rest.is_zero() && packing.divides(keys[0], key) && packing.divides(shift, room)) {
                return Ok(None);
            }
            self.control.tick(work(&factor))?;
            self.make_room(&mut sums, keys.len())?;
            let prepared = &IntFactor::new(&factor);
            for (key, coefficient) in keys.iter().zip(&negated).skip(1) {
                let entry = sums.entry(key + shift);
                if let Entry::Vacant(_) = entry {
                    waiting.push(key + shift);
                }
                entry.or_default().add_product(prepared, coefficient);
            }
            terms.push((shift, factor));
        }
        self.unpacked(&packing, terms, &Int::ONE).map(Some)
    }

    fn make_room(self, sums: &mut FxHashMap<u128, IntSum>, more: usize) -> Result<()> {
        if sums.capacity() < sums.len() + more {
            (self.control).reserve(3 * size_of::<(u128, IntSum)>() * (sums.len() + more))?;
            sums.reserve(more);
        }
        Ok(())
    }

    /// The sum of some sorted terms, over a denominator.
    fn unpacked(self, packing: &Packing, terms: Vec<(u128, Int)>, below: &Int) -> Result<Poly> {
        let (ground, variables) = (&self.ring.ground, self.ring.variables());
        self.ring.reserve_terms(terms.len(), self.control)?;
        let mut sum = Poly::with_capacity(variables, terms.len());
        let mut monomial = vec![0; variables + 1];
        for (key, above) in terms {
            self.control
                .tick(4 * TERM_WORK + above.words() * below.words())?;
            let coefficient: Coeff = match below.is_one() {
                true => ground.integer(&above),
                false => Rationals::fraction(&above, below),
            };
            if !ground.is_zero(&coefficient) {
                packing.unpack(key, &mut monomial);
                sum.push(coefficient, &monomial);
            }
        }
        Ok(sum)
    }
}
